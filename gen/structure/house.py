"""A structural deckhouse and integral tanks: stiffened boxes, built in the same way as the hull's own walls."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.house import House, place_house
from hullopt.gen.aboard.tanks import tank_contents, tank_sides
from hullopt.gen.base.arrays import Array, Flags, interpolate, point, spread
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.load import Tank
from hullopt.gen.structure.layout import built_pitch
from hullopt.gen.structure.parts import Case, Member, Part, Structure, TankHead, Weld
from hullopt.gen.structure.places import Bars, Panels, Seams
from hullopt.gen.structure.sizes import Size

# The corners of a plan, anticlockwise from above, and the inward normal of the wall that starts at each.
_CORNERS = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])
_INWARD = np.array([[0.0, 1, 0], [-1, 0, 0], [0, -1, 0], [1, 0, 0]])
_OWN = ("width", "length", "foot", "top", "span", "level", "pitch")


@dataclass(frozen=True, eq=False)
class Box:
    """Four walls and a flat top, standing on the hull."""

    feet: Array  # (n, 4, 3)
    top: Array

    @property
    def heads(self) -> Array:
        return point(self.feet[..., 0], self.feet[..., 1], self.top[:, None])

    @property
    def foot(self) -> Array:
        foot: Array = self.feet[..., 2].min(axis=1)
        return foot

    @property
    def sides(self) -> Array:
        """Length (n, 4) of each wall."""
        sides: Array = np.abs(np.roll(self.heads, -1, axis=1) - self.heads).sum(axis=2)
        return sides

    @property
    def walls(self) -> Array:
        feet, heads = self.feet, self.heads
        return np.stack([feet, np.roll(feet, -1, axis=1), np.roll(heads, -1, axis=1), heads], axis=2)

    def _along(self, corners: Array, spacing: Array) -> Array:
        """Points (n, 4, K, 3) on each wall's edge, no more than `spacing` apart."""
        shares = spread(0 * self.sides, 0 * self.sides + 1, np.ceil(self.sides / spacing[:, None] - 1e-9) - 1)
        points: Array = corners[:, :, None] + shares[..., None] * (np.roll(corners, -1, axis=1) - corners)[:, :, None]
        return points

    def posts(self, spacing: Array) -> tuple[Array, Array, Array]:
        """Start, end and facing (n, K, 3) of the walls' stiffeners."""
        feet, heads = self._along(self.feet, spacing), self._along(self.heads, spacing)
        shape = len(feet), 4 * feet.shape[2], 3
        return feet.reshape(shape), heads.reshape(shape), (0 * feet + _INWARD[:, None]).reshape(shape)

    def beams(self, spacing: Array) -> tuple[Array, Array, Array]:
        """The same of the top's, which run athwartships."""
        start = self._along(self.heads, spacing)[:, 0]
        return start, start + point(0.0, self.sides[:, 1], 0.0)[:, None], 0 * start + [0, 0, -1]


def _plan(x: Array, y: Array, length: Array, breadth: Array) -> tuple[Array, Array]:
    return x[:, None] + length[:, None] * _CORNERS[:, 0], y[:, None] + breadth[:, None] * _CORNERS[:, 1]


def _house_box(house: House, hull: Hull) -> Box:
    x, y = _plan(house.x, 0 * house.x, house.length, house.breadth)
    return Box(point(x, y, interpolate(x, hull.deck.x, hull.deck.z)), house.roof)


def tank_box(tank: Tank, hull: Hull) -> tuple[Box, Misfit]:
    """An integral tank's walls come down to the hull's bottom, however high the study puts its liquid."""
    body, (length, breadth, height) = hull.main, tank_sides(tank)
    x, y = _plan(tank.x, tank.y, length, breadth)
    out = np.nanmin(np.abs(y[:, :, None] - body.offsets[:, None]), axis=2)
    ys, zs = (values[:, :, : body.sheer + 1].reshape(x.size, -1) for values in body.section(x))
    z = interpolate(out.reshape(-1, 1), np.maximum.accumulate(ys, axis=1), zs).reshape(x.shape)
    top = np.maximum(tank.z + height / 2, z.mean(axis=1) + height)
    outside = (out > ys.max(axis=1).reshape(x.shape)) | (x < body.x[:, :1]) | (x > body.x[:, -1:]) | (z > top[:, None])
    nearest = np.nanmin(np.abs(tank.y[:, None] - body.offsets), axis=1)
    astray = outside.any(axis=1) | (nearest > body.y.max(axis=(1, 2))) | (top > body.z.max(axis=(1, 2)) + 1e-6)
    return Box(point(x, y, z), top), Misfit("load.tanks", f"{tank.name} does not fit inside the hull", astray)


def with_house_and_tanks(spec: CraftSpec, hull: Hull, structure: Structure) -> Structure:
    heads: list[TankHead] = []
    added: list[Part[Size]] = []
    misfits = list(structure.misfits)
    if spec.deckhouse is not None and spec.deckhouse.structural:
        box = _house_box(place_house(spec.deckhouse, hull), hull)
        # The brackets of a deckhouse weigh as part of its fit-out.
        added += [replace(part, group="deckhouse", fittings=0.0) for part in _parts(structure, "deckhouse", [box])]
        everywhere = np.full(len(hull.length), spec.deckhouse.canopy)
        misfits.append(Misfit("deckhouse.structural", "a canopy has no walls to size", everywhere))
    if tanks := [tank for tank in spec.load.tanks if tank.integral]:
        boxes, astray = zip(*(tank_box(tank, hull) for tank in tanks), strict=True)
        heads = [
            TankHead(tank.name, tank.density, box.top, hull.deck.z_at(tank.x) + tank.vent)
            for tank, box in zip(tanks, boxes, strict=True)
        ]
        alone = [_parts(structure, "tank", [box]) for box in boxes]
        for shared, *each in zip(_parts(structure, "tank", boxes), *alone, strict=True):
            added.append(shared if isinstance(shared, Weld) else replace(shared, cases=tuple(map(_case, heads, each))))
        fuel = np.full(len(hull.length), any(tank_contents(tank) == "fuel" for tank in tanks))
        misfits += [
            *astray,
            *_clashes(spec, hull, tanks, boxes),
            Misfit("load.tanks", "only water and sewage tanks can be integral", fuel),
        ]
    parts = structure.parts | {part.key: part for part in added}
    return replace(structure, parts=parts, misfits=tuple(misfits), tanks=tuple(heads))


def with_liquid_cargo(arrangement: Arrangement, structure: Structure) -> Structure:
    """Under the deck, the hull is its tank. It stands twice as high as its centre, and is vented at the deck."""
    cargo, hull = arrangement.spec.load.cargo, arrangement.hull
    if cargo is None or arrangement.liquid_cargo is None:
        return structure
    deck = hull.deck.z_at(cargo.x)
    density = cargo.density * ((cargo.mass > 0) & (cargo.z < deck))
    wets = "keel", "bottom", "side", "end", "bulkhead"
    head = TankHead("liquid cargo", density, np.minimum(2 * cargo.z, deck), deck, wets)
    return replace(structure, tanks=(*structure.tanks, head))


def _clashes(spec: CraftSpec, hull: Hull, tanks: Sequence[Tank], boxes: Sequence[Box]) -> Iterator[Misfit]:
    """Integral tanks all stand on the bottom, so no two share any of it, and none rises into a recess."""

    def overlap(one: Array, other: Array) -> Flags:
        shared = np.minimum(one.max(axis=1), other.max(axis=1)) - np.maximum(one.min(axis=1), other.min(axis=1))
        return np.asarray((shared[:, :2] > 1e-6).all(axis=1))

    for (tank, box), (other, beside) in combinations(zip(tanks, boxes, strict=True), 2):
        first, second = sorted((tank.name, other.name))
        yield Misfit("load.tanks", f"{first} overlaps {second}", overlap(box.feet, beside.feet))
    for (tank, box), well in product(zip(tanks, boxes, strict=True), spec.cockpits):
        plan = np.stack(_plan(well.x, 0 * well.x, well.length, well.breadth), axis=2)
        rises = box.top > hull.deck.z_at(well.x) - well.depth + 1e-6
        yield Misfit("load.tanks", f"{tank.name} rises into {well.name}", rises & overlap(box.feet[..., :2], plan))


def _case(head: TankHead, alone: Part[Size]) -> Case:
    """The tanks share their sizes, but each is checked with its own spans and head."""
    return Case(head.name, {name: value for name, value in vars(alone).items() if name in _OWN} | {"tank": head})


def _parts(structure: Structure, name: str, boxes: Sequence[Box]) -> Iterator[Part[Size]]:
    """One set of sizes for all the boxes, from the worst of them."""
    plate = structure.plate("bulkhead" if "bulkhead" in structure.parts else "side")
    stiffener = structure.parts.get("bulkhead_stiffener")
    foot, top = np.min([box.foot for box in boxes], axis=0), np.max([box.top for box in boxes], axis=0)
    height = np.max([box.top - box.foot for box in boxes], axis=0)
    length, breadth = np.max([box.sides[:, :2] for box in boxes], axis=0).T
    roof, roof_region = ("deckhouse_roof", "deck") if name == "deckhouse" else ("tank_top", "tank")
    faces = (
        (name, name, [box.walls for box in boxes], Box.posts, height, np.maximum(length, breadth), foot),
        (roof, roof_region, [box.heads[:, None] for box in boxes], Box.beams, breadth, length, top),
    )
    joins, seams = [(name, roof)], sum(4 * box.sides.sum(axis=1) + 8 * height for box in boxes)
    for key, region, panels, bars, span, run, low in faces:
        pitch = np.minimum(stiffener.spacing, run) if isinstance(stiffener, Member) else run
        words = key.replace("_", " ")
        yield replace(
            plate,
            key=key,
            name=f"{words} {plate.name.split()[-1]}",
            place=Panels(np.concatenate(panels, axis=1)),
            region=region,
            width=np.minimum(pitch, span),
            length=np.maximum(pitch, span),
            foot=low,
            top=top,
            runs_along=False,
        )
        if isinstance(stiffener, Member):
            start, end, facing = np.concatenate([bars(box, stiffener.spacing) for box in boxes], axis=2)
            member = replace(
                stiffener,
                key=f"{key}_stiffener",
                name=f"{words} stiffener",
                place=Bars(start, end, facing),
                region=region,
                span=span,
                level=(low + top) / 2,
                top=top,
                on=key,
                pitch=built_pitch(run[:, None] * [0, 1], stiffener.spacing),
                # The liquid presses a tank's walls and top alike, so the corners between them do not turn.
                simple=key != "tank_top",
            )
            joins.append((member.key, key))
            seams = seams + 2 * member.place.measure.amount
            yield member
    if isinstance(weld := structure.parts.get("shell_weld"), Weld):
        centre = np.mean([(box.feet + box.heads).mean(axis=1) / 2 for box in boxes], axis=0)
        place = Seams(np.asarray(seams), centre)
        yield replace(weld, key=f"{name}_weld", name=f"{name} fillet weld", place=place, joins=tuple(joins))
