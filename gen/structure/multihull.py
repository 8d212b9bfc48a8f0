"""The deck and cross beams that join several floats.

A cross beam lies at every frame, bulkhead and end, so that each lands on something that can bear it. Between twin
hulls it spans the gap and carries on as their own deck beams. Over tubes it runs right across, on a pair of posts
at each tube.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import Array, fenced, greatest, interpolate, packed, point, subdivide, widest_gap
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.multihull import MultihullKeys
from hullopt.gen.structure.framed import BRACKETS, Framing
from hullopt.gen.structure.metal.stock import THROATS, metal_stock
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate, Structure, Weld
from hullopt.gen.structure.places import Bars, Panels, Ribs, Seams
from hullopt.gen.structure.sizes import Size

_DOWN = np.array([0.0, 0.0, -1.0])


@dataclass(frozen=True, eq=False)
class Crossing:
    """Where the cross beams lie, and what they span, in m."""

    hull: Hull
    structure: Structure
    on_tubes: bool

    @cached_property
    def x(self) -> Array:
        ends = self.hull.main.x
        return fenced(ends[:, 0], np.column_stack([self.structure.frames, self.structure.bulkheads]), ends[:, -1])

    @cached_property
    def spacing(self) -> Array:
        return widest_gap(self.x)

    @cached_property
    def whole(self) -> Array:
        """x of the beams that no hole in the deck cuts."""
        holes = self.structure.parts["cross_beam"].place.holes
        return packed(np.where(np.any([0 * self.x > 0, *(hole.spans(self.x) for hole in holes)], 0), np.nan, self.x))

    @property
    def against_twist(self) -> Array:
        """Those of them that can resist twisting. The cone of a tube is too slim to hold one."""
        x, ends = self.whole, self.hull.main.x
        return np.where((x >= ends[:, 1:2] - 1e-9) & (x <= ends[:, 2:3] + 1e-9), x, np.nan) if self.on_tubes else x

    @cached_property
    def strip(self) -> Array:
        """The most of the craft's length that one whole beam carries."""
        gaps = np.nan_to_num(np.diff(self.whole, axis=1))
        both_sides = (np.pad(gaps, [(0, 0), (1, 0)]) + np.pad(gaps, [(0, 0), (0, 1)])) / 2
        return np.maximum(self.spacing, greatest(both_sides))

    @cached_property
    def float_breadth(self) -> Array:
        breadth: Array = 2 * self.hull.main.y.max(axis=(1, 2))
        return breadth

    @property
    def outer_span(self) -> Array:
        """Between the middles of the outer floats."""
        return self.hull.breadth - self.float_breadth

    @property
    def pitch(self) -> Array:
        """Between the middles of neighbouring floats."""
        return self.outer_span / (self.hull.main.copies - 1)

    @property
    def length(self) -> Array:
        """Of a cross beam, which is the breadth of the cross deck."""
        return self.hull.breadth if self.on_tubes else self.outer_span - self.float_breadth


def without_default_girder(spec: CraftSpec) -> CraftSpec:
    """A tube needs no girder or pillars inside, and gets them only if the study asks."""
    if spec.hull.form != "tubes" or "girders" in spec.structure.model_fields_set:
        return spec
    structure = spec.structure.model_copy(update={"girders": 0 * spec.structure.girders})
    return spec.model_copy(update={"structure": structure})


def with_cross_structure(spec: CraftSpec, hull: Hull, structure: Structure) -> Structure:
    if spec.hull.form not in MultihullKeys.forms:
        return structure
    if spec.structure.material.kind not in METALS:
        misfit = Misfit("structure.material", "twin hulls and tubes are built in metal only", hull.length > 0)
        return replace(structure, misfits=(*structure.misfits, misfit))
    crossing = Crossing(hull, structure, spec.hull.form == "tubes")
    layout = structure.layout
    cross = list(_cross_parts(crossing, Framing(layout, spec.structure.material, metal_stock(spec.structure))))
    parts = [*structure, *(_at_height(part, hull.depth) for part in cross), _weld(crossing, cross)]
    if crossing.on_tubes:  # a ring has no ends
        parts = [replace(p, simple=False) if isinstance(p, Member) and isinstance(p.place, Ribs) else p for p in parts]
    # Heads of water are measured from the deck edge, which is above a tube's own top.
    parts = [replace(part, top=hull.depth) if isinstance(part, Plate | Member) else part for part in parts]
    return replace(structure, parts={part.key: part for part in parts})


def _at_height(part: Part[Size], z: Array) -> Part[Size]:
    if isinstance(part, Plate):
        return replace(part, foot=z)
    return replace(part, level=z) if isinstance(part, Member) else part


def _cross_parts(crossing: Crossing, framing: Framing) -> Iterator[Part[Size]]:
    hull, layout, x = crossing.hull, framing.layout, crossing.x
    aft, fore = hull.main.x[:, :1], hull.main.x[:, -1:]
    half, z = crossing.length[:, None] / 2, hull.depth[:, None]
    span = crossing.pitch if crossing.on_tubes else crossing.length

    corners = point(np.column_stack([aft, fore, fore, aft]), half * [-1, -1, 1, 1], z)[:, None]
    yield framing.plate("cross_deck", "deck", Panels(corners), span if layout.transverse else layout.frame_spacing)

    # Over tubes the deck's edges are free, and need a stringer whichever way the rest is framed.
    edges = half * [-1, 1]
    y = np.empty((len(x), 0)) if layout.transverse else subdivide(edges, layout.spacing)
    y = np.column_stack([edges, y]) if crossing.on_tubes else y
    stringers = Bars(point(aft + 0 * y, y, z + 0 * y), point(fore + 0 * y, y, z + 0 * y), _DOWN)
    yield framing.member(
        "cross_stringer", "deck", "longitudinal", stringers, layout.frame_spacing, layout.spacing, on="cross_deck"
    )

    beams = Bars(point(x, 0 * x - half, 0 * x + z), point(x, 0 * x + half, 0 * x + z), _DOWN)
    role, carries = ("stiffener", None) if layout.transverse else ("web", "cross_stringer")
    yield framing.member(
        "cross_beam",
        "deck",
        role,
        beams,
        span,
        layout.frame_spacing,
        on="cross_deck",
        carries=carries,
        pitch=layout.frame_pitch,
        simple=True,
    )
    if crossing.on_tubes:
        yield _posts(crossing, framing)


def _posts(crossing: Crossing, framing: Framing) -> Pillar:
    """They stand on the ring frames, 45° to each side of the crown."""
    hull, body = crossing.hull, crossing.hull.main
    x = np.tile(crossing.x, 2)
    y = interpolate(crossing.x, body.x, body.y[:, :, body.sheer])
    y, z = np.column_stack([y, -y]), interpolate(x, body.x, body.z[:, :, body.sheer])
    return Pillar(
        key="cross_post",
        name="cross post",
        material=framing.material,
        place=Bars(point(x, y, z), point(x, y, 0 * z + hull.depth[:, None]), body=body),
        size=framing.stock.pillars.take(np.zeros(len(x), np.intp)),
        stock=framing.stock.pillars,
        span=hull.depth - body.z[:, :, body.sheer].min(axis=1),
        length=crossing.spacing,
        breadth=crossing.pitch,
        fittings=BRACKETS,
    )


def _weld(crossing: Crossing, cross: list[Part[Size]]) -> Weld:
    hull = crossing.hull
    members = [part for part in cross if isinstance(part, Member)]
    length = np.sum([member.place.measure.amount for member in members], axis=0)
    joins = [(member.key, "cross_deck") for member in members]
    if crossing.on_tubes:
        joins += [("cross_post", "cross_beam"), ("cross_post", "deck")]
    else:
        joins += [("cross_deck", "side"), ("cross_beam", "side")]
        length = length + 2 * hull.length
    return Weld(
        key="cross_weld",
        name="cross structure fillet weld",
        material=members[0].material,
        place=Seams(2 * length, point(hull.deck.middle, 0.0, hull.depth)),
        size=THROATS.take(np.zeros(len(length), np.intp)),
        stock=THROATS,
        joins=tuple(joins),
        continuous=True,
    )
