"""The stiffness method on one design's sticks."""

import numpy as np

from hullopt.gen.analysis.frame.tables import (
    BOTTOM,
    DECK,
    DEPTH,
    EA,
    EI,
    END,
    FACES,
    FACTORS,
    FIRST_PART,
    FREEDOMS,
    GA,
    HOSTS,
    IN_CHAIN,
    KIND,
    LENGTH,
    LOOSE,
    NONE,
    PART,
    POINTS,
    SCALE,
    SHARES,
    SPRING,
    Solved,
    Sticks,
    Stiffness,
)
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.compiling import compiled_loosely as compiled

_CELLS = POINTS - 1
_ALONG = np.linspace(0, 1, POINTS)
# What a force at each point of a stick of unit length puts on its held ends.
_TO_END, _TURNS_START, _TURNS_END = _ALONG**2 * (3 - 2 * _ALONG), _ALONG * (1 - _ALONG) ** 2, _ALONG**2 * (_ALONG - 1)
_DEEPEST_FACE = 0.4  # of a stick's length
_RIGID_JOINT = 0.6  # of a joint's depth; the rest gives in shear. It is what the shell model shows
_SLACK = 1e-9  # added to each stiffness, so that a mechanism moves far and fails, and does not divide by zero


@compiled
def factorise(sticks: Sticks, sections: Array) -> Stiffness:
    whole, real, size = sticks.whole, sticks.real, sticks.counts[3]
    faces = np.zeros((len(whole), 2))
    first, terms = np.arange(size), np.zeros((len(whole), 4))
    for e in range(len(whole)):
        if whole[e, PART] == LOOSE:
            continue
        lowest = size
        for k in range(4):
            lowest = min(lowest, whole[e, FREEDOMS + k]) if whole[e, FREEDOMS + k] != NONE else lowest
        for k in range(4):
            if whole[e, FREEDOMS + k] != NONE:
                first[whole[e, FREEDOMS + k]] = min(first[whole[e, FREEDOMS + k]], lowest)
        section, l, scale = whole[e, PART], real[e, LENGTH], real[e, SCALE]
        for end in range(2):
            if whole[e, FACES + end] != NONE:
                faces[e, end] = min(sections[whole[e, FACES + end], DEPTH] / l, _DEEPEST_FACE)
        if whole[e, KIND] == SPRING:
            terms[e, 0] = sections[section, EA] / l
        else:  # Timoshenko's beam
            # An upright is short, so it matters that it does not bend inside the members at its ends.
            rigid = 1.0 if whole[e, KIND] == END else 0.0 if DECK <= whole[e, IN_CHAIN] <= BOTTOM else _RIGID_JOINT
            clear = 1 - rigid * (faces[e, 0] + faces[e, 1])
            bending = sections[section, EI] * scale * scale / (clear * l)
            swaying = 3 * bending / clear**2 / (1 + 12 * bending / (sections[section, GA] * scale * clear * l))
            terms[e, 0], terms[e, 1] = 4 * swaying / (l * l), 2 * swaying / l
            terms[e, 2], terms[e, 3] = swaying + bending, swaying - bending
    origin, filled = np.empty(size, np.intp), 0
    for i in range(size):
        origin[i] = filled - first[i]
        filled += i - first[i] + 1
    entries = np.zeros(filled)
    for e in range(len(whole)):
        a, b, c, d = terms[e, 0], terms[e, 1], terms[e, 2], terms[e, 3]
        matrix = (a, b, -a, b, b, c, -b, d, -a, -b, a, -b, b, d, -b, c)
        for j in range(4 if a else 0):
            for k in range(4):
                if whole[e, FREEDOMS + j] >= whole[e, FREEDOMS + k] != NONE:
                    entries[origin[whole[e, FREEDOMS + j]] + whole[e, FREEDOMS + k]] += (
                        real[e, FACTORS + j] * real[e, FACTORS + k] * matrix[4 * j + k]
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
    return Stiffness(entries, first, origin, terms, own, faces)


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
def solve(sticks: Sticks, sections: Array, stiffness: Stiffness, forces: Array) -> Solved:
    """First the rings and the girders, and then the longitudinals, whose ends are moved as the rings have bent."""
    entries, first, origin, terms, _, _ = stiffness
    whole, real = sticks.whole, sticks.real
    followers, loaded, leading, size = sticks.counts[0], sticks.counts[1], sticks.counts[2], sticks.counts[3]
    moved, ends = np.zeros((len(forces), size + 1)), np.zeros((len(forces), len(whole), 4))  # moved[NONE] stays 0
    moments, held, bent = np.empty(forces.shape), np.empty((loaded, 2)), np.zeros((followers + 1, POINTS))
    for r in range(len(forces)):
        _to_joints(whole, real, forces[r], 0, followers, held, moved[r])
        _substitute(entries, first, origin, moved[r], 0, leading)
        _to_ends(whole, real, terms, moved[r], 0, len(whole), ends[r])
        _along(real, forces[r], held, ends[r], 0, followers, moments[r])
        if followers < loaded:
            _bend(whole, real, sections, ends[r], moments[r], bent)
            _to_joints(whole, real, forces[r], followers, loaded, held, moved[r])
            _follow(whole, real, terms, bent, followers, loaded, ends[r], moved[r])
            _substitute(entries, first, origin, moved[r], leading, size)
            _to_ends(whole, real, terms, moved[r], followers, loaded, ends[r])
            _along(real, forces[r], held, ends[r], followers, loaded, moments[r])
    return Solved(moved, ends, moments)


@compiled
def _to_joints(
    whole: Indices,
    real: Array,
    forces: Array,
    first: int,
    last: int,
    held: Array,
    joints: Array,
) -> None:
    """Adds what these sticks put on their joints. Keeps the shear and the moment at the start of each, were it held."""
    for e in range(np.uintp(first), np.uintp(last)):
        total = to_end = turns_start = turns_end = 0.0
        for k in range(POINTS):
            total += forces[e, k]
            to_end += forces[e, k] * _TO_END[k]
            turns_start += forces[e, k] * _TURNS_START[k]
            turns_end += forces[e, k] * _TURNS_END[k]
        if whole[e, PART] == LOOSE:  # by the lever rule
            to_end -= turns_start + turns_end
        held[e, 0], held[e, 1] = total - to_end, -turns_start * real[e, LENGTH]
        joints[whole[e, FREEDOMS]] += real[e, FACTORS] * (total - to_end)
        joints[whole[e, FREEDOMS + 1]] += real[e, FACTORS + 1] * turns_start * real[e, LENGTH]
        joints[whole[e, FREEDOMS + 2]] += real[e, FACTORS + 2] * to_end
        joints[whole[e, FREEDOMS + 3]] += real[e, FACTORS + 3] * turns_end * real[e, LENGTH]
    joints[NONE] = 0.0


@compiled
def _to_ends(whole: Indices, real: Array, terms: Array, moved: Array, first: int, last: int, ends: Array) -> None:
    """Adds the movement of these sticks' ends to any that is given, and finds the moments that it makes there."""
    for e in range(np.uintp(first), np.uintp(last)):
        ends[e, 0] += real[e, FACTORS] * moved[whole[e, FREEDOMS]]
        ends[e, 1] += real[e, FACTORS + 2] * moved[whole[e, FREEDOMS + 2]]
        start, end = (
            real[e, FACTORS + 1] * moved[whole[e, FREEDOMS + 1]],
            real[e, FACTORS + 3] * moved[whole[e, FREEDOMS + 3]],
        )
        swayed = terms[e, 1] * (ends[e, 0] - ends[e, 1])
        ends[e, 2] = swayed + terms[e, 2] * start + terms[e, 3] * end
        ends[e, 3] = -(swayed + terms[e, 3] * start + terms[e, 2] * end)


@compiled
def _along(real: Array, forces: Array, held: Array, ends: Array, first: int, last: int, moments: Array) -> None:
    for e in range(np.uintp(first), np.uintp(last)):
        moment, cell = ends[e, 2] + held[e, 1], real[e, LENGTH] / _CELLS
        step = (ends[e, 3] - ends[e, 2]) / _CELLS + held[e, 0] * cell
        for k in range(POINTS):
            moments[e, k] = moment
            step -= forces[e, k] * cell
            moment += step


@compiled
def _bend(whole: Indices, real: Array, sections: Array, ends: Array, moments: Array, bent: Array) -> None:
    """How far each point of the rings moves. The last row of `bent` stays zero, for what no ring holds."""
    for e in range(len(bent) - 1):
        curving = shearing = slope = bent[e, 0] = bent[e, 1] = 0.0
        if whole[e, PART] >= FIRST_PART:
            curving = (real[e, LENGTH] / _CELLS / real[e, SCALE]) ** 2 / (6 * sections[whole[e, PART], EI])
            shearing = 1 / (sections[whole[e, PART], GA] * real[e, SCALE])
        for k in range(1, _CELLS):
            slope -= curving * (moments[e, k - 1] + 4 * moments[e, k] + moments[e, k + 1])
            bent[e, k + 1] = bent[e, k] + slope
        tilt = ends[e, 1] - ends[e, 0] - bent[e, _CELLS] - (moments[e, _CELLS] - moments[e, 0]) * shearing
        for k in range(POINTS):
            bent[e, k] += ends[e, 0] + (moments[e, k] - moments[e, 0]) * shearing + tilt * _ALONG[k]


@compiled
def _follow(
    whole: Indices,
    real: Array,
    terms: Array,
    bent: Array,
    first: int,
    last: int,
    ends: Array,
    joints: Array,
) -> None:
    for e in range(np.uintp(first), np.uintp(last)):
        for end in range(2):
            host, at = whole[e, HOSTS + end], real[e, SHARES + end] * _CELLS
            k = min(int(at), _CELLS - 1)
            ends[e, end] = bent[host, k] + (bent[host, k + 1] - bent[host, k]) * (at - k)
        joints[whole[e, FREEDOMS + 1]] += terms[e, 1] * (ends[e, 1] - ends[e, 0])
        joints[whole[e, FREEDOMS + 3]] += terms[e, 1] * (ends[e, 1] - ends[e, 0])
