"""Why a design weighs what it does, as plain data. Every mass is `structure_mass`, in kg."""

from dataclasses import asdict, dataclass
from typing import Any

EASED_BY = 0.05
ASSUMPTION_STEP = 0.2


@dataclass(frozen=True)
class ClauseHold:
    """A clause, or a limit of the study, that the design fails, nearly fails, or would be lighter without."""

    rulebook: str
    clause: str
    items: list[str]
    margin: float | None  # the least of the design's own rows; None if it has none
    frees: float  # if this clause alone is eased, with no other objective made worse
    changes: list[str]  # such as "bottom plating 4 mm → 3 mm"


@dataclass(frozen=True)
class BoundHold:
    """An end of a searched range that the design sits on."""

    name: str
    side: str  # "min" or "max"
    value: float | str
    eased: float | str | None  # None if the key allows nothing beyond
    frees: float
    changes: list[str]  # empty if the design beyond the bound does not comply

    @property
    def outcome(self) -> str:
        if self.changes:
            return "; ".join(self.changes) if self.frees else "it is no lighter there"
        return "it can go no further" if self.eased is None else "it fails there"


@dataclass(frozen=True)
class Trial:
    """The same layout, sized again under another value of an assumption."""

    value: float | str
    change: float
    compliant: bool


@dataclass(frozen=True)
class Sensitivity:
    rulebook: str
    name: str
    value: float | str
    trials: list[Trial]


@dataclass(frozen=True)
class Explanation:
    """Clauses, bounds and assumptions come in order of the mass that they move."""

    name: str
    compliant: bool
    structure_mass: float
    lightest: float | None  # of the compliant designs at or beside this layout; `frees` counts from here
    to_lightest: list[str]  # the changes that lead there
    clauses: list[ClauseHold]
    bounds: list[BoundHold]
    assumptions: list[Sensitivity]

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)

    def lines(self) -> list[str]:
        """Sentences to read before the tables."""
        lines = [f"The structure of {self.name} weighs {self.structure_mass:,.0f} kg."]
        if not self.compliant:
            lines.append("It does not comply.")
        if self.lightest is None:
            lines.append("Sizing it again does not make it comply, so no clause or bound is shown to free anything.")
        elif self.to_lightest:
            lines.append(f"It complies at {self.lightest:,.0f} kg with {'; '.join(self.to_lightest)}.")
            lines.append("What a clause or bound frees is counted from there.")
        return lines + [f"It sits on the {bound.side} of {bound.name}, {bound.value}." for bound in self.bounds]
