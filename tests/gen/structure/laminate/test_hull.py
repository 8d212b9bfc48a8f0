"""The parts and mass of a laminate hull."""

import pytest

from support.moulded import grp


def test_a_laminate_houseboat_weighs_about_what_a_real_one_does():
    """The Holiday Mansion 35 is 10.74 x 3.66 m and 7.25 t, complete and dry. Its depth and house are guessed."""
    house = {"deckhouse": {"length": 7, "breadth": 3, "mass_per_area": 200}}
    craft = grp({"length": 10.74, "breadth": 3.66, "bow_rake": 1.5}, house, layup="mat")
    assert craft.metrics["lightship"] == pytest.approx(7250, rel=0.2)


MOTOR = {"propulsion": {"power": 35, "speed": 10}, "load": {"persons": 6, "items": [{"mass": 110, "x": 0}]}}


@pytest.mark.parametrize("content", [28, 33, 34.5, 35, 36, 38, 44, 48])
def test_stock_fabrics_can_be_laid_at_any_glass_content(content):
    craft = grp(more=MOTOR, glass_content=content, sandwich="deck")
    assert craft.compliant
    assert ("2.6.9.1" in {row.clause for row in craft.checks}) == (33 < content < 35)
