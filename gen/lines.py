"""The lines of a craft: closed bodies lofted through plane stations, and the deck that people stand on.

Hydrostatics, structure and CAD all start from these.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices, count, interpolate, point, ratio
from hullopt.gen.base.polygons import TINY, vector_area
from hullopt.gen.hydro import Mesh

Zone = Literal["bottom", "side", "deck"]


@dataclass(frozen=True, eq=False)
class Body:
    """A closed body, symmetric about its own centreplane, in one or more identical copies.

    Each station is a half section on the port side. It runs from the keel (point 0, y = 0) past the points
    `bilge` and `sheer` to the middle of the deck (the last point, y = 0). A sharp end is a station of no area.
    """

    name: str
    x: Array  # (n, S), ascending
    y: Array  # (n, S, P), from the body's own centreplane
    z: Array  # (n, S, P)
    bilge: int
    sheer: int
    offsets: Array  # (n, copies): y of each copy's centreplane, padded with NaN
    # Where the true surface has a crease, by point and by station; between creases it is smooth.
    # None means that every facet is truly flat.
    creases: tuple[int, ...] | None = None
    breaks: tuple[int, ...] | None = None
    solidity: Array | float = 1.0  # share of the volume that keeps water out, as in a bundle of poles
    surface: Array | None = None  # (n, T, 3, 3): the designer's own triangles, floated in place of the loft

    @cached_property
    def copies(self) -> Array:
        return count(self.offsets)

    @cached_property
    def mean_offset(self) -> Array:
        mean: Array = np.nansum(self.offsets, axis=1) / self.copies
        return mean

    def zone(self, zone: Zone) -> tuple[Array, Array]:
        """y and z (n, S, points) of a zone: bottom and deck from the centreline out, side from the bilge up."""
        span = {
            "bottom": slice(0, self.bilge + 1),
            "side": slice(self.bilge, self.sheer + 1),
            "deck": slice(None, self.sheer - 1, -1),
        }[zone]
        return self.y[:, :, span], self.z[:, :, span]

    def girths(self, zone: Zone) -> Array:
        """Distance (n, S, points) along one side's zone to each of its points."""
        return self._girths[zone]

    @cached_property
    def _girths(self) -> dict[Zone, Array]:
        def along(y: Array, z: Array) -> Array:
            steps = np.hypot(np.diff(y), np.diff(z))
            return np.concatenate([np.zeros_like(y[..., :1]), np.cumsum(steps, axis=-1)], axis=-1)

        zones: tuple[Zone, ...] = ("bottom", "side", "deck")
        return {zone: along(*self.zone(zone)) for zone in zones}

    def girth(self, zone: Zone) -> Array:
        """The greatest girth (n,) of a zone on one side."""
        girth: Array = self.girths(zone)[..., -1].max(axis=1)
        return girth

    def line(self, zone: Zone, share: Array) -> Array:
        """Points (n, K, S, 3) of the lines at shares (n, K) of a zone's girth; a negative share is to starboard."""
        girths, (y, z) = self.girths(zone)[:, None], self.zone(zone)
        target = np.abs(share)[:, :, None, None] * girths[..., -1:]
        covered = np.clip(ratio(target - girths[..., :-1], np.diff(girths)), 0, 1)
        out = y[:, None, :, 0] + (covered * np.diff(y)[:, None]).sum(axis=-1)
        up = z[:, None, :, 0] + (covered * np.diff(z)[:, None]).sum(axis=-1)
        missing = share[:, :, None] * 0
        return point(self.x[:, None] + missing, np.copysign(out, share[:, :, None]) + missing, up + missing)

    def section(self, x: Array) -> tuple[Array, Array]:
        """y and z (n, K, P) of the half sections at x (n, K)."""
        return interpolate(x, self.x, self.y), interpolate(x, self.x, self.z)

    @cached_property
    def triangles(self) -> Array:
        """The closed surface (n, T, 3, 3) of one copy about y = 0, wound outward."""
        if self.surface is not None:
            return self.surface
        points = point(self.x[:, :, None], self.y, self.z).reshape(len(self.x), -1, 3)
        port = np.take(points, _half_loft(*self.y.shape[1:]), axis=1)
        return np.concatenate([port, port[:, :, ::-1] * [1, -1, 1]], axis=1)

    @cached_property
    def mesh(self) -> Mesh:
        """Every copy in its place."""
        return Mesh.join(
            [
                Mesh.of(self.triangles + point(0.0, np.nan_to_num(offset), 0.0)[:, None, None]).weighted(
                    ~np.isnan(offset) * np.asarray(self.solidity, float)
                )
                for offset in self.offsets.T
            ]
        )


def _half_loft(stations: int, points: int) -> Indices:
    """Corner indices of the triangles of the port half, ends included."""
    grid = np.arange(stations * points).reshape(stations, points)
    a, b, c, d = grid[:-1, :-1].ravel(), grid[:-1, 1:].ravel(), grid[1:, 1:].ravel(), grid[1:, :-1].ravel()
    aft, fore = grid[0], grid[-1]
    fan = np.zeros(points - 2, int)
    corners = [(a, b, c), (a, c, d), (fan + aft[0], aft[2:], aft[1:-1]), (fan + fore[0], fore[1:-1], fore[2:])]
    return np.concatenate([np.column_stack(triangle) for triangle in corners])


@dataclass(frozen=True, eq=False)
class Deck:
    """The port deck edge, or an open boat's gunwale, at stations (n, S)."""

    x: Array
    half_breadth: Array
    z: Array

    @classmethod
    def of(cls, body: Body) -> "Deck":
        return cls(body.x, body.y[:, :, body.sheer], body.z[:, :, body.sheer])

    @cached_property
    def area(self) -> Array:
        return np.asarray(2 * np.trapezoid(self.half_breadth, self.x))

    @cached_property
    def middle(self) -> Array:
        """x of the centre of the deck's area."""
        x, b = self.x, self.half_breadth
        moments = np.diff(x) * (b[:, :-1] * (2 * x[:, :-1] + x[:, 1:]) + b[:, 1:] * (x[:, :-1] + 2 * x[:, 1:])) / 3
        return ratio(moments.sum(axis=1), self.area)

    @cached_property
    def perimeter(self) -> Array:
        sides = np.hypot(np.diff(self.x), np.diff(self.half_breadth)).sum(axis=1)
        perimeter: Array = 2 * (sides + self.half_breadth[:, 0] + self.half_breadth[:, -1])
        return perimeter

    @cached_property
    def edge(self) -> Array:
        """Points (n, 2 S, 3) of both edges."""
        return np.concatenate([point(self.x, side * self.half_breadth, self.z) for side in (1, -1)], axis=1)

    def z_at(self, x: Array) -> Array:
        return interpolate(x[:, None], self.x, self.z)[:, 0]

    def half_breadth_at(self, x: Array) -> Array:
        return interpolate(x[:, None], self.x, self.half_breadth)[:, 0]


@dataclass(frozen=True, eq=False)
class Misfit:
    """Values that cannot be built together. The designs marked `where` fail, and name the key to change."""

    key: str
    cause: str
    where: Flags


@dataclass(frozen=True, eq=False)
class Hull:
    """All the buoyant bodies of a craft; the first is the one that is framed and subdivided."""

    bodies: tuple[Body, ...]
    deck: Deck
    length: Array
    breadth: Array
    depth: Array
    sole: Array | None = None  # height of the floor of an open boat; None when the hull is decked
    misfits: tuple[Misfit, ...] = ()

    @property
    def main(self) -> Body:
        return self.bodies[0]

    @cached_property
    def mesh(self) -> Mesh:
        return Mesh.join([body.mesh for body in self.bodies])

    def deck_height(self, x: Array, y: Array) -> Array:
        """z of the deck at points (n, K), with its camber taken as a parabola."""
        deck, body = self.deck, self.main
        edge, half = interpolate(x, deck.x, deck.z), interpolate(x, deck.x, deck.half_breadth)
        camber = np.maximum(interpolate(x, body.x, body.z[:, :, -1]) - edge, 0)
        height: Array = edge + camber * np.maximum(1 - ratio(y, half) ** 2, 0)
        return height

    @cached_property
    def profile(self) -> Array:
        """Outline (n, points, 2) in x and z, seen from the side: along the keel and back along the top."""
        keel = np.stack([self.main.x, self.main.z.min(axis=2)], axis=-1)
        crown = interpolate(self.deck.x, self.main.x, self.main.z.max(axis=2))
        top = np.stack([self.deck.x, np.maximum(self.deck.z, crown)], axis=-1)
        return np.concatenate([keel, top[:, ::-1]], axis=1)


def half_breadth_at(body: Body, x: Array, z: Array) -> Array:
    """Of the sections at x (n, K), at heights z (n, K); zero below the keel."""
    ys, zs = (values[..., : body.sheer + 1] for values in body.section(x))
    above = z[..., None] - zs[..., :-1]
    covered = np.where(np.diff(zs) <= 0, above > 0, np.clip(ratio(above, np.diff(zs)), 0, 1))
    half: Array = (covered * np.diff(ys)).sum(axis=-1)
    return half


def stations(body: Body) -> Array:
    """The port half (S, P, 3)."""
    return np.stack(np.broadcast_arrays(body.x[0, :, None], body.y[0], body.z[0]), axis=-1)


def facets(body: Body) -> Array:
    """One copy's triangles, without those of no area or those that lie back to back on the centreplane."""
    if body.surface is not None:
        triangles = body.surface[0]
    else:
        grid = stations(body)
        a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
        corners = [(a, b, c), (a, c, d)]
        for end in (grid[0, ::-1], grid[-1]):
            middle = np.broadcast_to((end[0] + end[-1]) / 2, end[1:].shape)
            corners.append((middle, end[:-1], end[1:]))
        port = np.concatenate([np.stack(triangle, axis=-2).reshape(-1, 3, 3) for triangle in corners]).round(7)
        port = port[port[:, :, 1].max(axis=1) > TINY]
        triangles = np.concatenate([port, port[:, ::-1] * [1, -1, 1]])
    kept: Array = triangles[np.linalg.norm(vector_area(triangles), axis=1) > TINY**2]
    return kept
