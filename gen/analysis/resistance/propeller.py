"""The share of an engine's power that drives the hull."""

import numpy as np

from hullopt.gen.base.arrays import Array

_SHAFT_AND_GEARS = 0.98 * 0.96
_WAKE = _THRUST_DEDUCTION = 0.1  # our own figures; being equal, they only load the propeller
# A Wageningen B3-50 reaches 0.71 to 0.77 of an ideal disc's efficiency. The worst allows for a poor match.
LIKELY, BEST, WORST = 0.75, 0.8, 0.6
_BEST_UNKNOWN, _WORST_UNKNOWN = (
    0.66,
    0.75,
)  # with no diameter: that series lightly loaded, and a share of what is assumed


def efficiency(resistance: Array, speed: Array, density: Array, diameter: Array, share_of_ideal: float) -> Array:
    """Of one propeller with its shaft and gears, by momentum theory."""
    thrust, inflow = resistance / (1 - _THRUST_DEDUCTION), speed * (1 - _WAKE)
    loading = thrust / (density * inflow**2 / 2 * np.pi * diameter**2 / 4)
    open_water: Array = share_of_ideal * 2 / (1 + np.sqrt(1 + loading))
    return open_water * (1 - _THRUST_DEDUCTION) / (1 - _WAKE) * _SHAFT_AND_GEARS


def assumed_efficiencies(open_water: Array) -> tuple[Array, Array, Array]:
    """The likely, the best and the worst, for a propeller of which nothing is known."""
    likely = open_water * _SHAFT_AND_GEARS
    return likely, np.maximum(likely, _BEST_UNKNOWN * _SHAFT_AND_GEARS), _WORST_UNKNOWN * likely
