"""Carlings along the sides of each hole, beams across its ends, and the posts under carlings and soles."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array, interpolate, point
from hullopt.gen.lines import Hull
from hullopt.gen.structure.deck_holes.linings import DOWN, sole_rows
from hullopt.gen.structure.deck_holes.lost_support import side_decks, unsupported_length
from hullopt.gen.structure.parts import Member, Part, Pillar, Structure
from hullopt.gen.structure.places import Bars, JoinedBars, Posts, Ribs
from hullopt.gen.structure.sizes import Size

_NARROW = 0.3  # m: a side deck no wider than this stands out from the frames, and its carling needs no posts
_SHORTEST = 1e-3  # m


class _Side(NamedTuple):
    """The carling along one side of one hole."""

    line: Array  # (n, S, 3)
    span: Array
    strip: Array  # m of deck, and of cover or sole, that it carries
    posts: tuple[Array, Array]  # feet and heads (n, K, 3)


def edge_framing(structure: Structure, hull: Hull, holes: Sequence[Hole]) -> Iterator[Part[Size]]:
    """A cast deck has none. No plating counts with these members, as it lies on one side of them at most."""
    beam = structure.parts.get("beam") or structure.parts.get("web_beam")
    if not isinstance(beam, Member):
        return
    sides = [_side(structure, hull, hole, side, beam) for hole in holes for side in (0, 1)]
    span, strip = (
        np.fmax.reduce(values, initial=0.1) for values in zip(*((s.span, s.strip) for s in sides), strict=True)
    )
    start, end = (np.concatenate([side.line[:, ends] for side in sides], axis=1) for ends in (np.s_[:-1], np.s_[1:]))
    gap = np.where(np.linalg.norm(end - start, axis=2, keepdims=True) > _SHORTEST, 0.0, np.nan)
    timbers = 2.0 * np.sum([hole.present for hole in holes], axis=0)
    lines = JoinedBars(start + gap, end + gap, DOWN, timbers=timbers, around=tuple(holes))
    yield replace(
        beam,
        key="carling",
        name="carling",
        place=lines,
        role="girder",
        span=span,
        spacing=strip,
        pitch=strip,
        on=None,
        carries=beam.key,
        simple=True,
    )
    yield _end_beams(structure, hull, holes, beam, span, strip)
    props = [_props(structure, hull, hole) for hole in holes if hole.kind in ("cabin", "open")]
    feet, heads = (np.concatenate(ends, axis=1) for ends in zip(*(side.posts for side in sides), *props, strict=True))
    pillar = structure.parts["pillar"]
    assert isinstance(pillar, Pillar)
    breadth = np.maximum(strip, pillar.breadth * bool(props))
    place = Posts(feet, heads, body=hull.main, under_carlings=sum(side.posts[0].shape[1] for side in sides))
    yield replace(pillar, key="post", name="post", place=place, length=span, breadth=breadth)


def _side(structure: Structure, hull: Hull, hole: Hole, side: int, beam: Member) -> _Side:
    """Posts stand in the rows of the pillars. Between several floats there is nothing for them to stand on."""
    layout, x = structure.layout, hole.stations(hull.deck)
    y = hole.sides_at(hull.deck, x)[side]
    single, beside = hull.main.copies == 1, side_decks(hole, hull)[:, side]
    length = unsupported_length(hole, layout.bulkheads if single.all() else layout.bulkheads[:, :0])
    on_frames = single & (beside <= _NARROW)
    on_posts = single & ~on_frames & (length > layout.spec.pillar_spacing)
    between_posts = unsupported_length(hole, np.column_stack([layout.bulkheads, layout.pillars]))
    span = np.select([on_frames, on_posts], [np.minimum(layout.frame_spacing, length), between_posts], length)
    strip = (np.minimum(beside, beam.span if single.all() else hull.breadth / 2) + hole.carried) / 2
    rows = np.where(hole.spans(layout.pillars) & on_posts[:, None], layout.pillars, np.nan)
    return _Side(point(x, y, hull.deck_height(x, y)), span, strip, layout.uprights(rows, hole.y[:, side, None]))


def _end_beams(
    structure: Structure, hull: Hull, holes: Sequence[Hole], beam: Member, carling: Array, strip: Array
) -> Member:
    """The carlings' ends are taken at the middle of its span, where a load bends it twice as much as if spread.

    It is at least two ordinary beams, and none is needed over a bulkhead or an end of the hull.
    """
    layout, x = structure.layout, np.concatenate([hole.free_ends for hole in holes], axis=1)
    on_a_wall = (np.abs(x[:, :, None] - layout.walls[:, None]) < 0.05).any(axis=2)
    repeated = np.tril(np.abs(x[:, :, None] - x[:, None]) < 0.05, -1).any(axis=2)
    x, span = np.where(on_a_wall | repeated, np.nan, x), beam.span
    place: Ribs | Bars = Ribs(layout.body, "deck", x)
    if layout.body.offsets.shape[1] > 1:
        half, z = (interpolate(x, hull.deck.x, values) for values in (hull.deck.half_breadth, hull.deck.z))
        place, span = Bars(point(x, -half, z), point(x, half, z), DOWN), hull.breadth
    spacing = np.maximum(beam.spacing + np.minimum(2 * strip, span) * carling / span, 2 * beam.spacing)
    return replace(
        beam,
        key="hatch_beam",
        name="hatch beam",
        place=replace(place, holes=tuple(holes), around=tuple(holes)),  # it stops at any other hole in its way
        role="web",
        span=span,
        spacing=spacing,
        pitch=spacing,
        on=None,
        carries=None,
        simple=beam.simple | (hull.main.copies > 1),
    )


def _props(structure: Structure, hull: Hull, hole: Hole) -> tuple[Array, Array]:
    """From the bottom girders up to each beam of a sole that is open to the bilge."""
    assert hole.sole is not None
    feet = structure.layout.on_girders("bottom", sole_rows(structure, hole))
    under = (np.abs(feet[..., 1]) < hole.y[:, 1:]) & (feet[..., 2] < hole.sole[:, None] - _SHORTEST)
    feet = np.where(under[..., None], feet, np.nan)
    return feet, point(feet[..., 0], feet[..., 1], hole.sole[:, None] + 0 * feet[..., 2])
