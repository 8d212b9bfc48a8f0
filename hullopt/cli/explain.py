"""`hullopt explain`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from hullopt.optimize.explain.explanation import Explanation, Trial


@click.command(short_help="Say why a design weighs what it does.")
@click.argument("design", type=click.Path(path_type=Path))
@click.option("--study", type=click.Path(path_type=Path), help="Its ranges; found by itself inside a run's folder.")
@click.option("--json", "as_json", is_flag=True, help="Print it as JSON.")
def explain(design: Path, study: Path | None, as_json: bool) -> None:
    """Show the clauses and bounds that hold DESIGN, what each frees if eased by 5 %, and what assumptions move."""
    from hullopt.api.explain import explain_design

    explained = explain_design(design, study)
    if as_json:
        click.echo(json.dumps(explained.as_dict(), indent=2, allow_nan=False))
    else:
        _show(explained)
    raise SystemExit(0 if explained.compliant else 1)


def _show(explained: "Explanation") -> None:
    from hullopt.cli.terminal import _console, _table
    from hullopt.output.tables.figures import figure, share

    clauses = _table("Clause", "holds", "margin", "frees, kg", "by", numbers=("margin", "frees, kg"))
    for hold in explained.clauses:
        cells = ", ".join(hold.items), share(hold.margin), f"{hold.frees:,.0f}", "; ".join(hold.changes)
        clauses.add_row(f"{hold.rulebook} {hold.clause}", *cells)
    bounds = _table("Bound", "at", "eased to", "frees, kg", "by", numbers=("at", "eased to", "frees, kg"))
    for bound in explained.bounds:
        ends = figure(bound.value), figure(bound.eased, missing="")
        bounds.add_row(f"{bound.name} {bound.side}", *ends, f"{bound.frees:,.0f}", bound.outcome)
    assumptions = _table("Assumption", "value", "the same layout, sized again", numbers=("value",))
    for each in explained.assumptions:
        trials = (f"at {figure(trial.value)}: {_outcome(trial)}" for trial in each.trials)
        assumptions.add_row(f"{each.rulebook} {each.name}", figure(each.value), "; ".join(trials))

    console = _console()
    console.print("\n".join(explained.lines()))
    for table in (clauses, bounds, assumptions):
        if table.row_count:
            console.print()
            console.print(table)
    console.print(
        "\nEach clause and bound is eased alone, by 5 %. Nothing is freed until a stock size or step is gained."
    )


def _outcome(trial: "Trial") -> str:
    change = f"{trial.change:+,.0f} kg" if round(trial.change) else "no change"
    return change if trial.compliant else f"{change}, and it fails"
