"""Twin hulls and tubes: closed forms, the cross structure, and what good practice asks of it."""

import numpy as np
import pytest

from hullopt.rules.good_practice import cross_beams as rule
from support.designs import design, evaluated, rows
from support.sweeps import assert_turns, swept
from support.values import value, value_test

TWIN = {"form": "twin", "length": 12, "breadth": 5, "depth": 1.2, "float_breadth": 1.5}
TUBES = {"form": "tubes", "length": 10, "breadth": 4, "depth": 1.3, "diameter": 1, "bow_cone": 0, "stern_cone": 0}


def bare(hull, **changes):
    """A `__` in a name is a dot."""
    removed = dict.fromkeys(("deckhouse", "lightship", "structure.plating", "structure.girders"))
    return {"hull": dict(hull), **removed, "load": {}} | {name.replace("__", "."): v for name, v in changes.items()}


def craft(hull, **changes):
    return design("steel-houseboat", bare(hull, **changes))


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


def test_twin_floats_as_two_boxes():
    made = craft(TWIN, lightship={"mass": 18_000, "z": 1})
    assert made.craft.hull.mesh.volume == pytest.approx(2 * 12 * 1.5 * 1.2)
    assert made.metrics["draught"] == pytest.approx(0.5)
    assert made.metrics["gm"] == pytest.approx(0.25 + 2 * 12 * (1.5**3 / 12 + 1.5 * 1.75**2) / 18 - 1)
    assert made.metrics["deck_area"] == pytest.approx(60)


@pytest.mark.parametrize("centres", [(-1.5, 1.5), (-1.5, 0, 1.5)])
def test_tubes_float_as_half_cylinders(centres):
    volume = len(centres) * np.pi / 8 * 10
    made = craft(TUBES | {"tubes": len(centres)}, lightship={"mass": 1000 * volume, "z": 1})
    inertia = sum(10 * (1 / 12 + y**2) for y in centres)
    assert made.metrics["draught"] == pytest.approx(0.5, rel=0.003)
    assert made.metrics["gm"] == pytest.approx(0.5 - 2 / (3 * np.pi) + inertia / volume - 1, rel=0.003)


def test_coned_tubes_hold_a_little_less_than_the_true_solid():
    made = craft(TUBES | {"bow_cone": 2, "stern_cone": 1})
    true = 2 * np.pi / 4 * (7 + 3 * (1 + 0.3 + 0.09) / 3)
    assert 0.996 * true < made.craft.hull.mesh.volume[0] < true


def test_the_cross_structure_is_weighed():
    twin, tubes = (craft(hull, structure__bulkheads=1).craft.structure.parts for hull in (TWIN, TUBES))
    assert twin["cross_deck"].place.measure.amount == pytest.approx(12 * 2)
    assert twin["cross_beam"].place.measure.amount == pytest.approx(25 * 2)
    assert tubes["cross_deck"].place.measure.amount == pytest.approx(10 * 4)
    assert tubes["cross_beam"].place.measure.amount == pytest.approx(21 * 4)
    assert tubes["cross_post"].place.measure.amount == pytest.approx(21 * 4 * (0.8 - np.sqrt(0.125)))
    assert not tubes["pillar"].present[0]


def test_cross_beam_loads_of_a_twin():
    made = craft(TWIN, structure__bulkheads=1, lightship={"mass": 18_000, "z": 1})
    weight = 18 * 9.81
    waves = weight / 24 * 3.5 / 8 + weight * 6 / 325 * 2 / 2 + 9.81 * 0.5 * 1.2**3 / 8
    for item in ("cross beam", "beam"):
        assert rows(made, "3.3", item, "waves")[0].required == pytest.approx(1000 * waves / 188)
        assert rows(made, "3.3", item, "deck load")[0].required == pytest.approx(1000 * 1.5 * 3.5**2 / 8 / 188)


@pytest.mark.parametrize("framing", ["transverse", "longitudinal"])
@pytest.mark.parametrize("hull", [TWIN, TUBES])
def test_every_part_is_checked_and_reads_back(hull, framing):
    made = craft(hull, structure__framing=framing, structure__material="aluminium")
    assert made.compliant, made.failures
    assert {part.key for part in made.craft.structure if part.present[0]} <= {c.part for c in made.batch.checks}
    assert rows(made, "2.1.1, 4.1.10")[0].status == "manual"
    again = evaluated(made.written())
    assert again.compliant
    assert again.metrics == pytest.approx(made.metrics)


def test_a_pontoon_boat_weighs_about_what_real_ones_do():
    # Furnished boats of this size, with thinner tubes, weigh 770 to 860 kg.
    hull = {"form": "tubes", "length": 6.7, "breadth": 2.6, "depth": 0.75, "diameter": 0.635}
    made = craft(hull, structure__material="aluminium", load={"persons": 4})
    assert 550 < made.metrics["lightship"] < 950
    assert made.compliant, made.failures


def test_the_number_of_tubes_may_vary_in_a_batch():
    batch = swept("steel-houseboat", bare(TUBES | {"breadth": 5}, hull__tubes=[2, 3, 4]))
    for row, tubes in enumerate((2, 3, 4)):
        alone = craft(TUBES | {"breadth": 5, "tubes": tubes})
        assert {name: batch.values[name][row] for name in alone.metrics} == pytest.approx(alone.metrics)
        assert batch.violation[row] == pytest.approx(alone.batch.violation[0])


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


@pytest.mark.parametrize("material", ["grp", "concrete", "wood"])
@pytest.mark.parametrize("hull", [TWIN, TUBES], ids=["twin", "tubes"])
def test_several_floats_are_refused_in_any_material_but_metal(hull, material):
    rules = {"pssrr-wooden": {"waters": "protected", "service": "cargo"}}
    wooden = {"craft": "wooden", "rules": rules} if material == "wood" else {}
    made = design("steel-houseboat", bare(hull, structure={"material": material}) | wooden)
    assert not made.compliant
    assert any("metal only" in row.working for row in rows(made, "fit", "structure.material") if row.status == "fail")


@pytest.mark.parametrize(
    ("hull", "key"),
    [
        (TWIN | {"float_breadth": 2.4}, "hull.float_breadth"),
        (TUBES | {"tubes": 4}, "hull.diameter"),
        (TUBES | {"depth": 1}, "hull.diameter"),
        (TUBES | {"bow_cone": 7}, "hull.bow_cone"),
    ],
)
def test_what_does_not_fit_fails_and_names_its_key(hull, key):
    assert rows(craft(hull), "fit", key)[0].status == "fail"
