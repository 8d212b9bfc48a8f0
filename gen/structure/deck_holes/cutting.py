"""Takes out the deck, its framing and its pillars wherever there is a hole."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array, Flags, count
from hullopt.gen.lines import Hull
from hullopt.gen.structure.parts import Part, Structure
from hullopt.gen.structure.places import Bars, LongWalls, Panels, Ribs, Skin, Stringers, Walls
from hullopt.gen.structure.sizes import Size

_NEAR_A_WALL = 0.3  # m: a bulkhead this near the end of a hole holds up the girders that are cut there


def reaches_the_hull(hull: Hull) -> Flags:
    """Tubes lie clear under their deck, and a hole in it does not cut them."""
    reaches: Flags = hull.main.z.max(axis=(1, 2)) > hull.depth - 1e-6
    return reaches


def cut(structure: Structure, hull: Hull, holes: Sequence[Hole]) -> Structure:
    """A recess also notches the walls that cross it. Under any other hole they keep their full height."""
    in_hull = tuple(holes) if reaches_the_hull(hull).all() else ()
    recesses = tuple(hole for hole in in_hull if hole.kind == "recess")

    def through(part: Part[Size]) -> tuple[Hole, ...]:
        place = part.place
        if part.key.startswith(("cross_", "strong_")) and isinstance(place, Panels | Bars):
            return tuple(holes)
        if isinstance(place, Skin | Ribs | Stringers):
            return in_hull if place.zone == "deck" else ()
        on_a_wall = isinstance(place, Bars) and "bulkhead" in part.key
        return recesses if isinstance(place, Walls | LongWalls) or on_a_wall else ()

    parts = {
        part.key: replace(part, place=replace(part.place, holes=cuts)) if (cuts := through(part)) else part
        for part in structure
    }
    pillared = structure.pillared
    if "pillar" in parts and in_hull:
        pillars, lost = _pillars(structure, in_hull)
        parts["pillar"], pillared = replace(parts["pillar"], place=pillars), pillared & ~lost
    if any(hole.kind == "cabin" for hole in holes):  # the beams at the ends of its hole stand in for these
        parts = {key: _none_of(part) if key == "strong_beam" else part for key, part in parts.items()}
    return replace(structure, parts=parts, pillared=pillared)


def _none_of(part: Part[Size]) -> Part[Size]:
    assert isinstance(part.place, Ribs)
    return replace(part, place=replace(part.place, x=np.nan * part.place.x))


def _pillars(structure: Structure, holes: Sequence[Hole]) -> tuple[Bars, Flags]:
    """Less those in a hole, and with one under each end of a girder that is cut. Also, whether any is lost."""
    layout, before = structure.layout, structure.parts["pillar"].place
    assert isinstance(before, Bars)

    def abreast(hole: Hole, heads: Array) -> Flags:
        y, across = heads[..., 1, None] + layout.body.offsets[:, None], hole.inside[1][:, None, None]
        return np.asarray(((y > across[..., 0]) & (y < across[..., 1])).any(axis=2))

    lost = np.any([hole.spans(before.end[..., 0]) & abreast(hole, before.end) for hole in holes], axis=0)
    bars = [(before.start, before.end, ~lost)]
    for hole in holes:
        x = hole.free_ends
        held = (np.abs(x[:, :, None] - layout.walls[:, None]) < _NEAR_A_WALL).any(axis=2)
        held |= (np.abs(x[:, :, None] - layout.pillars[:, None]) < 1e-3).any(axis=2)
        feet, heads = (layout.on_girders(zone, np.where(held, np.nan, x)) for zone in ("bottom", "deck"))
        bars.append((feet, heads, abreast(hole, heads)))
    start, end = (
        np.concatenate([np.where(bar[2][..., None], bar[way], np.nan) for bar in bars], axis=1) for way in (0, 1)
    )
    return replace(before, start=start, end=end), count(np.where(lost, 0.0, np.nan)) > 0
