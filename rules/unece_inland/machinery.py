"""Chapter 5: fuel tanks and bilge pumps."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.aboard.tanks import tank_contents, tank_sides
from hullopt.gen.base.arrays import Array, fenced, point, widest_gap
from hullopt.gen.craft.craft import Craft
from hullopt.gen.spec.load import PERSON_MASS
from hullopt.rules.core import Check, Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel
from hullopt.rules.unece_inland.hull import collision_bulkhead

# Allowances from practice: a self-priming pump with its hoses and strainers.
_PUMP_MASS = 10.0  # kg
_PUMP_MASS_BY_FLOW = 0.08  # kg for each l/min
_STRAINERS_ABOVE = 5.0  # m of breadth (5-6.6)

installation = clause.manual(
    "5-1", "machinery", "Engines, shafts, exhausts and fuel lines follow 5-1 to 5-5; fuel flashes above 55 °C (5-1.5)."
)
drainage = clause.manual(
    "5-6.1",
    "drainage",
    "Self-priming pumps must reach every compartment that is not sealed for good, through non-return valves (5-6.8). "
    "Holds need gauges (5-6.9).",
)
two_pumps = clause.manual("5-6.2", "two bilge pumps", "They stand in different spaces, and one at least has a motor.")
fuel_system = clause.manual(
    "5-5", "fuel system", "Tanks as fireproof as steel, vented and shut off from the deck, with no wall on a cabin."
)
strainers = clause.manual("5-6.6", "strainers", "A flat compartment wider than 5 m needs a strainer on each side.")


@clause("5-5.1", "fuel tank", unit="m")
def fuel_tank_limit(collision_bulkhead: Array) -> Array:
    """A fuel tank's fore end is no further forward than the collision bulkhead."""
    return collision_bulkhead


@clause(
    "5-6.2",
    "bilge pumps",
    reading="'350 t gross' is the deadweight, and counts only for the service cargo or containers. The limits are "
    "joined by 'or'; one pump is allowed only within both.",
)
def pump_count(power: Array, deadweight: Array, displacement: Array, carries_goods: Array) -> Array:
    """Two, but one below 225 kW and 350 t of deadweight, or 250 m³ of displacement if it carries no goods."""
    return np.where((power < 225) & np.where(carries_goods, deadweight < 350, displacement < 250), 1.0, 2.0)


@clause(
    "5-6.3", "bilge main diameter", unit="mm", reading="The formula is printed for d₂; it gives d₁. L is the hull's."
)
def main_diameter(L: Array, B: Array, H: Array) -> Array:
    """d₁ = 1.5 √(L (B + H)) + 25."""
    diameter: Array = 1.5 * np.sqrt(L * (B + H)) + 25
    return diameter


@clause("5-6.3", "bilge branch diameter", unit="mm", reading="The '1' under the root is l, the longest compartment.")
def branch_diameter(l: Array, B: Array, H: Array, d_1: Array) -> Array:
    """d₂ = 2 √(l (B + H)) + 25, and at most d₁."""
    diameter: Array = np.minimum(2 * np.sqrt(l * (B + H)) + 25, d_1)
    return diameter


@clause("5-6.3", "bilge pump", unit="l/min")
def pump_capacity(d: Array) -> Array:
    """Q = 0.1 d², with d₁ for the first pump and d₂ for the second."""
    return 0.1 * d**2


@clause("5-6.4", "bilge pipe", unit="mm")
def pipe_bore(d: Array, L: Array) -> Array:
    """The diameter d of 5-6.3, but no more than 35 mm in a vessel under 25 m."""
    return np.where(L < 25, np.minimum(d, 35), d)


def _pumps(vessel: Vessel, lightship: Array) -> Figure:
    spec = vessel.arrangement.spec
    load, none = spec.load, 0 * lightship
    goods = none if load.cargo is None else load.cargo.mass
    persons = load.persons * (PERSON_MASS + vessel.book.assume.baggage * vessel.book.for_passengers)
    stores = sum(tank.volume * tank.density for tank in load.tanks) + sum(item.mass for item in load.items)
    carried = goods + persons + stores
    whole = lightship + carried
    carries_goods = (goods > 0) & (vessel.book.service in ("cargo", "containers"))
    return pump_count(
        none if spec.propulsion is None else spec.propulsion.power, carried / 1000, whole / 1000, carries_goods
    )


def _main(vessel: Vessel) -> Figure:
    hull = vessel.arrangement.hull
    return main_diameter(hull.length, hull.breadth, hull.depth)


def gear(vessel: Vessel, lightship: Array) -> Iterator[Mass]:
    """A second pump is weighed as large as the first."""
    hull = vessel.arrangement.hull
    each = _PUMP_MASS + _PUMP_MASS_BY_FLOW * pump_capacity(_main(vessel)).value
    centre = point(vessel.amidships, 0.0, hull.depth / 2)
    yield Mass("bilge pumps (UNECE)", "gear", _pumps(vessel, lightship).value * each, centre, 1.0)


def checks(craft: Craft, vessel: Vessel) -> Iterator[Check]:
    hull, body = craft.hull, craft.hull.main
    for tank in craft.spec.load.tanks:
        if tank_contents(tank) == "fuel":
            limit = fuel_tank_limit(collision_bulkhead(craft, vessel))
            yield limit.at_most(tank.x + tank_sides(tank)[0] / 2, condition=tank.name, governs=False)
            yield fuel_system(condition=tank.name)
    if craft.spec.propulsion is not None:
        yield installation()
    pumps, main = _pumps(vessel, craft.weights.lightship.kg), _main(vessel)
    longest = widest_gap(fenced(body.x[:, 0], craft.structure.bulkheads, body.x[:, -1]))
    branch = branch_diameter(longest, hull.breadth, hull.depth, main)
    yield pumps.manual()
    yield two_pumps(pumps.value > 1)
    yield main.info()
    yield branch.info()
    yield pump_capacity(main).manual(item="first bilge pump")
    yield pump_capacity(branch).manual(item="second bilge pump", where=pumps.value > 1)
    yield pipe_bore(main, hull.length).manual(item="bilge main")
    yield pipe_bore(branch, hull.length).manual(item="bilge branch")
    yield drainage()
    yield strainers(2 * body.y.max(axis=(1, 2)) > _STRAINERS_ABOVE)
