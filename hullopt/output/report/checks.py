"""Tables of what a design was held to, what was assumed, and what is left to a surveyor."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from hullopt.optimize.evaluate.design import Design
from hullopt.output.report.document import Column, Table, key_unit, table, unit_text
from hullopt.output.tables.figures import figure
from hullopt.rules.core import Check, Row
from hullopt.rules.coverage import book_order, coverage_of
from hullopt.rules.shelf import BOOKS

NOT_APPROVAL = "This is a design aid. Only a surveyor can accept a craft."
RESULT = (
    Column("Required", "figure"),
    Column("Provided", "figure"),
    Column("Unit", "code"),
    Column("Margin", "share"),
)
_SIGNS = {"at least": "≥", "at most": "≤", "above": ">", "below": "<"}
_STATUS = {"manual": "surveyor"}

Checked = tuple[Check, Row]


def checked(checks: Iterable[Check], design: int) -> list[Checked]:
    return [(check, row) for check in checks if (row := check.row(design)) is not None]


def book_title(rulebook: str) -> str:
    return BOOKS[rulebook].title if rulebook in BOOKS else "The study's own limits"


def result(row: Row) -> list[Any]:
    """A check with no figure has a margin only to steer the search."""
    margin = None if row.required is None or row.actual is None else row.margin
    return [row.required, row.actual, unit_text(row.unit), margin]


def checks_table(
    title: str, rows: Iterable[Checked], *, books: bool = False, conditions: bool = True, working: bool = True
) -> Table:
    columns = [
        Column("Clause", "code" if working or not books else "text"),
        Column("Item"),
        Column("", "figure"),
        *RESULT,
    ]
    columns += [Column("Status", "status"), Column("Working", "working")][: 2 if working else 1]
    cells = (
        [
            f"{row.rulebook} {row.clause}" if books else row.clause,
            f"{row.item} ({row.condition})" if conditions and row.condition else row.item,
            _SIGNS.get(check.sense, ""),
            *result(row),
            _STATUS.get(row.status, row.status),
            row.working,
        ][: len(columns)]
        for check, row in rows
    )
    return table(title, columns, cells)


def failures_table(design: Design) -> Table:
    judged = checked((check for check in design.batch.checks if check.judged), design.row)
    failed = sorted((each for each in judged if each[1].status == "fail"), key=lambda each: each[1].margin or 0)
    return checks_table("Clauses that fail", failed, books=True)


def tightest_table(design: Design, count: int) -> Table:
    """The first rows of `Design.tightest`, found without writing out the working of the rest."""
    margins = {check: _margin(check, design.row) for check in design.batch.checks if check.judged}
    shaping = sorted(
        (check for check, margin in margins.items() if check.governs or margin < 0), key=margins.__getitem__
    )
    return checks_table("", checked(shaping[:count], design.row), books=True, working=False)


def _margin(check: Check, design: int) -> float:
    return float(check.margin[design] if check.margin.ndim else check.margin)


def assumptions_table(designs: Sequence[Design]) -> Table:
    def unit(book: str, name: str) -> str:
        return key_unit(BOOKS[book].model_fields["assume"].annotation, name)

    found: dict[tuple[str, str, str, bool], set[Any]] = {}
    for design in designs:
        for each in design.assumptions:
            found.setdefault((each.rulebook, each.name, each.reason, each.given), set()).add(each.value)
    rows = (
        [book, name, _span(values), unit(book, name), "the study" if given else "default", reason]
        for (book, name, reason, given), values in found.items()
    )
    columns = [Column("Book", "code"), Column("Key", "code"), Column("Value", "figure"), RESULT[2]]
    note = "The books give no figure for these. Set your own under a book's assume key."
    return table("Assumptions", [*columns, Column("Set by", "code"), Column("Why")], rows, note)


def _span(values: set[Any]) -> float | str:
    least, most = min(values), max(values)
    if isinstance(least, str):
        return " or ".join(sorted(values))
    return float(least) if figure(least) == figure(most) else f"{figure(least)} to {figure(most)}"


def surveyor_table(designs: Sequence[Design]) -> Table:
    """Every requirement that is left open for any of the designs."""
    asks: dict[tuple[str, str, str], str] = {}
    required: dict[tuple[str, str, str], set[float]] = {}
    units = {}
    for design in designs:
        for check, row in checked((check for check in design.batch.checks if check.sense == "manual"), design.row):
            key = row.rulebook, row.clause, row.item
            asks[key], units[key] = f"{check.formula} {check.note}".strip(), unit_text(row.unit)
            if row.required is not None:
                required.setdefault(key, set()).add(row.required)
    rows = ([*key, _span(required[key]) if key in required else "", units[key], text] for key, text in asks.items())
    columns = [Column("Book", "code"), Column("Clause", "code"), Column("Item"), RESULT[0], RESULT[2]]
    return table("Left to a surveyor", [*columns, Column("What it asks")], rows)


def unchecked_table(design: Design) -> Table:
    rows = (
        [book, "; ".join(f"{section.number} {section.title}" for section in sections)]
        for book in _rulebooks(design)
        if (sections := [section for section in coverage_of(BOOKS[book]).sections if section.status == "manual"])
    )
    note = "They bear on the hull, but nothing in them can be worked out from a study."
    return table("Sections of the books that are not checked", [Column("Book", "code"), Column("Sections")], rows, note)


def readings_table(design: Design) -> Table:
    def rows() -> Iterator[tuple[str, ...]]:
        used = {(row.rulebook, row.clause) for row in design.checks}
        formulas = " ".join({check.formula for check in design.batch.checks})
        for book in _rulebooks(design):
            for clause in sorted(
                BOOKS[book].clauses.computed, key=lambda each: book_order(f"{each.number} {each.item}")
            ):
                if clause.reading and ((book, clause.number) in used or clause.formula in formulas):
                    yield book, clause.number, clause.item, clause.reading

    columns = [Column("Book", "code"), Column("Clause", "code"), Column("Item"), Column("Reading")]
    return table("Readings", columns, dict.fromkeys(rows()), "Where the printed text is corrected or interpreted.")


def _rulebooks(design: Design) -> list[str]:
    return [book.clauses.rulebook for book in design.batch.spec.rules.books]
