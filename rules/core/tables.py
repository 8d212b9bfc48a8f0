"""Reading the books' tables over arrays."""

from collections.abc import Sequence

import numpy as np

from hullopt.gen.base.arrays import Array


def band(x: Array, edges: Sequence[float], values: Sequence[float], *, upper_included: bool) -> Array:
    """The value of the band that x falls in; there is one more value than edges.

    `upper_included` says whether x exactly on an edge belongs to the band below it. NaN gives NaN.
    """
    index = np.searchsorted(edges, np.round(x, 9), side="left" if upper_included else "right")
    return np.where(np.isnan(x), np.nan, np.asarray(values, dtype=float)[index])


def next_row(x: Array, rows: Sequence[float], values: Sequence[float]) -> Array:
    """The value in the first row at or above x; NaN past the last."""
    return band(x, rows, [*values, np.nan], upper_included=True)


def between_rows(x: Array, rows: Sequence[float], values: Sequence[float]) -> Array:
    """Linear between rows, the first row's value before them, and NaN past the last."""
    return np.interp(np.round(x, 9), rows, values, right=np.nan)


def round_up(value: Array, step: float) -> Array:
    return np.ceil(value / step - 1e-9) * step
