"""What tanks hold, their shape, and the ways that they may be filled."""

from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.lines import Deck
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.load import Tank

Harm = Literal["trim", "list", "bending", "counterweight"]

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


class Filling(NamedTuple):
    """Some tanks full and the rest empty."""

    name: str
    full: tuple[Array, ...]  # 1 or 0, by tank


def uneven_fillings(spec: CraftSpec, deck: Deck, harms: Collection[Harm]) -> Iterator[Filling]:
    """Tanks that are filled alike can cancel each other, so these are tried too.

    Water turns into sewage. Any other tanks are filled so as to do the most of each harm that is asked for.
    A lone tank, or that pair, may be a counterweight; ask for that where no condition of low stores would show it.
    """
    tanks, one = spec.load.tanks, np.ones_like(deck.middle)
    contents = [tank_contents(tank) for tank in tanks]
    for full, empty in (("water", "sewage"), ("sewage", "water")):
        if full in contents and empty in contents:
            yield Filling(f"{full} full, {empty} empty", tuple(one * (each != empty) for each in contents))
    if len(tanks) < 2 or sorted(contents) == ["sewage", "water"]:
        if tanks and "counterweight" in harms:
            yield Filling("tanks empty", (0 * one,) * len(tanks))
        return
    length = deck.x[:, -1] - deck.x[:, 0]
    along, across = np.array([(tank.x - deck.middle) / length for tank in tanks]), np.array([tank.y for tank in tanks])
    chosen: dict[str, Flags] = {}
    if "trim" in harms:  # a weight in the middle third sinks both ends of a box
        chosen |= {"tanks trimming by the bow": along > -1 / 6, "tanks trimming by the stern": along < 1 / 6}
    if "list" in harms and across.any():
        chosen |= {"tanks listing to port": across >= 0, "tanks listing to starboard": across <= 0}
    if "bending" in harms:  # and one in the middle half sags it
        chosen |= {"middle tanks full": np.abs(along) < 1 / 4, "end tanks full": np.abs(along) >= 1 / 4}
    yield from (Filling(name, tuple(1.0 * full)) for name, full in chosen.items())
