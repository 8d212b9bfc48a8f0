"""9: what wind and current ask of a moored craft's lines. The berth is unknown, so nothing here is judged."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.analysis.resistance.under_way import KM_H
from hullopt.gen.analysis.resistance.water import AIR
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import head_on_area
from hullopt.rules.core import Check
from hullopt.rules.good_practice.assumed import PracticeAssumed
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import OWN, borrowed

_USUAL_DEPTH = 2.0  # times the draught

lines_hold = clause.manual(
    "9.3",
    "moorings at the berth",
    "Lines, bollards and piles must hold the loads of 9.3 at their real lead, with a margin for knots, wear, gusts "
    "and waves.",
)
lines_must_share = clause.manual(
    "9.3", "load past one line's strength", "No one line of the book's size holds this. Fit more or stronger, or piles."
)


@clause("9.1", "wind load", unit="kN")
def wind_load(v: Array, A: Array) -> Array:
    """0.611 v² A, with v in m/s and a shape factor of 1."""
    return AIR * v**2 * A / 1000


@clause("9.2", "current abeam", unit="kN", reading="The 3.2 and the square are the source's; the rest is fitted to it.")
def current_abeam(v: Array, density: Array, L: Array, T: Array, h: Array) -> Array:
    """C ½ ρ v² L T, with C = 1 + 2.2 (T / h)² in water h deep."""
    load: Array = (1 + 2.2 * np.minimum(T / h, 1) ** 2) * density * v**2 / 2 * L * T / 1000
    return load


@clause("9.2", "current ahead", unit="kN")
def current_ahead(v: Array, density: Array, B: Array, T: Array) -> Array:
    """½ ρ v² B T, with a coefficient of 1."""
    return density * v**2 / 2 * B * T / 1000


@clause("9.3", "load beside one line's strength", unit="kN")
def load_on_lines(wind: Array, current: Array) -> Array:
    """Wind and current together, beside the load at which one new line of the book's size breaks."""
    return wind + current


def berth_depth(craft: Craft, assume: PracticeAssumed) -> Array:
    return _USUAL_DEPTH * craft.full_load.draught if assume.berth_depth is None else assume.berth_depth


def checks(craft: Craft, assume: PracticeAssumed, breaking: Array) -> Iterator[Check]:
    full, body = craft.full_load, craft.hull.main
    wind, current, T = assume.berth_wind / KM_H, assume.berth_current / KM_H, full.mean_draught
    breadth = body.copies * 2 * body.y.max(axis=(1, 2))
    # A float in the lee of another is given no shelter.
    abeam = current_abeam(current, craft.density, body.copies * full.waterline_length, T, berth_depth(craft, assume))
    loads = (
        ("abeam", full.windage.area, abeam, "UFC 4-159-03"),
        (
            "ahead",
            head_on_area(craft.arrangement, full.upright.water),
            current_ahead(current, craft.density, breadth, T),
            "Lloyd's Register, Linkspans, Table 9.3.1",
        ),
    )
    for way, area, flow, source in loads:
        air = wind_load(wind, area)
        yield air.info(item=f"wind {way}", note=borrowed("US 46 CFR 174.055"))
        yield flow.info(note=borrowed(source))
        both = load_on_lines(air, flow)
        yield replace(both.info(condition=way, note=OWN), required=both.value, actual=breaking)
        yield lines_must_share(both.value > breaking, condition=way, note=OWN)
    yield lines_hold(note=OWN)
