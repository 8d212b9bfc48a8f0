"""Makes closed, outward bodies of a mesh in metres, says what it did, and refuses what it cannot put right."""

from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.base.errors import InputError
from hullopt.gen.hullfile.placing import ASK_AXES
from hullopt.gen.hullfile.surface import MOST_BODIES, Surface, face_areas, place, refusal, volume_of
from hullopt.gen.hullfile.topology import edges_of, groups, loops, open_edges, stitched, welded, winding

_WELD, _SEAM = 1e-5, 1e-4  # of the length
_LEAST_DECK = 0.6  # of a body's length and breadth, for an opening to be its deck and not a hatch
_MOST_DIP = 0.35  # of a body's height: how far the rim of a deck may lie below the top of the hull beside it
_SLICES = 20
_SHOWN_HOLES = 3


def mended(surface: Surface) -> Surface:
    size = float(np.ptp(surface.bounds, axis=0).max())
    half = _half(surface.triangles, _SEAM * size)
    points, faces = welded(surface.triangles if half is None else half, _WELD * size)
    if not len(faces):
        raise refusal("it holds no surface: every triangle is without area")
    faces = stitched(points, faces, _SEAM * size)
    own = len(faces)
    if half is not None:
        mirrored = np.where(points[:, 1] == 0, 0, len(points)) + np.arange(len(points))
        points, faces = np.concatenate([points, points * [1, -1, 1]]), np.concatenate([faces, mirrored[faces[:, ::-1]]])
    faces, flipped = _outward(points, faces)
    body = np.unique(groups(len(points), edges_of(faces)[0])[faces[:, 0]], return_inverse=True)[1]
    if body.max() >= MOST_BODIES:
        raise refusal(
            f"it is in {body.max() + 1:,} separate pieces, over the limit of {MOST_BODIES}; export the hull alone"
        )
    bodies, rims = zip(*(_closed(points, faces[body == each], surface) for each in range(body.max() + 1)), strict=True)
    rim, notes = np.concatenate(rims), list(surface.notes)
    if half is not None:
        notes.append("The file holds half a hull; it was mirrored about y = 0.")
    if turned := int(flipped[:own].sum()):
        notes.append(f"{turned:,} of {own:,} faces were flipped, and were put right.")
    if len(rim):
        notes.append("The hull is open at the deck; it was closed straight across, from one edge to the other.")
    return replace(surface, bodies=bodies, notes=tuple(notes), rim=rim)


def _half(triangles: Array, gap: float) -> Array | None:
    """A hull that ends at y = 0, open or walled there, without the wall. None for a whole hull that stands on y = 0."""
    out = triangles[..., 1] * np.sign(triangles[..., 1].sum())
    on_plane = np.abs(out) < gap
    if out.min() < -gap or not on_plane.any():
        return None
    length, _, height = np.ptp(triangles, axis=(0, 1))
    areas = face_areas(triangles)
    wall, far_wall = (np.abs(areas[each.all(axis=1), 1]).sum() for each in (on_plane, out > out.max() - gap))
    if wall > 0.3 * length * height:
        is_half = wall > 1.02 * far_wall
    else:
        points, faces = welded(triangles, gap / 10)
        edges, _, sharing = edges_of(faces)
        ends = points[edges[sharing == 1]]
        along = ends[(np.abs(ends[..., 1]) < gap).all(axis=1), :, 0]
        is_half = np.abs(np.diff(along)).sum() > length / 2
    if not is_half:
        return None
    snapped = triangles.copy()
    snapped[on_plane, 1] = 0
    return snapped[~on_plane.all(axis=1)] if not on_plane.all() else None


def _outward(points: Array, faces: Indices) -> tuple[Indices, Flags]:
    """Each patch is wound so that it holds a positive volume about its own middle."""
    patch, flipped = winding(faces)
    triangles = points[faces]
    middles = np.column_stack([np.bincount(patch, axis) for axis in triangles.mean(axis=1).T])
    cones = np.linalg.det(triangles - (middles / np.bincount(patch)[:, None])[patch, None])
    flipped ^= (np.bincount(patch, np.where(flipped, -cones, cones)) < 0)[patch]
    return np.where(flipped[:, None], faces[:, ::-1], faces), flipped


def _closed(points: Array, faces: Indices, surface: Surface) -> tuple[Array, Array]:
    """The triangles of one body with its lid, and the points of the lid's rim."""
    triangles = points[faces]
    openings = sorted(loops(open_edges(faces)), key=lambda edges: -np.ptp(points[edges], axis=(0, 1)).sum())
    rim: Array = np.empty((0, 3))
    if openings and (ring := _ring(openings[0])) is not None and _is_deck(points[ring], triangles.reshape(-1, 3)):
        rim, openings = points[ring], openings[1:]
        triangles = np.concatenate([triangles, _lid(rim)])
    if openings:
        raise _holes([points[edges] for edges in openings], triangles, surface.oriented)
    if volume_of(triangles) <= 1e-6 * np.ptp(triangles, axis=(0, 1)).prod():
        raise refusal(f"the surface about {place(triangles.mean(axis=(0, 1)))} encloses no volume")
    return triangles, rim


def _ring(edges: Indices) -> list[int] | None:
    """The points of a simple loop, in order."""
    following = dict(edges.tolist())
    if len(following) < len(edges) or set(following) != set(following.values()):
        return None
    ring = [int(edges[0, 0])]
    while len(ring) < len(edges):
        ring.append(following[ring[-1]])
    return ring


def _is_deck(rim: Array, corners: Array) -> bool:
    """It runs round the top of the hull. One that also runs down round a missing transom does not."""
    low, size = corners.min(axis=0), np.ptp(corners, axis=0)
    if (np.ptp(rim, axis=0) < _LEAST_DECK * size)[:2].any() or not size.all():
        return False
    slices, rim_slices = (((each[:, 0] - low[0]) / size[0] * _SLICES).round().astype(int) for each in (corners, rim))
    tops = np.full(_SLICES + 1, -np.inf)
    np.maximum.at(tops, slices, corners[:, 2])
    return bool((tops[rim_slices] - rim[:, 2]).max() < _MOST_DIP * size[2])


def _lid(rim: Array) -> Array:
    """Triangles from side to side, working forward along both sides at once."""
    ring = np.roll(rim, -int(rim[:, 0].argmin()), axis=0)
    one, other, triangles = 0, len(ring) - 1, []
    while other - one > 1:
        if ring[one + 1, 0] <= ring[other - 1, 0]:
            triangles.append((one + 1, one, other))
            one += 1
        else:
            triangles.append((other - 1, one, other))
            other -= 1
    return np.take(ring, triangles, axis=0)


def _holes(holes: list[Array], triangles: Array, oriented: bool) -> InputError:
    places = [
        f"{' × '.join(f'{side:.3g}' for side in np.ptp(hole, axis=(0, 1)).round(4))} m "
        f"about {place((hole.min(axis=(0, 1)) + hole.max(axis=(0, 1))) / 2)}"
        for hole in holes[:_SHOWN_HOLES]
    ]
    count = "a hole" if len(holes) == 1 else f"{len(holes):,} holes, the largest first"
    large = np.ptp(holes[0], axis=(0, 1)).max() > _LEAST_DECK * np.ptp(triangles, axis=(0, 1)).max()
    hint = f". If that is the deck or the centreplane, {ASK_AXES}" if large and not oriented else ""
    return refusal(f"the hull has {count}: {'; '.join(places)}. Close it, and leave out any inner surfaces{hint}")
