"""V/12, VIII and IX: freeing ports, and the fire and life-saving gear that is counted and weighed."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.engine import inboard_engines
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Check, Figure
from hullopt.rules.core.tables import band, round_up
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.options import WoodenOptions
from hullopt.rules.pssrr_wooden.scope import carries_passengers

_TONS_PER_VOLUME = 0.23

exposed = clause.manual("IX/11", "gear for exposed waters", "The book lists none; that for coastal waters is counted.")
drainage = clause.manual(
    "V/12.4", "drainage", "An open boat needs means of clearing water that the Administration accepts."
)
hatches = clause.manual("V/14.1", "hatches", "Covers are weathertight, attached and lockable.")
painting = clause.manual(
    "V/10", "paint", "Parts are primed before assembly; the skin gets primer, epoxy and gloss, a dug-out antifouling."
)
lookout = clause.manual("V/11", "view from the helm", "The helmsman sees the way ahead and the boat's side.")
buoy_lights = clause.manual(
    "IX/11", "lifebuoy lights", "Half the lifebuoys have lights, one a 25 m line, and on a ship one a smoke signal."
)
radio = clause.manual("IX/10", "radio", "One two-way VHF set.")


@clause("V/12.3", "freeing ports", unit="m2")
def freeing_ports(perimeter: Array, height: Array) -> Array:
    """5 % of the area of a bulwark all round the deck, in its lower third."""
    return 0.05 * perimeter * height


@clause(
    "VIII/14.1",
    "fire extinguishers",
    reading="VIII/10.1 asks five of every ship; below 24 m this table prevails.",
)
def extinguishers(L: Array, engine_room: Array) -> Array:
    """Two up to 10 m, three up to 15 m and then five, and one more outside a machinery space (VIII/10.2)."""
    return band(L, (10, 15), (2, 3, 5), upper_included=True) + engine_room


@clause("VIII/14.2", "fire buckets")
def buckets() -> float:
    """Three, of 9 litres."""
    return 3


@clause("IX/11", "lifejackets", reading="A passenger boat's whole deck is taken as a common area (IX/2.7.3).")
def lifejackets(persons: Array, passenger: Flags) -> Array:
    """One each, 10 % more for children and 5 % for infants, one for the helm, and 25 % in a common area."""
    extra = round_up(0.1 * persons, 1) + round_up(0.05 * persons, 1) + passenger * round_up(0.25 * persons, 1)
    return persons + extra + 1


@clause("IX/11", "lifebuoys")
def lifebuoys(L: Array, coastal: bool) -> Array:
    """Two below 20 m and then four; two more in coastal waters."""
    return band(L, (20,), (2, 4), upper_included=False) + 2 * coastal


@clause("IX/11", "parachute flares", reading="Those asked for only at night are always counted.")
def flares(banca: bool, coastal: bool) -> float:
    """One for a banca and two for a ship; twice that in coastal waters."""
    return (1 if banca else 2) * (2 if coastal else 1)


@clause("IX/11", "survival craft places")
def survival_places(persons: Array) -> Array:
    """A place in a raft or boat for everyone aboard."""
    return persons


@clause(
    "IX/11.3",
    "length in coastal waters",
    unit="m",
    reading="'12 meters or 15 GT' is read as needing both. Any boat with outriggers is a banca.",
)
def least_coastal_length() -> float:
    """A banca beyond protected waters is at least 12 m long."""
    return 12


@clause("IX/11.3", "tonnage in coastal waters", unit="GT")
def least_coastal_tonnage() -> float:
    """A banca beyond protected waters measures at least 15 GT. Give a measured figure as assume.gross_tonnage."""
    return 15


def is_coastal_banca(craft: Craft, book: WoodenOptions) -> bool:
    return (craft.spec.craft == "banca" or craft.spec.outriggers is not None) and book.waters != "protected"


def tonnage(craft: Craft, book: WoodenOptions) -> Array:
    if book.assume.gross_tonnage is not None:
        return book.assume.gross_tonnage
    cabin = craft.arrangement.cabin
    return _TONS_PER_VOLUME * (craft.hull.main.mesh.volume + (0 if cabin is None else cabin.area * cabin.height))


@clause("V/14.1", "hatch cover")
def hatch_covers() -> float:
    """A hatchway in the weather deck has a weathertight cover (1 for yes)."""
    return 1


def _required(arrangement: Arrangement, book: WoodenOptions) -> list[tuple[Figure, float]]:
    """Each with the kg of one, which is a usual maker's figure."""
    spec, L, coastal = arrangement.spec, arrangement.hull.length, book.waters != "protected"
    engine_room = np.isfinite(inboard_engines(spec, book.engine_at)[:, 0]).astype(float)
    return [
        (extinguishers(L, engine_room), 7.0),
        (buckets(), 1.0),
        (lifejackets(spec.load.persons, carries_passengers(spec, book)), 0.7),
        (lifebuoys(L, coastal), 3.0),
        (flares(spec.craft == "banca", coastal), 0.4),
        (survival_places(spec.load.persons), 4.0),
    ]


def gear(arrangement: Arrangement, book: WoodenOptions) -> Iterator[Mass]:
    deck = arrangement.hull.deck
    centre = point(deck.middle, 0.0, deck.z_at(deck.middle) + 0.3)
    for figure, kg in _required(arrangement, book):
        yield Mass(figure.clause.item, "gear", figure.value * kg + 0 * deck.middle, centre)


def checks(craft: Craft, book: WoodenOptions) -> Iterator[Check]:
    hull = craft.hull
    for figure, kg in _required(craft.arrangement, book):
        yield figure.manual(note=f"Weighed at {kg:g} kg each.")
    if is_coastal_banca(craft, book):
        yield least_coastal_length().at_least(hull.length)
        yield least_coastal_tonnage().at_least(tonnage(craft, book))
    for opening in craft.arrangement.flooding_points:
        if opening.is_uncovered_hatch:
            yield hatch_covers().at_least(0.0, condition=opening.name, where=~np.isnan(opening.coaming), governs=False)
    decked = hull.sole is None
    yield freeing_ports(hull.deck.perimeter, book.assume.bulwark_height).manual(where=decked)
    yield from (exposed(book.waters == "exposed"), drainage(not decked), hatches(decked))
    yield from (painting(), lookout(), buoy_lights(), radio())
