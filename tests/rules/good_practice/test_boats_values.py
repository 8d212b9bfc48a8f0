"""Good practice 4 and 5 against worked sums and the sources' tables."""

import numpy as np

from hullopt.rules.good_practice import anchors, boats, room
from hullopt.rules.good_practice.strength import arms
from support.values import value, value_test

test_stability = value_test(
    value(boats.trimmed_freeboard, 0.1),
    # 20 × 75 kg weigh 14.715 kN; B/6 is 0.3 m.
    value(boats.crowding_moment, [4.4145, 4.4145, 7.3575], persons=[20], B_p=[1.8], arm=[0.1, 0.3, 0.5]),
    value(boats.wind_pressure, [28.1, 28.4], waters="protected", L=[13.09, 26.18]),
    value(boats.wind_pressure, [36.1], waters="coastal", L=[13.09]),
    value(boats.wind_pressure, [55.1], waters="exposed", L=[13.09]),
    value(boats.wind_moment, [3.2962], P=[28], A=[15], H=[0.8]),
    value(boats.greatest_heel, 14),
    value(boats.heeled_freeboard, [0.4], f=[0.8], open_boat=False),
    value(boats.heeled_freeboard, [0.6], f=[0.8], open_boat=True),
    value(boats.heeled_openings, [0.25, 0.05], h=[0.5, -0.1]),
    value(boats.greatest_immersion, [75, 60], reserve=[0.25, 0.4]),
    value(boats.multihull_area, [3.151, 9.454], theta=[30, 10]),
    value(boats.least_gm_loaded, 0.15),
    value(boats.least_peak, 15),
    value(boats.least_lever, 0.2),
    value(boats.first_area, [4.005, 3.4407, 3.15, 3.15], peak=[15, 24.9, 25, 40]),
    value(boats.whole_area, 5.15),
    value(boats.last_area, 1.72),
    value(boats.least_flooding_angle, 30),
)

test_room_and_arms = value_test(
    value(room.seats_needed, [12], persons=[12]),
    value(room.cargo_volume, [6.4], mass=[4000], stowage=[1.6]),
    value(arms.floater_lift, [4.0466], volume=[0.5], density=[1025], dry_mass=[100]),
    # 4 kN × 0.35 × 4 m is 5.6 kNm, at 20 MPa.
    value(arms.arm_modulus, [280], F=[4], share=[0.35], l=[4], f_k=30, safety=[1.5]),
)

test_anchors = value_test(
    value(anchors.main_anchor, [8, 8, 9, 18, 21, 30, 68, np.nan], L=[4, 6, 6.01, 12, 12.01, 16, 24, 24.01]),
    value(anchors.kedge_anchor, [4, 5, 9, 10, 34], L=[7, 7.01, 12, 12.01, 24]),
    value(anchors.main_chain, [6, 8, 8, 10, 10, 12], L=[6, 6.01, 12, 12.01, 18, 18.01]),
    value(anchors.main_rope, [12, 14, 14, 16, 16, 19], L=[11, 11.01, 17, 17.01, 21, 21.01]),
    value(anchors.kedge_chain, [6, 8, 8, 10], L=[11, 11.01, 18, 18.01]),
    value(anchors.kedge_rope, [10, 12, 12, 14, 14, 16], L=[11, 11.01, 16, 16.01, 21, 21.01]),
    value(anchors.cable_length, [30, 30, 48], L=[6, 7.5, 12]),
    value(anchors.windlasses, [0, 1], anchor=[30, 34]),
)
