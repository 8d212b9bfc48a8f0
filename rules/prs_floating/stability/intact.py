"""III 1.1.1 and 2: loading conditions, heeling moments, intact stability and flooding height."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.crowd import aloft, along_the_side
from hullopt.gen.aboard.snow import snow_masses
from hullopt.gen.base.arrays import GRAVITY, Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat, Loading, as_usual, crowding_the_ends, with_uneven_tanks, with_work
from hullopt.gen.hydro import Flotation
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

CROWD_DENSITY = 3.75  # persons on each m² (III 1.1.1.3)
_LESSER_STORES = {"partial": 0.5, "minimum": 0.1}
_HEELS = (0, 10, 20, 30, 45, 60)
_FLOODING_HEIGHTS = {2: (0.60, 0.75), 3: (0.30, 0.75), 4: (0.20, 0.40)}

no_openings = clause.manual(
    "III 2.1.1", "flooding openings", "The study has none, so every opening must be watertight."
)
alarm = clause.manual(
    "III 3.2", "heel and draught alarm", "Heel and draught are shown aboard, with an alarm above 12 persons."
)


@clause("III 1.1.1.1", "axis of least stability", unit="m", reading="A hull that is weaker in trim than in heel fails.")
def least_longitudinal_gm(GM: Array) -> Array:
    """The object is heeled about its weaker axis, so the longitudinal metacentric height is at least GM."""
    return GM


@clause("III 1.1.1.2 a", "angle of greatest lever", unit="deg")
def least_angle(phi_mom: Array) -> Array:
    """At least 3° beyond the heel φ_mom under crowding and wind."""
    return phi_mom + 3


@clause("III 1.1.1.2 a", "righting lever", unit="m")
def least_lever() -> float:
    """At least 0.20 m at the top of the curve, or at the flooding angle if that comes first."""
    return 0.20


@clause("III 1.1.1.2 c", "area under the curve", unit="m rad")
def least_area(phi: Array) -> Array:
    """Up to φ, the least of the angle of greatest lever, the flooding angle and 30°: 0.035 + 0.001 (30 - φ), and 0.05
    up to 15°."""
    return 0.035 + 0.001 * (30 - np.clip(phi, 15, 30))


@clause("III 1.1.1.2 d", "metacentric height", unit="m")
def least_gm() -> float:
    """At least 0.15 m, corrected for free surfaces."""
    return 0.15


@clause("III 1.1.1.2 e", "heel under crowding and wind", unit="deg")
def greatest_heel() -> float:
    """At most 5°."""
    return 5


@clause(
    "III 1.1.1.2 f",
    "freeboard under crowding and wind",
    unit="m",
    reading="I 1.2.2 measures it to the lowest point of the buoyancy deck, and the sole of a recess is part of that.",
)
def least_freeboard(area: int) -> float:
    """At least 0.2 m, or 0.1 m in area 4."""
    return 0.1 if area == 4 else 0.2


@clause("III 1.1.1.2 g", "clearance of openings", unit="m")
def least_clearance() -> float:
    """At least 0.1 m under crowding and wind."""
    return 0.1


@clause(
    "III 1.1.1.3",
    "crowding moment",
    unit="kNm",
    reading="Only cabins may be taken as empty, so the crowd stands in the deckhouse too. Persons who may stand on a "
    "roof, or else on an upper floor, are tried there as well. A crowd at either end must leave the heights that "
    "III 1.1.1.2 f and g ask for.",
)
def crowding_moment(persons: Array, y: Array) -> Array:
    """M_p = g P y, at 75 kg each and 3.75 to the m², from one edge of the deck inward."""
    return GRAVITY * 0.075 * persons * y


@clause(
    "III 1.1.1.4",
    "wind moment",
    unit="kNm",
    reading="The text says the hull's lateral plane; the deckhouse counts too, and so does cargo on deck, as an even "
    "stack half the hull's length, or as long as fits about its centre.",
)
def wind_moment(A_w: Array, l_w: Array, T: Array) -> Array:
    """M_w = 0.25 A_w (l_w + T / 2)."""
    return 0.25 * A_w * (l_w + T / 2)


@clause(
    "III 2.2.1",
    "flooding height",
    unit="m",
    reading="Fig. 2.2.1 is missing; see the assumption flooding_height. Weathertight hatches count, and so does the "
    "rim of every recess. Its drains do not (III 2.1.4 b), since the object is floated with the recess open to water.",
)
def flooding_height(L_k: Array, area: int, assumed: Array | float = np.nan) -> Array:
    """The study's own figure, or else L_k / 15 within 0.20-0.40 m in area 4, 0.30-0.75 m in 3 and 0.60-0.75 m in 2."""
    return np.where(np.isnan(assumed), np.clip(L_k / 15, *_FLOODING_HEIGHTS[area]), assumed)


def least_flooding_height(craft: Craft, book: FloatingOptions) -> Figure:
    given = book.assume.flooding_height
    return flooding_height(craft.hull.length, book.area, *(() if given is None else (given,)))


def buoyancy_deck(arrangement: Arrangement) -> Array:
    """Points (n, K, 3) round the watertight top: a hull's deck edge or each tube's crown, and any recess's sole."""
    body = arrangement.hull.main
    if body.offsets.shape[1] == 1:
        return arrangement.weather_deck
    top = body.z.max(axis=2)
    half = np.where(body.z > top[..., None] - 1e-9, body.y, 0.0).max(axis=2)
    edges = [point(body.x, offset[:, None] + side * half, top) for offset in body.offsets.T for side in (1, -1)]
    return np.concatenate([*edges, arrangement.soles], axis=1)


def conditions(craft: Craft, book: FloatingOptions) -> list[Afloat]:
    """The first is full loading, with snow if there is any."""
    return craft.memo(conditions, lambda: [craft.afloat(loading) for loading in _loadings(craft, book)])


def _loadings(craft: Craft, book: FloatingOptions) -> Iterator[Loading]:
    arrangement = craft.arrangement
    full = Loading("full loading", stores=0.98, crowd=along_the_side(arrangement, CROWD_DENSITY))
    loadings = [full, *with_uneven_tanks(arrangement, full, "trim", "list")]
    if craft.spec.load.tanks:  # or else the three are one and the same
        loadings += [replace(full, name=f"{name} loading", stores=share) for name, share in _LESSER_STORES.items()]
    if craft.spec.load.cargo is not None:
        loadings += [loading.also("no cargo", cargo=0) for loading in loadings]
    elsewhere = [each for loading in loadings for each in as_usual(arrangement, loading)]
    if (up := aloft(arrangement, CROWD_DENSITY)) is not None:
        elsewhere += [loading.also(f"persons {up.words}", crowd=up) for loading in loadings]
    snow = tuple(snow_masses(arrangement, book.assume.snow_load))
    for loading in with_work(arrangement, (*loadings, *elsewhere, Loading("light object", 0, 0.1, 0))):
        if book.year_round:
            yield loading.also("snow", extra=snow)
        yield loading


def crowding(afloat: Afloat) -> Figure:
    return crowding_moment(afloat.arrangement.spec.load.persons * afloat.loading.persons, afloat.crowd_arm)


def checks(craft: Craft, book: FloatingOptions) -> Iterator[Check]:
    arrangement = craft.arrangement
    yield alarm()
    if arrangement.not_watertight.shape[1] == 0:
        yield no_openings()
    deck = buoyancy_deck(arrangement)
    for afloat in conditions(craft, book):
        wind = wind_moment(afloat.windage.area, afloat.windage.height, afloat.mean_draught)
        for side in arrangement.sides:
            for check in _criteria(craft, book, afloat, wind, side, deck):
                yield check.under(afloat.name + arrangement.towards(side), afloat.floater, afloat.loading.where)
        for trimmed in map(craft.afloat, crowding_the_ends(arrangement, afloat.loading, CROWD_DENSITY)):
            for side in arrangement.sides:
                name, heeled = trimmed.name + arrangement.towards(side), trimmed.floater.heeled(1000 * wind.value, side)
                for check in _heights(arrangement, book, heeled, wind.value, deck):
                    yield replace(check.under(name, trimmed.floater), where=craft.spec.load.persons > 0)


def _heights(
    arrangement: Arrangement, book: FloatingOptions, heeled: Flotation, moment: Array, deck: Array
) -> Iterator[Check]:
    yield least_freeboard(book.area).at_least(heeled.water.lowest(deck), using={"moment": moment})
    if arrangement.not_watertight.shape[1]:
        yield least_clearance().at_least(heeled.water.lowest(arrangement.not_watertight))


def _criteria(
    craft: Craft, book: FloatingOptions, afloat: Afloat, wind: Figure, side: int, deck: Array
) -> Iterator[Check]:
    floater, upright, arrangement = afloat.floater, afloat.upright, craft.arrangement
    crowd, openings = crowding(afloat), arrangement.openings
    yield crowd.info(where=crowd.value > 0)
    yield wind.info()
    moment = crowd.value + wind.value
    heeled, curve = floater.heeled(1000 * moment, side), floater.curve(_HEELS, side)
    heel, top = np.abs(heeled.heel), curve.peak()[0]
    flooding = floater.immersion_angle(openings, side) if openings.shape[1] else 0 * heel + 90
    limit = np.minimum(top, flooding)
    yield least_angle(heel).at_least(top)
    yield least_lever().at_least(curve.at(limit), using={"at": limit})
    yield least_area(np.minimum(limit, 30)).at_least(curve.area(np.minimum(limit, 30)))
    yield least_gm().at_least(upright.gm)
    yield greatest_heel().at_most(heel, using={"moment": moment})
    yield from _heights(arrangement, book, heeled, moment, deck)
    if openings.shape[1]:
        yield least_angle(heel).at_least(flooding, clause="III 1.1.1.2 b", item="flooding angle")
    if afloat.loading.stores > 0.5:
        yield least_longitudinal_gm(upright.gm).at_least(upright.gm_long, governs=False)
        if arrangement.not_watertight.shape[1]:
            at_rest = floater.heeled(0.0, side) if len(arrangement.sides) > 1 else upright
            yield least_flooding_height(craft, book).at_least(at_rest.water.lowest(arrangement.not_watertight))
