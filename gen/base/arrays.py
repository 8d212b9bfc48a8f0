"""Array types and the few row-wise operations that NumPy lacks.

The first axis is the design. Lists of unequal length, such as frame positions, are padded with NaN.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

GRAVITY = 9.81


def point(x: Array | float, y: Array | float, z: Array | float) -> Array:
    """Stack coordinates along a new last axis."""
    points = np.empty((*np.broadcast(x, y, z).shape, 3))
    points[..., 0], points[..., 1], points[..., 2] = x, y, z
    return points


def dense(values: ArrayLike, *shape: int) -> Array:
    """Values broadcast to a shape, in the one memory layout that the kernels are compiled for."""
    if isinstance(values, np.ndarray) and values.shape == shape and values.dtype == np.float64 and values.flags.carray:
        return values
    result = np.empty(shape)
    result[...] = values
    return result


def ratio(top: Array | float, bottom: Array, otherwise: float = 0.0) -> Array:
    """top / bottom, or `otherwise` where bottom is zero."""
    out = np.full(np.broadcast(top, bottom).shape, otherwise, float)
    np.divide(top, bottom, out=out, where=bottom != 0)
    return out


def locate(x: Array, knots: Array) -> tuple[Indices, Array]:
    """For x (n, K) among ascending knots (n, S): the interval of each, and the share of the way through it."""
    from hullopt.gen.base import array_kernels

    shape = len(knots), x.shape[1]
    intervals, shares = np.empty(shape, np.intp), np.empty(shape)
    array_kernels.locate(dense(x, *shape), dense(knots, *knots.shape), intervals, shares)
    return intervals, shares


def interpolate(x: Array, knots: Array, values: Array) -> Array:
    """Row-wise linear interpolation of values (n, S, ...) at x (n, K), held level past the ends."""
    from hullopt.gen.base import array_kernels

    intervals, shares = locate(x, knots)
    columns = dense(values, *knots.shape, *values.shape[2:]).reshape(*knots.shape, math.prod(values.shape[2:]))
    out = np.empty((*shares.shape, columns.shape[2]))
    array_kernels.blend(columns, intervals, shares, out)
    return out.reshape(shares.shape + values.shape[2:])


def first_reached(x: Array, knots: Array, values: Array) -> Array:
    """The value (n, L, K) where each of L lines (n, L, P) first gets as far as x (n, K); NaN if it never gets past."""
    from hullopt.gen.base import array_kernels

    out = np.empty((*knots.shape[:2], x.shape[1]))
    lines = dense(knots, *knots.shape), dense(values, *knots.shape)
    array_kernels.first_reached(dense(x, len(knots), x.shape[1]), *lines, out)
    return out


def packed(values: Array) -> Array:
    """Sort each row with its NaN last, and drop the columns that hold nothing else."""
    ordered = np.sort(values, axis=1)
    return ordered[:, : int((~np.isnan(ordered)).sum(axis=1).max(initial=0))]


def spread(start: Array, end: Array, count: Array) -> Array:
    """`count` evenly spaced values strictly between start and end, padded: (..., greatest count)."""
    steps = np.arange(1, int(np.nanmax(count, initial=0)) + 1)
    values = start[..., None] + (end - start)[..., None] * steps / (count[..., None] + 1)
    return np.where(steps <= count[..., None], values, np.nan)


def subdivide(edges: Array, greatest: Array) -> Array:
    """The fewest evenly spaced points that leave no gap between edges (n, E) above `greatest` (n,)."""
    count = np.ceil(np.nan_to_num(np.diff(edges, axis=1)) / greatest[:, None] - 1e-9) - 1
    return packed(spread(edges[:, :-1], edges[:, 1:], np.maximum(count, 0)).reshape(len(edges), -1))


def fenced(start: Array, inner: Array, end: Array) -> Array:
    """Padded inner positions (n, K) with both ends added, in order."""
    return packed(np.column_stack([start, inner, end]))


def greatest(values: Array, otherwise: float = 0.0) -> Array:
    """The greatest of each padded row, or `otherwise` for an empty one."""
    result: Array = np.fmax.reduce(values, axis=1, initial=-np.inf)
    return np.where(np.isneginf(result), otherwise, result)


def nearest(x: Array, among: Array) -> Array:
    """For each x (n, K), the nearest of the padded `among` (n, J); itself if there are none."""
    among = np.column_stack([among, np.full(len(x), np.nan)])
    gaps = np.nan_to_num(np.abs(x[:, :, None] - among[:, None]), nan=np.inf).round(9)
    found = np.take_along_axis(among, gaps.argmin(axis=2), axis=1)
    return np.where(np.isfinite(gaps.min(axis=2)), found, x)


def overlap(one: Array, other: Array) -> Flags:
    """Whether spans, each (n, 2), share more than an end."""
    return (one[:, 0] < other[:, 1] - 1e-6) & (other[:, 0] < one[:, 1] - 1e-6)


def widest_gap(edges: Array) -> Array:
    return greatest(np.diff(edges, axis=1))


def count(values: Array) -> Array:
    """How many real entries each padded row has."""
    result: Array = (~np.isnan(values)).sum(axis=1).astype(float)
    return result
