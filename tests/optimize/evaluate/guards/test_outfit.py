"""The hull is 12.5 × 4.2 × 1.2 m, and weighs 14 t."""

from hullopt.optimize.evaluate.guards import outfit
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(outfit.highest_lowest_rail, 0.97, height=1, courses=4),
    value(outfit.widest_drain, [300, 500], length=[2, 1], breadth=[0.3, 1], drains=[2, 4]),
    value(outfit.least_power, 10, speed=36, mass=10_000, L=10),
    value(outfit.largest_propeller, 1.2, D=1.2),
    value(outfit.least_water_depth, 0.6, draught=0.6),
    value(outfit.lightest_engines, 45, power=90),
    # 0.2 × 30 kW is 0.75 × 8 m² at 1 m/s; 0.2 √98.1 is 1.981 m/s.
    value(outfit.least_speed, [3.6, 7.131], power=[30, 3000], B=4, D=2, L=10),
)


def drains(bore):
    return {"cockpits": [{"x": 1, "length": 1, "breadth": 0.3, "depth": 0.3, "drain_diameter": bore}]}


test_guards = guard_test(
    "steel-houseboat",
    turn("rails.lowest", 0.96, 1.0, "rails.lowest"),
    turn("cockpits.drain_diameter", 299, 301, drains),
    # 0.001 × 27 × √175 = 0.357 kW.
    turn("propulsion.power", 0.36, 0.35, lambda power: {"propulsion": {"power": power, "speed": 10.8}}),
    # 0.2 × 18.9 kW is 0.75 × 5.04 m² at 1 m/s.
    turn("propulsion.speed", 3.7, 3.5, lambda speed: {"propulsion": {"power": 18.9, "speed": speed}}),
    base={"rules.good-practice": False},
)
