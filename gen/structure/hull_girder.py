"""The hull as one beam: its largest cross-section, made of the parts that run along it, and the weaker ones.

Lengths are in m, moments in kNm and stresses in MPa. Sizes may have further axes before the design's, as they do while
they are being chosen; results then have them too.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices, dense, interpolate, ratio
from hullopt.gen.hydro.batch import run
from hullopt.gen.lines import Body
from hullopt.gen.structure.parts import CutSection, Part, Plate, Structure
from hullopt.gen.structure.places import LongWalls, Place, Skin, Stringers
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size

_BANDS = 4  # into which upright plating is cut, since only some of its height may buckle
_STATIONS = 41

Factor = Callable[[Part[Size]], Array | float]


class Cut(NamedTuple):
    """A place where the section crosses it, in bands (B, n): girth or count, mean height and the variance of height."""

    amount: Array
    z: Array
    variance: Array


class Buckling(NamedTuple):
    """A plate's critical stress, and the share of its width that carries no more than that."""

    stress: Array
    share: Array


class Bent(NamedTuple):
    neutral_axis: Array  # z
    inertia: Array  # m⁴


@dataclass(frozen=True, eq=False)
class Strip:
    key: str
    area: Array  # m²
    z: Array
    variance: Array


@dataclass(frozen=True, eq=False)
class GirderSection:
    strips: tuple[Strip, ...]
    foot: Array  # z of the lowest fibre
    top: Array

    @classmethod
    def of(
        cls, body: Body, parts: Iterable[Part[Size]], factor: Factor = lambda _: 1.0, beside: CutSection | None = None
    ) -> "GirderSection":
        """The parts of the body that run along it, or what is left of them `beside` a hole.

        `factor` scales an area, as for a stiffer material.
        """
        strips, left = [], {} if beside is None else beside.left
        for part in parts:
            if getattr(part, "runs_along", False) and (cut := _cut(body, part.place)) is not None:
                share = factor(part) * part.present * left.get(part.key, 1.0)
                area = share * part.size.unit_mass(part.material) / part.material.density
                for amount, z, variance in zip(*cut, strict=True):
                    strips.append(Strip(part.key, amount * area, z + _inboard(part), variance))
        z = _largest(body)[2]
        return cls(tuple(strips), z.min(axis=1), z.max(axis=1))

    @cached_property
    def _sums(self) -> tuple[Array, Array, Array]:
        return _sums(self.strips, self.foot)

    @property
    def area(self) -> Array:
        return self._sums[0]

    @cached_property
    def neutral_axis(self) -> Array:
        return self._sums[1] / self.area

    @cached_property
    def inertia(self) -> Array:
        return self._sums[2] - self.area * self.neutral_axis**2

    @property
    def modulus(self) -> Array:
        """m³, at the deck or the bottom, whichever is less."""
        modulus: Array = self.inertia / np.maximum(self.top - self.neutral_axis, self.neutral_axis - self.foot)
        return modulus

    @property
    def first_moment(self) -> Array:
        """m³, of all that lies above the neutral axis. A strip across the axis is taken as even over its height."""
        total = 0 * self.area
        for strip in self.strips:
            lever, half = np.abs(strip.z - self.neutral_axis), np.sqrt(3 * strip.variance)
            total = total + strip.area * np.where(lever < half, ratio(lever**2 + half**2, 2 * half), lever)
        return total / 2

    def reduced(self, plates: Mapping[str, Buckling], hogging: bool, moment: Array | float, yields: float = 0) -> Bent:
        """The section with buckled plating counted only for the stress it can carry.

        It is bent by `moment`, or if `yields` is given, until its furthest fibre reaches that stress.
        """
        from hullopt.gen.structure.girder_kernel import reduce_section

        soft = [strip for strip in self.strips if strip.key in plates]
        sums = self._sums
        stresses = [plates[strip.key].stress for strip in soft]
        shape = np.broadcast_shapes(sums[0].shape, *(stress.shape for stress in stresses))
        whole, strips = np.empty((*shape, 6)), np.empty((*shape, len(soft), 4))
        for k, column in enumerate((*sums, self.foot, self.top, moment)):
            whole[..., k] = column
        for k, strip in enumerate(soft):
            stress, share = plates[strip.key]
            for j, column in enumerate((strip.area * share, strip.z, strip.variance, stress)):
                strips[..., k, j] = column
        rows = whole.size // 6
        out, how = np.empty((rows, 2)), dense((-1.0 if hogging else 1.0, yields), rows, 2)
        run(reduce_section, len(soft), whole.reshape(rows, 6), strips.reshape(rows, len(soft), 4), how, out)
        return Bent(out[:, 0].reshape(shape), out[:, 1].reshape(shape))


class Taper(NamedTuple):
    """At each station (n, K): how many times weaker the hull is than at its largest, and the shape of a wave's load."""

    bending: Array
    shear: Array
    wave_moment: Array
    wave_shear: Array


def taper(body: Body, x: Array) -> Taper:
    sides = interpolate(x, body.x, np.stack([2 * body.y.max(axis=2), np.ptp(body.z, axis=2)], axis=-1))
    breadth, depth = sides[..., 0], sides[..., 1]
    largest = (breadth * depth).round(9).argmax(axis=1)
    modulus = depth * (breadth + depth / 3)
    bending, shear = (ratio(each[np.arange(len(x)), largest, None], each) for each in (modulus, depth))
    angle = np.pi * (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
    inside = (x > x[:, :1]) & (x < x[:, -1:])
    return Taper(bending * inside, shear * inside, np.sin(angle) ** 2, np.abs(np.sin(2 * angle)))


def within(cut: CutSection, x: Array) -> Flags:
    """The stations (n, K) that a cut section stands for: those in its reach, and the next on each side."""
    after, before = np.column_stack([x[:, 1:], x[:, -1]]), np.column_stack([x[:, 0], x[:, :-1]])
    return (after > cut.reach[:, :1]) & (before < cut.reach[:, 1:])


def weakest_modulus(body: Body, structure: Structure, factor: Factor) -> Array:
    """m³ that the hull is worth against a moment that is greatest amidships and dies away as a wave's does.

    That is the least of the largest section's modulus, and of any other station's over its share of the moment.
    """
    x = np.linspace(body.x[:, 0], body.x[:, -1], _STATIONS, axis=1)
    shape = taper(body, x)
    demand = shape.bending * shape.wave_moment
    modulus: Array = GirderSection.of(body, structure, factor).modulus / np.maximum(demand.max(axis=1), 1)
    for cut in structure.cut_sections:
        share = np.where(within(cut, x), np.maximum(demand, shape.wave_moment), 0).max(axis=1)
        left = GirderSection.of(body, structure, factor, cut).modulus
        modulus = np.minimum(modulus, np.where(cut.where, ratio(left, share, np.inf), np.inf))
    return modulus


def _sums(strips: Iterable[Strip], like: Array) -> tuple[Array, Array, Array]:
    area = first = second = 0 * like
    for strip in strips:
        area, first = area + strip.area, first + strip.area * strip.z
        second = second + strip.area * (strip.z**2 + strip.variance)
    return area, first, second


def _inboard(part: Part[Size]) -> Array | float:
    """How far above its place a part's centre lies."""
    way = {"keel": 1e-3, "bottom": 1e-3, "deck": -1e-3}.get(getattr(part, "region", ""), 0.0)
    if isinstance(part, Plate):
        return way * part.size.thickness / 2
    return way * part.size.centroid if isinstance(part.size, Section) else 0.0


def _largest(body: Body) -> tuple[tuple[Indices, Indices], Array, Array]:
    """The index of each design's station of greatest area, and y and z (n, P) there."""
    areas = ((body.y[..., 1:] + body.y[..., :-1]) * np.diff(body.z)).sum(axis=2)
    at = np.arange(len(areas)), areas.round(9).argmax(axis=1)
    return at, body.y[at], body.z[at]


_CUTS: WeakKeyDictionary[Place, Cut] = WeakKeyDictionary()


def _cut(body: Body, place: Place) -> Cut | None:
    if not isinstance(place, Skin | Stringers | LongWalls) or place.body is not body:
        return None
    if place not in _CUTS:
        amount, z, variance = _bands(body, place)
        _CUTS[place] = Cut(amount * body.copies, z, variance)
    return _CUTS[place]


def _bands(body: Body, place: Skin | Stringers | LongWalls) -> Cut:
    (rows, station), _, _ = _largest(body)
    if isinstance(place, Stringers):
        z = body.line(place.zone, place.shares)[rows, :, station, 2]
        return _gathered(~np.isnan(z)[None] * 1.0, np.nan_to_num(z)[None], 0.0)
    steps = np.linspace(0, 1, _BANDS + 1)[:, None, None]
    if isinstance(place, LongWalls):
        low = np.nan_to_num(body.line("bottom", place.bottom)[rows, :, station, 2])
        high = np.nan_to_num(body.line("deck", place.deck)[rows, :, station, 2])
        z = low + (high - low) * steps
        return _gathered(np.diff(z, axis=0), (z[1:] + z[:-1]) / 2, np.diff(z, axis=0))
    girths, z = body.girths(place.zone)[rows, station], body.zone(place.zone)[1][rows, station]
    start, end = (np.reshape(share, (-1, 1)) * girths[:, -1:] for share in (place.start, place.end))
    edges = start + (end - start) * (steps if place.zone == "side" else steps[[0, -1]])
    inside = np.clip(girths, edges[:-1], edges[1:])
    slope, widths = ratio(np.diff(z), np.diff(girths)), np.diff(inside)
    return _gathered(2 * widths, z[:, :-1] + slope * (inside[..., :-1] + widths / 2 - girths[:, :-1]), slope * widths)


def _gathered(amounts: Array, z: Array, heights: Array | float) -> Cut:
    """Pieces (B, n, K), each even over its height about z, as one for each band."""
    amount = amounts.sum(axis=2)
    mean = ratio((amounts * z).sum(axis=2), amount)
    return Cut(amount, mean, ratio((amounts * ((z - mean[..., None]) ** 2 + heights**2 / 12)).sum(axis=2), amount))
