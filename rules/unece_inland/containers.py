"""Appendix 3.4: vessels that carry containers, by method A or method B."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array
from hullopt.gen.hydro import immersed
from hullopt.rules.core import Check
from hullopt.rules.unece_inland import moments
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.freeboard import amidships_freeboard
from hullopt.rules.unece_inland.heeling import Heeling

_LOOSE_HEEL = 5.0  # degrees
_TURNING_SPEED = 0.8  # of full speed, in method B

lashings = clause.manual("App. 3.4.8", "container lashings", "Every container must be held by approved fittings.")


@clause("App. 3.4.1.1", "metacentric height with containers", unit="m")
def least_gm(fixed: bool) -> float:
    """1.00 m with loose containers (also 3.4.10.1), or 0.50 m with fixed ones (3.4.4.1)."""
    return 0.5 if fixed else 1.0


@clause("App. 3.4.1.3", "turning arm", unit="m", reading="The second '=' of the formula is a product.")
def turning_arm(v: Array, L_F: Array, z_g: Array, d: Array) -> Array:
    """h_cf = 0.04 (v² / L_F) |z_g - d / 2|."""
    arm: Array = 0.04 * v**2 / L_F * np.abs(z_g - d / 2)
    return arm


@clause("App. 3.4.1.4", "wind arm", unit="m")
def wind_arm(A_w: Array, displacement: Array, z: Array, d: Array) -> Array:
    """h_w = 0.025 (A_w / Δ) (z + d / 2)."""
    return 0.025 * A_w / displacement * (z + d / 2)


@clause("App. 3.4.1.5", "rainwater arm", unit="m", reading="The hold is taken as one section, the worst case.")
def rainwater_arm(b: Array, l: Array, displacement: Array) -> Array:
    """h_fs = 0.015 b l (b - 0.55 √b) / Δ."""
    return np.maximum(0.015 * b * l * (b - 0.55 * np.sqrt(b)) / displacement, 0)


@clause("App. 3.4.1.2", "heel with loose containers", unit="deg")
def loose_heel(deck_edge: Array) -> Array:
    """Under turning, wind and rainwater together: at most 5°, with the deck edge dry."""
    return np.minimum(deck_edge, _LOOSE_HEEL)


@clause(
    "App. 3.4.2",
    "height of the centre of gravity",
    unit="m",
    reading="'At 2 L' is at half the length. KM comes from the hull itself, so the estimates of 3.4.3 are not needed.",
)
def greatest_height(KM: Array, B_F: Array, F: Array, v: Array, L_F: Array, d: Array, h_w: Array, h_fs: Array) -> Array:
    """The lesser of KM - 1 and (KM + k (C d / 2 - h_w - h_fs)) / (k C + 1), with C = 0.04 v² / L_F and
    k = B_F / 2F, at least 11.5."""
    k, c = np.maximum(B_F / (2 * F), 11.5), 0.04 * v**2 / L_F
    height: Array = np.minimum((KM + k * (c * d / 2 - h_w - h_fs)) / (k * c + 1), KM - 1)
    return height


@clause("App. 3.4.4.2", "heel with fixed containers", unit="deg", reading="3.4.5 gives no formula; this is checked.")
def fixed_heel(flooding: Array) -> Array:
    """Under turning, wind and rainwater together, no opening goes under."""
    return flooding


@clause("App. 3.4.7", "containers fixed", reading="It stands under method B, and is applied under method A too.")
def must_be_fixed() -> float:
    """In zone 1 containers must be fixed (1 for yes)."""
    return 1


@clause("App. 3.4.10.2", "wind and turning with loose containers", unit="kNm")
def wind_then_turn(M_wst: Array, M_cf: Array) -> Array:
    """From the heel under M_wst, a sudden turn at 0.8 of full speed stays within 5° and the critical angle."""
    return M_wst + M_cf


@clause("App. 3.4.10.4", "weather criterion with loose containers", unit="kNm")
def loose_weather(M_wd: Array) -> Array:
    """M_wd is borne within 5° and the critical angle."""
    return M_wd


def checks(heeling: Heeling) -> Iterator[Check]:
    """Fixed containers under method B need only the criteria of a cargo vessel (3.4.9)."""
    book = heeling.vessel.book
    if book.container_method == "A":
        yield from _method_a(heeling)
    elif not book.containers_fixed:
        yield from _method_b(heeling)


def _method_a(heeling: Heeling) -> Iterator[Check]:
    vessel, afloat, book = heeling.vessel, heeling.afloat, heeling.vessel.book
    v, length, d = moments.speed(afloat, book), afloat.waterline_length, afloat.mean_draught
    (area, z), z_g, gm = heeling.lateral_area, afloat.mass.centre[:, 2], afloat.upright.gm
    h_w = wind_arm(area, heeling.tonnes, z, d)
    h_fs = rainwater_arm(book.hold_breadth, book.hold_length, heeling.tonnes)
    arms = {"h_cf": turning_arm(v, length, z_g, d).value, "h_w": h_w.value, "h_fs": h_fs.value}
    heel = heeling.heel_under(GRAVITY * heeling.tonnes * np.sum(list(arms.values()), axis=0))
    if book.containers_fixed:
        yield least_gm(True).at_least(gm, clause="App. 3.4.4.1")
        yield fixed_heel(heeling.immersion(vessel.watertight_to)).at_most(heel, using=arms)
        return
    yield least_gm(False).at_least(gm)
    yield loose_heel(heeling.immersion(vessel.deck.edge)).at_most(heel, using=arms)
    water = afloat.upright.water
    breadth, freeboard = immersed(afloat.floater.mesh, water).waterline_breadth, amidships_freeboard(vessel, water)
    yield greatest_height(gm + z_g, breadth, freeboard, v, length, d, h_w, h_fs).at_most(z_g)


def _method_b(heeling: Heeling) -> Iterator[Check]:
    permitted, wind = np.minimum(heeling.critical.value, _LOOSE_HEEL), heeling.static_wind
    yield least_gm(False).at_least(heeling.afloat.upright.gm, clause="App. 3.4.10.1")
    turning = moments.turning(heeling.afloat, heeling.vessel.book, _TURNING_SPEED)
    start = heeling.side * heeling.afloat.floater.heeled(1000 * wind.value, heeling.side).heel
    yield wind_then_turn(wind, turning).at_least(heeling.dynamic_limit(start, permitted))
    yield loose_weather(heeling.dynamic_wind).at_least(heeling.dynamic_limit(heeling.rest, permitted))
