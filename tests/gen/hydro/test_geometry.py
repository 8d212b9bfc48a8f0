"""Meshes, their parts, and integrals at a given waterplane."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from hullopt.gen.hydro import Mesh, Waterplane, immersed, lateral_area, volume_aft_of
from support.bodies import barge, fleet, mesh_of, tube

INF = np.inf
BOX = mesh_of(barge(10, 4, 2))
# Water at z = 0.5 + 0.1 x.
SLOPE = Waterplane(np.array([[-0.1, 0, 1]]) / np.sqrt(1.01), np.array([0.5]) / np.sqrt(1.01))


def test_weighted_volume_and_centroid():
    mesh = Mesh.join([BOX.repeat(2), mesh_of(barge(2, 4, 2)).repeat(2).weighted(np.array([0.0, -0.5]))])
    assert_allclose(mesh.volume, [80, 72])
    assert_allclose(mesh.centroid, [[5, 0, 1], [(400 - 8) / 72, 0, 1]], atol=1e-12)
    assert_allclose(mesh.repeat(2).volume, [80, 80, 72, 72])


@pytest.mark.parametrize(
    ("low", "high", "volume"),
    [
        ((-INF, -INF, -INF), (INF, INF, INF), 80),
        ((0, -2, 0), (10, 2, 2), 80),
        ((2, -1, 0.5), (5, 1, 1.5), 6),
        ((10, -INF, -INF), (INF, INF, INF), 0),
        ((6, -INF, -INF), (4, INF, INF), 0),
        ((INF, -INF, -INF), (INF, INF, INF), 0),
        ((np.nan, -INF, -INF), (4, INF, INF), np.nan),
    ],
)
def test_part_of_a_box(low, high, volume):
    assert_allclose(BOX.clipped(np.array([low]), np.array([high])).volume, volume, atol=1e-12)


def test_a_part_across_two_hulls_leaves_out_the_gap():
    twin = mesh_of(barge(10, 1, 2, at=(0, -2, 0)), barge(10, 1, 2, at=(0, 2, 0)))
    part = twin.clipped(np.array([[2, -2, 0.5]]), np.array([[5, INF, 1.5]]))
    assert_allclose([part.volume[0], *part.centroid[0]], [4.5, 3.5, (3 * 2 - 1.5 * 1.75) / 4.5, 1])
    assert_allclose(immersed(part, Waterplane.level(1.0)).waterplane_area, 4.5)


def test_many_cuts_of_one_body():
    # A prism on a regular 40-gon, which has far more triangles than the box that it is cut from.
    turn = np.arange(40) * np.pi / 20
    planes = np.column_stack([np.cos(turn), np.sin(turn), 0 * turn, 1 + 5 * np.cos(turn)])
    assert_allclose(BOX.behind(planes[None]).volume, 2 * 40 * np.tan(np.pi / 40))


@pytest.mark.parametrize("kind", ["flooded", "tubes", "outrigger"])
def test_eight_parts_make_the_whole(kind):
    floater, _ = fleet(kind, 20)
    mesh, water = floater.mesh, floater.upright.water
    corners = np.indices((2, 2, 2), dtype=bool).reshape(3, -1).T
    parts = [mesh.clipped(np.where(up, floater.cog, -INF), np.where(up, INF, floater.cog)) for up in corners]
    for part, whole in zip(immersed(Mesh.join(parts), water)[:3], immersed(mesh, water)[:3], strict=True):
        assert_allclose(part, whole, atol=1e-9)


def test_immersed_box():
    wet = immersed(BOX.repeat(4), Waterplane.level(np.array([0.5, 3.0, -1.0, np.nan])))
    assert_allclose(wet.volume, [20, 80, 0, np.nan])
    assert_allclose(wet.centre[:, 2], [0.25, 1, np.nan, np.nan])
    assert_allclose(wet.waterplane_area, [40, 0, 0, np.nan])
    assert_allclose(wet.wetted_area, [54, 136, 0, np.nan])
    assert_allclose([wet.waterline_length, wet.waterline_breadth], [[10, 0, 0, np.nan], [4, 0, 0, np.nan]])


def test_the_waterline_of_raked_ends():
    assert_allclose(immersed(mesh_of(barge(10, 4, 2, rake=2)), Waterplane.level(0.8)).waterline_length, 8.5)


def test_water_exactly_along_a_row_of_corners():
    wet = immersed(mesh_of(tube(10, 1, sides=4)), Waterplane.level(0.0))
    assert_allclose([wet.volume, wet.waterplane_area], [[7 + 3 / 3], [14 + 3]])


def test_buoyancy_curve_of_a_trimmed_box():
    x = np.array([[-INF, 0, 3, 10, 12, np.nan]])
    volume, moment = volume_aft_of(BOX, SLOPE, x)
    inside = np.clip(x, 0, 10)
    assert_allclose(volume, 4 * (0.5 * inside + 0.05 * inside**2), atol=1e-9)
    assert_allclose(moment, 4 * (0.25 * inside**2 + 0.1 / 3 * inside**3), atol=1e-9)


@pytest.mark.parametrize("winding", [1, -1])
def test_windage_of_a_hull_and_house(winding):
    outline = [(0, 0), (10, 0), (10, 2), (6, 2), (6, 4), (2, 4), (2, 2), (0, 2)][::winding]
    found = lateral_area(np.array([[*outline, (np.nan, np.nan)]] * 3), Waterplane.level(np.array([1.0, 5.0, np.nan])))
    assert_allclose(np.transpose(found), [[18, (5 + 8 * 2) / 18, (50 + 8 * 4) / 18], [0, 0, 0], [np.nan] * 3])


def test_windage_when_trimmed():
    # Above water is the triangle (0, 0.5), (5, 1), (0, 1).
    found = lateral_area(np.array([[(0, 0), (10, 0), (10, 1), (0, 1.0)]]), SLOPE)
    assert_allclose(np.ravel(found), [1.25, 0.5 / 3 / np.sqrt(1.01), 5 / 3])


def test_heights_leave_out_padding():
    points = np.array([[[0, 0, 3], [np.nan] * 3, [1, 1, 2.5]], [[np.nan] * 3] * 3])
    water = Waterplane.level(np.array([1.0, 1.0]))
    assert_allclose(water.height(points)[0], [2, np.nan, 1.5])
    assert_allclose(water.lowest(points), [1.5, INF])
