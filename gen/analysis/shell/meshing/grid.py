"""How fine the mesh is, and the stations at which the hull is cut into rings."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.analysis.shell.meshing.draft import known
from hullopt.gen.analysis.shell.meshing.rows import Mark, divided
from hullopt.gen.analysis.shell.meshing.scantlings import Scantlings
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.lines import Body, Zone
from hullopt.gen.structure.parts import Plate
from hullopt.gen.structure.places import Bars, Ribs, first

MESH_SIZE = 0.16  # m
_COARSEST = 0.3  # m
_PLATE_SHELLS = 12_000  # the mesh is coarsened to keep the plating within this
_ONE_STATION = 0.025  # m
_KNUCKLE = np.radians(5)
_MARGIN = 1e-3  # m: what lies on the edge of a hole stays


class Opening(NamedTuple):
    """A hole, with its ends moved to stations."""

    hole: Hole
    x: tuple[float, float]
    y: tuple[float, float]

    def holds(self, points: Array) -> Flags:
        """Whether points (..., 3) are inside it, in plan."""
        aft, fore = np.add(self.x, np.where(np.isnan(self.hole.free_ends[0]), -1, 1) * [_MARGIN, -_MARGIN])
        x, y = points[..., 0], points[..., 1]
        return np.asarray((x > aft) & (x < fore) & (y > self.y[0] + _MARGIN) & (y < self.y[1] - _MARGIN))


@dataclass(frozen=True, eq=False)
class Grid:
    craft: Craft
    asked: float | None  # the mesh size, in m

    @cached_property
    def sizes(self) -> Scantlings:
        return Scantlings(self.craft.structure)

    @property
    def body(self) -> Body:
        return self.craft.hull.main

    @property
    def transverse(self) -> bool:
        return self.craft.structure.layout.transverse

    @cached_property
    def _fineness(self) -> tuple[float, int]:
        """The mesh size, and the least number of shells across a panel."""
        if self.asked is not None:
            return self.asked, 4 if self.asked <= MESH_SIZE else 3
        area = sum(first(part.place.measure.amount) for part in self.sizes.parts.values() if isinstance(part, Plate))
        pitch = first(self.craft.structure.layout.spacing)
        for size, across in ((MESH_SIZE, 4), *((each, 3) for each in np.arange(MESH_SIZE, _COARSEST, 0.02).tolist())):
            if area / (size * min(size, pitch / across)) <= _PLATE_SHELLS:
                return size, across
        return _COARSEST, 3

    @property
    def size(self) -> float:
        return self._fineness[0]

    def across(self, pitch: Array) -> float:
        """The step across panels of this width."""
        return min(self.size, first(pitch) / self._fineness[1]) if first(pitch) > 0 else self.size

    def step(self, zone: Zone) -> float:
        """Round the girth."""
        return self.size if self.transverse else self.across(self.craft.structure.layout.longitudinal_pitch(zone))

    @cached_property
    def x(self) -> Array:
        step = self.across(self.craft.structure.layout.frame_pitch)
        return divided(float(self.body.x[0, 0]), float(self.body.x[0, -1]), self._marks(), step)[0]

    def _marks(self) -> Iterator[Mark]:
        structure = self.craft.structure
        needed = [*known(structure.bulkheads), *known(structure.frames)]
        needed += [x for hole in self.craft.arrangement.holes for x in known(hole.x)]
        needed += [x for key in ("strong_beam", "hatch_beam") for x in self.places(key)]
        yield from (Mark(x, x, _ONE_STATION) for x in (*needed, *self._knuckles()))

    def _knuckles(self) -> list[float]:
        """x at which the keel, the bilge or the sheer turns sharply."""
        body = self.body
        x, kept = np.unique(body.x[0], return_index=True)
        lines = np.concatenate([values[0, kept][:, [0, body.bilge, body.sheer]] for values in (body.y, body.z)], axis=1)
        turns = np.abs(np.diff(np.arctan2(np.diff(lines, axis=0), np.diff(x)[:, None]), axis=0)).max(axis=1, initial=0)
        found: list[float] = []
        for k in np.argsort(-turns, kind="stable"):
            if turns[k] > _KNUCKLE and all(abs(x[k + 1] - other) > MESH_SIZE / 2 for other in found):
                found.append(float(x[k + 1]))
        return found

    def places(self, key: str) -> list[float]:
        """x of the pieces of a member that runs across."""
        place = self.sizes.parts[key].place if key in self.sizes.parts else None
        return (
            known(place.x) if isinstance(place, Ribs) else known(place.start[..., 0]) if isinstance(place, Bars) else []
        )

    def station(self, x: float) -> int:
        return int(np.abs(self.x - x).argmin())

    def stations(self, key: str) -> set[int]:
        return {self.station(x) for x in self.places(key)}

    @cached_property
    def walls(self) -> set[int]:
        """The stations of the ends and the bulkheads."""
        return {self.station(x) for x in known(self.craft.structure.layout.walls)}

    @cached_property
    def frames(self) -> set[int]:
        return {self.station(x) for x in known(self.craft.structure.frames)}

    @cached_property
    def openings(self) -> list[Opening]:
        found = []
        for hole in (hole for hole in self.craft.arrangement.holes if hole.present[0]):
            aft, fore = (float(self.x[self.station(x)]) for x in hole.x[0])
            found.append(Opening(hole, (aft, fore), (float(hole.y[0, 0]), float(hole.y[0, 1]))))
        return found

    def cuts(self, key: str) -> list[Opening]:
        """The openings that cut a part."""
        return [each for each in self.openings if each.hole in self.craft.structure.parts[key].place.holes]

    def cut_away(self, key: str, points: Array) -> Flags:
        """Whether a part on the deck is missing at points (K, 3)."""
        return np.asarray(np.any([np.zeros(len(points), bool), *(each.holds(points) for each in self.cuts(key))], 0))
