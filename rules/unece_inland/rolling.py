"""Appendix 4: the weather criterion in zone 1, where the gust meets a vessel that is rolling."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.rules.core import Check, Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.heeling import Heeling

unusual_roll = clause.manual(
    "App. 4.2.1", "roll of this form", "The table of roll is for single flat-bottomed hulls; its use must be agreed."
)


@clause(
    "App. 4.2.2",
    "roll factor m1",
    unit="1/s",
    reading="'3 √Δ' is a cube root. The table repeats 3.00 at n₁ = 2; 3.30 fits its curve and gives more roll.",
)
def frequency_factor(B: Array, GM: Array, displacement: Array, z_g: Array) -> Array:
    """m₁ = m₀ / √GM, with m₀ from the table by n₁ = B GM / (z_g ∛Δ), and GM not corrected for free surfaces."""
    rows = (0.1, 0.15, 0.25, 0.50, 0.75, 1.00, 1.50, 2.00, 2.50, 3.0)
    values = (0.42, 0.52, 0.78, 1.38, 1.94, 2.40, 3.00, 3.30, 3.50, 3.60)
    factor: Array = np.interp(B * GM / (z_g * np.cbrt(displacement)), rows, values) / np.sqrt(GM)
    return factor


@clause("App. 4.2.3", "roll factor m2")
def shape_factor(B: Array, d: Array) -> Array:
    """m₂ from the table, by B / d."""
    rows = (2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10)
    return np.interp(B / d, rows, (1.0, 0.9, 0.81, 0.78, 0.81, 0.87, 0.92, 0.96, 0.99, 1.0))


@clause("App. 4.2.4", "bilge factor", reading="Only a barge is given the reduction; a chine counts as a radius.")
def bilge_factor(r: Array, B: Array) -> Array:
    """0.75 + 5 r / B, and at most 1."""
    return np.minimum(0.75 + 5 * r / B, 1.0)


@clause("App. 4.2.1", "amplitude of roll", unit="deg", reading="The table is headed m₁; its argument is m.")
def amplitude(m_1: Array, m_2: Array, bilge: Array | float = 1.0) -> Array:
    """θ_m from the table by m = 0.66 m₁ m₂, times the factor for a sharp bilge."""
    return np.interp(0.66 * m_1 * m_2, (0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6), (9, 10, 13, 17, 20, 23, 24)) * bilge


@clause(
    "App. 4.1.4",
    "weather criterion, rolling",
    unit="kNm",
    reading="A study that names no opening, door or hatchway is taken to flood at the deck edge.",
)
def rolling_weather(M_wd: Array) -> Array:
    """The gust M_wd comes at the end of a roll to windward, and must put no opening or coaming under (4.1.5)."""
    return M_wd


def roll(heeling: Heeling) -> Figure:
    afloat, hull = heeling.afloat, heeling.vessel.arrangement.spec.hull
    gm = afloat.upright.gm + afloat.free_surface
    m_1 = frequency_factor(hull.breadth, gm, heeling.tonnes, afloat.mass.centre[:, 2])
    sharp = bilge_factor(hull.bilge_size * (hull.bilge != "square"), hull.breadth) if hull.form == "barge" else 1.0
    return amplitude(m_1, shape_factor(hull.breadth, afloat.mean_draught), sharp)


def checks(heeling: Heeling) -> Iterator[Check]:
    yield (angle := roll(heeling)).info()
    limit = heeling.dynamic_limit(heeling.rest - angle.value, heeling.immersion(heeling.vessel.watertight_to))
    yield rolling_weather(heeling.dynamic_wind).at_least(limit)
