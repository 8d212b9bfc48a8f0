"""What the search knows of a layout: how far it fails, and its objectives."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.optimize.evaluate.batch import batches, evaluate_batch
from hullopt.optimize.search.fronts import nondominated
from hullopt.optimize.search.screening import Bar, can_screen, first_look
from hullopt.optimize.search.space import Space
from hullopt.optimize.study import Study

_RIVALS = 100


@dataclass(frozen=True, eq=False)
class Scored:
    """`scores` has the violation, then each objective with the sign that makes less better."""

    layouts: Array
    scores: Array

    def __len__(self) -> int:
        return len(self.layouts)

    def __getitem__(self, rows: Indices | Flags | slice) -> "Scored":
        return Scored(self.layouts[rows], self.scores[rows])

    def __add__(self, other: "Scored") -> "Scored":
        return Scored(np.vstack([self.layouts, other.layouts]), np.vstack([self.scores, other.scores]))

    @property
    def violation(self) -> Array:
        return self.scores[:, 0]

    @property
    def objectives(self) -> Array:
        return self.scores[:, 1:]

    @property
    def complies(self) -> bool:
        return bool((self.violation == 0).any())

    @property
    def rivals(self) -> Array:
        """The objectives of a spread of the layouts that comply."""
        compliant: Array = self.objectives[self.violation == 0]
        return compliant[:: 1 + len(compliant) // _RIVALS]

    def best(self) -> "Scored":
        """The Pareto front in order of the first objective or, if nothing complies, the one nearest layout.

        Of layouts that score the same, the first in the grid stands for all, whatever order they came in.
        """
        least = self[self.violation == self.violation.min()]
        least = least[np.lexsort(np.column_stack([least.objectives, least.layouts]).T[::-1])]
        return least[nondominated(least.objectives)] if self.complies else least[:1]


def signs(study: Study) -> Array:
    return np.array([1.0 if sense == "min" else -1.0 for sense in study.template.objectives.values()])


def dropped(study: Study) -> Array:
    """The scores of a layout that was seen to lose before it was fully checked."""
    return np.append(np.inf, np.zeros(len(study.template.objectives)))


def score(study: Study, layouts: Array, bar: Bar | None = None) -> Array:
    """A layout that does not clear the bar is dropped as soon as that shows."""
    genes = Space(study.variables).genes(layouts)
    scores = np.tile(dropped(study), (len(genes), 1))
    hopeful = np.ones(len(genes), bool)
    if bar is not None and can_screen(study):
        faced = np.flatnonzero(bar.faced)
        for among in batches(study, genes[faced]):
            rows = faced[among]
            hopeful[rows] = bar[rows].cleared_by(_objectives(study, first_look(study, genes[rows])))
    for among in batches(study, genes[hopeful]):
        rows = np.flatnonzero(hopeful)[among]
        scores[rows] = _full_scores(study, genes[rows], None if bar is None else bar[rows])
    return scores


def _full_scores(study: Study, genes: Array, bar: Bar | None) -> Array:
    def matters(values: dict[str, Array]) -> Flags:
        return np.ones(len(genes), bool) if bar is None else bar.cleared_by(_objectives(study, values))

    batch = evaluate_batch(study, genes, matters=matters)
    objectives = _objectives(study, batch.values)
    missing = ~np.isfinite(objectives)
    violation = np.where(batch.compliant, 0, np.maximum(_rounded(batch.violation), 1e-9)) + missing.any(axis=1)
    scores = np.column_stack([violation, np.where(missing, 0, objectives)])
    return np.where(matters(batch.values)[:, None], scores, dropped(study))


def _objectives(study: Study, values: dict[str, Array]) -> Array:
    return _rounded(np.column_stack([values[name] for name in study.template.objectives]) * signs(study))


def _rounded(values: Array) -> Array:
    """To nine figures: the last bits of a sum differ with a batch's padding, and must not decide a tie."""
    scale = 10.0 ** (8 - np.floor(np.log10(np.clip(np.abs(values), 1e-3, 1e8))))
    rounded: Array = np.round(values * scale) / scale
    return rounded
