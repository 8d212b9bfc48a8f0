"""What stands on and in a hull: the deckhouse, tanks, flooding points and room for people."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.house import House, place_house
from hullopt.gen.base.arrays import Array, interpolate, point, ratio
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.outfit import Cockpit


@dataclass(frozen=True, eq=False)
class Arrangement:
    spec: CraftSpec
    hull: Hull

    @cached_property
    def house(self) -> House | None:
        return None if self.spec.deckhouse is None else place_house(self.spec.deckhouse, self.hull)

    @property
    def cabin(self) -> House | None:
        """The house, if it has walls."""
        return None if self.house is None or self.house.spec.canopy else self.house

    @cached_property
    def standing(self) -> Array:
        """The middle (n, 3) of the surface on which the persons stand."""
        at, hull = self.spec.load.persons_at, self.hull
        x = hull.deck.middle if at.x is None else at.x
        floor = hull.deck.z_at(x) if hull.sole is None else hull.sole
        return point(x, at.y, floor if at.z is None else at.z)

    @cached_property
    def openings(self) -> Array:
        """Flooding points (n, K, 3): the study's, or else a door sill at any corner of the house; and any rim."""
        points: list[Array] = [np.empty((len(self.hull.length), 0, 3))]
        if self.spec.openings is not None:
            points += [point(opening.x, opening.y, opening.z)[:, None] for opening in self.spec.openings]
        elif (house := self.cabin) is not None:
            sill = interpolate(house.ends, self.hull.deck.x, self.hull.deck.z) + house.spec.sill[:, None]
            points += [point(house.ends, side * house.breadth[:, None] / 2, sill) for side in (1, -1)]
        for cockpit in self.spec.cockpits:
            ends = cockpit.x[:, None] + cockpit.length[:, None] * [-0.5, 0.5]
            rim = interpolate(ends, self.hull.deck.x, self.hull.deck.z)
            points += [point(ends, side * cockpit.breadth[:, None] / 2, rim) for side in (1, -1)]
        if self.hull.sole is not None:
            points.append(self.hull.deck.edge)
        return np.concatenate(points, axis=1)

    @cached_property
    def sides(self) -> tuple[int, ...]:
        """The ways to heel that need checking: starboard (+1) alone when nothing is off the centreline."""
        spec, load = self.spec, self.spec.load
        placed = (*load.tanks, *load.items, load.cargo, load.persons_at, spec.lightship, *(spec.openings or ()))
        off_centre = any(thing is not None and thing.y.any() for thing in placed)
        return (1, -1) if off_centre or spec.structure.girders_at or self.hull.main.surface is not None else (1,)

    def crowd_arm(self, area: Array) -> Array:
        """Distance from the centreline of a crowd that covers this much open deck, from one edge inward.

        A crowd too big for one side keeps that side's arm, since spilling over would only lessen the moment.
        On a houseboat they may as well stand indoors, along a wall.
        """
        deck, house = self.hull.deck, None if self.spec.craft == "houseboat" else self.cabin
        widths, edges = np.diff(deck.x), (deck.half_breadth[:, 1:] + deck.half_breadth[:, :-1]) / 2
        if house is not None:
            widths, edges = np.column_stack([widths, -house.length]), np.column_stack([edges, house.breadth / 2])
        knots = np.column_stack([-np.sort(-edges, axis=1), 0 * area])
        covered = (widths[:, None] * np.maximum(edges[:, None] - knots[:, :, None], 0)).sum(axis=2)
        inner = interpolate(area[:, None], np.maximum.accumulate(covered, axis=1), knots)
        strips = widths * np.maximum(edges - inner, 0)
        filled = strips.sum(axis=1)
        arm = ratio((strips * (edges + inner) / 2).sum(axis=1), filled)
        return np.where(filled > 1e-9, arm, knots[:, 0])

    @property
    def misfits(self) -> tuple[Misfit, ...]:
        return (*(() if self.house is None else self.house.misfits), *map(self._cockpit_misfit, self.spec.cockpits))

    def _cockpit_misfit(self, cockpit: Cockpit) -> Misfit:
        deck, aft, fore = self.hull.deck, cockpit.x - cockpit.length / 2, cockpit.x + cockpit.length / 2
        outside = (aft < deck.x[:, 0] - 1e-6) | (fore > deck.x[:, -1] + 1e-6) | (cockpit.depth >= self.hull.depth)
        outside |= cockpit.breadth / 2 > np.minimum(deck.half_breadth_at(aft), deck.half_breadth_at(fore)) + 1e-6
        if (house := self.cabin) is not None:
            outside |= (aft < house.ends[:, 1] - 1e-6) & (fore > house.ends[:, 0] + 1e-6)
        return Misfit("cockpits", f"{cockpit.name} does not fit on the open deck", outside)
