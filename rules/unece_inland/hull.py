"""Chapter 2 and 4-2: least plating, and watertight bulkheads."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.flooding_points import points_of
from hullopt.gen.base.arrays import Array, Flags, count, greatest
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel

_AFT_BULKHEAD_ABOVE = 25  # m of the hull's length (4-2.1.4)
_AFT_PEAK = 0.1  # of the length: where the aft bulkhead is put

working_decks = clause.manual(
    "2-2.1, 2-2.2", "decks", "Room to work safely on deck, and no cover or door that can shift or shut by accident."
)
cut_deck = clause.manual(
    "2-1.1",
    "strength at the hatchway",
    "The craft needs a hatchway, but the study gives none, so the deck was sized whole. Describe it under `hatches`.",
)
hatchways = clause.manual(
    "2-2.3", "hatchways", "Coamings all round, and covers that bear their load (75 kg if walked on) and cannot shift."
)
holds = clause.manual(
    "4-2.1.5", "bulkheads at the holds", "Watertight bulkheads must part holds from living and machinery spaces."
)
bulkhead_openings = clause.manual(
    "4-2.2", "openings in bulkheads", "No door, manhole or open valve in the collision bulkhead; others close tight."
)


@clause("2-1.2", "plating", unit="mm", reading="The ends of a hull, and all of a tube, count as its side.")
def least_plating() -> float:
    """Bottom and side plating is at least 3 mm thick."""
    return 3


@clause("4-2.1.3", "collision bulkhead, least distance", unit="m")
def collision_least(L: Array) -> Array:
    """At least 0.04 L abaft the forward perpendicular."""
    return 0.04 * L


@clause("4-2.1.3", "collision bulkhead, greatest distance", unit="m")
def collision_greatest(L: Array, zone: int) -> Array:
    """At most 0.04 L + 2 m abaft the forward perpendicular, or 0.08 L in zone 1."""
    return 0.08 * L if zone == 1 else 0.04 * L + 2


@clause(
    "4-2.1.4",
    "aft bulkhead",
    unit="m",
    reading="'An appropriate distance' is read as in the after quarter. The 25 m is the hull's length, not L.",
)
def aft_greatest(L: Array) -> Array:
    """A vessel over 25 m long has a bulkhead at most 0.25 L ahead of the after perpendicular."""
    return 0.25 * L


def part_checks(craft: Craft, part: Part[Size]) -> Iterator[Check]:
    round_top = craft.spec.hull.form == "tubes" and part.key == "deck"
    if isinstance(part, Plate) and (part.region in ("keel", "bottom", "side", "end") or round_top):
        yield least_plating().at_least(part.size.thickness, item=part.name)


def placed(vessel: Vessel, others: Array) -> Array:
    """The collision and aft bulkheads, unless one that another book places (n, K) will serve."""
    length, (aft, fore) = vessel.length.value, _collision_range(vessel)
    stern = vessel.bow - length

    def served(low: Array, high: Array) -> Flags:
        return np.asarray(((others >= low[:, None]) & (others <= high[:, None])).any(axis=1))

    needs_aft = _is_long(vessel) & ~served(stern, stern + aft_greatest(length).value)
    collision = np.where(served(aft, fore), np.nan, (aft + fore) / 2)
    return np.column_stack([collision, np.where(needs_aft, stern + _AFT_PEAK * length, np.nan)])


def collision_bulkhead(craft: Craft, vessel: Vessel) -> Array:
    """x of the bulkhead nearest to where one is asked for; with none, the aft end."""
    aft, fore = _collision_range(vessel)
    walls = np.column_stack([craft.structure.bulkheads, craft.hull.main.x[:, 0]])
    nearest = np.nan_to_num(np.abs(walls - (aft + fore)[:, None] / 2), nan=np.inf).argmin(axis=1)
    x: Array = walls[np.arange(len(walls)), nearest]
    return x


def _is_long(vessel: Vessel) -> Flags:
    return vessel.arrangement.hull.length > _AFT_BULKHEAD_ABOVE


def _collision_range(vessel: Vessel) -> tuple[Array, Array]:
    furthest = collision_greatest(vessel.length, vessel.book.zone).value
    return vessel.bow - furthest, vessel.bow - collision_least(vessel.length).value


def checks(craft: Craft, vessel: Vessel) -> Iterator[Check]:
    length, bulkheads = vessel.length, craft.structure.bulkheads
    distance = vessel.bow - collision_bulkhead(craft, vessel)
    yield collision_least(length).at_least(distance, governs=False)
    yield collision_greatest(length, vessel.book.zone).at_most(distance, governs=False)
    ahead = bulkheads - (vessel.bow - length.value)[:, None]
    aftmost = np.minimum(-greatest(-ahead, otherwise=-np.inf), length.value)
    yield aft_greatest(length).at_most(aftmost, where=_is_long(vessel), governs=False)
    yield from (bulkhead_openings(), working_decks(), cut_deck(vessel.undescribed))
    yield hatchways(
        count(points_of((each for each in vessel.hatchways if each.kind == "hatch"), len(craft))[..., 0]) > 0
    )
    if craft.spec.load.cargo is not None:
        yield holds()
