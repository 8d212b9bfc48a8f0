"""A house of 6 × 3 m on a deck 1.2 m up."""

import pytest

from hullopt.rules.prs_floating.strength.loads import on_deck
from support.boxes import HOUSE, box, failed, worst
from support.designs import rows

FLOATING = {"craft": "pontoon", "rules": {"prs-floating-object": {"area": 3, "purpose": "private"}}}
BOAT = {
    "craft": "wooden",
    "rules": {"pssrr-wooden": {"waters": "protected", "service": "cargo"}},
    "structure": {"material": "wood"},
}


def housed(storeys=2, persons=4, house=None, **changes):
    return box(deckhouse=HOUSE | {"storeys": storeys} | (house or {}), load={"persons": persons}, **changes)


def house_mass(made):
    (mass,) = (each for each in made.craft.weights.items if each.name == "deckhouse")
    return mass.kg[0], mass.centre[0, 2]


def test_floor_mass_and_height_go_by_storeys():
    made = housed(lightship=None)
    assert made.metrics["floor_area"] == 36
    assert house_mass(made) == pytest.approx((250 * 36, 1.2 + 2.4))
    assert worst(made, "2.4") == 40 + 18
    assert worst(made, "9.5.11") == 2


def test_a_given_mass_and_height_are_of_the_whole_house():
    assert house_mass(housed(house={"mass": 5000, "height": 4.4}, lightship=None)) == pytest.approx((5000, 1.2 + 2.2))


def test_a_sunken_floor_takes_down_a_third_of_one_storey():
    assert house_mass(housed(house={"sole": 0.3}, lightship=None))[1] == pytest.approx(3.6 - 0.9 / 6)


def test_headroom_and_rooms_are_of_one_storey():
    made = housed(house={"height": 3.9, "rooms": [{"area": 3}]})
    assert {("8.1.3.4", "headroom"), ("8.1.3.1", "room volume")} <= failed(made)
    assert worst(made, "8.1.3.1") == pytest.approx(3 * 1.95)


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        ({}, "4.3.3"),
        (FLOATING, "III 1.1.1.2 e"),
        ({"rules__unece-inland": {"zone": 2, "service": "passenger"}}, "App. 3.1.1.1"),
        ({"rules__unece-inland": {"zone": 2, "service": "cargo"}}, "App. 2.1"),
        (BOAT, "4.2"),
        ({"hull__form": "tubes", "structure": {"material": "steel"}, "lightship": None}, "3.8"),
    ],
)
def test_persons_go_upstairs_in_every_book(changes, clause):
    assert any("upstairs" in row.condition for row in rows(housed(**changes), clause))
    assert not any("upstairs" in row.condition for row in housed(1, **changes).checks)


def test_they_stand_along_one_wall_of_the_top_floor():
    made = housed(3, persons=12)
    (afloat,) = (each for each in made.batch.books[0].conditions(made.craft) if "upstairs" in each.name)
    assert afloat.aboard[-1].centre[0] == pytest.approx([5, 0, 1.2 + 2 * 2.4 + 1])
    assert afloat.crowd_arm[0] == pytest.approx(1.5 - 0.25)  # 3 m² along 6 m


def test_a_pillar_bears_every_deck_above_it():
    one, two = (worst(housed(storeys), "2.10.2", "pillar", "required") for storeys in (1, 2))
    assert two == pytest.approx(2 * one)


def test_the_deck_of_a_floating_object_bears_the_persons_upstairs():
    made = housed(**FLOATING)
    assert on_deck(made.craft, made.batch.books[0]).value == pytest.approx(4.5 + (9000 + 4 * 85) * 9.81 / 1000 / 18)


def test_upper_floors_are_left_to_a_surveyor():
    for changes in ({}, FLOATING):
        manual = {row.item for row in housed(house={"structural": True}, **changes).checks if row.status == "manual"}
        assert {"upper floors", "upper storeys"} <= manual
