"""Tables of why a design weighs what it does, and of how far the seeds of a search agree."""

from hullopt.optimize.evaluate.metrics import UNITS
from hullopt.optimize.explain.explanation import EASED_BY, Explanation, Trial
from hullopt.optimize.search.result import Result
from hullopt.output.report.document import Column, Table, table
from hullopt.output.tables.figures import figure
from hullopt.output.tables.front import axis_label

_EASED = f"{100 * EASED_BY:g} %"


def explanation_tables(explained: Explanation) -> list[Table]:
    frees = Column("Frees, kg", 0)
    clauses = (
        [f"{hold.rulebook} {hold.clause}", ", ".join(hold.items), hold.margin, hold.frees, "; ".join(hold.changes)]
        for hold in explained.clauses
    )
    bounds = (
        [
            f"{bound.side} of {bound.name}",
            bound.value,
            bound.eased,
            bound.frees,
            bound.outcome,
        ]
        for bound in explained.bounds
    )
    assumptions = (
        [f"{each.rulebook} {each.name}", each.value, "; ".join(map(_outcome, each.trials))]
        for each in explained.assumptions
    )
    tables = [
        table(
            "Clauses that hold it",
            [Column("Clause"), Column("Holds"), Column("Margin", "share"), frees, Column("By", "working")],
            clauses,
            f"Each is eased alone, by {_EASED}. Nothing is freed until a stock size or a step is gained.",
        ),
        table(
            "Bounds that hold it",
            [Column("Bound"), Column("At", "figure"), Column("Eased to", "figure"), frees, Column("By", "working")],
            bounds,
        ),
        table(
            "What the assumptions move",
            [Column("Assumption"), Column("Value", "figure"), Column("The same layout, sized again")],
            assumptions,
        ),
    ]
    return [each for each in tables if each.rows]


def _outcome(trial: Trial) -> str:
    change = f"{trial.change:+,.0f} kg" if round(trial.change) else "no change"
    return f"at {figure(trial.value)}: {change}" + ("" if trial.compliant else ", and it fails")


def seeds_table(result: Result) -> Table:
    objectives = result.study.template.objectives
    best = [f"{'Least' if sense == 'min' else 'Greatest'} {axis_label(name)}" for name, sense in objectives.items()]
    columns = [Column("Seed", "code"), Column("Layouts", 0), *(Column(title, "figure") for title in best)]
    rows = (
        [str(run.seed), run.evaluations, *map(run.best.get, objectives), 100 * run.hypervolume_share]
        for run in result.seeds
    )
    first = next(iter(objectives))
    found = [run.best[first] for run in result.seeds if run.best]
    note = f"{len(found)} of {len(result.seeds)} seeds found a design that complies."
    if len(found) > 1:
        note += f" Their best values of {first} lie within {figure(max(found) - min(found), UNITS.get(first, ''))}."
    columns.append(Column("Share of the joint front's hypervolume, %", 1))
    return table("How far the seeds agree", columns, rows, note)
