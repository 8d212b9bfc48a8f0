"""Tables and charts as plain data, so that the page, the printed book and the workbook show the same figures."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from hullopt.gen.keys.fields import Number
from hullopt.output.tables.figures import figure, share

Cell = float | str | None


class Column(NamedTuple):
    """`kind` is the number of decimals, or says how else a cell is shown. `working` goes under its row."""

    title: str
    kind: int | Literal["text", "code", "figure", "share", "status", "working"] = "text"

    @property
    def style(self) -> str:
        return self.kind if self.kind in ("text", "code", "status", "working") else "number"

    def shown(self, cell: Cell) -> str:
        if cell is None or isinstance(cell, str):
            return ("–" if self.style == "number" else "") if cell is None else cell
        if isinstance(self.kind, int):
            return f"{round(cell, self.kind) + 0:,.{self.kind}f}"
        return share(cell) if self.kind == "share" else figure(cell)


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: list[list[Cell]]
    note: str = ""

    def shown(self) -> dict[str, Any]:
        return {
            "title": self.title,
            "note": self.note,
            "columns": [(column.title, column.style) for column in self.columns],
            "rows": [[column.shown(cell) for column, cell in zip(self.columns, row, strict=True)] for row in self.rows],
        }


def table(title: str, columns: Sequence[Column], rows: Iterable[Iterable[Any]], note: str = "") -> Table:
    """A number that could not be worked out becomes an empty cell."""
    return Table(title, columns, [[cell_of(value) for value in row] for row in rows], note)


def cell_of(value: Any) -> Cell:
    if value is None or isinstance(value, str):
        return value
    return float(value) if math.isfinite(value) else None


def unit_text(unit: str) -> str:
    return unit.translate(str.maketrans("234", "²³⁴", "^")).replace("deg", "°").replace(".°", "·deg")


def key_unit(model: Any, name: str | int) -> str:
    """The unit of a key, from the class of the study's section that holds it."""
    keys = getattr(model, "model_fields", {}).items()
    kinds = (kind for own, key in keys if (key.alias or own) == name for kind in key.metadata)
    return next((unit_text(kind.unit) for kind in kinds if isinstance(kind, Number)), "")


@dataclass(frozen=True)
class Line:
    """A line right across the chart has one x or one y, and None for the other."""

    name: str
    x: Sequence[float | None] | None
    y: Sequence[float | None] | None
    style: Literal["curve", "limit", "mark", "point", "outline", "band"] = "curve"  # a band is a closed outline


@dataclass(frozen=True)
class Chart:
    title: str
    across: str
    up: str
    lines: list[Line]
    shaded_from: float | None = None  # x past which the curve counts for nothing
    to_scale: bool = False


def values(numbers: Iterable[Any], decimals: int = 4) -> list[float | None]:
    return [round(float(number), decimals) if math.isfinite(number) else None for number in numbers]


Block = Table | Chart | str


@dataclass(frozen=True)
class Section:
    """A chapter of the book, and a sheet of the workbook."""

    title: str
    blocks: list[Block] = field(default_factory=list)
