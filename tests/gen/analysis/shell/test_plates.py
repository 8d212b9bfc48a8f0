"""Shells against closed forms. The plates' coefficients are Timoshenko's, for Poisson's ratio 0.3."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from hullopt.gen.analysis.shell.plates import plates
from hullopt.gen.analysis.shell.solver import solve
from support.finite_elements import E, G, at, hold, line, model_of, no_forces, patch, pressed, spread

T = 0.004
D = E * T**3 / (12 * (1 - 0.3**2))
either_shape = pytest.mark.parametrize("triangles", [False, True])


def panel(m, n, length=1.0, triangles=False, clamped=False):
    model = model_of([patch((0, 0, 0), (length, 0, 0), (0, 1, 0), m, n, T, triangles)])
    for edge in ({"x": 0}, {"x": length}, {"y": 0}, {"y": 1}):
        hold(model, [2, 3, 4] if clamped else [2], **edge)
    hold(model, [0, 1], x=0, y=0)
    hold(model, [0], x=0, y=1)
    return model


@pytest.mark.parametrize("last", [(-0.1, 0.8, 0.06), (1.2, 0.9, 0)], ids=["warped", "triangle"])
def test_only_the_six_rigid_motions_are_free(last):
    corners = Rotation.from_rotvec([0.3, 0.5, 0.7]).apply([(0, 0, 0), (1, 0.1, 0), (1.2, 0.9, 0), last])
    triangle = last[2] == 0
    stiffness = plates(corners[None], np.array([triangle]), np.array([0.05]), np.array([1.0])).stiffness[0]
    for way in np.eye(3):
        for motion in ([[*way, 0, 0, 0]] * 4, [[*np.cross(way, corner), *way] for corner in corners]):
            assert stiffness @ np.ravel(motion) == approx(0, abs=1e-14)
    joined = np.kron(np.eye(3)[[0, 1, 2, 2]] if triangle else np.eye(4), np.eye(6))
    assert (np.linalg.eigvalsh(joined.T @ stiffness @ joined) < 1e-10).sum() == 6


@either_shape
def test_a_distorted_patch_takes_even_tension_and_even_bending_exactly(triangles):
    model = model_of([patch((0, 0, 0), (1, 0, 0), (0, 1, 0), 3, 3, T, triangles)])
    inside = ((model.nodes[:, :2] > 0.1) & (model.nodes[:, :2] < 0.9)).all(axis=1)
    model.nodes[inside, :2] += [(0.1, -0.05), (-0.08, 0.1), (0.03, 0.09), (-0.06, 0.04)]
    hold(model, range(6), x=0, y=0)
    forces = no_forces(model)
    for x, way in ((0, -1), (1, 1)):
        nodes, shares = spread(model, 1, x=x)
        forces[0, nodes, 0], forces[0, nodes, 4] = way * 10 * shares, way * 0.01 * shares
    solution = solve(model, forces)
    x, y = solution.axes[:, 0, 0], solution.axes[:, 1, 0]
    turned = np.stack([x * x, y * y, x * y], axis=1)
    assert solution.membrane[0] == approx(10 / T * turned, abs=1e-3)
    assert solution.bending[0] == approx(6 * 0.01 / T**2 * turned, abs=1e-3)


@either_shape
@pytest.mark.parametrize(("clamped", "deflection", "moment"), [(False, 0.00406, 0.0479), (True, 0.00126, 0.0231)])
def test_a_square_plate_under_pressure(triangles, clamped, deflection, moment):
    model = panel(20, 20, triangles=triangles, clamped=clamped)
    solution = solve(model, pressed(model, 1.0))
    middle = (model.shells.nodes == at(model, x=0.5, y=0.5)).any(axis=1)
    assert solution.displacements[0, :, 2].max() == approx(deflection / D, rel=0.02)
    assert solution.bending[0, middle, :2].mean() == approx(6 * moment / T**2, rel=0.02)
    assert solution.reactions[0, :, 2].sum() == approx(-1)


@pytest.mark.parametrize(("across", "triangles", "within"), [(12, False, 0.01), (12, True, 0.02), (3, False, 0.08)])
def test_a_long_plate_buckles_with_a_coefficient_of_four(across, triangles, within):
    model = panel(3 * across, across, 3.0, triangles)
    forces = no_forces(model)
    for x, way in ((0, 1), (3, -1)):
        nodes, shares = spread(model, 1, x=x)
        forces[0, nodes, 0] = way * shares
    assert solve(model, forces).buckling(0)[0] == approx(4 * np.pi**2 * D, rel=within)


def test_a_square_plate_buckles_in_shear():
    model = panel(16, 16)
    forces = no_forces(model)
    for place, way in ((0, -1), (1, 1)):
        for axis, edge in ((1, {"x": place}), (0, {"y": place})):
            nodes, shares = spread(model, axis, **edge)
            forces[0, nodes, axis] += way * shares
    assert solve(model, forces).buckling(0)[0] == approx(9.34 * np.pi**2 * D, rel=0.02)


def test_a_tee_whose_web_is_one_shell_deep_bends_as_a_beam():
    depth, breadth, span = 0.1, 0.08, 3.0
    web = patch((0, 0, 0), (span, 0, 0), (0, 0, depth), 15, 1, T)
    model = model_of([web, patch((0, -breadth / 2, depth), (span, 0, 0), (0, breadth, 0), 15, 2, T)])
    hold(model, range(6), x=0)
    forces = no_forces(model)
    forces[0, at(model, x=span, y=0), 2] = -0.5
    solution = solve(model, forces)
    below = depth**2 / 2 / (depth + breadth)  # the neutral axis, from the flange
    inertia = T * (depth**3 / 12 + depth * (depth / 2 - below) ** 2 + breadth * below**2)
    assert -solution.displacements[0, :, 2].min() == approx(span**3 / (3 * E * inertia), rel=0.02)
    assert solution.membrane[0, 15 + 14, 0] == approx(span / 2 * below / inertia, rel=0.02)


def test_a_flat_bar_buckles_in_its_own_plane_and_trips_out_of_it():
    depth, span = 0.06, 2.0
    model = model_of([patch((0, 0, 0), (span, 0, 0), (0, 0, depth), 20, 1, T)])
    hold(model, range(6), x=0)
    forces = no_forces(model)
    forces[0, at(model, x=span), 2] = -0.5
    prandtl = 4.013 * np.sqrt(E * depth * T**3 / 12 * G * depth * T**3 / 3) / span**2
    assert solve(model, forces).buckling(0)[0] == approx(prandtl, rel=0.04)
    model.held[:, [1, 3, 5]] = True
    euler = np.pi**2 * E * T * depth**3 / 12 / (2 * span) ** 2
    assert solve(model, np.roll(forces, -2, axis=2)).buckling(0)[0] == approx(euler, rel=0.01)


def test_a_twisted_strip_of_warped_shells():
    """MacNeal and Harder's, whose modulus is 29e6 and whose tip moves 0.005424 and 0.001754 under unit loads."""
    model = model_of([patch((0, -0.55, 0), (12, 0, 0), (0, 1.1, 0), 12, 2, 0.32)])
    x, y, _ = model.nodes.T.copy()
    model.nodes[:, 1], model.nodes[:, 2] = y * np.cos(np.pi * x / 24), y * np.sin(np.pi * x / 24)
    hold(model, range(6), x=0)
    forces, (tip, shares) = no_forces(model, 2), spread(model, 2, x=12)
    forces[0, tip, 2] = forces[1, tip, 1] = shares
    moved = solve(model, forces).displacements[:, tip[1]] * E / 29e6
    assert [moved[0, 2], moved[1, 1]] == approx([0.005424, 0.001754], rel=0.03)


def test_a_post_on_a_plate_passes_its_torque_into_it():
    plate = patch((0, 0, 0), (1, 0, 0), (0, 1, 0), 4, 4, T)
    model = model_of([plate], [line((0.5, 0.5, 0), (0.5, 0.5, 1), 1)], facing=(1, 0, 0))
    hold(model, range(3), x=0)
    hold(model, range(3), x=1)
    forces, head = no_forces(model), at(model, z=1)
    forces[0, head, 5] = 0.1
    assert solve(model, forces).displacements[0, head, 5] == approx(0.1 / (G * model.beams.torsion[0]), rel=0.01)
