"""Whole craft in concrete."""

import pytest

from support.designs import passes, rows
from support.moulded import TANK, concrete, part, required


def test_a_worked_concrete_hull():
    """12 x 6 x 2.4 m with a centre wall: the bottom spans 3 m under 3.5 m of water, or 34.3 kPa."""
    slab = "slab 200; bars 16@100; cover 40"
    craft, p = concrete(plating={"bottom": slab, "deck": slab}), 3.5 * 9.81
    A_s, d = 2010.6, 200 - 40 - 24
    assert craft.compliant
    [bending] = rows(craft, "2.9.1", "bottom slab bending")
    assert bending.required == pytest.approx(1.5 * p * 3**2 / 8)
    x = 0.45 * d  # the bars alone would give 64.3 mm
    assert bending.actual == pytest.approx(0.8 * x * 17_000 * (d - 0.4 * x) / 1e6)
    assert "Eurocode 2" in bending.working
    [shear] = rows(craft, "2.9.1", "bottom slab shear")
    assert (shear.required, shear.actual) == pytest.approx((0.625 * 1.5 * p * 3, 0.24 * 44.35 ** (1 / 3) * d), rel=1e-3)
    # x is 73.3 mm after creep and 46.8 mm before it.
    stress, rho = p * 9 / 8 * 1e6 / (A_s * (d - 73.3 / 3)), A_s / (1000 * (200 - 46.8) / 3)
    crack = (3.4 * 56 + 0.17 * 16 / rho) * (stress - 0.4 * 2.896 * (1 + 6.091 * rho) / rho) / 200_000
    assert rows(craft, "2.9.2.1", "bottom slab cracks")[0].actual == pytest.approx(crack, rel=3e-3)
    assert required(craft, "2.9.1", "side slab corner") == pytest.approx(1.5 * p * 3**2 / 12)
    assert required(craft, "2.9.1", "girder slab as a beam") == pytest.approx(1.5 * p * 3 * 4**2 / 8)
    assert required(craft, "2.9.1", "bulkhead slab as a beam") == pytest.approx(1.5 * p * 4 * 6**2 / 8)
    kg = 0.2 * 2400 + 4 * 1.1 * A_s * 1e-6 * (7850 - 2400)
    assert part(craft, "bottom").mass[0] == pytest.approx(12 * 5.8 * kg, rel=1e-4)
    deck = 1.5 * 1.1 * 9.81 + 1.35 * 9.81e-3 * (kg + 200 * 3.2 / 3)
    assert required(craft, "2.9.1", "deck slab bending") == pytest.approx(deck * 3**2 / 8, rel=1e-4)


BUILT_IN = {
    "deckhouse": {"length": 8, "breadth": 3.2, "mass_per_area": 100, "structural": True, "roof_deck": True},
    "load": {"persons": 6, "tanks": [TANK]},
}


def test_a_concrete_deck_bears_the_house_built_on_it():
    light, heavy = concrete(), concrete(more=BUILT_IN)
    walls_and_roof = sum(part(heavy, key).mass[0] for key in ("deckhouse", "deckhouse_roof"))
    added = 1.35 * 9.81e-3 * (walls_and_roof - 100 * 8 * 3.2) / (8 * 3) * 3**2 / 8
    assert (
        required(heavy, "2.9.1", "deck slab bending") >= required(light, "2.9.1", "deck slab bending") + 0.999 * added
    )


@pytest.mark.parametrize(
    ("slab", "item"),
    [
        ("slab 140; bars 10@100; cover 40", "bending"),
        ("slab 190; bars 12@100; cover 40", "cracks"),
        ("slab 250; bars 16@100; cover 35", "cover"),
        ("slab 400; bars 10@100; cover 40", "reinforcement"),
        ("slab 250; bars 20@160; cover 40", "mesh"),
        ("slab 250; bars 6@60; cover 40", "bars"),
    ],
)
def test_a_weak_slab_fails(slab, item):
    assert f"bottom slab {item}" in {row.item for row in concrete(plating={"bottom": slab}).failures}


def test_salt_water_asks_for_more_cover():
    assert not passes(concrete(more={"water_density": 1025}), "2.9.3.4")
    assert passes(concrete(more={"water_density": 1025}, exposure="XS3"), "2.9.3.4")
