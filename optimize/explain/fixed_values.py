"""When nothing complies: values that the study fixes, any one of which would let a design comply if it were changed."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.values import Amount, Options
from hullopt.optimize.evaluate.batch import evaluate
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.search.neighbours import nearby
from hullopt.optimize.search.space import Space
from hullopt.optimize.study import Study
from hullopt.optimize.variables import Path, children, with_value

_SAMPLE = 40  # layouts near the nearest, and as many at random
_LESS, _MORE = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2), (1.1, 1.2, 1.35, 1.5)
_TRIED: dict[Path, tuple[float, ...]] = {
    ("load", "persons"): _LESS,
    ("load", "cargo", "mass"): _LESS,
    ("load", "cargo", "z"): (1.1, 1.25, 1.5, 2.0),  # a hold with more room; a lower centre would be wishful
    ("hull", "length"): _MORE,
    ("hull", "breadth"): _MORE,
    ("hull", "depth"): _MORE,
}


def curing_values(nearest: Design) -> dict[str, float | str]:
    """By dotted name, the least change tried at which some layout inside the study's ranges complies."""
    study, layouts = nearest.study, _layouts(nearest)
    found: dict[str, float | str] = {}
    for path, factors in _TRIED.items():
        if isinstance(fixed := _given(study, path), Amount) and fixed.value > 0:
            amounts = dict.fromkeys(_scaled(fixed, factor, whole=path[-1] == "persons") for factor in factors)
            if (cure := _first_cure(study, layouts, path, tuple(amounts))) is not None:
                found[".".join(map(str, path))] = _written(cure)
    return found


def _layouts(nearest: Design) -> Array:
    space, rng = Space(nearest.study.variables), np.random.default_rng(0)
    if not len(space.sizes):
        return nearest.genes[None]
    near, anywhere = rng.permutation(nearby(space, nearest.genes))[:_SAMPLE], space.genes(space.random(_SAMPLE, rng))
    return np.unique(np.vstack([nearest.genes, near, anywhere]), axis=0)


def _given(study: Study, path: Path) -> object:
    node: object = study.template
    for step in path:
        node = dict(children(node)).get(step)
    return node


def _scaled(amount: Amount, factor: float, *, whole: bool) -> Amount:
    value = amount.value * factor
    return Amount(max(round(value), 1) if whole else float(f"{value:.3g}"), amount.of)


def _written(amount: Amount) -> float | str:
    if amount.of is not None:
        return f"{100 * amount.value:g}%"
    return int(amount.value) if amount.value == int(amount.value) else amount.value


def _first_cure(study: Study, layouts: Array, path: Path, amounts: tuple[Amount, ...]) -> Amount | None:
    listed = [_written(amount) for amount in amounts]
    freed = Study(with_value(study.template, path, Options(amounts)), with_value(study.written, path, listed))
    column = [variable.path for variable in freed.variables].index(path)
    genes = np.vstack([np.insert(layouts, column, index, axis=1) for index in range(len(amounts))])

    def complying() -> Iterator[int]:
        for rows, batch in evaluate(freed, genes):
            yield from genes[rows[batch.compliant], column].astype(int)

    first = min(complying(), default=None)
    return None if first is None else amounts[first]
