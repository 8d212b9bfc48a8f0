"""A box of 20 × 5 × 2 m."""

from hullopt.rules.unece_inland import guards
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(guards.lowest_hook, 1.65, deck=1.7),
    value(guards.least_pull, 13, N_e=200),
    value(guards.least_tow_speed, 4),
    value(guards.lowest_stack, [1.25, 1.75], z=3, foot=[2, 0], deck=2),
    value(guards.tallest_stack, [5.5, 0], z=[3, 0.2], foot=[2, 0], deck=2),
    value(guards.cargo_volume, 25, mass=100_000, density=4000),
)

BOOK = "rules.unece-inland"
HOLD = f"{BOOK}.hold_length, {BOOK}.hold_breadth"
BOX = {
    BOOK: {"zone": 2, "service": "cargo"},
    "rules.good-practice": False,
    "hull": {"form": "barge", "length": 20, "breadth": 5, "depth": 2},
    "structure.plating": None,
    "deckhouse": None,
    "lightship": {"mass": 50_000, "z": 1.5},
}


def options(**given):
    return {f"{BOOK}.{name}": option for name, option in given.items()}


def tug(**given):
    return options(**{"service": "tug", "tow_hook": 2.5} | given) | {"propulsion": {"power": 100, "speed": 11}}


def laden(tonnes, z, **given):
    return options(**given) | {"load.cargo": {"mass": 1000 * tonnes, "z": z}}


def in_hold(tonnes, **given):
    """3 × 2 m, and 2 m high about its centre."""
    return laden(tonnes, 1, hold_length=3, hold_breadth=2, **given)


test_guards = guard_test(
    "steel-houseboat",
    turn(f"{BOOK}.tow_hook", 1.96, 1.94, lambda z: tug(tow_hook=z)),
    turn(f"{BOOK}.bollard_pull", 6.6, 6.4, lambda pull: tug(bollard_pull=pull)),
    turn(f"{BOOK}.assume.tow_speed", 4, 3, lambda speed: options(service="containers", assume={"tow_speed": speed})),
    turn(HOLD, 47, 49, lambda tonnes: in_hold(tonnes, type="C")),
    turn(HOLD, 159, 161, in_hold),  # trimmed out to 5 × 4 m
    turn(HOLD, 20, 21, lambda tonnes: in_hold(tonnes, service="containers")),
    turn("load.cargo.mass, load.cargo.z", 49, 51, lambda tonnes: laden(tonnes, 0.25, type="B")),
    turn(f"{BOOK}.cargo_height", 1.26, 1.24, lambda height: laden(20, 3, cargo_height=height)),
    turn(f"{BOOK}.cargo_height", 1.76, 1.74, lambda height: laden(20, 3, cargo_height=height, type="C")),
    turn(f"{BOOK}.cargo_height, load.cargo.z", 2.51, 2.49, lambda z: laden(20, z, cargo_height=3)),
    # 21 m³ in a stack 5 m wide and 2.1 m high.
    turn(f"{BOOK}.cargo_length", 2.1, 1.9, lambda length: laden(84, 3, cargo_length=length)),
    # Out of a hold it stands 4.1 m high, and at least 1 / 4.1 of it is above the deck.
    turn(f"{BOOK}.cargo_length", 0.26, 0.24, lambda length: laden(84, 3, cargo_length=length, type="C")),
    base=BOX,
)
