"""2.7: plating, stiffeners, keel and welds of steel and aluminium hulls."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import MATERIALS, Material
from hullopt.gen.structure.parts import Member, Part, Plate, Weld
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.core.tables import band
from hullopt.rules.prs_houseboat import loads
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

# Table 2.7.4.1: coefficients for strength and for least thickness. A barge's ends are its stem and stern.
PLATING = {
    "keel": (5.2, 1.1),
    "end": (5.2, 1.1),
    "bottom": (5.0, 0.9),
    "side": (5.0, 0.85),
    "deck": (5.0, 0.75),
    "deckhouse": (4.8, 0.7),
    "bulkhead": (4.8, 0.6),
    "tank": (5.2, 0.8),
}
# Table 2.7.5.1: members across, and members along. Web frames take 3.5 in every part.
STIFFENERS = {
    "bottom": (3.5, 3.5),
    "side": (2.6, 3.0),
    "end": (2.6, 3.0),
    "deckhouse": (2.6, 3.0),
    "deck": (2.4, 2.6),
    "bulkhead": (2.4, 2.4),
    "tank": (3.5, 3.5),
}
WEB_FRAMES = 3.5

welding = clause.manual(
    "2.7.10", "welding", "Approved consumables, continuous welds at stiffener ends, and the joint details of 2.7.11-15."
)
openings = clause.manual(
    "2.7.8.2", "local stiffening", "Stronger beams under heavy equipment, and coamings round openings (2.7.4.3)."
)
other_metal = clause.manual(
    "7.1.3",
    "unlisted hull metal",
    "Tables 7.3.1 and 7.4.2 do not list it for a hull, so PRS must accept it. Its strengths must be those as welded.",
)


@clause("2.7.3.2", "material factor for strength")
def strength_factor(R_m: float, R_e: float) -> float:
    """f = 635 / (R_m + R_e), with R_m at most 600 MPa."""
    return 635 / (min(R_m, 600) + R_e)


@clause(
    "2.7.3.2",
    "material factor for rigidity",
    reading="The text has 2 100 000, which is steel's modulus in kG/cm²; in MPa it is 206 000.",
)
def rigidity_factor(E: float) -> float:
    """f_E = ∛(206 000 / E)."""
    return float(np.cbrt(206_000 / E))


@clause(
    "2.7.4.1",
    "plating",
    unit="mm",
    reading="The text does not say how the least thickness changes with the metal. It is raised for a weaker one, "
    "and not lowered for a stronger.",
)
def plating(c: float, a: Array, k: Array, h: Array, c_min: float, L_H: Array, f: Array) -> Array:
    """g = the greater of c a k √h × √f and c_min √L_H, the second times √f too if f is over 1."""
    thickness: Array = np.maximum(c * a * k * np.sqrt(h * f), c_min * np.sqrt(L_H * np.maximum(f, 1)))
    return thickness


@clause("2.7.4.2", "deck plating", unit="mm", reading="The text has k³√h; a cube root of h is meant.")
def deck_rigidity(a: Array, k: Array, h: Array, f_E: Array) -> Array:
    """g = 5.3 a k ∛h × f_E, with h at least 0.5 m."""
    thickness: Array = 5.3 * a * k * np.cbrt(np.maximum(h, 0.5)) * f_E
    return thickness


@clause("2.7.5.1", "stiffener", unit="cm3")
def stiffener_modulus(c: float, h: Array, s: Array, l: Array, f: Array, ends: Array) -> Array:
    """W = c h s l² × f, times the factor for its ends (2.4.5)."""
    return c * h * s * l**2 * f * ends


@clause("2.7.6.1", "keel width", unit="m", reading="The text gives b in mm for B in m; the two are in the same unit.")
def keel_width(B: Array) -> Array:
    """A flat keel is at least 0.10 B wide."""
    return 0.10 * B


@clause("2.7.7.1", "floor thickness", unit="mm", reading="'The same thickness' is read as no thinner.")
def floor_thickness(g: Array) -> Array:
    """Floors are as thick as the bottom plating g."""
    return g


@clause("2.7.7.2", "floor flange", unit="mm", reading="It is asked of a web frame's floor too.")
def floor_flange(l: Array, t: Array) -> Array:
    """A floor longer than 75 times its thickness t has a flange 10 t wide."""
    return np.where(1000 * l > 75 * t, 10 * t, 0.0)


@clause("2.7.8.3", "deck girder depth", unit="mm", reading="The text joins the two limits with 'or'; both are kept.")
def girder_depth(l: Array, h_beam: Array) -> Array:
    """The greater of 0.04 of the span l and 1.5 times the height of the beams carried."""
    depth: Array = np.maximum(40 * l, 1.5 * h_beam)
    return depth


@clause("2.7.9", "web frame span", unit="m", reading="The text refers to 'formulae 2.7.4.1'; Table 2.7.5.1 is meant.")
def web_frame_span(l: Array, half_breadth: Array, pillared: Array) -> Array:
    """At least half the breadth, unless pillars stand in every web frame."""
    return np.where(pillared, l, np.maximum(l, half_breadth))


@clause(
    "2.7.12.1",
    "fillet weld",
    unit="mm",
    reading="The English table stops after two rows; the Polish one is complete. At 6.5 mm the stricter row is taken.",
)
def weld_throat(g: Array) -> Array:
    """By the thinner part g: 2.0 below 4 mm, 2.5 below 6.5, 3.0 up to 8, then 3.5."""
    return np.where(g > 8, 3.5, band(g, (4, 6.5), (2.0, 2.5, 3.0), upper_included=False))


def part_checks(craft: Craft, part: Part[Size], assume: HouseboatAssumed) -> Iterator[Check]:
    if isinstance(part, Plate):
        yield from _plate(craft, part, assume)
    elif isinstance(part, Member):
        yield from _member(craft, part, assume)
    elif isinstance(part, Weld):
        # What is welded to the bottom crosses the keel strake too, which may be thicker.
        on_keel = [(key, "keel") for key, plate in part.joins if plate == "bottom"]
        throat = weld_throat(craft.structure.thinner_joined(replace(part, joins=(*part.joins, *on_keel))))
        yield throat.at_least(part.size.thickness, item=part.name, governs=False)


def checks(craft: Craft) -> Iterator[Check]:
    yield keel_width(2 * craft.hull.main.y.max(axis=(1, 2))).info(note="The keel strake is built this wide.")
    material = craft.spec.structure.material
    yield other_metal(material.kind == "stainless" or material not in MATERIALS.values())
    yield welding()
    yield openings()


def _strength(material: Material) -> Array:
    return strength_factor(material.tensile_strength, material.yield_strength).value


def _plate(craft: Craft, plate: Plate, assume: HouseboatAssumed) -> Iterator[Check]:
    h, k, (c, c_min) = loads.head(craft, plate, assume), loads.panel_factor(plate), PLATING[plate.region]
    needed = plating(c, plate.width, k, h, c_min, craft.hull.length, _strength(plate.material))
    yield needed.at_least(plate.size.thickness, item=plate.name, using=h.inputs)
    if plate.region in ("deck", "deckhouse"):
        needed = deck_rigidity(plate.width, k, h, rigidity_factor(plate.material.modulus))
        yield needed.at_least(plate.size.thickness, item=plate.name)


def _member(craft: Craft, member: Member, assume: HouseboatAssumed) -> Iterator[Check]:
    structure, size, span = craft.structure, member.size, member.span
    c = WEB_FRAMES if member.role == "web" else STIFFENERS[member.region][member.role != "stiffener"]
    if member.role == "web" and member.region != "side" and member.key.startswith("web_"):
        span = web_frame_span(span, craft.hull.main.y.max(axis=(1, 2)), structure.pillared).value
    g = np.zeros_like(span) if member.on is None else structure.thickness(member.on)
    width = loads.effective_width(size.web, 50 * g, member.pitch, member.span).value
    h = loads.head(craft, member, assume)
    needed = stiffener_modulus(c, h, member.spacing, span, _strength(member.material), loads.ends(member))
    yield needed.at_least(size.bending(width, g)[1], item=member.name, using={"plating width": width, "g": g})
    if member.key == "floor":
        yield floor_thickness(g).at_least(size.web, governs=False)
    if member.key in ("floor", "web_floor"):
        yield floor_flange(span, size.web).at_least(size.flange_width, governs=False)
    if member.role == "girder" and member.region == "deck" and member.carries:
        depth = girder_depth(span, structure.member(member.carries).size.height)
        yield depth.at_least(size.height - size.flange)
