"""The frame analysis of a batch, and the sizes that it asks for.

Each part is sized for the forces that were found in it. Those change as the sizes do, so sizing goes round until the
analysis of the structure as it stands asks for nothing more.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from hullopt.gen.analysis.cases import LoadCase, house_weight
from hullopt.gen.analysis.frame.response import Response, is_framed, respond
from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.layout import Layout
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Book, Check

_CASES: WeakKeyDictionary[Layout, tuple[Array, list[LoadCase]]] = WeakKeyDictionary()  # and the house's weight


def analysed(craft: Craft, books: Sequence[Book]) -> Response | None:
    """One analysis under the cases of all the books. The craft must have been weighed at its present sizes."""

    def work() -> Response | None:
        if not is_framed(craft):
            return None
        house, layout = house_weight(craft), craft.structure.layout
        if layout not in _CASES or not np.array_equal(_CASES[layout][0], house):
            _CASES[layout] = house, [case for book in books for case in book.load_cases(craft)]
        return respond(craft, cases, _can_be_built(craft)) if (cases := _CASES[layout][1]) else None

    return craft.memo(analysed, work)


def _can_be_built(craft: Craft) -> Flags:
    misfits = (*craft.hull.misfits, *craft.arrangement.misfits, *craft.structure.misfits)
    return np.asarray(~np.any([np.zeros(len(craft), bool), *(misfit.where for misfit in misfits)], axis=0))


def frame_checks(craft: Craft, books: Sequence[Book], part: Part[Size]) -> Iterator[Check]:
    if (response := analysed(craft, books)) is not None:
        for book in books:
            yield from book.frame_checks(craft, part, response)


def _shortfall(craft: Craft, books: Sequence[Book], part: Part[Size]) -> Array:
    return sum((check.shortfall for check in frame_checks(craft, books, part)), np.zeros(len(craft))) * part.present


def stiffened(
    craft: Craft,
    books: Sequence[Book],
    chosen: Mapping[str, Indices],
    least: Mapping[str, Indices],
    passing: Mapping[str, Flags],
) -> dict[str, Indices]:
    """For each part, the lightest item from `least` up that passes its own checks and bears its forces.

    Where there is none, the one that comes nearest.
    """
    items = dict(chosen)
    for key, index in chosen.items():
        part = craft.structure.parts[key]
        assert part.stock is not None
        moves = (least[key] < index) | (part.present.any() and _shortfall(craft, books, part) > 0)
        if not moves.any():
            continue
        every = np.arange(len(passing[key]))[:, None]
        allowed = (every == index) | (passing[key] & (every >= least[key]))
        tried = np.flatnonzero((allowed & moves).any(axis=1))
        shortfall = _shortfall(craft, books, replace(part, size=part.stock.take(tried[:, None])))
        best = tried[np.where(allowed[tried], shortfall.round(9), np.inf).argmin(axis=0)]
        items[key] = np.where(moves, best, index)
    return items
