"""A skin on stiffeners, girders and pillars: the way that metal and laminate hulls are built."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import (
    Array,
    count,
    fenced,
    greatest,
    interpolate,
    point,
    ratio,
    subdivide,
    widest_gap,
)
from hullopt.gen.lines import Zone
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.structure.layout import Layout, built_pitch
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.places import Bars, LongWalls, Place, Ribs, Skin, Stringers, Walls
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Sheet, Size

KEEL_WIDTH = 0.1  # of the breadth
BRACKETS = 0.08  # of a member's own mass, for its end brackets, lugs and collars

_ZONES: tuple[Zone, ...] = ("bottom", "side", "deck")
_STIFFENERS = {"bottom": "floor", "side": "frame", "deck": "beam"}
_WEBS = {"bottom": "web_floor", "side": "web_frame", "deck": "web_beam"}


@dataclass(frozen=True, eq=False)
class Stock:
    plates: Sheet
    stiffeners: Section
    pillars: Section


@dataclass(frozen=True, eq=False)
class Framing:
    """Makes the parts of one body, each at the lightest size in stock."""

    layout: Layout
    material: Material
    stock: Stock

    def parts(self) -> list[Part[Size]]:
        members = self._transverse() if self.layout.transverse else self._longitudinal()
        return [*self._shell(), *members, *self._girders(), *self._walls(), *self._long_walls()]

    def _common(self, key: str, place: Place, stock: Size) -> dict[str, Any]:
        lightest = stock.take(np.zeros(len(self.layout.foot), np.intp))
        return {"key": key, "material": self.material, "place": place, "size": lightest, "stock": stock}

    def _levels(self, region: str) -> tuple[Array, Array]:
        """z of a region's lowest edge, and of the deck edge above it, where the two are furthest apart."""
        body, foot = self.layout.body, self.layout.foot
        top = foot + (body.z[:, :, body.sheer] - body.z[:, :, 0]).max(axis=1)
        if region == "side":
            return top - (body.z[:, :, body.sheer] - body.z[:, :, body.bilge]).max(axis=1), top
        return (top if region == "deck" else foot), top

    def plate(self, key: str, region: str, place: Place, span: Array, *, along: bool = False) -> Plate:
        foot, top = self._levels(region)
        return Plate(
            **self._common(key, place, self.stock.plates),
            name=f"{key.replace('_', ' ')} plating",
            region=region,
            width=np.minimum(self.layout.spacing, span),
            length=np.maximum(self.layout.spacing, span),
            foot=foot,
            top=top,
            runs_along=along,
        )

    def member(
        self, key: str, region: str, role: str, place: Place, span: Array, spacing: Array, **more: Any
    ) -> Member:
        foot, top = self._levels(region)
        # The lowest side longitudinal is taken at the foot of the side; an upright, at its middle.
        upright = region not in ("bottom", "deck") and role != "longitudinal"
        return Member(
            **self._common(key, place, self.stock.stiffeners),
            **{"on": region, "pitch": spacing, **more},
            name=key.replace("_", " "),
            region=region,
            role=role,
            span=span,
            spacing=spacing,
            level=(foot + top) / 2 if upright else foot,
            top=top,
            fittings=BRACKETS,
            runs_along=isinstance(place, Stringers),
        )

    def _shell(self) -> Iterator[Plate]:
        layout, body = self.layout, self.layout.body

        def span(zone: Zone) -> Array:
            return layout.panel_span(zone) if layout.transverse else layout.frame_spacing

        keel = np.minimum(ratio(KEEL_WIDTH * layout.half_breadth, body.girth("bottom"), 1.0), 1.0)
        yield self.plate("bottom", "bottom", Skin(body, "bottom", start=keel), span("bottom"), along=True)
        yield self.plate("keel", "keel", Skin(body, "bottom", end=keel), span("bottom"), along=True)
        yield self.plate("side", "side", Skin(body, "side"), span("side"), along=True)
        yield self.plate("deck", "deck", Skin(body, "deck"), span("deck"), along=True)

    def _transverse(self) -> Iterator[Member]:
        layout = self.layout
        for zone in _ZONES:
            ribs = Ribs(layout.body, zone, layout.frames)
            yield self.member(
                _STIFFENERS[zone], zone, "stiffener", ribs, layout.span(zone), layout.spacing, **self._across_a(zone)
            )

    def _across_a(self, zone: Zone) -> dict[str, Any]:
        """How a frame's piece in one zone is held. At the side it is bracketed to heavier members above and below."""
        layout = self.layout
        return {"pitch": layout.frame_pitch, "simple": zone != "side" and layout.single_span(zone)}

    def _longitudinal(self) -> Iterator[Member]:
        layout, pitch = self.layout, self.layout.frame_spacing
        alone = count(layout.frames) + count(layout.bulkheads) == 0
        for zone in _ZONES:
            key, lines = f"{zone}_longitudinal", Stringers(layout.body, zone, layout.longitudinals(zone))
            yield self.member(
                key,
                zone,
                "longitudinal",
                lines,
                pitch,
                layout.spacing,
                pitch=layout.longitudinal_pitch(zone),
                simple=alone,
            )
            ribs = Ribs(layout.body, zone, layout.frames)
            yield self.member(
                _WEBS[zone], zone, "web", ribs, layout.span(zone), pitch, carries=key, **self._across_a(zone)
            )

    def _girders(self) -> Iterator[Part[Size]]:
        """The deck girder rests on pillars, and they on the bottom girder, which spans from bulkhead to bulkhead."""
        layout, body = self.layout, self.layout.body
        carried = _STIFFENERS if layout.transverse else _WEBS
        between_pillars = widest_gap(np.sort(np.column_stack([layout.walls, layout.pillars]), axis=1))
        spans: dict[Zone, Array] = {"bottom": widest_gap(layout.wall_run), "deck": between_pillars}
        for zone, span in spans.items():
            lines = Stringers(body, zone, layout.shares(zone, layout.girders))
            simple = count(layout.bulkheads) + count(layout.pillars) * (zone == "deck") == 0
            yield self.member(
                f"{zone}_girder", zone, "girder", lines, span, layout.span(zone), carries=carried[zone], simple=simple
            )
        feet, heads = (layout.on_girders(zone, layout.pillars) for zone in spans)
        yield Pillar(
            **self._common("pillar", Bars(feet, heads, body=body), self.stock.pillars),
            name="pillar",
            span=layout.height,
            length=between_pillars,
            breadth=layout.span("deck"),
            fittings=BRACKETS,
        )

    def _walls(self) -> Iterator[Part[Size]]:
        layout, body = self.layout, self.layout.body
        # A stiffener backs each girder's end, and the rest are spread between.
        lines = fenced(
            -layout.half_breadth, np.column_stack([layout.girders, layout.long_bulkheads]), layout.half_breadth
        )
        across = np.column_stack([layout.girders, subdivide(lines, layout.spacing)])
        held = {"pitch": built_pitch(lines, layout.spacing), "simple": True}  # their ends land on plating
        ends = np.where(body.y[:, [0, -1]].max(axis=2) > 0, body.x[:, [0, -1]], np.nan)
        for key, x in (("end", ends), ("bulkhead", layout.bulkheads)):
            feet, heads = layout.uprights(x, across)
            span = greatest(interpolate(x, body.x, body.z.max(axis=2) - body.z[:, :, 0]), otherwise=1.0)
            inboard = point(np.where(feet[..., 0] < body.x.mean(axis=1, keepdims=True), 1.0, -1.0), 0.0, 0.0)
            yield self.plate(key, key, Walls(body, x), span)
            yield self.member(
                f"{key}_stiffener", key, "stiffener", Bars(feet, heads, inboard, body), span, layout.spacing, **held
            )

    def _long_walls(self) -> Iterator[Part[Size]]:
        layout, y, key = self.layout, self.layout.long_bulkheads, "longitudinal_bulkhead"
        if not count(y).any():
            return
        walls = LongWalls(layout.body, layout.shares("bottom", y), layout.shares("deck", y))
        yield self.plate(key, "bulkhead", walls, layout.height, along=True)
        feet, heads = layout.uprights(subdivide(layout.walls, layout.spacing), y)
        bars = Bars(feet, heads, np.array([0.0, 1.0, 0.0]), layout.body)
        yield self.member(
            f"{key}_stiffener",
            "bulkhead",
            "stiffener",
            bars,
            layout.height,
            layout.spacing,
            on=key,
            pitch=built_pitch(layout.walls, layout.spacing),
            simple=True,
        )
