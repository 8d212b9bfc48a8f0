"""Chapter II: freeboard."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import FULL_LOAD, Afloat
from hullopt.gen.structure.wood.outriggers import soaked_up
from hullopt.rules.core import Check
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.options import WoodenAssumed

marks = clause.manual("II/2.5", "load line marks", "Three lasting marks a side show the deepest waterline.")


@clause(
    "II/2.1",
    "freeboard",
    unit="mm",
    reading="L is not defined; the hull's length is taken. "
    "The Administration may accept less (II/2.3), but that fails here.",
)
def least_freeboard(L: Array) -> Array:
    """The greater of 250 and 300 + 44 (L − 4.5), to the deck edge or gunwale, in the forward 75 % of the length."""
    freeboard: Array = np.maximum(250, 300 + 44 * (L - 4.5))
    return freeboard


@clause(
    "II/2.3",
    "floater above water",
    unit="mm",
    reading="The text asks this of a boat that is granted a lesser freeboard; it is asked of every boat.",
)
def floater_showing() -> float:
    """The top of each floater is out of the water from end to end."""
    return 0


def has_floaters(craft: Craft) -> bool:
    return craft.spec.outriggers is not None and len(craft.hull.bodies) > 1


def deepest(craft: Craft, assume: WoodenAssumed) -> Afloat:
    """At the greatest load."""

    def with_wet_floaters() -> Afloat:
        water = soaked_up(craft.spec, craft.hull, craft.structure, assume.wet_floater)
        return craft.afloat(replace(FULL_LOAD, name="full load, wet floaters", extra=(water,)))

    return craft.memo(deepest, with_wet_floaters) if has_floaters(craft) else craft.full_load


def checks(craft: Craft, assume: WoodenAssumed) -> Iterator[Check]:
    hull, full = craft.hull, deepest(craft, assume)
    # A load off the centreline lists the boat, and the low side counts.
    water = full.upright.water if len(craft.arrangement.sides) == 1 else full.floater.heeled().water
    known = np.where(full.upright.converged, 1000.0, np.nan)
    x = hull.length / 4
    quarter = [point(x, side * hull.deck.half_breadth_at(x), hull.deck.z_at(x))[:, None] for side in (1, -1)]
    forward = np.where(hull.deck.edge[..., :1] > x[:, None, None], hull.deck.edge, np.nan)
    freeboard = known * water.lowest(np.concatenate([*quarter, forward], axis=1))
    yield least_freeboard(hull.length).at_least(freeboard, condition=full.name)
    if has_floaters(craft):
        floater = hull.bodies[1]
        tops = point(floater.x[:, :, None], floater.offsets[:, None], floater.z.max(axis=2)[:, :, None])
        yield floater_showing().above(known * water.lowest(tops.reshape(len(x), -1, 3)), condition=full.name)
    yield marks()
