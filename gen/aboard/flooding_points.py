"""Every place where water can get in, in one list for all the books."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from hullopt.gen.aboard.holes import TOUCHING, Hole
from hullopt.gen.aboard.house import House
from hullopt.gen.base.arrays import Array, Flags, interpolate, point
from hullopt.gen.lines import Hull, half_breadth_at
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.deckhouse import OpeningSpec
from hullopt.gen.spec.outfit import Window

_DOOR_WORDS = re.compile(r"\b(doors?|doorways?|sills?|entrances?|companion(way)?s?|drzwi|wejście|pinto|pintuan)\b")
_NO_WAY_IN = re.compile(  # "door vent", "gas locker door"
    r"vent|louv|grill|flap|pipe|duct|intake|exhaust|window|light|hatch|locker|cupboard|box|store|gas|tank|fill|drain|"
    r"panel|inspection|service|engine|\b(cat|dog|pet|air)\b|went|krat|schow|szaf|okn"
)
_NEAR_THE_HOUSE, _HIGHEST_SILL = 0.3, 1.0  # m, for an opening that is called a door
_HALF_A_DOOR = 0.3  # m
_ON_THE_WALL, _USUAL_SILL = 0.01, 0.3  # m, for one that has no name
_HAIR = 1e-6  # m


@dataclass(frozen=True, eq=False)
class Opening:
    name: str
    kind: Literal["door", "vent", "window", "hatch", "rim", "gunwale", "drain"]
    points: Array  # (n, K, 3) of its lowest edge; NaN in a design that lacks it
    coaming: Array  # m above the deck outside it; NaN if it stands on none
    closure: str = "none"  # or weathertight, or watertight

    @property
    def leaks(self) -> bool:
        """Whether standing water gets into the hull. A drain lets it only into a recess, which is not buoyant."""
        return self.closure != "watertight" and self.kind != "drain"

    @property
    def is_uncovered_hatch(self) -> bool:
        return self.kind == "hatch" and self.closure == "none"

    @property
    def floods(self) -> bool:
        """The same for a craft that heels and comes back. A weathertight hatch keeps that out, but no door or pane."""
        return self.leaks and not (self.kind == "hatch" and self.closure == "weathertight")


def points_of(openings: Iterable[Opening], designs: int) -> Array:
    """(n, K, 3), padded with NaN."""
    return np.concatenate([np.empty((designs, 0, 3)), *(opening.points for opening in openings)], axis=1)


def flooding_points(
    spec: CraftSpec, hull: Hull, house: House | None, holes: Sequence[Hole], tight_windows: bool
) -> Iterator[Opening]:
    cabin = None if house is None or house.spec.canopy else house
    listed = spec.openings or ()
    if cabin is not None:
        yield from _doors(cabin, hull, holes, listed)
    for opening in listed:
        in_the_side = opening.z < hull.deck.z_at(opening.x) - _HAIR
        coaming = np.where(in_the_side, np.nan, _above_deck(hull, opening.x, opening.y, opening.z))
        is_door = np.zeros(len(coaming), bool) if cabin is None else _is_plainly_a_door(opening, cabin, hull)
        kinds: dict[Literal["door", "vent"], Flags] = {"door": is_door, "vent": ~is_door}
        for kind, where in kinds.items():
            if where.any():
                gap = np.where(where, 0.0, np.nan)
                yield Opening(opening.name, kind, point(opening.x + gap, opening.y, opening.z)[:, None], coaming + gap)
    for window in spec.windows:
        yield _window(window, hull, house, tight_windows if window.watertight is None else window.watertight)
    for hole in holes:
        yield from _of_a_hole(hole, hull, cabin)
    for cockpit, hole in zip(spec.cockpits, (hole for hole in holes if hole.kind == "recess"), strict=False):
        drains = np.where((cockpit.drains > 0)[:, None, None], hole.sole_corners, np.nan)
        yield Opening(f"{hole.name} drains", "drain", drains, np.nan * hull.length)


def _above_deck(hull: Hull, x: Array, y: Array, z: Array) -> Array:
    return np.maximum(z - hull.deck_height(x[:, None], y[:, None])[:, 0], 0)


def _doors(house: House, hull: Hull, holes: Sequence[Hole], listed: Sequence[OpeningSpec]) -> Iterator[Opening]:
    recesses = [hole for hole in holes if hole.kind == "recess"]

    def sills(x: Array, y: Array, sill: Array, reach: float = 0.0) -> Array:
        """A door from a cockpit into a sunken cabin has its sill above the cockpit's sole."""
        z = interpolate(x, hull.deck.x, hull.deck.z) + sill[:, None]
        for recess in recesses if house.spec.sole is not None else ():
            assert recess.sole is not None
            beside = (x > recess.x[:, :1] - TOUCHING - reach) & (x < recess.x[:, 1:] + TOUCHING + reach)
            low = np.maximum(recess.sole + sill, house.sole)[:, None]
            z = np.where(beside & (np.abs(y) < recess.y[:, 1:] + reach + _HAIR), np.minimum(z, low), z)
        return point(x, y, z)

    for door in house.spec.doors:
        sill = house.spec.sill if door.sill is None else door.sill
        # One that is keyed a little inside a side wall is in that wall.
        from_side, from_end = house.breadth / 2 - np.abs(door.y), house.length / 2 - np.abs(door.x - house.x)
        inside = (from_side > 0) & (from_side < np.minimum(np.abs(from_end), _NEAR_THE_HOUSE + _HAIR))
        y = np.where(inside, np.copysign(house.breadth / 2, door.y), door.y)
        yield Opening(door.name, "door", sills(door.x[:, None], y[:, None], sill, _HALF_A_DOOR), sill)
    if house.spec.doors:
        return
    # With no door placed, one may be at any corner of the house, or of a cockpit that lies against it.
    halves = [house.breadth / 2, *(np.minimum(recess.y[:, 1], house.breadth / 2) for recess in recesses)]
    y = np.repeat(np.column_stack([side * half for half in halves for side in (1, -1)]), 2, axis=1)
    y = y if house.spec.sole is not None else y[:, :4]
    placed = np.any([np.zeros(len(y), bool), *(_is_plainly_a_door(each, house, hull) for each in listed)], axis=0)
    gap = np.where(placed, np.nan, 0.0)
    corners = sills(np.tile(house.ends, y.shape[1] // 2), y, house.spec.sill) + gap[:, None, None]
    yield Opening("door sill, at a corner of the house", "door", corners, house.spec.sill + gap)


def _is_plainly_a_door(opening: OpeningSpec, house: House, hull: Hull) -> Flags:
    """Before `deckhouse.doors`, doors were listed under `openings`: low on the house, called so or with no name."""
    beyond = np.maximum(np.abs(opening.x - house.x) - house.length / 2, np.abs(opening.y) - house.breadth / 2)
    sill = opening.z - hull.deck.z_at(opening.x)
    name = opening.name.casefold().replace("_", " ")
    if _DOOR_WORDS.search(name) and not _NO_WAY_IN.search(name):
        return (beyond <= _NEAR_THE_HOUSE) & (sill > -_HAIR) & (sill <= _HIGHEST_SILL)
    unnamed = "name" not in opening.model_fields_set
    return unnamed & (np.abs(beyond) <= _ON_THE_WALL) & (sill > -_HAIR) & (sill <= _USUAL_SILL + _HAIR)


def _window(window: Window, hull: Hull, house: House | None, watertight: bool) -> Opening:
    """A study gives no y, so its lower corners are taken on both sides, as far out as they could be."""
    x = window.x[:, None] + window.width[:, None] * [-0.5, -0.5, 0.5, 0.5]
    half, z = interpolate(x, hull.deck.x, hull.deck.half_breadth), window.z[:, None]
    if window.place == "hull":
        half = half_breadth_at(hull.main, x, z + 0 * x) + np.nanmax(hull.main.offsets, axis=1)[:, None]
    elif house is not None and window.place != "hatch":
        half = house.breadth[:, None] / 2
        if window.place != "side":
            wall = house.ends[:, 1 if window.place == "front" else 0]
            x = np.column_stack([window.x, window.x, wall, wall])
    corners, closure = point(x, half * [1, -1, 1, -1], z), "watertight" if watertight else "weathertight"
    if window.place == "hatch":
        return Opening(window.name, "hatch", corners, _above_deck(hull, window.x, 0 * window.x, window.z), closure)
    return Opening(window.name, "window", corners, np.nan * window.z, closure)


def _of_a_hole(hole: Hole, hull: Hull, cabin: House | None) -> Iterator[Opening]:
    flush = 0 * hull.length
    if hole.kind == "open":
        yield Opening("gunwale", "gunwale", hull.deck.edge, flush)
    elif hole.kind == "recess":
        yield Opening(f"{hole.name} rim", "rim", hole.rim(hull.deck), np.nan * flush)
    elif hole.kind == "cabin" and cabin is None:  # under a canopy, it is a hatch with no cover
        yield Opening("sunken floor under the canopy", "hatch", hole.rim(hull.deck), flush)
    elif hole.kind == "hatch" and hole.key != "windows" and hole.coaming is not None:
        gap = flush
        if cabin is not None:  # water reaches a hatch indoors only by the doors
            indoors = (hole.x[:, 0] > cabin.ends[:, 0]) & (hole.x[:, 1] < cabin.ends[:, 1])
            gap = np.where(indoors & (np.abs(hole.y).max(axis=1) < cabin.breadth / 2), np.nan, 0.0)
        yield Opening(hole.name, "hatch", hole.rim(hull.deck) + gap[:, None, None], hole.coaming + gap, hole.cover)
