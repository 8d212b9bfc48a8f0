"""Where the parts of a structure lie. A place measures itself for the mass model; CAD and drawings draw it.

Places on a body lie on the outside of its skin, on both sides, and repeat in every copy of the body.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, count, interpolate, point, ratio
from hullopt.gen.lines import Body, Zone


@dataclass(frozen=True, eq=False)
class Measure:
    amount: Array  # m² of a sheet, or m of anything else, in all
    centre: Array  # (n, 3)
    pieces: Array

    @cached_property
    def present(self) -> Flags:
        return self.amount > 0


@dataclass(frozen=True, eq=False)
class Place:
    @cached_property
    def measure(self) -> Measure:
        return self._measure()

    def _measure(self) -> Measure:
        raise NotImplementedError


def _total(amounts: Array, centres: Array, pieces: Array, body: Body | None = None) -> Measure:
    """Add up elements (n, ...) with their centres (n, ..., 3); NaN marks padding."""
    amounts = np.where(np.isnan(amounts), 0.0, amounts).reshape(len(amounts), -1)
    centres = np.where(np.isnan(centres), 0.0, centres).reshape(*amounts.shape, 3)
    amount = amounts.sum(axis=1)
    centre = ratio(np.einsum("nk,nkc->nc", amounts, centres), amount[:, None])
    if body is None:
        return Measure(amount, centre, pieces)
    centre[:, 1] += body.mean_offset
    return Measure(amount * body.copies, centre, pieces * body.copies)


def _middles(values: Array, axis: int) -> Array:
    moved = np.moveaxis(values, axis, 0)
    return np.moveaxis((moved[:-1] + moved[1:]) / 2, 0, axis)


def _length(vectors: Array) -> Array:
    length: Array = np.sqrt(np.einsum("...c,...c->...", vectors, vectors))
    return length


@dataclass(frozen=True, eq=False)
class Skin(Place):
    """Plating over a zone, or over the band between two shares of its girth."""

    body: Body
    zone: Zone
    start: Array | float = 0.0
    end: Array | float = 1.0

    def _measure(self) -> Measure:
        grid = point(self.body.x[:, :, None], *self.body.zone(self.zone))
        a, b, c, d = grid[:, :-1, :-1], grid[:, :-1, 1:], grid[:, 1:, 1:], grid[:, 1:, :-1]
        # Each strip between two lines counts by how much of its girth lies inside the band.
        girths = _middles(self.body.girths(self.zone), 1)
        start, end = (np.reshape(share, (-1, 1, 1)) * girths[..., -1:] for share in (self.start, self.end))
        inside = ratio(np.diff(np.clip(girths, start, end)), np.diff(girths))
        areas = _length(np.cross(c - a, d - b)) * inside
        return _total(areas, (a + b + c + d) / 4 * [1, 0, 1], np.ones(len(grid)), self.body)


@dataclass(frozen=True, eq=False)
class Walls(Place):
    """Plates that close the whole section at each x (n, K): bulkheads and transoms."""

    body: Body
    x: Array

    def _measure(self) -> Measure:
        y, z = self.body.section(self.x)
        strips = 2 * _middles(y, 2) * np.diff(z)
        return _total(strips, point(self.x[:, :, None], 0.0, _middles(z, 2)), count(self.x), self.body)


@dataclass(frozen=True, eq=False)
class LongWalls(Place):
    """Plates from end to end, between lines on the bottom and on the deck at signed shares (n, K) of their girths."""

    body: Body
    bottom: Array
    deck: Array

    def _measure(self) -> Measure:
        low, high = self.body.line("bottom", self.bottom), self.body.line("deck", self.deck)
        areas = _middles(_length(high - low), 2) * np.diff(self.body.x)[:, None]
        return _total(areas, _middles(low + high, 2) / 2, count(self.bottom), self.body)


@dataclass(frozen=True, eq=False)
class Ribs(Place):
    """Members across a zone at each x (n, K), as far as a share of its girth.

    Those on the bottom and deck cross the centreline in one piece; those on the sides come in pairs.
    """

    body: Body
    zone: Zone
    x: Array
    end: Array | float = 1.0

    def _measure(self) -> Measure:
        girths = self.body.girths(self.zone)
        steps = np.diff(np.minimum(girths, np.reshape(self.end, (-1, 1, 1)) * girths[..., -1:]))
        length = steps.sum(axis=2)
        height = ratio((steps * _middles(self.body.zone(self.zone)[1], 2)).sum(axis=2), length)
        here = interpolate(self.x, self.body.x, np.stack([length, height], axis=-1))
        pieces = count(self.x) * (2 if self.zone == "side" else 1)
        return _total(2 * here[..., 0], point(self.x, 0.0, here[..., 1]), pieces, self.body)


@dataclass(frozen=True, eq=False)
class Stringers(Place):
    """Members from end to end, at signed shares (n, K) of a zone's girth; a negative share is to starboard."""

    body: Body
    zone: Zone
    shares: Array

    def _measure(self) -> Measure:
        lines = self.body.line(self.zone, self.shares)
        return _total(_length(np.diff(lines, axis=2)), _middles(lines, 2), count(self.shares), self.body)


@dataclass(frozen=True, eq=False)
class Bars(Place):
    """Straight members between points (n, K, 3), padded with NaN.

    The web rises from that line towards `facing`; with no `facing` the section is centred on it, as a pillar is.
    With a `body`, the points are about its centreplane and repeat in every copy.
    """

    start: Array
    end: Array
    facing: Array | None = None  # broadcasts to (n, K, 3)
    body: Body | None = None

    def _measure(self) -> Measure:
        lengths = _length(self.end - self.start)
        return _total(lengths, (self.start + self.end) / 2, count(lengths), self.body)


@dataclass(frozen=True, eq=False)
class Panels(Place):
    """Flat four-cornered plates (n, K, 4, 3), padded with NaN. Corners run anticlockwise seen from outside."""

    corners: Array

    def _measure(self) -> Measure:
        a, b, c, d = np.moveaxis(self.corners, 2, 0)
        areas = _length(np.cross(c - a, d - b)) / 2
        return _total(areas, self.corners.mean(axis=2), count(areas))


@dataclass(frozen=True, eq=False)
class Seams(Place):
    """Welds and the like, which are weighed and listed but not drawn."""

    length: Array
    centre: Array

    def _measure(self) -> Measure:
        return Measure(self.length, self.centre, np.ones_like(self.length))


def first(value: Array | float) -> float:
    """Of the first design, which in CAD and drawings is the only one."""
    return float(np.ravel(value)[0])
