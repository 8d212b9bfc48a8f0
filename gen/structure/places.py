"""Where the parts of a structure lie. A place measures itself for the mass model; CAD and drawings draw it.

Places on a body lie on the outside of its skin, on both sides, and repeat in every copy of the body.
"""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array, Flags, count, interpolate, point, ratio
from hullopt.gen.lines import Body, Zone

_SLIVER = 1e-4  # of a place: less than this left beside a hole is nothing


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
    holes: tuple[Hole, ...] = field(default=(), kw_only=True)  # all of it inside these, above any sole, is cut away
    around: tuple[Hole, ...] = field(default=(), kw_only=True)  # those that it lines or frames

    @cached_property
    def uncut(self) -> Measure:
        return self._measure()

    @cached_property
    def measure(self) -> Measure:
        whole = self.uncut
        if not self.holes:
            return whole
        amount, moment = whole.amount, whole.amount[:, None] * whole.centre
        for hole in self.holes:
            lost = _total(*self._inside(hole), whole.pieces)
            amount, moment = amount - lost.amount, moment - lost.amount[:, None] * lost.centre
        left = amount > _SLIVER * whole.amount
        return Measure(amount * left, ratio(moment, (amount * left)[:, None]), whole.pieces * left)

    def _measure(self) -> Measure:
        raise NotImplementedError

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        """Amounts (n, ...) and their centres (n, ..., 3) in a hole, in all copies of the body."""
        raise NotImplementedError


def _in_copies(points: Array, body: Body | None) -> Array:
    """Points (n, ..., 3) about a body's centreplane, in the craft's axes: (n, copies, K, 3)."""
    points = points.reshape(len(points), 1, math.prod(points.shape[1:-1]), 3)
    return points if body is None else points + point(0.0, body.offsets, 0.0)[:, :, None]


def shares_inside(start: Array, end: Array, hole: Hole) -> tuple[Array, Array]:
    """The shares of the way along lines (n, copies, K, 3) at which each enters a hole and leaves it; equal if never."""
    (x, y), floor = hole.inside, hole.sole if hole.kind == "recess" else None
    low = point(x[:, 0], y[:, 0], -np.inf if floor is None else floor)[:, None, None]
    high, step = point(x[:, 1], y[:, 1], np.inf)[:, None, None], end - start
    one, other = ((bound - start) / np.where(step == 0, 1e-30, step) for bound in (low, high))
    enters = np.clip(np.minimum(one, other).max(axis=-1), 0, 1)
    return enters, np.clip(np.maximum(one, other).min(axis=-1), enters, 1)


def _lines_inside(start: Array, end: Array, hole: Hole, body: Body | None) -> tuple[Array, Array]:
    start, end = _in_copies(start, body), _in_copies(end, body)
    enters, leaves = shares_inside(start, end, hole)
    return (leaves - enters) * _length(end - start), start + (end - start) * ((enters + leaves) / 2)[..., None]


def _chords_inside(body: Body, x: Array, hole: Hole) -> tuple[Array, Array]:
    """The width (n, copies, K) that a hole takes of the body's deck at each x (n, K), and its middle."""
    half = interpolate(x, body.x, body.y[:, :, body.sheer])[:, None]
    top, centre = interpolate(x, body.x, body.z[:, :, body.sheer])[:, None], body.offsets[:, :, None]
    low, high = (np.clip(hole.y[:, side, None, None], centre - half, centre + half) for side in (0, 1))
    return high - low, point(x[:, None], (low + high) / 2, top)


def _total(amounts: Array, centres: Array, pieces: Array, body: Body | None = None) -> Measure:
    """Add up elements (n, ...) with their centres (n, ..., 3); NaN marks padding."""
    amounts = np.where(np.isnan(amounts), 0.0, amounts).reshape(len(amounts), math.prod(amounts.shape[1:]))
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

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        """Of a deck: as much of its area as the hole takes of its plan."""
        body = self.body
        x = np.clip(body.x, hole.x[:, :1], hole.x[:, 1:])
        widths, centres = _chords_inside(body, x, hole)
        plan = 2 * body.copies * np.trapezoid(body.y[:, :, body.sheer], body.x)
        areas = _middles(widths, 2) * np.diff(x)[:, None]
        return areas * ratio(self.uncut.amount, plan)[:, None, None], _middles(centres, 2)


@dataclass(frozen=True, eq=False)
class Walls(Place):
    """Plates that close the whole section at each x (n, K): bulkheads and transoms."""

    body: Body
    x: Array

    def _measure(self) -> Measure:
        y, z = self.body.section(self.x)
        strips = 2 * _middles(y, 2) * np.diff(z)
        return _total(strips, point(self.x[:, :, None], 0.0, _middles(z, 2)), count(self.x), self.body)

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        assert hole.sole is not None
        widths, centres = _chords_inside(self.body, np.where(hole.spans(self.x), self.x, np.nan), hole)
        depths = centres[..., 2] - hole.sole[:, None, None]
        return widths * depths, centres - point(0.0, 0.0, depths / 2)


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

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        assert hole.sole is not None
        top = self.body.line("deck", self.deck)
        lengths, centres = _lines_inside(top[:, :, :-1], top[:, :, 1:], hole, self.body)
        depths = centres[..., 2] - hole.sole[:, None, None]
        return lengths * depths, centres - point(0.0, 0.0, depths / 2)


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

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        """Of deck beams."""
        body, x = self.body, np.where(hole.spans(self.x), self.x, np.nan)
        widths, centres = _chords_inside(body, x, hole)
        girth, half = (interpolate(x, body.x, each) for each in (body.girths("deck")[..., -1], body.y[..., body.sheer]))
        return widths * ratio(girth, half)[:, None], centres


@dataclass(frozen=True, eq=False)
class Stringers(Place):
    """Members from end to end, at signed shares (n, K) of a zone's girth; a negative share is to starboard."""

    body: Body
    zone: Zone
    shares: Array

    def _measure(self) -> Measure:
        lines = self.body.line(self.zone, self.shares)
        return _total(_length(np.diff(lines, axis=2)), _middles(lines, 2), count(self.shares), self.body)

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        lines = self.body.line(self.zone, self.shares)
        return _lines_inside(lines[:, :, :-1], lines[:, :, 1:], hole, self.body)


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

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        return _lines_inside(self.start, self.end, hole, self.body)


@dataclass(frozen=True, eq=False)
class JoinedBars(Bars):
    """Bars laid end to end, which make up a few `timbers`."""

    timbers: Array | float = 1.0

    def _measure(self) -> Measure:
        whole = super()._measure()
        return replace(whole, pieces=np.minimum(whole.pieces, self.timbers))


@dataclass(frozen=True, eq=False)
class Posts(Bars):
    """The first `under_carlings` of them reach the deck. The rest stand on girders, and prop a sole."""

    under_carlings: int = 0


@dataclass(frozen=True, eq=False)
class Panels(Place):
    """Flat four-cornered plates (n, K, 4, 3), padded with NaN. Corners run anticlockwise seen from outside."""

    corners: Array

    def _measure(self) -> Measure:
        a, b, c, d = np.moveaxis(self.corners, 2, 0)
        areas = _length(np.cross(c - a, d - b)) / 2
        return _total(areas, self.corners.mean(axis=2), count(areas))

    def _inside(self, hole: Hole) -> tuple[Array, Array]:
        """Of level rectangles that lie square to the hull."""
        low, high = self.corners.min(axis=2), self.corners.max(axis=2)
        first, last = (point(hole.x[:, end], hole.y[:, end], z)[:, None] for end, z in ((0, -np.inf), (1, np.inf)))
        low, high = np.clip(low, first, last), np.clip(high, first, last)
        return (high - low)[..., :2].prod(axis=2), (low + high) / 2

    @property
    def lengthwise_edges(self) -> Array:
        """m of each panel's first edge and the one opposite, in all."""
        a, b, c, d = np.moveaxis(self.corners, 2, 0)
        length: Array = np.nansum(_length(b - a) + _length(c - d), axis=1)
        return length


@dataclass(frozen=True, eq=False)
class Flooring(Panels):
    """Panels laid edge to edge, which are one floor."""

    def _measure(self) -> Measure:
        whole = super()._measure()
        return replace(whole, pieces=np.minimum(whole.pieces, 1.0))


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
