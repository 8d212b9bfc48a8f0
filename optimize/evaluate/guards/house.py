"""The deckhouse: its sills, doors, headroom, rooms and mass."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.house import House
from hullopt.gen.base.arrays import Array
from hullopt.gen.lines import half_breadth_at
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.guards.outline import FROM_AFT, NEAR, Outline
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

_LOWEST_STOREY = 1.9  # m
_STRIPS = 40
_LOWEST_CENTRE = 0.25  # of its height, for the mass of a house

_NO_DOORWAY = (
    "it leaves no doorway under the roof. A sill is measured in metres from the deck, not from the underside; "
    "for a way in through the roof, list an opening."
)


@clause("fit", "door sill", unit="m")
def highest_sill(wall: Array) -> Array:
    """A sill leaves 0.5 m of the wall to crawl through, or half of a wall that is under 1 m high."""
    return wall - np.minimum(0.5, wall / 2)


@clause("fit", "door from the wall", unit="m")
def door_off_wall() -> float:
    """A door is within 0.3 m of a wall of the house."""
    return NEAR


@clause("fit", "headroom", unit="m")
def greatest_headroom(roof: Array, floor: Array, storeys: Array | float = 1) -> Array:
    """The roof less the lowest floor, shared by the storeys, with 0.01 m for rounding."""
    return (roof - floor) / storeys + 0.01


@clause("fit", "storeys")
def most_storeys(roof: Array, floor: Array, canopy: bool) -> Array:
    """One, or as many of 1.9 m as fit between the lowest floor and the roof. A canopy has only the deck under it."""
    most: Array = np.maximum(np.floor((roof - floor) / _LOWEST_STOREY + 1e-9) * (not canopy), 1)
    return most


@clause("fit", "floor of the rooms", unit="m2")
def greatest_floor(area: Array, storeys: Array | float) -> Array:
    """The outside area of the house, with nothing off for walls, on each storey. If they are not given, it has as many
    of the headroom as it has height for, and none under 1.9 m. No room is on two. A floor down in the hull ends where
    it meets the skin."""
    return area * storeys


@clause("fit", "mass of the house", unit="kg")
def least_house_mass(area: Array, canopy: bool) -> Array:
    """10 kg for each m² of floor, or 0.5 kg under a canopy: less than a caravan or an awning."""
    return area * (0.5 if canopy else 10.0)


def lowest_centre(outline: Outline, house: House) -> Array:
    """z under which the mass of a house cannot be centred."""
    floor = outline.floor_of(house)
    return floor + _LOWEST_CENTRE * (house.roof - floor)


def checks(outline: Outline) -> Iterator[Check]:
    if (house := outline.house) is None:
        return
    if not house.spec.canopy:
        yield from _doors(outline, house)
    if "storeys" in house.spec.model_fields_set:
        yield from _storeys(outline, house)
    yield from _rooms(outline, house)
    if outline.spec.lightship is None and not house.spec.structural:
        yield from _mass(outline, house)


def _doors(outline: Outline, house: House) -> Iterator[Check]:
    given = house.spec
    if all(door.sill is not None for door in given.doors):  # otherwise it is held to the wall at each door
        yield from guard(highest_sill(house.height).at_most(given.sill), "deckhouse.sill", _NO_DOORWAY)
    for door in given.doors:
        key, sill = ("deckhouse.sill", given.sill) if door.sill is None else ("deckhouse.doors.sill", door.sill)
        wall = house.height + outline.well_at(door.x, door.y)
        yield from guard(highest_sill(wall).at_most(sill, condition=door.name), key, _NO_DOORWAY)

        # Both are negative inside the house, where the greater is the distance to the nearest wall.
        past_end, past_side = np.abs(door.x - house.x) - house.length / 2, np.abs(door.y) - house.breadth / 2
        walls = {"aft wall": house.ends[:, 0], "fore wall": house.ends[:, 1], "side walls": house.breadth / 2}
        off = door_off_wall().at_most(np.abs(np.maximum(past_end, past_side)), condition=door.name, using=walls)
        advice = f"its x and y are on no wall of the house. A door in a side needs its y, and {FROM_AFT}"
        yield from guard(off, "deckhouse.doors", advice)


def _storeys(outline: Outline, house: House) -> Iterator[Check]:
    advice = "the house is not high enough for so many. deckhouse.height is from the deck to the roof, over them all."
    if house.spec.canopy:
        advice = "a canopy has no upper floor. If people may stand on it, write roof_deck: true."
    check = most_storeys(house.roof, outline.floor_of(house), house.spec.canopy).at_most(house.spec.storeys)
    return guard(check, "deckhouse.storeys", advice)


def _rooms(outline: Outline, house: House) -> Iterator[Check]:
    given = house.spec
    if given.headroom is None and not given.rooms:
        return
    floor, storey = outline.floor_of(house), np.full(len(house.x), _LOWEST_STOREY)
    if given.headroom is not None:
        advice = "it is more than the house is high inside. For a floor down in the hull, give deckhouse.sole."
        check = greatest_headroom(house.roof, floor, given.storeys).at_most(given.headroom)
        yield from guard(check, "deckhouse.headroom", advice)
        storey = np.maximum(storey, given.headroom)
    advice = "there is more floor than the house has, or the hull leaves it. A bare number is in m², not ft²."
    lowest = _lowest_floor(outline, house, floor)
    storeys = np.maximum(np.floor((house.roof - floor) / storey + 1e-9), 1)
    if "storeys" in given.model_fields_set:
        storeys = given.storeys
    for room in given.rooms:
        check = greatest_floor(np.where(storeys > 1, house.area, lowest), 1).at_most(room.area, condition=room.name)
        yield from guard(check, "deckhouse.rooms.area", advice)
    if len(given.rooms) > 1:
        together = np.sum([room.area for room in given.rooms], axis=0)
        mean = house.area - (house.area - lowest) / storeys
        check = greatest_floor(mean, storeys).at_most(together, condition="all rooms")
        yield from guard(check, "deckhouse.rooms.area", advice)


def _lowest_floor(outline: Outline, house: House, z: Array) -> Array:
    """m² of it that lie inside the skin."""
    if house.spec.sole is None and outline.hull.sole is None:
        return house.area
    x = house.ends[:, :1] + house.length[:, None] * (np.arange(_STRIPS) + 0.5) / _STRIPS
    half = np.minimum(half_breadth_at(outline.hull.main, x, z[:, None] + 0 * x), house.breadth[:, None] / 2)
    area: Array = 2 * half.mean(axis=1) * house.length
    return area


def _mass(outline: Outline, house: House) -> Iterator[Check]:
    """A weight sheet may list the house among the items, so those that could be part of it count."""
    mass = house.mass
    for item in outline.spec.load.items:
        if item.kind is None:
            mass = mass + item.mass * (outline.in_house(item.x, item.y) & (item.z >= lowest_centre(outline, house)))
    key = "deckhouse.mass_per_area" if house.spec.mass is None else "deckhouse.mass"
    advice = (
        "the house weighs next to nothing, even with the items that stand a quarter of the way up it or higher. "
        "A bare number is in kg, not tonnes; if the house was weighed with the craft, give lightship."
    )
    yield from guard(least_house_mass(house.floor_area, house.spec.canopy).at_least(mass), key, advice)
