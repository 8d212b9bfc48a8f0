"""One design under its real loads, by the best model that reaches its material."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from hullopt.gen.analysis.frame.response import respond
from hullopt.gen.base.errors import HulloptError
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.variables import bind, with_value
from hullopt.rules.core import Check, Row
from hullopt.rules.good_practice.book import GoodPractice

if TYPE_CHECKING:
    from hullopt.gen.analysis.frame.summary import FrameResult
    from hullopt.gen.analysis.shell.analysis import CaseResult, ShellAnalysis

_REAL_LOADS = "7."  # the clauses of good practice that judge them
_NO_MODEL = "Neither the shell model nor the frame analysis reaches a concrete hull."
_FRAME_ONLY = (
    "The shell model is for metal hulls only. These figures are from the frame analysis, which takes the members as "
    "beams; it has no mesh to show or to hand to another program."
)


@dataclass(frozen=True)
class Case:
    """In MPa by part, kN and mm. None is a figure that does not exist, as the factor of a load that buckles nothing."""

    name: str
    stress: dict[str, float | None]
    pillar_load: float | None
    deflection: float | None
    buckling_factor: float | None


@dataclass(frozen=True, eq=False)
class Stress:
    """Public: `model`, `passed`, `verdict`, `cases`, `checks`, `failures`, `notes` and `as_dict`."""

    design: Design
    model: Literal["shell", "frame"] | None
    notes: Sequence[str]
    cases: Sequence[Case] = ()
    held_to: Sequence[Check] = ()
    solved: "ShellAnalysis | None" = field(default=None, repr=False)

    @cached_property
    def checks(self) -> list[Row]:
        return [row for check in self.held_to if (row := check.row(0)) is not None]

    @property
    def failures(self) -> list[Row]:
        """Worst first."""
        return sorted((row for row in self.checks if row.status == "fail"), key=lambda row: row.margin or 0)

    @property
    def passed(self) -> bool:
        """What was not analysed has not passed."""
        return bool(self.cases) and any(row.status == "pass" for row in self.checks) and not self.failures

    @property
    def warns(self) -> bool:
        """Whether there is bad news that the design's own verdict may not give."""
        return not self.passed and self.design.craft.spec.structure.material.kind != "concrete"

    @property
    def by(self) -> str:
        return "the shell model" if self.model == "shell" else "the frame analysis"

    @property
    def verdict(self) -> str:
        if not self.passed and not (self.cases and self.failures):
            return "was not analysed under its real loads"
        return f"{'is within the allowables' if self.passed else 'exceeds an allowable'} in {self.by}"

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.design.name,
            "model": self.model,
            "verdict": self.verdict,
            "passed": self.passed,
            "cases": [asdict(case) for case in self.cases],
            "checks": [asdict(row) for row in self.checks],
            "notes": list(self.notes),
        }


def stress_of(design: Design) -> Stress:
    design = design.alone
    own = next((book for book in design.batch.books if isinstance(book, GoodPractice)), None)
    book = own or _with_its_defaults(design)
    craft, kind = book.in_its_water(design.craft), design.craft.spec.structure.material.kind
    if kind == "concrete":
        return Stress(design, None, [_NO_MODEL])
    with np.errstate(all="ignore"):  # a craft that sinks has NaN for its figures
        if not np.isfinite(craft.full_load.upright.water.offset[0]):
            return Stress(design, None, ["The craft does not float at full load, so no water balances its loads."])
        try:
            if kind in METALS:
                return _by_shells(design, book, craft)
            for misfit in (*craft.hull.misfits, *craft.arrangement.misfits, *craft.structure.misfits):
                if misfit.where[0]:
                    return Stress(design, None, [f"The hull cannot be built: {misfit.key}: {misfit.cause}."])
            return _by_frames(design, book, craft, design.batch.checks if own else _all_checks(book, craft))
        except HulloptError as error:
            return Stress(design, None, [str(error)])


def _with_its_defaults(design: Design) -> GoodPractice:
    """Good practice as the study would have had it, had it not turned the book off."""
    study = design.study
    template = with_value(study.template, ("rules", "good-practice"), GoodPractice())
    books = bind(template, study.variables, design.batch.genes).rules.books
    return next(book for book in books if isinstance(book, GoodPractice))


def _by_shells(design: Design, book: GoodPractice, craft: Craft) -> Stress:
    from hullopt.gen.analysis.shell.analysis import analyse

    solved = analyse(craft, book.standing_cases(craft))
    checks = book.shell_checks(craft, solved.cases)
    return Stress(design, "shell", solved.notes, [_case(each) for each in solved.cases], checks, solved)


def _by_frames(design: Design, book: GoodPractice, craft: Craft, checks: Sequence[Check]) -> Stress:
    own = [each for each in checks if each.rulebook == book.clauses.rulebook and each.clause.startswith(_REAL_LOADS)]
    cases = [_case(each) for each in book.frame_results(craft)]
    if not cases:
        return Stress(design, None, ["Neither the shell model nor the frame analysis reaches this hull."], (), own)
    return Stress(design, "frame", [_FRAME_ONLY], cases, own)


def _all_checks(book: GoodPractice, craft: Craft) -> list[Check]:
    response = respond(craft, book.load_cases(craft), np.ones(1, bool))
    parts = (part for part in craft.structure if part.present[0])
    return [*(check for part in parts for check in book.frame_checks(craft, part, response)), *book.checks(craft)]


def _case(result: "CaseResult | FrameResult") -> Case:
    stress = {key: _number(value) for key, value in result.stress.items()}
    return Case(result.name, stress, *map(_number, (result.pillar_load, result.deflection, result.buckling_factor)))


def _number(value: float | None) -> float | None:
    return float(value) if value is not None and np.isfinite(value) else None
