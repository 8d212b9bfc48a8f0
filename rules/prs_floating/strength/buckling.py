"""II 2.5.7: critical stresses of plates, stiffeners and pillars, all on net scantlings."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from hullopt.gen.analysis.frame.response import Response
from hullopt.gen.analysis.frame.tables import PUSH
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.materials.section_names import FLAT, TEE
from hullopt.gen.structure.parts import Member, Pillar, Plate
from hullopt.gen.structure.sections import Section
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.strength import loads
from hullopt.rules.prs_floating.strength.net_scantlings import net_section, net_thickness
from hullopt.rules.prs_floating.strength.plating import least_thickness

bulkhead_buckling = clause.manual(
    "II 2.5.7.5", "bulkhead buckling", "Transverse bulkheads and transoms must not buckle where girders bear on them."
)


@clause("II 2.5.7.2.2", "ideal stress of a strut", unit="MPa", reading="Both ends are taken as pinned.")
def strut_ideal_stress(E: float, I: Array, A: Array, l: Array) -> Array:
    """σ_E = 0.001 E I / (A l²)."""
    return 0.001 * E * I / (A * l**2)


@clause(
    "II 2.5.7.2.3",
    "flange thickness",
    unit="mm",
    reading="It is given for mild steel, and scaled for any metal that buckles sooner. A flat bar counts as a flange.",
)
def flange_thickness(b_m: Array, R_e: float, E: float) -> Array:
    """t_m = b_m / 15, times √(206 000 R_e / 235 E) if that is over 1."""
    return b_m / 15 * max(float(np.sqrt(206_000 * R_e / (235 * E))), 1.0)


@clause("II 2.5.7.2.4", "critical stress", unit="MPa")
def critical_stress(sigma_E: Array, R_e: float) -> Array:
    """σ_c = σ_E up to R_e / 2, and R_e (1 - R_e / 4 σ_E) above."""
    return np.where(sigma_E <= R_e / 2, sigma_E, R_e * (1 - R_e / (4 * sigma_E)))


@clause(
    "II 2.5.7.4",
    "pillar",
    unit="MPa",
    reading="The radius of gyration is misprinted; it is i = √(I / A) in cm, and l stays in m. P is taken both "
    "from the pillar's share of the deck, and from the frame analysis under the loads of II 2.5.3.8 and the real ones.",
)
def pillar_stress(P: Array, A: Array, l: Array, i: Array) -> Array:
    """The critical stress is at least 10 P / (A k_1), with k_1 = 0.7 / (1 + l / i)."""
    return 10 * P * (1 + l / i) / (0.7 * A)


@clause("II 2.5.7.5.2.1", "ideal stress of a plate stiffened lengthwise", unit="MPa")
def lengthwise_ideal_stress(E: float, t_n: Array, s: Array, k_2: Array | float) -> Array:
    """σ_E = 0.9 m E (t_n / 1000 s)², with m = 8.4 / (k_2 + 1.1)."""
    return 0.9 * 8.4 / (k_2 + 1.1) * E * (t_n / (1000 * s)) ** 2


@clause("II 2.5.7.5.2.1", "ideal stress of a plate stiffened crosswise", unit="MPa")
def crosswise_ideal_stress(E: float, t_n: Array, s: Array, l: Array, c: Array | float, k_2: Array | float) -> Array:
    """σ_E = 0.9 m E (t_n / 1000 s)², with m = c (1 + (s / l)²)² × 2.1 / (k_2 + 1.1)."""
    return 0.9 * (1 + (s / l) ** 2) ** 2 * 2.1 / (k_2 + 1.1) * c * E * (t_n / (1000 * s)) ** 2


@clause(
    "II 2.5.7.5.2.1",
    "ideal stress of a tube",
    unit="MPa",
    reading="The text has only flat plates. A round float takes three tenths of a perfect cylinder's classical stress.",
)
def tube_ideal_stress(E: float, t_n: Array, r: Array) -> Array:
    """σ_E = 0.18 E t_n / 1000 r."""
    return 0.18 * E * t_n / (1000 * r)


@clause(
    "II 2.5.7.5.2.2",
    "ideal shear stress of a plate",
    unit="MPa",
    reading="The text leaves the method to PRS; that of a simply supported plate is taken, yielding at R_e / √3.",
)
def ideal_shear_stress(E: float, t_n: Array, s: Array, l: Array) -> Array:
    """τ_E = 0.9 (5.34 + 4 (s / l)²) E (t_n / 1000 s)²."""
    return 0.9 * (5.34 + 4 * (s / l) ** 2) * E * (t_n / (1000 * s)) ** 2


def stiffener_of(craft: Craft, plate: Plate) -> Member | None:
    key = "bottom" if plate.key == "keel" else plate.key
    members = (part for part in craft.structure if isinstance(part, Member) and part.on == key)
    return next((member for member in members if member.role in ("stiffener", "longitudinal")), None)


def stiffened_lengthwise(craft: Craft, plate: Plate) -> Flags:
    """Whether the panels' longer sides run along the hull."""
    member = stiffener_of(craft, plate)
    if member is None or member.role != "longitudinal":
        return np.zeros(len(craft), bool)
    return member.pitch <= craft.structure.layout.frame_pitch


def across_stiffeners(craft: Craft, plate: Plate, k_2: Array | float = 1.0) -> Array:
    """The plate's ideal stress when it is compressed at right angles to its stiffeners."""
    member = stiffener_of(craft, plate)
    c = 1.0 if member is None else np.where((member.size.shape == FLAT) | ~member.present, 1.05, 1.21)
    t_n = net_thickness(craft, plate)
    return crosswise_ideal_stress(plate.material.modulus, t_n, plate.width, plate.length, c, k_2).value


def plate_critical_stress(craft: Craft, plate: Plate, reach: Array | None = None) -> Figure:
    """Under the hull's bending: even over the panel, or falling to nothing at `reach` m from its worse edge."""
    E, t_n, lengthwise = plate.material.modulus, net_thickness(craft, plate), stiffened_lengthwise(craft, plate)
    k_2 = 1.0 if reach is None else np.clip(1 - np.where(lengthwise, plate.width, plate.length) / reach, 0, 1)
    ideal = lengthwise_ideal_stress(E, t_n, plate.width, k_2).value
    if not lengthwise.all():
        ideal = np.where(lengthwise, ideal, across_stiffeners(craft, plate, k_2))
    if craft.spec.hull.form == "tubes" and plate.region != "bulkhead":
        ideal = np.maximum(ideal, tube_ideal_stress(E, t_n, craft.hull.main.y.max(axis=(1, 2))).value)
    return critical_stress(ideal, plate.material.yield_strength)


def web_critical_stress(net: Section, metal: Material, k_2: Array | float) -> Figure:
    ideal = lengthwise_ideal_stress(metal.modulus, net.web, (net.height - net.flange) / 1000, k_2)
    return critical_stress(ideal, metal.yield_strength)


def flange_check(member: Member, net: Section) -> Check:
    flat, metal = net.shape == FLAT, member.material
    outstand = np.where(flat, net.height, net.flange_width / np.where(net.shape == TEE, 2, 1))
    needed = flange_thickness(outstand, metal.yield_strength, metal.modulus)
    thickness = np.where(flat, net.web, net.flange)
    return needed.at_least(thickness, item=f"{member.name} flange", where=~net.is_tube, governs=False)


def _strut(craft: Craft, pillar: Pillar, load: Array, **details: Any) -> Check:
    net, metal = net_section(craft, pillar), pillar.material
    area, inertia = net.area / 100, net.least_inertia / 1e4
    critical = critical_stress(strut_ideal_stress(metal.modulus, inertia, area, pillar.span), metal.yield_strength)
    needed = pillar_stress(load, area, pillar.span, np.sqrt(inertia / area))
    return needed.at_least(critical, item=pillar.name, **details)


def analysed_pillar(craft: Craft, pillar: Pillar, response: Response) -> Check:
    pushes = response.of(pillar.key)[..., PUSH]
    worst = response.worst(pushes, response.has)
    using = {"case": response.names(worst)}
    return _strut(
        craft,
        pillar,
        pushes[worst],
        condition="frame analysis",
        where=response.analysed & (pushes[worst] != 0),
        using=using,
    )


def pillar_checks(craft: Craft, book: FloatingOptions, pillar: Pillar) -> Iterator[Check]:
    yield _strut(craft, pillar, loads.on_deck(craft, book).value * pillar.length * pillar.breadth)
    yield least_thickness(pillar.material.kind).at_least(pillar.size.web, item=f"{pillar.name} wall", governs=False)
