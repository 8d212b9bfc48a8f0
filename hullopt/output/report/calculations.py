"""The calculation book of one design, as HTML to print and as a workbook."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.evaluate.metrics import shown_metrics
from hullopt.optimize.stress import Stress
from hullopt.output.folders.names import BOOK_PAGE, BOOK_WORKBOOK
from hullopt.output.report import checks
from hullopt.output.report.chapters import hydrostatic, stability
from hullopt.output.report.chapters.power import power_section
from hullopt.output.report.chapters.schedules import schedules_section
from hullopt.output.report.chapters.stress import exceeded, stress_section
from hullopt.output.report.document import Column, Section, Table, table, unit_text
from hullopt.output.report.render import render
from hullopt.output.report.righting import conditions, rightings
from hullopt.output.report.workbook import write_workbook
from hullopt.output.tables.figures import figure

_READING_CHECKS = (
    "Under each check stand its formula and the numbers put in. Margin is what is to spare, as a share of the "
    "requirement. A row marked info gives a figure that the book defines or asks for, and is not judged."
)


def write_calculations(design: Design, folder: Path, stress: Stress | None = None) -> None:
    sections, counts = book_sections(design, stress), Counter(row.status for row in design.checks)
    warning = f"It {stress.verdict}." if stress is not None and stress.warns else ""
    page = render("calculations.html.j2", design=design, sections=sections, counts=counts, warning=warning)
    (folder / BOOK_PAGE).write_text(page, encoding="utf-8")
    verdict = " ".join(filter(None, [f"{design.name} {design.verdict}.", warning, checks.NOT_APPROVAL]))
    write_workbook(folder / BOOK_WORKBOOK, verdict, sections)


def book_sections(design: Design, stress: Stress | None = None) -> list[Section]:
    """Whatever has nothing to show for this craft is left out."""
    design = design.alone
    batch, craft = design.batch, design.craft
    rows = checks.checked(batch.checks, 0)
    by_book = [
        checks.checks_table(f"{book}: {checks.book_title(book)}", (each for each in rows if each[1].rulebook == book))
        for book in dict.fromkeys(row.rulebook for _, row in rows)
    ]
    basis = [checks.assumptions_table([design]), checks.surveyor_table([design]), checks.unchecked_table(design)]
    failures = [checks.failures_table(design), *([] if stress is None else [exceeded(stress)])]
    with np.errstate(all="ignore"):  # a craft that sinks has NaN for its figures
        sections = [
            Section("Particulars", [*failures, _particulars(design), _books(design)]),
            Section("Assumed and left open", [*basis, checks.readings_table(design)]),
            Section("Checks", [_READING_CHECKS, *by_book]),
            schedules_section(craft, rows),
            hydrostatic.lines_section(craft),
            hydrostatic.hydrostatics_section(craft),
            stability.loading_section(batch),
            stability.stability_section(batch, rightings(batch)),
            stability.damage_section(batch),
            stability.bending_section(batch),
            power_section(design),
            stress_section(stress),
        ]
    return [
        Section(section.title, blocks)
        for section in sections
        if (blocks := [block for block in section.blocks if not isinstance(block, Table) or block.rows])
    ]


def _particulars(design: Design) -> Table:
    craft, metrics = design.craft, design.metrics
    spec, hull = craft.spec, craft.hull
    ballast = sum(item.mass[0] for item in spec.load.items if "ballast" in item.name.casefold())
    rows: list[tuple[str, object, str]] = [
        ("name", design.name, ""),
        ("build number", "given by the yard", ""),
        ("type and purpose", spec.craft, ""),
        ("hull form", spec.hull.form, ""),
        ("material", spec.structure.material.name, ""),
        ("length", hull.length[0], "m"),
        ("breadth", hull.breadth[0], "m"),
        ("depth", hull.depth[0], "m"),
        *((metric_name(name), metrics[name], unit_text(unit)) for name, unit in shown_metrics(spec).items()),
        ("least freeboard in any condition", np.min([each.freeboard for _, each in conditions(design.batch)]), "m"),
        ("deadweight", craft.full_load.mass.kg[0] - craft.weights.lightship.kg[0], "kg"),
        ("items named as ballast", ballast, "kg"),
    ]
    if spec.propulsion is not None:
        rows += [("installed power", spec.propulsion.power[0], "kW"), ("speed", spec.propulsion.speed[0], "km/h")]
    columns = [Column("Particular"), Column("Value", "figure"), Column("Unit", "code")]
    return table("Main particulars", columns, rows, "At full load. Freeboard is at the lowest point of the deck edge.")


def metric_name(name: str) -> str:
    return "GM" if name == "gm" else name.replace("_", " ")


def _books(design: Design) -> Table:
    def rows() -> Iterator[list[str]]:
        for book in design.batch.spec.rules.books:
            options = (f"{name}: {_option(value)}" for name, value in book if name != "assume" and value is not None)
            yield [book.clauses.rulebook, book.title, ", ".join(options)]

    return table("Rulebooks and waters", [Column("Book", "code"), Column("Title"), Column("Applied with")], rows())


def _option(value: object) -> str:
    if isinstance(value, np.ndarray):
        return figure(float(value[0]))
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)
