"""Holtrop's regression, against the worked example of 1982, another program, and a hull of the Delft series."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from hullopt.gen.analysis.resistance import holtrop
from hullopt.gen.analysis.resistance.holtrop import Particulars
from hullopt.gen.analysis.resistance.water import Water

SEA, FRESH = Water(np.array([[1025.0]])), Water(np.array([[1000.0]]))
LAUNCH = {"L": 12, "B": 3, "T": 0.9, "volume": 11.5, "C_P": 0.62, "C_WP": 0.76, "lcb": -2, "A_T": 0.15, "S": 36}


def particulars(**given):
    return Particulars(**{name: np.array([[float(value)]]) for name, value in given.items()})


def estimate(hull, water, speed):
    names = ["length", "breadth", "draught", "volume", "prismatic", "waterplane_share", "lcb", "transom", "wetted"]
    given = (getattr(hull, name) for name in Particulars.__dataclass_fields__)
    body = SimpleNamespace(**dict(zip(names, given, strict=True)))
    return holtrop.resistance(SimpleNamespace(main=body, bodies=(body,), water=water), np.array([speed]))


def test_the_example_of_holtrop_and_mennen():
    """The product has the terms that both editions share. Those of 1982 alone, and the bulb's, are written here."""
    C_P, speed = 37500 / (205 * 32 * 10 * 0.98), np.array([[25 * 1852 / 3600]])
    ship = particulars(L=205, B=32, T=10, volume=37500, C_P=C_P, C_WP=0.75, lcb=-0.75, A_T=16, S=7381.45)
    Fn, q, c2, bulb = speed / np.sqrt(9.81 * 205), 1025 * speed**2 / 2, 0.7595, 49
    c12 = (10 / 205) ** 0.2228446 if 10 / 205 > 0.05 else 48.20 * (10 / 205 - 0.02) ** 2.078 + 0.479948
    run = c12 * (32 / ship.L_R) ** 0.92497 * (0.95 - C_P) ** -0.521448 * (1 - C_P + 0.0225 * -0.75) ** 0.6906
    form = (1 + 0.003 * 10) * (0.93 + run)
    m = ship.c15 * C_P**2 * np.exp(-0.1 / Fn**2)

    terms = ship.L_R, form, ship.i_E, ship.c1, ship.c5, ship.m1, m, ship.wavelength, ship.C_A
    assert np.ravel(terms) == pytest.approx(
        [81.385, 1.156, 12.08, 1.398, 0.9592, -2.1274, -0.17087, 0.6513, 0.000352], rel=0.002
    )
    friction, appendages = SEA.friction(speed, ship.L, ship.S), 1.5 * SEA.friction(speed, ship.L, 50)
    waves, allowance = c2 * ship.slow_waves(Fn, m) * 37500 * 1025 * 9.81, ship.C_A * q * (7381.45 + 50)
    transom = ship.forces(SEA, speed)[2]
    assert np.ravel([friction, appendages, waves, allowance, transom]) / 1000 == pytest.approx(
        [869.63, 8.83, 557.11, 221.98, 0], rel=0.005
    )
    total = form * friction + appendages + waves + bulb + transom + allowance
    assert total.item() / 1000 == pytest.approx(1793.26, rel=0.005)
    assert (total * speed).item() / 1000 == pytest.approx(23063, rel=0.005)


def test_the_form_factor_of_1984_is_that_of_opentnsim():
    assert particulars(**LAUNCH).form_factor.item() == pytest.approx(1.3596, rel=1e-3)


def test_the_waves_of_1984_by_a_worked_sum():
    hull, weight = particulars(**LAUNCH), 11.5 * 1025 * 9.81
    C_M = 11.5 / (12 * 3 * 0.9 * 0.62)
    c5, wavelength = 1 - 0.8 * 0.15 / (3 * 0.9 * C_M), 1.446 * 0.62 - 0.12

    def humps(Fn):
        return 0.4 * -1.69385 * np.exp(-0.034 * Fn**-3.29) * np.cos(wavelength / Fn**2)

    def slow(Fn):
        return hull.c1.item() * c5 * weight * np.exp(hull.m1.item() * Fn**-0.9 + humps(Fn))

    def fast(Fn):
        c17 = 6919.3 * C_M**-1.3346 * (11.5 / 1728) ** 2.00977 * 2**1.40692
        return c17 * c5 * weight * np.exp(-7.2035 * 0.25**0.326869 * 0.3**0.605375 * Fn**-0.9 + humps(Fn))

    speeds = np.array([[0.3, 0.45, 0.58]]) * np.sqrt(9.81 * 12)
    _, waves, transom = hull.forces(SEA, speeds)
    assert waves[0] == pytest.approx([slow(0.3), (2 * slow(0.4) + fast(0.55)) / 3, fast(0.58)])
    Fn_T = speeds[0, 0] / np.sqrt(2 * 9.81 * 0.15 / (3 * 1.76))
    assert transom[0] == pytest.approx([0.2 * (1 - 0.2 * Fn_T) * 512.5 * speeds[0, 0] ** 2 * 0.15, 0, 0])


def test_the_first_delft_hull_lies_in_the_band():
    L, B, T, volume = 1.6, 0.5072, 0.12704, 0.0376136
    shares = {"C_P": volume / (L * B * T * 0.6464), "C_WP": 0.558566 / (L * B)}
    model = particulars(L=L, B=B, T=T, volume=volume, lcb=-2.29, A_T=0, S=0.642534, **shares)
    tank = {0.594: 0.616, 0.792: 1.108, 0.990: 1.885, 1.189: 3.019, 1.387: 4.753, 1.585: 9.793, 1.783: 19.41}
    tank |= {1.981: 32.70, 2.179: 44.56, 2.377: 51.15}
    found, measured = estimate(model, FRESH, list(tank)), np.array(list(tank.values()))
    assert ((found.low[0] < measured) & (measured < found.high[0])).all()


def test_inside_the_range_nothing_is_added():
    assert estimate(particulars(**LAUNCH), SEA, [2.0, 4.0]).allowance[0] == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(
    ("edge", "beyond"),
    [
        ({"B": 3, "T": 0.75}, lambda hull: hull.stretched(1, np.array(1.4))),
        ({"B": 12 / 3.9}, lambda hull: hull.stretched(1, np.array(1.3))),
        ({"L": 28.5, "volume": 27, "S": 85}, lambda hull: hull.stretched(1.21, np.array(1 / 1.1))),
        ({"A_T": 0.5 * 11.5 / 12 / 0.62}, lambda hull: replace(hull, A_T=1.9 * hull.A_T)),
        (
            {"C_P": 0.55},
            lambda hull: replace(hull, C_P=hull.C_P / 1.21, B=1.1 * hull.B, T=1.1 * hull.T, A_T=1.21 * hull.A_T),
        ),
    ],
    ids=["flat", "beamy", "slender", "transom", "fine"],
)
def test_nothing_is_gained_past_the_edge_of_the_range(edge, beyond):
    hull, speeds = particulars(**LAUNCH | edge), [2.0, 3.0, 4.0]
    at_the_edge = np.sum(hull.forces(SEA, np.array([speeds])), axis=0)
    assert (np.sum(estimate(beyond(hull), SEA, speeds)[:4], axis=0) >= at_the_edge * (1 - 1e-9)).all()
