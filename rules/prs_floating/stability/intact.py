"""III 1.1.1 and 2: loading conditions, heeling moments, intact stability and flooding height."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.snow import snow_masses
from hullopt.gen.base.arrays import GRAVITY, Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat, Loading
from hullopt.gen.lines import Hull
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

CROWD_DENSITY = 3.75  # persons on each m² (III 1.1.1.3)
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


@clause("III 1.1.1.2 f", "freeboard under crowding and wind", unit="m")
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
    "roof are taken to be there.",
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


@clause("III 2.2.1", "flooding height", unit="m", reading="Fig. 2.2.1 is missing; see the assumption flooding_height.")
def flooding_height(L_k: Array, area: int, assumed: Array | float = np.nan) -> Array:
    """The study's own figure, or else L_k / 15 within 0.20-0.40 m in area 4, 0.30-0.75 m in 3 and 0.60-0.75 m in 2."""
    return np.where(np.isnan(assumed), np.clip(L_k / 15, *_FLOODING_HEIGHTS[area]), assumed)


def least_flooding_height(craft: Craft, book: FloatingOptions) -> Figure:
    given = book.assume.flooding_height
    return flooding_height(craft.hull.length, book.area, *(() if given is None else (given,)))


def buoyancy_deck(hull: Hull) -> Array:
    """Points (n, K, 3) round the watertight top: a hull's deck edge, or the crown of each tube."""
    body = hull.main
    if body.offsets.shape[1] == 1:
        return hull.deck.edge
    top = body.z.max(axis=2)
    half = np.where(body.z > top[..., None] - 1e-9, body.y, 0.0).max(axis=2)
    edges = [point(body.x, offset[:, None] + side * half, top) for offset in body.offsets.T for side in (1, -1)]
    return np.concatenate(edges, axis=1)


def conditions(craft: Craft, book: FloatingOptions) -> list[Afloat]:
    """The first is full loading, with snow if there is any."""
    return craft.memo(conditions, lambda: [craft.afloat(loading) for loading in _loadings(craft, book)])


def _loadings(craft: Craft, book: FloatingOptions) -> Iterator[Loading]:
    house = craft.arrangement.house
    roof = house.roof if house is not None and house.spec.roof_deck else None
    stores = {"full loading": 0.98, "partial loading": 0.5, "minimum loading": 0.1}
    loadings = [Loading(name, stores=share, persons_on=roof) for name, share in stores.items()]
    if not craft.spec.load.tanks:  # the three are then one and the same
        del loadings[1:]
    if craft.spec.load.cargo is not None:
        loadings += [replace(loading, name=f"{loading.name}, no cargo", cargo=0) for loading in loadings]
    snow = tuple(snow_masses(craft.arrangement, book.assume.snow_load))
    for loading in (*loadings, Loading("light object", 0, 0.1, 0)):
        if book.year_round:
            yield replace(loading, name=f"{loading.name}, snow", extra=snow)
        yield loading


def crowding(craft: Craft, afloat: Afloat, side: Array | int) -> Figure:
    persons, house = craft.spec.load.persons, craft.arrangement.house
    arm = craft.memo(crowding, lambda: _clear_deck(craft).crowd_arm(persons / CROWD_DENSITY))
    if house is not None and house.spec.roof_deck:
        arm = np.maximum(arm, np.maximum(house.breadth - persons / CROWD_DENSITY / house.length, house.breadth / 2) / 2)
    # The crowd walks from where the study puts it, and y is to port while side +1 is to starboard.
    return crowding_moment(
        persons * afloat.loading.persons, np.maximum(arm + side * craft.arrangement.standing[:, 1], 0)
    )


def _clear_deck(craft: Craft) -> Arrangement:
    return Arrangement(craft.spec.model_copy(update={"deckhouse": None}), craft.hull)


def condition_name(craft: Craft, afloat: Afloat, side: int) -> str:
    return afloat.name + ("" if len(craft.arrangement.sides) == 1 else ", to starboard" if side > 0 else ", to port")


def checks(craft: Craft, book: FloatingOptions) -> Iterator[Check]:
    yield alarm()
    if craft.arrangement.openings.shape[1] == 0:
        yield no_openings()
    deck = buoyancy_deck(craft.hull)
    for afloat in conditions(craft, book):
        for side in craft.arrangement.sides:
            for check in _criteria(craft, book, afloat, side, deck):
                yield replace(check, condition=condition_name(craft, afloat, side))


def _criteria(craft: Craft, book: FloatingOptions, afloat: Afloat, side: int, deck: Array) -> Iterator[Check]:
    floater, upright, openings = afloat.floater, afloat.upright, craft.arrangement.openings
    crowd = crowding(craft, afloat, side)
    wind = wind_moment(afloat.windage.area, afloat.windage.height, afloat.mean_draught)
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
    yield least_freeboard(book.area).at_least(heeled.water.lowest(deck), using={"moment": moment})
    if openings.shape[1]:
        yield least_angle(heel).at_least(flooding, clause="III 1.1.1.2 b", item="flooding angle")
        yield least_clearance().at_least(heeled.water.lowest(openings))
    if afloat.loading.stores > 0.5:
        yield least_longitudinal_gm(upright.gm).at_least(upright.gm_long, governs=False)
        if openings.shape[1]:
            at_rest = floater.heeled(0.0, side) if len(craft.arrangement.sides) > 1 else upright
            yield least_flooding_height(craft, book).at_least(at_rest.water.lowest(openings))
