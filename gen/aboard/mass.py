"""Masses with their centres, in arrays."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array, ratio


@dataclass(frozen=True, eq=False)
class Mass:
    name: str
    group: str  # structure, deckhouse, outfit, gear, margin, lightship, items, tanks, cargo, persons, lift or weather
    kg: Array
    centre: Array  # (n, 3)
    length: Array | float | None = None  # m over which it is spread; None for all along the hull


def total(masses: Iterable[Mass], name: str = "total") -> Mass:
    masses = list(masses)
    kg = np.sum([mass.kg for mass in masses], axis=0)
    moment = np.sum([mass.kg[:, None] * mass.centre for mass in masses], axis=0)
    return Mass(name, name, kg, ratio(moment, kg[:, None]))
