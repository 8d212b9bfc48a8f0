"""Parts IV to VI: ropes, bollards, lifebuoys and bilge pumps. They are provided as asked, and weighed."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.craft.craft import equipped_mass
from hullopt.gen.materials.chain_and_rope import rope_mass
from hullopt.rules.core import Check, Clause, Figure
from hullopt.rules.core.tables import band, next_row
from hullopt.rules.prs_floating import scope
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

NUMBERS = (6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150)
_MOORING = {
    "polyamide": (10, 10, 12, 12, 12, 14, 14, 14, 14, 16, 16, 16, 16, 18, 18, 18, 18, 20, 20),
    "polypropylene": (12, 12, 14, 14, 14, 16, 16, 16, 16, 20, 20, 20, 20, 24, 24, 24, 24, 24, 26),
}
_TOWING = {
    "polyamide": (10, 10, 12, 12, 14, 14, 16, 16, 16, 16, 16, 18, 18, 18, 20, 20, 22, 22, 22),
    "polypropylene": (12, 12, 14, 14, 16, 18, 18, 18, 18, 20, 20, 20, 22, 22, 24, 24, 26, 26, 28),
}
_TOWING_LENGTH = (30, 35, 35, 40, 40, 40, 40, 45, 45, 50, 55, 60, 65, 65, 70, 70, 75, 75, 80)
_DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28)
_BREAKING = {
    "polyamide": (8, 14, 21, 30, 40, 52, 64, 79, 94, 112, 129, 149),
    "polypropylene": (6, 11, 16, 23, 31, 40, 49, 61, 73, 86, 101, 116),
}
_PUBLIC = ("residential", "gastronomical", "commercial")

# Allowances from practice: the book gives no number of lines, and no masses.
_LINES = 4  # each as long as the hull, with a bollard of its own; one more bollard is for towing
_BOLLARD_MASS = 2.5e-3  # kg for each mm² of a column's diameter squared
_LIFEBUOY_MASS = 4.0  # kg, with its line and holder
_PUMP_MASS = 15.0  # kg, with its pipes

mooring_plan = clause.manual(
    "IV 1.2.2", "mooring plan", "The number, length and lead of the ropes must hold the object at its own berth."
)
fire_and_escape = clause.manual("V 1", "fire safety and escape", "Materials, gangways, detection and extinguishers.")
rescue = clause.manual(
    "V 2.1.3, 2.2",
    "re-boarding",
    "A fixed ladder to 0.3 m under the light waterline, handholds every 12 m, and two throw lines on running water.",
)
suctions = clause.manual(
    "VI 5.1.4-5", "bilge suctions", "Each compartment can be pumped, from both sides if it is over 5 m wide."
)


@clause("IV 1.2.3", "equipment number", unit="m2", reading="The text calls H the draught; it is the depth.")
def equipment_number(L_k: Array, B: Array, H: Array, N: Array | float, D_p: Array) -> Array:
    """W = L_k (0.3 B + 0.6 H) + 0.3 N + 5.5 D_p^(2/3)."""
    return L_k * (0.3 * B + 0.6 * H) + 0.3 * N + 5.5 * D_p ** (2 / 3)


@clause(
    "IV 1.2.3",
    "mooring rope",
    unit="mm",
    reading="Between rows the next is taken. Polypropylene at W = 15 is printed as 12 mm; its neighbours give 14.",
)
def mooring_rope(W: Array, rope: str) -> Array:
    """The diameter in Table 1.2.3."""
    return next_row(W, NUMBERS, _MOORING[rope])


@clause(
    "IV 1.2.3",
    "mooring rope strength",
    unit="kN",
    reading="The tabled rope cannot exceed its own strength, so this is given as the strength to be certified.",
)
def rope_strength(d: Array, rope: str) -> Array:
    """F_s = 1.2 F, or 1.3 F for polypropylene, with F from Table 1.2.5."""
    return (1.3 if rope == "polypropylene" else 1.2) * next_row(d, _DIAMETERS, _BREAKING[rope])


@clause("IV 1.2.5", "load on a mooring bollard", unit="kN")
def bollard_load(d: Array, rope: str) -> Array:
    """The bollard and the deck under it bear 1.25 times the rope's breaking strength in Table 1.2.5."""
    return 1.25 * next_row(d, _DIAMETERS, _BREAKING[rope])


@clause("IV 1.2.10", "bollard diameter", unit="mm")
def bollard_diameter(d: Array) -> Array:
    """5.5 times the diameter of the thickest synthetic rope."""
    return 5.5 * d


@clause("IV 2.1.4", "load on a towing bollard", unit="kN")
def towing_load(d: Array, rope: str) -> Array:
    """Towing gear bears the rope's breaking strength in Table 1.2.5 within 0.95 of yield."""
    return next_row(d, _DIAMETERS, _BREAKING[rope])


@clause("IV 2.1.5", "towing rope", unit="mm")
def towing_rope(W: Array, rope: str) -> Array:
    """The diameter in Table 2.1.5."""
    return next_row(W, NUMBERS, _TOWING[rope])


@clause("IV 2.1.5", "towing rope length", unit="m")
def towing_length(W: Array) -> Array:
    """The length in Table 2.1.5."""
    return next_row(W, NUMBERS, _TOWING_LENGTH)


@clause("V 2.1.1", "lifebuoys", reading="At exactly 24 or 35 m the greater number is taken.")
def lifebuoys(L: Array, persons: Array, public: bool, upper_deck: Array) -> Array:
    """Two; or for public use 2, 3, 4, 6 or 8 by Table 2.1.1.2. Two more on an upper deck of type B or F, unless the
    purpose is private or other."""
    by_length = np.where(L <= 15, 2, band(L, (24, 35, 50), (3, 4, 6, 8), upper_included=False))
    by_persons = band(persons, (36, 200, 300, 600), (2, 3, 4, 6, 8), upper_included=True)
    number: Array = np.where(public, np.maximum(by_length, by_persons), 2) + 2 * upper_deck
    return number


@clause(
    "VI 5.2.3",
    "bilge pumps",
    reading="VI 5.1.1 asks for pumps only in types D to F, but the table's for A and B are kept. Types D at 40 m² "
    "and E below it are not in the table, and take two of 35 l/min.",
)
def bilge_pumps(kind: Array, size: Array) -> Array:
    """By type (1 to 6 for A to F) and L_c B_c: none for C or for A under 40 m², four for F over 100 m², or else two."""
    return np.select([(kind == 3) | ((kind == 1) & (size < 40)), (kind == 6) & (size > 100)], [0.0, 4.0], 2.0)


@clause("VI 5.2.3", "bilge pump capacity", unit="l/min")
def pump_capacity(kind: Array, size: Array) -> Array:
    """Each gives 15 l/min under 40 m² (35 for type E), 35 up to 100 m², and 50 above."""
    return np.select([size > 100, (size >= 40) | (kind == 5)], [50.0, 35.0], 15.0)


def _number(arrangement: Arrangement, lightship: Array) -> Figure:
    hull, house = arrangement.hull, arrangement.cabin
    side: Array | float = 0.0
    if house is not None:
        side = house.length * house.height * (np.maximum(house.length, house.breadth) > 0.5 * hull.breadth)
    tonnes = equipped_mass(arrangement.spec, lightship) / 1000
    return equipment_number(hull.length, hull.breadth, hull.depth, side, tonnes)


def _tabled(number: Array | Figure, rope: str) -> dict[Clause, Figure]:
    figures = mooring_rope(number, rope), towing_rope(number, rope), towing_length(number)
    return {figure.clause: figure for figure in figures}


def _carried(number: Array, rope: str) -> dict[Clause, Array]:
    """Past the tables' end each size grows as √W, so that a rope's strength keeps pace with W."""
    beyond = np.sqrt(np.maximum(number / NUMBERS[-1], 1))
    within = _tabled(np.minimum(number, NUMBERS[-1]), rope)
    return {table: np.ceil(size.value * beyond - 1e-9) for table, size in within.items()}


def _safety_gear(arrangement: Arrangement, book: FloatingOptions) -> tuple[Figure, Figure, Figure]:
    kind, size, house = scope.type_of(arrangement), scope.size_of(arrangement).round(9), arrangement.house
    roof = house is not None and house.spec.roof_deck and book.purpose not in ("private", "other")
    persons, upper_deck = arrangement.spec.load.persons, roof & np.isin(kind, (2, 6))
    buoys = lifebuoys(arrangement.hull.length, persons, book.purpose in _PUBLIC, upper_deck)
    return buoys, bilge_pumps(kind, size), pump_capacity(kind, size)


def gear(arrangement: Arrangement, book: FloatingOptions, lightship: Array) -> Iterator[Mass]:
    hull, has = arrangement.hull, _carried(_number(arrangement, lightship).value, book.rope)
    middle = point(hull.deck.middle, 0.0, hull.depth)
    ropes = _LINES * hull.length * rope_mass(has[mooring_rope]) + has[towing_length] * rope_mass(has[towing_rope])
    column = bollard_diameter(np.maximum(has[mooring_rope], has[towing_rope])).value
    yield Mass("ropes and bollards", "gear", ropes + (_LINES + 1) * _BOLLARD_MASS * column**2, middle)
    buoys, pumps, _ = _safety_gear(arrangement, book)
    yield Mass("lifebuoys and bilge pumps", "gear", _LIFEBUOY_MASS * buoys.value + _PUMP_MASS * pumps.value, middle)


def mooring_line(arrangement: Arrangement, book: FloatingOptions, lightship: Array) -> Array:
    """kN by Table 1.2.5; a rope past its end is given its last row."""
    diameter = _carried(_number(arrangement, lightship).value, book.rope)[mooring_rope]
    return np.interp(diameter, _DIAMETERS, _BREAKING[book.rope])


def checks(arrangement: Arrangement, book: FloatingOptions, lightship: Array) -> Iterator[Check]:
    number = _number(arrangement, lightship)
    tabled, has = number.value <= NUMBERS[-1], _carried(number.value, book.rope)
    yield number.info()
    for table, needed in _tabled(number, book.rope).items():
        yield needed.at_least(has[table], where=tabled, governs=False)
        yield needed.manual(where=~tabled, using={"weighed as": has[table]}, note="W is past the end of the table.")
    yield rope_strength(has[mooring_rope], book.rope).manual()
    yield bollard_load(has[mooring_rope], book.rope).manual()
    yield towing_load(has[towing_rope], book.rope).manual()
    column = bollard_diameter(np.maximum(has[mooring_rope], has[towing_rope]))
    buoys, pumps, capacity = _safety_gear(arrangement, book)
    yield from (figure.info() for figure in (column, buoys, pumps))
    yield capacity.info(where=pumps.value > 0)
    yield from (suctions(pumps.value > 0), mooring_plan(), fire_and_escape(), rescue())
