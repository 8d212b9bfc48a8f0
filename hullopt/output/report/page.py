"""The report of a run: one page that works offline."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.evaluate.metrics import UNITS, shown_metrics
from hullopt.optimize.explain.conflict import Conflict
from hullopt.optimize.explain.explanation import Explanation
from hullopt.optimize.search.result import Result
from hullopt.optimize.variables import value_at
from hullopt.output.folders.names import BOOK_PAGE, REPORT
from hullopt.output.report import checks
from hullopt.output.report.calculations import metric_name
from hullopt.output.report.chapters.power import power_charts, power_notes, speed_and_berth_table
from hullopt.output.report.document import key_unit, unit_text
from hullopt.output.report.hull_view import shape
from hullopt.output.report.plot import COLOURS
from hullopt.output.report.reasons import explanation_tables, seeds_table
from hullopt.output.report.render import packed, plotly_script, render
from hullopt.output.report.righting import Righting, rightings
from hullopt.output.tables.figures import figure

_TIGHTEST = 10


def write_report(
    result: Result, explanations: Mapping[str, Explanation], folder: Path, conflict: Conflict | None = None
) -> None:
    """`explanations` go by the designs' names. The page links to the books of the picks, or of the nearest design."""
    designs = result.front if result.nearest is None else [result.nearest]
    with np.errstate(all="ignore"):  # a craft that sinks has NaN for its figures
        curves = {batch: rightings(batch) for batch in dict.fromkeys(design.batch for design in designs)}
        shown = [_design(result, design, curves[design.batch], explanations.get(design.name)) for design in designs]
    data = {
        "designs": shown,
        "fields": _fields(result),
        "objectives": list(result.study.template.objectives),
        "seeds": [{"seed": run.seed, "front": run.front} for run in result.seeds],
        "colours": COLOURS,
    }
    page = render(
        "report.html.j2",
        result=result,
        conflict=conflict,
        books=designs[0].batch.spec.rules.books,
        failures=None if result.nearest is None else checks.failures_table(result.nearest),
        assumptions=checks.assumptions_table(designs),
        surveyor=checks.surveyor_table(designs),
        unchecked=checks.unchecked_table(designs[0]),
        seeds=seeds_table(result),
        data=packed(data),
        plotly=plotly_script(),
    )
    (folder / REPORT).write_text(page, encoding="utf-8")


def _fields(result: Result) -> list[dict[str, Any]]:
    """What can be plotted and sorted by: the objectives first, then the searched values, then the other metrics."""
    study = result.study
    searched = {
        each.name: key_unit(type(value_at(study.template, each.path[:-1])), each.path[-1]) for each in study.variables
    }
    units = UNITS | searched
    return [
        {
            "key": name,
            "name": metric_name(name) if name in UNITS else name,
            "unit": unit_text(units[name]),
            "searched": name in searched,
        }
        for name in dict.fromkeys([*study.template.objectives, *searched, *shown_metrics(study.template)])
    ]


def _design(result: Result, design: Design, curves: list[Righting], explained: Explanation | None) -> dict[str, Any]:
    values = design.searched | design.metrics
    picks = [label.replace("_", " ") for label, picked in result.picks.items() if picked is design]
    book = BOOK_PAGE if design is result.nearest else f"designs/{design.name}/{BOOK_PAGE}" if picks else None
    return {
        "name": design.name,
        "compliant": design.compliant,
        "verdict": design.verdict,
        "picks": picks,
        "book": book,
        "values": values,
        "shown": {name: figure(value, missing="–") for name, value in values.items()},
        "governing": design.governing,
        "bounds": result.on_bounds.get(design.name, {}),
        "masses": _masses(design),
        "tightest": checks.tightest_table(design, _TIGHTEST).shown(),
        "curves": [_curve(curve, design.row) for curve in curves if curve.applies(design.row)],
        "power": {
            "lines": [vars(line) for chart in power_charts(design)[-1:] for line in chart.lines],
            "notes": power_notes(design),
            "rows": speed_and_berth_table(design).shown(),
        },
        "shape": shape(design.batch.craft, design.row),
        "why": explained and {"lines": explained.lines(), "tables": [t.shown() for t in explanation_tables(explained)]},
    }


def _masses(design: Design) -> list[tuple[str, float]]:
    """kg of each group aboard at full load."""
    craft = design.batch.craft
    groups: dict[str, float] = defaultdict(float)
    for mass in (*craft.weights.items, *craft.full_load.aboard):
        groups[mass.group] += float(mass.kg[design.row])
    return [(group, round(kg, 1)) for group, kg in groups.items() if kg > 0]


def _curve(curve: Righting, row: int) -> dict[str, Any]:
    criteria = curve.criteria(row)
    chart = curve.chart(row, criteria)
    return {
        "name": curve.name,
        "lines": [vars(line) for line in chart.lines],
        "floods": chart.shaded_from,
        "criteria": checks.checks_table("", criteria, conditions=False, working=False).shown(),
    }
