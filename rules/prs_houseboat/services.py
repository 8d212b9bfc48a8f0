"""Chapters 5, 8 and 9, where they set a size or a count: bilge pumps, rooms, the sewage tank and extinguishers."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.house import House
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.aboard.tanks import tank_contents
from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.craft.lightship import RAILS
from hullopt.rules.core import Check, Figure
from hullopt.rules.core.tables import band
from hullopt.rules.prs_houseboat.clauses import clause

# Allowances, in kg.
_PUMP_MASS = 4.0  # with its hose
_EXTINGUISHER_MASS = 3.5
_LARGE_EXTINGUISHER_MASS = 9.5

_SHARED_EDGE = "The bands share their ends; at an edge the stricter is taken."

bilge_system = clause.manual("5.3.2", "bilge system", "Every compartment that is not sealed must be able to be pumped.")
exits = clause.manual(
    "8.1.4",
    "rooms and exits",
    "The free volume of each room, the toilet, inner doors, stairs, and an exit within 5 m of every room (3.5.1).",
)
steering = clause.manual(
    "3.1.1", "steering", "A clear view from the helm, and 35° of thrust to each side if it is steered from afar."
)
other_drives = clause.manual(
    "5.1.2", "drive", "The book provides for outboards; PRS considers an inboard or electric drive case by case."
)
balustrade = clause.manual("8.2.3.1", "roof balustrade", "1 m high round a roof deck, with gaps of at most 0.3 m.")
stairs = clause.manual(
    "8.2.2, 9.4.5",
    "upper storeys",
    "Fixed stairs with a handrail, and a fire alarm that sounds at the control position. Upper floors are weighed with "
    "the house's mass, and are not sized.",
)
galley = clause.manual("9.5.15", "bucket and fire blanket", "One of each, with the blanket near any open flame.")


@clause("5.3.6", "main bilge pumps", reading=_SHARED_EDGE)
def main_pumps(L_H: Array) -> Array:
    """Electric: one below 6 m, two below 12 m, then three."""
    return band(L_H, (6, 12), (1, 2, 3), upper_included=False)


@clause("5.3.6", "emergency bilge pumps", reading=_SHARED_EDGE)
def emergency_pumps(L_H: Array) -> Array:
    """One below 12 m, then two."""
    return band(L_H, (12,), (1, 2), upper_included=False)


@clause("5.3.11", "bilge pump capacity", unit="m3/h")
def pump_capacity(L_H: Array) -> Array:
    """Of each powered pump, from Table 5.3.10."""
    return band(L_H, (8, 10, 12), (3.4, 3.7, 4.1, 4.7), upper_included=False)


@clause("5.3.11", "hand pump stroke", unit="l")
def pump_stroke(L_H: Array) -> Array:
    """Of a diaphragm pump, from Table 5.3.10."""
    return band(L_H, (8, 10), (0.5, 0.7, 0.9), upper_included=False)


@clause("5.3.11", "bilge pipe", unit="mm")
def bilge_pipe(L_H: Array) -> Array:
    """Nominal bore, from Table 5.3.10."""
    return band(L_H, (8, 12), (25, 32, 40), upper_included=False)


@clause("8.1.3.1", "room volume", unit="m3")
def room_volume(n: Array, bedroom: bool) -> Array:
    """At least 7 m³. A bedroom has 5 for the first person and 3 for each other; another room 3.5 for each."""
    return np.maximum(5 + 3 * (n - 1) if bedroom else 3.5 * n, 7)


@clause("8.1.3.4", "headroom", unit="m")
def headroom(n: Array) -> Array:
    """2.0 m clear for up to six persons, and 2.2 m for more."""
    return np.where(n <= 6, 2.0, 2.2)


@clause("8.1.4.1", "exits from a room for everyone")
def least_exits(n: Array) -> Array:
    """Two for six persons or more; one may be a window of 0.36 m², at least 0.5 m each way."""
    return np.where(n >= 6, 2.0, 1.0)


@clause("8.1.4.3", "width of the outer door", unit="m")
def door_width(n: Array) -> Array:
    """0.8 m clear for up to six persons, and 0.9 m for more; 1.95 m high."""
    return np.where(n <= 6, 0.8, 0.9)


@clause("8.2.1.1", "corridor width", unit="m")
def corridor_width(n: Array) -> Array:
    """0.7 m clear for up to six persons; 0.9 m for more, or in a corridor over 6 m long."""
    return np.where(n <= 6, 0.7, 0.9)


@clause("8.2.1.2", "corridor height", unit="m")
def corridor_height(n: Array) -> Array:
    """2.0 m clear for up to five persons, and 2.2 m for more."""
    return np.where(n <= 5, 2.0, 2.2)


@clause("8.6.3.2", "sewage tank", unit="m3")
def sewage_volume(n: Array) -> Array:
    """V = 15 n d litres, for d = 3 days."""
    return 15 * n * 3 / 1000


@clause("9.5.11", "extinguishers in the accommodation")
def room_extinguishers(area: Array) -> Array:
    """One of 5A/34B for each 20 m² or part of it."""
    return np.ceil(area / 20 - 1e-9)


@clause("9.5.13", "6 kg powder extinguishers", reading="Every person aboard is taken to have a berth.")
def large_extinguishers(n: Array) -> Array:
    """One, with berths for more than six."""
    return np.where(n > 6, 1.0, 0.0)


@clause("9.5.14", "extinguishers in the galley", reading="A houseboat has a galley by definition (1.2).")
def galley_extinguishers() -> float:
    """One of 5A/34B, which with the blanket serves an open flame too."""
    return 1


@clause("9.7.3", "extinguishers for the fuel space", reading="Any fuel under the deck is taken as petrol.")
def fuel_extinguishers(enclosed: Flags) -> Array:
    """One, large enough to fill a closed space that holds a fuel tank."""
    return np.where(enclosed, 1.0, 0.0)


@clause(
    "9.7.2",
    "extinguishers for the engine",
    reading="The table exempts 25 kW itself and 9.7.1 does not; the stricter is taken.",
)
def engine_extinguishers(P: Array) -> Array:
    """Of 34B: none below 25 kW, one up to 220 kW, then enough for 0.3 P."""
    return np.where(P > 220, np.ceil(0.3 * P / 34), band(P, (25,), (0, 1), upper_included=False))


def _extinguishers(arrangement: Arrangement) -> Iterator[tuple[Figure, float]]:
    """How many of each kind, with the mass of one."""
    spec = arrangement.spec
    if (house := arrangement.cabin) is not None:
        yield room_extinguishers(house.floor_area), _EXTINGUISHER_MASS
        yield large_extinguishers(spec.load.persons), _LARGE_EXTINGUISHER_MASS
        yield galley_extinguishers(), _EXTINGUISHER_MASS
    if fuel := [tank.z for tank in spec.load.tanks if tank_contents(tank) == "fuel"]:
        yield fuel_extinguishers(np.min(fuel, axis=0) < arrangement.hull.depth), _EXTINGUISHER_MASS
    if spec.propulsion is not None:
        yield engine_extinguishers(spec.propulsion.power), _EXTINGUISHER_MASS


def gear(arrangement: Arrangement) -> Iterator[Mass]:
    hull = arrangement.hull
    kg = _PUMP_MASS * (main_pumps(hull.length).value + emergency_pumps(hull.length).value)
    kg = kg + sum(count.value * each for count, each in _extinguishers(arrangement))
    yield Mass("bilge pumps and extinguishers", "gear", kg, point(hull.length / 2, 0.0, hull.depth))
    if (house := arrangement.house) is not None and house.spec.roof_deck:
        kg = RAILS * 2 * (house.length + house.breadth)
        yield Mass("roof balustrade", "gear", kg, point(house.x, 0.0, house.roof + 0.6), house.length)


def checks(arrangement: Arrangement) -> Iterator[Check]:
    load = arrangement.spec.load
    for table in (main_pumps, emergency_pumps, pump_capacity, pump_stroke, bilge_pipe):
        yield table(arrangement.hull.length).info()
    yield bilge_system()
    if arrangement.spec.propulsion is not None:
        yield from (steering(), other_drives())
    yield balustrade(arrangement.house is not None and arrangement.house.spec.roof_deck)
    yield from (count.info() for count, _ in _extinguishers(arrangement))
    if held := [tank.volume for tank in load.tanks if tank_contents(tank) == "sewage"]:
        yield sewage_volume(load.persons).at_least(np.sum(held, axis=0), governs=False)
    else:
        yield sewage_volume(load.persons).manual(note="The study has none; 8.6.3.3 allows a portable toilet.")
    if (house := arrangement.cabin) is not None:
        yield from _rooms(house, load.persons)


def _rooms(house: House, persons: Array) -> Iterator[Check]:
    """The outside of a house can show that it is too small, but not that it is large enough."""

    def by_outside(needed: Figure, outside: Array, key: str, room: str = "") -> Iterator[Check]:
        too_small = ~(outside >= needed.value - 1e-9)
        yield needed.at_least(
            outside, condition=room, where=too_small, note="Even the outside of the house gives less."
        )
        yield needed.manual(condition=room, where=~too_small, note=f"Give deckhouse.{key} to have it checked.")

    yield from (exits(), galley())
    if (several := house.spec.storeys > 1).any():
        yield stairs(several)
    yield from (size(persons).manual() for size in (least_exits, door_width, corridor_width, corridor_height))
    clear = house.spec.headroom
    if clear is None:
        yield from by_outside(headroom(persons), house.storey_height, "headroom")
    else:
        clear = np.minimum(clear, house.storey_height)
        yield headroom(persons).at_least(clear, governs=False)
    height = house.storey_height if clear is None else clear
    if not house.spec.rooms:
        yield from by_outside(room_volume(persons, True), house.floor_area * height, "rooms")
    for room in house.spec.rooms:
        needed = room_volume(room.persons, room.bedroom)
        if clear is None:
            yield from by_outside(needed, room.area * height, "headroom", room.name)
        else:
            yield needed.at_least(room.area * height, condition=room.name, using={"height": height})
