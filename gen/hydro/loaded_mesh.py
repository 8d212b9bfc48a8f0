"""A loaded mesh in the solver's own terms: radians, and lengths from the middle of the mesh."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, dense
from hullopt.gen.hydro.batch import run
from hullopt.gen.hydro.mesh import Prepared
from hullopt.gen.hydro.waterplane import Waterplane

# The columns of an array of states: the fields of `solver.State`.
HEEL, TRIM, OFFSET, TRIM_RATE, OFFSET_RATE, GZ, GZ_RATE, ENERGY, GM, GM_LONG, AREA = range(11)
NORMAL, BUOYANCY, FLOTATION, COLUMNS = slice(11, 14), slice(14, 17), slice(17, 20), 20


class Balance(NamedTuple):
    """The sum `gz` GZ + `constant` + `cosine` cos(heel), for a search to bring up to zero."""

    gz: Array | float = 0.0
    constant: Array | float = 0.0
    cosine: Array | float = 0.0


@dataclass(frozen=True, eq=False)
class LoadedMesh:
    """`loads` (n, 5) holds the displaced volume, the centre of gravity and the free-surface rise."""

    hull: Prepared
    loads: Array

    @property
    def origin(self) -> Array:
        return self.hull.whole[:, :3]

    def water(self, states: Array) -> Waterplane:
        normal = states[..., NORMAL]
        return Waterplane(normal, states[..., OFFSET] + np.einsum("n...k,nk->n...", normal, self.origin))

    def level(self) -> Array:
        """The state at zero heel, started from the draught that a box would have."""
        whole = self.hull.whole
        start = np.zeros((len(whole), COLUMNS))
        with np.errstate(all="ignore"):
            start[:, OFFSET] = whole[:, 5] * (2 * self.loads[:, 0] / whole[:, 6] - 1)
        return self.sweep(start, np.zeros((len(whole), 1)))[:, 0]

    def sweep(self, start: Array, heels: Array) -> Array:
        """The states (n, H, COLUMNS) at heels (n, H)."""
        from hullopt.gen.hydro import solver

        out = np.empty((*heels.shape, COLUMNS))
        run(solver.sweep, self._work(3 * heels.shape[1]), *self._from(start), dense(heels, *heels.shape), out)
        return out

    def balance(self, start: Array, goal: Balance, limit: Array) -> Array:
        """The first state on the way to the heel `limit` where the goal is reached, or else the state there."""
        # The slope of GZ is BM - BG, less the free surface. BM is never negative, and B stays inside the hull.
        reach = np.abs(self.loads[:, 1:4]) + self.hull.whole[:, 3:6]
        trimmed = np.abs(np.sin(start[:, TRIM])) * reach[:, 0]
        fall = np.hypot(reach[:, 1], reach[:, 2]) + trimmed + np.abs(self.loads[:, 4]) + np.abs(goal.cosine)
        return self._seek(start, goal, limit, fall, np.empty((len(start), 0, 3)))

    def immerse(self, start: Array, points: Array, limit: Array) -> Array:
        """The first state on the way to the heel `limit` with one of the points in the water, or else the last."""
        points = points - self.origin[:, None]
        # A point moves no faster than its distance from the axis that the waterplane turns about.
        radius = np.fmax.reduce(np.hypot(points[..., 1], points[..., 2]), axis=1, initial=0.0)
        fall = radius + np.hypot(self.hull.whole[:, 4], self.hull.whole[:, 5])
        return self._seek(start, Balance(), limit, fall, points)

    def climb(self, samples: Array, side: Array) -> Array:
        """The state of greatest lever along a curve of states."""
        from hullopt.gen.hydro import solver

        out = np.empty((len(samples), COLUMNS))
        run(solver.climb, self._work(20), *self._from(samples), side, out)
        return out

    def _seek(self, start: Array, goal: Balance, limit: Array, fall: Array, points: Array) -> Array:
        from hullopt.gen.hydro import solver

        out = np.empty((len(start), COLUMNS))
        run(
            solver.seek,
            self._work(8),
            *self._from(start),
            _columns(*goal, limit, fall),
            dense(points, *points.shape),
            out,
        )
        return out

    def _from(self, start: Array) -> tuple[Array, ...]:
        return *self.hull, self.loads, dense(start, *start.shape)

    def _work(self, cuts: int) -> int:
        return cuts * int(self.hull.faces.shape[1])


def _columns(*columns: Array | float) -> Array:
    """Values side by side. The last gives the number of rows."""
    result = np.empty((np.size(columns[-1]), len(columns)))
    for k, column in enumerate(columns):
        result[:, k] = column
    return result
