"""Shapes as plain arrays, in metres. `solids` turns them into the kernel's."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.polygons import TINY


@dataclass(frozen=True, eq=False)
class Loft:
    """A solid through closed rings of points (S, M, 3), with flat ends.

    Its surface is smooth except along the points in `creases` and at the rings in `breaks`; None means all of them.
    """

    rings: Array
    creases: tuple[int, ...] | None = None
    breaks: tuple[int, ...] | None = None

    @property
    def closed(self) -> Array:
        """The rings with their first point repeated."""
        return np.concatenate([self.rings, self.rings[:, :1]], axis=1)

    @property
    def along(self) -> list[slice]:
        return smooth_runs(len(self.rings), self.breaks)

    @property
    def around(self) -> list[slice]:
        return smooth_runs(self.rings.shape[1] + 1, self.creases)

    @property
    def is_prism(self) -> bool:
        return len(self.rings) == 2 and bool(np.ptp(self.rings[1] - self.rings[0], axis=0).max() < TINY)

    def mirrored(self) -> "Loft":
        return replace(self, rings=self.rings * [1, -1, 1])

    def faired(self) -> "Loft":
        """With points drawn in just so far that a smooth surface through them holds as much as the facets did."""
        points = self.closed
        for runs in (self.along, self.around):
            for run in runs:
                points[run][1:-1] += np.diff(points[run], 2, axis=0) / 12
            points = points.swapaxes(0, 1)
        return replace(self, rings=points[:, :-1])


@dataclass(frozen=True, eq=False)
class Rod:
    """A round bar, or with a `bore` a tube, between two points (2, 3). Both sizes are diameters."""

    path: Array
    diameter: float
    bore: float = 0.0


@dataclass(frozen=True, eq=False)
class Facets:
    """A closed surface of triangles (T, 3, 3), wound outward."""

    triangles: Array


Shape = Loft | Rod | Facets


def smooth_runs(points: int, corners: tuple[int, ...] | None) -> list[slice]:
    """The stretches of a row of points from each corner to the next, both included."""
    stops = range(points) if corners is None else sorted({0, points - 1, *(c for c in corners if 0 <= c < points)})
    return [slice(start, end + 1) for start, end in pairwise(stops)]
