"""Timoshenko beam elements. Local x runs along each, and local z the way that it faces."""

from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.shell.model import Beams
from hullopt.gen.analysis.shell.plates import POISSON
from hullopt.gen.base.arrays import Array

_POINTS = 0.5 + np.sqrt(0.15) * np.array([-1, 0, 1])  # Gauss's three, as shares of the length
_WEIGHTS = np.array([5, 8, 5]) / 18
# For bending along local z, then y: the shifts and turns at both ends, and the sign that makes a turn a slope.
_PLANES = ((np.array([2, 4, 8, 10]), -1), (np.array([1, 5, 7, 11]), 1))


class Bars(NamedTuple):
    """Each matrix acts on the nodes' freedoms in the model's axes."""

    stiffness: Array  # (B, 12, 12)
    forces: Array  # (B, 12, 12): in the section at each end, in local axes, with tension positive
    slopes: Array  # (B, 3, 2, 12): of both sideways shifts, at three points
    length: Array  # (B, 3): of each point


def bar_axes(nodes: Array, beams: Beams) -> Array:
    """(B, 3, 3), by rows."""
    along = nodes[beams.nodes[:, 1]] - nodes[beams.nodes[:, 0]]
    across = np.cross(beams.facing, along)
    axes = np.stack([along, across, np.cross(along, across)], axis=1)
    return np.asarray(axes / np.linalg.norm(axes, axis=2, keepdims=True))


def bars(nodes: Array, beams: Beams) -> Bars:
    length = np.linalg.norm(nodes[beams.nodes[:, 1]] - nodes[beams.nodes[:, 0]], axis=1)
    count, shear_modulus = len(length), beams.modulus / (2 * (1 + POISSON))
    local, slopes = np.zeros((count, 12, 12)), np.zeros((count, 3, 2, 12))
    for first, rigidity in ((0, beams.modulus * beams.area), (3, shear_modulus * beams.torsion)):
        local[:, first::6, first::6] = (rigidity / length)[:, None, None] * [[1, -1], [-1, 1]]
    in_shear = shear_modulus * beams.area * np.where(beams.tube, 1 / 2, 5 / 6)
    for plane, (freedoms, sign) in enumerate(_PLANES):
        rigidity = beams.modulus * beams.inertia[:, plane]
        shear = (12 * rigidity / (in_shear * length**2))[:, None, None]
        scale = np.stack([1 / length, sign + 0 * length] * 2, axis=1)
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        sheared = (bending + shear * np.outer([0, 1, 0, -1], [0, 1, 0, -1])) / (1 + shear)
        local[:, freedoms[:, None], freedoms] = (
            (rigidity / length)[:, None, None] * sheared * scale[:, None] * scale[:, :, None]
        )
        s = _POINTS
        cubic = np.stack([6 * s * (s - 1), 1 - 4 * s + 3 * s * s, 6 * s * (1 - s), s * (3 * s - 2)], axis=1)
        straight = np.stack([-1 + 0 * s, 0.5 - s, 1 + 0 * s, s - 0.5], axis=1)
        slopes[:, :, plane, freedoms] = (cubic + shear * straight) / (1 + shear) * scale[:, None]
    turned = np.einsum("ij,bkl->bikjl", np.eye(4), bar_axes(nodes, beams)).reshape(count, 12, 12)
    on_the_ends = local @ turned
    in_the_section = np.repeat([-1, 1], 6)[:, None] * on_the_ends
    return Bars(turned.mT @ on_the_ends, in_the_section, slopes @ turned[:, None], length[:, None] * _WEIGHTS)


def bar_stress(beams: Beams, forces: Array) -> Array:
    """The greatest of axial and bending stress together, for `forces` of (C, B, 2, 6)."""
    bending = np.abs(forces[..., 4:]) * (beams.fibre / beams.inertia)[:, None]
    both_ways = np.where(beams.tube[:, None], np.linalg.norm(bending, axis=3), bending.sum(axis=3))
    return np.asarray((np.abs(forces[..., 0]) / beams.area[:, None] + both_ways).max(axis=2))
