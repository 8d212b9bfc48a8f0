from hullopt.rules.prs_houseboat import guards
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(guards.least_load_factor, 1),
    value(guards.least_flooding_height, 0.2),
    value(guards.least_snow, 0.4),
    value(guards.stiffest_core, 40, density=80),
    value(guards.widest_crack, 0.3),
    value(guards.densest_fresh_water, 1010),
)

CONCRETE = {"structure.material": "concrete"}


def assumed(name, possible, impossible, changes=None):
    key = f"rules.prs-houseboat.assume.{name}"
    return turn(key, possible, impossible, lambda given: (changes or {}) | {key: given})


test_guards = guard_test(
    "steel-houseboat",
    *(assumed(name, 1, 0.99) for name in ("k_sd", "k_sb", "k_sp")),
    assumed("flooding_height", 0.2, 0.19),
    assumed("snow_load", 0.4, 0.39, {"rules.prs-houseboat.year_round": True}),
    assumed("core_shear_modulus", 40, 41, {"structure.material": "grp", "structure.sandwich": "all"}),
    assumed("crack_width", 0.3, 0.31, CONCRETE),
    turn("structure.exposure", "XS3", "XC4", lambda to: CONCRETE | {"structure.exposure": to, "water_density": 1025}),
    base={"lightship": None, "structure.plating": None},
)
