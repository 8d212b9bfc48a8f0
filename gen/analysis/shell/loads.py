"""The weights of a load case, as forces on the nodes of the mesh."""

import numpy as np

from hullopt.gen.aboard.footprints import Level, Patch, weight
from hullopt.gen.analysis.cases import LoadCase, hull_weight
from hullopt.gen.analysis.shell.meshing.build import HullMesh
from hullopt.gen.analysis.shell.meshing.floors import Floor
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.places import first

_ON_A_STIFFENER = 0.03  # m: a load that comes this near to one stands on it


def own_weight(craft: Craft, mesh: HullMesh) -> Array:
    """kN (N,). What the mesh does not weigh is spread like the mesh, and tilted so as to put the centre right."""
    whole, mass = hull_weight(craft), mesh.node_mass
    arms = np.column_stack([np.ones(len(mass)), mesh.model.nodes[:, :2]])
    wanted = first(whole.kg) * np.array([1.0, *whole.centre[0, :2]])
    return weight(mass * (arms @ np.linalg.solve(arms.T @ (mass[:, None] * arms), wanted)))


def case_weight(craft: Craft, mesh: HullMesh, case: LoadCase) -> Array:
    """kN (N,), downward, of all but the hull itself."""
    deck, forces = mesh.floors[Level.DECK], np.zeros(len(mesh.model.nodes))
    halves = np.interp(deck.x, craft.hull.deck.x[0], craft.hull.deck.half_breadth[0])
    areas = levers(deck.x, deck.x[0], deck.x[-1]) * halves
    for line, half, share in zip(deck.lines, halves, areas / areas.sum(), strict=True):
        forces[line.nodes] += first(case.even * craft.hull.deck.area) * share * levers(line.y, -half, half)
    for patch in case.patches:
        if first(patch.force) != 0:
            _bear(forces, mesh.floors[Level(patch.level[0])], patch)
    return forces


def _bear(forces: Array, floor: Floor, patch: Patch) -> None:
    (aft, fore), (starboard, port) = patch.plan.x[0], patch.plan.y[0]
    bridges, inside = not patch.on_plating[0], patch.level[0] == Level.BOTTOM
    stations = np.arange(len(floor.x))
    if bridges and floor.transverse and (inside or _crosses(floor.x[floor.framed], aft, fore)):
        stations = stations[floor.framed]
    for station, share in zip(stations, levers(floor.x[stations], aft, fore), strict=True):
        if share:
            nodes, y, stiff = floor.lines[station]
            if bridges and not floor.transverse and stiff.any() and (inside or _crosses(y[stiff], starboard, port)):
                nodes, y = nodes[stiff], y[stiff]
            forces[nodes] += first(patch.force) * share * levers(y, starboard, port)


def _crosses(stiffeners: Array, low: float, high: float) -> bool:
    return bool(((stiffeners > low - _ON_A_STIFFENER) & (stiffeners < high + _ON_A_STIFFENER)).any())


def levers(supports: Array, low: float, high: float) -> Array:
    """The share that each of some ascending supports takes of an even load from `low` to `high`, by the lever rule.

    What lies beyond the first or the last goes to it.
    """
    high = max(high, low + 1e-6)
    start, end = supports[:-1], supports[1:]
    near, far = np.clip(low, start, end), np.clip(high, start, end)
    to_the_next = (far - near) * ((near + far) / 2 - start) / np.maximum(end - start, 1e-12)
    shares = np.append(far - near - to_the_next, 0.0) + np.append(0.0, to_the_next)
    shares[0] += np.clip(supports[0], low, high) - low
    shares[-1] += high - np.clip(supports[-1], low, high)
    return np.asarray(shares / (high - low))
