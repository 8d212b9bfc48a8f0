"""Where the members of a batch of structures lie, as the frame analysis sees them. No scantling changes it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.analysis.frame.tables import (
    AFT_KNUCKLE,
    BOTTOM,
    CROSS,
    DECK,
    FIRST_PART,
    FORE_KNUCKLE,
    HELD,
    LOOSE,
    NONE,
    RIGID,
    SIDE,
    UPRIGHT,
    Skeleton,
)
from hullopt.gen.base.arrays import Array, Indices, count, dense, interpolate, locate, packed
from hullopt.gen.structure.parts import Member, Structure
from hullopt.gen.structure.places import Bars, LongWalls, Posts, Ribs, Stringers
from hullopt.gen.structure.wood.spacing import KeeledLayout

_SAME = 0.02  # m: rings that are nearer are one
_LEAST_FOLD = 0.2  # rise over run
_FAR, _HAIR = 1e6, 1e-6  # m

# The parts that make up the rings, and their chains. Of two at one station, the later counts.
_RINGS = {
    **dict.fromkeys(("floor", "bottom_frame", "web_floor"), (BOTTOM,)),
    **dict.fromkeys(("frame", "web_frame"), (SIDE,)),
    **dict.fromkeys(("beam", "web_beam", "thwart"), (DECK,)),
    "cross_beam": (CROSS,),
    **dict.fromkeys(("strong_beam", "hatch_beam"), (DECK, CROSS)),
}


class _Lines(NamedTuple):
    y: Array  # (n, K, S)
    chain: int
    section: int
    wall: bool = False
    follows: bool = False


def section_rows(structure: Structure) -> dict[str, int]:
    return {key: row for row, key in enumerate(structure.parts, FIRST_PART)}


def knuckles(arrangement: Arrangement) -> tuple[Array, Array, Array]:
    """(n, 2): x of the fold at the foot of each rake of a barge, or NaN; and the rake's run and rise."""
    spec, body = arrangement.spec, arrangement.hull.main
    run, rise = (np.abs(np.diff(values))[:, [0, -1]] for values in (body.x, body.z[:, :, 0]))
    folds = spec.hull.form in ("barge", "twin") and spec.structure.material.kind != "wood"
    return np.where(folds & (run > _SAME) & (rise > _LEAST_FOLD * run), body.x[:, [1, -2]], np.nan), run, rise


def _x_of(member: Member) -> Array:
    place = member.place
    assert isinstance(place, Ribs | Bars)
    return place.x if isinstance(place, Ribs) else place.start[..., 0]


class Skeletons:
    """Arrays are padded with NaN, and `of` gives one design's without that."""

    def __init__(self, arrangement: Arrangement, structure: Structure) -> None:
        hull, self.structure = arrangement.hull, structure
        self.body, self.rows = hull.main, section_rows(structure)
        self.on_tubes = arrangement.spec.hull.form == "tubes"
        self.pinned = structure.parts["side"].material.kind == "wood"
        self.members = {key: structure.member(key) for key in _RINGS if key in structure.parts}
        self.holes = arrangement.holes if "deck" in structure.parts else ()
        self.knuckles = knuckles(arrangement)[0]
        x = self.x
        self.stations, self.floats = count(x).astype(int), self.body.copies.astype(int)
        self.run = interpolate(x, self.body.x, structure.layout.run)
        self.y, self.z = self.body.section(x)
        self.deck = interpolate(x, hull.deck.x, np.stack([hull.deck.half_breadth, hull.deck.z], axis=-1))
        self.corners = np.array([self.body.bilge, self.body.sheer])
        frame = self.members.get("frame") or self.members["web_frame"]
        self.free_heads = np.broadcast_to(frame.free_head, len(x))
        self.rings, self.struts, self.cuts = self._rings(), self._struts(), self._cuts()
        self.lines, self.line_parts, self.under = self._lines()
        del self.structure, self.members  # this is kept for as long as their layout lives, so must not keep it alive

    def of(self, design: int) -> Skeleton:
        stations = slice(self.stations[design])
        lines, struts = self.lines[design, :, stations], self.struts[design]
        kept = np.flatnonzero(~np.isnan(lines).all(axis=1))
        line_parts, numbers = self.line_parts[kept], np.full(len(lines) + 1, NONE)
        numbers[kept] = np.arange(len(kept))
        line_parts[:, 4] = numbers[self.under[kept]]
        x, run, y, z, deck = (
            np.ascontiguousarray(each[design, stations]) for each in (self.x, self.run, self.y, self.z, self.deck)
        )
        return Skeleton(
            x,
            run,
            y,
            z,
            deck,
            np.array(self.body.offsets[design, : self.floats[design]]),
            self.rings[design, stations],
            lines[kept],
            line_parts,
            struts[~np.isnan(struts[:, 0])],
            self.cuts[design],
            self.corners,
            self.on_tubes,
            self.pinned,
            bool(self.free_heads[design]),
        )

    @cached_property
    def x(self) -> Array:
        """(n, S). A wall keeps its place, and a ring that is close to it or to another is moved there."""
        walls, rings = self.structure.layout.walls, np.column_stack([self.knuckles, *map(_x_of, self.members.values())])
        rings = packed(np.where((np.abs(rings[:, :, None] - walls[:, None]) < _SAME).any(axis=2), np.nan, rings))
        rings[:, 1:][np.diff(rings, axis=1) < _SAME] = np.nan
        return packed(np.column_stack([walls, rings]))

    def station(self, x: Array) -> Array:
        """The number of the nearest to each x (n, K); NaN for NaN."""
        interval, share = locate(np.nan_to_num(x), np.nan_to_num(self.x, nan=_FAR))
        return interval + (share > 0.5) + 0 * x

    def _rings(self) -> Indices:
        layout, rows = self.structure.layout, self.rows
        rings = np.full((*self.x.shape, 5), NONE, np.intp)

        def put(x: Array, columns: Sequence[int], section: int) -> None:
            stations = self.station(x)
            design, k = np.nonzero(~np.isnan(stations))
            for column in columns:
                rings[design, stations[design, k].astype(int), column] = section

        for key, member in self.members.items():
            if not self.on_tubes:
                put(_x_of(member), _RINGS[key], rows[key])
            elif CROSS in _RINGS[key]:  # a tube is taken as rigid
                put(_x_of(member), (DECK, CROSS), rows[key])
                put(_x_of(member), (BOTTOM,), LOOSE)
        put(self.knuckles[:, :1], (BOTTOM,), AFT_KNUCKLE)
        put(self.knuckles[:, 1:], (BOTTOM,), FORE_KNUCKLE)
        for key, x in (("bulkhead", layout.bulkheads), ("end", self.body.x[:, [0, -1]])):
            put(x, (UPRIGHT,), rows[f"{key}_stiffener"])
            if not self.on_tubes:
                put(x, (DECK, BOTTOM), rows[key])
                put(x, (SIDE,), NONE)
        return rings

    def _in_each_float(self, y: Array) -> Array:
        """(n, K, ...) about a float's centreplane, as (n, floats × K, ...)."""
        offsets = self.body.offsets
        return np.concatenate([y + offset.reshape(-1, *(1,) * (y.ndim - 1)) for offset in offsets.T], axis=1)

    def _along(self, zone: str, shares: Array) -> Array:
        y = self.body.line("deck" if zone == "deck" else "bottom", shares)[..., 1]
        return self._in_each_float(interpolate(self.x, self.body.x, y.swapaxes(1, 2)).swapaxes(1, 2))

    def _level(self, y: Array) -> Array:
        return y[:, :, None] + 0 * self.x[:, None]

    def _pairs(self) -> Iterator[tuple[_Lines, _Lines]]:
        """Lines under the deck, and those on the bottom beneath them."""
        parts, rows = self.structure.parts, self.rows
        deck, bottom = parts["deck_girder"].place, parts["bottom_girder"].place
        assert isinstance(deck, Stringers) and isinstance(bottom, Stringers)
        yield (
            _Lines(self._along("deck", deck.shares), DECK, rows["deck_girder"]),
            _Lines(self._along("bottom", bottom.shares), BOTTOM, rows["bottom_girder"]),
        )
        if (key := "longitudinal_bulkhead") in parts and isinstance(wall := parts[key].place, LongWalls):
            yield (
                _Lines(self._along("deck", wall.deck), DECK, rows[key], wall=True),
                _Lines(self._along("bottom", wall.bottom), BOTTOM, rows[key], wall=True),
            )

    def _single_lines(self) -> Iterator[_Lines]:
        parts, rows, layout = self.structure.parts, self.rows, self.structure.layout
        if isinstance(layout, KeeledLayout):
            yield _Lines(self._level(0 * self.x[:, :1]), BOTTOM, HELD)
        for cut in self.cuts.swapaxes(0, 1) if "carling" in parts else ():
            beside = np.where((self.x >= cut[:, :1]) & (self.x <= cut[:, 1:2]), self.deck[..., 0], np.nan)[:, None]
            yield _Lines(np.clip(cut[:, 2:, None], -beside, beside), DECK, rows["carling"])
        if layout.transverse:
            return
        for zone, chain in (("deck", DECK), ("bottom", BOTTOM), ("side", SIDE)):
            key = f"{zone}_longitudinal"
            if key not in parts or self.on_tubes or not isinstance(place := parts[key].place, Stringers):
                continue
            if chain != SIDE:
                yield _Lines(self._along(zone, place.shares), chain, rows[key], follows=True)
                continue
            shares = packed(np.where(place.shares > 0, place.shares, np.nan))
            for side in range(2 * self.body.offsets.shape[1]):
                there = shares + 0 * self.body.offsets[:, side // 2, None]
                yield _Lines(self._level(there), SIDE + side, rows[key], follows=True)
        if "cross_stringer" in parts and isinstance(bars := parts["cross_stringer"].place, Bars):
            yield _Lines(self._level(bars.start[..., 1]), DECK, rows["cross_stringer"], follows=True)

    def _lines(self) -> tuple[Array, Indices, Indices]:
        """y (n, L, S); a row of `Skeleton.line_parts` for each; and the line under each."""
        groups: list[_Lines] = []
        under: list[int] = []
        for above, below in () if self.on_tubes else self._pairs():
            lines = above.y.shape[1]
            groups += [above, below]
            under += [*range(len(under) + lines, len(under) + 2 * lines), *[NONE] * lines]
        groups += self._single_lines()
        table = [
            (each.chain, each.section, each.section if each.wall else NONE, each.follows, NONE)
            for each in groups
            for _ in range(each.y.shape[1])
        ]
        y = np.concatenate([self._level(self.x[:, :0]), *(each.y for each in groups)], axis=1)
        return y, np.array(table, np.intp).reshape(-1, 5), np.array(under + [NONE] * (len(table) - len(under)), np.intp)

    def _struts(self) -> Array:
        """(n, K, 4). A rigid one in the middle of each wall joins its two halves."""
        found, walls = [], self.structure.layout.walls
        for key in ("cross_post",) if self.on_tubes else ("pillar", "post"):
            if key in self.structure.parts and isinstance(place := self.structure.parts[key].place, Bars):
                reach = slice(place.under_carlings if isinstance(place, Posts) else None)
                found.append((place.end[:, reach, 0], place.start[:, reach, 1], place.end[:, reach, 1], self.rows[key]))
        if not self.on_tubes:
            found.append((walls, 0 * walls, 0 * walls, RIGID))
        rows = [np.empty((len(walls), 0, 4))]
        for x, foot, head, section in found:
            foot, head = self._in_each_float(foot), self._in_each_float(head)
            stations = np.tile(self.station(x), self.body.offsets.shape[1]) + 0 * foot * head
            rows.append(np.stack([stations, foot, head, 0 * foot + section], axis=-1))
        return np.concatenate(rows, axis=1)

    def _cuts(self) -> Array:
        """(n, holes, 4). Each ends at the ring that frames it, or where it runs on into another.

        Two that run on with the same breadth are one, and so are their carlings.
        """
        cuts = np.empty((len(self.x), len(self.holes), 4))
        for k, hole in enumerate(self.holes):
            stations = np.nan_to_num(self.station(hole.x)).astype(int)
            cuts[:, k, :2] = np.take_along_axis(self.x, stations, axis=1) + 0 * hole.x
            cuts[:, k, :2] += np.where(np.isnan(hole.free_ends), [-_SAME, _SAME], 0)
            cuts[:, k, 2:] = hole.y
        fore = [hole.x[:, 1] for hole in self.holes]
        for j, k in permutations(range(len(fore)), 2):
            one, other, ahead = cuts[:, k], cuts[:, j], self.holes[j]
            in_line = (np.abs(one[:, 2:] - other[:, 2:]) < _HAIR).all(axis=1)
            joined = in_line & np.isnan(ahead.free_ends[:, 0]) & (np.abs(fore[k] - ahead.x[:, 0]) < _SAME)
            one[joined, 1], fore[k] = other[joined, 1], np.where(joined, fore[j], fore[k])
            other[joined] = np.nan
        return dense(cuts, *cuts.shape)
