"""NSGA-II from pymoo's operators. They are called on whole arrays: its objects, one a design, would cost
as much as the designs themselves."""

import numpy as np
from pymoo.operators.crossover.sbx import cross_sbx
from pymoo.operators.mutation.pm import mut_pm
from pymoo.operators.survival.rank_and_crowding.metrics import calc_crowding_distance
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

from hullopt.gen.base.arrays import Array
from hullopt.optimize.search.scores import Scored
from hullopt.optimize.search.space import Space

_CROSSOVER_INDEX = 5.0
_MUTATION_INDEX = 5.0
_NEIGHBOURLY = 0.7  # share of matings that are with a neighbour
_NEIGHBOURHOOD = 0.1  # of the population, as a standard deviation


def ranked(scored: Scored, size: int) -> Scored:
    """The `size` fittest, best first: by violation, then front by front, and within a front the least crowded."""
    rank, room = np.zeros((2, len(scored)))
    compliant = np.flatnonzero(scored.violation == 0)
    objectives = scored.objectives[compliant]
    if objectives.shape[1] == 1:
        rank[compliant] = objectives[:, 0]
    elif len(compliant):
        rank[compliant] = np.inf
        for number, front in enumerate(NonDominatedSorting().do(objectives, n_stop_if_ranked=size)):
            front = np.sort(front)
            rank[compliant[front]], room[compliant[front]] = number, calc_crowding_distance(objectives[front])
    return scored[np.lexsort((-room, rank, scored.violation))[:size]]


def offspring(space: Space, parents: Scored, count: int, rng: np.random.Generator) -> Array:
    """`parents` are ranked. Most mate with a neighbour along the front, whose layout suits a craft of their size."""
    pairs = (count + 1) // 2
    first, second = rng.integers(len(parents), size=(2, 2, pairs)).min(axis=0)  # binary tournaments
    order = np.argsort(parents.objectives[:, -1], kind="stable")
    beside = np.argsort(order)[first] + np.round(rng.normal(0, _NEIGHBOURHOOD * len(parents), pairs)).astype(int)
    second = np.where(rng.random(pairs) < _NEIGHBOURLY, order[np.clip(beside, 0, len(order) - 1)], second)

    low, high, each = np.full(len(space.sizes), -0.5), space.sizes - 0.5, np.ones((pairs, 1))
    mates = parents.layouts[np.stack([first, second])]
    crossed = cross_sbx(mates, low, high, _CROSSOVER_INDEX * each, 0.7 * each, 0.7 * each, random_state=rng)
    crossed = crossed.reshape(2 * pairs, -1)
    # Mutation starts anywhere within a step, or a value with few steps would hardly ever move.
    spread = np.clip(np.round(crossed) + rng.uniform(-0.5, 0.5, crossed.shape), low, high)
    rates = np.full(len(crossed), 1 / len(space.sizes))
    return space.clipped(mut_pm(spread, low, high, _MUTATION_INDEX + 0 * rates, rates, False, random_state=rng))
