"""Pareto fronts as arrays (designs, objectives), in which less is better."""

import numpy as np

from hullopt.gen.base.arrays import Array, Indices, ratio

_BEYOND = 1.1  # the hypervolume's reference point, on a front scaled from 0 to 1


def nondominated(points: Array) -> Indices:
    """Rows that no other row beats or repeats. `points` must be in lexical order."""
    if points.shape[1] <= 2:
        last = points[:, -1]
        return np.flatnonzero(last < np.minimum.accumulate(np.append(np.inf, last[:-1])))
    kept, left = [], np.arange(len(points))
    while len(left):
        kept.append(left[0])
        left = left[(points[left] < points[left[0]]).any(axis=1)]
    return np.array(kept, np.intp)


def scaled(points: Array, front: Array) -> Array:
    """0 at the front's best value of each objective and 1 at its worst; as a share of the value if they are one."""
    best, span = front.min(axis=0), np.ptp(front, axis=0)
    return ratio(points - best, np.where(span > 0, span, np.maximum(np.abs(best), 1e-9)))


def hypervolume_share(points: Array, front: Array) -> float:
    """How much of what `front` dominates is dominated by `points` too."""
    from pymoo.indicators.hv import HV

    if not len(points):
        return 0.0
    if front.shape[1] == 1:
        return max(0.0, 1 - float(scaled(points, front).min()))
    volume = HV(ref_point=np.full(front.shape[1], _BEYOND))
    return float(volume(scaled(points, front)) / volume(scaled(front, front)))


def thinned(front: Array, size: int) -> Indices:
    """At most `size` rows, in order: the best on each objective, then always the one farthest from those kept."""
    if len(front) <= size:
        return np.arange(len(front))
    points = scaled(front, front)
    kept = list(dict.fromkeys(points.argmin(axis=0)))[:size]
    distance = np.linalg.norm(points[:, None] - points[kept], axis=2).min(axis=1)
    while len(kept) < size:
        kept.append(distance.argmax())
        distance = np.minimum(distance, np.linalg.norm(points - points[kept[-1]], axis=1))
    return np.sort(kept)


def knee(front: Array) -> int:
    """The row nearest to being best on every objective at once."""
    return int(np.linalg.norm(scaled(front, front), axis=1).argmin())
