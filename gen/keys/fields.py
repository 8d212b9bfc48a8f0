"""The kinds of key in a study, as pydantic annotations.

A model is read once, and then holds written values (`Amount`, `Range`, `Options`). Binding it to a batch of
designs replaces them with what the annotations say: an array for each number and one item for each choice.
"""

import difflib
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import CoreSchema, core_schema

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.quantities import read_amount, split_quantity
from hullopt.gen.keys.values import Amount, Dimension, Options, Range

MOST_STEPS = 100_000  # in one range
_OTHER_WORDS = {"beam": "breadth", "width": "breadth", "draft": "draught", "weight": "mass", "loa": "length"}


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, validate_default=True, defer_build=True)


def key(default: Any, doc: str, *, forms: tuple[str, ...] = (), kinds: tuple[str, ...] = (), **options: Any) -> Any:
    """A key with its default, as a user would write it (`...` when it is required), and its line in the manual.

    If only some hull forms or kinds of material use it, name them here or in class variables of the same names.
    """
    return Field(default, description=doc, json_schema_extra={"forms": list(forms), "kinds": list(kinds)}, **options)


def closest(word: str, known: Iterable[str]) -> str | None:
    names = sorted(known)
    if _OTHER_WORDS.get(word) in names:
        return _OTHER_WORDS[word]
    close = difflib.get_close_matches(word, names, n=1)
    return close[0] if close else next((name for name in names if len(name) > 2 and word.startswith(name)), None)


def suggestion(word: str, known: Iterable[str]) -> str:
    names = sorted(known)
    close = closest(word, names)
    return f"did you mean '{close}'?" if close else f"use one of {', '.join(names)}"


class Reader:
    """Turns what a study writes for one key into a value; `read` raises ValueError."""

    def read(self, written: Any) -> Any:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda raw: None if raw is None else self.read(raw))


def _one_of(written: list[Any], read: Callable[[Any], Any]) -> Any:
    if not written:
        raise ValueError("the list of choices is empty")
    items = tuple(read(item) for item in written)
    return Options(items) if len(items) > 1 else items[0]


@dataclass(frozen=True)
class Number(Reader):
    """A number in `unit`, between limits that no real craft passes. `share` lets it be written in per cent."""

    unit: str
    low: float
    high: float
    share: Dimension | None = None
    whole: bool = False
    searchable: bool = True

    def read(self, written: Any) -> Any:
        if not isinstance(written, dict | list):
            return self._amount(written)
        if not self.searchable:
            raise ValueError("this takes one number; it cannot be searched")
        return self._range(written) if isinstance(written, dict) else _one_of(written, self._amount)

    def _amount(self, written: Any) -> Amount:
        amount = read_amount(written, self.unit, self.share)
        low, high = (self.low, self.high) if amount.of is None else (0.0 if self.low >= 0 else -2.0, 10.0)
        if not low <= amount.value <= high:
            limits = f"{low:g} to {high:g} {self.unit}" if amount.of is None else f"{low:.0%} to {high:.0%}"
            raise ValueError(f"{written} is outside {limits.strip()}{self._slip(written, amount)}")
        if amount.value == 0 < self.low:
            raise ValueError(f"{written} must be above zero")
        if self.whole and amount.value != round(amount.value):
            raise ValueError(f"{written} is not a whole number")
        return amount

    def _slip(self, written: Any, amount: Amount) -> str:
        """Names the unit in which a bare number would have made sense."""
        others = {"m": ("mm", "millimetres", 1e-3), "mm": ("m", "metres", 1e3), "": ("%", "per cent", 0.01)}
        if self.unit not in others or self.whole or split_quantity(written)[1]:
            return ""
        symbol, name, factor = others[self.unit]
        fits = self.low <= amount.value * factor <= self.high
        return f"; if it is in {name}, write {written} {symbol}" if fits else ""

    def _range(self, written: dict[str, Any]) -> Amount | Range:
        if not {"min", "max"} <= written.keys() <= {"min", "max", "step"}:
            raise ValueError(f"a range has min, max and, if wanted, step; this has {', '.join(written) or 'nothing'}")
        low, high = self._amount(written["min"]), self._amount(written["max"])
        step = read_amount(written["step"], self.unit, self.share) if "step" in written else None
        if low.of != high.of or (step is not None and step.of != low.of):
            raise ValueError("write min, max and step all in per cent, or none of them")
        if low.value > high.value:
            raise ValueError(f"the range runs backwards, from {written['min']} to {written['max']}")
        if step is not None and (step.value <= 0 or (self.whole and step.value != round(step.value))):
            raise ValueError(f"step must be a {'whole ' if self.whole else ''}number above zero")
        if math.isclose(low.value, high.value):
            return low
        if step is not None and high.value - low.value > MOST_STEPS * step.value:
            raise ValueError(f"the range has more than the limit of {MOST_STEPS} steps; use a longer step, or none")
        return Range(low.value, high.value, step.value if step else 1.0 if self.whole else None, low.of)


@dataclass(frozen=True)
class Word(Reader):
    """One of a few words or small numbers, such as a form or a zone."""

    words: tuple[Any, ...]
    searchable: bool = True

    def read(self, written: Any) -> Any:
        if isinstance(written, list) and self.searchable:
            return _one_of(written, self._word)
        return self._word(written)

    def _word(self, written: Any) -> Any:
        if isinstance(written, dict | list):
            raise ValueError(f"this takes just one of {', '.join(map(str, self.words))}")
        spelt = {str(word).casefold(): word for word in self.words}
        text = str(written).strip().casefold()
        if text not in spelt:
            raise ValueError(f"'{written}' is not known here; {suggestion(text, spelt)}")
        return spelt[text]


@dataclass(frozen=True)
class Parsed(Reader):
    """Whatever `parse` makes of the written value; it raises ValueError. A list of them is searched."""

    parse: Callable[[Any], Any]

    def read(self, written: Any) -> Any:
        return _one_of(written, self.parse) if isinstance(written, list) else self.parse(written)


@dataclass(frozen=True)
class FileName(Reader):
    """A file that the study names. The reader looks for it beside the study, and hands on its absolute path."""

    def read(self, written: Any) -> Any:
        if not isinstance(written, str):
            raise ValueError("this takes the name of one file")
        return written


ALONG = Number("m", -20, 200, share="length")
ACROSS = Number("m", -50, 50, share="breadth")
ABOVE = Number("m", -5, 50, share="depth")

Along = Annotated[Array, ALONG]
Across = Annotated[Array, ACROSS]
Above = Annotated[Array, ABOVE]
Kilograms = Annotated[Array, Number("kg", 0, 1e7)]
Millimetres = Annotated[Array, Number("mm", 0.5, 500)]
