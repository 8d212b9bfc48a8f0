"""The book's tables, as rebuilt from its damaged text, and the ways of reading them."""

from collections.abc import Sequence

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.rules.core.tables import band, between_rows

LENGTHS = tuple(range(6, 31, 2))
DEPTHS = (1.5, 1.8, 2.1, 2.4, 2.7, 3.0, 3.3, 3.6, 3.9)
SHEETS = (6.35, 8, 10, 13, 16, 19.05, 22)  # rows of Tables 9 and 10 but the last, or the inch sheets they stand for
_BANDS = (8, 12, 16, 20, 24, 28, 32)

BETWEEN_ROWS = (
    "The book does not say how to read between rows: values are interpolated, and the first row serves below."
)


def by_length(L: Array, values: Sequence[float]) -> Array:
    """Rows for L = 6, 8 … m."""
    return between_rows(L, LENGTHS[: len(values)], values)


def by_depth(D: Array, values: Sequence[float]) -> Array:
    """Rows for D = 1.5, 1.8 … m."""
    return between_rows(D, DEPTHS[: len(values)], values)


def by_band(L: Array, values: Sequence[float]) -> Array:
    """Bands below 8 m, from 8, 12, 16, 20, 24 and 28 m, and from 32 m up."""
    return band(L, _BANDS, values, upper_included=False)


def by_beam(l: Array, first: float, values: Sequence[float]) -> Array:
    """Rows for beams from `first` m long, in steps of 0.3 m."""
    return between_rows(l, list((first + 0.3 * np.arange(len(values))).round(1)), values)
