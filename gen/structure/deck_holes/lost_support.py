"""Frames, stiffeners and slabs whose top edge the deck no longer holds."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array, Flags, fenced, interpolate, widest_gap
from hullopt.gen.lines import Hull
from hullopt.gen.structure.concrete.hull import Wall
from hullopt.gen.structure.deck_holes.cutting import reaches_the_hull
from hullopt.gen.structure.layout import Layout
from hullopt.gen.structure.parts import Member, Part, Structure
from hullopt.gen.structure.sizes import Size

# The strip of deck beside a hole is a level beam. It holds the frames' heads if it spans no more than this many widths.
STRIP_SPAN = 12

_UPRIGHTS = {
    "frame": "side",
    "web_frame": "side",
    "end_stiffener": "end",
    "bulkhead_stiffener": "bulkhead",
    "longitudinal_bulkhead_stiffener": "longitudinal_bulkhead",
}


def unsupported_length(hole: Hole, supports: Array) -> Array:
    """The longest stretch of a hole between its ends and the supports at x (n, K)."""
    inner = np.where((supports > hole.run[:, :1]) & (supports < hole.run[:, 1:]), supports, np.nan)
    return widest_gap(fenced(hole.run[:, 0], inner, hole.run[:, 1]))


def side_decks(hole: Hole, hull: Hull) -> Array:
    """(n, 2): the least width of hull's deck left to starboard and to port; infinite where it misses every hull."""
    body = hull.main
    along = np.clip(hull.deck.x, hole.run[:, :1], hole.run[:, 1:])
    half = interpolate(along, body.x, body.y[:, :, body.sheer]).min(axis=1, keepdims=True)
    starboard, port = hole.y[:, :1] - body.offsets, hole.y[:, 1:] - body.offsets
    cuts = (starboard < half) & (port > -half)
    widths = [np.where(cuts, np.maximum(left, 0), np.inf).min(axis=1) for left in (half + starboard, half - port)]
    return np.column_stack(widths)


def _free_edges(layout: Layout, hull: Hull, hole: Hole) -> dict[str, Flags]:
    """By the key of a plate: whether this hole leaves its top edge free."""
    strips, ends = side_decks(hole, hull), hull.main.x[:, [0, -1]]
    cuts = np.isfinite(strips[:, 0]) & reaches_the_hull(hull)
    # The sole of a recess holds the walls that cross it.
    crossed = cuts & (hole.kind != "recess")

    def under(y: Array) -> Flags:
        y = (y[:, :, None] + hull.main.offsets[:, None]).reshape(len(y), -1)
        return np.asarray(((y > hole.y[:, :1]) & (y < hole.y[:, 1:])).any(axis=1))

    return {
        "side": cuts & (STRIP_SPAN * strips.min(axis=1) < unsupported_length(hole, layout.bulkheads) - 1e-9),
        "end": cuts & (STRIP_SPAN * np.abs(hole.run - ends).min(axis=1) < hole.breadth),
        "bulkhead": crossed & hole.spans(layout.bulkheads).any(axis=1) & (hole.breadth > 2 * layout.spacing),
        "longitudinal_bulkhead": crossed & under(layout.long_bulkheads) & (hole.length > 2 * layout.spacing),
        "girder": crossed & under(layout.girders) & (hole.length > layout.height),  # a cast wall
    }


def with_lost_support(structure: Structure, hull: Hull, holes: Sequence[Hole]) -> Structure:
    found = [_free_edges(structure.layout, hull, hole) for hole in holes]
    free: dict[str, Flags] = {key: np.asarray(np.any([each[key] for each in found], axis=0)) for key in found[0]}
    parts = dict(structure.parts)
    for key, plate in _UPRIGHTS.items():
        if isinstance(upright := parts.get(key), Member):
            parts[key] = replace(upright, free_head=free[plate])
    if structure.parts["deck"].material.kind == "concrete":
        parts |= _slabs(structure, hull, holes, free)
    return replace(structure, parts=parts)


def _slabs(structure: Structure, hull: Hull, holes: Sequence[Hole], free: dict[str, Flags]) -> dict[str, Part[Size]]:
    """A slab that stands free bends as much as one twice as high between supports, and so does the bottom under it."""
    layout, slabs = structure.layout, dict[str, Part[Size]]()
    bay, bottom = widest_gap(layout.wall_run), structure.plate("bottom")
    carried = bottom.width
    for key in free.keys() & structure.parts.keys():
        slab = structure.plate(key)
        span = np.minimum(2 * layout.height, layout.span("bottom") if key in ("end", "bulkhead") else bay)
        width = np.where(free[key], np.maximum(span, slab.width), slab.width)
        carried = np.where(free[key] & (span == 2 * layout.height), np.maximum(carried, span), carried)
        slab = replace(slab, width=width, length=np.maximum(slab.length, width))
        slabs[key] = replace(slab, under_deck=~free[key]) if isinstance(slab, Wall) else slab
    for hole in (hole for hole in holes if hole.kind == "recess"):
        assert hole.sole is not None
        for key, notched in _notched(layout, hole).items():
            if isinstance(wall := slabs.get(key), Wall):
                slabs[key] = replace(wall, height=np.where(notched, np.minimum(wall.height, hole.sole), wall.height))
    deck = structure.plate("deck")
    width = np.fmax.reduce([deck.width, *(_span_beside(hole, hull, deck.width) for hole in holes)])
    for slab, span in ((bottom, carried), (deck, width)):
        slabs[slab.key] = replace(slab, width=span, length=np.maximum(slab.length, span))
    return slabs


def _notched(layout: Layout, recess: Hole) -> dict[str, Flags]:
    """The walls that are left, as beams, only as deep as the hull under a recess."""
    along = {"girder": layout.girders, "longitudinal_bulkhead": layout.long_bulkheads}
    under = {key: np.abs(y) < recess.y[:, 1:] for key, y in along.items()}
    return {
        key: np.asarray(each.any(axis=1))
        for key, each in (under | {"bulkhead": recess.spans(layout.bulkheads)}).items()
    }


def _span_beside(hole: Hole, hull: Hull, span: Array) -> Array:
    """The span between supports that bends a deck slab as much as this hole does.

    What is left beside the hole stands out and carries half of its cover or sole; or else the strips at its ends share
    the load of those that are cut, if that is easier.
    """
    out = np.minimum(side_decks(hole, hull).max(axis=1), span)
    equal: Array = np.minimum(2 * np.sqrt(out * (out + hole.carried)), np.sqrt(span * (span + hole.run_length)))
    return equal
