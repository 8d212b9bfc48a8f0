"""Timber species, air dry. Strengths are means of clear test pieces, not design stresses.

European and African species are those of PRS Houseboats 2021, Table 7.6.1.1. The Philippine rules give no
properties, so those come from timber data sheets, at the low end where the sheets differ.
"""

from dataclasses import dataclass, replace
from typing import Any

from hullopt.gen.keys.fields import suggestion
from hullopt.gen.materials.catalogue import Material

# Share of the species' strength that is left to a sheet whose veneers run two ways.
CROSSED_VENEERS = 0.6


@dataclass(frozen=True)
class Timber(Material):
    """Both strengths of `Material` hold the bending strength. `cut` is solid, plywood, moulded or culm."""

    species: str
    cut: str = "solid"

    @property
    def bending_strength(self) -> float:
        """Of the species, along the grain."""
        return self.yield_strength

    @property
    def veneered(self) -> bool:
        return self.cut in ("plywood", "moulded")

    @property
    def strength_as_cut(self) -> float:
        return self.bending_strength * (CROSSED_VENEERS if self.veneered else 1.0)

    def as_skin(self, planking: str) -> "Timber":
        if planking == "planks":
            return self
        product = "marine plywood" if planking == "plywood" else "veneer"
        return replace(self, name=f"{self.name} {product}", cut=planking)


def _timber(name: str, density: float, bending: float, modulus: float, cut: str = "solid") -> Timber:
    return Timber(name, "wood", density, bending, bending, modulus, name, cut)


# Density in kg/m³, then bending strength and Young's modulus in MPa.
_PHILIPPINE = {
    "yacal": (897, 103, 15_200),
    "ipil": (801, 116, 15_400),
    "molave": (940, 102, 11_100),
    "narra": (641, 95, 12_200),
    "guijo": (849, 123, 16_900),
    "apitong": (801, 110, 15_200),  # the one sheet found says 134, above every denser species here
    "tanguile": (673, 77, 11_400),
    "red lauan": (673, 77, 11_400),
}
_PRS = {
    "birch": (650, 120, 15_000),
    "alder": (550, 90, 9000),
    "beech": (690, 120, 14_000),
    "oak": (670, 95, 11_000),
    "sessile oak": (720, 110, 13_000),
    "ash": (680, 120, 13_400),
    "wych elm": (680, 80, 11_000),
    "elm": (680, 80, 11_000),
    "fir": (450, 68, 10_000),
    "larch": (590, 93, 12_000),
    "spruce": (470, 68, 10_000),
    "pine": (520, 82, 12_000),
    "pitch pine": (670, 102, 12_000),
    "douglas fir": (510, 82, 12_000),
    "peroba": (700, 108, 12_500),
    "tiama": (550, 78, 10_000),
    "sapele": (640, 69, 9800),
    "sipo": (630, 100, 11_000),
    "guarea": (600, 94, 11_000),
    "african mahogany": (500, 75, 9500),
    "american mahogany": (540, 82, 9500),
    "teak": (670, 100, 13_000),
    "okoume": (430, 72, 3000),
    "makore": (620, 103, 11_000),
    "agba": (490, 62, 6500),
    "afrormosia": (700, 120, 11_600),
    "idigbo": (550, 74, 8000),
    "meranti": (560, 105, 12_000),
    "yang": (760, 125, 16_000),
    "red cedar": (390, 53, 7500),
    "iroko": (620, 95, 11_000),
}
TIMBERS = {name: _timber(name, *figures) for name, figures in (_PHILIPPINE | _PRS).items()}
_SPELLINGS = {"yakal": "yacal", "tangile": "tanguile", "lauan": "red lauan", "okoumé": "okoume", "utile": "sipo"}

# Bambusa blumeana. Its strength is a characteristic value, which one culm in twenty falls below.
BAMBOO = _timber("bamboo", 570, 34.6, 13_100, "culm")


def read_timber(written: Any) -> Timber:
    """A species by name; raises ValueError."""
    name = " ".join(str(written).casefold().replace("-", " ").replace("_", " ").split())
    name = _SPELLINGS.get(name, name)
    if name not in TIMBERS:
        raise ValueError(f"'{written}' is not a known timber; {suggestion(name, TIMBERS)}")
    return TIMBERS[name]
