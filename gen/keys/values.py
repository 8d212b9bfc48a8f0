"""The ways a value can be written in a study: fixed, a range, or one of several."""

from dataclasses import dataclass
from typing import Any, Literal

Dimension = Literal["length", "breadth", "depth"]


@dataclass(frozen=True)
class Amount:
    """A number in the key's own unit, or a share of one of the hull's main dimensions."""

    value: float
    of: Dimension | None = None


@dataclass(frozen=True)
class Range:
    """A searched number; continuous when it has no step."""

    low: float
    high: float
    step: float | None = None
    of: Dimension | None = None


@dataclass(frozen=True)
class Options:
    """A searched value that is one of a list: amounts, words or materials."""

    items: tuple[Any, ...]


def options_of(value: Any) -> tuple[Any, ...]:
    """Everything that a choice can come to, whether it is searched or fixed."""
    return value.items if isinstance(value, Options) else (value,)
