"""2.9 and 2.10: recesses that hold water, and panes that are trusted to keep it out."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.holes import ONE_LEVEL, as_one
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import GRAVITY, Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import FULL_LOAD, worked
from hullopt.gen.spec.outfit import Cockpit
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import OWN

_LEAST_BORE = 25  # mm
_WAVE = 1.0  # m of water over the deck


@clause("2.9", "metacentric height with a recess full", unit="m")
def least_gm_when_swamped() -> float:
    """At least 0.15 m, with the weight and the free surface of the water in each recess that does not drain. A drain
    of under 25 mm chokes, and counts as none."""
    return 0.15


@clause("2.9", "freeboard with a recess full", unit="m")
def least_freeboard_when_swamped() -> float:
    """The deck edge stays 0.075 m above the water."""
    return 0.075


@clause("2.10", "watertight pane", unit="mm")
def watertight_pane(b: Array, head: Array, glass: bool) -> Array:
    """t = b √(0.75 p / σ), as for a long plate whose shorter side is b. p is that of water up to 1 m over the deck, or
    over the pane if that is higher; σ is 50 MPa in toughened glass and 25 in a plastic."""
    thickness: Array = 1000 * b * np.sqrt(0.75 * GRAVITY * head / 1000 / (50 if glass else 25))
    return thickness


def pane_checks(craft: Craft) -> Iterator[Check]:
    """Such a window is no flooding point, so every check of stability leans on it."""
    for window in (window for window in craft.spec.windows if window.watertight):
        head = _WAVE + np.maximum(craft.hull.deck.z_at(window.x) - window.z, 0)
        needed = watertight_pane(np.minimum(window.width, window.height), head, window.is_glass)
        given = np.ceil(needed.value - 1e-9) if window.thickness is None else window.thickness
        yield needed.at_least(given, condition=window.name, governs=False, note=OWN)


def _drains(cockpit: Cockpit) -> Array:
    return cockpit.drains * (True if cockpit.drain_diameter is None else cockpit.drain_diameter >= _LEAST_BORE)


def recess_checks(craft: Craft) -> Iterator[Check]:
    every, deck = craft.spec.cockpits, craft.hull.deck
    if not every or craft.hull.sole is not None:
        return
    rims = np.column_stack([deck.z_at(each.x) for each in every])
    soles = rims - np.column_stack([each.depth for each in every])
    drained = np.column_stack([_drains(each) > 0 for each in every])
    # Water stands up to the lowest sole that drains, of those that it touches.
    outlets = np.where(as_one(every) & drained[:, None], soles[:, None], np.inf).min(axis=2)
    depths = np.minimum(rims, outlets) - soles
    depths = np.where(depths > ONE_LEVEL, depths, 0)
    if not depths.any():
        return
    water, slack = [], 0 * craft.density
    for cockpit, sole, depth in zip(every, soles.T, depths.T, strict=True):
        kg = craft.density * cockpit.length * cockpit.breadth * depth
        water.append(Mass(f"water in {cockpit.name}", "water", kg, point(cockpit.x, 0.0, sole + depth / 2)))
        slack = slack + craft.density * cockpit.length * cockpit.breadth**3 / 12 * (depth > 0)
    full = FULL_LOAD.also("undrained recesses full", extra=tuple(water), slack=slack)
    for swamped in map(craft.afloat, (full, *worked(craft.arrangement, full))):
        for check in (
            least_gm_when_swamped().at_least(swamped.upright.gm, note=OWN),
            least_freeboard_when_swamped().at_least(swamped.at_rest.water.lowest(deck.edge), note=OWN),
        ):
            yield check.under(swamped.name, swamped.floater, np.asarray(depths.any(axis=1)))
