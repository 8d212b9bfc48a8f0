"""Blunt hulls, the air, shallow water and the propeller, by worked sums on a box; and what each form is given."""

from dataclasses import replace

import numpy as np
import pytest

from hullopt.gen.analysis.resistance import propeller
from hullopt.gen.analysis.resistance.notes import cautions
from hullopt.gen.analysis.resistance.of_craft import under_way
from hullopt.gen.analysis.resistance.water import deep_water_speed, shallow_form_factor
from support.boxes import HOUSE, box
from support.designs import design

DRIVE = {"power": 20, "speed": 9}
V, Q = 2.5, 500 * 2.5**2
FRICTION = 0.075 / (np.log10(V * 10 / 1.139e-6) - 2) ** 2 * Q * (40 + 2 * 14 * 0.4)
DRAG = Q * 4 * 0.4
AIR = 0.611 * V**2 * 4 * 0.8


def at(made, *speeds):
    return under_way(made.craft).at(np.array([speeds], float))


def test_a_box_by_friction_and_frontal_area():
    found = at(box(propulsion=DRIVE), 9)
    assert np.ravel([found.friction, found.wave, found.drag, found.air]) == pytest.approx([FRICTION, 0, DRAG / 2, AIR])
    assert found.resistance.item() == pytest.approx(FRICTION + DRAG / 2 + AIR)
    assert found.low.item() == pytest.approx(FRICTION + DRAG / 10 + AIR / 2)
    assert found.high.item() > FRICTION + DRAG
    power = (FRICTION + DRAG / 2 + AIR) * V / (0.4 * 0.98 * 0.96) / 1000
    assert np.ravel([found.power, found.fuel, found.energy]) == pytest.approx(
        [power, power * 280 / 852 / 9, power / 0.9 / 9]
    )


def test_a_house_adds_its_front_to_the_air_drag():
    found = at(box(propulsion=DRIVE, deckhouse=HOUSE | {"height": 2.5}), 9)
    assert found.air.item() == pytest.approx(AIR + 0.611 * V**2 * 3 * 2.5)


def test_no_rake_changes_a_barge_s_drag():
    rakes = [{"hull__bow_rake": rake, "hull__stern_rake": rake} for rake in (0.5, 1.5)]
    assert [at(box(propulsion=DRIVE, **rake), 9).drag.item() for rake in rakes] == pytest.approx([DRAG / 2] * 2, 2e-3)


def test_the_drag_coefficient_is_an_assumption_that_a_study_can_set():
    made = box(propulsion=DRIVE, **{"rules__good-practice": {"assume": {"drag_coefficient": 0.8}}})
    assert made.metrics["resistance"] == pytest.approx(FRICTION + 0.8 * DRAG + AIR)
    assert [(each.value, each.given) for each in made.assumptions if each.name == "drag_coefficient"] == [(0.8, True)]


@pytest.mark.parametrize(("loading", "measured"), [(6.55, 0.378), (3.12, 0.489), (1.61, 0.585), (0.84, 0.657)])
def test_a_propeller_is_like_a_wageningen_b3_50(loading, measured):
    resistance = 0.9 * loading * 500 * (0.9 * 3) ** 2 * np.pi * 0.4**2 / 4
    likely, best, worst = (
        propeller.efficiency(resistance, 3, 1000, 0.4, share) / (0.98 * 0.96)
        for share in (propeller.LIKELY, propeller.BEST, propeller.WORST)
    )
    assert likely == pytest.approx(measured, rel=0.06)
    assert worst < measured < best


def test_the_power_with_a_propeller():
    R = FRICTION + DRAG / 2 + AIR
    ideal = 2 / (1 + np.sqrt(1 + R / 0.9 / (500 * (0.9 * V) ** 2 * np.pi * 0.3**2 / 4)))
    made = box(propulsion=DRIVE | {"propeller": "300 mm"})
    assert made.metrics["power"] == pytest.approx(R * V / (0.75 * ideal * 0.98 * 0.96) / 1000)


def test_shallow_water():
    assert shallow_form_factor(1, np.array([2, 1.5, 1.2])) == pytest.approx([0.20, 0.32, 0.47], abs=0.005)
    # A wave 2π m long runs at √g in deep water, and at √(g tanh 1) in 1 m of it.
    assert deep_water_speed(np.sqrt(9.81 * np.tanh(1)), np.array(1.0)) == pytest.approx(np.sqrt(9.81), rel=1e-4)
    deep, shallow = (at(box(propulsion=DRIVE | {"water_depth": depth}), 3, 8.5) for depth in (1000, 0.8))
    assert shallow.friction[0] == pytest.approx(deep.friction[0] * (1 + 0.644 * 0.5**1.72), rel=1e-4)
    assert shallow.wave[0, 0] == pytest.approx(0, abs=1e-3)
    assert shallow.wave[0, 1] > 0.1 * deep.drag[0, 1]
    assert shallow.low[0, 1] / deep.low[0, 1] > 1 + shallow.wave[0, 1] / deep.resistance[0, 1]


@pytest.mark.parametrize("depth", [0.44, 1.5, 50])
def test_a_higher_speed_never_asks_for_a_smaller_engine(depth):
    moving = under_way(box(propulsion=DRIVE | {"water_depth": depth}).craft)
    assert (np.diff(replace(moving, stated_speed=np.arange(1, 40, 0.1)[None]).least_power) >= 0).all()


def test_speeds_with_no_figure_say_why():
    def notes(made, speed):
        assert np.isnan(at(made, speed)[1:]).all()
        return " ".join(cautions(under_way(made.craft), np.array([[speed]]))[0])

    assert f"above {0.6 * 3.6 * 98.1**0.5:.1f} km/h" in notes(box(propulsion=DRIVE), 22)
    assert "critical speed" in notes(box(propulsion=DRIVE | {"water_depth": 0.8}), 9.5)
    assert "aground" in notes(box(propulsion=DRIVE | {"water_depth": 0.3}), 2)
    assert "does not float" in notes(box(propulsion=DRIVE, lightship={"mass": "60 t", "z": 0.5}), 2)


def test_a_craft_at_rest_needs_nothing():
    assert np.ravel(at(design("banca"), 0)).tolist() == [0] * 14


def test_a_floater_s_poles_are_all_wetted():
    moving = under_way(design("banca", {"outriggers.floater_height": -0.6, "outriggers.culms": 4}).craft)
    floater = moving.hull.bodies[1]
    assert floater.wetted.item() == pytest.approx(4 * np.pi * 0.1016 * floater.whole_length.item(), rel=1e-3)


HULL = {"length": 10, "breadth": 4, "depth": 1.2}
LIGHT = {"mass": 3000, "z": 0.8}


@pytest.mark.parametrize(
    ("made", "method"),
    [
        (lambda: design("banca"), "michell"),
        (lambda: design("banca", {"hull.breadth": 3.2}), "michell"),
        (lambda: design("banca", {"hull.form": "chine"}), "michell"),
        (lambda: design("wooden-launch"), "holtrop"),
        (lambda: design("wooden-launch", {"hull.length": 26, "hull.breadth": 2.6}), "holtrop"),
        (lambda: box(hull=HULL | {"form": "barge", "length": 22, "breadth": 2, "bow_rake": 6}), "bluff"),
        (lambda: box(hull=HULL | {"form": "twin"}, lightship=LIGHT), "michell"),
        (lambda: box(hull=HULL | {"form": "tubes"}, lightship=LIGHT), "michell"),
        (lambda: box(hull=HULL | {"form": "tubes", "bow_cone": 0}, lightship=LIGHT), "bluff"),
    ],
)
def test_the_form_chooses_the_method(made, method):
    assert under_way(made().craft).method_of(0) == method


def test_blunt_floats_gain_nothing_by_michell_s_theory():
    speeds = np.arange(2, 20.0)

    def curve(**hull):
        return at(box(hull=HULL | hull, lightship=LIGHT), *speeds)

    flat = curve(form="tubes", bow_cone=0, stern_cone=0)
    assert flat.drag[0] == pytest.approx(0.5 * 500 * (speeds / 3.6) ** 2 * 3 / 10, rel=2e-3)
    for cone in (0.3, 1.0, 2.5):
        coned = curve(form="tubes", bow_cone=cone, stern_cone=cone)
        assert (coned.resistance < 1.005 * flat.resistance).all()
        assert (coned.low < 1.005 * flat.low).all()


def test_twin_barges_differ_from_a_box_only_by_their_interference():
    speeds = np.arange(4, 18.0)
    alone = at(box(lightship=LIGHT), *speeds)

    def over_a_box(**hull):
        twin = at(box(hull=HULL | {"form": "twin", "float_breadth": 1} | hull, lightship=LIGHT), *speeds)
        return (twin.wave + twin.drag) / (alone.drag + alone.allowance)

    assert over_a_box(breadth=30) == pytest.approx(np.ones((1, 14)), abs=0.03)
    close = over_a_box(breadth=2.5)
    assert (close.min() > 0.995, close.max() > 1.1) == (True, True)
    for rake in (1, 2.5, 4):
        assert over_a_box(breadth=2.5, bow_rake=rake) == pytest.approx(close, rel=0.005)


def test_a_beamy_banca_is_told_so_and_pays_for_it():
    slender, beamy = (under_way(design("banca", {"hull.breadth": breadth}).craft) for breadth in (1.4, 3.2))
    speed = np.array([[15.0]])
    assert (slender.at(speed).allowance.item(), cautions(slender, speed)) == (0, [[]])
    assert beamy.at(speed).allowance.item() > 0
    assert "L/B at the waterline" in " ".join(cautions(beamy, speed)[0])
