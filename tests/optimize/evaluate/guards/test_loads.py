"""The hull is 12.5 × 4.2 × 1.2 m, and the roof is 3.6 m up."""

from hullopt.optimize.evaluate.guards import loads
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(value(loads.lowest_floor, 1.1, floor=1.2))

WELL = {"cockpits": [{"x": 1, "length": 1.5, "breadth": 2, "depth": 0.5}]}
FLOOR = "load.persons_at.z"


def item(**given):
    return {"load.items": [{"mass": 50} | given]}


def cargo(**given):
    return {"load.cargo": {"mass": 50} | given}


test_guards = guard_test(
    "steel-houseboat",
    turn("load.items.x", -1.24, -1.26, lambda x: item(x=x)),
    turn("load.items.x", 13.74, 13.76, lambda x: item(x=x)),
    turn("load.items.y", 3.09, 3.11, lambda y: item(y=y)),
    turn("load.items.z", 0, -0.01, lambda z: item(z=z, name="ballast keel")),
    turn("load.items.z", -2.49, -2.51, lambda z: item(z=z, kind="ballast")),
    turn("load.items.z", 16.8, 17.0, lambda z: item(z=z) | {"hull.depth": 2}),  # 4.4 + 12.5
    turn("load.cargo.x", 12.4, 12.6, lambda x: cargo(x=x)),
    turn("load.cargo.y", 2.0, 2.2, lambda y: cargo(y=y)),
    turn("load.cargo.z", 0.01, -0.01, lambda z: cargo(z=z)),
    turn("load.cargo.z", 16.8, 17.0, lambda z: cargo(z=z) | {"hull.depth": 2}),
    turn("load.persons_at.x", -0.29, -0.31, "load.persons_at.x"),
    turn("load.persons_at.y", 2.39, 2.41, "load.persons_at.y"),
    turn(FLOOR, 6.59, 6.61, FLOOR),
    turn(FLOOR, 1.11, 1.09, FLOOR),
    turn(FLOOR, 0.61, 0.59, lambda z: {FLOOR: z} | WELL),
    turn(FLOOR, 0.21, 0.19, lambda z: {FLOOR: z, "deckhouse.sole": 0.3}),
    turn(FLOOR, 0.79, 0.81, lambda z: {FLOOR: z, "hull.depth": 2}),  # sitting under the deck
    base={"rules.good-practice": False},
)
