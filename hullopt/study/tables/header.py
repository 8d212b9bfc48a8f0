"""Finds the sheet that holds a list, and the rows that head it."""

import re
from dataclasses import dataclass
from pathlib import Path

from hullopt.gen.keys.units import names_unit
from hullopt.study.tables.headings import Column, Units, read_heading, spelt
from hullopt.study.tables.sheets import Row, Sheet, is_figure

_HEADER_WITHIN = 30  # rows
_MOST_HEADER_ROWS = 3


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    start: int  # index into the sheet's rows
    end: int  # of the first row under it; the same as `start` for a single column with no header
    headings: dict[int, str]  # by column, with the rows of the header joined
    columns: dict[int, Column]  # those that are understood

    @property
    def line(self) -> int:
        return self.sheet.rows[self.start].line

    @property
    def keys(self) -> list[str]:
        return [column.key for column in self.columns.values() if column.key and column.role != "moment"]

    @property
    def body(self) -> list[Row]:
        """Without the header where it is repeated, as at the top of a printed page."""
        own = [row.own for row in self.sheet.rows[self.start : self.end]]
        return [row for row in self.sheet.rows[self.end :] if row.own not in own and not self._numbers_columns(row)]

    def _numbers_columns(self, row: Row) -> bool:
        """Polish tables have such a row under the header: 1, 2, 3 and so on, under the names too."""
        cells = [cell.strip("().") for cell in row.own.values()]
        counted = any(cells == [str(first + n) for n in range(len(self.headings))] for first in (0, 1))
        return counted and len(cells) > 1 and "name" in self.keys


def find_header(sheets: list[Sheet], keys: Units, main: str | None, notes: list[str]) -> Header:
    """`main` is the key whose figures add up, if there is one. Raises ValueError."""
    found = [header for sheet in sheets if (header := _best(sheet, keys))]
    if not found:
        return _lone_column(sheets[0], keys)
    if sheets[0].delimiter:
        return max(found, key=lambda header: len(header.keys))
    filled = [header for header in found if header.body] or found
    shown = [header for header in filled if not header.sheet.hidden] or filled
    most = max(len(header.keys) for header in shown)
    lists = [header for header in shown if _lists(header, main, keys)]
    first, *others = lists or [header for header in shown if len(header.keys) == most]
    if others:
        names = [f"{Path(each.sheet.file).name}#{each.sheet.title}" for each in (first, *others)]
        raise ValueError(
            f"several sheets could be meant; say which, as in {names[0]}, or list them: [{', '.join(names)}]"
        )
    for sheet in sheets:
        if sheet.rows and sheet is not first.sheet:
            notes.append(f"the {'hidden ' * sheet.hidden}sheet '{sheet.title}' is not read")
    return first


def _lists(header: Header, main: str | None, keys: Units) -> bool:
    """Whether it lists such things at all, however few its other columns. A stock list gives kg/m."""
    units = [column.unit for column in header.columns.values() if column.key == main]
    return len(header.keys) > 1 and any(not unit or names_unit(unit, str(keys[str(main)])) for unit in units)


def _best(sheet: Sheet, keys: Units) -> Header | None:
    """The rows that name most columns; of equals, those nearest the figures, since a title may be `Plates`."""
    best: Header | None = None
    for start in range(min(len(sheet.rows), _HEADER_WITHIN)):
        if best is not None and start < best.end and len(sheet.rows[best.start].own) > 1:
            continue
        header = header_at(sheet, start, keys)
        under_title = best is not None and best.end == start and len(best.headings) == 1
        if header.keys and (best is None or len(header.keys) + under_title > len(best.keys)):
            best = header
    return best


def header_at(sheet: Sheet, start: int, keys: Units) -> Header:
    """It takes in the rows below for as long as they add to it, as a row of units does."""
    header = _joined(sheet, start, start + 1, keys)
    for end in range(start + 2, min(start + _MOST_HEADER_ROWS, len(sheet.rows)) + 1):
        added = sheet.rows[end - 1].own
        if any(map(is_figure, [*header.headings.values(), *added.values()])) or len(header.headings) == 1 < len(added):
            break
        longer = _joined(sheet, start, end, keys)
        of_figures = [at for at, column in longer.columns.items() if keys.get(column.key) or column.role == "moment"]
        if len(longer.columns) < len(header.columns) or not any(added.get(at, "-") != "-" for at in of_figures):
            break
        if _unknown(longer) > _unknown(alone := _joined(sheet, end - 1, end, keys)) and len(alone.keys) >= len(
            longer.keys
        ):
            break  # the upper row is a title, such as Project: 12
        header = longer
    return header


def _unknown(header: Header) -> int:
    return len(header.headings) - len(header.columns)


def _joined(sheet: Sheet, start: int, end: int, keys: Units) -> Header:
    headings = sheet.rows[start].own
    for row in sheet.rows[start + 1 : end]:
        above, spanning = dict(headings), ""
        for at in range(max(row.own) + 1):
            cell = row.own.get(at, "")
            # A heading such as Longitudinal spans the empty cells to its right, while those below are filled.
            spanning = above.get(at) or (spanning if cell else "")
            said = read_heading(above.get(at, ""), keys)
            if cell.strip("-–[]()") and not (said and said.unit == spelt(cell.strip("[]()"))):
                readings = (
                    f"{spanning} {cell}".strip(),
                    cell if at not in above or _is_caption(spanning, keys) else "",
                )
                headings[at] = next((each for each in readings if each and read_heading(each, keys)), readings[0])
    columns = {at: column for at, heading in sorted(headings.items()) if (column := read_heading(heading, keys))}
    if sum(column.key == "mass" for column in columns.values()) > 1:  # beside a weight, KG is a height
        columns |= {at: Column("value", "z") for at, heading in headings.items() if heading == "KG"}
    return Header(sheet, start, end, headings, columns)


def _is_caption(text: str, keys: Units) -> bool:
    """Plain words over several columns, which give no unit and no datum."""
    return read_heading(text, keys) is None and bool(re.fullmatch(r"[^\W\d]+", text))


def _lone_column(sheet: Sheet, keys: Units) -> Header:
    used = {at for row in sheet.rows for at in row.own}
    if len(keys) == len(used) == 1 and re.search(r"\d", "".join(sheet.rows[0].cells)):
        (at,), (key,) = used, keys
        return Header(sheet, 0, 0, {at: key}, {at: Column("value", key)})
    wanted = {"plates": "thickness", "sections": "section"}
    raise ValueError(f"{sheet.file} has no header row that names {', '.join(wanted.get(key, key) for key in keys)}")
