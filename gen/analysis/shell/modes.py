"""How a floating hull first buckles, and in which part."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.shell.meshing.build import HullMesh
from hullopt.gen.analysis.shell.solver import Solution, solve
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.errors import HulloptError

_AS_A_WHOLE = 0.05  # of a mode's greatest shift: if the fourth corner rises or falls by this much, the hull twists
_AMPLE = 20  # a factor that is not worth a second solution


class Buckled(NamedTuple):
    factor: float
    part: str
    untwisted: bool = False


def buckle_afloat(mesh: HullMesh, forces: Array, solution: Solution, cases: list[LoadCase]) -> list[Buckled]:
    """The forces keep their size as the hull moves, so nothing but its own stiffness stops an open hull, or a light
    raft, from twisting over. Real water would, and so such a hull is tried again with its fourth corner held."""
    found, held_level = [], None
    for k, case in enumerate(cases):
        factor, mode = solution.buckling(k)
        twists = factor < _AMPLE and abs(mode[mesh.fourth_corner, 2]) > _AS_A_WHOLE * np.abs(mode[:, :3]).max()
        if twists:
            if held_level is None:
                held = mesh.model.held.copy()
                held[mesh.fourth_corner, 2] = True
                held_level = solve(replace(mesh.model, held=held), forces)
            factor, mode = held_level.buckling(k)
        if np.isnan(factor):
            raise HulloptError(f"The search for the buckling factor did not settle in the case '{case.name}'.")
        found.append(Buckled(factor, _moves_most(mesh, mode) if np.isfinite(factor) else "", bool(twists)))
    return found


def _moves_most(mesh: HullMesh, mode: Array) -> str:
    """At the middles of edges too, since a narrow web may bulge between its nodes."""
    model = mesh.model

    def in_each(start: Indices, end: Indices) -> Array:
        bulge = np.cross(mode[start, 3:] - mode[end, 3:], model.nodes[end] - model.nodes[start]) / 8
        return np.asarray(np.linalg.norm((mode[start, :3] + mode[end, :3]) / 2 + bulge, axis=2).mean(axis=1))

    shells, beams = model.shells.nodes, model.beams.nodes
    moved = np.concatenate([in_each(shells, np.roll(shells, 1, axis=1)), in_each(beams[:, :1], beams[:, 1:])])
    return model.parts[int(np.concatenate([model.shells.part, model.beams.part])[moved.argmax()])]
