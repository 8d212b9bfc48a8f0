"""The outside of a craft, against which the guards hold the places that a study gives."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.house import House
from hullopt.gen.base.arrays import Array, Flags, interpolate
from hullopt.gen.lines import Hull, half_breadth_at
from hullopt.gen.spec.craft import CraftSpec
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

NEAR = 0.3  # m by which a place in plan may be out
LEVEL = 0.1  # m by which a height may be out

FROM_AFT = "x is measured forward from the aft end, not from amidships."
FROM_CENTRELINE = "y is measured from the centreline, not from the side."
FROM_UNDERSIDE = "z is measured up from the underside of the hull, not from the deck or the water."


@clause("fit", "least place", unit="m")
def least_place(edge: Array, slack: Array | float) -> Array:
    """No less than the edge of the room that there is, less the slack."""
    return edge - slack


@clause("fit", "greatest place", unit="m")
def greatest_place(edge: Array, slack: Array | float) -> Array:
    """No more than the edge of the room that there is, plus the slack."""
    return edge + slack


def not_under(value: Array, edge: Array, slack: Array | float, key: str, advice: str, name: str) -> Iterator[Check]:
    return guard(least_place(edge, slack).at_least(value, condition=name), key, advice)


def not_over(value: Array, edge: Array, slack: Array | float, key: str, advice: str, name: str) -> Iterator[Check]:
    return guard(greatest_place(edge, slack).at_most(value, condition=name), key, advice)


@dataclass(frozen=True, eq=False)
class Outline:
    """Every place and result is (n,). Where there is doubt, the craft is taken as the larger."""

    spec: CraftSpec
    hull: Hull
    house: House | None
    cabin: House | None

    @property
    def one_hull(self) -> Flags:
        one: Flags = self.hull.main.copies == 1
        return one

    @cached_property
    def top(self) -> Array:
        """z of the highest deck or roof."""
        deck = np.maximum(self._crowns.max(axis=1), self.hull.deck.z.max(axis=1))
        top: Array = deck if self.house is None else np.maximum(deck, self.house.roof)
        return top

    @cached_property
    def half_span(self) -> Array:
        """From the centreline to the outside of the outermost hull or floater."""
        bodies = (np.nanmax(body.offsets, axis=1) + body.y.max(axis=(1, 2)) for body in self.hull.bodies)
        span: Array = np.max([self.hull.breadth / 2, *bodies], axis=0)
        return span

    @cached_property
    def _keels(self) -> Array:
        keels: Array = self.hull.main.z.min(axis=2)
        return keels

    @cached_property
    def _crowns(self) -> Array:
        crowns: Array = self.hull.main.z.max(axis=2)
        return crowns

    @cached_property
    def _sides(self) -> Array:
        sides: Array = self.hull.main.y.max(axis=2)
        return sides

    def _at(self, x: Array, by_station: Array) -> Array:
        return interpolate(x[:, None], self.hull.main.x, by_station)[:, 0]

    def keel_at(self, x: Array) -> Array:
        return self._at(x, self._keels)

    def crown_at(self, x: Array) -> Array:
        return np.maximum(self._at(x, self._crowns), self.hull.deck.z_at(x))

    def deck_at(self, x: Array) -> Array:
        """The least z that means `on deck`: a study writes 100 % for that, whatever the sheer."""
        return np.minimum(self.hull.deck.z_at(x), self.hull.depth)

    def under_deck(self, x: Array, z: Array) -> Flags:
        return z < self.deck_at(x) - 1e-6

    def side_at(self, x: Array) -> Array:
        """Half the greatest breadth at x."""
        return np.maximum(self._at(x, self._sides), self.hull.deck.half_breadth_at(x))

    def shell_at(self, x: Array, z: Array) -> Array:
        """Half the breadth of one hull at a height."""
        return half_breadth_at(self.hull.main, x[:, None], z[:, None])[:, 0]

    def off_hull_centre(self, y: Array) -> Array:
        """Distance from the centreplane of the nearest hull."""
        distance: Array = np.nanmin(np.abs(y[:, None] - self.hull.main.offsets), axis=1)
        return distance

    def in_house(self, x: Array, y: Array) -> Flags:
        if (house := self.house) is None:
            return np.zeros(len(x), bool)
        return in_plan(x - house.x, y, house.length, house.breadth)

    def floor_of(self, house: House) -> Array:
        """z of the lowest floor in a house."""
        if house.spec.sole is not None:
            return house.spec.sole
        if self.hull.sole is not None:
            return self.hull.sole
        floor: Array = np.min([self.hull.deck.z_at(x) for x in (house.x, *house.ends.T)], axis=0)
        return floor

    def well_at(self, x: Array, y: Array) -> Array:
        """Depth of the cockpit at a place, or zero."""
        wells = (well.depth * in_plan(x - well.x, y, well.length, well.breadth) for well in self.spec.cockpits)
        depth: Array = np.max([0 * x, *wells], axis=0)
        return depth

    def undecked(self, x: Array, y: Array) -> Flags:
        """Where no deck lies over the hull: an open boat, a hatchway, or a house whose floor is down in it."""
        holes = [in_plan(x - hatch.x, y - hatch.y, hatch.length, hatch.breadth) for hatch in self.spec.hatches]
        if self.house is not None and self.house.spec.sole is not None:
            holes.append(self.in_house(x, y))
        undecked: Flags = np.any([np.full(len(x), self.hull.sole is not None), *holes], axis=0)
        return undecked

    def along(self, x: Array, slack: Array | float, key: str, name: str, half: Array | float = 0.0) -> Iterator[Check]:
        """Something that reaches `half` each way from x lies between the ends of the hull."""
        yield from not_under(x - half, 0 * x, slack, key, f"it is abaft the hull. {FROM_AFT}", name)
        advice = "it is ahead of the hull. A bare number is in metres; write a share of the length with %."
        yield from not_over(x + half, self.hull.length, slack, key, advice, name)


def across(y: Array, side: Array, slack: Array | float, key: str, name: str) -> Iterator[Check]:
    return not_over(np.abs(y), side, slack, key, f"it is outside the craft's side. {FROM_CENTRELINE}", name)


def in_plan(dx: Array, dy: Array, length: Array, breadth: Array) -> Flags:
    """Whether a place this far from the middle of a rectangle is in it, or near."""
    return (np.abs(dx) <= length / 2 + NEAR) & (np.abs(dy) <= breadth / 2 + NEAR)
