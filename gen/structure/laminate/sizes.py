"""Sizes in laminate: ply schedules, solid or round a core, and top-hat stiffeners."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.materials.section_names import TEE
from hullopt.gen.structure.laminate.plies import EXAMPLE, Laminate, Plies, read_plies, thickness
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Sheet, Size

PLYWOOD_DENSITY = 600.0
FORMER_DENSITY = 35.0  # kg/m³ of the foam that a top hat is laid over
CORE_RESIN = 0.8  # kg/m² that the two faces of a core take up
CORE_SHEAR = {50: 0.65, 60: 0.95, 70: 1.30, 80: 1.50, 100: 1.60}  # MPa, by the foam's density (PRS Houseboats 2021)
LAP = 50.0  # mm that each wall of a top hat runs out on the plating

_NO_PLIES = Plies("", 0, 0, 0, 0)
_NUMBER = r"(\d+(?:\.\d+)?)"


@dataclass(frozen=True, eq=False)
class Layup(Sheet):
    """A solid laminate, which is all `outer`, or two skins on a core. `thickness` is over all; glass is in g/m²."""

    outer_mat: Array
    outer_roving: Array
    inner_mat: Array
    inner_roving: Array
    first_ply: Array
    core: Array  # mm
    text: NDArray[Any]
    laminate: Laminate
    core_name: str  # what this part may be cored with; empty if it must be solid
    core_density: float

    @classmethod
    def of(cls, texts: Iterable[str], laminate: Laminate, core_name: str = "", core_density: float = 0) -> "Layup":
        read = [_read_layup(text, core_name) for text in texts]
        tidy = [f"{out.text} | {core_name} {core:g} | {inner.text}" if core else out.text for out, core, inner in read]
        numbers = [(out.mat, out.roving, inner.mat, inner.roving, out.first, core) for out, core, inner in read]
        columns = np.array(numbers, dtype=float).T
        outer_mat, outer_roving, inner_mat, inner_roving, first, cores = columns
        over_all = thickness(columns[:4].sum(axis=0), laminate.content) + cores
        skins = (outer_mat, outer_roving, inner_mat, inner_roving)
        return Layup(over_all, *skins, first, cores, np.array(tidy, dtype=object), laminate, core_name, core_density)

    @property
    def cored(self) -> Flags:
        return self.core > 0

    @property
    def outer(self) -> Array:
        return self.outer_mat + self.outer_roving

    @property
    def inner(self) -> Array:
        return self.inner_mat + self.inner_roving

    @property
    def glass(self) -> Array:
        return self.outer + self.inner

    @property
    def skins(self) -> Array:
        """mm of laminate, without the core."""
        return self.thickness - self.core

    @property
    def inside(self) -> Array:
        """mm of the laminate that a stiffener stands on."""
        return thickness(np.where(self.cored, self.inner, self.outer), self.laminate.content)

    def bending(self) -> tuple[Array, Array]:
        """Inertia in mm⁴ and least modulus in mm³ of the skins in a strip 1 mm wide."""
        outer, inner = (thickness(glass, self.laminate.content) for glass in (self.outer, self.inner))
        apart = self.thickness - self.skins / 2
        inertia = (outer**3 + inner**3) / 12 + outer * inner / self.skins * apart**2
        axis = outer / 2 + inner / self.skins * apart
        return inertia, inertia / np.maximum(axis, self.thickness - axis)

    def unit_mass(self, material: Material) -> Array:
        return 1e-3 * (self.skins * material.density + self.core * self.core_density) + CORE_RESIN * self.cored

    def written(self, row: int) -> float | str:
        text = str(self.text[row])
        # A study takes text that starts with a digit for a thickness.
        return text if text[0].isalpha() else f"plies {text}"

    def label(self, row: int) -> str:
        return f"{self.text[row]} ({self.glass[row]:g} g/m², {self.thickness[row]:.1f} mm)"

    def read(self, written: Array | str, designs: int) -> Size:
        if not isinstance(written, str):
            raise ValueError(f"a laminate is given by its plies, not its thickness; write them like {EXAMPLE}")
        return Layup.of([written], self.laminate, self.core_name, self.core_density).take(np.zeros(designs, np.intp))


def _read_layup(text: str, core_name: str) -> tuple[Plies, float, Plies]:
    outer, *rest = text.strip().casefold().removeprefix("plies").split("|")
    if not rest:
        return read_plies(outer), 0.0, _NO_PLIES
    if not core_name:
        raise ValueError(f"'{text}' has a core, but this part is solid laminate")
    core = re.fullmatch(rf"{core_name}\s*{_NUMBER}", rest[0].strip())
    if len(rest) != 2 or not core or not 3 <= float(core[1]) <= 200:
        skin = "mat300 + roving600 + mat450"
        raise ValueError(f"'{text}' is not a sandwich; write it like {skin} | {core_name} 20 | {skin}, core 3-200 mm")
    return read_plies(outer), float(core[1]), read_plies(rest[1])


@dataclass(frozen=True, eq=False)
class TopHat(Section):
    """Two upright walls and a flange, laid over foam. It bends as a tee whose web is both walls together.

    The laps on the plating and the foam are weighed, but not counted in bending.
    """

    wall_mat: Array
    wall_roving: Array
    flange_mat: Array
    flange_roving: Array
    text: NDArray[Any]
    laminate: Laminate

    @classmethod
    def laid(cls, texts: Iterable[str], laminate: Laminate) -> "TopHat":
        read = [_read_hat(text, laminate.content) for text in texts]
        tidy = [f"hat {d:g}x{m:g}; walls {wall.text}; flange {flange.text}" for d, m, wall, flange in read]
        numbers = [(d, m, wall.mat, wall.roving, flange.mat, flange.roving) for d, m, wall, flange in read]
        d, m, wall_mat, wall_roving, flange_mat, flange_roving = np.array(numbers, dtype=float).T
        wall, flange = (thickness(g, laminate.content) for g in (wall_mat + wall_roving, flange_mat + flange_roving))
        glass = (wall_mat, wall_roving, flange_mat, flange_roving)
        return TopHat(np.full_like(d, TEE), d, 2 * wall, m, flange, *glass, np.array(tidy, dtype=object), laminate)

    @property
    def wall_glass(self) -> Array:
        return self.wall_mat + self.wall_roving

    @property
    def flange_glass(self) -> Array:
        return self.flange_mat + self.flange_roving

    def outline(self, row: int) -> Array:
        """Corners of the laminate in mm: across, and up from the plating."""
        d, half, wall, flange = self.height[row], self.flange_width[row] / 2, self.web[row] / 2, self.flange[row]
        inner = [(half - wall, d - flange), (half - wall, 0), (half + LAP, 0)]
        port = np.array([*inner, (half + LAP, wall), (half, wall), (half, d)])
        return np.concatenate([port, port[::-1] * [-1, 1]])

    def unit_mass(self, material: Material) -> Array:
        foam = self.height * self.flange_width - self.area
        return 1e-6 * ((self.area + LAP * self.web) * material.density + foam * FORMER_DENSITY)

    def written(self, row: int) -> float | str:
        return str(self.text[row])

    def read(self, written: Array | str, designs: int) -> Size:
        return TopHat.laid([str(written)], self.laminate).take(np.zeros(designs, np.intp))


def _read_hat(text: str, z: float) -> tuple[float, float, Plies, Plies]:
    example = "hat 80x60; walls mat300 + roving600 + mat450; flange mat300 + 2x(roving600 + mat450)"
    found = re.fullmatch(rf"hat\s*{_NUMBER}\s*[x×]\s*{_NUMBER}\s*;\s*walls(.*);\s*flange(.*)", text.strip().casefold())
    if not found:
        raise ValueError(f"'{text}' is not a top hat; write its height, width and plies like {example}")
    height, width, wall, flange = float(found[1]), float(found[2]), read_plies(found[3]), read_plies(found[4])
    if not (thickness(flange.glass, z) < height <= 2000 and 2 * thickness(wall.glass, z) < width <= 2000):
        raise ValueError(f"'{text}' has sizes that make no top hat; write them in mm like {example}")
    return height, width, wall, flange
