"""A box with a recess against closed forms, and holes that do not fit."""

import numpy as np
import pytest

from hullopt.gen.craft.damage import compartments, flood
from support.boxes import HOUSE, KG, MASS, B, H, L, box, failed
from support.designs import design, rows

WELL = {"x": 5, "length": 4, "breadth": 2}
VOLUME = MASS / 1000


def test_a_recess_above_the_water_changes_nothing_upright():
    made = box(cockpits=[WELL | {"depth": 0.5}])
    assert made.metrics["draught"] == pytest.approx(0.4)
    assert made.metrics["gm"] == pytest.approx(0.2 + B**2 / 12 / 0.4 - KG)
    assert made.metrics["freeboard"] == pytest.approx(0.7 - 0.4)


@pytest.mark.parametrize("drains", [0, 2])
def test_a_recess_under_the_water_leaves_a_wall_sided_ring(drains):
    made = box(cockpits=[WELL | {"depth": 1.0, "drains": drains}])
    T = 0.2 + (VOLUME - L * B * 0.2) / (L * B - 8)
    KB = (L * B * T**2 / 2 - 8 * (T**2 - 0.2**2) / 2) / VOLUME
    BM = (L * B**3 - 4 * 2**3) / 12 / VOLUME
    assert (made.metrics["draught"], made.metrics["gm"]) == pytest.approx((T, KB + BM - KG))
    heel = np.radians(10)
    wall_sided = np.sin(heel) * (KB + BM - KG + BM * np.tan(heel) ** 2 / 2)
    assert made.craft.full_load.floater.curve([10]).gz[0, 0] == pytest.approx(wall_sided)


def test_a_sole_at_the_waterline_floods_a_wedge_as_the_box_heels():
    heel, slope = np.radians(8), np.tan(np.radians(8))
    # The box sinks by t, until L B t makes up the wedge of 4 (t + slope)² / 2 slope over the sole.
    t = np.roots([2 / slope, 4 - L * B, 2 * slope]).min()
    high, wedge, T = t + slope, 2 * (t + slope) ** 2 / slope, 0.4 + t
    y = (L * B**3 / 12 * slope - wedge * (1 - high / slope / 3)) / VOLUME
    z = (L * B * T**2 / 2 + L * B**3 / 24 * slope**2 - wedge * (0.4 + high / 3)) / VOLUME
    gz = box(cockpits=[WELL | {"depth": 0.8}]).craft.full_load.floater.curve([8]).gz[0, 0]
    assert gz == pytest.approx(y * np.cos(heel) + (z - KG) * np.sin(heel))


def test_a_recess_is_no_part_of_a_flooded_compartment():
    craft = box(cockpits=[WELL | {"depth": 0.5}]).craft
    volumes = flood(craft.arrangement, compartments(craft.hull, craft.structure), 1.0, lambda case: case.inside.volume)
    assert volumes[:, 0] == pytest.approx([2 * B * H, 6 * B * H - 4, 2 * B * H])


def test_only_what_lies_over_a_twins_hulls_is_lost():
    twin = box(hull__form="twin", hull__float_breadth=1.5, cockpits=[WELL | {"depth": 0.5}])
    assert twin.craft.arrangement.mesh.volume[0] == pytest.approx(2 * L * 1.5 * H - 2 * 4 * 0.5 * 0.5)


def test_recesses_that_touch_hold_their_water_together():
    """Each of 0.6 m³ may go undrained in a box that allows 0.025 × 10 × 4 × 0.8 = 0.8."""
    small = {"length": 1, "breadth": 2, "depth": 0.3, "drains": 0}
    apart, touching = (box(cockpits=[small | {"x": 4}, small | {"x": x}]) for x in (5.5, 5))
    assert [(row.actual, row.status) for row in rows(apart, "3.3.7.5")] == [(pytest.approx(0.6), "pass")] * 2
    assert [(row.actual, row.status) for row in rows(touching, "3.3.7.5")] == [(pytest.approx(1.2), "fail")] * 2


def test_a_drain_does_not_serve_a_deeper_neighbour():
    shallow, deep = {"x": 4, "length": 1, "breadth": 2, "depth": 0.2}, {"x": 5, "length": 1, "breadth": 2, "depth": 0.5}
    assert ("3.3.7.5", "undrained recess") in failed(box(cockpits=[shallow, deep | {"drains": 0}]))
    assert ("3.3.7.5", "undrained recess") not in failed(box(cockpits=[shallow | {"drains": 0}, deep]))


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("hatches", {"hatches": [{"x": 9.8, "length": 1, "breadth": 1}]}),
        ("hatches", {"hatches": [{"y": 1.8, "length": 1, "breadth": 1}]}),
        ("hatches", {"hatches": [{"length": 1, "breadth": 1}, {"x": 5.5, "length": 1, "breadth": 1}]}),
        ("hatches", {"hull__deck": "open", "hatches": [{"length": 1, "breadth": 1}]}),
        ("cockpits", {"cockpits": [WELL | {"depth": 0.3}, WELL | {"x": 6, "depth": 0.3}]}),
        ("cockpits", {"cockpits": [WELL | {"depth": 1.2}]}),
        ("cockpits", {"cockpits": [WELL | {"x": 7.9, "depth": 0.6}], "hull__bow_rake": 2}),
        ("cockpits", {"cockpits": [WELL | {"depth": 0.3}], "deckhouse": HOUSE}),
        ("deckhouse.sole", {"deckhouse": HOUSE | {"sole": 1.3}}),
        ("deckhouse.sole", {"deckhouse": HOUSE | {"sole": -0.1}}),
        ("deckhouse.sole", {"deckhouse": HOUSE | {"sole": 0.3}, "hull__form": "twin"}),
    ],
)
def test_a_hole_that_cannot_be_built_fails_and_names_its_key(key, changes):
    assert ("fit", key) in failed(box(**changes))


@pytest.mark.parametrize("clause", ["II/2.1", "3-4.4.3"])
def test_freeboard_is_to_the_sole_in_every_book(clause):
    rules = {"pssrr-wooden": {"waters": "protected", "service": "cargo"}, "unece-inland": {"zone": 3}}
    flat = {"rules": rules, "hull.sheer": 0, "lightship": {"mass": 6000, "x": 6.1, "z": 1}, "load": {}}
    well = {"x": 6.5, "length": 0.5, "breadth": 1, "depth": 0.5}
    decked, recessed = (rows(design("wooden-launch", flat | more), clause)[0] for more in ({}, {"cockpits": [well]}))
    assert decked.actual - recessed.actual == pytest.approx(500, rel=0.1)


def test_three_ways_to_describe_a_hatch_give_one_structure():
    rules = {"prs-floating-object": {"area": 3, "purpose": "working"}, "unece-inland": {"zone": 3}}
    hold = {"hold_length": 3, "hold_breadth": 2, "coaming": 0.2}
    ways = [
        {"hatches": [{"length": 3, "breadth": 2, "coaming": 0.2}]},
        {"windows": [{"place": "hatch", "width": 3, "height": 2, "z": H + 0.2}]},
        {"rules__unece-inland": {"zone": 3, **hold}},
    ]
    made = [box(rules=dict(rules), **way) for way in ways]
    figures = [(each.metrics["structure_mass"], max(r.actual for r in rows(each, "II 2.5.4.4.1"))) for each in made]
    assert figures[1:] == [pytest.approx(figures[0])] * 2
    assert figures[0][1] > max(row.actual for row in rows(box(rules=rules), "II 2.5.4.4.1"))
