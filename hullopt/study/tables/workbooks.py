"""The sheets of an xlsx file, with each cell as its reader sees it: merged, and with the unit of its format."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any
from xml.etree.ElementTree import iterparse

from hullopt.gen.base.errors import InputError
from hullopt.gen.keys.fields import suggestion
from hullopt.study.nodes import refusal
from hullopt.study.tables.sheets import MOST_COLUMNS, NOT_CALCULATED, Row, Sheet, is_figure, tidy_rows

MOST_UNPACKED = 10_000_000  # bytes
_MOST_SHEETS = 30
_MOST_LINES = 10_000  # of a sheet, empty or not
_FORMAT_PIECE = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<symbol>[^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].'
    r"|(?P<digits>general|[0#?][0#?.,/]*(?:e[-+]0+)?)|(?P<end>;)|(?P<plain>.)",
    re.I,
)


@dataclass
class _Layout:
    """What openpyxl leaves out when it only reads. Loaded whole, it would make a cell for all of a merged range."""

    hidden: set[int] = field(default_factory=set)  # lines
    merges: dict[int, list[tuple[range, int]]] = field(default_factory=dict)  # by first line: columns, and last line


def workbook_sheets(data: bytes, file: str, title: str | None) -> list[Sheet]:
    """All of them, or the one with this title; raises InputError."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            return _sheets(data, file, title)
    except InputError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl raise many unrelated types
        raise refusal("this is not an xlsx workbook, or it is damaged or locked", (file, None)) from error


def _sheets(data: bytes, file: str, title: str | None) -> list[Sheet]:
    import openpyxl

    if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MOST_UNPACKED:
        raise refusal(f"the workbook unpacks to more than the limit of {MOST_UNPACKED / 1e6:g} MB", (file, None))
    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
    )
    titles = [sheet.title for sheet in values.worksheets]
    chosen = [each for each in titles if title is None or each.casefold() == title.casefold()]
    if len(chosen) > _MOST_SHEETS:
        raise refusal(f"there are more than {_MOST_SHEETS} sheets; name one, as in #{titles[0]}", (file, None))
    if not chosen:
        raise refusal(f"there is no sheet '{title}'; {suggestion(str(title), titles)}", (file, None))
    rows = {each: tidy_rows(_rows(values[each], formulas[each], file), file) for each in chosen}
    return [Sheet(file, rows[each], each, hidden=values[each].sheet_state != "visible") for each in chosen]


def _layout(sheet: Any) -> _Layout:
    from openpyxl.utils import range_boundaries

    layout, line = _Layout(), 0
    with sheet._get_source() as source:
        for _, element in iterparse(source):
            if element.tag.endswith("}row"):
                line = int(element.get("r", line + 1))
                if element.get("hidden") in ("1", "true") or float(element.get("ht", 1)) == 0:
                    layout.hidden.add(line)
                element.clear()
            elif element.tag.endswith("}mergeCell"):
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                columns = range((left or 1) - 1, min(right or MOST_COLUMNS, MOST_COLUMNS))
                layout.merges.setdefault(top or 1, []).append((columns, bottom or _MOST_LINES))
    return layout


def _rows(values: Any, formulas: Any, file: str) -> Iterator[Row]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write a wrong size, which would cut the table short
    layout = _layout(values)
    from_above: dict[int, tuple[str, int]] = {}  # by column: a merged cell, and its last line
    rows = zip(values.iter_rows(max_col=MOST_COLUMNS), formulas.iter_rows(max_col=MOST_COLUMNS), strict=True)
    for line, (row, sources) in enumerate(islice(rows, _MOST_LINES), 1):
        if all(source.value is None for source in sources):
            continue
        cells = list(map(_cell_text, row, sources))
        merged = frozenset(at for at, (_, last) in from_above.items() if line <= last)
        for at in merged:
            cells[at] = from_above[at][0]
        for columns, last in layout.merges.get(line, ()):
            for at in columns[1:]:  # one figure cannot stand for two columns, nor may the second take its default
                cells[at] = f"{cells[columns[0]]} (merged across columns)" if is_figure(cells[columns[0]]) else ""
            from_above |= {at: (cells[at], last) for at in columns}
        struck = any(cell.font is not None and cell.font.strike for cell in row if cell.value is not None)
        sums = frozenset(at for at, source in enumerate(sources) if source.data_type == "f" and _adds_up(source))
        yield Row(line, cells, struck or line in layout.hidden, merged, sums)
    if next(rows, None) is not None:
        raise refusal(f"sheet '{values.title}' runs past the limit of {_MOST_LINES} lines", (file, None))


def _adds_up(source: Any) -> bool:
    cell = rf"{source.column_letter}\d+"
    formula = re.sub(r"[$\s]", "", str(source.value)).upper()
    return bool(re.fullmatch(rf"=\+?((SUM\(|SUBTOTAL\(\d+,){cell}([:,+]{cell})*\)|{cell}(\+{cell})+)", formula))


def _cell_text(cell: Any, source: Any) -> str:
    if cell.value is None:
        # A formula that was never worked out must not pass for an empty cell, and so for a default.
        return f"{source.value}{NOT_CALCULATED}" if source.data_type == "f" and cell.data_type == "n" else ""
    if cell.data_type == "n":
        scale, unit = _shown_in(cell.number_format)
        number = re.sub(r"(\.\d{3})$", r"\g<1>0", f"{scale * cell.value:.14g}")  # 1.2340 cannot be thousands
        return number + unit
    return f"the date {cell.value}" if cell.data_type == "d" else str(cell.value)


def _shown_in(number_format: str) -> tuple[float, str]:
    """The scale and unit that a format such as `0.0" t"` gives a number. A comma after the digits shows thousands."""
    scale, words = 1.0, ""
    for piece in _FORMAT_PIECE.finditer(number_format):
        if piece["end"]:
            break
        if piece["plain"] == "%":
            return 100, "%"
        if piece["digits"]:
            scale = 1000.0 ** (len(piece["digits"].rstrip(",")) - len(piece["digits"]))
        words += piece["quoted"] or piece["escaped"] or piece["symbol"] or piece["plain"] or ""
    unit = re.sub(r"^(approx|ca?)\b\.?", "", words.strip(" +-~≈()[]@")).strip()
    return scale, f" {unit}" if unit else ""
