"""The stiffness method on one design's sticks, and the worst that each part bears in each case."""

import math

import numpy as np

from hullopt.gen.analysis.frame.tables import (
    ACROSS,
    ALONG,
    BOTTOM,
    BUCKLING,
    DECK,
    DEPTH,
    EA,
    EI,
    FIRST_PART,
    FOLLOWS,
    FORCE_ACROSS,
    FORCE_ALONG,
    FREE_HEAD,
    GA,
    HELD_MOMENT,
    HULL_STRESS,
    LINE,
    LOOSE,
    MODULUS,
    MOVED_MOMENT,
    MOVEMENT,
    NONE,
    OWN_SHARE,
    PLATE,
    POINTS,
    PULL,
    PUSH,
    PUSH_RUN,
    RISE,
    SAG,
    SHEAR,
    SPRING,
    SQUEEZE,
    STRESS,
    STRESS_RUN,
    THICKNESS,
    Sticks,
)
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.compiling import compiled

_CELLS = POINTS - 1
_ALONG = np.linspace(0, 1, POINTS)
# What a force at each point of a stick of unit length puts on its held ends.
_TO_END, _TURNS_START, _TURNS_END = _ALONG**2 * (3 - 2 * _ALONG), _ALONG * (1 - _ALONG) ** 2, _ALONG**2 * (_ALONG - 1)
_SLACK = 1e-9  # added to each stiffness, so that a mechanism moves far and fails, and does not divide by zero


@compiled
def factorise(sticks: Sticks, sections: Array) -> tuple[Array, Indices, Indices, Array, Array]:
    """L D Lᵀ in skyline storage: its entries, each row's first column, and where each row's column 0 would lie.

    Also the four terms (E, 4) of each stick's stiffness, and each freedom's own stiffness.
    """
    freedoms, factors, size = sticks.freedoms, sticks.factors, sticks.counts[2]
    first, terms = np.arange(size), np.zeros((len(freedoms), 4))
    for e in range(len(freedoms)):
        if sticks.part[e] == LOOSE:
            continue
        lowest = size
        for k in range(4):
            lowest = min(lowest, freedoms[e, k]) if freedoms[e, k] != NONE else lowest
        for k in range(4):
            if freedoms[e, k] != NONE:
                first[freedoms[e, k]] = min(first[freedoms[e, k]], lowest)
        section, l, scale = sticks.part[e], sticks.length[e], sticks.scale[e]
        if sticks.kind[e] == SPRING:
            terms[e, 0] = sections[section, EA] / l
        else:  # Timoshenko's beam
            bending = sections[section, EI] * scale * scale
            shearing = 12 * bending / (sections[section, GA] * scale * l * l)
            unit = bending / (l * (1 + shearing))
            terms[e, 0], terms[e, 1] = 12 * unit / (l * l), 6 * unit / l
            terms[e, 2], terms[e, 3] = (4 + shearing) * unit, (2 - shearing) * unit
    origin, filled = np.empty(size, np.intp), 0
    for i in range(size):
        origin[i] = filled - first[i]
        filled += i - first[i] + 1
    entries = np.zeros(filled)
    for e in range(len(freedoms)):
        a, b, c, d = terms[e, 0], terms[e, 1], terms[e, 2], terms[e, 3]
        matrix = (a, b, -a, b, b, c, -b, d, -a, -b, a, -b, b, d, -b, c)
        for j in range(4 if a else 0):
            for k in range(4):
                if freedoms[e, j] >= freedoms[e, k] != NONE:
                    entries[origin[freedoms[e, j]] + freedoms[e, k]] += (
                        factors[e, j] * factors[e, k] * matrix[4 * j + k]
                    )
    own = np.empty(size)
    for i in range(size):
        row = entries[origin[i] + first[i] : origin[i] + i + 1]
        own[i] = row[-1] * (1 + 1e-13) + _SLACK
        for j in range(first[i] + 1, i):
            start = max(first[i], first[j])
            row[j - first[i]] -= _dot(entries, origin[i] + start, entries, origin[j] + start, j - start)
        pivot = own[i]
        for j in range(first[i], i):
            share = row[j - first[i]] * entries[origin[j] + j]
            pivot -= share * row[j - first[i]]
            row[j - first[i]] = share
        row[-1] = 1 / pivot
    return entries, first, origin, terms, own


@compiled
def _dot(one: Array, start: int, other: Array, other_start: int, count: int) -> float:
    total, i, j = 0.0, np.uintp(start), np.uintp(other_start)  # unsigned, to spare the test for a negative index
    for k in range(np.uintp(count)):
        total += one[i + k] * other[j + k]
    return total


@compiled
def _substitute(entries: Array, first: Indices, origin: Indices, moved: Array, start: int, end: int) -> None:
    """Turns forces into movements, for freedoms that are tied to none outside this range."""
    for i in range(start, end):
        moved[i] -= _dot(entries, origin[i] + first[i], moved, first[i], i - first[i])
    for i in range(start, end):
        moved[i] *= entries[origin[i] + i]
    for i in range(end - 1, start - 1, -1):
        found, row, column = moved[i], np.uintp(origin[i] + first[i]), np.uintp(first[i])
        for k in range(np.uintp(i - first[i])):
            moved[column + k] -= entries[row + k] * found


@compiled
def respond(
    sticks: Sticks,
    sections: Array,
    stiffness: tuple[Array, Indices, Indices, Array, Array],
    forces: Array,
    hull_moment: Array,
    hull_shear: Array,
    weakness: Array,
    runs: Array,
    first_run: int,
    out: Array,
) -> None:
    """Keeps the worst of these runs in `out` (cases, sections, RESULT_COLUMNS).

    `weakness` (S, 3) is the tension in the deck and in the bottom for each kNm that sags the whole hull, and how many
    times shallower it is than at its deepest.
    """
    entries, first, origin, terms, own = stiffness
    freedoms, factors, length, kind, part = sticks.freedoms, sticks.factors, sticks.length, sticks.kind, sticks.part
    at, chain, hosts, shares, faces = sticks.stations, sticks.chain, sticks.hosts, sticks.shares, sticks.faces
    loaded, leading, size = sticks.counts[0], sticks.counts[1], sticks.counts[2]
    moved, held, bent = np.zeros(size + 1), np.zeros((loaded, 4)), np.zeros((loaded, POINTS))  # moved[NONE] stays 0
    moments, squeeze = np.zeros(POINTS), np.zeros((len(sections), len(weakness), 2))
    girder = np.zeros((len(weakness), 3))
    for r in range(len(runs)):
        found, force = out[int(runs[r, 0])], forces[r]
        for s in range(len(weakness)):
            girder[s, DECK], girder[s, BOTTOM] = hull_moment[r, s] * weakness[s, 0], hull_moment[r, s] * weakness[s, 1]
            girder[s, 2] = abs(hull_shear[r, s]) * weakness[s, 2]
        if math.isnan(hull_moment[r, 0]):
            found[:] = np.nan
        if math.isnan(found[0, 0]):
            continue
        moved[:], squeeze[:] = 0, 0
        for following in (False, True):
            for e in range(loaded):
                if (kind[e] == FOLLOWS) != following:
                    continue
                whole = to_end = turns_start = turns_end = 0.0
                for k in range(POINTS):
                    whole, to_end = whole + force[e, k], to_end + force[e, k] * _TO_END[k]
                    turns_start += force[e, k] * _TURNS_START[k]
                    turns_end += force[e, k] * _TURNS_END[k]
                if part[e] == LOOSE:
                    to_end -= turns_start + turns_end
                held[e, 0], held[e, 1] = whole - to_end, turns_start * length[e]
                held[e, 2], held[e, 3] = to_end, turns_end * length[e]
                kink = 0.0
                if following:
                    bent[e, 0] = _on_host(bent, hosts[e, 0], shares[e, 0])
                    bent[e, _CELLS] = _on_host(bent, hosts[e, 1], shares[e, 1])
                    kink = terms[e, 1] * (bent[e, _CELLS] - bent[e, 0])
                for k in range(4):
                    if freedoms[e, k] != NONE:
                        moved[freedoms[e, k]] += factors[e, k] * held[e, k] + kink
            _substitute(entries, first, origin, moved, leading if following else 0, size if following else leading)

            for e in range(loaded if following else len(kind)):
                if (kind[e] == FOLLOWS) != following:
                    continue
                section, l, takes_load = part[e], length[e], e < loaded
                start, end = factors[e, 0] * moved[freedoms[e, 0]], factors[e, 2] * moved[freedoms[e, 2]]
                if following:
                    start, end = bent[e, 0], bent[e, _CELLS]
                if section < FIRST_PART:
                    for k in range(POINTS if takes_load else 0):
                        bent[e, k] = start + (end - start) * _ALONG[k]
                    continue
                if kind[e] == SPRING:
                    push = terms[e, 0] * (start - end)
                    if push > found[section, PUSH]:
                        found[section, PUSH], found[section, PUSH_RUN] = push, first_run + r
                    found[section, PULL] = max(found[section, PULL], -push)
                    continue
                turn_start, turn_end = factors[e, 1] * moved[freedoms[e, 1]], factors[e, 3] * moved[freedoms[e, 3]]
                at_start = terms[e, 1] * (start - end) + terms[e, 2] * turn_start + terms[e, 3] * turn_end
                at_end = -(terms[e, 1] * (start - end) + terms[e, 3] * turn_start + terms[e, 2] * turn_end)
                shear, cell = (at_end - at_start) / l, l / _CELLS
                # The moment is least and greatest somewhere between the faces of its supports.
                near = min(sections[faces[e, 0], DEPTH] / l, 0.25) if faces[e, 0] != NONE else 0.0
                far = 1 - min(sections[faces[e, 1], DEPTH] / l, 0.25) if faces[e, 1] != NONE else 1.0
                if takes_load:
                    moments[0], shear, most_shear = at_start - held[e, 1], shear + held[e, 0], 0.0
                    for k in range(_CELLS):
                        shear -= force[e, k]
                        moments[k + 1] = moments[k] + shear * cell
                        most_shear = max(most_shear, abs(shear))
                    one, other = _at(moments, near), _at(moments, far)
                    middle = (moments[_CELLS // 3] + moments[_CELLS // 2] + moments[2 * _CELLS // 3]) / 3
                else:
                    one, other = at_start + (at_end - at_start) * near, at_start + (at_end - at_start) * far
                    most_shear, middle = abs(shear), (at_start + at_end) / 2
                least, least_at = (one, near) if one < other else (other, far)
                most, most_at = (other, far) if one < other else (one, near)
                if takes_load:
                    for k in range(int(near * _CELLS) + 1, math.ceil(far * _CELLS)):
                        if moments[k] > most:
                            most, most_at = moments[k], _ALONG[k]
                        elif moments[k] < least:
                            least, least_at = moments[k], _ALONG[k]
                    sag = _bend(bent, e, moments, start, end, cell, sections[section], sticks.scale[e])
                    sag = abs(end) / 2 if kind[e] == FREE_HEAD else sag
                    found[section, SAG] = max(found[section, SAG], sag / l)
                    found[section, MOVEMENT] = max(found[section, MOVEMENT], abs(bent[e, _CELLS // 2]))
                elif kind[e] == LINE:
                    one, other = factors[e, 0] * moved[hosts[e, 0]], factors[e, 0] * moved[hosts[e, 1]]
                    sag = abs(start - one - (other - one) * shares[e, 0] / shares[e, 1])
                    found[section, SAG] = max(found[section, SAG], sag / shares[e, 1])
                    found[section, MOVEMENT] = max(found[section, MOVEMENT], abs(start))
                found[section, SHEAR] = max(found[section, SHEAR], most_shear / sticks.scale[e])

                runs_along = following or kind[e] == LINE
                height = (1.0 if chain[e] == DECK else 0.0) + sections[section, RISE]
                for moment, where in ((least, least_at), (most, most_at)):
                    s = at[e, int(where > 0.5)]
                    pulled = girder[s, BOTTOM] + height * (girder[s, DECK] - girder[s, BOTTOM]) if runs_along else 0.0
                    stress = abs(moment / sections[section, MODULUS] + pulled)
                    if stress > found[section, STRESS]:
                        by_movement, turn = at_start + (at_end - at_start) * where, freedoms[e, 3 if where > 0.5 else 1]
                        found[section, STRESS], found[section, STRESS_RUN] = stress, first_run + r
                        found[section, HELD_MOMENT], found[section, MOVED_MOMENT] = moment - by_movement, by_movement
                        found[section, OWN_SHARE] = 1.0 if runs_along else min(terms[e, 2] / own[turn], 1.0)
                        found[section, HULL_STRESS] = pulled
                plate = int(sections[section, PLATE + chain[e]]) if DECK <= chain[e] <= BOTTOM else NONE
                if plate != NONE:
                    pressed = middle * sections[section, SQUEEZE] / sticks.scale[e]
                    for s in (at[e, 0], at[e, 1]):
                        squeeze[plate, s, int(not runs_along)] = max(squeeze[plate, s, int(not runs_along)], pressed)
        _buckling(sections, squeeze, girder, found)


@compiled
def _at(values: Array, share: float) -> float:
    k = min(int(share * _CELLS), _CELLS - 1)
    return float(values[k] + (values[k + 1] - values[k]) * (share * _CELLS - k))


@compiled
def _on_host(bent: Array, host: int, share: float) -> float:
    return 0.0 if host == NONE else _at(bent[host], share)


@compiled
def _bend(
    bent: Array, e: int, moments: Array, start: float, end: float, cell: float, section: Array, scale: float
) -> float:
    """Fills in how far each point of a stick moves, and gives the furthest from the line between its ends."""
    curving, shearing = cell * cell / (6 * section[EI] * scale * scale), 1 / (section[GA] * scale)
    slope = bent[e, 0] = bent[e, 1] = 0.0
    for k in range(1, _CELLS):
        slope -= curving * (moments[k - 1] + 4 * moments[k] + moments[k + 1])
        bent[e, k + 1] = bent[e, k] + slope
    tilt, furthest = bent[e, _CELLS] + (moments[_CELLS] - moments[0]) * shearing, 0.0
    for k in range(POINTS):
        sag = bent[e, k] + (moments[k] - moments[0]) * shearing - tilt * _ALONG[k]
        bent[e, k], furthest = sag + start + (end - start) * _ALONG[k], max(furthest, abs(sag))
    return furthest


@compiled
def _buckling(sections: Array, squeeze: Array, girder: Array, found: Array) -> None:
    """For each plate, the forces along and across it where together they come nearest to buckling it."""
    for plate in range(FIRST_PART, len(sections)):
        for s in range(len(girder) if sections[plate, ALONG] > 0 else 0):
            pulled = girder[s, BOTTOM] + sections[plate, RISE] * (girder[s, DECK] - girder[s, BOTTOM])
            across = squeeze[plate, s, 1]
            if math.isnan(pulled):
                pulled, across = min(girder[s, DECK], girder[s, BOTTOM]), girder[s, 2] * sections[plate, SQUEEZE]
            along = max(squeeze[plate, s, 0] - pulled * sections[plate, THICKNESS], 0.0)
            share = along / sections[plate, ALONG] + across / sections[plate, ACROSS]
            if share > found[plate, BUCKLING]:
                found[plate, BUCKLING], found[plate, FORCE_ALONG], found[plate, FORCE_ACROSS] = share, along, across
