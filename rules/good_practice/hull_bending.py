"""A metal or concrete hull as one beam. The houseboat book sizes only its panels and stiffeners.

The deck and the bottom are the beam's flanges. A thin flange buckles long before it yields, and then only its stiff
edges and the members along it carry more.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, count, interpolate, ratio
from hullopt.gen.craft.bending import bending, weight_curve
from hullopt.gen.craft.craft import Craft
from hullopt.gen.lines import Body, Zone
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.concrete.slab import BAR_STRENGTH, Slab
from hullopt.gen.structure.parts import Member
from hullopt.gen.structure.places import Stringers
from hullopt.rules.core import Check, Figure
from hullopt.rules.good_practice.clauses import clause

_STATIONS = np.linspace(0, 1, 13)
_LEAST_LEVER = 0.1  # of the greatest; a sharp end has no depth, and no moment either
_COMPRESSED: dict[str, Zone] = {"sagging": "deck", "hogging": "bottom"}


@clause("1.10", "wave bending moment", unit="kNm")
def wave_moment(B: Array, L: Array, density: Array) -> Array:
    """M_w = ρ g B h L² / 4 π²: a box at rest on a wave of its own length, and of the height h = 0.5 m that PRS
    Houseboats 1.5.5 allows."""
    return density * GRAVITY / 1000 * B * 0.5 * L**2 / (4 * np.pi**2)


@clause("1.10", "hull bending", unit="kNm")
def design_moment(still: Array, P: Array, L: Array, M_w: Array) -> Array:
    """1.5 (still + P L / 8 + M_w): still water at full load, the weight P of persons, liquids and cargo moving to
    the middle or the ends, and the wave. Towards the ends it is scaled up as the hull gets shallower."""
    return 1.5 * (still + P * L / 8 + M_w)


@clause("1.10", "plating that works at a stiff edge", unit="mm")
def working_width(t: Array, s: Array, R_e: float, E: float) -> Array:
    """0.85 t √(E / R_e), after von Kármán, and at most a quarter of the panel's width s."""
    width: Array = np.minimum(0.85 * t * np.sqrt(E / R_e), 250 * s)
    return width


@clause("1.10", "buckling stress of plating", unit="MPa")
def plate_stress(t: Array, s: Array, R_e: float, E: float) -> Array:
    """0.9 E (t / 1000 s)² as a strut between stiffeners s apart, and at most R_e / 2."""
    return np.minimum(0.9 * E * (t / (1000 * s)) ** 2, R_e / 2)


@clause("1.10", "buckling stress of a member", unit="MPa")
def member_stress(A: Array, I: Array, l: Array, R_e: float, E: float) -> Array:
    """Rankine's, for pinned ends: R_e / (1 + R_e A l² / π² E I)."""
    stress: Array = R_e / (1 + 100 * R_e * A * l**2 / (np.pi**2 * E * I))
    return stress


@clause("1.10", "strength of a tube", unit="kNm")
def tube_strength(r: Array, t: Array, R_e: float, E: float) -> Array:
    """π r² t times the lesser of R_e and 0.18 E t / 1000 r, three tenths of a perfect cylinder's buckling stress."""
    moment: Array = np.pi * r**2 * t * np.minimum(R_e, 0.18 * E * t / (1000 * r))
    return moment


@clause("1.10", "strength of a concrete hull", unit="kNm")
def concrete_strength(A_s: Array, B: Array, z: Array) -> Array:
    """A_s B z f_yk / 1.15, from one mesh of the slab in tension; the other is left for that slab's own bending."""
    return A_s * B * z * BAR_STRENGTH / 1.15 / 1000


class _Beam(NamedTuple):
    lever: Array  # m between the middles of the deck and the bottom, where that is greatest
    moments: dict[str, Figure]  # by the way that it bends


def _mean_height(body: Body, zone: Zone) -> Array:
    """(n, S)."""
    girths, z = body.girths(zone), body.zone(zone)[1]
    moment = (np.diff(girths) * (z[..., 1:] + z[..., :-1]) / 2).sum(axis=2)
    return np.where(girths[..., -1] > 0, ratio(moment, girths[..., -1]), z[..., 0])


def _beam(craft: Craft) -> _Beam:
    body, full = craft.hull.main, craft.full_load
    length = body.x[:, -1] - body.x[:, 0]
    x = body.x[:, :1] + length[:, None] * _STATIONS
    levers = _mean_height(body, "deck") - _mean_height(body, "bottom")
    lever = levers.max(axis=1)
    weaker = 1 / np.maximum(interpolate(x, body.x, levers) / lever[:, None], _LEAST_LEVER)
    hogging = bending(full.name, full.floater, weight_curve(craft, full, x), x).moment
    moving = GRAVITY / 1000 * np.sum([mass.kg for mass in full.aboard if mass.group != "items"], axis=0)
    wave = wave_moment(2 * body.y.max(axis=(1, 2)) * body.copies, length, craft.density).value
    arch, rows, moments = np.sin(np.pi * _STATIONS), np.arange(len(craft)), {}
    for way, still in (("sagging", -hogging), ("hogging", hogging)):
        terms = still * weaker, moving[:, None] * arch * weaker, wave[:, None] * arch**2 * weaker
        worst = rows, design_moment(terms[0], terms[1], length[:, None], terms[2]).value.argmax(axis=1)
        moments[way] = design_moment(terms[0][worst], terms[1][worst], length, terms[2][worst])
    return _Beam(lever, moments)


def _flange_strength(craft: Craft, zone: Zone, lever: Array) -> Array:
    """kNm at which this flange of one body is crushed, or the other yields."""
    structure, body = craft.structure, craft.hull.main
    plate = structure.plate(zone)
    t, s, metal = plate.size.thickness, plate.width, (plate.material.yield_strength, plate.material.modulus)
    R_e, buckled, width = metal[0], plate_stress(t, s, *metal).value, working_width(t, s, *metal).value
    side = structure.plate("side")
    in_side = side.size.thickness * working_width(side.size.thickness, side.width, *metal).value
    edges = 2 * (1 + count(structure.long_bulkheads))
    force = 2000 * body.girth(zone) * t * buckled + edges * width * t * (R_e - buckled) + 2 * in_side * R_e
    for member in structure:
        if isinstance(member, Member) and isinstance(member.place, Stringers) and member.place.zone == zone:
            size, strip = member.size, 2 * width * t
            stress = member_stress(size.area + strip, size.bending(2 * width, t)[0], member.span, *metal).value
            nearer = np.maximum(1 - size.centroid / (1000 * lever), 0)
            each = size.area * stress * nearer + strip * np.maximum(stress - buckled, 0)
            force = force + count(member.place.shares) * each
    other: Zone = "bottom" if zone == "deck" else "deck"
    strength: Array = np.minimum(force, 2000 * body.girth(other) * structure.thickness(other) * R_e) * lever / 1000
    return strength


def _strength(craft: Craft, compressed: Zone, lever: Array) -> Array | Figure:
    structure, body, material = craft.structure, craft.hull.main, craft.spec.structure.material
    stretched = structure.parts["bottom" if compressed == "deck" else "deck"].size
    if isinstance(stretched, Slab):
        thickness = (structure.thickness("deck") + structure.thickness("bottom")) / 2000
        return concrete_strength(stretched.steel, craft.hull.breadth, lever - thickness)
    if craft.spec.hull.form != "tubes":
        return body.copies * _flange_strength(craft, compressed, lever)
    t = np.minimum(np.minimum(structure.thickness("deck"), structure.thickness("side")), structure.thickness("bottom"))
    return body.copies * tube_strength(body.y.max(axis=(1, 2)), t, material.yield_strength, material.modulus).value


def strength_checks(craft: Craft) -> Iterator[Check]:
    if craft.spec.structure.material.kind not in (*METALS, "concrete"):
        return
    beam = craft.memo(_Beam, lambda: _beam(craft))
    for way, compressed in _COMPRESSED.items():
        yield beam.moments[way].at_least(_strength(craft, compressed, beam.lever), condition=way)
