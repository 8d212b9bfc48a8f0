"""Flat shell elements: a membrane with incompatible modes and a drilling turn, and discrete Kirchhoff bending.

A quadrilateral is Taylor's QM6 with Batoz's DKQ; a triangle has constant strain, with the DKT. In the shapes of
arrays, S counts shells and P points in each, and 24 is six freedoms at each of four nodes.
"""

from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, Flags

POISSON = 0.3
_ELASTIC = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)
_DRILLING = 0.1 / (2 * (1 + POISSON))  # of the modulus: ties a node's turn to the membrane's, without stiffening it
_CORNERS = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
_GAUSS = _CORNERS / np.sqrt(3)
_NEXT = [1, 2, 3, 0]
_IN_PLANE = np.array([0, 1, 5, 6, 7, 11, 12, 13, 17, 18, 19, 23])  # u, v and the drilling turn
_OUT_OF_PLANE = np.array([2, 3, 4, 8, 9, 10, 14, 15, 16, 20, 21, 22])
_NARROW = 2.5  # length over breadth


class Plates(NamedTuple):
    """Each matrix acts on the nodes' freedoms in the model's axes."""

    axes: Array  # (S, 3, 3)
    stiffness: Array  # (S, 24, 24)
    membrane: Array  # (S, 4, 3, 24): stress at the Gauss points
    bending: Array  # (S, 3, 24): stress at the centre, on the face that the normal leaves
    slopes: Array  # (S, 6, 2, 24): along x and y, of w at the Gauss points, then of u and of v at the centre
    volume: Array  # (S, 4): of each Gauss point


class _Shapes(NamedTuple):
    """Shape functions at some points, and their slopes along x and y."""

    corner: Array  # (S, P, 4)
    corner_slope: Array  # (S, P, 2, 4)
    edge: Array  # the parabola that is 1 at the middle of each edge
    edge_slope: Array
    area: Array  # (S, P): the Jacobian's determinant
    inverse: Array  # (S, P, 2, 2): its inverse


def plates(corners: Array, triangle: Flags, thickness: Array, modulus: Array) -> Plates:
    """`corners` is (S, 4, 3)."""
    axes = _axes(corners)
    local = (corners - corners.mean(axis=1, keepdims=True)) @ axes.mT
    flat, to_flat = local[..., :2], _onto_the_mean_plane(axes, local[..., 2])
    in_plane, out_of_plane = to_flat[:, _IN_PLANE], to_flat[:, _OUT_OF_PLANE]
    gauss = _shapes(flat, triangle, np.broadcast_to(_GAUSS, (len(flat), 4, 2)))
    centre = _shapes(flat, triangle, np.where(triangle[:, None, None], [0.0, -1 / 3], 0.0))
    volume = gauss.area * thickness[:, None]

    stretching, strain = _membrane(gauss, centre, triangle)
    slope, curvature = _kirchhoff(flat, gauss)
    flexing = _integral(curvature, _ELASTIC, gauss.area)
    stiffness = in_plane.mT @ (stretching * (modulus * thickness)[:, None, None]) @ in_plane
    stiffness += out_of_plane.mT @ (flexing * (modulus * thickness**3 / 12)[:, None, None]) @ out_of_plane

    membrane = modulus[:, None, None, None] * (_ELASTIC @ strain @ in_plane[:, None])
    bending = -(modulus * thickness / 2)[:, None, None] * (_ELASTIC @ _kirchhoff(flat, centre)[1][:, 0] @ out_of_plane)
    sideways = [centre.corner_slope @ to_flat[:, None, way::6] for way in (0, 1)]
    # In a long, narrow shell the cubic's slopes are far too great, and a flat bar would buckle as if it were hinged.
    longest = np.linalg.norm(flat[:, _NEXT] - flat, axis=2).max(axis=1)
    narrow = (longest**2 > _NARROW * gauss.area.sum(axis=1))[:, None, None, None]
    out = np.where(narrow, gauss.corner_slope @ to_flat[:, None, 2::6], slope @ out_of_plane[:, None])
    slopes = np.concatenate([out, *sideways], axis=1)
    return Plates(axes, stiffness, membrane, bending, slopes, volume)


def _axes(corners: Array) -> Array:
    normal = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
    across = np.cross(normal, corners[:, 1] - corners[:, 0])
    axes = np.stack([np.cross(across, normal), across, normal], axis=1)
    return np.asarray(axes / np.linalg.norm(axes, axis=2, keepdims=True))


def _onto_the_mean_plane(axes: Array, warp: Array) -> Array:
    """(S, 24, 24). A rigid link joins each node to the flat element, so that a warped one turns without strain."""
    turned = np.zeros((len(axes), 24, 24))
    for node in range(4):
        u = 6 * node
        turned[:, u : u + 3, u : u + 3] = turned[:, u + 3 : u + 6, u + 3 : u + 6] = axes
        turned[:, u, u + 3 : u + 6] = -warp[:, node, None] * axes[:, 1]
        turned[:, u + 1, u + 3 : u + 6] = warp[:, node, None] * axes[:, 0]
    return turned


def _shapes(flat: Array, triangle: Flags, points: Array) -> _Shapes:
    r, s = points[..., :1], points[..., 1:]
    along, across = 1 + r * _CORNERS[:, 0], 1 + s * _CORNERS[:, 1]
    corner = along * across / 4
    corner_rate = np.stack([_CORNERS[:, 0] * across, _CORNERS[:, 1] * along], axis=2) / 4
    rr, ss = (1 - r * r) / 2, (1 - s * s) / 2
    edge = np.concatenate([rr * (1 - s), ss * (1 + r), rr * (1 + s), ss * (1 - r)], axis=2)
    by_r = np.concatenate([-r * (1 - s), ss, -r * (1 + s), -ss], axis=2)
    by_s = np.concatenate([-rr, -s * (1 + r), rr, -s * (1 - r)], axis=2)
    edge_rate = np.stack([by_r, by_s], axis=2)

    # A triangle's last two corners are one, and its parabolas are products of its area coordinates.
    merged = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 1], [0, 0, 1, 1]])
    share, rate, peak = corner[triangle] @ merged, corner_rate[triangle] @ merged, np.array([4, 4, 0, 4])
    edge[triangle] = peak * share * share[..., _NEXT]
    edge_rate[triangle] = peak * (rate * share[:, :, None, _NEXT] + share[:, :, None] * rate[..., _NEXT])

    (a, b), (c, d) = np.moveaxis(corner_rate @ flat[:, None], (2, 3), (0, 1))
    area = a * d - b * c
    inverse = np.moveaxis(np.array([[d, -b], [-c, a]]) / area, (0, 1), (2, 3))
    return _Shapes(corner, inverse @ corner_rate, edge, inverse @ edge_rate, area, inverse)


def _integral(strain: Array, elastic: Array, area: Array) -> Array:
    """Σ Bᵀ D B dA, for B of (S, P, strains, freedoms)."""
    rows = (len(strain), strain.shape[1] * strain.shape[2], strain.shape[3])
    return np.asarray(strain.reshape(rows).mT @ (elastic @ strain * area[..., None, None]).reshape(rows))


def _membrane(gauss: _Shapes, centre: _Shapes, triangle: Flags) -> tuple[Array, Array]:
    """The stiffness for a unit of modulus × thickness (S, 12, 12), and the strains at the Gauss points."""
    # The modes 1 - r² and 1 - s² take the centre's Jacobian, so that they pass the patch test.
    modes = centre.inverse * (-2 * _GAUSS[:, None, :]) * (centre.area / gauss.area)[..., None, None]
    slope = np.concatenate([gauss.corner_slope, modes * ~triangle[:, None, None, None]], axis=3)
    u, v = [0, 3, 6, 9, 12, 13], [1, 4, 7, 10, 14, 15]
    strain = np.zeros((len(slope), 4, 4, 16))  # the fourth is the nodes' turn less the membrane's
    strain[:, :, 0, u] = strain[:, :, 2, v] = slope[:, :, 0]
    strain[:, :, 1, v] = strain[:, :, 2, u] = slope[:, :, 1]
    strain[:, :, 3, u], strain[:, :, 3, v] = slope[:, :, 1] / 2, -slope[:, :, 0] / 2
    strain[:, :, 3, 2:12:3] = gauss.corner
    elastic = np.diag([0, 0, 0, _DRILLING]) + np.pad(_ELASTIC, (0, 1))
    whole = _integral(strain, elastic, gauss.area)
    inner = whole[:, 12:, 12:] + np.eye(4) * triangle[:, None, None]
    follow = -np.linalg.solve(inner, whole[:, 12:, :12])
    stiffness = whole[:, :12, :12] + whole[:, :12, 12:] @ follow
    return stiffness, strain[:, :, :3, :12] + strain[:, :, :3, 12:] @ follow[:, None]


def _kirchhoff(flat: Array, at: _Shapes) -> tuple[Array, Array]:
    """The slopes of w (S, P, 2, 12) and its curvatures (S, P, 3, 12), with w a cubic along each edge."""
    count = len(flat)
    at_corners = np.zeros((4, 2, 12))
    rise = np.zeros((4, 12))
    for node in range(4):
        at_corners[node, 0, 3 * node + 2], at_corners[node, 1, 3 * node + 1] = -1, 1
        rise[node, 3 * node], rise[node, 3 * _NEXT[node]] = -1, 1
    edges = flat[:, _NEXT] - flat
    length = np.linalg.norm(edges, axis=2, keepdims=True)
    length = np.where(length > 0, length, 1.0)
    tangent = edges / length
    at_ends = (tangent[:, :, None] @ (at_corners + at_corners[_NEXT]))[:, :, 0]
    bulge = 1.5 * rise / length - 0.75 * at_ends  # of the slope along an edge, at its middle
    at_edges = tangent[..., None] * bulge[:, :, None]
    values = np.concatenate([np.broadcast_to(at_corners, at_edges.shape), at_edges], axis=1).reshape(count, 8, 24)
    points = at.area.shape[1]
    slope = (np.concatenate([at.corner, at.edge], axis=2) @ values).reshape(count, points, 2, 12)
    rates = np.concatenate([at.corner_slope, at.edge_slope], axis=3).reshape(count, 2 * points, 8) @ values
    rates = rates.reshape(count, points, 2, 2, 12)
    return slope, np.stack([rates[:, :, 0, 0], rates[:, :, 1, 1], rates[:, :, 0, 1] + rates[:, :, 1, 0]], axis=2)
