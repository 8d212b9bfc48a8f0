"""4.1-4.5: intact stability, for books that have no criterion of their own."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.crowd import aloft, along_the_side
from hullopt.gen.base.arrays import GRAVITY, Array, Flags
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
from hullopt.gen.hydro import Floater, Flotation, immersed
from hullopt.gen.spec.load import PERSON_MASS
from hullopt.gen.structure.wood.outriggers import soaked_up
from hullopt.rules.core import Check
from hullopt.rules.good_practice.assumed import PracticeAssumed
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import OWN, borrowed

_WIND = {"protected": 28.0, "coastal": 36.0, "exposed": 55.0}  # kg/m²
_CROWD = 4.0  # persons on each m²
_HEELS = (0, 15, 30, 40)

_CROWDING = borrowed("US 46 CFR 178.330 and UK MGN 280, 11.4")
_PROOF_TEST = borrowed("US 46 CFR 178.330")
_WEATHER = borrowed("US 46 CFR 170.170")
_ENERGY = borrowed("US 46 CFR 170.173")
_MULTIHULL = borrowed("the IMO High-Speed Craft Code 1994, Annex 7")

stability_test = clause.manual(
    "4.1",
    "stability test",
    "Heel the built boat to prove it: the weights are estimates and the water is taken as flat.",
)
tight_deck = clause.manual(
    "4.1", "hatches", "Every opening in the deck that the study does not list must be shut weathertight under way."
)


@clause("4.1", "crowding moment", unit="kNm", reading="A person is 75 kg here; the source now takes 84 kg.")
def crowding_moment(persons: Array, B_p: Array, arm: Array) -> Array:
    """W B_p / 6 for persons of 75 kg on a deck B_p wide; or, if it is more, W times their arm when they all stand
    along one side, four to the m²."""
    moment: Array = persons * PERSON_MASS * GRAVITY * np.maximum(B_p / 6, arm) / 1000
    return moment


@clause("4.1", "wind pressure", unit="kg/m2", reading="Coastal waters are taken for partially protected ones.")
def wind_pressure(waters: str, L: Array) -> Array:
    """28, 36 or 55 in protected, coastal or exposed waters, plus 1000 (L / 1309)²."""
    return _WIND[waters] + 1000 * (L / 1309) ** 2


@clause("4.1", "wind moment", unit="kNm")
def wind_moment(P: Array, A: Array, H: Array) -> Array:
    """P A H, where H runs from the centre of the area A above water down to half the draught. A includes cargo
    stacked on deck."""
    return P * GRAVITY * A * H / 1000


@clause("4.2", "heel", unit="deg", reading="The sources take crowding and wind one at a time; here they act together.")
def greatest_heel() -> float:
    """At most 14° under crowding and wind together."""
    return 14


@clause(
    "4.2", "freeboard when heeled", unit="m", reading="The share for an open boat was not checked against its text."
)
def heeled_freeboard(f: Array, open_boat: bool) -> Array:
    """Crowding and wind may take half of the upright freeboard f, or a quarter in an open boat."""
    return np.abs(f) * (0.75 if open_boat else 0.5)


@clause("4.2", "openings when heeled", unit="m")
def heeled_openings(h: Array) -> Array:
    """Crowding and wind may take half of the lowest opening's upright height h."""
    return np.abs(h) / 2


@clause("4.2", "freeboard with a crowd at an end", unit="m")
def trimmed_freeboard() -> float:
    """With everyone at the bow or the stern, four to the m², the deck edge and every opening stay 0.1 m dry."""
    return 0.1


@clause("4.3", "lee floater immersed", unit="%")
def greatest_immersion(reserve: Array) -> Array:
    """Under crowding and wind together the assumed reserve of the lee floater's volume stays above water: once it is
    under, the righting moment grows no more."""
    return 100 * (1 - reserve)


@clause("4.4", "multihull area to θ", unit="m.deg")
def multihull_area(theta: Array) -> Array:
    """For comparison only: 3.15 × 30° / θ is asked up to θ, the least of the flooding angle, the peak and 30°."""
    area: Array = np.degrees(0.055) * 30 / theta
    return area


@clause("4.5", "metacentric height", unit="m")
def least_gm_loaded() -> float:
    """At least 0.15 m."""
    return 0.15


@clause("4.5", "angle of greatest lever", unit="deg", reading="Paragraph (b) is applied from 25° and (c) below it.")
def least_peak() -> float:
    """At least 15°. The curve is followed to 40°, which stands for any later peak."""
    return 15


@clause("4.5", "righting lever", unit="m")
def least_lever() -> float:
    """0.20 m at some heel from 30° to 40° or the flooding angle, where the peak is at 25° or more."""
    return 0.2


@clause("4.5", "area to 30° or an early peak", unit="m.deg", reading="The 0.057 was not checked against its text.")
def first_area(peak: Array) -> Array:
    """3.15 up to 30°; but for a peak below 25°, 3.15 + 0.057 (30 - peak) up to the peak."""
    return 3.15 + np.where(peak >= 25, 0, 0.057 * (30 - peak))


@clause("4.5", "area to 40°", unit="m.deg")
def whole_area() -> float:
    """5.15 up to 40°, or to the flooding angle if that is less."""
    return 5.15


@clause("4.5", "area from 30° to 40°", unit="m.deg")
def last_area() -> float:
    """1.72 from 30° up to 40°, or to the flooding angle if that is less."""
    return 1.72


@clause("4.5", "flooding angle", unit="deg")
def least_flooding_angle() -> float:
    """No gunwale or opening goes under before 30°, or there is no area past it. 40° stands for any later angle."""
    return 30


def conditions(craft: Craft, assume: PracticeAssumed) -> list[Afloat]:
    return craft.memo(
        conditions, lambda: list(map(craft.afloat, with_work(craft.arrangement, _loadings(craft, assume))))
    )


def _loadings(craft: Craft, assume: PracticeAssumed) -> Iterator[Loading]:
    spec, arrangement = craft.spec, craft.arrangement
    full, state = replace(FULL_LOAD, crowd=along_the_side(arrangement, _CROWD, indoors=spec.craft == "houseboat")), ""
    if spec.outriggers is not None:
        water = soaked_up(spec, craft.hull, craft.structure, assume.wet_floater)
        full, state = full.also("wet floaters", extra=(water,)), ", wet floaters"
    loadings = [full, *with_uneven_tanks(arrangement, full, "trim", "list")]
    if spec.load.tanks:
        loadings.append(replace(full, name=f"10 % stores{state}", stores=0.1))
    if spec.load.cargo is not None:
        loadings.append(replace(full, name=f"10 % stores, no cargo{state}", stores=0.1, cargo=0.0))
    yield from loadings
    yield from (each for loading in loadings for each in as_usual(arrangement, loading))
    if (crowd := aloft(arrangement, _CROWD)) is not None:
        up = replace(full, name=f"10 % stores, persons {crowd.words}{state}", stores=0.1, crowd=crowd)
        yield up
        if spec.load.cargo is not None:
            yield up.also("no cargo", cargo=0.0)
    if spec.outriggers is not None:  # it rides high, and may roll a long way before a floater touches
        yield Loading("empty", persons=0.0, stores=0.1, cargo=0.0)


def checks(craft: Craft, assume: PracticeAssumed, waters: str) -> Iterator[Check]:
    arrangement = craft.arrangement
    yield stability_test(note=OWN)
    yield tight_deck(craft.hull.sole is None, note=OWN)
    yield wind_pressure(waters, craft.hull.length).info(note=_WEATHER)
    for afloat, side, name in _cases(craft, assume):
        for check in _heeled(craft, assume, waters, afloat, side):
            yield check.under(name, afloat.floater, afloat.loading.where)
    edges = np.concatenate([arrangement.weather_deck, arrangement.openings], axis=1)
    for afloat in conditions(craft, assume):
        for trimmed in map(craft.afloat, crowding_the_ends(arrangement, afloat.loading, _CROWD)):
            check = trimmed_freeboard().at_least(trimmed.at_rest.water.lowest(edges), note=OWN)
            yield replace(check.under(trimmed.name, trimmed.floater), where=craft.spec.load.persons > 0)


def curve_checks(craft: Craft, assume: PracticeAssumed, wanted: Flags) -> Iterator[Check]:
    for afloat, side, name in _cases(craft, assume):
        # A design with no mass is not floated at all.
        floater = replace(afloat.floater, mass=np.where(wanted, afloat.mass.kg, np.nan))
        if craft.spec.outriggers is None:
            for check in _righting_energy(floater, craft.arrangement.openings, side):
                yield replace(check.under(name, floater, wanted & afloat.loading.where), note=_ENERGY)
        elif afloat.loading.stores == 1:
            yield replace(_multihull_area(floater, craft.arrangement.openings, side), condition=name, where=wanted)


def _cases(craft: Craft, assume: PracticeAssumed) -> Iterator[tuple[Afloat, int, str]]:
    for afloat in conditions(craft, assume):
        for side in craft.arrangement.sides:
            yield afloat, side, afloat.name + craft.arrangement.towards(side)


def _heeled(craft: Craft, assume: PracticeAssumed, waters: str, afloat: Afloat, side: int) -> Iterator[Check]:
    hull = craft.hull
    persons = craft.spec.load.persons * afloat.loading.crowded_at("side", "roof", "upstairs")
    crowd = crowding_moment(persons, 2 * hull.deck.half_breadth.max(axis=1), afloat.crowd_arm)
    area, height = afloat.windage.area, afloat.windage.height
    wind = wind_moment(wind_pressure(waters, hull.length), area, height + afloat.mean_draught / 2)
    yield crowd.info(note=_CROWDING)
    yield wind.info(note=_WEATHER)

    using = {"moment": crowd.value + wind.value}
    rest = afloat.floater.heeled(1000 * using["moment"], side)
    yield greatest_heel().at_most(np.abs(rest.heel), using=using, note=_WEATHER)
    left = rest.water.lowest(craft.arrangement.weather_deck)
    yield heeled_freeboard(afloat.freeboard, hull.sole is not None).at_least(left, using=using, note=_PROOF_TEST)
    if any(each.floods and each.kind != "gunwale" for each in craft.arrangement.flooding_points):
        openings = craft.arrangement.openings
        needed = heeled_openings(afloat.upright.water.lowest(openings))
        yield needed.at_least(rest.water.lowest(openings), using=using, note=OWN)
    if craft.spec.outriggers is not None:
        capsized = afloat.upright.converged & ~rest.converged
        wet = np.where(capsized, 100, _floater_immersed(craft, rest))
        yield greatest_immersion(assume.floater_reserve).at_most(wet, using=using, note=OWN)


def _floater_immersed(craft: Craft, rest: Flotation) -> Array:
    """Per cent of the lower floater's volume."""
    body = craft.hull.bodies[1]
    lower = replace(body, offsets=np.where(rest.heel > 0, -1, 1)[:, None] * body.offsets[:, :1]).mesh
    return 100 * immersed(lower, rest.water).volume / lower.volume


def _multihull_area(floater: Floater, openings: Array, side: int) -> Check:
    curve = floater.curve(_HEELS[:3], side)
    theta = floater.immersion_angle(openings, side, curve.peak()[0])
    asked = multihull_area(theta)
    return replace(asked.info(note=_MULTIHULL), required=asked.value, actual=np.degrees(curve.area(theta)))


def _righting_energy(floater: Floater, openings: Array, side: int) -> Iterator[Check]:
    curve, end = floater.curve(_HEELS, side), floater.immersion_angle(openings, side, _HEELS[-1])
    peak = curve.peak()[0]
    early = peak < 25
    yield least_gm_loaded().at_least(floater.upright.gm)
    yield least_peak().at_least(peak)
    yield least_flooding_angle().at_least(end)
    yield least_lever().at_least(curve.at(np.maximum(np.minimum(peak, end), 30)), where=~early)
    yield first_area(peak).at_least(np.degrees(curve.area(np.where(early, peak, 30))))
    yield whole_area().at_least(np.degrees(curve.area(end)), using={"up to": end})
    yield last_area().at_least(np.degrees(curve.area(end, 30)), using={"up to": end})
