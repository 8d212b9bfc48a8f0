"""A boatbuilder's table: the heights and half breadths of named lines, with a column for each station."""

import math
import re

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.hullfile.cells import Row, check_order, is_missing, is_number, number
from hullopt.gen.hullfile.lofting import decked
from hullopt.gen.hullfile.surface import Surface, refusal

_GROUPS = {
    "heights": r"height",
    "breadths": r"(half[- _]?)?(breadth|width|beam)",
    "stations": r"length|station|distance",
}
_EIGHTHS = re.compile(r"(\d+)-(\d+)-(\d)([-+]?)")  # a closing sign adds or takes a sixteenth
_TOP, _CENTRE = r"sheer|gunwale|deck", r"keel|profile|bottom|fairbody"
_BOW, _STERN = r"\b(stem|bow|fp)\b", r"\b(transom|stern|ap)\b"
_SLENDERNESS = (1.25, 15.0)  # length over breadth; too narrow a range for both feet and inches to fit

Lines = dict[str, Row]


def is_named_lines(rows: list[Row]) -> bool:
    groups = {_group(row.cells[0]) for row in rows}
    if {"heights", "breadths"} <= groups:
        return True
    for line, cells in rows:
        if sum(_EIGHTHS.fullmatch(cell) is not None for cell in cells) > 1:
            lacking = "half-breadths" if "heights" in groups else "heights"
            raise refusal(f"these are a builder's feet-inches-eighths, but no row is headed {lacking}", line)
    return False


def read_named_lines(rows: list[Row], units: str | None) -> Surface:
    groups = _grouped(rows)
    if len(groups["stations"]) != 1:
        raise refusal("one row, headed length or station, must give the position of each station")
    (stations,) = groups["stations"].values()
    offsets = [row for name in ("heights", "breadths") for row in groups[name].values()]
    imperial = any(_EIGHTHS.fullmatch(cell) for row in offsets for cell in row.cells)
    count, notes = len(stations.cells), []
    heights, breadths = (
        {name: _values(row, count, imperial) for name, row in groups[group].items()}
        for group in ("heights", "breadths")
    )
    breadths |= {name: np.zeros(count) for name in heights.keys() - breadths.keys() if re.search(_CENTRE, name)}
    names = _skin(heights, breadths)
    if unused := [name for name in heights | breadths if name not in names]:
        notes.append(f"Left out, as not on the skin or not given both ways: {', '.join(map(repr, unused))}.")
    x = _values(stations, count, imperial and any(map(_EIGHTHS.fullmatch, stations.cells)))
    check_order(x, "stations", [stations.line] * count)
    y, z = _filled(x, *(np.column_stack([each[name] for name in names]) for each in (breadths, heights)))
    if imperial and not any(map(_EIGHTHS.fullmatch, stations.cells)):
        x, note = _in_inches(x, 2 * y.max(), stations.line)
        notes.append(note)
    bow_first = _bow_first(rows, stations.line)
    if bow_first is not None and bow_first == (x[-1] > x[0]):
        x = x.max() - x
        notes.append("The stations are measured from the bow; x is now measured from the aft end.")
    return decked(x, y, z, "in" if imperial else units, notes, oriented=bow_first is not None)


def _group(cell: str) -> str | None:
    return next((group for group, words in _GROUPS.items() if re.match(words, cell)), None)


def _grouped(rows: list[Row]) -> dict[str, Lines]:
    """The first cell names the group, or is blank to stay in it; the second names the line."""
    groups: dict[str, Lines] = {group: {} for group in _GROUPS}
    group = None
    for line, (first, *rest) in rows:
        group = _group(first) if first else group
        if not any(is_number(cell) or _EIGHTHS.fullmatch(cell) for cell in rest[1:]):
            continue
        if group is None and first and any(groups.values()):
            raise refusal(f"{first!r} is not known here; use length, heights or half-breadths", line)
        if group is not None:
            if rest[0] in groups[group]:
                raise refusal(f"{rest[0]!r} is given twice among the {group}", line)
            groups[group][rest[0]] = Row(line, rest[1:])
    return groups


def _values(row: Row, count: int, imperial: bool) -> Array:
    """Feet, inches and eighths come as inches, and a missing point as NaN."""
    if len(row.cells) != count or "" in row.cells:
        raise refusal(f"this row needs a figure for each of the {count} stations, or x where it has no point", row.line)
    values = []
    for cell in row.cells:
        found = _EIGHTHS.fullmatch(cell)
        if is_missing(cell):
            values.append(math.nan)
        elif not imperial or cell == "0":
            values.append(number(cell, row.line))
        elif found and int(found[2]) < 12 and int(found[3]) < 8:
            values.append(
                12 * int(found[1]) + int(found[2]) + int(found[3]) / 8 + {"+": 1, "-": -1, "": 0}[found[4]] / 16
            )
        else:
            cause = f"{cell!r} is not feet-inches-eighths, such as 2-8-6; has a spreadsheet made a date of it?"
            raise refusal(cause, row.line)
    return np.array(values)


def _skin(heights: dict[str, Array], breadths: dict[str, Array]) -> list[str]:
    """The lines from the keel up to the sheer. Of two at one height, the inner comes first."""
    names = [name for name in heights if name in breadths and np.isfinite(heights[name] + breadths[name]).any()]
    shared = np.isfinite([heights[name] + breadths[name] for name in names]).all(axis=0)
    if len(names) < 2 or not shared.any():
        raise refusal("at least two lines, such as chine and sheer, need both heights and half breadths at one station")
    names.sort(key=lambda name: (heights[name][shared].mean(), breadths[name][shared].mean()))
    top = next((k for k, name in enumerate(names) if re.search(_TOP, name)), len(names) - 1)
    if top == 0:
        raise refusal(f"{names[0]!r} is the lowest line; heights must be measured upward from a base line")
    return names[: top + 1]


def _filled(x: Array, y: Array, z: Array) -> tuple[Array, Array]:
    """A gap in a line is bridged. Beyond its ends, a line runs into the nearest one that has a point there."""
    order, known = np.argsort(x), np.isfinite(y + z)
    y, z = (
        np.column_stack(
            [
                np.interp(x, x[order][has], line[has], np.nan, np.nan)
                for line, has in zip(each[order].T, known[order].T, strict=True)
            ]
        )
        for each in (y, z)
    )
    lines = np.arange(y.shape[1])
    nearest = np.where(np.isfinite(y)[:, None], np.abs(lines[:, None] - lines), np.inf).argmin(axis=2)
    return np.take_along_axis(y, nearest, 1), np.take_along_axis(z, nearest, 1)


def _in_inches(x: Array, breadth: float, line: int) -> tuple[Array, str]:
    low, high = _SLENDERNESS
    for unit, inches in (("inches", 1), ("feet", 12)):
        if low * breadth <= np.ptp(x) * inches < high * breadth and not (np.abs(np.diff(x)) == 1).all():
            return x * inches, f"The stations were read in {unit}, which alone gives a boat's proportions."
    raise refusal("the unit of the stations cannot be told; write them in feet-inches-eighths, such as 2-0-0", line)


def _bow_first(rows: list[Row], line: int) -> bool | None:
    """By the names of the first and last stations, in a row above their positions."""
    for row in rows:
        if row.line < line and len(row.cells) > 3:
            first, last = row.cells[2], row.cells[-1]
            if re.search(_BOW, first) or re.search(_STERN, last):
                return True
            if re.search(_STERN, first) or re.search(_BOW, last):
                return False
    return None
