"""Compiled loops over raw triangles: preparing them for the solver, and cutting them with planes."""

import math

import numpy as np

from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.compiling import compiled

CLUSTER = 8

Point = tuple[float, float, float]
Plane = tuple[float, float, float, float]


@compiled
def _corner(triangles: Array, t: int, k: int) -> Point:
    return triangles[t, k, 0], triangles[t, k, 1], triangles[t, k, 2]


@compiled
def _height(plane: Plane, p: Point) -> float:
    return plane[0] * p[0] + plane[1] * p[1] + plane[2] * p[2] - plane[3]


@compiled
def _twice_area(a: Point, b: Point, c: Point) -> Point:
    ux, uy, uz, vx, vy, vz = b[0] - a[0], b[1] - a[1], b[2] - a[2], c[0] - a[0], c[1] - a[1], c[2] - a[2]
    return uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx


@compiled
def _crossing(below: Point, above: Point, low: float, high: float) -> Point:
    """Where an edge meets a plane. Both triangles on the edge get the same point, to the last bit."""
    share = high / (high - low)
    return (
        above[0] + share * (below[0] - above[0]),
        above[1] + share * (below[1] - above[1]),
        above[2] + share * (below[2] - above[2]),
    )


@compiled
def _split(a: Point, b: Point, c: Point, ha: float, hb: float, hc: float) -> tuple[Point, Point, Point, Point]:
    """The part of a crossing triangle below a plane, as a quadrilateral whose last side lies in the plane."""
    if (hb < 0) == (ha < 0):
        a, b, c, ha, hb, hc = c, a, b, hc, ha, hb
    elif (hc < 0) == (ha < 0):
        a, b, c, ha, hb, hc = b, c, a, hb, hc, ha
    if ha < 0:
        return _crossing(a, c, ha, hc), a, a, _crossing(a, b, ha, hb)
    return _crossing(b, a, hb, ha), b, c, _crossing(c, a, hc, ha)


@compiled
def prepare(triangles: Array, weight: Array, faces: Array, clusters: Array, whole: Array) -> None:
    """Drop what has no area or weight, and sum the cones from the middle of each design to its faces.

    faces: nine coordinates, weight, cone volume, its three moments.
    clusters, each a run of faces: the middle and half sizes of its box, volume, three moments, the end of the run.
    whole: the same for the design, ending with its number of clusters. Its middle is the origin for all the rest.
    """
    for i in range(len(triangles)):
        body, count, poison = triangles[i], 0, 0.0
        x0 = y0 = z0 = math.inf
        x1 = y1 = z1 = -math.inf
        for t in range(len(body)):
            if weight[i, t] == 0:
                continue
            ax, ay, az = _twice_area(_corner(body, t, 0), _corner(body, t, 1), _corner(body, t, 2))
            poison += 0 * (ax + ay + az + weight[i, t])
            if ax == 0 and ay == 0 and az == 0:
                continue
            for k in range(3):
                x, y, z = _corner(body, t, k)
                faces[i, count, 3 * k], faces[i, count, 3 * k + 1], faces[i, count, 3 * k + 2] = x, y, z
                x0, y0, z0, x1, y1, z1 = min(x0, x), min(y0, y), min(z0, z), max(x1, x), max(y1, y), max(z1, z)
            faces[i, count, 9] = weight[i, t]
            count += 1
        if count == 0:
            x0 = y0 = z0 = x1 = y1 = z1 = 0.0
        for k, (low, high) in enumerate(((x0, x1), (y0, y1), (z0, z1))):
            whole[i, k], whole[i, 3 + k] = (low + high) / 2 + poison, (high - low) / 2
        for k in range(6, 10):
            whole[i, k] = poison
        runs = (count + CLUSTER - 1) // CLUSTER
        whole[i, 10] = runs
        for run in range(runs):
            start, end = run * CLUSTER, min((run + 1) * CLUSTER, count)
            for k in range(3):
                low, high, middle = math.inf, -math.inf, whole[i, k]
                for t in range(start, end):
                    for column in (k, k + 3, k + 6):
                        value = faces[i, t, column] - middle
                        faces[i, t, column] = value
                        low, high = min(low, value), max(high, value)
                clusters[i, run, k], clusters[i, run, 3 + k] = (low + high) / 2, (high - low) / 2
            for t in range(start, end):
                f = faces[i, t]
                ax, ay, az = _twice_area((f[0], f[1], f[2]), (f[3], f[4], f[5]), (f[6], f[7], f[8]))
                f[10] = f[9] * (ax * f[0] + ay * f[1] + az * f[2]) / 6
                for k in range(3):
                    f[11 + k] = f[10] * (f[k] + f[k + 3] + f[k + 6]) / 4
            for k in range(4):
                total = 0.0
                for t in range(start, end):
                    total += faces[i, t, 10 + k]
                clusters[i, run, 6 + k] = total
                whole[i, 6 + k] += total
            clusters[i, run, 10] = end


@compiled
def _keep_behind(plane: Plane, triangles: Array, weight: Array, count: int, kept: Array, factors: Array) -> int:
    """Cut the first `count` triangles, close the cut, and return how many result. Those that do not fit are lost."""
    total, hub, has_hub = 0, (0.0, 0.0, 0.0), False
    for t in range(count):
        a, b, c = _corner(triangles, t, 0), _corner(triangles, t, 1), _corner(triangles, t, 2)
        ha, hb, hc = _height(plane, a), _height(plane, b), _height(plane, c)
        factor = math.nan if math.isnan(ha + hb + hc) else weight[t]
        if weight[t] == 0 or (ha >= 0 and hb >= 0 and hc >= 0):
            continue
        pieces, p, q, r, s = 1, a, b, c, c
        if ha >= 0 or hb >= 0 or hc >= 0:
            p, q, r, s = _split(a, b, c, ha, hb, hc)
            pieces, hub, has_hub = 3, hub if has_hub else p, True
        for piece in range(pieces):
            a, b, c = (p, q, r) if piece == 0 else (p, r, s) if piece == 1 else (hub, p, s)
            if (a == b or b == c or c == a) and not math.isnan(factor):
                continue
            if total < len(factors):
                for k in range(3):
                    kept[total, 0, k], kept[total, 1, k], kept[total, 2, k] = a[k], b[k], c[k]
                factors[total] = factor
            total += 1
    return total


@compiled
def clip(triangles: Array, weight: Array, planes: Array, kept: Array, factors: Array, counts: Indices) -> None:
    """Keep what lies behind all the planes. A count above the room in `kept` asks for a second try with more."""
    spare, spare_factors = np.empty(kept.shape[1:]), np.empty(kept.shape[1])
    for i in range(len(triangles)):
        left = 0
        for k in range(planes.shape[1]):
            left += planes[i, k, 3] != math.inf
        source, source_factors, count = triangles[i], weight[i], weight.shape[1]
        for k in range(planes.shape[1]):
            if planes[i, k, 3] == math.inf and (left > 0 or k > 0):
                continue
            # Alternate between the two buffers so that the last cut lands in the result.
            left = max(left - 1, 0)
            target, target_factors = (spare, spare_factors) if left % 2 else (kept[i], factors[i])
            plane = (planes[i, k, 0], planes[i, k, 1], planes[i, k, 2], planes[i, k, 3])
            count = _keep_behind(plane, source, source_factors, count, target, target_factors)
            source, source_factors = target, target_factors
            if count > len(target) or left == 0:
                break
        counts[i] = count
        for t in range(count, factors.shape[1]):
            factors[i, t] = 0.0
            for k in range(3):
                kept[i, t, 0, k] = kept[i, t, 1, k] = kept[i, t, 2, k] = 0.0


@compiled
def wetted(triangles: Array, weight: Array, planes: Array, out: Array) -> None:
    """The wetted area of the buoyant bodies, and the extent of their waterline along x and along y."""
    for i in range(len(triangles)):
        body, plane, area = triangles[i], (planes[i, 0], planes[i, 1], planes[i, 2], planes[i, 3]), 0.0
        x0 = y0 = math.inf
        x1 = y1 = -math.inf
        for t in range(len(body)):
            a, b, c = _corner(body, t, 0), _corner(body, t, 1), _corner(body, t, 2)
            ha, hb, hc = _height(plane, a), _height(plane, b), _height(plane, c)
            if weight[i, t] <= 0 or not (ha < 0 or hb < 0 or hc < 0):
                continue
            p, q, r, s = a, b, c, c
            if not (ha < 0 and hb < 0 and hc < 0) and _twice_area(a, b, c) != (0.0, 0.0, 0.0):
                p, q, r, s = _split(a, b, c, ha, hb, hc)
                for x, y, _ in (p, s):
                    x0, y0, x1, y1 = min(x0, x), min(y0, y), max(x1, x), max(y1, y)
            for x, y, z in (_twice_area(p, q, r), _twice_area(p, r, s)):
                area += math.sqrt(x * x + y * y + z * z) / 2
        out[i, 0], out[i, 1], out[i, 2] = area, max(x1 - x0, 0.0), max(y1 - y0, 0.0)
