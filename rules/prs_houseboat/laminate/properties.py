"""2.6.9-2.6.12: what a laminate is worth beside the rule laminate."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.structure.laminate import plies
from hullopt.gen.structure.laminate.plies import Laminate
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.clauses import clause

RULE_CONTENT, RULE_STRENGTH, RULE_MODULUS = 34, 171, 7300
_POLISH_MAT_LIMIT = 33

rich_mat = clause.manual(
    "2.6.9.1",
    "glass content of mat",
    "The English text allows a mat laminate 35 % of glass and the Polish original 33 %; agree more than 33 % with PRS.",
)
control_panel = clause.manual(
    "2.6.8", "control panel", "The laminate as laid must reach the glass content and properties that it is sized for."
)


@clause("2.6.9.2", "least glass content", unit="%")
def least_content(M_M: Array, M_T: Array) -> Array:
    """z_min = 100 (M_M + M_T) / (3.6 M_M + 2.2 M_T), for M_M of mat and M_T of roving."""
    return plies.least_content(M_M, M_T)


@clause("2.6.9.2", "greatest glass content", unit="%")
def greatest_content(M_M: Array, M_T: Array) -> Array:
    """z_max = 100 (M_M + M_T) / (3.0 M_M + 1.65 M_T), for M_M of mat and M_T of roving."""
    return plies.greatest_content(M_M, M_T)


@clause("2.6.10.1", "laminate thickness for 1000 g/m²", unit="mm")
def laminate_thickness(M: float, z: float) -> float:
    """g = M / 1000 × (83 / z - 0.44)."""
    return plies.thickness(M, z)


@clause("2.6.11", "tensile strength", unit="MPa")
def tensile_strength(layup: str, z: float) -> float:
    """R_m = 4 z - 30 for mat, and 0.19 z² - 10 z + 210 for an alternating lay-up."""
    return plies.laminate(layup, z).tensile_strength


@clause("2.6.11", "bending strength", unit="MPa")
def bending_strength(layup: str, z: float) -> float:
    """R_g = 4 z + 35 for mat, and 0.19 z² - 10 z + 270 for an alternating lay-up."""
    return plies.laminate(layup, z).bending_strength


@clause("2.6.11", "tensile modulus", unit="MPa")
def tensile_modulus(layup: str, z: float) -> float:
    """E_m = 200 z + 1000 for mat, and 400 z - 5800 for an alternating lay-up."""
    return plies.laminate(layup, z).modulus


@clause("2.6.11", "bending modulus", unit="MPa")
def bending_modulus(layup: str, z: float) -> float:
    """E_g = 200 z + 500 for mat, and 12 z² - 750 z + 18 400 for an alternating lay-up."""
    return plies.laminate(layup, z).bending_modulus


@clause(
    "2.6.12.3",
    "laminate factor for strength",
    reading="R_g and E_g are taken at the laminate's own glass content, though the text allows those at z_max.",
)
def strength_factor(z: float, R_g: float) -> float:
    """f = z / (41.5 - 0.22 z) × √(171 / R_g) above 34 % of glass, and 1 up to it."""
    return float(z / (41.5 - 0.22 * z) * np.sqrt(RULE_STRENGTH / R_g)) if z > RULE_CONTENT else 1.0


@clause("2.6.12.3", "laminate factor for rigidity")
def rigidity_factor(z: float, E_g: float) -> float:
    """f_E = z / (41.5 - 0.22 z) × ∛(7300 / E_g) above 34 % of glass, and 1 up to it."""
    return float(z / (41.5 - 0.22 * z) * np.cbrt(RULE_MODULUS / E_g)) if z > RULE_CONTENT else 1.0


def content_checks(
    laminate: Laminate, mat: Array, roving: Array, item: str, where: Flags | bool = True
) -> Iterator[Check]:
    """Whether these plies can hold the laminate's glass content. Mat alone is limited by its key, not by 2.6.9.2."""
    where = where & ((roving > 0) | (laminate.layup != "mat"))
    item = f"{item} glass content"
    yield least_content(mat, roving).at_least(laminate.content, item=item, where=where, governs=False)
    yield greatest_content(mat, roving).at_most(laminate.content, item=item, where=where, governs=False)


def checks(laminate: Laminate) -> Iterator[Check]:
    yield laminate_thickness(1000.0, laminate.content).info()
    for figure in (tensile_strength, bending_strength, tensile_modulus, bending_modulus):
        yield figure(laminate.layup, laminate.content).info()
    yield rich_mat(laminate.layup == "mat" and laminate.content > _POLISH_MAT_LIMIT)
    yield control_panel()
