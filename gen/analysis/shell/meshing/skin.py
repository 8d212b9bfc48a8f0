"""The plating of the bodies and of any cross deck, as rows of nodes at each station."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.analysis.shell.meshing.draft import Draft, Shell, distances, known
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.rings import ROWS, Ring, Sections, hole_marks, under_the_house
from hullopt.gen.analysis.shell.meshing.rows import Mark, Row, faces_between, lay_row
from hullopt.gen.base.arrays import point
from hullopt.gen.structure.places import Bars, Panels


@dataclass(frozen=True, eq=False)
class Plating:
    rings: list[list[Ring]]  # by copy of the body, and by station
    cross: list[Row]  # by station, from port to starboard; none in a single hull
    lids: dict[Hole, list[tuple[int, ...]]] = field(default_factory=dict)  # the faces that each hole takes out
    # By station, the nodes that loads stand on: in recesses, and on a sole that is open to the bilge.
    sunk: defaultdict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    sole: defaultdict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    bearers: set[int] = field(default_factory=set)  # where that sole's beams may run, out to the skin


def plate_the_hull(draft: Draft, grid: Grid) -> Plating:
    sections = Sections(grid)
    rings = [[sections.ring(draft, k, offset) for k in range(len(grid.x))] for offset in known(grid.body.offsets)]
    plating = Plating(rings, list(_cross_rows(draft, grid, rings)))
    for aft, fore in (pair for copy in rings for pair in pairwise(copy)):
        strake = {node for ring in (aft, fore) for node in _keel_nodes(ring.rows["bottom"])}
        for name, zone in ROWS.items():
            for face in faces_between(draft, aft.rows[name], fore.rows[name]):
                if any(abs(draft.points[node][1] - aft.offset) > 1e-6 for node in face):  # or both sides are one
                    key = "keel" if zone == "bottom" and strake.issuperset(face) else zone
                    _plate(draft, grid, plating, Shell(face, key, grid.sizes.thickness[key], wet=True))
    for one, other in pairwise(plating.cross):
        for face in faces_between(draft, one, other):
            _plate(draft, grid, plating, Shell(face, "cross_deck", grid.sizes.thickness["cross_deck"]))
    return plating


def _keel_nodes(row: Row) -> list[int]:
    return row.nodes[row.marks["keel", -1] : row.marks["keel", 1] + 1]


def _plate(draft: Draft, grid: Grid, plating: Plating, shell: Shell) -> None:
    for opening in grid.cuts(shell.part) if grid.openings else ():
        if opening.holds(draft.at(shell.nodes).mean(axis=0)):
            plating.lids.setdefault(opening.hole, []).append(shell.nodes)
            return
    draft.add(shell)


def _cross_rows(draft: Draft, grid: Grid, rings: list[list[Ring]]) -> Iterator[Row]:
    part = grid.craft.structure.parts.get("cross_deck")
    if part is None:
        return
    assert isinstance(part.place, Panels)
    _, half, z = part.place.corners[0, 0, 2].tolist()
    stringers = grid.sizes.parts.get("cross_stringer")
    lines = known(stringers.place.start[..., 1]) if stringers and isinstance(stringers.place, Bars) else []
    step = grid.size if grid.transverse else grid.across(np.diff(sorted({-half, half, *lines})).max(keepdims=True))
    for station, x in enumerate(grid.x):
        line = point(x, np.array([half, -half]), z)
        marks, heels = hole_marks(grid, grid.cuts("cross_deck"), line, distances(line))
        marks += [Mark(("cross_stringer", k), half - y) for k, y in enumerate(lines)]
        if "cross_post" in grid.sizes.parts:
            heads = [copy[station].rows["deck"].nodes[end] for copy in rings for end in (0, -1)]
            marks += [Mark(("post", k), half - y) for k, y in enumerate(draft.at(heads)[:, 1].tolist())]
        yield lay_row(draft, line, [*marks, *heels, *under_the_house(grid, line, distances(line))], step)
