"""`hullopt hydro`."""

import json
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from hullopt.output.tables.figures import figure

MOST_STEPS = 1000
_ROWS = (
    ("mass", "mass", "kg"),
    ("density", "water", "kg/m³"),
    ("volume", "volume", "m³"),
    ("draught", "draught amidships", "m"),
    ("greatest_draught", "greatest draught", "m"),
    ("trim", "trim by the bow", "deg"),
    ("list", "list to starboard", "deg"),
    ("gm", "GM", "m"),
    ("waterplane_area", "waterplane area", "m²"),
    ("wetted_area", "wetted area", "m²"),
)


_LOADING = (
    click.option("--mass", type=float, metavar="KG", help="By default a design's full load."),
    click.option(
        "--cog", type=float, nargs=3, metavar="X Y Z", help="Centre of gravity in m: forward, to port and up."
    ),
    click.option("--density", type=float, metavar="KG/M3", help="By default a design's own water, or else 1025."),
    click.option("--units", metavar="UNIT", help="Of a hull file that does not state them: m, cm, mm, ft or in."),
    click.option("--axes", metavar="FORWARD/UP", help="Of a hull file, such as x/z, -x/z or x/y."),
)


def loading_options(command: Callable[..., None]) -> Callable[..., None]:
    """Those that say how a hull is read and what it weighs."""
    for option in reversed(_LOADING):
        command = option(command)
    return command


def steps(first: float, last: float, step: float) -> list[float]:
    """Empty unless they rise, and are not too many."""
    if step > 0 and 0 <= (count := (last - first) / step) < MOST_STEPS:
        return [first + step * index for index in range(math.floor(count + 1e-9) + 1)]
    return []


def _heels(_context: click.Context, _option: click.Parameter, text: str) -> list[float]:
    try:
        if ":" not in text:
            return [float(each) for each in text.split(",")]
        first, last, step = map(float, text.split(":"))
        if heels := steps(first, last, step):
            return heels
    except ValueError:
        pass
    raise click.BadParameter(f"write FROM:TO:STEP, rising in under {MOST_STEPS} steps, or a list such as 10,20,30")


@click.command(short_help="Float a design or a hull file.")
@click.argument("hull", type=click.Path(path_type=Path))
@loading_options
@click.option("--heel", default="0:60:5", show_default=True, callback=_heels, metavar="FROM:TO:STEP", help="Degrees.")
@click.option("--json", "as_json", is_flag=True, help="Print everything as JSON.")
def hydro(hull: Path, as_json: bool, **options: Any) -> None:
    """Give the draught, trim, GM and righting levers of HULL: a design, or an STL, OBJ, STEP or table of offsets.

    The exit status is 1 if it does not float.
    """
    from hullopt import float_hull

    answer(float_hull(hull, **options), as_json, _show)


def answer(found: dict[str, Any], as_json: bool, show: Callable[[dict[str, Any]], None]) -> None:
    for note in found["notes"]:
        click.echo(note, err=True)
    if as_json:
        click.echo(json.dumps(found, indent=2, allow_nan=False))
    elif found["floats"]:
        show(found)
    raise SystemExit(0 if found["floats"] else 1)


def _show(found: dict[str, Any]) -> None:
    spans = (f"{axis} {low:.3f} to {high:.3f}" for axis, low, high in zip("xyz", *found["bounds"], strict=True))
    click.echo(f"{'hull':<19}{', '.join(spans)} m; draught from z = {found['baseline']:.3f}")
    for name, label, unit in _ROWS:
        click.echo(f"{label:<19}{figure(found[name], unit, missing='it capsizes')}")
    click.echo("\nheel, deg   GZ, m")
    for heel, gz in zip(found["heel"], found["gz"], strict=True):
        click.echo(f"{heel:>9g}{'none' if gz is None else f'{round(gz, 3) + 0:.3f}':>8}")
