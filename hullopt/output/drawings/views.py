"""Pieces of the structure as seen from ahead, and the numbers of the frames."""

from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.cad.hollow import largest
from hullopt.gen.cad.piece import Piece
from hullopt.gen.cad.shapes import Loft, Rod
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size


def frame_marks(craft: Craft) -> dict[float, str]:
    """By x to the mm: frames F1, F2... and bulkheads B1, B2..., each counted from aft."""
    structure = craft.structure
    return {
        round(float(x), 3): f"{letter}{number}"
        for letter, row in (("F", structure.frames[0]), ("B", structure.bulkheads[0]))
        for number, x in enumerate(row[~np.isnan(row)], 1)
    }


def scantling(part: Part[Size]) -> str:
    return f"{part.material.name}, {part.size.label(0)}"


def extent(piece: Piece) -> tuple[Array, Array]:
    """The least and greatest corner of a member's line, or of a plate."""
    shape = piece.shape
    if isinstance(shape, Rod):
        line = shape.path
    else:
        line = shape.rings.mean(axis=1) if piece.length else shape.rings.reshape(-1, 3)
    return line.min(axis=0), line.max(axis=0)


def silhouette(shape: Loft | Rod) -> Array:
    """The outline (K, 2) in y and z of a piece that lies across the hull."""
    import shapely

    if isinstance(shape, Rod):
        return _outline(shapely.LineString(shape.path[:, 1:]).buffer(shape.diameter / 2, cap_style="flat"))
    rings = shape.rings[..., 1:]
    if np.allclose(rings[0], rings[-1]):
        return shape.rings[0, :, 1:]
    pieces = shapely.convex_hull(shapely.multipoints(np.concatenate([rings[:-1], rings[1:]], axis=1)))
    return _outline(shapely.union_all(shapely.buffer(pieces, 1e-6, join_style="mitre")))


def cut_at(shape: Loft | Rod, x: float) -> list[Array]:
    """The outlines in y and z where the section at x cuts a piece that runs fore and aft."""
    import shapely

    if isinstance(shape, Rod):
        centre = shapely.Point(_along(shape.path[:, None], x)[0])
        return [_outline(centre.buffer(size / 2, quad_segs=12)) for size in (shape.diameter, shape.bore) if size]
    face = shape.closed[0]
    if not shape.is_prism or np.ptp(face[:, 0]) <= np.ptp(shape.rings[:, 0, 0]):
        return [_along(shape.rings, x)]
    # A slab: its two rings are its faces.
    edges = [face[k : k + 2, None] for k in np.flatnonzero(np.diff(face[:, 0] > x))]
    near = np.array([_along(edge, x)[0] for edge in edges[:2]])
    return [np.concatenate([near, near[::-1] + (shape.rings[1, 0] - face[0])[1:]])] if edges else []


def _along(rings: Array, x: float) -> Array:
    lines = rings.swapaxes(0, 1) if rings[0, 0, 0] < rings[-1, 0, 0] else rings[::-1].swapaxes(0, 1)
    return np.array([[np.interp(x, line[:, 0], line[:, axis]) for axis in (1, 2)] for line in lines])


def _outline(region: Any) -> Array:
    corners: Array = np.array(largest(region).simplify(2e-5).exterior.coords)[:-1]
    return corners
