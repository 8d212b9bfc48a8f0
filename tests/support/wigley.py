"""The Wigley hull of the tank tests: y = (B / 2) (1 - (2x / L)²) (1 - (z / T)²), with upright sides above the water."""

import numpy as np

from hullopt.gen.hullfile.lofting import lofted

L, B, T = 1.8, 0.18, 0.1125
S = 0.1488 * L**2
MASS = 1000 * 4 / 9 * L * B * T


def wigley(y_at=0.0, breadth=B, stations=61, waterlines=17):
    x, wet = np.linspace(0, L, stations), np.linspace(0, T, waterlines)
    y = breadth / 2 * (1 - (2 * x / L - 1) ** 2)[:, None] * np.r_[1 - (1 - wet / T) ** 2, 1, 0]
    return lofted(x, y, np.r_[wet, 1.6 * T, 1.6 * T] + 0 * y) + np.array([0, y_at, 0])


def speeds(froude):
    """m/s."""
    return np.array(froude) * np.sqrt(9.81 * L)


def coefficients(forces, froude, hulls=1):
    """10³ R / (q S), in fresh water."""
    return 1e3 * np.array(forces) / (500 * speeds(froude) ** 2 * S * hulls)
