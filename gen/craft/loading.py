"""A craft afloat in one loading condition."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.cargo import deck_stack
from hullopt.gen.aboard.crowd import PERSON_CENTRE, Crowd, all_over, at_the_ends
from hullopt.gen.aboard.lifts import lift_names, on_the_hook
from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.aboard.movers import Placing, as_given, placings
from hullopt.gen.aboard.tanks import Filling, Harm, tank_sides, uneven_fillings
from hullopt.gen.base.arrays import Array, Flags, interpolate, point, ratio
from hullopt.gen.hydro import Floater, Flotation, Waterplane, Windage, lateral_area
from hullopt.gen.spec.load import PERSON_MASS, Lift

_CANOPY_EDGE = 0.3  # m of a canopy that the wind sees


@dataclass(frozen=True, eq=False)
class Loading:
    """Shares of the full load, with whatever else a book puts aboard."""

    name: str
    persons: float = 1.0
    stores: float = 1.0
    cargo: float = 1.0
    extra: tuple[Mass, ...] = ()
    slack: Array | float = 0.0  # kg m: the free-surface moment of any liquid among `extra`
    crowd: Crowd | None = None  # None with the persons where they usually are
    stores_above: Array | None = None  # z below which no liquid or cargo is taken to lie
    filling: Filling | None = None  # of each tank, in place of `stores`
    placing: Placing | None = None  # of the items that move; None with them where the study puts them
    lift: Lift | None = None

    @property
    def at_work(self) -> bool:
        """With an item moved or a load on the hook, so that the craft need not sit level."""
        return self.placing is not None or self.lift is not None

    @property
    def where(self) -> Flags | bool:
        """The designs that have this condition."""
        return True if self.crowd is None else self.crowd.where

    def also(self, what: str, **changes: Any) -> "Loading":
        return replace(self, name=f"{self.name}, {what}", **changes)

    def crowded_at(self, *places: str) -> bool:
        return bool(self.persons) and self.crowd is not None and self.crowd.place in places

    def in_tank(self, number: int) -> Array | float:
        return self.stores if self.filling is None else self.filling.full[number]


FULL_LOAD = Loading("full load")


def with_uneven_tanks(arrangement: Arrangement, loading: Loading, *harms: Harm) -> list[Loading]:
    fillings = uneven_fillings(arrangement.spec, arrangement.hull.deck, harms)
    return [loading.also(filling.name, filling=filling) for filling in fillings]


def as_usual(arrangement: Arrangement, loading: Loading) -> list[Loading]:
    """With no crowd, but the persons where the study says that they usually are; nothing if it does not say."""
    placed = arrangement.spec.load.persons_at.model_fields_set and loading.persons
    return [loading.also("persons where they usually are", crowd=None)] if placed else []


def spread_out(arrangement: Arrangement, loading: Loading) -> list[Loading]:
    """The reverse: with persons that the study has placed spread over the deck, so that they serve as no ballast."""
    if not arrangement.spec.load.persons_at.model_fields_set:
        return []
    return [loading.also("persons spread out", crowd=all_over(arrangement))]


def moved(arrangement: Arrangement, loading: Loading, *, bending: bool = False) -> list[Loading]:
    """With the items that move at each place where they list or trim the craft most, or else bend it most."""
    return [loading.also(placing.name, placing=placing) for placing in placings(arrangement, bending=bending)]


def worked(arrangement: Arrangement, loading: Loading, *, bending: bool = False) -> list[Loading]:
    """Those, and each lift with the items as given and at each of those places."""
    placed, lifts = moved(arrangement, loading, bending=bending), arrangement.spec.load.lifts
    named = list(zip(lift_names(lifts), lifts, strict=True))
    return [*placed, *(each.also(name, lift=lift) for name, lift in named for each in (loading, *placed))]


def with_work(arrangement: Arrangement, loadings: Iterable[Loading], *, bending: bool = False) -> list[Loading]:
    """A book's conditions, and then each of them `worked`. A light craft heels most, so one is added if need be."""
    loadings, load = list(loadings), arrangement.spec.load
    if not load.lifts and not any(item.moves for item in load.items):
        return loadings
    light = Loading("light", persons=0, stores=0.1, cargo=0, stores_above=loadings[0].stores_above)
    bases = [*loadings, light] if all(each.persons for each in loadings) else loadings
    return [*loadings, *chain.from_iterable(worked(arrangement, each, bending=bending) for each in bases)]


def otherwise_trimmed(arrangement: Arrangement, full: Loading) -> list[Loading]:
    """A full load, and the same with persons, cargo and tanks serving as no ballast; and each at work."""
    loadings = [full, *spread_out(arrangement, full)]
    if arrangement.spec.load.cargo is not None:
        loadings += [each.also("cargo ashore", cargo=0.0) for each in loadings]
    uneven = (with_uneven_tanks(arrangement, each, "trim", "list", "counterweight") for each in loadings)
    return with_work(arrangement, [*loadings, *chain.from_iterable(uneven)])


def crowding_the_ends(arrangement: Arrangement, loading: Loading, density: Array | float) -> list[Loading]:
    """The same with its crowd at the bow, and at the stern; nothing unless it has one along the side."""
    crowds = at_the_ends(arrangement, density) if loading.crowded_at("side") else ()
    return [loading.also(f"crowd at the {crowd.place}", crowd=crowd) for crowd in crowds]


def head_on_area(arrangement: Arrangement, water: Waterplane) -> Array:
    """m² above the water, seen from ahead: the hull's breadth up to the deck amidships, and the larger of the house
    and any cargo that is stacked across the deck."""
    hull, house, cargo = arrangement.hull, arrangement.house, arrangement.spec.load.cargo
    on_deck = 0 * hull.breadth
    if house is not None:
        on_deck = house.breadth * (_CANOPY_EDGE if house.spec.canopy else house.height)
    if cargo is not None:
        on_deck = np.maximum(on_deck, (cargo.mass > 0) * hull.breadth * 2 * (cargo.z - hull.depth))
    area: Array = hull.breadth * np.maximum(hull.depth - water.z_at(hull.length / 2), 0) + on_deck
    return area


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
        load, loading = self.arrangement.spec.load, self.loading
        lowest = -np.inf if loading.stores_above is None else loading.stores_above
        stances = {} if loading.placing is None else loading.placing.stances
        for number, item in enumerate(load.items):
            yield Mass(item.name, "items", item.mass, *(stances.get(number) or as_given(item)))
        if loading.lift is not None:
            yield on_the_hook(loading.lift)
        for number, tank in enumerate(load.tanks):
            kg = tank.volume * tank.density * loading.in_tank(number)
            yield Mass(tank.name, "tanks", kg, point(tank.x, tank.y, np.maximum(tank.z, lowest)), tank_sides(tank)[0])
        if (cargo := load.cargo) is not None:
            centre = point(cargo.x, cargo.y, np.maximum(cargo.z, lowest))
            yield Mass("cargo", "cargo", cargo.mass * loading.cargo, centre)
        x, y, z = self.feet.T
        yield Mass("persons", "persons", load.persons * PERSON_MASS * loading.persons, point(x, y, z + PERSON_CENTRE))

    @property
    def feet(self) -> Array:
        """The middle (n, 3) of the surface that the persons stand on."""
        return self.arrangement.standing if self.loading.crowd is None else self.loading.crowd.feet

    @property
    def crowd_arm(self) -> Array:
        """How far from the centreline the persons go when they crowd; zero if this condition has no crowd."""
        return 0 * self.density if self.loading.crowd is None else self.loading.crowd.arm

    @cached_property
    def mass(self) -> Mass:
        return total([self.lightship, *self.aboard])

    @cached_property
    def free_surface(self) -> Array:
        """Virtual rise of G. Every tank counts, and a liquid cargo, since a full one is slack once it is used."""
        moment = np.zeros_like(self.mass.kg) + self.loading.slack
        for tank in self.arrangement.spec.load.tanks if self.loading.stores else ():
            length, breadth, _ = tank_sides(tank)
            moment = moment + tank.density * length * breadth**3 / 12
        if self.loading.cargo and (liquid := self.arrangement.liquid_cargo) is not None:
            moment = moment + liquid.moment
        return moment / self.mass.kg

    @cached_property
    def floater(self) -> Floater:
        return Floater(self.arrangement.mesh, self.mass.kg, self.mass.centre, self.density, self.free_surface)

    @property
    def upright(self) -> Flotation:
        return self.floater.upright

    @cached_property
    def at_rest(self) -> Flotation:
        """With any list."""
        return self.floater.heeled() if len(self.arrangement.sides) > 1 else self.upright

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
        """At the lowest point of the deck edge or of a recess's sole, upright."""
        return np.where(self.upright.converged, self.upright.water.lowest(self.arrangement.weather_deck), np.nan)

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
        """Hull, deckhouse and coamings above the water, seen from the side."""
        water, house = self.upright.water, self.arrangement.house
        outlines = [self.arrangement.hull.profile]
        if house is not None:
            low = house.roof - _CANOPY_EDGE if house.spec.canopy else house.foot
            heights = np.column_stack([low, low, house.roof, house.roof])
            outlines.append(np.stack([house.ends[:, [0, 1, 1, 0]], heights], axis=-1))
        deck = self.arrangement.hull.deck
        for hole in self.arrangement.holes:
            if hole.coaming is not None:
                x = hole.x[:, [0, 1, 1, 0]]
                heights = interpolate(x, deck.x, deck.z) + hole.coaming[:, None] * [0, 0, 1, 1]
                outlines.append(np.stack([x, heights], axis=-1))
        areas, heights, xs = np.nan_to_num([tuple(lateral_area(outline, water)) for outline in outlines]).swapaxes(0, 1)
        area = np.where(self.upright.converged, areas.sum(axis=0), np.nan)
        return Windage(area, ratio((areas * heights).sum(axis=0), area), ratio((areas * xs).sum(axis=0), area))
