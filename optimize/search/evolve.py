"""One seed of the default search: NSGA-II, with the best designs polished in every generation."""

from collections.abc import Generator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.optimize.search.breed import offspring, ranked
from hullopt.optimize.search.fronts import hypervolume_share, thinned
from hullopt.optimize.search.neighbours import around, in_numbers, single_steps, wide_steps
from hullopt.optimize.search.scores import Scored
from hullopt.optimize.search.space import Space
from hullopt.optimize.settings import BROOD

_POLISH = 0.5  # the greatest share of a generation that goes to polishing
_ENDS = 3
_CONTEND = 0.25  # and the greatest that goes to choices that are not winning
_REACH = 0.5  # as a share of the first objective: how far behind such a choice may be
_MEND = 0.5  # of the rest of a generation: the greatest share that goes to near misses
_STRETCHES = 20  # of the front, which take turns at that
_SAFE = 0.5  # of the population; a layout that loses to one of the rest is dropped unchecked
_SPARE = 6  # offspring bred for each one wanted, since most were tried before
_LEAST_BATCH = 0.08  # of a generation
_PATIENCE = 5  # generations without gain that count as convergence
_GAIN = 2e-4  # of the hypervolume, or of the best value of any objective


class Ask(NamedTuple):
    layouts: Array
    rivals: Array  # objectives: a layout that loses to any of these is of no use,
    exempt: Flags  # unless it is one of these


@dataclass(frozen=True)
class Evolved:
    best: Scored
    evaluations: int
    converged: bool


class _Seen:
    def __init__(self) -> None:
        self._keys: set[bytes] = set()

    def __len__(self) -> int:
        return len(self._keys)

    def take(self, layouts: Array, most: int) -> Array:
        """The first `most` that were not taken before."""
        rows: list[int] = []
        for row, key in enumerate(map(np.ndarray.tobytes, layouts)):
            if len(rows) >= most:
                break
            if key not in self._keys:
                self._keys.add(key)
                rows.append(row)
        return layouts[rows]


def evolve(space: Space, size: int, most: int, seed: int, objectives: int) -> Generator[Ask, Array, Evolved]:
    """Yields layouts, never the same one twice, and is sent their scores. Nothing else bears on its course."""
    rng, seen, brood = np.random.default_rng(seed), _Seen(), BROOD * size
    single, wide, most = single_steps(space), wide_steps(space), min(most, space.count)
    numeric = in_numbers(space, wide)
    layouts = seen.take(space.random(2 * brood, rng), most)
    first = Scored(layouts, (yield Ask(layouts, np.empty((0, objectives)), np.ones(len(layouts), bool))))
    population, best, waiting = ranked(first, size), first.best(), layouts[:0]
    champions, exempt, mark, idle = _champions(space, first), np.empty(0, bool), best, 0
    misses = _near_misses(first, best, size)
    while len(seen) < most or len(waiting):
        room = min(brood, most - len(seen))
        beside = [around(space, _ends(population), wide), around(space, rng.permutation(best.layouts)[:room], single)]
        polish = seen.take(np.vstack(beside), int(_POLISH * room))
        contenders = champions[champions.objectives[:, 0] <= _within_reach(best)]
        trials = seen.take(around(space, contenders.layouts, numeric), int(_CONTEND * room))
        settled = idle >= _PATIENCE and not len(polish) and not len(trials)
        if not settled:
            bred = np.vstack([offspring(space, population, _SPARE * brood, rng), space.random(room, rng)])
            room -= len(polish) + len(trials)
            mends = seen.take(around(space, misses.layouts, single), int(_MEND * room))
            rest = np.vstack([polish, mends, seen.take(bred, room - len(mends))])
            waiting = np.vstack([waiting, trials, rest])
            exempt = np.concatenate([exempt, np.ones(len(trials), bool), np.zeros(len(rest), bool)])
        if not len(waiting):
            return Evolved(best, len(seen), True)
        ready = _worth_a_batch(space, waiting, 0 if settled or len(seen) == most else _LEAST_BATCH * brood)
        ask = Ask(waiting[ready], population[int(_SAFE * size) :].rivals, exempt[ready])
        new, waiting, exempt = Scored(ask.layouts, (yield ask)), waiting[~ready], exempt[~ready]
        champions = _champions(space, champions + new)
        population, best = ranked(population + new, size), (best + new).best()
        misses = _near_misses(misses + new, best, size)
        mark, idle = (best, 0) if _gained(mark, best) else (mark, idle + 1)
    return Evolved(best, len(seen), len(seen) == space.count)


def _ends(population: Scored) -> Array:
    """The layouts of the best few on each objective."""
    objectives = population.objectives.T
    rows = [np.lexsort((*objectives, column, population.violation))[:_ENDS] for column in objectives]
    return population.layouts[np.concatenate(rows)]


def _near_misses(scored: Scored, best: Scored, most: int) -> Scored:
    """Layouts that fail but would better the front: from all along it, those nearest to passing.

    A lighter design often lies in a pocket among failing layouts, of which the population soon holds none.
    """
    if not best.complies:
        return scored[:0]
    failing = scored[(scored.violation > 0) & np.isfinite(scored.violation)]
    failing = failing[~np.any(np.all(failing.objectives[:, None] >= best.rivals, axis=2), axis=1)]
    edges = np.sort(best.objectives[thinned(best.objectives, _STRETCHES), -1])
    stretch = np.searchsorted(edges, failing.objectives[:, -1])
    order = np.lexsort((failing.violation, stretch))
    turn = np.arange(len(order)) - np.searchsorted(stretch[order], stretch[order])
    return failing[order[np.lexsort((failing.violation[order], turn))[:most]]]


def _champions(space: Space, scored: Scored) -> Scored:
    """The best layout on the first objective for each word, such as each material.

    Breeding soon loses a choice that wins only in a corner of the grid, so each is also polished by itself.
    """
    order = np.lexsort(scored.scores.T[::-1])
    firsts = [np.unique(words, return_index=True)[1] for words in scored.layouts[order].T[~space.ordered]]
    champions = scored[order[np.unique(np.concatenate([[0], *firsts]))]]
    return champions[np.isfinite(champions.violation)]


def _within_reach(best: Scored) -> float:
    least = float(best.objectives[0, 0])
    return least + _REACH * abs(least) if best.complies else np.inf


def _worth_a_batch(space: Space, layouts: Array, least: float) -> Flags:
    """Each set of words is a batch, with a fixed cost of about a hundred designs, so rare ones wait for company."""
    _, kind, counts = np.unique(layouts[:, ~space.ordered], axis=0, return_inverse=True, return_counts=True)
    ready: Flags = counts[kind.ravel()] >= min(least, counts.max())
    return ready


def _gained(before: Scored, now: Scored) -> bool:
    if not before.complies:
        return bool(now.violation[0] < (1 - _GAIN) * before.violation[0])
    was, least = before.objectives.min(axis=0), now.objectives.min(axis=0)
    return (
        bool((was - least > _GAIN * np.abs(was)).any())
        or hypervolume_share(before.objectives, now.objectives) < 1 - _GAIN
    )
