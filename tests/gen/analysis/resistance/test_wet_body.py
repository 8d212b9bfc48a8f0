"""What is measured of a body under water, against closed forms and the hydrostatics."""

import numpy as np
import pytest

from hullopt.gen.analysis.resistance.wet_body import wet_bodies, wet_body
from hullopt.gen.hydro import Waterplane, immersed
from support import wigley
from support.designs import design
from support.hull_files import box, wedge


def test_a_box():
    wet = wet_body(box()[None], Waterplane.level(0.5))
    found = wet.length, wet.breadth, wet.draught, wet.volume, wet.wetted, wet.transom, wet.facing, wet.entrance
    assert np.ravel(found) == pytest.approx([12, 4, 0.5, 24, 48 + 2 * 16 * 0.5, 2, 2, 90])
    assert np.ravel([wet.prismatic, wet.waterplane_share, wet.lcb]) == pytest.approx([1, 1, 0])


def test_the_layers_of_a_wedge_narrow_downward():
    wet = wet_body(wedge()[None], Waterplane.level(0.75))
    assert wet.layers[0, :, 10] == pytest.approx(2 * (1 - (np.arange(16) + 0.5) / 16) * 0.75 / 16)


def test_the_wigley_hull():
    wet = wet_body(wigley.wigley()[None], Waterplane.level(wigley.T))
    found = wet.volume, wet.wetted, wet.prismatic, wet.waterplane_share, wet.draught
    assert np.ravel(found) == pytest.approx([wigley.MASS / 1000, wigley.S, 2 / 3, 2 / 3, wigley.T], rel=2e-3)
    assert wet.transom.item() < 2e-3 * wet.greatest_section.item()


def test_a_body_clear_of_the_water_has_nothing():
    wet = wet_body(box()[None], Waterplane.level(-0.1))
    assert np.ravel([wet.length, wet.volume, wet.wetted, wet.facing, wet.entrance]).tolist() == [0] * 5


@pytest.mark.parametrize("case", ["wooden-launch", "banca", "lightest-houseboat"])
def test_a_trimmed_hull_agrees_with_the_hydrostatics(case):
    craft = design(case).craft
    body, water = craft.hull.main, craft.full_load.upright.water
    wet, exact = wet_body(body.triangles, water), immersed(body.mesh, water)
    assert wet.volume.item() == pytest.approx(exact.volume[0], rel=2e-3)
    assert wet.wetted.item() == pytest.approx(exact.wetted_area[0], rel=2e-3)
    assert (wet.aft + wet.length * (0.5 + wet.lcb / 100)).item() == pytest.approx(exact.centre[0, 0], abs=0.01)


def test_hulls_that_are_joined_above_the_water_are_two():
    arch = np.concatenate([box((0, 1, 0), (12, 2, 1)), box((0, -2, 0), (12, -0.5, 1)), box((0, -2, 1), (12, 2, 1.5))])
    larger, smaller = wet_bodies((arch,), [1.0], Waterplane.level(0.4))
    assert np.ravel([larger.volume, larger.offsets, smaller.volume, smaller.offsets]) == pytest.approx(
        [7.2, -1.25, 4.8, 1.5]
    )
