"""The walls and mass of a concrete hull."""

import pytest

from support.designs import passes
from support.moulded import concrete, part


def test_a_concrete_hull_weighs_about_what_a_real_one_does():
    """The floating homes at Maasbommel have hulls of 72 t about 2 m deep, under houses of 22 t.

    Their plan is guessed: 60 m² floats that weight with 0.4 m of freeboard.
    """
    craft = concrete({"length": 10, "depth": 2}, {"deckhouse": {"length": 8, "breadth": 5, "mass": 22_000}})
    assert craft.metrics["structure_mass"] == pytest.approx(72_000, rel=0.3)


def test_a_large_hull_gets_a_centre_wall_in_its_bow():
    craft = concrete(girders=2)
    assert passes(craft, "2.9.3.6")
    assert part(craft, "bow_bulkhead").place.measure.amount[0] == pytest.approx(4 * (2.4 - 2 * 0.135))
    assert passes(concrete(girders=1), "2.9.3.6")
    assert not part(concrete(girders=1), "bow_bulkhead").present[0]
    assert not part(concrete({"length": 10, "breadth": 5}, girders=2), "bow_bulkhead").present[0]


def test_a_wall_with_nothing_to_rest_on_is_not_taken_as_a_support():
    fixed = {"girder": "slab 150; bars 12@100; cover 40"}
    assert not passes(
        concrete({"length": 23, "breadth": 8}, bulkheads=0, plating=fixed), "2.9.1", "girder slab shear as a beam"
    )


def test_concrete_is_for_a_box():
    assert any("only for a box" in row.working for row in concrete({"bilge": "radius"}).failures)
