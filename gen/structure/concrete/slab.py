"""Reinforced concrete, and slabs of it with a square mesh of ribbed bars near each face."""

import re
from dataclasses import dataclass
from functools import cache

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.structure.sizes import Sheet, Size

BAR_STRENGTH = 500.0  # f_yk in MPa, of B500 bars
BAR_MODULUS = 200_000.0
_PLAIN_DENSITY = 2400.0
_STEEL_DENSITY = 7850.0
_LAPS = 1.1  # of the mesh's own steel, with its laps and corner bars

_COVERS = {"XC4": 40, "XS3": 55}
THINNEST = 135  # mm: two meshes of the finest bars, with their cover and the gap between
_THICKNESSES = (THINNEST, *range(140, 260, 10), 275, 300, 325, 350, 400, 450, 500)
_MESHES = "8@150 8@125 8@100 10@125 10@100 12@125 12@100 12@75 16@100 16@75 20@100 20@75"
_STEEL_SHARES = (0.005, 0.04)  # of the section, each way; outside these no slab can comply


@dataclass(frozen=True)
class Concrete(Material):
    """`tensile_strength` is f_ctm and `modulus` E_cm, by EN 1992-1-1 Table 3.1. `density` is without the bars."""

    f_ck: float


@cache
def concrete(strength_class: str) -> Concrete:
    f_ck = float(strength_class[1:3])
    f_ctm, E_cm = 0.30 * f_ck ** (2 / 3), 22_000 * ((f_ck + 8) / 10) ** 0.3
    return Concrete(f"concrete {strength_class}", "concrete", _PLAIN_DENSITY, f_ctm, 0, E_cm, f_ck)


@dataclass(frozen=True, eq=False)
class Slab(Sheet):
    bar: Array
    pitch: Array
    cover: Array  # nominal, to the outer bars of each mesh

    @property
    def steel(self) -> Array:
        """mm² for each metre of width, in one mesh and one way."""
        return np.pi / 4 * self.bar**2 * 1000 / self.pitch

    @property
    def depth(self) -> Array:
        """Effective, to the inner bars of a mesh, so that the slab may span either way."""
        return self.thickness - self.cover - 1.5 * self.bar

    @property
    def gap(self) -> Array:
        """Clear, between the two meshes."""
        return self.thickness - 2 * self.cover - 4 * self.bar

    @property
    def bar_mass(self) -> Array:
        """kg/m²."""
        return 4e-6 * _LAPS * self.steel * _STEEL_DENSITY

    def unit_mass(self, material: Material) -> Array:
        mass: Array = 1e-3 * self.thickness * material.density + self.bar_mass * (1 - material.density / _STEEL_DENSITY)
        return mass

    def written(self, row: int) -> float | str:
        h, bar, pitch, cover = (f"{size[row]:.10g}" for size in (self.thickness, self.bar, self.pitch, self.cover))
        return f"slab {h}; bars {bar}@{pitch}; cover {cover}"

    def label(self, row: int) -> str:
        return f"{self.written(row)} (each way at each face, {self.bar_mass[row]:.1f} kg/m² of steel)"

    def read(self, written: Array | str, designs: int) -> Size:
        example, number = "slab 150; bars 10@100; cover 40", r"\s*(\d+(?:\.\d+)?)\s*"
        if not isinstance(written, str):
            raise ValueError(f"a concrete slab is given with its bars and cover; write it in mm like {example}")
        found = re.fullmatch(rf"slab{number};\s*bars{number}@{number};\s*cover{number}", written.strip().casefold())
        if not found:
            raise ValueError(f"'{written}' is not a slab; write it in mm like {example}")
        h, bar, pitch, cover = (float(size) for size in found.groups())
        if not (0 < bar < pitch and cover > 0 and 2 * cover + 4 * bar <= h <= 2000):
            raise ValueError(f"'{written}' has no room for its two meshes; write it in mm like {example}")
        return Slab(*(np.full(designs, size) for size in (h, bar, pitch, cover)))


@cache
def slabs(material: Concrete, exposure: str) -> Slab:
    """Lightest first."""
    meshes = [[float(size) for size in mesh.split("@")] for mesh in _MESHES.split()]
    every = Slab(*np.array([(h, *mesh, _COVERS[exposure]) for h in _THICKNESSES for mesh in meshes], dtype=float).T)
    share = 2 * every.steel / (1000 * every.thickness)
    usable = every.take(np.flatnonzero((every.gap > 0) & (share >= _STEEL_SHARES[0]) & (share <= _STEEL_SHARES[1])))
    return usable.take(np.argsort(usable.unit_mass(material), kind="stable"))
