"""Which span, joint, waterline and crowd each formula is given."""

import re
from math import sqrt

import numpy as np
import pytest

from support.designs import design, passes, rows

L, B, H = 12.5, 4.2, 1.2
HEAD = 0.8 * (H + 0.05 * L + 0.5)


def houseboat(changes):
    return design("steel-houseboat", changes)


def required(craft, clause, item=None):
    return rows(craft, clause, item)[0].required


def clauses(craft):
    return {row.clause for row in craft.checks}


def test_a_strong_steel_keeps_the_least_thickness():
    strong = houseboat({"structure.material": "AH36", "structure.spacing": 0.3})
    assert required(strong, "2.7.4.1", "bottom plating") == pytest.approx(0.9 * sqrt(L))


def test_a_girder_with_no_bulkhead_is_simply_supported():
    bare = houseboat({"structure.bulkheads": 0})
    assert required(bare, "2.7.5.1", "bottom girder") == pytest.approx(1.5 * 3.5 * HEAD * B / 2 * L**2)
    assert required(houseboat({}), "2.7.5.1", "bottom girder") == pytest.approx(3.5 * HEAD * B / 2 * (L / 3) ** 2)
    assert "2.1.2" in clauses(bare) - clauses(houseboat({}))


def test_a_beam_with_no_girder_is_simply_supported():
    bare = houseboat({"structure.girders": 0})
    assert required(bare, "1.8", "beam") == pytest.approx(1000 * (3 + 0.25 * 9.81) * 0.5 * B**2 / (8 * 0.9 * 235))
    laminate = houseboat({"structure": {"material": "grp", "girders": 0}})
    assert required(laminate, "2.6.17.1", "floor") == pytest.approx(1.5 * 13.6 * HEAD * 0.5 * B**2 * 171 / 174)


@pytest.mark.parametrize(("bilge", "lowest"), [("radius", 0.24), ("chine", 0.72), ("square", 0.4)])
def test_a_round_bilge_gets_a_longitudinal(bilge, lowest):
    craft = houseboat({"hull.bilge": bilge, "structure.framing": "longitudinal"}).craft
    place = craft.structure.parts["side_longitudinal"].place
    assert np.nanmin(place.body.line("side", place.shares)[..., 2]) == pytest.approx(lowest, abs=2e-3)


def test_a_round_bilge_does_not_end_a_panel():
    """The side is 0.6 m high, so a real edge below it gives k_k = 0.867."""
    pressed = {"hull.bilge_size": 0.6, "rules.prs-houseboat.assume.k_sb": 2}
    hard, soft = (houseboat(pressed | {"hull.bilge": bilge}) for bilge in ("chine", "radius"))
    full = 5 * 0.5 * sqrt(2 * 0.85 * (0.6 + 0.05 * L + 0.5))
    assert required(soft, "2.7.4.1", "side plating") == pytest.approx(full)
    assert required(hard, "2.7.4.1", "side plating") == pytest.approx(0.8672 * full)


def test_welds_to_a_thicker_keel_take_its_row():
    plating = {"bottom": 3.9, "side": 3.9, "deck": 3.9, "keel": 5, "end": 5}
    flats = {f"{key}_stiffener": "angle 60x40x3" for key in ("end", "bulkhead")}
    craft = houseboat({"structure.plating": plating, "structure.sections": flats | {"floor": "angle 100x50x5"}})
    assert [required(craft, "2.7.12.1", f"{weld} fillet weld") for weld in ("shell", "stiffener", "girder")] == [
        2.5
    ] * 3


def test_the_floor_of_a_web_frame_needs_its_flange():
    flat = {"structure.framing": "longitudinal", "structure.sections.web_floor": "flat 150x12"}
    assert not passes(houseboat(flat), "2.7.7.2")


def test_the_deck_bears_a_structural_house():
    built = houseboat({"lightship": None, "deckhouse.structural": True})
    kg = sum(mass.kg[0] for mass in built.craft.weights.items if mass.group == "deckhouse")
    assert kg > 9 * 3.4 * 250 + 2000
    load = 3 + kg * 9.81e-3 / (9 * 3.4)
    assert required(built, "1.8", "beam") == pytest.approx(1000 * load * 0.5 * (B / 2) ** 2 / (12 * 0.9 * 235))


@pytest.mark.parametrize("hull", [{}, {"hull.form": "twin", "hull.float_breadth": 1.6}])
def test_the_crowd_may_stand_indoors(hull):
    wide = houseboat({"deckhouse.breadth": B, "deckhouse.length": 12} | hull)
    assert rows(wide, "4.2.6")[0].actual == pytest.approx(450 * 9.81e-3 * (B / 2 - 1.5 / L / 2))


def test_an_off_centre_crowd_on_twin_hulls_walks_to_either_edge():
    twin = houseboat({"hull.form": "twin", "hull.float_breadth": 1.6, "load.persons_at.y": 1})
    arm = B / 2 - 1.5 / L / 2
    assert [row.actual for row in rows(twin, "4.2.6")] == pytest.approx([450 * 9.81e-3 * arm] * 2)


def test_persons_put_below_are_still_taken_on_deck():
    heels = [rows(houseboat(at), "4.3.3", "crowding heel")[0].actual for at in ({}, {"load.persons_at.z": 0.1})]
    assert heels[1] == pytest.approx(heels[0])


def test_wind_takes_the_design_waterline_and_the_deepest_draught():
    """The bow's bottom rises 0.78 m in 3 m. The water is put aboard where it leaves the trim alone."""
    raked = {"hull.bow_rake": 3, "lightship.x": 5.1, "load.persons_at.x": 5.1, "load.tanks": [{"volume": 5, "x": 5.1}]}
    craft = houseboat(raked)
    light, loaded = (rows(craft, "4.2.7", condition=name)[0].working for name in ("10 % stores", "full load"))
    light, loaded = ([float(each) for each in re.findall(r"(?:L_w|T_m) = (\d+\.\d+)", row)] for row in (light, loaded))
    assert light == pytest.approx(loaded, rel=2e-3)
    draught = np.roots([3 / 0.78 / 2, 9.5, -14 / B]).max()
    assert loaded[0] == pytest.approx(9.5 + draught * 3 / 0.78, rel=5e-3)


def test_with_no_flooding_point_no_flooding_angle_is_passed():
    assert {"4.2.3", "4.3.2"} & clauses(houseboat({"deckhouse": None})) == {"4.2.3"}


def test_flooded_stability_raises_the_stores_too():
    def heel(z):
        craft = houseboat({"rules.prs-houseboat.unsinkable": True, "load.tanks": [{"volume": 2, "z": z}]})
        return rows(craft, "4.4.2", "heel under that moment", "compartment 2 flooded")[0].actual

    assert heel(0.3) == pytest.approx(heel(H + 0.1))


def test_a_list_brings_a_window_nearer_the_water():
    window = {"windows": [{"width": 0.4, "height": 0.3, "z": 0.54, "place": "hull"}]}
    assert passes(houseboat(window), "3.3.2.2")
    assert not passes(houseboat(window | {"lightship.y": 0.1}), "3.3.2.2")


def test_a_room_is_not_passed_on_the_outside_height():
    room = {"deckhouse.rooms": [{"area": 3}]}
    assert [row.status for row in rows(houseboat(room), "8.1.3.1")] == ["manual"]
    assert not passes(houseboat(room | {"deckhouse.headroom": 2.1}), "8.1.3.1")
    assert not passes(houseboat({"deckhouse.headroom": 2.1, "deckhouse.height": 1.9}), "8.1.3.4")


def test_a_roof_deck_carries_its_balustrade():
    masses = houseboat({"lightship": None, "deckhouse.roof_deck": True}).craft.weights.items
    assert [mass.kg[0] for mass in masses if mass.name == "roof balustrade"] == pytest.approx([5 * 2 * (9 + 3.4)])


def test_fuel_under_the_deck_needs_an_extinguisher():
    counts = [rows(houseboat({"load.tanks": [{"name": "fuel", "volume": 0.1, "z": z}]}), "9.7.3") for z in (0.5, 1.4)]
    assert [found[0].actual for found in counts] == [1, 0]


@pytest.mark.parametrize(
    ("material", "unlisted"),
    [("5754", False), ("316L", True), ({"kind": "aluminium", "tensile_strength": 340, "yield_strength": 270}, True)],
)
def test_a_metal_outside_the_tables_is_left_to_the_society(material, unlisted):
    assert ("7.1.3" in clauses(houseboat({"structure.material": material}))) == unlisted


@pytest.mark.parametrize(("species", "stiff"), [("spruce", True), ("agba", False)])
def test_a_pillar_s_timber_must_be_as_stiff_as_its_row(species, stiff):
    wooden = houseboat({"structure": {"material": "wood", "timber": {"beams": species}}})
    assert passes(wooden, "2.10.2", "pillar timber") == stiff
