import numpy as np
import pytest

from hullopt.gen.keys.values import Options, Range
from hullopt.optimize.search.evolve import evolve
from hullopt.optimize.search.fronts import hypervolume_share, knee, thinned
from hullopt.optimize.search.scores import Scored
from hullopt.optimize.search.space import Space
from hullopt.optimize.variables import Variable


def grid(*sizes):
    return Space([Variable((f"x{index}",), Range(0, size - 1, 1)) for index, size in enumerate(sizes)])


def drive(space, scores_of, seed, most=10_000):
    run, tried = evolve(space, 50, most, seed, scores_of(space.numbered(0, 1)).shape[1] - 1), []
    try:
        tried.append(next(run).layouts)
        while True:
            tried.append(run.send(scores_of(tried[-1])).layouts)
    except StopIteration as end:
        return end.value, np.vstack(tried)


@pytest.mark.parametrize("objectives", [1, 2, 3, 4])
def test_the_best_are_those_that_no_compliant_layout_beats(objectives):
    rng = np.random.default_rng(objectives)
    scores = np.column_stack([rng.integers(2, size=200), rng.integers(8, size=(200, objectives))]).astype(float)
    scored = Scored(np.arange(200.0)[:, None], scores)
    points = {tuple(row[1:]) for row in scores if row[0] == 0}
    unbeaten = {p for p in points if not any(q != p and all(np.less_equal(q, p)) for q in points)}
    assert list(map(tuple, scored.best().objectives)) == sorted(unbeaten)
    assert np.array_equal(scored[rng.permutation(200)].best().layouts, scored.best().layouts)


def test_hypervolume_is_the_share_of_the_area_dominated():
    front = np.array([[0, 1], [0.5, 0.5], [1, 0]])
    ends = 2 * 1.1 * 0.1 - 0.1**2
    assert hypervolume_share(front[[0, 2]], front) == pytest.approx(ends / (ends + 0.25))
    assert hypervolume_share(front[:0], front) == 0


def test_thinning_keeps_the_ends_and_the_knee_is_the_corner():
    x = np.linspace(0, 1, 101)
    assert list(thinned(np.column_stack([x, 1 - x]), 3)) == [0, 50, 100]
    assert knee(np.array([[0, 100], [1, 10], [5, 8], [10, 0]])) == 1


def test_numbering_visits_every_layout_once_with_words_changing_slowest():
    space = Space([Variable(("a",), Range(0, 2, 1)), Variable(("b",), Options(("x", "y")), ("x", "y"))])
    assert space.numbered(0, 100).tolist() == [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1]]


@pytest.mark.parametrize("seed", range(3))
def test_finds_the_known_least_on_a_constraint_and_never_repeats_a_layout(seed):
    def scores(x):  # the least of Σx² with Σx ≥ 60 lies at x = 10
        return np.column_stack([np.maximum(60 - x.sum(axis=1), 0), (x**2).sum(axis=1)])

    run, tried = drive(grid(*[40] * 6), scores, seed)
    assert run.best.layouts.tolist() == [[10] * 6]
    assert run.converged
    assert len(np.unique(tried, axis=0)) == len(tried) == run.evaluations < 10_000


def test_finds_a_known_front():
    def scores(x):  # the front is every value of the first, with the others at 7
        waste = np.abs(x[:, 1:] - 7).sum(axis=1)
        return np.column_stack([0 * waste, x[:, 0] + waste, (29 - x[:, 0]) ** 2 + waste])

    run, _ = drive(grid(30, 20, 20, 20), scores, 1)
    assert run.best.layouts.tolist() == [[first, 7, 7, 7] for first in range(30)]


@pytest.mark.parametrize(("sizes", "most", "spent"), [((40, 40, 40), 1, 1), ((40, 40, 40), 333, 333), ((3, 3), 99, 9)])
def test_keeps_within_the_limit_and_the_grid(sizes, most, spent):
    run, tried = drive(grid(*sizes), lambda x: np.column_stack([0 * x[:, 0], x.sum(axis=1)]), 1, most)
    assert len(tried) == run.evaluations == spent


@pytest.mark.parametrize("seed", range(3))
def test_a_choice_that_wins_only_in_a_corner_is_not_bred_out(seed):
    words = Variable(("material",), Options(tuple("abc")), tuple("abc"))
    space = Space([words, *(Variable((name,), Range(0, 19, 1)) for name in "uvwxy")])

    def scores(x):  # the first two are at best 100; the third is worse wherever it is 3 steps or more from its 98
        common, rare = 100 + np.abs(x[:, 1:] - 15).sum(axis=1) / 10, 98 + np.abs(x[:, 1:] - 2).sum(axis=1)
        return np.column_stack([0 * rare, np.where(x[:, 0] == 2, rare, common)])

    assert drive(space, scores, seed)[0].best.layouts.tolist() == [[2, 2, 2, 2, 2, 2]]


@pytest.mark.parametrize("seed", range(3))
def test_a_pocket_among_failing_layouts_is_found(seed):
    def scores(x):  # everything from 15 up passes; so does one light layout, which those around it come nearer to
        away = np.abs(x - [3, 12, 7, 16, 5]).sum(axis=1)
        return np.column_stack([np.where(x[:, 0] >= 15, 0, away), x[:, 0]])

    assert drive(grid(*[20] * 5), scores, seed)[0].best.layouts.tolist() == [[3, 12, 7, 16, 5]]
