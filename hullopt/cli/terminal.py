"""What the commands print. Users' text is never read as markup."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table

from hullopt.gen.base.errors import printable
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.evaluate.metrics import UNITS, shown_metrics
from hullopt.output.folders.names import NEAREST, REPORT, STRESS_PAGE
from hullopt.output.tables.figures import figure, share
from hullopt.rules.core import Assumption, Row

if TYPE_CHECKING:
    from hullopt.api.run import Run
    from hullopt.optimize.search.driver import Progress
    from hullopt.optimize.stress import Stress
    from hullopt.rules.coverage import Coverage

_PIPED_WIDTH = 140
_MOST_FAILURES = 12
_STYLES = {"fail": "bold red", "manual": "yellow", "info": "dim"}
_NOT_APPROVAL = "This is a design aid, not an approval."


def _console() -> Console:
    console = Console(markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        console.width = _PIPED_WIDTH
    return console


def _table(*headings: str, numbers: Iterable[str] = ()) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for heading in headings:
        table.add_column(heading, justify="right" if heading in numbers else "left", overflow="fold")
    return table


@contextmanager
def progress_bar() -> Iterator["Progress"]:
    from rich import progress

    columns = progress.TextColumn("{task.description}", markup=False), progress.BarColumn()
    console = Console(stderr=True)
    with progress.Progress(
        *columns,
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        console=console,
        transient=True,
        disable=not console.is_terminal,
    ) as bar:
        task, stages = bar.add_task("starting", total=None), set()

        def advance(done: int, expected: int, stage: str) -> None:
            bar.update(task, completed=done, total=max(expected, done + 1), description=stage)
            if bar.disable and stage not in stages:  # a log gets one line for each stage
                stages.add(stage)
                console.print(stage, markup=False, highlight=False)

        yield advance


def show_run(run: "Run") -> None:
    console, result = _console(), run.result
    searched = f"{result.evaluations:,} layouts in {result.search_seconds:.0f} s ({result.stopped})"
    if result.nearest is not None:
        console.print(f"{result.study.name}: no design complies, of {searched}.", style="bold red")
        console.print("\nThe nearest: " + _searched(result.nearest))
        _show_failures(console, result.nearest.failures)
        if run.conflict is not None:
            console.print(f"\n{run.conflict}")
        _show_assumptions(console, [result.nearest])
        console.print(f"\nWritten to {run.folder / NEAREST}: open {REPORT}", soft_wrap=True)
        return
    count = "1 design complies" if len(run.front) == 1 else f"{len(run.front)} designs on the front comply"
    console.print(f"{result.study.name}: {count} with the clauses checked, of {searched}.\n", style="bold")
    picks = list(dict.fromkeys(run.picks.values()))
    console.print(_picks_table(run, picks))
    if any(result.on_bounds.get(design.name) for design in picks):
        console.print("* on a bound of the study: a wider range may do better")
    _show_assumptions(console, picks)
    manual = {(row.rulebook, row.clause, row.item) for row in _with_status(picks, "manual")}
    console.print(f"\n{len(manual)} requirements are left to a surveyor; the report lists them. {_NOT_APPROVAL}")
    console.print(f"Written to {run.folder}: open {REPORT}", soft_wrap=True)


def _picks_table(run: "Run", picks: Sequence[Design]) -> Table:
    table = _table("", *(design.name for design in picks))
    labels = (", ".join(label for label, each in run.picks.items() if each is design) for design in picks)
    table.add_row("", *labels, style="italic")
    for name in dict.fromkeys([*run.result.study.template.objectives, "lightship", "draught", "freeboard"]):
        if name in UNITS:
            table.add_row(name, *(figure(design.metrics[name], UNITS[name]) for design in picks))
    for name in dict.fromkeys(name for design in picks for name in design.searched):
        marks = (" *" if name in run.result.on_bounds.get(design.name, ()) else "" for design in picks)
        values = (figure(design.searched.get(name)) for design in picks)
        table.add_row(name, *map(str.__add__, values, marks))
    table.add_row("governed by", *(design.governing for design in picks))
    return table


def _searched(design: Design) -> str:
    return ", ".join(f"{name} {figure(value)}" for name, value in design.searched.items()) or design.name


def _with_status(designs: Iterable[Design], status: str) -> list[Row]:
    return [row for design in designs for row in design.checks if row.status == status]


def show_design(design: Design) -> None:
    console = _console()
    for book in dict.fromkeys(row.rulebook for row in design.checks):
        console.print(book, style="bold")
        console.print(_checks_table(row for row in design.checks if row.rulebook == book))
        console.print()
    shown = shown_metrics(design.batch.spec)
    console.print(", ".join(f"{name} {figure(design.metrics[name], unit)}" for name, unit in shown.items()))
    _show_verdict(console, design)


def show_export(stress: "Stress", folder: Path) -> None:
    console, design = _console(), stress.design
    console.print(f"Written to {folder}", soft_wrap=True)
    _show_verdict(console, design)
    _show_stress_verdict(console, stress, [row for row in stress.failures if row not in design.failures])


def show_stress(stress: "Stress", folder: Path | None) -> None:
    from hullopt.output.report.chapters.stress import cases_table

    console = _console()
    if stress.cases:
        shown = cases_table(stress).shown()
        numbers = [title for title, style in shown["columns"] if style == "number"]
        table = _table(*(title for title, _ in shown["columns"]), numbers=numbers)
        for row in shown["rows"]:
            table.add_row(*map(printable, row))
        console.print(table, "", _checks_table(stress.checks), "")
        for note in stress.notes:
            console.print(note)
    _show_stress_verdict(console, stress, stress.failures)
    console.print(f"Checked against its books, it {stress.design.verdict}. {_NOT_APPROVAL}")
    if folder is not None:
        console.print(f"Written to {folder}: open {STRESS_PAGE}", soft_wrap=True)


def _show_stress_verdict(console: Console, stress: "Stress", failures: Sequence[Row]) -> None:
    _show_failures(console, failures)
    console.print(f"\n{stress.design.name} {stress.verdict}.", style="bold green" if stress.passed else "bold red")
    for note in () if stress.cases else stress.notes:
        console.print(note)


def _show_verdict(console: Console, design: Design) -> None:
    _show_assumptions(console, [design])
    _show_failures(console, design.failures)
    console.print(f"\n{design.name} {design.verdict}.", style="bold green" if design.compliant else "bold red")
    console.print(f"{len(_with_status([design], 'manual'))} requirements are left to a surveyor. {_NOT_APPROVAL}")


def _checks_table(rows: Iterable[Row]) -> Table:
    numbers = ("required", "actual", "margin")
    table = _table("clause", "item", "required", "actual", "unit", "margin", "status", numbers=numbers)
    for row in rows:
        item = f"{row.item} ({row.condition})" if row.condition else row.item
        cells = figure(row.required, missing=""), figure(row.actual, missing=""), row.unit, share(row.margin)
        table.add_row(row.clause, item, *cells, row.status, style=_STYLES.get(row.status))
    return table


def _show_failures(console: Console, failures: Sequence[Row]) -> None:
    if not failures:
        return
    console.print("\nIt fails:", style="bold red")
    explained = set()
    for row in failures[:_MOST_FAILURES]:
        condition = f" ({row.condition})" if row.condition else ""
        numbers = f"{figure(row.actual, row.unit)} against {figure(row.required, row.unit)}"
        figureless = row.clause == "fit" or row.actual is None or row.required is None
        working = row.working.removeprefix(f"{row.item}: ")
        console.print(f"  {row.rulebook} {row.clause} {row.item}{condition}: {working if figureless else numbers}")
        if not figureless and (clause := (row.rulebook, row.clause, row.item)) not in explained:
            explained.add(clause)
            console.print(Padding.indent(working, 6), style="dim")
    if len(failures) > _MOST_FAILURES:
        console.print(f"  and {len(failures) - _MOST_FAILURES} more")


def _show_assumptions(console: Console, designs: Iterable[Design]) -> None:
    found: dict[str, dict[str, list[Assumption]]] = {}
    for design in designs:
        for each in design.assumptions:
            found.setdefault(each.rulebook, {}).setdefault(each.name, []).append(each)
    if found:
        console.print("\nAssumed, where the books give no figure (`hullopt rules` says why):")
    for book, by_name in found.items():
        values = {name: " or ".join(dict.fromkeys(figure(a.value) for a in each)) for name, each in by_name.items()}
        console.print(f"  {book}: " + ", ".join(f"{name} {value}" for name, value in values.items()))


def show_rules(books: Iterable["Coverage"]) -> None:
    console = _console()
    for book in books:
        console.print(f"{book.rulebook}: {book.title}\n", style="bold")
        table = _table("section", "title", "status", "clauses")
        for section in book.sections:
            style = {"manual": "yellow", "outside": "dim"}.get(section.status)
            table.add_row(section.number, section.title, section.status, section.summary, style=style)
        console.print(table)
        for heading, notes in (("Readings", book.readings), ("Assumptions", book.assumptions)):
            if notes:
                console.print(f"\n{heading}", style="bold")
            for subject, text in notes:
                console.print(f"  {subject}: {text}")
        console.print()
