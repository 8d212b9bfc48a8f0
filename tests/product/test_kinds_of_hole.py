"""Holes that could pass for less than they are: small hatches, floors under a canopy, and open hulls."""

import pytest

from support.boxes import HOUSE, box, failed, worst

FLOATING = {"prs-floating-object": {"area": 3, "purpose": "working"}}
CARGO = {"cargo": {"mass": "8 t", "z": 0.5}}
OPEN = {"hull__deck": "open", "hull__sole": 0.2}


def inland(**options):
    return FLOATING | {"unece-inland": {"zone": 2, "service": "cargo"} | options}


@pytest.mark.parametrize(("x", "side", "kept"), [(5, 0.9, True), (9, 1, True), (5, 1, False)])
def test_only_a_hatch_that_cargo_could_pass_stands_in_for_the_hold(x, side, kept):
    hatches = [{"x": x, "length": side, "breadth": side, "coaming": 0.4}]
    under_a_coaming = box(rules=inland(coaming=0.3), load=CARGO, hatches=hatches)
    assert ("hold" in [hole.name for hole in under_a_coaming.craft.arrangement.holes]) == kept
    # 24 t draws 0.6 m, which leaves 0.6 m to the deck.
    distance = worst(box(rules=inland(), load=CARGO, hatches=hatches), "3-4.3.11", "safety distance")
    assert distance == pytest.approx(600 if kept else 1000, abs=5)


@pytest.mark.parametrize(("length", "fits"), [(4, True), (3.9, False)])
def test_a_tanker_s_tanks_hold_its_cargo(length, fits):
    made = box(rules=inland(type="B", hold_length=length, hold_breadth=2), load=CARGO)  # 8 m³, 1 m deep
    assert any("hold_length" in item for _, item in failed(made)) != fits


def test_a_sunken_floor_under_a_canopy_is_open_to_the_weather():
    walled, canopy = (box(deckhouse=HOUSE | {"sole": 0.3, "canopy": canopy}) for canopy in (False, True))
    assert (walled.metrics["freeboard"], canopy.metrics["freeboard"]) == pytest.approx((1.2 - 0.4, 0.3 - 0.4))
    assert ("3.3.1.1", "hatch cover") in failed(canopy) - failed(walled)


def test_an_open_houseboat_needs_a_house_over_all_of_it():
    part, whole = (box(deckhouse=house, **OPEN) for house in (HOUSE, {"length": 10, "breadth": 4}))
    assert ("3.3.1.1", "hatch cover") in failed(part) - failed(whole)


@pytest.mark.parametrize(("fill", "fits"), [(0.6, True), (0.61, False)])
def test_foam_leaves_room_in_an_open_hull(fill, fits):
    # Of 1.02 × 48 m³, half of the 40 above the sole stay open: 28.96 are left.
    assert (("fit", "foam.fill") in failed(box(foam={"fill": fill}, **OPEN))) != fits


@pytest.mark.parametrize(("area", "fits"), [(20.5, True), (21.5, False)])
def test_a_sunken_floor_ends_at_a_raked_bottom(area, fits):
    # The bottom rises 1 m in 4, so it meets the floor 3 m from the bow: 7 m × 3 m are left.
    house = {"length": 10, "breadth": 3, "height": 1.1, "sole": 0.25, "rooms": [{"area": area}]}
    made = box(hull__bow_rake=4, hull__bow_rise=1.0, deckhouse=house)
    assert (("fit", "deckhouse.rooms.area") in failed(made)) != fits


@pytest.mark.parametrize(
    ("material", "sole", "fits"), [("steel", 0.2, True), ("steel", 0.1, False), ("wood", 0.2, False)]
)
def test_a_sunken_floor_in_an_open_hull(material, sole, fits):
    made = box(structure__material=material, deckhouse=HOUSE | {"sole": sole}, **OPEN)
    assert (("fit", "deckhouse.sole") in failed(made)) != fits


@pytest.mark.parametrize(("length", "fits"), [(2, True), (9.8, False)])
def test_a_hatch_leaves_cross_beams_to_hold_the_tubes(length, fits):
    hull = {"form": "tubes", "length": 10, "breadth": 4, "depth": 1.2}
    made = box(rules=FLOATING, hull=hull, structure={"material": "steel"}, hatches=[{"length": length, "breadth": 3}])
    assert any("two whole cross beams" in row.working for row in made.failures) != fits
