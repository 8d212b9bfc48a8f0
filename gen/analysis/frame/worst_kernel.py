"""The worst that each part of one design bears in each case."""

import math

import numpy as np

from hullopt.gen.analysis.frame.tables import (
    ACROSS,
    ALONG,
    BOTTOM,
    BUCKLING,
    DECK,
    EI,
    FIRST_PART,
    FOLLOWS,
    FORCE_ACROSS,
    FORCE_ALONG,
    FREE_HEAD,
    FREEDOMS,
    GA,
    HELD_MOMENT,
    HOSTS,
    HULL_STRESS,
    IN_CHAIN,
    KIND,
    LENGTH,
    LINE,
    MODULUS,
    MOVED_MOMENT,
    MOVEMENT,
    NONE,
    OWN_SHARE,
    PART,
    PLATE,
    POINTS,
    PULL,
    PUSH,
    PUSH_RUN,
    RISE,
    SAG,
    SCALE,
    SHARES,
    SHEAR,
    SPRING,
    SQUEEZE,
    STATIONS,
    STRESS,
    STRESS_RUN,
    THICKNESS,
    Solved,
    Sticks,
    Stiffness,
)
from hullopt.gen.base.arrays import Array
from hullopt.gen.base.compiling import compiled_loosely as compiled

_CELLS = POINTS - 1
_ALONG = np.linspace(0, 1, POINTS)
# By virtual work: how far the moment at each point sags the middle of a stick of unit length and stiffness.
_SAGS = np.minimum(_ALONG, 1 - _ALONG) / (2 * _CELLS)
_SAGS[[0, _CELLS // 2, _CELLS]] += np.array([1, -2, 1]) / (12 * _CELLS**2)
_CONTINUOUS = 1.25  # the most shear beside a support of a continuous beam, over that with both ends held
_HULL_SHEAR, _DECK_PANEL = 2, 3  # beside DECK and BOTTOM


@compiled
def keep_worst(
    sticks: Sticks,
    sections: Array,
    stiffness: Stiffness,
    solved: Solved,
    hull_moment: Array,
    hull_shear: Array,
    weakness: Array,
    runs: Array,
    first_run: int,
    out: Array,
) -> None:
    """Of these runs, in `out` (cases, sections, RESULT_COLUMNS).

    `weakness` (S, 4) is the tension in the deck and in the bottom for each kNm that sags the whole hull; how many
    times shallower it is than at its deepest; and the deck's tension again, as it counts against a whole panel.
    """
    girder, squeeze = np.zeros((len(weakness), 4)), np.zeros((len(sections), len(weakness), 2))
    for r in range(len(runs)):
        found = out[int(runs[r, 0])]
        check = found[0, 0]  # a NaN would lose every comparison, and so pass unseen
        for s in range(len(weakness)):
            girder[s, DECK], girder[s, BOTTOM] = hull_moment[r, s] * weakness[s, 0], hull_moment[r, s] * weakness[s, 1]
            girder[s, _HULL_SHEAR] = abs(hull_shear[r, s]) * weakness[s, 2]
            girder[s, _DECK_PANEL] = hull_moment[r, s] * weakness[s, 3]
            check += girder[s, DECK] + girder[s, BOTTOM]
        for k in range(solved.moved.shape[1]):
            check += solved.moved[r, k]
        if not math.isfinite(check):
            found.fill(np.nan)
            continue
        squeeze.fill(0.0)
        _in_sticks(
            sticks,
            sections,
            stiffness,
            solved.moved[r],
            solved.ends[r],
            solved.moments[r],
            girder,
            first_run + r,
            squeeze,
            found,
        )
        _in_plating(sections, squeeze, girder, found)


@compiled
def _in_sticks(
    sticks: Sticks,
    sections: Array,
    stiffness: Stiffness,
    moved: Array,
    ends: Array,
    moments: Array,
    girder: Array,
    run: int,
    squeeze: Array,
    found: Array,
) -> None:
    """Also gathers in `squeeze` (sections, S, 2) the force in each plate, along the hull and across it."""
    whole, real = sticks.whole, sticks.real
    terms, joints, faces = stiffness.terms, stiffness.joints, stiffness.faces
    for e in range(np.uintp(len(whole))):
        if whole[e, PART] < FIRST_PART:
            continue
        section, l, loaded = np.uintp(whole[e, PART]), real[e, LENGTH], e < len(moments)
        if whole[e, KIND] == SPRING:
            push = terms[e, 0] * (ends[e, 0] - ends[e, 1])
            if push > found[section, PUSH]:
                found[section, PUSH], found[section, PUSH_RUN] = push, run
            found[section, PULL] = max(found[section, PULL], -push)
            continue

        # The moment at the face of each support, and the least and greatest between them.
        near, far, rise = faces[e, 0], 1 - faces[e, 1], ends[e, 3] - ends[e, 2]
        at_near, at_far, middle = ends[e, 2] + rise * near, ends[e, 2] + rise * far, ends[e, 2] + rise / 2
        first, last = np.uintp(near * _CELLS), min(np.uintp(far * _CELLS), np.uintp(_CELLS - 1))
        shear, sag, span, movement, least, most = abs(rise), 0.0, l, 0.0, np.inf, -np.inf
        if loaded:
            at_near = moments[e, first] + (moments[e, first + 1] - moments[e, first]) * (near * _CELLS - first)
            at_far = moments[e, last] + (moments[e, last + 1] - moments[e, last]) * (far * _CELLS - last)
            middle = (moments[e, _CELLS // 3] + moments[e, _CELLS // 2] + moments[e, 2 * _CELLS // 3]) / 3
            for k in range(1, _CELLS):
                clear = moments[e, k] if (k > first) & (k <= last) else at_near
                least, most = min(least, clear), max(most, clear)
            # Shear that the webs force on a longitudinal is left out: here it cannot help them, as it would.
            shear, forced, times = (0.0, rise, _CONTINUOUS) if whole[e, KIND] == FOLLOWS else (0.0, 0.0, 1.0)
            for k in range(_CELLS):
                shear = max(shear, times * abs(_CELLS * (moments[e, k + 1] - moments[e, k]) - forced))
            for k in range(POINTS):
                sag += moments[e, k] * _SAGS[k]
            arched = moments[e, _CELLS // 2] - (moments[e, 0] + moments[e, _CELLS]) / 2
            sag = (sag * l * l / (sections[section, EI] * real[e, SCALE]) + arched / sections[section, GA]) / real[
                e, SCALE
            ]
            movement = sag + (ends[e, 0] + ends[e, 1]) / 2
            sag = ends[e, 1] / 2 if whole[e, KIND] == FREE_HEAD else sag
        elif whole[e, KIND] == LINE:
            aft, fore, span = moved[whole[e, HOSTS]], moved[whole[e, HOSTS + 1]], real[e, SHARES + 1]
            movement = moved[whole[e, FREEDOMS]]
            sag = movement - aft - (fore - aft) * real[e, SHARES] / span
        least, most = min(least, at_near, at_far), max(most, at_near, at_far)
        found[section, SAG] = max(found[section, SAG], abs(sag) / span)
        found[section, MOVEMENT] = max(found[section, MOVEMENT], abs(movement))
        found[section, SHEAR] = max(found[section, SHEAR], shear / (l * real[e, SCALE]))

        runs_along = whole[e, KIND] == FOLLOWS or whole[e, KIND] == LINE
        aft, fore, pulled = np.uintp(whole[e, STATIONS]), np.uintp(whole[e, STATIONS + 1]), 0.0
        if runs_along:
            height = (whole[e, IN_CHAIN] == DECK) + sections[section, RISE]
            deck, bottom = girder[aft, DECK] + girder[fore, DECK], girder[aft, BOTTOM] + girder[fore, BOTTOM]
            pulled = (bottom + height * (deck - bottom)) / 2
        per_moment = 1 / sections[section, MODULUS]
        moment = most if abs(most * per_moment + pulled) > abs(least * per_moment + pulled) else least
        stress = abs(moment * per_moment + pulled)
        if stress > found[section, STRESS]:
            where = far if moment == at_far else near
            for k in range(1, _CELLS if loaded else 0):
                where = _ALONG[k] if moment == moments[e, k] else where
            by_movement, joint = ends[e, 2] + rise * where, joints[whole[e, FREEDOMS + (3 if where > 0.5 else 1)]]
            found[section, STRESS], found[section, STRESS_RUN], found[section, HULL_STRESS] = stress, run, pulled
            found[section, HELD_MOMENT], found[section, MOVED_MOMENT] = moment - by_movement, by_movement
            found[section, OWN_SHARE] = 1.0 if runs_along else min(terms[e, 2] / joint, 1.0)

        if DECK <= whole[e, IN_CHAIN] <= BOTTOM and sections[section, PLATE + whole[e, IN_CHAIN]] != NONE:
            plate, way = np.uintp(sections[section, PLATE + whole[e, IN_CHAIN]]), np.uintp(not runs_along)
            pressed = middle * sections[section, SQUEEZE] / real[e, SCALE]
            squeeze[plate, aft, way] = max(squeeze[plate, aft, way], pressed)
            squeeze[plate, fore, way] = max(squeeze[plate, fore, way], pressed)


@compiled
def _in_plating(sections: Array, squeeze: Array, girder: Array, found: Array) -> None:
    """For each plate, the forces along and across it where together they come nearest to buckling it."""
    for plate in range(FIRST_PART, len(sections)):
        for s in range(len(girder) if sections[plate, ALONG] > 0 else 0):
            pulled = girder[s, BOTTOM] + sections[plate, RISE] * (girder[s, _DECK_PANEL] - girder[s, BOTTOM])
            across = squeeze[plate, s, 1]
            if math.isnan(pulled):
                pulled = min(girder[s, DECK], girder[s, BOTTOM])
                across = girder[s, _HULL_SHEAR] * sections[plate, SQUEEZE]
            along = max(squeeze[plate, s, 0] - pulled * sections[plate, THICKNESS], 0.0)
            share = along / sections[plate, ALONG] + across / sections[plate, ACROSS]
            if share > found[plate, BUCKLING]:
                found[plate, BUCKLING], found[plate, FORCE_ALONG], found[plate, FORCE_ACROSS] = share, along, across
