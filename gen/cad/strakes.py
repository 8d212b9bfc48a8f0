"""Divides a band of the skin into the plates that a yard would cut: at every chine and knuckle."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.polygons import unit
from hullopt.gen.cad.hollow import Hollow, at_indices

_STRAIGHT = np.cos(np.radians(0.5))
_SHARP = np.cos(np.radians(20))  # a curved skin turns by less than this from one station to the next
_LEVEL = np.sin(np.radians(10))
_NARROW = 1e-4  # m


@dataclass(frozen=True, eq=False)
class Strake:
    """One plate on the port side, between two stations and along fractional indices of a section's points."""

    hollow: Hollow
    first: int
    last: int
    indices: Array

    @property
    def grid(self) -> Array:
        """Its outer face (stations, points, 3)."""
        return at_indices(self.hollow.grid[self.first : self.last + 1], self.indices)

    @property
    def from_centreline(self) -> bool:
        return bool(self.indices[0] in (0, self.hollow.grid.shape[1] - 1))

    @property
    def crosses(self) -> bool:
        """Whether it runs on to starboard with no fold, so that both sides are one plate."""
        rise = unit(self.grid[:, 1] - self.grid[:, 0])[:, 2]
        return self.from_centreline and bool(np.abs(rise).max() < _LEVEL)


def strakes(hollow: Hollow, indices: Array) -> Iterator[Strake]:
    grid = at_indices(hollow.grid, indices)
    folds = [k for k in range(1, len(indices) - 1) if is_fold(hollow, indices[k])]
    for start, end in pairwise([0, *folds, len(indices) - 1]):
        band = grid[:, start : end + 1]
        real = np.flatnonzero(has_width(band))
        if not len(real):
            continue
        first, last = max(real[0] - 1, 0), min(real[-1] + 1, len(band) - 1)
        normals = unit(np.cross(band[1:, 1:] - band[:-1, :-1], band[:-1, 1:] - band[1:, :-1]))
        both = normals[:-1].any(axis=2) & normals[1:].any(axis=2)
        turns = (normals[:-1] * normals[1:]).sum(axis=2).min(axis=1, where=both, initial=1)
        knuckles = [
            s
            for s in sorted(hollow.breaks)
            if first < s < last and turns[s - 1] < (_STRAIGHT if hollow.breaks >= {s - 1, s + 1} else _SHARP)
        ]
        for aft, fore in pairwise([first, *knuckles, last]):
            yield Strake(hollow, int(aft), int(fore), indices[start : end + 1])


def is_fold(hollow: Hollow, index: float) -> bool:
    """Whether the skin has a true corner along the line at this point of each section."""
    at, creases = round(index), hollow.body.creases
    if abs(index - at) > 1e-6 or (creases is not None and at not in creases):
        return False
    before, after = unit(np.diff(hollow.grid[:, at - 1 : at + 2], axis=1)).swapaxes(0, 1)
    both = before.any(axis=1) & after.any(axis=1)
    return bool(((before * after).sum(axis=1)[both] < _STRAIGHT).any())


def has_width(band: Array) -> Array:
    """For each station of a band (S, K, 3): whether it is more than a point, or a line on the centreplane."""
    wide: Array = (np.ptp(band, axis=1).max(axis=1) > _NARROW) & (band[..., 1].max(axis=1) > _NARROW)
    return wide
