"""2.6.21-2.6.22: the section modulus of a laminate hull."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.hull_girder import weakest_modulus
from hullopt.gen.structure.laminate.sizes import Layup, TopHat
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.laminate.plating import layup
from hullopt.rules.prs_houseboat.laminate.properties import RULE_MODULUS

LONG_HULL = 12


@clause(
    "2.6.22.1",
    "hull section modulus",
    unit="cm3",
    reading="2.6.21.1 asks this above 12 m with a sandwich deck and sides; it is checked if either has a core. "
    "B_w is taken as the hull's breadth, and the waterline at full load. Away from amidships, as beside a hole "
    "in the deck, a section needs the share of W_k that a wave's moment has there.",
)
def hull_modulus(L_w: Array, B_w: Array, C_b: Array) -> Array:
    """W_k = 47 L_w² B_w (C_b + 0.7)."""
    return 47 * L_w**2 * B_w * (C_b + 0.7)


@clause("2.6.22.2", "laminate factor for the hull")
def area_factor(E_g: float) -> float:
    """k = E_g / 7300."""
    return E_g / RULE_MODULUS


def _counted(part: Part[Size]) -> Array:
    """The share of a part's mass that is laminate working along the hull, as rule laminate."""
    size = part.size
    assert isinstance(size, Layup | TopHat)
    working = 1e-3 * size.skins if isinstance(size, Layup) else 1e-6 * size.area
    share = working * part.material.density / size.unit_mass(part.material)
    return share * area_factor(size.laminate.bending_modulus).value


def needed(craft: Craft) -> Figure:
    def work() -> Figure:
        full, body = craft.full_load, craft.hull.main
        length, breadth = full.waterline_length, 2 * body.y.max(axis=(1, 2))
        block = full.mass.kg / craft.density / (length * breadth * full.mean_draught)
        return hull_modulus(length, breadth, np.minimum(block, 1.0))

    return craft.memo(hull_modulus, work)


def provided(craft: Craft) -> Array:
    """cm³ of rule laminate."""
    return 1e6 * weakest_modulus(craft.hull.main, craft.structure, _counted)


def is_cored(craft: Craft) -> bool:
    return any(layup(craft.structure, key).cored.any() for key in ("deck", "side"))


def checks(craft: Craft) -> Iterator[Check]:
    long = craft.hull.length > LONG_HULL
    if long.any() and is_cored(craft):
        yield needed(craft).at_least(provided(craft), where=long)
