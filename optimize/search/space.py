"""The layouts that a study allows, as rows of genes."""

import math
from collections.abc import Sequence

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.optimize.variables import Variable

# A continuous value is searched to this share of its range, or finer where that makes it a round number.
_RESOLUTION = 1e-3


class Space:
    """Every variable as a whole number of steps from its lower bound. A layout is one row of such numbers."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        self.low, self.high = np.array([variable.bounds for variable in variables], float).reshape(-1, 2).T
        self.stepped = np.array([variable.size is not None for variable in variables], bool)
        self.ordered = np.array([variable.numeric for variable in variables], bool)
        span = self.high - self.low
        self._step = np.where(self.stepped, 1.0, 10 ** np.floor(np.log10(np.maximum(span, 1e-9) * _RESOLUTION)))
        self.sizes = np.ceil(span / self._step - 1e-6).astype(np.int64) + 1

    @property
    def count(self) -> int:
        return math.prod(map(int, self.sizes))

    def genes(self, layouts: Array) -> Array:
        genes: Array = np.minimum(np.round(self.low + layouts * self._step, 12), self.high)
        return genes

    def layouts(self, genes: Array) -> Array:
        """The nearest on the grid."""
        return self.clipped((genes - self.low) / self._step)

    def numbered(self, start: int, stop: int) -> Array:
        """Layouts by their place in the grid. Words change slowest, so that a run of them makes one batch."""
        places = np.arange(start, min(stop, self.count))
        layouts = np.empty((len(places), len(self.sizes)))
        for column in np.argsort(self.ordered, kind="stable")[::-1]:
            places, layouts[:, column] = np.divmod(places, self.sizes[column])
        return layouts

    def random(self, count: int, rng: np.random.Generator) -> Array:
        return rng.integers(self.sizes, size=(count, len(self.sizes))).astype(float)

    def clipped(self, layouts: Array) -> Array:
        clipped: Array = np.clip(np.round(layouts), 0, self.sizes - 1) + 0.0  # the sum turns -0 into 0
        return clipped
