"""Reinforced sections by EN 1992-1-1:2004 (Eurocode 2), to which 2.9.1 refers, with its recommended values.

Slabs are taken as strips 1 m wide. Sizes are in mm, stresses in MPa; bars in compression are not counted.
"""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.structure.concrete.resistance import F_YD, in_bending, in_shear
from hullopt.gen.structure.concrete.slab import BAR_MODULUS
from hullopt.rules.prs_houseboat.clauses import clause

_LONG_TERM = 3.5  # 1 + creep: Annex B gives 2.5 for the thinnest C30/37 slab, in dry air and loaded at 28 days


@clause(
    "2.9.1",
    "bending",
    unit="kNm/m",
    reading="The book gives no thickness for concrete, so slabs are sized by Eurocode 2 under the heads of 2.5, "
    "each as a strip across its shorter span with the worst of pinned and fixed edges.",
)
def design_moment(p_d: Array, a: Array) -> Array:
    """The book gives no thickness; sized by Eurocode 2 under its head. M_Ed = p_d a² / 8."""
    return p_d * a**2 / 8


@clause("2.9.1", "corner moment", unit="kNm/m")
def corner_moment(p_d: Array, a: Array) -> Array:
    """The book gives no thickness; sized by Eurocode 2. A wall holds the edge of the bottom: M_Ed = p_d a² / 12."""
    return p_d * a**2 / 12


@clause("2.9.1", "design pressure", unit="kPa")
def design_pressure(head: Array, weight: Array) -> Array:
    """p_d = 1.5 × the book's head as a pressure + 1.35 × the weight that a deck or roof bears."""
    return 1.5 * head + 1.35 * weight


@clause("2.9.1", "bending resistance", unit="kNm/m")
def moment_resistance(A_s: Array, d: Array, f_ck: float) -> Array:
    """M_Rd = 0.8 x b f_cd (d - 0.4 x), with f_cd = 0.85 f_ck / 1.5 and x = A_s f_yd / 0.8 b f_cd, at most 0.45 d
    (6.1)."""
    return in_bending(A_s, d, f_ck)


@clause("2.9.1", "shear", unit="kN/m")
def design_shear(p_d: Array, a: Array) -> Array:
    """The book gives no thickness; sized by Eurocode 2 under its head. V_Ed = 0.625 p_d a."""
    return 0.625 * p_d * a


@clause("2.9.1", "shear resistance", unit="kN/m")
def shear_resistance(A_s: Array, d: Array, f_ck: float) -> Array:
    """V_Rd,c = b d × the greater of 0.12 k ∛(100 ρ f_ck) and 0.035 k^1.5 √f_ck, with k = 1 + √(200 / d) at most 2
    and ρ at most 0.02 (6.2.2)."""
    return in_shear(A_s, d, f_ck)


def _cracked_axis(A_s: Array, d: Array, modular_ratio: float) -> Array:
    share = modular_ratio * A_s / (1000 * d)
    axis: Array = d * (np.sqrt(share**2 + 2 * share) - share)
    return axis


@clause("2.9.2.1", "crack width", unit="mm", reading="The book's whole head is taken as a lasting load.")
def allowed_crack(w_max: Array) -> Array:
    """The book gives no limit; cracks are held to the assumed w_max by Eurocode 2."""
    return w_max


@clause("2.9.2.1", "bar stress", unit="MPa")
def bar_stress(M: Array, A_s: Array, d: Array, E_cm: float) -> Array:
    """σ_s = M / A_s (d - x / 3) in the cracked section, after creep."""
    return 1e6 * M / (A_s * (d - _cracked_axis(A_s, d, _LONG_TERM * BAR_MODULUS / E_cm) / 3))


@clause("2.9.2.1", "crack width", unit="mm")
def crack_width(sigma_s: Array, A_s: Array, bar: Array, t: Array, d: Array, f_ctm: float, E_cm: float) -> Array:
    """w_k = (3.4 c + 0.17 φ / ρ_eff) × (σ_s - 0.4 f_ctm (1 + α_e ρ_eff) / ρ_eff) / E_s, the stress in brackets at
    least 0.6 σ_s (7.3.4)."""
    alpha = BAR_MODULUS / E_cm
    rho = A_s / (1000 * np.minimum(2.5 * (t - d), (t - _cracked_axis(A_s, d, alpha)) / 3))
    stress = np.maximum(sigma_s - 0.4 * f_ctm * (1 + alpha * rho) / rho, 0.6 * sigma_s)
    width: Array = (3.4 * (t - d - bar / 2) + 0.17 * bar / rho) * stress / BAR_MODULUS
    return width


@clause("2.9.2.3", "sag", unit="mm")
def allowed_sag(a: Array) -> Array:
    """The book asks for stiffness and gives no limit; Eurocode 2 allows a 250th of the span a (7.4.1)."""
    return 1000 * a / 250


@clause("2.9.2.3", "sag", unit="mm")
def sag(p: Array, a: Array, A_s: Array, d: Array, E_cm: float) -> Array:
    """5 p a⁴ / 384 E I for a pinned and cracked strip, with E = E_cm / 3.5 for creep."""
    E = E_cm / _LONG_TERM
    x = _cracked_axis(A_s, d, BAR_MODULUS / E)
    inertia = 1000 * x**3 / 3 + BAR_MODULUS / E * A_s * (d - x) ** 2
    return 5 * p * (1000 * a) ** 4 / (384 * E * inertia)


@clause("2.9.1", "wall as a beam", unit="kNm")
def beam_moment(p_d: Array, s: Array, l: Array) -> Array:
    """The book gives no thickness; sized by Eurocode 2. A wall carries a strip s of the bottom over its span l:
    M_Ed = p_d s l² / 8."""
    return p_d * s * l**2 / 8


@clause("2.9.1", "wall's bending resistance", unit="kNm")
def beam_resistance(A_flange: Array, A_web: Array, z: Array) -> Array:
    """M_Rd = f_yd z (A_flange + A_web / 3), from the bars in the effective slab (2.4.3) and along the wall."""
    return F_YD * z * (A_flange + A_web / 3) / 1e6


@clause("2.9.1", "wall in shear", unit="kN")
def beam_shear(p_d: Array, s: Array, l: Array) -> Array:
    """The book gives no thickness; sized by Eurocode 2. V_Ed = 0.625 p_d s l."""
    return 0.625 * p_d * s * l


@clause("2.9.1", "wall's shear resistance", unit="kN")
def beam_shear_resistance(A_s: Array, t: Array, z: Array, f_ck: float) -> Array:
    """The lesser of what both meshes carry as links, 2 A_s z f_yd, and the struts, 0.3 (1 - f_ck / 250) f_cd t z,
    at 45° (6.2.3)."""
    shear: Array = z * np.minimum(2 * A_s / 1000 * F_YD, 0.3 * (1 - f_ck / 250) * f_ck / 1.5 * t) / 1000
    return shear
