"""What each weight stands on, and how far it reaches in plan."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import product
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.arrangement import BEARING_PRESSURE as BEARING_PRESSURE
from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.house import House
from hullopt.gen.aboard.tanks import tank_sides
from hullopt.gen.base.arrays import (
    GRAVITY,
    Array,
    Flags,
    Indices,
    count,
    fenced,
    interpolate,
    overlap,
    ratio,
    subdivide,
)
from hullopt.gen.lines import Hull
from hullopt.gen.spec.load import Cargo, Item, Tank

WALL = 0.1  # m thick, about the outline of the house
ON_A_BEAM = 0.01  # m long: what stands on one beam, and on no plating
POST_SPACING = 3.0  # m, at most, along a canopy
_LEAST_LENGTH, _LEAST_BREADTH = 1.0, 0.5  # m, of a footprint that is assumed
_AT_AN_EDGE = 0.1  # m: no footprint is shortened to less
_FLUSH = 0.05  # m: a covered hatch with no more coaming can be driven over
_CARGO_LENGTH = 1 / 3  # of the hull's


class Level(IntEnum):
    DECK = 0  # over a hole, its cover or the sole of a recess; with neither, the hole's edges
    SOLE = 1  # that of a sunken cabin or an open hull
    BOTTOM = 2


class Plan(NamedTuple):
    """A rectangle: x (n, 2) of its ends, and y (n, 2) of its sides."""

    x: Array
    y: Array

    @classmethod
    def about(cls, x: Array, y: Array | float, length: Array | float, breadth: Array | float) -> "Plan":
        def ends(middle: Array | float, size: Array | float) -> Array:
            return np.column_stack([middle - size / 2 + 0 * x, middle + size / 2 + 0 * x])

        return cls(ends(x, length), ends(y, breadth))

    @property
    def middle(self) -> tuple[Array, Array]:
        return self.x.mean(axis=1), self.y.mean(axis=1)

    @property
    def sides(self) -> tuple[Array, Array]:
        return self.x[:, 1] - self.x[:, 0], self.y[:, 1] - self.y[:, 0]

    @property
    def area(self) -> Array:
        length, breadth = self.sides
        return length * breadth

    def overlaps(self, other: "Plan") -> Flags:
        return overlap(self.x, other.x) & overlap(self.y, other.y)

    def moved(self, x: Array, y: Array) -> "Plan":
        return Plan(self.x + x[:, None], self.y + y[:, None])

    def holds(self, x: Array, y: Array) -> Flags:
        return (x > self.x[:, 0]) & (x < self.x[:, 1]) & (y > self.y[:, 0]) & (y < self.y[:, 1])


@dataclass(frozen=True, eq=False)
class Patch:
    """A force in kN, downward and even over a rectangle."""

    name: str
    force: Array
    plan: Plan
    level: Indices
    bridges: bool = False  # stiff enough to bear on the frames that it crosses, and not on the plating between

    @property
    def pressure(self) -> Array:
        return self.force / self.plan.area

    @property
    def on_plating(self) -> Flags:
        """Inside a hull, things stand on its frames."""
        return np.asarray((self.level != Level.BOTTOM) & (not self.bridges))


def weight(kg: Array) -> Array:
    """kN."""
    return kg * GRAVITY / 1000


def on_deck(name: str, force: Array, plan: Plan, *, bridges: bool = False) -> Patch:
    return Patch(name, force, plan, np.full(len(force), Level.DECK, np.intp), bridges)


def level_under(arrangement: Arrangement, x: Array, y: Array, z: Array) -> Indices:
    """What bears a thing whose centre is here. Between floats it hangs from the deck, and in a tube it has none."""
    hull, body = arrangement.hull, arrangement.hull.main
    in_a_float = np.nanmin(np.abs(y[:, None] - body.offsets), axis=1) < body.y.max(axis=(1, 2))
    level = np.where((z < hull.depth) & (in_a_float | (body.copies == 1)), Level.BOTTOM, Level.DECK)
    for hole in arrangement.holes:
        over = Plan(hole.x, hole.y).holds(x, y)
        if hole.sole is not None:
            level = np.where(over & (z >= hole.sole), Level.DECK if hole.kind == "recess" else Level.SOLE, level)
        elif hole.cover == "none":
            level = np.where(over, Level.BOTTOM, level)
    return level.astype(np.intp)


def shortened(hull: Hull, x: Array, y: Array, length: Array | float, breadth: Array | float) -> Plan:
    """Cut short on both sides of its centre so as to stay aboard. What hangs outboard bears at the nearest edge."""
    deck = hull.deck
    aft, fore = deck.x[:, 0], deck.x[:, -1]
    x = np.clip(x, aft + _AT_AN_EDGE / 2, fore - _AT_AN_EDGE / 2)
    length = np.minimum(length, 2 * np.minimum(x - aft, fore - x))
    half = interpolate(x[:, None] + length[:, None] * [-0.25, 0.25], deck.x, deck.half_breadth).min(axis=1)
    half = np.maximum(half, _AT_AN_EDGE / 2)
    y = np.clip(y, _AT_AN_EDGE / 2 - half, half - _AT_AN_EDGE / 2)
    return Plan.about(x, y, length, np.minimum(breadth, 2 * (half - np.abs(y))))


def shared(force: Array, x: Array, y: Array, plans: Sequence[Plan]) -> list[Array]:
    """What each of these bears of a stiff body's force at x and y: the pressure is a plane over them."""
    if len(plans) == 1:
        return [force]
    areas = np.column_stack([plan.area for plan in plans])
    arms = np.stack([np.column_stack(plan.middle) for plan in plans], axis=1)  # (n, plans, 2)
    centre = (areas[..., None] * arms).sum(axis=1) / areas.sum(axis=1)[:, None]
    arms = arms - centre[:, None]
    inertia = np.einsum("nk,nki,nkj->nij", areas, arms, arms) + 1e-9 * np.eye(2)
    # Two tracks side by side cannot share a moment about the line that joins them.
    slope = np.einsum("nij,nj->ni", np.linalg.pinv(inertia, rcond=1e-5), np.column_stack([x, y]) - centre)
    shares = areas * (1 / areas.sum(axis=1)[:, None] + np.einsum("nki,ni->nk", arms, slope))
    return list((force[:, None] * shares).T)


def assumed_sides(force: Array, pressure: Array | float) -> tuple[Array, Array]:
    length = np.maximum(np.sqrt(force / pressure), _LEAST_LENGTH)
    return length, np.maximum(force / pressure / length, _LEAST_BREADTH)


def item_plans(hull: Hull, item: Item, pressure: Array | float = BEARING_PRESSURE, turned: bool = False) -> list[Plan]:
    """Its contacts, or else one patch that it presses as hard as is assumed. If `turned`, it faces to port."""
    if not item.contacts:
        length, breadth = assumed_sides(weight(item.mass), pressure)
        return [shortened(hull, item.x, item.y, *((breadth, length) if turned else (length, breadth)))]
    if turned:
        return [Plan.about(item.x - each.y, item.y + each.x, each.breadth, each.length) for each in item.contacts]
    return [Plan.about(item.x + each.x, item.y + each.y, each.length, each.breadth) for each in item.contacts]


def item_patches(arrangement: Arrangement, item: Item, pressure: Array | float, turned: bool = False) -> list[Patch]:
    plans = item_plans(arrangement.hull, item, pressure, turned)
    forces = shared(weight(item.mass), item.x, item.y, plans)
    return [
        Patch(item.name, force, plan, item_level(arrangement, item, plan))
        for force, plan in zip(forces, plans, strict=True)
    ]


def item_level(arrangement: Arrangement, item: Item, contact: Plan) -> Indices:
    """One that moves does so on the deck, wherever its centre is given."""
    if item.moves:
        return np.full(len(item.x), Level.DECK if arrangement.hull.sole is None else Level.SOLE, np.intp)
    return level_under(arrangement, *contact.middle, item.z)


def is_aloft(house: House, x: Array, y: Array, z: Array) -> Flags:
    """Whether a thing with its centre here stands on the roof, or on an upper floor."""
    return house_plan(house).holds(x, y) & (z >= house.sole + house.storey_height)


def overturned(patches: Sequence[Patch], force: Array, x: Array, y: Array) -> list[Patch]:
    """A crane's patches, in pieces, with a force that it holds out at x and y. A piece may pull."""
    thirds = np.linspace(0, 1, 4)
    pieces = []
    for patch, i, j in product(patches, range(3), range(3)):
        (x_ends, y_ends), (length, breadth) = patch.plan, patch.plan.sides
        plan = Plan(
            x_ends[:, :1] + length[:, None] * thirds[i : i + 2], y_ends[:, :1] + breadth[:, None] * thirds[j : j + 2]
        )
        pieces.append(replace(patch, force=patch.force / 9, plan=plan))
    more = shared(force, x, y, [piece.plan for piece in pieces])
    return [replace(piece, force=piece.force + added) for piece, added in zip(pieces, more, strict=True)]


def tank_patch(arrangement: Arrangement, tank: Tank) -> Patch:
    length, breadth, _ = tank_sides(tank)
    plan = shortened(arrangement.hull, tank.x, tank.y, length, breadth)
    level = level_under(arrangement, tank.x, tank.y, tank.z)
    return Patch(tank.name, weight(tank.volume * tank.density), plan, level, bridges=True)


def cargo_patch(arrangement: Arrangement, cargo: Cargo) -> Patch:
    """From side to side over a third of the length, or as much of that as the ends and the house leave it."""
    hull, house = arrangement.hull, arrangement.cabin
    length, level = _CARGO_LENGTH * hull.length, level_under(arrangement, cargo.x, cargo.y, cargo.z)
    if house is not None:
        clear = np.abs(cargo.x - house.x) - house.length / 2
        length = np.where((level == Level.DECK) & (clear > _LEAST_LENGTH / 2), np.minimum(length, 2 * clear), length)
    breadth = hull.breadth
    for hole in (hole for hole in arrangement.holes if hole.kind != "hatch"):  # its walls keep the cargo in
        inside = Plan(hole.x, hole.y).holds(cargo.x, cargo.y) & (level != Level.BOTTOM)
        length = np.where(inside, np.minimum(length, 2 * np.abs(hole.x - cargo.x[:, None]).min(axis=1)), length)
        breadth = np.where(inside, np.minimum(breadth, 2 * np.abs(hole.y - cargo.y[:, None]).min(axis=1)), breadth)
    return Patch("cargo", weight(cargo.mass), shortened(hull, cargo.x, cargo.y, length, breadth), level)


def house_plan(house: House) -> Plan:
    return Plan.about(house.x, 0.0, house.length, house.breadth)


def house_patches(arrangement: Arrangement, force: Array, ends: Array, y: Array | float = 0.0) -> Iterator[Patch]:
    """A force on the house, `y` off its centreline, as it comes down to the hull. `ends` (n, 2) are where the end
    walls bear. Walls share it by their length."""
    house, name = arrangement.house, "deckhouse"
    assert house is not None
    if house.spec.bears_on == "floor":
        level = np.full(len(force), Level.DECK if house.spec.sole is None else Level.SOLE, np.intp)
        for side in (-1, 1):
            half = Plan.about(house.x, side * house.breadth / 4, house.length, house.breadth / 2)
            yield Patch(name, force * (0.5 + 2 * side * y / house.breadth), half, level)
        return
    on_ends = force * ratio(house.breadth, house.length + house.breadth) * (house.spec.bears_on == "walls")
    for side in (-1, 1):
        wall = Plan.about(house.x, side * house.breadth / 2, house.length, WALL)
        yield on_deck(name, (force - on_ends) / 2 + side * force * y / house.breadth, wall, bridges=True)
    if house.spec.bears_on == "walls":
        for x in ends.T:
            yield on_deck(name, on_ends / 2, Plan.about(x, 0.0, ON_A_BEAM, house.breadth), bridges=True)


def post_lines(house: House) -> Array:
    """x (n, K) of a canopy's pairs of posts."""
    return fenced(house.ends[:, 0], subdivide(house.ends, np.full(len(house.x), POST_SPACING)), house.ends[:, 1])


def post_patches(house: House, force: Array, x: Array, y: Array | float = 0.0) -> Iterator[Patch]:
    """A force on a canopy, `y` off its centreline, on the posts that stand at x (n, K)."""
    bays = count(x) - 1
    for k, side in product(range(x.shape[1]), (-1, 1)):
        share = np.where((k == 0) | (k == bays), 0.5, k < bays) / bays
        foot = Plan.about(np.nan_to_num(x[:, k]), side * house.breadth / 2, ON_A_BEAM, WALL)
        yield on_deck("deckhouse", force * share * (0.5 + side * y / house.breadth), foot, bridges=True)


def outline(plans: Sequence[Plan]) -> Plan:
    x, y = (np.column_stack(ends) for ends in zip(*plans, strict=True))
    return Plan(*(np.column_stack([each.min(axis=1), each.max(axis=1)]) for each in (x, y)))


def obstacles(arrangement: Arrangement) -> Iterator[Plan]:
    """What nothing can be driven over; NaN in a design where it can."""
    if arrangement.cabin is not None:
        yield house_plan(arrangement.cabin)
    for hole in arrangement.holes:
        if hole.kind in ("recess", "hatch"):
            flush = np.zeros(len(hole.x), bool) if hole.coaming is None else hole.coaming <= _FLUSH
            yield Plan(np.where((flush & (hole.cover != "none"))[:, None], np.nan, hole.x), hole.y)


def on_the_open_deck(arrangement: Arrangement, whole: Plan, shifts: Array) -> Array:
    """Shifts (n, K, 2) of an outline, each cut back to keep it aboard; NaN where it then meets something."""
    deck = arrangement.hull.deck
    along = np.clip(shifts[..., 0], deck.x[:, :1] - whole.x[:, :1], deck.x[:, -1:] - whole.x[:, 1:])
    aft, fore = whole.x[:, :1] + along, whole.x[:, 1:] + along
    half = np.minimum(*(interpolate(x, deck.x, deck.half_breadth) for x in (aft, fore)))
    across = np.clip(shifts[..., 1], -half - whole.y[:, :1], half - whole.y[:, 1:])
    starboard, port = whole.y[:, :1] + across, whole.y[:, 1:] + across
    free = (starboard >= -half - 1e-6) & (aft >= deck.x[:, :1] - 1e-6)
    for x, y in obstacles(arrangement):
        abreast = (aft < x[:, 1:] - 1e-6) & (fore > x[:, :1] + 1e-6)
        free &= ~(abreast & (starboard < y[:, 1:] - 1e-6) & (port > y[:, :1] + 1e-6))
    return np.where(free[..., None], np.stack([along, across], axis=-1), np.nan)


def up_against(arrangement: Arrangement, whole: Plan) -> tuple[Array, Array]:
    """Shifts (n, K) along and across that bring an outline to each end and side of the deck, and to each obstacle."""
    far = 10 * (arrangement.hull.length + arrangement.hull.breadth)[:, None] * [-1, 1]
    found = list(obstacles(arrangement))
    return (
        np.column_stack([far, *(each.x - whole.x[:, ::-1] for each in found)]),
        np.column_stack([far, *(each.y - whole.y[:, ::-1] for each in found)]),
    )
