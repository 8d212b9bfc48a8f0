"""A body's section at each station, with a node wherever something stands on its skin."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft, distances, known
from hullopt.gen.analysis.shell.meshing.grid import Grid, Opening
from hullopt.gen.analysis.shell.meshing.rows import SNAP, Mark, Row, lay_row
from hullopt.gen.analysis.shell.meshing.scantlings import reaches
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.base.polygons import unit
from hullopt.gen.lines import Zone
from hullopt.gen.structure.places import Bars, LongWalls, Skin, Stringers, first

# Anticlockwise, seen from ahead with port to the right; the inside is to the left.
ROWS: dict[str, Zone] = {"bottom": "bottom", "port": "side", "deck": "deck", "starboard": "side"}
_CORNER = np.radians(30)  # of turn, where the members of two zones are mitred
_KNIFE = 0.008  # m: points of a section that are nearer to each other, or to the centreplane, are joined
_FACET = np.radians(14)  # the most that a curve turns between nodes
_LOOSELY = 0.03  # m: how far a mark that nothing depends on may move
_MIRROR = np.array([1.0, -1.0, 1.0])


@dataclass(frozen=True, eq=False)
class Ring:
    """One body's section at one station."""

    station: int
    offset: float
    rows: dict[str, Row]

    @cached_property
    def edges(self) -> list[tuple[int, int, Zone]]:
        return [(a, b, ROWS[name]) for name, row in self.rows.items() for a, b in pairwise(row.nodes) if a != b]

    @cached_property
    def nodes(self) -> list[int]:
        return [a for a, _, _ in self.edges]


@dataclass(frozen=True, eq=False)
class Sections:
    grid: Grid

    @cached_property
    def halves(self) -> Array:
        """The port half (stations, P, 3) of each."""
        y, z = (values[0] for values in self.grid.body.section(self.grid.x[None]))
        halves = point(self.grid.x[:, None], np.where(y < _KNIFE, 0.0, y), z)
        for k in range(1, halves.shape[1]):
            joined = np.linalg.norm(halves[:, k] - halves[:, k - 1], axis=1) < _KNIFE / 2
            halves[:, k] = np.where(joined[:, None], halves[:, k - 1], halves[:, k])
        return halves

    @cached_property
    def facets(self) -> list[int]:
        """The points of a half section that must be nodes, if it is to keep its shape."""
        steps = np.diff(self.halves[..., 1] + 1j * self.halves[..., 2], axis=1)
        real = np.minimum(np.abs(steps[:, 1:]), np.abs(steps[:, :-1])) > _KNIFE
        turns = np.abs(np.angle(steps[:, 1:] * steps[:, :-1].conj())) * real  # (stations, P - 2)
        found, turned = [], np.zeros(len(turns))
        for k, turn in enumerate(turns.T, 1):
            turned = turned + turn
            if k in (self.grid.body.bilge, self.grid.body.sheer) or turned.max() > _FACET or turn.max() > _FACET / 1.8:
                found.append(k)
                turned = 0 * turned
        return found

    def ring(self, draft: Draft, station: int, offset: float) -> Ring:
        body, half = self.grid.body, self.halves[station]
        bottom, side = np.arange(body.bilge + 1), np.arange(body.bilge, body.sheer + 1)
        deck = np.arange(body.sheer, len(half))
        # Each line's points, by their signed index in the half section.
        signed = {
            "bottom": np.concatenate([-bottom[:0:-1], bottom]),
            "port": side,
            "deck": np.concatenate([deck, -deck[-2::-1]]),
            "starboard": -side[::-1],
        }
        rows = {}
        for name, indices in signed.items():
            line = np.where(indices[:, None] < 0, half[np.abs(indices)] * _MIRROR, half[np.abs(indices)])
            line = line + point(0.0, offset, 0.0)
            along = distances(line)
            marks = [*self._needed(name, station, line, along), *self._joints(name, station, float(along[-1]))]
            marks += [
                Mark(("facet", k), at, SNAP)
                for k, at in zip(indices.tolist(), along, strict=True)
                if abs(k) in self.facets
            ]
            marks += self._lesser(name, station, line, along, offset)
            rows[name] = lay_row(draft, line, marks, self.grid.step(ROWS[name]))
        draft.backing[rows["port"].nodes[-1]] = rows["port"].nodes[-2::-1]
        draft.backing[rows["starboard"].nodes[0]] = rows["starboard"].nodes[1:]
        return Ring(station, offset, rows)

    def _needed(self, name: str, station: int, line: Array, along: Array) -> Iterator[Mark]:
        """The edges of holes, and whatever runs fore and aft."""
        grid, zone, girth = self.grid, ROWS[name], float(along[-1])
        if zone == "deck":
            yield from hole_marks(grid, grid.cuts("deck"), line, along)[0]
        if zone != "side":
            yield Mark("centreline", girth / 2)
        for key, shares in self._shares(zone):
            for k, share in enumerate(shares):
                if zone != "side":
                    yield Mark((key, k), girth / 2 * (1 + (share if zone == "bottom" else -share)))
                elif (share > 0) == (name == "port"):
                    yield Mark((key, k), girth * (share if share > 0 else 1 + share))
        if zone == "side":
            for key, depth in self._under_the_sheer(station):
                yield Mark(key, girth - depth if name == "port" else depth)

    def _shares(self, zone: Zone) -> Iterator[tuple[str, list[float]]]:
        for key, part in self.grid.sizes.parts.items():
            if isinstance(part.place, LongWalls) and zone != "side":
                yield key, known(part.place.bottom if zone == "bottom" else part.place.deck)
            elif isinstance(part.place, Stringers) and part.place.zone == zone:
                yield key, known(part.place.shares)

    def _under_the_sheer(self, station: int) -> Iterator[tuple[str, float]]:
        """The depths of members that are welded to the side, and to no frame."""
        grid, hull = self.grid, self.grid.craft.hull
        if grid.craft.spec.hull.form == "tubes":
            return
        keys = ["cross_beam", *(key for key in ("hatch_beam", "strong_beam") if station in grid.stations(key))]
        if any(max(np.abs(each.y)) > first(hull.breadth) / 2 - SNAP for each in grid.openings):
            keys.append("carling")
        yield from ((profile.key, profile.reach) for profile in grid.sizes.among(*keys))

    def _joints(self, name: str, station: int, girth: float) -> Iterator[Mark]:
        """Where a frame's piece in this zone comes clear of its piece in the next."""
        zone, body = ROWS[name], self.grid.body
        at_bilge = body.bilge, "bottom" if zone == "side" else "side"
        at_sheer = body.sheer, "deck" if zone == "side" else "side"
        ends = {
            "bottom": (at_bilge,) * 2,
            "port": (at_bilge, at_sheer),
            "deck": (at_sheer,) * 2,
            "starboard": (at_sheer, at_bilge),
        }
        for end, (corner, other) in enumerate(ends[name]):
            own, next_to = (reaches(self.grid.sizes.across(each))[:1] for each in (zone, other))
            if own and next_to:
                clear = _clear_of(own[0], next_to[0], _turn(self.halves[station], corner))
                if 0 < clear < girth / 2:
                    yield Mark(("joint", end), girth - clear if end else clear)

    def _lesser(self, name: str, station: int, line: Array, along: Array, offset: float) -> Iterator[Mark]:
        """The edges of the keel strake and of soles, and the feet of posts and of the walls' stiffeners."""
        grid, zone = self.grid, ROWS[name]
        if zone == "bottom":
            keel = grid.craft.structure.parts["keel"].place
            assert isinstance(keel, Skin)
            yield from (Mark(("keel", way), along[-1] / 2 * (1 + way * first(keel.end)), _LOOSELY) for way in (-1, 1))
        if zone == "deck":
            yield from hole_marks(grid, grid.cuts("deck"), line, along)[1]
            yield from under_the_house(grid, line, along)
        else:
            for k, opening in enumerate(grid.openings):
                if opening.hole.sole is not None and opening.x[0] <= grid.x[station] <= opening.x[1]:
                    for way, at in _crossings(line[:, 2] - first(opening.hole.sole), along):
                        yield Mark(("sole", k, way), at)
        if zone != "side" and (self._wall_sided or station in grid.walls):
            for y in self._uprights + self._posts * (zone == "bottom"):
                yield from (Mark(("upright", y), at) for _, at in _crossings(line[:, 1] - offset - y, along))

    @cached_property
    def _wall_sided(self) -> bool:
        """Lines at one y then run from end to end, and the shells between them stay square."""
        return bool(np.ptp(self.grid.body.y[0], axis=0).max() < 1e-6)

    @cached_property
    def _uprights(self) -> list[float]:
        return upright_lines(self.grid, "end_stiffener", "bulkhead_stiffener")

    @cached_property
    def _posts(self) -> list[float]:
        return upright_lines(self.grid, "post")


def upright_lines(grid: Grid, *keys: str) -> list[float]:
    """y, from a body's centreplane, at which these parts stand."""
    places = [grid.sizes.parts[key].place for key in keys if key in grid.sizes.parts]
    return sorted({round(y, 6) for place in places if isinstance(place, Bars) for y in known(place.start[..., 1])})


def _crossings(heights: Array, along: Array) -> Iterator[tuple[bool, float]]:
    """Where values at the points of a line pass zero, and whether they are rising."""
    for k in np.flatnonzero((heights[:-1] < 0) != (heights[1:] < 0)):
        share = heights[k] / (heights[k] - heights[k + 1])
        yield bool(heights[k] < 0), float(along[k] + share * (along[k + 1] - along[k]))


def _turn(half: Array, corner: int) -> float:
    """Of a half section at one of its points, passing over any others that lie on it."""
    legs = half[corner::-1] - half[corner], half[corner:] - half[corner]
    back, on = (unit(leg[leg.any(axis=1).argmax()]) for leg in legs)
    return float(np.arccos(np.clip(-back @ on, -1, 1)))


def mitred(one: float, other: float, turn: float) -> bool:
    """Whether the free edges of two webs of these heights meet inside a corner."""
    return bool(_CORNER < turn < np.pi - _CORNER / 3 and min(one, other) >= max(one, other) * np.cos(turn))


def _clear_of(own: float, other: float, turn: float) -> float:
    """How far from a corner a web of height `own` comes out of the next zone's."""
    if mitred(own, other, turn):
        return float((other - own * np.cos(turn)) / np.sin(turn))
    return float(max(other * np.sin(turn), other - own)) if other > own else 0.0


def hole_marks(grid: Grid, openings: list[Opening], line: Array, along: Array) -> tuple[list[Mark], list[Mark]]:
    """The sides of holes, and the heels of their coamings' stays, on a line that runs from port to starboard."""
    edges, heels = [], []
    deck = grid.craft.hull.deck
    half = first(deck.half_breadth_at(line[:1, 0]))
    for opening in openings:
        beside = opening.x[0] <= line[0, 0] <= opening.x[1]
        for side, y in enumerate(np.clip(opening.y, -half, half).tolist()):
            if (beside or np.ptp(deck.half_breadth) < 1e-6) and line[-1, 1] - SNAP < y < line[0, 1] + SNAP:
                at = float(np.interp(-y, -line[:, 1], along))
                edges.append(Mark((opening.hole, side), at))
                for stay in grid.sizes.among("coaming_stay") if opening.hole.coaming is not None else ():
                    heels.append(Mark((opening.hole, side, "heel"), at + stay.reach * (-1 if side else 1)))
    return edges, heels


def under_the_house(grid: Grid, line: Array, along: Array) -> Iterator[Mark]:
    """A beam bends most right under a side wall, and that peak is missed unless a node is there."""
    house = grid.craft.arrangement.house
    if house is not None and house.spec.bears_on != "floor":
        for side in (-1, 1):
            for _, at in _crossings(line[:, 1] - side * first(house.breadth) / 2, along):
                yield Mark(("house", side), at)
