"""Windows, cockpits, rails, rooms, tanks and the deckhouse, on the worked steel houseboat."""

from math import sqrt

import pytest

from support.designs import design, evaluated, passes, rows

DRAUGHT = 14_450 / (1000 * 12.5 * 4.2)
ENGINE = {"propulsion": {"power": 20, "speed": 10}}
WINDOW = {"width": 1.0, "height": 0.5, "z": 2.0, "place": "side"}
COCKPIT = {"x": 0.8, "length": 1.5, "breadth": 2, "depth": 0.3}


def houseboat(changes):
    return design("steel-houseboat", changes)


def test_a_pane_is_sized_by_its_area_and_height():
    row = rows(houseboat(ENGINE | {"windows": [WINDOW]}), "3.3.5.1")[0]
    assert row.required == pytest.approx(0.85 * 18 * sqrt((1.2 - DRAUGHT) * 0.5 / (2.25 - DRAUGHT)))
    assert row.actual == 8


@pytest.mark.parametrize(
    ("clause", "passing", "failing"),
    [
        (
            "3.3.2.2",
            *(
                {"windows": [WINDOW | {"place": "hull", "z": DRAUGHT + up, "watertight": True}]}
                for up in (0.251, 0.249)
            ),
        ),
        ("3.3.3.4", {"deckhouse.sill": 0.05}, {"deckhouse.sill": 0.04}),
        ("3.3.5.1", *(ENGINE | {"windows": [WINDOW | {"thickness": g}]} for g in (7.5, 7.3))),
        ("3.3.5.2", *({"windows": [WINDOW | {"place": "hatch", "pane": pane}]} for pane in ("acrylic", "toughened"))),
        ("3.3.5.5", *({"windows": [WINDOW | {"thickness": g}]} for g in (4, 3))),
        ("3.3.7.1", *({"cockpits": [COCKPIT | {"depth": 1.2 - DRAUGHT - up}]} for up in (0.051, 0.049))),
        ("3.3.7.4", *({"cockpits": [COCKPIT | {"drain_diameter": bore}]} for bore in (30, 29))),
        ("3.3.7.4", *({"cockpits": [COCKPIT | {"drains": drains}]} for drains in (2, 1))),
        ("3.3.7.5", *({"cockpits": [COCKPIT | {"drains": 0, "depth": depth}]} for depth in (0.40, 0.41))),
        ("3.5.6.1", {"rails": {}}, {"rails.height": 0.9}),
        ("3.5.6.4", {"rails.stanchion_spacing": 2}, {"rails.stanchion_spacing": 2.1}),
        ("3.5.6.4", {"rails": {}}, {"rails.stanchion": "tube 25x2"}),
        ("3.5.6.5", {"rails.courses": 4}, {"rails.courses": 3}),
        ("8.1.3.1", *({"deckhouse.rooms": [{"area": area, "persons": 4}]} for area in (5.9, 5.8))),
        ("8.1.3.4", {"deckhouse.headroom": 2.0}, {"deckhouse.headroom": 1.99}),
        ("8.1.3.4", {"deckhouse.height": 2.0}, {"deckhouse.height": 1.99}),
        ("8.6.3.2", *({"load.tanks": [{"name": "sewage", "volume": volume}]} for volume in (0.27, 0.26))),
    ],
)
def test_each_requirement_has_a_passing_design_and_a_failing_neighbour(clause, passing, failing):
    assert houseboat(passing).compliant
    assert not passes(houseboat(failing), clause)


def test_headroom_is_not_passed_on_the_outside_height():
    assert [row.status for row in rows(houseboat({}), "8.1.3.4")] == ["manual"]


def test_a_cockpit_under_the_house_does_not_fit():
    assert not passes(houseboat({"cockpits": [COCKPIT | {"x": 6}]}), "fit", "cockpits")


def test_a_structural_deckhouse_is_sized_and_weighed_apart_from_the_hull():
    plain, built = (houseboat({"lightship": None, "deckhouse.structural": given}) for given in (False, True))
    head = 0.85 * (2.4 + 0.05 * 12.5 + 0.5)
    assert rows(built, "2.7.4.1", "deckhouse plating")[0].required == pytest.approx(4.8 * 0.5 * sqrt(head))
    parts = built.craft.structure.parts
    assert parts["deckhouse"].mass[0] == pytest.approx(2 * (9 + 3.4) * 2.4 * 5 * 7.85)
    assert parts["deckhouse_roof"].place.measure.amount[0] == pytest.approx(9 * 3.4)
    assert parts["deckhouse_roof_stiffener"].place.measure.amount[0] == pytest.approx(17 * 3.4)
    assert built.metrics["structure_mass"] == pytest.approx(plain.metrics["structure_mass"], rel=0.01)
    assert built.metrics["lightship"] > plain.metrics["lightship"] + parts["deckhouse"].mass[0]
    assert evaluated(built.written()).metrics == pytest.approx(built.metrics)


def test_an_integral_tank_loads_its_walls_and_the_bottom_under_it():
    tank = {"volume": 2, "length": 2, "breadth": 2, "z": 0.25, "integral": True, "vent": 2.3}
    built = houseboat({"load.tanks": [tank]})
    head = 0.94 * (0.5 + 0.6 * 3 + 1)
    square = -0.22 + 0.87 + 0.14
    assert rows(built, "2.7.4.1", "tank plating")[0].required == pytest.approx(5.2 * 0.5 * square * sqrt(head))
    under = rows(built, "2.7.4.1", "bottom plating", "under tank")[0]
    assert under.required == pytest.approx(5.2 * 0.5 * sqrt(head))
    assert built.craft.structure.parts["tank"].place.measure.amount[0] == pytest.approx(4)


@pytest.mark.parametrize("change", [{"y": 1.9}, {"z": 1.1}, {"x": 0.1}, {"contents": "fuel"}])
def test_an_integral_tank_must_lie_in_the_hull_and_hold_no_fuel(change):
    assert not passes(houseboat({"load.tanks": [{"volume": 0.5, "integral": True} | change]}), "fit", "load.tanks")
