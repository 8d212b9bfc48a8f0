"""Good practice, section 6."""

import numpy as np
import pytest

from hullopt.rules.good_practice.strength import timber
from support.designs import design, passes, rows
from support.values import value, value_test

test_values = value_test(
    value(timber.least_thickness, 6, plywood=True),
    value(timber.least_thickness, 12, plywood=False),
    value(timber.working_stress, 40, R_g=100),
    value(timber.deck_load, 6.2, house=2, crowd=3),
    # M = 0.012 × 500² / 12 = 250 Nmm/mm, and t = √(6 M / σ).
    value(timber.skin_thickness, 10, a=0.5, p=12, sigma=15),
    value(timber.underfoot_thickness, 15, a=0.45),
    # M = 6 kN/m × 2² / 12 = 2 kNm, over 40 MPa.
    value(timber.member_modulus, 50, p=12, s=0.5, l=2, m=12, sigma=40),
    value(timber.depth_for_span, 80, l=4),
    value(timber.bendable_moulding, 50.8),
    value(timber.hog_thickness, 50, siding=200),
    value(timber.seat_width, 200),
    # A stub crushes at A R, and a very slender post buckles at Euler's load.
    value(
        timber.post_capacity,
        [2500 * 50 / 4000, np.pi**2 * 1e4 * 2500 / 3000**2 / 4000],
        A=2500,
        slenderness=[0, 3000],
        R_g=100,
        E=1e4,
    ),
    value(timber.post_side, [50, 100], l=[1, 3]),
    value(timber.sandwich_width, 150, diameter=100),
    value(timber.sandwich_thickness, 25),
    value(timber.pole_area, np.pi / 4 * (100**2 - 80**2), diameter=100),
)


def test_straight_bottom_frames_are_sized_for_the_water_where_the_table_is_too_light():
    hull = {"form": "chine", "length": 10, "breadth": 3.6, "depth": 1.4}
    launch = design("wooden-launch", {"hull": hull, "structure.planking": "plywood"})
    (table,), (water,) = rows(launch, "III/4.3", "bottom frame modulus"), rows(launch, "6.4", "bottom frame")
    assert table.required == pytest.approx(24 * 31**2 / 6000)
    assert water.actual >= water.required > 3 * table.required


def test_cargo_lies_on_a_ceiling_or_loads_the_deck():
    hold, deck = (design("wooden-launch", {"load.cargo": {"mass": "6 t", "z": z}}) for z in ("45%", "120%"))
    assert [boat.craft.structure.parts["ceiling"].present[0] for boat in (hold, deck)] == [True, False]
    on_half_the_deck = 6 * 9.81 / (deck.metrics["deck_area"] / 2)
    growth = rows(deck, "6.4", "beam")[0].required / rows(hold, "6.4", "beam")[0].required
    assert growth == pytest.approx((3 + 1.6 * on_half_the_deck) / 3)


@pytest.mark.parametrize(
    ("table", "fixed", "clause"),
    [
        ("plating", {"sole": 6}, "6.3"),
        ("sections", {"thwart": "100x75"}, "6.5"),
        ("sections", {"sole_bearer": "10x10"}, "6.4"),
        ("sections", {"strut": "25x25"}, "6.6"),
        ("sections", {"arm_plank": "50x25"}, "6.7"),
        ("sections", {"floater": "culm 101.6x3"}, "6.7"),
    ],
)
def test_a_flimsy_part_of_a_banca_fails(table, fixed, clause):
    assert not passes(design("banca", {f"structure.{table}": fixed}), clause)


def test_cargo_in_an_open_boat_stands_on_the_sole_which_is_narrower_than_the_gunwales():
    empty, laden = (design("banca", {"load.cargo": {"mass": mass, "z": "60%"}}) for mass in (0, 1000))
    sole = laden.craft.structure.parts["sole"].place.measure.amount[0]
    assert sole < laden.metrics["deck_area"] / 2
    growth = rows(laden, "6.4", "sole bearer")[0].required / rows(empty, "6.4", "sole bearer")[0].required
    assert growth == pytest.approx((3 + 1.6 * 9.81 / (sole / 2)) / 3)


def test_the_thwarts_of_an_open_boat_bear_its_house():
    bare, housed = design("banca"), design("banca", {"deckhouse": {"length": 2, "breadth": 1.5, "mass": 600}})
    growth = rows(housed, "6.4", "thwart")[0].required / rows(bare, "6.4", "thwart")[0].required
    assert growth == pytest.approx((3 + 1.6 * 0.2 * 9.81) / 3)


def test_a_hog_is_no_thin_plank():
    hull = {"form": "chine", "length": 15.5, "breadth": 4.1, "depth": 1.95}
    plywood = {"hull": hull, "structure.planking": "plywood"}
    assert design("wooden-launch", plywood).craft.structure.parts["hog"].size.moulding[0] >= 76
    assert not passes(design("wooden-launch", plywood | {"structure.sections": {"hog": "16x2 in"}}), "6.5")
