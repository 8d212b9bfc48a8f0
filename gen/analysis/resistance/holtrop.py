"""Launches: Holtrop's regression of 1984, for a bare hull with normal stern sections and no bulb."""

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from hullopt.gen.analysis.resistance.method import Resistance, Span, Underwater
from hullopt.gen.analysis.resistance.water import Water, froude
from hullopt.gen.analysis.resistance.wet_body import WetBody, has_one_hull
from hullopt.gen.base.arrays import GRAVITY, Array

TITLE = "Holtrop 1984"
FASTEST = 0.6  # Froude number

_LENGTH_TO_BREADTH, _BREADTH_TO_DRAUGHT, _PRISMATIC = (3.9, 9.5), (2.1, 4.0), (0.55, 0.85)
_TRANSOM = 0.5  # of the greatest section; our own limit, since c₅ would go on to take away four fifths of the waves
_APPENDAGES = 1.5  # 1 + k₂, for those that a hull file has as bodies of their own
_SLOW, _FAST = 0.40, 0.55  # Froude numbers between which the two wave formulas are joined

# The regression's error on the 50 hulls of the Delft yacht series, by Froude number.
_DELFT = (0.40, 0.45, 0.50, 0.60)
_MEDIAN_ERROR = (0.0, -0.20, -0.29, -0.36)
_TENTH_PERCENTILE = (-0.26, -0.37, -0.49, -0.56)
_NINETIETH_PERCENTILE = 0.31


@dataclass(frozen=True, eq=False)
class Particulars:
    """With the paper's own names. The terms are held clear of their poles, far outside the range."""

    L: Array
    B: Array
    T: Array
    volume: Array
    C_P: Array
    C_WP: Array
    lcb: Array  # per cent of L, forward of its middle
    A_T: Array
    S: Array

    @classmethod
    def of(cls, body: WetBody) -> "Particulars":
        prismatic, waterplane = np.clip(body.prismatic, 0.35, 0.93), np.minimum(body.waterplane_share, 0.97)
        size = body.length, body.breadth, body.draught, body.volume
        return cls(*size, prismatic, waterplane, body.lcb, body.transom, body.wetted)

    @cached_property
    def A_M(self) -> Array:
        return self.volume / (self.L * self.C_P)

    @cached_property
    def L_R(self) -> Array:
        run: Array = self.L * np.maximum(1 - self.C_P + 0.06 * self.C_P * self.lcb / (4 * self.C_P - 1), 0.05)
        return run

    @property
    def form_factor(self) -> Array:
        """1 + k₁."""
        L = self.L
        shape = (self.B / L) ** 1.06806 * (self.T / L) ** 0.46106 * (L / self.L_R) ** 0.121563
        factor: Array = 0.93 + 0.487118 * shape * (L**3 / self.volume) ** 0.36486 * (1 - self.C_P) ** -0.604247
        return factor

    @property
    def i_E(self) -> Array:
        L, B, entrance = self.L, self.B, np.maximum(1 - self.C_P - 0.0225 * self.lcb, 0.02)
        fineness = (L / B) ** 0.80856 * (1 - self.C_WP) ** 0.30484 * entrance**0.6367 * (self.L_R / B) ** 0.34574
        angle: Array = 1 + 89 * np.exp(-fineness * (100 * self.volume / L**3) ** 0.16302)
        return angle

    @cached_property
    def c1(self) -> Array:
        beam = self.B / self.L
        c7 = np.where(beam < 0.11, 0.229577 * np.cbrt(beam), np.where(beam < 0.25, beam, 0.5 - 0.0625 / beam))
        c1: Array = 2223105 * c7**3.78613 * (self.T / self.B) ** 1.07961 * (90 - self.i_E) ** -1.37565
        return c1

    @cached_property
    def c5(self) -> Array:
        return 1 - 0.8 * np.minimum(self.A_T / self.A_M, 1)

    @cached_property
    def c15(self) -> Array:
        c15: Array = np.clip(-1.69385 + (self.L / np.cbrt(self.volume) - 8) / 2.36, -1.69385, 0)
        return c15

    @cached_property
    def m1(self) -> Array:
        L, C_P = self.L, self.C_P
        c16 = np.where(C_P < 0.8, 8.07981 * C_P - 13.8673 * C_P**2 + 6.984388 * C_P**3, 1.73014 - 0.7067 * C_P)
        m1: Array = 0.0140407 * L / self.T - 1.75254 * np.cbrt(self.volume) / L - 4.79323 * self.B / L - c16
        return np.minimum(m1, -0.5)

    @cached_property
    def wavelength(self) -> Array:
        """λ."""
        return 1.446 * self.C_P - 0.03 * np.minimum(self.L / self.B, 12)

    @property
    def C_A(self) -> Array:
        L, block = self.L, self.volume / (self.L * self.B * self.T)
        shallow_bow = 0.003 * np.sqrt(L / 7.5) * block**4 * (0.04 - np.minimum(self.T / L, 0.04))
        allowance: Array = 0.006 * (L + 100) ** -0.16 - 0.00205 + shallow_bow
        return allowance

    def m4(self, Fn: Array | float) -> Array:
        m4: Array = 0.4 * self.c15 * np.exp(-0.034 * Fn**-3.29)
        return m4

    def slow_waves(self, Fn: Array | float, m: Array) -> Array:
        """R_W over the craft's weight. The editions of 1982 and 1984 differ here only in m."""
        share: Array = self.c1 * self.c5 * np.exp(self.m1 * Fn**-0.9 + m * np.cos(self.wavelength / Fn**2))
        return share

    def fast_waves(self, Fn: Array | float) -> Array:
        L, B, C_M = self.L, self.B, self.A_M / (self.B * self.T)
        c17 = 6919.3 * C_M**-1.3346 * (self.volume / L**3) ** 2.00977 * np.maximum(L / B - 2, 0.1) ** 1.40692
        m3 = -7.2035 * (B / L) ** 0.326869 * (self.T / B) ** 0.605375
        share: Array = c17 * self.c5 * np.exp(m3 * Fn**-0.9 + self.m4(Fn) * np.cos(self.wavelength / Fn**2))
        return share

    def forces(self, water: Water, speed: Array) -> tuple[Array, Array, Array]:
        """N: friction with its form factor and the correlation allowance, waves, and the transom's drag."""
        Fn, q = froude(speed, self.L), water.pressure(speed)
        slow, fast = np.minimum(Fn, _SLOW), np.maximum(Fn, _FAST)
        between = np.clip((Fn - _SLOW) / (_FAST - _SLOW), 0, 1)
        waves = (1 - between) * self.slow_waves(slow, self.m4(slow)) + between * self.fast_waves(fast)
        Fn_T = speed / np.sqrt(2 * GRAVITY * np.maximum(self.A_T, 1e-12) / (self.B + self.B * self.C_WP))
        return (
            self.form_factor * water.friction(speed, self.L, self.S) + self.C_A * q * self.S,
            waves * self.volume * water.density * GRAVITY,
            0.2 * np.maximum(1 - 0.2 * Fn_T, 0) * q * self.A_T,
        )

    def stretched(self, length: Array | float, breadth: Array) -> "Particulars":
        """By those factors, and in draught so as to keep its displacement."""
        L, B, T = self.L * length, self.B * breadth, self.T / (length * breadth)
        girth = (B + 2 * T) / (self.B + 2 * self.T)
        return replace(self, L=L, B=B, T=T, A_T=self.A_T / length, S=self.S * length * girth)


def _nearest_in_range(hull: Particulars) -> Particulars:
    """Along a new first axis, the hull with each figure in turn brought into the range, at the same displacement."""
    slender, flat = hull.L / hull.B, hull.B / hull.T
    shorter = np.minimum(_LENGTH_TO_BREADTH[1] / slender, 1) ** (2 / 3)
    prismatic = np.clip(hull.C_P, *_PRISMATIC)
    girth = np.sqrt(hull.C_P / prismatic)
    hulls = [
        hull.stretched(shorter, shorter**-0.5),
        hull.stretched(1, np.minimum(slender / _LENGTH_TO_BREADTH[0], 1)),
        hull.stretched(1, np.sqrt(np.clip(flat, *_BREADTH_TO_DRAUGHT) / flat)),
        replace(hull, C_P=prismatic, B=hull.B * girth, T=hull.T * girth, A_T=hull.A_T * girth**2),
        replace(hull, A_T=np.minimum(hull.A_T, _TRANSOM * hull.A_M)),
    ]
    return Particulars(*(np.stack([getattr(each, field.name) for each in hulls]) for field in fields(hull)))


def resistance(craft: Underwater, speed: Array) -> Resistance:
    """No less than that of the nearest hulls in the range, and raised past Fn 0.4 by what the Delft series shows."""
    hull, water = Particulars.of(craft.main), craft.water
    friction, wave, transom = hull.forces(water, speed)
    fins = _APPENDAGES * sum(water.friction(speed, body.length, body.wetted) for body in craft.bodies[1:])
    own, Fn = friction + wave + transom + fins, froude(speed, hull.L)
    held = np.maximum(own, np.sum(_nearest_in_range(hull).forces(water, speed), axis=0).max(axis=0) + fins)
    likely, high = (held / (1 + np.interp(Fn, _DELFT, error)) for error in (_MEDIAN_ERROR, _TENTH_PERCENTILE))
    smooth = own - hull.C_A * water.pressure(speed) * hull.S  # as those models were
    return Resistance(friction + fins, wave, transom, likely - own, smooth / (1 + _NINETIETH_PERCENTILE), high)


def spans(craft: Underwater, speed: Array) -> list[Span]:
    main = craft.main
    return [
        Span("L/B at the waterline", main.length / main.breadth, *_LENGTH_TO_BREADTH),
        Span("B/T", main.breadth / main.draught, *_BREADTH_TO_DRAUGHT),
        Span("the prismatic coefficient", main.prismatic, *_PRISMATIC),
        Span("the transom's share of the greatest section", main.transom / main.greatest_section, high=_TRANSOM),
        Span("the Froude number", froude(speed, main.length), high=_SLOW),
    ]


def objection(craft: Underwater) -> str:
    """Why the formulas mean nothing for the first design; empty if they do."""
    main = craft.main
    if not has_one_hull(craft.bodies):
        return "it is for one hull, and this craft has several in the water"
    if craft.scow or main.prismatic[0, 0] >= 0.95 or main.waterplane_share[0, 0] >= 0.98:
        return "its formulas break down for a hull as full as a barge"
    return "its formulas break down below an L/B of 2" if main.length[0, 0] < 2 * main.breadth[0, 0] else ""
