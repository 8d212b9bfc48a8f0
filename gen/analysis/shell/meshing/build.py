"""The whole mesh of one craft, with what is needed to load it and to read its stresses."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.footprints import Level
from hullopt.gen.analysis.shell.meshing.bars import stand_pillars, stiffen
from hullopt.gen.analysis.shell.meshing.draft import Draft, Shell
from hullopt.gen.analysis.shell.meshing.floors import Floor, floors_of
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.lengthwise import run_fore_and_aft
from hullopt.gen.analysis.shell.meshing.linings import line_the_holes
from hullopt.gen.analysis.shell.meshing.ribs import run_across
from hullopt.gen.analysis.shell.meshing.skin import Plating, plate_the_hull
from hullopt.gen.analysis.shell.meshing.walls import close_the_walls
from hullopt.gen.analysis.shell.model import Beams, Model, Shells
from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.base.errors import HulloptError
from hullopt.gen.base.polygons import unit, vector_area
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.places import first
from hullopt.gen.structure.sections import Section

_SIZES = 0.03, 1.0  # m
_FLATTEST = 0.05  # sine of a quadrilateral's flattest corner; any flatter and it is two triangles
_THINNEST = 1e-4  # m across a triangle: any thinner is no shell at all


class Gauges(NamedTuple):
    """The lengths (G,) of members at which nominal stress is read."""

    feet: Indices  # (G, 2)
    heads: Indices
    part: Indices
    modulus: Array
    beyond: Array
    of_shell: Indices  # (S,): the gauge that each shell belongs to, or -1
    flange: Flags  # (S,)


@dataclass(frozen=True, eq=False)
class HullMesh:
    model: Model
    size: float  # m
    fourth_corner: int  # the node that would stop the hull twisting, if it were held up and down too
    wet: Flags  # (S,): shells that the water can press on, from the side that their normals leave
    hard: Flags  # (N,): where a web's edge or a pillar ends on a plate, so that a finer mesh finds ever more stress
    gauges: Gauges
    floors: dict[Level, Floor]
    shell_mass: Array  # kg (S,)
    beam_mass: Array  # kg (B,)

    @property
    def part_mass(self) -> dict[str, float]:
        """kg, by key."""
        model = self.model
        parts, kg = np.append(model.shells.part, model.beams.part), np.append(self.shell_mass, self.beam_mass)
        return dict(zip(model.parts, np.bincount(parts, kg).tolist(), strict=True))

    @cached_property
    def node_mass(self) -> Array:
        """kg (N,)."""
        shells, beams, count = self.model.shells.nodes, self.model.beams.nodes, len(self.model.nodes)
        shares = np.where(shells[:, 2:3] == shells[:, 3:], [1 / 3, 1 / 3, 1 / 3, 0], 1 / 4)
        mass = np.bincount(shells.ravel(), (self.shell_mass[:, None] * shares).ravel(), count)
        return np.asarray(mass + np.bincount(beams.ravel(), np.repeat(self.beam_mass / 2, 2), count), float)


def mesh_hull(craft: Craft, size: float | None = None) -> HullMesh:
    """Of a batch of one. Left out, the mesh's `size` in m suits the hull's."""
    if craft.spec.structure.material.kind not in METALS:
        raise HulloptError(f"Only a metal hull has a shell model, and this one is {craft.spec.structure.material}.")
    if size is not None and not _SIZES[0] <= size <= _SIZES[1]:
        raise HulloptError(f"The mesh size must be from {_SIZES[0]:g} to {_SIZES[1]:g} m, not {size:g}.")
    for misfit in (*craft.hull.misfits, *craft.arrangement.misfits, *craft.structure.misfits):
        if misfit.where[0]:
            raise HulloptError(f"The hull cannot be meshed, as it cannot be built: {misfit.key}: {misfit.cause}.")
    draft, grid = Draft(), Grid(craft, size)
    plating = plate_the_hull(draft, grid)
    run_fore_and_aft(draft, grid, plating)
    run_across(draft, grid, plating)
    line_the_holes(draft, grid, plating)
    close_the_walls(draft, grid, plating)
    for key in ("end_stiffener", "bulkhead_stiffener", "longitudinal_bulkhead_stiffener"):
        stiffen(draft, grid, key)
    stand_pillars(draft, grid)
    return _finished(draft, grid, plating)


def _finished(draft: Draft, grid: Grid, plating: Plating) -> HullMesh:
    points = np.array(draft.points)
    corners, source = _sound(points, draft.shells)
    shells = [draft.shells[k] for k in source.tolist()]
    ends = np.array([strut[:2] for strut in draft.struts], np.intp).reshape(-1, 2)
    used = np.unique(np.concatenate([corners.ravel(), ends.ravel()]))
    number = np.full(len(points), -1)
    number[used] = np.arange(len(used))

    meshed = {shell.part for shell in shells} | {strut[2] for strut in draft.struts}
    keys = tuple(key for key in grid.sizes.parts if key in meshed) + tuple(sorted(meshed - grid.sizes.parts.keys()))
    index = {key: k for k, key in enumerate(keys)}
    materials = [grid.craft.structure.parts[key].material for key in keys]
    modulus, density = np.array([(1000.0 * each.modulus, each.density) for each in materials]).T
    part, thickness = np.array([index[shell.part] for shell in shells]), np.array([each.thickness for each in shells])
    beams = _beams(grid, number[ends], np.array([index[strut[2]] for strut in draft.struts], np.intp), keys, modulus)
    supports, fourth_corner = _supports(points, plating, grid, number)
    held = supports[used]
    model = Model(points[used], Shells(number[corners], thickness, modulus[part], part), beams, held, keys)
    _check_joined(model)

    of_shell = np.array([shell.gauge for shell in shells])
    read = [
        k
        for k in np.unique(of_shell[of_shell >= 0]).tolist()
        if (number[[*draft.gauges[k].feet, *draft.gauges[k].heads]] >= 0).all()
    ]
    renumbered = np.full(len(draft.gauges) + 1, -1)
    renumbered[read] = np.arange(len(read))
    kept = [draft.gauges[k] for k in read]
    gauges = Gauges(
        number[np.array([gauge.feet for gauge in kept], np.intp).reshape(-1, 2)],
        number[np.array([gauge.heads for gauge in kept], np.intp).reshape(-1, 2)],
        np.array([index[gauge.part] for gauge in kept], np.intp),
        np.array([gauge.modulus for gauge in kept]),
        np.array([gauge.beyond for gauge in kept]),
        renumbered[of_shell],
        np.array([shell.flange for shell in shells]),
    )
    return HullMesh(
        model,
        grid.size,
        int(number[fourth_corner]),
        np.array([shell.wet for shell in shells]),
        np.isin(used, [*draft.tips, *draft.foot_of, *ends.ravel().tolist()]),
        gauges,
        floors_of(draft, grid, plating, number),
        np.linalg.norm(vector_area(points[corners]), axis=1) * thickness * density[part],
        np.linalg.norm(points[ends[:, 1]] - points[ends[:, 0]], axis=1) * beams.area * density[beams.part],
    )


def _sound(points: Array, shells: list[Shell]) -> tuple[Indices, Indices]:
    """Corners (S, 4), and the shell that each came from. Bent quadrilaterals are split, and empty triangles go."""
    corners = np.array([(*shell.nodes, shell.nodes[-1])[:4] for shell in shells])
    edges = unit(points[np.roll(corners, -1, axis=1)] - points[corners])
    sines = np.einsum("skc,sc->sk", np.cross(np.roll(edges, 1, axis=1), edges), unit(vector_area(points[corners])))
    bent = np.flatnonzero((corners[:, 2] != corners[:, 3]) & (sines.min(axis=1) < _FLATTEST))
    straightest = (edges * np.roll(edges, 1, axis=1)).sum(axis=2)[bent]
    worst = np.where(sines[bent].min(axis=1) < 0, sines[bent].argmin(axis=1), straightest.argmax(axis=1))
    turned = np.take_along_axis(corners[bent], (worst[:, None] + np.arange(4)) % 4, axis=1)
    corners[bent] = turned[:, [0, 1, 2, 2]]
    corners, source = np.concatenate([corners, turned[:, [0, 2, 3, 3]]]), np.append(np.arange(len(corners)), bent)
    longest = np.linalg.norm(points[np.roll(corners, -1, axis=1)] - points[corners], axis=2).max(axis=1)
    real = 2 * np.linalg.norm(vector_area(points[corners]), axis=1) > _THINNEST * longest
    return corners[real], source[real]


def _beams(grid: Grid, nodes: Indices, part: Indices, keys: tuple[str, ...], modulus: Array) -> Beams:
    """A pillar that is not a tube is taken to be as weak both ways as it is about its weaker axis."""
    values = np.zeros((len(keys), 5))
    for k in np.unique(part):
        size = grid.sizes.parts[keys[k]].size
        assert isinstance(size, Section)
        area, inertia, tube = first(size.area), first(size.least_inertia), bool(size.is_tube[0])
        torsion = 2 * inertia if tube else area * first(size.web) ** 2 / 3
        width = first(size.height) if tube else min(first(size.height), max(first(size.flange_width), first(size.web)))
        values[k] = area / 1e6, inertia / 1e12, torsion / 1e12, width / 2000, tube
    areas, inertias, torsions, fibres, tubes = values[part].T
    facing = np.tile([1.0, 0.0, 0.0], (len(part), 1))
    both_ways = np.ones(2)
    return Beams(
        nodes,
        facing,
        areas,
        np.outer(inertias, both_ways),
        torsions,
        np.outer(fibres, both_ways),
        tubes > 0,
        modulus[part],
        part,
    )


def _supports(points: Array, plating: Plating, grid: Grid, number: Indices) -> tuple[Flags, int]:
    """Six freedoms, at three points of the sheer: just enough to stop it moving as a whole. And a fourth point."""
    stiff = sorted(grid.walls | grid.frames)
    port = np.array([plating.rings[-1][k].rows["port"].nodes[-1] for k in stiff])
    starboard = np.array([plating.rings[0][k].rows["starboard"].nodes[0] for k in stiff])
    breadth = (points[port, 1] - points[starboard, 1]) * ((number[port] >= 0) & (number[starboard] >= 0))
    wide = np.flatnonzero(breadth > breadth.max() / 2)
    if not len(wide):
        raise HulloptError("The hull cannot be meshed: it has no frame, bulkhead or transom to keep its shape.")
    aft = wide[0]
    fore = wide[-1] if len(wide) > 1 else (0 if aft > len(stiff) / 2 else -1)
    held = np.zeros((len(points), 6), bool)
    held[port[aft], :3] = held[starboard[aft], 2] = True
    held[port[fore], 1:3] = True
    return held, int(starboard[fore])


def _check_joined(model: Model) -> None:
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    shells, count = model.shells.nodes, len(model.nodes)
    links = np.concatenate([np.column_stack([shells.ravel(), np.roll(shells, 1, axis=1).ravel()]), model.beams.nodes])
    pieces, piece = connected_components(coo_array((np.ones(len(links)), links.T), (count, count)), directed=False)
    if pieces > 1:
        loose = np.flatnonzero(piece[shells[:, 0]] != np.bincount(piece).argmax())[0]
        x, y, z = model.nodes[shells[loose]].mean(axis=0)
        raise HulloptError(
            f"The hull cannot be meshed: its {model.parts[model.shells.part[loose]].replace('_', ' ')} "
            f"at x {x:.2f}, y {y:.2f}, z {z:.2f} m is joined to nothing."
        )
