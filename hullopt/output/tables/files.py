"""CSV files and workbooks in which users' text stays text."""

import csv
import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_csv(path: Path, rows: Sequence[Mapping[str, Any]], columns: Sequence[str] | None = None) -> None:
    """`columns` are the first row's keys unless given."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        columns = list(rows[0]) if columns is None else columns
        writer.writerow(map(_cell, columns))
        writer.writerows([_cell(row.get(column)) for column in columns] for row in rows)


def write_plain_workbook(path: Path, title: str, rows: Sequence[Mapping[str, Any]]) -> None:
    """One sheet, laid out as the CSV file is, to sort and filter."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "B2"
    for number, column in enumerate(rows[0], 1):
        values = [column, *(row.get(column) for row in rows)]
        for line, value in enumerate(values, 1):
            if isinstance(value, str):
                put_text(sheet.cell(line, number), value)
            elif value is not None and math.isfinite(value):
                sheet.cell(line, number, float(_cell(value)))
        sheet.cell(1, number).font = Font(bold=True)
        longest = max(len(value) for value in values if isinstance(value, str))
        sheet.column_dimensions[get_column_letter(number)].width = max(longest + 4, 12)
    sheet.auto_filter.ref = sheet.dimensions
    workbook.save(path)


def put_text(cell: Any, text: str) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    cell.value = ILLEGAL_CHARACTERS_RE.sub("", text) or None
    cell.data_type = "s"  # or a leading = would make it a formula


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.10g}" if math.isfinite(value) else ""
    # A spreadsheet would run such text as a formula; the apostrophe is its own mark for plain text.
    return f"'{value}" if isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS) else value
