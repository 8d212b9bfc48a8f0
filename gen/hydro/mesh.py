"""Closed bodies as triangles, for a batch of designs."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices, dense, ratio
from hullopt.gen.hydro.batch import run


class Prepared(NamedTuple):
    """A mesh as the solver reads it. `mesh_kernels.prepare` gives the columns."""

    faces: Array
    clusters: Array
    whole: Array


@dataclass(frozen=True, eq=False)
class Mesh:
    """Closed bodies, wound anticlockwise seen from outside: `triangles` (n, T, 3, 3). Some may be degenerate.

    `weight` (n, T) is the buoyancy of the body that each triangle belongs to: 1 for a hull, -0.95 for a flooded
    compartment of that permeability, 0 for padding. Results are cached, so do not change either array in place.
    """

    triangles: Array
    weight: Array

    @classmethod
    def of(cls, triangles: Array) -> "Mesh":
        return cls(np.asarray(triangles, dtype=float), np.ones(np.shape(triangles)[:2]))

    @classmethod
    def join(cls, meshes: Iterable["Mesh"]) -> "Mesh":
        """All the bodies together. Where they overlap, their buoyancy adds."""
        parts = list(meshes)
        if len(parts) == 1:
            return parts[0]
        triangles = np.concatenate([part.triangles for part in parts], axis=1)
        return cls(triangles, np.concatenate([part.weight for part in parts], axis=1))

    def __len__(self) -> int:
        return len(self.triangles)

    def take(self, rows: Indices | Flags | slice | list[int]) -> "Mesh":
        return Mesh(self.triangles[rows], self.weight[rows])

    def repeat(self, k: int) -> "Mesh":
        """Each design k times running, as `np.repeat` orders them: case j of design i is row i k + j."""
        return self.take(np.repeat(np.arange(len(self)), k))

    def weighted(self, factor: Array | float) -> "Mesh":
        return Mesh(self.triangles, self.weight * np.reshape(factor, (-1, 1)))

    def clipped(self, low: Array, high: Array) -> "Mesh":
        """The closed part inside a box with corners (n, 3), which may be infinite."""
        planes = np.zeros((len(self), 6, 4))
        planes[:, :3, :3], planes[:, :3, 3] = -np.eye(3), np.negative(low)
        planes[:, 3:, :3], planes[:, 3:, 3] = np.eye(3), high
        return self.behind(planes)

    def behind(self, planes: Array) -> "Mesh":
        """The closed part where a x + b y + c z < d for each of the planes (n, P, 4).

        Cuts are closed by fans of signed triangles. They give exact integrals for any shape, but are not for drawing.
        """
        from hullopt.gen.hydro import mesh_kernels

        n, room = len(self), 2 * self.triangles.shape[1] + 16
        planes, counts = dense(planes, *planes.shape), np.zeros(n, dtype=np.intp)
        while True:
            triangles, weight = np.empty((n, room, 3, 3)), np.empty((n, room))
            run(mesh_kernels.clip, room, *self.arrays, planes, triangles, weight, counts)
            needed = int(counts.max(initial=0))
            if needed <= room:
                return Mesh(triangles[:, :needed].copy(), weight[:, :needed].copy())
            room = 2 * needed

    @property
    def volume(self) -> Array:
        """(n,), weighted."""
        return self.prepared.whole[:, 6].copy()

    @property
    def centroid(self) -> Array:
        """(n, 3), weighted. Finite even where there is no volume, so that its moment is zero."""
        whole = self.prepared.whole
        return whole[:, :3] + ratio(whole[:, 7:10], whole[:, 6:7])

    @property
    def arrays(self) -> tuple[Array, Array]:
        """The triangles and weights as the kernels take them."""
        n, count = self.triangles.shape[:2]
        return dense(self.triangles, n, count, 3, 3), dense(self.weight, n, count)

    @cached_property
    def prepared(self) -> Prepared:
        from hullopt.gen.hydro import mesh_kernels

        n, count = self.triangles.shape[:2]
        clusters = -(-count // mesh_kernels.CLUSTER)
        result = Prepared(np.empty((n, count, 14)), np.empty((n, clusters, 11)), np.empty((n, 11)))
        run(mesh_kernels.prepare, 2 * count, *self.arrays, *result)
        return result
