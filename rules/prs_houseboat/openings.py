"""3.3 and 3.5: windows, sills, cockpits and guard rails."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.holes import ONE_LEVEL, as_one
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.spec.outfit import Rails, Window
from hullopt.gen.structure.sections import Section
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.clauses import clause

_LEAST_DRAIN = 25  # mm
_HOUSED = 0.95  # of an open hull's plan

closures = clause.manual(
    "3.3.1", "closing appliances", "Hatches, doors and windows must be shown tight by a hose test, and panes be framed."
)
guard_rails = clause.manual(
    "3.5.6", "guard rails", "Rails 1 m high all round, with pulpits, and sockets stronger than their stanchions."
)
non_slip = clause.manual("3.6.1", "deck surface", "A non-slip finish wherever people walk, hatches included.")


@clause("3.3.2.2", "window height", unit="m")
def window_height() -> float:
    """A window's lowest edge is at least 0.25 m above the loaded waterline."""
    return 0.25


@clause("3.3.3.4", "door sill", unit="m")
def sill_height() -> float:
    """At least 0.05 m."""
    return 0.05


@clause("3.3.5.1", "window load factor")
def window_factor(L_H: Array, sheltered: bool, pane: str) -> Array:
    """k from Table 3.3.5.1."""
    tough = pane in ("laminated", "polycarbonate")
    short, long = ((9.6, 12) if tough else (14.4, 18)) if sheltered else ((12, 14.4) if tough else (18, 21))
    return np.where(L_H < 12, short, long)


@clause(
    "3.3.5.1",
    "pane thickness",
    unit="mm",
    reading="The English text has F_s outside the root; the Polish has it inside, as a pane's size requires. "
    "F_b is not defined, and is taken as the freeboard amidships.",
)
def pane_thickness(k: Array, F_b: Array, F_s: Array, h_s: Array, glass: bool, walked_on: bool) -> Array:
    """g_s = 0.85 k √(F_b F_s / h_s), at least 4 mm of glass or 5 of plastic; times 1.25 if walked on (3.3.5.2)."""
    thickness: Array = np.maximum(0.85 * k * np.sqrt(F_b * F_s / h_s), 4 if glass else 5)
    return thickness * (1.25 if walked_on else 1)


@clause("3.3.5.2", "glass hatches")
def glass_hatches() -> float:
    """None: a pane that is walked on is of plastic."""
    return 0


@clause(
    "3.3.5.5",
    "pane thickness",
    unit="mm",
    reading="The relief is for window glass, so a plastic keeps the 5 mm of 3.3.5.1. Such a window is only "
    "weathertight, and so is a flooding point (4.2.3); one that is called watertight is sized by 3.3.5.1.",
)
def unpowered_pane(glass: bool) -> float:
    """On a houseboat with no engine, at least 4 mm of glass or 5 of plastic."""
    return 4 if glass else 5


@clause("3.3.2.1", "watertight window")
def tight_window() -> float:
    """With an engine, every window but those in the aft wall is watertight (1 for yes)."""
    return 1


@clause(
    "3.3.1.1",
    "hatch cover",
    reading="The book has no undecked class. An open hull is one great opening, unless the house covers 95 % of it.",
)
def hatch_covers() -> float:
    """Every opening in the deck has a tight closure (1 for yes)."""
    return 1


@clause("3.3.7.1", "cockpit sole", unit="m")
def sole_height() -> float:
    """At least 0.05 m above the loaded waterline."""
    return 0.05


@clause("3.3.7.4", "cockpit drains")
def least_drains() -> float:
    """At least two."""
    return 2


@clause(
    "3.3.7.4",
    "cockpit drain bore",
    unit="mm",
    reading="Recesses that touch are one, and share the drains that are no higher than their soles. The drains are "
    "outlets of pipes (4.2.3), and no flooding points: the water that they let in is in the righting curve.",
)
def drain_bore(V_c: Array, drains: Array) -> Array:
    """Enough for 1500 V_c mm² of drains in all, and at least 25 mm."""
    return np.maximum(np.sqrt(1500 * V_c / drains * 4 / np.pi), _LEAST_DRAIN)


@clause("3.3.7.5", "undrained recess", unit="m3", reading="F_m is not defined; it is the freeboard amidships.")
def undrained_volume(L_H: Array, B: Array, F_m: Array) -> Array:
    """A recess with no drains holds at most 0.025 L_H B F_m."""
    return 0.025 * L_H * B * F_m


@clause("3.5.6.1", "rail height", unit="m", reading="3.5.6.4 has a top line at 0.6 m; 1 m governs, by 3.5.6.5.")
def rail_height() -> float:
    """At least 1 m."""
    return 1


@clause("3.5.6.4", "stanchion spacing", unit="m")
def stanchion_spacing() -> float:
    """At most 2 m."""
    return 2


@clause("3.5.6.4", "stanchion", unit="cm3")
def stanchion_modulus(e: Array, h: Array) -> Array:
    """W_x = 0.8 e h, in steel."""
    return 0.8 * e * h


@clause("3.5.6.5", "lowest rail", unit="m")
def lowest_rail() -> float:
    """At most 0.23 m above the deck."""
    return 0.23


@clause("3.5.6.5", "gap between rails", unit="m")
def rail_gap() -> float:
    """At most 0.3 m."""
    return 0.3


def checks(craft: Craft) -> Iterator[Check]:
    spec = craft.spec
    yield closures()
    yield guard_rails()
    yield non_slip()
    for opening in craft.arrangement.flooding_points:
        stands = ~np.isnan(opening.coaming)
        if opening.kind == "door":
            name = opening.name if opening.points.shape[1] == 1 else ""
            yield sill_height().at_least(opening.coaming, condition=name, where=stands, governs=False)
        elif opening.is_uncovered_hatch:
            yield hatch_covers().at_least(0.0, condition=opening.name, where=stands, governs=False)
        elif opening.kind == "gunwale":
            cabin = craft.arrangement.cabin
            exposed = (0 if cabin is None else cabin.area) < _HOUSED * craft.hull.deck.area
            yield hatch_covers().at_least(0.0, condition="open hull", where=exposed, governs=False)
    for window in spec.windows:
        yield from (replace(check, condition=window.name) for check in _window(craft, window))
    for number, cockpit in enumerate(spec.cockpits):
        yield from (replace(check, condition=cockpit.name) for check in _cockpit(craft, number))
    if spec.rails is not None:
        yield from (replace(check, governs=False) for check in _rails(spec.rails))


def _freeboard_amidships(craft: Craft) -> Array:
    x = craft.hull.length / 2
    return craft.full_load.upright.water.height(point(x, 0.0, craft.hull.deck.z_at(x))[:, None])[:, 0]


def _above_water(craft: Craft, x: Array, length: Array, breadth: Array, z: Array) -> Array:
    """Height of the lowest corner of a level rectangle, at full load and with any list, however that is trimmed."""
    along, across = length[:, None] * [-0.5, 0.5, -0.5, 0.5], breadth[:, None] * [-0.5, -0.5, 0.5, 0.5]
    corners = point(x[:, None] + along, across, z[:, None])
    lowest: Array = np.min([each.at_rest.water.lowest(corners) for each in craft.fully_loaded], axis=0)
    return lowest


def _window(craft: Craft, window: Window) -> Iterator[Check]:
    above = _above_water(craft, window.x, window.width, craft.hull.breadth, window.z)
    glass, hatch = window.is_glass, window.place == "hatch"
    yield window_height().at_least(above)
    if craft.spec.propulsion is not None and window.watertight is False and window.place != "aft":
        yield tight_window().at_least(0.0, governs=False)
    if craft.spec.propulsion is None and not hatch and not window.watertight:
        needed = unpowered_pane(glass)
    else:
        k = window_factor(craft.hull.length, window.place in ("side", "aft"), window.pane)
        middle = above + (0 if hatch else window.height / 2)
        needed = pane_thickness(k, _freeboard_amidships(craft), window.width * window.height, middle, glass, hatch)
    if window.thickness is None:
        yield needed.at_least(np.ceil(needed.value - 1e-9), governs=False)
    else:
        yield needed.at_least(window.thickness)
    if hatch:
        yield glass_hatches().at_most(float(glass), governs=False)


def _cockpit(craft: Craft, number: int) -> Iterator[Check]:
    hull, every = craft.hull, craft.spec.cockpits
    cockpit, joined = every[number], as_one(every)[:, number]
    soles = np.column_stack([hull.deck.z_at(each.x) - each.depth for each in every])
    yield sole_height().at_least(_above_water(craft, cockpit.x, cockpit.length, cockpit.breadth, soles[:, number]))
    volume = (joined * np.column_stack([each.length * each.breadth * each.depth for each in every])).sum(axis=1)
    serving = joined & (soles <= soles[:, number, None] + ONE_LEVEL)
    drains = (serving * np.column_stack([each.drains for each in every])).sum(axis=1)
    yield undrained_volume(hull.length, hull.breadth, _freeboard_amidships(craft)).at_most(volume, where=drains == 0)
    yield least_drains().at_least(drains, where=drains > 0, governs=False)
    needed = drain_bore(volume, drains)
    bore = np.ceil(needed.value - 1e-9) if cockpit.drain_diameter is None else cockpit.drain_diameter
    yield needed.at_least(bore, where=cockpit.drains > 0, governs=False)


def _rails(rails: Rails) -> Iterator[Check]:
    yield rail_height().at_least(rails.height)
    yield lowest_rail().at_most(rails.lowest)
    yield rail_gap().at_most((rails.height - rails.lowest) / (rails.courses - 1))
    yield stanchion_spacing().at_most(rails.stanchion_spacing)
    provided = float(Section.of([rails.stanchion]).bending()[1][0])
    yield stanchion_modulus(rails.stanchion_spacing, rails.height).at_least(provided)
