"""Which holes reach each piece of the structure, and what they leave of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.cad.deck_holes.cutting import notched, shortened, split_sheet, split_slab, taken_from
from hullopt.gen.cad.deck_holes.linings import Linings
from hullopt.gen.cad.deck_holes.openings import FAR, Opening
from hullopt.gen.cad.piece import Piece, is_board, longest_edge
from hullopt.gen.cad.shapes import Loft, Rod
from hullopt.gen.structure.places import (
    LongWalls,
    Panels,
    Place,
    Skin,
)


def cutting_boxes(piece: Piece, linings: Linings, y: float) -> list[Array]:
    """What the holes take from the copy of a whole piece at y, about its own centreplane."""
    place, move = piece.part.place, point(0.0, y, 0.0)
    among: Sequence[Opening] = [each for each in linings.openings if each.hole in place.holes]
    if getattr(place, "zone", "") == "side" and not linings.decking.single and linings.decking.flush:
        among = [each for each in linings.openings if each.is_recess]  # between twin hulls, it cuts their inner sides
    if not among:
        return []
    if piece.line is not None:
        boxes = taken_from(piece.line + move, among, _axis(piece.line))
        if getattr(place, "zone", "") == "deck":
            boxes = [np.array([[*box[0, :2], -FAR], box[1]]) for box in boxes]
        return [box - move for box in boxes]
    assert isinstance(piece.shape, Loft)
    rings = piece.shape.rings + move
    if piece.station is not None:
        boxes = taken_from(point(piece.station, np.array([-FAR, FAR]), rings[..., 2].max()), among, 1)
    elif _is_upright(place):
        boxes = taken_from(rings[np.arange(len(rings)), rings[..., 2].argmax(axis=1)], among, 0)
    else:
        boxes = [each.clear for each in among]
    low, high = rings.min(axis=(0, 1)), rings.max(axis=(0, 1))
    return [box - move for box in boxes if (box[0] < high - 1e-6).all() and (box[1] > low + 1e-6).all()]


def _axis(line: Array) -> int:
    return int(np.ptp(line, axis=0).argmax())


def _is_upright(place: Place) -> bool:
    return isinstance(place, LongWalls) or (isinstance(place, Skin) and place.zone == "side")


def less_holes(piece: Piece, linings: Linings) -> Iterator[Piece]:
    """Copies that no hole reaches go on sharing one shape."""
    cuts = {y: cutting_boxes(piece, linings, y) for y in piece.offsets}
    if whole := [y for y, boxes in cuts.items() if not boxes]:
        yield replace(piece, offsets=whole)
    for y, boxes in cuts.items():
        for shape in _cut(piece, boxes) if boxes else ():
            yield replace(piece, shape=shape, offsets=[y], length=_length_left(piece, shape))


def _cut(piece: Piece, boxes: list[Array]) -> Iterator[Loft | Rod]:
    shape, place = piece.shape, piece.part.place
    if isinstance(shape, Loft) and piece.station is not None and is_board(shape):
        return notched(shape, boxes)
    if piece.line is not None:
        return shortened(shape, boxes, _axis(piece.line))
    assert isinstance(shape, Loft)
    if isinstance(place, Panels):
        return split_slab(shape, boxes)
    if isinstance(place, LongWalls):
        return split_sheet(Loft(shape.rings[:, [0, 3, 2, 1]]), boxes, 2)
    return split_sheet(shape, boxes, 2 if _is_upright(place) else 1)


def _length_left(piece: Piece, shape: Loft | Rod) -> float:
    if piece.line is None:
        return 0.0
    if isinstance(shape, Loft) and isinstance(piece.shape, Loft) and piece.station is not None and is_board(shape):
        now, before = (np.ptp(each.rings[..., _axis(piece.line)]) for each in (shape, piece.shape))
        return float(piece.length * now / before)
    return longest_edge(shape)
