"""The hull coloured by stress: one page that works offline."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.optimize.stress import Stress
from hullopt.output.report.chapters.stress import allowables, cases_table, left_out, part_tables
from hullopt.output.report.render import packed, plotly_script, render

if TYPE_CHECKING:
    from hullopt.gen.analysis.shell.analysis import ShellAnalysis


def write_page(stress: Stress, path: Path) -> None:
    solved = stress.solved
    tables = [cases_table(stress), *part_tables(stress), allowables(stress, working=False)]
    page = render(
        "stress.html.j2",
        stress=stress,
        tables=[each for each in (*tables, *([left_out(stress)] if solved else [])) if each.rows],
        data=solved and packed(_view(stress, solved)),
        plotly=solved and plotly_script(),
    )
    path.write_text(page, encoding="utf-8")


def _view(stress: Stress, solved: "ShellAnalysis") -> dict[str, Any]:
    """In whole mm and MPa, which pack small. The beams' stresses follow the shells'."""
    model, parts = solved.model, stress.design.craft.structure.parts
    allowed = [check.required for check in stress.held_to if check.unit == "MPa"]
    return {
        "nodes": _whole(1000 * model.nodes),
        "shells": model.shells.nodes.tolist(),
        "beams": model.beams.nodes.tolist(),
        "partOf": np.concatenate([model.shells.part, model.beams.part]).tolist(),
        "parts": [_part(parts[key]) for key in model.parts],
        "allowed": min((float(np.min(each)) for each in allowed), default=None),
        "cases": [
            {
                "name": case.name,
                "stress": _whole(np.concatenate([case.shell_stress, case.beam_stress])),
                "peaks": np.nan_to_num([case.stress.get(key, 0.0) for key in model.parts]).round(2).tolist(),
            }
            for case in solved.cases
        ],
    }


def _part(part: Part[Size]) -> dict[str, Any]:
    region = part.region if isinstance(part, Plate) else None
    return {"name": part.name, "plating": region is not None, "deck": region == "deck"}


def _whole(values: Array) -> Any:
    return np.rint(np.nan_to_num(values, posinf=0, neginf=0)).astype(int).tolist()
