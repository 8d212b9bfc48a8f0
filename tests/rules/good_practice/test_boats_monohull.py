"""Good practice on boats without outriggers, and where it stands aside."""

import numpy as np
import pytest

from hullopt.optimize.evaluate.design import designs_of
from hullopt.study import load_study
from support.designs import design, passes, rows, written


def box(z, **changes):
    """12 × 4 × 2 m and 39 360 kg: it draws 0.8 m, and BM is 1.667 m."""
    hull = {"form": "barge", "length": 12, "breadth": 4, "depth": 2}
    return design("wooden-launch", {"hull": hull, "load": {}, "lightship": {"mass": 39_360, "z": z}} | changes)


def vent(z):
    return {"openings": [{"x": 6, "y": -1.8, "z": z}]}


def launch(z=1.2, **changes):
    changes = {name.replace("__", "."): value for name, value in changes.items()}
    return design("wooden-launch", {"lightship": {"mass": 9000, "x": "45%", "z": z}} | changes)


def actual(boat, clause, item):
    return rows(boat, clause, item)[0].actual


def test_wind_and_heel_of_a_box_by_hand():
    boat = box(1.5)
    moment = 28.084 * 12 * 1.2 * (0.6 + 0.4)
    heel = np.arctan(moment / 39_360 / (0.4 + 5 / 3 - 1.5))
    assert actual(boat, "4.1", "wind moment") == pytest.approx(9.81 * moment / 1000, rel=1e-3)
    assert actual(boat, "4.2", "heel") == pytest.approx(np.degrees(heel), rel=2e-3)
    assert actual(boat, "4.2", "freeboard when heeled") == pytest.approx(1.2 - 2 * heel, abs=1e-3)


def test_areas_of_a_box_by_the_wall_sided_formula():
    # At 98 400 kg and 4 m deep it draws 2 m, and stays wall-sided to 45°: BM is 2/3 m and GM 1/6 m.
    boat = box(1.5, **{"hull.depth": 4, "lightship.mass": 98_400})

    def area(heel):
        cosine = np.cos(np.radians(heel))
        return np.degrees((1 - cosine) / 6 + (1 / cosine + cosine - 2) / 3)

    assert actual(boat, "4.5", "area to 30° or an early peak") == pytest.approx(area(30), rel=1e-3)
    assert actual(boat, "4.5", "area to 40°") == pytest.approx(area(40), rel=1e-3)
    assert actual(boat, "4.5", "area from 30° to 40°") == pytest.approx(area(40) - area(30), rel=1e-3)


@pytest.mark.parametrize(
    ("clause", "item", "good", "bad"),
    [
        ("4.2", "heel", {"z": 1.35}, {"z": 1.5}),
        ("4.2", "heel", {"load__persons": 6}, {"load__persons": 10}),
        ("4.2", "freeboard when heeled", {"load__persons": 10}, {"load__persons": 15}),
        ("4.2", "freeboard when heeled", {"load__persons": 10}, {"load__persons": 14, "hull__deck": "open"}),
        ("4.2", "openings when heeled", vent(1.4), vent(1.0)),
        ("4.5", "metacentric height", {"z": 1.8}, {"z": 1.9}),
        ("4.5", "angle of greatest lever", {"z": 1.7}, {"z": 1.9}),
        ("4.5", "flooding angle", vent(1.7), vent(1.6)),
        ("4.5", "righting lever", {"z": 1.45}, {"z": 1.6}),
        ("4.5", "area to 30° or an early peak", {"z": 1.45}, {"z": 1.5}),
        ("4.5", "area to 40°", {"z": 1.45}, {"z": 1.5}),
        ("4.5", "area to 40°", vent(1.7), vent(1.5)),
        ("4.5", "area from 30° to 40°", {"z": 1.45}, {"z": 1.55}),
        ("4.6", "room for cargo", {"load__cargo__mass": 12_000}, {"load__cargo__mass": 12_500}),
    ],
)
def test_each_criterion_parts_neighbours(clause, item, good, bad):
    assert passes(launch(**good), clause, item)
    assert not passes(launch(**bad), clause, item)


def test_an_open_boat_floods_at_its_sheer():
    boat = launch(hull__deck="open", load__cargo__mass=8000)
    afloat = next(each for book in boat.batch.books for each in book.conditions(boat.batch.craft))
    water = afloat.floater.curve([actual(boat, "4.5", "flooding angle")]).water
    assert water.lowest(boat.batch.craft.hull.deck.edge)[0, 0] == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize(("z", "height"), [(0.7, 1.0), (1.1, 1.8), (1.6, 2.8)])
def test_cargo_room_of_a_box(z, height):
    boat = box(1.0, load={"cargo": {"mass": 1000, "z": z}})
    assert actual(boat, "4.6", "room for cargo") == pytest.approx(0.85 * 6 * 4 * height)


def test_cargo_keeps_clear_of_the_engine_and_the_cabin():
    load = {"cargo": {"mass": 1000, "z": 1.1}, "items": [{"mass": 300, "x": 3}, {"mass": 50, "x": 6}]}
    boat = box(1.0, load=load, propulsion={"power": 30, "speed": 12})
    # The hold starts at 3 m, and the engine's forward bulkhead stands 8 % of the length ahead of that.
    assert actual(boat, "4.6", "room for cargo") == pytest.approx(0.85 * (6 - 0.96) * 4 * 1.8)
    boat = box(1.0, load=load, propulsion={"power": 30, "speed": 12}, **{"structure.bulkheads": 1})
    assert actual(boat, "4.6", "room for cargo") == pytest.approx(0.85 * (6 - 0.75) * 4 * 1.8)
    boat = box(1.0, load={"cargo": {"mass": 1000, "z": 3}}, deckhouse={"length": 2, "breadth": 3})
    assert actual(boat, "4.6", "room for cargo") == pytest.approx(0.85 * 4 * (6 * 1.8 + 4 * 2))


def test_cargo_on_deck_catches_the_wind_and_takes_seats():
    below, above = (box(1.0, load={"persons": 1, "cargo": {"mass": 4800, "z": z}}) for z in (1, 2.5))
    # A stack 6 m long and 1 m high, with its centre 2.5 m above the keel.
    stack = 28.084 * 9.81 * 6 * (2.5 - 44_235 / 1025 / 48 / 2) / 1000
    gained = actual(above, "4.1", "wind moment") - actual(below, "4.1", "wind moment")
    assert gained == pytest.approx(stack, rel=1e-3)
    assert actual(above, "4.6", "seats") < actual(below, "4.6", "seats")


def test_a_design_has_the_same_result_in_any_batch():
    study = load_study(written("wooden"))
    genes = np.repeat(study.middle_genes(), 4, axis=0)
    for column, variable in enumerate(study.variables):
        if variable.numeric:
            genes[:, column] += [-3, 0, 2, 4]
    for boat in designs_of(study, genes, "abcd"):
        together, alone = ([row.actual or 0 for row in borrowed_rows(each)] for each in (boat, boat.alone))
        assert together == pytest.approx(alone, rel=1e-6)


def test_the_boat_is_also_judged_without_its_cargo():
    boat = launch(load__tanks=[{"volume": 0.3}])
    assert [row.condition for row in rows(boat, "4.2", "heel")] == ["full load", "10 % stores", "10 % stores, no cargo"]


def test_anchors_and_cables_are_weighed():
    masses = {mass.name: mass.kg[0] for mass in design("wooden-launch").batch.craft.weights.items}
    assert masses["anchors and windlass"] == 21 + 10
    assert masses["anchor cables"] == pytest.approx(10 * (2.25 + 1.44) + 42 * (0.1274 + 0.0936))


def test_past_the_anchor_table_a_surveyor_decides():
    assert {row.status for row in rows(launch(hull__length=25), "5.1", "main anchor")} == {"manual"}


def borrowed_rows(boat):
    return [row for row in boat.checks if row.rulebook == "good-practice" and row.clause[0] in "45"]


@pytest.mark.parametrize("case", ["banca", "wooden-launch"])
def test_every_row_says_that_it_is_not_the_law(case):
    found = borrowed_rows(design(case))
    assert len(found) > 15
    assert all("not Philippine law" in row.working for row in found)


def test_it_stands_aside_for_a_book_with_its_own_criteria_or_when_turned_off():
    assert not borrowed_rows(design("steel-houseboat"))
    assert not borrowed_rows(design("banca", {"rules.good-practice": False}))
