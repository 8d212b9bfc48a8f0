"""A study as it is written, before anything is known about its keys, and the limits on its size."""

import numbers
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from hullopt.gen.base.errors import Fault, InputError
from hullopt.study.faults import Place

MOST_BYTES = 1_000_000
MOST_VALUES = 20_000  # keys count too, and an alias counts as all that it repeats
MOST_DEPTH = 20
MOST_LETTERS = 1000  # in one value


@dataclass(frozen=True)
class Node:
    """`value` is a scalar, a list of nodes, or `Pairs`. Unquoted YAML stays text until its key gives it a type."""

    value: Any
    place: Place
    doubt: str = ""  # why a number or list of numbers can be read in two ways


class Pairs(tuple[tuple[Node, Node], ...]):
    """The keys and values of a mapping, with any repeats."""


class Budget:
    """Stops reading as soon as a limit is passed."""

    def __init__(self) -> None:
        self.values = 0

    def spend(self, place: Place, depth: int, value: Any = None, count: int = 1) -> None:
        self.values += count
        if depth > MOST_DEPTH:
            raise refusal(f"nesting is deeper than the limit of {MOST_DEPTH} levels", place)
        if self.values > MOST_VALUES:
            raise refusal(f"there are more than the limit of {MOST_VALUES} keys and values, counting aliases", place)
        if isinstance(value, str) and len(value) > MOST_LETTERS:
            raise refusal(f"a value is longer than the limit of {MOST_LETTERS} characters", place)


def refusal(cause: str, place: Place) -> InputError:
    return InputError(Fault(cause, "", *place))


def from_data(data: Any, budget: Budget, depth: int = 0) -> Node:
    """A study given in Python, where NumPy's numbers and paths may stand for plain ones."""
    place = ("", None)
    data = data.tolist() if isinstance(data, np.ndarray | np.generic) else data
    budget.spend(place, depth, data)
    if isinstance(data, Mapping):
        pairs = ((from_data(k, budget, depth + 1), from_data(v, budget, depth + 1)) for k, v in data.items())
        return Node(Pairs(pairs), place)
    if isinstance(data, list | tuple | range):
        return Node([from_data(item, budget, depth + 1) for item in data], place)
    if isinstance(data, int) and data.bit_length() > 3 * MOST_LETTERS:
        raise refusal("a number is too large", place)
    if data is None or isinstance(data, str | int | float):
        return Node(data, place)
    if isinstance(data, numbers.Number | os.PathLike):
        return Node(str(data), place)
    raise refusal(f"a study holds text, numbers, lists and mappings, but no {type(data).__name__}", place)
