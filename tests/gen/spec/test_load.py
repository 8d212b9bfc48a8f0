import pytest
from pydantic import ValidationError

from hullopt.gen.keys.values import Amount
from hullopt.gen.spec.load import Item, Lightship


def test_an_item_with_no_place_stands_amidships_on_deck_but_a_lightship_needs_its_height():
    item = Item(mass="2 MT")
    assert (item.mass, item.x, item.z) == (Amount(2000), Amount(0.5, "length"), Amount(1, "depth"))
    with pytest.raises(ValidationError, match="z"):
        Lightship(mass="2 MT")
