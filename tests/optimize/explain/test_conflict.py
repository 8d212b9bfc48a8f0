"""Why nothing complies."""

import numpy as np

from hullopt.optimize.explain.conflict import find_conflict
from hullopt.optimize.search import search
from hullopt.optimize.search.bounds import on_bounds
from hullopt.study import load_study
from support.designs import design, written
from support.searches import SMALL_GRID, houseboat

LAYOUT = design("houseboat").searched


def test_a_limit_out_of_reach_names_the_range_to_widen():
    result = search(houseboat(SMALL_GRID, {"limits.floor_area": {"min": 48}}))
    conflict = find_conflict(result.nearest)
    assert (result.front, result.picks, result.nearest.compliant) == ([], {}, False)
    assert conflict.clauses == ["study limits floor_area"]
    assert conflict.cured
    assert set(conflict.widen.items()) <= {("hull.length", "max"), ("hull.breadth", "max")}
    wider = {name: SMALL_GRID[name] | {conflict.widen[name]: value} for name, value in conflict.reach.items()}
    assert search(houseboat(SMALL_GRID, {"limits.floor_area": {"min": 48}}, wider)).front


def test_two_limits_that_can_each_be_met_are_named_together():
    limits = {"limits.floor_area": {"min": 40}, "limits.structure_mass": {"max": 4000}}
    conflict = find_conflict(search(houseboat(SMALL_GRID, limits)).nearest)
    assert sorted(conflict.clauses) == ["study limits floor_area", "study limits structure_mass"]
    assert not conflict.cured
    assert "together" in str(conflict)


def test_a_fixed_value_that_stands_in_the_way_is_named():
    hull = {"form": "chine", "deck": "open", "length": 6, "breadth": 2.3, "depth": [0.8, 0.9]}
    launch = {"hull": hull, "structure": {"material": "wood"}}

    def searched(persons):
        return search(load_study(written("wooden-launch", launch | {"load": {"persons": persons}})))

    conflict = find_conflict(searched(5).nearest)
    persons = conflict.concede["load.persons"]
    assert f"a design complies with load.persons {persons}" in str(conflict)
    assert searched(persons).front
    assert not searched(persons + 1).front


def test_a_house_that_never_fits_is_not_blamed_on_a_range():
    result = search(houseboat(SMALL_GRID, {"deckhouse.breadth": "100%", "limits.floor_area": {"min": 200}}))
    assert "leave out its breadth" in next(row.working for row in result.nearest.failures if row.clause == "fit")
    assert "change the key that the check names" in str(find_conflict(result.nearest))


def test_an_end_that_cannot_be_passed_is_not_one_to_widen():
    ranges = {"structure.girders": {"min": 0, "max": 2}, "hull.length": {"min": 10, "max": 12, "step": 1}}
    study = load_study(written("houseboat", LAYOUT | ranges))
    assert on_bounds(study, np.zeros(2)) == {"hull.length": "min"}
