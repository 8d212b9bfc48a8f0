"""The stiffness, factorised once for every load case and every step of the search for buckling.

This is Cholesky's method by dense fronts, in the order of a nested dissection. On a hull SuperLU takes several times
as long, both to factorise and to solve, since it keeps two triangles and works in narrow panels.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from hullopt.gen.analysis.shell.assembly import Sparse
from hullopt.gen.base.arrays import Array, Flags, Indices

_UNCUT = 20  # nodes
_LEAST_PIVOT = 1e-12  # of the freedom's own stiffness; below it, only rounding holds the freedom


class _Front(NamedTuple):
    own: slice  # of the freedoms, in the order of elimination
    later: Indices  # those that they are joined to
    inverse: Array  # of the factor's own triangle
    below: Array  # the factor's rows for the later freedoms


class Factors:
    """Raises LinAlgError if the `free` freedoms (N, 6) can move without strain."""

    def __init__(self, stiffness: Sparse, free: Flags, nodes: Array, links: Indices) -> None:
        groups = list(_dissect(np.arange(len(nodes)), nodes, links))
        freedoms = [(6 * group[:, None] + np.arange(6))[free[group]] for group in groups]
        self.order = np.concatenate(freedoms)
        upper = sparse.triu(stiffness[self.order][:, self.order], format="csr")
        sizes = [len(each) for each in freedoms if len(each)]
        self.fronts = list(_eliminate(upper, np.cumsum([0, *sizes])))

    def __call__(self, forces: Array) -> Array:
        """The shifts (6 N, C) that the forces make."""
        values = forces[self.order]
        for own, later, inverse, below in self.fronts:
            values[own] = part = inverse @ values[own]
            values[later] = values.take(later, axis=0) - below @ part
        for own, later, inverse, below in reversed(self.fronts):
            values[own] = inverse.T @ (values[own] - below.T @ values.take(later, axis=0))
        shifts = np.zeros_like(forces)
        shifts[self.order] = values
        return shifts


def _dissect(numbers: Indices, places: Array, links: Indices) -> Iterator[Indices]:
    """Groups of nodes: those on one side of a cut, those on the other, then the cut. `links` is (2, L), both ways."""
    count = len(numbers)
    if count <= _UNCUT:
        yield numbers
        return
    cuts = []
    for axis in range(3):
        rank = np.empty(count, np.intp)
        rank[np.argsort(places[:, axis], kind="stable")] = np.arange(count)
        reach = rank.copy()
        np.maximum.at(reach, links[0], rank[links[1]])
        # Of the first so many nodes, those that reach no further are clear of the cut.
        first = np.arange(1, count)
        clear = np.cumsum(np.bincount(reach, minlength=count))[:-1]
        cost = (first - clear + 1) / ((clear + 1e-3) * (count - first))
        best = cost.argmin()
        cuts.append((cost[best], reach <= best, rank > best))
    _, near, far = min(cuts, key=lambda cut: cut[0])
    for side in (near, far):
        within = links.compress(side[links[0]] & side[links[1]], axis=1)
        yield from _dissect(numbers[side], places[side], (np.cumsum(side) - 1)[within])
    yield numbers[~near & ~far]


def _eliminate(upper: Sparse, starts: Indices) -> Iterator[_Front]:
    """Only lower triangles are kept up to date."""
    handed_on: list[list[tuple[Indices, Array]]] = [[] for _ in starts]
    diagonal, place = upper.diagonal(), np.empty(upper.shape[0], np.intp)
    for number, (start, end) in enumerate(pairwise(starts)):
        entries, size = slice(upper.indptr[start], upper.indptr[end]), end - start
        joined = np.unique(np.concatenate([upper.indices[entries], *(each[0] for each in handed_on[number])]))
        later = joined[size:].astype(np.intp)
        place[joined] = np.arange(len(joined))
        front = np.zeros((len(joined), len(joined)), order="F")
        columns = np.repeat(np.arange(size), np.diff(upper.indptr[start : end + 1]))
        front[place[upper.indices[entries]], columns] = upper.data[entries]
        while handed_on[number]:
            freedoms, update = handed_on[number].pop()
            _add(front, place[freedoms], update)
        triangle, failed = lapack.dpotrf(front[:size, :size], lower=True)
        if failed or (triangle.diagonal() ** 2 < _LEAST_PIVOT * diagonal[start:end]).any():
            raise np.linalg.LinAlgError
        inverse, below = lapack.dtrtri(triangle, lower=True, overwrite_c=True)[0], np.zeros((0, size))
        if len(later):
            below = blas.dtrmm(1.0, inverse, front[size:, :size], side=True, lower=True, trans_a=True)
            update = blas.dsyrk(-1.0, below, 1.0, front[size:, size:], lower=True)
            handed_on[np.searchsorted(starts, later[0], side="right") - 1].append((later, update))
        yield _Front(slice(start, end), later, inverse, below)


def _add(front: Array, at: Indices, update: Array) -> None:
    """A run of neighbouring columns at a time, which is far quicker than entry by entry."""
    breaks = [0, *(np.flatnonzero(np.diff(at) != 1) + 1).tolist(), len(at)]
    for start, end in pairwise(breaks):
        front[at[start:], at[start] : at[start] + end - start] += update[start:, start:end]
