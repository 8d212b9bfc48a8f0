"""Floats the mesh: finds the water's surface at which its pressure on the shells balances the weights."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.footprints import weight
from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.shell.meshing.build import HullMesh
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.errors import HulloptError
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.places import first

_TRIES = 60
_BALANCED = 1e-9  # of the weight
_STEEPEST = np.tan(np.radians(30))  # of the surface, beyond which weights no longer press square to the deck
_CORNERS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])


@dataclass(frozen=True, eq=False)
class Water:
    craft: Craft
    mesh: HullMesh

    @cached_property
    def _samples(self) -> tuple[Indices, Array, Array, Array]:
        """The wet shells' nodes (W, 4); the shares (P, 4) that they take of P points in each; those points (W, P, 3);
        and the area (W, P, 3) of each, as a vector that points inward."""
        nodes = self.mesh.model.shells.nodes[self.mesh.wet]
        corners = self.mesh.model.nodes[nodes]
        at, weights = np.polynomial.legendre.leggauss(3)
        r, s = (each.reshape(-1, 1) for each in np.meshgrid(at, at))
        along, across = 1 + r * _CORNERS[:, 0], 1 + s * _CORNERS[:, 1]
        areas = np.cross(_CORNERS[:, 1] * along / 4 @ corners, _CORNERS[:, 0] * across / 4 @ corners)
        shares = along * across / 4
        return nodes, shares, shares @ corners, areas * np.outer(weights, weights).reshape(-1, 1)

    @cached_property
    def _centre(self) -> Array:
        return np.asarray(np.average(self.mesh.model.nodes, axis=0, weights=self.mesh.node_mass))

    def afloat(self, case: LoadCase, weights: Array) -> tuple[Array, Array]:
        """Forces (N, 6) in balance, from `weights` (N,) in kN; and the surface's z at the origin, and its slopes."""
        nodes, shares, points, areas = self._samples
        surface = self._surface(case, weights)
        depth = np.maximum(self._depths(case, points, surface), 0)
        pushes = shares.T @ (first(weight(self.craft.density)) * depth[..., None] * areas)  # (W, 4, 3)
        forces = np.zeros((len(weights), 6))
        np.add.at(forces[:, :3], nodes, pushes)
        forces[:, 2] -= weights
        forces[:, :3] -= self._inertia(forces[:, :3])
        return forces, surface

    def _depths(self, case: LoadCase, points: Array, surface: Array) -> Array:
        x, y, z = np.moveaxis(points, -1, 0)
        depths: Array = surface[0] + surface[1] * x + surface[2] * y - z
        if case.wave is None:
            return depths
        amidships = self.craft.hull.main.x[0, [0, -1]].mean()
        return np.asarray(
            depths + first(case.wave.amidships) * np.cos(2 * np.pi * (x - amidships) / first(case.wave.length))
        )

    def _surface(self, case: LoadCase, weights: Array) -> Array:
        """By Newton's method, on the upward force and the moments of trim and heel."""
        points, areas = (each.reshape(-1, 3) for each in self._samples[2:])
        total, density = float(weights.sum()), first(weight(self.craft.density))
        if not 0 < total < density * first(self.craft.arrangement.mesh.volume):
            raise HulloptError(
                f"The craft cannot be floated in the case '{case.name}': it weighs more than it can displace."
            )
        arms, length = points - self._centre, first(self.craft.hull.length)
        effects = density * np.column_stack([areas[:, 2], np.cross(arms, areas)[:, :2]])  # of 1 m of water
        x, y, _ = weights @ (self.mesh.model.nodes - self._centre)
        wanted, scale = np.array([total, y, -x]), total * np.array([1, length, length])
        rates = np.column_stack([np.ones(len(points)), points[:, :2]])
        datum = self._depths(case, points, np.zeros(3))

        def error(surface: Array) -> Array:
            return np.asarray((np.maximum(datum + rates @ surface, 0) @ effects - wanted) / scale)

        low, high = -datum.max(), -datum.min()
        for _ in range(12):
            level = (low + high) / 2
            low, high = (level, high) if error(np.array([level, 0, 0]))[0] < 0 else (low, level)
        surface = np.array([high, 0.0, 0.0])
        for _ in range(_TRIES):
            left = error(surface)
            if np.abs(left).max() < _BALANCED and np.hypot(*surface[1:]) < _STEEPEST:
                return surface
            wet = datum + rates @ surface > 0
            step = np.linalg.lstsq(effects[wet].T @ rates[wet] / scale[:, None], -left, rcond=None)[0]
            for _ in range(10):
                if np.linalg.norm(error(surface + step)) < np.linalg.norm(left):
                    break
                step = step / 2
            surface = surface + step
        raise HulloptError(
            f"The craft cannot be floated in the case '{case.name}': it trims or heels by more than 30°."
        )

    def _inertia(self, forces: Array) -> Array:
        """(N, 3): the mesh's mass times the acceleration that these forces give it as a whole.

        It takes up the little that the water pushes sideways when its surface is not level.
        """
        mass, arms = self.mesh.node_mass[:, None], self.mesh.model.nodes - self._centre
        second = arms.T @ (mass * arms)
        spin = np.linalg.solve(np.trace(second) * np.eye(3) - second, np.cross(arms, forces).sum(axis=0))
        return np.asarray(mass * (forces.sum(axis=0) / mass.sum() + np.cross(spin, arms)))
