"""Cuts shapes by boxes (2, 3). A loft has no holes, so a plate is split into the pieces that lie round them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.cad.deck_holes.openings import FAR, NARROWEST, Opening
from hullopt.gen.cad.hollow import at_indices
from hullopt.gen.cad.shapes import Loft, Rod

Span = tuple[float, float]

_ON_THE_EDGE = 2e-3  # m: a member this near the side of a hole is not in it


def crossing(line: Array, opening: Opening) -> list[Array]:
    """The stretches (2, 3) of a line (K, 3) that lie in an opening. What lies on an edge of it stays."""
    box = opening.clear
    box[:, 0] += np.where(opening.free_ends, 1e-6, -1e-6) * [1, -1]
    box[:, 1] += _ON_THE_EDGE * np.array([1, -1])
    box[0, 2] = opening.floor
    start, step = line[:-1], np.diff(line, axis=0)
    one, other = ((bound - start) / np.where(step == 0, 1e-30, step) for bound in box)
    enters, leaves = (
        np.maximum(np.minimum(one, other).max(axis=1), 0),
        np.minimum(np.maximum(one, other).min(axis=1), 1),
    )
    inside = np.flatnonzero(leaves > enters)
    ends = start[:, None] + np.column_stack([enters, leaves])[..., None] * step[:, None]
    runs = np.split(inside, np.flatnonzero(np.diff(inside) > 1) + 1)
    return [np.array([ends[run[0], 0], ends[run[-1], 1]]) for run in runs if len(run)]


def taken_from(line: Array, openings: Sequence[Opening], axis: int) -> list[Array]:
    """Boxes to cut from whatever follows a line along an axis. They reach to the outside of each hole's lining."""
    boxes = []
    for opening in openings:
        for stretch in crossing(line, opening):
            box, (low, high) = opening.lined, np.sort(stretch[:, axis])
            # Unless the line comes in through a side of the hole.
            reach = opening.wall + 2 * _ON_THE_EDGE
            if axis == 0:
                box[:, 0] = np.where(np.abs(box[:, 0] - (low, high)) < reach, box[:, 0], (low, high))
            ends = np.abs(np.array([line[:, axis].min(), line[:, axis].max()]) - (low, high)) < reach
            box[:, axis] = np.where(ends, (-FAR, FAR), box[:, axis])
            boxes.append(box)
    return boxes


def _left(gaps: Sequence[Array]) -> list[Span]:
    spans, start = [], -FAR
    for low, high in [*sorted(map(tuple, gaps)), (FAR, FAR)]:
        if low - start > NARROWEST:
            spans.append((float(start), float(low)))
        start = max(start, high)
    return spans


def _patches(boxes: Sequence[Array], axis: int) -> list[tuple[Span, Span]]:
    """The rectangles, in x and along another axis, that cover all that boxes leave."""
    stops = np.unique([-FAR, *(x for box in boxes for x in box[:, 0].round(7)), FAR])
    patches: list[tuple[Span, Span]] = []
    for aft, fore in pairwise(stops.tolist()):
        for span in _left([box[:, axis] for box in boxes if box[0, 0] < (aft + fore) / 2 < box[1, 0]]):
            before = next((each for each in patches if each[1] == span and each[0][1] == aft), None)
            if before is not None:
                patches.remove(before)
            patches.append(((before[0][0] if before else aft, fore), span))
    return sorted(patches)


def shortened(shape: Loft | Rod, boxes: Sequence[Array], axis: int) -> Iterator[Loft | Rod]:
    """What is left of a member that runs along an axis."""
    for span in _left([box[:, axis] for box in boxes]):
        if (kept := _between(Loft(shape.path[:, None]) if isinstance(shape, Rod) else shape, span, axis)) is not None:
            yield replace(shape, path=kept.rings[:, 0]) if isinstance(shape, Rod) else kept


def _between(loft: Loft, span: Span, axis: int) -> Loft | None:
    rings, order = loft.rings, np.arange(len(loft.rings))
    if rings[0, :, axis].mean() > rings[-1, :, axis].mean():
        rings, order = rings[::-1], order[::-1]
    least, most = rings[..., axis].min(axis=1), rings[..., axis].max(axis=1)
    low, high = span
    if high < most[0] + NARROWEST or low > least[-1] - NARROWEST:
        return None

    def section(at: float) -> Array:
        edges = rings.swapaxes(0, 1)
        return np.array([[np.interp(at, edge[:, axis], values) for values in edge.T] for edge in edges])

    kept = (least > low + NARROWEST / 2) & (most < high - NARROWEST / 2)
    kept[0], kept[-1] = low <= most[0], high >= least[-1]
    before, after = ([] if whole else [section(at)] for whole, at in ((kept[0], low), (kept[-1], high)))
    breaks = loft.breaks
    if breaks is not None:
        breaks = tuple(int(k) + len(before) for k in np.flatnonzero(np.isin(order[kept], breaks)))
    return Loft(np.array([*before, *rings[kept], *after]), loft.creases, breaks)


def notched(prism: Loft, boxes: Sequence[Array]) -> Iterator[Loft]:
    """What is left of a flat piece that lies across the hull."""
    import shapely

    face = shapely.Polygon(prism.rings[0, :, 1:]).buffer(0)
    left = face.difference(shapely.union_all([shapely.box(*box[:, 1:].ravel()) for box in boxes]))
    for piece in worth_cutting(left):
        y, z = corners(piece).T
        yield Loft(np.stack([point(x, y, z) for x in prism.rings[:, 0, 0]]))


def split_slab(prism: Loft, boxes: Sequence[Array]) -> Iterator[Loft]:
    """What is left of a level plate."""
    import shapely

    face = shapely.Polygon(prism.rings[0, :, :2])
    for (aft, fore), (low, high) in _patches(boxes, 1):
        for piece in worth_cutting(face.intersection(shapely.box(aft, low, fore, high))):
            x, y = corners(piece).T
            yield Loft(np.stack([point(x, y, z) for z in prism.rings[:, 0, 2]]))


def worth_cutting(region: Any) -> list[Any]:
    """Its polygons, less the slivers."""
    import shapely

    return [each for each in shapely.get_parts(region) if not each.buffer(-0.499 * NARROWEST).is_empty]


def without_threads(region: Any) -> Any:
    """Less any strip that is too narrow to cut, as between a hole and the edge of the deck."""
    sharp = {"join_style": "mitre", "mitre_limit": 50}
    return region.buffer(-0.499 * NARROWEST, **sharp).buffer(0.499 * NARROWEST, **sharp)


def corners(polygon: Any) -> Array:
    found: Array = np.array(polygon.simplify(2e-5).exterior.coords)[:-1]
    return found


def split_sheet(loft: Loft, boxes: Sequence[Array], axis: int) -> Iterator[Loft]:
    """What is left of a plate whose rings run along one face, the way of an axis, and back along the other."""
    for along, across in _patches(boxes, axis):
        if (length := _between(loft, along, 0)) is None:
            continue
        values = length.rings[..., axis]
        if across[0] <= values.min() and values.max() <= across[1]:
            yield length
        else:
            yield from _strips(length, across, axis)


def _strips(loft: Loft, span: Span, axis: int) -> Iterator[Loft]:
    """One that runs out to nothing, as beside a hole in a curved deck, is cut off where it is narrowest."""
    values, last = loft.rings[..., axis], len(loft.rings) - 1
    spare = np.minimum(values.max(axis=1), span[1]) - np.maximum(values.min(axis=1), span[0]) - NARROWEST
    for wide, run in groupby(range(last + 1), key=lambda k: bool(spare[k] > 0)):
        stops: list[float] = list(run)
        if not wide:
            continue
        for end, way in ((int(stops[0]), -1), (int(stops[-1]), 1)):
            if 0 <= end + way <= last and (share := spare[end] / (spare[end] - spare[end + way])) > 0.02:
                stops = sorted([*stops, end + way * share])
        if len(stops) > 1:
            rings = at_indices(loft.rings.swapaxes(0, 1), np.array(stops, float)).swapaxes(0, 1)
            count = rings.shape[1] // 2
            creases = None if loft.creases is None else (count - 1, count, 2 * count - 1)
            breaks = None if loft.breaks is None else tuple(k for k, stop in enumerate(stops) if stop in loft.breaks)
            yield Loft(np.array([_clipped(ring, span, axis) for ring in rings]), creases, breaks)


def _clipped(ring: Array, span: Span, axis: int) -> Array:
    """With as many points as before. An edge that is not cut keeps its mitre."""
    outer, inner = np.split(ring, 2)
    outer, inner = (outer, inner[::-1]) if outer[0, axis] < outer[-1, axis] else (outer[::-1], inner)

    def face(own: Array, line: Array) -> Array:
        low, high = np.clip(own[[0, -1], axis], *span)
        at = np.linspace(low, high, len(own))
        return np.column_stack([np.interp(at, np.maximum.accumulate(line[:, axis]), values) for values in line.T])

    mitred = [outer[:1][: int(outer[0, axis] < inner[0, axis])], outer[-1:][: int(outer[-1, axis] > inner[-1, axis])]]
    return np.concatenate([face(outer, outer), face(inner, np.concatenate([mitred[0], inner, mitred[1]]))[::-1]])


def straightened(rings: Array) -> Array:
    """Without the rings that lie on a straight run between their neighbours."""
    kept = [0]
    for k in range(1, len(rings) - 1):
        before, after = rings[kept[-1]], rings[k + 1]
        share = (rings[k, 0, 0] - before[0, 0]) / (after[0, 0] - before[0, 0])
        if np.abs(before + share * (after - before) - rings[k]).max() > 1e-4:
            kept.append(k)
    return rings[[*kept, -1]]
