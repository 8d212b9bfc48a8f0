"""Loads on the hook: what each is called, and where it comes down on the hull."""

from collections.abc import Sequence

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.footprints import Level, assumed_sides, item_level, item_plans, outline, weight
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.spec.load import Lift


def lift_names(lifts: Sequence[Lift]) -> list[str]:
    """What each adds to the name of a condition. They are numbered if any two are alike."""
    names = ["lift" if lift.name == "lift" else f"lifting {lift.name}" for lift in lifts]
    return names if len(set(names)) == len(names) else [f"{name} {number}" for number, name in enumerate(names, 1)]


def on_the_hook(lift: Lift) -> Mass:
    return Mass(lift.name, "lift", lift.mass, point(lift.x, lift.y, lift.z))


def through_the_crane(arrangement: Arrangement, load: Mass) -> list[Mass]:
    """A hanging load as it bends the hull: on the end thirds of the crane's base, of which one may pull."""
    x, length = _base(arrangement, load)
    forward = 0.5 + (load.centre[:, 0] - x) / (2 * length / 3)
    return [
        Mass(load.name, load.group, load.kg * share, point(x + way * length / 3, 0.0, 0.0), length / 3)
        for way, share in ((-1, 1 - forward), (1, forward))
    ]


def cranes(arrangement: Arrangement, load: Array) -> list[Flags]:
    """By item, whether it may be what lifts these kg: any that is marked as a crane; or else the heaviest on deck, and
    any other there that outweighs the load."""
    items = arrangement.spec.load.items
    if any(item.kind == "crane" for item in items):
        return [np.full(len(load), item.kind == "crane") for item in items]
    masses = []
    for item in items:
        levels = [item_level(arrangement, item, plan) for plan in item_plans(arrangement.hull, item)]
        masses.append(item.mass * (np.min(levels, axis=0) != Level.BOTTOM))
    enough = np.minimum(np.max([0 * load, *masses], axis=0), load)
    return [(mass > 0) & (mass >= enough) for mass in masses]


def _base(arrangement: Arrangement, load: Mass) -> tuple[Array, Array]:
    """Its middle and length: that of the heaviest crane, or with none the nearest part of the deck."""
    hull = arrangement.hull
    x, length, heaviest = load.centre[:, 0], assumed_sides(weight(load.kg), arrangement.bearing)[0], 0 * load.kg - 1
    for item, lifts in zip(arrangement.spec.load.items, cranes(arrangement, load.kg), strict=True):
        plan, crane = outline(item_plans(hull, item, arrangement.bearing)), lifts & (item.mass > heaviest)
        x, length, heaviest = np.where(crane, [plan.middle[0], plan.sides[0], item.mass], [x, length, heaviest])
    aft, fore = hull.main.x[:, 0], hull.main.x[:, -1]
    length = np.minimum(length, fore - aft)
    return np.clip(x, aft + length / 2, fore - length / 2), length
