"""The hull as one beam, whole and beside each hole. The houseboat book sizes only its panels and stiffeners.

The deck and the bottom are the beam's flanges. A thin flange buckles long before it yields, and then only its stiff
edges and the members along it carry more.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, count, interpolate, ratio
from hullopt.gen.craft.bending import bending, weight_curve
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import FULL_LOAD, worked
from hullopt.gen.lines import Body, Zone
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.materials.timber import Timber
from hullopt.gen.structure.concrete.slab import BAR_STRENGTH, Slab
from hullopt.gen.structure.hull_girder import GirderSection, within
from hullopt.gen.structure.laminate.sizes import Layup, TopHat
from hullopt.gen.structure.parts import CutSection, Member, Part, Plate
from hullopt.gen.structure.places import Stringers
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Figure
from hullopt.rules.good_practice.clauses import clause

_STATIONS = np.linspace(0, 1, 13)
_CLOSE_STATIONS = np.linspace(0, 1, 49)  # the moment has a sharp peak under a crane or a vehicle
_LEAST_LEVER = 0.1  # of the greatest; a sharp end has no depth, and no moment either
_COMPRESSED: dict[str, Zone] = {"sagging": "deck", "hogging": "bottom"}


@clause("1.10", "wave bending moment", unit="kNm")
def wave_moment(B: Array, L: Array, density: Array) -> Array:
    """M_w = ρ g B h L² / 4 π²: a box at rest on a wave of its own length, and of the height h = 0.5 m that PRS
    Houseboats 1.5.5 allows."""
    return density * GRAVITY / 1000 * B * 0.5 * L**2 / (4 * np.pi**2)


@clause("1.10", "hull bending", unit="kNm")
def design_moment(still: Array, P: Array, L: Array, M_w: Array) -> Array:
    """1.5 (still + P L / 8 + M_w): still water at full load, under the worst lift and place of any item that moves;
    the weight P of persons, liquids and cargo moving to the middle or the ends; and the wave. Towards the ends it is
    scaled up as the hull gets shallower."""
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


@clause("1.10", "strength of a wooden or laminate hull", unit="kNm")
def section_strength(W: Array, sigma: float) -> Array:
    """1000 W σ, with W in m³ beside any hole. σ is 0.4 of the timber's bending strength, with 0.4 of any skin counted;
    or a quarter of the laminate's tensile strength, since its thin panels buckle."""
    return 1000 * W * sigma


class _Beam(NamedTuple):
    lever: Array  # m between the middles of the deck and the bottom, where that is greatest
    x: Array  # (n, K)
    terms: dict[str, tuple[Array, Array, Array]]  # by the way that it bends: of the design moment, at each x

    def moment(self, way: str, cut: CutSection | None) -> Figure:
        """The greatest anywhere, or beside one hole."""
        terms, length = self.terms[way], self.x[:, -1] - self.x[:, 0]
        moments = design_moment(terms[0], terms[1], length[:, None], terms[2]).value
        if cut is not None:
            moments = np.where(within(cut, self.x), moments, -np.inf)
        worst = np.arange(len(length)), moments.argmax(axis=1)
        return design_moment(terms[0][worst], terms[1][worst], length, terms[2][worst])


def _mean_height(body: Body, zone: Zone) -> Array:
    """(n, S)."""
    girths, z = body.girths(zone), body.zone(zone)[1]
    moment = (np.diff(girths) * (z[..., 1:] + z[..., :-1]) / 2).sum(axis=2)
    return np.where(girths[..., -1] > 0, ratio(moment, girths[..., -1]), z[..., 0])


def _beam(craft: Craft) -> _Beam:
    body, full = craft.hull.main, craft.full_load
    length = body.x[:, -1] - body.x[:, 0]
    at_work = [craft.afloat(each) for each in worked(craft.arrangement, FULL_LOAD, bending=True)]
    shares = _CLOSE_STATIONS if at_work else _STATIONS
    x = body.x[:, :1] + length[:, None] * shares
    levers = _mean_height(body, "deck") - _mean_height(body, "bottom")
    lever = levers.max(axis=1)
    weaker = 1 / np.maximum(interpolate(x, body.x, levers) / lever[:, None], _LEAST_LEVER)
    still = [bending(each.name, each.floater, weight_curve(craft, each, x), x).moment for each in (full, *at_work)]
    sagging, hogging = -np.min(still, axis=0), np.max(still, axis=0)
    moving = GRAVITY / 1000 * np.sum([mass.kg for mass in full.aboard if mass.group != "items"], axis=0)
    wave = wave_moment(2 * body.y.max(axis=(1, 2)) * body.copies, length, craft.density).value
    arch = np.sin(np.pi * shares)
    changing = moving[:, None] * arch * weaker, wave[:, None] * arch**2 * weaker
    return _Beam(lever, x, {"sagging": (sagging * weaker, *changing), "hogging": (hogging * weaker, *changing)})


def _flange_strength(craft: Craft, zone: Zone, lever: Array, left: Mapping[str, Array]) -> Array:
    """kNm at which this flange of one body is crushed, or the other yields. `left` is what a hole leaves of each part.

    Where the deck is cut, the upper sixth of each side pulls with it, as in any bent plate.
    """
    structure, body = craft.structure, craft.hull.main
    plate = structure.plate(zone)
    t, s, metal = plate.size.thickness, plate.width, (plate.material.yield_strength, plate.material.modulus)
    R_e, buckled, width = metal[0], plate_stress(t, s, *metal).value, working_width(t, s, *metal).value
    side = structure.plate("side")
    in_side = side.size.thickness * working_width(side.size.thickness, side.width, *metal).value
    edges = 2 * (1 + count(structure.long_bulkheads))
    kept = left.get(zone, 1.0)
    # Less is left of the stiff edges, too, once the deck beside the hole is narrower than they are.
    at_edges = np.minimum(edges * width, 2000 * body.girth(zone) * kept)
    force = 2000 * body.girth(zone) * kept * t * buckled + at_edges * t * (R_e - buckled) + 2 * in_side * R_e
    for member in structure:
        if isinstance(member, Member) and isinstance(member.place, Stringers) and member.place.zone == zone:
            size, strip = member.size, 2 * width * t
            stress = member_stress(size.area + strip, size.bending(2 * width, t)[0], member.span, *metal).value
            nearer = np.maximum(1 - size.centroid / (1000 * lever), 0)
            each = size.area * stress * nearer + strip * np.maximum(stress - buckled, 0)
            force = force + count(member.place.shares) * left.get(member.key, 1.0) * each
    other: Zone = "bottom" if zone == "deck" else "deck"
    stretched = 2000 * body.girth(other) * structure.thickness(other)
    if other in left:
        sides = 2000 * lever / 6 * side.size.thickness
        stretched = np.minimum(stretched * left[other] + sides, np.where(left[other] > 0, stretched, np.inf))
    strength: Array = np.minimum(force, stretched * R_e) * lever / 1000
    return strength


def _strength(craft: Craft, compressed: Zone, lever: Array, left: Mapping[str, Array]) -> Array | Figure:
    structure, body, material = craft.structure, craft.hull.main, craft.spec.structure.material
    stretched, side = structure.parts["bottom" if compressed == "deck" else "deck"].size, structure.parts["side"].size
    if isinstance(stretched, Slab) and isinstance(side, Slab):
        z, B = lever - (structure.thickness("deck") + structure.thickness("bottom")) / 2000, craft.hull.breadth
        if "deck" in left and compressed == "bottom":  # one mesh in the upper quarter of each side helps
            B = np.minimum(B * left["deck"] + lever / 2 * side.steel / stretched.steel, B)
        elif "deck" in left:  # the sides are compressed in its place, lower down
            z = z * (0.8 + 0.2 * left["deck"])
        return concrete_strength(stretched.steel, B, z)
    if craft.spec.hull.form != "tubes":
        return body.copies * _flange_strength(craft, compressed, lever, left)
    t = np.minimum(np.minimum(structure.thickness("deck"), structure.thickness("side")), structure.thickness("bottom"))
    return body.copies * tube_strength(body.y.max(axis=(1, 2)), t, material.yield_strength, material.modulus).value


def strength_checks(craft: Craft) -> Iterator[Check]:
    if craft.spec.structure.material.kind not in (*METALS, "concrete"):
        return
    beam, decked = craft.memo(_Beam, lambda: _beam(craft)), craft.structure.parts["deck"].present
    for way, compressed in _COMPRESSED.items():
        yield beam.moment(way, None).at_least(_strength(craft, compressed, beam.lever, {}), condition=way, where=decked)
        for cut in craft.structure.cut_sections:
            strength = _strength(craft, compressed, beam.lever, cut.left)
            yield beam.moment(way, cut).at_least(strength, condition=f"{way}, at {cut.name}", where=cut.where)


def cut_hull_checks(craft: Craft) -> Iterator[Check]:
    """The books ask for the section of a wooden or laminate hull only if it is long, and take its deck for granted.
    Nor do they know of lifts, or of items that move."""
    structure, load = craft.structure, craft.spec.load
    at_work = bool(load.lifts) or any(item.moves for item in load.items)
    material = structure.parts["side"].material
    if material.kind not in ("wood", "grp") or not (structure.cut_sections or at_work):
        return
    beam = craft.memo(_Beam, lambda: _beam(craft))
    sigma = 0.4 * material.bending_strength if isinstance(material, Timber) else material.tensile_strength / 4
    if at_work:
        strength = section_strength(GirderSection.of(craft.hull.main, structure, _working).modulus, sigma)
        yield from (beam.moment(way, None).at_least(strength, condition=way, part="shelf") for way in _COMPRESSED)
    for cut in structure.cut_sections:
        strength = section_strength(GirderSection.of(craft.hull.main, structure, _working, cut).modulus, sigma)
        for way in _COMPRESSED:  # naming the shelves lets sizing step them up too
            yield beam.moment(way, cut).at_least(
                strength, condition=f"{way}, at {cut.name}", where=cut.where, part="shelf"
            )


def _working(part: Part[Size]) -> Array | float:
    """The share of a part's mass that works along the hull."""
    size = part.size
    if isinstance(size, Layup | TopHat):
        laminate = 1e-3 * size.skins if isinstance(size, Layup) else 1e-6 * size.area
        return laminate * part.material.density / size.unit_mass(part.material)
    return 0.4 if isinstance(part, Plate) else 1.0
