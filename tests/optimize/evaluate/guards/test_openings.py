"""The hull is 12.5 × 4.2 × 1.2 m. The house is 3.4 m wide, from x = 1.75 to 10.75, with its roof 3.6 m up."""

from hullopt.optimize.evaluate.guards import openings, outline
from support.guards import guard_test, turn
from support.values import value, value_test

test_values = value_test(
    value(outline.least_place, 1.1, edge=1.2, slack=0.1),
    value(outline.greatest_place, 1.3, edge=1.2, slack=0.1),
    value(openings.deepest_opening, 0.3),
    value(openings.walls_for_window, 1),
)

WELL = {"cockpits": [{"x": 1, "length": 1.5, "breadth": 2, "depth": 0.5}]}
BURIED = "openings.y, openings.z"


def vent(**given):
    return {"openings": [{"x": 6, "z": 1.5} | given]}


def window(place, **given):
    return {"windows": [{"place": place, "width": 0.6, "height": 0.4, "z": 2} | given]}


test_guards = guard_test(
    "steel-houseboat",
    turn("openings.x", -0.29, -0.31, lambda x: vent(x=x)),
    turn("openings.x", 12.79, 12.81, lambda x: vent(x=x)),
    turn("openings.y", -2.39, -2.41, lambda y: vent(y=y)),
    turn("openings.z", -0.09, -0.11, lambda z: vent(z=z)),
    turn("openings.z", 6.59, 6.61, lambda z: vent(z=z)),
    turn(BURIED, 1.81, 1.79, lambda y: vent(y=y, z=0.7)),
    turn(BURIED, 0.91, 0.89, lambda z: vent(z=z)),
    turn(BURIED, 0.41, 0.39, lambda z: vent(x=1, z=z) | WELL),
    turn(BURIED, 0.2, None, lambda sole: vent(z=0.6) | {"deckhouse.sole": sole}),
    turn("windows.z", 0.89, 0.91, lambda z: window("hull", z=z)),
    turn("windows.z", -0.09, -0.11, lambda z: window("hull", z=z)),
    turn("windows.x", 12.7, 12.9, lambda x: window("hull", x=x, z=0.6)),
    turn("windows.z", 1.11, 1.09, lambda z: window("side", z=z)),
    turn("windows.z", 0.61, 0.59, lambda z: window("aft", z=z) | WELL),
    turn("windows.z", 3.29, 3.31, lambda z: window("front", z=z)),
    turn("windows.x", 1.76, 1.74, lambda x: window("side", x=x)),
    turn("windows.x", 11.0, 11.1, lambda x: window("front", x=x)),
    turn("windows.width", 3.49, 3.51, lambda width: window("front", width=width)),
    turn("windows.place", False, True, lambda canopy: window("side") | {"deckhouse.canopy": canopy}),
    turn("windows.z", 1.11, 1.09, lambda z: window("hatch", x=11.8, z=z)),
    turn("windows.z", 2.69, 2.71, lambda z: window("hatch", x=11.8, z=z)),
    turn("windows.z", 5.09, 5.11, lambda z: window("hatch", z=z)),
    turn("windows.height", 4.4, 4.6, lambda across: window("hatch", z=3.6, height=across)),
    base={"rules.good-practice": False},
)
