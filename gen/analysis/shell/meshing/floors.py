"""The surfaces that loads stand on, as rows of nodes from starboard to port."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.footprints import Level
from hullopt.gen.analysis.shell.meshing.bars import in_line
from hullopt.gen.analysis.shell.meshing.draft import Draft
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.skin import Plating
from hullopt.gen.base.arrays import Array, Flags, Indices


class Line(NamedTuple):
    nodes: Indices
    y: Array  # ascending
    stiff: Flags  # over something that runs fore and aft


class Floor(NamedTuple):
    """A line has no nodes over a hole with no sole or cover, so what stands there is shared between its edges."""

    x: Array
    lines: list[Line]
    framed: Flags  # by station: a beam, a floor or a wall lies there
    transverse: bool


def floors_of(draft: Draft, grid: Grid, plating: Plating, number: Indices) -> dict[Level, Floor]:
    """`number` gives each of the draft's nodes its place in the model, or -1."""
    stations = range(len(grid.x))
    sides = {
        node
        for copy in plating.rings
        for ring in copy
        for name in ("port", "starboard")
        for node in ring.rows[name].nodes
    }
    sunk = {node for nodes in plating.sunk.values() for node in nodes}

    def line(nodes: Iterable[int]) -> Line:
        kept = np.array(sorted({node for node in nodes if number[node] >= 0}), np.intp)
        kept = kept[np.argsort(draft.at(kept.tolist())[:, 1], kind="stable")]
        stiff = np.array([node in draft.lean or node in sides or node in sunk for node in kept.tolist()], bool)
        return Line(number[kept], draft.at(kept.tolist())[:, 1], stiff)

    def floor(rows: list[list[int]], framed: set[int], transverse: bool) -> Floor:
        lines = [line(row) for row in rows]
        real = [k for k in stations if len(lines[k].nodes)]
        return Floor(grid.x[real], [lines[k] for k in real], np.isin(real, list(framed)), transverse)

    def across(name: str) -> list[list[int]]:
        return [[node for copy in plating.rings for node in copy[k].rows[name].nodes] for k in stations]

    deck = across("deck")
    if plating.cross:
        flush = grid.craft.spec.hull.form != "tubes"
        deck = [row.nodes + own * flush for row, own in zip(plating.cross, deck, strict=True)]
    framed, bottom = grid.frames | grid.walls, across("bottom")
    under_the_deck = framed | grid.stations("strong_beam") | grid.stations("hatch_beam")
    sole_beams = {in_line(grid, x) for x in grid.places("sole_beam")} | grid.walls | (framed - plating.sole.keys())
    return {
        Level.DECK: floor(
            [[*row, *plating.sunk.get(k, ())] for k, row in enumerate(deck)], under_the_deck, grid.transverse
        ),
        Level.SOLE: floor([[*plating.sole.get(k, row)] for k, row in enumerate(bottom)], sole_beams, True),
        Level.BOTTOM: floor(bottom, framed, grid.transverse),
    }
