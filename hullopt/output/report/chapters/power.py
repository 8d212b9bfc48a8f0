"""Resistance and power against speed, and the loads on a moored craft."""

import numpy as np

from hullopt.gen.analysis.resistance.notes import basis
from hullopt.gen.analysis.resistance.of_craft import stated_cautions, under_way
from hullopt.gen.analysis.resistance.under_way import Powering, round_speeds
from hullopt.gen.base.arrays import Array
from hullopt.optimize.evaluate.design import Design
from hullopt.output.report import checks
from hullopt.output.report.document import Chart, Column, Line, Section, Table, table, values

_BEYOND = 1.15  # times the speed that is stated or expected, to which the curves run
_FORCES = ("friction", "wave", "drag", "air", "allowance", "resistance", "low", "high")
_PARTS = (
    "Friction includes the form factor. Drag is on blunt ends and a transom. The allowance is added outside the "
    "method's range, so that nothing is gained there."
)


def power_section(design: Design) -> Section:
    design, title = design.alone, "Resistance and power"
    if (drive := design.craft.spec.propulsion) is None or not (charts := power_charts(design)):
        return Section(title, [*power_notes(design)])
    moving = under_way(design.craft)
    speeds = np.union1d(round_speeds(_last_speed(design)), drive.speed[drive.speed <= moving.fastest[0]])
    return Section(title, [" ".join(power_notes(design)), *charts, *_tables(moving.at(speeds[None]))])


def power_notes(design: Design) -> list[str]:
    """Of the stated speed."""
    craft = design.batch.craft
    if craft.spec.propulsion is None:
        return []
    return [*basis(under_way(craft), design.row), *stated_cautions(craft)[design.row]]


def power_charts(design: Design) -> list[Chart]:
    """Resistance, then power; none for a craft that has no engine or no figures."""
    craft, row = design.batch.craft, design.row
    if (drive := craft.spec.propulsion) is None or np.isnan(last := _last_speed(design)):
        return []
    curve = under_way(craft).curve
    shown = slice(int(np.searchsorted(curve.speed[row], last)) + 1)
    speed = curve.speed[row, shown]

    def lines(name: str, likely: Array, low: Array, high: Array) -> list[Line]:
        outline = np.concatenate([low[row, shown], high[row, shown][::-1]])
        return [
            Line(name, values(speed, 2), values(likely[row, shown], 3)),
            Line("low to high", values([*speed, *speed[::-1]], 2), values(outline, 3), "band"),
            Line(f"stated speed, {drive.speed[row]:.3g} km/h", values(drive.speed[[row]], 2), None, "mark"),
        ]

    installed = Line(f"installed, {drive.power[row]:.4g} kW", None, values(drive.power[[row]], 3), "limit")
    powers = [*lines("power at the engine", curve.power, curve.power_low, curve.power_high), installed]
    return [
        Chart(
            "Resistance", "speed, km/h", "resistance, N", lines("resistance", curve.resistance, curve.low, curve.high)
        ),
        Chart("Power", "speed, km/h", "power, kW", powers),
    ]


def speed_and_berth_table(design: Design) -> Table:
    """Good practice's rows on the engine and on the moorings."""
    own = (
        check
        for check in design.batch.checks
        if check.rulebook == "good-practice" and check.clause[0] in "89" and check.sense != "manual"
    )
    return checks.checks_table("", checks.checked(own, design.row), working=False)


def _last_speed(design: Design) -> float:
    drive, moving, row = design.batch.spec.propulsion, under_way(design.batch.craft), design.row
    assert drive is not None
    expected, fastest = moving.speeds_with(drive.power[:, None])[0][row, 0], moving.fastest[row, 0]
    return float(np.clip(_BEYOND * max(drive.speed[row], expected), fastest / 4, fastest))


def _tables(found: Powering) -> list[Table]:
    speed = Column("Speed, km/h", "figure")
    forces = zip(found.speed[0], *(getattr(found, name)[0] for name in _FORCES), strict=True)
    powers = {
        "Power, kW": found.power,
        "Low, kW": found.power_low,
        "High, kW": found.power_high,
        "Diesel, l/km": found.fuel,
        "Battery, kWh/km": found.energy,
    }
    used = zip(found.speed[0], *(figures[0] for figures in powers.values()), strict=True)
    return [
        table("Resistance, N", [speed, *(Column(name.title(), 0) for name in _FORCES)], forces, _PARTS),
        table("Power at the engine, and energy", [speed, *(Column(name, "figure") for name in powers)], used),
    ]
