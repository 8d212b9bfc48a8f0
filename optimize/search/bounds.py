"""The ends of a study's ranges: which of them a design sits on, and what lies beyond."""

import math
from functools import lru_cache

from pydantic import ValidationError

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.values import Range
from hullopt.optimize.study import Study, StudySpec
from hullopt.optimize.variables import Variable, with_value

SIDES = ("min", "max")
_SLIGHTLY = 0.01


def on_bounds(study: Study, genes: Array, *, final_too: bool = False) -> dict[str, str]:
    """The end, "min" or "max", by dotted name. An end is final if the key cannot pass it, as with no girders."""
    return {
        variable.name: side
        for variable, gene in zip(study.variables, genes, strict=True)
        for side, bound in zip(SIDES, variable.bounds, strict=True)
        if isinstance(variable.domain, Range)
        and math.isclose(gene, bound, abs_tol=1e-9)
        and (final_too or _can_widen(study, variable, side))
    }


@lru_cache(maxsize=256)
def _can_widen(study: Study, variable: Variable, side: str) -> bool:
    return beyond(study, variable, side, _SLIGHTLY) is not None


def beyond(study: Study, variable: Variable, side: str, share: float, *, on_step: bool = False) -> float | None:
    """The gene that passes an end of a range by a share of its value or, for a count, by the next whole number.

    None if the key allows no such value, as with fewer than no girders.
    """
    domain, outward = variable.domain, 1 if side == "max" else -1
    assert isinstance(domain, Range)
    end = variable.bounds[SIDES.index(side)]
    value = end if domain.step is None else domain.low + end * domain.step
    distance = share * (abs(value) or domain.high - domain.low)
    if on_step and domain.step:
        distance = math.ceil(distance / domain.step - 1e-9) * domain.step
    for far in (distance, math.ceil(distance)):
        gene = end + outward * far / (domain.step or 1.0)
        if _allowed(study, variable, gene):
            return gene
    return None


def _allowed(study: Study, variable: Variable, gene: float) -> bool:
    written = with_value(study.written, variable.path, variable.written(gene))
    try:
        StudySpec.model_validate(written)
    except ValidationError as refusal:
        return all(error["loc"] != variable.path for error in refusal.errors())
    return True
