"""How far a design's mass moves with each number that the books had to assume."""

from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Number, Word
from hullopt.optimize.evaluate.batch import evaluate_batch
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.explain.explanation import ASSUMPTION_STEP, Sensitivity, Trial
from hullopt.optimize.study import Study
from hullopt.optimize.variables import Path, value_at, with_value
from hullopt.rules.core import Assumption


def sensitivities(design: Design) -> list[Sensitivity]:
    """`design` has its scantlings free. Numbers share one batch, in which each row changes one of them."""
    study, mass = design.study, design.batch.values["structure_mass"][design.row]
    searched = {variable.path for variable in study.variables}
    assumptions = [each for each in design.assumptions if _path(each) not in searched and _kind(study, each)]
    cases = [(each, value) for each in assumptions for value in _other_values(each, _kind(study, each))]
    numbers = [case for case in cases if isinstance(kind := _kind(study, case[0]), Number) and kind.searchable]
    trials: dict[Assumption, list[Trial]] = {each: [] for each in assumptions}
    for group in filter(None, [numbers, *([case] for case in cases if case not in numbers)]):
        template = study.template
        for assumption in {each for each, _ in group}:
            values = [value if each == assumption else assumption.value for each, value in group]
            is_number = isinstance(_kind(study, assumption), Number)
            template = with_value(template, _path(assumption), np.array(values, float) if is_number else values[0])
        genes: Array = np.tile(design.genes, (len(group), 1))
        batch = evaluate_batch(Study(template, study.written), genes)
        for (each, value), kg, compliant in zip(group, batch.values["structure_mass"], batch.compliant, strict=True):
            trials[each].append(Trial(value, round(float(kg - mass), 3) + 0.0, bool(compliant)))
    found = [Sensitivity(each.rulebook, each.name, each.value, tried) for each, tried in trials.items() if tried]
    return sorted(found, key=lambda each: -max(abs(trial.change) for trial in each.trials))


def _path(assumption: Assumption) -> Path:
    return "rules", assumption.rulebook, "assume", assumption.name


def _kind(study: Study, assumption: Assumption) -> Number | Word | None:
    """None for a guess that is no key of `assume`, such as where the engine stands."""
    field = type(value_at(study.template, _path(assumption)[:-1])).model_fields.get(assumption.name)
    return next((each for each in field.metadata if isinstance(each, Number | Word)), None) if field else None


def _other_values(assumption: Assumption, kind: Number | Word | None) -> list[Any]:
    value = assumption.value
    if isinstance(kind, Word):
        return [word for word in kind.words if str(word) != str(value)]
    if kind is None or isinstance(value, str) or not np.isfinite(value):
        return []
    step = max(round(ASSUMPTION_STEP * value), 1) if kind.whole else ASSUMPTION_STEP * abs(value)
    others = (round(min(max(other, kind.low), kind.high), 10) for other in (value - step, value + step))
    return [other for other in others if other != value]
