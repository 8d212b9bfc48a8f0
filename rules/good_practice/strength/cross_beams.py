"""Twin hulls and tubes. The books leave what joins them to the society, so it is sized here by beam theory."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.crowd import aloft, along_the_side
from hullopt.gen.base.arrays import GRAVITY, Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat, Loading, with_uneven_tanks, with_work
from hullopt.gen.spec.load import PERSON_MASS
from hullopt.gen.structure.multihull import Crossing
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.places import Ribs, Skin
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Figure
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.strength.parts import real_deck_load

_CROWD_DENSITY = 4.0  # persons on each m²
_GREATEST_HEEL = 25.0  # degrees; people cannot keep their feet beyond it

joints = clause.manual(
    "3.9",
    "cross structure joints",
    "Brackets and doublers must carry each cross beam's full strength into its floats. Fatigue and slamming are "
    "not checked.",
)


@clause("3.1", "cross beam moment under the deck load", unit="kNm")
def deck_moment(p: Array, s: Array, l: Array) -> Array:
    """M = p s l² / 8: floats are free to roll, so a beam is simply supported at their middles, l apart."""
    return p * s * l**2 / 8


@clause("3.2", "cross beam shear in a quartering wave", unit="kN")
def twist_shear(P: Array, L: Array, x_max: Array, sum_x2: Array) -> Array:
    """V = (P L / 12) x_max / Σx²: opposite ends of the outer floats just leave the water, and each beam resists by
    its distance x from the middle of them all. P is the full-load weight."""
    return P * L / 12 * x_max / sum_x2


@clause("3.2", "cross beam moment in waves", unit="kNm")
def wave_moment(P: Array, L: Array, s: Array, l: Array, V: Array, free: Array, H: Array) -> Array:
    """M = (P s / L) l / 8 + V free / 2 + 9.81 s H³ / 8, all at once: the craft hangs between its outer floats, l
    apart; it twists over the beam's free length; and water half its depth H high presses on one side of a float."""
    return P * s / L * l / 8 + V * free / 2 + GRAVITY * s * H**3 / 8


@clause("3.3", "cross beam", unit="cm3")
def beam_modulus(M: Array, R_e: float) -> Array:
    """W = 1000 M / (0.8 R_e)."""
    return 1000 * M / (0.8 * R_e)


@clause("3.3", "cross beam web", unit="mm2")
def web_area(Q: Array, R_e: float) -> Array:
    """A = 1000 Q / (0.4 R_e), where Q is the shear of the deck load and of twisting together."""
    return 1000 * Q / (0.4 * R_e)


@clause("3.3", "cross beam stiffness", unit="cm4")
def beam_inertia(p: Array, s: Array, l: Array, E: float) -> Array:
    """I = 250 × 5 p s l³ / 384 E: the deck load sags a beam by at most 1/250 of its span."""
    return 250 * 5 * p * s * l**3 / (384 * E) * 1e5


@clause("3.4", "room for cross beams", unit="mm")
def beam_room(H: Array, D: Array) -> Array:
    """A beam fits between the deck, at height H, and the top of tubes of diameter D."""
    return 1000 * (H - D)


@clause("3.5", "post load", unit="kN")
def post_load(Q: Array, V: Array, free: Array, s: Array, H: Array, D: Array) -> Array:
    """F = Q + (V free / 2 + 9.81 s H³ / 8) / 0.707 D: a beam's shear, and the moments of twisting and of water on one
    side of a float (3.2) as a couple on two posts."""
    load: Array = Q + (V * free / 2 + GRAVITY * s * H**3 / 8) / (np.sqrt(0.5) * D)
    return load


@clause("3.5", "push on a post", unit="kN")
def post_push(P: Array, posts: Array, s: Array, H: Array) -> Array:
    """The greater of P / 2 posts, half the craft's weight shared by all, and 9.81 s H² / 16, the water on one side of
    a float (3.2) shared by a pair."""
    return np.maximum(P / 2 / posts, GRAVITY * s * H**2 / 16)


@clause("3.5", "cross post", unit="MPa")
def post_stress(F: Array, A: Array, push: Array, h: Array, W: Array) -> Array:
    """σ = F / A + push h / W, for a post h high that is pushed sideways."""
    return 1000 * (F / A + push * h / W)


@clause("3.5", "cross post", unit="MPa")
def greatest_stress(R_e: float) -> float:
    """At most 0.8 R_e."""
    return 0.8 * R_e


@clause("3.5", "ring moment", unit="kNm")
def ring_moment(F: Array, D: Array) -> Array:
    """M = F D / 8 in a ring frame that the shell holds against a post's load F."""
    return F * D / 8


@clause("3.6", "tube plating against collapse", unit="mm")
def collapse_thickness(H: Array, D: Array, s: Array, E: float) -> Array:
    """t = 1000 D (3 p s / 2.6 E D)^0.4: between rings s apart, a cylinder buckles at no less than three times the
    pressure p of water up to the deck, H above its keel."""
    thickness: Array = 1000 * D * (3 * GRAVITY * H / 1000 * s / (2.6 * E * D)) ** 0.4
    return thickness


@clause("3.6", "ring against collapse", unit="cm4")
def ring_inertia(H: Array, D: Array, s: Array, E: float) -> Array:
    """I = 3 p s D³ / 24 E: a ring too buckles at no less than three times that pressure."""
    return 3 * GRAVITY * H * s * D**3 / (24 * E) * 1e5


@clause("3.6", "tube plating", unit="mm")
def rolled_thickness(bottom: Array) -> Array:
    """Any of a tube may be under water, so it is nowhere thinner than its bottom."""
    return bottom


@clause("3.7", "cross beams above water", unit="m")
def least_clearance() -> float:
    """The underside of the cross beams is 0.15 m above the water at full load, on the low side of any list."""
    return 0.15


@clause("3.7", "immersion of the tubes", unit="kg")
def greatest_displacement(volume: Array, density: Array) -> Array:
    """At full load at most half the tubes' volume is under water: any deeper, their waterplane shrinks."""
    return volume * density / 2


@clause("3.8", "greatest righting moment on tubes", unit="kNm")
def reserve_moment(crowd: Array, A: Array, lever: Array) -> Array:
    """1.5 (crowd + 0.1 A lever): half as much again as everyone at one edge and 0.1 kPa of wind on the area A.
    It counts only until the low tube is under water, and up to 25°."""
    return 1.5 * (crowd + 0.1 * A * lever)


def part_checks(craft: Craft, part: Part[Size], live_load: Array) -> Iterator[Check]:
    if "cross_beam" not in craft.structure.parts:
        return
    on_tubes = craft.spec.hull.form == "tubes"
    in_ring, crosses = isinstance(part.place, Ribs), part.key in ("cross_beam", "strong_beam")
    if isinstance(part, Member) and (crosses or (in_ring and not on_tubes and part.region == "deck")):
        yield from _beam(craft, part, _loads(craft, live_load))
    elif isinstance(part, Member) and in_ring and on_tubes:
        yield from _ring(craft, part, _loads(craft, live_load))
    elif isinstance(part, Pillar) and part.key == "cross_post":
        yield _post(craft, part, _loads(craft, live_load))
    elif isinstance(part, Plate) and isinstance(part.place, Skin) and on_tubes:
        crossing, thickness = _loads(craft, live_load).crossing, part.size.thickness
        needed = collapse_thickness(craft.hull.depth, crossing.float_breadth, crossing.spacing, part.material.modulus)
        yield needed.at_least(thickness, item=f"{part.name} against collapse")
        if part.key in ("side", "deck"):
            yield rolled_thickness(craft.structure.thickness("bottom")).at_least(
                thickness, item=part.name, governs=False
            )


def checks(craft: Craft) -> Iterator[Check]:
    if "cross_beam" not in craft.structure.parts:
        return
    full = craft.full_load
    under = craft.hull.deck.edge - point(0.0, 0.0, craft.structure.member("cross_beam").size.height / 1000)[:, None]
    for each in craft.fully_loaded:
        yield least_clearance().at_least(each.at_rest.water.lowest(under)).under(each.name, each.floater)
    if craft.spec.hull.form == "tubes":
        yield greatest_displacement(craft.hull.mesh.volume, craft.density).at_most(full.mass.kg, condition=full.name)
        for each in craft.fully_loaded:
            if each.loading.lift is not None and each.loading.placing is None:
                yield greatest_displacement(craft.hull.mesh.volume, craft.density).at_most(
                    each.mass.kg, condition=each.name
                )
        for loading in with_work(craft.arrangement, _crowded(craft.arrangement)):
            yield _reserve(craft, craft.afloat(loading))
    yield joints()


class _Loads:
    """What the worst placed cross beam bears."""

    def __init__(self, craft: Craft, live_load: Array) -> None:
        hull, cargo = craft.hull, craft.spec.load.cargo
        self.crossing = crossing = Crossing(hull, craft.structure, craft.spec.hull.form == "tubes")
        self.weight = craft.full_load.mass.kg * GRAVITY / 1000
        self.pressure = real_deck_load(craft, live_load, cargo_too=False)
        if cargo is not None:
            self.pressure = self.pressure + cargo.mass * GRAVITY / 1000 / (hull.length / 3 * crossing.outer_span)
        x, s = crossing.against_twist, crossing.strip
        x = np.nan_to_num(x - (np.nansum(x, axis=1) / np.isfinite(x).sum(axis=1))[:, None])
        twist = twist_shear(self.weight, hull.length, np.abs(x).max(axis=1), (x**2).sum(axis=1))
        free = crossing.outer_span if crossing.on_tubes else crossing.length
        self.deck = deck_moment(self.pressure, s, crossing.pitch)
        self.wave = wave_moment(self.weight, hull.length, s, crossing.outer_span, twist, free, hull.depth)
        self.shear = np.maximum(self.pressure * crossing.pitch, self.weight / hull.length) * s / 2 + twist.value
        self.post = post_load(self.shear, twist, free, s, hull.depth, crossing.float_breadth)


def _loads(craft: Craft, live_load: Array) -> _Loads:
    return craft.memo(_Loads, lambda: _Loads(craft, live_load))


def _bending(craft: Craft, member: Member) -> tuple[Array, Array]:
    g = craft.structure.thickness(member.on or "deck") * (member.on is not None)
    return member.size.bending(np.minimum(40 * g, 1000 * member.pitch), g)


def _strong_enough(member: Member, moment: Figure, modulus: Array, condition: str) -> Check:
    return beam_modulus(moment, member.material.yield_strength).at_least(
        modulus, item=member.name, condition=condition, using=moment.inputs, note=moment.clause.formula
    )


def _beam(craft: Craft, beam: Member, loads: _Loads) -> Iterator[Check]:
    """A cross beam, or the deck beam that continues it across a twin's hull."""
    crossing, size, metal = loads.crossing, beam.size, beam.material
    inertia, modulus = _bending(craft, beam)
    yield _strong_enough(beam, loads.deck, modulus, "deck load")
    yield _strong_enough(beam, loads.wave, modulus, "waves")
    yield web_area(loads.shear, metal.yield_strength).at_least(size.height * size.web, item=f"{beam.name} web")
    stiff = beam_inertia(loads.pressure, crossing.strip, crossing.pitch, metal.modulus)
    yield stiff.at_least(inertia, item=f"{beam.name} stiffness")
    if crossing.on_tubes:
        needed = size.height + craft.structure.thickness("cross_deck")
        yield beam_room(craft.hull.depth, crossing.float_breadth).at_most(needed)


def _ring(craft: Craft, ring: Member, loads: _Loads) -> Iterator[Check]:
    diameter, (inertia, modulus) = loads.crossing.float_breadth, _bending(craft, ring)
    yield _strong_enough(ring, ring_moment(loads.post, diameter), modulus, "under a post")
    needed = ring_inertia(craft.hull.depth, diameter, loads.crossing.spacing, ring.material.modulus)
    yield needed.at_least(inertia, item=f"{ring.name} against collapse")


def ring_under_a_post(craft: Craft, ring: Member, load: Array, using: dict[str, Any], **details: Any) -> Check:
    moment = ring_moment(load, 2 * craft.structure.layout.half_breadth)
    return beam_modulus(moment, ring.material.yield_strength).at_least(
        _bending(craft, ring)[1],
        item=ring.name,
        using={**moment.inputs, **using},
        note=moment.clause.formula,
        **details,
    )


def _post(craft: Craft, post: Pillar, loads: _Loads) -> Check:
    size = post.size
    modulus = size.least_inertia / (np.maximum(size.height, size.flange_width) / np.where(size.is_tube, 2, 1)) / 1000
    push = post_push(loads.weight, post.place.measure.pieces, loads.crossing.spacing, craft.hull.depth)
    stress = post_stress(loads.post, size.area, push, post.span, modulus)
    return greatest_stress(post.material.yield_strength).at_most(stress)


def _crowded(arrangement: Arrangement) -> Iterator[Loading]:
    indoors = arrangement.spec.craft == "houseboat"
    full = Loading("full load", crowd=along_the_side(arrangement, _CROWD_DENSITY, indoors=indoors))
    yield from (full, *with_uneven_tanks(arrangement, full, "list"))
    if (up := aloft(arrangement, _CROWD_DENSITY)) is not None:
        yield Loading(f"persons {up.words}", crowd=up)


def _reserve(craft: Craft, full: Afloat) -> Check:
    body, arrangement = craft.hull.main, craft.arrangement
    persons, out = craft.spec.load.persons, np.nanmax(body.offsets, axis=1)[:, None]
    # Amidships: a trimmed tube that dips one end still has buoyancy to give.
    crowns = point(body.x[:, 1:3].mean(axis=1, keepdims=True), out * [-1, 1], body.z[:, 1, -1:])
    spare = []
    for side in arrangement.sides:
        heel = full.floater.immersion_angle(crowns, side, _GREATEST_HEEL)
        lever = full.floater.curve(np.linspace(0 * heel, heel, 4, axis=1), side).peak()[1]
        spare.append(lever * full.mass.kg * GRAVITY / 1000)
    crowd = persons * PERSON_MASS * GRAVITY / 1000 * full.crowd_arm
    needed = reserve_moment(crowd, full.windage.area, full.windage.height + full.mean_draught / 2)
    return needed.at_least(np.min(spare, axis=0)).under(full.name, full.floater, full.loading.where)
