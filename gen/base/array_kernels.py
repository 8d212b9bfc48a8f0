"""The compiled loops behind `arrays` and `forms.capacity`. Each fills its last arguments."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullopt.gen.base.compiling import compiled

Dense = NDArray[np.floating[Any]]  # as `arrays.dense` lays it out
Intervals = NDArray[np.intp]


@compiled
def locate(x: Dense, knots: Dense, intervals: Intervals, shares: Dense) -> None:
    for i in range(x.shape[0]):
        for k in range(x.shape[1]):
            at, interval = x[i, k], 0
            for j in range(1, knots.shape[1] - 1):
                interval += int(at >= knots[i, j])
            step = knots[i, interval + 1] - knots[i, interval]
            share = (at - knots[i, interval]) / step if step != 0 else at * 0
            intervals[i, k], shares[i, k] = interval, 0.0 if share < 0 else 1.0 if share > 1 else share


@compiled
def blend(values: Dense, intervals: Intervals, shares: Dense, out: Dense) -> None:
    for i in range(out.shape[0]):
        for k in range(out.shape[1]):
            j, share = intervals[i, k], shares[i, k]
            for c in range(out.shape[2]):
                out[i, k, c] = values[i, j, c] * (1 - share) + values[i, j + 1, c] * share


@compiled
def first_reached(x: Dense, knots: Dense, values: Dense, out: Dense) -> None:
    for i in range(out.shape[0]):
        for line in range(out.shape[1]):
            for k in range(out.shape[2]):
                at, reach, value = x[i, k], knots[i, line, 0], values[i, line, 0]
                for j in range(1, knots.shape[2]):
                    gain = knots[i, line, j] - reach
                    if at > reach:
                        share = min((at - reach) / gain, 1.0) if gain > 0 else 1.0
                        value += share * (values[i, line, j] - values[i, line, j - 1])
                    reach = max(reach, knots[i, line, j])
                out[i, line, k] = value if at < reach else math.nan


@compiled
def section_areas(y: Dense, z: Dense, levels: Dense, out: Dense) -> None:
    for i in range(out.shape[0]):
        for k in range(out.shape[1]):
            for s in range(out.shape[2]):
                area = 0.0
                for j in range(y.shape[2] - 1):
                    rise = z[i, s, j + 1] - z[i, s, j]
                    if rise != 0:
                        share = (levels[i, k] - z[i, s, j]) / rise
                        share = 0.0 if share < 0 else 1.0 if share > 1 else share
                        area += share * rise * (2 * y[i, s, j] + share * (y[i, s, j + 1] - y[i, s, j]))
                out[i, k, s] = area
