"""Every piece of one design's structure, shaped from the lines and its own size, without the CAD kernel."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.base.polygons import unit
from hullopt.gen.cad.deck_holes.cut_pieces import less_holes
from hullopt.gen.cad.deck_holes.edge_framing import beside_a_hole, beside_a_well, carlings, cross_beam, step_aside
from hullopt.gen.cad.deck_holes.linings import Linings
from hullopt.gen.cad.deck_holes.openings import Decking, openings
from hullopt.gen.cad.hollow import Hollow
from hullopt.gen.cad.hull import offsets
from hullopt.gen.cad.members import chains, fitted, rib_shapes, square_to, stringer_shapes, swept, trimmed
from hullopt.gen.cad.piece import Piece, is_board, longest_edge
from hullopt.gen.cad.plating import long_wall_shapes, panel_shapes, skin_shapes, wall_shapes
from hullopt.gen.cad.profiles import TUBE_SEAM, profile
from hullopt.gen.cad.shapes import Loft, Rod
from hullopt.gen.craft.craft import Craft
from hullopt.gen.lines import Body
from hullopt.gen.structure.joints import end_plate, plate_thickness, post_seats, seats, skin_thickness
from hullopt.gen.structure.parts import Member, Part, Plate, Structure
from hullopt.gen.structure.places import Bars, LongWalls, Panels, Posts, Ribs, Seams, Skin, Stringers, Walls, first
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size

_FORWARD = np.array([1.0, 0.0, 0.0])

_Bar = tuple[Array, Array | None, list[float]]  # its rings, its line if a hole may cut it, and the y of its copies


def is_drawn(part: Part[Size]) -> bool:
    """Welds, lashings and the like are only listed."""
    return bool(part.present[0]) and not isinstance(part.place, Seams)


@lru_cache(maxsize=4)
def hollow_of(structure: Structure, body: Body) -> Hollow:
    skin = {zone: first(thickness) for zone, thickness in skin_thickness(structure, body).items()}
    return Hollow(body, skin, first(end_plate(structure, body)))


@lru_cache(maxsize=1)
def linings_of(craft: Craft) -> Linings:
    structure = craft.structure
    decking = Decking(
        craft.hull, hollow_of(structure, craft.hull.main), first(plate_thickness(structure, "cross_deck"))
    )
    return Linings(list(openings(craft.arrangement.holes, structure, decking)), structure, decking)


@lru_cache(maxsize=1)
def pieces(craft: Craft) -> list[Piece]:
    """Of a batch of one. The STEP file, the drawings and the cut list all ask for the same."""
    return [each for piece in whole_pieces(craft) for each in less_holes(piece, linings_of(craft))]


@lru_cache(maxsize=1)
def whole_pieces(craft: Craft) -> list[Piece]:
    """Before the holes are cut in them."""
    found: list[Piece] = []
    linings = linings_of(craft)
    for part in filter(is_drawn, craft.structure):
        body = getattr(part.place, "body", None)
        hollow, at = hollow_of(craft.structure, body or craft.hull.main), offsets(body) if body else [0.0]
        if isinstance(part.size, Section):
            found += _members(part, part.size, linings, hollow, at)
        elif part.place.around:
            found += [Piece(part, shape, at, face=face) for shape, face in linings.panels(part.key)]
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


def _members(part: Part[Size], size: Section, linings: Linings, hollow: Hollow, at: list[float]) -> Iterator[Piece]:
    place, outline = part.place, profile(size)
    if isinstance(place, Ribs):
        beside = linings.openings if place.zone == "deck" and place.holes else ()
        for x, rib, length in rib_shapes(place, hollow, outline, lambda x: beside_a_hole(x, outline, beside)):
            line = rib.rings[0, : rib.rings.shape[1] // 2] if is_board(rib) else _foot(rib, outline)
            yield Piece(part, rib, at, x, length, point(x, line[:, 1], line[:, 2]))
    elif isinstance(place, Stringers):
        for each in stringer_shapes(place, hollow, outline, upright=isinstance(part, Member) and part.role == "girder"):
            line = _foot(each, outline)
            if place.holes and linings.decking.single:
                each = beside_a_well(each, line, linings.openings, linings.decking)
            yield Piece(part, each, at, length=longest_edge(each), line=line)
    else:
        assert isinstance(place, Bars)
        found = _at_holes(part, outline, linings, at) if place.around else _bars(part, outline, linings, hollow, at)
        for rings, path, copies in found:
            shape = _bar(rings, size)
            yield Piece(part, shape, copies, length=longest_edge(shape), line=path)


def _foot(member: Loft, outline: Array) -> Array:
    foot: Array = member.rings[:, outline[:, 1] < outline[:, 1].min() + 1e-4].mean(axis=1)
    return foot


def _bar(rings: Array, size: Section) -> Loft | Rod:
    if not size.is_tube[0]:
        return Loft(rings)
    if len(rings) > 2:
        return Loft(rings, TUBE_SEAM)
    diameter, axis = first(size.height) / 1000, (rings.min(axis=1) + rings.max(axis=1)) / 2
    return Rod(axis, diameter, diameter - first(size.web) / 500)


def _at_holes(part: Part[Size], outline: Array, linings: Linings, at: list[float]) -> Iterator[_Bar]:
    place, decking = part.place, linings.decking
    assert isinstance(place, Bars)
    if part.key == "carling":
        for opening in linings.openings:
            yield from ((each.rings, None, at) for each in carlings(opening, decking, outline))
    elif part.key == "hatch_beam":
        for path, _ in chains(place):
            x, turned = beside_a_hole(path[0, 0], outline, linings.openings) or (path[0, 0], outline)
            yield cross_beam(x, decking, turned).rings, path, at
    else:
        yield from ((rings, None, at) for rings in linings.stiffeners(part.key, place, outline))


def _bars(part: Part[Size], outline: Array, linings: Linings, hollow: Hollow, at: list[float]) -> Iterator[_Bar]:
    place, structure = part.place, linings.structure
    assert isinstance(place, Bars)
    for line, facing, foot, head, reach in _seated(part, place, structure):
        along = unit(np.diff(line, axis=0))
        seated = np.array([line[0] + foot * along[0], *line[1:-1], line[-1] - head * along[-1]])
        if (seated[-1] - seated[0]) @ along.sum(axis=0) < 5e-3:
            continue
        beside = linings.openings if reach is not None and linings.decking.flush else ()
        radius = max(np.ptp(outline, axis=0).max() / 2, reach or 0.0)
        moves = [step_aside(seated + point(0.0, y, 0.0), radius, beside) for y in at]
        for move in np.unique(moves, axis=0):
            path = seated + move
            if facing is None:
                centred = outline - (outline.min(0) + outline.max(0)) / 2
                rings = swept(path, square_to(0 * along + _FORWARD, along), centred)
            else:
                rings = swept(path, facing, outline + np.array([0, _plate_under(part, structure, hollow, path)]))
            kept: Array | None = rings
            if _lies_inside(part, place, rings, hollow):
                kept = trimmed(rings, hollow) if facing is None else fitted(rings, hollow, bends=len(path) > 2)
            if kept is not None:
                yield kept, line, [y for y, own in zip(at, moves, strict=True) if (own == move).all()]


def _seated(
    part: Part[Size], place: Bars, structure: Structure
) -> Iterator[tuple[Array, Array | None, float, float, float | None]]:
    """Each bar's line and facing, and what its foot and head stop short by.

    Last, for a pillar under the deck, how far outside a hole it must stand to be under what it carries.
    """
    if isinstance(place, Posts):
        feet, heads = post_seats(structure, place)
        middle = float(np.ptp(profile(structure.member("carling").size)[:, 0])) / 2
        for k in np.flatnonzero(place.end[0, :, 2] > place.start[0, :, 2]):
            line = np.array([place.start[0, k], place.end[0, k]])
            yield line, None, feet[0, k], heads[0, k], middle if k < place.under_carlings else None
    else:
        foot, head = map(first, seats(structure, part))
        yield from ((*chain, foot, head, 0.0 if part.key == "pillar" else None) for chain in chains(place))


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
