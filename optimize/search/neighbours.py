"""Steps from a layout to those beside it."""

from itertools import combinations, product

import numpy as np

from hullopt.gen.base.arrays import Array, Indices
from hullopt.optimize.search.space import Space

_LONG_LINE = 24  # values: along a longer range the steps double instead of covering it


def single_steps(space: Space) -> Array:
    """One value up or down by one step, or one word changed for any other."""
    return _along_axes(space, [np.array([1]) if ordered else np.arange(1, size) for ordered, size in _axes(space)])


def wide_steps(space: Space) -> Array:
    """One value moved by any distance, or two by a step each: stock sizes make dips that a single step cannot leave."""
    distances = [
        np.arange(1, size) if size <= _LONG_LINE else np.append([3, 5, 6], 2 ** np.arange(int(size).bit_length()))
        for size in space.sizes
    ]
    unit = np.eye(len(space.sizes))
    pairs = [a * one + b * other for one, other in combinations(unit, 2) for a, b in product((-1, 1), repeat=2)]
    return np.vstack([_along_axes(space, distances), *pairs])


def in_numbers(space: Space, steps: Array) -> Array:
    """The steps that change no word."""
    kept: Array = steps[~steps[:, ~space.ordered].any(axis=1)]
    return kept


def around(space: Space, layouts: Array, steps: Array) -> Array:
    return space.clipped((layouts[:, None] + steps).reshape(-1, len(space.sizes)))


def nearby(space: Space, genes: Array) -> Array:
    """One row of genes, and then those a wide step away in numbers alone, which can share its batch."""
    if not space.ordered.any():
        return genes[None]
    steps = in_numbers(space, wide_steps(space))
    return np.vstack([genes, space.genes(np.unique(around(space, space.layouts(genes)[None], steps), axis=0))])


def _axes(space: Space) -> list[tuple[bool, int]]:
    return list(zip(space.ordered, space.sizes, strict=True))


def _along_axes(space: Space, distances: list[Indices]) -> Array:
    unit = np.eye(len(space.sizes))
    return np.vstack([np.outer(np.append(far, -far), axis) for far, axis in zip(distances, unit, strict=True)])
