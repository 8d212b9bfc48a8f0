"""Good practice 1 and 2."""

from math import pi

import pytest

from hullopt.optimize.evaluate import own_checks
from hullopt.rules.good_practice import afloat
from hullopt.rules.good_practice.strength import parts
from support.designs import design, passes
from support.values import value, value_test

STEEL = {"R_e": 235, "E": 206_000}

test_values = value_test(
    # 9.81 kPa × 1.2 m at the foot, on 0.5 m, makes 1.413 kNm.
    value(parts.free_standing_modulus, 1413 / 200, density=1000, s=0.5, l=1.2, sigma=200),
    value(parts.room_under_a_sole, 140, sole=0.15, skin=10),
    value(parts.weldable_thickness, 3),
    value(parts.keel_thickness, 5, bottom=5),
    value(parts.web_slenderness, [15, 60], flat=[1, 0], **STEEL),
    value(parts.flange_slenderness, 7.5, R_e=940, E=206_000),
    value(parts.tube_slenderness, 35, R_e=470, E=206_000),
    value(parts.depth_for_span, 50, l=2),
    value(parts.depth_over_carried, 90, carried=60),
    value(parts.greatest_depth, 480, H=1.2),
    value(parts.pillar_slenderness, 150),
    value(parts.deck_load, 5.2, house=2.2, crowd=3),
    # 5 kPa on 0.5 m over 2 m bends the ends by 833 N m, against 211.5 MPa.
    value(parts.deck_modulus, 833.3 / 211.5, p=5, s=0.5, l=2, R_e=235),
    value(parts.deck_modulus, 1250 / 211.5, p=5, s=0.5, l=2, R_e=235, simple=True),
    # Rankine: the reciprocals of the squash load and Euler's load add.
    value(parts.pillar_capacity, 1 / (1 / 235 + 1 / (pi**2 * 20.6)) / 1.5, A=1000, slenderness=100, **STEEL),
    value(afloat.greatest_trim, 2),
    value(afloat.greatest_list, 2),
    value(afloat.least_gm, 0.15),
    value(afloat.least_freeboard, 0.15),
    value(afloat.room_for_persons, 3, persons=8),
    value(afloat.greatest_tank_height, 1.2, H=1.2),
    value(own_checks.greatest_load, 2050, volume=2, density=1025),
    value(own_checks.opening_clear, 0),
    value(own_checks.speed_with_a_figure, 21, fastest=21),
    value(own_checks.own_thickness, 4, min_thickness=4),
)


@pytest.mark.parametrize(
    ("change", "item"),
    [
        ({"structure.plating.deck": 2.9}, "deck plating"),
        ({"structure.sections.frame": "flat 80x4"}, "frame web"),
        ({"structure.sections.pillar": "tube 150x2"}, "pillar wall"),
        ({"lightship.x": "33%"}, "trim"),
        ({"lightship.y": 0.2}, "list"),
        ({"load.tanks": [{"volume": 0.31, "length": 0.5, "breadth": 0.5}]}, "tank height"),
    ],
)
def test_it_binds_unless_turned_off(change, item):
    failed = design("steel-houseboat", change)
    assert ("good-practice", item) in {(row.rulebook, row.item) for row in failed.failures}
    assert design("steel-houseboat", change | {"rules.good-practice": False}).compliant


def test_a_house_wider_than_its_deck_fails_under_any_books():
    assert not passes(design("steel-houseboat", {"deckhouse.breadth": 4.3, "rules.good-practice": False}), "fit")
