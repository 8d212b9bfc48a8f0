import itertools

import numpy as np
import pytest

from hullopt.gen.base.errors import InputError
from hullopt.optimize.evaluate.design import designs_of
from hullopt.optimize.search import exhaustive, search
from hullopt.optimize.search.scores import score
from hullopt.optimize.search.screening import Bar, can_screen, first_look
from hullopt.optimize.search.space import Space
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.book import PrsHouseboat
from hullopt.study import load_study
from support.designs import STUDIES, design, evaluated
from support.searches import QUICK, SMALL_GRID, houseboat, outcome

EXHAUSTIVE = {"search": {"method": "exhaustive"}}


def points(designs):
    return {(round(each.metrics["structure_mass"], 3), round(each.metrics["floor_area"], 3)) for each in designs}


def true_front(study):
    genes = np.array(list(itertools.product(*(range(variable.size) for variable in study.variables))), float)
    found = points(each for each in designs_of(study, genes, [""] * len(genes)) if each.compliant)
    return {p for p in found if not any(q != p and q[0] <= p[0] and q[1] >= p[1] for q in found)}


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(exhaustive, "TASK", 100)


def test_exhaustive_gives_the_true_front(small_batches):
    study, steps = houseboat(SMALL_GRID, EXHAUSTIVE), []
    result = search(study, progress=lambda done, expected, stage: steps.append((done, expected)))
    assert points(result.front) == true_front(study)
    assert (result.evaluations, result.stopped) == (486, "every layout tried")
    assert steps == [(done, 486) for done in (0, 100, 200, 300, 400, 486)]
    assert result.picks["least structure_mass"] is result.front[0]
    assert result.picks["greatest floor_area"].metrics["floor_area"] == pytest.approx((14 - 3.5) * (5 - 0.8))


def test_sparing_slow_checks_lets_no_failing_design_onto_the_front(small_batches, monkeypatch):
    def slow(book, craft, wanted):
        about = {"rulebook": "prs-houseboat", "clause": "0", "item": "slow"}
        yield Check(**about, sense="at least", required=1.0, actual=craft.hull.depth, where=wanted)

    monkeypatch.setattr(PrsHouseboat, "costly_checks", slow)
    study = houseboat(SMALL_GRID, EXHAUSTIVE)
    front = search(study).front
    assert {each.searched["hull.depth"] for each in front} == {1.1}
    assert points(front) == true_front(study)


def test_the_default_search_finds_the_lightest_on_half_the_evaluations():
    single = {"objectives": {"structure_mass": "min"}}
    found = search(houseboat(SMALL_GRID, single, {"search": {"population": 10, "evaluations": 240}}))
    assert list(found.picks) == ["least structure_mass"]
    assert points(found.front) == {min(true_front(houseboat(SMALL_GRID)))}


def test_a_seed_repeats_and_joined_seeds_report_what_each_found_alone():
    alone = [search(houseboat(QUICK, {"search.seed": seed})) for seed in (4, 4, 5)]
    assert outcome(alone[0]) == outcome(alone[1]) != outcome(alone[2])
    joined = search(houseboat(QUICK, {"search.seed": 4, "search.seeds": 2}))
    assert [run.seed for run in joined.seeds] == [4, 5]
    assert joined.evaluations == 1200
    for run, own in zip(joined.seeds, alone[1:], strict=True):
        assert run.best["structure_mass"] == pytest.approx(own.front[0].metrics["structure_mass"])
        assert run.best["floor_area"] == pytest.approx(own.front[-1].metrics["floor_area"])
        assert 0.5 < run.hypervolume_share < 1
    assert points(joined.front) <= points(alone[0].front + alone[2].front)


def test_continuous_values_three_objectives_and_a_short_front():
    changes = {"hull.length": {"min": 10, "max": 15}, "objectives.gm": "max", "search.front_size": 5}
    front = search(houseboat(QUICK, changes)).front
    assert len(front) == 5
    for found in front:
        again = evaluated(found.written())
        assert again.compliant
        assert again.metrics["structure_mass"] == pytest.approx(found.metrics["structure_mass"])


def test_a_study_with_nothing_to_search_gives_its_one_design():
    fixed = design("houseboat").searched
    result = search(houseboat(fixed))
    assert (len(result.front), result.evaluations) == (1, 1)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "37,064,250 layouts.*hull.length"),
        ({**SMALL_GRID, "search.evaluations": 485}, "486 layouts"),
        ({**SMALL_GRID, "hull.length": {"min": 10, "max": 15}}, "hull.length.*step"),
    ],
)
def test_exhaustive_refuses_at_once(changes, words, tmp_path):
    with pytest.raises(InputError, match=words):
        search(houseboat(EXHAUSTIVE, changes), state_dir=tmp_path)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("craft", ["pontoon", "banca"])
def test_screening_drops_just_the_layouts_that_a_full_evaluation_shows_to_lose(craft):
    study = load_study(STUDIES / f"{craft}.yaml")
    space = Space(study.variables)
    layouts = space.random(40, np.random.default_rng(0)) * space.ordered
    full = score(study, layouts)
    rival = np.array([np.quantile(full[:, 1], 0.5), full[:, 2].min()]) - 0.01
    loses = (full[:, 1:] >= rival).all(axis=1)
    screened = score(study, layouts, Bar.of([rival[None]], [np.zeros(40, bool)]))
    assert can_screen(study)
    assert 0 < loses.sum() < 40
    assert np.array_equal(np.isinf(screened[:, 0]), loses)
    assert screened[~loses] == pytest.approx(full[~loses])
    assert (first_look(study, space.genes(layouts))["structure_mass"] <= full[:, 1] * (1 + 1e-8)).all()
