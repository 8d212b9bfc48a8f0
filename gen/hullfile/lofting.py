"""Closed bodies from the half sections of a table."""

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.hullfile.surface import Surface, limit_triangles, refusal, volume_of
from hullopt.gen.lines import Body, facets


def lofted(x: Array, y: Array, z: Array) -> Array:
    """Triangles through half sections (S, P) that run from the keel to the middle of the deck, at stations (S,)."""
    limit_triangles(4 * y.size)
    if (y < 0).any():
        raise refusal(f"a half breadth is negative, at the station {x[(y < 0).any(axis=1)][0]:g}")
    if not (np.abs(point(x[:, None], y, z)) < 1e9).all():
        raise refusal("an offset is missing, or is far too large")
    order = np.argsort(x, kind="stable")
    triangles = facets(Body("hull", x[None, order], y[None, order], z[None, order], 0, 0, np.zeros((1, 1))))
    if not len(triangles) or volume_of(triangles) <= 0:
        raise refusal("these offsets enclose no volume; heights are measured upward, and half breadths outward")
    return triangles


def decked(x: Array, y: Array, z: Array, units: str | None, notes: list[str], oriented: bool = False) -> Surface:
    """The same for sections that end at the sheer, and may start off the centreline."""
    closed = lofted(x, np.pad(y, ((0, 0), (1, 1))), np.pad(z, ((0, 0), (1, 1)), mode="edge"))
    notes = [*notes, "The offsets were joined by straight lines, mirrored, and closed flat at the deck and the ends."]
    return Surface((closed,), tuple(notes), units, oriented, closed=True)
