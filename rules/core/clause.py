"""Formulas that know which clause they come from.

    clause = Clauses("prs-houseboat")

    @clause("2.7.4.2", "deck plating", unit="mm")
    def deck_rigidity(a: Array, k: Array, h: Array) -> Array:
        \"""g = 5.3 a k ∛h.\"""

Calling `deck_rigidity` gives a `Figure`: the value with the numbers that went in. Figures can be passed to other
clauses, and `at_least`, `at_most` or `info` make a check of one. The docstring is the formula that users see.
"""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.rules.core.check import Check, Sense


@dataclass(frozen=True, eq=False)
class Clause:
    rulebook: str
    number: str
    item: str
    unit: str
    reading: str  # where the printed text is corrected or interpreted: how, and why
    function: Callable[..., Any]

    @cached_property
    def formula(self) -> str:
        return " ".join((self.function.__doc__ or "").split())

    @cached_property
    def _parameters(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.function).parameters)

    def __call__(self, *args: Any, **named: Any) -> "Figure":
        if len(args) > len(self._parameters):
            raise TypeError(f"{self.function.__name__} takes {len(self._parameters)} arguments")
        given = dict(zip(self._parameters, args, strict=False), **named)
        inputs = {name: value.value if isinstance(value, Figure) else value for name, value in given.items()}
        return Figure(self, np.asarray(self.function(**inputs), dtype=float), inputs)


@dataclass(frozen=True, eq=False)
class Figure:
    """A clause's value. Its checks take `item`, `condition`, `where`, `note` and `governs` as `Check` does.

    `using` names further numbers to show in the working, such as those behind `actual`.
    """

    clause: Clause
    value: Array
    inputs: Mapping[str, Any]

    def at_least(self, actual: "Array | float | Figure", **details: Any) -> Check:
        """The figure is the least that `actual` may be."""
        return self._check("at least", self.value, actual, **details)

    def at_most(self, actual: "Array | float | Figure", **details: Any) -> Check:
        return self._check("at most", self.value, actual, **details)

    def above(self, actual: "Array | float | Figure", **details: Any) -> Check:
        return self._check("above", self.value, actual, **details)

    def below(self, actual: "Array | float | Figure", **details: Any) -> Check:
        return self._check("below", self.value, actual, **details)

    def info(self, **details: Any) -> Check:
        return self._check("info", np.nan, self.value, **details)

    def manual(self, **details: Any) -> Check:
        """The figure is a requirement that only a surveyor can hold the craft to."""
        return self._check("manual", self.value, np.nan, **details)

    def _check(
        self,
        sense: Sense,
        required: Array | float,
        actual: "Array | float | Figure",
        using: Mapping[str, Any] | None = None,
        **details: Any,
    ) -> Check:
        clause, inputs = self.clause, {**self.inputs, **(using or {})}
        formula = clause.formula
        if isinstance(actual, Figure):
            formula, inputs, actual = f"{formula} {actual.clause.formula}", {**inputs, **actual.inputs}, actual.value
        defaults: dict[str, Any] = {"clause": clause.number, "item": clause.item, "unit": clause.unit}
        return Check(
            rulebook=clause.rulebook,
            sense=sense,
            required=required,
            actual=actual,
            formula=formula,
            inputs=inputs,
            **{**defaults, **details},
        )


@dataclass(frozen=True)
class Manual:
    """A requirement that cannot be computed, and is left to a surveyor."""

    rulebook: str
    number: str
    item: str
    asks: str

    def __call__(self, where: Flags | bool = True, **details: Any) -> Check:
        named: dict[str, Any] = {"item": self.item, "formula": self.asks, **details}
        return Check(rulebook=self.rulebook, clause=self.number, sense="manual", where=where, **named)


@dataclass(frozen=True, eq=False)
class Clauses:
    """All the clauses of one book, gathered as its modules are imported."""

    rulebook: str
    computed: list[Clause] = field(default_factory=list)
    manuals: list[Manual] = field(default_factory=list)

    def __call__(self, number: str, item: str, unit: str = "", reading: str = "") -> Callable[[Any], Clause]:
        def register(function: Callable[..., Any]) -> Clause:
            self.computed.append(Clause(self.rulebook, number, item, unit, reading, function))
            return self.computed[-1]

        return register

    def manual(self, number: str, item: str, asks: str) -> Manual:
        self.manuals.append(Manual(self.rulebook, number, item, asks))
        return self.manuals[-1]
