"""Shear force and bending moment along a hull in still water, from its weight and buoyancy curves.

Forces are in kN and moments in kNm. Shear is the weight aft of a station less the buoyancy; hogging is positive.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.footprints import cargo_patch
from hullopt.gen.aboard.lifts import through_the_crane
from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.base.arrays import GRAVITY, Array, Indices, locate, point, ratio
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.hydro import Floater, volume_aft_of

_SPACES = 40
_SHORTEST = 1e-6  # m over which a weight is spread
_MOST_HOUSE = 0.9  # of a weighed lightship


class WeightAft(NamedTuple):
    """The mass in kg aft of each station (n, K), and its moment about that station."""

    kg: Array
    moment: Array

    def take(self, rows: Indices) -> "WeightAft":
        return WeightAft(self.kg[rows], self.moment[rows])


@dataclass(frozen=True, eq=False)
class BendingCurve:
    """Values (n, K) at ascending stations. `weight` and `buoyancy` are all that lies aft of each."""

    condition: str
    x: Array
    weight: Array
    buoyancy: Array
    moment: Array

    @property
    def shear(self) -> Array:
        return self.weight - self.buoyancy


def stations(craft: Craft) -> Array:
    """Even stations (n, K), and one wherever the shear may peak: at each bulkhead and each end of the house.

    A design with fewer bulkheads than others repeats its aft end.
    """
    aft, fore, house = craft.hull.main.x[:, :1], craft.hull.main.x[:, -1:], craft.arrangement.house
    even = aft + (fore - aft) * np.linspace(0, 1, _SPACES + 1)
    x = np.column_stack([even, craft.structure.bulkheads, *(() if house is None else (house.ends,))])
    return np.sort(np.fmin(np.fmax(x, aft), fore), axis=1)


def weight_curve(craft: Craft, afloat: Afloat, x: Array) -> WeightAft:
    light = craft.memo((weight_curve, x.tobytes()), lambda: spread(lightship_items(craft), x))
    load = spread(_as_borne(craft, afloat.aboard), x)
    return WeightAft(light.kg + load.kg, light.moment + load.moment)


def _as_borne(craft: Craft, masses: Iterable[Mass]) -> Iterator[Mass]:
    """Cargo lies over its footprint, and a lift comes down through its crane."""
    arrangement, cargo = craft.arrangement, craft.spec.load.cargo
    for mass in masses:
        if mass.group == "lift":
            yield from through_the_crane(arrangement, mass)
        elif mass.group == "cargo" and cargo is not None:
            yield replace(mass, length=craft.memo(cargo_patch, lambda: cargo_patch(arrangement, cargo).plan.sides[0]))
        else:
            yield mass


def lightship_items(craft: Craft) -> Iterator[Mass]:
    house, whole = craft.arrangement.house, craft.weights.lightship
    if craft.spec.lightship is None or house is None:
        yield from craft.weights.items
        return
    # A weighed craft is one figure, but its house still bends it.
    kg = np.minimum(house.mass, _MOST_HOUSE * whole.kg)
    centre = point(house.x, 0.0, 0.0)
    yield Mass("deckhouse", "deckhouse", kg, centre, house.length)
    yield total([whole, Mass("", "", -kg, centre)])


def spread(masses: Iterable[Mass], x: Array) -> WeightAft:
    """Each mass lies evenly over its own length, cut short to stay between the first and last stations.

    Those with no length lie along the whole hull, rising evenly towards the end that their centre is nearer.
    """
    masses, aft, fore = list(masses), x[:, 0], x[:, -1]
    pieces = []
    for mass in masses:
        if mass.length is not None:
            centre = mass.centre[:, 0]
            half = np.maximum(np.minimum(mass.length / 2, np.minimum(centre - aft, fore - centre)), _SHORTEST)
            pieces.append(_trapezoid(mass.kg, centre, centre - half, centre + half, x))
    if along := [mass for mass in masses if mass.length is None]:
        rest = total(along)
        centre = np.clip(rest.centre[:, 0], aft + _SHORTEST, fore - _SHORTEST)
        # Past the middle third, a triangle on part of the length keeps the weight positive.
        start, end = np.maximum(aft, 3 * centre - 2 * fore), np.minimum(fore, 3 * centre - 2 * aft)
        pieces.append(_trapezoid(rest.kg, centre, start, end, x))
    return WeightAft(*np.sum(pieces, axis=0))


def _trapezoid(kg: Array, centre: Array, start: Array, end: Array, x: Array) -> WeightAft:
    length = (end - start)[:, None]
    skew = 6 * ((centre - start)[:, None] / length - 0.5)
    u = np.clip((x - start[:, None]) / length, 0, 1)
    moment = length * u * u * ((1 - skew) / 2 + skew * u / 3) + np.maximum(x - end[:, None], 0)
    return WeightAft(kg[:, None] * u * (1 - skew + skew * u), kg[:, None] * moment)


def bending(condition: str, floater: Floater, weight: WeightAft, x: Array, knots: Array | None = None) -> BendingCurve:
    """For a craft held upright, whether intact or flooded, that carries this weight.

    To save time, buoyancy may be found only at ascending `knots`, which must include each place where it jumps.
    """
    at = x if knots is None else knots
    volume, about_origin = volume_aft_of(floater.mesh, floater.upright.water, at)
    lift: Array = volume * at - about_origin
    if knots is not None:
        lift, volume = _cubic(x, knots, lift, volume)
    density = np.reshape(floater.density, (-1, 1))
    moment = weight.moment - density * lift
    # With trim, weight and buoyancy pull along the hull at different heights. That couple is shared as the weight is.
    moment -= moment[:, -1:] * ratio(weight.kg, weight.kg[:, -1:])
    to_kn = GRAVITY / 1000
    return BendingCurve(condition, x, to_kn * weight.kg, to_kn * density * volume, to_kn * moment)


def _cubic(x: Array, knots: Array, values: Array, slopes: Array) -> tuple[Array, Array]:
    """Hermite's cubic and its slope. It is exact where buoyancy changes evenly along the hull."""
    steps, first, last = np.diff(knots), slopes[:, :-1], slopes[:, 1:]
    chord = np.where(steps > _SHORTEST, ratio(np.diff(values), steps), first)
    interval, u = locate(x, knots)
    interval += np.arange(0, steps.size, steps.shape[1])[:, None]
    terms = values[:, :-1], steps, first, 3 * chord - 2 * first - last, first + last - 2 * chord
    start, step, a, b, c = (np.take(term, interval) for term in terms)
    return start + step * u * (a + u * (b + u * c)), a + u * (2 * b + 3 * u * c)
