"""Shapes of soles, the walls of recesses, coamings and covers, and of their stiffeners."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.cad.deck_holes.cutting import corners, straightened, worth_cutting
from hullopt.gen.cad.deck_holes.openings import FAR, NARROWEST, Decking, Opening
from hullopt.gen.cad.members import chains, swept, trimmed
from hullopt.gen.cad.shapes import Loft
from hullopt.gen.structure.joints import plate_thickness
from hullopt.gen.structure.parts import Structure
from hullopt.gen.structure.places import Bars, Panels, first

# A plate, and the face that it is cut to: an outline (M, 3) if it is flat, or else a grid (S, 2, 3).
Panel = tuple[Loft, Array]

_DOWN = np.array([0.0, 0.0, -1.0])
_STEP = 0.5  # m between the places at which a sole is fitted to the skin
_ACROSS = 9  # points at which the camber is followed


@dataclass(frozen=True, eq=False)
class Linings:
    openings: Sequence[Opening]
    structure: Structure
    decking: Decking

    def _thickness(self, key: str) -> float:
        return first(plate_thickness(self.structure, key))

    def panels(self, key: str) -> Iterator[Panel]:
        make = {"sole": self._sole, "well": self._well, "coaming": self._coaming, "hatch_cover": self._cover}[key]
        for opening in self.openings:
            yield from make(opening)

    def _sole(self, opening: Opening) -> Iterator[Panel]:
        import shapely

        if opening.hole.sole is None:
            return
        z, place = first(opening.hole.sole), self.structure.parts["sole"].place
        under, plan = z - self._thickness("sole"), shapely.box(*opening.clear[:, :2].ravel())
        if not opening.is_recess:
            assert isinstance(place, Panels)
            laid = place.corners[0, np.abs(place.corners[0, :, 0, 2] - z) < 1e-9]
            laid = laid[(np.abs(np.clip(laid[..., 0], *opening.x) - laid[..., 0]) < 1e-6).all(axis=1)]
            if not len(laid):
                return
            (aft, _, _), (fore, half, _) = laid.min(axis=(0, 1)), laid.max(axis=(0, 1))
            plan = shapely.box(aft, -half, fore, half).intersection(self._waterplane(aft, fore, under))
        for piece in worth_cutting(plan):
            x, y = corners(piece).T
            face = point(x, y, z)
            yield Loft(np.stack([face, face + (z - under) * _DOWN])), face

    def _waterplane(self, aft: float, fore: float, z: float) -> Any:
        """Inside the skin. On a flat rake it ends at its full breadth."""
        import shapely

        decking = self.decking
        x = decking.stations(max(aft, decking.hollow.ends[0]), min(fore, decking.hollow.ends[1]), _STEP)
        half = {here: decking.room(here, z) for here in x.tolist()}
        for one, other in pairwise(x.tolist()):
            if (half[one] > 0) != (half[other] > 0):
                wet, dry = (one, other) if half[one] > 0 else (other, one)
                for _ in range(9):
                    middle = (wet + dry) / 2
                    wet, dry = (middle, dry) if decking.room(middle, z) > 0 else (wet, middle)
                half[wet] = decking.room(wet, z)
        port = np.array(sorted(each for each in half.items() if each[1] > 0)).reshape(-1, 2)
        return shapely.Polygon(np.concatenate([port, port[::-1] * [1, -1]]) if len(port) > 1 else None).buffer(0)

    def _well(self, opening: Opening) -> Iterator[Panel]:
        """From the underside of the sole to that of the deck. An end wall is cut to pass the next recess."""
        import shapely

        if not opening.is_recess:
            return
        decking, box = self.decking, opening.lined
        for y in np.column_stack([opening.y, box[:, 1]]):
            yield _wall([_ring(x, y, opening.floor, decking.underside(x, y)) for x in decking.stations(*opening.x)])
        for end, x in enumerate(opening.x):
            y = _across(box[:, 1])
            head = np.column_stack([y, np.maximum(decking.underside(x, y), opening.floor)])
            face = shapely.Polygon([(y[-1], opening.floor), (y[0], opening.floor), *head]).buffer(0)
            for other in self.openings:
                if other.is_recess and other is not opening and abs(other.x[1 - end] - x) < 1e-6:
                    face = face.difference(shapely.box(*other.lined[:, 1:].ravel()))
            yield from _end_walls(face, x, box[end, 0])

    def _rim(self, opening: Opening, x: float) -> Array:
        """y of a coaming's inner faces. It stands on the deck beside the hole, or else over the side of the hull."""
        most = max(float(self.decking.half_breadth(x)) - self._thickness("coaming"), 0.0)
        return np.clip(opening.y, -most, most)

    def _run(self, opening: Opening) -> Array:
        """Stations from one of a coaming's inner faces to the other."""
        wall, (aft, fore) = self._thickness("coaming"), self.decking.ends
        x = self.decking.stations(max(opening.x[0], aft + wall), min(opening.x[1], fore - wall))
        return x[[np.ptp(self._rim(opening, here)) > NARROWEST for here in x]]

    def _height(self, opening: Opening) -> float:
        """Of a coaming at its sides: as given, unless the camber between them would rise through the cover."""
        height = 0.0 if opening.hole.coaming is None else first(opening.hole.coaming)
        if height <= NARROWEST:
            return 0.0
        for x in opening.x:
            z = self.decking.top(x, _across(self._rim(opening, x)))
            height = max(height, float((z - np.linspace(z[0], z[-1], _ACROSS)).max()))
        return height

    def _seat(self, opening: Opening, x: float, y: Array, height: float) -> Array:
        """z of a cover's underside. It lies on its coaming; with none, it is let in flush with the deck."""
        rim = self._rim(opening, x)
        z = self.decking.top(x, rim) + (height or -self._thickness("hatch_cover"))
        seat: Array = z[0] + (z[1] - z[0]) * (y - rim[0]) / max(rim[1] - rim[0], NARROWEST)
        return seat

    def _coaming(self, opening: Opening) -> Iterator[Panel]:
        import shapely

        height, wall, decking = self._height(opening), self._thickness("coaming"), self.decking
        if not height or len(run := self._run(opening)) < 2:
            return
        for side, way in enumerate((-1, 1)):
            faces = [(x, self._rim(opening, x)[side] + np.array([0, way * wall])) for x in run]
            yield _wall([_ring(x, y, decking.top(x, y), self._seat(opening, x, y, height)) for x, y in faces])
        for x, way in ((run[0], -1), (run[-1], 1)):
            y = _across(self._rim(opening, x) + wall * np.array([-1, 1]))
            foot, head = decking.top(x, y), self._seat(opening, x, y, height)
            outline = np.column_stack([np.append(y, y[::-1]), np.append(np.minimum(foot, head), head[::-1])])
            yield from _end_walls(shapely.make_valid(shapely.Polygon(outline)), x, x + way * wall)

    def _cover(self, opening: Opening) -> Iterator[Panel]:
        if opening.hole.coaming is None or opening.hole.cover == "none" or len(run := self._run(opening)) < 2:
            return
        height = self._height(opening)
        lap, rings = self._thickness("coaming") * bool(height), []
        for x, beyond in ((run[0], -lap), *((x, 0.0) for x in run[1:-1]), (run[-1], lap)):
            y = self._rim(opening, x) + lap * np.array([-1, 1])
            z = self._seat(opening, x, y, height)
            rings.append(_ring(x + beyond, y, z, z + self._thickness("hatch_cover")))
        kept = straightened(np.array(rings))
        yield Loft(kept), kept[:, [3, 2]]

    def stiffeners(self, key: str, place: Bars, profile: Array) -> Iterator[Array]:
        """The rings of each."""
        make = {
            "sole_beam": self._sole_beam,
            "well_stiffener": self._well_stiffener,
            "coaming_stay": self._stay,
            "cover_stiffener": self._cover_stiffener,
        }[key]
        among = [each for each in self.openings if each.hole in place.around]
        for path, facing in chains(place):
            assert facing is not None
            # It stands on an edge of its own hole, or lies across it.
            inside = (path.mean(axis=0) - NARROWEST * facing[0])[:2]
            own = min(among, key=lambda each: np.abs(np.clip(inside, *each.clear[:, :2]) - inside).max())
            if (rings := make(own, path, facing[0], profile)) is not None:
                yield rings

    def _within_the_hull(self, rings: Array) -> Array | None:
        return trimmed(rings, self.decking.hollow) if self.decking.single else rings

    def _sole_beam(self, opening: Opening, path: Array, facing: Array, profile: Array) -> Array | None:
        if opening.is_recess:
            path = point(_clear_of_ends(path[0, 0], opening.x, profile), np.array(opening.y), path[:, 2])
        return self._within_the_hull(swept(path + self._thickness("sole") * _DOWN, facing, profile))

    def _cover_stiffener(self, opening: Opening, path: Array, facing: Array, profile: Array) -> Array | None:
        if len(run := self._run(opening)) < 2:
            return None
        x = _clear_of_ends(path[0, 0], (run[0], run[-1]), profile)
        y = self._rim(opening, x)
        seat = point(x, y, self._seat(opening, x, y, self._height(opening)))
        return seat[:, None] + point(profile[:, 0], 0.0, -profile[:, 1]) if np.ptp(y) > NARROWEST else None

    def _well_stiffener(self, opening: Opening, path: Array, facing: Array, profile: Array) -> Array | None:
        box = opening.lined
        foot = _upright(np.clip(path[0] + FAR * facing, *box), facing, profile)
        head = _laid_on(foot, [self.decking.underside(x, y) for x, y, _ in foot])
        if head[:, 2].min() < opening.floor + NARROWEST:
            return None
        return self._within_the_hull(np.stack([point(foot[:, 0], foot[:, 1], opening.floor), head]))

    def _stay(self, opening: Opening, path: Array, facing: Array, profile: Array) -> Array | None:
        """Outside the coaming, if there is deck enough for it to stand on."""
        decking, run, height = self.decking, self._run(opening), self._height(opening)
        if len(run) < 2 or not height:
            return None
        x = float(np.clip(path[0, 0] + FAR * facing[0], run[0], run[-1]))
        inner = point(x, np.clip(path[0, 1] + FAR * facing[1], *self._rim(opening, x)), 0.0)
        foot = _upright(inner + self._thickness("coaming") * facing, facing, profile)
        on_deck = (np.abs(foot[:, 1]) < decking.half_breadth(foot[:, 0]) + 1e-6).all()
        if not on_deck or (np.clip(foot[:, 0], *decking.ends) != foot[:, 0]).any():
            foot = _upright(inner, -facing, profile)
        top = float(self._seat(opening, x, inner[1], height))
        foot = _laid_on(foot, [decking.top(x, y) for x, y, _ in foot])
        return np.stack([foot, point(foot[:, 0], foot[:, 1], top)]) if top > foot[:, 2].max() + NARROWEST else None


def _across(ends: Array) -> Array:
    return np.linspace(float(ends[0]), float(ends[1]), _ACROSS)


def _ring(x: float, y: Array, low: Array | float, high: Array) -> Array:
    """Along the lower face from the first y to the second, and back along the upper."""
    return np.concatenate([point(x, y, low), point(x, y, high)[::-1]])


def _wall(rings: list[Array]) -> Panel:
    kept = straightened(np.array(rings))
    return Loft(kept), kept[:, [0, 3]]


def _end_walls(face: Any, x: float, back: float) -> Iterator[Panel]:
    for piece in worth_cutting(face):
        y, z = corners(piece).T
        yield Loft(np.stack([point(x, y, z), point(back, y, z)])), point(x, y, z)


def _clear_of_ends(x: float, ends: tuple[float, float], profile: Array) -> float:
    width = np.abs(profile[:, 0]).max()
    return float(np.clip(x, ends[0] + width, ends[1] - width))


def _upright(foot: Array, facing: Array, profile: Array) -> Array:
    """The level section (M, 3) of a member that stands at a point."""
    ring: Array = foot + profile[:, :1] * np.cross(facing, _DOWN) + profile[:, 1:] * facing
    return ring


def _laid_on(ring: Array, heights: Sequence[Array]) -> Array:
    """A level section, moved up or down onto the plane that best fits a height at each corner."""
    basis = np.column_stack([ring[:, :2] - ring[:, :2].mean(axis=0), np.ones(len(ring))])
    return point(ring[:, 0], ring[:, 1], basis @ np.linalg.lstsq(basis, np.array(heights), rcond=None)[0])
