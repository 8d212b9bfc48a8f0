"""Tables of half breadths by station and waterline: the plain one, and DELFTship's."""

import re

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.hullfile.cells import Row, check_order, is_number, number, numbers
from hullopt.gen.hullfile.lofting import decked
from hullopt.gen.hullfile.surface import Surface, refusal

_HEADING = re.compile(
    r"(?:wl|waterline|station|stn?|[xz])?[ =_.]*?([-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d\d?)?) ?[(\[]?(?:[cm]?m|ft|in)?[)\]]?"
)
_NUMBERED = re.compile(r"(?:wl|waterline|station|stn?)[ _.]*\d+")
_POSITION = re.compile(r"(?:x|position|distance)(?![a-z])")
_NAMES = re.compile(r"st|name|no|frame|section")
_DELFTSHIP_HEAD = 10  # rows: two counts, five switches, then the length, beam and draught
_BILGE_HEIGHTS = np.array([0.0, 0.04, 0.2, 0.5])  # shares of the way from the keel to the lowest waterline


def read_waterlines(rows: list[Row], units: str | None) -> Surface:
    """Stations run down and waterlines across, or the other way: a hull is longer than it is deep."""
    start = next((k for k, row in enumerate(rows) if sum(map(_is_heading, row.cells)) >= 2), None)
    if start is None or start + 1 == len(rows):
        raise refusal(
            "this is not a table of offsets, which has the heights of its waterlines in one row and then a row "
            "of half breadths for each station; or rows of heights and half breadths of named lines"
        )
    header, body = rows[start], rows[start + 1 :]
    while len(body) > 1 and not any(map(is_number, body[-1].cells)):  # notes under the table
        body = body[:-1]
    names = header.cells
    if all(map(_is_heading, names)):  # no corner cell
        if max(len(row.cells) for row in body) != len(names) + 1:
            raise refusal("the first row must be a heading such as x, then the height of each waterline", header.line)
        names = ["", *names]
    first = next(k for k, name in enumerate(names) if _is_heading(name))
    column = next((k for k in range(first) if _POSITION.match(names[k])), 0)
    named = first == 2 and _POSITION.match(names[column]) and _NAMES.match(names[1 - column])
    if first != 1 and not named:
        stray = f"{names[first - 1]!r} is not the height of a waterline; " if first else ""
        raise refusal(
            f"{stray}only the stations' names and their positions, headed x, may stand before the waterlines",
            header.line,
        )
    if longer := [row for row in body if len(row.cells) > len(names)]:
        raise refusal("this row has more cells than the heading has", longer[0].line)
    table = [Row(line, cells + [""] * (len(names) - len(cells))) for line, cells in body]
    across = _positions("", [(header.line, name) for name in names[first:]])
    down = _positions(names[column], [(line, cells[column]) for line, cells in table])
    breadths = np.array([numbers(cells[first:], line) for line, cells in table])
    x, heights, breadths = (down, across, breadths) if np.ptp(down) > np.ptp(across) else (across, down, breadths.T)
    if (empty := np.isnan(breadths).all(axis=0)).any():
        raise refusal(f"the waterline at {heights[empty][0]:g} has no half breadths", header.line)
    order = np.argsort(heights)
    y, z = np.array([_section(heights[order], each[order]) for each in breadths]).swapaxes(0, 1)
    notes = [f"The hull is taken to end at its lowest and highest waterlines, {heights.min():g} and {heights.max():g}."]
    return decked(x, y, z, units, notes)


def _is_heading(cell: str) -> bool:
    return _HEADING.fullmatch(cell) is not None


def _positions(title: str, cells: list[tuple[int, str]]) -> Array:
    values = np.array([number(found[1] if (found := _HEADING.fullmatch(cell)) else cell, line) for line, cell in cells])
    check_order(values, "stations or waterlines", [line for line, _ in cells])
    labelled = all(_NUMBERED.fullmatch(cell) for _, cell in cells) and (np.abs(np.diff(values)) == 1).all()
    counted = (
        re.fullmatch(r"(station|stn?|no)s?\.?", title) and np.ptp(values) in (10, 20) and len(values) > np.ptp(values)
    )
    if labelled or counted:
        cause = "these may be the numbers of stations or waterlines, not their places"
        raise refusal(f"{cause}; give stations in a column headed x, and waterlines as bare heights", cells[0][0])
    return values


def _section(heights: Array, breadths: Array) -> tuple[Array, Array]:
    """Blanks below the section are outside the hull, those within it are bridged, and those above it end it."""
    given = np.flatnonzero(~np.isnan(breadths))
    if not len(given):
        raise refusal("a station has no half breadths; write 0 for a sharp end")
    wide = np.flatnonzero(breadths > 0)
    keel = max(wide[0] - 1, given[0]) if len(wide) else given[0]
    z = np.clip(heights, heights[keel], heights[given[-1]])
    return np.interp(z, heights[given], breadths[given]), z


def is_delftship(rows: list[Row]) -> bool:
    head = [row.cells for row in rows[:_DELFTSHIP_HEAD]]
    return len(rows) > _DELFTSHIP_HEAD and all(len(cells) == 1 and is_number(cells[0]) for cells in head)


def read_delftship(rows: list[Row]) -> Surface:
    """Each station's row holds its x, its half breadths, the deck's height and half breadth, and the keel's height."""
    waterlines, stations, *switches = (int(number(row.cells[0], row.line)) for row in rows[:7])
    has_deck, has_keel, has_aft, has_fore, has_flat = map(bool, switches)
    if has_flat:
        raise refusal("a flat of bottom is not read; export the table without it", rows[6].line)
    header, body = rows[_DELFTSHIP_HEAD], rows[_DELFTSHIP_HEAD + 1 + has_aft : len(rows) - has_fore]
    if len(body) != stations or min(stations, waterlines) < 2:
        raise refusal(
            f"{stations} stations are announced, and {len(body)} follow; a hull needs two or more", rows[1].line
        )
    heights = _counted(header, waterlines)
    table = np.array([_counted(row, 1 + waterlines + 2 * has_deck + has_keel) for row in body])
    x, breadths = table[:, 0], table[:, 1 : 1 + waterlines]
    check_order(x, "stations", [row.line for row in body])
    check_order(np.append(-1e9, heights), "waterlines", [header.line] * (waterlines + 1))
    y, z = np.array([_section(heights, each) for each in breadths]).swapaxes(0, 1)
    notes = []
    if has_keel:
        y, z = _down_to_keel(table[:, -1], heights, breadths)
        notes.append("Between the keel and the lowest waterline, each section follows the curve of the two above.")
    if has_deck:
        top, edge = table[:, 1 + waterlines], table[:, 2 + waterlines]
        y, z = _up_to_deck(y, z, top, edge)
        if not edge.any():
            notes.append(
                f"The deck line has no breadth, so the sides were carried straight up to it from the waterline at "
                f"{heights[-1]:g}. Whatever depends on the hull above that waterline is an estimate."
            )
    return decked(x, y, z, None, notes, oriented=True)


def _counted(row: Row, count: int) -> Array:
    if len(row.cells) != count:
        raise refusal(f"this row should hold {count} numbers, and holds {len(row.cells)}", row.line)
    return np.array([number(cell, row.line) for cell in row.cells])


def _down_to_keel(keel: Array, heights: Array, breadths: Array) -> tuple[Array, Array]:
    """A power of the height through the two lowest waterlines: straight for a V, and square for a flat bottom."""
    rows, lowest = np.arange(len(keel)), (breadths > 0).argmax(axis=1)
    lowest = np.where(breadths.any(axis=1), lowest, np.searchsorted(heights, keel).clip(max=len(heights) - 1))
    second = np.minimum(lowest + 1, len(heights) - 1)
    keel = np.clip(keel, np.where(lowest > 0, heights[lowest - 1], -np.inf), heights[lowest])
    with np.errstate(all="ignore"):
        power = np.log(breadths[rows, second] / breadths[rows, lowest])
        power /= np.log((heights[second] - keel) / (heights[lowest] - keel))
    low_y = breadths[rows, lowest, None] * _BILGE_HEIGHTS ** np.nan_to_num(power, nan=1).clip(0, 1)[:, None]
    low_z = keel[:, None] + (heights[lowest] - keel)[:, None] * _BILGE_HEIGHTS
    # Waterlines that pass under the keel gather at the last point of the bilge, so that the others stay level.
    under = np.arange(len(heights)) < lowest[:, None]
    y, z = np.where(under, low_y[:, -1:], breadths), np.where(under, low_z[:, -1:], heights)
    return np.hstack([low_y, y]), np.hstack([low_z, z])


def _up_to_deck(y: Array, z: Array, top: Array, edge: Array) -> tuple[Array, Array]:
    """A station that the deck line does not reach has a height of zero for it, and ends at its last waterline."""
    top = np.where(top > z[:, 0], top, z[:, -1])
    above = z > top[:, None]
    edge = np.where(edge > 0, edge, y[np.arange(len(y)), (~above).sum(axis=1) - 1])
    y, z = np.where(above, edge[:, None], y), np.minimum(z, top[:, None])
    return np.column_stack([y, edge]), np.column_stack([z, top])
