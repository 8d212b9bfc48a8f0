"""What wheels, feet and walls do to the plating between two stiffeners, and to the beams of a cover or a sole."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from hullopt.gen.aboard.footprints import Level, Patch, Plan, obstacles
from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.frame.stiffness import panel
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Plate
from hullopt.gen.structure.places import Bars, Stringers

FLOORS = ("deck", "cross_deck", "hatch_cover", "sole")
LINING_BEAMS = ("cover_stiffener", "sole_beam", "sole_bearer")
_SPREAD = 0.75  # of its span: the width of plating that bears a point load


def plate_moment(pressure: Array, across: Array, along: Array, span: Array) -> Array:
    """kNm/m under a patch in the middle of a panel, with its sides across the stiffeners and along them.

    It is p s² / 12 under an even load, q s / 6 under a line along the panel, and 0.22 P under a point.
    """
    across = np.minimum(across, span)
    moment: Array = pressure * across * (2 * span - across) / 12 * along / np.hypot(along, _SPREAD * span)
    return moment


def _overlap(one: Plan, other: Plan) -> Flags:
    along, across = ((a[:, 0] < b[:, 1] - 1e-6) & (b[:, 0] < a[:, 1] - 1e-6) for a, b in zip(one, other, strict=True))
    return np.asarray(along & across)


def _lies_on(craft: Craft, key: str, patch: Patch, moves: bool) -> Flags:
    hull, arrangement, (x, y) = craft.hull, craft.arrangement, patch.plan
    on_deck, nowhere = patch.level == Level.DECK, np.zeros(len(craft), bool)
    if key in ("deck", "cross_deck"):
        gap = np.nanmin(np.abs(hull.main.offsets), axis=1) - craft.structure.layout.half_breadth
        between = Plan(hull.deck.x[:, [0, -1]], gap[:, None] * [-1, 1])
        if craft.spec.hull.form == "tubes":
            on_deck = on_deck & (key == "cross_deck")
        elif not moves:
            on_deck = on_deck & (_overlap(patch.plan, between) if key == "cross_deck" else np.abs(y).max(axis=1) > gap)
        holes = (Plan(hole.x, hole.y) for hole in arrangement.holes)
        inside = [hole.holds(x[:, 0], y[:, 0]) & hole.holds(x[:, 1], y[:, 1]) for hole in holes if not moves]
        return np.asarray(on_deck & ~np.any([nowhere, *inside], axis=0))
    found = nowhere | ((patch.level == Level.SOLE) & (key == "sole"))
    blocked = [~np.isnan(each.x[:, 0]) for each in obstacles(arrangement)][arrangement.cabin is not None :]
    for hole, in_the_way in zip((h for h in arrangement.holes if h.kind in ("recess", "hatch")), blocked, strict=True):
        if key == ("sole" if hole.kind == "recess" else "hatch_cover"):
            found |= on_deck & (_overlap(patch.plan, Plan(hole.x, hole.y)) | (moves & ~in_the_way & hole.present))
    return np.asarray(found)


def _patches(craft: Craft, key: str, case: LoadCase) -> Iterator[tuple[Patch, Array]]:
    """Each, with its pressure on this floor."""
    for patch in (*case.patches, *case.moving):
        there = _lies_on(craft, key, patch, patch in case.moving) & (patch.force > 0)
        if there.any():
            yield patch, patch.pressure * there


def plating_moment(craft: Craft, plate: Plate, case: LoadCase) -> Array:
    """The greatest under any one patch, with the even load. Zero where nothing stands on the plating itself."""
    structure, worst = craft.structure, np.zeros(len(craft))
    across_the_hull = structure.layout.transverse or plate.key in ("hatch_cover", "sole")
    span = panel(structure, plate)[0 if across_the_hull else 1]
    for patch, pressure in _patches(craft, plate.key, case):
        across, along = (patch.contact or patch.plan).sides[:: 1 if across_the_hull else -1]
        moment = plate_moment(pressure, across, along, span)
        if patch.bridges:  # a wall spans from one stiffener to the next, unless it runs along between two
            moment = moment * (across < span) * (0 if across_the_hull else _off_a_stiffener(craft, patch, span))
        worst = np.maximum(worst, moment)
    return worst + (worst > 0) * case.even * span**2 / 12


def _off_a_stiffener(craft: Craft, patch: Patch, span: Array) -> Array:
    """The share of its greatest moment that a line load makes where it lies."""
    layout, (x, y) = craft.structure.layout, patch.plan.middle
    half = (
        craft.hull.deck.half_breadth_at(x)[:, None]
        if craft.hull.main.offsets.shape[1] == 1
        else layout.half_breadth[:, None]
    )
    lines = [half * [-1, 1], layout.long_bulkheads]
    for key in ("deck_longitudinal", "deck_girder"):
        if isinstance(place := craft.structure.parts[key].place, Stringers):
            lines.append(place.shares * half)
    in_floats = (np.column_stack(lines)[:, None] + craft.hull.main.offsets[:, :, None]).reshape(len(y), -1)
    lines = [
        in_floats[:, : 0 if craft.spec.hull.form == "tubes" else None],
        *(hole.y for hole in craft.arrangement.holes if hole.kind == "cabin"),
    ]
    if "cross_stringer" in craft.structure.parts and isinstance(
        bars := craft.structure.parts["cross_stringer"].place, Bars
    ):
        lines.append(bars.start[..., 1])
    off = np.minimum(np.nanmin(np.abs(np.column_stack(lines) - y[:, None]), axis=1) / span, 0.5)
    share: Array = np.minimum(6 * off * (1 - off) ** 2 / 0.75, 1.0)
    return share


def lining_moment(craft: Craft, beam: Member, case: LoadCase) -> Array:
    """kNm in a simply supported beam under the even load, with all of any one thing at its middle."""
    assert beam.on is not None
    worst, l, s = np.zeros(len(craft)), beam.span, beam.pitch
    for _, same in groupby(_patches(craft, beam.on, case), key=lambda each: each[0].name):
        moment, whole = 0 * worst, 0 * worst
        for patch, pressure in same:
            along, across = (np.minimum(side, most) for side, most in zip(patch.plan.sides, (2 * s, l), strict=True))
            moment = moment + pressure * along * (1 - along / (4 * s)) * across * (2 * l - across) / 8
            whole = np.maximum(whole, pressure * s * l**2 / 8)
        worst = np.maximum(worst, np.minimum(moment, whole))
    return worst + case.even * s * l**2 / 8
