"""`hullopt power`."""

from pathlib import Path
from typing import Any

import click

from hullopt.cli.hydro import MOST_STEPS, answer, loading_options, steps
from hullopt.output.tables.figures import figure

_COLUMNS = {
    "speed": "km/h",
    "resistance": "N",
    "low": "N",
    "high": "N",
    "power": "kW",
    "power_low": "kW",
    "power_high": "kW",
    "fuel": "l/km",
    "energy": "kWh/km",
}


def _speeds(_context: click.Context, _option: click.Parameter, text: str | None) -> list[float] | None:
    """A unit that is written once serves every number."""
    from hullopt.gen.keys.quantities import read_amount, split_quantity

    if text is None:
        return None
    try:
        written = [split_quantity(each) for each in text.split(":" if ":" in text else ",")]
        units = [unit for _, unit in written if unit]
        shared = units[0] if len(set(units)) == 1 else ""
        speeds = [read_amount(f"{value} {unit or shared}", "km/h").value for value, unit in written]
    except ValueError as error:
        raise click.BadParameter(str(error)) from error
    if ":" in text and not (speeds := steps(*speeds) if len(speeds) == 3 else []):
        raise click.BadParameter(f"write FROM:TO:STEP, rising in under {MOST_STEPS} steps, or a list such as 6,8,10")
    return speeds


@click.command(short_help="Give a hull's resistance and power.")
@click.argument("hull", type=click.Path(path_type=Path))
@click.option("--speed", callback=_speeds, metavar="FROM:TO:STEP", help="Or a list. In km/h, or as 4:10:1kn.")
@click.option("--method", metavar="NAME", help="michell, holtrop or bluff; by default the hull's form chooses.")
@click.option("--water-depth", metavar="M", help="By default a design's own, or else deep.")
@click.option("--propeller", metavar="M", help="Diameter; by default a design's own, or an efficiency is assumed.")
@loading_options
@click.option("--json", "as_json", is_flag=True, help="Print everything as JSON.")
def power(hull: Path, as_json: bool, **options: Any) -> None:
    """Give the resistance of HULL in calm water, and the power at its engine, each with a low and a high. HULL is a
    design, or an STL, OBJ, STEP or table of offsets.

    The exit status is 1 if it does not float, or is aground.
    """
    from hullopt import power_hull

    answer(power_hull(hull, **options), as_json, _show)


def _show(found: dict[str, Any]) -> None:
    names = [name.removeprefix("power_") for name in _COLUMNS]
    figures = zip(*(found[name] for name in _COLUMNS), strict=True)
    rows = [names, list(_COLUMNS.values()), *([figure(value, missing="none") for value in row] for row in figures)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True)))
