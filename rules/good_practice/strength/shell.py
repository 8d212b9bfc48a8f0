"""What the shell model of one metal hull is held to. It is too slow for the search, so these rows stand apart."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Protocol

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Check
from hullopt.rules.good_practice.assumed import PracticeAssumed
from hullopt.rules.good_practice.clauses import clause

_NEVER = 1000.0  # stands for the factor of a load that buckles nothing, since a check fails what is not finite


class Solved(Protocol):
    """One load case."""

    @property
    def name(self) -> str: ...
    @property
    def lasting(self) -> bool: ...
    @property
    def stress(self) -> Mapping[str, float]: ...
    @property
    def buckling_factor(self) -> float: ...
    @property
    def buckles(self) -> str | None: ...


@clause("7.6", "shell stress", unit="MPa")
def allowed_stress(share: Array, R_e: float) -> Array:
    """share × R_e, for a part's greatest nominal stress in the shell model."""
    return share * R_e


@clause("7.7", "shell buckling")
def least_factor(still: Array, wave: Array, lasting: bool) -> Array:
    """The least factor on a case's loads that buckles the shell model: still if they are lasting, or else wave."""
    return np.where(lasting, still, wave)


def checks(craft: Craft, cases: Sequence[Solved], assume: PracticeAssumed) -> Iterator[Check]:
    parts = craft.structure.parts
    for key in dict.fromkeys(key for case in cases for key in case.stress):
        stresses = [case.stress.get(key, 0.0) for case in cases]
        worst = int(np.argmax(stresses))  # a NaN comes first
        allowed = allowed_stress(assume.shell_stress, parts[key].material.yield_strength)
        yield allowed.at_most(stresses[worst], item=parts[key].name, condition=cases[worst].name, part=key)
    for case in cases:
        item = f"buckling of {parts[case.buckles].name}" if case.buckles in parts else "buckling"
        least = least_factor(assume.still_buckling, assume.wave_buckling, case.lasting)
        yield least.at_least(np.minimum(case.buckling_factor, _NEVER), item=item, condition=case.name)
