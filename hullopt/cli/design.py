"""`hullopt check`, `hullopt stress` and `hullopt export`."""

import json
from pathlib import Path

import click


@click.command(short_help="Check one design, clause by clause.")
@click.argument("design", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print everything, with each check's working, as JSON.")
def check(design: Path, as_json: bool) -> None:
    """Check DESIGN against its books. Scantlings that it leaves open are sized first."""
    from hullopt import check_design

    checked = check_design(design)
    if as_json:
        click.echo(json.dumps(checked.as_dict(), indent=2, allow_nan=False))
    else:
        from hullopt.cli import terminal

        terminal.show_design(checked)
    raise SystemExit(0 if checked.compliant else 1)


@click.command(short_help="Solve one design under its real loads.")
@click.argument("design", type=click.Path(path_type=Path))
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="DIR", help="Write stress.html, .vtu and .inp there."
)
@click.option("--json", "as_json", is_flag=True, help="Print every case and check as JSON.")
def stress(design: Path, output: Path | None, as_json: bool) -> None:
    """Find the stress, deflection and buckling of DESIGN afloat, case by case.

    A metal hull gets a shell model, and laminate or wood the frame analysis. The exit status is 1 if an allowable is
    exceeded, or if the design could not be analysed.
    """
    from hullopt import stress_design

    found = stress_design(design, output)
    if as_json:
        click.echo(json.dumps(found.as_dict(), indent=2, allow_nan=False))
    else:
        from hullopt.cli import terminal

        terminal.show_stress(found, output)
    raise SystemExit(0 if found.passed else 1)


@click.command(short_help="Write every file of one design.")
@click.argument("design", type=click.Path(path_type=Path))
@click.option("-o", "--output", type=click.Path(path_type=Path), metavar="DIR", required=True, help="Where to write.")
def export(design: Path, output: Path) -> None:
    """Write the tables, calculation book, STEP solids, drawings and stresses of DESIGN.

    A design that does not comply is written too, and the exit status is then 1.
    """
    from hullopt.api.design import check_design, export_with_stress
    from hullopt.cli import terminal

    checked = check_design(design)
    terminal.show_export(export_with_stress(checked, output), output)
    raise SystemExit(0 if checked.compliant else 1)
