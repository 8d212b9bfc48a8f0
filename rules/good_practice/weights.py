"""2.6-2.8: weights that a study leaves out, or puts where they cannot be."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause

_HEAVY = 1000  # kg
_SLIGHT_RISE = 0.02  # m of the craft's centre of gravity

cargo_below = clause.manual(
    "2.8",
    "cargo under the deck",
    "The study puts the cargo inside the hull, as load.cargo.z is measured from the underside. Its hatch, and any "
    "floor laid for it, are not sized. If it is carried on deck, raise load.cargo.z.",
)
crane = clause.manual(
    "2.8",
    "crane and lifts",
    "Each lift is checked as a weight that hangs still where the study puts the head of the jib, even if the crane "
    "moves. Not checked: the crane, its fixings and its own tipping; the sudden loss of the load; swinging and "
    "slewing; and the wind on the crane and its load.",
)
upper_floors = clause.manual(
    "2.8",
    "upper floors",
    "They are not sized. They weigh as part of deckhouse.mass or mass_per_area, in a structural house too.",
)


@clause("2.6", "engine among the items", unit="kg")
def least_machinery(power: Array) -> Array:
    """No engine weighs under 1 kg for each kW. `propulsion` itself weighs nothing: list the engine under load.items."""
    return 1.0 * power


@clause("2.6", "deckhouse mass", unit="kg")
def least_house(area: Array) -> Array:
    """No house with walls weighs under 10 kg for each m² of its floor. A bare number is in kg, not tonnes."""
    return 10.0 * area


@clause("2.7", "centre above the underside", unit="m")
def lowest_centre() -> float:
    """Only an item with `kind: ballast` hangs under the hull. z is measured up from the underside, not from the deck
    or the water."""
    return 0


@clause("2.7", "centre of the cargo", unit="m")
def cargo_centre(floor: Array, mass: Array, stowage: Array, A: Array) -> Array:
    """load.cargo.z is no lower than if the cargo were spread over the deck's whole area A, on the deck or the bottom:
    floor + mass × stowage / 2 A, in tonnes. It is asked where that would raise the craft's centre by over 0.02 m."""
    return floor + mass / 1000 * stowage / (2 * A)


@clause("2.8", "heavy item", unit="kN")
def heavy_item(mass: Array) -> Array:
    """An item of a tonne or more, on or above the deck, needs a seating or lashings that hold its weight. It stays
    where it is unless it `moves`, and lifts only what is under load.lifts. The wind on it is not counted."""
    return mass * GRAVITY / 1000


def standing_on_deck(craft: Craft, *, cargo_too: bool = True) -> Array:
    """kg of the items and cargo whose centres are at the deck or above it."""
    load, depth = craft.spec.load, craft.hull.depth
    weights = (*load.items, *((load.cargo,) if cargo_too and load.cargo is not None else ()))
    return sum((weight.mass * (weight.z >= depth) for weight in weights), 0 * depth)


def places_cargo(craft: Craft) -> bool:
    """Only a pontoon's is placed here: 4.6 stows a boat's, and the houseboat book lifts its own above the deck."""
    return craft.spec.craft == "pontoon" and craft.spec.load.cargo is not None and craft.hull.sole is None


def checks(craft: Craft, stowage: Array) -> Iterator[Check]:
    if craft.spec.lightship is None:
        yield from _left_out(craft)
    yield from _under_the_hull(craft)
    if places_cargo(craft):
        yield from _cargo(craft, stowage)
    for item in craft.spec.load.items:
        if (heavy := (item.mass >= _HEAVY) & (item.z >= craft.hull.depth)).any():
            yield heavy_item(item.mass).manual(condition=item.name, where=heavy)
    if craft.spec.load.lifts:
        yield crane()
    if (house := craft.spec.deckhouse) is not None and (several := house.storeys > 1).any():
        yield upper_floors(several)


def _left_out(craft: Craft) -> Iterator[Check]:
    """These rows show only where they fail, since they catch slips and shape no design."""
    spec, house = craft.spec, craft.arrangement.cabin
    if spec.propulsion is not None:
        needed, listed = least_machinery(spec.propulsion.power), sum(item.mass for item in spec.load.items)
        if (short := listed < needed.value).any():
            yield needed.at_least(listed, where=short)
    if house is not None and not house.spec.structural:
        needed = least_house(house.floor_area)
        if (short := (house.mass > 0) & (house.mass < needed.value)).any():  # zero says that it is counted elsewhere
            yield needed.at_least(house.mass, where=short)


def _under_the_hull(craft: Craft) -> Iterator[Check]:
    spec, load = craft.spec, craft.spec.load
    items = (item for item in load.items if item.kind != "ballast")
    heights = [(each.name, each.z) for each in items] + [(tank.name, tank.z) for tank in load.tanks]
    others = {"cargo": load.cargo, "persons": load.persons_at, "lightship": spec.lightship}
    heights += [(name, each.z) for name, each in others.items() if each is not None and each.z is not None]
    for name, z in heights:
        if (under := z < 0).any():
            yield lowest_centre().at_least(z, condition=name, where=under)


def _cargo(craft: Craft, stowage: Array) -> Iterator[Check]:
    hull, cargo = craft.hull, craft.spec.load.cargo
    assert cargo is not None
    below = cargo.z < hull.depth
    yield cargo_below(below & (cargo.mass > 0))
    lowest = cargo_centre(~below * hull.depth, cargo.mass, stowage, hull.deck.area)
    rise = np.maximum(lowest.value - cargo.z, 0) * cargo.mass / craft.full_load.mass.kg
    yield lowest.at_least(cargo.z, where=rise > _SLIGHT_RISE)
