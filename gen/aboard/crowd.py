"""Where a crowd can stand. Its weight goes where its heeling moment says that it is."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import Array, Flags, interpolate, point, ratio

PERSON_CENTRE = 1.0  # m above the surface they stand on
_SEATED_CENTRE = 0.2  # m above an open boat's gunwale: a thwart is 0.1 m under it, and a sitter's centre 0.3 m higher


@dataclass(frozen=True, eq=False)
class Crowd:
    """It is weighed on the centreline, and a book heels the craft by its weight times `arm`."""

    place: Literal["all over", "side", "roof", "upstairs", "bow", "stern"]
    feet: Array  # (n, 3): the middle of the surface that it stands on
    arm: Array  # m from the centreline
    where: Flags | bool = True  # the designs that have such a place

    @property
    def words(self) -> str:
        return "on the roof" if self.place == "roof" else self.place


def _feet(arrangement: Arrangement, x: Array) -> Array:
    """On the deck, however low the study puts them. In a deep open boat, a floor that is as high as sitting."""
    hull, usual = arrangement.hull, arrangement.spec.load.persons_at.z
    z = hull.deck.z_at(x)
    if hull.sole is not None:
        z = np.maximum(hull.sole, z + _SEATED_CENTRE - PERSON_CENTRE)
    return point(x, 0.0, z if usual is None else np.maximum(z, usual))


def all_over(arrangement: Arrangement) -> Crowd:
    middle = arrangement.hull.deck.middle
    return Crowd("all over", _feet(arrangement, middle), 0 * middle)


def along_the_side(arrangement: Arrangement, density: Array | float, *, indoors: bool = True) -> Crowd:
    """At `density` to the m², from one edge of the deck inward; also inside the house, if they may go `indoors`.

    A crowd too big for one side keeps that side's arm, since spilling over would only lessen the moment.
    """
    deck, house, area = arrangement.hull.deck, arrangement.cabin, arrangement.spec.load.persons / density
    # The deck as strips (n, K) across it, and the house as one of negative length.
    lengths, middles = np.diff(deck.x), (deck.x[:, 1:] + deck.x[:, :-1]) / 2
    edges = (deck.half_breadth[:, 1:] + deck.half_breadth[:, :-1]) / 2
    if house is not None and not indoors:
        lengths, middles = np.column_stack([lengths, -house.length]), np.column_stack([middles, house.x])
        edges = np.column_stack([edges, house.breadth / 2])
    lines = np.column_stack([-np.sort(-edges, axis=1), 0 * area])
    outboard = (lengths[:, None] * np.maximum(edges[:, None] - lines[:, :, None], 0)).sum(axis=2)
    inner = interpolate(area[:, None], np.maximum.accumulate(outboard, axis=1), lines)
    covered = lengths * np.maximum(edges - inner, 0)
    whole = covered.sum(axis=1)
    arm, x = (ratio((covered * lever).sum(axis=1), whole) for lever in ((edges + inner) / 2, middles))
    anyone = whole > 1e-9
    return Crowd("side", _feet(arrangement, np.where(anyone, x, deck.middle)), np.where(anyone, arm, lines[:, 0]))


def aloft(arrangement: Arrangement, density: Array | float) -> Crowd | None:
    """Along one edge of the roof, if they may go there; or else of the top floor, if there are several."""
    house = arrangement.house
    if house is None or not (house.spec.roof_deck or (house.spec.storeys > 1).any()):
        return None
    strip = np.minimum(arrangement.spec.load.persons / density / house.length, house.breadth / 2)
    arm = (house.breadth - strip) / 2
    if house.spec.roof_deck:
        return Crowd("roof", point(house.x, 0.0, house.roof), arm)
    return Crowd("upstairs", point(house.x, 0.0, house.top_floor), arm, house.spec.storeys > 1)


def spread_upstairs(arrangement: Arrangement) -> Crowd | None:
    """On the top floor, for persons who are not taken to crowd."""
    house = arrangement.house
    if house is None or not (several := house.spec.storeys > 1).any():
        return None
    return Crowd("all over", point(house.x, 0.0, house.top_floor), 0 * house.x, several)


def at_the_ends(arrangement: Arrangement, density: Array | float) -> tuple[Crowd, Crowd]:
    """From side to side, from the bow aft and from the stern forward.

    A crowd that would reach past the middle keeps the trimming moment of the half that is nearer the end.
    """
    deck, area = arrangement.hull.deck, arrangement.spec.load.persons / density

    def centre(x: Array, half: Array) -> Array:
        strips = np.abs(np.diff(x)) * (half[:, 1:] + half[:, :-1])
        before = np.cumsum(strips, axis=1) - strips
        covered = np.clip(np.minimum(area, deck.area / 2)[:, None] - before, 0, strips)
        middles = x[:, :-1] + np.diff(x) * ratio(covered, strips) / 2
        return deck.middle + ratio((covered * (middles - deck.middle[:, None])).sum(axis=1), area)

    bow, stern = centre(deck.x[:, ::-1], deck.half_breadth[:, ::-1]), centre(deck.x, deck.half_breadth)
    return Crowd("bow", _feet(arrangement, bow), 0 * bow), Crowd("stern", _feet(arrangement, stern), 0 * stern)
