"""Good practice 1.10: a metal or concrete houseboat as one beam."""

from math import pi, sqrt

import numpy as np
import pytest

from hullopt.rules.good_practice.strength import hull_bending
from support.designs import design, evaluated, passes, rows
from support.values import value, value_test

STEEL = {"R_e": 235, "E": 206_000}
THIN = {"bottom": 4, "side": 4, "deck": 3}
LONG = {"hull.length": 22, "hull.depth": 0.7, "structure.plating": None, "structure.bulkheads": 7}


def by_integration(B, L):
    """The moment amidships of the extra buoyancy under a cosine 0.5 m high."""
    x = np.linspace(0, L / 2, 2001)
    return np.trapezoid(9.81 * B * 0.25 * np.cos(2 * pi * x / L) * (L / 2 - x), x)


test_values = value_test(
    value(hull_bending.section_strength, 1200, W=0.04, sigma=30),
    value(hull_bending.wave_moment, by_integration(4, 16), B=4, L=16, density=1000),
    value(hull_bending.design_moment, 1.5 * (30 + 20 + 100), still=30, P=10, L=16, M_w=100),
    value(hull_bending.working_width, [75.5, 125], t=[3, 6], s=0.5, **STEEL),
    value(hull_bending.plate_stress, [6.674, 117.5], t=[3, 20], s=0.5, **STEEL),
    # 1000 mm² and 10 cm⁴ have a radius of 10 mm, so 1 m is a slenderness of 100.
    value(hull_bending.member_stress, 1 / (1 / 235 + 1 / (pi**2 * 20.6)), A=1000, I=10, l=1, **STEEL),
    value(hull_bending.tube_strength, [pi * 0.25 * 2 * 148.32, pi * 0.25 * 4 * 235], r=0.5, t=[2, 4], **STEEL),
    value(hull_bending.concrete_strength, 0.003 * 434_783 * 2, A_s=500, B=6, z=2),
)


def test_a_worked_box():
    """12.5 x 4.2 x 1.2 m with no girder. Its 9 m house weighs 7650 kg, and all else lies evenly along the hull."""
    box = design("steel-houseboat", {"structure.plating": THIN, "structure.girders": 0})
    [row] = rows(box, "1.10", condition="sagging")
    still = 7.65 * 9.81 * (12.5 - 9) / 8
    assert row.required == pytest.approx(1.5 * (still + 0.45 * 9.81 * 12.5 / 8 + by_integration(4.2, 12.5)), rel=1e-3)
    buckled, edge = 0.9 * 206_000 * (3 / 500) ** 2, 0.85 * sqrt(206_000 / 235)
    force = 4200 * 3 * buckled + 2 * edge * 3**2 * (235 - buckled) + 2 * edge * 4**2 * 235
    assert row.actual == pytest.approx(force * 1.2 / 1000)
    assert row.status == "pass"


def test_a_long_shallow_hull_that_meets_the_book_alone_is_stepped_up():
    may_buckle = {"assume": {"still_buckling": 0.1, "wave_buckling": 0.1}}  # or else 7.5 sizes the deck
    sized, bare = (design("steel-houseboat", LONG | {"rules.good-practice": on}) for on in (may_buckle, False))
    assert sized.compliant
    assert bare.compliant
    assert 0 <= rows(sized, "1.10", condition="sagging")[0].margin < 0.3
    assert not passes(evaluated(bare.written() | {"rules": sized.written()["rules"]}), "1.10")


def test_concrete_counts_one_mesh_of_the_slab_in_tension():
    slabs = {"bottom": "slab 200; bars 16@100; cover 40", "deck": "slab 200; bars 12@100; cover 40"}
    box = design("houseboat-materials", {"structure": {"material": "concrete", "plating": slabs}, "hull.depth": 2.8})
    strengths = [rows(box, "1.10", condition=way)[0].actual for way in ("sagging", "hogging")]
    assert strengths == pytest.approx([area * 5 * 2.6 * 0.43478 for area in (2010.6, 1131)], rel=1e-3)


def test_each_tube_bears_its_share():
    hull = {"form": "tubes", "length": 12.5, "breadth": 4.2, "depth": 1.5, "diameter": 1.2, "tubes": 3}
    tubes = design("steel-houseboat", {"hull": hull})
    assert rows(tubes, "1.10")[0].actual == pytest.approx(3 * pi * 0.6**2 * 5 * 235)
