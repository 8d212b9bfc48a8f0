"""Michell's integral from a mesh, against the closed form for the Wigley hull and Insel's tank tests (1990)."""

import numpy as np
import pytest
from scipy.integrate import quad

from hullopt import power_hull
from hullopt.gen.analysis.resistance.michell import wave_resistance
from hullopt.gen.analysis.resistance.wet_body import wet_body
from hullopt.gen.hydro import Waterplane
from support.hull_files import stl
from support.wigley import MASS, B, L, T, coefficients, speeds, wigley

FRESH = np.array([[1000.0]])
# Froude number, and 10³ C_W or C_T.
THEORY = {0.2: 0.888, 0.25: 1.064, 0.3: 2.142, 0.316: 1.831, 0.35: 1.248, 0.4: 2.734, 0.45: 4.154, 0.5: 4.517}
THEORY |= {0.6: 3.918, 0.8: 2.595}
FREE = {0.407: 6.89, 0.448: 8.36, 0.499: 8.67, 0.552: 8.44, 0.609: 7.99, 0.699: 7.20, 0.820: 6.59}
FIXED = {0.410: 6.25, 0.455: 7.02, 0.499: 7.24, 0.543: 7.28, 0.630: 6.54, 0.719: 6.13, 0.808: 5.93}
TWIN_SPEEDS = (0.209, 0.261, 0.297, 0.352, 0.406, 0.457, 0.497, 0.553, 0.652)
TWIN_THEORY = (0.82, 1.04, 2.08, 1.45, 4.13, 5.33, 5.26, 4.63, 3.51)
TWIN_TANK = (5.47, 5.35, 6.25, 5.69, 7.59, 8.36, 8.33, 7.89, 7.14)


def towed(folder, froude, *places):
    path = stl(folder / "wigley.stl", np.concatenate([wigley(y) for y in places]))
    options = {"speed": 3.6 * speeds(froude), "density": 1000, "units": "m", "axes": "x/z"}
    return power_hull(path, MASS * len(places), (L / 2, 0, 0.05), **options)


def test_the_waves_of_one_hull(tmp_path):
    found = towed(tmp_path, list(THEORY), 0)
    assert found["method"] == "michell"
    assert coefficients(found["wave"], list(THEORY)) == pytest.approx(list(THEORY.values()), rel=0.005)
    assert not [note for note in found["notes"] if "Outside" in note]


@pytest.mark.parametrize("tank", [FREE, FIXED], ids=["free", "fixed"])
def test_one_hull_in_the_tank(tmp_path, tank):
    found = towed(tmp_path, list(tank), 0)
    assert coefficients(found["resistance"], list(tank)) == pytest.approx(list(tank.values()), rel=0.2)
    low, high = (coefficients(found[end], list(tank)) for end in ("low", "high"))
    assert ((low < list(tank.values())) & (list(tank.values()) < high)).all()


def test_two_hulls_interfere(tmp_path):
    found = towed(tmp_path, TWIN_SPEEDS, -0.2 * L, 0.2 * L)
    assert coefficients(found["wave"], TWIN_SPEEDS, 2) == pytest.approx(TWIN_THEORY, rel=0.01, abs=0.015)
    assert coefficients(found["resistance"], TWIN_SPEEDS, 2) == pytest.approx(TWIN_TANK, rel=0.2)


def closed_form(hulls, speed):
    """N for Wigley hulls, each (scale, x of its middle, y), by quadrature of their exact amplitudes."""
    k = 9.81 / speed**2

    def amplitude(scale, secant):
        a, d = k * secant * scale * L / 2, k * secant**2 * scale * T
        along = -2j * scale * B * (np.sin(a) - a * np.cos(a)) / a**2
        return along * scale * T * (1 / d - 2 / d**3 + np.exp(-d) * (2 / d**2 + 2 / d**3))

    def integrand(u):
        secant = np.hypot(1, u)
        total = sum(amplitude(scale, secant) * np.exp(1j * k * secant * (x + y * u)) for scale, x, y in hulls)
        return abs(total) ** 2 * secant

    return 2 * 1000 * 9.81 * k / np.pi * sum(quad(integrand, u, u + 0.25)[0] for u in np.arange(-20, 20, 0.25))


@pytest.mark.parametrize("froude", [0.3, 0.5])
def test_a_hull_between_two_small_ones_further_aft(froude):
    water, small = Waterplane.level(T), 0.5 * wigley() + np.array([-0.3, 0, T / 2])
    bodies = wet_body(wigley()[None], water), wet_body(small[None], water, np.array([[-0.4, 0.4]]))
    exact = closed_form([(1, L / 2, 0), (0.5, L / 4 - 0.3, 0.4), (0.5, L / 4 - 0.3, -0.4)], speeds(froude))
    assert wave_resistance(bodies, FRESH, speeds([[froude]])).item() == pytest.approx(exact, rel=0.01)


def test_hulls_far_apart_do_not_interfere():
    one, two = (
        wet_body(wigley()[None], Waterplane.level(T), np.array([offsets])) for offsets in ([0.0], [-10 * L, 10 * L])
    )
    at = speeds([[0.25, 0.4, 0.7]])
    assert wave_resistance((two,), FRESH, at) == pytest.approx(2 * wave_resistance((one,), FRESH, at), rel=0.01)
