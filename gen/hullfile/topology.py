"""How triangles join: shared corners, seams, winding and open edges. Faces are rows (F, 3) of indices of points."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from hullopt.gen.base.arrays import Array, Flags, Indices

_MOST_SEAM_EDGES = 20_000


def groups(size: int, pairs: Indices) -> Indices:
    """A label for each of `size` things, shared by those that the pairs (K, 2) link."""
    links = coo_matrix((np.ones(len(pairs), bool), (pairs[:, 0], pairs[:, 1])), shape=(size, size))
    return np.asarray(connected_components(links, directed=False)[1], np.intp)


def welded(triangles: Array, gap: float) -> tuple[Array, Indices]:
    """Points and faces, with corners nearer than `gap` made one, and no face given twice."""
    corners = triangles.reshape(-1, 3)
    cells = np.round((corners - corners.min(axis=0)) / (gap / 2)).astype(np.intp)
    _, first, cell = np.unique(np.ravel_multi_index(cells.T, cells.max(axis=0) + 1), True, True)
    label = groups(len(first), KDTree(corners[first]).query_pairs(gap, output_type="ndarray"))
    points, faces = corners[first][np.unique(label, return_index=True)[1]], label[cell].reshape(-1, 3)
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    _, kept, same, copies = np.unique(np.sort(faces, axis=1), True, True, True, axis=0)
    turn = np.sign(np.roll(faces, 1, axis=1) - faces).sum(axis=1)
    # Two faces back to back are a wall of no thickness, unless the whole mesh is two-sided.
    walls = (np.bincount(same.ravel(), turn) == 0) & (copies == 2)
    return points, faces[np.sort(kept if walls.all() else kept[~walls])]


def edges_of(faces: Indices) -> tuple[Indices, Indices, Indices]:
    """The directed edges (3 F, 2), three to a face; a number for each undirected edge; how many faces share it."""
    edges = np.stack([faces, np.roll(faces, -1, axis=1)], axis=-1).reshape(-1, 2)
    keys = edges.min(axis=1) * (faces.max(initial=0) + 1) + edges.max(axis=1)
    _, number, sharing = np.unique(keys, return_inverse=True, return_counts=True)
    return edges, number, sharing[number]


def stitched(points: Array, faces: Indices, gap: float) -> Indices:
    """Close seams between patches that were meshed apart, by splitting open edges at the points that lie on them."""
    for _ in range(3):  # one edge of a face at a time
        edges, _, sharing = edges_of(faces)
        loose = np.flatnonzero(sharing == 1)
        if not 0 < len(loose) <= _MOST_SEAM_EDGES:
            break
        ends = np.unique(edges[loose])
        tree, pieces = KDTree(points[ends]), {}
        for index in loose:
            a, b, c = np.roll(faces[index // 3], -(index % 3))
            along = points[b] - points[a]
            near = ends[tree.query_ball_point(points[a] + along / 2, np.linalg.norm(along) / 2)]
            near = near[(near != a) & (near != b) & (near != c)]
            share = (points[near] - points[a]) @ along / (along @ along)
            on = np.linalg.norm(points[near] - points[a] - share[:, None] * along, axis=1) < gap
            if on.any():
                chain = [a, *near[on][np.argsort(share[on])], b]
                pieces[index // 3] = np.column_stack([chain[:-1], chain[1:], np.full(len(chain) - 1, c)])
        if not pieces:
            break
        faces = np.concatenate([np.delete(faces, list(pieces), axis=0), *pieces.values()])
    return faces


def winding(faces: Indices) -> tuple[Indices, Flags]:
    """The patch of each face, and whether it must be turned over to be wound as the rest of its patch is."""
    edges, number, sharing = edges_of(faces)
    paired = np.flatnonzero(sharing == 2)
    one, other = paired[np.argsort(number[paired])].reshape(-1, 2).T
    clash, count = edges[one, 0] == edges[other, 0], len(faces)
    # Each face stands twice, as it is and turned over. Neighbours that agree are linked.
    links = [np.column_stack([one // 3 + count * side, other // 3 + count * (clash ^ side)]) for side in (False, True)]
    kept, turned = groups(2 * count, np.concatenate(links)).reshape(2, -1)
    return np.unique(np.minimum(kept, turned), return_inverse=True)[1], kept > turned


def open_edges(faces: Indices) -> Indices:
    """Directed edges (K, 2) that no other face runs back along."""
    edges, number, _ = edges_of(faces)
    way = np.sign(edges[:, 1] - edges[:, 0])
    unmatched: Indices = edges[np.bincount(number, way)[number] * way > 0]
    return unmatched


def loops(edges: Indices) -> list[Indices]:
    """The edges, in sets that hang together."""
    if not len(edges):
        return []
    label = groups(edges.max() + 1, edges)[edges[:, 0]]
    order = np.argsort(label, kind="stable")
    return np.split(edges[order], np.flatnonzero(np.diff(label[order])) + 1)
