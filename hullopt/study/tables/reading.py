"""From the name of a table to the items of a list, with a word on all that was read and passed over."""

import re
from dataclasses import dataclass
from pathlib import Path

from hullopt.gen.base.errors import InputError
from hullopt.gen.base.textfile import read_bytes
from hullopt.gen.keys.fields import Number
from hullopt.study.nodes import MOST_BYTES, Node, refusal
from hullopt.study.shapes import Section, Shape
from hullopt.study.tables.cautions import refuse_cautions
from hullopt.study.tables.columns import lines, settle_columns
from hullopt.study.tables.entries import Entries, Entry
from hullopt.study.tables.header import Header, find_header
from hullopt.study.tables.meanings import one_meaning
from hullopt.study.tables.sheets import Sheet, text_sheets
from hullopt.study.tables.totals import Totals, worded_as_total
from hullopt.study.tables.workbooks import workbook_sheets

_TABLE = re.compile(r"(?P<file>.+\.(?:csv|tsv|txt|xlsx|xlsm|xls|ods))(?:#(?P<sheet>.+))?", re.I)
_ADD_UP = {"mass": "kg", "volume": "m³", "area": "m²"}
_FOOTNOTE = re.compile(r"\W|.*:|(notes?|uwag[ai]|source|prepared|checked|all|end)\b|.* in \w+$", re.I)
# Rows of the masses.csv that hullopt writes, by item and group, which no list of what a craft carries has.
_OWN_ROWS = {("margin", "margin"), ("paint", "outfit"), ("weighed lightship", "lightship"), ("persons", "persons")}


@dataclass(frozen=True)
class Table:
    path: Path
    items: list[Node]
    notes: list[str]


def names_table(text: object) -> bool:
    return isinstance(text, str) and bool(_TABLE.fullmatch(text))


def read_table(folder: Path, name: str, item: Shape, key: str) -> Table:
    """The items of the list `key`. Raises ValueError if there is no such file, or InputError for faults in it."""
    parts = _TABLE.fullmatch(name)
    assert parts
    path = folder / parts["file"].replace("\\", "/")
    shapes = {name: each.shape for name, each in item.keys.items()} if isinstance(item, Section) else {key: item}
    keys = {name: shape.unit if isinstance(shape, Number) else None for name, shape in shapes.items()}
    main = next((name for name in _ADD_UP if name in keys), None)
    notes: list[str] = []
    header = find_header(_sheets(path, parts["sheet"]), keys, main, notes)
    _refuse_own_masses(header)
    header = settle_columns(header, keys, notes)
    if main is None or main not in header.keys:
        entries = Entries(header, keys, None).read()
        items, in_all = [entry for entry in entries if entry.pairs and not worded_as_total(entry)], ""
    else:
        totals = one_meaning(Entries(header, keys, main), _ADD_UP[main])
        entries, items = totals.entries, totals.items
        in_all = f", {sum(entry.amount.value for entry in items if entry.amount):,.7g} {_ADD_UP[main]} in all"
        refuse_cautions(header, entries, items, main, str(keys[main]))
        notes += _notes_on_totals(totals)
    if len(keys) > 1:
        notes += _notes_on_rows(header.sheet, entries, items)
    if not items:
        raise ValueError(f"{path} has no rows under its header")
    if hidden := [entry.row for entry in items if entry.row.hidden]:
        notes.append(f"hidden or struck out, but counted: {lines(hidden)}")
    noun = key if len(items) > 1 else key.removesuffix("s")
    said = [f"{name}: {note}" for note in (f"{len(items)} {noun.replace('_', ' ')} read{in_all}", *notes)]
    nodes = [Node(each.pairs, each.pairs[0][0].place) if len(keys) > 1 else each.pairs[0][1] for each in items]
    return Table(path, nodes, said)


def _sheets(path: Path, title: str | None) -> list[Sheet]:
    try:
        data, ending = read_bytes(path, MOST_BYTES), path.suffix.casefold()
        if ending in (".xls", ".ods"):
            raise refusal("this kind of workbook is not read; save it as xlsx or CSV", (str(path), None))
        return workbook_sheets(data, str(path), title) if ending in (".xlsx", ".xlsm") else text_sheets(data, str(path))
    except InputError as error:
        if error.faults[0].line:
            raise
        raise ValueError(str(error)) from error


def _refuse_own_masses(header: Header) -> None:
    at = {heading.casefold(): at for at, heading in header.headings.items()}
    if {"item", "group", "mass", "x", "y", "z"} <= at.keys():
        found = {(row[at["item"]], row[at["group"]]) for row in header.body} & _OWN_ROWS
        has_structure = any(row[at["group"]] == "structure" for row in header.body)
        if len(found) + has_structure > 1 or ("weighed lightship", "lightship") in found:
            cause = (
                "this is the masses.csv that hullopt writes: it holds the whole craft, which would be counted twice. "
                "Copy only the rows of the group 'items' to a file of your own"
            )
            raise header.sheet.refusal(cause, header.line)


def _notes_on_totals(totals: Totals) -> list[str]:
    checked = sorted((entry.row for entry, items in totals.totals.items() if items), key=lambda row: row.line)
    unchecked = [entry.row for entry, items in totals.totals.items() if not items]
    placeless = [entry.row for entry in totals.items if not entry.detailed]
    said = {
        "read as totals, which agree with their items": checked,
        "totals with no figure to check": unchecked,
        "no place is given, so the default is taken": placeless if len(placeless) < len(totals.items) else [],
    }
    return [*(f"{what}: {lines(rows)}" for what, rows in said.items() if rows), *totals.notes]


def _notes_on_rows(sheet: Sheet, entries: list[Entry], items: list[Entry]) -> list[str]:
    """A row of words heads a group. At the very end, straight after an item, it is an item left unfinished."""
    worded = [entry for entry in entries if not entry.pairs]
    last = max((entry.row.line for entry in entries if entry.pairs), default=0)
    ends_with_item = not items or items[-1].row.line == last
    for entry in worded:
        follows = entry.row.line == last + 1 or (entry is entries[0] and not items)
        if follows and ends_with_item and entry.name and not (worded_as_total(entry) or _FOOTNOTE.match(entry.name)):
            raise sheet.refusal(f"a figure is missing for '{entry.name}'", entry.row.line)
    shown = ", ".join(f"'{entry.wording}'" for entry in worded)
    return [f"rows with no figures, read as headings or notes: {shown}"] if worded else []
