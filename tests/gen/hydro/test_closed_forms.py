"""A 20 × 6 × 3 m box, intact and flooded, against the textbook formulas."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq

from hullopt.gen.base.arrays import GRAVITY
from hullopt.gen.hydro import Mesh
from support.bodies import WATER, barge, loaded, mesh_of

L, B, D, T = 20.0, 6.0, 3.0, 1.5
VOLUME, BM, BML = L * B * T, B**2 / (12 * T), L**2 / (12 * T)
BOX = mesh_of(barge(L, B, D))
INF = np.inf


def box(kg=2.0, x=L / 2, y=0.0, free_surface=0.0, mesh=BOX):
    return loaded(mesh, VOLUME, (x, y, kg), free_surface)


def wall_sided(heel, gm, bm=BM):
    return np.sin(np.radians(heel)) * (gm + bm / 2 * np.tan(np.radians(heel)) ** 2)


def slope_for(shift, gm, bm):
    """The tangent of the angle at which a wall-sided body rests with G shifted sideways."""
    return brentq(lambda tangent: tangent * (gm + bm / 2 * tangent**2) - shift, 0, 1, xtol=1e-14)


def flooded(low, high, permeability=1.0):
    return Mesh.join([BOX, BOX.clipped(np.array([low]), np.array([high])).weighted(-permeability)])


def test_upright():
    rest = box(free_surface=0.1).upright
    assert_allclose(rest.water.z_at(np.array([[0.0, L]]), 0.0), T)
    assert_allclose([rest.volume, rest.waterplane_area], [[VOLUME], [L * B]])
    assert_allclose([rest.buoyancy, rest.flotation_centre], [[[L / 2, 0, T / 2]], [[L / 2, 0, T]]], atol=1e-9)
    assert_allclose([rest.gm, rest.gm_long], [[T / 2 + BM - 2.1], [T / 2 + BML - 2]])
    assert rest.converged.all() and not rest.sinks.any()


def test_weight_forward_puts_the_bow_down():
    rest, slope = box(x=L / 2 + 1).upright, slope_for(1.0, T / 2 + BML - 2, BML)
    assert_allclose(rest.trim, np.degrees(np.arctan(slope)))
    assert_allclose(rest.water.z_at(np.array([L]), 0.0), T + slope * L / 2)


@pytest.mark.parametrize("side", [1, -1])
def test_gz_with_free_surface_and_weight_to_port(side):
    heels = np.arange(0.0, 26.0, 5.0)
    curve = box(y=0.1, free_surface=0.2).curve(heels, side)
    assert_allclose(curve.gz[0], wall_sided(heels, 0.55) + side * 0.1 * np.cos(np.radians(heels)), atol=1e-8)
    assert_allclose(curve.water.z_at(np.array([0.0]), -side * B / 2)[0], T + B / 2 * np.tan(np.radians(heels)))


def test_gz_on_its_side_and_upside_down():
    assert_allclose(box(kg=1.0).curve([90, 180]).gz, [[D / 2 - 1, 0]], atol=1e-8)


def test_area_and_lever_between_coarse_samples():
    def work(heel):
        cosine = np.cos(np.radians(heel))
        return 0.55 * (1 - cosine) + BM / 2 * (1 / cosine + cosine - 2)

    curve = box(free_surface=0.2).curve([0, 40, 80])
    assert_allclose([curve.area(23.0), curve.area(23.0, start=-9.0)], [[work(23)], [work(23) - work(9)]])
    assert_allclose(curve.area(5.0, start=10.0), 0)
    assert_allclose([curve.at(17.0), curve.at(-17.0)], [[wall_sided(17, 0.55)], [-wall_sided(17, 0.55)]])


def test_peak_and_vanishing_angle_between_coarse_samples():
    # Half immersed, the box is wall-sided again once its deck edge is under, with breadth and depth exchanged.
    heels = np.linspace(30, 90, 600_001)
    bm = D**2 / (6 * B)
    levers = -wall_sided(90 - heels, bm - B / 4, bm) - (2 - D / 2) * np.sin(np.radians(heels))
    curve = box().curve([0, 30, 60, 90])
    assert_allclose(curve.peak()[0], heels[levers.argmax()], atol=0.01)
    assert_allclose(curve.peak()[1], levers.max())
    assert_allclose(curve.vanishing(), heels[(levers < 0).argmax()], atol=1e-3)
    assert_allclose([box().curve([0, 20]).vanishing(), box().curve([0, 20]).peak()[0]], 20)
    assert box(kg=5.0).curve([0, 30, 60]).vanishing() == 0


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("cosine", [False, True])
def test_heel_under_a_moment(side, cosine):
    moment = wall_sided(14, 0.75) * VOLUME * WATER * GRAVITY / (np.cos(np.radians(14)) if cosine else 1)
    assert_allclose(box().heeled(np.array([moment]), side, cosine).heel, side * 14)


@pytest.mark.parametrize("side", [1, -1])
def test_a_list_is_on_the_side_of_the_weight(side):
    assert_allclose(box(y=0.2).heeled(side=side).heel, -np.degrees(np.arctan(slope_for(0.2, 0.75, BM))))


@pytest.mark.parametrize("side", [1, -1])
def test_loll(side):
    rest = box(kg=T / 2 + BM + 0.05).heeled(side=side)
    assert_allclose(rest.heel, side * np.degrees(np.arctan(np.sqrt(2 * 0.05 / BM))))
    assert box().heeled(side=side).heel == 0


def test_capsize_is_not_a_result():
    rest = box().heeled(VOLUME * WATER * GRAVITY)
    assert not rest.converged.any() and not rest.sinks.any()
    assert np.isnan([rest.heel, rest.gm, rest.volume, rest.water.offset]).all()


def test_immersion_angle():
    points = np.array([[[np.nan] * 3, [3, -B / 2, 2.5], [3, B / 2, 2.0]]])
    assert_allclose(box().immersion_angle(points), np.degrees(np.arctan(1 / 3)))
    assert_allclose(box().immersion_angle(points, side=-1), np.degrees(np.arctan(0.5 / 3)))
    assert box().immersion_angle(points, limit=15) == 15
    assert box().immersion_angle(points - [0, 0, 0.6]) == 0
    assert box().immersion_angle(points[:, :1]) == box().immersion_angle(points[:, :0]) == 90


def test_flooded_middle():
    rest, intact = box(mesh=flooded((8, -INF, -INF), (12, INF, INF), 0.95)).heeled(), L - 0.95 * 4
    draught = VOLUME / (intact * B)
    assert_allclose(rest.water.offset, draught)
    assert_allclose(rest.gm, draught / 2 + intact * B**3 / 12 / VOLUME - 2)
    assert_allclose([rest.heel, rest.trim], 0, atol=1e-8)


def test_flooded_end():
    rest, draught = box(mesh=flooded((18, -INF, -INF), (INF, INF, INF))).heeled(), VOLUME / (18 * B)
    bml = 18**2 / (12 * draught)
    assert_allclose(np.tan(np.radians(rest.trim)), slope_for(1.0, draught / 2 + bml - 2, bml))
    assert_allclose(rest.water.z_at(np.array([9.0]), 0.0), draught)


def test_flooded_wing():
    floater, area = box(mesh=flooded((7, -INF, -INF), (13, -2, INF))), L * B - 6
    centre, draught = 6 * 2.5 / area, VOLUME / area
    bm = (L * B**3 / 12 - (6 / 12 + 6 * 2.5**2) - area * centre**2) / VOLUME
    assert_allclose(floater.upright.gm, draught / 2 + bm - 2)
    assert_allclose(np.tan(np.radians(floater.heeled(side=-1).heel)), slope_for(centre, draught / 2 + bm - 2, bm))


def test_flooded_double_bottom_with_its_top_at_the_waterline():
    rest = loaded(flooded((5, -INF, -INF), (15, INF, 1.0)), 10 * B, (L / 2, 0, 1)).upright
    assert_allclose([rest.water.offset, rest.buoyancy[:, 2]], [[1.0], [0.5]])


def test_sinking():
    floater = loaded(BOX.repeat(3), L * B * D * np.array([1e-6, 0.99999, 1.00001]), (L / 2, 0, 1))
    assert floater.upright.sinks.tolist() == floater.heeled().sinks.tolist() == [False, False, True]
    assert floater.upright.converged.tolist() == floater.curve([0, 30, 90]).converged.tolist() == [True, True, False]
    assert_allclose(floater.upright.water.offset, [1e-6 * D, 0.99999 * D, np.nan])
    assert box(mesh=flooded((4, -INF, -INF), (16, INF, INF))).upright.sinks.all()
