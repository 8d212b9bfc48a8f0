"""Good practice 2.9 and 2.10, and an opening that is under water in any book."""

import pytest

from hullopt.rules.good_practice import openings
from support.boxes import KG, MASS, B, H, L, box, failed, worst
from support.designs import design
from support.values import value, value_test

PONTOON = {"craft": "pontoon", "rules": {"prs-floating-object": {"area": 3, "purpose": "commercial"}}}
WELL = {"x": 5, "length": 4, "breadth": 3, "depth": 0.4}

test_values = value_test(
    value(openings.least_gm_when_swamped, 0.15),
    value(openings.least_freeboard_when_swamped, 0.075),
    # 19.62 kPa on a strip 400 mm wide bends it by 392.4 N mm/mm, and W = t² / 6.
    value(openings.watertight_pane, (6 * 392.4 / 50) ** 0.5, b=0.4, head=2, glass=True),
    value(openings.watertight_pane, (6 * 392.4 / 25) ** 0.5, b=0.4, head=2, glass=False),
)


@pytest.mark.parametrize("drains", [{"drains": 0}, {"drain_diameter": 20}])
def test_a_recess_that_does_not_drain_is_weighed_full(drains):
    made = box(**PONTOON, water_density=1000, cockpits=[WELL | drains])
    water = 1000 * 4 * 3 * 0.4
    mass = MASS + water
    draught, centre = mass / (1000 * L * B), (MASS * KG + water * (H - 0.2)) / mass
    gm = draught / 2 + B**2 / (12 * draught) - centre - 1000 * 4 * 3**3 / 12 / mass
    assert worst(made, "2.9", "metacentric height with a recess full") == pytest.approx(gm)
    assert worst(made, "2.9", "freeboard with a recess full") == pytest.approx(H - draught)


def test_water_stands_only_up_to_a_sole_that_drains():
    assert "2.9" not in {row.clause for row in box(**PONTOON, cockpits=[WELL]).checks}
    halves = [WELL | {"x": 4, "length": 2, "drains": 0}, WELL | {"x": 6, "length": 2, "depth": 0.1}]
    made = box(**PONTOON, water_density=1000, cockpits=halves)
    # 1.8 t, 1 m abaft amidships, sinks it by 45 mm and trims it.
    mass = MASS + 1800
    draught = mass / (1000 * L * B)
    gm_long = draught / 2 + L**2 / (12 * draught) - (MASS * KG + 1800 * 0.95) / mass
    expected = H - draught - 1800 / (mass * gm_long) * L / 2
    assert worst(made, "2.9", "freeboard with a recess full") == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("thickness", "fails"), [(1, True), (10, False), (None, False)])
def test_a_pane_that_is_called_watertight_bears_water(thickness, fails):
    pane = {"place": "hull", "z": 0.2, "width": 1, "height": 0.5, "watertight": True, "thickness": thickness}
    made = box(**PONTOON, windows=[{key: given for key, given in pane.items() if given is not None}])
    assert worst(made, "2.10", field="required") == pytest.approx(500 * (0.75 * 0.01962 / 50) ** 0.5)
    assert (("2.10", "watertight pane") in failed(made)) == fails


@pytest.mark.parametrize(("z", "fails"), [(0.2, True), ("95%", False)])
def test_an_opening_under_water_fails_though_the_book_has_no_clause(z, fails):
    made = design("wooden-launch", {"rules.good-practice": False, "openings": [{"x": "50%", "y": "45%", "z": z}]})
    assert (("buoyancy", "opening under water") in failed(made)) == fails


def test_foam_takes_room_from_cargo():
    def room(**more):
        return worst(design("wooden-launch", {"load.cargo": {"mass": 200, "z": "40%"}} | more), "4.6", "room for cargo")

    assert room(foam={"fill": 0.25}) == pytest.approx(0.75 * room())
