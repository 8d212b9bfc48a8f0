"""A craft that sits level, stands up and has room for its people."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.tanks import tank_sides
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause


@clause("2.1", "trim", unit="deg")
def greatest_trim() -> float:
    """At most 2° at full load."""
    return 2


@clause("2.1", "list", unit="deg")
def greatest_list() -> float:
    """At most 2° at full load."""
    return 2


@clause("2.2", "metacentric height", unit="m")
def least_gm() -> float:
    """At least 0.15 m at full load, and at work: under a lift, or with an item moved."""
    return 0.15


@clause("2.3", "freeboard", unit="m")
def least_freeboard() -> float:
    """The deck edge is everywhere 0.15 m above the water at full load, and at work with its list. Each book has its
    own figure for a sole."""
    return 0.15


@clause("2.4", "room for persons", unit="m2")
def room_for_persons(persons: Array) -> Array:
    """0.375 m² of deck or floor for each: a seat 0.5 m wide and 0.75 m deep."""
    return 0.375 * persons


@clause("2.5", "tank height", unit="m")
def greatest_tank_height(H: Array) -> Array:
    """A tank under the deck is no taller than the hull's depth H."""
    return H


def _at_full_load(full: Afloat) -> Iterator[Check]:
    """A craft need not sit level with only some of its tanks full, with its cargo ashore, or at work."""
    if full.loading.filling is None and full.loading.cargo and not full.loading.at_work:
        yield greatest_trim().at_most(np.abs(full.upright.trim))
        if len(full.arrangement.sides) > 1:
            yield greatest_list().at_most(np.abs(full.at_rest.heel))
    yield least_gm().at_least(full.upright.gm)
    water = (full.at_rest if full.loading.at_work else full.upright).water
    yield least_freeboard().at_least(water.lowest(full.arrangement.hull.deck.edge))


def checks(craft: Craft) -> Iterator[Check]:
    hull, house = craft.hull, craft.arrangement.cabin
    for full in craft.fully_loaded:
        yield from (check.under(full.name, full.floater) for check in _at_full_load(full))
    room = hull.deck.area + (0 if house is None else house.floor_area - house.area)
    yield room_for_persons(craft.spec.load.persons).at_least(room, where=craft.spec.load.persons > 0)
    for tank in craft.spec.load.tanks:
        yield greatest_tank_height(hull.depth).at_most(
            tank_sides(tank)[2], condition=tank.name, where=tank.z < hull.depth
        )
