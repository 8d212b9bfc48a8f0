"""The book's tables as a workbook: a sheet for each section, with numbers unrounded and text that stays text."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from hullopt.output.report.document import Cell, Column, Section, Table
from hullopt.output.tables.files import put_text

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

_NARROWEST, _WIDEST = 11, 50  # characters


def write_workbook(path: Path, verdict: str, sections: Sequence[Section]) -> None:
    from openpyxl import Workbook

    workbook = Workbook()
    del workbook[workbook.sheetnames[0]]
    for section in sections:
        _fill(workbook.create_sheet(section.title), verdict, section)
    workbook.save(path)


def _fill(sheet: "Worksheet", verdict: str, section: Section) -> None:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    bold, red = Font(bold=True), Font(bold=True, color="B3261E")
    widths: dict[int, int] = {}
    line = 0

    def put(row: Sequence[Cell], columns: Sequence[Column] = (), font: Font | None = None) -> None:
        nonlocal line
        line += 1
        for number, value in enumerate(row, 1):
            cell = sheet.cell(line, number)
            if isinstance(value, str):
                put_text(cell, value)
                if columns:
                    widths[number] = max(widths.get(number, _NARROWEST), min(len(value) + 2, _WIDEST))
            elif value is not None:
                cell.value, cell.number_format = value, _number_format(columns[number - 1], value)
            if font or value == "fail":
                cell.font = font or red

    put([verdict], font=bold)
    for block in section.blocks:
        if isinstance(block, str):
            put([])
            put([block])
        elif isinstance(block, Table):
            put([])
            put([block.title], font=bold)
            if block.note:
                put([block.note])
            put([column.title for column in block.columns], block.columns, bold)
            for row in block.rows:
                put(row, block.columns)
    for number, width in widths.items():
        sheet.column_dimensions[get_column_letter(number)].width = width


def _number_format(column: Column, value: float) -> str:
    if column.kind == "share":
        return "+0.0%;-0.0%;0.0%"
    decimals = len(column.shown(value).partition(".")[2])
    return "General" if "e" in column.shown(value) else f"#,##0.{'0' * decimals}".rstrip(".")
