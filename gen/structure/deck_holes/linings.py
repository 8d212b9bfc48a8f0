"""Soles, the walls of recesses, coamings and covers: flat panels with stiffeners, one set of sizes for each sort."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hullopt.gen.aboard.holes import TOUCHING, Hole
from hullopt.gen.base.arrays import Array, greatest, interpolate, point, subdivide
from hullopt.gen.lines import Hull, half_breadth_at
from hullopt.gen.structure.parts import Case, Member, Part, Plate, Structure
from hullopt.gen.structure.places import Bars, Flooring, Panels
from hullopt.gen.structure.sizes import Size

DOWN = np.array([0.0, 0.0, -1.0])
_LEAST = 0.01  # m: nothing narrower is built
_SOLE_STATIONS = 13
ON_A_SLAB = 0.5  # m: a floor no higher than this lies on a cast bottom, and is part of the fit-out


@dataclass(frozen=True, eq=False)
class _Face:
    """What one hole adds to one sort of panel."""

    hole: Hole
    corners: Array  # (n, K, 4, 3)
    bars: tuple[Array, Array, Array]  # start, end and facing (n, J, 3) of its stiffeners
    span: Array  # of the stiffeners
    run: Array  # the way across them
    foot: Array
    top: Array


def linings(structure: Structure, hull: Hull, holes: Sequence[Hole]) -> Iterator[Part[Size]]:
    deck, wall = structure.plate("deck"), structure.plate("bulkhead" if _is_framed(structure) else "side")
    recesses = [hole for hole in holes if hole.kind == "recess"]
    soles = [_sole(structure, hull, hole) for hole in holes if hole.sole is not None]
    cases: tuple[Case, ...] = ()
    if recesses:
        low, top = np.min([hole.sole for hole in recesses if hole.sole is not None], axis=0), wall.top
        cases = (Case(""), Case("recess full of water", {"region": "bulkhead", "foot": low, "level": low, "top": top}))
    yield from _parts(structure, deck, "sole", "sole_beam", "deck", soles, cases=cases)
    wells = [_well(structure, hull, hole, recesses) for hole in recesses]
    yield from _parts(structure, wall, "well", "well_stiffener", "bulkhead", wells)
    hatches = [hole for hole in holes if hole.coaming is not None]
    coamings = [_coaming(structure, hull, hole) for hole in hatches]
    yield from _parts(structure, wall, "coaming", "coaming_stay", "deckhouse", coamings)
    covers = [_cover(structure, hull, hole) for hole in hatches if hole.cover != "none"]
    yield from _parts(structure, deck, "hatch_cover", "cover_stiffener", "deck", covers)


def _is_framed(structure: Structure) -> bool:
    return "bulkhead_stiffener" in structure.parts


def _pitch(structure: Structure) -> Array:
    beam = structure.parts.get("beam")
    return beam.spacing if isinstance(beam, Member) else structure.layout.spacing


def sole_rows(structure: Structure, hole: Hole) -> Array:
    """x (n, K) of the stiffeners across a hole. They are in step with the deck's beams, wherever the hole begins."""
    layout = structure.layout
    x = np.column_stack([subdivide(layout.walls, _pitch(structure)), layout.bulkheads])
    return np.where(hole.spans(x), x, np.nan)


def _parts(
    structure: Structure, like: Plate, key: str, bars_key: str, region: str, faces: list[_Face], **more: Any
) -> Iterator[Part[Size]]:
    if not faces:
        return
    span, run, top = (
        np.fmax.reduce([getattr(f, name) for f in faces], initial=_LEAST) for name in ("span", "run", "top")
    )
    foot = np.fmin(np.fmin.reduce([face.foot for face in faces]), top)
    pitch = np.minimum(_pitch(structure), run) if _is_framed(structure) else run
    # A coaming's top edge is free, so it bends as a panel twice as high.
    reach = span * (2 if key == "coaming" else 1)
    corners = np.concatenate([face.corners for face in faces], axis=1)
    around = tuple(face.hole for face in faces)
    planked = like.material.kind == "wood" and not getattr(like.material, "veneered", True)
    yield replace(
        like,
        key=key,
        name=f"{key.replace('_', ' ')} {like.name.split()[-1]}",
        place=(Flooring if region == "deck" else Panels)(corners, around=around),
        region=region,
        width=pitch if planked else np.minimum(pitch, reach),
        length=np.maximum(pitch, reach),
        foot=foot,
        top=top,
        runs_along=False,
        **more,
    )
    if _is_framed(structure):
        start, end, facing = np.concatenate([face.bars for face in faces], axis=2)
        yield replace(
            structure.member("bulkhead_stiffener"),
            key=bars_key,
            name=bars_key.replace("_", " "),
            place=Bars(start, end, facing, around=around),
            region=region,
            span=span,
            spacing=pitch,
            pitch=pitch,
            level=(foot + top) / 2,
            top=top,
            on=key,
            simple=True,
            free_head=key == "coaming",
            **more,
        )


def _strips(one: Array, other: Array) -> Array:
    """Panels between two lines (n, S, 3), less those of no length or no width."""
    corners = np.stack([one[:, :-1], one[:, 1:], other[:, 1:], other[:, :-1]], axis=2)
    widths = np.linalg.norm(other - one, axis=2)
    real = (np.maximum(widths[:, :-1], widths[:, 1:]) > _LEAST) & (np.linalg.norm(np.diff(one, axis=1), axis=2) > 1e-4)
    return np.where(real[..., None, None], corners, np.nan)


def _bars(start: Array, end: Array, facing: Array) -> tuple[Array, Array, Array]:
    gap = np.where(np.linalg.norm(end - start, axis=2, keepdims=True) > 5 * _LEAST, 0.0, np.nan)
    return start + gap, end + gap, facing + gap


def _sole(structure: Structure, hull: Hull, hole: Hole) -> _Face:
    """That of a recess hangs between its walls. Any other is cut to the skin, and is propped on the girders.

    Its beams run on under any side decks to land on the frames, and a cast one itself runs on to the sides.
    """
    assert hole.sole is not None
    z, hung = hole.sole[:, None], hole.kind == "recess"

    def edges(x: Array, most: Array | float) -> tuple[Array, Array]:
        half = hole.y[:, 1:] + 0 * x if hung else np.minimum(most, half_breadth_at(hull.main, x, z + 0 * x))
        return point(x, -half, z + 0 * x), point(x, half, z + 0 * x)

    stations = hole.x if hung else _where_the_bottom_is_lower(hull, hole)
    starboard, port = edges(stations, hole.y[:, 1:] if _is_framed(structure) else np.inf)
    start, end = edges(sole_rows(structure, hole), np.inf)
    span = 2 * greatest(np.column_stack([port[..., 1], end[..., 1]]) if _is_framed(structure) else port[..., 1])
    if not hung:
        span = np.minimum(span, structure.layout.span("deck"))
    if not hung and not _is_framed(structure):
        on_the_bottom = np.where(z <= ON_A_SLAB, np.nan, 0.0)[..., None]
        starboard, port = starboard + on_the_bottom, port + on_the_bottom
    bars = _bars(start, end, DOWN)
    return _Face(hole, _strips(starboard, port), bars, span, hole.run_length, hole.sole, hole.sole)


def _where_the_bottom_is_lower(hull: Hull, hole: Hole) -> Array:
    """Stations (n, S) along as much of a sole as a raked bottom leaves room for."""
    assert hole.sole is not None
    x, keel, level = hull.main.x, hull.main.z[:, :, 0], hole.sole[:, None] - _LEAST

    def end(x: Array, keel: Array) -> Array:
        rising = np.minimum.accumulate(keel[:, ::-1], axis=1)[:, ::-1]
        return np.where(rising[:, -1:] <= level, x[:, -1:], interpolate(level, rising, x))

    aft, fore = np.maximum(end(x[:, ::-1], keel[:, ::-1]), hole.x[:, :1]), np.minimum(end(x, keel), hole.x[:, 1:])
    return np.linspace(aft[:, 0], np.maximum(fore, aft)[:, 0], _SOLE_STATIONS, axis=1)


def _rim(hull: Hull, hole: Hole, x: Array) -> tuple[Array, Array]:
    """The starboard and port edges (n, K, 3), on the deck."""
    starboard, port = (point(x, y, hull.deck_height(x, y)) for y in hole.sides_at(hull.deck, x))
    return starboard, port


def _at(points: Array, z: Array) -> Array:
    return point(points[..., 0], points[..., 1], z + 0 * points[..., 2])


def _uprights(structure: Structure, hull: Hull, hole: Hole) -> tuple[Array, Array]:
    """Where stiffeners meet the deck round a hole (n, K, 3), and the way out of the hole at each."""
    starboard, port = _rim(hull, hole, sole_rows(structure, hole))
    points, outward = [starboard, port], [(0, -1, 0), (0, 1, 0)]
    for x, way in zip(hole.free_ends.T, (-1, 1), strict=True):
        y = subdivide(np.column_stack(hole.sides_at(hull.deck, x[:, None])), _pitch(structure))
        x = x[:, None] + 0 * y
        points.append(point(x, y, hull.deck_height(x, y)))
        outward.append((way, 0, 0))
    facing = [0 * each + way for each, way in zip(points, outward, strict=True)]
    return np.concatenate(points, axis=1), np.concatenate(facing, axis=1)


def _well(structure: Structure, hull: Hull, hole: Hole, recesses: Sequence[Hole]) -> _Face:
    """Its walls face into it. Where it runs on into another recess, only the step between the two is walled."""
    assert hole.sole is not None
    z = hole.sole[:, None]
    starboard, port = _rim(hull, hole, hole.stations(hull.deck))
    corners = [_strips(starboard, _at(starboard, z)), _strips(_at(port, z), port)]
    for end, way in ((0, -1.0), (-1, 1.0)):
        x, rim, half = hole.x[:, end], port[:, end, 2], hole.y[:, 1]
        beyond, step = 0 * half, rim
        for other in recesses:
            assert other.sole is not None
            meets = (np.abs(other.x[:, -1 - end] - x) < TOUCHING) & (other is not hole)
            beyond = np.where(meets, np.minimum(other.y[:, 1], half), beyond)
            step = np.where(meets, np.maximum(other.sole, hole.sole), step)
        for y, low, high in (
            ((half, -half), hole.sole, step),
            ((half, beyond), step, rim),
            ((-beyond, -half), step, rim),
        ):
            line = point(x[:, None], way * np.column_stack(y), low[:, None])
            corners.append(_strips(line, _at(line, high[:, None])))
    heads, outward = _uprights(structure, hull, hole)
    top = np.maximum(greatest(port[..., 2]), greatest(heads[..., 2]))
    run = np.maximum(hole.run_length, hole.breadth)
    bars = _bars(_at(heads, z), heads, outward)
    return _Face(hole, np.concatenate(corners, axis=1), bars, top - hole.sole, run, hole.sole, top)


def _coaming(structure: Structure, hull: Hull, hole: Hole) -> _Face:
    """Stays stand outside it, unless it is so low as to need none."""
    assert hole.coaming is not None
    up = point(0.0, 0.0, hole.coaming)[:, None]
    starboard, port = _rim(hull, hole, hole.stations(hull.deck))
    ring = np.concatenate([starboard, port[:, ::-1], starboard[:, :1]], axis=1)
    feet, outward = _uprights(structure, hull, hole)
    stayed = np.where(2 * hole.coaming > _pitch(structure), 1.0, 0.0)[:, None, None]
    foot, height = greatest(ring[..., 2]), np.where(hole.present, hole.coaming, np.nan)
    run = np.maximum(hole.length, hole.breadth)
    stays = _bars(feet, feet + stayed * up, outward)
    return _Face(hole, _strips(ring, ring + up), stays, height, run, foot, foot + height)


def _cover(structure: Structure, hull: Hull, hole: Hole) -> _Face:
    assert hole.coaming is not None
    up = point(0.0, 0.0, hole.coaming)[:, None]
    starboard, port = (edge + up for edge in _rim(hull, hole, hole.stations(hull.deck)))
    start, end = (edge + up for edge in _rim(hull, hole, sole_rows(structure, hole)))
    z, span = greatest(port[..., 2], np.nan), greatest(port[..., 1] - starboard[..., 1])
    return _Face(hole, _strips(starboard, port), _bars(start, end, DOWN), span, hole.length, z, z)
