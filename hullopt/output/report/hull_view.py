"""What the report's 3D view needs of one design in a batch, in whole millimetres."""

from typing import Any

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.lines import Body
from hullopt.gen.structure.places import Bars, Panels

# The parts that join the bodies to one another.
_OUTSIDE = ("arm", "bamboo_arm", "strut", "cross_deck", "cross_beam")
_LININGS = ("sole", "well", "coaming", "hatch_cover")


def shape(craft: Craft, row: int) -> dict[str, Any]:
    hull, house, water = craft.hull, craft.arrangement.house, craft.full_load.upright.water
    places = [part.place for part in craft.structure if part.present[row] and part.key in _OUTSIDE]
    bars = [place for place in places if isinstance(place, Bars)]
    plane = np.append(water.normal[row], 1000 * water.offset[row])
    linings = {part.key: part.place for part in craft.structure if part.present[row] and part.key in _LININGS}
    holes = [hole for hole in craft.arrangement.holes if hole.present[row]]
    box = None
    if house is not None:
        half = house.breadth[row] / 2
        box = _mm(np.array([house.ends[row], [-half, half], [house.foot[row], house.roof[row]]]))
    return {
        "bodies": [_body(body, row, body is hull.main and hull.sole is not None) for body in hull.bodies],
        "bulkheads": _mm(craft.structure.bulkheads[row]),
        "bars": [bar for place in bars for bar in _mm(np.stack([place.start[row], place.end[row]], axis=1))],
        "panels": [panel for place in places if isinstance(place, Panels) for panel in _mm(place.corners[row])],
        "holes": [_hole(hole, row) for hole in holes if hole.kind != "open"],
        "linings": {key: _mm(place.corners[row]) for key, place in linings.items() if isinstance(place, Panels)},
        "seen_into": bool(holes),
        "house": box,
        "canopy": house is not None and house.spec.canopy,
        "water": plane.round(6).tolist() if np.isfinite(plane).all() else None,
    }


def _hole(hole: Hole, row: int) -> dict[str, Any]:
    sole = None if hole.sole is None else round(1000 * float(hole.sole[row]))
    return {"kind": hole.kind, "x": _mm(hole.x[row]), "y": _mm(hole.y[row]), "sole": sole}


def _body(body: Body, row: int, is_open: bool) -> dict[str, Any]:
    shown = slice(body.sheer + 1 if is_open else None)
    return {
        "x": _mm(body.x[row]),
        "y": _mm(np.nan_to_num(body.y[row, :, shown])),
        "z": _mm(np.nan_to_num(body.z[row, :, shown])),
        "centres": _mm(body.offsets[row]),
        "sheer": body.sheer,
        "creases": sorted({0, body.sheer, *(range(body.sheer) if body.creases is None else body.creases)}),
    }


def _mm(metres: Array) -> list[Any]:
    """Rows that are padding are dropped."""
    real = np.isfinite(metres).all(axis=tuple(range(1, metres.ndim)))
    found: list[Any] = np.rint(1000 * metres[real]).astype(int).tolist()
    return found
