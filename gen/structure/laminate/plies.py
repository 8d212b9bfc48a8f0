"""Glass and polyester laid by hand, by PRS Houseboats 2021, 2.6.9-2.6.11, and the text of a ply schedule.

Glass is in g/m², and its content z in per cent of the laminate's mass.
"""

import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import TypeVar

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.spec.structure import StructureSpec

N = TypeVar("N", float, Array)

EXAMPLE = "mat300 + 3x(roving600 + mat450)"
_USUAL_CONTENT = {"mat": 30.0, "alternating": 40.0}
# The book's tables run from 28 to 35 and from 35 to 50; no stock fabrics laid in turn hold more than 48.
_CONTENTS = {"mat": (28, 35), "alternating": (35, 48)}
_WORKING_STRESS = 0.5  # of the tensile strength (2.6.28.3)
_MOST_PLIES = 200


def thickness(glass: N, z: float) -> N:
    """mm."""
    return glass / 1000 * (83 / z - 0.44)


def least_content(mat: N, roving: N) -> N:
    return 100 * (mat + roving) / (3.6 * mat + 2.2 * roving)


def greatest_content(mat: N, roving: N) -> N:
    return 100 * (mat + roving) / (3.0 * mat + 1.65 * roving)


@dataclass(frozen=True)
class Laminate(Material):
    """`yield_strength` holds the stress allowed under working loads."""

    layup: str
    content: float
    bending_strength: float
    bending_modulus: float


@cache
def laminate(layup: str, z: float) -> Laminate:
    if layup == "mat":
        R_m, R_g, E_m, E_g = 4 * z - 30, 4 * z + 35, 200 * z + 1000, 200 * z + 500
    else:
        R_m, R_g = 0.19 * z**2 - 10 * z + 210, 0.19 * z**2 - 10 * z + 270
        E_m, E_g = 400 * z - 5800, 12 * z**2 - 750 * z + 18_400
    density = 100 / z / thickness(1.0, z)
    return Laminate(f"grp ({z:g}% glass)", "grp", density, R_m, _WORKING_STRESS * R_m, E_m, layup, z, R_g, E_g)


def laminate_of(structure: StructureSpec) -> Laminate:
    z = structure.glass_content
    layup = structure.layup or ("mat" if z is not None and z < _CONTENTS["alternating"][0] else "alternating")
    z = _USUAL_CONTENT[layup] if z is None else z
    low, high = _CONTENTS[layup]
    if not low <= z <= high:
        cause = f"{z:g}% is outside {low}% to {high}%, which is what the {layup} lay-up can hold"
        raise InputError(Fault(cause, "structure.glass_content"))
    return laminate(layup, z)


@dataclass(frozen=True)
class Plies:
    """One solid laminate, from the mould inward."""

    text: str
    mat: float
    roving: float
    first: float  # the ply against the mould
    count: int

    @property
    def glass(self) -> float:
        return self.mat + self.roving


@cache
def read_plies(text: str) -> Plies:
    """Raises ValueError."""
    tight = "".join(text.casefold().replace("×", "x").split())
    ply = r"(?:mat|roving)\d{3,4}"
    term = rf"(?:(\d{{1,2}})x)?({ply}|\({ply}(?:\+{ply})*\))"
    if not re.fullmatch(rf"{term}(?:\+{term})*", tight):
        raise ValueError(f"'{text.strip()}' is not a ply schedule; write it in g/m² like {EXAMPLE}")
    plies = [
        (fabric, float(glass))
        for times, group in re.findall(term, tight)
        for fabric, glass in re.findall(r"([a-z]+)(\d+)", group) * int(times or 1)
    ]
    if not 0 < len(plies) <= _MOST_PLIES or not all(100 <= glass <= 1500 for _, glass in plies):
        raise ValueError(f"'{text.strip()}' must have 1 to {_MOST_PLIES} plies, each of 100 to 1500 g/m²")
    if any(a == b == "roving" for (a, _), (b, _) in pairwise(plies)):
        raise ValueError(f"'{text.strip()}' lays roving on roving; put a mat between them")
    mat, roving = (sum(glass for fabric, glass in plies if fabric == sort) for sort in ("mat", "roving"))
    return Plies(tight.replace("+", " + "), mat, roving, plies[0][1], len(plies))
