from hullopt.rules.prs_floating import guards
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(guards.least_wave_factor, 0.9),
    value(guards.least_flooding_height, 0.2),
    value(guards.least_snow, 0.4),
)

BOOK = "rules.prs-floating-object"
LIMITS = {"k_M": (0.9, 0.89), "k_Q": (0.9, 0.89), "flooding_height": (0.2, 0.19), "snow_load": (0.4, 0.39)}

test_guards = guard_test(
    "landing-pontoon",
    *(turn(f"{BOOK}.assume.{name}", *values, f"{BOOK}.assume.{name}") for name, values in LIMITS.items()),
    base={f"{BOOK}.year_round": True},
)
