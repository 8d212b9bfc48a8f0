"""Vectors and polygons in space, in metres."""

import numpy as np

from hullopt.gen.base.arrays import Array

TINY = 1e-7  # m: points nearer than this are one


def unit(vectors: Array) -> Array:
    """Vectors of no length stay so."""
    lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
    result: Array = np.where(lengths > 1e-12, vectors / np.maximum(lengths, 1e-12), 0.0)
    return result


def vector_area(ring: Array) -> Array:
    """Of closed polygons (..., M, 3): the normal, as long as the area."""
    ring = ring - ring[..., :1, :]
    area: Array = np.cross(ring, np.roll(ring, -1, axis=-2)).sum(axis=-2) / 2
    return area
