"""Beams against closed forms."""

import numpy as np
import pytest
from pytest import approx

from hullopt.gen.analysis.shell.solver import solve
from support.finite_elements import E, G, at, hold, line, model_of, no_forces, spread

AREA, STRONG, WEAK = 0.04 * 0.02, 0.02 * 0.04**3 / 12, 0.04 * 0.02**3 / 12


def test_a_short_cantilever_stretches_bends_shears_and_twists():
    model = model_of(lines=[line((0, 0, 0), (0, 0.2, 0), 1)])
    hold(model, range(6), y=0)
    forces = no_forces(model)
    forces[0, 1] = [2, 5, 3, 0, 0.1, 0]
    solution = solve(model, forces)
    in_shear = 0.2 / (5 / 6 * G * AREA)
    expected = [
        2 * (0.2**3 / (3 * E * WEAK) + in_shear),
        5 * 0.2 / (E * AREA),
        3 * (0.2**3 / (3 * E * STRONG) + in_shear),
    ]
    assert solution.displacements[0, 1, :3] == approx(expected)
    assert solution.displacements[0, 1, 4] == approx(0.1 * 0.2 / (G * model.beams.torsion[0]))
    assert solution.beam_forces[0, 0, :, 0] == approx([5, 5])
    assert solution.beam_stress[0, 0] == approx(5 / AREA + 0.6 * 0.02 / STRONG + 0.4 * 0.01 / WEAK)


def test_a_round_tube_is_as_strong_every_way():
    model = model_of(lines=[line((0, 0, 0), (1, 0, 0), 1)], height=0.05, bore=0.04)
    hold(model, range(6), x=0)
    forces = no_forces(model)
    forces[0, 1, 1:3] = 0.3, 0.4
    assert solve(model, forces).beam_stress[0, 0] == approx(0.5 / (np.pi * (0.05**4 - 0.04**4) / (32 * 0.05)))


def test_a_beam_continuous_over_two_spans():
    model = model_of(lines=[line((0, 0, 0), (4, 0, 0), 80)])
    for x in (0, 2, 4):
        hold(model, [1, 2], x=x)
    hold(model, [0, 3], x=0)
    forces, (nodes, shares) = no_forces(model), spread(model, 0, y=0)
    forces[0, nodes, 2] = -4 * shares
    solution = solve(model, forces)
    assert solution.reactions[0, nodes[::40], 2] == approx([0.75, 2.5, 0.75], rel=2e-3)  # 3/8, 10/8 and 3/8 of q l
    assert np.abs(solution.beam_forces[0, :, :, 4]).max() == approx(2**2 / 8, rel=2e-3)
    assert -solution.displacements[0, :, 2].min() == approx(2**4 / (185 * E * STRONG), rel=0.01)
    assert not solution.reactions[0][~model.held].any()


def test_a_portal_with_fixed_feet_sways():
    h, span = 2.0, 3.0
    legs = [line((x, 0, 0), (x, 0, h), 2) for x in (0, span)]
    model = model_of(lines=[*legs, line((0, 0, h), (span, 0, h), 2)], facing=(0, 1, 0))
    hold(model, range(6), z=0)
    forces = no_forces(model)
    forces[0, at(model, x=0, z=h), 0] = 1
    solution, k = solve(model, forces), h / span
    assert solution.displacements[0, :, 0].max() == approx(h**3 / (12 * E * WEAK) * (3 * k + 2) / (6 * k + 1), rel=2e-3)
    assert -solution.reactions[0, at(model, z=0), 4] == approx([h / 2 * (3 * k + 1) / (6 * k + 1)] * 2, rel=2e-3)


@pytest.mark.parametrize(
    ("foot", "head", "length"), [([0, 1, 2, 5], [0, 1], 1), (range(6), [], 2), (range(6), [0, 1, 3, 4], 0.5)]
)
def test_a_strut_buckles_at_eulers_load_and_a_tie_never(foot, head, length):
    model = model_of(lines=[line((0, 0, 0), (0, 0, 2), 6)], facing=(1, 0, 0))
    hold(model, foot, z=0)
    hold(model, head, z=2)
    forces = no_forces(model, 3)
    forces[:, -1, 2] = -1, 1, 0
    solution = solve(model, forces)
    factor, mode = solution.buckling(0)
    assert factor == approx(np.pi**2 * E * WEAK / (2 * length) ** 2, rel=5e-3)
    assert np.abs(mode[:, 0]).max() < 1e-3 * np.abs(mode[:, 1]).max()
    assert solution.buckling(1)[0] == solution.buckling(2)[0] == np.inf
