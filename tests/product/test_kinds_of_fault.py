"""The faults of tests/cases/verdicts, in other books and forms."""

import pytest

from hullopt import check_design
from support.boxes import HOUSE, box, failed, worst
from support.designs import design, rows

FLOATING = {"prs-floating-object": {"area": 3, "purpose": "working"}}
WOODEN = {"craft": "wooden", "rules": {"pssrr-wooden": {"waters": "coastal", "service": "cargo"}}}
LAUNCH = WOODEN | {
    "hull": {"form": "chine", "length": 13, "breadth": 4.6, "depth": 2.0, "sheer": 0},
    "structure": {"material": "wood"},
    "lightship": {"mass": 9000, "x": "43%", "z": 1.2},
}


def misfits(made):
    return " ".join(row.working for row in made.failures if row.clause == "fit")


def test_a_small_hatch_does_not_put_the_deck_back_on_an_open_vessel():
    def holes(length):
        made = box(
            rules=FLOATING | {"unece-inland": {"zone": 2, "type": "C"}}, hatches=[{"length": length, "breadth": 2}]
        )
        return [hole.name for hole in made.craft.arrangement.holes]

    assert (holes(1), holes(6)) == (["hatch", "hold"], ["hatch"])


def test_wing_tanks_of_one_liquid_do_not_cancel_on_a_houseboat():
    def heel(*names):
        tanks = [{"name": name, "volume": 1, "y": y, "z": 0.5} for name, y in zip(names, (1.2, -1.2), strict=True)]
        return worst(box(deckhouse=HOUSE, load={"persons": 6, "tanks": tanks}), "4.3.3", "crowding heel", pick=max)

    assert heel("water", "more water") == pytest.approx(heel("water", "sewage"))


def test_wing_tanks_do_not_cancel_on_a_wooden_boat():
    def freeboard(*sides):
        tanks = [{"volume": 1, "x": "45%", "y": y, "z": 1, "length": 2.5, "breadth": 0.5} for y in sides]
        return worst(check_design(LAUNCH | {"load": {"tanks": tanks}}), "II/2.1")

    assert freeboard(1.2, -1.2) == pytest.approx(freeboard(1.2), abs=2)


def marks(made):
    return float(rows(made, "II/2.5")[0].working.rstrip(".").split("= ")[-1])


def test_the_load_line_leaves_a_sole_its_freeboard():
    made = check_design(LAUNCH | {"cockpits": [{"x": 5.5, "length": 2, "breadth": 2, "depth": 0.75}]})
    assert marks(made) == pytest.approx(2 - 0.75 - (0.3 + 0.044 * 8.5), abs=1e-3)


def test_the_load_line_leaves_the_floaters_showing():
    hull, outriggers = (
        {"form": "dugout", "length": 10, "breadth": 1.2, "depth": 1.5},
        {"reach": 3, "arms": 3, "culms": 4},
    )
    banca = {"craft": "banca", "hull": hull, "outriggers": outriggers, "structure": {"material": "wood"}}
    made = check_design(WOODEN | banca)
    assert marks(made) <= made.craft.hull.bodies[1].z.max() + 1e-3 < 1.5 - (0.3 + 0.044 * 5.5)


@pytest.mark.parametrize("item", ["bottom plating", "side plating", "bulkhead plating"])
def test_liquid_cargo_presses_on_what_holds_it(item):
    cargo = {"mass": "10 t", "z": 0.5, "density": 1840, "liquid": True}
    made = box(rules=FLOATING, load={"cargo": cargo})
    # It stands 1 m high, and II 2.5.3.4 adds a metre.
    (row,) = rows(made, "II 2.5.5.4.1", item, "liquid cargo, tank full")
    assert row.required == pytest.approx(22.4 * 0.5 * (1.84 * 9.81 * 2 / 235) ** 0.5 + 1)
    houseboat = box(load={"cargo": cargo})
    assert [row for row in houseboat.checks if (row.item, row.condition) == (item, "under liquid cargo")]


def test_integral_tanks_keep_clear_of_each_other_and_of_a_recess():
    tank = {"name": "one", "volume": 0.5, "length": 1, "breadth": 1, "x": 5, "z": 0.25, "integral": True}
    other, well = tank | {"name": "two"}, {"x": 5, "length": 1, "breadth": 1}
    assert "one overlaps two" in misfits(box(load={"tanks": [tank, other | {"x": 5.9}]}))
    assert "one rises into cockpit" in misfits(box(load={"tanks": [tank]}, cockpits=[well | {"depth": 0.75}]))
    assert not misfits(box(load={"tanks": [tank, other | {"x": 6}]}, cockpits=[well | {"depth": 0.7}]))


def test_good_practice_takes_no_denser_water_than_its_books():
    salt, brine = (design("wooden-launch", {"water_density": density}) for density in (1025, 1240))
    assert worst(brine, "2.3") == pytest.approx(worst(salt, "2.3"), abs=0.002)  # it is built a little heavier


def test_a_well_between_twin_hulls_cuts_their_inner_sides():
    def left(breadth):
        hull = {"form": "twin", "length": 10, "breadth": 4, "depth": 1.2, "float_breadth": 1.2}
        made = box(hull=hull, cockpits=[{"x": 5, "length": 2, "breadth": breadth, "depth": 0.3}])
        return made.craft.structure.cut_sections[0].left["side"].tolist()

    assert (left(1.5), left(2)) == ([1], [0.5])


@pytest.mark.parametrize("side", [1, -1])
def test_a_door_keyed_just_inside_a_side_wall_floods_at_the_wall(side):
    made = box(deckhouse=HOUSE | {"doors": [{"x": 5, "y": side * 1.25, "sill": 0.1}]})
    assert made.craft.arrangement.openings[0].tolist() == [pytest.approx([5, side * 1.5, 1.3])]


@pytest.mark.parametrize("power", [80, 81])
def test_a_marked_outboard_does_not_hide_the_main_engine(power):
    items = [{"mass": 700, "x": 3, "z": 0.5}, {"kind": "engine", "mass": 40, "x": 0, "z": 1.8}]
    made = check_design(LAUNCH | {"propulsion": {"power": power, "speed": 16}, "load": {"items": items}})
    assert (("fit", "load.items.kind") in failed(made)) == (power > 80)


@pytest.mark.parametrize(
    "forward",
    [
        {"tanks": [{"name": "water", "volume": 2, "x": 9, "z": 0.5}]},
        {"tanks": [{"name": name, "volume": 1, "x": 9, "z": 0.5} for name in ("water", "sewage")]},
        {"cargo": {"mass": 2000, "x": 9, "z": 0.5}},
    ],
)
def test_stores_and_cargo_are_no_counterweight(forward):
    def sole(load):
        cockpits = [{"x": 1, "length": 1.5, "breadth": 2, "depth": 0.5}]
        return worst(box(cockpits=cockpits, lightship={"mass": 16_000, "x": 4.5, "z": 0.9}, load=load), "3.3.7.1")

    def freeboard(load):
        return worst(check_design(LAUNCH | {"lightship": {"mass": 9000, "x": "36%", "z": 1.2}, "load": load}), "II/2.1")

    assert sole(forward) == pytest.approx(sole(None))
    assert freeboard(forward) <= freeboard({}) + 1e-6


STERN_HEAVY = {"lightship": {"mass": 16_000, "x": 4.5, "z": 0.9}, "structure__bulkheads_at": [1.5, 3, 5, 7, 8.5]}
BOW_TANK = {"tanks": [{"name": "water", "volume": 2, "x": 9, "z": 0.5}]}


def test_a_lone_tank_is_no_counterweight_for_the_safety_distance():
    def distance(load):
        return worst(box(rules=FLOATING | {"unece-inland": {"zone": 2}}, load=load, **STERN_HEAVY), "3-4.3.11")

    assert distance(BOW_TANK) == pytest.approx(distance(None))


@pytest.mark.parametrize("forward", [BOW_TANK, {"cargo": {"mass": 2000, "x": 9, "z": 0.5}}])
def test_stores_and_cargo_are_no_counterweight_when_flooded(forward):
    def freeboard(load):
        made = box(rules={"prs-houseboat": {"area": 3, "unsinkable": True}}, load=load, **STERN_HEAVY)
        return worst(made, "4.4.2", "flooded freeboard")

    assert freeboard(forward) <= freeboard(None) + 1e-6
