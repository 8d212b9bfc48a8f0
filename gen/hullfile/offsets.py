"""Tables of offsets: tells which layout a table has, and reads hullopt's own."""

import numpy as np

from hullopt.gen.base.textfile import decode
from hullopt.gen.hullfile.cells import Row, check_decimals, number, split_rows
from hullopt.gen.hullfile.lofting import lofted
from hullopt.gen.hullfile.named_lines import is_named_lines, read_named_lines
from hullopt.gen.hullfile.placing import stated_units
from hullopt.gen.hullfile.surface import MOST_BODIES, Surface, refusal
from hullopt.gen.hullfile.waterlines import is_delftship, read_delftship, read_waterlines

_OWN_FIGURES = ("x_mm", "half_breadth_mm", "height_mm", "centre_y_mm", "solidity")
_OWN_COLUMNS = ("body", "station", "point", *_OWN_FIGURES)


def read_offsets(data: bytes) -> Surface:
    text = decode(data, "")
    rows = split_rows(text)
    for index, row in enumerate(rows):
        if set(_OWN_COLUMNS) <= set(row.cells):
            return _read_own(row, rows[index + 1 :])
    if is_delftship(rows):
        return read_delftship(rows)
    check_decimals(rows)
    return (read_named_lines if is_named_lines(rows) else read_waterlines)(rows, stated_units(text))


def _read_own(header: Row, rows: list[Row]) -> Surface:
    columns = [header.cells.index(name) for name in _OWN_COLUMNS]
    bodies: dict[str, list[list[float]]] = {}
    for line, cells in rows:
        name, *figures = (cells[column] if column < len(cells) else "" for column in columns)
        bodies.setdefault(name, []).append([number(cell, line) for cell in figures])
    if not 0 < len(bodies) <= MOST_BODIES:
        raise refusal(f"the table must hold from 1 to {MOST_BODIES} bodies", header.line)
    lofts, solidity = [], []
    for name, points in bodies.items():
        table = np.array(sorted(points))
        stations, each = np.unique(table[:, 0]), np.unique(table[:, 1])
        if min(len(stations), len(each)) < 2 or not np.array_equal(table[:, 1], np.tile(each, len(stations))):
            raise refusal(f"every station of {name!r} must have the same points, each given once")
        x, y, z, centre, share = table[:, 2:].T.reshape(-1, len(stations), len(each))
        if np.ptp(x, axis=1).any() or np.ptp(centre) or np.ptp(share) or not 0 < share[0, 0] <= 1:
            raise refusal(f"{name!r} needs one x_mm for each station, one centre_y_mm, and one solidity of up to 1")
        if y[:, [0, -1]].any():
            raise refusal(f"every station of {name!r} must start and end at a half breadth of 0")
        lofts.append(lofted(x[:, 0], y, z) + np.array([0, centre[0, 0], 0]))
        solidity.append(float(share[0, 0]))
    surface = Surface(tuple(lofts), units="mm", oriented=True, closed=True, floater_solidity=min(solidity))
    if surface.solidity != solidity:
        raise refusal("only floaters clear of the centreplane can have a solidity under 1, the same for all")
    return surface
