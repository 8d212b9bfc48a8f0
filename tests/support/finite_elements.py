"""Small models of shells and beams, built by hand."""

import numpy as np

from hullopt.gen.analysis.shell.model import Beams, Model, Shells

E = 206e6  # kPa
G = E / 2.6


def patch(origin, along, across, m, n, thickness, triangles=False):
    """A parallelogram of m × n shells, as their corners and thicknesses."""
    i, j = np.meshgrid(np.arange(m), np.arange(n), indexing="ij")
    r, s = np.add.outer(i.ravel(), [0, 1, 1, 0]) / m, np.add.outer(j.ravel(), [0, 0, 1, 1]) / n
    corners = np.asarray(origin) + r[..., None] * along + s[..., None] * across
    if triangles:
        corners = np.concatenate([corners[:, [0, 1, 2, 2]], corners[:, [0, 2, 3, 3]]])
    return corners, np.full(len(corners), thickness)


def line(start, end, n):
    points = np.linspace(start, end, n + 1)
    return np.stack([points[:-1], points[1:]], axis=1)


def model_of(patches=(), lines=(), height=0.04, width=0.02, facing=(0, 0, 1), bore=None):
    """Nodes at one place are joined, and nothing is held. Beams are solid bars, or tubes if they have a bore."""
    corners = np.concatenate([np.zeros((0, 4, 3)), *(each[0] for each in patches)])
    thickness = np.concatenate([[], *(each[1] for each in patches)])
    ends = np.concatenate([np.zeros((0, 2, 3)), *lines])
    points = np.concatenate([corners.reshape(-1, 3), ends.reshape(-1, 3)])
    _, first, number = np.unique(points.round(7) + 0.0, axis=0, return_index=True, return_inverse=True)
    number, each = number.ravel(), np.ones(len(ends))
    if bore is None:
        area, inertia = height * width, [width * height**3 / 12, height * width**3 / 12]
        torsion = height * width**3 * (1 / 3 - 0.21 * width / height)
    else:
        width, area = height, np.pi * (height**2 - bore**2) / 4
        torsion = np.pi * (height**4 - bore**4) / 32
        inertia = [torsion / 2] * 2
    shells = Shells(
        number[: 4 * len(corners)].reshape(-1, 4), thickness, E + 0 * thickness, np.zeros(len(corners), int)
    )
    beams = Beams(
        nodes=number[4 * len(corners) :].reshape(-1, 2),
        facing=np.outer(each, facing),
        area=area * each,
        inertia=np.outer(each, inertia),
        torsion=torsion * each,
        fibre=np.outer(each, [height / 2, width / 2]),
        tube=np.full(len(ends), bore is not None),
        modulus=E * each,
        part=np.ones(len(ends), int),
    )
    return Model(points[first], shells, beams, np.zeros((len(first), 6), bool), ("deck", "pillar"))


def at(model, x=None, y=None, z=None):
    """The numbers of the nodes there."""
    there = [np.isclose(model.nodes[:, axis], value) for axis, value in enumerate((x, y, z)) if value is not None]
    return np.flatnonzero(np.all(there, axis=0))


def hold(model, freedoms, **where):
    model.held[np.ix_(at(model, **where), list(freedoms))] = True


def no_forces(model, cases=1):
    return np.zeros((cases, len(model.nodes), 6))


def spread(model, axis, **where):
    """Shares of an even load on a row of nodes that runs along an axis: the nodes, and the share of each."""
    nodes = at(model, **where)
    nodes = nodes[np.argsort(model.nodes[nodes, axis])]
    gaps = np.diff(model.nodes[nodes, axis])
    return nodes, (np.append(gaps, 0) + np.append(0, gaps)) / (2 * gaps.sum())


def pressed(model, pressure):
    """A pressure along every shell's normal."""
    forces, nodes = no_forces(model), model.shells.nodes
    corners = model.nodes[nodes]
    area = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2
    shares = np.where((nodes[:, 2] == nodes[:, 3])[:, None], [1 / 3, 1 / 3, 1 / 3, 0], 1 / 4)
    np.add.at(forces[0, :, :3], nodes, pressure * shares[..., None] * area[:, None])
    return forces
