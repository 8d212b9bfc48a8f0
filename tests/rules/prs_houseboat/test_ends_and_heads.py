"""2.4.5 for every material and member, the height h_s of 2.5.2, and spacings as built."""

import pytest

from support.boxes import HOUSE, H, box, failed, worst
from support.designs import design, rows

SEA = 0.05 * 10 + 0.5
CLAUSES = {"steel": "2.7.5.1", "grp": "2.6.17.1", "wood": "2.8.8.1"}


def end_factors(material, **changes):
    made = box(structure__material=material, **changes)
    found = [check for check in made.batch.checks if check.clause == CLAUSES[material] and "ends" in check.inputs]
    return {check.part: float(check.inputs["ends"].max()) for check in found}


@pytest.mark.parametrize("material", CLAUSES)
def test_a_member_of_one_span_gets_half_as_much_again(material):
    alone = end_factors(material, structure__girders=0, deckhouse=HOUSE | {"structural": True})
    single = ("floor", "beam", "end_stiffener", "bulkhead_stiffener", "deckhouse_stiffener", "deckhouse_roof_stiffener")
    assert [alone[key] for key in single] == [1.5] * len(single)
    propped = end_factors(material)
    assert [propped[key] for key in ("floor", "beam", "bottom_girder", "deck_girder")] == [1] * 4
    assert end_factors(material, structure__bulkheads_at=[])["bottom_girder"] == 1.5


@pytest.mark.parametrize(
    ("house", "top"),
    [
        ({"breadth": 4, "structural": True}, H + 2.4),
        ({"breadth": 3.7, "structural": True}, H + 2.4),
        ({"breadth": 3.6, "structural": True}, H),
        ({"breadth": 4}, H),
    ],
)
def test_the_head_runs_to_the_roof_of_a_superstructure(house, top):
    made = box(deckhouse=HOUSE | house)
    assert worst(made, "2.7.5.1", "floor", "required") == pytest.approx(3.5 * (top + SEA) * 0.5 * 2**2)
    assert worst(made, "2.7.5.1", "frame", "required") == pytest.approx(2.6 * 1.02 * (top - H / 2 + SEA) * 0.5 * H**2)
    assert worst(made, "2.7.5.1", "end stiffener", "required") == pytest.approx(
        2.6 * 1.02 * (H / 2 + SEA) * 0.5 * H**2 * 1.5
    )


def test_floors_are_held_to_the_stringers_as_built():
    """At most 0.9 m apart, the stringers stand at 2 / 3 m."""
    made = box(structure__material="wood", structure__framing="longitudinal", structure__spacing=0.9)
    (row,) = rows(made, "2.8.12.2")
    assert (row.required, row.actual) == pytest.approx((4 / 3, 6 / 5))


def test_top_hats_must_fit_between_frames_as_built():
    """At most 0.45 m apart, the frames stand at 0.4 m in the ends and 6 / 14 m between."""
    hat = {"floor": "hat 200x440; walls 6x(mat600); flange 14x(mat600)"}
    assert ("2.6.20.1", "floor width") in failed(
        box(structure__material="grp", structure__spacing=0.45, structure__sections=hat)
    )


def test_stiffeners_on_a_wooden_bulkhead_are_measured_as_built():
    assert rows(design("wooden-launch"), "III/7.2")[0].actual == pytest.approx(3800 / 9)
