"""The files of one design."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from hullopt.gen.cad import write_hull_step, write_hull_stl, write_structure_step
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.stress import Stress
from hullopt.output.drawings import write_drawings
from hullopt.output.folders.names import CHECKS, DESIGN_FILE
from hullopt.output.report.calculations import write_calculations
from hullopt.output.stress import write_stress
from hullopt.output.tables.files import write_csv
from hullopt.output.tables.parts_list import parts_table
from hullopt.study import dump_design, with_own_hull


def write_design_file(design: Design, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / DESIGN_FILE).write_text(dump_design(with_own_hull(design.written(), folder)), encoding="utf-8")


def write_checks(design: Design, folder: Path) -> None:
    write_csv(folder / CHECKS, [asdict(row) for row in design.checks])


def write_design(design: Design, folder: Path, stress: Stress | None = None) -> None:
    craft = design.craft
    write_design_file(design, folder)
    write_checks(design, folder)
    write_csv(folder / "parts.csv", parts_table(design))
    write_csv(folder / "masses.csv", masses_table(design))
    write_calculations(design, folder, stress)
    if stress is not None:
        write_stress(stress, folder)
    write_hull_stl(craft.hull, folder / "hull.stl")
    write_hull_step(craft.hull, folder / "hull.step")
    write_structure_step(craft, folder / "structure.step")
    write_drawings(design, folder)


def masses_table(design: Design) -> list[dict[str, Any]]:
    """Everything aboard at full load, in kg and m."""
    craft, row = design.batch.craft, design.row
    return [
        {"item": mass.name, "group": mass.group, "mass": float(mass.kg[row])}
        | dict(zip("xyz", map(float, mass.centre[row].round(4) + 0), strict=True))
        for mass in (*craft.weights.items, *craft.full_load.aboard)
        if mass.kg[row] > 0
    ]
