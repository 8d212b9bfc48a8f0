"""What the solver refuses, and that its cases do not disturb each other."""

import numpy as np
import pytest
from pytest import approx

from hullopt.gen.analysis.shell.solver import solve
from hullopt.gen.base.errors import HulloptError
from support.finite_elements import E, at, hold, line, model_of, no_forces, patch, pressed


def test_a_loose_plate_is_refused():
    model = model_of([patch((0, 0, z), (1, 0, 0), (0, 1, 0), 3, 3, 0.004) for z in (0, 1)])
    hold(model, range(6), x=0, z=0)
    with pytest.raises(HulloptError, match="joined to nothing"):
        solve(model, pressed(model, 1.0))


def test_a_folded_shell_is_refused_with_its_place():
    model = model_of([(np.array([[(0, 0, 0), (2, 0, 0), (0, 1, 0), (1, 1, 0)]], float), [0.004])])
    with pytest.raises(HulloptError, match=r"folded or empty element at x 0\.750"):
        solve(model, no_forces(model))


def test_the_weakest_of_many_like_struts_is_found_beside_a_tie_that_is_pulled_hard():
    count = 60
    model = model_of(lines=[line((x, 0, 0), (x, 0, 2), 4) for x in range(count)], facing=(1, 0, 0))
    hold(model, [0, 1, 2, 5], z=0)
    hold(model, [0, 1], z=2)
    forces, heads = no_forces(model, 3), at(model, z=2)
    forces[:, heads, 2] = -np.linspace(0.7, 0.98, count)
    forces[[0, 1, 2], heads[[5, 20, 40]], 2] = -1, -2, -1
    forces[2, heads[0], 2] = 50
    solution = solve(model, forces)
    euler = np.pi**2 * E * (0.04 * 0.02**3 / 12) / 2**2
    for case, (strut, load) in enumerate([(5, 1), (20, 2), (40, 1)]):
        factor, mode = solution.buckling(case)
        assert factor == approx(euler / load, rel=5e-3)
        assert model.nodes[np.abs(mode[:, 1]).argmax(), 0] == strut
