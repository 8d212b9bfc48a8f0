"""The real loads on a box 10 × 4 m, by sums worked here."""

import numpy as np
import pytest

from hullopt.gen.aboard.footprints import Level
from hullopt.gen.analysis.cases import hull_weight
from support.boxes import HOUSE, box
from support.real_loads import practice

G = 9.81e-3
WINTER = {"prs-houseboat": {"area": 3, "year_round": True}}
TRACKS = [{"y": 0.5, "length": 2, "breadth": 0.4}, {"y": -0.5, "length": 2, "breadth": 0.4}]


def cases(**changes):
    made = box(**changes)
    return {case.name: case for case in practice(made).load_cases(made.craft)}


def named(case, name):
    return [patch for patch in case.patches if patch.name == name]


def resultant(patches):
    force = sum(patch.force[0] for patch in patches)
    return [force, *(sum(patch.force[0] * patch.plan.middle[k][0] for patch in patches) / force for k in (0, 1))]


def test_every_case_weighs_what_the_craft_does():
    load = {"persons": 6, "tanks": [{"volume": 0.5}], "items": [{"mass": 300, "x": 1}], "cargo": {"mass": 900, "x": 9}}
    made = box(lightship=None, deckhouse=HOUSE | {"roof_deck": True}, load=load, rules=WINTER)
    every = practice(made).load_cases(made.craft)
    assert [case.name.removeprefix("full load, snow") for case in every] == [
        "",
        ", crest amidships",
        ", trough amidships",
        ", crowd",
        ", crowd on the roof",
        ", no cargo or stores",
    ]
    for case in every:
        weight = sum(p.force for p in (*case.patches, *case.moving)) + 40 * case.even + G * hull_weight(made.craft).kg
        ashore = 1400 * ("no cargo" in case.name)
        assert weight == pytest.approx(G * (made.metrics["displacement"] - ashore) + 1.28 * 40)


@pytest.mark.parametrize(
    ("bears_on", "shares"), [("sides", [1 / 2] * 2), ("walls", [1 / 3] * 2 + [1 / 6] * 2), ("floor", [1 / 2] * 2)]
)
def test_the_house_and_its_snow_come_down_through_what_bears(bears_on, shares):
    house = HOUSE | {"mass": 4000, "bears_on": bears_on}
    walls = named(cases(deckhouse=house, rules=WINTER)["full load, snow"], "deckhouse")
    assert [wall.force[0] for wall in walls] == pytest.approx(np.multiply(shares, 4000 * G + 1.28 * 18))
    assert [abs(wall.plan.middle[1][0]) for wall in walls[:2]] == [0.75 if bears_on == "floor" else 1.5] * 2


def test_cargo_near_an_end_is_shortened():
    (cargo,) = named(cases(load={"cargo": {"mass": 4000, "x": 0.8, "z": 1.6}})["full load"], "cargo")
    assert cargo.plan.x[0].tolist() == pytest.approx([0, 1.6])
    assert cargo.pressure == pytest.approx(4000 * G / (1.6 * 4))


def test_a_heavy_item_with_no_contacts_presses_as_is_assumed():
    items = [{"name": "press", "mass": 8000, "z": 2}, {"name": "engine", "mass": 200, "z": 0.4}]
    full = cases(load={"items": items}, lightship={"mass": 8000, "z": 0.6})["full load"]
    (press,), (engine,) = named(full, "press"), named(full, "engine")
    assert (press.pressure, press.level) == (pytest.approx(50), Level.DECK)
    assert (engine.plan.area, engine.level) == (pytest.approx(0.5), Level.BOTTOM)


def test_wheels_share_a_load_by_the_lever_rule():
    wheels = [{"x": x, "y": y, "length": 0.2, "breadth": 0.2} for x in (-1, 2) for y in (-0.7, 0.7)]
    car = named(cases(load={"items": [{"name": "car", "mass": 1800, "z": 2, "contacts": wheels}]})["full load"], "car")
    assert [wheel.force[0] / G for wheel in car] == pytest.approx([600, 600, 300, 300])


def test_a_lift_comes_down_through_the_crane():
    items = [{"name": "crane", "mass": 3000, "z": 2, "contacts": TRACKS}, {"name": "box", "mass": 50, "x": 1, "z": 2}]
    lifting = cases(load={"items": items, "lifts": [{"name": "pile", "mass": 400, "x": 6, "y": 4, "z": 5}]})
    whole = 3000 + 1.15 * 400
    expected = [G * whole, (3000 * 5 + 460 * 6) / whole, 460 * 4 / whole]
    assert resultant(named(lifting["full load, lifting pile, by crane"], "crane")) == pytest.approx(expected)


def test_what_moves_reaches_every_edge_of_the_open_deck_and_keeps_out_of_the_house():
    digger = {"name": "digger", "mass": 2000, "x": 8, "z": 2, "moves": True, "contacts": TRACKS}
    moved = cases(deckhouse={"length": 4, "breadth": 3, "x": 2}, load={"items": [digger]})["full load, digger moved"]
    x, y = (moved.shifts[0] + [8, 0]).T
    assert [np.nanmin(x), np.nanmax(x), np.nanmin(y), np.nanmax(y)] == pytest.approx([5, 9, -1.3, 1.3])


@pytest.mark.parametrize(
    ("changes", "height", "length"),
    [
        ({}, 0.5, 10),
        ({"craft": "pontoon", "rules": {"prs-floating-object": {"area": 2, "purpose": "private"}}}, 1.2, 12),
        ({"rules": {"prs-houseboat": {"area": 3}, "good-practice": {"assume": {"wave_height": 0.2}}}}, 0.2, 10),
    ],
)
def test_the_wave_is_the_book_s(changes, height, length):
    wave = cases(**changes)["full load, trough amidships"].wave
    assert np.ravel(wave) == pytest.approx([-height / 2, length])


def test_a_lift_is_tried_on_each_item_that_may_be_the_crane_unless_one_is_marked():
    def by(kind):
        items = [{"name": "jib", "mass": 600, "z": 2, "kind": kind}, {"name": "hut", "mass": 900, "x": 2, "z": 2}]
        found = cases(load={"items": [*items, {"name": "box", "mass": 50, "z": 2}], "lifts": [{"mass": 400, "z": 4}]})
        return [name.split(" by ")[1] for name in found if " by " in name]

    assert (by(None), by("crane")) == (["jib", "hut"], ["jib"])


def test_a_crane_that_moves_takes_its_load_with_it():
    crane = {"name": "crane", "mass": 3000, "z": 2, "moves": True, "contacts": TRACKS}
    lifting = cases(load={"items": [crane], "lifts": [{"mass": 400, "y": 3, "z": 4}]})["full load, lift, by crane"]
    assert resultant(lifting.moving)[0] == pytest.approx(G * 3460)
    assert np.nanmax(lifting.shifts[..., 1]) == pytest.approx(1.3)


def test_a_canopy_stands_on_posts_and_they_on_beams():
    posts = named(cases(deckhouse=HOUSE | {"length": 5.8, "canopy": True, "mass": 800})["full load"], "deckhouse")
    assert [post.force[0] / G for post in posts] == pytest.approx([100, 100, 200, 200, 100, 100])
    assert [post.plan.middle[0][0] for post in posts[::2]] == pytest.approx([2, 5, 8])


def test_what_stands_on_the_roof_comes_down_the_walls():
    full = cases(deckhouse=HOUSE | {"mass": 1000}, load={"items": [{"name": "tub", "mass": 600, "y": 0.5, "z": 4}]})
    assert resultant(named(full["full load"], "deckhouse")) == pytest.approx([G * 1600, 5, 600 * 0.5 / 1600])
    assert not any(patch.force.any() for patch in named(full["full load"], "tub"))
