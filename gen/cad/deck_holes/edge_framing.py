"""Shapes of carlings and hatch beams, and where pillars stand. All keep outside the hole that they frame."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.cad.deck_holes.cutting import crossing, straightened
from hullopt.gen.cad.deck_holes.openings import NARROWEST, Decking, Opening
from hullopt.gen.cad.shapes import Loft

_STEP = 0.5  # m between the places at which a carling is fitted to the skin


def carlings(opening: Opening, decking: Decking, profile: Array) -> Iterator[Loft]:
    """The flange turns away from the hole. With no side deck, it lies along the skin and turns inboard."""
    aft, fore = decking.hollow.ends if decking.flush else decking.ends
    aft, fore = max(opening.x[0], aft), min(opening.x[1], fore)
    if fore - aft < NARROWEST:
        return
    x, (width, depth) = decking.stations(aft, fore, _STEP), np.ptp(profile, axis=0)
    across, down = profile[:, 0] - profile[:, 0].min(), profile[:, 1]
    for way, edge in zip((-1, 1), opening.lined[:, 1], strict=True):
        tops = [float(decking.underside(here, edge)) for here in x]
        room = np.array([[decking.room(at, z - drop) for drop in (0, depth)] for at, z in zip(x, tops, strict=True)])
        # How far out its outer face lies, at its top and at its lower edge.
        outer = np.minimum(way * edge + width, room)
        inboard = (outer[:, 0] < way * edge + width / 2).mean() > 0.5
        for fits, run in groupby(range(len(x)), key=(room.min(axis=1) > 1.5 * width).__getitem__):
            if not fits or len(at := list(run)) < 2:
                continue
            slant = np.hypot(1, np.gradient(outer[at, 0], x[at]))[:, None]
            y = outer[at, :1] + np.diff(outer[at]) * down / depth - (across if inboard else width - across) * slant
            rings = [
                point(here, way * out, decking.underside(here, out) - down) for here, out in zip(x[at], y, strict=True)
            ]
            yield Loft(straightened(np.array(rings)))


def beside_a_hole(x: float, profile: Array, openings: Sequence[Opening]) -> tuple[float, Array] | None:
    """For a beam on the end of a hole: the x that takes it clear of the hole, and its profile with the flange away."""
    for opening in openings:
        for way, given, outer, free in zip(
            (-1, 1), opening.hole.x[0], opening.lined[:, 0], opening.free_ends, strict=True
        ):
            if free and way * (x - given) > -1e-6 and way * (x - outer) < np.abs(profile[:, 0]).max():
                clear = outer - way * profile[:, 0].min()
                return float(way * max(way * clear, way * x)), profile * [way, 1]
    return None


def beside_a_well(stringer: Loft, line: Array, openings: Sequence[Opening], decking: Decking) -> Loft:
    """A deck stringer that runs along the edge of a recess is moved out, to pass behind its wall."""
    rings, shift = stringer.rings, 0.0
    for opening in openings:
        if opening.is_recess and not crossing(line, opening):
            x = decking.stations(*opening.x)
            out = np.array([np.interp(x, edge[:, 0], np.abs(edge[:, 1])) for edge in rings.swapaxes(0, 1)])
            overlap = opening.lined[1, 1] - out.min()
            shift = max(shift, overlap if overlap < np.ptp(out, axis=0).max() + opening.wall else 0.0)
    if not shift:
        return stringer
    aside = shift * np.sign(line[:, 1].mean())
    drops = np.array([np.diff(decking.top(x, np.array([y, y + aside])))[0] for x, y, _ in line])
    return replace(stringer, rings=rings + point(0.0, aside, drops)[:, None])


def cross_beam(x: float, decking: Decking, profile: Array) -> Loft:
    """Right across several floats, between their outer sides."""
    x = float(np.clip(x, decking.ends[0] - profile[:, 0].min(), decking.ends[1] - profile[:, 0].max()))
    z = float(decking.underside(x, 0.0)) - profile[:, 1]
    half = min(decking.room(x, z.min()), decking.room(x, z.max()))
    return Loft(np.stack([point(x + profile[:, 0], y, z) for y in (-half, half)]))


def step_aside(path: Array, radius: float, openings: Sequence[Opening]) -> Array:
    """The least move (3,) that takes a pillar on the edge of a hole out of it."""
    move = np.zeros(3)
    for opening in openings:
        box = opening.lined
        ways = (box[:, :2] + radius * np.array([[-1], [1]])) - (path[0] + move)[:2]
        if (ways[0] < 0).all() and (ways[1] > 0).all() and path[-1, 2] > box[0, 2]:
            side, axis = np.unravel_index(np.abs(ways).argmin(), ways.shape)
            move[axis] += ways[side, axis]
    return move
