"""2.8.18-2.8.19: the wooden hull as one beam."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, interpolate
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.hull_girder import weakest_modulus
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import timber_of
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.clauses import clause


@clause(
    "2.8.19.1",
    "hull section modulus",
    unit="cm3",
    reading="2.8.18.1 names only diagonal skins over 10 m. Plywood is checked too, since 2.8.19.2 rates it. "
    "The waterline is that at full load, and the keel is not counted. Away from amidships, as beside a hole in the "
    "deck, a section needs the share of W_k that a wave's moment has there.",
)
def hull_modulus(L_w: Array, B_w: Array, C_b: Array) -> Array:
    """W_k = 104 L_w² B_w (C_b + 0.7)."""
    return 104 * L_w**2 * B_w * (C_b + 0.7)


@clause("2.8.19.2", "area factor", reading="Plywood is given 0.4 to 0.6 by its lay-up; the least is taken.")
def area_factor(cut: str, E_g: float) -> float:
    """k = k_s E_g / 9500, with k_s = 1 for solid timber, 0.4 for plywood and 0.25 for diagonal veneers."""
    return {"plywood": 0.4, "moulded": 0.25}.get(cut, 1.0) * E_g / 9500


def strength_checks(craft: Craft) -> Iterator[Check]:
    structure, long = craft.structure, craft.hull.length.round(9) > 10
    if not timber_of(structure.plate("side")).veneered or not long.any():
        return
    modulus = weakest_modulus(craft.hull.main, structure, _factor)
    needed = hull_modulus(*craft.memo(_waterline, lambda: _waterline(craft)))
    yield needed.at_least(1e6 * modulus, where=long, part="shelf")  # so that sizing steps the shelves up too


def _factor(part: Part[Size]) -> Array:
    return area_factor(timber_of(part).cut, timber_of(part).modulus).value


def _waterline(craft: Craft) -> tuple[Array, Array, Array]:
    """Length, breadth and block coefficient."""
    full, body = craft.full_load, craft.hull.main
    y, z = (values[:, 0, : body.sheer + 1] for values in body.section(craft.hull.length[:, None] / 2))
    B_w = 2 * interpolate(z[:, :1] + full.mean_draught[:, None], np.maximum.accumulate(z, axis=1), y)[:, 0]
    L_w = full.waterline_length
    return L_w, B_w, full.mass.kg / craft.density / (L_w * B_w * full.mean_draught)
