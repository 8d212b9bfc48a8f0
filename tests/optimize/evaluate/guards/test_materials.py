from hullopt.optimize.evaluate.guards import materials
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(materials.lightest_metal, 7065, usual=7850),
    value(materials.stiffest_metal, 80_500, usual=70_000),
    value(materials.strongest_metal, 300, kind="aluminium", tensile=False),
    value(materials.strongest_metal, 1300, kind="steel", tensile=True),
    value(materials.deepest_member, 1200, room=1.2),
    value(materials.densest_water, 1240),
    value(materials.lightest_floater, 200, dry_mass=100, volume=0.5),
)

METAL, GIRDER = "structure.material", "structure.sections.bottom_girder"
WET = "rules.good-practice.assume.wet_floater"

test_guards = guard_test(
    "alloy-houseboat",
    turn(f"{METAL}.density", 2400, 2390, f"{METAL}.density"),
    turn(f"{METAL}.modulus", 80_000, 81_000, f"{METAL}.modulus"),
    turn(f"{METAL}.tensile_strength", 400, 410, f"{METAL}.tensile_strength"),
    turn(
        f"{METAL}.yield_strength",
        300,
        310,
        lambda strength: {f"{METAL}.yield_strength": strength, f"{METAL}.tensile_strength": 400},
    ),
    turn(GIRDER, "flat 590x10", "flat 610x10", lambda section: {GIRDER: section, "hull.depth": 0.6}),
    turn("water_density", 1240, 1250, "water_density"),
    base={"rules.good-practice": False},
)

# A wall of a tenth of the diameter is 0.36 of the pole, at 570 kg/m³: 205.
test_floaters = guard_test("banca", turn(WET, 210, 200, WET))
