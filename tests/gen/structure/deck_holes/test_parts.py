"""What holes take out of a 10 × 4 × 1.2 m box, and what they add, by worked sums."""

import pytest

from hullopt import check_design
from support.boxes import HOUSE, B, H, L, box, failed, worst
from support.designs import design, rows

HATCH = {"x": 5, "length": 2.2, "breadth": 2, "coaming": 0.3}
WELL = {"x": 5, "length": 2.2, "breadth": 2, "depth": 0.4}
WIDE = HATCH | {"length": 5.2, "breadth": 3.6}
MATERIALS = ["steel", "aluminium", "grp", "wood", "concrete"]


def amounts(made):
    return {part.key: part.place.measure.amount[0] for part in made.craft.structure}


def test_a_hatch_cuts_the_deck_and_is_framed_and_covered():
    whole, cut = amounts(box()), amounts(box(hatches=[HATCH]))
    # It takes the middle of the five beams from 4 to 6 m, and of the girder. Its two pillars go to its ends.
    lost = {"deck": 4.4, "beam": 5 * 2, "deck_girder": 2.2, "pillar": 0, "bottom_girder": 0, "bulkhead": 0}
    assert {key: whole[key] - cut[key] for key in lost} == pytest.approx(lost, abs=1e-4)
    added = {"carling": 4.4, "hatch_beam": 2 * B, "coaming": 8.4 * 0.3, "hatch_cover": 4.4, "cover_stiffener": 10}
    assert {key: cut[key] for key in added} == pytest.approx(added)


def test_a_recess_has_a_sole_and_walls_and_notches_a_bulkhead():
    whole, cut = amounts(box()), amounts(box(cockpits=[WELL | {"x": 8}]))
    assert (cut["sole"], cut["well"]) == pytest.approx((4.4, 8.4 * 0.4))
    assert whole["bulkhead"] - cut["bulkhead"] == pytest.approx(2 * 0.4)


def test_only_the_step_between_two_recesses_is_walled():
    deep, shallow = WELL | {"x": 4, "length": 2}, {"x": 5.5, "length": 1, "breadth": 1, "depth": 0.1}
    apart = 8 * 0.4 + 4 * 0.1
    assert amounts(box(cockpits=[deep, shallow]))["well"] == pytest.approx(apart - 2 * 1 * 0.1)


@pytest.mark.parametrize("material", MATERIALS)
def test_every_added_part_is_weighed_and_checked(material):
    made = box(structure__material=material, lightship=None, hatches=[HATCH | {"x": 3.3}], cockpits=[WELL | {"x": 6.5}])
    added = {"sole", "well", "coaming", "hatch_cover"}
    added |= set() if material == "concrete" else {"carling", "hatch_beam", "sole_beam", "cover_stiffener"}
    weighed = {mass.name for mass in made.craft.weights.items if mass.kg[0] > 0}
    assert {made.craft.structure.parts[key].name for key in added} <= weighed
    assert added <= {check.part for check in made.batch.checks if check.judged and check.rulebook == "prs-houseboat"}
    assert check_design(made.written()).metrics == made.metrics


def test_the_sole_of_a_recess_bears_the_water_that_fills_it():
    (row,) = rows(box(cockpits=[WELL]), "2.7.5.1", "sole beam", "recess full of water")
    assert row.required == pytest.approx(2.4 * 0.88 * (0.4 + 0.5 + 0.5) * 0.5 * 2**2 * 1.5)


@pytest.mark.parametrize("material", ["steel", "grp", "concrete"])
def test_an_open_hull_has_no_deck_in_any_material(material):
    found = amounts(box(structure__material=material, hull__deck="open", hull__sole=0.6))
    assert (found["deck"], found.get("beam", 0), found.get("pillar", 0)) == (0, 0, 0)
    assert found["sole"] == pytest.approx(L * B)


@pytest.mark.parametrize(
    ("material", "clause", "factor"), [("steel", "2.7.5.1", 6), ("grp", "2.6.17.1", 6), ("wood", "2.8.8.1", 4)]
)
def test_frames_beside_a_narrow_side_deck_stand_free(material, clause, factor):
    """0.2 m of deck is less than a twelfth of 5.2 m; 1 m is more. A sawn frame had its 1.5 already."""
    held, free = (box(structure__material=material, hatches=[WIDE | {"breadth": b}]) for b in (2, 3.6))
    assert worst(free, clause, "frame", "required") == pytest.approx(factor * worst(held, clause, "frame", "required"))
    assert rows(free, "1.11", "floor at the corner")[0].status == "pass"


def test_a_moored_objects_free_frame_is_a_cantilever():
    made = box(rules={"prs-floating-object": {"area": 3, "purpose": "working"}}, hatches=[WIDE])
    moment = 9.81 * H * 0.5 * H**2 / 6
    assert worst(made, "II 2.5.5.2.7", "frame", "required") == pytest.approx(1000 * moment / (0.85 * 235))


def test_a_cast_side_that_stands_free_bends_four_times_as_much():
    held, free = (box(structure__material="concrete", hatches=[WIDE | {"breadth": b}]) for b in (2, 3.6))
    moments = [worst(each, "2.9.1", "side slab bending", "required") for each in (held, free)]
    assert moments[1] == pytest.approx(4 * moments[0])


def test_a_hatch_across_twin_hulls_loads_the_cross_beams_beside_it():
    whole, cut = (box(hull__form="twin", hatches=each) for each in ([], [HATCH]))
    deck = [rows(each, "3.3", "cross beam", "deck load")[0].required for each in (whole, cut)]
    assert deck[1] / deck[0] == pytest.approx((0.5 + 3) / 2 / 0.5)  # the beams at 3.5 and 6.5 m are the nearest whole


def test_headroom_is_from_a_sunken_floor():
    low = HOUSE | {"height": 1.05, "headroom": 2.0}
    assert ("8.1.3.4", "headroom") in failed(box(deckhouse=low))
    assert worst(box(deckhouse=low | {"sole": 0.25}), "8.1.3.4") == pytest.approx(2.0)
    assert ("1.12", "floor under deckhouse.sole") in failed(box(deckhouse=low | {"sole": 0.03}))


def test_a_narrowboat_can_be_described():
    """54 ft 6 in by 6 ft 10 in, in 10, 6 and 4 mm plate, with 2 ft of draught. The rest is guessed."""
    doors = [{"x": 2, "y": 0.3}, {"x": 14.5, "y": 0.3}]
    house = {"length": 12.5, "x": 8.25, "side_deck": 0.1, "height": 1.1, "sole": 0.2, "headroom": 2.0, "doors": doors}
    plating = {"bottom": 10, "keel": 10, "side": 6, "deck": 4}
    boat = design(
        "steel-houseboat",
        {
            "rules": {"prs-houseboat": {"area": 3}},
            "hull": {"form": "barge", "length": "54 ft 6 in", "breadth": "6 ft 10 in", "depth": 1.1},
            "structure": {"material": "steel", "girders": 0, "bulkheads_at": [2, 14.5], "plating": plating},
            "deckhouse": house | {"mass": 5000},
            "lightship": None,
            "load": {"persons": 4, "items": [{"kind": "ballast", "mass": 7000, "z": 0.08}]},
        },
    )
    assert boat.compliant
    assert boat.metrics["draught"] == pytest.approx(0.61, abs=0.05)
    assert amounts(boat)["deck"] == pytest.approx(16.612 * 2.083 - 12.5 * 1.883, rel=1e-3)
