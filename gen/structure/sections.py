"""Sections of stiffeners and pillars, and their properties with or without attached plating."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.materials.section_names import ANGLE, FLAT, SHAPES, TUBE, read_section
from hullopt.gen.structure.sizes import Size


@dataclass(frozen=True, eq=False)
class Section(Size):
    """A web standing on the plating, with a flange at its free edge; or a tube of diameter `height` and wall `web`.

    Corners are square, which leaves out the little that a rolled section's root radius adds.
    """

    table: ClassVar[str] = "sections"
    shape: Array
    height: Array  # over all
    web: Array
    flange_width: Array  # over all; 0 when there is none
    flange: Array

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Section":
        return Section(*np.array([read_section(text) for text in texts], dtype=float).reshape(-1, 5).T)

    @property
    def is_tube(self) -> Flags:
        tube: Flags = self.shape == TUBE
        return tube

    @cached_property
    def _moments(self) -> tuple[Array, Array, Array]:
        """Area, and its first and second moments about the foot."""
        h, clear = self.height, self.height - self.flange
        powers = (h, clear), (h * h, clear * clear), (h * h * h, clear * clear * clear)  # ** 3 is many times slower
        area, first, second = (
            (self.web * low + self.flange_width * (high - low)) / n for n, (high, low) in enumerate(powers, 1)
        )
        bore = h - 2 * self.web
        ring = np.pi / 4 * (h**2 - bore**2)
        return (
            np.where(self.is_tube, ring, area),
            np.where(self.is_tube, ring * h / 2, first),
            np.where(self.is_tube, ring * (5 * h**2 + bore**2) / 16, second),
        )

    @property
    def area(self) -> Array:
        """mm²."""
        return self._moments[0]

    @property
    def centroid(self) -> Array:
        """mm above the foot."""
        return self._moments[1] / self.area

    def bending(self, width: Array | float = 0.0, thickness: Array | float = 0.0) -> tuple[Array, Array]:
        """Inertia in cm⁴ and least modulus in cm³, with a strip of plating of this width and thickness in mm."""
        area, first, second = self._moments
        strip = width * thickness
        axis = (first - strip * thickness / 2) / (area + strip)
        inertia = second + strip * thickness**2 / 3 - (area + strip) * axis**2
        return inertia / 1e4, inertia / np.maximum(self.height - axis, axis + thickness) / 1e3

    @cached_property
    def least_inertia(self) -> Array:
        """mm⁴, about the weaker principal axis of the bare section."""
        area, first, second = self._moments
        strong = second - first**2 / area
        web, flange = self.web * (self.height - self.flange), self.flange_width * self.flange
        lever = np.where(self.shape == ANGLE, (self.flange_width - self.web) / 2, 0.0)
        paired = web * flange / area
        weak = (web * self.web**2 + flange * self.flange_width**2) / 12 + paired * lever**2
        product = paired * lever * self.height / 2
        return np.where(self.is_tube, strong, (strong + weak) / 2 - np.hypot((strong - weak) / 2, product))

    def unit_mass(self, material: Material) -> Array:
        return self.area * 1e-6 * material.density

    def written(self, row: int) -> float | str:
        shape = int(self.shape[row])
        h, t, b, f = (f"{side[row]:.10g}" for side in (self.height, self.web, self.flange_width, self.flange))
        if shape in (FLAT, TUBE):
            return f"{SHAPES[shape]} {h}x{t}"
        return f"{SHAPES[shape]} {h}x{b}x{t}" if t == f else f"{SHAPES[shape]} {h}x{t}+{b}x{f}"

    def read(self, written: Array | str, designs: int) -> Size:
        return Section.of([str(written)]).take(np.zeros(designs, np.intp))
