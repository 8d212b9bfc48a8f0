"""The surface of the water, seen from the hull."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array, point


@dataclass(frozen=True, eq=False)
class Waterplane:
    """A point p lies `normal · p - offset` above the water.

    `normal` is a unit vector in hull axes: (n, 3), or (n, H, 3) along a curve. `offset` is (n,) or (n, H).
    """

    normal: Array
    offset: Array

    @classmethod
    def level(cls, z: Array | float) -> "Waterplane":
        """Water at height z, with no heel or trim."""
        offset = np.atleast_1d(np.asarray(z, dtype=float))
        return cls(point(0.0, 0.0, np.ones_like(offset)), offset)

    def height(self, points: Array) -> Array:
        """How far points (n, K, 3) are above the water: (n, K), or (n, H, K) along a curve."""
        if self.normal.ndim == 2:
            return np.asarray((points @ self.normal[:, :, None])[..., 0] - self.offset[:, None])
        return np.asarray(self.normal @ np.swapaxes(points, -1, -2) - self.offset[..., None])

    def lowest(self, points: Array) -> Array:
        """The least height of NaN-padded points: infinite if there are none, NaN if the water is unknown."""
        least = np.fmin.reduce(self.height(points), axis=-1, initial=np.inf)
        return np.where(np.isnan(self.offset), np.nan, least)

    def z_at(self, x: Array | float, y: Array | float = 0.0) -> Array:
        """The z of the water at hull coordinates (n,) or (n, K). Along a curve: (n, H) or (n, H, K)."""
        x, y = np.broadcast_arrays(np.atleast_1d(x), y)
        plane = (..., *(None,) * (x.ndim - 1))
        if self.normal.ndim == 3:
            x, y = x[:, None], y[:, None]
        nx, ny, nz = (self.normal[..., axis][plane] for axis in range(3))
        return np.asarray((self.offset[plane] - nx * x - ny * y) / nz)
