"""The holes of one design as they are built. A hole's size is in the clear, so all that lines it stands outside it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from hullopt.gen.aboard.holes import TOUCHING, Hole
from hullopt.gen.base.arrays import Array
from hullopt.gen.cad.hollow import Hollow
from hullopt.gen.lines import Hull
from hullopt.gen.structure.joints import plate_thickness
from hullopt.gen.structure.parts import Structure
from hullopt.gen.structure.places import first

FAR = 1e3  # m: beyond any hull
NARROWEST = 0.01  # m: less than this is not worth cutting out and fitting


@dataclass(frozen=True, eq=False)
class Opening:
    hole: Hole
    x: tuple[float, float]
    y: tuple[float, float]
    wall: float = 0.0  # thickness of the walls of a recess
    floor: float = -FAR  # z of the underside of its sole

    @property
    def is_recess(self) -> bool:
        return self.hole.kind == "recess"

    @property
    def free_ends(self) -> list[bool]:
        return [not np.isnan(end) for end in self.hole.free_ends[0]]

    @property
    def clear(self) -> Array:
        """Least and greatest corner (2, 3) of the cut in the deck."""
        return np.array([self.x, self.y, (-FAR, FAR)]).T

    @property
    def lined(self) -> Array:
        """The same, to the outside of its walls and sole."""
        box: Array = self.clear + self.wall * np.array([[-1], [1]])
        box[0, 2] = self.floor
        return box


@dataclass(frozen=True, eq=False)
class Decking:
    """The deck of the whole craft, and the room under it. Thicknesses are in m."""

    hull: Hull
    hollow: Hollow
    cross_deck: float

    @property
    def single(self) -> bool:
        return bool(self.hull.main.copies[0] == 1)

    @property
    def flush(self) -> bool:
        """Whether the hull reaches the deck, as tubes do not."""
        return bool(self.hollow.grid[..., 2].max() > self.hull.depth[0] - 1e-6)

    @property
    def ends(self) -> tuple[float, float]:
        return float(self.hull.deck.x[0, 0]), float(self.hull.deck.x[0, -1])

    def stations(self, aft: float, fore: float, step: float = FAR) -> Array:
        """x of both ends and of the stations between, with more wherever those are over `step` apart."""
        x = self.hollow.x
        x = np.array([aft, *x[(x > aft + NARROWEST) & (x < fore - NARROWEST)], fore])
        counts = np.maximum(np.ceil(np.diff(x) / step), 1).astype(int)
        spaces = [np.linspace(a, b, n, endpoint=False) for a, b, n in zip(x, x[1:], counts, strict=False)]
        stations: Array = np.append(np.concatenate(spaces), fore)
        return stations

    def half_breadth(self, x: Array | float) -> Array:
        return np.asarray(np.interp(x, self.hull.deck.x[0], self.hull.deck.half_breadth[0]))

    def top(self, x: float, y: Array | float) -> Array:
        if not self.single:
            return np.full(np.shape(y), float(self.hull.depth[0]))
        out, z = self.hollow.section(x)[: self.hull.main.sheer - 1 : -1].T
        return np.asarray(np.interp(np.abs(y), np.maximum.accumulate(out), z))

    def underside(self, x: float, y: Array | float) -> Array:
        """Over several floats, that of the thicker of their own decks and the deck between."""
        return self.top(x, y) - max(self.hollow.skin["deck"] * self.flush, self.cross_deck)

    def room(self, x: float, z: float) -> float:
        """The half breadth inside the outermost skin at a height; over tubes, that of the deck."""
        import shapely

        if not self.flush:
            return float(self.half_breadth(x))
        # Up in the camber, the sides are as far apart as they are under the deck's edge.
        z = min(z, self.hollow.section(x)[self.hull.main.sheer, 1] - 1.1 * self.hollow.skin["deck"] - 1e-4)
        chord = shapely.get_coordinates(self.hollow.room(x).intersection(shapely.LineString([(0, z), (FAR, z)])))
        if not len(chord):
            return 0.0 if self.single else float(self.half_breadth(x))
        return float(np.nanmax(self.hull.main.offsets) + chord[:, 0].max())


def openings(holes: Sequence[Hole], structure: Structure, decking: Decking) -> Iterator[Opening]:
    wall, sole = (first(plate_thickness(structure, key)) for key in ("well", "sole"))
    found = [Opening(hole, _pair(hole.x[0]), _pair(hole.y[0])) for hole in holes if hole.present[0]]
    recesses = [each for each in found if each.is_recess]
    for each in found:
        if each.hole.sole is None or not each.is_recess:
            yield _short_of_the_rim(each, decking)
        else:
            joined = replace(each, x=_meeting(each, recesses), wall=wall, floor=first(each.hole.sole) - sole)
            yield _inside_the_skin(joined, decking)


def _pair(values: Array | Sequence[float]) -> tuple[float, float]:
    return float(values[0]), float(values[1])


def _meeting(recess: Opening, recesses: list[Opening]) -> tuple[float, float]:
    """Two that all but touch meet half way."""
    ends = list(recess.x)
    for other in recesses:
        for end in (0, 1):
            if other is not recess and abs(other.x[1 - end] - recess.x[end]) < TOUCHING:
                ends[end] = (other.x[1 - end] + recess.x[end]) / 2
    return _pair(ends)


def _short_of_the_rim(opening: Opening, decking: Decking) -> Opening:
    """The deck still caps the sides and ends of the hull, which are cut to lie under it."""
    hollow = decking.hollow
    if not decking.flush or not hollow.skin["deck"]:
        return opening
    half = float(decking.hull.deck.half_breadth.max()) - hollow.skin["side"]
    return replace(opening, x=_pair(np.clip(opening.x, *hollow.ends)), y=_pair(np.clip(opening.y, -half, half)))


def _inside_the_skin(recess: Opening, decking: Decking) -> Opening:
    """One that reaches a side or an end of the hull gives up what its own walls need."""
    aft, fore = decking.hollow.ends if decking.flush else decking.ends
    x = max(recess.x[0], aft + recess.wall), min(recess.x[1], fore - recess.wall)
    stations = decking.stations(x[0] - recess.wall, x[1] + recess.wall)
    room = min(decking.room(here, recess.floor) for here in stations) - recess.wall
    half = min(recess.y[1], room) if room > recess.y[1] / 2 else recess.y[1]
    return replace(recess, x=x if x[1] > x[0] else recess.x, y=(-half, half))
