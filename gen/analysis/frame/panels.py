"""What wheels, feet and walls do to the plating between two stiffeners, and to the beams of a cover or a sole."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.footprints import ON_A_BEAM, Level, Patch, Plan, obstacles
from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.frame.stiffness import panel
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Plate
from hullopt.gen.structure.places import Bars, Stringers

FLOORS = ("deck", "cross_deck", "hatch_cover", "sole")
LINING_BEAMS = ("cover_stiffener", "sole_beam", "sole_bearer")
_SPREAD = 0.75  # of its span: the width of plating that bears a point load
_PLANK = 0.12  # m wide; a seam passes nothing on

_Influence = Callable[[Array, Array], Array]  # from the two edges (n, K) of a patch, measured from where it acts


class OnPlating(NamedTuple):
    moment: Array  # kNm/m
    shear: Array  # kN/m round the edge of a footprint
    pressure: Array  # kPa


def _in_a_span(span: Array, share: float) -> _Influence:
    """The moment at mid-span under a unit pressure between two edges, if a point load there makes share × span."""

    def under(u: Array) -> Array:
        u = np.clip(u, -span[:, None] / 2, span[:, None] / 2)
        return share * u * (span[:, None] - np.abs(u))

    return lambda near, far: under(far) - under(near)


def _beside(width: Array) -> _Influence:
    """The share of a unit pressure that one strip of plating bears, if this width of it would bear a point load."""
    return lambda near, far: (far / np.hypot(far, width[:, None] / 2) - near / np.hypot(near, width[:, None] / 2)) / 2


def _on_one_beam(pitch: Array) -> _Influence:
    """The width that one beam takes, by the lever rule."""
    spanning = _in_a_span(2 * pitch, 1.0)
    return lambda near, far: spanning(near, far) / (2 * pitch[:, None])


def _greatest(patches: Sequence[tuple[Plan, Array]], along: _Influence, across: _Influence) -> Array:
    """Of all these pressures together, at the middle of each, and half way from there to its nearest neighbour."""
    middles = np.stack([np.column_stack(plan.middle) for plan, _ in patches], axis=1)  # (n, patches, 2)
    between = []
    for own in middles.swapaxes(0, 1)[: len(patches) * (len(patches) > 1)]:
        apart = np.linalg.norm(middles - own[:, None], axis=2).round(9)
        between.append((own + middles[np.arange(len(own)), np.where(apart > 0, apart, np.inf).argmin(axis=1)]) / 2)
    x, y = np.moveaxis(np.concatenate([middles, *(each[:, None] for each in between)], axis=1), 2, 0)
    moments = 0 * x
    for plan, pressure in patches:
        moments += pressure[:, None] * along(*(plan.x.T[:, :, None] - x)) * across(*(plan.y.T[:, :, None] - y))
    greatest: Array = np.abs(moments).max(axis=1)
    return greatest


def plate_moment(patches: Sequence[tuple[Plan, Array]], span: Array, spread: Array, along_the_hull: bool) -> Array:
    """kNm/m in plating that spans along the hull or across it, wherever its stiffeners may lie under these pressures.

    It is p s² / 12 under an even load, q s / 6 under a line along a panel, and 0.22 P under a point.
    """
    ways = _in_a_span(span, 1 / 6), _beside(spread)
    return _greatest(patches, *(ways if along_the_hull else ways[::-1]))


def _lies_on(craft: Craft, key: str, patch: Patch, moves: bool) -> Flags:
    hull, arrangement, (x, y) = craft.hull, craft.arrangement, patch.plan
    on_deck, nowhere = patch.level == Level.DECK, np.zeros(len(craft), bool)
    if key in ("deck", "cross_deck"):
        gap = np.nanmin(np.abs(hull.main.offsets), axis=1) - craft.structure.layout.half_breadth
        between = Plan(hull.deck.x[:, [0, -1]], gap[:, None] * [-1, 1])
        if craft.spec.hull.form == "tubes":
            on_deck = on_deck & (key == "cross_deck")
        elif not moves:
            on_deck = on_deck & (patch.plan.overlaps(between) if key == "cross_deck" else np.abs(y).max(axis=1) > gap)
        holes = (Plan(hole.x, hole.y) for hole in arrangement.holes)
        inside = [hole.holds(x[:, 0], y[:, 0]) & hole.holds(x[:, 1], y[:, 1]) for hole in holes if not moves]
        return np.asarray(on_deck & ~np.any([nowhere, *inside], axis=0))
    found = nowhere | ((patch.level == Level.SOLE) & (key == "sole"))
    blocked = [~np.isnan(each.x[:, 0]) for each in obstacles(arrangement)][arrangement.cabin is not None :]
    for hole, in_the_way in zip((h for h in arrangement.holes if h.kind in ("recess", "hatch")), blocked, strict=True):
        if key == ("sole" if hole.kind == "recess" else "hatch_cover"):
            found |= on_deck & (patch.plan.overlaps(Plan(hole.x, hole.y)) | (moves & ~in_the_way & hole.present))
    return np.asarray(found)


def _groups(craft: Craft, key: str, case: LoadCase) -> Iterator[list[tuple[Patch, Array]]]:
    """What stands still and what moves, each patch with its pressure on this floor."""
    for patches in (case.patches, case.moving):
        pressures = [patch.pressure * _lies_on(craft, key, patch, patches is case.moving) for patch in patches]
        yield [(patch, pressure) for patch, pressure in zip(patches, pressures, strict=True) if pressure.any()]


def on_plating(craft: Craft, plate: Plate, case: LoadCase) -> OnPlating:
    """With the even load. All is zero where nothing stands on the plating itself."""
    structure, (moment, shear, crushing) = craft.structure, np.zeros((3, len(craft)))
    along_the_hull = structure.layout.transverse or plate.key in ("hatch_cover", "sole")
    span = panel(structure, plate)[0 if along_the_hull else 1]
    planked = plate.material.kind == "wood" and not getattr(plate.material, "veneered", True)
    spread = np.minimum(_SPREAD * span, _PLANK if planked else np.inf)
    for group in _groups(craft, plate.key, case):
        if soft := [(patch.plan, pressure) for patch, pressure in group if not patch.bridges]:
            moment = np.maximum(moment, plate_moment(soft, span, spread, along_the_hull))
        for patch, pressure in group:
            across, along = patch.plan.sides[:: 1 if along_the_hull else -1]
            if patch.bridges:  # a wall spans from one stiffener to the next, unless it runs along between two
                if along_the_hull:
                    continue
                pressure = pressure * ((across < span) & (along > 2 * ON_A_BEAM))
                own = plate_moment([(patch.plan, pressure)], span, spread, along_the_hull)
                moment = np.maximum(moment, own * _off_a_stiffener(craft, patch, span))
            across = np.minimum(across, span)
            shear, crushing = np.maximum(
                [shear, crushing], [pressure * across * along / (across + along) / 2, pressure]
            )
    return OnPlating(moment + (crushing > 0) * case.even * span**2 / 12, shear, crushing)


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
    """kNm in a simply supported beam across the hull, wherever it may lie under what stands on its cover or sole."""
    assert beam.on is not None
    moment = case.even * beam.pitch * beam.span**2 / 8
    for group in filter(None, _groups(craft, beam.on, case)):
        patches = [(patch.plan, pressure) for patch, pressure in group]
        moment = moment + _greatest(patches, _on_one_beam(beam.pitch), _in_a_span(beam.span, 1 / 4))
    return moment
