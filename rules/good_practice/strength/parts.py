"""Parts that can be built, and that bear the loads really put on them."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.materials.section_names import FLAT, TEE
from hullopt.gen.structure.laminate.sizes import Layup
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.weights import standing_on_deck

_IN_THE_CORNER = ("frame", "floor", "bottom_frame", "web_frame", "web_floor")

in_the_cabin = clause.manual(
    "1.12",
    "structure in a sunken cabin",
    "Bulkheads keep their full height through it, and girders and web floors may stand above its floor. Place them "
    "with structure.bulkheads_at and structure.girders.",
)


@clause("1.1", "weldable plate", unit="mm")
def weldable_thickness() -> float:
    """Metal plating is at least 3 mm thick; thinner plate warps under the torch and leaves nothing for rust."""
    return 3


@clause("1.2", "keel plating", unit="mm")
def keel_thickness(bottom: Array) -> Array:
    """The keel strake is no thinner than the bottom."""
    return bottom


@clause("1.3", "web slenderness")
def web_slenderness(flat: Array, R_e: float, E: float) -> Array:
    """Height over thickness is at most 15 for a flat bar and 60 for a flanged web in mild steel, times
    √(235 E / 206 000 R_e) in another metal."""
    limit: Array = np.where(flat, 15, 60) * np.sqrt(235 * E / (206_000 * R_e))
    return limit


@clause("1.3", "flange slenderness")
def flange_slenderness(R_e: float, E: float) -> float:
    """A flange stands out at most 15 thicknesses in mild steel, times √(235 E / 206 000 R_e) in another metal."""
    return 15 * float(np.sqrt(235 * E / (206_000 * R_e)))


@clause("1.3", "tube slenderness")
def tube_slenderness(R_e: float, E: float) -> float:
    """A tubular pillar is at most 70 walls across in mild steel, times 235 E / 206 000 R_e in another metal."""
    return 70 * 235 * E / (206_000 * R_e)


@clause("1.4", "depth for its span", unit="mm")
def depth_for_span(l: Array) -> Array:
    """A member is at least a fortieth of its span l deep, so that it does not spring."""
    return 1000 * l / 40


@clause("1.5", "depth over what it carries", unit="mm")
def depth_over_carried(carried: Array) -> Array:
    """A girder or web frame is 1.5 times as deep as the members that pass through it."""
    return 1.5 * carried


@clause("1.6", "room for framing", unit="mm")
def greatest_depth(H: Array) -> Array:
    """No member takes more than 0.4 of the hull's depth H, so that bottom and deck framing stay apart."""
    return 400 * H


@clause("1.7", "pillar slenderness")
def pillar_slenderness() -> float:
    """A pillar is at most 150 radii of gyration long."""
    return 150


@clause("1.8", "deck load", unit="kPa")
def deck_load(house: Array, crowd: Array, laden: Array | float = 0.0) -> Array:
    """The deckhouse's weight on each m² of its floor, and on top of it the assumed live load or, if that is more, the
    items and cargo on deck, spread over a third of it."""
    load: Array = house + np.maximum(crowd, laden)
    return load


@clause("1.8", "deck member", unit="cm3")
def deck_modulus(p: Array, s: Array, l: Array, R_e: float, simple: Flags | bool = False) -> Array:
    """W = 1000 p s l² / (12 × 0.9 R_e), with 8 for 12 if simply supported: a beam stays below yield under the real
    deck load."""
    return 1000 * p * s * l**2 / (np.where(simple, 8, 12) * 0.9 * R_e)


@clause("1.8", "pillar", unit="kN")
def pillar_capacity(A: Array, slenderness: Array, R_e: float, E: float) -> Array:
    """Rankine's load for pinned ends, over 1.5: A R_e / (1 + R_e λ² / π² E) / 1500."""
    load: Array = A * R_e / (1 + R_e * slenderness**2 / (np.pi**2 * E)) / 1500
    return load


@clause(
    "1.11",
    "frame that stands free",
    unit="cm3",
    reading="The deck beside a hole holds the frames' heads only if it is a twelfth as wide as it is long, between the "
    "hole's ends and the bulkheads. The same goes for the ends of the hull. A bulkhead across a hatch stands free.",
)
def free_standing_modulus(density: Array, s: Array, l: Array, sigma: float | Array) -> Array:
    """W = ρ g s l³ / 6 σ, in the frame and in the floor under it: a cantilever with water up to its head."""
    modulus: Array = density * GRAVITY * s * l**3 / (6 * sigma)
    return modulus


@clause("1.12", "room under a sole", unit="mm")
def room_under_a_sole(sole: Array, skin: Array) -> Array:
    """The bottom's stiffeners fit between its skin and a sole, whose height is from the underside of the hull."""
    return 1000 * sole - skin


def part_checks(craft: Craft, part: Part[Size], live_load: Array) -> Iterator[Check]:
    if part.material.kind not in METALS and not (part.material.kind == "grp" and isinstance(part, Member)):
        return
    if isinstance(part, Plate):
        yield weldable_thickness().at_least(part.size.thickness, item=part.name)
        if part.key == "keel":
            yield keel_thickness(craft.structure.thickness("bottom")).at_least(part.size.thickness, governs=False)
    elif isinstance(part, Member):
        yield from _member(craft, part, live_load)
    elif isinstance(part, Pillar):
        size, metal = part.size, part.material
        slenderness = 1000 * part.span / np.sqrt(size.least_inertia / size.area)
        yield pillar_slenderness().at_most(slenderness)
        yield from _proportions(part, where=~size.is_tube)
        limit = tube_slenderness(metal.yield_strength, metal.modulus)
        yield limit.at_most(size.height / size.web, item=f"{part.name} wall", where=size.is_tube, governs=False)
        load = real_deck_load(craft, live_load) * part.length * part.breadth
        yield pillar_capacity(size.area, slenderness, metal.yield_strength, metal.modulus).at_most(load)


def real_deck_load(craft: Craft, live_load: Array, *, cargo_too: bool = True) -> Array:
    return craft.memo((real_deck_load, cargo_too), lambda: _deck_load(craft, live_load, cargo_too))


def _deck_load(craft: Craft, live_load: Array, cargo_too: bool) -> Array:
    house = craft.arrangement.house
    laden = standing_on_deck(craft, cargo_too=cargo_too) * GRAVITY / 1000 / (craft.hull.deck.area / 3)
    if house is None:
        return deck_load(0 * live_load, live_load, laden).value
    built = craft.weights.built if house.spec.structural else []
    kg = house.mass + sum(mass.kg for mass in built if mass.group == "deckhouse")
    return deck_load(kg * GRAVITY / 1000 / house.area, live_load, laden).value


def _proportions(member: Member | Pillar, where: Flags | bool = True) -> Iterator[Check]:
    size, metal, name = member.size, member.material, member.name
    limit = web_slenderness(size.shape == FLAT, metal.yield_strength, metal.modulus)
    yield limit.at_most((size.height - size.flange) / size.web, item=f"{name} web", where=where, governs=False)
    outstand = (size.flange_width - size.web) / np.where(size.shape == TEE, 2, 1) / np.maximum(size.flange, 1e-9)
    limit = flange_slenderness(metal.yield_strength, metal.modulus)
    yield limit.at_most(outstand, item=f"{name} flange", where=size.flange > 0, governs=False)


def _member(craft: Craft, member: Member, live_load: Array) -> Iterator[Check]:
    size, material, name = member.size, member.material, member.name
    if material.kind in METALS:
        yield from _proportions(member)
    yield depth_for_span(member.span).at_least(size.height, item=f"{name} depth")
    if member.carries:
        carried = craft.structure.member(member.carries).size.height
        yield depth_over_carried(carried).at_least(size.height, item=f"{name} depth", governs=False)
    if member.region in ("bottom", "deck"):
        yield greatest_depth(craft.hull.depth).at_most(size.height, item=f"{name} depth")
    if member.region == "deck":
        load = real_deck_load(craft, live_load)
        needed = deck_modulus(load, member.spacing, member.span, material.yield_strength, member.simple)
        yield needed.at_least(_modulus(craft, member), item=name)
    if (upright := standing_free(craft, member)) is not None:
        needed = free_standing_modulus(craft.densest, member.spacing, upright.span, 0.9 * material.yield_strength)
        yield needed.at_least(_modulus(craft, member), item=f"{name} at the corner", where=upright.free_head)


def standing_free(craft: Craft, member: Member) -> Member | None:
    """The frame, if this is one that stands free or the floor that holds it up."""
    if member.key not in _IN_THE_CORNER:
        return None
    frame = craft.structure.member("web_frame" if member.role == "web" else "frame")
    return frame if np.any(frame.free_head) else None


def _modulus(craft: Craft, member: Member) -> Array:
    g = _attached(craft, member)
    width = np.minimum((40 if member.material.kind in METALS else 20) * g, 1000 * member.pitch)
    return member.size.bending(width, g)[1]


def room_checks(craft: Craft, part: Part[Size]) -> Iterator[Check]:
    """In any material."""
    for hole in craft.arrangement.holes if "deck" in craft.structure.parts else ():
        if hole.kind != "hatch" and hole.sole is not None and part.key in ("floor", "bottom_longitudinal"):
            assert isinstance(part, Member)
            skin = craft.structure.thickness(part.on or "dugout")
            room = room_under_a_sole(hole.sole, skin)
            key = "hull.sole" if hole.kind == "open" else hole.key
            yield room.at_most(part.size.height, item=f"{part.name} under {key}", condition=hole.name, governs=False)


def checks(craft: Craft) -> Iterator[Check]:
    for hole in craft.arrangement.holes:
        if hole.kind == "cabin":
            yield in_the_cabin()


def _attached(craft: Craft, member: Member) -> Array | float:
    """Thickness of the plating that bends with a member: of a sandwich, the inner skin alone."""
    if member.on is None:
        return 0.0
    plate = craft.structure.parts[member.on].size
    return plate.inside if isinstance(plate, Layup) else craft.structure.thickness(member.on)
