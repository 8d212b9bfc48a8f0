"""A craft that turns out heavier, and with a higher centre of gravity, than it was drawn."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import point
from hullopt.gen.craft.craft import Craft, Weights
from hullopt.optimize.settings import GrowthSpec
from hullopt.rules.core import Check

AFTER_GROWTH = "after growth"


@dataclass(frozen=True, eq=False, kw_only=True)
class _GrownWeights(Weights):
    growth: GrowthSpec

    @cached_property
    def items(self) -> list[Mass]:
        scale, rise = 1 + self.growth.mass, point(0.0, 0.0, self.growth.rise)
        return [replace(item, kg=item.kg * scale, centre=item.centre + rise) for item in super().items]


def grown(craft: Craft, growth: GrowthSpec) -> Craft:
    return replace(craft, weights=_GrownWeights(craft.arrangement, craft.structure, craft.weights.gear, growth=growth))


def as_drawn(craft: Craft) -> Craft:
    return replace(craft, weights=Weights(craft.arrangement, craft.structure, craft.weights.gear))


def changed_by_growth(drawn: list[Check], after: list[Check]) -> Iterator[Check]:
    """The checks of the grown craft, but for those that say again what one of the drawn craft says."""
    alike = defaultdict(list)
    for check in drawn:
        alike[check.rulebook, check.clause, check.item, check.condition].append(check)
    for check in after:
        same = np.array(False)
        for twin in alike[check.rulebook, check.clause, check.item, check.condition]:
            same = same | (twin.margin == check.margin)
        if check.judged and not same.all():
            condition = ", ".join(filter(None, (check.condition, AFTER_GROWTH)))
            yield replace(check, where=check.where & ~same, condition=condition)
