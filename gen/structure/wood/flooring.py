"""Boards inside a wooden hull: an open boat's sole, and the ceiling that keeps cargo off the planking."""

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.lines import Body, Hull, half_breadth_at
from hullopt.gen.spec.load import Weight
from hullopt.gen.structure.places import Flooring

_HOLD = np.linspace(-1, 1, 5) / 6  # of the length, about the cargo's centre: it is spread over a third
_SHORTEST = 0.2  # of that
_OVER_FRAMES = 0.07  # of the depth


def floorboards(body: Body, height: Array) -> Flooring:
    x, z = body.x, height[:, None]
    half = half_breadth_at(body, x, z + 0 * x)
    wide = (np.minimum(half[:, :-1], half[:, 1:]) > 0.01) & (np.diff(x) > 1e-3)
    return Flooring(np.where(wide[..., None, None], _strip(point(x, -half, z), point(x, half, z)), np.nan))


def ceiling(hull: Hull, cargo: Weight) -> Flooring:
    """On the bottom frames, from keel to bilge; none for cargo that stands on deck."""
    body, length = hull.main, hull.length[:, None]
    to_an_end = np.minimum(cargo.x, hull.length - cargo.x)[:, None]
    reach = np.clip(to_an_end / _HOLD[-1], _SHORTEST * length, length)  # near an end, the cargo is heaped higher
    x = np.clip(cargo.x[:, None], 0.2 * reach, length - 0.3 * reach) + reach * _HOLD
    y, z = body.section(x)
    z = z + _OVER_FRAMES * hull.depth[:, None, None]
    keel, bilge = point(x, 0.0, z[..., 0]), point(x, y[..., body.bilge], z[..., body.bilge])
    corners = np.concatenate([_strip(keel, bilge), _strip(bilge * [1, -1, 1], keel)], axis=1)
    return Flooring(np.where(((cargo.z < hull.depth) & (cargo.mass > 0))[:, None, None, None], corners, np.nan))


def _strip(starboard: Array, port: Array) -> Array:
    """Panels between two lines (n, S, 3), facing up."""
    return np.stack([starboard[:, :-1], starboard[:, 1:], port[:, 1:], port[:, :-1]], axis=2)
