"""Why nothing complies: the clauses and limits in conflict, and the ranges to widen."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.values import Range
from hullopt.optimize.evaluate.batch import evaluate, evaluate_batch
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.explain.fixed_values import curing_values
from hullopt.optimize.search.bounds import SIDES, beyond
from hullopt.optimize.search.neighbours import around, nearby, wide_steps
from hullopt.optimize.search.space import Space
from hullopt.optimize.study import Study

_SAMPLE = 400  # random layouts
_CLIMBS = 8
_WIDER = (0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0)  # shares of a bound's value
_MOST_WIDENED = 3
_WORTH = 0.9  # a wider range is named only if it leaves at most this share of the shortfall
_MOST_NAMED = 6


@dataclass(frozen=True)
class Conflict:
    clauses: list[str]  # "rulebook clause item": no layout tried meets them all, but some meets any fewer
    widen: dict[str, str]  # searched value: the end to move, "min" or "max"
    reach: dict[str, float | str]  # and how far
    cured: bool  # whether a design out there was found to comply
    concede: dict[str, float | str]  # fixed values, any one of which lets a design comply inside the ranges

    def lines(self) -> list[str]:
        if not self.clauses:
            return ["The nearest design meets every check, but has no figure for one of the objectives."]
        together = " together" if len(self.clauses) > 1 else ""
        lines = [f"No layout tried meets{together}: {'; '.join(self.clauses)}."]
        moves = " and ".join(f"the {side} of {name} to {self.reach[name]}" for name, side in self.widen.items())
        values = " or ".join(f"{name} {value}" for name, value in self.concede.items())
        conceded = [f"Within the ranges as they are, a design complies with {values}."] if values else []
        if self.cured:
            return [*lines, f"Move {moves}: a design there complies.", *conceded]
        if conceded:
            return [*lines, *conceded]
        if any(clause.startswith("study fit ") for clause in self.clauses):
            return [*lines, "No wider range was found to make it fit: change the key that the check names."]
        if moves:
            return [*lines, f"Moving {moves} comes nearer, but is not enough by itself."]
        return [*lines, "No wider range was found to help: ease a limit, or change a value that the study fixes."]

    def __str__(self) -> str:
        return "\n".join(self.lines())


def find_conflict(nearest: Design) -> Conflict:
    study, (genes, cured) = nearest.study, _widened(nearest)
    outside = [
        (variable, gene, SIDES[int(gene > variable.bounds[1])])
        for variable, gene in zip(study.variables, genes, strict=True)
        if not variable.bounds[0] <= gene <= variable.bounds[1]
    ]
    widen = {variable.name: side for variable, _, side in outside}
    reach = {variable.name: variable.written(gene) for variable, gene, _ in outside}
    return Conflict(_irreconcilable(nearest), widen, reach, cured and bool(outside), curing_values(nearest))


class _Tried:
    """Layouts, and how far each falls short of every requirement that any of them fails."""

    def __init__(self, study: Study) -> None:
        self.study, self.space = study, Space(study.variables)
        self.layouts = np.empty((0, len(study.variables)))
        self.short: dict[str, Array] = {}

    def add(self, layouts: Array) -> None:
        start, self.layouts = len(self.layouts), np.vstack([self.layouts, layouts])
        self.short = {name: np.append(short, np.zeros(len(layouts))) for name, short in self.short.items()}
        for rows, batch in evaluate(self.study, self.space.genes(layouts), thorough=True):
            for check in batch.checks:
                if check.judged and check.shortfall.any():
                    name = f"{check.rulebook} {check.clause} {check.item}"
                    self.short.setdefault(name, np.zeros(len(self.layouts)))[start + rows] += check.shortfall

    def shortfall(self, names: Iterable[str]) -> Array:
        return sum((self.short[name] for name in names), np.zeros(len(self.layouts)))

    def fewest(self, last: list[str]) -> list[str]:
        """Drops requirements one by one for as long as no layout meets the rest, those in `last` last."""
        kept = sorted(self.short, key=lambda name: (name in last, name.startswith("study"), self.short[name].mean()))
        for name in list(kept):
            if self.shortfall(other for other in kept if other != name).all():
                kept.remove(name)
        return kept


def _irreconcilable(nearest: Design) -> list[str]:
    """A sample can miss the layout that meets a set, so each set is put to the test by climbing towards one."""
    failed = list(dict.fromkeys(f"{row.rulebook} {row.clause} {row.item}" for row in nearest.failures))
    tried = _Tried(nearest.study)
    space, own = tried.space, tried.space.layouts(nearest.genes)[None]
    if not failed or not len(space.sizes):
        return failed[:1]
    tried.add(np.unique(np.vstack([own, space.random(_SAMPLE, np.random.default_rng(0))]), axis=0))
    start, left = own, set()
    for _ in range(_CLIMBS):
        left.add(start.tobytes())
        tried.add(np.unique(around(space, start, wide_steps(space)), axis=0))
        clauses = tried.fewest(failed)
        start = tried.layouts[[tried.shortfall(clauses).argmin()]]
        if start.tobytes() in left:
            break
    return clauses if len(clauses) <= _MOST_NAMED else failed


def _widened(nearest: Design) -> tuple[Array, bool]:
    """The nearest design carried past the ends of its ranges, one at a time, and whether it then complies."""
    study, genes, space = nearest.study, nearest.genes, Space(nearest.study.variables)
    moves = [
        (column, gene)
        for share in _WIDER
        for column, variable in enumerate(study.variables)
        for side in SIDES
        if isinstance(variable.domain, Range)
        and (gene := beyond(study, variable, side, share, on_step=True)) is not None
    ]
    violation = nearest.batch.violation[nearest.row]
    for _ in range(_MOST_WIDENED if moves else 0):
        trials = np.tile(genes, (len(moves), 1))
        for trial, (column, gene) in zip(trials, moves, strict=True):
            trial[column] = gene
        found, least = _least_violating(study, trials)
        if least > 0:  # the other values may have to follow
            inside = (space.low <= found) & (found <= space.high)
            found, least = _least_violating(study, np.where(inside, nearby(space, found), found))
        if least > _WORTH * violation:
            break
        genes, violation = found, least
        if violation == 0:
            break
    return genes, bool(violation == 0)


def _least_violating(study: Study, genes: Array) -> tuple[Array, float]:
    """The first of equals."""
    violation = evaluate_batch(study, genes, thorough=True).violation
    return genes[violation.argmin()], float(violation.min())
