"""A concrete hull: a closed box of slabs that span between its sides and inner walls, with no stiffeners.

Each of the study's girders is a wall from bottom to deck, which is not counted as watertight.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, count, greatest, interpolate, point, widest_gap
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.concrete.slab import THINNEST, concrete, slabs
from hullopt.gen.structure.layout import Layout
from hullopt.gen.structure.parts import Plate, Structure
from hullopt.gen.structure.places import LongWalls, Panels, Place, Skin, Walls

# PRS Houseboats 2021, 2.9.3.6: a hull longer or wider than this has a centre wall in its bow.
LONG_HULL, WIDE_HULL = 10.0, 5.0
BOW_PART = 0.2  # of the length: that wall runs aft to the first bulkhead at least this far from the bow


@dataclass(frozen=True, eq=False, kw_only=True)
class Cast(Plate):
    """A slab is too thick to be weighed on its outer face alone: where two meet, the concrete would count twice."""

    edges: Array  # m of its edges that stop a whole thickness short of the lines; a mitred edge counts half

    @property
    def mass(self) -> Array:
        shared = 0.0 if isinstance(self.place, Panels) else self.edges  # panels are placed clear of their neighbours
        area = self.place.measure.amount
        return np.maximum(area - shared * self.size.thickness / 1000, area / 2) * self.size.unit_mass(self.material)


@dataclass(frozen=True, eq=False, kw_only=True)
class Wall(Cast):
    """A wall that is also a beam `height` deep, carrying a strip of the bottom `spacing` wide over `span`, in m."""

    span: Array
    spacing: Array
    height: Array
    under_deck: Flags | bool = True  # False where a hole leaves it no top flange


def build(spec: CraftSpec, hull: Hull, placed: Array) -> Structure:
    layout = Layout(hull.main, spec.structure, placed)
    boxy = spec.hull.form == "barge" and spec.hull.bilge == "square"
    cause = "concrete is sized only for a box: a barge with a square bilge"
    misfits = (*layout.misfits, Misfit("structure.material", cause, np.full(len(hull.length), not boxy)))
    parts = {part.key: part for part in _Box(layout, hull).parts()}
    no_frames = np.empty((len(hull.length), 0))
    return Structure({**parts}, layout, no_frames, False, "fittings", misfits)


@dataclass(frozen=True, eq=False)
class _Box:
    layout: Layout
    hull: Hull

    def _slab(self, key: str, region: str, place: Place, one: Array, other: Array) -> dict[str, Any]:
        layout = self.layout
        material = concrete(layout.spec.concrete_class)
        stock, top = slabs(material, layout.spec.exposure), layout.foot + layout.height
        return {
            "key": key,
            "name": f"{key.replace('_', ' ')} slab",
            "material": material,
            "place": place,
            "size": stock.take(np.zeros(len(top), np.intp)),
            "stock": stock,
            "region": region,
            "width": np.minimum(one, other),
            "length": np.maximum(one, other),
            "foot": top if region == "deck" else layout.foot,
            "top": top,
            "runs_along": isinstance(place, Skin | LongWalls),
            "edges": self._edges(place),
        }

    def _edges(self, place: Place) -> Array:
        body, length = self.layout.body, self.hull.length
        if isinstance(place, Skin):
            return length * (2 if place.zone == "side" else 1)
        if isinstance(place, Walls):
            girths = 2 * np.hypot(np.diff(body.y), np.diff(body.z)).sum(axis=2)
            around: Array = np.nansum(interpolate(place.x, body.x, girths), axis=1)
            return around
        return 2 * place.measure.amount / self.layout.height

    def parts(self) -> Iterator[Plate]:
        layout, body = self.layout, self.layout.body
        bay = widest_gap(layout.wall_run)
        yield Cast(**self._slab("bottom", "bottom", Skin(body, "bottom"), layout.span("bottom"), bay))
        yield Cast(**self._slab("deck", "deck", Skin(body, "deck"), layout.span("deck"), bay))
        yield Cast(**self._slab("side", "side", Skin(body, "side"), layout.height, bay))
        yield self._across("end", body.x[:, [0, -1]])
        yield self._across("bulkhead", layout.bulkheads)
        along: dict[str, Any] = {"span": bay, "spacing": layout.span("bottom"), "height": layout.height}
        for key, y in (("girder", layout.girders), ("longitudinal_bulkhead", layout.long_bulkheads)):
            if count(y).any():
                walls = LongWalls(body, layout.shares("bottom", y), layout.shares("deck", y))
                yield Wall(**self._slab(key, "bulkhead", walls, layout.height, bay), **along)
        # No slab counts on the bow's wall, but it stands under them, so it is sized for its share.
        start = self._bow_start()
        bay = np.maximum(widest_gap(np.where(layout.walls >= start[:, None], layout.wall_run, np.nan)), 0.2)
        along = {"span": bay, "spacing": layout.span("bottom") / 2, "height": layout.height}
        yield Wall(**self._slab("bow_bulkhead", "bulkhead", self._bow_panels(start), layout.height, bay), **along)

    def _across(self, key: str, x: Array) -> Wall:
        """As a beam, the wall that carries the most for its height stands for them all."""
        layout, body = self.layout, self.layout.body
        bays = np.nan_to_num(np.diff(layout.wall_run, axis=1))
        # Walls along the hull bring a whole bay's load to those across it; a slab alone sheds the rest to the sides.
        alone = count(layout.girders) + count(layout.long_bulkheads) == 0
        bays = np.pad(
            np.where(alone[:, None], np.minimum(bays, 2 * layout.half_breadth[:, None]), bays), [(0, 0), (1, 1)]
        )
        strips = (bays[:, :-1] + bays[:, 1:]) / 2
        heights = interpolate(layout.walls, body.x, body.z.max(axis=2) - body.z[:, :, 0])
        ours = (layout.walls[:, :, None] == x[:, None]).any(axis=2)
        worst = np.arange(len(x)), np.where(ours, strips / heights, -1).argmax(axis=1)
        tallest = greatest(np.where(ours, heights, np.nan), otherwise=1.0)
        slab = self._slab(key, key, Walls(body, x), tallest, layout.span("bottom"))
        return Wall(**slab, span=2 * layout.half_breadth, spacing=strips[worst], height=heights[worst])

    def _bow_start(self) -> Array:
        """x of the aft end of the bow's centre wall; NaN where none is needed, or a full-length wall is there."""
        layout, hull = self.layout, self.hull
        centred = (np.abs(np.column_stack([layout.girders, layout.long_bulkheads])) < 1e-6).any(axis=1)
        needed = ((hull.length > LONG_HULL) | (hull.breadth > WIDE_HULL)) & ~centred
        reach = layout.body.x[:, -1] - BOW_PART * hull.length
        return np.where(needed, greatest(np.where(layout.walls <= reach[:, None], layout.walls, np.nan)), np.nan)

    def _bow_panels(self, start: Array) -> Panels:
        body = self.layout.body
        x = np.maximum(body.x, start[:, None])
        low, high = (interpolate(x, body.x, body.z[:, :, edge]) for edge in (0, -1))
        clear = np.minimum(THINNEST / 1000, (high - low) / 4)
        low, high = low + clear, high - clear
        aft, fore = slice(None, -1), slice(1, None)
        corners = np.stack(
            [point(x[:, end], 0.0, z[:, end]) for end, z in ((aft, low), (fore, low), (fore, high), (aft, high))],
            axis=2,
        )
        corners = np.where((np.diff(x) > 1e-9)[:, :, None, None], corners, np.nan)
        return Panels(corners)
