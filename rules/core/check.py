"""One requirement held against a batch of designs."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.hydro import Fate, Floater

Sense = Literal["at least", "at most", "above", "below", "info", "manual"]

_ROUNDING = 1e-9  # as a share of the requirement: a size exactly on the limit passes
_UNKNOWN = -10.0  # stands in for the margin of a figure that could not be worked out
_NO_FIGURE = {
    Fate.SINKS: "the craft sinks",
    Fate.CAPSIZES: "the craft capsizes",
    Fate.NO_REST: "the craft finds no equilibrium",
    Fate.UNKNOWN: "the design is off the table",
}


@dataclass(frozen=True)
class Row:
    """A check of one design. `margin` is a share of the requirement, negative on failure."""

    rulebook: str
    clause: str
    item: str
    condition: str
    required: float | None
    actual: float | None
    unit: str
    margin: float | None
    status: str
    working: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Check:
    rulebook: str
    clause: str
    item: str
    sense: Sense
    condition: str = ""
    required: Array | float = np.nan
    actual: Array | float = np.nan
    unit: str = ""
    where: Flags | bool = True  # the designs it applies to
    formula: str = ""
    inputs: Mapping[str, Any] = field(default_factory=dict)  # arrays by design, or constants
    note: str = ""
    part: str = ""  # key of the part that it sizes, if any
    governs: bool = True  # False for what is simply provided as asked, such as gear, and so shapes no design
    fate: Indices | None = None  # by design: what has become of the craft, if a figure is missing

    def under(self, condition: str, floater: Floater, where: Flags | bool = True) -> "Check":
        """As a check of the craft afloat in one condition, in the designs that have it."""
        return replace(self, condition=condition, fate=floater.fate, where=self.where & where)

    @property
    def judged(self) -> bool:
        return self.sense not in ("info", "manual")

    @cached_property
    def margin(self) -> Array:
        """Infinite where the check does not apply, and negative where a figure is missing."""
        if not self.judged:
            return np.array(np.inf)
        is_ceiling = self.sense in ("at most", "below")
        more, less = (self.required, self.actual) if is_ceiling else (self.actual, self.required)
        margin = np.asarray(np.subtract(more, less) / (np.abs(self.required) + np.equal(self.required, 0)))
        size = np.abs(margin)
        margin[size <= _ROUNDING] = -_ROUNDING if self.sense in ("above", "below") else 0.0
        margin[~np.isfinite(size)] = _UNKNOWN
        return margin if self.where is True else np.where(self.where, margin, np.inf)

    @property
    def shortfall(self) -> Array:
        """How far it fails: zero exactly where it passes."""
        return np.maximum(-self.margin, 0.0)

    def row(self, design: int) -> Row | None:
        """None if the check does not apply to that design."""
        if not _pick(self.where, design):
            return None
        required, actual = (_number(_pick(value, design)) for value in (self.required, self.actual))
        inputs = ", ".join(f"{name} = {_shown(_pick(value, design))}" for name, value in self.inputs.items())
        working = [self.formula, f"With {inputs}." if inputs else "", self.note]
        margin, status = None, str(self.sense)
        if self.judged:
            margin = float(_pick(self.margin, design))
            status = "pass" if margin >= 0 else "fail"
            if required is None or actual is None:
                working.append(f"No figure: {_NO_FIGURE[self._fate(design)]}.")
        text = " ".join(filter(None, working))
        return Row(
            self.rulebook, self.clause, self.item, self.condition, required, actual, self.unit, margin, status, text
        )

    def _fate(self, design: int) -> Fate:
        """A requirement that is missing though all its inputs are there has run off its table."""
        inputs = [_pick(value, design) for value in self.inputs.values()]
        all_there = bool(inputs) and not any(isinstance(value, float) and np.isnan(value) for value in inputs)
        off_the_table = all_there and np.isnan(_pick(self.required, design))
        return Fate.UNKNOWN if off_the_table or self.fate is None else Fate(self.fate[design])


def _pick(value: Any, design: int) -> Any:
    return value[design] if np.ndim(value) else value


def _number(value: Any) -> float | None:
    return float(value) if np.isfinite(value) else None


def _shown(value: Any) -> str:
    return str(value) if isinstance(value, str | bool | np.bool_) or np.ndim(value) else f"{float(value):.5g}"
