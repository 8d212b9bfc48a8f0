"""A mesh while it is being made: nodes that are shared by position, and the shells and struts between them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array

_GRAIN = 2e-4  # m: points in one cell of this size are one node
_OFF_GRID = 0.4142  # keeps round figures away from the cells' edges
_FOR_QUADS = 0.7  # a quadrilateral is chosen unless it is this much more skewed than a triangle


class Shell(NamedTuple):
    nodes: tuple[int, ...]
    part: str
    thickness: float  # m
    wet: bool = False  # water presses on the side that its normal leaves
    gauge: int = -1  # the length of a member that it belongs to
    flange: bool = False


class Gauge(NamedTuple):
    """One element's length of a member, clear of its joints, where its nominal stress is read."""

    feet: tuple[int, int]
    heads: tuple[int, int]
    part: str
    modulus: float  # m³, with plating
    beyond: float  # from the heads to the furthest fibre, as a share of the web's height


@dataclass(eq=False)
class Draft:
    points: list[Array] = field(default_factory=list)
    shells: list[Shell] = field(default_factory=list)
    struts: list[tuple[int, int, str]] = field(default_factory=list)
    gauges: list[Gauge] = field(default_factory=list)
    # By a node of the plating: the nodes of the webs that stand on it, and the way that the first of those runs.
    raised: defaultdict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    lean: dict[int, Array] = field(default_factory=dict)
    backing: dict[int, list[int]] = field(default_factory=dict)  # by a node at the sheer: those down the side
    foot_of: dict[int, int] = field(default_factory=dict)
    toes: set[int] = field(default_factory=set)  # the free edges of flanges
    tips: set[int] = field(default_factory=set)  # the feet at which members end
    _cells: dict[tuple[int, ...], int] = field(default_factory=dict)

    def node(self, at: Array) -> int:
        cell = tuple(int((value / _GRAIN + _OFF_GRID) // 1) for value in at.tolist())
        if cell not in self._cells:
            self._cells[cell] = self.own_node(at)
        return self._cells[cell]

    def own_node(self, at: Array) -> int:
        """One that nothing else will share."""
        self.points.append(at)
        return len(self.points) - 1

    def at(self, nodes: Sequence[int]) -> Array:
        return np.array([self.points[node] for node in nodes]).reshape(-1, 3)

    def add(self, shell: Shell) -> None:
        nodes = tuple(dict.fromkeys(shell.nodes))
        if len(nodes) > 2:
            self.shells.append(shell._replace(nodes=nodes))

    def nodes_of(self, *parts: str) -> list[int]:
        return sorted({node for shell in self.shells if shell.part in parts for node in shell.nodes})

    def between(self, one: Sequence[int], other: Sequence[int]) -> Iterator[tuple[int, ...]]:
        """Faces that join two chains of nodes. Their normals are `one`'s direction crossed with the way to `other`."""
        if len(one) == len(other):
            for (a, b), (d, c) in zip(pairwise(one), pairwise(other), strict=True):
                yield a, b, c, d
            return
        here, there = self._shares(one), self._shares(other)
        i = j = 0
        while i + 1 < len(one) or j + 1 < len(other):
            steps = [(a, b) for a, b in ((1, 1), (1, 0), (0, 1)) if i + a < len(one) and j + b < len(other)]
            _, a, b = min((abs(here[i + a] - there[j + b]) * (_FOR_QUADS if a == b else 1), a, b) for a, b in steps)
            yield one[i], one[i + a], other[j + b], other[j]
            i, j = i + a, j + b

    def _shares(self, chain: Sequence[int]) -> list[float]:
        along = distances(self.at(chain))
        return list(along / max(along[-1], _GRAIN))


def distances(line: Array) -> Array:
    """Along a line (K, 2 or 3) to each of its points."""
    return np.concatenate([[0.0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])


def known(values: Array) -> list[float]:
    """The first design's, without padding."""
    return [value for value in np.ravel(values[0]).tolist() if value == value]
