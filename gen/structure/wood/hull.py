"""A wooden hull: planks, plywood or moulded veneers on frames, about a keel or a dug-out log."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hullopt.gen.aboard.house import place_house
from hullopt.gen.base.arrays import Array, greatest, interpolate, packed, point, ratio, subdivide
from hullopt.gen.lines import Hull, Misfit, Zone, half_breadth_at
from hullopt.gen.materials.catalogue import MATERIALS
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.framed import Framing, Stock
from hullopt.gen.structure.layout import built_pitch
from hullopt.gen.structure.parts import Member, Part, Plate, Structure
from hullopt.gen.structure.places import Bars, Place, Ribs, Skin
from hullopt.gen.structure.sizes import Sheet, Size
from hullopt.gen.structure.wood import backbone
from hullopt.gen.structure.wood.flooring import ceiling, floorboards
from hullopt.gen.structure.wood.outriggers import with_outriggers
from hullopt.gen.structure.wood.sizes import STRAPS, Sawn
from hullopt.gen.structure.wood.spacing import WALL_SPACING, beam_spacing, wooden_layout
from hullopt.gen.structure.wood.yard import FASTENINGS, TabledTimber, Yard, has_round_bilge, is_barge_shaped, timber_of

THWART_SPACING = 0.75  # m: a row of seats
_THWART_DROP = 0.1  # m under the sheer, so that it lies on the shelves
_LEAST_WIDTH = 0.2  # m: nothing narrower is worth a thwart or a bearer
_STRAP_STEEL = replace(MATERIALS["steel"], name="galvanised steel")

# Which key of `structure.timber` a part is made from; anything else is from `beams`.
_USES = {
    **dict.fromkeys(("bottom", "side", "end"), "planking"),
    **dict.fromkeys(("bulkhead", "longitudinal_bulkhead"), "bulkheads"),
    **dict.fromkeys(("frame", "bottom_frame", "floor", "web_floor", "web_frame", "end_stiffener"), "frames"),
    **dict.fromkeys(("deck", "sole", "ceiling"), "deck"),
    "dugout": "backbone",
}
_NAMES = {
    "end": "transom",
    "end_stiffener": "transom frame",
    "dugout": "dug-out",
    "sole": "sole",
    "ceiling": "hold ceiling",
}


def build(spec: CraftSpec, hull: Hull, placed: Array) -> Structure:
    yard = Yard.of(spec)
    layout = wooden_layout(spec, hull, yard, placed)
    stock = Stock(yard.lumber.planks, yard.lumber.upright, yard.lumber.square)
    parts = [*Carpentry(layout, spec.structure.material, stock, yard, spec, hull).parts()]
    structure = Structure(
        {part.key: part for part in parts},
        layout,
        layout.frames,
        layout.pillared,
        fittings="fastenings",
        misfits=(*layout.misfits, *_misfits(spec, hull, yard)),
    )
    rigged = spec.outriggers is not None and len(hull.bodies) > 1
    return with_outriggers(spec, hull, yard, structure) if rigged else structure


def _misfits(spec: CraftSpec, hull: Hull, yard: Yard) -> Iterator[Misfit]:
    form, along = spec.hull.form, spec.structure.framing == "longitudinal"
    round_boat = has_round_bilge(spec) and not is_barge_shaped(spec)
    for key, cause, found in (
        ("frames", "bent frames cannot turn a chine", yard.frames == "bent" and not round_boat),
        ("planking", "plywood cannot take a round bilge", yard.planking == "plywood" and has_round_bilge(spec)),
        ("framing", "planks run fore and aft, so they need frames across", along and yard.planking == "planks"),
        ("framing", "bent frames run across the hull", along and yard.frames == "bent"),
        (
            "framing",
            "an open boat or a dug-out is framed across",
            along and (hull.sole is not None or form == "dugout"),
        ),
        ("material", "wood is built only as a single hull", form in ("twin", "tubes")),
    ):
        yield Misfit(f"structure.{key}", cause, np.full(yard.designs, found))
    if hull.sole is not None and spec.deckhouse is not None and spec.deckhouse.sole is not None:
        cause = "the thwarts of an open wooden hull would cross the house; write hull.deck: decked"
        yield Misfit("deckhouse.sole", cause, np.ones(yard.designs, bool))


def floor_arm(depth: Array) -> Array:
    """m that a boat's floor reaches from the keel along each frame."""
    return 0.13 + np.maximum(depth, 1.5) / 6


@dataclass(frozen=True, eq=False)
class Carpentry(Framing):
    """Makes the parts of a wooden body, each of its own timber."""

    yard: Yard
    spec: CraftSpec
    hull: Hull

    def parts(self) -> list[Part[Size]]:
        body, form, yard = self.layout.body, self.spec.hull.form, self.yard
        wall_spec = self.layout.spec.model_copy(update={"spacing": np.full(yard.designs, WALL_SPACING)})
        walls = replace(self, layout=replace(self.layout, spec=wall_spec))
        chine = form != "dugout" and not has_round_bilge(self.spec)
        # A flat bottom in sheets or veneers has no seam on the centreline for a keel to back.
        keeled = not is_barge_shaped(self.spec) or yard.planking == "planks"
        capped = self.hull.sole is not None or self.spec.outriggers is not None
        parts = [
            *self._shell(),
            *(backbone.centreline(yard, body, dugout=form == "dugout") if keeled else ()),
            *(self._transverse() if self._across else self._webs_and_stringers()),
            *backbone.longitudinals(yard, body, chine=chine, plank_sheer=capped),
            *backbone.knees(yard, body),
            *self._girders(),
            *(part for part in self._walls() if part.key.startswith("end")),
            *(part for part in walls._walls() if part.key.startswith("bulkhead")),
            *walls._long_walls(),
        ]
        keys = {part.key for part in parts}
        return [_finished(part, keys) for part in parts]

    @property
    def _across(self) -> bool:
        return self.layout.transverse or self.hull.sole is not None

    @property
    def _beam_spacing(self) -> Array:
        return beam_spacing(self.layout, self.yard) if self._across else self.layout.spacing

    def _common(self, key: str, place: Place, stock: Size) -> dict[str, Any]:
        timber = self.yard.timber[_USES.get(key, "beams")]
        if isinstance(stock, Sheet):
            stock = self.yard.boards(timber)
        return self.yard.cut(key, timber, place, self.yard.lumber.flat if key == "thwart" else stock)

    def plate(self, key: str, region: str, place: Place, span: Array, *, along: bool = False) -> Plate:
        plate = super().plate(key, region, place, span, along=along)
        spacing = self._beam_spacing if region == "deck" else self.layout.spacing
        # Planks span from frame to frame, however narrow the panel is the other way.
        width = np.minimum(spacing, span) if timber_of(plate).veneered else spacing
        return replace(plate, width=width, length=np.maximum(spacing, span))

    def _shell(self) -> Iterator[Plate]:
        layout, body = self.layout, self.layout.body

        def span(zone: Zone) -> Array:
            return layout.span(zone) if self._across else layout.frame_spacing

        bottom = ("dugout", "keel") if self.spec.hull.form == "dugout" else ("bottom", "bottom")
        yield self.plate(*bottom, Skin(body, "bottom"), span("bottom"), along=True)
        yield self.plate("side", "side", Skin(body, "side"), span("side"), along=True)
        if self.hull.sole is None:
            yield self.plate("deck", "deck", Skin(body, "deck"), span("deck"), along=True)
            if self.yard.boat and (cargo := self.spec.load.cargo) is not None:
                boards = self.plate("ceiling", "deck", ceiling(self.hull, cargo), span("bottom"))
                yield replace(boards, width=layout.spacing)
        else:
            yield self.plate("sole", "deck", floorboards(body, self.hull.sole), span("deck"))

    def _transverse(self) -> Iterator[Any]:
        yield from self._frames()
        yield from self._beams() if self.hull.sole is None else self._thwarts(self.hull.sole)

    def _webs_and_stringers(self) -> list[Member]:
        """A floor is no weaker than its frame, so it is sized after it."""
        return sorted(self._longitudinal(), key=lambda member: member.key == "web_floor")

    def _frames(self) -> Iterator[Part[Size]]:
        layout, body, form = self.layout, self.layout.body, self.spec.hull.form

        def rib(key: str, zone: Zone, end: Array | float = 1.0) -> Member:
            ribs = Ribs(body, zone, layout.frames, end)
            held = self._across_a(zone)
            # A frame's head is only bolted to the shelf. A bent one runs on past the bilge, in one piece.
            held["simple"] |= zone == "side" and self.yard.frames != "bent"
            return self.member(key, zone, "stiffener", ribs, layout.span(zone), layout.spacing, **held)

        if form == "dugout" or is_barge_shaped(self.spec):
            yield from (rib("frame", "side"), rib("floor", "bottom"))
            return
        side, bottom = rib("frame", "side"), rib("bottom_frame", "bottom")
        if self.yard.frames == "bent":
            # One timber runs from keel to sheer, so both lengths of it must stand the worst of either.
            bottom = replace(bottom, span=np.maximum(side.span, bottom.span))
            side = replace(side, region="bottom", span=bottom.span, level=bottom.level)
        yield from (side, bottom)
        middle = body.x[:, :1] + (body.x[:, -1:] - body.x[:, :1]) * np.array([0.2, 0.5, 0.8])
        girth = interpolate(middle, body.x, body.girths("bottom")[..., -1]).min(axis=1)
        floor = rib("floor", "bottom", np.minimum(ratio(floor_arm(self.hull.depth), girth, 1.0), 1.0))
        if self.yard.frames == "bent" and self.yard.boat:
            lightest: Sawn = STRAPS.take(np.zeros(self.yard.designs, np.intp))
            yield TabledTimber(
                key="strap_floor",
                name="strap floor",
                material=_STRAP_STEEL,
                place=floor.place,
                size=lightest,
                stock=STRAPS,
            )
        else:
            yield floor

    def _beams(self) -> Iterator[Member]:
        layout, spacing = self.layout, self._beam_spacing
        beams = {"beam": subdivide(layout.walls, spacing)}
        if self.spec.deckhouse is not None and not self.spec.deckhouse.canopy:
            beams["strong_beam"] = place_house(self.spec.deckhouse, self.hull).ends
        for key, x in beams.items():
            ribs = Ribs(layout.body, "deck", x)
            yield self.member(
                key,
                "deck",
                "stiffener",
                ribs,
                layout.span("deck"),
                spacing,
                pitch=built_pitch(layout.walls, spacing),
                simple=layout.single_span("deck"),
            )

    def _thwarts(self, sole: Array) -> Iterator[Member]:
        layout, body = self.layout, self.layout.body

        def across(x: Array, z: Array) -> Bars:
            half = half_breadth_at(body, x, z)
            gap = np.where(2 * half > _LEAST_WIDTH, 0.0, np.nan)[..., None]
            return Bars(point(x, -half, z) + gap, point(x, half, z) + gap, np.array([0.0, 0.0, -1.0]), body)

        pitch = np.full(self.yard.designs, THWART_SPACING)
        x = subdivide(layout.walls, pitch)
        seats = across(x, interpolate(x, body.x, body.z[:, :, body.sheer]) - _THWART_DROP)
        yield self.member(
            "thwart", "deck", "stiffener", seats, layout.span("deck"), pitch, simple=layout.single_span("deck")
        )
        x = packed(subdivide(layout.walls, self._beam_spacing))
        bearers = across(x, sole[:, None] + 0 * x)
        span = greatest(2 * bearers.end[..., 1], otherwise=_LEAST_WIDTH)
        yield self.member("sole_bearer", "deck", "stiffener", bearers, span, self._beam_spacing, on="sole", simple=True)


def _finished(part: Part[Size], keys: set[str]) -> Part[Size]:
    """With a carpenter's name and fastenings, and no mention of parts that this hull lacks."""
    name = _NAMES.get(
        part.key, part.name.replace("bulkhead plating", "bulkhead plywood").replace("plating", "planking")
    )
    if isinstance(part, Member):
        carries = part.carries if part.carries in keys else None
        part = replace(part, on=part.on if part.on in keys else None, carries=carries)
    return replace(part, name=name, fittings=FASTENINGS)
