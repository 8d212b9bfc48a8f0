"""A hole of one design as plain lines, for the views that show no thicknesses."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array
from hullopt.gen.lines import Hull, half_breadth_at

_POINTS = 201  # along a sole, to find where a raked bottom meets it


def in_plan(hole: Hole, hull: Hull) -> Array:
    """x and y (K, 2) round it."""
    x = np.unique(hole.stations(hull.deck))
    starboard, port = (np.column_stack([x, y[0]]) for y in hole.sides_at(hull.deck, x[None]))
    return np.concatenate([starboard, port[::-1]])


def in_profile(hole: Hole, hull: Hull) -> Iterator[Array]:
    """x and z (K, 2) of its coaming, its well or its sole."""
    x = np.unique(hole.stations(hull.deck))
    deck = np.column_stack([x, np.interp(x, hull.deck.x[0], hull.deck.z[0])])
    if hole.coaming is not None:
        yield np.concatenate([deck[:1], deck + np.array([0, hole.coaming[0]]), deck[-1:]])
    elif hole.sole is not None:
        along = np.linspace(x[0], x[-1], _POINTS)
        if hole.kind != "recess":
            along = along[half_breadth_at(hull.main, along[None], hole.sole[:, None] + 0 * along)[0] > 0]
        if len(along):
            sole = np.column_stack([along[[0, -1]], hole.sole[[0, 0]]])
            yield np.concatenate([deck[:1], sole, deck[-1:]]) if hole.kind == "recess" else sole


def in_section(hole: Hole, hull: Hull) -> Iterator[Array]:
    """y and z (K, 2) of the same, across its middle."""
    x = hole.x.mean(axis=1, keepdims=True)
    y = np.column_stack(hole.sides_at(hull.deck, x))
    deck = np.column_stack([y[0], hull.deck_height(x + 0 * y, y)[0]])
    if hole.coaming is not None:
        yield np.concatenate([deck[:1], deck + np.array([0, hole.coaming[0]]), deck[1:]])
    elif hole.sole is not None:
        half = np.inf if hole.kind == "recess" else half_breadth_at(hull.main, x, hole.sole[:, None])[0, 0]
        sole = np.column_stack([np.clip(y[0], -half, half), hole.sole[[0, 0]]])
        yield np.concatenate([deck[:1], sole, deck[1:]]) if hole.kind == "recess" else sole
