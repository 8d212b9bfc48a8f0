"""Every formula against a worked sum, and every table at its edges and between its rows."""

from math import nan

import numpy as np

from hullopt.rules.prs_floating import equipment, scope
from hullopt.rules.prs_floating.stability import damage_criteria, intact
from hullopt.rules.prs_floating.strength import (
    buckling,
    combined_stress,
    girder,
    girder_loads,
    loads,
    members,
    net_scantlings,
    plating,
    proportions,
    welds,
)
from support.values import value, value_test

STEEL = {"R_e": 235.0}
SHELL = {"T": 0.5, "b": 1.0, "side": False, "t_k": 1.0} | STEEL

test_scope = value_test(
    value(scope.greatest_power, 0),
    value(scope.greatest_private_persons, 12),
    value(scope.greatest_length, 40),
    value(scope.greatest_persons, 250),
    value(scope.least_yield_strength, 235),
    value(scope.covered_material, 1, kind="stainless"),
    value(scope.covered_material, 0, kind="grp"),
    value(scope.object_type, [1, 2, 3, 3], size=[100, 100.1, 50, 200], persons=[1, 1, 0, 0], rooms=False),
    value(
        scope.object_type,
        [4, 5, 5, 5, 6, 6],
        size=[40, 40.1, 40, 100, 100.1, 30],
        persons=[6, 6, 7, 12, 12, 13],
        rooms=True,
    ),
)

test_net_scantlings_and_welds = value_test(
    value(net_scantlings.corrosion_addition, 1.0, kind="steel", foul=False),
    value(net_scantlings.corrosion_addition, 1.5, kind="steel", foul=True),
    value(net_scantlings.corrosion_addition, 0, kind="aluminium", foul=True),
    value(net_scantlings.corrosion_addition, 0, kind="stainless", foul=False),
    value(net_scantlings.rounded_thickness, [4, 4, 5, 5], t=[4, 4.249, 4.25, 4.99]),
    value(net_scantlings.rounded_modulus, 97, W=100),
    value(welds.weld_throat, [3, 3, 3.5, 5.9], k=[0.5, 0.5, 0.5, 0.6], t_n=[3, 5, 6, 9], t_k=1.0),
    value(welds.weld_throat, 2.5, k=0.5, t_n=4, t_k=0.0),
    value(welds.chain_gap, 60, t=4),
)

test_loads = value_test(
    value(loads.wave_height, 1.2, area=2),
    value(loads.wave_height, 0.6, area=3),
    value(loads.wave_height, 0.6, area=4),
    value(loads.tank_pressure, [19.62, 29.43], rho=1, top=1.2, pipe=[2, 3.2], z=0.2),
    value(loads.flooding_pressure, [14.715, 0], rho=1, H=1.5, z=[0, 2]),
    value(loads.deck_pressure, [4.5, 9.5], house=[0, 3], cargo=[0, 0.72], snow=[0, 1.28]),
    value(loads.water_pressure, [7.848, 2.943, 0], rho=1, T=0.5, h=0.6, z=[0, 0.5, 0.9]),
)

test_plating = value_test(
    value(plating.waived_shell, 4, t_k=1),
    value(plating.hatch_plating, 5, deck=5),
    value(
        plating.least_shell, [4, 4, 4.66, 4.66, 5.1358], L_w=[10, 25, 36, 36, 36], a=[500, 500, 400, 500, 600], **SHELL
    ),
    value(plating.least_shell, 4.66, L_w=36, a=600, **SHELL | {"side": True}),
    value(plating.least_shell, 5.575, L_w=36, a=500, **SHELL | {"b": 1.25}),
    value(plating.least_shell, 5.5, L_w=20, a=500, **SHELL | {"T": 2.25}),
    value(plating.least_shell, 5.875, L_w=20, a=500, **SHELL | {"R_e": 120.0, "t_k": 0.0}),
    value(plating.least_shell, 4, L_w=20, a=500, **SHELL | {"R_e": 355.0}),
    value(plating.least_thickness, 3, kind="steel"),
    value(plating.least_thickness, 3, kind="stainless"),
    value(plating.least_thickness, 4, kind="aluminium"),
    value(plating.plating, 3.24, s=0.5, p=9.4, t_k=1.0, **STEEL),
    value(plating.strength_plating, 4.4, a=0.5, L=20, deck=False, t_k=1.0),
    value(plating.strength_plating, 3.4, a=0.5, L=20, deck=True, t_k=1.0),
    value(plating.thinner_neighbour, 7, t=10),
)

test_members = value_test(
    value(members.stiffener_width, [0.22, 0.168], s=0.5, t=[4, 3], **STEEL),
    value(members.stiffener_width, 0.112, s=0.5, t=4, R_e=940.0),
    value(members.local_moment, 2.5, p=10, s=0.5, l=2, m=8),
    value(members.stiffener_modulus, 12.516, M=2.5, **STEEL),
    value(members.crossing_width, [0.276, 0.5, 0.4], s=0.5, spacing=[2, 2, 0.4], l=3, sigma_E=[47, 500, 235], **STEEL),
    value(members.parallel_width, [0.276, 0.5, 0.25], d=[2, 2, 0.5], l=6, sigma_E=[47, 500, 235], **STEEL),
    value(members.girder_modulus, 113.48, M=20, **STEEL),
    value(members.girder_shear_area, 5, Q=47, **STEEL),
    value(members.reduced_stress, 100, sigma=50, tau=50),
    value(members.greatest_reduced_stress, 223.25, **STEEL),
    value(proportions.greatest_web_slenderness, 80),
    value(proportions.depth_over_cut_outs, 150, carried=60),
    value(proportions.floor_flange, 20, t=4),
    value(proportions.least_face_plate, 5, t=4),
    value(proportions.bottom_girder_depth, 150, floor=150),
    value(proportions.least_cofferdam, 0.4),
    value(proportions.greatest_frame_span, 2.7),
    value(proportions.deck_girder_depth, 96, beam=60),
    value(proportions.deck_girder_web, 4, beam=4),
    value(proportions.greatest_face_plate, 8, t=4),
    value(proportions.greatest_face_width, 150, h=150),
)

WAVE = {"k_2": 1, "delta": 1, "B": 1}
test_hull_girder = value_test(
    value(
        girder_loads.draught_factor,
        [0.9048, 0.74, 0.705, 0.37, 0.33, 0.082, 0.066, 0.05, 0.05],
        T=[0.1, 0.3, 0.35, 1, 1.125, 2.5, 2.75, 3, 5],
    ),
    value(
        girder_loads.draught_factor,
        [0.67, 0.61, 0.55, 0.50, 0.45, 0.41, 0.29, 0.22, 0.17, 0.14, 0.11],
        T=[0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.25, 1.5, 1.75, 2, 2.25],
    ),
    value(
        girder_loads.wave_moment,
        0.936 * np.array([31, 69.75, 0.29 * 400, 225, 0.23 * 1225, 336]),
        area=2,
        L_w=[10, 15, 20, 30, 35, 40],
        **WAVE,
    ),
    value(
        girder_loads.wave_moment,
        0.36 * np.array([7.75, 31, 108, 156.25, 207, 304]),
        area=3,
        L_w=[5, 10, 20, 25, 30, 40],
        **WAVE,
    ),
    value(girder_loads.wave_moment, 0.36 * 31 * 0.5 * 0.8 * 4, area=4, L_w=10, k_2=0.5, delta=0.8, B=4),
    value(girder_loads.wave_shear, 0.936 * np.array([15, 30, 0.915 * 35, 33.2]), area=2, L_w=[15, 30, 35, 40], **WAVE),
    value(
        girder_loads.wave_shear, 0.36 * np.array([10, 25, 0.87 * 32.5, 29.6]), area=3, L_w=[10, 25, 32.5, 40], **WAVE
    ),
    value(girder_loads.still_water_moment, [30, -40], hogging=[30, 30], sagging=[20, 40]),
    value(girder_loads.still_water_shear, [30, 40], forward=[30, 30], aft=[20, 40]),
    value(girder_loads.design_load, 180, still=100, wave=100, k=0.8),
    value(girder.reducible_share, [0.56, 0.89], shorter=0.5, across=[0.5, 2]),
    value(girder.normal_stress, 20, M=500, I=2e6, e=80),
    value(girder.shear_stress, 7.5, Q=100, S_n=15000, I_n=2e6, t=10),
    value(girder.greatest_shear_stress, 82.25, **STEEL),
    value(girder.greatest_flooded_shear_stress, 94, **STEEL),
    value(girder.greatest_normal_stress, 141, **STEEL),
    value(girder.least_strength, 125, M=100),
    value(girder.least_flooded_strength, 115, M=100),
)

PANEL = {"E": 206_000.0, "t_n": 5, "s": 0.5}
test_combined_stress_and_buckling = value_test(
    value(combined_stress.combined_stress, 135, hull=30, local=100, girder=5),
    value(combined_stress.greatest_stiffener_stress, 223.25, **STEEL),
    value(combined_stress.greatest_girder_stress, 211.5, reduced=False, **STEEL),
    value(combined_stress.greatest_girder_stress, 235, reduced=True, **STEEL),
    value(combined_stress.plate_stress, [50, 34.3], a=0.5, t_n=5, p=10, lengthwise=[0, 1], edge=True),
    value(combined_stress.plate_stress, [25, 7.5], a=0.5, t_n=5, p=10, lengthwise=[0, 1], edge=False),
    value(combined_stress.greatest_plate_stress, 235, edge=True, **STEEL),
    value(combined_stress.greatest_plate_stress, 199.75, edge=False, **STEEL),
    value(combined_stress.least_critical_stress, 110, sigma=100),
    value(buckling.strut_ideal_stress, 206, E=206_000.0, I=20, A=5, l=2),
    value(buckling.flange_thickness, 4, b_m=60, E=206_000.0, **STEEL),
    value(buckling.flange_thickness, 4, b_m=60, E=193_000.0, R_e=200.0),
    value(buckling.flange_thickness, 4.9035, b_m=60, E=70_000.0, R_e=120.0),
    value(buckling.critical_stress, [100, 117.5, 118.0, 176.25], sigma_E=[100, 117.5, 118, 235], **STEEL),
    value(buckling.pillar_stress, 114.29, P=20, A=5, l=2, i=2),
    value(buckling.lengthwise_ideal_stress, [74.16, 141.58], k_2=[1, 0], **PANEL),
    value(buckling.crosswise_ideal_stress, [25.325, 48.348], l=2, c=1.21, k_2=[1, 0], **PANEL),
    value(buckling.tube_ideal_stress, 222.48, E=206_000.0, t_n=3, r=0.5),
    value(buckling.ideal_shear_stress, [173.16, 103.64], l=[0.5, 2], **PANEL),
)

test_stability = value_test(
    value(damage_criteria.least_compartment, 4, damage=4),
    value(damage_criteria.least_permeability, [0.95, 0.513], fill=[0, 0.5]),
    value(damage_criteria.consent_to_foam, [0, 1, 1], L_k=[14.9, 15, 10], persons=[50, 50, 51]),
    value(intact.least_longitudinal_gm, 2, GM=2),
    value(intact.least_angle, 7, phi_mom=4),
    value(intact.least_lever, 0.2),
    value(intact.least_area, [0.05, 0.05, 0.049, 0.043, 0.035, 0.035], phi=[8, 15, 16, 22, 30, 45]),
    value(intact.least_gm, 0.15),
    value(intact.greatest_heel, 5),
    value(intact.least_freeboard, 0.2, area=3),
    value(intact.least_freeboard, 0.1, area=4),
    value(intact.least_clearance, 0.1),
    value(intact.crowding_moment, 58.86, persons=40, y=2),
    value(intact.wind_moment, 22.5, A_w=40, l_w=2, T=0.5),
    value(intact.flooding_height, [0.2, 0.3, 0.4], L_k=[2, 4.5, 30], area=4),
    value(intact.flooding_height, [0.3, 0.6, 0.75], L_k=[3, 9, 30], area=3),
    value(intact.flooding_height, [0.6, 0.7, 0.75], L_k=[3, 10.5, 30], area=2),
    value(intact.flooding_height, 0.25, L_k=30, area=2, assumed=0.25),
    value(damage_criteria.damage_length, [4, 4, 4.4], L_w=[10, 40, 44]),
    value(damage_criteria.damage_breadth, 1.6, B=8),
    value(damage_criteria.margin_line, 0.1),
    value(damage_criteria.least_flooded_gm, 0.1, final=True),
    value(damage_criteria.least_flooded_gm, 0, final=False),
    value(damage_criteria.greatest_stage_heel, 15),
    value(damage_criteria.least_stage_lever, 0.02),
    value(damage_criteria.least_stage_clearance, 0),
    value(damage_criteria.greatest_final_heel, 10),
    value(damage_criteria.least_final_lever, 0.02),
    value(damage_criteria.least_final_area, 0.0025),
    value(damage_criteria.least_final_clearance, 0.1),
    value(damage_criteria.least_final_freeboard, 0),
)

PA, PP = {"rope": "polyamide"}, {"rope": "polypropylene"}
test_equipment = value_test(
    value(equipment.equipment_number, 118.5, L_k=20, B=8, H=1.5, N=10, D_p=27),
    value(
        equipment.mooring_rope,
        [10, 10, 12, 12, 14, 14, 16, 16, 18, 18, 20, 20, nan],
        W=[1, 8, 8.1, 20, 20.1, 50, 50.1, 90, 90.1, 130, 130.1, 150, 150.1],
        **PA,
    ),
    value(
        equipment.mooring_rope,
        [12, 14, 14, 14, 16, 16, 20, 20, 24, 24, 26, 26],
        W=[8, 8.1, 15, 20, 20.1, 50, 50.1, 90, 90.1, 140, 140.1, 150],
        **PP,
    ),
    value(
        equipment.towing_rope,
        [10, 12, 12, 14, 14, 16, 16, 18, 18, 20, 20, 22, nan],
        W=[8, 8.1, 15, 15.1, 25, 25.1, 70, 70.1, 100, 100.1, 120, 120.1, 151],
        **PA,
    ),
    value(
        equipment.towing_rope,
        [12, 14, 16, 18, 18, 20, 20, 22, 22, 24, 24, 26, 26, 28],
        W=[8, 15, 20, 21, 50, 51, 80, 81, 100, 101, 120, 121, 140, 141],
        **PP,
    ),
    value(
        equipment.towing_length,
        [30, 35, 35, 40, 40, 45, 45, 50, 55, 60, 65, 65, 70, 75, 80, nan],
        W=[6, 7, 10, 11, 30, 31, 50, 55, 70, 80, 81, 100, 120, 140, 150, 151],
    ),
    value(
        equipment.towing_load, [8, 14, 21, 30, 40, 52, 64, 79, 94, 112, 129, 149, nan], d=list(range(6, 31, 2)), **PA
    ),
    value(equipment.towing_load, [6, 11, 16, 23, 31, 40, 49, 61, 73, 86, 101, 116, nan], d=list(range(6, 31, 2)), **PP),
    value(equipment.rope_strength, 94.8, d=20, **PA),
    value(equipment.rope_strength, 79.3, d=20, **PP),
    value(equipment.bollard_load, [98.75, 117.5], d=[20, 21], **PA),
    value(equipment.bollard_diameter, 110, d=20),
    value(
        equipment.lifebuoys,
        [2, 3, 3, 4, 4, 6, 8],
        L=[15, 15.1, 23.9, 24, 34.9, 35, 51],
        persons=1.0,
        public=True,
        upper_deck=0,
    ),
    value(
        equipment.lifebuoys,
        [2, 3, 3, 4, 4, 6, 6, 8],
        L=10.0,
        persons=[36, 37, 200, 201, 300, 301, 600, 601],
        public=True,
        upper_deck=0,
    ),
    value(equipment.lifebuoys, [2, 4], L=30.0, persons=100.0, public=False, upper_deck=[0, 1]),
    value(
        equipment.bilge_pumps,
        [0, 2, 2, 0, 2, 2, 2, 4],
        kind=[1, 1, 2, 3, 4, 5, 6, 6],
        size=[39, 40, 101, 200, 30, 30, 100, 101],
    ),
    value(equipment.pump_capacity, [15, 35, 35, 15, 35, 50], kind=[4, 4, 5, 6, 6, 6], size=[39, 40, 30, 39, 100, 101]),
)
