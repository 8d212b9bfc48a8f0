"""Why a design weighs what it does: each clause and bound is eased in turn, and the design sized and moved again."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.optimize.evaluate.batch import Batch, evaluate_batch
from hullopt.optimize.evaluate.design import Design, designs_of
from hullopt.optimize.evaluate.eased_books import ClauseKey, Easing, clause_key, needs_easing
from hullopt.optimize.explain.explanation import EASED_BY, BoundHold, ClauseHold, Explanation
from hullopt.optimize.explain.reopened_study import reopened
from hullopt.optimize.explain.sensitivity import sensitivities
from hullopt.optimize.search.bounds import beyond, on_bounds
from hullopt.optimize.search.neighbours import nearby
from hullopt.optimize.search.space import Space
from hullopt.optimize.study import Study

_MASS = "structure_mass"
_TRIALS = 40  # layouts tried for one clause
_SAME = 1e-9  # as a share: values closer than this differ only by rounding
_NOT_RULES = {("study", "fit", ""), ("study", "buoyancy", "")}


def explain(design: Design, study: Study | None = None) -> Explanation:
    """`study` gives the ranges of a design that was read from a file. Without it only scantlings can change."""
    study, genes = reopened(design, study)
    resized = Design(design.name, study, evaluate_batch(study, genes[None], thorough=True), 0)
    layouts = nearby(Space(study.variables), genes)
    lightest = _Rivals(resized, _mass(resized) if resized.compliant else np.inf).best(layouts)
    base = lightest or resized
    rivals = _Rivals(resized, _mass(base) if lightest or resized.compliant else -np.inf)
    return Explanation(
        design.name,
        design.compliant,
        _mass(design),
        _mass(base) if base.compliant else None,
        _changes(design, base) if base.compliant else [],
        sorted(_clauses(design, base, rivals, layouts), key=lambda hold: (-hold.frees, hold.margin or 0)),
        sorted(_bounds(base, rivals, layouts), key=lambda hold: -hold.frees),
        sensitivities(resized),
    )


def explain_genes(study: Study, genes: Array, name: str) -> Explanation:
    """For another process, since an evaluated design is too large to send."""
    return explain(designs_of(study, genes[None], [name])[0])


@dataclass(frozen=True)
class _Rivals:
    """Designs that weigh less than `mass`, and are no worse than `held` on the study's other objectives."""

    held: Design
    mass: float

    def among(self, values: dict[str, Array]) -> Flags:
        better = values[_MASS] < self.mass * (1 - _SAME)
        for name, sense in self.held.study.template.objectives.items():
            if name != _MASS:
                own = self.held.batch.values[name][self.held.row]
                better &= (values[name] - own) * (1 if sense == "min" else -1) <= _SAME * abs(own)
        return better

    def evaluate(self, genes: Array, easing: Easing | None = None) -> Batch:
        return evaluate_batch(self.held.study, genes, matters=self.among, easing=easing)

    def ranked(self, batch: Batch, rows: Flags | bool = True) -> Indices:
        found = np.flatnonzero(self.among(batch.values) & batch.compliant & rows)
        return found[np.argsort(batch.values[_MASS][found], kind="stable")]

    def lightest(self, batch: Batch, rows: Flags | bool = True) -> Design | None:
        return next((Design("", self.held.study, batch, int(row)) for row in self.ranked(batch, rows)), None)

    def best(self, genes: Array) -> Design | None:
        return self.lightest(self.evaluate(genes))


def _clauses(design: Design, base: Design, rivals: _Rivals, layouts: Array) -> Iterator[ClauseHold]:
    margins: dict[ClauseKey, float] = {}
    tight = defaultdict(list)
    for check in design.batch.checks:
        margin, key = float(np.broadcast_to(check.margin, len(design.batch.genes))[design.row]), clause_key(check)
        if np.isfinite(margin):
            margins[key] = min(margin, margins.get(key, np.inf))
            if margin < 0 or (margin < EASED_BY and check.governs and key not in _NOT_RULES):
                tight[key].append(check.item)
    lighter = _lighter_by_clause(rivals, layouts)
    for key in {**tight, **lighter}:
        found = lighter.get(key)
        items = list(dict.fromkeys(tight[key] if found is None else _relieved(found, key) or tight[key]))
        frees, changes = (0.0, []) if found is None else (_mass(base) - _mass(found), _changes(base, found))
        yield ClauseHold(key[0], key[1], items, margins.get(key), frees, changes)


def _lighter_by_clause(rivals: _Rivals, layouts: Array) -> dict[ClauseKey, Design]:
    """Easing every clause at once shows which layouts could gain, and from which clauses. Only those are tried."""
    loose = rivals.evaluate(layouts, lambda key: 0.0 if key in _NOT_RULES else EASED_BY)
    needs: dict[ClauseKey, Array] = defaultdict(lambda: np.zeros(len(layouts)))
    for check in loose.checks:
        if check.judged and clause_key(check) not in _NOT_RULES:
            needs[clause_key(check)] += needs_easing(check, EASED_BY)
    trials = min(_TRIALS, rivals.held.study.batch_size // 10 + 1)
    tried = {key: rivals.ranked(loose, need > 0)[:trials] for key, need in needs.items()}
    keys = [key for key, rows in tried.items() if len(rows)]
    if not keys:
        return {}
    rows = [np.append(0, tried[key]) for key in keys]
    case = np.repeat(np.arange(len(keys)), list(map(len, rows)))
    batch = rivals.evaluate(
        layouts[np.concatenate(rows)], lambda key: EASED_BY * (case == keys.index(key)) if key in keys else 0.0
    )
    return {key: found for index, key in enumerate(keys) if (found := rivals.lightest(batch, case == index))}


def _relieved(eased: Design, key: ClauseKey) -> list[str]:
    """The items that pass only because the clause is eased."""
    checks = (check for check in eased.batch.checks if check.judged and clause_key(check) == key)
    designs = len(eased.batch.genes)
    return [check.item for check in checks if np.broadcast_to(needs_easing(check, EASED_BY), designs)[eased.row]]


def _bounds(base: Design, rivals: _Rivals, layouts: Array) -> Iterator[BoundHold]:
    """Beyond a bound the design is tried as it is, whatever that does to other objectives, and beside it too."""
    study, genes = base.study, rivals.held.genes
    sides, space = on_bounds(study, genes, final_too=True), Space(study.variables)
    close = layouts[np.abs(space.layouts(layouts) - space.layouts(genes)).astype(bool).sum(axis=1) <= 1]
    moved = {}
    for column, variable in enumerate(study.variables):
        if side := sides.get(variable.name):
            gene = beyond(study, variable, side, EASED_BY)
            if gene is None:
                yield BoundHold(variable.name, side, variable.written(genes[column]), None, 0.0, [])
            else:
                moved[column] = close[close[:, column] == genes[column]]
                moved[column][:, column] = gene
    if not moved:
        return
    case = np.repeat(list(moved), list(map(len, moved.values())))
    plain = np.append(True, case[1:] != case[:-1])
    batch = evaluate_batch(study, np.vstack(list(moved.values())), matters=lambda values: plain | rivals.among(values))
    for column, row in zip(moved, np.flatnonzero(plain), strict=True):
        tried = [rivals.lightest(batch, case == column), Design("", study, batch, int(row))]
        found = min((each for each in tried if each and each.compliant), key=_mass, default=None)
        variable = study.variables[column]
        ends = (variable.written(gene) for gene in (genes[column], moved[column][0, column]))
        frees, changes = (0.0, []) if found is None else (max(rivals.mass - _mass(found), 0.0), _changes(base, found))
        yield BoundHold(variable.name, sides[variable.name], next(ends), next(ends), frees, changes)


def _mass(design: Design) -> float:
    return float(design.batch.values[_MASS][design.row])


def _changes(before: Design, after: Design) -> list[str]:
    was, now = _described(before), _described(after)
    return [f"{name} {was[name]} → {text}" for name, text in now.items() if was.get(name, text) != text]


def _described(design: Design) -> dict[str, str]:
    study, values, row = design.study, design.batch.values, design.row
    names = [*(variable.name for variable in study.variables if variable.numeric), *study.template.objectives]
    figures = {name: f"{values[name][row]:.5g}" for name in names if name != _MASS}
    return figures | {part.name: part.size.label(row) for part in design.batch.craft.structure if part.present[row]}
