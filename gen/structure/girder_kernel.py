"""The compiled iteration that takes buckled plating out of a hull's section."""

import math

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.compiling import compiled

_CLOSE = 1e-3  # change in the greatest stress, as a share, at which the iteration ends
_MOST_STEPS = 200


@compiled
def reduce_section(whole: Array, strips: Array, how: Array, out: Array) -> None:
    """Writes the neutral axis and the inertia, or NaN if they do not settle.

    whole: area, its first and second moments about z = 0, z of the lowest and highest fibres, the moment.
    strips: area that may buckle, its z, its variance of z, its critical stress.
    how: +1 if the deck is compressed or -1 if the bottom is; the stress at the furthest fibre, or 0 to use the moment.
    """
    for i in range(len(whole)):
        way, yields = how[i, 0], how[i, 1]
        # A start from the weakest section leaves any error on the safe side.
        axis, gradient, settled = whole[i, 1] / whole[i, 0], math.inf, False
        inertia = math.nan
        for _ in range(_MOST_STEPS):
            area, first, second = whole[i, 0], whole[i, 1], whole[i, 2]
            for k in range(strips.shape[1]):
                z, critical = strips[i, k, 1], strips[i, k, 3]
                stress = way * (z - axis) * gradient
                if stress > critical:
                    lost = strips[i, k, 0] * (1 - critical / stress)
                    area, first, second = area - lost, first - lost * z, second - lost * (z * z + strips[i, k, 2])
            moved, axis = abs(first / area - axis), first / area
            inertia, reach = second - area * axis * axis, max(whole[i, 4] - axis, axis - whole[i, 3])
            before, gradient = gradient, yields / reach if yields > 0 else 1e-3 * whole[i, 5] / inertia
            settled = abs(gradient - before) <= _CLOSE * gradient and moved <= _CLOSE * reach
            if settled or math.isnan(gradient):
                break
        out[i, 0], out[i, 1] = (axis, inertia) if settled else (math.nan, math.nan)
