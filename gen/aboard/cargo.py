"""The shape that cargo is taken to have, since a study gives only its mass and centre."""

from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.lines import Hull
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.load import Weight

HOLD = 0.5  # of the length
CLEAR_END = 0.1  # of the length, at each end


def hold_length(hull: Hull, cargo: Weight) -> Array:
    """Cargo that is not centred amidships has a shorter hold, which keeps clear of the ends."""
    to_nearer_end = (0.5 - CLEAR_END) * hull.length - np.abs(cargo.x - hull.length / 2)
    length: Array = np.clip(2 * to_nearer_end, 0, HOLD * hull.length)
    return length


def deck_stack(hull: Hull, cargo: Weight) -> Array:
    """m² that cargo shows from the side, if it stands on deck with its centre where the study puts it."""
    length = np.clip(2 * np.minimum(cargo.x, hull.length - cargo.x), 0, HOLD * hull.length)  # it may reach the ends
    area: Array = (cargo.mass > 0) * length * 2 * np.maximum(cargo.z - hull.depth, 0)
    return area


class Liquid(NamedTuple):
    """The free surface of a liquid cargo, in m."""

    length: Array
    breadth: Array  # in all
    lanes: Array  # into which longitudinal bulkheads divide it
    density: Array

    @property
    def moment(self) -> Array:
        """kg·m for each radian of heel."""
        moment: Array = self.density * self.length * self.lanes * (self.breadth / self.lanes) ** 3 / 12
        return moment


def free_surface(spec: CraftSpec, hull: Hull, length: Array, breadth: Array) -> Liquid | None:
    """Of the study's cargo as a liquid in tanks of this size, in the middle of each hull."""
    if spec.load.cargo is None:
        return None
    body, cargo = hull.main, spec.load.cargo
    whole = 2 * body.y.max(axis=(1, 2))
    breadth, lane = np.minimum(breadth, whole), whole / (spec.structure.longitudinal_bulkheads + 1)
    return Liquid(length * body.copies * (cargo.mass > 0), breadth, np.maximum(breadth / lane, 1), cargo.density)


def liquid_cargo(spec: CraftSpec, hull: Hull) -> Liquid | None:
    liquid = spec.load.cargo is not None and spec.load.cargo.liquid
    return free_surface(spec, hull, hull.length, hull.breadth) if liquid else None
