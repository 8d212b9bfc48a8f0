"""8: an engine that can drive the craft at the speed stated, and what to expect of it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.drive import battery_per_km, diesel_per_km
from hullopt.gen.analysis.resistance.of_craft import stated_cautions, under_way
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import OWN

_OFF_THE_CURVE = "The likely speed is past the last that has a figure, so this one is by the high estimate."

no_figure = clause.manual(
    "8.1",
    "power at this speed",
    "No method here holds at propulsion.speed, where the craft planes or nears the critical speed of shallow water. "
    "The engine must be chosen by other means.",
)
outside_the_range = clause.manual(
    "8.1", "estimate outside its range", "The method has no tests behind it here. Prove the speed on trial."
)
slower_than_stated = clause.manual(
    "8.2",
    "speed unlikely to be reached",
    "The engine meets the low estimate but not the likely one. Fit a larger, or expect the speed of 8.2.",
)
faster_than_stated = clause.manual(
    "8.2",
    "speed likely to be exceeded",
    "Even by the high estimate, this engine drives the craft faster than propulsion.speed, which the books take for "
    "the greatest. Govern the engine, or state the speed that it gives.",
)


@clause("8.1", "installed power", unit="kW")
def least_power(low: Array) -> Array:
    """At least the low estimate for propulsion.speed, at full load in calm water. Past the last speed that has a
    figure it is only a bound: the power to get there, or the low resistance where planing begins."""
    return low


@clause("8.2", "speed to expect", unit="km/h")
def expected_speed(likely: Array) -> Array:
    """Where the curve of power first reaches what is installed, at full load in calm water."""
    return likely


@clause("8.3", "diesel", unit="l/km")
def fuel(power: Array, speed: Array, fuel_rate: Array) -> Array:
    """Power times the assumed g/kWh, over the speed and 852 g/l."""
    return diesel_per_km(power, speed, fuel_rate)


@clause("8.3", "battery energy", unit="kWh/km")
def energy(power: Array, speed: Array, motor_efficiency: Array) -> Array:
    """Power over the speed and the motor's assumed efficiency."""
    return battery_per_km(power, speed, motor_efficiency)


def checks(craft: Craft, wanted: Flags) -> Iterator[Check]:
    if (drive := craft.spec.propulsion) is None:
        return
    moving = under_way(craft, wanted)
    planes = drive.speed > moving.fastest[:, 0]
    check = least_power(moving.least_power[:, 0]).at_least(drive.power, note=OWN)
    # To meet a mere bound is no pass.
    short = check.margin < 0
    yield replace(check, where=wanted & (short | ~planes), fate=craft.full_load.floater.fate)
    yield no_figure(wanted & planes & ~short, note=OWN)


def with_speeds(craft: Craft, costly: Iterable[Check]) -> Iterator[Check]:
    """The row on installed power gains the speed to expect, which takes a whole curve to find."""
    if (drive := craft.spec.propulsion) is None:
        yield from costly
        return
    moving = under_way(craft)
    stated, assumed = moving.stated, craft.arrangement.drive
    likely, least, greatest = (speed[:, 0] for speed in moving.speeds_with(drive.power[:, None]))
    band = {"at least": least, "at most": greatest}
    methods = np.array([moving.method_of(design) for design in range(len(craft))])
    powers = {"likely": stated.power[:, 0], "high": stated.power_high[:, 0]}
    for check in costly:
        if check.formula == least_power.formula:
            check = replace(
                check, inputs={**check.inputs, **powers, "method": methods, "speed to expect, km/h": likely}
            )
        yield check
    known, outside = stated.power[:, 0] > 0, np.array([" ".join(each).rstrip(".") for each in stated_cautions(craft)])
    yield outside_the_range(known & (outside != ""), inputs={"cautions": outside}, note=OWN)
    off_the_curve = likely >= moving.fastest[:, 0] * (1 - 1e-9)
    yield expected_speed(likely).info(where=~off_the_curve & np.isfinite(likely), using=band, note=OWN)
    yield expected_speed(least).info(where=off_the_curve, item="speed to expect, at least", note=_OFF_THE_CURVE)
    yield slower_than_stated((stated.power_low[:, 0] <= drive.power) & (drive.power < powers["likely"]), note=OWN)
    yield faster_than_stated(least > drive.speed, note=OWN)
    for used in (
        fuel(powers["likely"], drive.speed, assumed.fuel_rate),
        energy(powers["likely"], drive.speed, assumed.motor_efficiency),
    ):
        yield used.info(condition="at the stated speed", where=known)
