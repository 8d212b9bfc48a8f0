"""The cells of a table as text, and how a CSV file gives them."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from hullopt.gen.base.errors import InputError
from hullopt.gen.base.textfile import decode
from hullopt.gen.keys.quantities import split_quantity
from hullopt.study.nodes import MOST_LETTERS, refusal

MOST_ROWS = 2000  # that are not empty
MOST_COLUMNS = 100
NOT_CALCULATED = " (not calculated)"  # follows a formula that has no value

_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}([.,])\d{3}(?![\d,.])")


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]
    hidden: bool = False  # or struck out
    merged: frozenset[int] = frozenset()  # columns whose cell is that of the row above
    sums: frozenset[int] = frozenset()  # columns whose formula adds up other cells of the column

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def own(self) -> dict[int, str]:
        """What was typed in this very row, by column."""
        return {at: cell for at, cell in enumerate(self.cells) if cell and at not in self.merged}


@dataclass(frozen=True)
class Sheet:
    file: str
    rows: list[Row]  # without the empty ones
    title: str = ""  # in a workbook
    delimiter: str = ""  # in a text file
    hidden: bool = False

    @property
    def name(self) -> str:
        return f"{self.file}#{self.title}" if self.title else self.file

    @cached_property
    def decimal_marks(self) -> set[str]:
        """Those seen where they cannot be marking thousands."""
        number = re.compile(r"-?(?:\d+(?:[., ]\d{3})*([.,])(?:\d{1,2}|\d{4,})|0([.,])\d+)(?![\d,.])")
        return {found[1] or found[2] for row in self.rows for cell in row.cells if (found := number.match(cell))}

    def refusal(self, cause: str, line: int) -> InputError:
        return refusal(cause, (self.name, line))

    def quantity(self, cell: str, unit: str) -> str:
        """The cell with its column's unit; raises ValueError. Other cells tell what 1,200 and 1.200 mean."""
        if found := _THOUSANDS.match(cell):
            mark = found[1]
            # Semicolons hint at decimal commas, and text in a workbook says nothing of how its numbers are meant.
            marks = self.decimal_marks or ({"."} if mark == "." and self.delimiter != ";" else set())
            if len(marks) != 1 or not self.delimiter:
                whole, decimal = found[0].replace(mark, ""), found[0].replace(mark, ".") + "0"
                raise ValueError(
                    f"'{cell}' is ambiguous: '{mark}' may mark thousands or decimals; write {whole} or {decimal}"
                )
            cell = cell.replace(mark, "." if mark in marks else "", 1)
        return f"{cell} {unit}" if unit and not split_quantity(cell)[1] else cell


def is_figure(cell: str) -> bool:
    """A number, with a short unit at most."""
    return bool(re.fullmatch(r"[-+−]?[.,]?\d[\d.,/ ]*(e[-+]?\d+)? ?\S{0,6}", cell))


def text_sheets(data: bytes, file: str) -> list[Sheet]:
    """A text file as each delimiter would split it; raises InputError."""
    text = decode(data, file)
    declared = re.match(r'"?sep=([;,|\t])', text, re.I)
    delimiters = declared[1] if declared else ";\t,|"
    return [Sheet(file, tidy_rows(_split(text, each, file), file), "", each) for each in delimiters]


def _split(text: str, delimiter: str, file: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    unpaired, line = text.count('"') % 2, 1
    try:
        for cells in reader:
            if unpaired and any("\n" in cell for cell in cells):
                raise refusal("a quote is opened here and takes in the rows below", (file, line))
            if any(cells):
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal(f"this is not CSV: {error}", (file, reader.line_num)) from error


def tidy_rows(rows: Iterable[Row], file: str) -> list[Row]:
    kept = []
    for row in rows:
        cells, place = [unicodedata.normalize("NFC", " ".join(cell.split())) for cell in row.cells], (file, row.line)
        if any(cells[MOST_COLUMNS:]) or any(len(cell) > MOST_LETTERS for cell in cells):
            raise refusal(f"a row passes the limit of {MOST_COLUMNS} cells of {MOST_LETTERS} characters", place)
        if (tidied := replace(row, cells=cells[:MOST_COLUMNS])).own:
            kept.append(tidied)
        if len(kept) > MOST_ROWS:
            raise refusal(f"the table is longer than the limit of {MOST_ROWS} rows", place)
    return kept
