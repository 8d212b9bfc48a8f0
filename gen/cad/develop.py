"""Lays the plates of one design out flat, and measures how far each must stretch to get there."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.polygons import unit, vector_area
from hullopt.gen.cad.deck_holes.cut_pieces import cutting_boxes
from hullopt.gen.cad.deck_holes.cutting import corners, without_threads, worth_cutting
from hullopt.gen.cad.deck_holes.linings import Linings
from hullopt.gen.cad.hollow import Hollow, at_indices
from hullopt.gen.cad.hull import offsets
from hullopt.gen.cad.piece import Piece
from hullopt.gen.cad.pieces import hollow_of, is_drawn, linings_of, whole_pieces
from hullopt.gen.cad.shapes import Loft
from hullopt.gen.cad.strakes import is_fold, strakes
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.places import LongWalls, Panels, Skin, first
from hullopt.gen.structure.sizes import Size

DEVELOPABLE = 0.002  # the strain up to which a plate is taken to bend into place
_EDGE_WEIGHT = 30.0  # seams must meet, so their lengths count for more than those inside the plate
_GAUGE = 1e-3  # m: strain is measured over no less, as a hull file's points can all but coincide
_STEPS = 12


@dataclass(frozen=True, eq=False)
class Flat:
    """A plate's outer face as built (S, K, 3), and the same points laid flat (S, K, 2), in m."""

    name: str
    part: Part[Size]
    quantity: int
    handed: bool  # half of them are mirrored
    built: Array
    flat: Array
    strain: float  # the greatest stretch or shrink between neighbouring points
    region: Any = None  # the polygon that is cut, where that is not the whole of `flat`

    @property
    def outline(self) -> Array:
        return border(self.flat) if self.region is None else corners(self.region)

    @property
    def openings(self) -> list[Array]:
        import shapely

        return [] if self.region is None else [corners(shapely.Polygon(ring)) for ring in self.region.interiors]

    @property
    def reach(self) -> Array:
        """x of its aft and fore ends."""
        along, laid = self.built[:, 0, 0], self.flat[:, self.flat.shape[1] // 2, 0]
        whole, own = (np.array([u.min(), u.max()]) for u in (self.flat[..., 0], self.outline[:, 0]))
        return np.where(np.abs(own - whole) < 1e-3, along[[0, -1]], np.interp(own, laid, along))

    def marks(self, x: float) -> list[Array]:
        """The lines in which the cross section at x falls on the plate."""
        import shapely

        along = self.built[:, 0, 0]
        if not along[0] + 1e-3 < x < along[-1] - 1e-3:
            return []
        line = at_indices(self.flat.swapaxes(0, 1), np.interp([x], along, np.arange(len(along))))[:, 0]
        if self.region is None:
            return [line]
        on_it = shapely.line_merge(shapely.LineString(line).intersection(self.region))
        return [np.array(each.coords) for each in shapely.get_parts(on_it) if each.length > 1e-3]


def border(grid: NDArray[Any]) -> NDArray[Any]:
    return np.concatenate([grid[:-1, 0], grid[-1, :-1], grid[:0:-1, -1], grid[0, :0:-1]])


def is_cut_from_sheet(part: Part[Size]) -> bool:
    """Not planks, a log, or anything that is moulded or cast."""
    sheet = part.material.kind in METALS or getattr(part.material, "cut", "") == "plywood"
    return sheet and isinstance(part, Plate) and is_drawn(part)


def flat_plates(craft: Craft) -> list[Flat]:
    """Shell, deck, longitudinal bulkheads and the linings of holes, of a batch of one."""
    flats: list[Flat] = []
    plates, linings = list(filter(is_cut_from_sheet, craft.structure)), linings_of(craft)
    for body in craft.hull.bodies:
        hollow, copies = hollow_of(craft.structure, body), int(body.copies[0])
        for parts, indices in _bands(plates, hollow):
            for strake in strakes(hollow, indices):
                port, name = strake.grid, " + ".join(part.name for part in parts)
                built = np.concatenate([port[:, :0:-1] * [1, -1, 1], port], axis=1) if strake.crosses else port
                handed = not strake.crosses
                flat = Flat(name, parts[0], copies * (1 + handed), handed, built, *develop(built))
                flats += _less_holes(flat, parts, offsets(body), linings)
    for piece in whole_pieces(craft):
        part, shape = piece.part, piece.shape
        if part in plates and isinstance(shape, Loft) and isinstance(part.place, LongWalls | Panels):
            if isinstance(part.place, LongWalls):
                built = shape.rings[:, [0, 3]]
            elif piece.face is not None:
                built = _as_rows(piece.face) if piece.face.ndim == 2 else piece.face
                built = built[:, ::-1] if np.diff(built[..., 2]).sum() < -0.01 else built  # a wall is drawn upright
            else:
                built = _as_rows(shape.rings[0]) if shape.is_prism else shape.rings[:, :2]
            flat = Flat(part.name, part, len(piece.offsets), False, built, *develop(built))
            if piece.face is not None and piece.face.ndim == 2:
                flat = replace(flat, region=_laid_with(flat, piece.face))
            if piece.face is not None and flats and _are_a_pair(flats[-1], flat):
                flats[-1] = replace(flats[-1], quantity=flats[-1].quantity + 1)
            else:
                flats += _less_holes(flat, [part], piece.offsets, linings)
    return flats


def _are_a_pair(one: Flat, other: Flat) -> bool:
    """As the two sides of a coaming mostly are."""
    if one.part is not other.part or one.built.shape != other.built.shape or one.region is not None:
        return False
    return bool(
        np.allclose(one.built[..., ::2], other.built[..., ::2]) and np.allclose(one.flat, other.flat, atol=1e-4)
    )


def _laid_with(flat: Flat, outline: Array) -> Any:
    """The polygon that an outline (M, 3) in the plane of a flat plate becomes."""
    import shapely

    built, laid = flat.built.reshape(-1, 3), flat.flat.reshape(-1, 2)
    turn = np.linalg.lstsq(built - built[0], laid - laid[0], rcond=1e-7)[0]
    return shapely.Polygon(laid[0] + (outline - built[0]) @ turn)


def _less_holes(flat: Flat, parts: list[Part[Size]], at: list[float], linings: Linings) -> Iterator[Flat]:
    """What the holes leave of each copy of a plate. Copies that differ say where they go."""
    import shapely

    alike: dict[bytes, tuple[Any, list[tuple[float, int]]]] = {}
    for y in at:
        for side in (1, -1) if flat.handed else (1,):
            built = flat.built * [1, side, 1]
            boxes = [box for part in parts for box in cutting_boxes(Piece(part, Loft(built), at), linings, y)]
            taken = shapely.union_all([_in_box(built, flat.flat, box) for box in boxes])
            likeness = np.unique(shapely.get_coordinates(taken).round(4) + 0, axis=0).tobytes()
            alike.setdefault(likeness, (taken, []))[1].append((y, side))
    for taken, places in alike.values():
        name = flat.name if len(alike) == 1 else f"{flat.name}, {' and '.join(_where(*each, flat) for each in places)}"
        own = replace(flat, name=name, quantity=len(places), handed=len({side for _, side in places}) > 1)
        if taken.is_empty:
            yield own
        else:
            left = worth_cutting(without_threads(shapely.Polygon(flat.outline).buffer(0).difference(taken)))
            yield from (replace(own, region=each) for each in sorted(left, key=lambda each: each.bounds))


def _where(y: float, side: int, flat: Flat) -> str:
    hand = "port" if (y or side) > 0 else "starboard"
    if not y:
        return hand
    return f"{hand} hull" + (" outboard" if side * y > 0 else " inboard") * flat.handed


def _in_box(built: Array, flat: Array, box: Array) -> Any:
    """The region of a flat plate that lies in a box (2, 3) when the plate is in place."""
    import shapely

    grid, found = np.dstack([built, flat]), []
    cells = np.stack([grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]], axis=2).reshape(-1, 4, 5)
    near = (cells[..., :3].max(axis=1) > box[0]).all(axis=1) & (cells[..., :3].min(axis=1) < box[1]).all(axis=1)
    for cell in cells[near]:
        for axis in range(3):
            cell = _clipped(cell, cell[:, axis] - box[0, axis])
            cell = _clipped(cell, box[1, axis] - cell[:, axis])
        found.append(shapely.multipoints(cell[:, 3:]).convex_hull)
    # Grown by a hair, so that no thread of plate is left between cells or along an edge.
    return shapely.union_all(shapely.buffer(found, 1e-5, join_style="mitre")).simplify(1e-5)


def _clipped(polygon: Array, heights: Array) -> Array:
    """The part of a convex polygon whose height above some plane is positive."""
    kept = []
    for a, b, one, other in zip(polygon, np.roll(polygon, -1, axis=0), heights, np.roll(heights, -1), strict=True):
        kept += [a] * int(one >= 0) + ([a + (b - a) * one / (one - other)] if one * other < 0 else [])
    return np.reshape(kept, (-1, polygon.shape[1]))


def _bands(plates: list[Part[Size]], hollow: Hollow) -> Iterator[tuple[list[Part[Size]], Array]]:
    """Neighbours of one thickness with no corner between them are one plate, as round a tube."""
    ruled, crown = len(hollow.breaks) == len(hollow.x), hollow.grid.shape[1] - 1
    skins = [
        (part, place.zone, np.sort(hollow.band(place.zone, first(place.start), first(place.end))))
        for part in plates
        if isinstance(place := part.place, Skin) and place.body is hollow.body
    ]
    merged: list[tuple[list[Part[Size]], Array]] = []
    before = None
    for part, zone, indices in sorted(skins, key=lambda skin: skin[2][0]):
        kind = part.material, part.size.written(0), ruled or zone, bool(part.place.holes)
        if kind == before and np.isclose(merged[-1][1][-1], indices[0]) and not is_fold(hollow, indices[0]):
            parts, earlier = merged.pop()
            whole = np.unique([earlier[0], *np.arange(np.ceil(earlier[0]), indices[-1]), indices[-1]])
            merged.append(([*parts, part], whole))
        else:
            merged.append(([part], indices))
        before = kind
    for parts, indices in merged:
        yield parts, indices[::-1] if indices[-1] == crown and indices[0] > 0 else indices


def _as_rows(polygon: Array) -> Array:
    """A flat outline (M, 3) as rows (S, 2, 3) across it, one at each corner, from aft forward where it runs so."""
    normal = unit(vector_area(polygon))
    along = unit(np.cross(normal, np.cross([1.0, 0.0, 0.0] if abs(normal[0]) < 0.9 else [0.0, 1.0, 0.0], normal)))
    u, v = (polygon @ along).round(7), polygon @ np.cross(normal, along)
    rows = []
    for stop in np.unique(u):
        crossed = np.flatnonzero((u - stop) * (np.roll(u, -1) - stop) < 0)
        shares = (stop - u[crossed]) / (np.roll(u, -1) - u)[crossed]
        stops = np.concatenate([np.flatnonzero(u == stop), crossed + shares])
        order = np.interp(stops, np.arange(len(v) + 1), np.append(v, v[0])).argsort()
        rows.append(at_indices(np.concatenate([polygon, polygon[:1]]), stops[order[[0, -1]]]))
    return np.array(rows)


def develop(grid: Array) -> tuple[Array, float]:
    """The flat points (S, K, 2) that keep the distances of a grid (S, K, 3) best, and the strain that is left."""
    # Points that coincide are one, except the two edges of a plate that is rolled into a tube.
    seam = np.zeros((*grid.shape[:2], 1))
    seam[np.ptp(grid, axis=1).max(axis=1) > 1e-8, -1] = np.allclose(grid[:, 0], grid[:, -1])
    points, number = np.unique(np.dstack([grid.round(8), seam]).reshape(-1, 4), axis=0, return_inverse=True)
    points, number = points[:, :3], number.reshape(grid.shape[:2])
    a, b, c, d = number[:-1, :-1], number[:-1, 1:], number[1:, 1:], number[1:, :-1]
    # A bent sheet folds along the diagonal nearer to its straight lines, which is the one that leaves it flatter.
    meshes = [_triangles(points, *cell) for cell in ((a, b, c, d), (b, c, d, a))]
    laid, strain = min((_relaxed(points, mesh, border(number)) for mesh in meshes), key=lambda result: result[1])
    # A twisted cell folds flat with no strain at all, but its area depends on the diagonal.
    one, other = (float(np.linalg.norm(vector_area(points[mesh]), axis=1).sum()) for mesh in meshes)
    return _squared(laid[number]), max(strain, abs(one / other - 1))


def _squared(flat: Array) -> Array:
    """Turned to lie in the least rectangle, with its first row to the left and its last points uppermost."""
    import shapely

    box = np.array(shapely.oriented_envelope(shapely.multipoints(flat.reshape(-1, 2))).exterior.coords)
    sides = unit(np.diff(box, axis=0))
    along = sides[(sides @ (flat[-1].mean(axis=0) - flat[0].mean(axis=0))).argmax()]
    flat = flat @ np.array([along, along[::-1] * [-1, 1]]).T
    upright: Array = flat * [1, np.sign((flat[:, -1, 1] - flat[:, 0, 1]).sum())]
    return upright


def _triangles(points: Array, a: Indices, b: Indices, c: Indices, d: Indices) -> Indices:
    triangles = np.concatenate([np.stack(each, axis=-1).reshape(-1, 3) for each in ((a, b, c), (a, c, d))])
    kept: Indices = triangles[np.linalg.norm(vector_area(points[triangles]), axis=1) > 1e-10]
    return kept


def _relaxed(points: Array, triangles: Indices, outline: Indices) -> tuple[Array, float]:
    """Least squares on the lengths of all edges, by Gauss and Newton's method."""
    from scipy.sparse import coo_array, identity
    from scipy.sparse.linalg import spsolve

    edges = np.unique(np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    lengths = np.linalg.norm(points[edges[:, 1]] - points[edges[:, 0]], axis=1)
    gauges = np.maximum(lengths, _GAUGE)
    seams = {frozenset(pair) for pair in zip(outline.tolist(), np.roll(outline, 1).tolist(), strict=True)}
    weights = np.array([_EDGE_WEIGHT if frozenset(edge) in seams else 1.0 for edge in edges.tolist()]) / gauges
    laid = _unfolded(points, triangles)
    where = np.repeat(np.arange(len(edges)), 4), (2 * edges[:, :, None] + [0, 1]).ravel()
    for _ in range(_STEPS):
        sides = laid[edges[:, 1]] - laid[edges[:, 0]]
        slopes = (unit(sides) * weights[:, None])[:, None] * np.array([[-1], [1]])
        jacobian = coo_array((slopes.ravel(), where), (len(edges), laid.size)).tocsr()
        errors = weights * (lengths - np.linalg.norm(sides, axis=1))
        step = spsolve((jacobian.T @ jacobian + 1e-6 * identity(laid.size)).tocsc(), jacobian.T @ errors)
        laid += step.reshape(-1, 2)
        if np.abs(step).max() < 1e-7:
            break
    return laid, float((np.abs(np.linalg.norm(laid[edges[:, 1]] - laid[edges[:, 0]], axis=1) - lengths) / gauges).max())


def _unfolded(points: Array, triangles: Indices) -> Array:
    """The flat points that keep all angles best, at the true area; for a developable surface that is exact."""
    from scipy.sparse import coo_array, identity
    from scipy.sparse.linalg import spsolve

    a, b, c = points[triangles].swapaxes(0, 1)
    base, areas = np.linalg.norm(b - a, axis=1), np.linalg.norm(vector_area(points[triangles]), axis=1)
    apex = (((c - a) * (b - a)).sum(axis=1) + 2j * areas) / base
    # As complex numbers, corners that keep a triangle's shape sum to nothing when weighted by the opposite sides.
    opposite = np.column_stack([apex - base, -apex, base]) / np.sqrt(areas)[:, None]
    where = np.repeat(np.arange(len(triangles)), 3), triangles.ravel()
    shapes = coo_array((opposite.ravel(), where), (len(triangles), len(points))).tocsc()
    used = np.unique(triangles)
    pinned, free = used[-1], used[1:-1]
    rest, laid = shapes[:, free], np.zeros(len(points), complex)
    normal = (rest.conj().T @ rest + 1e-14 * identity(len(free))).tocsc()
    laid[pinned], laid[free] = 1, spsolve(normal, -rest.conj().T @ shapes[:, [pinned]].toarray().ravel())
    # A point in no triangle lies on a line of no width, beside one that is.
    spare = np.setdiff1d(np.arange(len(points)), used)
    laid[spare] = laid[used[np.linalg.norm(points[spare, None] - points[used], axis=2).argmin(axis=1)]]
    one, two, three = laid[triangles].T
    laid *= np.sqrt(2 * areas.sum() / np.abs(((two - one).conj() * (three - one)).imag).sum())
    return np.column_stack([laid.real, laid.imag])
