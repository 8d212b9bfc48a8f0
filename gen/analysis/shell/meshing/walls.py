"""Bulkheads and transoms. Each is meshed round the nodes of all that meets it, and so is joined to them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft, Shell
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.rings import Ring, upright_lines
from hullopt.gen.analysis.shell.meshing.rows import SNAP, Mark, divided
from hullopt.gen.analysis.shell.meshing.skin import Plating
from hullopt.gen.base.arrays import Array, Indices, point
from hullopt.gen.structure.places import first

_ELBOW_ROOM = 0.4  # of a step, between a new node and any other, or the edge
_ON_IT = 5e-4  # m
_SKEWEST = 0.65  # cosine of the sharpest corner of a quadrilateral


def close_the_walls(draft: Draft, grid: Grid, plating: Plating) -> None:
    used = np.array(sorted({node for shell in draft.shells for node in shell.nodes} - draft.toes))
    points = draft.at(used.tolist())
    for station in sorted(grid.walls):
        here = used[np.abs(points[:, 0] - grid.x[station]) < _ON_IT].tolist()
        for rings in plating.rings:
            _wall(draft, grid, rings[station], here)


def _wall(draft: Draft, grid: Grid, ring: Ring, in_plane: list[int]) -> None:
    import shapely

    if len(set(ring.nodes)) < 3:
        return
    x, last = grid.x[ring.station], len(grid.x) - 1
    key = "end" if ring.station in (0, last) else "bulkhead"
    outline = shapely.make_valid(shapely.Polygon(draft.at(ring.nodes)[:, 1:])).buffer(0)
    for opening in grid.cuts(key):
        if opening.hole.sole is not None and opening.holds(point(x, sum(opening.y) / 2, 0.0)):
            outline = outline.difference(shapely.box(opening.y[0], first(opening.hole.sole), opening.y[1], 1e3))
    if outline.area < SNAP**2:
        return
    nodes = sorted({*in_plane, *ring.nodes})
    inside = shapely.dwithin(outline, shapely.points(draft.at(nodes)[:, 1:]), _ON_IT + SNAP * bool(grid.cuts(key)))
    nodes = np.array(nodes)[inside].tolist()
    nodes += [draft.node(point(x, y, z)) for y, z in _filling(grid, ring, outline, draft.at(nodes)[:, 1:])]
    for face in _faces(draft.at(nodes)[:, 1:], outline):
        corners = tuple(nodes[k] for k in face)  # its normal points forward
        draft.add(
            Shell(corners[::-1] if ring.station == 0 else corners, key, grid.sizes.thickness[key], wet=key == "end")
        )


def _filling(grid: Grid, ring: Ring, outline: Any, taken: Array) -> Array:
    """Points (K, 2) in columns, one under each stiffener, that keep clear of the nodes already there."""
    import shapely

    starboard, low, port, high = outline.bounds
    lines = [ring.offset + y for y in upright_lines(grid, "end_stiffener", "bulkhead_stiffener")]
    pitch = np.diff(sorted([starboard, port, *lines])).max(keepdims=True)
    across = grid.across(pitch) if lines else min(grid.size, (port - starboard) / 4)
    up = min(grid.size, (high - low) / 4)
    y, z = divided(starboard, port, [Mark(y, y) for y in lines], across)[0], divided(low, high, [], up)[0]
    points = np.stack(np.meshgrid(y, z), axis=-1).reshape(-1, 2)
    points = points[shapely.contains_xy(outline.buffer(-_ELBOW_ROOM * min(across, up)), *points.T)]
    gaps = np.linalg.norm((points[:, None] - taken) / [across, up], axis=2).min(axis=1, initial=1.0)
    return np.asarray(points[gaps > _ELBOW_ROOM])


def _faces(points: Array, outline: Any) -> Iterator[tuple[int, ...]]:
    """Delaunay's triangles, anticlockwise, paired into quadrilaterals where those are near enough square."""
    import shapely
    from scipy.spatial import Delaunay

    # With four far points round it, nodes in a line along the edge make no flat triangles.
    far = points.mean(axis=0) + 3 * np.ptp(points, axis=0).max() * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    triangles: Indices = Delaunay(np.concatenate([points, far])).simplices
    triangles = triangles[(triangles < len(points)).all(axis=1)]
    triangles = triangles[shapely.contains_xy(outline, *points[triangles].mean(axis=1).T)]
    beside = defaultdict(list)
    for number, (a, b, c) in enumerate(triangles.tolist()):
        for edge in ((a, b, c), (b, c, a), (c, a, b)):
            beside[frozenset(edge[:2])].append((number, edge))
    pairs = [each for each in beside.values() if len(each) == 2]
    quads = np.array([(a, other[2], b, c) for (_, (a, b, c)), (_, other) in pairs], np.intp).reshape(-1, 4)
    edges = points[np.roll(quads, -1, axis=1)] - points[quads]
    edges /= np.linalg.norm(edges, axis=2, keepdims=True)
    skew = np.abs((edges * np.roll(edges, 1, axis=1)).sum(axis=2)).max(axis=1, initial=0)
    paired: set[int] = set()
    for k in np.argsort(skew.round(6), kind="stable"):
        both = {number for number, _ in pairs[k]}
        if skew[k] < _SKEWEST and not both & paired:
            paired |= both
            yield tuple(quads[k].tolist())
    yield from (tuple(each) for number, each in enumerate(triangles.tolist()) if number not in paired)
