"""4.1-4.3: loading conditions, heeling moments and the criteria of intact stability."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.crowd import aloft, along_the_side
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.aboard.snow import snow_masses
from hullopt.gen.base.arrays import GRAVITY, Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat, Loading, as_usual, crowding_the_ends, with_uneven_tanks, with_work
from hullopt.gen.spec.load import PERSON_MASS
from hullopt.rules.core import Check, Figure
from hullopt.rules.core.tables import band
from hullopt.rules.prs_houseboat.bulkheads import DESIGN_WATERLINE
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatOptions

CROWD_DENSITY = 4.0  # persons on each m² (4.2.4)
_STORES_ABOVE_DECK = 0.1  # m: the lowest that 4.2.4 lets liquids and cargo be taken

inclining_test = clause.manual("4.1.1", "inclining test", "The built craft's stability must be proved by test.")
no_openings = clause.manual(
    "4.2.3", "flooding points", "The study has none, so every opening must be closed weathertight under way."
)


@clause("4.1.8", "ice", unit="kg")
def ice_mass(L_H: Array, B: Array) -> Array:
    """20 L_H B, at the centre of the windage area."""
    return 20 * L_H * B


@clause("4.2.6", "crowding moment", unit="kNm", reading="The floor of the house counts as deck open to the crowd.")
def crowding_moment(persons: Array, arm: Array) -> Array:
    """75 kg each, four to the m² (4.2.4), from one edge of the deck inward."""
    return persons * PERSON_MASS * GRAVITY * arm / 1000


@clause(
    "4.2.7",
    "wind moment",
    unit="kNm",
    reading="A_w is the side of the hull, the house and any deck cargo, without rails or persons. L_w is the design "
    "waterline, as 1.2 defines it, and T_m is no less than at full load.",
)
def wind_moment(A_w: Array, L_w: Array, T_m: Array) -> Array:
    """M_w = 0.3 A_w (A_w / L_w + T_m) V_w², with V_w = 13 m/s."""
    moment: Array = 0.3 * A_w * (A_w / L_w + T_m) * 13**2 / 1000
    return moment


@clause("4.2.8", "tank moment", unit="kNm")
def tank_moment(mass: Array, y: Array) -> Array:
    """The liquid in the largest side tank, times its distance from the centreline."""
    moment: Array = mass * GRAVITY * np.abs(y) / 1000
    return moment


@clause("4.3.1", "flooding height", unit="m", reading="Fig. 4.3.1 is missing; see the assumption flooding_height.")
def flooding_height(L_H: Array, area: int, assumed: Array | float = np.nan) -> Array:
    """The study's own figure, or else L_H / 15 within 0.20-0.40 m, or 0.30-0.75 m in area 2."""
    default = np.clip(L_H / 15, 0.30, 0.75) if area == 2 else np.clip(L_H / 15, 0.20, 0.40)
    return np.where(np.isnan(assumed), default, assumed)


@clause("4.3.2", "flooding angle", unit="deg")
def flooding_angle(L_H: Array) -> Array:
    """At least 11.5 + (24 - L_H)³ / 520."""
    return 11.5 + (24 - L_H) ** 3 / 520


@clause("4.3.3", "crowding heel", unit="deg", reading="The bands share their ends; at an edge the stricter is taken.")
def crowding_heel(L_H: Array, commercial: bool) -> Array:
    """At most the angle in Table 4.3.3, or 10° in commercial use."""
    edges, angles = (8, 9, 10, 11, 12, 13, 15, 17, 20), (20, 18, 17, 16, 15, 14, 13, 12, 11, 10)
    return np.minimum(band(L_H, edges, angles, upper_included=False), 10 if commercial else np.inf)


@clause("4.3.3", "flooding height when crowded", unit="m")
def crowded_flooding_height() -> float:
    """The lowest flooding point stays more than 0.1 m above the water."""
    return 0.1


@clause("4.3.4", "combined heel against flooding", unit="deg")
def heel_against_flooding(phi_z: Array) -> Array:
    """Under crowding, wind and uneven tanks together, at most half the flooding angle φ_z."""
    return 0.5 * phi_z


@clause("4.3.4", "combined heel against deck edge", unit="deg")
def heel_against_deck_edge(phi_zp: Array) -> Array:
    """Under crowding, wind and uneven tanks together, at most the angle φ_zp at which the deck edge goes under."""
    return phi_zp


@clause(
    "4.3.4",
    "deck edge with a crowd at an end",
    unit="m",
    reading="The text crowds only the side, but 4.1.8 asks for the worst conditions. A crowd at either end must leave "
    "the deck edge dry, and the flooding points as high as 4.3.3 asks.",
)
def dry_deck_edge() -> float:
    """It stays above the water, under the wind and uneven tanks."""
    return 0


def least_flooding_height(craft: Craft, book: HouseboatOptions) -> Figure:
    given = book.assume.flooding_height
    return flooding_height(craft.hull.length, book.area, *(() if given is None else (given,)))


def full_load(craft: Craft) -> Loading:
    """4.2.4 puts the persons and the stores no lower than the deck, wherever the study has them."""
    crowd = along_the_side(craft.arrangement, CROWD_DENSITY)
    return Loading("full load", crowd=crowd, stores_above=craft.hull.depth + _STORES_ABOVE_DECK)


def conditions(craft: Craft, book: HouseboatOptions) -> list[Afloat]:
    return craft.memo(conditions, lambda: list(_conditions(craft, book)))


def _loadings(craft: Craft) -> Iterator[Loading]:
    arrangement, load, full = craft.arrangement, craft.spec.load, full_load(craft)
    low = replace(full, name="10 % stores", stores=0.1)
    loadings = [full, *with_uneven_tanks(arrangement, full, "trim", "list"), low] if load.tanks else [full]
    on_top = loadings if load.tanks else [low]
    for each in loadings:
        yield from (each, *as_usual(arrangement, each))
    if (up := aloft(arrangement, CROWD_DENSITY)) is not None:
        yield from (each.also(f"persons {up.words}", crowd=up) for each in on_top)


def _conditions(craft: Craft, book: HouseboatOptions) -> Iterator[Afloat]:
    hull, loadings = craft.hull, list(_loadings(craft))
    if craft.spec.load.cargo is not None:
        loadings += [each.also("no cargo", cargo=0.0) for each in loadings]
    snow = tuple(snow_masses(craft.arrangement, book.assume.snow_load)) if book.year_round else ()
    for loading in with_work(craft.arrangement, loadings):
        yield (afloat := craft.afloat(loading))
        if book.year_round:
            windage = afloat.windage
            centre = point(windage.x, 0.0, afloat.upright.water.z_at(windage.x, 0 * windage.x) + windage.height)
            ice = Mass("ice", "weather", ice_mass(hull.length, hull.breadth).value, centre)
            yield craft.afloat(loading.also("ice and snow", extra=(ice, *snow)))


def checks(craft: Craft, book: HouseboatOptions) -> Iterator[Check]:
    arrangement = craft.arrangement
    yield inclining_test()
    if arrangement.openings.shape[1] == 0:
        yield no_openings()
    if book.year_round:
        yield ice_mass(craft.hull.length, craft.hull.breadth).info()
    for afloat in conditions(craft, book):
        wind = _wind(craft, afloat)
        for side in arrangement.sides:
            for check in _criteria(craft, book, afloat, wind, side):
                yield check.under(afloat.name + arrangement.towards(side), afloat.floater, afloat.loading.where)
        for trimmed in map(craft.afloat, crowding_the_ends(arrangement, afloat.loading, CROWD_DENSITY)):
            for side in arrangement.sides:
                for check in _at_an_end(craft, trimmed, wind, side):
                    yield check.under(trimmed.name + arrangement.towards(side), trimmed.floater)


def crowding(afloat: Afloat) -> Figure:
    return crowding_moment(afloat.arrangement.spec.load.persons, afloat.crowd_arm)


def _wind(craft: Craft, afloat: Afloat) -> Figure:
    waterline = np.minimum(afloat.waterline_length, craft.afloat(DESIGN_WATERLINE).waterline_length)
    return wind_moment(afloat.windage.area, waterline, np.maximum(afloat.mean_draught, craft.full_load.mean_draught))


def _uneven_tanks(craft: Craft, afloat: Afloat, side: int) -> Figure:
    """The worse of filling the largest tank on the low side and emptying the largest on the high side."""
    mass, y = np.zeros((2, len(craft)))
    for number, tank in enumerate(craft.spec.load.tanks):
        moved = tank.volume * tank.density * np.where(side * tank.y < 0, 1.0, afloat.loading.in_tank(number))
        worse = moved * np.abs(tank.y) > mass * np.abs(y)
        mass, y = np.where(worse, moved, mass), np.where(worse, tank.y, y)
    return tank_moment(mass, y)


def _criteria(craft: Craft, book: HouseboatOptions, afloat: Afloat, wind: Figure, side: int) -> Iterator[Check]:
    floater, length, openings = afloat.floater, craft.hull.length, craft.arrangement.openings
    crowd, tanks = crowding(afloat), _uneven_tanks(craft, afloat, side)
    crowded = floater.heeled(1000 * crowd.value, side)
    if afloat.loading.crowd is not None:
        yield crowd.info()
        yield crowding_heel(length, book.commercial).at_most(np.abs(crowded.heel), using={"moment": crowd.value})
    yield wind.info()
    yield tanks.info(where=tanks.value > 0)
    moment = crowd.value + wind.value + tanks.value
    heel = np.abs(floater.heeled(1000 * moment, side).heel)
    deck_edge = floater.immersion_angle(craft.hull.deck.edge, side)
    yield heel_against_deck_edge(deck_edge).at_most(heel, using={"moment": moment})
    if openings.shape[1]:
        flooding = floater.immersion_angle(openings, side)
        yield flooding_angle(length).at_least(flooding)
        yield heel_against_flooding(flooding).at_most(heel, using={"moment": moment})
        at_rest = floater.heeled(0.0, side) if len(craft.arrangement.sides) > 1 else afloat.upright
        yield least_flooding_height(craft, book).at_least(at_rest.water.lowest(openings))
        yield crowded_flooding_height().above(crowded.water.lowest(openings))


def _at_an_end(craft: Craft, afloat: Afloat, wind: Figure, side: int) -> Iterator[Check]:
    """A crowd at an end passes, as one at the side does, so it is held to what a crowd is held to."""
    openings, aboard = craft.arrangement.openings, craft.spec.load.persons > 0
    moment = wind.value + _uneven_tanks(craft, afloat, side).value
    left = afloat.floater.heeled(1000 * moment, side).water.lowest(craft.hull.deck.edge)
    yield dry_deck_edge().at_least(left, using={"moment": moment}, where=aboard)
    if openings.shape[1]:
        yield crowded_flooding_height().above(afloat.at_rest.water.lowest(openings), where=aboard)
