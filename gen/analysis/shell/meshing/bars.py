"""Straight members: the stiffeners of walls and linings, and pillars."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft, known
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.rows import SNAP
from hullopt.gen.analysis.shell.meshing.webs import column, member
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.base.polygons import unit
from hullopt.gen.structure.parts import Member, Pillar
from hullopt.gen.structure.places import Bars

_STRUTS = 4  # in a pillar, so that it can buckle
_TO_A_FRAME = 0.1  # m: how far a stiffener moves to stand in line with a frame
_SHORTEST = 0.01  # m of pillar between the members that it joins
_FROM_ITS_PLATE = 0.09  # m: half the least gap between two walls


def bars_of(place: Bars) -> Iterator[tuple[Array, Array, Array]]:
    """The start, end and facing of each, in every copy of its body."""
    facing = np.broadcast_to(0.0 if place.facing is None else place.facing, place.start.shape)[0]
    for offset in [0.0] if place.body is None else known(place.body.offsets):
        for start, end, way in zip(place.start[0], place.end[0], facing, strict=True):
            if np.linalg.norm(end - start) > _SHORTEST:
                yield start + point(0.0, offset, 0.0), end + point(0.0, offset, 0.0), way


def in_line(grid: Grid, x: float) -> int:
    """The station of a stiffener or prop that is meant to be in step with the frames."""
    framed = grid.x[sorted(grid.frames | grid.walls)]
    nearest = float(framed[np.abs(framed - x).argmin()])
    return grid.station(nearest if abs(nearest - x) <= _TO_A_FRAME else x)


def stiffen(draft: Draft, grid: Grid, key: str, on: list[int] | None = None) -> None:
    """Each stiffener stands on the line of its plate's nodes, or of those in `on`, that is nearest to it."""
    part = grid.sizes.parts.get(key)
    if not isinstance(part, Member) or not isinstance(part.place, Bars) or part.on is None:
        return
    nodes, profile = np.array(on or draft.nodes_of(part.on), np.intp), grid.sizes.profiles[key]
    points, levels, done = draft.at(nodes.tolist()), profile.levels([], grid.size), set()
    for start, end, facing in bars_of(part.place):
        if facing[0] == 0:
            x = grid.x[in_line(grid, start[0])]
            start, end = (point(x, *each[1:]) for each in (start, end))
        if key == "sole_beam":  # the hull may be wider at the station that it has moved to
            start, end = start - _FROM_ITS_PLATE * unit(end - start), end + _FROM_ITS_PLATE * unit(end - start)
        feet = nodes[_under(points, start, end, facing, grid.size, loosely=part.on == "longitudinal_bulkhead")].tolist()
        if len(feet) > 1 and (ends := (feet[0], feet[-1])) not in done:
            done.add(ends)
            columns = [column(draft, foot, draft.points[foot] + profile.reach * facing, levels) for foot in feet]
            member(draft, profile, columns, np.cross(facing, end - start) * (1 if start[1] >= 0 else -1))


def _under(points: Array, start: Array, end: Array, facing: Array, step: float, *, loosely: bool) -> list[int]:
    """Which of a plate's points (K, 3) lie along a line, in order. `loosely` is for a plate that leans away from it."""
    along, length = unit(end - start), float(np.linalg.norm(end - start))
    run, off, aside = ((points - start) @ np.array([along, facing, np.cross(along, facing)]).T).T
    near = (run > -_FROM_ITS_PLATE) & (run < length + _FROM_ITS_PLATE)
    if not near.any():
        return []
    nearest = np.where(near, np.hypot(np.hypot(off, aside), 0.1 * (run - length / 2)), np.inf).argmin()
    if abs(aside[nearest]) > step or (abs(off[nearest]) > _FROM_ITS_PLATE and not loosely):
        return []
    aside, off = aside - aside[nearest], off - off[nearest]
    astray = np.hypot(aside, off)
    near &= (np.abs(off) < _FROM_ITS_PLATE * (1 + loosely)) & (np.abs(aside) < SNAP + 1e-6)
    chain: list[int] = []
    for k in np.flatnonzero(near)[np.argsort(run[near], kind="stable")].tolist():
        if not chain or run[k] - run[chain[-1]] > max(3 * abs(aside[k] - aside[chain[-1]]), 1e-3):
            chain.append(k)
        elif astray[k] < astray[chain[-1]]:
            chain[-1] = k
    return chain


def stand_pillars(draft: Draft, grid: Grid) -> None:
    """Each runs between the free edges of the members at its ends, or from the plating where there is none."""
    used = {node for shell in draft.shells for node in shell.nodes}
    plates = np.array(draft.nodes_of("keel", "bottom", "side", "deck", "cross_deck", "sole", "carling", "sole_beam"))
    plates = plates[[node not in draft.foot_of and node not in draft.toes for node in plates.tolist()]]
    points, done = draft.at(plates.tolist()), set()
    for part in grid.sizes.parts.values():
        if not isinstance(part, Pillar) or not isinstance(part.place, Bars):
            continue
        for start, end, _ in bars_of(part.place):
            under_a_sole = any(o.hole.sole is not None and abs(o.hole.sole[0] - end[2]) < 1e-6 for o in grid.openings)
            x = grid.x[in_line(grid, start[0]) if under_a_sole else grid.station(start[0])]
            seats = []
            for each in (start, end):
                foot = int(plates[np.linalg.norm(points - point(x, *each[1:]), axis=1).argmin()])
                seats.append([foot, *(node for node in draft.raised[foot] if node in used)])
            if np.linalg.norm(draft.points[seats[1][0]] - point(x, *end[1:])) > grid.size:
                continue  # what it carries is not in the mesh
            clear = draft.at(seats[1])[:, 2] - draft.at(seats[0])[:, 2, None]  # (feet, heads)
            if clear.max() < _SHORTEST:
                continue
            low, high = np.unravel_index(np.where(clear < _SHORTEST, np.inf, clear).argmin(), clear.shape)
            ends = seats[0][low], seats[1][high]
            if ends not in done:
                done.add(ends)
                pieces = _STRUTS if clear[low, high] > _STRUTS * SNAP else 1
                line = np.linspace(draft.points[ends[0]], draft.points[ends[1]], pieces + 1)
                inner = [draft.own_node(at) for at in line[1:-1]]
                draft.struts += [(a, b, part.key) for a, b in pairwise([ends[0], *inner, ends[1]])]
