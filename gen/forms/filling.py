"""How much a hull holds, to the outside of its skin: more than any real hold, so a load that exceeds it cannot fit."""

import numpy as np

from hullopt.gen.base.arrays import Array, interpolate, ratio
from hullopt.gen.forms.capacity import section_areas
from hullopt.gen.lines import Hull

DENSEST_CARGO = 4000.0  # kg/m³ as stowed: steel on dunnage, and more than any ore

_LEVELS = 9
_WEDGE = 4.5  # a triangle with its centre a from one leg and b from the other has an area of 3a × 3b / 2


def volumes_under(hull: Hull, levels: Array) -> Array:
    """m³ (n, K) of the main hull, or of all its copies, under levels (n, K)."""
    body = hull.main
    areas = section_areas(body.y, np.maximum.accumulate(body.z, axis=2), levels)  # a dished deck counts as flat
    return np.asarray(np.trapezoid(areas, body.x[:, None]) * body.copies[:, None])


def room_about(hull: Hull, x: Array, y: Array, z: Array, *, heaped: bool) -> Array:
    """The most m³ that can have their centre at a point under the deck. What is `heaped` may rise above the deck."""
    top = hull.main.z.max(axis=(1, 2))
    levels = top[:, None] * np.linspace(0, 1, _LEVELS)
    volumes = volumes_under(hull, levels)
    if heaped:  # high enough to bring the centre of any hull's load up to its deck
        rises = top[:, None] * np.linspace(0, 2, _LEVELS)[1:]
        levels = np.column_stack([levels, top[:, None] + rises])
        volumes = np.column_stack([volumes, volumes[:, -1:] + hull.deck.area[:, None] * rises])
    moments = np.cumsum(np.diff(volumes) * (levels[:, 1:] + levels[:, :-1]) / 2, axis=1)
    centres = np.maximum.accumulate(np.column_stack([0 * top, ratio(moments, volumes[:, 1:])]), axis=1)
    level = interpolate(z[:, None], centres, volumes)[:, 0]
    # Near an end or a side it cannot lie level, and the most is a wedge in that corner.
    to_end, to_side = np.minimum(x, hull.length - x), hull.breadth / 2 - np.abs(y)
    wedge = _WEDGE * np.maximum(z, 0) * np.minimum(to_end * hull.breadth, to_side * hull.length)
    room: Array = np.clip(wedge, 0, level)
    return room
