"""2.3-2.5: panel factors, effective plating and design heads, for every material."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, interpolate
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Plate, TankHead
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Figure
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

_GREATEST_INSET = 0.04  # of the breadth, for a superstructure; the book has no figure, so this is UNECE's (3-4.1.1)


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
    reading="In every material, ends count as simply supported for any member of one span that is not bracketed to "
    "heavier ones: floors and beams with no girder, a girder with no bulkhead or pillar along it, cross beams between "
    "floats, sawn frames, and the stiffeners of bulkheads, ends, tank walls, deckhouses, soles and covers. The text "
    "has no factor for an upright that stands free beside a hole in the deck; that of a cantilever is taken.",
)
def end_factor(simple: Array | Flags | bool, free_head: Array | Flags | bool = False) -> Array:
    """1.5 times the modulus for simply supported ends, or 6 times with no support at the head."""
    return np.where(free_head, 6.0, np.where(simple, 1.5, 1.0))


@clause(
    "2.5.2",
    "bottom head",
    unit="m",
    reading="Both texts run h_s to where the side meets the main deck or the superstructure's deck at that place, and "
    "both tell a superstructure (nadbudówka) from a deckhouse (pokładówka). So h_s runs to the roof of a structural "
    "house whose walls are within 4 % of the breadth from the sides, and that head is kept along the whole hull. Under "
    "any other house it runs to the main deck.",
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
    z, length = part.foot if isinstance(part, Plate) else part.level, craft.hull.length
    if (tank := part.tank) is not None:
        return tank_head(tank.density / 1000, tank.top - z, np.maximum(tank.pipe - tank.top, 0))
    if part.region == "deck":
        return deck_head(assume.k_sp, length)
    if part.region == "bulkhead":
        return bulkhead_head(part.top - z, length)
    top = part.top if part.region == "deckhouse" else np.fmax(part.top, _superstructure_deck(craft, part.region))
    if part.region in ("keel", "bottom"):
        return bottom_head(assume.k_sd, top - z, length)
    return side_head(assume.k_sb, top - z, length)


def _superstructure_deck(craft: Craft, region: str) -> Array | float:
    """z of the roof, where the hull's plating runs on up to it; NaN where it does not."""
    house, hull = craft.arrangement.cabin, craft.hull
    if house is None or not house.spec.structural:
        return np.nan
    half = interpolate(house.ends, hull.deck.x, hull.deck.half_breadth).min(axis=1)
    inset = half - house.breadth / 2
    if region == "end":
        inset = np.maximum(inset, np.abs(house.ends - hull.deck.x[:, [0, -1]]).min(axis=1))
    return np.where(inset <= _GREATEST_INSET * hull.breadth + 1e-9, house.roof, np.nan)


def under_tanks(craft: Craft, part: Part[Size]) -> Iterator[tuple[TankHead, Plate | Member]]:
    """A part of the hull as the floor or wall of each tank that it bounds."""
    if isinstance(part, Plate | Member):
        for tank in craft.structure.tanks_against(part.region):
            yield tank, replace(part, region="tank", tank=tank)


def ends(member: Member) -> Array:
    return end_factor(member.simple, member.free_head).value


def panel_factor(plate: Plate) -> Array:
    """k = k_k k_p. Every panel is taken as flat, which is the safe side."""
    return shape_factor(plate.width, plate.length).value * curvature_factor(0.0, plate.width).value
