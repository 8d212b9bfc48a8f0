"""Each formula and table of the metal houseboat against the book's figure or a worked sum."""

from math import nan, pi, sqrt

from hullopt.rules.prs_houseboat import (
    anchoring,
    bulkheads,
    loads,
    metal,
    openings,
    pillars,
    scope,
    services,
    stability,
)
from support.values import value, value_test

test_scope = value_test(
    value(scope.greatest_length, 24),
    value(scope.greatest_persons, 12),
    value(scope.greatest_power, 45, mass=4.5),
    value(scope.greatest_speed, 12),
)

test_loads = value_test(
    value(loads.end_factor, 12 / 2, simple=True, free_head=True),  # q l² / 2 against q l² / 12
    value(loads.shape_factor, [0.79, 0.95, 1, 1], a=0.5, b=[0.5, 0.75, 1, 3]),
    value(loads.curvature_factor, [1, 1, 0.9, 0.65, 0.65], f=[0, 0.015, 0.025, 0.05, 0.2], a=0.5),
    value(loads.effective_width, [404, 300, 200], e=4, b_w=200, s=[0.5, 0.3, 0.5], l=[3, 3, 1.2]),
    value(loads.end_factor, [1, 1.5], simple=[0, 1]),
    value(loads.bottom_head, 1.25 * 0.8 * 2.325, k_sd=1.25, h_s=1.2, L_H=12.5),
    value(loads.side_head, 1.2 * 0.85 * 2.325, k_sb=1.2, h_s=1.2, L_H=12.5),
    value(loads.deck_head, 1.125, k_sp=1.25, L_H=12.5),
    value(loads.bulkhead_head, 2.046, h_g=1.2, L_H=12.5),
    value(loads.tank_head, 0.94 * 1.1 * 2.1, gamma=1.1, h_z=0.5, h_p=1.0),
)

test_metal = value_test(
    value(metal.strength_factor, 1, R_m=400, R_e=235),
    value(metal.strength_factor, 635 / 1100, R_m=750, R_e=500),
    value(metal.rigidity_factor, 1.4330, E=70_000),
    value(metal.plating, [5 * 0.6 * 2, 0.9 * 4, 12], c=5, a=[0.6, 0.3, 0.6], k=1, h=4, c_min=0.9, L_H=16, f=[1, 1, 4]),
    value(metal.plating, [5 * 0.6 * 2 * 0.8, 0.9 * 4], c=5, a=[0.6, 0.3], k=1, h=4, c_min=0.9, L_H=16, f=0.64),
    value(metal.deck_rigidity, [5.3, 2.65 * 0.7937, 7.95], a=0.5, k=1, h=[8, 0.1, 8], f_E=[1, 1, 1.5]),
    value(metal.stiffener_modulus, [47.25, 70.875], c=3.5, h=2, s=0.5, l=3, f=1.5, ends=[1, 1.5]),
    value(metal.keel_width, 0.42, B=4.2),
    value(metal.floor_thickness, 4, g=4),
    value(metal.floor_flange, [0, 40], l=[0.3, 0.301], t=4),
    value(metal.girder_depth, [120, 150], l=3, h_beam=[60, 100]),
    value(metal.web_frame_span, [1, 2, 3], l=[1, 1, 3], half_breadth=2, pillared=[1, 0, 0]),
    value(metal.weld_throat, [2, 2.5, 2.5, 3, 3, 3.5], g=[3.9, 4, 6.4, 6.5, 8, 8.1]),
)

test_pillars = value_test(
    value(pillars.pillar_load, 7 * 2 * 1.5 * 1.1, a=2, b=1.5, h=1.1),
    value(pillars.pillar_strength, [99, 77, 53.47], material="steel", slenderness=[50, 100, 120], A=1000),
    value(pillars.pillar_strength, [48.2, 19.79], material="aluminium", slenderness=[50, 120], A=1000),
    value(pillars.pillar_strength, [9.4, 3.299], material="hardwood", slenderness=[50, 120], A=1000),
    value(pillars.pillar_strength, [7.05, 2.465], material="softwood", slenderness=[50, 120], A=1000),
    value(pillars.least_timber_modulus, 9000),
    value(pillars.greatest_bearing_stress, 100),
)

W = [5, 8, 8.1, 30, 35, 60, 60.1, 150, 150.1]
test_anchoring = value_test(
    value(anchoring.equipment_number, 0.9 * 10 * 1.8 + 6 + 22, L_H=10, B=4, H=1, N=20, D_p=8),
    value(anchoring.main_anchor, [9, 10, 10.05, 15, 17, 27, 27.04, 76, nan], W=W),
    value(anchoring.spare_anchor, [0, 0, 0, 0, 15, 22, 22.03, 61, nan], W=W),
    value(anchoring.chain_length, [0, 35, 40, 50, 50, 60, 70, 140, nan], W=W),
    value(anchoring.chain_diameter, [0, 5, 5, 6, 7, 8, 8, 11, nan], W=W),
    value(anchoring.tow_length, [30, 35, 35, 40, 45, 50, 55, 80, nan], W=W),
    value(anchoring.tow_diameter, [10, 10, 12, 16, 16, 16, 16, 22, nan], W=W),
    value(anchoring.mooring_diameter, [10, 10, 12, 14, 14, 16, 16, 20, nan], W=W),
    value(anchoring.windlasses, [0, 1], anchor=[29.9, 30]),
    value(anchoring.mooring_length, 60, L_H=10),
)

test_openings = value_test(
    value(openings.window_height, 0.25),
    value(openings.sill_height, 0.05),
    value(openings.window_factor, [12, 14.4], L_H=[11.9, 12], sheltered=False, pane="laminated"),
    value(openings.window_factor, [18, 21], L_H=[11.9, 12], sheltered=False, pane="acrylic"),
    value(openings.window_factor, [9.6, 12], L_H=[11.9, 12], sheltered=True, pane="polycarbonate"),
    value(openings.window_factor, [14.4, 18], L_H=[11.9, 12], sheltered=True, pane="toughened"),
    value(openings.pane_thickness, [5.1, 4], k=12, F_b=1, F_s=[0.25, 0.01], h_s=1, glass=True, walked_on=False),
    value(openings.pane_thickness, [12.75, 6.25], k=12, F_b=2, F_s=[0.25, 0.01], h_s=0.5, glass=False, walked_on=True),
    value(openings.glass_hatches, 0),
    value(openings.unpowered_pane, 4, glass=True),
    value(openings.unpowered_pane, 5, glass=False),
    value(openings.tight_window, 1),
    value(openings.hatch_covers, 1),
    value(openings.sole_height, 0.05),
    value(openings.least_drains, 2),
    value(openings.drain_bore, [25, sqrt(4 * 1500 / pi)], V_c=[0.1, 2], drains=2),
    value(openings.undrained_volume, 0.8, L_H=10, B=4, F_m=0.8),
    value(openings.rail_height, 1),
    value(openings.stanchion_spacing, 2),
    value(openings.stanchion_modulus, 1.76, e=2, h=1.1),
    value(openings.lowest_rail, 0.23),
    value(openings.rail_gap, 0.3),
)

test_bulkheads = value_test(
    value(bulkheads.collision_distance, 0.6, L_w=12),
    value(bulkheads.fuel_bulkheads, 1),
)

test_stability = value_test(
    value(stability.dry_deck_edge, 0),
    value(stability.ice_mass, 800, L_H=10, B=4),
    value(stability.crowding_moment, 8 * 75 * 9.81 * 1.8e-3, persons=8, arm=1.8),
    value(stability.wind_moment, 0.3 * 30 * 3.4 * 169e-3, A_w=30, L_w=10, T_m=0.4),
    value(stability.tank_moment, 4.905, mass=500, y=-1),
    value(stability.flooding_height, [0.2, 0.3, 0.4], L_H=[2, 4.5, 12], area=3),
    value(stability.flooding_height, [0.3, 0.6, 0.75], L_H=[2, 9, 20], area=2),
    value(stability.flooding_height, 0.5, L_H=9, area=2, assumed=0.5),
    value(stability.flooding_angle, [11.5 + 2744 / 520, 11.5], L_H=[10, 24]),
    value(
        stability.crowding_heel,
        [20, 18, 17, 16, 15, 14, 13, 13, 12, 11, 11, 10],
        L_H=[7.9, 8, 9, 10, 11, 12, 13, 14.9, 15, 17, 19.9, 20],
        commercial=False,
    ),
    value(stability.crowding_heel, 10, L_H=7, commercial=True),
    value(stability.crowded_flooding_height, 0.1),
    value(stability.heel_against_flooding, 15, phi_z=30),
    value(stability.heel_against_deck_edge, 12, phi_zp=12),
)

test_services = value_test(
    value(services.main_pumps, [1, 2, 2, 3], L_H=[5.9, 6, 11.9, 12]),
    value(services.emergency_pumps, [1, 2], L_H=[11.9, 12]),
    value(services.pump_capacity, [3.4, 3.7, 4.1, 4.1, 4.7], L_H=[7.9, 8, 10, 11.9, 12]),
    value(services.pump_stroke, [0.5, 0.7, 0.7, 0.9], L_H=[7.9, 8, 9.9, 10]),
    value(services.bilge_pipe, [25, 32, 32, 40], L_H=[7.9, 8, 11.9, 12]),
    value(services.room_volume, [7, 8, 14], n=[1, 2, 4], bedroom=True),
    value(services.room_volume, [7, 14], n=[1, 4], bedroom=False),
    value(services.headroom, [2, 2.2], n=[6, 7]),
    value(services.least_exits, [1, 2], n=[5, 6]),
    value(services.door_width, [0.8, 0.9], n=[6, 7]),
    value(services.corridor_width, [0.7, 0.9], n=[6, 7]),
    value(services.corridor_height, [2, 2.2], n=[5, 6]),
    value(services.galley_extinguishers, 1),
    value(services.fuel_extinguishers, [0, 1], enclosed=[0, 1]),
    value(services.sewage_volume, 0.36, n=8),
    value(services.room_extinguishers, [1, 1, 2], area=[5, 20, 20.1]),
    value(services.large_extinguishers, [0, 1], n=[6, 7]),
    value(services.engine_extinguishers, [0, 1, 1, 2, 3], P=[24.9, 25, 220, 221, 230]),
)
