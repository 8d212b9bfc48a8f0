"""A row of nodes across a plate at one station, with a node wherever something stands on it."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft, distances
from hullopt.gen.base.arrays import Array

SNAP = 0.015  # m: marks that are nearer share a node
_STRETCH = 0.2  # of a step, which a stretch may take on before it is divided once more


class Mark(NamedTuple):
    name: Hashable
    at: float  # m along the line
    within: float = SNAP  # it moves this far to join an earlier mark


def divided(start: float, end: float, marks: Iterable[Mark], step: float) -> tuple[Array, dict[Hashable, int]]:
    """Positions from `start` to `end`, and the index of each mark among them."""
    fixed, taken = [start, end], {}
    for name, at, within in marks:
        if start - within < at < end + within:
            _, nearest = min((abs(each - at), each) for each in fixed)
            if abs(nearest - at) >= within:
                fixed.append(nearest := at)
            taken[name] = nearest
    positions, index = [start], {start: 0}
    for low, high in pairwise(sorted(set(fixed))):
        pieces = max(ceil((high - low) / step - _STRETCH), 1)
        positions += [low + (high - low) * k / pieces for k in range(1, pieces)] + [high]
        index[high] = len(positions) - 1
    return np.array(positions), {name: index[at] for name, at in taken.items()}


@dataclass(frozen=True, eq=False)
class Row:
    nodes: list[int]
    marks: dict[Hashable, int]  # into `nodes`; the most needed first

    def node(self, name: Hashable) -> int:
        return self.nodes[self.marks[name]]


def lay_row(draft: Draft, line: Array, marks: Iterable[Mark], step: float) -> Row:
    """Along a line (K, 3)."""
    along = distances(line)
    positions, found = divided(0.0, float(along[-1]), marks, step)
    points = np.column_stack([np.interp(positions, along, values) for values in line.T])
    return Row([draft.node(point) for point in points], found)


def faces_between(draft: Draft, aft: Row, fore: Row) -> Iterator[tuple[int, ...]]:
    """An edge joins each mark to its fellow in the next row, unless it would cross that of a more needed one."""
    links = {(0, 0), (len(aft.nodes) - 1, len(fore.nodes) - 1)}
    for name, i in aft.marks.items():
        j = fore.marks.get(name)
        if j is not None and all((i - a) * (j - b) >= 0 for a, b in links):
            links.add((i, j))
    for (a, b), (c, d) in pairwise(sorted(links)):
        yield from draft.between(aft.nodes[a : c + 1], fore.nodes[b : d + 1])
