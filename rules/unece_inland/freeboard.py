"""Chapter 3: freeboard and safety distance."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.flooding_points import points_of
from hullopt.gen.base.arrays import Array, greatest, interpolate, point
from hullopt.gen.hydro import Waterplane
from hullopt.rules.core import Check, Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel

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
    """In m, on the lower side. The sole of a recess is the lowest part of the exposed deck (3-4.1.1)."""
    x, soles = vessel.amidships, vessel.arrangement.soles
    y, z = vessel.deck.half_breadth_at(x), vessel.deck.z_at(x)
    drop = greatest(interpolate(soles[..., 0], vessel.deck.x, vessel.deck.z) - soles[..., 2])
    edges = point(x[:, None], y[:, None] * [1, -1], (z - np.maximum(drop, 0))[:, None])
    return water.lowest(np.concatenate([edges, soles], axis=1))


def checks(vessel: Vessel, water: Waterplane) -> Iterator[Check]:
    """`water` is at the greatest draught."""
    zone, is_open, designs = vessel.book.zone, vessel.type == "C", len(vessel.amidships)
    freeboard = 1000 * amidships_freeboard(vessel, water)
    distance = 1000 * water.lowest(vessel.watertight_to)
    if zone == 3:
        yield freeboard_zone_3().at_least(freeboard)
        yield safety_distance_zone_3(is_open).at_least(distance)
    else:
        yield _least_freeboard(vessel).at_least(freeboard)
        yield safety_distance(False).at_least(distance)
        if is_open:
            holds = [each for each in vessel.hatchways if each.closure == "none"] or vessel.hatchways
            coaming = np.fmin.reduce([np.full(designs, np.nan), *(each.coaming for each in holds)])
            exposed, hold = ~np.isnan(coaming), 1000 * water.lowest(points_of(holds, designs))
            yield freeboard_and_coaming(zone).at_least(freeboard + 1000 * coaming, where=exposed)
            yield safety_distance(True).at_least(hold, item="safety distance of the hold", where=exposed)
    panes = (each for each in vessel.arrangement.flooding_points if each.kind == "window")
    for window, pane in zip(
        (each for each in vessel.arrangement.spec.windows if each.place != "hatch"), panes, strict=True
    ):
        if window.place == "hull":
            yield scuttle_height().at_least(1000 * water.lowest(pane.points), item=window.name)


def manuals(vessel: Vessel) -> Iterator[Check]:
    yield from (marks(), closures(), unnamed_openings(), glazing(bool(vessel.arrangement.spec.windows)))
    yield from (freeing_ports(), sea_state(), tight_deck(vessel.type == "B"))


def _least_freeboard(vessel: Vessel) -> Figure:
    zone, given, none = vessel.book.zone, vessel.book.coaming, np.nan * vessel.amidships
    coamings = [each.coaming for each in (*vessel.arrangement.flooding_points, *vessel.hatchways)]
    lowest = np.fmin.reduce([none if given is None else given, *coamings])
    allowance = np.nan_to_num(coaming_allowance(1000 * lowest, zone).value)
    if vessel.type == "C":
        return freeboard_c(zone, allowance)
    return (freeboard_a if vessel.type == "A" else freeboard_b)(vessel.length, zone, allowance)
