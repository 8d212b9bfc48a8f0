"""II 2.5.3: pressures on plating and on the members behind it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.footprints import cargo_patch
from hullopt.gen.aboard.snow import snow_masses
from hullopt.gen.analysis.cases import LoadCase, Loads, Weather
from hullopt.gen.base.arrays import GRAVITY, Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.structure.parts import Member, Plate
from hullopt.rules.core import Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

SHELL = ("keel", "bottom", "side", "end")
FLOODED = "flooded"
_DECK_PRESSURE = 4.5  # kPa (II 2.5.3.6)
_PERSON_MASS = 85.0  # kg, as a load on structure (II 2.5.3.6)

point_loads = clause.manual(
    "II 2.5.3.9",
    "concentrated loads",
    "Strengthening under bollards, anchoring and towing gear, slings and docking blocks. The walls of a deckhouse, "
    "items and lifts are in the frame analysis of good-practice, section 7; without that, they too are for a surveyor.",
)


@clause("II 2.5.2.7", "wave height", unit="m", reading="The tables have no area 4, so it is taken as area 3.")
def wave_height(area: int) -> float:
    """h = 1.2 m in area 2, and 0.6 m elsewhere."""
    return 1.2 if area == 2 else 0.6


@clause("II 2.5.3.4", "tank pressure", unit="kPa")
def tank_pressure(rho: Array, top: Array, pipe: Array, z: Array) -> Array:
    """p = ρ g h_c, to the end of the air pipe, or to 1 m above the top of the tank if that is higher."""
    pressure: Array = rho * GRAVITY * (np.maximum(pipe, top + 1) - z)
    return pressure


@clause(
    "II 2.5.3.5",
    "flooding pressure",
    unit="kPa",
    reading="The damage waterline is taken at the buoyancy deck, the highest that III 3.1.3 allows, inside and out.",
)
def flooding_pressure(rho: Array, H: Array, z: Array) -> Array:
    """p = ρ g (H - z)."""
    pressure: Array = rho * GRAVITY * np.maximum(H - z, 0)
    return pressure


@clause(
    "II 2.5.3.6",
    "deck pressure",
    unit="kPa",
    reading="Girders get no relief for few persons. The deckhouse, with any persons upstairs or on its roof, presses "
    "evenly on the deck (II 2.7.9.1, 3.1.6). So does the cargo (II 2.5.3.3), over a third of the length, or as much "
    "as lies about its centre clear of the ends, the sides and the house. The walls and roof of a structural deckhouse "
    "have no load of their own in the text, and are sized as open decks.",
)
def deck_pressure(house: Array, cargo: Array, snow: Array) -> Array:
    """p = 4.5 kPa, with the deckhouse, cargo and snow on top."""
    return 4.5 + house + cargo + snow


@clause(
    "II 2.5.3.7",
    "water pressure",
    unit="kPa",
    reading="With trim, T is the draught at the deepest point. With a lift or an item moved, the list counts too.",
)
def water_pressure(rho: Array, T: Array, h: float, z: Array) -> Array:
    """p = ρ g (T + 0.5 h - z)."""
    pressure: Array = rho * GRAVITY * np.maximum(T + 0.5 * h - z, 0)
    return pressure


def weather(book: FloatingOptions) -> Weather:
    """II 2.5.3.8 has waves from 10 to 20 times as long as they are high."""
    height = wave_height.function(book.area)
    return Weather(book.assume.snow_load if book.year_round else None, height, longest_wave=20 * height)


def zone_cases(craft: Craft, book: FloatingOptions, alone: bool) -> Iterator[LoadCase]:
    """II 2.5.3.8: the weights where they stand and 4.5 kPa on the deck, on a wave. `alone` adds lifts and vehicles."""
    loads = Loads(craft, weather(book).snow, _DECK_PRESSURE)
    full = replace(loads.case(f"{loads.full_load}, {_DECK_PRESSURE} kPa"), surcharge=_DECK_PRESSURE)
    yield from loads.in_the_wave(full, weather(book))
    yield from loads.others() if alone else ()


def on_deck(craft: Craft, book: FloatingOptions, key: str = "deck") -> Figure:
    snow, none = book.assume.snow_load * book.year_round, np.zeros(len(craft))
    if key.startswith("deckhouse"):
        return deck_pressure(none, none, snow)
    return craft.memo(on_deck, lambda: deck_pressure(_house(craft), _cargo(craft), snow))


def _house(craft: Craft) -> Array:
    if (house := craft.arrangement.house) is None:
        return np.zeros(len(craft))
    kg = house.mass + sum(mass.kg for mass in craft.weights.built if mass.group == "deckhouse")
    persons, upper_decks = _PERSON_MASS * craft.spec.load.persons, house.spec.storeys - 1 + house.spec.roof_deck
    to_kpa = GRAVITY / 1000 / house.area
    pressure: Array = kg * to_kpa + np.minimum(persons * to_kpa, 4.5 * upper_decks)
    return pressure


def _cargo(craft: Craft) -> Array:
    cargo = craft.spec.load.cargo
    return np.zeros(len(craft)) if cargo is None else cargo_patch(craft.arrangement, cargo).pressure


def _draughts(craft: Craft, book: FloatingOptions) -> dict[str, Array]:
    """The deepest of the conditions in II 2.5.2.3 however it is trimmed, and that with snow."""
    afloat = {craft.full_load.name: craft.fully_loaded}
    if book.year_round:
        snow = tuple(snow_masses(craft.arrangement, book.assume.snow_load))
        afloat["full load, snow"] = [craft.afloat(replace(each.loading, extra=snow)) for each in craft.fully_loaded]
    return {name: np.max([_deepest(each) for each in trims], axis=0) for name, trims in afloat.items()}


def _deepest(afloat: Afloat) -> Array:
    """A lift, or an item that has moved, also takes one bilge down."""
    if not afloat.loading.at_work:
        return afloat.draught
    heel = np.radians(np.abs(np.nan_to_num(afloat.at_rest.heel)))
    deepest: Array = afloat.draught + afloat.arrangement.hull.breadth / 2 * np.sin(heel)
    return deepest


def pressures(craft: Craft, book: FloatingOptions, part: Plate | Member, z: Array) -> Iterator[tuple[str, Figure]]:
    """Each condition that loads a part at the height z, with its pressure."""
    rho = craft.densest / 1000
    if part.region in ("deck", "deckhouse"):
        yield "", on_deck(craft, book, part.key)
    if part.region in SHELL:
        for name, draught in craft.memo(_draughts, lambda: _draughts(craft, book)).items():
            yield name, water_pressure(rho, draught, wave_height.function(book.area), z)
    if part.region in (*SHELL, "bulkhead"):
        yield (
            FLOODED,
            flooding_pressure(rho, craft.memo(flooding_pressure, lambda: craft.hull.main.z.max(axis=(1, 2))), z),
        )
    if (own := part.tank) is not None:
        yield "tank full", tank_pressure(own.density / 1000, own.top, own.pipe, z)
    for tank in craft.structure.tanks_against(part.region):
        yield f"{tank.name}, tank full", tank_pressure(tank.density / 1000, tank.top, tank.pipe, z)


def design_pressure(craft: Craft, book: FloatingOptions, part: Plate | Member, *, intact: bool = False) -> Array:
    """The greatest in any condition, at the point that II 2.5.3.10 names; for a plate, at its lower edge."""

    def at(z: Array) -> Array:
        found = [p.value for name, p in pressures(craft, book, part, z) if not (intact and name == FLOODED)]
        greatest: Array = np.max([0 * z, *found], axis=0)
        return greatest

    def work() -> Array:
        if isinstance(part, Plate):
            return at(part.foot)
        if is_upright(part):
            return np.maximum(at(part.level), (at(part.level - part.span / 2) + at(part.level + part.span / 2)) / 2)
        # Pillars bring the deck's load down onto the bottom girder.
        pillared = part.role == "girder" and part.region == "bottom"
        return np.maximum(at(part.level), on_deck(craft, book).value if pillared else 0.0)

    return craft.memo((design_pressure, part.key, part.case, intact), work)


def is_upright(member: Member) -> bool:
    level = member.on in ("tank_top", "sole")
    return member.region not in ("bottom", "deck") and member.role != "longitudinal" and not level


def is_dry_at_the_top(craft: Craft, book: FloatingOptions, member: Member) -> Flags:
    return np.asarray(np.all([p.value < 1e-9 for _, p in pressures(craft, book, member, member.top)], axis=0))
