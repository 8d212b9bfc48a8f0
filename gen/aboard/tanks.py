"""What tanks hold, their shape, and the ways that they may be filled."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.load import Tank

_FUEL_DENSITY = 950  # kg/m³; anything lighter is taken for fuel
_SEWAGE_WORDS = ("sewage", "waste", "black", "grey", "gray", "holding", "ściek", "sciek", "fekal")
_FUEL_WORDS = ("fuel", "diesel", "petrol", "gasolin", "paliw", "krudo")


def tank_contents(tank: Tank) -> str:
    name = tank.name.casefold()
    if tank.contents:
        return tank.contents
    if tank.density.min() < _FUEL_DENSITY or any(word in name for word in _FUEL_WORDS):
        return "fuel"
    return "sewage" if any(word in name for word in _SEWAGE_WORDS) else "water"


def tank_sides(tank: Tank) -> tuple[Array, Array, Array]:
    """Length, breadth and height."""
    side = np.cbrt(2 * tank.volume)
    length = side if tank.length is None else tank.length
    breadth = side if tank.breadth is None else tank.breadth
    return length, breadth, tank.volume / (length * breadth)
