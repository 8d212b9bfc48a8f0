"""The shape that cargo is taken to have, since a study gives only its mass and centre."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.lines import Hull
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
