"""The stresses that a surveyor would quote: nominal ones, and not the peaks inside joints."""

import numpy as np

from hullopt.gen.analysis.shell.meshing.build import HullMesh
from hullopt.gen.analysis.shell.plates import POISSON, plates
from hullopt.gen.analysis.shell.solver import Solution
from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.base.polygons import unit, vector_area
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Plate

_AT_ONCE = 2000  # shells


def by_part(craft: Craft, mesh: HullMesh, solution: Solution) -> tuple[Array, Array]:
    """MPa in each shell (C, S), and the greatest in each part (C, parts)."""
    model, gauges = mesh.model, mesh.gauges
    plating = np.array([isinstance(craft.structure.parts[key], Plate) for key in model.parts])[model.shells.part]
    in_shells, gauged = _in_plating(mesh, solution, plating), gauges.of_shell >= 0
    in_shells[:, gauged] = _in_members(mesh, solution)[:, gauges.of_shell[gauged]]
    nominal = gauged | (plating & ~mesh.hard[model.shells.nodes].any(axis=1))
    nominal |= ~np.isin(model.shells.part, model.shells.part[nominal])  # a part that is all joint has no better
    greatest = np.zeros((len(model.parts), len(in_shells)))
    np.maximum.at(greatest, model.shells.part[nominal], in_shells[:, nominal].T)
    np.maximum.at(greatest, model.beams.part, solution.beam_stress.T)
    return np.minimum(in_shells, greatest[model.shells.part].T) / 1000, greatest.T / 1000


def von_mises(stress: Array) -> Array:
    """Of σxx, σyy and τxy (..., 3)."""
    x, y, shear = np.moveaxis(stress, -1, 0)
    return np.asarray(np.sqrt(x * x + y * y - x * y + 3 * shear * shear))


def at_the_surface(membrane: Array, bending: Array) -> Array:
    return np.maximum(von_mises(membrane + bending), von_mises(membrane - bending))


def _turned(stress: Array, axes: Array, along: Array) -> Array:
    """Stresses (C, S, 3) in the axes of directions (S, 3) that lie in the shells."""
    c, s = unit(np.einsum("sij,sj->si", axes[:, :2], along)).T
    x, y, shear = np.moveaxis(stress, -1, 0)
    mixed = 2 * c * s * shear
    return np.stack(
        [c * c * x + s * s * y + mixed, s * s * x + c * c * y - mixed, c * s * (y - x) + (c * c - s * s) * shear],
        axis=-1,
    )


def _in_members(mesh: HullMesh, solution: Solution) -> Array:
    """kPa (C, G): axial and bending stress at the furthest fibre, at the worse end of each gauge."""
    model, gauges = mesh.model, mesh.gauges
    count, shells = len(gauges.part), np.flatnonzero(gauges.of_shell >= 0)
    owner, flange = gauges.of_shell[shells], gauges.flange[shells]
    modulus = np.zeros(count)
    modulus[owner] = model.shells.modulus[shells]

    def along_an_edge(ends: Indices) -> tuple[Array, Array]:
        edge = model.nodes[ends[:, 1]] - model.nodes[ends[:, 0]]
        stretch = solution.displacements[:, ends[:, 1], :3] - solution.displacements[:, ends[:, 0], :3]
        return edge, modulus * (stretch * edge).sum(axis=2) / (edge * edge).sum(axis=1)

    def summed(values: Array, where: Flags) -> Array:
        return np.array([np.bincount(owner[where], each[where], count) for each in values])

    (_, at_foot), (edge, at_head) = along_an_edge(gauges.feet), along_an_edge(gauges.heads)
    stress = _turned(solution.membrane[:, shells], solution.axes[shells], edge[owner])
    volume = (
        np.linalg.norm(vector_area(model.nodes[model.shells.nodes[shells]]), axis=1) * model.shells.thickness[shells]
    )
    in_flange = summed(volume[None], flange)
    mean = np.where(in_flange > 0, summed(stress[..., 0] * volume, flange) / np.maximum(in_flange, 1e-30), at_head)
    # So far these are at the middle of the gauge. The web's shear force, times half its length, adds the rest.
    to_the_end = np.abs(summed(stress[..., 2] * volume, ~flange)) / 2 / gauges.modulus
    return np.asarray(np.maximum(np.abs(mean + gauges.beyond * (at_head - at_foot)) + to_the_end, np.abs(at_foot)))


def _in_plating(mesh: HullMesh, solution: Solution, plating: Flags) -> Array:
    """kPa (C, S): von Mises stress on the worse face, at the centre of each shell, or of an edge of `plating` (S,).

    A panel bends most at its edges, and the centres of three or four shells across it see under half of that.
    So the moment at each edge is taken from the forces on the shell's nodes, which are in balance however coarse it is.
    """
    model, shells = mesh.model, mesh.model.shells
    greatest = at_the_surface(solution.membrane, solution.bending)
    quads = np.flatnonzero(plating & (shells.nodes[:, 2] != shells.nodes[:, 3]))
    for some in np.array_split(quads, 1 + len(quads) // _AT_ONCE):
        nodes, thickness = shells.nodes[some], shells.thickness[some]
        corners, axes = model.nodes[nodes], solution.axes[some]
        stiffness = plates(corners, np.zeros(len(some), bool), thickness, shells.modulus[some]).stiffness
        shifts = solution.displacements[:, nodes].reshape(-1, len(some), 24)
        moments = np.einsum("sij,csj->csi", stiffness, shifts).reshape(-1, len(some), 4, 6)[..., 3:]
        for start, end in ((0, 1), (1, 2), (2, 3), (3, 0)):
            edge = corners[:, end] - corners[:, start]
            per_metre = ((moments[:, :, start] + moments[:, :, end]) * edge).sum(axis=2) / (edge * edge).sum(axis=1)
            membrane, bending = (_turned(each[:, some], axes, edge) for each in (solution.membrane, solution.bending))
            more = 6 * per_metre / thickness**2 - bending[..., 1]
            at_edge = at_the_surface(membrane, bending + more[..., None] * [POISSON, 1, 0])
            greatest[:, some] = np.maximum(greatest[:, some], at_edge)
    return greatest
