"""2.6.13-2.6.16: laminate plating, solid and sandwich."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.laminate.plies import thickness
from hullopt.gen.structure.laminate.sizes import CORE_SHEAR, Layup
from hullopt.gen.structure.parts import Plate, Structure
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_houseboat import loads
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.laminate import properties
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

# Tables 2.6.13.1 and 2.6.14.1: coefficients for strength, rigidity and the least glass.
SHELL = {"keel": (6.0, 7.2, 1350), "bottom": (4.6, 5.5, 920)}
ABOVE = {"deck": (5.0, 5.4, 640), "deckhouse": (4.6, 4.8, 700)}
# Table 7.8.4.2: shear strength in MPa by density. Up to 80 kg/m³ the PVC is modified; at 100, thermoplastic.
_OUTER_SKIN = {"keel": 360, "bottom": 360, "side": 360, "end": 360, "deck": 320, "deckhouse": 300, "bulkhead": 300}


def _glass(c: float, c_E: float, a: Array, k: Array, h: Array, f: Array, f_E: Array) -> Array:
    glass: Array = a * k * np.maximum(c * np.sqrt(h) * f, c_E * np.cbrt(h) * f_E)
    return glass


@clause("2.6.6.7", "first ply", unit="g/m2")
def first_ply() -> float:
    """The ply behind the gelcoat weighs at most 300 g/m²."""
    return 300


@clause(
    "2.6.13.1",
    "shell plating",
    unit="g/m2",
    reading="The keel's rigidity has ∛h, as in the Polish text. The bottom's laminate must rise 150 mm above the water "
    "(2.6.13.4); it is carried up to the deck, so sides and ends meet the bottom's row and head.",
)
def shell_glass(
    c: float, c_E: float, c_min: float, a: Array, k: Array, h: Array, L_H: Array, f: Array, f_E: Array
) -> Array:
    """M = the greatest of c a k √h × f, c_E a k ∛h × f_E and c_min √L_H."""
    return np.maximum(_glass(c, c_E, a, k, h, f, f_E), c_min * np.sqrt(L_H))


@clause("2.6.13.2", "keel joint", unit="g/m2")
def joined_keel_glass(bottom: Array) -> Array:
    """Where two halves meet, the keel strake has twice the bottom's glass."""
    return 2 * bottom


@clause("2.6.14.1", "deck plating", unit="g/m2")
def deck_glass(
    c: float, c_E: float, c_min: float, a: Array, k: Array, h: Array, L_H: Array, f: Array, f_E: Array
) -> Array:
    """M = the greatest of c a k √h × f, c_E a k ∛h × f_E and c_min √L_H."""
    return np.maximum(_glass(c, c_E, a, k, h, f, f_E), c_min * np.sqrt(L_H))


@clause("2.6.14.2", "roof that is walked on", unit="g/m2", reading="The recommendation is taken as binding.")
def walked_glass(a: Array, k: Array, f_E: Array) -> Array:
    """M = 6.2 a k × f_E."""
    return 6.2 * a * k * f_E


@clause("2.6.15.1", "bulkhead plating", unit="g/m2")
def bulkhead_glass(a: Array, k: Array, h: Array, L_H: Array, f: Array, f_E: Array) -> Array:
    """M = the greatest of 4.2 a k √h × f, 4.8 a k ∛h × f_E and 550 √L_H."""
    glass: Array = np.maximum(_glass(4.2, 4.8, a, k, h, f, f_E), 550 * np.sqrt(L_H))
    return glass


@clause("2.6.15.1", "tank plating", unit="g/m2", reading="A tank's top is held to the row of its walls, 5.4 for 5.0.")
def tank_glass(a: Array, k: Array, h: Array, f: Array, f_E: Array) -> Array:
    """M = the greatest of 5.4 a k √h × f, 6.3 a k ∛h × f_E and 2400."""
    return np.maximum(_glass(5.4, 6.3, a, k, h, f, f_E), 2400)


@clause("2.6.16.2", "sandwich modulus", unit="mm3")
def sandwich_modulus(c: float, h: Array, a: Array, R_g: float) -> Array:
    """W = c h (a / 1000)² × 171 / R_g, for the skins in a strip 1 mm wide."""
    glass: Array = c * h * (a / 1000) ** 2 * properties.RULE_STRENGTH / R_g
    return glass


@clause(
    "2.6.16.3",
    "sandwich thickness",
    unit="mm",
    reading="The figure is missing: n is read as the core over the mean skin, and g_p as between the skins' middles.",
)
def sandwich_thickness(n: Array, h: Array, a: Array, R_t: float) -> Array:
    """g_p = k_R h a / 100 R_t, with k_R = 0.61 + 0.35 / √n but at least 0.7."""
    least: Array = np.maximum(0.7, 0.61 + 0.35 / np.sqrt(n)) * h * a / (100 * R_t)
    return least


@clause("2.6.16.4", "sandwich deflection", unit="%", reading="δ has no unit in the text; it is in per cent of a.")
def sandwich_deflection(h: Array, a: Array, E_p: float, I_p: Array, G_r: Array, g_r: Array) -> Array:
    """δ = h a³ / 384 E_p I_p + h a / 8 G_r g_r."""
    return h * a**3 / (384 * E_p * I_p) + h * a / (8 * G_r * g_r)


@clause("2.6.16.4", "sandwich deflection", unit="%", reading="No panel is allowed the 3.0 of curved sides and roofs.")
def allowed_deflection() -> float:
    """At most 1.5."""
    return 1.5


@clause("2.6.16.5", "outer skin", unit="g/m2")
def outer_skin(c: float, L_H: Array) -> Array:
    """M = c √L_H."""
    return c * np.sqrt(L_H)


@clause(
    "2.6.16.5", "tank skin", unit="g/m2", reading="It is asked of both skins, since the inner one holds the liquid."
)
def tank_skin() -> float:
    """M = 900."""
    return 900


def layup(structure: Structure, key: str) -> Layup:
    size = structure.parts[key].size
    assert isinstance(size, Layup)
    return size


def skin_contents(size: Layup, item: str) -> Iterator[Check]:
    yield from properties.content_checks(size.laminate, size.outer_mat, size.outer_roving, item)
    if size.cored.any():
        yield from properties.content_checks(size.laminate, size.inner_mat, size.inner_roving, f"{item} inner skin")


def part_checks(craft: Craft, plate: Plate, size: Layup, assume: HouseboatAssumed) -> Iterator[Check]:
    h = loads.head(craft, plate, assume)
    if plate.region in ("side", "end"):
        wetted = loads.head(craft, replace(plate, region="bottom"), assume)
        h = replace(wetted, value=np.maximum(h.value, wetted.value), inputs={**h.inputs, **wetted.inputs})
    # A part's sizes are all solid or all cored: so is its stock, and a study fixes one schedule for it.
    if size.cored.any():
        yield from _sandwich(craft, plate, size, h, assume.core_shear_modulus)
    else:
        yield from _solid(craft, plate, size, h)
    yield from skin_contents(size, plate.name)
    if plate.region not in ("bulkhead", "tank"):
        yield first_ply().at_most(size.first_ply, item=f"{plate.name} first ply", governs=False)


def _solid(craft: Craft, plate: Plate, size: Layup, h: Figure) -> Iterator[Check]:
    laminate, region = size.laminate, plate.region
    a, k, length = 1000 * plate.width, loads.panel_factor(plate), craft.hull.length
    f = properties.strength_factor(laminate.content, laminate.bending_strength)
    f_E = properties.rigidity_factor(laminate.content, laminate.bending_modulus)
    if region == "tank":
        needed = tank_glass(a, k, h, f, f_E)
    elif region == "bulkhead":
        needed = bulkhead_glass(a, k, h, length, f, f_E)
    elif region in ABOVE:
        needed = deck_glass(*ABOVE[region], a, k, h, length, f, f_E)
    else:
        needed = shell_glass(*SHELL.get(region, SHELL["bottom"]), a, k, h, length, f, f_E)
    yield needed.at_least(size.glass, item=plate.name, using=h.inputs)
    if region == "keel" and craft.spec.structure.halves:
        yield joined_keel_glass(layup(craft.structure, "bottom").glass).at_least(size.glass)
    if plate.key == "deckhouse_roof" and craft.spec.deckhouse is not None and craft.spec.deckhouse.roof_deck:
        yield walked_glass(a, k, f_E).at_least(size.glass, item=plate.name)


def _sandwich(craft: Craft, plate: Plate, size: Layup, h: Figure, G_r: Array) -> Iterator[Check]:
    laminate, a, name = size.laminate, 1000 * plate.width, plate.name
    inertia, modulus = size.bending()
    c = 15.6 if plate.region in ("deckhouse", "bulkhead") else 19.5
    yield sandwich_modulus(c, h, a, laminate.bending_strength).at_least(modulus, item=name, using=h.inputs)
    skin = thickness(size.glass / 2, laminate.content)
    needed = sandwich_thickness(size.core / skin, h, a, CORE_SHEAR[int(size.core_density)])
    yield needed.at_least(size.core + skin, item=name)
    deflection = sandwich_deflection(h, a, laminate.bending_modulus, inertia, G_r, size.core)
    yield allowed_deflection().at_most(deflection, item=name)
    if plate.region == "tank":
        yield tank_skin().at_least(np.minimum(size.outer, size.inner), item=f"{name} skins")
    else:
        yield outer_skin(_OUTER_SKIN[plate.region], craft.hull.length).at_least(size.outer, item=f"{name} outer skin")
