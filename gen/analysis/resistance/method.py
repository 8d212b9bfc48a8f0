"""What every method takes and gives."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.resistance.water import Water
from hullopt.gen.analysis.resistance.wet_body import WetBody
from hullopt.gen.base.arrays import Array


@dataclass(frozen=True, eq=False)
class Underwater:
    """A batch of craft as the water meets them. The first body is the main hull."""

    bodies: tuple[WetBody, ...]
    water: Water
    drag_coefficient: Array  # (n, 1), of a blunt end
    scow: bool = False  # the hulls are square in plan, however long their rakes

    @property
    def main(self) -> WetBody:
        return self.bodies[0]

    @property
    def entrance(self) -> Array:
        return 90 + 0 * self.main.length if self.scow else self.main.entrance

    def plate_friction(self, speed: Array) -> Array:
        """Each body at its own Reynolds number."""
        each = [body.copies * self.water.friction(speed, body.length, body.wetted) for body in self.bodies]
        friction: Array = np.sum(each, axis=0)
        return friction


class Resistance(NamedTuple):
    """N (n, speeds) in deep water."""

    friction: Array  # with the form factor
    wave: Array
    drag: Array  # on blunt ends and transoms
    allowance: Array  # added outside the method's range, so that nothing is gained there
    low: Array  # of the whole
    high: Array


class Span(NamedTuple):
    """A figure of the craft, and the range of it in which a method has evidence."""

    name: str
    value: Array  # (n, 1), or (n, speeds)
    low: float = -np.inf
    high: float = np.inf
