"""The hull's section beside a hole, in every material."""

import numpy as np
import pytest

from hullopt import check_design
from hullopt.gen.structure.hull_girder import GirderSection
from support.boxes import B, H, box, worst
from support.designs import rows

PLATING = {"bottom": 8, "keel": 8, "side": 6, "deck": 5}
HATCH = {"name": "hold", "x": 5, "length": 2, "breadth": 2}


def section(*hatches):
    sections = {"bottom_girder": "flat 200x10", "deck_girder": "flat 100x10"}
    craft = box(structure__plating=PLATING, structure__sections=sections, hatches=list(hatches)).craft
    each = [GirderSection.of(craft.hull.main, craft.structure, beside=cut) for cut in craft.structure.cut_sections]
    return min((float(one.inertia[0]), float(one.modulus[0])) for one in each)


def by_hand(deck, girder):
    areas = np.array([B * 0.008, 2 * H * 0.006, deck * 0.005, 0.002, 0.001 * girder])
    z = np.array([0.004, H / 2, H - 0.0025, 0.1, H - 0.05])
    axis = areas @ z / areas.sum()
    inertia = areas @ (z - axis) ** 2 + areas[1] * H**2 / 12
    return pytest.approx((inertia, inertia / (H - axis)))


def test_a_hatch_takes_its_breadth_of_deck_and_the_girder_under_it():
    assert section(HATCH) == by_hand(deck=2, girder=False)


def test_a_hatch_beside_the_girder_leaves_it():
    assert section(HATCH | {"y": 1, "breadth": 1}) == by_hand(deck=3, girder=True)


def test_hatches_abreast_add_up_and_hatches_in_line_do_not():
    one = HATCH | {"y": 1, "breadth": 1, "length": 1}
    assert section(one, one | {"y": -1, "x": 5.5}) == by_hand(deck=2, girder=True)
    assert section(one, one | {"x": 6.2}) == by_hand(deck=3, girder=True)
    assert section(one | {"x": 1}, one | {"y": -1, "x": 9}) == by_hand(deck=3, girder=True)


@pytest.mark.parametrize(
    ("material", "clause"),
    [("steel", "1.10"), ("aluminium", "1.10"), ("concrete", "1.10"), ("grp", "1.9"), ("wood", "2.8.19.1")],
)
def test_a_hatch_amidships_weakens_a_hull_of_any_material(material, clause):
    whole = box(structure__material=material, hull__length=14, lightship__mass=30_000)
    fixed = whole.written()
    middle, end = (check_design(fixed | {"hatches": [HATCH | {"x": x, "breadth": 3}]}) for x in (7, 1.1))
    assert worst(middle, clause) < 0.9 * worst(whole, clause)
    assert worst(end, clause, field="margin") > worst(middle, clause, field="margin")


@pytest.mark.parametrize("material", ["grp", "wood"])
def test_a_short_hull_that_its_book_lets_off_is_still_checked_beside_a_hole(material):
    made = box(structure__material=material, hull__length=9, hatches=[HATCH])
    assert [row.condition for row in rows(made, "1.10")] == ["sagging, at hold", "hogging, at hold"]
