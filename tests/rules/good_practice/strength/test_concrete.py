"""A concrete hull of 12 × 6 × 2.4 m with a centre wall, so that its slabs span 3 m."""

import numpy as np
import pytest

from hullopt.rules.good_practice.strength import concrete as slabs
from support.designs import design, passes, rows
from support.values import value, value_test

test_values = value_test(
    value(slabs.patch_moment, 100 * (1 - 0.05) / 2.6, P=100, u=0.4, v=1.0, a=4.0),
    value(slabs.patch_moment, 10 * 2**2 / 8, P=10 * 8 * 1000, u=8.0, v=1000.0, a=2.0),  # an even pressure
    value(slabs.patch_shear, 100 * 0.95 / 0.7, P=100, u=0.4, v=0.2, a=4.0),
    value(slabs.patch_shear, 10 * 2 / 2, P=10 * 8 * 1000, u=8.0, v=1000.0, a=2.0),
    value(slabs.slab_moment, (5.4 + 4.5) * 2 + 15, g=4, p=3, a=4, M_P=10),
    value(slabs.slab_shear, (5.4 + 4.5) * 2.5 + 15, g=4, p=3, a=4, V_P=10),
    value(slabs.bending_resistance, 217.39 * (100 - 0.4 * 15.985) / 1000, A_s=500, d=100, f_ck=30),
    value(slabs.shear_resistance, 100 * 0.24 * 15 ** (1 / 3), A_s=500, d=100, f_ck=30),
)

SLAB = "slab 150; bars 10@100; cover 40"
OWN = 9.81 * (0.15 * 2400 + 4 * 1.1 * 785.4e-6 * (7850 - 2400)) / 1000  # kPa
WHEELS = [{"x": x, "length": 0.3, "breadth": 0.4} for x in (-2, 2)]


def hull(load=None, fixed=True, **changes):
    plain = {
        "hull": {"form": "barge", "length": 12, "breadth": 6, "depth": 2.4},
        "structure": {"material": "concrete", "girders": 1, "plating": {"deck": SLAB} if fixed else {}},
        "deckhouse": None,
        "lightship": None,
        "load": load,
    }
    return design("steel-houseboat", plain | {name.replace("__", "."): each for name, each in changes.items()})


def needed(made, item="deck slab bending"):
    return rows(made, "7.8", item)[0].required


@pytest.mark.parametrize("u", [0.1, 0.3, 1.0])
@pytest.mark.parametrize("v", [0.1, 0.5, 1, 2, 4, 10])
def test_the_moment_is_within_a_hundredth_of_an_elastic_plates_or_more(u, v):
    """Lévy's series for a long plate, simply supported on a span of 1, with Poisson's ratio at 0.2."""
    k = np.pi * np.arange(1, 2001, 2)
    beam = 4 / (u * v) * np.sin(k * u / 2) / k**3
    elastic = (beam * (1 - (1 + 0.8 * k * v / 4) * np.exp(-k * v / 2))).sum()
    assert 0.99 * elastic <= slabs.patch_moment(1.0, u, v, 1.0).value < 3 * elastic


def test_the_deck_bears_the_live_load():
    made = hull(**{"rules__good-practice": {"assume": {"live_load": 20}}})
    assert needed(made) == pytest.approx((1.35 * OWN + 1.5 * 20) * 9 / 8, rel=1e-3)
    assert not passes(made, "7.8")


@pytest.mark.parametrize("moves", [False, True])
def test_a_wheel_stands_at_mid_span_and_sizing_mends_the_deck(moves):
    load = {"items": [{"mass": 10_000, "z": 3.4, "contacts": WHEELS, "moves": moves}]}
    made, P, even = hull(load), 49.05, 1.35 * OWN + 1.5 * 3
    assert needed(made) == pytest.approx(even * 9 / 8 + 1.5 * P * (0.75 - 0.3 / 8) / np.hypot(0.4, 1.8), rel=1e-3)
    assert needed(made, "deck slab shear") == pytest.approx(0.625 * even * 3 + 1.5 * P * 0.95 / 0.6, rel=1e-3)
    assert not passes(made, "7.8")
    assert passes(hull(load, fixed=False), "7.8")


def test_the_walls_bring_down_the_house_and_the_snow_on_it():
    house = {"length": 8, "breadth": 5, "mass": 20_000}
    made = hull(
        deckhouse=house, **{"rules__prs-houseboat": {"area": 3, "year_round": True, "assume": {"snow_load": 1}}}
    )
    wall = (196.2 + 40) / 2 * (0.75 - 0.1 / 8) / np.hypot(8, 1.8)
    assert needed(made) == pytest.approx((1.35 * OWN + 1.5 * 3) * 9 / 8 + 1.5 * wall, rel=1e-3)


def test_cargo_bears_on_the_deck_or_on_the_bottom():
    moment = 1.5 * 196.2 * 0.75 * 3 / 8 / np.hypot(6, 1.8)  # 4 × 6 m, with the span along the hull
    moment = max(moment, 1.5 * 196.2 * 0.5 * 3 / 8 / np.hypot(4, 1.8))
    above, below = (hull({"cargo": {"mass": 20_000, "z": z}}) for z in (3, 1))
    assert needed(above) - needed(below) == pytest.approx(moment, rel=1e-3)
    assert (needed(above, "bottom slab bending"), needed(below, "bottom slab bending")) == pytest.approx((0, moment))


@pytest.mark.parametrize(("sole", "slab"), [(0.3, "bottom"), (1.0, "sole")])
def test_what_stands_in_a_sunken_cabin_bears_on_its_floor(sole, slab):
    def moment(kg):
        item = {"mass": kg, "z": 1.5, "contacts": [{"length": 0.3, "breadth": 0.4}]}
        return needed(
            hull({"items": [item]}, deckhouse={"length": 8, "breadth": 5, "sole": sole}), f"{slab} slab bending"
        )

    assert moment(1100) - moment(100) >= 1.5 * 9.81 * (0.75 - 0.3 / 8) / np.hypot(0.4, 1.8) - 1e-6
