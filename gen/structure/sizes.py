"""Scantlings as arrays. The same classes hold a stock list, or the choice made for each design of a batch."""

from dataclasses import dataclass, fields, replace
from typing import ClassVar, Self

import numpy as np

from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.materials.catalogue import Material


@dataclass(frozen=True, eq=False)
class Size:
    """Every array field has the same shape. Dimensions are in mm."""

    table: ClassVar[str]  # the key under `structure` that fixes sizes of this class

    def take(self, index: Indices) -> Self:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(self, **{name: value[index] for name, value in values.items() if isinstance(value, np.ndarray)})

    def unit_mass(self, material: Material) -> Array:
        """kg for each m² of a sheet, or each metre of anything else."""
        raise NotImplementedError

    def written(self, row: int) -> float | str:
        """As a design file gives it; `read` takes it back exactly."""
        raise NotImplementedError

    def label(self, row: int) -> str:
        written = self.written(row)
        return written if isinstance(written, str) else f"{written:g} mm"

    def read(self, written: Array | str, designs: int) -> "Size":
        """The size that a study fixes, for a part otherwise sized from this stock; raises ValueError."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Sheet(Size):
    """Plate, planking or any other skin."""

    table: ClassVar[str] = "plating"
    thickness: Array

    def unit_mass(self, material: Material) -> Array:
        return self.thickness * 1e-3 * material.density

    def written(self, row: int) -> float | str:
        return float(self.thickness[row])

    def read(self, written: Array | str, designs: int) -> Size:
        if isinstance(written, str):
            raise ValueError(f"'{written}' is not a thickness")
        return replace(self, thickness=written)


@dataclass(frozen=True, eq=False)
class Fillet(Sheet):
    """A fillet weld; `thickness` is its throat."""

    table: ClassVar[str] = "welds"

    def unit_mass(self, material: Material) -> Array:
        # A real bead is convex, and about a third heavier than the triangle.
        return 4 / 3 * self.thickness**2 * 1e-6 * material.density
