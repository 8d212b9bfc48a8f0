"""Shapes of plating and planking. Each lies inside the lines, mitred to its neighbours."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.base.polygons import TINY, unit, vector_area
from hullopt.gen.cad.hollow import Hollow, at_indices, drawn_in
from hullopt.gen.cad.shapes import Loft
from hullopt.gen.cad.strakes import Strake, has_width, strakes
from hullopt.gen.structure.places import LongWalls, Panels, Skin, Walls, first

_TIP = 0.02  # of the last space between stations: where a plate that runs out to nothing is cut off
_SPREAD = 0.01  # of the way back to the outer face, for inner points that have run together
_SOLID = 0.95  # of the way to the middle of a section that is too narrow to be hollow
_MOSTLY = 0.3  # of the rings
_NARROWEST = 0.04  # m of sole
_PORT_TO_STARBOARD = np.array([1.0, -1.0, 1.0])


def skin_shapes(place: Skin, hollow: Hollow, thickness: float, *, one_piece: bool) -> Iterator[Loft]:
    """`one_piece` joins both sides even across a V, as a keel plate or a hollowed log does."""
    for strake in strakes(hollow, hollow.band(place.zone, first(place.start), first(place.end))):
        outer, inner, breaks = _faces(strake, thickness)
        count = outer.shape[1]
        if strake.crosses or (one_piece and strake.from_centreline):
            level = count == 2 and np.ptp(outer[..., 2], axis=1).max() < 1e-9
            outer, inner = (
                np.concatenate([face[:, :0:-1] * _PORT_TO_STARBOARD, face[:, int(level) :]], axis=1)
                for face in (outer, inner)
            )
            width = outer.shape[1]
            creases = (count - 1, width - 1, width, width + count - 1, 2 * width - 1)
            yield Loft(np.concatenate([outer, inner[:, ::-1]], axis=1), None if breaks is None else creases, breaks)
        else:
            corners = None if breaks is None else (count - 1, count, 2 * count - 1)
            port = Loft(np.concatenate([outer, inner[:, ::-1]], axis=1), corners, breaks)
            yield from (port, port.mirrored())


def _faces(strake: Strake, thickness: float) -> tuple[Array, Array, tuple[int, ...] | None]:
    """The outer and inner faces (rings, points, 3), and the rings at which they are not smooth."""
    hollow, last = strake.hollow, strake.last - strake.first
    real, grid = has_width(strake.grid), hollow.grid[strake.first : strake.last + 1]
    stops = np.arange(last + 1.0)
    corners = {float(station - strake.first) for station in hollow.breaks}
    for end, inward in ((0, 1), (last, -1)):
        if not real[end]:
            stops[end] += inward * _TIP
            corners.add(end + inward)  # or the spline would ripple from the tip
            # Between a sharp end and the place where the two sides' inner faces part, the body is solid.
            solid = 1.2 * thickness / grid[end + inward, :, 1].max()
            if 2 * _TIP < solid < 0.7 and grid[end, :, 1].max() < thickness:
                corners.add(end + inward * solid)
    stops = np.unique([*stops, *(stop for stop in corners if stops[0] < stop < stops[-1])])
    sections = at_indices(grid.swapaxes(0, 1), stops).swapaxes(0, 1)
    outer = at_indices(sections, strake.indices)
    inner = outer.copy()
    for ring, section, stop in zip(inner, sections, stops, strict=True):
        if section[:, 1].max() < thickness:
            ring[:, 1:] += _SOLID * (np.array([0.0, section[:, 2].mean()]) - ring[:, 1:])
            continue
        spaces = strake.first + np.clip([int(stop - 1e-9), int(stop)], 0, last - 1)
        depths = thickness * (hollow.thickness > 0) / hollow.squareness[spaces].mean(axis=0)
        while (room := hollow.inset(section[:, 1:], depths)).is_empty and depths.max() > 1e-6:
            depths = 0.8 * depths
        ring[:, 1:] = drawn_in(ring[:, 1:], room)
    crowded = (np.linalg.norm(np.diff(inner, axis=1), axis=2) < 1e-5).any(axis=1) | (inner[..., 1].max(axis=1) < 1e-5)
    inner[crowded] += _SPREAD * (outer - inner)[crowded]
    # A spline through points that have run together would ripple.
    rough = crowded.mean() > _MOSTLY
    return outer, inner, None if rough else tuple(int(k) for k in np.flatnonzero(np.isin(stops, list(corners))))


def wall_shapes(place: Walls, hollow: Hollow, thickness: float) -> Iterator[tuple[float, Loft]]:
    """With the x of each. A bulkhead is centred on its line, and an end plate lies inside it."""
    for x in place.x[0, ~np.isnan(place.x[0])]:
        middle = float(np.clip(x, hollow.x[0] + thickness / 2, hollow.x[-1] - thickness / 2))
        if not (room := hollow.room(middle, thickness)).is_empty:
            y, z = _corners(room).T
            yield float(x), Loft(np.stack([point(middle + side * thickness / 2, y, z) for side in (-1, 1)]))


def long_wall_shapes(place: LongWalls, hollow: Hollow, thickness: float) -> Iterator[Loft]:
    body = place.body
    x = np.unique(np.clip(hollow.x, *hollow.ends))
    for low, high in zip(body.line("bottom", place.bottom)[0], body.line("deck", place.deck)[0], strict=True):
        if np.isnan(low).any():
            continue
        rings = []
        for here in x:
            ends = np.array([[np.interp(here, line[:, 0], line[:, axis]) for axis in (1, 2)] for line in (low, high)])
            if (room := hollow.room(here)).is_empty:
                continue
            foot, head = drawn_in(ends, room)
            if head[1] - foot[1] > thickness:
                across = np.array([thickness / 2, 0.0])
                rings.append(point(here, *np.array([foot - across, foot + across, head + across, head - across]).T))
        if len(rings) > 1:
            yield Loft(np.array(rings))


def panel_shapes(place: Panels, hollow: Hollow, thickness: float) -> Iterator[Loft]:
    """Level panels that touch are one plate; inside the hull, as a sole is, it is cut to the skin."""
    import shapely

    panels = [each for each in place.corners[0] if not np.isnan(each).any() and vector_area(each).round(9).any()]
    floors: dict[float, list[Any]] = {}
    for corners in panels:
        normal = unit(vector_area(corners))
        if normal[2] > 1 - 1e-9:
            floors.setdefault(round(float(corners[0, 2]), 6), []).append(shapely.Polygon(corners[:, :2].round(7)))
        elif np.ptp(twist := (corners - corners.mean(axis=0)) @ normal) > 100 * TINY:
            edges = corners[np.array([[0, 3], [1, 2]])]
            yield Loft(np.concatenate([edges, edges[:, ::-1] - thickness * normal], axis=1))
        else:
            yield _flat_panel(corners - twist[:, None] * normal, normal, hollow, thickness)
    for z, pieces in floors.items():
        floor = shapely.union_all(pieces)
        centre = point(floor.centroid.x, floor.centroid.y, z)
        if hollow.body.copies[0] == 1 and hollow.intrusion(centre)[0] < -1e-3:
            floor = floor.intersection(_waterplane(hollow, z - thickness))
            floor = floor.buffer(-_NARROWEST / 2, join_style="mitre").buffer(_NARROWEST / 2, join_style="mitre")
        for piece in shapely.get_parts(floor):
            if piece.area > thickness**2:
                x, y = _corners(piece).T
                yield Loft(np.stack([point(x, y, level) for level in (z, z - thickness)]))


def _flat_panel(corners: Array, normal: Array, hollow: Hollow, thickness: float) -> Loft:
    """A wall in the centreplane is centred on it, one inside the hull stands on the skin, and a pad on the transom."""
    behind = 0.0
    if np.abs(corners[:, 0] - hollow.x[0]).max() < TINY and corners[:, 2].max() < hollow.grid[0, :, 2].max() + TINY:
        behind = hollow.end_plate
    elif abs(normal[2]) < TINY and hollow.body.copies[0] == 1 and hollow.intrusion(corners.mean(axis=0))[0] < 0:
        behind = -thickness / 2 * (np.abs(corners[:, 1]).max() < TINY)
        depth, inward, _ = hollow.intrusion(corners)
        corners = corners + point(0.0, 0.0, np.maximum(depth, 0) * inward[:, 2])
    return Loft(np.stack([corners - depth * normal for depth in (behind, behind + thickness)]))


def _waterplane(hollow: Hollow, z: float) -> Any:
    import shapely

    x, level = np.unique(np.clip(hollow.x, *hollow.ends)), shapely.LineString([(-1e3, z), (1e3, z)])
    half = np.array([hollow.room(here).intersection(level).length / 2 for here in x])
    return shapely.Polygon(np.column_stack([np.append(x, x[::-1]), np.append(half, -half[::-1])])).buffer(0)


def _corners(polygon: Any) -> Array:
    corners: Array = np.array(polygon.simplify(2e-4).exterior.coords)[:-1]
    return corners
