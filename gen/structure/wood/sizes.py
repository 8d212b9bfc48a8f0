"""Sizes of sawn timber, bamboo and lashing line, and what a lumber yard stocks of each, lightest first."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import ClassVar, Self

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.materials.section_names import FLAT, TUBE
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Sheet, Size

INCH = 25.4
_NUMBER = r"\s*(\d+(?:[.,]\d+)?)\s*"
_UNIT = r'(mm|in|")?'


def _inches(mm: float) -> str | None:
    """As a carpenter writes it, if it is a whole number of eighths."""
    eighths = 8 * mm / INCH
    if abs(eighths - round(eighths)) > 1e-6:
        return None
    whole, part = divmod(Fraction(round(eighths), 8), 1)
    return "-".join(str(each) for each in (whole, part) if each)


def _two_sides(written: object, word: str, example: str) -> tuple[float, float]:
    found = re.fullmatch(rf"{word}{_NUMBER}[x×]{_NUMBER}{_UNIT}", str(written).strip().casefold())
    scale = INCH if found and found[3] in ("in", '"') else 1.0
    sides = [round(scale * float(side.replace(",", ".")), 6) for side in found.groups()[:2]] if found else [0.0, 0.0]
    if not 1 <= min(sides) <= max(sides) <= 2000:
        raise ValueError(f"'{written}' is not a size for this part; write {example}")
    return sides[0], sides[1]


@dataclass(frozen=True, eq=False)
class Board(Sheet):
    """Planks or plywood."""

    def label(self, row: int) -> str:
        inches = _inches(float(self.thickness[row]))
        return f"{inches} in ({super().label(row)})" if inches else super().label(row)


@dataclass(frozen=True, eq=False)
class _Plain(Section):
    """A section that two numbers describe."""

    form: ClassVar[int]

    @classmethod
    def sized(cls, pairs: Iterable[tuple[float, float]]) -> Self:
        """From pairs of height and web, lightest first; of two that weigh the same, the deeper."""
        height, web = np.array(list(pairs), dtype=float).round(6).T
        sizes = cls(np.full_like(web, cls.form), height, web, 0 * web, 0 * web)
        return sizes.take(np.lexsort((-height, sizes.area.round(6))))

    @property
    def modulus(self) -> Array:
        """cm³, with no help from the planking."""
        return self.bending()[1]


@dataclass(frozen=True, eq=False)
class Sawn(_Plain):
    """A rectangle. Its siding lies against the skin or deck, and its moulding stands off it."""

    form = FLAT

    @property
    def siding(self) -> Array:
        return self.web

    @property
    def moulding(self) -> Array:
        return self.height

    @property
    def modulus(self) -> Array:
        return self.web * self.height**2 / 6000

    def written(self, row: int) -> float | str:
        return f"{self.siding[row]:.10g}x{self.moulding[row]:.10g}"

    def label(self, row: int) -> str:
        """The lesser side first, as timber is ordered."""
        thin, wide = sorted((float(self.siding[row]), float(self.moulding[row])))
        metric = f"{thin:g} x {wide:g} mm"
        return f"{_inches(thin)} x {_inches(wide)} in ({metric})" if _inches(thin) and _inches(wide) else metric

    def read(self, written: Array | str, designs: int) -> Size:
        siding, moulding = _two_sides(written, "", "siding by moulding, like 50x75 or 2x3 in")
        return self.sized([(moulding, siding)]).take(np.zeros(designs, np.intp))


@dataclass(frozen=True, eq=False)
class Culm(_Plain):
    """A bamboo pole, by its diameter and wall at mid-length."""

    form = TUBE

    def written(self, row: int) -> float | str:
        return f"culm {self.height[row]:.10g}x{self.web[row]:.10g}"

    def label(self, row: int) -> str:
        diameter, inches = f"{self.height[row]:g} mm", _inches(float(self.height[row]))
        return f"{f'{inches} in ({diameter})' if inches else diameter} pole, wall {self.web[row]:.3g} mm"

    def read(self, written: Array | str, designs: int) -> Size:
        example = "diameter by wall, like culm 100x10"
        diameter, wall = _two_sides(written, "(?:culm)?", example)
        if 2 * wall >= diameter:
            raise ValueError(f"'{written}' has no bore; write {example}")
        return self.sized([(diameter, wall)]).take(np.zeros(designs, np.intp))


@dataclass(frozen=True, eq=False)
class Line(Size):
    """Nylon fishing line, by its breaking strain in pounds."""

    table: ClassVar[str] = "sections"
    gauge: Array

    def unit_mass(self, material: Material) -> Array:
        # Heavy monofilament breaks at about 500 MPa, which is 112 lb for each mm².
        return self.gauge / 112 * 1e-6 * material.density

    def written(self, row: int) -> float | str:
        return f"{self.gauge[row]:.10g} lb"

    def read(self, written: Array | str, designs: int) -> Size:
        found = re.fullmatch(rf"{_NUMBER}(?:lbs?|#)?", str(written).strip().casefold())
        if not found:
            raise ValueError(f"'{written}' is not a line; write its breaking strain, like 250 lb")
        return Line(np.full(designs, float(found[1].replace(",", "."))))


@dataclass(frozen=True, eq=False)
class Lumber:
    planks: Board
    plywood: Board
    upright: Sawn  # for frames and beams: moulded from 2/3 to 3 times the siding
    flat: Sawn  # for timbers laid on their broad face
    stout: Sawn  # the same, but at least 0.3 as thick as wide, to hold bolts through the edge
    square: Sawn


_PLANKS = {
    "inch": INCH / 8 * np.array([4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 28, 32, 36, 40, 48, 60, 80]),
    "metric": np.array([12, 15, 18, 20, 22, 25, 28, 32, 35, 38, 42, 45, 50, 56, 63, 75, 100, 125, 150, 200, 250]),
}
# Anything above an inch, or 25 mm, is two sheets glued together.
_PLYWOOD = {
    "inch": INCH / 8 * np.array([2, 3, 4, 5, 6, 8, 9, 10, 12, 14, 16]),
    "metric": np.array([6, 9, 12, 15, 18, 21, 25, 27, 30, 33, 36, 40, 43, 50, 60]),
}
_SIDES = {
    "inch": INCH * np.array([0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20]),
    "metric": np.array([19, 25, 32, 38, 45, 50, 63, 75, 100, 125, 150, 175, 200, 225, 250, 300, 350, 400, 500]),
}

CULM_WALL = 0.1  # of the diameter
CULMS = Culm.sized((INCH * inches, INCH * inches * CULM_WALL) for inches in (3, 3.5, 4, 4.5, 5, 5.5, 6))
STRAPS = Sawn.sized((thick, wide) for wide in (25, 30, 35, 40, 50) for thick in (6, 8, 10, 12, 15, 20))
LINES = Line(np.array([200.0, 250, 300, 350, 400, 450, 500]))


@cache
def lumber(sawn: str) -> Lumber:
    sides = _SIDES[sawn]
    pairs = [(moulding, siding) for moulding in sides for siding in sides]
    return Lumber(
        Board(_PLANKS[sawn].astype(float).round(6)),
        Board(_PLYWOOD[sawn].astype(float).round(6)),
        Sawn.sized(pair for pair in pairs if 0.666 <= pair[0] / pair[1] <= 3.001),
        Sawn.sized(pair for pair in pairs if 0.099 <= pair[0] / pair[1] <= 1),
        Sawn.sized(pair for pair in pairs if 0.299 <= pair[0] / pair[1] <= 1),
        Sawn.sized(zip(sides, sides, strict=True)),
    )
