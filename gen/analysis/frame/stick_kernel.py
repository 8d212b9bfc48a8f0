"""Turns one design's skeleton into sticks, and numbers their freedoms station by station.

Plating holds a ring in its own plane, so a joint can only turn, and sink if it is not at a side. The floats of a
multihull are beams that lie on the water as on springs.
"""

import math
from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.frame.tables import (
    BOTTOM,
    CROSS,
    DECK,
    DRY,
    END,
    FACES,
    FACTORS,
    FLOAT_SIDE,
    FLOAT_TWIST,
    FOLLOWS,
    FREE_HEAD,
    FREEDOMS,
    HELD,
    HOSTS,
    IN_CHAIN,
    KIND,
    LENGTH,
    LINE,
    LINK,
    LOOSE,
    NONE,
    PART,
    PLACE,
    POINTS,
    REAL_COLUMNS,
    RIGID,
    RING,
    SCALE,
    SHARES,
    SIDE,
    SPRING,
    STATIONS,
    UNLOADED,
    UPRIGHT,
    WATER,
    WHOLE_COLUMNS,
    Skeleton,
    Sticks,
    Y,
    Z,
)
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.compiling import compiled

_SAME = 0.03  # m: joints that are nearer are one
_HAIR = 1e-6
_Ends = tuple[int, int, int, int]


# Columns of `Skeleton.line_parts`.
_CHAIN, _SECTION, _WALL, _FOLLOWS, _UNDER = range(5)


class _Joints(NamedTuple):
    """Of every station. Chains are the deck's and the bottom's. A freedom is its slot at a station."""

    y: Array  # (S, 2, J), in no order
    counts: Indices  # (S, 2)
    sinks: Indices  # (S, 2, J): the freedom of each to sink
    corners: Indices  # (S, 2, sides): the joint at each side of each float
    of_lines: Indices  # (S, lines that hold the rings)
    girths: Array  # (S, P)


class _Slots(NamedTuple):
    """Where each sort of freedom begins, at a station. The joints' turns come first, and what runs on last."""

    heads: int  # each side's sway, and then the turn of its head
    sinkings: int
    slopes: int  # of the lines, and then of the floats' sides
    rolls: int
    stride: int


@compiled
def _in_a_hole(holes: Array, x: float, y: float) -> bool:
    inside = False
    for k in range(len(holes)):
        inside |= holes[k, 0] + _HAIR < x < holes[k, 1] - _HAIR and holes[k, 2] + _HAIR < y < holes[k, 3] - _HAIR
    return inside


@compiled
def _between(knots: Array, values: Array, first: int, last: int, at: float) -> float:
    for j in range(first, last):
        if at <= knots[j + 1] and knots[j + 1] > knots[j]:
            return float(values[j] + (values[j + 1] - values[j]) * max(at - knots[j], 0.0) / (knots[j + 1] - knots[j]))
    return float(values[last])


@compiled
def _joint(y: Array, count: Indices, s: int, chain: int, at: float) -> int:
    """The joint of a chain at y, added if there is none."""
    for j in range(count[s, chain]):
        if abs(y[s, chain, j] - at) < _SAME:
            return j
    y[s, chain, count[s, chain]] = at
    count[s, chain] += 1
    return int(count[s, chain] - 1)


@compiled
def _nearest(offsets: Array, y: float) -> int:
    best = 0
    for k in range(len(offsets)):
        best = k if abs(y - offsets[k]) < abs(y - offsets[best]) else best
    return best


@compiled
def _pitching(offsets: Array, first_side: int, y: float) -> int:
    """The slope of the float at y, which carries an upright's head along. A single hull is held level."""
    return first_side + 2 * _nearest(offsets, y) if len(offsets) > 1 else NONE


@compiled
def _bottom_at(y: Array, z: Array, bilge: int, offsets: Array, at: float) -> float:
    return _between(y, z, 0, bilge, abs(at - offsets[_nearest(offsets, at)]))


@compiled
def _add(
    whole: Indices,
    real: Array,
    made: Indices,
    kind: int,
    section: int,
    s: int,
    t: int,
    span: float,
    ends: _Ends,
    sign: float,
) -> int:
    """Sticks that take loads fill the tables from the front, and the rest from the back."""
    back = int(kind > LINK)
    e = len(whole) - 1 - made[1] if back else made[0]
    made[back] += 1
    for k in range(WHOLE_COLUMNS):
        whole[e, k] = NONE
    for k in range(REAL_COLUMNS):
        real[e, k] = 0.0
    whole[e, KIND], whole[e, PART], whole[e, STATIONS], whole[e, STATIONS + 1] = kind, section, s, t
    real[e, LENGTH], real[e, SCALE] = max(span, _SAME), 1.0
    for k in range(4):
        whole[e, FREEDOMS + k], real[e, FACTORS + k] = ends[k], sign
    return int(e)


@compiled
def _place_joints(frame: Skeleton, joints: _Joints, slots: _Slots) -> None:
    """At the sides, under each line, and at each end of a strut."""
    y, count, sinks, corners, of_lines, girths = joints
    ys, zs, offsets, lines, parts = frame.y, frame.z, frame.offsets, frame.lines, frame.line_parts
    bilge, sheer = frame.corners[0], frame.corners[1]
    for s in range(len(y)):
        for j in range(1, ys.shape[1]):
            girths[s, j] = girths[s, j - 1] + math.hypot(ys[s, j] - ys[s, j - 1], zs[s, j] - zs[s, j - 1])
        for chain in range(2):
            for j in range(y.shape[2]):
                sinks[s, chain, j] = s * slots.stride + slots.sinkings + chain * y.shape[2] + j
        for side in range(2 * len(offsets)):
            middle, way = offsets[side // 2], 2.0 * (side % 2) - 1
            foot = _joint(y, count, s, BOTTOM, middle + way * max(ys[s, sheer if frame.on_tubes else bilge], _SAME))
            head = _joint(
                y, count, s, DECK, way * frame.deck[s, 0] if frame.on_tubes else middle + way * max(ys[s, sheer], _SAME)
            )
            corners[s, BOTTOM, side], corners[s, DECK, side] = foot, head
            if len(offsets) == 1:
                sinks[s, BOTTOM, foot] = NONE
            if not frame.on_tubes:
                sinks[s, DECK, head] = sinks[s, BOTTOM, foot]
        for k in range(of_lines.shape[1]):
            chain, of_lines[s, k] = parts[k, _CHAIN], NONE
            cut = chain == DECK and parts[k, _WALL] == NONE and _in_a_hole(frame.holes, frame.x[s], lines[k, s])
            if not math.isnan(lines[k, s]) and not cut:
                of_lines[s, k] = _joint(y, count, s, chain, lines[k, s])
                if parts[k, _SECTION] == HELD:
                    sinks[s, chain, of_lines[s, k]] = NONE


@compiled
def _struts(frame: Skeleton, joints: _Joints, slots: _Slots, whole: Indices, real: Array, made: Indices) -> None:
    y, count, sinks, _, of_lines, _ = joints
    struts, parts = frame.struts, frame.line_parts
    for n in range(len(struts)):
        s, section = int(struts[n, 0]), int(struts[n, 3])
        foot, head = _joint(y, count, s, BOTTOM, struts[n, 1]), _joint(y, count, s, DECK, struts[n, 2])
        z = _bottom_at(frame.y[s], frame.z[s], frame.corners[0], frame.offsets, struts[n, 1])
        span = frame.deck[s, 1] - (frame.z[s, frame.corners[1]] if frame.on_tubes else z)
        _add(
            whole,
            real,
            made,
            SPRING,
            section,
            s,
            s,
            span,
            (sinks[s, DECK, head], NONE, sinks[s, BOTTOM, foot], NONE),
            1.0,
        )
        for k in range(of_lines.shape[1] if section != RIGID and not frame.pinned else 0):
            under, slopes = parts[k, _UNDER], s * slots.stride + slots.slopes
            if under != NONE and of_lines[s, k] == head and of_lines[s, under] == foot:  # it bends with its girders
                ends = (
                    NONE,
                    slopes + under,
                    _pitching(frame.offsets, slopes + of_lines.shape[1], struts[n, 1]),
                    slopes + k,
                )
                e = _add(whole, real, made, UNLOADED, section, s, s, span, ends, 1.0)
                real[e, FACTORS + 2] = span
                whole[e, FACES], whole[e, FACES + 1] = parts[under, _SECTION], parts[k, _SECTION]


@compiled
def _across(
    frame: Skeleton, joints: _Joints, slots: _Slots, whole: Indices, real: Array, made: Indices, chains: Indices
) -> None:
    """The deck's and the bottom's chains. Over a hole, or between floats, a loose stick only passes its load on."""
    y, count, sinks, corners, _, girths = joints
    rings, offsets, bilge, sheer, deepest = frame.rings, frame.offsets, frame.corners[0], frame.corners[1], _SAME
    for s in range(len(y)):
        deepest = max(deepest, frame.z[s, sheer] - frame.z[s, 0])
    for s in range(len(y)):
        ys, zs, girth, wall = frame.y[s], frame.z[s], girths[s], rings[s, UPRIGHT] != NONE
        for chain in range(2):
            if rings[s, chain] == NONE:
                continue
            chains[s, chain, 0], b = made[0], corners[s, chain, 0]
            for _ in range(count[s, chain] - 1):
                a, b = b, _next_joint(y[s, chain], count[s, chain], b)
                if b == NONE:
                    break
                start, end = y[s, chain, a], y[s, chain, b]
                middle = offsets[_nearest(offsets, (start + end) / 2)]
                inside = not frame.on_tubes and abs((start + end) / 2 - middle) < max(ys[bilge], ys[sheer], _SAME)
                section = rings[s, chain] if inside else rings[s, CROSS] if chain == DECK else LOOSE
                if chain == DECK and not (wall and inside) and _in_a_hole(frame.holes, frame.x[s], (start + end) / 2):
                    section = LOOSE
                first, last = start, end
                if chain == BOTTOM and inside:
                    first = math.copysign(_between(ys, girth, 0, bilge, abs(start - middle)), start - middle)
                    last = math.copysign(_between(ys, girth, 0, bilge, abs(end - middle)), end - middle)
                turns = s * slots.stride + chain * y.shape[2]
                ends = sinks[s, chain, a], turns + a, sinks[s, chain, b], turns + b
                e = _add(whole, real, made, RING, section, s, s, last - first, ends, 1.0 if chain == DECK else -1.0)
                if len(offsets) > 1:  # so that a float rolls without strain
                    real[e, FACTORS] = real[e, FACTORS + 2] = real[e, FACTORS] * real[e, LENGTH] / (end - start)
                whole[e, IN_CHAIN], real[e, SCALE] = (
                    chain,
                    max(zs[sheer] - zs[0], _SAME) / deepest if wall and inside else 1.0,
                )
                real[e, PLACE], real[e, PLACE + 1], real[e, Y], real[e, Y + 1] = start, end, start, end
                for k in range(POINTS):
                    along = abs(first + (last - first) * k / (POINTS - 1))
                    level = frame.deck[s, 1] if chain == DECK else _between(girth, zs, 0, bilge, along)
                    real[e, Z + k] = level if inside else DRY
                for side in range(2 * len(offsets) if inside and not (frame.pinned and chain == DECK) else 0):
                    if corners[s, chain, side] == (b if side % 2 else a):
                        whole[e, FACES + side % 2] = rings[s, SIDE]
            chains[s, chain, 1] = made[0]


@compiled
def _next_joint(y: Array, count: int, joint: int) -> int:
    found = NONE
    for j in range(count):
        if y[j] > y[joint] and (found == NONE or y[j] < y[found]):
            found = j
    return found


@compiled
def _sides(
    frame: Skeleton, joints: _Joints, slots: _Slots, whole: Indices, real: Array, made: Indices, chains: Indices
) -> None:
    corners, floats, rings, holes = joints.corners, len(frame.offsets), frame.rings, frame.holes
    bilge, sheer = frame.corners[0], frame.corners[1]
    for s in range(len(corners)):
        ys, zs, girth, base, free = frame.y[s], frame.z[s], joints.girths[s], s * slots.stride, False
        for k in range(len(holes) if frame.free_heads else 0):
            free |= holes[k, 0] < frame.x[s] < holes[k, 1]
        for side in range(2 * floats if rings[s, SIDE] != NONE else 0):
            middle, way = frame.offsets[side // 2], 2.0 * (side % 2) - 1
            sway = base + slots.heads + side if free else base + slots.rolls + side // 2 if floats > 1 else NONE
            head = base + (slots.heads + 2 * floats + side if frame.pinned else corners[s, DECK, side])
            ends, span = (
                (NONE, base + joints.y.shape[2] + corners[s, BOTTOM, side], sway, head),
                girth[sheer] - girth[bilge],
            )
            e = _add(whole, real, made, FREE_HEAD if free else RING, rings[s, SIDE], s, s, span, ends, -way)
            real[e, FACTORS + 2] *= 1.0 if free else real[e, LENGTH]
            whole[e, IN_CHAIN], chains[s, SIDE + side, 0], chains[s, SIDE + side, 1] = SIDE, e, e + 1
            real[e, PLACE + 1], real[e, Y], real[e, Y + 1] = 1.0, middle + way * ys[bilge], middle + way * ys[sheer]
            for k in range(POINTS):
                real[e, Z + k] = _between(girth, zs, bilge, sheer, girth[bilge] + span * k / (POINTS - 1))
            whole[e, FACES], whole[e, FACES + 1] = rings[s, BOTTOM], NONE if frame.pinned else rings[s, DECK]


@compiled
def _walls(frame: Skeleton, joints: _Joints, slots: _Slots, whole: Indices, real: Array, made: Indices) -> None:
    """A wall ties each line under the deck to the one beneath it, and a stiffener backs each girder's end."""
    sinks, of_lines, parts, offsets = joints.sinks, joints.of_lines, frame.line_parts, frame.offsets
    for s in range(len(sinks)):
        stiffener, slopes = frame.rings[s, UPRIGHT], s * slots.stride + slots.slopes
        for k in range(of_lines.shape[1]):
            under, y = parts[k, _UNDER], frame.lines[k, s]
            if under == NONE or of_lines[s, k] == NONE or (stiffener == NONE and parts[k, _WALL] == NONE):
                continue
            ends = sinks[s, DECK, of_lines[s, k]], NONE, sinks[s, BOTTOM, of_lines[s, under]], NONE
            tie = stiffener if parts[k, _WALL] == NONE else RIGID  # short, since the plating beside it bears too
            _add(whole, real, made, SPRING, tie, s, s, _SAME, ends, 1.0)
            if parts[k, _WALL] == NONE and not frame.pinned:
                pitching = _pitching(offsets, slopes + of_lines.shape[1], y)
                foot = _bottom_at(frame.y[s], frame.z[s], frame.corners[0], offsets, y)
                kind, span = END if s == 0 or s == len(sinks) - 1 else UNLOADED, frame.deck[s, 1] - foot
                ends = NONE, slopes + under, pitching, slopes + k
                e = _add(whole, real, made, kind, stiffener, s, s, span, ends, 1.0 if s == 0 else -1.0)
                real[e, FACTORS + 2], real[e, Y], real[e, Y + 1] = real[e, FACTORS + 2] * span, y, y
                whole[e, FACES], whole[e, FACES + 1] = parts[under, _SECTION], parts[k, _SECTION]
                for j in range(POINTS):
                    real[e, Z + j] = foot + span * j / (POINTS - 1)


@compiled
def _floats(frame: Skeleton, joints: _Joints, slots: _Slots, whole: Indices, real: Array, made: Indices) -> None:
    """Each side of a float is a beam on the water's springs. A link between the two turns as the float twists."""
    x, y, sinks, corners = frame.x, joints.y, joints.sinks, joints.corners
    for s in range(len(x)):
        area = max(frame.y[s, frame.corners[1]], _SAME) * (x[min(s + 1, len(x) - 1)] - x[max(s - 1, 0)]) / 2
        for hull in range(len(frame.offsets)):
            one, other, roll = (
                corners[s, BOTTOM, 2 * hull],
                corners[s, BOTTOM, 2 * hull + 1],
                s * slots.stride + slots.rolls + hull,
            )
            ends = sinks[s, BOTTOM, one], roll, sinks[s, BOTTOM, other], roll
            e = _add(whole, real, made, LINK, RIGID, s, s, y[s, BOTTOM, other] - y[s, BOTTOM, one], ends, 1.0)
            whole[e, IN_CHAIN] = hull
            if s:
                _add(
                    whole,
                    real,
                    made,
                    SPRING,
                    FLOAT_TWIST,
                    s,
                    s,
                    x[s] - x[s - 1],
                    (roll - slots.stride, NONE, roll, NONE),
                    1.0,
                )
            for side in range(2 * hull, 2 * hull + 2):
                sink, slope = (
                    sinks[s, BOTTOM, corners[s, BOTTOM, side]],
                    s * slots.stride + slots.slopes + joints.of_lines.shape[1] + side,
                )
                _add(whole, real, made, SPRING, WATER, s, s, 1 / area, (sink, NONE, NONE, NONE), 1.0)
                if s:
                    ends = sinks[s - 1, BOTTOM, corners[s - 1, BOTTOM, side]], slope - slots.stride, sink, slope
                    _add(whole, real, made, UNLOADED, FLOAT_SIDE, s - 1, s, x[s] - x[s - 1], ends, 1.0)


@compiled
def _girders(frame: Skeleton, joints: _Joints, slots: _Slots, whole: Indices, real: Array, made: Indices) -> None:
    """The lines that hold the rings, span by span. A span ends at a wall, or where a hole cuts the line."""
    x, lines, parts, sinks, of_lines = frame.x, frame.lines, frame.line_parts, joints.sinks, joints.of_lines
    for k in range(of_lines.shape[1]):
        chain, section, start = parts[k, _CHAIN], parts[k, _SECTION], 0
        along = x if chain == DECK else frame.run
        for s in range(len(x) if section != HELD else 0):
            goes_on = s + 1 < len(x) and of_lines[s, k] != NONE and of_lines[s + 1, k] != NONE
            if goes_on and chain == DECK and parts[k, _WALL] == NONE:
                goes_on = not _in_a_hole(frame.holes, (x[s] + x[s + 1]) / 2, (lines[k, s] + lines[k, s + 1]) / 2)
            if goes_on and frame.rings[s, UPRIGHT] == NONE:
                continue
            for t in range(start, s):
                slope = t * slots.stride + slots.slopes + k
                ends = (
                    sinks[t, chain, of_lines[t, k]],
                    slope,
                    sinks[t + 1, chain, of_lines[t + 1, k]],
                    slope + slots.stride,
                )
                e = _add(
                    whole,
                    real,
                    made,
                    LINE,
                    section,
                    t,
                    t + 1,
                    along[t + 1] - along[t],
                    ends,
                    1.0 if chain == DECK else -1.0,
                )
                if len(frame.offsets) > 1:  # so that a float pitches without strain
                    real[e, FACTORS] = real[e, FACTORS + 2] = real[e, FACTORS] * real[e, LENGTH] / (x[t + 1] - x[t])
                whole[e, IN_CHAIN] = chain
                whole[e, HOSTS], whole[e, HOSTS + 1] = (
                    sinks[start, chain, of_lines[start, k]],
                    sinks[s, chain, of_lines[s, k]],
                )
                real[e, SHARES], real[e, SHARES + 1] = along[t] - along[start], along[s] - along[start]
            start = s if goes_on else s + 1


@compiled
def _longitudinals(
    frame: Skeleton, holding: int, turn: int, whole: Indices, real: Array, made: Indices, chains: Indices
) -> None:
    """Their freedoms begin at `turn`."""
    x, lines, parts, offsets = frame.x, frame.lines, frame.line_parts, frame.offsets
    bilge, sheer = frame.corners[0], frame.corners[1]
    for k in range(holding, len(lines)):
        chain, before, last = parts[k, _CHAIN], NONE, (NONE, 0.0, 0.0, 0.0)
        along = frame.run if chain == BOTTOM else x
        for s in range(len(x)):
            if chains[s, chain, 0] == NONE and frame.rings[s, UPRIGHT] == NONE:
                continue
            host, share, y, z, ys, zs = NONE, 0.0, lines[k, s], frame.deck[s, 1], frame.y[s], frame.z[s]
            for e in range(chains[s, chain, 0], chains[s, chain, 1]):
                if host == NONE or y >= real[e, PLACE]:
                    host, share = e, min(max((y - real[e, PLACE]) / (real[e, PLACE + 1] - real[e, PLACE]), 0.0), 1.0)
            if chain >= SIDE:
                z = zs[bilge] + y * (zs[sheer] - zs[bilge])
                y = offsets[(chain - SIDE) // 2] + (2.0 * (chain % 2) - 1) * (ys[bilge] + y * (ys[sheer] - ys[bilge]))
            elif chain == BOTTOM:
                z = _bottom_at(ys, zs, bilge, offsets, y)
            if before != NONE and not (chain == DECK and _in_a_hole(frame.holes, (x[s] + x[before]) / 2, y)):
                ends = NONE, turn + k * len(x) + before, NONE, turn + k * len(x) + s
                e = _add(whole, real, made, FOLLOWS, parts[k, _SECTION], before, s, along[s] - along[before], ends, 1.0)
                whole[e, IN_CHAIN], whole[e, HOSTS], whole[e, HOSTS + 1] = min(chain, SIDE), last[0], host
                real[e, SHARES], real[e, SHARES + 1], real[e, Y], real[e, Y + 1] = last[1], share, last[2], y
                for j in range(POINTS):
                    real[e, Z + j] = last[3] + (z - last[3]) * j / (POINTS - 1)
            before, last = s, (host, share, y, z)


@compiled
def _number(whole: Indices, real: Array, made: Indices, leading: int, number: Indices) -> tuple[int, int, int]:
    """Closes up the tables, and numbers the freedoms that are used. Those in the first `leading` slots do not follow.

    Gives how many sticks follow, how many freedoms do not, and how many there are.
    """
    for k in range(made[1]):
        for column in range(WHOLE_COLUMNS):
            whole[made[0] + k, column] = whole[len(whole) - made[1] + k, column]
        for column in range(Z):
            real[made[0] + k, column] = real[len(whole) - made[1] + k, column]
    followers = used = held_up = 0
    for e in range(made[0] + made[1]):
        followers += whole[e, KIND] == FOLLOWS
        for k in range(4):
            if whole[e, PART] == LOOSE and k % 2:
                whole[e, FREEDOMS + k] = NONE
            number[whole[e, FREEDOMS + k]] = 1
    for slot in range(len(number) - 1):
        used += number[slot]
        number[slot], held_up = used - 1 if number[slot] else NONE, used if slot < leading else held_up
    number[NONE] = NONE
    for e in range(made[0] + made[1]):
        for k in range(4):
            whole[e, FREEDOMS + k] = number[whole[e, FREEDOMS + k]]
        for k in range(2 if whole[e, KIND] == LINE else 0):
            whole[e, HOSTS + k] = number[whole[e, HOSTS + k]]
    return followers, held_up, used


def build(frame: Skeleton) -> Sticks:
    stations, sides, lines = len(frame.x), 2 * len(frame.offsets), len(frame.lines)
    holding = lines - int(frame.line_parts[:, _FOLLOWS].sum())
    most = holding + sides + int(np.bincount(frame.struts[:, 0].astype(int), minlength=1).max()) + 2
    joints = _Joints(
        np.empty((stations, 2, most)),
        np.zeros((stations, 2), np.intp),
        np.empty((stations, 2, most), np.intp),
        np.empty((stations, 2, sides), np.intp),
        np.empty((stations, holding), np.intp),
        np.zeros(frame.y.shape),
    )
    slopes = 4 * most + 2 * sides
    slots = _Slots(2 * most, 2 * most + 2 * sides, slopes, slopes + holding + sides, slopes + holding + 2 * sides)
    rows, leading = (
        stations * (2 * most + 2 * holding + lines + 5 * sides) + 2 * len(frame.struts),
        stations * slots.stride,
    )
    tables = np.empty((rows, WHOLE_COLUMNS), np.intp), np.empty((rows, REAL_COLUMNS)), np.zeros(2, np.intp)
    chains = np.full((stations, SIDE + sides, 2), NONE, np.intp)
    _place_joints(frame, joints, slots)
    _struts(frame, joints, slots, *tables)
    _across(frame, joints, slots, *tables, chains)
    _sides(frame, joints, slots, *tables, chains)
    _walls(frame, joints, slots, *tables)
    if sides > 2:
        _floats(frame, joints, slots, *tables)
    _girders(frame, joints, slots, *tables)
    if holding < lines:
        _longitudinals(frame, holding, leading, *tables, chains)
    followers, *freedoms = _number(*tables, leading, np.zeros(leading + lines * stations + 1, np.intp))
    whole, real, (loaded, others) = tables
    counts = np.array([loaded - followers, loaded, *freedoms])
    return Sticks(whole[: loaded + others].copy(), real[: loaded + others].copy(), chains, counts)
