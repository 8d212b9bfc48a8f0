"""The deck is 12.5 × 4.2 m and 1.2 m up, with 1.75 m of it open at each end of the house."""

from hullopt.optimize.evaluate.guards import contacts
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(value(contacts.centre_outside, 0.01), value(contacts.places_to_stand, 1))


def item(*feet, **given):
    pads = [{"x": x, "y": y, "length": 0.2, "breadth": 0.2} for x, y in feet]
    return {"load.items": [{"mass": 100, "x": 1, "z": 1.5, "contacts": pads} | given]}


def mover(side):
    return item(contacts=[{"length": side, "breadth": side}], x=6, moves=True)


test_guards = guard_test(
    "steel-houseboat",
    turn("load.items.contacts", 2.05, 2.2, lambda y: item((0, y), (0, -1))),
    turn("load.items.contacts", -0.95, -1.1, lambda x: item((x, 0), (0.5, 0))),
    turn("load.items.contacts", 0.1, 0.2, lambda x: item((x, 1), (x, -1))),
    turn("load.items.contacts", -0.4, 0.4, lambda y: item((-0.5, 0.5), (0.5, y), (0.5, 0.5))),
    turn("load.items.z", 1.2, 1.0, lambda z: item(z=z, moves=True)),
    turn("load.items.moves", 1.7, 1.8, mover),
    turn("load.lifts.z", 1.2, 0.5, lambda z: {"load.lifts": [{"mass": 100, "z": z}]}),
)
