from hullopt.rules.pssrr_wooden import guards
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(guards.aftmost_engine, -1),
    value(guards.foremost_engine, 13, L=13),
    value(guards.engine_off_centre, [1.5, 3], L=[8, 20]),
    value(guards.greatest_tonnage, 10, volume=28.3),
    value(guards.lightest_floater, 200, dry_mass=100, volume=0.5),
    value(guards.widest_grown_spacing, 0.41, default=0.205),
)

ENGINE_AT = "rules.pssrr-wooden.engine_at"
TONS, SPACING, WET = (f"rules.pssrr-wooden.assume.{key}" for key in ("gross_tonnage", "grown_spacing", "wet_floater"))
BOX = {"hull": {"form": "barge", "length": 10, "breadth": 2.83, "depth": 1.5}}

test_guards = guard_test(
    "wooden-launch",
    turn(ENGINE_AT, -0.9, -1.1, ENGINE_AT),
    turn(ENGINE_AT, 12.9, 13.1, ENGINE_AT),
    turn(ENGINE_AT, 3.1, 3.0, lambda x: {ENGINE_AT: x, "load.items": [{"kind": "engine", "mass": 500, "x": 5}]}),
    turn(TONS, 14.9, 15.1, lambda tons: BOX | {TONS: tons}),
    turn(SPACING, 0.40, 0.42, lambda spacing: {SPACING: spacing, "hull.depth": 1.5}),
)

# A wall of a tenth of the diameter is 0.36 of the pole, at 570 kg/m³: 205.
test_floaters = guard_test("banca", turn(WET, 210, 200, WET))
