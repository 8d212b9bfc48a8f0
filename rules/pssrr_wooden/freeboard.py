"""Chapter II: freeboard."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import FULL_LOAD, Afloat, otherwise_trimmed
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
    "The Administration may accept less (II/2.3), but that fails here. The sole of a recess is weather deck "
    "(II/2.4.1); one abaft the 75 % point is measured as if it lay there.",
)
def least_freeboard(L: Array) -> Array:
    """The greater of 250 and 300 + 44 (L − 4.5), to the deck edge, gunwale or sole, in the forward 75 % of L."""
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


def load_line(arrangement: Arrangement) -> Array:
    """z of the deepest waterline that II/2.1 and II/2.3 allow, which the marks of II/2.5 show."""
    hull = arrangement.hull
    deck = np.fmin.reduce(np.column_stack([hull.depth, arrangement.soles[..., 2]]), axis=1)
    level = deck - least_freeboard(hull.length).value / 1000
    for floater in hull.bodies[1:] if arrangement.spec.outriggers is not None else ():
        level = np.minimum(level, floater.z.max(axis=2).min(axis=1))
    deepest: Array = np.maximum(level, hull.depth / 4)
    return deepest


def greatest_loads(craft: Craft, assume: WoodenAssumed) -> list[Afloat]:
    """With the persons as placed and spread out, without tanks or cargo that would level the boat, and at work."""

    def work() -> list[Afloat]:
        full = FULL_LOAD
        if has_floaters(craft):
            water = soaked_up(craft.spec, craft.hull, craft.structure, assume.wet_floater)
            full = full.also("wet floaters", extra=(water,))
        return [craft.afloat(each) for each in otherwise_trimmed(craft.arrangement, full)]

    return craft.memo(greatest_loads, work)


def checks(craft: Craft, assume: WoodenAssumed) -> Iterator[Check]:
    hull, soles = craft.hull, craft.arrangement.soles
    x = hull.length / 4
    quarter = [point(x, side * hull.deck.half_breadth_at(x), hull.deck.z_at(x))[:, None] for side in (1, -1)]
    forward = np.where(hull.deck.edge[..., :1] > x[:, None, None], hull.deck.edge, np.nan)
    soles = point(np.maximum(soles[..., 0], x[:, None]), soles[..., 1], soles[..., 2])
    for full in greatest_loads(craft, assume):
        water = full.at_rest.water  # a load off the centreline lists the boat, and the low side counts
        freeboard = 1000 * water.lowest(np.concatenate([*quarter, forward, soles], axis=1))
        yield least_freeboard(hull.length).at_least(freeboard).under(full.name, full.floater)
        if has_floaters(craft):
            floater = hull.bodies[1]
            tops = point(floater.x[:, :, None], floater.offsets[:, None], floater.z.max(axis=2)[:, :, None])
            showing = 1000 * water.lowest(tops.reshape(len(x), -1, 3))
            yield floater_showing().above(showing).under(full.name, full.floater)
    yield marks(inputs={"height above the underside": load_line(craft.arrangement)})
