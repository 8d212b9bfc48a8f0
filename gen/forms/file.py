"""The designer's own hull, stretched to the study's length, breadth and depth."""

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from hullopt.gen.base.arrays import point
from hullopt.gen.forms.boat import open_sole
from hullopt.gen.forms.outriggers import floaters
from hullopt.gen.lines import Body, Deck, Hull
from hullopt.gen.spec.craft import CraftSpec

if TYPE_CHECKING:
    from hullopt.gen.hullfile.stations import Lines


def build(spec: CraftSpec) -> Hull:
    hull, lines = spec.hull, own_lines(spec)
    stretch = point(hull.length, hull.breadth, hull.depth) / lines.size
    body = Body(
        "hull",
        stretch[:, :1] * lines.x,
        stretch[:, 1, None, None] * lines.y,
        stretch[:, 2, None, None] * lines.z,
        lines.bilge,
        lines.sheer,
        np.zeros((len(stretch), 1)),
        lines.creases,
        lines.breaks,
        surface=None if lines.triangles is None else stretch[:, None, None] * lines.triangles,
    )
    bodies, (sole, misfits) = [body], open_sole(hull)
    if spec.outriggers is not None:
        floater, more = floaters(spec, spec.outriggers, body)
        bodies, misfits = [body, floater], (*misfits, *more)
    return Hull(tuple(bodies), Deck.of(body), hull.length, hull.breadth, hull.depth, sole, misfits)


def own_lines(spec: CraftSpec) -> "Lines":
    assert spec.hull.file is not None
    return read_lines(Path(spec.hull.file), spec.hull.units, spec.hull.axes)


def read_lines(path: Path, units: str | None, axes: str | None) -> "Lines":
    """Read once, and again if the file changes; raises InputError."""
    stamp = (path.stat().st_mtime_ns, path.stat().st_size) if path.is_file() else None
    return _read(path, units, axes, stamp)


@lru_cache(maxsize=4)
def _read(path: Path, units: str | None, axes: str | None, _stamp: object) -> "Lines":
    from hullopt.gen.hullfile.reading import naming, read_hull
    from hullopt.gen.hullfile.stations import lines_of

    with naming(path):
        return lines_of(read_hull(path, units, axes))
