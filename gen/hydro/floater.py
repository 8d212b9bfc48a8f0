"""A mesh with a load on board, and the ways it comes to rest."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from hullopt.gen.base.arrays import GRAVITY, Array, Flags, Indices, dense
from hullopt.gen.hydro.curve import LEAST_LEVER, Curve
from hullopt.gen.hydro.loaded_mesh import AREA, BUOYANCY, FLOTATION, GM, GM_LONG, GZ, HEEL, TRIM, Balance, LoadedMesh
from hullopt.gen.hydro.mesh import Mesh
from hullopt.gen.hydro.waterplane import Waterplane


class Fate(IntEnum):
    """Why a craft has no figure."""

    UNKNOWN = 0
    SINKS = 1
    NO_REST = 2
    CAPSIZES = 3


@dataclass(frozen=True, eq=False)
class Flotation:
    """A craft at rest. Every number is NaN where `converged` is false, as it is where the craft `sinks`."""

    water: Waterplane
    heel: Array  # Signed: positive with the starboard side down.
    trim: Array
    volume: Array
    buoyancy: Array  # (n, 3)
    waterplane_area: Array
    flotation_centre: Array  # (n, 3)
    gm: Array  # Transverse, from the inertia of this waterplane, less the free-surface rise.
    gm_long: Array
    sinks: Flags
    converged: Flags


@dataclass(frozen=True, eq=False)
class Floater:
    """A mesh loaded with `mass` (n,) in kg at `cog` (n, 3). `free_surface` is the virtual rise of G in m.

    `side` is +1 to heel to starboard and -1 to port, for all designs or for each.
    """

    mesh: Mesh
    mass: Array
    cog: Array
    density: Array | float
    free_surface: Array | float = 0.0

    @cached_property
    def upright(self) -> Flotation:
        """Held at zero heel, free to sink and trim."""
        return self._flotation(self._level)

    @cached_property
    def fate(self) -> Indices:
        """For each design, what has become of it if a figure is missing: one that floats upright has capsized."""
        return np.select([self.upright.sinks, ~self.upright.converged], [Fate.SINKS, Fate.NO_REST], Fate.CAPSIZES)

    def curve(self, heels: ArrayLike, side: Array | float = 1) -> Curve:
        """The righting lever at ascending heels (H,) or (n, H)."""
        angles, sides = np.array(heels, dtype=float), self._sides(side)
        return Curve(angles, sides, self._afloat, self._afloat.sweep(self._level, sides[:, None] * np.radians(angles)))

    def heeled(self, moment: Array | float = 0.0, side: Array | float = 1, cosine: bool = False) -> Flotation:
        """The first stable rest under a moment in N·m towards `side`, constant or falling with the cosine of heel.

        A craft that lists the other way by more than the moment makes up rests on that other side. One that
        lolls goes to `side`. One that finds no rest before 90° has not converged.
        """
        sides = self._sides(side)
        with np.errstate(all="ignore"):
            lever = sides * moment / (GRAVITY * self.mass)
        push = lever - self._level[:, GZ]
        # Rounding must not choose the side of a loll.
        way = np.where(np.abs(push) < 1e-9, sides, np.sign(push))
        goal = Balance(way, cosine=-way * lever) if cosine else Balance(way, constant=-way * lever)
        states = self._afloat.balance(self._level, goal, np.where(np.isfinite(lever), way * np.pi / 2, np.nan))
        heel = states[:, HEEL]
        # GZ can jump past the lever without meeting it, where the craft pitches suddenly to another trim.
        balanced = np.abs(states[:, GZ] - lever * (np.cos(heel) if cosine else 1)) < LEAST_LEVER
        states[~balanced | (np.abs(heel) > np.pi / 2 - 1e-6)] = np.nan
        return self._flotation(states)

    def immersion_angle(self, points: Array, side: Array | float = 1, limit: Array | float = 90.0) -> Array:
        """The least heel at which one of the NaN-padded points (n, K, 3) reaches the water, with free trim.

        It is 0 if one is under water upright, `limit` if none goes under before that, and NaN on failure.
        """
        sides = self._sides(side)
        present = np.any(~np.isnan(points.sum(axis=2)), axis=1)
        end = sides * np.radians(limit) * present
        heel = self._afloat.immerse(self._level, points, end)[:, HEEL]
        return np.where(heel == end, limit, np.degrees(np.abs(heel)))

    def _sides(self, side: Array | float) -> Array:
        sides = dense(side, len(self.mesh))
        return np.where(sides == 0, 1.0, np.sign(sides))

    @cached_property
    def _afloat(self) -> LoadedMesh:
        hull, loads = self.mesh.prepared, np.empty((len(self.mesh), 5))
        with np.errstate(all="ignore"):
            loads[:, 0] = np.divide(self.mass, self.density)
        loads[:, 1:4], loads[:, 4] = self.cog - hull.whole[:, :3], self.free_surface
        return LoadedMesh(hull, loads)

    @cached_property
    def _level(self) -> Array:
        return self._afloat.level()

    def _flotation(self, states: Array) -> Flotation:
        afloat, converged = self._afloat, np.isfinite(states[:, HEEL])
        return Flotation(
            water=afloat.water(states),
            heel=np.degrees(states[:, HEEL]),
            trim=np.degrees(states[:, TRIM]),
            volume=np.where(converged, afloat.loads[:, 0], np.nan),
            buoyancy=states[:, BUOYANCY] + afloat.origin,
            waterplane_area=states[:, AREA],
            flotation_centre=states[:, FLOTATION] + afloat.origin,
            gm=states[:, GM],
            gm_long=states[:, GM_LONG],
            sinks=afloat.loads[:, 0] >= self.mesh.volume,
            converged=converged,
        )
