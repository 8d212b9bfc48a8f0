"""What good practice asks of twin hulls and tubes."""

import pytest

from hullopt.rules.good_practice.strength import cross_beams as rule
from support.designs import rows
from support.multihulls import TUBES, TWIN, bare, craft
from support.sweeps import assert_turns, swept
from support.values import value, value_test

test_values = value_test(
    value(rule.deck_moment, [4], p=[4], s=[0.5], l=[4]),
    value(rule.twist_shear, [10], P=[120], L=[12], x_max=[6], sum_x2=[72]),  # two beams 12 m apart bear 120 kNm
    value(rule.wave_moment, [2.5 + 3 + 0.613], P=[120], L=[12], s=[0.5], l=[4], V=[3], free=[2], H=[1]),
    value(rule.beam_modulus, [50], M=[9.4], R_e=235),
    value(rule.web_area, [100], Q=[9.4], R_e=235),
    # 5 × 2 N/mm × 4000⁴ / (384 × 200 000 × 16 mm) = 2.083e6 mm⁴
    value(rule.beam_inertia, [208.33], p=[4], s=[0.5], l=[4], E=200_000),
    value(rule.beam_room, [300], H=[1.3], D=[1]),
    # 3 kNm of twisting and 4.905 kNm of water, on posts 0.7071 m apart
    value(rule.post_load, [5 + 4.243 + 6.937], Q=[5], V=[2], free=[3], s=[0.5], H=[2], D=[1]),
    # Water 1 m deep presses on 0.5 m of a float with 2.4525 kN.
    value(rule.post_push, [1.5, 2.4525 / 2], P=[120, 60], posts=[40], s=[0.5], H=[2]),
    value(rule.post_stress, [50 + 75], F=[10], A=[200], push=[0.5], h=[0.3], W=[2]),
    value(rule.greatest_stress, 188, R_e=235),
    value(rule.ring_moment, [1], F=[10], D=[0.8]),
    # 2.6 × 70 000 × (1.456 / 1000)^2.5 / 0.5 = 0.0294 MPa, three metres of water
    value(rule.collapse_thickness, [1.456], H=[1], D=[1], s=[0.5], E=70_000),
    # 0.02943 MPa × 500 mm × 500³ / (3 × 70 000) = 8759 mm⁴
    value(rule.ring_inertia, [0.8759], H=[1], D=[1], s=[0.5], E=70_000),
    value(rule.rolled_thickness, [4], bottom=[4]),
    value(rule.least_clearance, 0.15),
    value(rule.greatest_displacement, [5000], volume=[10], density=[1000]),
    value(rule.reserve_moment, [21], crowd=[10], A=[20], lever=[2]),
)


def test_cross_beam_loads_of_a_twin():
    made = craft(TWIN, structure__bulkheads=1, lightship={"mass": 18_000, "z": 1})
    weight = 18 * 9.81
    waves = weight / 24 * 3.5 / 8 + weight * 6 / 325 * 2 / 2 + 9.81 * 0.5 * 1.2**3 / 8
    for item in ("cross beam", "beam"):
        assert rows(made, "3.3", item, "waves")[0].required == pytest.approx(1000 * waves / 188)
        assert rows(made, "3.3", item, "deck load")[0].required == pytest.approx(1000 * 1.5 * 3.5**2 / 8 / 188)


HEAVIER = {"lightship": {"z": 1}, "lightship__mass": list(range(4000, 40_000, 2000))}
NARROW_HOUSE = {"hull__breadth": 2.7, "deckhouse": {"mass_per_area": 100}}
TURNS = [
    ("3.3", "cross beam", TWIN, HEAVIER | {"structure__sections__cross_beam": "angle 120x30x3"}),
    ("3.3", "beam", TWIN, HEAVIER | {"structure__sections__beam": "angle 120x30x3"}),
    ("3.3", "cross beam web", TWIN, HEAVIER | {"structure__sections__cross_beam": "flat 30x3"}),
    (
        "3.3",
        "cross beam stiffness",
        TWIN,
        {"hull__breadth": [4, 5, 6, 7], "structure__sections__cross_beam": "angle 80x30x3"},
    ),
    ("3.3", "frame", TUBES, HEAVIER | {"structure__sections__frame": "angle 50x30x3"}),
    ("3.4", "room for cross beams", TUBES, {"hull__depth": [1.3, 1.051]}),
    ("3.5", "cross post", TUBES, HEAVIER | {"structure__sections__cross_post": "tube 33.7x2.6"}),
    ("3.6", "side plating against collapse", TUBES, {"structure__plating": {}, "structure__plating__side": [1.1, 1]}),
    ("3.6", "side plating", TUBES, {"structure__plating": {"bottom": 4}, "structure__plating__side": [4, 3.9]}),
    ("3.7", "cross beams above water", TWIN, HEAVIER),
    ("3.7", "immersion of the tubes", TUBES, HEAVIER),
    ("3.8", "greatest righting moment on tubes", TUBES, NARROW_HOUSE | {"load__persons": [2, 6, 9, 12]}),
]


@pytest.mark.parametrize(("clause", "item", "hull", "changes"), TURNS, ids=[f"{t[0]} {t[1]}" for t in TURNS])
def test_a_criterion_turns(clause, item, hull, changes):
    assert_turns(swept("steel-houseboat", bare(hull, **changes)), "good-practice", clause, item)


def test_a_crowd_on_the_roof_leaves_tubes_less_reserve():
    house = {"mass_per_area": 30, "roof_deck": True}
    batch = swept("steel-houseboat", bare(TUBES, hull__breadth=3, deckhouse=house, load__persons=list(range(1, 25))))
    margins = {check.condition: check.margin for check in batch.checks if (check.clause, check.unit) == ("3.8", "kNm")}
    on_deck, on_roof = margins["full load"] >= 0, margins["persons on the roof"] >= 0
    assert on_roof[0]
    assert (on_deck & ~on_roof).any()


def test_cross_beams_clear_the_water_on_the_low_side():
    made = craft(TWIN, lightship={"mass": 18_000, "z": 1, "y": 0.2})
    gm = 0.25 + 2 * 12 * (1.5**3 / 12 + 1.5 * 1.75**2) / 18 - 1
    beam = made.craft.structure.member("cross_beam").size.height[0] / 1000
    clearance = rows(made, "3.7", "cross beams above water")[0].actual
    assert clearance == pytest.approx(0.7 - beam - 2.5 * 0.2 / gm, abs=0.002)
