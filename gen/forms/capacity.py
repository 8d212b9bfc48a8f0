"""Areas of sections below level lines, for volumes that need no mesh."""

import numpy as np

from hullopt.gen.base.arrays import Array, dense


def section_areas(y: Array, z: Array, levels: Array) -> Array:
    """Whole areas (n, K, S) under levels (n, K), of half sections (n, S, P) that rise from the keel."""
    from hullopt.gen.base import array_kernels

    areas = np.empty((len(y), levels.shape[1], y.shape[1]))
    array_kernels.section_areas(dense(y, *y.shape), dense(z, *y.shape), dense(levels, *areas.shape[:2]), areas)
    return areas
