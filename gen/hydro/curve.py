"""The righting lever against heel."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices, dense
from hullopt.gen.hydro.loaded_mesh import ENERGY, GZ, HEEL, TRIM, Balance, LoadedMesh
from hullopt.gen.hydro.waterplane import Waterplane

# A smaller lever than this, in metres, does not count as righting or as balance lost.
LEAST_LEVER = 1e-6


@dataclass(frozen=True, eq=False)
class Curve:
    """GZ at ascending heels (H,) or (n, H) towards `side` (n,), with free sinkage and trim. See `Floater.curve`.

    Nothing is interpolated: the methods float the craft again wherever they need it, so a hump between two
    samples does not spoil them. They give NaN for a design that did not converge at every sample.
    """

    heel: Array
    side: Array
    _afloat: LoadedMesh = field(repr=False)
    _states: Array = field(repr=False)

    @cached_property
    def gz(self) -> Array:
        """(n, H), positive when righting, less the free-surface correction."""
        return self.side[:, None] * self._states[..., GZ]

    @cached_property
    def trim(self) -> Array:
        return np.degrees(self._states[..., TRIM])

    @cached_property
    def water(self) -> Waterplane:
        return self._afloat.water(self._states)

    @cached_property
    def converged(self) -> Flags:
        return np.asarray(np.isfinite(self.gz).all(axis=1))

    def at(self, heel: Array | float) -> Array:
        """GZ (n,) at any heel. A negative one is towards the other side."""
        return self.side * self._state_at(heel)[:, GZ]

    def area(self, upto: Array | float, start: Array | float = 0.0) -> Array:
        """The area under the curve in m·rad, found as the work done in heeling. Zero if `upto` is below `start`."""
        return self._state_at(np.maximum(upto, start))[:, ENERGY] - self._state_at(start)[:, ENERGY]

    def peak(self) -> tuple[Array, Array]:
        """The heel and the lever at the top of the curve, within the range of the samples."""
        return self._peak

    def vanishing(self) -> Array:
        """The heel where a positive lever first falls to zero: the last heel if it never does, 0 if there is none."""
        first, last = self._sample(np.zeros(len(self.side), dtype=np.intp)), self._states[:, -1, HEEL]
        righting = self._afloat.balance(first, Balance(self.side, constant=-LEAST_LEVER), last)
        lost = self._afloat.balance(righting, Balance(-self.side), last)
        return np.where(self.side * righting[:, GZ] < LEAST_LEVER / 2, 0.0, self.side * np.degrees(lost[:, HEEL]))

    @cached_property
    def _peak(self) -> tuple[Array, Array]:
        top = self._afloat.climb(self._states, self.side)
        return self.side * np.degrees(top[:, HEEL]), self.side * top[:, GZ]

    def _sample(self, column: Indices) -> Array:
        return np.where(self.converged[:, None], self._states[np.arange(len(column)), column], np.nan)

    def _state_at(self, heel: Array | float) -> Array:
        heels = dense(heel, len(self.side))[:, None]
        nearest = self._sample(np.abs(self.heel - heels).argmin(axis=1))
        return self._afloat.sweep(nearest, self.side[:, None] * np.radians(heels))[:, 0]
