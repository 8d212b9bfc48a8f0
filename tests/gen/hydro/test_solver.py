"""Random craft against brute force and against dense curves, and what must not change a result."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import simpson

from hullopt.gen.base.arrays import GRAVITY
from hullopt.gen.hydro import Floater, Mesh, immersed
from support.bodies import barge, fleet, loaded, mesh_of, tube

KINDS = ["barge", "flooded", "tubes", "outrigger"]
DENSE = np.arange(0.0, 90.0, 0.1)


def rows(floater, chosen):
    load = (floater.mass, floater.cog, floater.density, floater.free_surface)
    return Floater(floater.mesh.take(chosen), *(values[chosen] for values in load))


def seaworthy(kind):
    """The craft of a fleet that do not pitch end over end, with their deck corners."""
    floater, deck = fleet(kind, 60)
    steady = np.all([np.abs(floater.curve(DENSE[::10], side).trim) < 20 for side in (1, -1)], axis=(0, 2))
    assert steady.mean() > 0.7
    return rows(floater, steady), deck[steady]


def results(floater, deck):
    curve, rest = floater.curve(np.arange(0, 91, 15)), floater.heeled(2000.0)
    found = [curve.gz, curve.trim, curve.area(25.0), curve.peak()[1], curve.vanishing(), rest.heel, rest.gm]
    return np.column_stack([*found, floater.upright.gm, floater.immersion_angle(deck)])


def test_a_point_cloud_agrees_on_a_raked_hull_with_a_bulb_a_float_and_a_flooded_corner():
    hull = mesh_of(barge(10, 3, 1.2, rake=3))
    corner = hull.clipped(np.array([[8, 0, -np.inf]]), np.full((1, 3), np.inf)).weighted(-0.9)
    mesh = Mesh.join([hull, corner, mesh_of(barge(1, 1, 1, at=(6, 0, -1)), barge(6, 0.5, 0.4, at=(1, -3, 0.6)))])
    cog = np.array([4.2, -0.1, 0.9])
    curve = loaded(mesh, 17.0, cog).curve([0, 10, 30, 60, 90, 135])
    assert np.abs(curve.trim).max() > 3

    cells, low, size = np.array([200, 100, 88]), np.array([0, -3.5, -1]), np.array([10, 5, 2.2])
    cloud = (
        low + (np.indices(cells).reshape(3, -1).T + np.random.default_rng(0).random((cells.prod(), 3))) * size / cells
    )
    x, y, z = cloud.T
    in_hull = (abs(y) < 1.5) & (z > np.interp(x, [0, 1.5, 7, 10], [0.96, 0, 0, 0.96]))
    weight = in_hull * (1 - 0.9 * ((x > 8) & (y > 0))) + ((abs(x - 6.5) < 0.5) & (abs(y) < 0.5) & (z < 0))
    weight += (abs(x - 4) < 3) & (abs(y + 3) < 0.25) & (abs(z - 0.8) < 0.2)
    for k, heel in enumerate(np.radians(curve.heel)):
        up, port = curve.water.normal[0, k], np.array([0, np.cos(heel), -np.sin(heel)])
        wet = weight * (cloud @ up < curve.water.offset[0, k])
        lever = cog - wet @ cloud / wet.sum()
        assert wet.sum() * (size / cells).prod() == pytest.approx(17.0, rel=1e-3)
        assert_allclose([lever @ port, lever @ np.cross(port, up)], [curve.gz[0, k], 0], atol=2e-3)


@pytest.mark.parametrize("kind", KINDS)
def test_every_state_found_is_in_equilibrium(kind):
    floater, _ = fleet(kind, 60)
    assert floater.upright.converged.all()
    for heel in (3.0, 40.0, 90.0, 150.0):
        curve = floater.curve([heel])
        water = replace(curve.water, normal=curve.water.normal[:, 0], offset=curve.water.offset[:, 0])
        wet, found = immersed(floater.mesh, water), curve.converged
        forward = np.cross([0, np.cos(np.radians(heel)), -np.sin(np.radians(heel))], water.normal)
        assert found.mean() > 0.9
        assert_allclose(wet.volume[found], (floater.mass / floater.density)[found], rtol=1e-5)
        assert_allclose(((wet.centre - floater.cog) * forward).sum(axis=1)[found], 0, atol=1e-4)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("share", [0.0, 0.5, 0.999, 1.01])
def test_heeled_stops_at_the_first_crossing_of_a_dense_curve(kind, share):
    floater, _ = seaworthy(kind)
    starboard, port = floater.curve(DENSE).gz, floater.curve(DENSE, -1).gz
    lever = share * np.maximum(starboard.max(axis=1, keepdims=True), 0)
    way = np.where(starboard[:, :1] - lever > 1e-9, -1, 1)
    held = np.where(way > 0, starboard - lever, port + lever)[:, 1:] > 0
    expected = np.where(held.any(axis=1), way[:, 0] * (DENSE[held.argmax(axis=1)] + 0.05), np.nan)
    heel = floater.heeled(lever[:, 0] * floater.mass * GRAVITY).heel
    assert_allclose(np.where(np.abs(heel) > DENSE[-1], np.nan, heel), expected, atol=0.0501)


@pytest.mark.parametrize("kind", KINDS)
def test_angles_from_a_coarse_curve_match_a_dense_one(kind):
    floater, deck = seaworthy(kind)
    dense, coarse = floater.curve(DENSE), floater.curve([0, 30, 60, DENSE[-1]])
    wet, righting = dense.water.lowest(deck) <= 0, dense.gz > 1e-6
    lost = ~righting & np.logical_or.accumulate(righting, axis=1)
    vanishing = np.where(lost.any(axis=1), DENSE[lost.argmax(axis=1)], DENSE[-1] * righting.any(axis=1))
    assert_allclose(floater.immersion_angle(deck), np.where(wet.any(axis=1), DENSE[wet.argmax(axis=1)], 90), atol=0.1)
    assert_allclose(coarse.vanishing(), vanishing, atol=0.1)
    assert_allclose(coarse.peak()[1], dense.gz.max(axis=1), atol=1e-3)
    # Heel is about the trimmed axis, so the solid lever does work at the rate GZ cos(trim).
    slosh = floater.free_surface[:, None] * np.sin(np.radians(DENSE))
    rate = (dense.gz + slosh) * np.cos(np.radians(dense.trim)) - slosh
    work = simpson(rate[:, :401], x=np.radians(DENSE[:401]))
    assert_allclose(coarse.area(40.0), work, atol=2e-5)


def test_a_floater_that_goes_under_in_two_degrees_holds_a_moment_just_below_its_best():
    floats = [tube(8, 0.06, (1, y, 0.6)) for y in (-4, 4)]
    floater = loaded(mesh_of(barge(10, 1, 1.2), *floats), 5.0, (5, 0, 0.9))
    levers = floater.curve(DENSE).gz[0]
    assert DENSE[levers.argmax()] < 3 and levers[100] < 0
    heel = floater.heeled(0.999 * levers.max() * floater.mass * GRAVITY).heel
    assert 1 < heel[0] < DENSE[levers.argmax()]


def test_the_waterline_crosses_a_gap_between_bodies():
    mesh = mesh_of(barge(10, 4, 0.5), barge(10, 4, 0.5, at=(0, 0, 3))).repeat(3)
    rest = loaded(mesh, np.array([19.0, 20.0, 21.0]), (5, 0, 0)).upright
    assert rest.converged.all()
    assert_allclose(rest.water.offset[[0, 2]], [0.475, 3.025])


@pytest.mark.parametrize("kind", KINDS)
def test_moving_reordering_and_padding_change_nothing(kind):
    floater, deck = seaworthy(kind)
    mesh, shift = floater.mesh, np.array([-300.0, 41.0, 17.0])
    order = np.random.default_rng(0).permutation(mesh.weight.shape[1])
    padding = Mesh.of(mesh.triangles * np.nan).weighted(0.0)
    moved = Mesh.join([padding, Mesh(mesh.triangles[:, order] + shift, mesh.weight[:, order])])
    found = results(replace(floater, mesh=moved, cog=floater.cog + shift), deck + shift)
    assert_allclose(found, results(floater, deck), atol=1e-5)


def test_a_design_does_not_depend_on_its_batch():
    floater, deck = fleet("flooded", 100)
    together = results(floater, deck)
    for chosen in ([7], [99, 3, 50], []):
        assert_array_equal(results(rows(floater, chosen), deck[chosen]), together[chosen])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("bad", [np.nan, np.inf])
@pytest.mark.parametrize("spoilt", ["triangles", "weight", "mass", "cog", "density", "free_surface"])
def test_a_bad_number_fails_its_own_design_only(spoilt, bad):
    sound, deck = fleet("barge", 2)
    floater, _ = fleet("barge", 2)
    getattr(floater.mesh if hasattr(floater.mesh, spoilt) else floater, spoilt)[0:1].flat[-1] = bad
    floater = rows(floater, [0, 1])
    found = results(floater, deck)
    assert np.isnan(found[0]).all()
    assert np.isnan(floater.upright.water.lowest(deck)[0])
    assert floater.upright.converged.tolist() == floater.curve([10]).converged.tolist() == [False, True]
    assert_array_equal(found[1], results(sound, deck)[1])


@pytest.mark.filterwarnings("error")
def test_an_unknown_moment_side_or_heel_gives_no_result():
    floater, deck = fleet("barge", 1)
    found = [floater.heeled(np.nan).heel, floater.heeled(np.inf).heel, floater.heeled(side=np.nan).heel]
    found += [floater.immersion_angle(deck, np.nan), floater.curve([0, 9]).area(np.nan), floater.curve([np.nan]).gz[0]]
    assert np.isnan(found).all()


@pytest.mark.parametrize("volume", [0.0, -1.0])
def test_no_weight_is_no_result(volume):
    assert not loaded(mesh_of(barge(4, 2, 1)), volume, (2, 0, 0)).heeled().converged.any()
