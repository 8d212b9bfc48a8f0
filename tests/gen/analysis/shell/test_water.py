import numpy as np
import pytest

from hullopt.gen.analysis.cases import Wave
from hullopt.gen.analysis.shell.loads import case_weight
from hullopt.gen.analysis.shell.water import Water
from hullopt.gen.base.errors import HulloptError
from support.meshed import box, case, patch

LENGTH, BREADTH = 6, 3


def afloat(load):
    """With no weight of its own."""
    craft, mesh = box()
    forces, surface = Water(craft, mesh).afloat(load, case_weight(craft, mesh, load))
    return forces[:, :3], surface, mesh.model.nodes, 9.81e-3 * craft.density[0]


def test_a_box_sinks_trims_and_heels_as_its_waterplane_says():
    forces, (level, trim, heel), nodes, water = afloat(case(patch(5.0, 4.0, 0.5, 1, 1), even=4.0))
    displacement = 4 * LENGTH * BREADTH + 5
    draught = displacement / (water * LENGTH * BREADTH)
    over_buoyancy = np.average(nodes[:, 2], weights=box()[1].node_mass) - draught / 2
    along, across = (side**2 / 12 / draught - over_buoyancy for side in (LENGTH, BREADTH))  # metacentric heights
    assert level + trim * LENGTH / 2 == pytest.approx(draught, rel=1e-3)
    assert [trim, heel] == pytest.approx(
        [5 * 1.0 / (displacement * along), 5 * 0.5 / (displacement * across)], rel=0.01
    )
    assert forces.sum(axis=0) == pytest.approx([0, 0, 0], abs=1e-9)
    assert np.cross(nodes, forces).sum(axis=0) == pytest.approx([0, 0, 0], abs=1e-9)


@pytest.mark.parametrize("amidships", [0.2, -0.2])
def test_a_wave_as_long_as_a_box_bends_it_as_the_closed_form_says(amidships):
    forces, _, nodes, water = afloat(case(even=4.0, wave=Wave(np.array([amidships]), np.array([LENGTH]))))
    hogging = -forces[:, 2] @ np.maximum(nodes[:, 0] - LENGTH / 2, 0)
    assert hogging == pytest.approx(water * BREADTH * amidships * LENGTH**2 / (2 * np.pi**2), rel=0.005)


@pytest.mark.parametrize(
    ("load", "cause"),
    [(case(even=11.0), "weighs more than it can displace"), (case(patch(120.0, 5.9, 0.0, 0.1, 1)), "trims or heels")],
)
def test_what_cannot_float_says_why(load, cause):
    with pytest.raises(HulloptError, match=f"cannot be floated in the case 'trial': it {cause}"):
        afloat(load)
