"""Rails, cockpit drains, and what a study says of its engine, propeller and water."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.wood.backbone import keel_depth
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard


@clause("fit", "lowest rail", unit="m")
def highest_lowest_rail(height: Array, courses: Array) -> Array:
    """The lowest rail is under the top one, by at least 0.01 m for each rail above it."""
    return height - 0.01 * (courses - 1)


@clause("fit", "bore of the drains", unit="mm")
def widest_drain(length: Array, breadth: Array, drains: Array) -> Array:
    """No drain is wider than the cockpit, or than its own square share of the sole."""
    bore: Array = 1000 * np.minimum(np.minimum(length, breadth), np.sqrt(length * breadth / np.maximum(drains, 1)))
    return bore


@clause("fit", "power for the speed", unit="kW")
def least_power(speed: Array, mass: Array, L: Array) -> Array:
    """Skin friction alone, with no loss at the propeller: 0.002 × ½ ρ v³ √(∇ L), for the lightship. That is under half
    the wetted area of any hull at rest."""
    power: Array = 0.002 * 0.5 * (speed / 3.6) ** 3 * np.sqrt(mass / 1000 * L)
    return power


@clause("fit", "speed for the power", unit="km/h")
def least_speed(power: Array, B: Array, D: Array, L: Array) -> Array:
    """The speed at which a fifth of the power drags a plate of B × D with a coefficient of 1.5, and no more than a
    Froude number of 0.2. Any real craft goes about twice as fast."""
    speed: Array = 3.6 * np.minimum(np.cbrt(0.2 * power / (0.5 * 1.5 * B * D)), 0.2 * np.sqrt(GRAVITY * L))
    return speed


@clause("fit", "mass of the engines", unit="kg")
def lightest_engines(power: Array) -> Array:
    """0.5 kg for each kW, for the items marked as engines together: less than a bare electric motor."""
    return 0.5 * power


@clause("fit", "propeller", unit="m")
def largest_propeller(D: Array) -> Array:
    """No larger than the hull is deep."""
    return D


@clause("fit", "depth of water", unit="m")
def least_water_depth(draught: Array) -> Array:
    """More than the draught at full load."""
    return draught


def checks(craft: Craft) -> Iterator[Check]:
    spec, hull = craft.spec, craft.hull
    if (rails := spec.rails) is not None:
        advice = "the lowest rail is not under the top one. Both it and rails.height are measured from the deck."
        yield from guard(highest_lowest_rail(rails.height, rails.courses).at_most(rails.lowest), "rails.lowest", advice)
    for well in spec.cockpits:
        if well.drain_diameter is not None:
            widest = widest_drain(well.length, well.breadth, well.drains)
            check = widest.at_most(well.drain_diameter, condition=well.name, where=well.drains > 0)
            yield from guard(check, "cockpits.drain_diameter", "the drains do not fit in the sole. Give one's bore.")
    if (drive := spec.propulsion) is not None:
        needed = least_power(drive.speed, craft.weights.lightship.kg, hull.length)
        advice = "it cannot drive the craft at propulsion.speed. With no engine, leave out propulsion."
        yield from guard(needed.at_least(drive.power), "propulsion.power", advice)
        slowest = least_speed(drive.power, hull.breadth, hull.depth, hull.length)
        advice = "this power drives the craft faster. Give the speed at full power; a bare number is in km/h."
        yield from guard(slowest.at_least(drive.speed), "propulsion.speed", advice)
        if drive.propeller is not None:
            advice = "it cannot be kept under water. Give its diameter; a bare number is in m."
            yield from guard(largest_propeller(hull.depth).at_most(drive.propeller), "propulsion.propeller", advice)
        if drive.water_depth is not None:
            draught = craft.full_load.draught + keel_depth(craft.structure)
            check = least_water_depth(draught).above(drive.water_depth, where=~np.isnan(draught))
            yield from guard(check, "propulsion.water_depth", "the craft is aground.")
        if marked := [item.mass for item in spec.load.items if item.kind == "engine"]:
            advice = "what is marked `kind: engine` is too light for propulsion.power. Mark the main engine too."
            yield from guard(lightest_engines(drive.power).at_least(np.sum(marked, axis=0)), "load.items.kind", advice)
