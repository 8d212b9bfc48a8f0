"""Each clause of the Philippine book against its tables. Bands of length are tried on both sides of each edge."""

import numpy as np

from hullopt.rules.pssrr_wooden import (
    backbone,
    bulkheads,
    fastenings,
    frames,
    freeboard,
    outriggers,
    planking,
    safety,
    scope,
)
from support.values import value, value_test

OFF = np.nan
L = list(range(6, 31, 2))
D = [1.5, 1.8, 2.1, 2.4, 2.7, 3.0, 3.3, 3.6, 3.9]
EDGES = [7.99, 8, 11.99, 12, 15.99, 16, 19.99, 20, 23.99, 24, 27.99, 28, 31.99, 32]
BEAMS = [round(1.8 + 0.3 * row, 1) for row in range(19)]
HOUSE_BEAMS = [round(1.2 + 0.3 * row, 1) for row in range(11)]
SHEETS = [6, 8, 10, 13, 16, 19, 22, 25]
PLANKS = [19 + 1.5 * row for row in range(23)]


def banded(clause, *bands):
    """The eight bands of length, each at both its ends."""
    return value(clause, np.repeat(bands, 2)[1:-1], L=EDGES)


def runs(*pairs):
    return [size for size, rows in pairs for _ in range(rows)]


test_scope = value_test(
    value(scope.greatest_length, 30),
    value(scope.greatest_speed, 20),
    value(scope.proportion, 2.5, assumed=2.5),
    value(scope.unusual_ways, 0),
    *(
        value(scope.lowest_group, group, key=key, backbone=2.5)
        for key, group in {"frame": 1, "floor": 1, "arm": 1, "dugout": 2, "keel": 2.5, "plank_sheer": 3}.items()
    ),
    value(scope.reduction, [0.3, 1], share=0.3, trimaran=[1, 0]),
    value(scope.equipment_number, 16.14 * 10 * 2 + 5.38 * 4, L=10, B_1=2, D=1, A=4),
    value(freeboard.least_freeboard, [250, 251.6, 300, 630, 1158], L=[3.3, 3.4, 4.5, 12, 24]),
    value(freeboard.floater_showing, 0),
)

test_backbone = value_test(
    banded(backbone.dugout_thickness, 76.2, 76.2, 76.2, 101.6, 114.3, 127, 152.4, 1.25 * 152.4),
    value(backbone.keel_siding, [70, 80, 90, 105, 115, 125, 140, 150, 165, 180, 190, 205, 220], L=L),
    value(backbone.keel_siding, [70, 110, OFF], L=[4, 13, 30.1]),
    value(backbone.keel_moulding, 110, siding=110),
    value(backbone.keel_area, [80, 130, 190, 250, 310, 380, 450, 520, 600, 690, 770, 860, 950], L=L, share=1),
    value(backbone.keel_area, 75, L=12, share=0.3),
    value(backbone.hog_moulding, 60, t=30),
    value(backbone.stringer_face, 50, moulding=50),
    value(backbone.garboard_landing, 60, t=30, plywood=False),
    value(backbone.garboard_landing, [25, 28, 32, 44, 50, 57, 63, 63], t=SHEETS, plywood=True),
    value(backbone.shelf_landing, [25, 28, 32, 35, 44, 50, 57, 57, 35], t=[*SHEETS, 10.1]),
    value(backbone.stem_size, [75, 90, 110, 125, 140, 160, 175, 195, 210, 230, 245, 260, 280], L=L),
    value(backbone.sternpost_size, [75, 85, 95, 105, 115, 125, 140, 150, 160, 170, 180, 190, 200], L=L),
    value(backbone.shelf_area, [32, 40, 50, 60, 80, 100, 110, 130, 150, 170, 190, 210, 240], L=L, share=1),
    value(backbone.stringer_area, [22, 29, 35, 50, 60, 70, 85, 100, 110, 125, 140, 150, 165], L=L, share=1),
)

test_frames = value_test(
    value(frames.greatest_bent_depth, 2.7),
    value(frames.frame_siding, [24, 34, 40, 48, 56, 65, OFF, OFF, OFF], D=D, bent=True),
    value(frames.frame_siding, [24, 34, 42, 52, 62, 72, 81, 90, 100], D=D, bent=False),
    value(frames.frame_siding, [24, 38, OFF], D=[0.9, 1.95, 3.91], bent=False),
    value(frames.frame_moulding, [19, 25, 30, 36, 40, 45], D=D[:6], bent=True),
    value(frames.frame_moulding, [31, 40, 50, 61, 74, 87, 100, 117, 140], D=D, bent=False),
    value(frames.moulding_for_siding, 40, siding=60),
    value(frames.table_spacing, [0.155, 0.17, 0.185, 0.2, 0.215, 0.23], D=D[:6], bent=True),
    value(frames.table_spacing, [0.205, 0.305, 0.405], D=[1.5, 2.7, 3.9], bent=False),
    value(frames.modulus_for_spacing, [17.5, 17.5, 35], siding=42, moulding=50, s=[0.2, 0.255, 0.51], s_0=0.255),
    value(frames.floor_siding, [25, 35, 45, 55, 62, 70, 80, 90, 100], D=D, strap=False),
    value(frames.floor_siding, [25, 25, 25, 27, 29, 32, 35], D=D[:7], strap=True),
    value(frames.floor_moulding, [55, 75, 95, 115, 135, 155, 170, 185, 200], D=D, strap=False),
    value(frames.floor_moulding, [6, 9, 12, 12, 15, 16, 17], D=D[:7], strap=True),
    value(frames.floor_arm, [380, 430, 480, 530, 580, 630, 680, 730, 780], D=D, strap=False),
    value(frames.floor_arm, [250, 300, 350, 390, 430, 480, 530], D=D[:7], strap=True),
    value(frames.knee_moulding, 80, heel=50),
    value(frames.knee_pairs, 6, B=4),
)

test_planking = value_test(
    value(planking.table_planking, [19, 21.5, 24, 28, 32, 36, 39, 41.5, 43.5, 45.5, 47.5, 50, 52], L=L, plywood=False),
    value(
        planking.table_planking,
        [9.5, 9.5, 12.7, 12.7, 19.05, 19.05, 25.4, 25.4, OFF],
        L=[5, 10, 10.01, 16, 16.01, 22, 22.01, 30, 30.01],
        plywood=True,
    ),
    value(planking.hull_planking, [28, 28, 31], t_0=28, s=[0.2, 0.25, 0.35], s_0=0.25, share=1),
    value(planking.deck_planking, [26.5, 28, 31, 25.2], t_0=28, s=[0.35, 0.4, 0.5, 0.4], s_0=0.4, share=[1, 1, 1, 0.9]),
    value(planking.beam_spacing, [0.25, 0.25, 0.275, 0.425, 0.7, OFF], l=[1, 1.8, 2.1, 3.9, 7.2, 7.21]),
    value(planking.beam_siding, [30, 36, 41, 46, 51, 55, 59, 62, 66, 69, 72, 75, 79, 82, 85, 88, 91, 96, 102], l=BEAMS),
    value(
        planking.beam_moulding,
        [45, 53, 60, 66, 72, 78, 83, 88, 94, 99, 103, 108, 112, 117, 121, 125, 130, 137, 145],
        l=BEAMS,
    ),
    value(
        planking.beam_modulus, [24.6, 36.9, 49.2], siding=41, moulding=60, s=[0.2, 0.45, 0.3], s_0=0.3, factor=[1, 1, 2]
    ),
    value(planking.coaming, [17, 19, 22, 24, 26, 29, 32, 35], L=L[:8], plywood=False, share=1),
    value(planking.coaming, 24 * 0.7 * 0.85, L=12, plywood=True, share=0.85),
    value(planking.coach_roof, [13, 15, 17, 19, 22, 24, 26, 28.5], L=L[:8], plywood=False, share=1),
    value(planking.coach_roof, 19 * 0.7, L=12, plywood=True, share=1),
    value(planking.house_beam_spacing, [0.255, 0.33, 0.455, 0.505], l=[1.2, 2.1, 3.6, 4.2]),
    value(planking.house_beam_siding, [28, 30, 34, 38, 41, 43, 44, 44, 46, 48, 50], l=HOUSE_BEAMS),
    value(planking.house_beam_moulding, [41, 44, 48, 53, 57, 60, 63, 65, 68, 71, 75], l=HOUSE_BEAMS),
)

test_fastenings = value_test(
    value(fastenings.centreline_bolts, [10, 10, 12, 14, 14, 16, 18, 20, 20, 20, 20, 20, 22, 12], L=[*L, 8.1]),
    value(fastenings.scarph_bolts, [8, 8, 8, 10, 12, 12, 12, 12, 14, 14, 14, 16, 18], L=L),
    value(fastenings.throat_bolts, [8, 10, 12, 12, 14, 18, 20, 20, 20], D=D, bent=False),
    value(fastenings.throat_bolts, [6, 8, 8, 10, 12, 12, 12], D=D[:7], bent=True),
    value(fastenings.arm_bolts, [6, 8, 8, 10, 12, 12, 12, 14, 16], D=D, bent=False),
    value(fastenings.arm_bolts, [6, 6, 6, 8, 8, 10, 10], D=D[:7], bent=True),
    value(fastenings.shelf_bolts, [6, 6, 6, 8, 8, 8, 10, 12, 12, 12, 12, 12, 14], L=L),
    value(fastenings.hook_bolts, [8, 8, 8, 10, 12, 12, 12, 14, 14, 14, 14, 16, 18], L=L),
    value(fastenings.plank_bolts, runs((5, 2), (6, 6), (8, 6), (10, 4), (12, 5)), t=PLANKS),
    value(fastenings.plank_screws, runs((5, 4), (5.5, 4), (6.5, 3), (7, 3), (8, 4), (8.5, 3), (10, 2)), t=PLANKS),
    value(
        fastenings.plank_nails, runs((2.5, 1), (3, 1), (3.5, 4), (4.5, 2), (5, 2), (5.5, 4), (6, 2), (OFF, 7)), t=PLANKS
    ),
    value(fastenings.deck_screws, runs((4.5, 1), (5, 4), (5.5, 4), (6.5, 4), (7, 3), (8, 5), (8.5, 2)), t=PLANKS),
    value(fastenings.plywood_screws, [4.2, 4.9, 4.9, 5.6, 5.6, 6.3, 6.3, 7], t=SHEETS),
    value(fastenings.butt_strap, [150, 175, 200, 250, 280, 330, 355, 380], t=SHEETS),
)

test_outriggers = value_test(
    banded(outriggers.least_arms, 3, 3, 3, 4, 4, 4, 4, 4),
    banded(outriggers.least_reach, 3, 3, 3, 4, 5, 5, 7, 1.25 * 7),
    banded(outriggers.arm_poles, 3, 3, 4, OFF, OFF, OFF, OFF, OFF),
    banded(outriggers.timber_arm, OFF, OFF, OFF, 101.6, 152.4, 203.2, 254, 1.25 * 254),
    banded(outriggers.floater_culms, 3, 4, 4, 6, 6, 8, 8, 1.25 * 8),
    banded(outriggers.lashing_gauge, 200, 200, 250, 300, 300, 350, 350, 1.25 * 350),
    banded(outriggers.plank_sheer_width, 101.6, 101.6, 152.4, 152.4, 203.2, 203.2, 203.2, 1.25 * 203.2),
    banded(outriggers.plank_sheer_thickness, 50.8, 50.8, 50.8, 50.8, 76.2, 76.2, 76.2, 1.25 * 76.2),
    value(outriggers.arm_pole_diameter, 76.2),
    value(outriggers.floater_diameter, 101.6),
    value(outriggers.sandwich_cover, 0.5),
)

test_bulkheads = value_test(
    value(bulkheads.collision_least, 0.6, L_pp=12),
    value(bulkheads.collision_most, 0.96, L_pp=12),
    value(bulkheads.stiffener_spacing, 460),
    value(bulkheads.machinery_space, 4, L=12),
    # M = p a² / 12 = 0.02 × 450² / 12 = 337.5 Nmm/mm, and t = √(6 M / σ).
    value(bulkheads.bulkhead_thickness, (6 * 337.5 / 10) ** 0.5, a=0.45, p=20, sigma=10),
    # A pinned beam under a triangular load: M = w l² / 9√3.
    value(bulkheads.stiffener_modulus, 20 * 0.45 * 2**2 / (9 * 3**0.5) * 1000 / 20, p=20, s=0.45, l=2, sigma=20),
    value(
        bulkheads.floodable_factor,
        [
            0.33,
            0.33,
            0.34,
            0.36,
            0.38,
            0.43,
            0.48,
            0.54,
            0.61,
            0.63,
            0.58,
            0.53,
            0.48,
            0.44,
            0.4,
            0.37,
            0.34,
            0.34,
            0.575,
        ],
        from_bow=[0, *(share / 100 for share in range(15, 91, 5)), 1, 0.475],
    ),
    value(bulkheads.floodable_length, [0.33 * 0.9 * 15 / 1.5, 5], F=[0.33, 0.63], a=1, b=0.8, L=15, D=1.5),
)

test_safety = value_test(
    value(safety.hatch_covers, 1),
    value(safety.freeing_ports, 0.9, perimeter=30, height=0.6),
    value(safety.extinguishers, [2, 3, 3, 5, 6], L=[10, 10.01, 15, 15.01, 24], engine_room=[0, 0, 0, 0, 1]),
    value(safety.buckets, 3),
    value(safety.lifejackets, [20 + 2 + 1 + 1, 21 + 3 + 2 + 1], persons=[20, 21], passenger=False),
    value(safety.lifejackets, 20 + 2 + 1 + 1 + 5, persons=20, passenger=True),
    value(safety.lifebuoys, [2, 4], L=[19.99, 20], coastal=False),
    value(safety.lifebuoys, [4, 6], L=[19.99, 20], coastal=True),
    value(safety.flares, 1, banca=True, coastal=False),
    value(safety.flares, 2, banca=True, coastal=True),
    value(safety.flares, 2, banca=False, coastal=False),
    value(safety.flares, 4, banca=False, coastal=True),
    value(safety.survival_places, 18, persons=18),
    value(safety.least_coastal_length, 12),
    value(safety.least_coastal_tonnage, 15),
)
