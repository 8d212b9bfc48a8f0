import pytest

from hullopt.rules.prs_houseboat import unsinkability
from support.designs import design, passes, rows
from support.values import value, value_test

MASS = 14_000 + 6 * 100

test_values = value_test(
    value(unsinkability.added_load, 150, n=6),
    value(unsinkability.flooded_freeboard, [0.1, 0.05], largest=[1, 0]),
    value(unsinkability.flooded_heel, 6),
    value(unsinkability.flooded_moment, 800, B=4, n=6),
    value(unsinkability.heel_before_flooding, 20, phi=20),
    value(unsinkability.flooded_range, 30, phi_z=30),
    value(unsinkability.approximate_flooding_angle, 45, h_z=1.5, b_z=1.5),
    value(unsinkability.permeability, [1, 0.54], fill=[0, 0.5]),
)


def unsinkable(changes):
    return design("steel-houseboat", {"rules.prs-houseboat.unsinkable": True} | changes)


def test_it_is_checked_only_when_asked_for():
    assert not [row for row in design("steel-houseboat").checks if row.clause.startswith("4.4")]


def test_a_flooded_middle_compartment_sinks_the_box_evenly():
    row = rows(unsinkable({}), "4.4.2", "flooded freeboard", "compartment 2 flooded")[0]
    assert row.actual == pytest.approx(1.2 - MASS / (1000 * 4.2 * 12.5 * 2 / 3))


def test_more_bulkheads_keep_it_afloat():
    assert unsinkable({"structure.bulkheads": 6}).compliant
    failures = unsinkable({"structure.bulkheads": 1}).failures
    assert {row.condition for row in failures} == {"compartment 1 flooded", "compartment 2 flooded"}


def test_foam_floats_a_hull_with_no_bulkheads():
    foamed = unsinkable({"structure.bulkheads": 0, "structure.girders": 0, "foam.fill": 0.6})
    freeboard = 1.2 - MASS / (1000 * 4.2 * 12.5 * 0.6 * 0.92)
    assert rows(foamed, "4.4.2", "flooded freeboard")[0].actual == pytest.approx(freeboard)
    assert foamed.compliant
    assert not passes(unsinkable({"structure.bulkheads": 0, "foam.fill": 0.27}), "4.4.2", "flooded freeboard")


def test_a_flooded_wing_heels_it_too_far():
    assert not passes(
        unsinkable({"structure.longitudinal_bulkheads": 1, "structure.bulkheads": 0}), "4.4.2", "flooded heel"
    )


def test_foam_weighs():
    masses = design("steel-houseboat", {"lightship": None, "foam.fill": 0.5}).craft.weights.items
    assert [mass.kg[0] for mass in masses if "foam" in mass.name] == pytest.approx([0.5 * 35 * 12.5 * 4.2 * 1.2])
