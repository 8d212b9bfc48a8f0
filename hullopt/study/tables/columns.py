"""Settles what each column holds and its unit, from its heading, the title and its cells. None is dropped unsaid."""

import re
from dataclasses import replace

from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.keys.fields import suggestion
from hullopt.gen.keys.units import names_unit, trade_size
from hullopt.study.tables.entries import AXES
from hullopt.study.tables.header import Header, header_at
from hullopt.study.tables.headings import Column, Units, other_datum
from hullopt.study.tables.sheets import Row, is_figure
from hullopt.study.tables.titles import counts_to_starboard, datum_in_title, speaks_for_all, units_in_title

_DATUM = "hullopt measures forward from the aft end, and up from the underside of the hull"


def settle_columns(header: Header, keys: Units, notes: list[str]) -> Header:
    """Raises InputError."""
    body, sheet = header.body, header.sheet
    _check_above(header, keys, notes)
    header = replace(header, columns=_one_name(header, body))
    if len(keys) > 1:  # the other columns of a stock list bear on nothing
        _refuse_unknown(header, keys)
    columns = dict(header.columns)
    for at in sorted({at for row in body for at in row.own}):
        figures = [row for row in body if is_figure(row.own.get(at, ""))]
        if at > max(header.headings):
            hint = "; is a comma in a number or name splitting one?" if sheet.delimiter else ""
            cause = f"this row has more cells than the header{hint}"
            raise sheet.refusal(cause, next(row.line for row in body if at in row.own))
        if at in columns and columns[at].role == "number" and _is_label(header, at):
            columns[at] = Column("remark")
        if figures and at not in header.headings and len(keys) > 1 and not _counts_rows(body, at):
            raise sheet.refusal(
                f"column {at + 1} holds figures, such as {figures[0][at]}, and has no heading", header.line
            )
        if columns.get(at, Column("remark")).role == "remark":
            name = f"'{header.headings[at]}'" if at in header.headings else at + 1
            columns[at] = Column("row" if figures and _counts_rows(body, at) else "remark")
            notes.append(f"column {name} {'numbers the rows' if columns[at].role == 'row' else 'is not read'}")
    given = [(each.role, each.key) for each in columns.values() if each.key or each.role in ("count", "number")]
    if len(set(given)) < len(given) or {("value", "mass"), ("each", "mass"), ("whole", "mass")} <= set(given):
        raise sheet.refusal("two columns give the same thing", header.line)
    header = _with_titles(replace(header, columns=columns), keys, notes)
    levers = {at: each.unit for at, each in header.columns.items() if each.role == "value" and each.key in AXES}
    if any(unit and trade_size(unit, "m") != 1 for unit in levers.values()):
        notes += [f"column '{header.headings[at]}' has no unit, and is read in m" for at in levers if not levers[at]]
    return header


def _check_above(header: Header, keys: Units, notes: list[str]) -> None:
    sheet = header.sheet
    of_figures = [at for at, column in header.columns.items() if keys.get(column.key)]
    above = [row for row in sheet.rows[: header.start] if any(is_figure(row[at]) for at in of_figures)]
    for start, row in enumerate(sheet.rows[: header.start]):
        if len(header_at(sheet, start, keys).keys) > 1 and any(each.line > row.line for each in above):
            cause = f"a table starts here, and another on line {header.line}; give them one header, or a sheet each"
            raise sheet.refusal(cause, row.line)
    if header.start:
        titles = ", ".join(f"'{' '.join(row.own.values())}'" for row in sheet.rows[: header.start])
        notes.append(f"above the header, and read only for units: {titles}")


def lines(rows: list[Row]) -> str:
    return f"line{'s' * (len(rows) > 1)} {', '.join(str(row.line) for row in rows)}"


def _one_name(header: Header, body: list[Row]) -> dict[int, Column]:
    """Beside Description, a column headed Item may number the rows."""
    names = [at for at, column in header.columns.items() if column.key == "name"]
    worded = max(names, key=lambda at: sum(bool(row[at]) and not is_figure(row[at]) for row in body), default=None)
    return header.columns | {at: Column("remark") for at in names if at != worded}


def _refuse_unknown(header: Header, keys: Units) -> None:
    causes = []
    for at, heading in header.headings.items():
        column = header.columns.get(at)
        if (column is None or column.key in ("x", "z")) and (datum := other_datum(heading)):
            causes.append(f"column '{heading}' is measured {datum}; {_DATUM}")
        elif column is None:
            hint = suggestion(heading.casefold(), keys)
            causes.append(f"unknown column '{heading}'; {hint}{'' if '?' in hint else ', or head it Notes'}")
    if causes:
        raise InputError([Fault(cause, "", header.sheet.name, header.line) for cause in causes])


def _is_label(header: Header, at: int) -> bool:
    """Whether a column headed No. names its rows. If not, it may count pieces."""
    roles, body = [column.role for column in header.columns.values()], header.body
    cells = [row[at] for row in body if re.match(r"\w*\d", row[at])]
    if "count" in roles or not all(re.fullmatch(r"\d+( ?(off|x|pcs))?", cell) for cell in cells):
        return True
    if "mass" not in header.keys:
        if len(set(cells)) < len(cells) and not _counts_rows(body, at):
            cause = f"column '{header.headings[at]}' may count pieces; give each its own row, or head the column Ref"
            raise header.sheet.refusal(cause, header.line)
        return True
    weighed = [row for row in body if any(row[other] for other, each in header.columns.items() if each.key == "mass")]
    return "each" not in roles and (_counts_rows(body, at) or _counts_rows(weighed, at))


def _counts_rows(rows: list[Row], at: int) -> bool:
    """1, 2, 3, and from 1 again only after a break in the list."""
    last, line = 0, 0
    for row in rows:
        if is_figure(cell := row[at].removesuffix(".")):
            if cell != str(last + 1) and not (cell == "1" and row.line > line + 1):
                return False
            last, line = int(cell), row.line
    return True


def _with_titles(header: Header, keys: Units, notes: list[str]) -> Header:
    """Whatever stands above the header speaks for the whole table."""
    sheet, columns = header.sheet, dict(header.columns)
    worded = [row for row in header.body if not any(map(is_figure, row.own.values()))]
    last = max((row.line for row in header.body if row not in worded), default=0)
    local = {row.line for row in worded if row.line < last or not speaks_for_all(" ".join(row.own.values()))}
    titles = {header.line: sheet.title} | {
        row.line: " ".join(row.own.values()) for row in sheet.rows[: header.start] + worded
    }
    for line, title in titles.items():
        if {"x", "z"} & set(header.keys) and (datum := datum_in_title(title)):
            raise sheet.refusal(f"places are measured {datum}; {_DATUM}", line)
    stated = [(unit, line) for line, title in titles.items() for unit in units_in_title(title)]
    for at, column in columns.items():
        own = keys.get(column.key) if column.role != "moment" else None
        if column.key == "y" and any(map(counts_to_starboard, titles.values())):
            column = replace(column, to_starboard=True)
        if own and not (own == "mm" and "m" in keys.values()):  # a title's length is that of places, not of a pane
            units = [(unit, line) for unit, line in stated if names_unit(unit, own)]
            if own == "mm":  # a plate is not metres thick
                units = [(unit, line) for unit, line in units if (trade_size(unit, own) or 0) < 100]
            column = replace(column, unit=_unit(header, at, own, units, local, notes))
        elif column.role == "moment" and column.key and not column.unit and column.key not in header.keys:
            units = [(unit, line) for unit, line in stated if names_unit(unit, "m")]
            column = replace(column, lever_unit=_unit(header, at, "m", units, local, notes))
        columns[at] = column
    return replace(header, columns=columns)


def _unit(header: Header, at: int, own: str, stated: list[tuple[str, int]], local: set[int], notes: list[str]) -> str:
    """A heading outranks a title. The `local` lines, such as a group's heading, may only repeat the column's unit."""
    heading, given = header.headings[at], header.columns[at].unit
    overall = [unit for unit, line in stated if line not in local]
    unit = given or next(iter(overall), "")
    for other, line in stated:
        if other != unit and trade_size(other, own) != trade_size(unit or own, own):
            if not given or line in local:
                cause = f"this speaks of {other}, and column '{heading}' would be read in {unit or own}"
                raise header.sheet.refusal(f"{cause}; give the unit in the heading alone, or in each cell", line)
            notes.append(f"column '{heading}' is read in its own unit, not in the title's {other}")
    if unit and not given:
        notes.append(f"column '{heading}' is read in {unit}, as the title says")
    return unit
