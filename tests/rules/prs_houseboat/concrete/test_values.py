"""The concrete formulas against worked sums, and against structuralcodes 0.7.2 where it has them."""

import numpy as np
import pytest

from hullopt.gen.structure.concrete.slab import concrete
from hullopt.rules.prs_houseboat.concrete import hull as book
from hullopt.rules.prs_houseboat.concrete import sections as section
from support.values import value, value_test


@pytest.mark.parametrize(("name", "f_ctm", "E_cm"), [("C30/37", 2.9, 33), ("C40/50", 3.5, 35), ("C50/60", 4.1, 37)])
def test_classes_have_the_strengths_of_the_eurocode(name, f_ctm, E_cm):
    assert round(concrete(name).tensile_strength, 1) == f_ctm
    assert round(concrete(name).modulus / 1000) == E_cm


def test_bending_resistance_undoes_the_handbook_design_formula():
    random = np.random.default_rng(1)
    d, K = random.uniform(80, 400, 50), random.uniform(0.02, 0.165, 50)
    moment = K * 1000 * d**2 * 30
    A_s = moment / (500 / 1.15 * d * (0.5 + np.sqrt(0.25 - K / 1.134)))
    assert section.moment_resistance(A_s, d, 30.0).value == pytest.approx(moment / 1e6, rel=1e-3)


test_against_structuralcodes = value_test(
    value(section.shear_resistance, [66.480, 54.222, 112.748], A_s=[785, 300, 4000], d=[95, 100, 120], f_ck=30.0),
    value(section.shear_resistance, 227.118, A_s=3142.0, d=300.0, f_ck=40.0),
    value(
        section.crack_width,
        [0.23602, 0.07792, 0.24403, 0.31170],
        sigma_s=[250, 100, 220, 250],
        A_s=[785, 785, 2011, 3142],
        bar=[10, 10, 16, 20],
        t=[150, 150, 250, 600],
        d=[95, 95, 186, 540],
        f_ctm=2.9,
        E_cm=33_000.0,
    ),
    value(section.beam_shear_resistance, [434.8, 792], A_s=[500, 2000], t=150.0, z=1000.0, f_ck=30.0),
    value(book.least_steel, 870, t=150.0, f_ctm=2.9),
)

test_sections = value_test(
    value(section.design_pressure, 43.5, head=20.0, weight=10.0),
    value(section.design_moment, 15, p_d=30.0, a=2.0),
    value(section.corner_moment, 10, p_d=30.0, a=2.0),
    value(section.design_shear, 37.5, p_d=30.0, a=2.0),
    # 434.8 kN at x = 31.97 mm; then so much steel that x stops at 0.45 d, where M = 0.1673 b d² f_ck.
    value(section.moment_resistance, [37.92, 50.18], A_s=[1000, 5000], d=100.0, f_ck=30.0),
    # With a modular ratio of 20, 500 x² = 20 000 (120 - x) gives x = 52.11 mm, and I = 47.17e6 + 92.18e6 mm⁴.
    value(section.bar_stress, 194.88, M=20.0, A_s=1000.0, d=120.0, E_cm=35_000.0),
    value(section.sag, 7.569, p=10.0, a=3.0, A_s=1000.0, d=120.0, E_cm=35_000.0),
    value(section.allowed_sag, 12, a=3.0),
    value(section.allowed_crack, 0.2, w_max=0.2),
    value(section.beam_moment, 270, p_d=30.0, s=2.0, l=6.0),
    value(section.beam_shear, 225, p_d=30.0, s=2.0, l=6.0),
    value(section.beam_resistance, 782.6, A_flange=1000.0, A_web=1500.0, z=1200.0),
)

test_book = value_test(
    value(book.greatest_steel, 6000, t=150.0),
    value(book.nominal_cover, [40, 42, 55], bar=[10, 32, 10], salt=[0, 0, 1]),
    value(book.least_bar, 8),
    value(book.least_pitch, [60, 64], bar=[10, 32]),
    value(book.greatest_pitch, 150),
    value(book.least_gap, [21, 25], bar=[10, 25]),
    value(book.centre_bulkheads, [0, 1, 1], L_H=[10, 10.01, 10], B=[5, 5, 5.01]),
    value(book.least_strength, 30),
)
