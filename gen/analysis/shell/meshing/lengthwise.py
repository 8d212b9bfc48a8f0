"""What runs fore and aft: girders, longitudinals, carlings and longitudinal bulkheads."""

from collections.abc import Hashable, Iterator
from itertools import pairwise

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft, Shell, known
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.rings import ROWS, Ring
from hullopt.gen.analysis.shell.meshing.rows import SNAP, Mark, Row, divided
from hullopt.gen.analysis.shell.meshing.scantlings import Profile, reaches
from hullopt.gen.analysis.shell.meshing.skin import Plating
from hullopt.gen.analysis.shell.meshing.webs import Column, column, member
from hullopt.gen.base.arrays import Array
from hullopt.gen.base.polygons import unit
from hullopt.gen.structure.places import Bars, LongWalls, Stringers, first

UP = np.array([0.0, 0.0, 1.0])
_PORT = np.array([0.0, 1.0, 0.0])
_ROOM = 0.95  # of the way across the hull, which two members that face each other may take up
_RUN_OUT = 0.25  # of its height: a member ends where less than this fits
_STEEPEST = 0.5  # cosine of the slope beyond which a web is made no deeper


def run_fore_and_aft(draft: Draft, grid: Grid, plating: Plating) -> None:
    for key, part in grid.sizes.parts.items():
        for rings in plating.rings:
            if isinstance(part.place, LongWalls):
                for k in range(len(known(part.place.bottom))):
                    _long_wall(draft, grid, rings, (key, k))
            elif isinstance(part.place, Stringers):
                for k, share in enumerate(known(part.place.shares)):
                    name = part.place.zone if part.place.zone != "side" else "port" if share > 0 else "starboard"
                    _stringer(draft, grid, rings, name, (key, k))
        if key == "cross_stringer" and isinstance(part.place, Bars):
            for k, y in enumerate(known(part.place.start[..., 1])):
                feet = [row.node((key, k)) for row in plating.cross]
                _hung(draft, grid, grid.sizes.profiles[key], feet, "cross_deck", -y * _PORT)
    for profile in grid.sizes.among("carling"):
        for feet, zone, turn in _carlings(draft, grid, plating):
            _hung(draft, grid, profile, feet, zone, turn)


def inward(draft: Draft, row: Row, mark: Hashable) -> Array:
    """The normal to the skin at a mark, in the plane of its station."""
    k = row.marks[mark]
    _, y, z = unit(unit(np.diff(draft.at(row.nodes[max(k - 1, 0) : k + 2]), axis=0)).sum(axis=0))
    return np.array([0.0, -z, y])


def _room(draft: Draft, ring: Ring, foot: int, way: Array) -> float:
    """How far it is across the section from a node on it."""
    start = draft.at(ring.nodes)[:, 1:] - draft.points[foot][1:]
    step = np.roll(start, -1, axis=0) - start
    facing = way[1] * step[:, 1] - way[2] * step[:, 0]  # positive where the ray leaves the section
    with np.errstate(divide="ignore", invalid="ignore"):
        far = (start[:, 0] * step[:, 1] - start[:, 1] * step[:, 0]) / facing
        share = (start[:, 0] * way[2] - start[:, 1] * way[1]) / facing
    hits = far[(facing > 1e-12) & (share > -1e-9) & (share < 1 + 1e-9) & (far > -1e-9)]
    return float(hits.min()) if len(hits) else 0.0


def _stringer(draft: Draft, grid: Grid, rings: list[Ring], name: str, mark: tuple[str, int]) -> None:
    """A girder's web is upright, and any other's square to the skin. It is cut down where the hull closes in."""
    zone, profile = ROWS[name], grid.sizes.profiles[mark[0]]
    feet = [ring.rows[name].node(mark) for ring in rings]
    along = unit(np.gradient(draft.at(feet), grid.x, axis=0))
    facing = mark[0].replace(zone, {"bottom": "deck", "deck": "bottom", "side": "side"}[zone])
    own_share = _ROOM * profile.reach / (profile.reach + sum(reaches(grid.sizes.among(facing))))
    columns: list[Column | None] = []
    for ring, foot, tangent in zip(rings, feet, along, strict=True):
        normal = inward(draft, ring.rows[name], mark)
        way = (UP if zone == "bottom" else -UP) if mark[0].endswith("girder") else normal
        height = profile.reach / max(float(np.linalg.norm(np.cross(way, tangent))), _STEEPEST)
        height = min(height, own_share * _room(draft, ring, foot, way)) if way.any() else 0.0
        if height < _RUN_OUT * profile.reach:
            columns.append(None)
            continue
        skew = max(float(way @ normal), _STEEPEST)
        levels = [level / skew for level in profile.levels(reaches(grid.sizes.across(zone)), grid.size)]
        draft.lean.setdefault(foot, way)
        columns.append(column(draft, foot, draft.points[foot] + height * way, levels))
    middle = draft.at(feet).mean(axis=0)
    _less_holes(draft, grid, profile, columns, -UP if zone == "side" else (rings[0].offset - middle[1] + 1e-6) * _PORT)


def _less_holes(draft: Draft, grid: Grid, profile: Profile, columns: list[Column | None], turn: Array) -> None:
    kept = columns[:1]
    for one, other in pairwise(columns):
        if (
            one
            and other
            and grid.openings
            and grid.cut_away(profile.key, draft.at([one[0], other[0]]).mean(axis=0)[None])[0]
        ):
            kept.append(None)
        kept.append(other)
    member(draft, profile, kept, turn)


def _hung(draft: Draft, grid: Grid, profile: Profile, feet: list[int], zone: str, turn: Array) -> None:
    """Under a deck. At the sheer it lies against the side."""
    levels = profile.levels(reaches(grid.sizes.across(zone)), grid.size)
    columns: list[Column | None] = []
    for foot in feet:
        side = draft.at(draft.backing.get(foot, [])) - draft.points[foot]
        depths = np.linalg.norm(side, axis=1)
        way = unit(side[np.abs(depths - profile.reach).argmin()]) if len(side) else -UP
        draft.lean.setdefault(foot, way)
        columns.append(column(draft, foot, draft.points[foot] + profile.reach * way, levels))
    _less_holes(draft, grid, profile, columns, turn)


def _carlings(draft: Draft, grid: Grid, plating: Plating) -> Iterator[tuple[list[int], str, Array]]:
    """The feet of each, the deck that they are on, and the way that its flange turns: under the deck, or inboard."""
    decks = [("cross_deck", plating.cross), *(("deck", [ring.rows["deck"] for ring in copy]) for copy in plating.rings)]
    for opening in grid.openings:
        beside = slice(grid.station(opening.x[0]), grid.station(opening.x[1]) + 1)
        for side in (0, 1):
            for zone, rows in decks:
                if rows and all((opening.hole, side) in row.marks for row in rows[beside]):
                    feet = [row.node((opening.hole, side)) for row in rows[beside]]
                    at_the_edge = abs(opening.y[side]) > first(grid.craft.hull.breadth) / 2 - SNAP
                    yield feet, zone, _PORT * (1 if side != at_the_edge else -1)
                    break


def _long_wall(draft: Draft, grid: Grid, rings: list[Ring], mark: tuple[str, int]) -> None:
    """It has a node at the free edge of each floor and beam. A recess notches it."""
    key = mark[0]
    below, above = (reaches(grid.sizes.across(zone)) for zone in ("bottom", "deck"))
    notches = [(each, first(each.hole.sole)) for each in grid.cuts(key) if each.hole.sole is not None]
    soles = [first(each.hole.sole) for each in grid.openings if each.hole.sole is not None]
    columns = []
    for ring in rings:
        foot, head = (ring.rows[name].node(mark) for name in ("bottom", "deck"))
        low, high = draft.at([foot, head])
        height = float(np.linalg.norm(high - low))
        way = unit(high - low)
        at = [*((z - low[2]) / max(way[2], _STEEPEST) for z in soles), *below, *(height - reach for reach in above)]
        levels = divided(0.0, height, [Mark(each, each) for each in at], grid.size)[0]
        inner = [draft.node(low + level * way) for level in levels[1:-1]]
        for end, sign in ((foot, 1), (head, -1)):
            draft.raised[end] += inner
            draft.lean[end] = sign * way
        columns.append([foot, *inner, head])
    for one, other in pairwise(columns):
        for face in draft.between(one, other):
            middle = draft.at(face).mean(axis=0)
            if not any(opening.holds(middle) and middle[2] > sole for opening, sole in notches):
                draft.add(Shell(face, key, grid.sizes.thickness[key]))
