"""The rows and numbers of a table of offsets, however it was typed or saved."""

import csv
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.hullfile.surface import refusal

_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d{1,2})?")
_MISSING = ("", "x", "-", "–", "—")
_LONGEST_CELL = 200
_DELIMITERS = ";\t|, "


class Row(NamedTuple):
    line: int
    cells: list[str]  # in lower case, without empty ones at the end


def split_rows(text: str) -> list[Row]:
    """Without comments, empty rows, and columns that are empty all the way down the left."""
    lines = [
        (line, content)
        for line, whole in enumerate(text.lower().replace("−", "-").split("\n"), 1)
        if (content := whole.partition("//")[0].rstrip()) and not re.match(r"""[\s"',;|]*(#|sep=)""", content)
    ]
    try:
        rows = max((_split(lines, each) for each in _DELIMITERS), key=_fitness)
    except csv.Error as error:
        raise refusal(f"this is not a table: {error}") from error
    margin = min((next(k for k, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    return [Row(row.line, row.cells[margin:]) for row in rows]


def _split(lines: list[tuple[int, str]], delimiter: str) -> list[Row]:
    rows = []
    for line, content in lines:
        text = " ".join(content.split()) if delimiter == " " else content
        cells = [
            cell.strip()[:_LONGEST_CELL]
            for cell in next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        ]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(line, cells))
    return rows


def _fitness(rows: list[Row]) -> int:
    """The right delimiter leaves the most characters in cells that are whole figures."""
    return sum(
        len(cell) for row in rows for cell in row.cells if re.fullmatch(r"[-+]?\d+([.,]\d+|-\d+-\d[-+]?)?", cell)
    )


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def is_missing(cell: str) -> bool:
    return cell in _MISSING


def number(cell: str, line: int) -> float:
    if not is_number(cell):
        raise refusal(f"{cell!r} is not a number" if cell else "a number is missing", line)
    return float(cell.replace(",", "."))


def numbers(cells: Iterable[str], line: int) -> Array:
    """NaN for a point that is marked as missing."""
    return np.array([math.nan if is_missing(cell) else number(cell, line) for cell in cells])


def check_decimals(rows: list[Row]) -> None:
    """Beside 950, the figure 1,250 may well be in thousands."""
    figures = [(cell, row.line) for row in rows for cell in row.cells if is_number(cell)]
    marked = [(cell, line) for cell, line in figures if re.search("[.,]", cell)]
    grouped = marked and all(re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", cell) for cell, _ in marked)
    if grouped and any(re.fullmatch(r"\d{3}", cell) for cell, _ in figures):
        cell, line = marked[0]
        raise refusal(f"{cell!r} is ambiguous: save the table without marks between the thousands", line)


def check_order(values: Array, what: str, lines: list[int]) -> None:
    """Either way will do."""
    if len(values) < 2:
        raise refusal(f"a table needs at least two {what}", lines[0] if lines else None)
    wrong = np.flatnonzero(~(np.diff(values) * np.sign(values[-1] - values[0]) > 0))
    if len(wrong):
        before, after = values[wrong[0] : wrong[0] + 2]
        raise refusal(f"the {what} are out of order: {after:g} follows {before:g}", lines[wrong[0] + 1])
