"""8 and 9: the engine against the speed, and the loads at a berth."""

import numpy as np
import pytest

from hullopt import InputError, power_hull
from hullopt.gen.analysis.resistance import wet_body
from hullopt.optimize.evaluate.batch import evaluate_batch
from hullopt.optimize.search import search
from hullopt.rules.good_practice import mooring, power
from hullopt.study import load_study
from support.boxes import HOUSE, box, failed
from support.designs import design, rows, written
from support.values import value, value_test

test_values = value_test(
    value(power.least_power, 4.2, low=4.2),
    value(power.expected_speed, 11.0, likely=11.0),
    value(power.fuel, 0.7042, power=24, speed=10, fuel_rate=250),
    value(power.energy, 3.0, power=24, speed=10, motor_efficiency=0.8),
    value(mooring.wind_load, 7.332, v=20, A=30),
    value(mooring.current_abeam, [5.11, 7.75, 16], v=1, density=1000, L=10, T=1, h=[10, 2, 0.5]),
    value(mooring.current_ahead, 4.5, v=1.5, density=1000, B=8, T=0.5),
    value(mooring.load_on_lines, 12, wind=7, current=5),
)

ENGINE = ("8.1", "installed power")
# The box of 10 × 4 m draws 0.4 m. At 2.5 m/s: friction, a tenth of q on its front, and half the air drag.
LOW = (420.5 + 500 + 6.1) * 2.5 / (0.66 * 0.98 * 0.96) / 1000


def test_an_engine_below_the_low_estimate_fails():
    weak, enough = (box(propulsion={"power": share * LOW, "speed": 9}) for share in (0.99, 1.01))
    assert rows(weak, *ENGINE)[0].required == pytest.approx(LOW, rel=1e-3)
    assert (ENGINE in failed(weak), ENGINE in failed(enough)) == (True, False)


@pytest.mark.parametrize("case", ["banca", "wooden-launch", "lightest-houseboat"])
def test_the_speed_to_expect_is_that_which_needs_the_installed_power(case):
    made = design(case, {"propulsion": {"power": 15, "speed": 8}})
    speed = rows(made, "8.2", "speed to expect")[0].actual
    assert power_hull(made.written(), speed=speed)["power"] == pytest.approx([15], rel=0.01)
    assert f"speed to expect, km/h = {speed:.5g}" in rows(made, *ENGINE)[0].working


@pytest.mark.parametrize("case", ["banca", "wooden-launch"])
@pytest.mark.parametrize("water", [{}, {"water_depth": 2}])
def test_a_small_engine_fails_at_a_speed_that_has_no_figure(case, water):
    made = design(case, {"hull.length": 10, "propulsion": {"power": 12, "speed": "20 kn"} | water})
    assert (made.metrics["resistance"], made.metrics["power"]) == (None, None)
    assert ENGINE in failed(made)


def test_a_big_engine_at_such_a_speed_is_left_to_a_surveyor():
    made = design("wooden-launch", {"propulsion": {"power": 400, "speed": "20 kn"}})
    assert [(row.item, row.status) for row in rows(made, "8.1")] == [("power at this speed", "manual")]
    assert [row.item for row in rows(made, "8.2")] == ["speed to expect, at least"]


@pytest.mark.parametrize(
    ("speed", "left_open"),
    [
        (5, {"speed likely to be exceeded"}),
        (7, set()),
        (8, {"estimate outside its range"}),
        (12, {"estimate outside its range", "speed unlikely to be reached"}),
    ],
)
def test_doubts_about_the_speed_go_to_a_surveyor(speed, left_open):
    made = box(propulsion={"power": 15, "speed": speed})
    assert {row.item for row in made.checks if row.clause in ("8.1", "8.2") and row.status == "manual"} == left_open


def test_with_good_practice_off_the_verdict_says_that_the_engine_is_not_checked():
    made = box(propulsion={"power": 1, "speed": 9}, **{"rules__good-practice": False})
    assert (rows(made, "power")[0].status, made.metrics["power"] > 15) == ("manual", True)


def test_a_load_past_a_line_s_strength_is_pointed_out():
    gale = {"rules__good-practice": {"assume": {"berth_wind": 250}}}
    made = box(deckhouse=HOUSE, **gale)
    assert [row.condition for row in rows(made, "9.3", "load past one line's strength")] == ["abeam"]


def test_the_engine_must_also_serve_after_growth():
    made = box(propulsion={"power": 1.01 * LOW, "speed": 9}, growth={"mass": "20%"})
    assert [(row.condition, row.status) for row in rows(made, *ENGINE)] == [("", "pass"), ("after growth", "fail")]


@pytest.mark.parametrize(("key", "wrong"), [("propeller", 1.3), ("water_depth", 0.39)])
def test_what_cannot_be_fails_under_its_key(key, wrong):
    assert ("fit", f"propulsion.{key}") in failed(box(propulsion={"power": 20, "speed": 5, key: wrong}))


def test_a_craft_with_no_engine_has_no_such_rows_and_cannot_seek_power():
    made = box()
    assert (made.metrics["resistance"], made.metrics["power"]) == (0, 0)
    assert not [row for row in made.checks if row.clause in ("8.1", "8.2", "8.3")]
    for goal in ({"objectives": {"power": "min"}}, {"limits": {"resistance": {"max": "2 kN"}}}):
        with pytest.raises(InputError, match="needs propulsion"):
            load_study(written("pontoon", goal))


def test_a_limit_on_resistance_takes_units_and_a_speed_with_a_figure():
    made = box(propulsion={"power": 20, "speed": 9}, limits={"resistance": {"max": "2.9 kN"}})
    row = rows(made, "limits", "resistance")[0]
    assert (row.required, row.actual, row.status) == (2900, pytest.approx(420.5 + 2500 + 12.2, rel=1e-3), "fail")
    planing = design("wooden-launch", {"propulsion": {"power": 400, "speed": 35}, "objectives": {"power": "min"}})
    assert ("limits", "speed that has a figure") in failed(planing)


def test_a_search_that_does_not_use_power_works_it_out_only_for_layouts_that_matter(monkeypatch):
    sliced, run = [], wet_body.run
    monkeypatch.setattr(wet_body, "run", lambda *given: (sliced.append(np.isfinite(given[3][:, 3])), run(*given)))
    study = load_study(written("lightest-houseboat", {"hull.depth": [0.3, 1.2, 1.3], "structure.plating": None}))
    batch = evaluate_batch(study, np.array([[0.0], [1.0], [2.0]]), matters=lambda values: values["hull.depth"] < 1)
    assert (sliced, "power" in batch.values) == ([], False)


def test_the_banca_that_needs_least_power_is_slender():
    coarse = {"hull.length": [9, 12, 15], "hull.breadth": [1.2, 1.5, 2.0], "hull.depth": [1.25, 1.4]}
    rig = {"outriggers.reach": 3, "outriggers.arms": 3, "outriggers.culms": [4, 6], "structure.planking": "plywood"}
    front = search(load_study(written("banca-power", coarse | rig)), jobs=1).front
    lightest, thriftiest = front[0], front[-1]
    assert thriftiest.searched["hull.length"] / thriftiest.searched["hull.breadth"] > 8
    assert thriftiest.metrics["power"] < 0.7 * lightest.metrics["power"]


def test_the_loads_at_a_berth_stand_beside_the_strength_of_a_line():
    made = box(deckhouse=HOUSE | {"height": 2.5})
    found = {row.item: row.actual for clause in ("9.1", "9.2") for row in rows(made, clause)}
    wind = 0.611 * 25**2 / 1000
    expected = {"wind abeam": wind * (8 + 15), "wind ahead": wind * (3.2 + 7.5)}
    assert found == pytest.approx(expected | {"current abeam": 1.55 * 0.5 * 4, "current ahead": 0.5 * 1.6})
    assert rows(made, "3.2.2.9")[0].actual == 16  # mm of polyamide, which breaks at 52 kN by Table 7.11.2.1
    abeam = rows(made, "9.3", condition="abeam")[0]
    assert (abeam.required, abeam.actual, abeam.status) == (pytest.approx(wind * 23 + 3.1), 52, "info")


@pytest.mark.parametrize(("rope", "breaks"), [("polyamide", {18: 64, 20: 79}), ("polypropylene", {24: 86, 26: 101})])
def test_a_pontoon_s_line_is_that_of_its_own_book(rope, breaks):
    made = design("landing-pontoon", {"rules.prs-floating-object.rope": rope})
    assert rows(made, "9.3", condition="abeam")[0].actual == breaks[rows(made, "IV 1.2.3", "mooring rope")[0].actual]
