import numpy as np
import pytest

from hullopt.gen.aboard.footprints import Level
from hullopt.gen.analysis.cases import hull_weight
from hullopt.gen.analysis.shell.loads import case_weight, levers, own_weight
from hullopt.gen.analysis.shell.meshing.build import mesh_hull
from support.meshed import COARSE, box, case, craft_of, patch


def loaded(craft, mesh, *patches, even=0.0):
    """The forces, and the points (K, 3) that have any."""
    forces = case_weight(craft, mesh, case(*patches, even=even))
    return forces[np.abs(forces) > 1e-12], mesh.model.nodes[np.abs(forces) > 1e-12]


def test_the_lever_rule():
    assert levers(np.array([0.0, 1, 2]), 0, 2) == pytest.approx([0.25, 0.5, 0.25])
    assert levers(np.array([0.0, 1, 2]), 0.2, 0.3) == pytest.approx([0.75, 0.25, 0])
    assert levers(np.array([0.0, 1]), 1.5, 2) == pytest.approx([0, 1])
    assert levers(np.array([0.0]), -1, 3) == pytest.approx([1])


@pytest.mark.parametrize("framing", ["transverse", "longitudinal"])
@pytest.mark.parametrize("level", list(Level))
@pytest.mark.parametrize("bridges", [False, True])
def test_a_patch_keeps_its_force_and_its_centre(framing, level, bridges):
    forces, at = loaded(*box(framing), patch(7.0, 2.13, -0.41, 0.9, 0.7, level, bridges))
    assert forces.sum() == pytest.approx(7)
    assert forces @ at / 7 == pytest.approx([2.13, -0.41, 1 if level == Level.DECK else 0])


def test_what_hangs_over_the_edge_bears_on_it():
    forces, at = loaded(*box(), patch(3.0, 6.5, 2.0, 0.2, 0.2))
    assert forces == pytest.approx([3])
    assert at[0] == pytest.approx([6, 1.5, 1])


def test_a_wall_bears_on_the_beams_that_it_crosses_and_on_the_plating_if_it_crosses_none():
    _, at = loaded(*box(), patch(5.0, 2.0, 1.0, 1.8, 0.1, bridges=True))
    assert np.unique(at[:, 0].round(6)) == pytest.approx([1, 1.5, 2, 2.5, 3])
    _, at = loaded(*box(), patch(5.0, 2.25, 0.0, 0.01, 2.0, bridges=True))
    assert ((at[:, 0] > 2.01) & (at[:, 0] < 2.49)).all()


def test_a_wall_across_longitudinals_bears_on_them():
    _, at = loaded(*box("longitudinal"), patch(5.0, 2.25, 0.0, 0.01, 1.8, bridges=True))
    assert np.unique(at[:, 1].round(6)) == pytest.approx([-1, -0.5, 0, 0.5, 1])


def test_a_load_over_a_hatch_goes_to_its_sides_and_one_over_a_recess_to_its_sole():
    craft = craft_of(
        {"hatches": [{"x": 4.5, "y": 0, "length": 2, "breadth": 1.6, "coaming": 0.2}]},
        {"cockpits": [{"x": 1.4, "length": 1.6, "breadth": 1.6, "depth": 0.4}]},
    )
    mesh = mesh_hull(craft, COARSE)
    forces, at = loaded(craft, mesh, patch(4.0, 4.5, 0.4, 0.5, 0.2))
    assert [forces[np.isclose(at[:, 1], y)].sum() for y in (-0.8, 0.8)] == pytest.approx([1, 3])
    assert loaded(craft, mesh, patch(4.0, 1.4, 0.0, 0.5, 0.5))[1][:, 2] == pytest.approx(0.6)
    forces, at = loaded(craft, mesh, even=2.0)
    assert forces.sum() == pytest.approx(2 * 6 * 3)
    assert forces @ at[:, :2] / forces.sum() == pytest.approx([3, 0], abs=1e-9)


def test_in_an_open_hull_a_load_stands_on_the_sole():
    craft = craft_of({"hull.deck": "open", "hull.sole": 0.4})
    assert loaded(craft, mesh_hull(craft, COARSE), patch(4.0, 2.0, 0.3, 1, 1, Level.SOLE))[1][:, 2] == pytest.approx(
        0.4
    )


def test_the_hull_weighs_what_the_craft_says_and_where():
    craft = craft_of({"lightship": {"mass": 4000, "x": 2.7, "y": 0.1, "z": 0.6}})
    mesh = mesh_hull(craft, COARSE)
    forces = own_weight(craft, mesh)
    assert hull_weight(craft).kg == pytest.approx(4000)
    assert forces.sum() == pytest.approx(4 * 9.81)
    assert forces @ mesh.model.nodes[:, :2] / forces.sum() == pytest.approx([2.7, 0.1])
