"""The Pareto front as a picture."""

from pathlib import Path

from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.search.result import Result
from hullopt.output.tables.front import axis_label, front_table

_MARKS = "os^Dv"


def draw_front(result: Result, path: Path) -> None:
    """The first objective against the second; a lone objective is drawn against a figure of size."""
    from matplotlib.figure import Figure

    rows = {row["design"]: row for row in front_table(result.front)}
    objectives = list(result.study.template.objectives)
    up, across, *_ = dict.fromkeys([*objectives, "deck_area", "displacement"])
    figure = Figure(figsize=(8, 5), dpi=130, layout="constrained")
    axes = figure.subplots()
    x, y = ([row[name] for row in rows.values()] for name in (across, up))
    if len(objectives) > 2:
        dots = axes.scatter(x, y, c=[row[objectives[2]] for row in rows.values()], s=18, zorder=3)
        figure.colorbar(dots, label=axis_label(objectives[2]))
    else:
        kinds = [_choices(design) for design in result.front]
        for kind in dict.fromkeys(kinds):
            points = [(a, b) for a, b, each in zip(x, y, kinds, strict=True) if each == kind]
            xs, ys = zip(*points, strict=True)
            axes.scatter(xs, ys, s=18, zorder=3, label=kind or "compliant designs")
    for index, (label, design) in enumerate(result.picks.items()):
        row, ring = rows[design.name], {"s": 110, "facecolors": "none", "edgecolors": "black", "zorder": 4}
        name = f"{design.name}: {label.replace('_', ' ')}"
        axes.scatter(row[across], row[up], marker=_MARKS[index % len(_MARKS)], label=name, **ring)  # type: ignore[arg-type]
    axes.set(xlabel=axis_label(across), ylabel=axis_label(up))
    axes.set_title(result.study.name, parse_math=False)
    axes.grid(alpha=0.3)
    for text in axes.legend(fontsize="small", labelspacing=0.8).get_texts():
        text.set_parse_math(False)
    figure.savefig(path)


def _choices(design: Design) -> str:
    return ", ".join(value for value in design.searched.values() if isinstance(value, str))
