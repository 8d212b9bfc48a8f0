"""Holes in the deck: recesses, hatches, a cabin whose floor is down in the hull, and a hull with no deck at all.

Buoyancy, flooding points, structure and drawings all follow from this one description.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np

from hullopt.gen.aboard.house import House
from hullopt.gen.base.arrays import Array, Flags, interpolate, overlap, point
from hullopt.gen.hydro import Mesh
from hullopt.gen.lines import Deck, Hull, Misfit, half_breadth_at
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.outfit import Cockpit, Hatch, Window

TOUCHING = 0.05  # m: no wall and deck could stand between recesses that are nearer
ONE_LEVEL = 0.02  # m: soles that differ by less drain as one
_HAIR = 1e-6  # m


@dataclass(frozen=True, eq=False)
class Hole:
    """A rectangle in plan, less whatever of it lies beyond the deck's edge. It is NaN in a design that lacks it.

    A recess has a watertight sole and walls. A cabin and an open hull have a sole that is open to the bilge.
    """

    name: str
    key: str  # by which a study describes it
    kind: Literal["recess", "hatch", "cabin", "open"]
    x: Array  # (n, 2): aft and fore
    y: Array  # (n, 2): starboard and port
    run: Array  # (n, 2): x of the ends of it and all the recesses that it touches
    sole: Array | None = None  # z
    coaming: Array | None = None  # m above the deck
    cover: str = "none"

    @property
    def present(self) -> Flags:
        return ~np.isnan(self.x[:, 0])

    @property
    def length(self) -> Array:
        return self.x[:, 1] - self.x[:, 0]

    @property
    def breadth(self) -> Array:
        return self.y[:, 1] - self.y[:, 0]

    @property
    def run_length(self) -> Array:
        return self.run[:, 1] - self.run[:, 0]

    @property
    def carried(self) -> Array:
        """The breadth of sole or cover that hangs on its edges."""
        return self.breadth * (self.kind == "recess" or self.cover != "none")

    @property
    def free_ends(self) -> Array:
        """x (n, 2) of its ends; NaN at one where it runs on into another recess."""
        return np.where(np.abs(self.x - self.run) < _HAIR, self.x, np.nan)

    @property
    def inside(self) -> tuple[Array, Array]:
        """x and y (n, 2) between which things are cut away. What lies on an edge stays, unless a recess runs on."""
        steps = np.where(np.isnan(self.free_ends), -1, [1, -1])
        return self.x + _HAIR * steps, self.y + _HAIR * np.array([1, -1])

    def spans(self, x: Array) -> Flags:
        """Whether it cuts the section at each x (n, K)."""
        ends = self.inside[0]
        return (x > ends[:, :1]) & (x < ends[:, 1:])

    def stations(self, deck: Deck) -> Array:
        """x (n, S) of its ends, and of the deck's own stations between them. Some are repeated."""
        return np.clip(deck.x, self.x[:, :1], self.x[:, 1:])

    def sides_at(self, deck: Deck, x: Array) -> tuple[Array, Array]:
        """y (n, K) of its starboard and port edges."""
        half = interpolate(x, deck.x, deck.half_breadth)
        return np.clip(self.y[:, :1], -half, half), np.clip(self.y[:, 1:], -half, half)

    def rim(self, deck: Deck) -> Array:
        """Points (n, 2 S, 3) round the top of its coaming. A cambered deck is taken at the height of its edge."""
        x = self.stations(deck)
        z = interpolate(x, deck.x, deck.z) + (0 if self.coaming is None else self.coaming[:, None])
        return np.concatenate([point(x, y, z) for y in self.sides_at(deck, x)], axis=1)

    @property
    def sole_corners(self) -> Array:
        """(n, 4, 3)."""
        assert self.sole is not None
        return point(self.x[:, [0, 0, 1, 1]], self.y[:, [0, 1, 0, 1]], self.sole[:, None])


def _about(middle: Array, size: Array) -> Array:
    return middle[:, None] + size[:, None] * [-0.5, 0.5]


def hatchway(
    name: str, key: str, x: Array, y: Array, length: Array, breadth: Array, coaming: Array, cover: str
) -> Hole:
    ends = _about(x, length)
    return Hole(name, key, "hatch", ends, _about(y + 0 * x, breadth), ends, coaming=coaming, cover=cover)


def as_one(cockpits: Sequence[Cockpit]) -> Flags:
    """(n, K, K): whether two recesses touch, or are joined by others that do."""
    aft, fore = np.moveaxis(np.stack([_about(each.x, each.length) for each in cockpits], axis=1), -1, 0)
    touch: Flags = (aft[:, :, None] < fore[:, None] + TOUCHING) & (aft[:, None] < fore[:, :, None] + TOUCHING)
    for _ in cockpits[2:]:
        touch = touch @ touch
    return touch


def _recesses(cockpits: Sequence[Cockpit], deck: Deck) -> Iterator[Hole]:
    if not cockpits:
        return
    ends = np.stack([_about(each.x, each.length) for each in cockpits], axis=1)
    for own, (cockpit, joined) in enumerate(zip(cockpits, as_one(cockpits).swapaxes(0, 1), strict=True)):
        aft, fore = np.where(joined, ends[..., 0], np.inf).min(axis=1), np.where(joined, ends[..., 1], -np.inf).max(1)
        across, sole = _about(0 * cockpit.x, cockpit.breadth), deck.z_at(cockpit.x) - cockpit.depth
        yield Hole(cockpit.name, "cockpits", "recess", ends[:, own], across, np.column_stack([aft, fore]), sole)


def _hatch(hatch: Hatch) -> Hole:
    return hatchway(hatch.name, "hatches", hatch.x, hatch.y, hatch.length, hatch.breadth, hatch.coaming, hatch.cover)


def _glazed_hatch(window: Window, hull: Hull, house: House | None) -> Hole:
    """One in the roof of the house cuts no deck."""
    deck, x = hull.deck.z_at(window.x), window.x
    if house is not None:
        x = np.where((np.abs(x - house.x) < house.length / 2) & (window.z > (deck + house.roof) / 2), np.nan, x)
    coaming = np.maximum(window.z - hull.deck_height(window.x[:, None], 0 * x[:, None])[:, 0], 0)
    return hatchway(window.name, "windows", x, 0 * x, window.width, window.height, coaming, "weathertight")


def deck_holes(spec: CraftSpec, hull: Hull, house: House | None) -> Iterator[Hole]:
    deck = hull.deck
    if hull.sole is not None:
        ends, across = deck.x[:, [0, -1]], deck.half_breadth.max(axis=1)[:, None] * [-1, 1]
        yield Hole("open hull", "hull.deck", "open", ends, across, ends, hull.sole)
        return
    yield from _recesses(spec.cockpits, deck)
    yield from map(_hatch, spec.hatches)
    yield from (_glazed_hatch(window, hull, house) for window in spec.windows if window.place == "hatch")
    if house is not None and house.spec.sole is not None:
        across = _about(0 * house.x, house.breadth)
        yield Hole("cabin", "deckhouse.sole", "cabin", house.ends, across, house.ends, house.sole)


def less_recesses(mesh: Mesh, holes: Sequence[Hole]) -> Mesh:
    """A body without the room that its recesses take.

    Water stands in a drained recess as it does outside. An undrained one may be full of rain, and counts for no more.
    """
    meshes = [mesh]
    for hole in holes:
        if hole.kind == "recess" and hole.sole is not None:
            low, high = point(hole.x[:, 0], hole.y[:, 0], hole.sole), point(hole.x[:, 1], hole.y[:, 1], np.inf)
            meshes.append(mesh.clipped(low, high).weighted(-1.0))
    return Mesh.join(meshes)


def misfits(spec: CraftSpec, hull: Hull, house: House | None, holes: Sequence[Hole]) -> Iterator[Misfit]:
    if hull.sole is not None:
        for key in ("cockpits", "hatches"):
            yield Misfit(key, "an open hull has no deck to cut", np.full(len(hull.length), bool(getattr(spec, key))))
        if house is not None and house.spec.sole is not None:
            yield Misfit("deckhouse.sole", "lies under hull.sole, an open hull's floor", house.sole < hull.sole - _HAIR)
        return
    for hole in holes:
        if hole.key in ("cockpits", "hatches", "windows"):
            yield Misfit(hole.key, f"{hole.name} does not fit on the deck", _overhangs(hole, hull.deck))
        if hole.kind == "recess":
            if house is not None and not house.spec.canopy:
                yield Misfit(hole.key, f"{hole.name} does not fit on the open deck", overlap(hole.x, house.ends))
            yield Misfit(hole.key, f"{hole.name} is too deep or wide for the hull under it", _breaks_out(hole, hull))
        if hole.kind == "cabin" and hole.sole is not None:
            body, x = hull.main, hole.x.mean(axis=1, keepdims=True)
            keel, top = (interpolate(x, body.x, z)[:, 0] for z in (body.z[:, :, 0], body.z[:, :, body.sheer]))
            yield Misfit(hole.key, "must lie between the bottom and the deck", (hole.sole <= keel) | (hole.sole >= top))
            yield Misfit(hole.key, "only a single hull can hold a sunken floor", body.copies > 1)
    for one, other in combinations(holes, 2):
        first, second = sorted((one, other), key=lambda hole: (hole.key, hole.name))
        cause = f"{first.name} overlaps {second.name} ({second.key})"
        yield Misfit(first.key, cause, overlap(one.x, other.x) & overlap(one.y, other.y))


def _overhangs(hole: Hole, deck: Deck) -> Flags:
    half = interpolate(hole.stations(deck), deck.x, deck.half_breadth).min(axis=1)
    past_an_end = (hole.x[:, 0] < deck.x[:, 0] - _HAIR) | (hole.x[:, 1] > deck.x[:, -1] + _HAIR)
    overhangs: Flags = past_an_end | (np.abs(hole.y).max(axis=1) > half + _HAIR)
    return overhangs


def _breaks_out(recess: Hole, hull: Hull) -> Flags:
    """Whether its sole would come through the skin. Between floats there is no skin, but a tube cannot be cut."""
    assert recess.sole is not None
    body, x = hull.main, recess.stations(hull.deck)
    if body.offsets.shape[1] == 1:
        room = half_breadth_at(body, x, recess.sole[:, None] + 0 * x).min(axis=1)
        through: Flags = room < recess.y[:, 1] - _HAIR
        return through
    over_a_float = np.nanmin(np.abs(body.offsets), axis=1) - body.y.max(axis=(1, 2)) < recess.y[:, 1]
    crown, keel = body.z.max(axis=(1, 2)), interpolate(x, body.x, body.z[:, :, 0]).max(axis=1)
    lowest = np.where(crown < hull.depth - _HAIR, crown, keel)
    return np.where(over_a_float, recess.sole <= lowest, recess.sole <= 0)
