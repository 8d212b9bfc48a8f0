"""The structure that joins twin hulls and tubes."""

import numpy as np
import pytest

from support.designs import design, evaluated, rows
from support.multihulls import TUBES, TWIN, bare, craft
from support.sweeps import swept


def test_the_cross_structure_is_weighed():
    twin, tubes = (craft(hull, structure__bulkheads=1).craft.structure.parts for hull in (TWIN, TUBES))
    assert twin["cross_deck"].place.measure.amount == pytest.approx(12 * 2)
    assert twin["cross_beam"].place.measure.amount == pytest.approx(25 * 2)
    assert tubes["cross_deck"].place.measure.amount == pytest.approx(10 * 4)
    assert tubes["cross_beam"].place.measure.amount == pytest.approx(21 * 4)
    assert tubes["cross_post"].place.measure.amount == pytest.approx(21 * 4 * (0.8 - np.sqrt(0.125)))
    assert not tubes["pillar"].present[0]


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
