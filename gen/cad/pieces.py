"""Every piece of one design's structure, shaped from the lines and its own size, without the CAD kernel."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.polygons import unit
from hullopt.gen.cad.hollow import Hollow
from hullopt.gen.cad.hull import offsets
from hullopt.gen.cad.members import chains, fitted, rib_shapes, square_to, stringer_shapes, swept, trimmed
from hullopt.gen.cad.plating import long_wall_shapes, panel_shapes, skin_shapes, wall_shapes
from hullopt.gen.cad.profiles import TUBE_SEAM, profile
from hullopt.gen.cad.shapes import Loft, Rod
from hullopt.gen.craft.craft import Craft
from hullopt.gen.lines import Body
from hullopt.gen.structure.joints import end_plate, seats, skin_thickness
from hullopt.gen.structure.parts import Member, Part, Plate, Structure
from hullopt.gen.structure.places import Bars, LongWalls, Panels, Ribs, Seams, Skin, Stringers, Walls, first
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size

_FORWARD = np.array([1.0, 0.0, 0.0])


@dataclass(frozen=True, eq=False)
class Piece:
    """One solid, drawn about its body's centreplane; a copy of it lies at each of `offsets` in y."""

    part: Part[Size]
    shape: Loft | Rod
    offsets: list[float]
    station: float | None = None  # x of a piece that lies flat across the hull
    length: float = 0.0  # m of bar that a member is cut from


def is_drawn(part: Part[Size]) -> bool:
    """Welds, lashings and the like are only listed."""
    return bool(part.present[0]) and not isinstance(part.place, Seams)


@lru_cache(maxsize=4)
def hollow_of(structure: Structure, body: Body) -> Hollow:
    skin = {zone: first(thickness) for zone, thickness in skin_thickness(structure, body).items()}
    return Hollow(body, skin, first(end_plate(structure, body)))


@lru_cache(maxsize=1)
def pieces(craft: Craft) -> list[Piece]:
    """Of a batch of one. The STEP file, the drawings and the cut list all ask for the same."""
    found = []
    for part in filter(is_drawn, craft.structure):
        body = getattr(part.place, "body", None)
        hollow, at = hollow_of(craft.structure, body or craft.hull.main), offsets(body) if body else [0.0]
        if isinstance(part.size, Section):
            found += _members(part, part.size, craft.structure, hollow, at)
        else:
            found += _sheets(part, first(craft.structure.thickness(part.key)) / 1000, hollow, at)
    return found


def _sheets(part: Part[Size], thickness: float, hollow: Hollow, at: list[float]) -> list[Piece]:
    place = part.place
    if isinstance(place, Walls):
        return [Piece(part, shape, at, x) for x, shape in wall_shapes(place, hollow, thickness)]
    if isinstance(place, Skin):
        shapes = skin_shapes(place, hollow, thickness, one_piece=isinstance(part, Plate) and part.region == "keel")
    elif isinstance(place, LongWalls):
        shapes = long_wall_shapes(place, hollow, thickness)
    else:
        assert isinstance(place, Panels)
        shapes = panel_shapes(place, hollow, thickness)
    return [Piece(part, shape, at) for shape in shapes]


def _members(part: Part[Size], size: Section, structure: Structure, hollow: Hollow, at: list[float]) -> list[Piece]:
    place = part.place
    if isinstance(place, Ribs):
        return [Piece(part, shape, at, x, length) for x, shape, length in rib_shapes(place, hollow, profile(size))]
    shapes: Iterator[Loft | Rod]
    if isinstance(place, Stringers):
        shapes = stringer_shapes(
            place, hollow, profile(size), upright=isinstance(part, Member) and part.role == "girder"
        )
    else:
        shapes = _bars(part, size, structure, hollow)
    return [Piece(part, shape, at, length=_longest_edge(shape)) for shape in shapes]


def _longest_edge(shape: Loft | Rod) -> float:
    edges = shape.path[:, None] if isinstance(shape, Rod) else shape.rings
    return float(np.linalg.norm(np.diff(edges, axis=0), axis=2).sum(axis=0).max())


def _bars(part: Part[Size], size: Section, structure: Structure, hollow: Hollow) -> Iterator[Loft | Rod]:
    place = part.place
    assert isinstance(place, Bars)
    outline, (foot, head) = profile(size), map(first, seats(structure, part))
    for path, facing in chains(place):
        along = unit(np.diff(path, axis=0))
        path = np.array([path[0] + foot * along[0], *path[1:-1], path[-1] - head * along[-1]])
        if (path[-1] - path[0]) @ along.sum(axis=0) < 5e-3:
            continue
        if facing is None:
            rings = swept(path, square_to(0 * along + _FORWARD, along), outline - (outline.min(0) + outline.max(0)) / 2)
        else:
            rings = swept(path, facing, outline + np.array([0, _plate_under(part, structure, hollow, path)]))
        kept: Array | None = rings
        if _lies_inside(part, place, rings, hollow):
            kept = trimmed(rings, hollow) if facing is None else fitted(rings, hollow, bends=len(path) > 2)
        if kept is None:
            continue
        if not size.is_tube[0]:
            yield Loft(kept)
        elif len(kept) > 2:
            yield Loft(kept, TUBE_SEAM)
        else:
            diameter, axis = first(size.height) / 1000, (kept.min(axis=1) + kept.max(axis=1)) / 2
            yield Rod(axis, diameter, diameter - first(size.web) / 500)


def _lies_inside(part: Part[Size], place: Bars, rings: Array, hollow: Hollow) -> bool:
    """Unlike a keel, an arm, or a post that stands on a float."""
    middles = (rings[:-1] + rings[1:]).mean(axis=1) / 2
    outside = hollow.intrusion(middles)[2].all()
    if place.body is None:
        return isinstance(part, Member) and hollow.body.copies[0] == 1 and not outside
    return not (outside and (place.facing is None or np.abs(middles[:, 1]).max() < 1e-6))


def _plate_under(part: Part[Size], structure: Structure, hollow: Hollow, path: Array) -> float:
    """How far the face that a bar stands on is from the line of its plate."""
    if not isinstance(part, Member) or part.on not in structure.parts:
        return 0.0
    plate, thickness = structure.parts[part.on].place, first(structure.thickness(part.on)) / 1000
    at_end = np.abs(path[0, 0] - hollow.x[[0, -1]]).min() < 1e-6
    if isinstance(plate, LongWalls) or (isinstance(plate, Walls) and not at_end):
        return thickness / 2
    return 0.0 if isinstance(plate, Skin) else thickness
