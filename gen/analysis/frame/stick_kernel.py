"""Turns one design's skeleton into sticks, and numbers their freedoms station by station.

Plating holds a ring in its own plane, so a joint can only turn, and sink if it is not at a side. The floats of a
multihull are beams that lie on the water as on springs.
"""

import math

import numpy as np

from hullopt.gen.analysis.frame.tables import (
    BOTTOM,
    CROSS,
    DECK,
    END,
    FLOAT_SIDE,
    FLOAT_TWIST,
    FOLLOWS,
    FREE_HEAD,
    HELD,
    LINE,
    LINK,
    LOOSE,
    NONE,
    POINTS,
    RIGID,
    RING,
    SIDE,
    SPRING,
    UNLOADED,
    UPRIGHT,
    WATER,
    Skeleton,
    Sticks,
)
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.compiling import compiled

_SAME = 0.03  # m: joints that are nearer are one
_HAIR = 1e-6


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
def _joint(y: Array, count: Indices, chain: int, at: float) -> int:
    """The joint of a chain at y, added if there is none."""
    for j in range(count[chain]):
        if abs(y[chain, j] - at) < _SAME:
            return j
    y[chain, count[chain]] = at
    count[chain] += 1
    return int(count[chain] - 1)


@compiled
def _nearest(offsets: Array, y: float) -> int:
    best = 0
    for k in range(len(offsets)):
        best = k if abs(y - offsets[k]) < abs(y - offsets[best]) else best
    return best


@compiled
def build(frame: Skeleton) -> Sticks:
    stations, floats, lines = len(frame.x), len(frame.offsets), len(frame.lines)
    at_once = np.full(stations, 0)
    for strut in frame.struts:
        at_once[int(strut[0])] += 1
    holding = lines - frame.line_parts[:, 3].sum()
    joints = holding + 2 * floats + at_once.max() + 2
    most = stations * (2 * joints + 2 * holding + lines + 9 * floats) + 2 * len(frame.struts)
    # A station's freedoms: each joint's turn, each side's sway and the turn of its head, then all that runs on.
    turns, heads = 0, 2 * joints
    sinkings = heads + 4 * floats
    slopes = sinkings + 2 * joints
    rolls = slopes + holding + 2 * floats
    stride = rolls + floats

    freedoms, factors, length, scale = np.full((most, 4), NONE), np.zeros((most, 4)), np.zeros(most), np.zeros(most)
    kind, part, chain_of = np.full(most, NONE), np.full(most, NONE), np.full(most, NONE)
    at_station, faces, hosts = np.full((most, 2), NONE), np.full((most, 2), NONE), np.full((most, 2), NONE)
    place, stick_y, shares = np.zeros((most, 2)), np.zeros((most, 2)), np.zeros((most, 2))
    stick_z, chains = np.empty((most, POINTS)), np.full((stations, 2 + 2 * floats, 2), NONE)
    offsets, rings, holes, line_y, line_parts = frame.offsets, frame.rings, frame.holes, frame.lines, frame.line_parts
    bilge, sheer, afloat = frame.corners[0], frame.corners[1], floats > 1
    line_sinks, line_z = np.full((holding + 2 * floats, stations), NONE), np.zeros((holding, stations))
    has_line = np.zeros((holding, stations), np.bool_)
    y, count, sinks = np.zeros((2, joints)), np.full(2, 0), np.full((2, joints), NONE)
    corner, line_joint, girth = np.full((2, 2 * floats), NONE), np.full(holding, NONE), np.zeros(frame.y.shape[1])
    deepest = (frame.z[:, sheer] - frame.z[:, 0]).max()
    made = np.full(2, 0)  # sticks that take loads fill the arrays from the front, and the rest from the back

    def add(what: int, section: int, s: int, t: int, span: float, ends: tuple[int, int, int, int], sign: float) -> int:
        back = int(what > LINK)
        e = most - 1 - made[1] if back else made[0]
        made[back] += 1
        kind[e], part[e], length[e], at_station[e, 0], at_station[e, 1] = what, section, max(span, _SAME), s, t
        scale[e] = 1.0
        for k in range(4):
            freedoms[e, k], factors[e, k] = ends[k], sign
        return int(e)

    for s in range(stations):
        x, ys, zs, base, wall = frame.x[s], frame.y[s], frame.z[s], s * stride, rings[s, UPRIGHT] != NONE
        height = max(zs[sheer] - zs[0], _SAME)
        for j in range(1, len(girth)):
            girth[j] = girth[j - 1] + math.hypot(ys[j] - ys[j - 1], zs[j] - zs[j - 1])

        # Joints: at the sides, which come first, under each line, and at each end of a strut.
        count[:] = 0
        for j in range(joints):
            sinks[DECK, j], sinks[BOTTOM, j] = base + sinkings + j, base + sinkings + joints + j
        for side in range(2 * floats):
            middle, way = offsets[side // 2], 2.0 * (side % 2) - 1
            corner[BOTTOM, side] = _joint(
                y, count, BOTTOM, middle + way * max(ys[sheer if frame.on_tubes else bilge], _SAME)
            )
            if not afloat:
                sinks[BOTTOM, corner[BOTTOM, side]] = NONE
            line_sinks[holding + side, s] = sinks[BOTTOM, corner[BOTTOM, side]]
            if not frame.on_tubes:
                corner[DECK, side] = _joint(y, count, DECK, middle + way * max(ys[sheer], _SAME))
                sinks[DECK, corner[DECK, side]] = line_sinks[holding + side, s]
        if frame.on_tubes:
            _joint(y, count, DECK, -frame.deck[s, 0])
            _joint(y, count, DECK, frame.deck[s, 0])
        for k in range(holding):
            chain, at = line_parts[k, 0], line_y[k, s]
            line_joint[k] = NONE
            if not math.isnan(at) and not (chain == DECK and line_parts[k, 2] == NONE and _in_a_hole(holes, x, at)):
                line_joint[k], has_line[k, s] = _joint(y, count, chain, at), True
                out = abs(at - offsets[_nearest(offsets, at)])
                line_z[k, s] = frame.deck[s, 1] if chain == DECK else _between(ys, zs, 0, bilge, out)
                if line_parts[k, 1] == HELD:
                    sinks[chain, line_joint[k]] = NONE
        for k in range(holding):
            if line_joint[k] != NONE:
                line_sinks[k, s] = sinks[line_parts[k, 0], line_joint[k]]

        for strut in frame.struts:
            if int(strut[0]) == s:
                foot, head = _joint(y, count, BOTTOM, strut[1]), _joint(y, count, DECK, strut[2])
                out = abs(strut[1] - offsets[_nearest(offsets, strut[1])])
                span = frame.deck[s, 1] - (zs[sheer] if frame.on_tubes else _between(ys, zs, 0, bilge, out))
                add(SPRING, int(strut[3]), s, s, span, (sinks[DECK, head], NONE, sinks[BOTTOM, foot], NONE), 1.0)
                bends = strut[3] != RIGID and not frame.pinned
                for k in range(holding):  # between two girders it bends with them
                    under = line_parts[k, 4]
                    if line_joint[k] == head and under != NONE and line_joint[under] == foot and bends:
                        ends = NONE, base + slopes + under, NONE, base + slopes + k
                        add(UNLOADED, int(strut[3]), s, s, span, ends, 1.0)

        for chain in (DECK, BOTTOM):
            if rings[s, chain] == NONE:
                continue
            order, chains[s, chain, 0] = np.argsort(y[chain, : count[chain]]), made[0]
            for j in range(count[chain] - 1):
                a, b = order[j], order[j + 1]
                start, end = y[chain, a], y[chain, b]
                middle = offsets[_nearest(offsets, (start + end) / 2)]
                inside = not frame.on_tubes and abs((start + end) / 2 - middle) < max(ys.max(), _SAME)
                section = rings[s, chain] if inside else rings[s, CROSS] if chain == DECK else LOOSE
                if chain == DECK and not (wall and inside) and _in_a_hole(holes, x, (start + end) / 2):
                    section = LOOSE
                first, last = start, end
                if chain == BOTTOM and inside:
                    first = math.copysign(_between(ys, girth, 0, bilge, abs(start - middle)), start - middle)
                    last = math.copysign(_between(ys, girth, 0, bilge, abs(end - middle)), end - middle)
                turn = base + turns + chain * joints
                ends = sinks[chain, a], turn + a, sinks[chain, b], turn + b
                e = add(RING, section, s, s, last - first, ends, 1.0 if chain == DECK else -1.0)
                if afloat:  # so that a float rolls without strain
                    factors[e, 0] = factors[e, 2] = factors[e, 0] * length[e] / max(end - start, _SAME)
                chain_of[e], scale[e] = chain, height / deepest if wall and inside else 1.0
                place[e, 0], place[e, 1], stick_y[e, 0], stick_y[e, 1] = start, end, start, end
                for k in range(POINTS):
                    along = abs(first + (last - first) * k / (POINTS - 1))
                    level = frame.deck[s, 1] if chain == DECK else _between(girth, zs, 0, bilge, along)
                    stick_z[e, k] = level if inside else np.inf
                for side in range(2 * floats if inside and not (frame.pinned and chain == DECK) else 0):
                    if corner[chain, side] == (b if side % 2 else a):
                        faces[e, side % 2] = rings[s, SIDE]
            chains[s, chain, 1] = made[0]

        for side in range(2 * floats if rings[s, SIDE] != NONE else 0):
            middle, way = offsets[side // 2], 2.0 * (side % 2) - 1
            free = frame.free_heads and ((holes[:, 0] < x) & (x < holes[:, 1])).any()
            sway = base + heads + side if free else base + rolls + side // 2 if afloat else NONE
            head = base + heads + 2 * floats + side if frame.pinned else base + turns + corner[DECK, side]
            ends = NONE, base + turns + joints + corner[BOTTOM, side], sway, head
            e = add(FREE_HEAD if free else RING, rings[s, SIDE], s, s, girth[sheer] - girth[bilge], ends, -way)
            factors[e, 2] *= 1.0 if free else length[e]
            chain_of[e], chains[s, SIDE + side, 0], chains[s, SIDE + side, 1] = SIDE, e, e + 1
            place[e, 1], stick_y[e, 0], stick_y[e, 1] = 1.0, middle + way * ys[bilge], middle + way * ys[sheer]
            for k in range(POINTS):
                stick_z[e, k] = _between(girth, zs, bilge, sheer, girth[bilge] + length[e] * k / (POINTS - 1))
            faces[e, 0], faces[e, 1] = rings[s, BOTTOM], NONE if frame.pinned else rings[s, DECK]

        for k in range(holding):
            under = line_parts[k, 4]
            if under == NONE or line_joint[k] == NONE or line_joint[under] == NONE:
                continue
            if wall or line_parts[k, 2] != NONE:
                add(SPRING, RIGID, s, s, 1.0, (line_sinks[k, s], NONE, line_sinks[under, s], NONE), 1.0)
            if wall and line_parts[k, 2] == NONE and not frame.pinned:  # a stiffener backs each girder's end
                pitching = base + slopes + holding + 2 * _nearest(offsets, line_y[k, s]) if afloat else NONE
                ends = NONE, base + slopes + under, pitching, base + slopes + k
                what, span = END if s in (0, stations - 1) else UNLOADED, line_z[k, s] - line_z[under, s]
                e = add(what, rings[s, UPRIGHT], s, s, span, ends, 1.0 if s == 0 else -1.0)
                factors[e, 2] *= length[e]
                stick_y[e, :], faces[e, 0], faces[e, 1] = line_y[k, s], line_parts[under, 1], line_parts[k, 1]
                for j in range(POINTS):
                    stick_z[e, j] = line_z[under, s] + span * j / (POINTS - 1)

        for hull in range(floats if afloat else 0):
            one, other, roll = (
                line_sinks[holding + 2 * hull, s],
                line_sinks[holding + 2 * hull + 1, s],
                base + rolls + hull,
            )
            span = y[BOTTOM, corner[BOTTOM, 2 * hull + 1]] - y[BOTTOM, corner[BOTTOM, 2 * hull]]
            e = add(LINK, RIGID, s, s, span, (one, roll, other, roll), 1.0)
            chain_of[e] = hull
            area = max(ys.max(), _SAME) * (frame.x[min(s + 1, stations - 1)] - frame.x[max(s - 1, 0)]) / 2
            for sink in (one, other):
                add(SPRING, WATER, s, s, 1 / area, (sink, NONE, NONE, NONE), 1.0)
            if s:
                add(SPRING, FLOAT_TWIST, s, s, x - frame.x[s - 1], (roll - stride, NONE, roll, NONE), 1.0)
                for k in range(holding + 2 * hull, holding + 2 * hull + 2):
                    ends = line_sinks[k, s - 1], base - stride + slopes + k, line_sinks[k, s], base + slopes + k
                    add(UNLOADED, FLOAT_SIDE, s - 1, s, x - frame.x[s - 1], ends, 1.0)

    for k in range(holding):
        chain, section, start = line_parts[k, 0], line_parts[k, 1], 0
        along = frame.x if chain == DECK else frame.run
        unbroken = np.zeros(stations + 1, np.bool_)  # between each station and the one before
        for s in range(1, stations if section != HELD else 0):
            cut = _in_a_hole(holes, (frame.x[s - 1] + frame.x[s]) / 2, (line_y[k, s - 1] + line_y[k, s]) / 2)
            unbroken[s] = (
                has_line[k, s - 1] and has_line[k, s] and not (cut and chain == DECK and line_parts[k, 2] == NONE)
            )
        for s in range(1, stations):
            if not unbroken[s]:
                start = s
            elif rings[s, UPRIGHT] != NONE or not unbroken[s + 1]:
                for t in range(start, s):
                    ends = (
                        line_sinks[k, t],
                        t * stride + slopes + k,
                        line_sinks[k, t + 1],
                        (t + 1) * stride + slopes + k,
                    )
                    e = add(LINE, section, t, t + 1, along[t + 1] - along[t], ends, 1.0 if chain == DECK else -1.0)
                    chain_of[e], hosts[e, 0], hosts[e, 1] = chain, line_sinks[k, start], line_sinks[k, s]
                    shares[e, 0], shares[e, 1] = along[t] - along[start], along[s] - along[start]
                start = s

    for k in range(holding, lines):
        chain, before, host_before, share_before = line_parts[k, 0], NONE, NONE, 0.0
        along, turn = frame.run if chain == BOTTOM else frame.x, (stations + k) * stride + k * stations
        for s in range(stations):
            wall = rings[s, UPRIGHT] != NONE
            if math.isnan(line_y[k, s]) or (chains[s, chain, 0] == NONE and not wall):
                continue
            host, share = NONE, 0.0
            for e in range(chains[s, chain, 0], chains[s, chain, 1]):
                if host == NONE or line_y[k, s] >= place[e, 0]:
                    host, share = e, min(max((line_y[k, s] - place[e, 0]) / (place[e, 1] - place[e, 0]), 0.0), 1.0)
            x = (frame.x[s] + frame.x[before]) / 2
            if before != NONE and not (chain == DECK and _in_a_hole(holes, x, line_y[k, s])):
                ends = NONE, turn + before, NONE, turn + s
                e = add(FOLLOWS, line_parts[k, 1], before, s, along[s] - along[before], ends, 1.0)
                chain_of[e], hosts[e, 0], hosts[e, 1] = min(chain, SIDE), host_before, host
                shares[e, 0], shares[e, 1] = share_before, share
                for end, t in enumerate((before, s)):
                    at, ys, zs = line_y[k, t], frame.y[t], frame.z[t]
                    if chain >= SIDE:
                        out = (2.0 * (chain % 2) - 1) * (ys[bilge] + at * (ys[sheer] - ys[bilge]))
                        at, level = offsets[(chain - SIDE) // 2] + out, zs[bilge] + at * (zs[sheer] - zs[bilge])
                    else:
                        out = abs(at - offsets[_nearest(offsets, at)])
                        level = frame.deck[t, 1] if chain == DECK else _between(ys, zs, 0, bilge, out)
                    stick_y[e, end], stick_z[e, end * (POINTS - 1)] = at, level
                for j in range(1, POINTS - 1):
                    stick_z[e, j] = stick_z[e, 0] + (stick_z[e, POINTS - 1] - stick_z[e, 0]) * j / (POINTS - 1)
            before, host_before, share_before = s, host, share

    # Numba drops writes through a tuple's fields in a function that has a closure, so the tuple is made last.
    sticks = Sticks(
        freedoms,
        factors,
        length,
        scale,
        kind,
        part,
        chain_of,
        at_station,
        place,
        stick_y,
        stick_z,
        faces,
        hosts,
        shares,
        chains,
        made,
    )
    return _numbered(sticks, made, stations * stride, (stations + lines + 1) * stride + (lines + 1) * stations)


@compiled
def _numbered(sticks: Sticks, made: Indices, leading: int, slots: int) -> Sticks:
    """Without unused rows and freedoms. The first `leading` slots are of those that do not follow."""
    most = len(sticks.kind)
    rows = np.concatenate((np.arange(made[0]), np.arange(most - made[1], most)))
    freedoms, hosts, kind, part = sticks.freedoms[rows], sticks.hosts[rows], sticks.kind[rows], sticks.part[rows]
    number = np.full(slots + 1, NONE)  # the last stands for NONE
    for e in range(len(rows)):
        for k in range(4):
            if freedoms[e, k] != NONE and not (part[e] == LOOSE and k % 2):
                number[freedoms[e, k]] = 0
    used = first_follower = 0
    for slot in range(slots):
        if number[slot] == 0:
            number[slot] = used
            used += 1
        if slot < leading:
            first_follower = used
    for e in range(len(rows)):
        for k in range(4):
            freedoms[e, k] = NONE if part[e] == LOOSE and k % 2 else number[freedoms[e, k]]
        if kind[e] == LINE:
            hosts[e, 0], hosts[e, 1] = number[hosts[e, 0]], number[hosts[e, 1]]
    return Sticks(
        freedoms,
        sticks.factors[rows],
        sticks.length[rows],
        sticks.scale[rows],
        kind,
        part,
        sticks.chain[rows],
        sticks.stations[rows],
        sticks.place[: made[0]].copy(),
        sticks.y[: made[0]].copy(),
        sticks.z[: made[0]].copy(),
        sticks.faces[rows],
        hosts,
        sticks.shares[rows],
        sticks.chains,
        np.array([made[0], first_follower, used]),
    )
