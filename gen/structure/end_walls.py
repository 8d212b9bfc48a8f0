"""An end wall that bears stands on a beam or a bulkhead, or else gets a beam of its own."""

from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import Array, interpolate, nearest, packed, point, ratio
from hullopt.gen.structure.parts import Member, Part, Structure, Weld
from hullopt.gen.structure.places import Bars, Ribs, Seams
from hullopt.gen.structure.sizes import Size

_REACH = 0.1  # m: a wall's sill carries it this far to a beam


def _beam(structure: Structure) -> Member | None:
    found = next(filter(None, map(structure.parts.get, ("beam", "web_beam", "thwart"))), None)
    return found if isinstance(found, Member) else None


def on_a_beam(structure: Structure, x: Array) -> Array:
    """For each x (n, K), the nearest deck beam or wall."""
    beam = _beam(structure)
    beams = beam.place.x if beam is not None and isinstance(beam.place, Ribs) else x[:, :0]
    return nearest(x, np.column_stack([structure.layout.walls, beams]))


def end_wall_lines(arrangement: Arrangement, structure: Structure) -> Array:
    """x (n, 2) at which the end walls of the house bear."""
    assert arrangement.house is not None
    ends = arrangement.house.ends
    if structure.parts["side"].material.kind == "wood" or arrangement.house.spec.sole is not None:
        return ends
    beams = on_a_beam(structure, ends)
    return np.where(np.abs(beams - ends).round(9) <= _REACH, beams, ends)


def with_end_wall_beams(arrangement: Arrangement, structure: Structure) -> Structure:
    """A wooden deck has them under any house, and the hole of a sunken cabin has its own."""
    house, beam, hull = arrangement.house, _beam(structure), arrangement.hull
    if house is None or house.spec.bears_on != "walls" or beam is None or not isinstance(beam.place, Ribs):
        return structure
    if "strong_beam" in structure.parts or house.spec.sole is not None or hull.sole is not None:
        return structure
    x = end_wall_lines(arrangement, structure)
    x = np.where((x[:, :, None] == np.column_stack([structure.layout.walls, beam.place.x])[:, None]).any(2), np.nan, x)
    place: Ribs | Bars = replace(beam.place, x=x)
    if "cross_beam" in structure.parts:
        beam = structure.member("cross_beam")
        half, z = (interpolate(x, hull.deck.x, values) for values in (hull.deck.half_breadth, hull.deck.z))
        place = Bars(point(x, -half, z), point(x, half, z), np.array([0.0, 0.0, -1.0]))
    strong = replace(beam, key="strong_beam", name="strong beam", place=place)
    parts = [_on_tubes(part, x) if arrangement.spec.hull.form == "tubes" else part for part in structure]
    welds = [_welded(part, beam, strong) for part in parts if isinstance(part, Weld)]
    parts = [*(part for part in parts if not isinstance(part, Weld)), strong, *welds]
    return replace(structure, parts={part.key: part for part in parts})


def _on_tubes(part: Part[Size], x: Array) -> Part[Size]:
    """As any cross beam does, it stands on a pair of posts at each tube, and they on a ring frame."""
    place = part.place
    if isinstance(place, Ribs):
        return replace(part, place=replace(place, x=packed(np.column_stack([place.x, x]))))
    if part.key != "cross_post" or not isinstance(place, Bars) or (body := place.body) is None:
        return part
    x = np.tile(x, 2)
    y, z = (interpolate(x, body.x, values[:, :, body.sheer]) for values in (body.y, body.z))
    feet, heads = (point(x, y * [1, 1, -1, -1], level) for level in (z, 0 * z + place.end[:, :1, 2]))
    start, end = np.concatenate([place.start, feet], axis=1), np.concatenate([place.end, heads], axis=1)
    return replace(part, place=replace(place, start=start, end=end))


def _welded(weld: Weld, like: Member, strong: Member) -> Weld:
    """The weld that joins the other beams joins it too, along its whole length on both sides."""
    joins = [(strong.key, other) for key, other in weld.joins if key == like.key]
    if not joins:
        return weld
    seams, added = weld.place.measure, strong.place.measure
    length = seams.amount + 2 * added.amount
    moment = seams.amount[:, None] * seams.centre + 2 * added.amount[:, None] * added.centre
    return replace(weld, place=Seams(length, ratio(moment, length[:, None])), joins=(*weld.joins, *joins))
