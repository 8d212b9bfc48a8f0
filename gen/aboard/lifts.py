"""Loads on the hook: what each is called, and where it comes down on the hull."""

from collections.abc import Sequence

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.footprints import Level, assumed_sides, item_level, item_plans, outline, weight
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, point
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


def _base(arrangement: Arrangement, load: Mass) -> tuple[Array, Array]:
    """Its middle and length: that of the heaviest item on deck, or with none the nearest part of the deck."""
    hull = arrangement.hull
    x, length, heaviest = load.centre[:, 0], assumed_sides(weight(load.kg), arrangement.bearing)[0], 0 * load.kg
    for item in arrangement.spec.load.items:
        plan = outline(item_plans(hull, item, arrangement.bearing))
        crane = (item.mass > heaviest) & (item_level(arrangement, item) != Level.BOTTOM)
        x, length, heaviest = np.where(crane, [plan.middle[0], plan.sides[0], item.mass], [x, length, heaviest])
    aft, fore = hull.main.x[:, 0], hull.main.x[:, -1]
    length = np.minimum(length, fore - aft)
    return np.clip(x, aft + length / 2, fore - length / 2), length
