"""The hull is a box of 12.5 × 4.2 × 1.2 m: 52.5 m² and 63 m³. The roof is 3.6 m up."""

from hullopt.optimize.evaluate.guards import stowage
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(stowage.tallest_tank, [0.7, 0.5], z=[0.3, 1.0], floor=0, ceiling=1.2),
    value(stowage.lightest_water, 950),
    value(stowage.cargo_volume, 5, mass=20_000, density=4000),
    value(stowage.hull_room, 102, volume=100),
)

SHAPE = "load.tanks.length, load.tanks.breadth, load.tanks.z"
CARGO = "load.cargo.mass, load.cargo.z"


def tank(count=1, **given):
    return {"load.tanks": [{"volume": 0.5} | given for _ in range(count)]}


def cargo(tonnes, **given):
    return {"load.cargo": {"mass": 1000 * tonnes} | given}


test_guards = guard_test(
    "steel-houseboat",
    turn("load.tanks.x", -0.29, -0.31, lambda x: tank(x=x)),
    turn("load.tanks.y", 2.19, 2.21, lambda y: tank(y=y)),
    turn("load.tanks.length", 2.59, 2.61, lambda length: tank(x=1, length=length)),
    turn("load.tanks.breadth", 1.39, 1.41, lambda breadth: tank(y=1.5, breadth=breadth)),
    # 1 m long by default, so 1.3 m high at a breadth of 0.385 m.
    turn("load.tanks.breadth, load.tanks.z", 0.39, 0.38, lambda breadth: tank(breadth=breadth)),
    turn(SHAPE, 0.21, 0.19, lambda z: tank(length=1, breadth=1, z=z)),
    turn(SHAPE, 0.99, 1.01, lambda z: tank(length=1, breadth=1, z=z)),
    turn(SHAPE, 3.39, 3.41, lambda z: tank(length=1, breadth=1, z=z)),
    # A third of 0.5 m is 2 × 0.033 + 0.1.
    turn("load.tanks.volume, load.tanks.z", 0.04, 0.03, lambda z: tank(z=z)),
    turn("load.tanks.z", 6.8, 6.9, lambda z: tank(z=z)),
    turn("load.tanks.density", 950, 940, lambda density: tank(contents="water", density=density)),
    turn("load.tanks.volume", 16, 16.1, lambda volume: tank(4, volume=volume)),
    # 52.5 × 0.3 = 15.75 m³.
    turn(CARGO, 62, 64, lambda tonnes: cargo(tonnes, z=0.15)),
    turn(CARGO, 12.5, 12.7, lambda tonnes: cargo(tonnes, z=0.15, liquid=True, density=800)),
    turn(CARGO, 62, 64, lambda tonnes: cargo(tonnes, z=1, liquid=True)),
    # A wedge of 0.6 × 0.9 / 2 × 4.2 = 1.134 m³.
    turn(CARGO, 4.5, 4.6, lambda tonnes: cargo(tonnes, x=0.2, z=0.3)),
    turn("foam.fill", 0.91, 0.93, lambda fill: tank(volume=6.3) | {"foam.fill": fill}),
    turn("foam.fill", 0.81, 0.83, lambda fill: cargo(12.6, z=0.6, liquid=True) | {"foam.fill": fill}),
    # The house takes 30.6 m³, which is 0.486.
    turn("foam.fill", 0.53, 0.54, lambda fill: {"deckhouse.sole": 0.2, "foam.fill": fill}),
    base={"rules.good-practice": False},
)
