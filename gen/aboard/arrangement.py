"""What stands on and in a hull: the deckhouse, holes in the deck, flooding points and the persons' usual place."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from hullopt.gen.aboard.cargo import Liquid, liquid_cargo
from hullopt.gen.aboard.drive import DriveFigures
from hullopt.gen.aboard.flooding_points import Opening, flooding_points, points_of
from hullopt.gen.aboard.holes import Hole, deck_holes, less_recesses, misfits
from hullopt.gen.aboard.house import House, place_house
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.hydro import Mesh
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec

BEARING_PRESSURE = 50.0  # kPa


@dataclass(frozen=True, eq=False)
class Arrangement:
    """The fields after `hull` hold what a book's own keys say about the craft, for every book to read."""

    spec: CraftSpec
    hull: Hull
    hold: Hole | None = None
    cargo_tanks: Liquid | None = None
    tight_windows: bool = False
    bearing: Array | float = BEARING_PRESSURE  # under an item that has no contacts
    drive: DriveFigures = field(default_factory=DriveFigures)

    @cached_property
    def house(self) -> House | None:
        return None if self.spec.deckhouse is None else place_house(self.spec.deckhouse, self.hull)

    @property
    def cabin(self) -> House | None:
        """The house, if it has walls."""
        return None if self.house is None or self.house.spec.canopy else self.house

    @cached_property
    def holes(self) -> tuple[Hole, ...]:
        return (*deck_holes(self.spec, self.hull, self.house), *(() if self.hold is None else (self.hold,)))

    @cached_property
    def mesh(self) -> Mesh:
        """All that is buoyant."""
        return less_recesses(self.hull.mesh, self.holes)

    @cached_property
    def soles(self) -> Array:
        """The corners (n, K, 3) of the soles that are open to the weather."""
        exposed = ("recess",) if self.cabin is not None else ("recess", "cabin")
        corners = (hole.sole_corners for hole in self.holes if hole.kind in exposed)
        return np.concatenate([np.empty((len(self.hull.length), 0, 3)), *corners], axis=1)

    @cached_property
    def weather_deck(self) -> Array:
        """Points (n, K, 3) that freeboard is measured to: the deck edge and those soles."""
        return np.concatenate([self.hull.deck.edge, self.soles], axis=1)

    @cached_property
    def flooding_points(self) -> tuple[Opening, ...]:
        return tuple(flooding_points(self.spec, self.hull, self.house, self.holes, self.tight_windows))

    @cached_property
    def openings(self) -> Array:
        """Points (n, K, 3) at which a heeled craft floods, padded with NaN."""
        return points_of((each for each in self.flooding_points if each.floods), len(self.hull.length))

    @cached_property
    def not_watertight(self) -> Array:
        """The same with the weathertight hatches, for a craft that may stay low in the water."""
        return points_of((each for each in self.flooding_points if each.leaks), len(self.hull.length))

    @cached_property
    def liquid_cargo(self) -> Liquid | None:
        return self.cargo_tanks or liquid_cargo(self.spec, self.hull)

    @cached_property
    def standing(self) -> Array:
        """The middle (n, 3) of the surface on which the persons usually stand."""
        at, hull = self.spec.load.persons_at, self.hull
        x = hull.deck.middle if at.x is None else at.x
        floor = hull.deck.z_at(x) if hull.sole is None else hull.sole
        return point(x, at.y, floor if at.z is None else at.z)

    @cached_property
    def sides(self) -> tuple[int, ...]:
        """The ways to heel that need checking: starboard (+1) alone when nothing is, or may get, off the centreline."""
        spec, load = self.spec, self.spec.load
        holes: tuple[Any, ...] = (
            *(spec.openings or ()),
            *spec.hatches,
            *(() if spec.deckhouse is None else spec.deckhouse.doors),
        )
        placed = (*load.tanks, *load.items, load.cargo, load.persons_at, spec.lightship, *holes)
        off_centre = any(thing is not None and thing.y.any() for thing in placed)
        off_centre = off_centre or bool(load.lifts) or any(item.moves or item.contacts for item in load.items)
        return (1, -1) if off_centre or spec.structure.girders_at or self.hull.main.surface is not None else (1,)

    def towards(self, side: int) -> str:
        """What a condition's name gains when the two sides differ."""
        return "" if len(self.sides) == 1 else ", to starboard" if side > 0 else ", to port"

    @property
    def misfits(self) -> tuple[Misfit, ...]:
        of_the_house = () if self.house is None else self.house.misfits
        return (*of_the_house, *misfits(self.spec, self.hull, self.house, self.holes))
