"""What runs across: floors, frames and beams, mitred into rings, and the beams of a cross deck."""

from itertools import groupby, pairwise

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft
from hullopt.gen.analysis.shell.meshing.grid import Grid
from hullopt.gen.analysis.shell.meshing.lengthwise import UP
from hullopt.gen.analysis.shell.meshing.rings import Ring, mitred
from hullopt.gen.analysis.shell.meshing.scantlings import Profile, reaches
from hullopt.gen.analysis.shell.meshing.skin import Plating
from hullopt.gen.analysis.shell.meshing.webs import Column, column, member
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.base.polygons import unit
from hullopt.gen.structure.places import Bars, Ribs

_UPRIGHT = 0.7  # cosine of the most that a web leans from the normal to join a girder's
_ONE_HEAD = 0.008  # m
_LEAST_ROOM = 0.03  # of a section, that its webs must leave
_SHRINK = 0.7  # at each try, of webs that would fill a narrow section


def run_across(draft: Draft, grid: Grid, plating: Plating) -> None:
    for station in range(len(grid.x)):
        # Flanges turn away from the nearer end, and so from the rake.
        turn = point(1.0 if grid.x[station] < grid.x[[0, -1]].mean() else -1.0, 0.0, 0.0)
        for rings in plating.rings:
            _ring(draft, grid, rings[station], turn)
        if plating.cross:
            feet = plating.cross[station].nodes
            _cross_beam(
                draft, grid, feet, _on_each_edge(draft, grid, station, list(pairwise(feet)), "cross_deck"), turn
            )


def _on_each_edge(
    draft: Draft, grid: Grid, station: int, edges: list[tuple[int, int]], zone: str
) -> list[Profile | None]:
    """Where two members fall on one station, the stronger stands for both."""
    found: list[Profile | None] = [None] * len(edges)
    for profile in sorted(grid.sizes.across(zone), key=lambda each: each.modulus):
        place = grid.sizes.parts[profile.key].place
        over_tubes = isinstance(place, Bars) and zone == "deck" and grid.craft.spec.hull.form == "tubes"
        if station in grid.stations(profile.key) and isinstance(place, Ribs | Bars) and edges and not over_tubes:
            middles = draft.at([node for edge in edges for node in edge]).reshape(-1, 2, 3).mean(axis=1)
            found = [
                old if cut else profile for old, cut in zip(found, grid.cut_away(profile.key, middles), strict=True)
            ]
    return found


def _cross_beam(draft: Draft, grid: Grid, feet: list[int], profiles: list[Profile | None], turn: Array) -> None:
    start = 0
    for profile, run in groupby(profiles):
        end = start + len(list(run))
        if profile is not None:
            levels = profile.levels(reaches(grid.sizes.along("cross_deck")), grid.size)
            heads = draft.at(feet[start : end + 1]) - profile.reach * UP
            member(
                draft, profile, [column(draft, *ends, levels) for ends in zip(feet[start:], heads, strict=False)], turn
            )
        start = end


def _ring(draft: Draft, grid: Grid, ring: Ring, turn: Array) -> None:
    profiles: list[Profile | None] = []
    for zone, run in groupby(ring.edges, key=lambda edge: edge[2]):
        profiles += _on_each_edge(draft, grid, ring.station, [edge[:2] for edge in run], zone)
    if not any(profiles) or len(ring.nodes) < 3:
        return
    heights = np.array([0.0 if profile is None else profile.reach for profile in profiles])
    heads = _free_edge(draft, ring, heights)
    if heads is None:
        return
    count, start, last = len(ring.nodes), 0, None
    for (profile, zone), edges in groupby(zip(profiles, (edge[2] for edge in ring.edges), strict=True)):
        end = start + len(list(edges))
        if profile is not None:
            levels = profile.levels(reaches(grid.sizes.along(zone)), grid.size)
            columns: list[Column] = []
            for k in (k % count for k in range(start, end + 1)):
                foot, head = ring.nodes[k], heads[k]
                if last is not None and np.linalg.norm(head - draft.points[last]) < _ONE_HEAD:
                    head = draft.points[last]
                stretch = float(np.linalg.norm(head - draft.points[foot])) / profile.reach
                columns.append(column(draft, foot, head, [level * stretch for level in levels]))
                last = columns[-1][-1]
            member(draft, profile, columns, turn)
        start = end


def _free_edge(draft: Draft, ring: Ring, heights: Array) -> Array | None:
    """The head (K, 3) of the web at each node, given its height (K,) on the edge that starts there.

    Webs take a band out of the section, and each head is on the outline of the room that is left.
    """
    import shapely

    feet = draft.at(ring.nodes)
    outline = feet[:, 1:]
    along = unit(np.roll(outline, -1, axis=0) - outline)
    normals = along[:, ::-1] * [-1, 1]
    section = shapely.make_valid(shapely.Polygon(outline)).buffer(0)
    while heights.max() > _ONE_HEAD:
        room, start = section, 0
        for height, run in groupby(heights.tolist()):
            end = start + len(list(run))
            if height > 0:
                line = shapely.LineString(outline.take(range(start, end + 1), axis=0, mode="wrap"))
                room = room.difference(line.buffer(height, cap_style="flat", join_style="mitre"))
            start = end
        # Rounding leaves hairs of room along the skin.
        room = room.buffer(-1e-4, join_style="mitre").buffer(1e-4, join_style="mitre")
        if room.area > _LEAST_ROOM * section.area:
            rises = [
                _rise(normals[[k - 1, k]], heights[[k - 1, k]], draft.lean.get(node))
                for k, node in enumerate(ring.nodes)
            ]
            lines = shapely.shortest_line(room, shapely.points(outline + np.array(rises)))
            return point(feet[:, 0], *shapely.get_coordinates(lines)[::2].T)
        heights = _SHRINK * heights
    return None


def _rise(normals: Array, heights: Array, lean: Array | None) -> Array:
    """From a node to its head, in y and z, between two edges with these normals (2, 2) and heights of web (2,)."""
    turn = float(np.arccos(np.clip(normals[0] @ normals[1], -1, 1)))
    if heights.min() > 0 and mitred(heights[0], heights[1], turn):
        return np.asarray(np.linalg.solve(normals, heights))
    deeper = normals[heights.argmax()]
    way = unit(normals.sum(axis=0)) if heights[0] == heights[1] else deeper
    if lean is not None and lean[1:] @ way > _UPRIGHT:
        way = lean[1:]
    return np.asarray(way * heights.max() / max(way @ deeper, _UPRIGHT))
