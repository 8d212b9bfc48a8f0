"""Chapter 3: freeboard and safety distance."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, interpolate, point
from hullopt.gen.hydro import Waterplane
from hullopt.rules.core import Check, Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import TOUCHING, Vessel

_LENGTHS = (30, 40, 50, 60)

marks = clause.manual("3-4.1.3", "freeboard mark", "The deck line and freeboard mark must be shown amidships.")
closures = clause.manual(
    "3-4.3",
    "closures",
    "Doors, hatches and windows must be sprayproof, or in zone 1 tight; vents need coamings, and outlets valves.",
)
glazing = clause.manual(
    "3-4.3.8-10",
    "windows",
    "Strong panes, and watertight in the hull (3-4.1.1). Zone 1 needs hinged deadlights in the hull; zone 2, covers, "
    "fixed on within 1 m of the water.",
)
unnamed_openings = clause.manual(
    "3-4.1.1",
    "openings within the safety distance",
    "Whatever the study does not name must be watertight up to the safety distance.",
)
freeing_ports = clause.manual("3-4.3.13", "freeing ports", "Any bulwark must let the water off the deck.")
sea_state = clause.manual(
    "3-1.3", "waves", "The freeboard holds only if the craft shelters from waves above its zone's."
)
tight_deck = clause.manual(
    "3-2", "type B", "The deck may have only small openings, with watertight covers of steel or its equal."
)


@clause(
    "3-4.3.3",
    "allowance for low coamings",
    unit="mm",
    reading="Door sills count as coamings, and so does the height above the deck of any hatch, vent or other opening.",
)
def coaming_allowance(coaming: Array, zone: int) -> Array:
    """What the lowest coaming lacks of 300 mm in zone 1, or 150 mm in zone 2 (3-4.3.2), is added to the freeboard."""
    return np.maximum((300 if zone == 1 else 150) - coaming, 0)


@clause("3-4.2.1", "freeboard", unit="mm", reading="The first row, '<30', is read as up to 30 m.")
def freeboard_a(L: Array, zone: int, allowance: Array | float = 0.0) -> Array:
    """Type A: the table's figure, linear between its rows, and any allowance for low coamings (3-4.3.3)."""
    return np.interp(L, _LENGTHS, (250, 340, 440, 570) if zone == 1 else (250, 300, 340, 340)) + allowance


@clause(
    "3-4.2.2",
    "freeboard",
    unit="mm",
    reading="3-4.2.3 gives flush-deck vessels this table too; it is kept for those with the openings of type B.",
)
def freeboard_b(L: Array, zone: int, allowance: Array | float = 0.0) -> Array:
    """Type B: the table's figure, linear between its rows, and any allowance for low coamings (3-4.3.3)."""
    return np.interp(L, _LENGTHS, (180, 250, 330, 420) if zone == 1 else (160, 220, 220, 220)) + allowance


@clause("3-4.2.4", "freeboard", unit="mm")
def freeboard_c(zone: int, allowance: Array | float = 0.0) -> Array | float:
    """Type C: 1000 mm in zone 1 or 600 mm in zone 2, and any allowance for low coamings (3-4.3.3)."""
    return (1000 if zone == 1 else 600) + allowance


@clause("3-4.2.4", "freeboard and coaming", unit="mm")
def freeboard_and_coaming(zone: int) -> float:
    """Type C: together 1200 mm in zone 1, or 1000 mm in zone 2."""
    return 1200 if zone == 1 else 1000


@clause("3-4.3.8", "side scuttle", unit="mm", reading="It stands among the rules for zone 1, and is applied in all.")
def scuttle_height() -> float:
    """A window in the hull is at least 300 mm above the water."""
    return 300


@clause(
    "3-4.3.11",
    "safety distance",
    unit="mm",
    reading="'Increased to 400 mm' is read as by 400 mm. Zone 1 is given no figure, and takes that of zone 2.",
)
def safety_distance(open_hold: bool) -> float:
    """600 mm from the water to the lowest point that is not watertight, or 1000 mm to an open hold's coaming."""
    return 1000 if open_hold else 600


@clause("3-4.4", "safety distance", unit="mm")
def safety_distance_zone_3(open_hold: bool) -> float:
    """300 mm for types A and B (3-4.4.1), or 500 mm for type C (3-4.4.2)."""
    return 500 if open_hold else 300


@clause("3-4.4.3", "freeboard", unit="mm", reading="No credit is taken for sheer or superstructures (3-4.4.4).")
def freeboard_zone_3() -> float:
    """150 mm."""
    return 150


def amidships_freeboard(vessel: Vessel, water: Waterplane) -> Array:
    """In m, on the lower side."""
    x = vessel.amidships
    y, z = vessel.deck.half_breadth_at(x), vessel.deck.z_at(x)
    return water.lowest(point(x[:, None], y[:, None] * [1, -1], z[:, None]))


def checks(vessel: Vessel, water: Waterplane) -> Iterator[Check]:
    """`water` is at the greatest draught."""
    zone, is_open = vessel.book.zone, vessel.type == "C"
    windows = vessel.arrangement.spec.windows
    freeboard = 1000 * amidships_freeboard(vessel, water)
    distance = 1000 * water.lowest(vessel.watertight_to)
    if zone == 3:
        yield freeboard_zone_3().at_least(freeboard)
        yield safety_distance_zone_3(is_open).at_least(distance)
    else:
        yield _least_freeboard(vessel).at_least(freeboard)
        yield safety_distance(False).at_least(distance)
        if is_open:
            yield freeboard_and_coaming(zone).at_least(freeboard + 1000 * vessel.coaming)
            hold = 1000 * water.lowest(vessel.hatchway.edge)
            yield safety_distance(True).at_least(hold, item="safety distance of the hold")
    for window in windows:
        if window.place == "hull":
            yield scuttle_height().at_least(1000 * water.lowest(vessel.sills(window)), item=window.name)
    yield from (marks(), closures(), unnamed_openings(), glazing(bool(windows)), freeing_ports(), sea_state())
    if vessel.type == "B":
        yield tight_deck()


def _coamings(vessel: Vessel) -> Iterator[Array]:
    """Heights above the deck; NaN for a design that has no such coaming."""
    arrangement, body = vessel.arrangement, vessel.arrangement.hull.main
    yield vessel.coaming
    if arrangement.cabin is not None:
        yield arrangement.cabin.spec.sill

    def above_crown(x: Array, z: Array) -> Array:
        return np.maximum(z - interpolate(x[:, None], body.x, body.z.max(axis=2))[:, 0], 0)

    yield from (above_crown(window.x, window.z) for window in arrangement.spec.windows if window.place == "hatch")
    for opening in arrangement.spec.openings or ():
        in_the_side = opening.z < vessel.deck.z_at(opening.x) - TOUCHING
        yield np.where(in_the_side, np.nan, above_crown(opening.x, opening.z))


def _least_freeboard(vessel: Vessel) -> Figure:
    zone, lowest = vessel.book.zone, np.fmin.reduce(list(_coamings(vessel)))
    allowance = np.nan_to_num(coaming_allowance(1000 * lowest, zone).value)
    if vessel.type == "C":
        return freeboard_c(zone, allowance)
    return (freeboard_a if vessel.type == "A" else freeboard_b)(vessel.length, zone, allowance)
