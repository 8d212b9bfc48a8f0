"""Shapes of frames, stringers and bars: a section swept along the inside of the skin, and cut where it meets it."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.base.polygons import unit
from hullopt.gen.cad.hollow import Hollow, at_indices, drawn_in, largest
from hullopt.gen.cad.shapes import Loft
from hullopt.gen.cad.strakes import is_fold
from hullopt.gen.lines import Zone
from hullopt.gen.structure.places import Bars, Ribs, Stringers, first

_TOUCH = 3e-4  # m: a part this far into the skin only touches it
_FAIR = 5e-4  # m: a point this near the line between its neighbours is on it
_PUSHES = 60
_UP = np.array([0.0, 0.0, 1.0])


def rib_shapes(
    place: Ribs, hollow: Hollow, profile: Array, moved: Callable[[float], tuple[float, Array] | None]
) -> Iterator[tuple[float, Loft, float]]:
    """With the x of each, and its length along the longer edge. `moved` gives the x and profile of any off its mark."""
    indices = hollow.band(place.zone, 0.0, first(place.end))
    height, width = profile[:, 1].max(), 2 * np.abs(profile[profile[:, 1] < 1e-4, 0]).max()
    folded = any(is_fold(hollow, index) for index in indices[1:-1])
    for mark in place.x[0, ~np.isnan(place.x[0])].tolist():
        # Flanges turn away from the nearer end, and so from the rake.
        aside = moved(mark)
        x, turned = aside or (mark, profile * [1 if mark < hollow.x[[0, -1]].mean() else -1, 1])
        room = hollow.room(x, width if aside is None else 2 * np.abs(profile[:, 0]).max())
        if room.is_empty:
            continue
        line = at_indices(hollow.section(x), np.sort(indices))
        rails = _rails(line, place.zone, height, room)
        if rails is None and place.zone == "bottom":
            rails = _bridging(line, height, room)
        if rails is None:
            continue
        rib = _rib(x, rails, turned, folded=folded)
        length = max(float(np.linalg.norm(np.diff(rail, axis=0), axis=1).sum()) for rail in rails)
        yield mark, rib, length
        if place.zone == "side":
            yield mark, rib.mirrored(), length


def _rib(x: float, rails: tuple[Array, Array], profile: Array, *, folded: bool) -> Loft:
    foot, head = (point(x, *rail.T) for rail in rails)
    corners = tuple(range(len(foot))) if folded else (0, *_corners(foot[:, None]), len(foot) - 1)
    if len(profile) == 4:  # sawn from a board, so its outline says it all
        outline = np.concatenate([foot, head[::-1]])
        creases = (*corners, *(len(outline) - 1 - corner for corner in corners))
        return Loft(np.stack([outline + point(side, 0.0, 0.0) for side in np.unique(profile[:, 0])]), creases)
    up = (head - foot)[:, None] * profile[:, 1:] / profile[:, 1].max()
    return Loft(foot[:, None] + up + point(profile[:, 0], 0.0, 0.0), breaks=None if len(foot) == 2 else corners)


def _across(half: Array, *, from_centre: bool) -> Array:
    """Both sides, still running anticlockwise."""
    other = half[::-1] * [-1, 1]
    return np.concatenate([other[:-1], half] if from_centre else [half, other[1:]])


def _rails(line: Array, zone: Zone, height: float, room: object) -> tuple[Array, Array] | None:
    """A rib's two edges in y and z. Round a bend that is tight for its depth, it cuts the corner."""
    import shapely

    foot, one_side = drawn_in(line, room), zone == "side"
    if not one_side:
        foot = _across(foot, from_centre=zone == "bottom")
    for tolerance in (_FAIR, *(height * np.array([0.03, 0.1, 0.3, 1.0]))):
        path = np.array(shapely.LineString(foot).simplify(tolerance).coords)
        along = unit(np.diff(path, axis=0))
        if np.linalg.norm(np.diff(path, axis=0), axis=1).sum() < height / 4:
            return None
        head = path + height * _mitred(along[:, ::-1] * [-1, 1])
        if one_side and head[0, 0] < 0 < head[1, 0]:  # where it meets its fellow, up a stem
            head[0] += (head[1] - head[0]) * head[0, 0] / (head[0, 0] - head[1, 0])
        if one_side:
            head[:, 0] = np.maximum(head[:, 0], 0)
        head = drawn_in(_cut_short(head, room), room)
        # Where the next plate cuts off an end, the last of the edge runs along that plate.
        runs_on = ((np.diff(head, axis=0) * along).sum(axis=1) > 1e-4).all()
        deep = np.linalg.norm(head - path, axis=1).min() > 1e-3
        if runs_on and deep and shapely.Polygon(np.concatenate([path, head[::-1]])).is_valid:
            return path, head
    return None


def _cut_short(line: Array, room: object) -> Array:
    """Ends that lie beyond the room are slid back along the line, so that a rib keeps its depth up to a flared side."""
    import shapely

    cut = line.copy()
    for end, inner in ((0, 1), (-1, -2)):
        within = shapely.get_coordinates(shapely.intersection(shapely.linestrings(line[[end, inner]]), room))
        if len(within):
            cut[end] = within[np.linalg.norm(within - line[end], axis=1).argmin()]
    return cut


def _bridging(line: Array, height: float, room: Any) -> tuple[Array, Array] | None:
    """The rails of a floor across a skeg that it cannot go down."""
    for radius in height * np.array([0.5, 1.0, 2.0]):
        wide = largest(room.buffer(-radius).buffer(radius, join_style="mitre").intersection(room))
        if not wide.is_empty and (rails := _rails(line, "bottom", height, wide)) is not None:
            return rails
    return None


def _mitred(normals: Array) -> Array:
    """From the unit normals of a line's straight pieces, the vectors at its points that keep them all 1 away."""
    before, after = np.concatenate([normals[:1], normals]), np.concatenate([normals, normals[-1:]])
    mitres: Array = (before + after) / np.maximum(1 + (before * after).sum(axis=1, keepdims=True), 0.2)
    return mitres


def _corners(rings: Array) -> tuple[int, ...]:
    """Rings that a smooth curve should not be drawn through: sharp turns, and the ends of long straights."""
    steps = np.diff(rings.mean(axis=1), axis=0)
    lengths, along = np.linalg.norm(steps, axis=1), unit(steps)
    sharp = (along[:-1] * along[1:]).sum(axis=1) < np.cos(np.radians(18))
    uneven = np.abs(np.diff(np.log(np.maximum(lengths, 1e-9)))) > np.log(2.5)
    return tuple(int(k) + 1 for k in np.flatnonzero(sharp | uneven))


def stringer_shapes(place: Stringers, hollow: Hollow, profile: Array, *, upright: bool) -> Iterator[Loft]:
    """An `upright` one, such as a girder, keeps its web vertical; any other stands square to the skin."""
    made: dict[float, Loft | None] = {}
    for share in place.shares[0, ~np.isnan(place.shares[0])].round(9).tolist():
        if abs(share) not in made:
            made[abs(share)] = _stringer(place, hollow, profile, abs(share), upright=upright)
        if (port := made[abs(share)]) is not None:
            yield port.mirrored() if share < 0 else port


def _stringer(place: Stringers, hollow: Hollow, profile: Array, share: float, *, upright: bool) -> Loft | None:
    line = place.body.line(place.zone, np.array([[share]]))[0, 0]
    path = line[np.abs(line[:, :1] - hollow.x).argmin(axis=0)]
    index = hollow.band(place.zone, 0.0, share)[-1]
    normals = hollow.normals[:, int(np.clip(index, 0, hollow.normals.shape[1] - 1))]
    real = np.flatnonzero(normals.any(axis=1))
    if not len(real):
        return None
    path, normals = path[real[0] : real[-1] + 2], normals[real[0] : real[-1] + 1]
    if upright or share == 0:
        normals = 0 * normals + (-_UP if place.zone == "deck" else _UP)
    rings = swept(path, normals, profile + np.array([0, hollow.skin[place.zone]]))
    for end, inner, x in zip((0, -1), (1, -2), hollow.ends, strict=True):
        along = path[end] - path[inner]
        if abs(path[end, 0] - x) < abs(along[0]) / 2:
            rings[end] += (x - rings[end, :, :1]) / along[0] * along
    kept = fitted(rings, hollow)
    if kept is None:
        return None
    if upright:
        top = profile[:, 1] > profile[:, 1].max() / 2
        short = np.abs(kept[[0, -1]] - rings[[0, -1]])[..., 0].min(axis=1) > 0.01
        aft, fore = (_tapered(rings[end], top, hollow) if short[end] else [] for end in (0, -1))
        kept = np.array([*aft, *kept, *fore])
    return Loft(kept, breaks=None if len(hollow.breaks) == len(hollow.x) else _corners(kept))


def _tapered(ring: Array, top: Flags, hollow: Hollow) -> list[Array]:
    """The end of a girder that is deeper than a raked end, with its web cut down to fit; or nothing."""
    rise = ring[top, 2].mean() - ring[~top, 2].mean()
    excess, lowered = hollow.intrusion(ring)[0].max(), ring.copy()
    lowered[top, 2] -= np.sign(rise) * excess
    web = (np.sign(rise) * (lowered[top, 2] - ring[~top, 2].mean())).min()
    return [lowered] if web > 0.01 and hollow.intrusion(lowered)[0].max() < 2 * _TOUCH else []


def chains(place: Bars) -> Iterator[tuple[Array, Array | None]]:
    """Bars laid end to end are one member: its points (K + 1, 3), and which way each of its K pieces faces."""
    start, end = place.start[0], place.end[0]
    facing = None if place.facing is None else np.broadcast_to(place.facing, place.start.shape)[0]
    real = np.flatnonzero(np.linalg.norm(end - start, axis=1) > 1e-4)
    start, end = start[real], end[real]
    along = unit(end - start)
    joined = (np.linalg.norm(start[1:] - end[:-1], axis=1) < 2e-3) & ((along[1:] * along[:-1]).sum(axis=1) > 0.1)
    for low, high in pairwise([0, *(np.flatnonzero(~joined) + 1), len(real)] if len(real) else []):
        yield (
            np.concatenate([start[low:high], end[high - 1 : high]]),
            facing if facing is None else facing[real[low:high]],
        )


def swept(path: Array, facing: Array, profile: Array) -> Array:
    """Rings (K + 1, M, 3) of a profile along a path, rising from it towards `facing` and mitred at each bend."""
    along = unit(np.diff(path, axis=0))
    up = square_to(facing, along)
    side, up = _mitred(np.cross(up, along)), _mitred(up)
    rings: Array = path[:, None] + profile[:, :1] * side[:, None] + profile[:, 1:] * up[:, None]
    return rings


def square_to(facing: Array, along: Array) -> Array:
    """Unit vectors as near to `facing` as can be at right angles to `along`."""
    facing = np.where(np.cross(facing, along).round(6).any(axis=-1, keepdims=True), facing, np.roll(along, 1, axis=-1))
    return unit(facing - (facing * along).sum(axis=-1, keepdims=True) * along)


def fitted(rings: Array, hollow: Hollow, *, bends: bool = True) -> Array | None:
    """Moved clear of the skin, then cut short where they meet it; None if no length fits.

    A member that does not bend is moved as a whole, as far as its middle needs.
    """
    along = unit(np.gradient(rings.mean(axis=1), axis=0))
    moves = _clearing(rings, along, hollow) if bends else _clearing(rings.mean(axis=0)[None], along[:1], hollow)
    rings = rings + moves[:, None]
    return trimmed(rings, hollow)


def _clearing(rings: Array, along: Array, hollow: Hollow) -> Array:
    """How to move each ring (K, 3) sideways to clear the skin; a ring that cannot is moved as its neighbours are."""
    moves, reach = np.zeros_like(along), 3 * np.ptp(rings, axis=1).max()
    moving = np.ones(len(rings), bool)
    for _ in range(_PUSHES):
        depth, inward, _ = hollow.intrusion(rings[moving] + moves[moving, None])
        depth = np.where(depth > _TOUCH, depth, 0.0)
        push = (depth[..., None] * inward).sum(axis=1) / np.maximum((depth > 0).sum(axis=1, keepdims=True), 1)
        push -= (push * along[moving]).sum(axis=1, keepdims=True) * along[moving]
        # In a narrow V the two sides' pushes nearly cancel, so a step is never shorter than half the overlap.
        moves[moving] += unit(push) * np.maximum(np.linalg.norm(push, axis=1), depth.max(axis=1) / 2)[:, None]
        moving[moving] = depth.any(axis=1)
        if not moving.any():
            break
    clear = np.flatnonzero(~moving & (np.linalg.norm(moves, axis=1) < reach))
    if not len(clear):
        return 0 * moves
    return np.column_stack([np.interp(np.arange(len(moves)), clear, moves[clear, axis]) for axis in range(3)])


def trimmed(rings: Array, hollow: Hollow) -> Array | None:
    """From the first to the last place along them that is inside the skin."""

    def cut(stops: Array) -> Array:
        return at_indices(rings.swapaxes(0, 1), stops).swapaxes(0, 1)

    def inside(stops: Array) -> Flags:
        fits: Flags = hollow.intrusion(cut(stops))[0].max(axis=1) < 1.5 * _TOUCH
        return fits

    stops = np.linspace(0, len(rings) - 1, (len(rings) - 1) * max(8 // len(rings) * 2, 1) + 1)
    fits = np.flatnonzero(inside(stops))
    if not len(fits):
        return None
    ends = []
    for good, bad in ((fits[0], max(fits[0] - 1, 0)), (fits[-1], min(fits[-1] + 1, len(stops) - 1))):
        near, far = stops[good], stops[bad]
        for _ in range(3 if near != far else 0):
            tries = np.linspace(near, far, 13)
            step = max(int(np.append(inside(tries)[:-1], False).argmin()), 1)
            near, far = tries[step - 1], tries[step]
        ends.append(near)
    between = [stop for stop in range(len(rings)) if ends[0] + 0.02 < stop < ends[1] - 0.02]
    kept = cut(np.array([ends[0], *between, ends[1]]))
    kept[[0, -1]] = [_flattened(ring) for ring in kept[[0, -1]]]
    return kept if np.linalg.norm(kept[-1].mean(axis=0) - kept[0].mean(axis=0)) > 5e-3 else None


def _flattened(ring: Array) -> Array:
    about = ring - ring.mean(axis=0)
    normal = np.linalg.svd(about)[2][-1]
    flat: Array = ring - (about @ normal)[:, None] * normal
    return flat
