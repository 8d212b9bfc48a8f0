"""The water that a craft moves through: its friction, and what a shallow bed adds."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array

AIR = 0.611  # half its density, kg/m³
_DENSITIES, _VISCOSITIES = (1000.0, 1025.0), (1.139e-6, 1.1883e-6)  # of fresh and sea water at 15 °C
_LEAST_REYNOLDS = 1e4  # the line has a pole at 100

_DEPTHS = np.geomspace(20, 0.3, 400)  # in radians of the wave that keeps pace with the craft
_DEPTH_FROUDE = np.sqrt(np.tanh(_DEPTHS) / _DEPTHS)


@dataclass(frozen=True, eq=False)
class Water:
    """Columns (n, 1). Speeds are in m/s."""

    density: Array
    depth: Array | None = None  # None if it is deep

    def pressure(self, speed: Array) -> Array:
        return self.density * speed**2 / 2

    def friction(self, speed: Array, length: Array, wetted: Array) -> Array:
        """N on a flat plate, by the ITTC-57 line."""
        reynolds = speed * length / np.interp(self.density, _DENSITIES, _VISCOSITIES)
        force: Array = (
            0.075 / (np.log10(np.maximum(reynolds, _LEAST_REYNOLDS)) - 2) ** 2 * self.pressure(speed) * wetted
        )
        return force


def froude(speed: Array, length: Array) -> Array:
    number: Array = speed / np.sqrt(GRAVITY * length)
    return number


def shallow_form_factor(draught: Array, depth: Array) -> Array:
    """What Millward (1989) adds to 1 + k."""
    added: Array = 0.644 * (draught / depth) ** 1.72
    return added


def deep_water_speed(speed: Array, depth: Array) -> Array:
    """The speed at which a craft in deep water makes waves of the same length, by V² = (g / k) tanh(k h)."""
    faster: Array = speed / np.sqrt(np.tanh(np.interp(froude(speed, depth), _DEPTH_FROUDE, _DEPTHS)))
    return faster
