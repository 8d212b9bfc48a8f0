"""What a strip of slab 1 m wide can bear, by EN 1992-1-1:2004 with its recommended values. Sizes are in mm."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.structure.concrete.slab import BAR_STRENGTH

F_YD = BAR_STRENGTH / 1.15


def in_bending(A_s: Array, d: Array, f_ck: float) -> Array:
    """kNm (6.1). Bars in compression are not counted."""
    block = 0.8 * 1000 * 0.85 * f_ck / 1.5
    x = np.minimum(A_s * F_YD / block, 0.45 * d)
    moment: Array = block * x * (d - 0.4 * x) / 1e6
    return moment


def in_shear(A_s: Array, d: Array, f_ck: float) -> Array:
    """kN, with no links (6.2.2)."""
    k, rho = np.minimum(1 + np.sqrt(200 / d), 2), np.minimum(A_s / (1000 * d), 0.02)
    shear: Array = d * np.maximum(0.12 * k * np.cbrt(100 * rho * f_ck), 0.035 * k**1.5 * np.sqrt(f_ck))
    return shear
