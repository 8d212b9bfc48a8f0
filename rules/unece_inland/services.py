"""Appendix 3.1 to 3.3: the criteria for passenger vessels, cargo vessels and tugs."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.loading import Afloat
from hullopt.rules.core import Check
from hullopt.rules.unece_inland import moments
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel
from hullopt.rules.unece_inland.heeling import Heeling

HIGH_WINDAGE = 2.0  # m above the water (3.2.1)
_HIGH_POWER = 0.75  # kW for each tonne (3.2.3)
_TUG_HEEL = 15.0  # degrees (3.3.3)


@clause("App. 3.1.1.1", "crowding heel", unit="deg")
def crowding_heel(three_quarters: Array) -> Array:
    """At most 10°, and no more than takes up 75 % of the freeboard or of the height of an opening."""
    return np.minimum(three_quarters, 10)


@clause(
    "App. 3.1.1.1",
    "height left by a crowd at an end",
    unit="%",
    reading="The text crowds the side, but 3.1.5.1 asks for the most dangerous crowding, so each end is tried too.",
)
def height_left() -> float:
    """A quarter of the height of the deck edge, and of every opening, stays above the water."""
    return 25


@clause("App. 3.1.1.2", "heel", unit="deg")
def combined_heel(critical: Array) -> Array:
    """At most 12°, and no more than the critical angle."""
    return np.minimum(critical, 12)


@clause("App. 3.2.2", "static wind on cargo", unit="kNm")
def cargo_wind(M_wst: Array) -> Array:
    """With the centre of the lateral area over 2 m up, M_wst is borne at 80 % of the critical angle."""
    return M_wst


@clause("App. 3.2.3", "turning heel", unit="deg", reading="'All vessels' is read as those of every service.")
def turning_heel(critical: Array) -> Array:
    """With over 0.75 kW for each tonne of full displacement, at most 80 % of the critical angle."""
    return 0.8 * critical


@clause("App. 3.3.1", "wind and towing", unit="kNm")
def wind_and_towing(M_wd: Array, M_t: Array) -> Array:
    """M_wd + M_t is borne within the critical angle."""
    return M_wd + M_t


@clause("App. 3.3.2", "tug's power", unit="kW")
def tug_power() -> float:
    """A tug needs `propulsion`, which its pull and its speed come from."""
    return 0


@clause("App. 3.3.3", "wind and turning", unit="kNm", reading="Both are applied at once, which heels a tug the most.")
def wind_and_turning(M_wd: Array, M_cf: Array) -> Array:
    """M_wd + M_cf is borne within the critical angle, and within 15°."""
    return M_wd + M_cf


def passenger(heeling: Heeling) -> Iterator[Check]:
    spec = heeling.vessel.arrangement.spec
    crowd, aboard = moments.crowding(heeling.afloat), spec.load.persons > 0
    yield crowd.info(where=aboard)
    allowed = crowding_heel(heeling.three_quarters_under())
    yield allowed.at_most(heeling.heel_under(crowd.value), using={"moment": crowd.value}, where=aboard)
    others = {"wind": heeling.static_wind} | ({} if spec.propulsion is None else {"turning": heeling.turning})
    for name, other in others.items():
        moment = crowd.value + other.value
        yield combined_heel(heeling.critical).at_most(
            heeling.heel_under(moment), item=f"heel under crowding and {name}", using={"moment": moment}, where=aboard
        )


def at_an_end(vessel: Vessel, level: Afloat, trimmed: Afloat) -> Check:
    before, after = level.upright.water.height(vessel.edges), trimmed.at_rest.water.height(vessel.edges)
    left = 100 * np.fmin.reduce(after / np.abs(before), axis=1)
    return height_left().at_least(left, where=vessel.arrangement.spec.load.persons > 0)


def cargo(heeling: Heeling, where: Flags | bool) -> Check:
    limit = heeling.static_limit(0.8 * heeling.critical.value)
    return cargo_wind(heeling.static_wind).at_least(limit, where=where, using={"z": heeling.lateral_area[1]})


def powered(heeling: Heeling, power: Array, greatest_tonnes: Array) -> Check:
    moment = heeling.turning.value
    return turning_heel(heeling.critical).at_most(
        heeling.heel_under(moment), using={"moment": moment}, where=power > _HIGH_POWER * greatest_tonnes
    )


def tug(heeling: Heeling, power: Array, greatest_tonnes: Array) -> Iterator[Check]:
    book = heeling.vessel.book
    pull = (
        moments.bollard_pull(power, greatest_tonnes, book.nozzles) if book.bollard_pull is None else book.bollard_pull
    )
    yield (towing := moments.towing_moment(pull, book.tow_hook, heeling.afloat.mean_draught)).info()
    yield wind_and_towing(heeling.dynamic_wind, towing).at_least(heeling.weather_limit)
    limit = heeling.dynamic_limit(heeling.rest, np.minimum(heeling.critical.value, _TUG_HEEL))
    yield wind_and_turning(heeling.dynamic_wind, heeling.turning).at_least(limit)
