"""The shell model of one metal hull, afloat in each of its load cases."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.shell.loads import case_weight, own_weight
from hullopt.gen.analysis.shell.meshing.build import HullMesh, mesh_hull
from hullopt.gen.analysis.shell.model import Model
from hullopt.gen.analysis.shell.modes import Buckled, buckle_afloat
from hullopt.gen.analysis.shell.notes import TWISTS, left_out
from hullopt.gen.analysis.shell.solver import solve
from hullopt.gen.analysis.shell.stresses import by_part
from hullopt.gen.analysis.shell.water import Water
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft


@dataclass(frozen=True, eq=False)
class CaseResult:
    name: str
    lasting: bool  # False in a wave
    stress: dict[str, float]  # MPa, by the key of each part that is meshed
    pillar_load: float  # kN: the greatest compression in any pillar or post
    deflection: float  # mm: the greatest up or down, less what the hull moves as a whole
    buckling_factor: float  # inf if nothing buckles, or if that was not asked
    buckles: str  # the key of the part that moves most as it buckles, or ""
    reaction: float  # kN: the most that is left on a support
    shell_stress: Array  # MPa (S,), as `stress` reads it; inside a joint, no more than the rest of its part
    beam_stress: Array  # MPa (B,)
    displacements: Array  # m (N, 3), less what the hull moves as a whole
    draught: float  # m amidships, to the mean level of the water


@dataclass(frozen=True, eq=False)
class ShellAnalysis:
    model: Model
    forces: Array  # (C, N, 6)
    notes: list[str]  # what the model leaves out of this craft
    cases: list[CaseResult]
    mesh_size: float  # m


def analyse(
    craft: Craft, cases: list[LoadCase], *, buckling: bool = True, mesh_size: float | None = None
) -> ShellAnalysis:
    """Of a batch of one, with nothing `moving` in any case. Raises HulloptError if it cannot be meshed or floated."""
    if len(craft) != 1 or not cases or any(case.moving or case.surcharge for case in cases):
        raise ValueError(
            "The shell model takes one craft, and at least one real case in which everything stands still."
        )
    mesh = mesh_hull(craft, mesh_size)
    water, own = Water(craft, mesh), own_weight(craft, mesh)
    loaded = [water.afloat(case, own + case_weight(craft, mesh, case)) for case in cases]
    forces = np.array([each for each, _ in loaded])
    solution = solve(mesh.model, forces)
    in_shells, in_parts = by_part(craft, mesh, solution)
    buckled = buckle_afloat(mesh, forces, solution, cases) if buckling else [Buckled(np.inf, "")] * len(cases)
    notes = [*left_out(craft, mesh), *([TWISTS] if any(each.untwisted for each in buckled) else [])]
    amidships, keel = craft.hull.main.x[0, [0, -1]].mean(), craft.hull.main.z.min()
    results = []
    for k, (case, (_, surface)) in enumerate(zip(cases, loaded, strict=True)):
        displacements = _less_rigid(mesh, solution.displacements[k, :, :3])
        results.append(
            CaseResult(
                name=case.name,
                lasting=case.wave is None,
                stress=dict(zip(mesh.model.parts, in_parts[k].tolist(), strict=True)),
                pillar_load=float(np.max(-solution.beam_forces[k, :, :, 0], initial=0.0)) + 0.0,
                deflection=1000 * float(np.abs(displacements[:, 2]).max()),
                buckling_factor=buckled[k].factor,
                buckles=buckled[k].part,
                reaction=float(np.abs(solution.reactions[k, :, :3]).max()),
                shell_stress=in_shells[k],
                beam_stress=solution.beam_stress[k] / 1000,
                displacements=displacements,
                draught=float(surface[0] + surface[1] * amidships - keel),
            )
        )
    return ShellAnalysis(mesh.model, forces, notes, results, mesh.size)


def _less_rigid(mesh: HullMesh, shifts: Array) -> Array:
    """Shifts (N, 3), less the movement as a whole that fits them best."""
    mass = mesh.node_mass[:, None]
    arms = mesh.model.nodes - (mass * mesh.model.nodes).sum(axis=0) / mass.sum()
    second = arms.T @ (mass * arms)
    turn = np.linalg.solve(np.trace(second) * np.eye(3) - second, np.cross(arms, mass * shifts).sum(axis=0))
    return np.asarray(shifts - (mass * shifts).sum(axis=0) / mass.sum() - np.cross(turn, arms))
