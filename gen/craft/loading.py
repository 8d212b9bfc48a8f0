"""A craft afloat in one loading condition."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.cargo import deck_stack
from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.aboard.tanks import tank_sides
from hullopt.gen.base.arrays import Array, point, ratio
from hullopt.gen.hydro import Floater, Flotation, Windage, lateral_area
from hullopt.gen.spec.load import PERSON_MASS

PERSON_CENTRE = 1.0  # m above the surface they stand on
_CANOPY_EDGE = 0.3  # m of a canopy that the wind sees


@dataclass(frozen=True, eq=False)
class Loading:
    """Shares of the full load, with whatever else a book puts aboard."""

    name: str
    persons: float = 1.0
    stores: float = 1.0
    cargo: float = 1.0
    extra: tuple[Mass, ...] = ()
    persons_on: Array | None = None  # z of the surface they stand on, if not where the study puts them
    stores_above: Array | None = None  # z below which no liquid or cargo is taken to lie


FULL_LOAD = Loading("full load")


@dataclass(frozen=True, eq=False)
class Afloat:
    arrangement: Arrangement
    lightship: Mass
    density: Array
    loading: Loading

    @property
    def name(self) -> str:
        return self.loading.name

    @cached_property
    def aboard(self) -> list[Mass]:
        """Everything but the lightship."""
        return [*self._load(), *self.loading.extra]

    def _load(self) -> Iterator[Mass]:
        load, loading, hull = self.arrangement.spec.load, self.loading, self.arrangement.hull
        lowest = -np.inf if loading.stores_above is None else loading.stores_above
        for item in load.items:
            yield Mass(item.name, "items", item.mass, point(item.x, item.y, item.z), 1.0)
        for tank in load.tanks:
            kg = tank.volume * tank.density * loading.stores
            yield Mass(tank.name, "tanks", kg, point(tank.x, tank.y, np.maximum(tank.z, lowest)), tank_sides(tank)[0])
        if (cargo := load.cargo) is not None:
            centre = point(cargo.x, cargo.y, np.maximum(cargo.z, lowest))
            yield Mass("cargo", "cargo", cargo.mass * loading.cargo, centre, hull.length / 3)
        x, y, z = self.arrangement.standing.T
        z = z if loading.persons_on is None else loading.persons_on
        yield Mass("persons", "persons", load.persons * PERSON_MASS * loading.persons, point(x, y, z + PERSON_CENTRE))

    @cached_property
    def mass(self) -> Mass:
        return total([self.lightship, *self.aboard])

    @cached_property
    def free_surface(self) -> Array:
        """Virtual rise of G. Every tank that holds anything counts, since a full one is slack once it is used."""
        moment = np.zeros_like(self.mass.kg)
        for tank in self.arrangement.spec.load.tanks if self.loading.stores else ():
            length, breadth, _ = tank_sides(tank)
            moment = moment + tank.density * length * breadth**3 / 12
        return moment / self.mass.kg

    @cached_property
    def floater(self) -> Floater:
        return Floater(self.arrangement.hull.mesh, self.mass.kg, self.mass.centre, self.density, self.free_surface)

    @property
    def upright(self) -> Flotation:
        return self.floater.upright

    @cached_property
    def mean_draught(self) -> Array:
        """Amidships, to the underside of the hull."""
        hull = self.arrangement.hull
        x = (hull.main.x[:, 0] + hull.main.x[:, -1]) / 2
        draught: Array = self.upright.water.z_at(x, 0 * x) - hull.main.z.min(axis=(1, 2))
        return draught

    @cached_property
    def _keel_heights(self) -> Array:
        body = self.arrangement.hull.main
        return self.upright.water.height(point(body.x, 0.0, body.z.min(axis=2)))

    @property
    def draught(self) -> Array:
        """At the deepest point."""
        draught: Array = -self._keel_heights.min(axis=1)
        return draught

    @cached_property
    def freeboard(self) -> Array:
        """At the lowest point of the deck edge, upright."""
        return np.where(self.upright.converged, self.upright.water.lowest(self.arrangement.hull.deck.edge), np.nan)

    @cached_property
    def waterline_ends(self) -> Array:
        """x (n, 2) of the aft and fore ends of the waterline."""
        x, heights = self.arrangement.hull.main.x, self._keel_heights
        crossing = x[:, :-1] - np.diff(x) * ratio(heights[:, :-1], np.diff(heights))
        crosses = heights[:, :-1] * heights[:, 1:] < 0
        wet = np.column_stack([np.where(heights <= 0, x, np.nan), np.where(crosses, crossing, np.nan)])
        return np.column_stack([np.fmin.reduce(wet, axis=1), np.fmax.reduce(wet, axis=1)])

    @property
    def waterline_length(self) -> Array:
        return self.waterline_ends[:, 1] - self.waterline_ends[:, 0]

    @cached_property
    def windage(self) -> Windage:
        """With any cargo that stands on deck."""
        bare, cargo = self.bare_windage, self.arrangement.spec.load.cargo
        if cargo is None or not self.loading.cargo:
            return bare
        stack, height = deck_stack(self.arrangement.hull, cargo), cargo.z - self.upright.water.z_at(cargo.x)
        area = bare.area + stack
        moments = bare.area * bare.height + stack * height, bare.area * bare.x + stack * cargo.x
        return Windage(area, *(ratio(moment, area) for moment in moments))

    @cached_property
    def bare_windage(self) -> Windage:
        """Hull and deckhouse above the water, seen from the side."""
        water, house = self.upright.water, self.arrangement.house
        outlines = [self.arrangement.hull.profile]
        if house is not None:
            low = house.roof - _CANOPY_EDGE if house.spec.canopy else house.floor
            heights = np.column_stack([low, low, house.roof, house.roof])
            outlines.append(np.stack([house.ends[:, [0, 1, 1, 0]], heights], axis=-1))
        areas, heights, xs = np.nan_to_num([tuple(lateral_area(outline, water)) for outline in outlines]).swapaxes(0, 1)
        area = np.where(self.upright.converged, areas.sum(axis=0), np.nan)
        return Windage(area, ratio((areas * heights).sum(axis=0), area), ratio((areas * xs).sum(axis=0), area))
