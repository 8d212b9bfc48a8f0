"""Good practice 2.6 to 2.8, and the weights that the deck bears."""

import pytest

from hullopt.rules.good_practice import weights
from hullopt.rules.good_practice.strength import parts
from support.designs import design, rows
from support.values import value, value_test

test_values = value_test(
    value(weights.least_machinery, 30, power=30),
    value(weights.least_house, 200, area=20),
    value(weights.lowest_centre, 0),
    # 32 m³ on 40 m² stands 0.8 m high.
    value(weights.cargo_centre, 1.9, floor=1.5, mass=20_000, stowage=1.6, A=40),
    value(weights.heavy_item, 78.48, mass=8000),
    value(parts.deck_load, 9, house=2, crowd=3, laden=7),
)

ESTIMATED = {"lightship": None}
POWERED = ESTIMATED | {"propulsion": {"power": 20, "speed": 10}}


def failed(case, change):
    return {row.item for row in design(case, change).failures if row.clause in ("2.6", "2.7")}


@pytest.mark.parametrize(
    ("change", "items"),
    [
        (POWERED, {"engine among the items"}),
        (POWERED | {"load.items": [{"mass": 70, "x": 0}]}, set()),
        ({"propulsion": POWERED["propulsion"]}, set()),  # a weighed craft may include it
        (ESTIMATED | {"deckhouse.mass": 6.5}, {"deckhouse mass"}),
        (ESTIMATED | {"deckhouse.mass": "6.5 t"}, set()),
        (ESTIMATED | {"deckhouse.mass": 40, "deckhouse.canopy": True}, set()),
        ({"load.items": [{"name": "batteries", "mass": 300, "z": -0.6}]}, {"centre above the underside"}),
        ({"load.tanks": [{"volume": 0.3, "z": -0.6}]}, {"centre above the underside"}),
        ({"lightship.z": -0.2}, {"centre above the underside"}),
        ({"load.items": [{"name": "Ballast keel", "mass": 300, "z": -0.1}]}, {"centre above the underside"}),
        ({"load.items": [{"kind": "ballast", "mass": 300, "z": -0.1}]}, set()),
    ],
)
def test_a_weight_left_out_or_misplaced_fails(change, items):
    assert failed("steel-houseboat", change) == items


@pytest.mark.parametrize(
    ("cargo", "fails"),
    [
        ({"mass": "30 t"}, True),  # by default its centre is in the deck itself
        ({"mass": "30 t", "z": 1.7}, False),  # 48 m³ on 144 m² has its centre 0.167 m up
        ({"mass": "30 t", "z": 0}, True),
        ({"mass": "2 t"}, False),
    ],
)
def test_a_pontoon_s_cargo_has_height(cargo, fails):
    assert failed("landing-pontoon", {"load.cargo": cargo}) == ({"centre of the cargo"} if fails else set())


def test_a_crane_and_cargo_in_the_hull_are_named_to_the_surveyor():
    items = [{"name": "crane", "mass": "8 t", "z": 3}, {"name": "winch", "mass": 200}]
    found = rows(design("landing-pontoon", {"load.items": items, "load.cargo": {"mass": "5 t", "z": 0.5}}), "2.8")
    assert {(row.item, row.condition, row.status) for row in found if row.rulebook == "good-practice"} == {
        ("heavy item", "crane", "manual"),
        ("cargo under the deck", "", "manual"),
    }


@pytest.mark.parametrize("load", [{"load.cargo": {"mass": "14 t"}}, {"load.items": [{"mass": "14 t"}]}])
def test_metal_beams_bear_what_stands_on_the_deck(load):
    bare, laden = (
        rows(design("steel-houseboat", {"deckhouse": None} | change), "1.8", "beam")[0] for change in ({}, load)
    )
    assert laden.required / bare.required == pytest.approx(14 * 9.81 / (12.5 * 4.2 / 3) / 3, rel=1e-3)


def test_wooden_beams_bear_an_item_as_they_do_cargo():
    def needed(load):
        return rows(design("wooden-launch", {"hull.deck": "decked", "load": load}), "6.4", "beam")[0].required

    weight = {"mass": "3 t", "z": "120%"}
    assert needed({"items": [weight]}) == pytest.approx(needed({"cargo": weight}))
    assert needed({"items": [weight]}) > 1.5 * needed({"items": [weight | {"z": "30%"}]})
