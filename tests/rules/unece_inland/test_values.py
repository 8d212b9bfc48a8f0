"""Every table at its edges and between its rows, and every formula against a worked sum."""

from hullopt.rules.unece_inland import containers, dimensions, freeboard, heeling, hull, machinery, moments, rolling
from hullopt.rules.unece_inland import services as service
from hullopt.rules.unece_inland import stability as general
from support.values import value, value_test

LENGTHS = [10, 30, 35, 40, 45, 50, 55, 60, 80, 120]

test_hull_and_freeboard = value_test(
    value(dimensions.rule_length, [34.56], waterline=[36]),
    value(hull.least_plating, 3),
    value(hull.collision_least, [2], L=[50]),
    value(hull.collision_greatest, [1.6], L=[20], zone=1),
    value(hull.collision_greatest, [2.8], L=[20], zone=2),
    value(hull.collision_greatest, [2.8], L=[20], zone=3),
    value(hull.aft_greatest, [10], L=[40]),
    value(freeboard.freeboard_a, [250, 250, 295, 340, 390, 440, 505, 570, 570, 570], L=LENGTHS, zone=1),
    value(freeboard.freeboard_a, [250, 250, 275, 300, 320, 340, 340, 340, 340, 340], L=LENGTHS, zone=2),
    value(freeboard.freeboard_b, [180, 180, 215, 250, 290, 330, 375, 420, 420, 420], L=LENGTHS, zone=1),
    value(freeboard.freeboard_b, [160, 160, 190, 220, 220, 220, 220, 220, 220, 220], L=LENGTHS, zone=2),
    value(freeboard.freeboard_a, [300], L=[20], zone=2, allowance=[50]),
    value(freeboard.freeboard_b, [210], L=[20], zone=2, allowance=[50]),
    value(freeboard.freeboard_c, 1000, zone=1),
    value(freeboard.freeboard_c, [600, 750], zone=2, allowance=[0, 150]),
    value(freeboard.freeboard_and_coaming, 1200, zone=1),
    value(freeboard.freeboard_and_coaming, 1000, zone=2),
    value(freeboard.coaming_allowance, [300, 1, 0, 0], coaming=[0, 299, 300, 500], zone=1),
    value(freeboard.coaming_allowance, [150, 1, 0, 0], coaming=[0, 149, 150, 500], zone=2),
    value(freeboard.scuttle_height, 300),
    value(freeboard.safety_distance, 600, open_hold=False),
    value(freeboard.safety_distance, 1000, open_hold=True),
    value(freeboard.safety_distance_zone_3, 300, open_hold=False),
    value(freeboard.safety_distance_zone_3, 500, open_hold=True),
    value(freeboard.freeboard_zone_3, 150),
)

HEIGHTS = [0.2, 1, 1.5, 2, 3, 4, 5, 6, 8]

test_moments = value_test(
    value(moments.wind_pressure, [232, 232, 255.5, 279, 318, 345, 369, 388, 426], z=HEIGHTS, zone=1),
    value(moments.wind_pressure, [232, 232, 255.5, 279, 318, 345, 369, 388, 426], z=HEIGHTS, zone=2),
    value(moments.wind_pressure, [178, 178, 197.5, 217, 247, 269, 286, 302, 334], z=HEIGHTS, zone=3),
    value(moments.rail_area, [2.2], length=[10], height=[1.1], mesh=False),
    value(moments.rail_area, [6.6], length=[10], height=[1.1], mesh=True),
    value(moments.dynamic_wind, [27.9], P_wd=[279], A_w=[50], z=[2]),
    value(moments.static_wind, [12.5, 12.5, 18.75], P_wd=[178, 200, 300], A_w=[50], z=[2], d=[1]),
    value(moments.turning_moment, [25, 10], c=0.2, displacement=100, v=5, z_g=[1.5, 0.1], d=[1], L=20),
    value(moments.crowding_moment, [58.86], persons=[40], arm=[2]),
    value(moments.bollard_pull, [13, 16, 16], N_e=[100], displacement=[29.9, 30, 80], nozzles=False),
    value(moments.bollard_pull, [20], N_e=[100], displacement=[29.9], nozzles=True),
    value(moments.towing_moment, [33], T=[20], z_t=[2.5], d=[1]),
    value(heeling.critical_angle, [8, 12], edge_or_opening=[8, 20], bilge=[12, 12]),
    value(heeling.dynamic_moment, [281.04], displacement=[100], area=[0.1], start=[-5], end=[15]),
    value(heeling.static_moment, [196.2], displacement=[100], GZ=[0.2]),
)

test_criteria = value_test(
    value(service.height_left, 25),
    value(general.least_gm, 0),
    value(general.weather, [7], M_wd=[7]),
    value(service.crowding_heel, [9.9, 10], three_quarters=[9.9, 10.1]),
    value(service.combined_heel, [11.9, 12], critical=[11.9, 12.1]),
    value(service.cargo_wind, [7], M_wst=[7]),
    value(service.turning_heel, [8], critical=[10]),
    value(service.wind_and_towing, [12], M_wd=[7], M_t=[5]),
    value(service.wind_and_turning, [10], M_wd=[7], M_cf=[3]),
    value(service.tug_power, 0),
    value(containers.least_gm, 1, fixed=False),
    value(containers.least_gm, 0.5, fixed=True),
    value(containers.turning_arm, [0.04], v=[5], L_F=[50], z_g=[3], d=[2]),
    value(containers.wind_arm, [0.015], A_w=[200], displacement=[1000], z=[2], d=[2]),
    value(containers.rainwater_arm, [0.03969, 0], b=[9, 0.2], l=[40], displacement=[1000]),
    value(containers.loose_heel, [4.9, 5], deck_edge=[4.9, 5.1]),
    # C = 0.02. With k held at 11.5: (5 - 11.5 × 0.03) / 1.23. With k = 25: 4.25 / 1.5. At rest, KM - 1 is less.
    value(
        containers.greatest_height,
        [3.7846, 2.8333, 4],
        KM=[5],
        B_F=[10],
        F=[1, 0.2, 1],
        v=[5, 5, 0],
        L_F=50,
        d=2,
        h_w=0.02,
        h_fs=0.03,
    ),
    value(containers.fixed_heel, [9], flooding=[9]),
    value(containers.must_be_fixed, 1),
    value(containers.wind_then_turn, [10], M_wst=[7], M_cf=[3]),
    value(containers.loose_weather, [7], M_wd=[7]),
)

test_rolling = value_test(
    # With GM = 4, z_g = 2 and Δ = 8, n₁ is B and m₁ is half of m₀.
    value(
        rolling.frequency_factor,
        [m / 2 for m in (0.42, 0.42, 0.52, 0.65, 0.78, 1.38, 1.94, 2.4, 3.0, 3.3, 3.4, 3.5, 3.6, 3.6)],
        B=[0.05, 0.1, 0.15, 0.2, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.25, 2.5, 3, 9],
        GM=4,
        displacement=8,
        z_g=2,
    ),
    value(
        rolling.shape_factor,
        [1, 1, 0.9, 0.81, 0.78, 0.795, 0.81, 0.87, 0.92, 0.96, 0.99, 1, 1],
        B=[2, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 40],
        d=2,
    ),
    value(
        rolling.amplitude,
        [9, 9, 10, 13, 15, 17, 20, 23, 24, 24],
        m_1=[0.1, 0.4, 0.6, 0.8, 0.9, 1, 1.2, 1.4, 1.6, 3],
        m_2=1 / 0.66,
    ),
    value(rolling.amplitude, [18], m_1=[5], m_2=1, bilge=0.75),
    value(rolling.bilge_factor, [0.75, 0.875, 1, 1], r=[0, 0.25, 0.5, 1], B=10),
    value(rolling.rolling_weather, [7], M_wd=[7]),
)

test_machinery = value_test(
    value(machinery.fuel_tank_limit, [18], collision_bulkhead=[18]),
    value(
        machinery.pump_count,
        [1, 2, 2, 1, 2],
        power=[224, 225, 0, 0, 0],
        deadweight=[349, 0, 350, 0, 0],
        displacement=[500, 10, 500, 249, 250],
        carries_goods=[1, 1, 1, 0, 0],
    ),
    value(machinery.main_diameter, [55], L=[40], B=[8], H=[2]),
    value(machinery.branch_diameter, [45, 55], l=[10, 40], B=[8], H=[2], d_1=[55]),
    value(machinery.pump_capacity, [302.5], d=[55]),
    value(machinery.pipe_bore, [35, 45, 33], d=[45, 45, 33], L=[24.9, 25, 10]),
)
