"""Chapter 4 and its appendix: the loading conditions, and which criteria apply in each."""

from collections.abc import Iterator
from dataclasses import replace

from hullopt.gen.aboard.crowd import all_over, aloft, along_the_side, spread_upstairs
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import (
    FULL_LOAD,
    Afloat,
    Loading,
    as_usual,
    crowding_the_ends,
    with_uneven_tanks,
    with_work,
)
from hullopt.gen.structure.wood.outriggers import soaked_up
from hullopt.rules.core import Check
from hullopt.rules.unece_inland import containers, rolling, services
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel
from hullopt.rules.unece_inland.heeling import Heeling
from hullopt.rules.unece_inland.options import InlandOptions

icing = clause.manual(
    "4-1.1.2", "icing and wet cargo", "Ice and water taken up by cargo are not counted; add them under `load.items`."
)
inclining_test = clause.manual(
    "4-1.2", "inclining test", "Zone 1 needs an inclining test and approved stability information on board."
)
other_openings = clause.manual(
    "App. 4.1.5", "flooding points", "Every opening that the study does not name must be secured under way."
)
loose_cargo = clause.manual(
    "App. 1.1, 1.6", "loose cargo", "Cargo is taken not to shift or flow. If it is a liquid, set `load.cargo.liquid`."
)
other_windage = clause.manual(
    "App. 2.3", "other windage", "Masts, bulwarks, awnings and deck machinery are not counted in the wind."
)
crew_only = clause.manual(
    "App. 3.1", "crew only", "The persons aboard are taken as crew. With passengers, check that service too."
)


@clause("App. 1.2.1", "metacentric height", unit="m")
def least_gm() -> float:
    """Above zero, corrected for free surfaces."""
    return 0


@clause("App. 2.1", "weather criterion", unit="kNm")
def weather(M_wd: Array) -> Array:
    """The gust M_wd is borne within the critical angle."""
    return M_wd


def conditions(craft: Craft, book: InlandOptions) -> list[Afloat]:
    """Full load first."""
    return craft.memo(conditions, lambda: list(map(craft.afloat, with_work(craft.arrangement, _loadings(craft, book)))))


def _loadings(craft: Craft, book: InlandOptions) -> Iterator[Loading]:
    """Floaters are soaked when the craft is loaded, and dry when it is light."""
    spec, arrangement, density = craft.spec, craft.arrangement, book.assume.crowd_density
    load, full = spec.load, replace(FULL_LOAD, crowd=all_over(arrangement))
    if spec.outriggers is not None:
        full = replace(full, extra=(soaked_up(spec, craft.hull, craft.structure, book.wet_floater),))
    light = replace(full, name="no cargo, 10 % stores", stores=0.1, cargo=0, extra=())
    if book.for_passengers:
        baggage = Mass("baggage", "persons", load.persons * book.assume.baggage, all_over(arrangement).feet)
        crowd = along_the_side(arrangement, density)
        full = replace(full, name="full load with baggage", extra=(*full.extra, baggage), crowd=crowd)
        light = Loading("no passengers or cargo, 10 % stores", persons=0, stores=0.1, cargo=0)
    loaded = [full, *with_uneven_tanks(arrangement, full, "trim", "list", "counterweight")]
    if book.for_passengers and load.tanks:
        loaded.append(replace(full, name="passengers, 10 % stores", stores=0.1))
    if book.for_passengers and load.cargo is not None:
        loaded.append(replace(full, name="passengers, no cargo, 10 % stores", stores=0.1, cargo=0))
    if book.service == "containers":
        loaded.append(replace(full, name="containers, 50 % stores", stores=0.5))
        loaded.append(replace(full, name="half the containers, 50 % stores", stores=0.5, cargo=0.5))
    if arrangement.liquid_cargo is not None:  # App. 1.6
        loaded.append(replace(full, name="half the liquid cargo", cargo=0.5))
    yield from (full, light, *loaded[1:])
    yield from (each for loading in loaded for each in as_usual(arrangement, loading))
    if book.for_passengers and (up := aloft(arrangement, density)) is not None:
        yield from (each.also(up.words, crowd=up) for each in loaded)
    if not book.for_passengers and (up := spread_upstairs(arrangement)) is not None:
        yield from (each.also("crew upstairs", crowd=up) for each in (*loaded, light))


def checks(craft: Craft, vessel: Vessel) -> Iterator[Check]:
    book, arrangement, afloats = vessel.book, craft.arrangement, conditions(craft, vessel.book)
    for afloat in afloats:
        yield least_gm().above(afloat.upright.gm).under(afloat.name, afloat.floater, afloat.loading.where)
        for side in arrangement.sides:
            for check in _criteria(Heeling(vessel, afloat, side), afloats[0].mass.kg / 1000):
                yield check.under(afloat.name + arrangement.towards(side), afloat.floater, afloat.loading.where)
        for trimmed in map(craft.afloat, crowding_the_ends(arrangement, afloat.loading, book.assume.crowd_density)):
            yield services.at_an_end(vessel, afloat, trimmed).under(trimmed.name, trimmed.floater)
    yield from (
        icing(),
        other_windage(),
        loose_cargo(craft.spec.load.cargo is not None and arrangement.liquid_cargo is None),
    )
    if not book.for_passengers:
        yield crew_only(craft.spec.load.persons > 0)
    if book.service == "tug":
        yield services.tug_power().above(_power(vessel), governs=False)
    if book.service == "containers" and book.containers_fixed:
        yield containers.lashings()
    if book.zone == 1:
        yield inclining_test()
        yield other_openings()
        yield rolling.unusual_roll(craft.spec.hull.form != "barge")
        if book.service == "containers":
            yield containers.must_be_fixed().at_least(float(book.containers_fixed), governs=False)


def _power(vessel: Vessel) -> Array:
    spec = vessel.arrangement.spec
    return 0 * spec.hull.length if spec.propulsion is None else spec.propulsion.power


def _criteria(heeling: Heeling, greatest_tonnes: Array) -> Iterator[Check]:
    vessel, loading = heeling.vessel, heeling.afloat.loading
    book, spec = vessel.book, vessel.arrangement.spec
    yield heeling.critical.info()
    yield heeling.dynamic_wind.info()
    yield heeling.static_wind.info()
    yield weather(heeling.dynamic_wind).at_least(heeling.weather_limit)
    if book.zone == 1:
        yield from rolling.checks(heeling)
    if spec.propulsion is not None:
        yield heeling.turning.info()
        yield services.powered(heeling, spec.propulsion.power, greatest_tonnes)
    if loading.crowded_at("side", "roof", "upstairs"):
        yield from services.passenger(heeling)
    if book.service == "tug":
        yield from services.tug(heeling, _power(vessel), greatest_tonnes)
    if book.service == "containers":
        yield services.cargo(heeling, where=True)
        if loading.cargo:
            yield from containers.checks(heeling)
    elif book.service == "cargo" or spec.load.cargo is not None:
        yield services.cargo(heeling, where=heeling.lateral_area[1] > services.HIGH_WINDAGE)
