"""2.3-2.5: panel factors, effective plating and design heads, for every material."""

from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.framed import simply_supported
from hullopt.gen.structure.parts import Member, Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Figure
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatAssumed


@clause("2.3.3", "panel shape factor")
def shape_factor(a: Array, b: Array) -> Array:
    """k_k = -0.22 (b/a)² + 0.87 b/a + 0.14, with b/a between 1 and 2."""
    sides = np.clip(b / a, 1, 2)
    return -0.22 * sides**2 + 0.87 * sides + 0.14


@clause("2.3.4", "panel curvature factor", reading="The last row, printed '- 0.1', is read as f/a above 0.1.")
def curvature_factor(f: Array, a: Array) -> Array:
    """k_p = 1.15 - 5 f/a, between 0.65 and 1."""
    return np.clip(1.15 - 5 * f / a, 0.65, 1.0)


@clause("2.4.3", "effective plating", unit="mm")
def effective_width(e: Array, b_w: Array, s: Array, l: Array) -> Array:
    """e + 2 b_w, but no more than the spacing s or a sixth of the span l (both in m)."""
    width: Array = np.minimum(e + 2 * b_w, 1000 * np.minimum(s, l / 6))
    return width


@clause(
    "2.4.5",
    "end factor",
    reading="In metal and laminate, ends count as simply supported for floors and beams with no girder, a girder with "
    "no bulkhead or pillar along it, and cross beams between floats.",
)
def end_factor(simple: Array | Flags) -> Array:
    """1.5 times the modulus for simply supported ends."""
    return np.where(simple, 1.5, 1.0)


@clause(
    "2.5.2",
    "bottom head",
    unit="m",
    reading="h_s is measured to the main deck, which runs the whole length under any deckhouse.",
)
def bottom_head(k_sd: Array, h_s: Array, L_H: Array) -> Array:
    """h = 0.8 k_sd (h_s + 0.05 L_H + 0.5)."""
    return 0.8 * k_sd * (h_s + 0.05 * L_H + 0.5)


@clause("2.5.3", "side head", unit="m")
def side_head(k_sb: Array, h_s: Array, L_H: Array) -> Array:
    """h = 0.85 k_sb (h_s + 0.05 L_H + 0.5)."""
    return 0.85 * k_sb * (h_s + 0.05 * L_H + 0.5)


@clause("2.5.5", "deck head", unit="m")
def deck_head(k_sp: Array, L_H: Array) -> Array:
    """h = 0.8 k_sp k_p (0.05 L_H + 0.5), with k_p = 1."""
    h: Array = 0.8 * k_sp * (0.05 * L_H + 0.5)
    return h


@clause("2.5.6", "bulkhead head", unit="m")
def bulkhead_head(h_g: Array, L_H: Array) -> Array:
    """h = 0.88 (h_g + 0.05 L_H + 0.5)."""
    return 0.88 * (h_g + 0.05 * L_H + 0.5)


@clause("2.5.7", "tank head", unit="m")
def tank_head(gamma: Array, h_z: Array, h_p: Array) -> Array:
    """h = 0.94 γ (h_z + 0.6 h_p + 1)."""
    h: Array = 0.94 * gamma * (h_z + 0.6 * h_p + 1)
    return h


def head(craft: Craft, part: Plate | Member, assume: HouseboatAssumed) -> Figure:
    """At the lowest edge of a plate, or the middle of a member's span (2.5.1). A deckhouse is loaded as a side is."""
    below, length = part.top - (part.foot if isinstance(part, Plate) else part.level), craft.hull.length
    if part.region in ("keel", "bottom"):
        return bottom_head(assume.k_sd, below, length)
    if part.region == "deck":
        return deck_head(assume.k_sp, length)
    if part.region == "bulkhead":
        return bulkhead_head(below, length)
    if part.region == "tank":
        tanks = [tank for tank in craft.spec.load.tanks if tank.integral]
        pipe_end = np.max([craft.hull.deck.z_at(tank.x) + tank.vent for tank in tanks], axis=0)
        gamma = np.max([tank.density for tank in tanks], axis=0) / 1000
        return tank_head(gamma, below, np.maximum(pipe_end - part.top, 0))
    return side_head(assume.k_sb, below, length)


def under_tanks(craft: Craft, part: Part[Size]) -> Plate | Member | None:
    """A part of the bottom as the floor of the integral tanks, which it also is."""
    if "tank" in craft.structure.parts and isinstance(part, Plate | Member) and part.region in ("keel", "bottom"):
        return replace(part, region="tank", top=craft.structure.plate("tank").top)
    return None


def ends(craft: Craft, member: Member) -> Array:
    return end_factor(simply_supported(craft.structure, member)).value


def panel_factor(plate: Plate) -> Array:
    """k = k_k k_p. Every panel is taken as flat, which is the safe side."""
    return shape_factor(plate.width, plate.length).value * curvature_factor(0.0, plate.width).value
