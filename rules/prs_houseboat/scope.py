"""1.1-1.2: what counts as a houseboat."""

from collections.abc import Iterator

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Bound, Check
from hullopt.rules.prs_houseboat.clauses import clause

unusual_hull = clause.manual(
    "2.1.1, 4.1.10",
    "multihull",
    "PRS considers the structure and stability of a craft with several hulls case by case.",
)
weather_limits = clause.manual(
    "1.5.5", "weather limits", "In any area, class holds only in winds up to force 4 (8 m/s) and waves up to 0.5 m."
)


@clause("1.1.1", "hull length", unit="m")
def greatest_length() -> float:
    """The book covers hulls shorter than 24 m."""
    return 24


@clause("1.2", "persons")
def greatest_persons() -> float:
    """A houseboat is home to at most 12 persons."""
    return 12


@clause("1.2", "power", unit="kW", reading="The weight is not defined; the lightest, with no load, is taken.")
def greatest_power(mass: Array) -> Array:
    """At most 10 kW for each tonne of the craft's mass."""
    return 10 * mass


@clause("1.2", "speed", unit="km/h")
def greatest_speed() -> float:
    """At most 12 km/h."""
    return 12


BOUNDS = (
    Bound(
        "hull.length", "1.1.1 covers hulls shorter than 24 m", high=float(greatest_length().value), high_included=False
    ),
    Bound("load.persons", "1.2 allows a houseboat at most 12 persons", high=float(greatest_persons().value)),
    Bound("propulsion.speed", "1.2 allows a houseboat at most 12 km/h", high=float(greatest_speed().value)),
)


def checks(craft: Craft) -> Iterator[Check]:
    yield greatest_length().below(craft.hull.length)
    yield greatest_persons().at_most(craft.spec.load.persons, governs=False)
    if (propulsion := craft.spec.propulsion) is not None:
        yield greatest_power(craft.equipped_mass / 1000).at_most(propulsion.power)
        yield greatest_speed().at_most(propulsion.speed, governs=False)
    yield weather_limits()
    yield unusual_hull(sum(body.copies for body in craft.hull.bodies) > 1)
