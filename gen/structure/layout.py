"""Where bulkheads, frames, girders and pillars stand in one body, whatever they are made of."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import (
    Array,
    Flags,
    count,
    fenced,
    first_reached,
    greatest,
    interpolate,
    packed,
    point,
    ratio,
    spread,
    subdivide,
    widest_gap,
)
from hullopt.gen.lines import Body, Misfit, Zone
from hullopt.gen.spec.structure import StructureSpec

DEFAULT_SPACING = 0.5
_LEAST_CHINE = np.radians(30)  # of turn, for an edge to act as a stiffener (PRS Houseboats 2021, 2.4.2)
_JUST_INSIDE = 1e-3  # of a zone's girth
_LEAST_GAP = 0.2  # m between bulkheads or girders, for a welder's arm


def share_out(start: Array, placed: Array, end: Array, total: Array) -> Array:
    """`total` positions: those already placed, first come first served, then the rest so as to even the gaps."""
    placed = np.where(np.cumsum(~np.isnan(placed), axis=1) <= total[:, None], placed, np.nan)
    edges = fenced(start, placed, end)
    gaps = np.nan_to_num(np.diff(edges, axis=1))
    extra, left = np.zeros_like(gaps), total - count(placed)
    for turn in range(int(left.max(initial=0))):
        extra[np.arange(len(gaps)), (gaps / (extra + 1)).round(9).argmax(axis=1)] += turn < left
    return packed(np.column_stack([placed, spread(edges[:, :-1], edges[:, 1:], extra).reshape(len(gaps), -1)]))


def built_pitch(edges: Array, spacing: Array) -> Array:
    """The widest gap that is left when each stretch between edges (n, E) is divided evenly, to at most `spacing`."""
    gaps = np.diff(edges, axis=1)
    return greatest(ratio(gaps, np.ceil(gaps / spacing[:, None] - 1e-9)))


@dataclass(frozen=True, eq=False)
class Layout:
    body: Body
    spec: StructureSpec
    placed: Array  # (n, K): x of the bulkheads that the books place, most needed first

    @property
    def transverse(self) -> bool:
        return self.spec.framing == "transverse"

    @cached_property
    def spacing(self) -> Array:
        return np.full(len(self.body.x), DEFAULT_SPACING) if self.spec.spacing is None else self.spec.spacing

    @property
    def frame_spacing(self) -> Array:
        """Greatest distance between frames, or between web frames."""
        return self.spacing if self.transverse else self.spec.web_spacing

    @cached_property
    def half_breadth(self) -> Array:
        half: Array = self.body.y.max(axis=(1, 2))
        return half

    @cached_property
    def foot(self) -> Array:
        foot: Array = self.body.z.min(axis=(1, 2))
        return foot

    @cached_property
    def height(self) -> Array:
        """Greatest height of any section, from its keel to its highest point."""
        height: Array = (self.body.z.max(axis=2) - self.body.z[:, :, 0]).max(axis=1)
        return height

    @cached_property
    def bulkheads(self) -> Array:
        if self.spec.bulkheads_at is not None:
            return self._given(self.spec.bulkheads_at)
        return share_out(self.body.x[:, 0], self.placed, self.body.x[:, -1], self.spec.bulkheads)

    @cached_property
    def walls(self) -> Array:
        """x of both ends and every bulkhead."""
        return fenced(self.body.x[:, 0], self.bulkheads, self.body.x[:, -1])

    @cached_property
    def long_bulkheads(self) -> Array:
        return spread(-self.half_breadth, self.half_breadth, self.spec.longitudinal_bulkheads)

    @cached_property
    def girders(self) -> Array:
        if self.spec.girders_at is not None:
            return self._given(self.spec.girders_at)
        total = self.spec.girders + self.spec.longitudinal_bulkheads
        lines = share_out(-self.half_breadth, self.long_bulkheads, self.half_breadth, total)
        is_bulkhead = (lines[:, :, None] == self.long_bulkheads[:, None]).any(axis=2)
        return packed(np.where(is_bulkhead, np.nan, lines))

    def _given(self, positions: tuple[Array, ...]) -> Array:
        return packed(np.column_stack([np.empty((len(self.body.x), 0)), *positions]))

    @cached_property
    def run(self) -> Array:
        """Distance (n, S) along the bottom to each station, so that a rake gets its share of frames."""
        slope = np.abs(np.diff(self.body.z[:, :, 0]))
        return np.column_stack([self.body.x[:, 0] * 0, np.cumsum(np.hypot(np.diff(self.body.x), slope), axis=1)])

    @cached_property
    def wall_run(self) -> Array:
        return interpolate(self.walls, self.body.x, self.run)

    @cached_property
    def _bays(self) -> tuple[Array, Array]:
        """For each compartment: its run, and how many frame spaces it has."""
        runs = np.nan_to_num(np.diff(self.wall_run, axis=1))
        return runs, np.ceil(runs / self.frame_spacing[:, None] - 1e-9)

    @cached_property
    def frames(self) -> Array:
        return interpolate(subdivide(self.wall_run, self.frame_spacing), self.run, self.body.x)

    @cached_property
    def frame_pitch(self) -> Array:
        """The widest distance between frames, as built."""
        return built_pitch(self.wall_run, self.frame_spacing)

    @cached_property
    def pillars(self) -> Array:
        """x (n, K) of each row of pillars. They stand on frames, as evenly as the frames allow."""
        runs, spaces = self._bays  # (n, compartments)
        pitch = ratio(runs, spaces)
        spaces_per_pillar = np.maximum(np.floor(ratio(self.spec.pillar_spacing[:, None], pitch) + 1e-9), 1)
        rows = np.maximum(np.ceil(spaces / spaces_per_pillar) - 1, 0)
        frame_numbers = np.floor(spread(0 * spaces, spaces, rows) + 0.5)  # (n, compartments, rows), from the aft wall
        along = self.wall_run[:, :-1, None] + frame_numbers * pitch[:, :, None]
        return interpolate(packed(along.reshape(len(runs), -1)), self.run, self.body.x)

    def on_girders(self, zone: Zone, x: Array) -> Array:
        """Points (n, K × girders, 3) of the bottom's or the deck's girders at each x (n, K)."""
        lines = self.body.line(zone, self.shares(zone, self.girders)).swapaxes(1, 2)
        points = interpolate(x, self.body.x, lines)
        return points.reshape(len(points), points.shape[1] * points.shape[2], 3)

    def single_span(self, zone: Zone) -> Flags:
        """Whether a member across the bottom or the deck has no support between the sides."""
        return np.equal(count(self.girders) + count(self.long_bulkheads), 0)

    @property
    def pillared(self) -> Flags:
        """Whether every frame is propped inside the hull, by pillars or by a longitudinal bulkhead."""
        by_pillars = (count(self.pillars) == count(self.frames)) | (count(self.girders) == 0)
        pillared: Flags = by_pillars & (count(self.girders) + count(self.long_bulkheads) > 0)
        return pillared

    def shares(self, zone: Zone, y: Array) -> Array:
        """Signed shares of the bottom's or deck's girth at offsets y (n, K), where the body is widest."""
        widest = np.arange(len(y)), self.body.girths("bottom")[..., -1].argmax(axis=1)
        girths = self.body.girths(zone)[widest]
        along = interpolate(np.abs(y), self.body.zone(zone)[0][widest], girths)
        return np.copysign(ratio(along, girths[:, -1:]), y)

    def supports(self, zone: Zone) -> Array:
        """Signed distance along the girth to each side, girder and longitudinal bulkhead."""
        one = np.ones(len(self.body.x))
        inner = self.shares(zone, np.column_stack([self.girders, self.long_bulkheads]))
        return fenced(-one, inner, one) * self.body.girth(zone)[:, None]

    def span(self, zone: Zone) -> Array:
        """Of a member across a zone."""
        return self._spans[zone]

    @cached_property
    def _spans(self) -> dict[Zone, Array]:
        bottom, deck = widest_gap(self.supports("bottom")), widest_gap(self.supports("deck"))
        return {"bottom": bottom, "deck": deck, "side": self.body.girth("side")}

    @cached_property
    def soft_edges(self) -> tuple[Flags, Flags]:
        """Whether the bilge, and the sheer, turn too little to hold the plating, where the body is widest."""
        body = self.body
        widest = np.arange(len(body.x)), body.y.max(axis=2).argmax(axis=1)
        outline = body.y[widest] + 1j * body.z[widest]

        def soft(corner: int) -> Flags:
            legs = outline[:, corner::-1] - outline[:, [corner]], outline[:, corner:] - outline[:, [corner]]
            back, on = (leg[widest[0], (np.abs(leg) > 1e-9).argmax(axis=1)] for leg in legs)
            flat: Flags = np.abs(np.angle(on * back.conj())) >= np.pi - _LEAST_CHINE - 1e-9
            return flat

        return soft(body.bilge), soft(body.sheer)

    def panel_span(self, zone: Zone) -> Array:
        """Of plating between frames. Over a soft edge it runs on into the next zone."""
        bilge, sheer = self.soft_edges
        if zone == "side":
            return self.span("side") + bilge * self.span("bottom") + sheer * self.span("deck")
        return self.span(zone) + (bilge if zone == "bottom" else sheer) * self.span("side")

    def longitudinals(self, zone: Zone) -> Array:
        """Signed shares of the girth. One stands at each soft edge."""
        girth = self.body.girth(zone)[:, None]
        if zone != "side":
            return ratio(subdivide(self.supports(zone), self.spacing), girth)
        port = ratio(subdivide(girth * [0, 1], self.spacing), girth)
        at_edges = np.where(np.column_stack(self.soft_edges), [_JUST_INSIDE, 1 - _JUST_INSIDE], np.nan)
        port = packed(np.column_stack([port, at_edges]))
        return np.column_stack([port, -port])

    def longitudinal_pitch(self, zone: Zone) -> Array:
        """The widest distance between longitudinals, as built."""
        edges = self.body.girth(zone)[:, None] * [0, 1] if zone == "side" else self.supports(zone)
        return built_pitch(edges, self.spacing)

    def uprights(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Feet and heads (n, K × J, 3) of vertical lines at each x (n, K) and y (n, J); NaN outside the body."""
        if x.size == 0 or y.size == 0:
            return np.empty((len(x), 0, 3)), np.empty((len(x), 0, 3))
        ys, zs = self.body.section(x)
        feet, heads = first_reached(np.abs(y), ys, zs), first_reached(np.abs(y), ys[..., ::-1], zs[..., ::-1])
        x, y = x[:, :, None] + feet * 0, y[:, None, :] + feet * 0
        return point(x, y, feet).reshape(len(x), -1, 3), point(x, y, heads).reshape(len(x), -1, 3)

    @property
    def misfits(self) -> tuple[Misfit, ...]:
        x, half = self.body.x, self.half_breadth
        lines = fenced(-half, np.column_stack([self.girders, self.long_bulkheads]), half)
        outside = ((self.bulkheads < x[:, :1]) | (self.bulkheads > x[:, -1:])).any(axis=1)
        crowded = (np.diff(self.walls, axis=1) < _LEAST_GAP).any(axis=1)
        astray = np.asarray(outside | crowded)
        beside = (np.abs(self.girders) > half[:, None]).any(axis=1) | (np.diff(lines, axis=1) < _LEAST_GAP).any(axis=1)
        return (
            Misfit("structure.bulkheads", f"lie outside the hull, or under {_LEAST_GAP} m apart", astray),
            Misfit("structure.girders", f"lie outside the hull, or under {_LEAST_GAP} m apart", np.asarray(beside)),
        )
