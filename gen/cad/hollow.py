"""The space inside one body's skin, which every part must keep within."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, ratio
from hullopt.gen.base.polygons import unit
from hullopt.gen.lines import Body, Zone

_LEAST_SQUARENESS = 0.25
_CRACK = 1e-4  # m: half the width of a gap between two strips that is taken as closed


@dataclass(frozen=True, eq=False)
class Hollow:
    """About the body's own centreplane. Thicknesses are in m, and 0 where there is no plate."""

    body: Body
    skin: dict[Zone, float]
    end_plate: float
    _rooms: dict[bytes, Any] = field(default_factory=dict)

    @cached_property
    def _kept(self) -> Flags:
        """Of stations at the same x, the one nearest amidships."""
        x = self.body.x[0]
        same, aft = np.diff(x) < 1e-5, x[1:] < x.mean()
        kept: Flags = ~(np.append(same & aft, False) | np.insert(same & ~aft, 0, False))
        return kept

    @cached_property
    def grid(self) -> Array:
        """The outside of the port half (S, P, 3)."""
        body = self.body
        grid: Array = np.stack(np.broadcast_arrays(body.x[0, :, None], body.y[0], body.z[0]), axis=-1)[self._kept]
        return grid

    @property
    def x(self) -> Array:
        return self.grid[:, 0, 0]

    @cached_property
    def breaks(self) -> set[int]:
        """Stations at which the surface is not smooth, the ends included."""
        body, last = self.body, len(self.grid) - 1
        given = body.x[0] if body.creases is None else body.x[0, list(body.breaks or ())]
        return {0, last, *(int(np.abs(self.x - x).argmin()) for x in given)}

    @cached_property
    def normals(self) -> Array:
        """Inward, of each facet (S - 1, P - 1, 3); zero for one of no area."""
        grid = self.grid
        return unit(np.cross(grid[1:, 1:] - grid[:-1, :-1], grid[:-1, 1:] - grid[1:, :-1]).round(10))

    @cached_property
    def squareness(self) -> Array:
        """A plate's thickness over its width in a cross section, which cuts it aslant."""
        return np.maximum(np.sqrt(np.maximum(1 - self.normals[..., 0] ** 2, 0)), _LEAST_SQUARENESS)

    @cached_property
    def thickness(self) -> Array:
        """Of each facet of a section (P - 1,)."""
        body = self.body
        counts = body.bilge, body.sheer - body.bilge, body.y.shape[2] - 1 - body.sheer
        return np.repeat([self.skin["bottom"], self.skin["side"], self.skin["deck"]], counts)

    @property
    def ends(self) -> tuple[float, float]:
        """x of the inner faces of the end plates."""
        aft, fore = self.end_plate * (self.grid[[0, -1], :, 1].max(axis=1) > 0)
        return float(self.x[0] + aft), float(self.x[-1] - fore)

    def band(self, zone: Zone, start: float = 0.0, end: float = 1.0) -> Array:
        """Fractional indices of a section's points between two shares of a zone's girth."""
        body = self.body
        first, step = {"bottom": (0, 1), "side": (body.bilge, 1), "deck": (body.y.shape[2] - 1, -1)}[zone]
        girths = np.trapezoid(body.girths(zone)[0], body.x[0], axis=0)
        points = np.arange(len(girths))
        low, high = np.interp(np.array([start, end]) * girths[-1], girths, points)
        indices: Array = first + step * np.array([low, *points[(points > low + 0.02) & (points < high - 0.02)], high])
        return indices

    def interval(self, x: Array | float) -> Any:
        return np.clip(np.searchsorted(self.x, x) - 1, 0, len(self.x) - 2)

    def section(self, x: Array | float) -> Array:
        """y and z (..., P, 2) of the port half."""
        at = self.interval(x)
        share = np.clip((x - self.x[at]) / (self.x[at + 1] - self.x[at]), 0, 1)[..., None, None]
        section: Array = self.grid[at, :, 1:] * (1 - share) + self.grid[at + 1, :, 1:] * share
        return section

    def room(self, x: float, width: float = 0.0) -> Any:
        """The polygon in y and z that a flat part of this width can fill; it may be empty."""
        aft, fore = (
            self.inset(self.section(face), self.thickness / self.squareness[self.interval(face)])
            for face in (x - width / 2, x + width / 2)
        )
        return aft if aft is fore else largest(aft.intersection(fore))

    def inset(self, section: Array, depths: Array) -> Any:
        """The whole section, less a strip of the given depth along each facet."""
        import shapely

        key = np.append(section, depths).round(9).tobytes()
        if key not in self._rooms:
            ring = np.concatenate([section, section[-2::-1] * [-1, 1]])
            facets = shapely.linestrings(np.stack([ring[:-1], ring[1:]], axis=1))
            depths = np.append(depths, depths[::-1])
            # Round ends close the gaps between strips, but must not swell a thinner neighbour.
            thinnest = np.min([depths, np.roll(depths, 1), np.roll(depths, -1)], axis=0)
            square = shapely.buffer(facets[depths > thinnest], depths[depths > thinnest], cap_style="flat")
            strips = np.append(square, shapely.buffer(facets, thinnest, quad_segs=2))
            room = shapely.Polygon(ring).buffer(0).difference(shapely.union_all(strips))
            room = room.buffer(-_CRACK, join_style="mitre").buffer(_CRACK, join_style="mitre")
            self._rooms[key] = largest(room).simplify(2e-5)
        return self._rooms[key]

    def intrusion(self, points: Array) -> tuple[Array, Array, Flags]:
        """For points (..., 3): how far each is into the skin or beyond, the way back in, and whether it is outside."""
        x, y, z = np.moveaxis(points.reshape(-1, 3), 1, 0)
        section, at, rows = self.section(x), self.interval(x), np.arange(len(x))
        sides, reach = np.diff(section, axis=1), np.column_stack([np.abs(y), z])[:, None] - section[:, :-1]
        share = np.clip(ratio((reach * sides).sum(axis=2), (sides**2).sum(axis=2)), 0, 1)
        distance = np.linalg.norm(reach - share[..., None] * sides, axis=2) * self.squareness[at]
        distance[~self.normals[at].any(axis=2)] = 1e3
        spans = np.diff(section[..., 1] > z[:, None], axis=1)
        outside = (spans & (ratio(reach[..., 1], sides[..., 1]) * sides[..., 0] > reach[..., 0])).sum(axis=1) % 2 == 0
        facet = np.where(outside, distance.argmin(axis=1), (distance - self.thickness).argmin(axis=1))
        depth = self.thickness[facet] + np.where(outside, 1, -1) * distance[rows, facet]
        inward = self.normals[at, facet] * np.column_stack([0 * y + 1, np.sign(y), 0 * y + 1])
        for end, way in zip(self.ends, (1.0, -1.0), strict=True):
            deeper = way * (end - x) > depth
            depth[deeper], inward[deeper] = way * (end - x[deeper]), (way, 0, 0)
        shape = points.shape[:-1]
        return depth.reshape(shape), inward.reshape(points.shape), outside.reshape(shape)


def largest(region: Any) -> Any:
    """The greatest polygon of a region, which may be empty."""
    import shapely

    return max(shapely.get_parts(region), key=lambda part: part.area, default=shapely.Polygon())


def drawn_in(points: Array, room: Any) -> Array:
    """The point of a room nearest to each point (K, 2); those on the centreline stay on it."""
    import shapely

    nearest: Array = shapely.get_coordinates(shapely.shortest_line(room, shapely.points(points)))[::2]
    nearest[:, 0] = np.abs(nearest[:, 0]) * np.sign(points[:, 0].round(9))
    return nearest


def at_indices(points: Array, indices: Array) -> Array:
    """Points (..., P, C) at fractional indices (K,)."""
    low = np.minimum(indices.astype(int), points.shape[-2] - 2)
    share = (indices - low)[:, None]
    found: Array = points[..., low, :] * (1 - share) + points[..., low + 1, :] * share
    return found
