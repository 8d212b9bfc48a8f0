"""The real loads on a craft, case by case. Every model of the structure takes these, and floats them itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard import footprints
from hullopt.gen.aboard.footprints import BEARING_PRESSURE, Level, Patch, Plan, weight
from hullopt.gen.aboard.lifts import cranes, lift_names
from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.analysis.worst_places import crowd_places, item_places
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.bending import lightship_items
from hullopt.gen.craft.craft import Craft
from hullopt.gen.spec.load import PERSON_MASS, Item, Lift, Tank
from hullopt.gen.structure.end_walls import end_wall_lines, on_a_beam

USUAL_WAVE = 0.5  # m high, where no book names one
_STEEPEST = 10  # a wave's length over its height
_SNATCH = 1.15  # on a load that is lifted, as PRS Floating Objects II 4.2 has it for a crane


class Weather(NamedTuple):
    snow: Array | None  # kPa
    wave_height: Array | float  # m, from trough to crest
    longest_wave: float = np.inf


def worst_weather(named: Sequence[Weather], wave_height: Array | None = None) -> Weather:
    """Of all that the books name, or with a wave of this height."""
    snows = [each.snow for each in named if each.snow is not None]
    highest = max(named, key=lambda each: np.max(each.wave_height), default=Weather(None, USUAL_WAVE))
    wave = highest if wave_height is None else Weather(None, wave_height)
    return wave._replace(snow=np.max(snows, axis=0) if snows else None)


class Wave(NamedTuple):
    """A cosine along the hull, added to the water's level. Its length is in m."""

    amidships: Array  # m: half its height, negative for a trough
    length: Array


@dataclass(frozen=True, eq=False)
class LoadCase:
    """All that presses on the structure but its own `hull_weight`, and the water that holds it all up."""

    name: str
    patches: tuple[Patch, ...]
    even: Array  # kPa over the whole plan of the deck, holes too
    wave: Wave | None = None
    where: Flags | bool = True  # the designs that have it
    surcharge: float = 0.0  # kPa that a book adds to the deck and not to the draught; such a case is no real one
    moving: tuple[Patch, ...] = ()  # further patches, tried at each of `shifts`
    shifts: Array | None = None  # (n, K, 2), in x and y, padded with NaN

    def at(self, shift: Array, name: str) -> "LoadCase":
        """With what moves standing still, at one shift (n, 2)."""
        moved = (replace(patch, plan=patch.plan.moved(*shift.T)) for patch in self.moving)
        return replace(self, name=name, patches=(*self.patches, *moved), moving=(), shifts=None)


def hull_weight(craft: Craft) -> Mass:
    """The lightship, less the house."""
    return total((mass for mass in lightship_items(craft) if mass.group != "deckhouse"), "hull")


def house_weight(craft: Craft) -> Array:
    """kN. No other load of a case depends on the scantlings."""
    kg = [mass.kg for mass in lightship_items(craft) if mass.group == "deckhouse"]
    return weight(np.sum([np.zeros(len(craft)), *kg], axis=0))


def real_cases(craft: Craft, weather: Weather, crowding: Array, bearing: Array | float) -> list[LoadCase]:
    """A crowd presses with `crowding`, and an item that has no contacts with `bearing`, in kPa."""
    loads = Loads(craft, weather.snow, crowding, bearing)
    full = loads.case(loads.full_load)
    return [full, *loads.in_the_wave(full, weather), *loads.crowds(), *loads.others()]


class Loads:
    """Puts cases together. Any snow lies in all of them."""

    def __init__(
        self, craft: Craft, snow: Array | None, crowding: Array | float, bearing: Array | float = BEARING_PRESSURE
    ) -> None:
        self.craft, self.arrangement, self.bearing = craft, craft.arrangement, bearing
        load, house = craft.spec.load, craft.arrangement.house
        self.snow = np.zeros(len(craft)) if snow is None else snow
        self.full_load = "full load" if snow is None else "full load, snow"
        self.crowding = np.maximum(crowding, 1e-9)
        self.persons = self._gathered(weight(load.persons * PERSON_MASS))
        self.items = [
            self._brought_down(item, footprints.item_patches(self.arrangement, item, bearing), item.moves)
            for item in load.items
        ]
        self.stores = [
            patch
            for tank in load.tanks
            for patch in self._brought_down(tank, [footprints.tank_patch(self.arrangement, tank)])
        ]
        self.stores += [] if load.cargo is None else [footprints.cargo_patch(self.arrangement, load.cargo)]
        self.house: list[Patch] = []
        if house is not None:
            on_roof = self.snow * house.area
            self.house += self._through_the_house(house_weight(craft) + on_roof)
            if snow is not None:
                self.house.append(footprints.on_deck("no snow indoors", -on_roof, footprints.house_plan(house)))

    def _through_the_house(self, force: Array, y: Array | float = 0.0) -> list[Patch]:
        house, structure = self.arrangement.house, self.craft.structure
        assert house is not None
        if house.spec.canopy and house.spec.bears_on != "floor":
            return list(footprints.post_patches(house, force, on_a_beam(structure, footprints.post_lines(house)), y))
        return list(footprints.house_patches(self.arrangement, force, end_wall_lines(self.arrangement, structure), y))

    def _brought_down(self, thing: Item | Tank, patches: list[Patch], moves: bool = False) -> list[Patch]:
        """What stands on the roof, or upstairs, reaches the hull as the house does."""
        house = self.arrangement.house
        if house is None or moves or not (aloft := footprints.is_aloft(house, thing.x, thing.y, thing.z)).any():
            return patches
        force = aloft * np.sum([patch.force for patch in patches], axis=0)
        return [
            *(replace(each, force=each.force * ~aloft) for each in patches),
            *self._through_the_house(force, thing.y),
        ]

    def _gathered(self, force: Array) -> Patch:
        """Persons close together, in as near a square as fits, about where they usually are."""
        hull, (x, y, _) = self.craft.hull, self.arrangement.standing.T
        area = np.clip(force / self.crowding, 1e-2, hull.deck.area)
        breadth = np.maximum(np.minimum(np.sqrt(area), 2 * hull.deck.half_breadth.max(axis=1)), area / hull.length)
        length = area / breadth
        x = np.clip(x, hull.deck.x[:, 0] + length / 2, hull.deck.x[:, -1] - length / 2)
        room = np.maximum(hull.deck.half_breadth_at(x) - breadth / 2, 0)
        y = np.clip(y, -room, room)
        level = np.minimum(footprints.level_under(self.arrangement, x, y, hull.depth), Level.SOLE)
        seated = "thwart" in self.craft.structure.parts
        return Patch("persons", force, Plan.about(x, y, length, breadth), level * (not seated))

    def case(
        self, name: str, *more: Patch, persons: bool = True, stores: bool = True, but_item: int | None = None
    ) -> LoadCase:
        items = (patch for number, each in enumerate(self.items) if number != but_item for patch in each)
        aboard = [*([self.persons] if persons else ()), *(self.stores if stores else ())]
        return LoadCase(name, (*self.house, *items, *aboard, *more), self.snow)

    def in_the_wave(self, case: LoadCase, weather: Weather) -> Iterator[LoadCase]:
        """It is as long as the hull, if it can be, since that bends it most."""
        height = weather.wave_height + np.zeros(len(self.craft))
        length = np.maximum(np.minimum(self.craft.hull.length, weather.longest_wave), _STEEPEST * height)
        for name, way in (("crest", 1), ("trough", -1)):
            wave = Wave(way * height / 2, length)
            yield replace(case, name=f"{case.name}, {name} amidships", wave=wave, where=height > 0)

    def crowds(self) -> Iterator[LoadCase]:
        house, persons = self.arrangement.house, self.persons
        if not (anyone := persons.force > 0).any():
            return
        case = self.case(f"{self.full_load}, crowd", persons=False)
        crowd = replace(persons, level=persons.level * (self.craft.hull.sole is not None))
        yield replace(case, where=anyone, moving=(crowd,), shifts=crowd_places(self.craft, crowd.plan))
        if house is not None and (aloft := anyone & (house.spec.roof_deck | (house.spec.storeys > 1))).any():
            up = np.minimum(persons.force, self.crowding * house.area * (house.spec.storeys - 1 + house.spec.roof_deck))
            strip = np.minimum(up / self.crowding / house.length, house.breadth)
            for side in self.arrangement.sides:
                name = f"{self.full_load}, crowd {'on the roof' if house.spec.roof_deck else 'upstairs'}"
                name += self.arrangement.towards(side)
                patches = self._through_the_house(up, -side * (house.breadth - strip) / 2)
                yield replace(self.case(name, *patches, self._gathered(persons.force - up), persons=False), where=aloft)

    def others(self) -> Iterator[LoadCase]:
        load = self.craft.spec.load
        if load.cargo is not None:
            yield self.case(f"{self.full_load}, no cargo or stores", stores=False)
        for number, item in enumerate(load.items):
            for turned in (False, True) if item.moves else ():
                moving = tuple(footprints.item_patches(self.arrangement, item, self.bearing, turned))
                name = f"{self.full_load}, {item.name} {'turned across' if turned else 'moved'}"
                case = self.case(name, but_item=number)
                yield replace(case, moving=moving, shifts=item_places(self.craft, moving, as_given=not turned))
        for name, lift in zip(lift_names(load.lifts), load.lifts, strict=True):
            yield from self._lifting(f"{self.full_load}, {name}", lift)

    def _lifting(self, name: str, lift: Lift) -> Iterator[LoadCase]:
        """Through each item that may be the crane, which keeps its reach if it moves; or else through the deck."""
        hull, force, items = self.craft.hull, _SNATCH * weight(lift.mass), self.craft.spec.load.items
        lifting = cranes(self.arrangement, lift.mass)
        for number, (item, where) in enumerate(zip(items, lifting, strict=True)):
            if not where.any():
                continue
            base = footprints.item_patches(self.arrangement, item, self.bearing)
            loaded, by = tuple(footprints.overturned(base, force, lift.x, lift.y)), f"{name}, by {item.name}"
            if item.moves:
                shifts = item_places(self.craft, base, as_given=True)
                yield replace(self.case(by, but_item=number), where=where, moving=loaded, shifts=shifts)
            else:
                yield replace(self.case(by, *loaded, but_item=number), where=where)
        if (no_crane := np.asarray(~np.any([np.zeros(len(force), bool), *lifting], axis=0))).any():
            length, breadth = footprints.assumed_sides(force, self.bearing)
            x = np.clip(lift.x, hull.deck.x[:, 0] + length / 2, hull.deck.x[:, -1] - length / 2)
            room = np.maximum(hull.deck.half_breadth_at(x) - breadth / 2, 0)
            plan = footprints.shortened(hull, x, np.clip(lift.y, -room, room), length, breadth)
            base = [footprints.on_deck(lift.name, 0 * force, plan)]
            yield replace(self.case(name, *footprints.overturned(base, force, lift.x, lift.y)), where=no_crane)
