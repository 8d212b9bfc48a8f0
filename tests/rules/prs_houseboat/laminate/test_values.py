"""The laminate formulas against the book's own tables and worked sums."""

import numpy as np
import pytest

from hullopt.gen.materials.section_names import TEE
from hullopt.gen.structure.laminate.plies import laminate, thickness
from hullopt.gen.structure.laminate.sizes import Layup, TopHat
from hullopt.gen.structure.sections import Section
from hullopt.rules.good_practice.strength.laminate import solid_hull_modulus
from hullopt.rules.prs_houseboat.laminate import girder, hull, plating, properties
from hullopt.rules.prs_houseboat.laminate import stiffeners as hats
from support.values import value, value_test

# z, glass for 1 mm, specific mass, R_m, R_g, E_m, E_g
TABLE_2_6_11_1 = """
28 396 1.41 82 147 6600 6100
29 413 1.42 86 151 6800 6300
30 430 1.43 90 155 7000 6500
31 447 1.44 94 159 7200 6700
32 464 1.45 98 163 7400 6900
33 482 1.46 102 167 7600 7100
34 500 1.47 106 171 7800 7300
35 518 1.48 110 175 8000 7500
"""
TABLE_2_6_11_2 = """
35 518 1.48 93 153 8200 6850
36 536 1.49 96 156 8600 6952
37 555 1.50 100 160 9000 7078
38 573 1.51 104 164 9400 7228
39 592 1.52 109 169 9800 7402
40 612 1.53 114 174 10200 7600
41 631 1.54 119 179 10600 7822
42 651 1.55 125 185 11000 8068
43 671 1.56 131 191 11400 8338
44 691 1.57 138 198 11800 8632
45 712 1.58 145 205 12200 8950
46 733 1.59 152 212 12600 9292
47 754 1.60 160 220 13000 9658
48 776 1.62 168 228 13400 10048
49 796 1.63 176 236 13800 10462
50 820 1.64 185 245 14200 10900
"""
# Height, plating's glass, then W for flanges of 80, 240, 400, 560 and 960 kg/m² × mm; 0 where the table has a dash.
TABLE_2_6_20_7 = """
20 2000 5.3 15 24 32 0
20 4000 6.6 17 28 38 66
20 6000 0 21 33 44 75
20 8000 0 26 38 51 85
60 2000 19 43 66 87 0
60 4000 21 48 71 96 155
60 6000 23 50 78 103 167
60 8000 25 53 81 110 178
100 2000 41 78 114 150 0
100 4000 44 84 123 163 254
100 6000 47 89 130 171 270
100 8000 50 93 136 179 283
180 2000 133 193 252 314 0
180 4000 146 210 274 341 496
180 6000 154 222 289 369 522
180 8000 162 231 301 373 543
270 2000 332 415 498 597 0
270 4000 364 453 542 637 854
270 6000 387 480 572 672 901
270 8000 405 501 597 699 937
360 2000 584 691 797 912 0
360 4000 639 763 865 988 1267
360 6000 680 798 915 1043 1335
360 8000 712 833 955 1087 1389
"""


def table(text):
    return [[float(cell) for cell in line.split()] for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("layup", "row"),
    [("mat", row) for row in table(TABLE_2_6_11_1)] + [("alternating", row) for row in table(TABLE_2_6_11_2)],
)
def test_the_formulas_give_the_tables_of_properties(layup, row):
    z, glass, specific_mass, R_m, R_g, E_m, E_g = row
    made = laminate(layup, z)
    # The row for 49 % has 796 where the formula gives 797.5; every other cell is the formula, rounded.
    assert 1 / thickness(1.0, z) == pytest.approx(glass, abs=1.6 if z == 49 else 0.6)
    assert made.density / 1000 == pytest.approx(specific_mass, abs=0.006)
    assert (made.tensile_strength, made.bending_strength) == pytest.approx((R_m, R_g), abs=0.5)
    assert (made.modulus, made.bending_modulus) == pytest.approx((E_m, E_g), abs=0.01)


def shares_of_the_top_hat_table(z):
    """The table's flange has the plating's glass, and stands on a former of the height given."""
    rows = table(TABLE_2_6_20_7)
    cells = [(d, M, flange, W) for d, M, *row in rows for flange, W in zip((80, 240, 400, 560, 960), row, strict=True)]
    d, M, flange, W = np.array([cell for cell in cells if cell[3]]).T
    g, width = thickness(M, z), 1000 * flange / M
    hat = Section(0 * d + TEE, d + g, 2 * thickness(10 * d + 450, z), width, g)
    return hat.bending(width + 20 * g, g)[1] / W


def test_top_hats_come_near_the_table_and_on_its_safe_side():
    mat, rule = shares_of_the_top_hat_table(30.0), shares_of_the_top_hat_table(34.0)
    assert np.median(mat) == pytest.approx(0.91, abs=0.02)
    assert 0.7 < mat.min() < mat.max() < 1.12
    assert 0.58 < rule.min() < rule.max() < 1


def test_a_top_hat_bends_and_weighs_as_worked_by_hand():
    # At 34 % a mm takes 499.7 g/m²: walls 3.002 mm, flange 6.004 mm, on 200 x 8 of plating.
    hat = TopHat.laid(["hat 100x80; walls 5xmat300; flange 5xmat600"], laminate("mat", 34.0))
    areas, heights = np.array([80 * 6.004, 6.004 * 94, 1600]), np.array([97, 47, -4])
    axis = areas @ heights / areas.sum()
    inertia = areas @ (heights - axis) ** 2 + areas @ np.array([6.004, 94, 8]) ** 2 / 12
    assert np.ravel(hat.bending(200.0, 8.0)) == pytest.approx([inertia / 1e4, inertia / (100 - axis) / 1e3], rel=1e-3)
    laid = 480.3 + 564.4 + 2 * 50 * 3.002
    assert hat.unit_mass(hat.laminate)[0] == pytest.approx(laid * 1.470e-3 + (8000 - 1044.7) * 35e-6, rel=1e-3)
    across, up = hat.outline(0).T
    assert abs(across @ np.roll(up, 1) - up @ np.roll(across, 1)) / 2 == pytest.approx(laid, rel=1e-3)


def test_a_sandwich_bends_and_weighs_as_worked_by_hand():
    # Skins of 3 and 1.8 mm on 20 mm: middles at 1.5 and 23.9 mm, so the axis is at 9.9 mm.
    panel = Layup.of(["5xmat300 | foam 20 | 3xmat300"], laminate("mat", 34.0), "foam", 80)
    inertia = 3 * 8.4**2 + 1.8 * 14**2 + (3**3 + 1.8**3) / 12
    assert np.ravel(panel.bending()) == pytest.approx([inertia, inertia / 14.9], rel=2e-3)
    assert panel.unit_mass(panel.laminate)[0] == pytest.approx(2.4 / 0.34 + 1.6 + 0.8, rel=1e-3)


ONE = {"k": 1.0, "f": 1.0, "f_E": 1.0}
POWERS = [7, 7.1, 17.9, 18, 29.9, 30, 39.9, 40, 90, 120]

test_properties = value_test(
    value(properties.least_content, [27.78, 35.71, 45.45], M_M=[450, 450, 0], M_T=[0, 600, 600]),
    value(properties.greatest_content, [33.33, 44.87, 60.61], M_M=[450, 450, 0], M_T=[0, 600, 600]),
    value(properties.laminate_thickness, 1.0, M=612.0, z=40.0),
    value(properties.tensile_strength, 106, layup="mat", z=34.0),
    value(properties.bending_strength, 174, layup="alternating", z=40.0),
    value(properties.tensile_modulus, 10_200, layup="alternating", z=40.0),
    value(properties.bending_modulus, 7300, layup="mat", z=34.0),
    value(properties.strength_factor, 1, z=30.0, R_g=155.0),
    value(properties.strength_factor, 1.2127, z=40.0, R_g=174.0),  # 40 / 32.7 × 0.99134
    value(properties.rigidity_factor, 1, z=34.0, E_g=7300.0),
    value(properties.rigidity_factor, 1.2069, z=40.0, E_g=7600.0),  # 40 / 32.7 × 0.98666
)

# In each row of three, strength, rigidity and the least glass govern in turn.
PANELS = {"a": [500, 1000, 100], "h": [9, 1, 1], **ONE}
test_plating = value_test(
    value(plating.first_ply, 300),
    value(plating.shell_glass, [6900, 5500, 3680], c=4.6, c_E=5.5, c_min=920, L_H=16.0, **PANELS),
    value(plating.deck_glass, [7500, 5400, 2560], c=5.0, c_E=5.4, c_min=640, L_H=16.0, **PANELS),
    value(plating.bulkhead_glass, [6300, 4800, 2200], L_H=16.0, **PANELS),
    value(plating.tank_glass, [8100, 6300, 2400], **PANELS),
    value(plating.tank_glass, [7776, 5544], a=[500, 1000], h=[9, 1], k=0.8, f=1.2, f_E=1.1),
    value(plating.joined_keel_glass, 8000, bottom=4000.0),
    value(plating.walked_glass, 2976, a=500.0, k=0.8, f_E=1.2),
    value(plating.sandwich_modulus, 27.536, c=19.5, h=2.0, a=800.0, R_g=155.0),
    value(plating.sandwich_thickness, [19.2, 15.7, 14], n=[1, 4, 25], h=2.0, a=1500.0, R_t=1.5),
    value(plating.sandwich_deflection, 0.6510 + 0.8333, h=2.0, a=1000.0, E_p=8000.0, I_p=1000.0, G_r=12.0, g_r=25.0),
    value(plating.allowed_deflection, 1.5),
    value(plating.outer_skin, 1440, c=360, L_H=16.0),
    value(plating.tank_skin, 900),
)

test_stiffeners = value_test(
    value(hats.stiffener_modulus, [54.4, 60.02], c=13.6, h=2.0, s=0.5, l=2.0, R_g=[171, 155]),
    value(hats.stiffener_inertia, [5.7, 182.4, 91.2], c=22.8, h=2.0, s=0.5, l=[0.5, 2, 2], E_g=[7300, 7300, 14_600]),
    value(hats.floor_span, [1.6, 2], l=[1, 2], B=4.0),
    value(hats.web_frame_span, [2, 1, 3], l=[1, 1, 3], half_breadth=2.0, pillared=[0, 1, 0]),
    value(hats.wall_glass, 1450, d=100.0),
    value(hats.flange_glass, 1650, m=80.0),
    value(hats.greatest_width, 400, s=0.4),
)

test_hull = value_test(
    value(hull.keel_width, [0.4, 0.56], B=4.0, g=[5, 8]),
    value(hull.corner_glass, 2000, M=4000.0),
    value(hull.transom_thickness, [15, 25, 25, 30, 30, 35, 35, 40, 40, 40], power=POWERS),
    value(hull.transom_core, [0, 15, 15, 20, 20, 25, 25, 30, 30, 30], power=POWERS),
    value(hull.transom_glass, 4000, side=4000.0),
    value(hull.deck_joint_glass, 1600, side=4000.0),
    value(hull.bulkhead_joint_glass, [2000, 2500, 900], side=[4000, 4000, 1500], bulkhead=[3000, 5000, 1500]),
    value(girder.hull_modulus, 58_956.8, L_w=14.0, B_w=4.0, C_b=0.9),
    value(girder.area_factor, 1.0411, E_g=7600.0),
    value(solid_hull_modulus, 50_000, W_k=50_000.0),
)
