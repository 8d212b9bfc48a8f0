"""What lines a hole in the deck: soles, the walls of recesses, and coamings. A cover lies loose, and is left out."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hullopt.gen.analysis.shell.meshing.bars import in_line, stiffen
from hullopt.gen.analysis.shell.meshing.draft import Draft, Shell
from hullopt.gen.analysis.shell.meshing.grid import Grid, Opening
from hullopt.gen.analysis.shell.meshing.lengthwise import UP
from hullopt.gen.analysis.shell.meshing.rings import Ring
from hullopt.gen.analysis.shell.meshing.rows import SNAP, Mark, Row, divided, faces_between, lay_row
from hullopt.gen.analysis.shell.meshing.skin import Plating
from hullopt.gen.base.arrays import point
from hullopt.gen.structure.places import first

_ROWS = 3  # at least, up a wall, so that it can buckle
_LOWEST = 0.01  # m: a hatch with less coaming is flush


def line_the_holes(draft: Draft, grid: Grid, plating: Plating) -> None:
    rims = {each.hole: set(_rim(plating.lids.get(each.hole, []))) for each in grid.openings}
    recesses = [each for each in grid.openings if each.hole.kind == "recess" and each.hole.sole is not None]
    # By each edge of a recess, the other way round: the height of the sole that lies beyond it.
    beyond = {(b, a): _level(each) for each in recesses for a, b in rims[each.hole]}
    for number, opening in enumerate(grid.openings):
        hole = opening.hole
        if hole.kind == "recess":
            _recess(draft, grid, plating, opening, {edge: beyond.get(edge) for edge in sorted(rims[hole])})
        elif hole.sole is not None and "sole" in grid.sizes.parts:
            _open_sole(draft, grid, plating, opening, number)
        elif hole.coaming is not None and first(hole.coaming) > _LOWEST and "coaming" in grid.sizes.parts:
            _coaming(draft, grid, plating, first(hole.coaming), sorted(rims[hole]))
    stiffen(draft, grid, "sole_beam", sorted({*draft.nodes_of("sole"), *plating.bearers}))
    stiffen(draft, grid, "well_stiffener")
    stiffen(draft, grid, "coaming_stay")


def _level(opening: Opening) -> float:
    assert opening.hole.sole is not None
    return first(opening.hole.sole)


def _rim(faces: list[tuple[int, ...]]) -> Iterator[tuple[int, int]]:
    """The edges round some faces, anticlockwise from above."""
    edges = {(a, b) for face in faces for a, b in pairwise((*face, face[0])) if a != b}
    return (edge for edge in edges if edge[::-1] not in edges)


def _recess(
    draft: Draft, grid: Grid, plating: Plating, opening: Opening, rim: dict[tuple[int, int], float | None]
) -> None:
    """The deck that it takes out, let down to its sole. `rim` gives the sole of any recess beyond each edge."""
    z, thickness, wet = _level(opening), grid.sizes.thickness, not plating.cross
    for face in plating.lids.get(opening.hole, []):
        nodes = tuple(draft.node(point(x, y, z)) for x, y, _ in draft.at(face))
        draft.add(Shell(nodes, "sole", thickness["sole"], wet))
        for node in nodes:
            if opening.holds(point(draft.points[node][0], sum(opening.y) / 2, z)):
                plating.sunk[grid.station(draft.points[node][0])].add(node)
    soles = sorted({_level(each) for each in grid.openings if each.hole.kind == "recess"})

    def down_from(node: int, top: float | None) -> list[int]:
        """It shares the nodes of the carling or the hatch beam that lies against it."""
        x, y, deck = draft.points[node]
        webs = [height for *plan, height in draft.at(draft.raised[node]) if np.allclose(plan, (x, y), atol=1e-5)]
        marks = [Mark(height, height, 1e-3 if height in soles else SNAP / 3) for height in (*soles, *webs)]
        heights = divided(z, deck, marks, min(grid.size, (deck - z) / _ROWS))[0]
        return [draft.node(point(x, y, height)) for height in heights[::-1] if top is None or height < top + 1e-3]

    for (a, b), top in rim.items():
        if top is None or top > z + 1e-3:
            for face in draft.between(down_from(b, top), down_from(a, top)):
                draft.add(Shell(face, "well", thickness["well"], wet))


def _coaming(draft: Draft, grid: Grid, plating: Plating, height: float, rim: list[tuple[int, int]]) -> None:
    heights = divided(0.0, height, [], min(grid.size, max(height / _ROWS, 3 * SNAP)))[0]
    for edge in rim:
        one, other = ([draft.node(draft.points[node] + rise * UP) for rise in heights] for node in edge)
        for face in draft.between(one, other):
            draft.add(Shell(face, "coaming", grid.sizes.thickness["coaming"]))
    # A stay's heel is welded to the deck.
    on_the_rim = {node for edge in rim for node in edge}
    beside: defaultdict[int, set[int]] = defaultdict(set)
    for shell in draft.shells:
        if shell.part in ("deck", "cross_deck"):
            for node in on_the_rim.intersection(shell.nodes):
                beside[node].update(shell.nodes)
    draft.backing.update({node: sorted(near - {node}) for node, near in beside.items()})


def _open_sole(draft: Draft, grid: Grid, plating: Plating, opening: Opening, number: int) -> None:
    """Its rows run on to the skin, as its beams do. It reaches from its first beam, wall or rake to its last."""
    rings, reach = plating.rings[0], range(grid.station(opening.x[0]), grid.station(opening.x[1]) + 1)
    rows = {k: row for k in reach if (row := _sole_row(draft, grid, rings[k], opening, number)) is not None}
    held = grid.walls | {in_line(grid, x) for x in grid.places("sole_beam")}
    for k, row in list(rows.items()):
        for next_to in {k - 1, k + 1}.intersection(reach) - rows.keys():
            bottom, half = rings[next_to].rows["bottom"].nodes, draft.points[row.nodes[-1]][1] + SNAP
            rows[next_to] = Row([node for node in bottom if abs(draft.points[node][1]) < half], {})
            held.add(next_to)
    held &= rows.keys()
    for k in range(min(held, default=0), max(held, default=0)):
        for face in faces_between(draft, rows[k], rows[k + 1]) if {k, k + 1} <= rows.keys() else ():
            if abs(draft.at(face)[:, 1].mean()) < opening.y[1]:
                draft.add(Shell(face, "sole", grid.sizes.thickness["sole"]))
                for node in face:
                    plating.sole[grid.station(draft.points[node][0])].add(node)
    plating.bearers.update(node for row in rows.values() if row.marks for node in row.nodes)


def _sole_row(draft: Draft, grid: Grid, ring: Ring, opening: Opening, number: int) -> Row | None:
    """From starboard to port; None where the bottom has risen to it."""
    names = [("sole", number, rising) for rising in (False, True)]
    ends = [next((row.node(name) for row in ring.rows.values() if name in row.marks), None) for name in names]
    bottom, z = ring.rows["bottom"], _level(opening)
    if ends[0] is None or ends[1] is None or draft.at(bottom.nodes)[:, 2].min() > z - SNAP:
        return None
    starboard, port = (draft.points[end][1] for end in (ends[0], ends[1]))
    if port - starboard < 2 * SNAP:
        return None
    below = [(name, draft.points[bottom.node(name)][1]) for name in bottom.marks if _carries_a_sole(name)]
    marks = [Mark(name, y - starboard) for name, y in (*below, *enumerate(opening.y))]
    row = lay_row(draft, point(grid.x[ring.station], np.array([starboard, port]), z), marks, grid.size)
    return Row([ends[0], *row.nodes[1:-1], ends[1]], {"starboard": 0, **row.marks})


def _carries_a_sole(mark: object) -> bool:
    return isinstance(mark, tuple) and mark[0] in ("bottom_girder", "longitudinal_bulkhead")
