"""Cross sections of closed bodies."""

from typing import Any

import numpy as np
import shapely

from hullopt.gen.base.arrays import Array
from hullopt.gen.hullfile.surface import Surface, place, refusal

_OVERLAP_CUTS = 40
_MOST_OVERLAP = 0.002  # of the volume


def cut(triangles: Array, x: float) -> Any:
    """The section at x, as a Shapely area in y and z."""
    ahead = triangles[..., 0] > x
    crossed = ahead.any(axis=1) & ~ahead.all(axis=1)
    starts, ahead = triangles[crossed], ahead[crossed]
    crossing = ahead != np.roll(ahead, -1, axis=1)
    one, other, backward = starts[crossing], np.roll(starts, -1, axis=1)[crossing], ahead[crossing][:, None]
    # Always from aft to fore, so that the two triangles on an edge give the very same point.
    aft, fore = np.where(backward, other, one), np.where(backward, one, other)
    points = aft[:, 1:] + (fore - aft)[:, 1:] * (x - aft[:, :1]) / (fore - aft)[:, :1]
    lines = shapely.union_all(shapely.linestrings(points.round(9).reshape(-1, 2, 2)))
    return shapely.union_all(shapely.get_parts(shapely.polygonize([lines])))


def check_apart(surface: Surface) -> None:
    """Bodies that overlap would have their shared buoyancy counted twice."""
    if len(surface.bodies) == 1:
        return
    aft, fore = surface.bounds[:, 0]
    stations = aft + (fore - aft) * (np.arange(_OVERLAP_CUTS) + 0.5) / _OVERLAP_CUTS
    sections = np.array([[cut(body, x) for body in surface.bodies] for x in stations])
    areas = shapely.area(sections).sum(axis=1)
    shared = areas - shapely.area(shapely.union_all(sections, axis=1))
    if shared.sum() > _MOST_OVERLAP * areas.sum():
        worst = int(shared.argmax())
        pairs = shapely.intersection(sections[worst, :, None], sections[worst])[np.triu_indices(len(surface.bodies), 1)]
        middle = pairs[shapely.area(pairs).argmax()].centroid
        where = place(np.array([stations[worst], middle.x, middle.y]))
        raise refusal(f"bodies overlap about {where}; join them into one, and leave out whatever is inside the hull")
