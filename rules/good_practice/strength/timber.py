"""Timbers that can be built, and that bear the loads really put on them."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, ratio
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.sizes import CULM_WALL, Culm
from hullopt.gen.structure.wood.yard import has_round_bilge, is_barge_shaped, sawn, timber_of
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.strength.parts import free_standing_modulus, greatest_depth, standing_free
from hullopt.rules.good_practice.weights import standing_on_deck

_SHELL = ("keel", "bottom", "side", "end")
_FRAMES = ("frame", "bottom_frame")


@clause("6.1", "least thickness", unit="mm")
def least_thickness(plywood: bool) -> float:
    """A plank needs 12 mm to hold its caulking, and plywood 6 mm to hold a screw."""
    return 6 if plywood else 12


@clause("6.2", "working stress", unit="MPa")
def working_stress(R_g: float) -> float:
    """0.4 of the mean bending strength of clear timber, for loads that pass. Plywood has 60 % of its species'."""
    return 0.4 * R_g


@clause("6.2", "deck load", unit="kPa")
def deck_load(house: Array, crowd: Array) -> Array:
    """The live load, and 1.6 times the weight on each m² of a deckhouse, or of cargo and items, as timber bears less
    for long."""
    return crowd + 1.6 * house


@clause("6.3", "skin", unit="mm")
def skin_thickness(a: Array, p: Array, sigma: Array) -> Array:
    """t = a √(1000 p / 2 σ): a strip with fixed edges, under water up to the deck edge or under the deck load."""
    thickness: Array = a * np.sqrt(1000 * p / (2 * sigma))
    return thickness


@clause("6.3", "deck underfoot", unit="mm")
def underfoot_thickness(a: Array) -> Array:
    """A thirtieth of the distance a between beams, so that it does not give under a heel."""
    return 1000 * a / 30


@clause("6.4", "member", unit="cm3")
def member_modulus(p: Array, s: Array, l: Array, m: float, sigma: Array) -> Array:
    """W = 1000 p s l² / (m σ), with no help from the skin. m is 10 under a deck, whose joints give a little, 12 in
    the hull, and 24 in a round bilge's frames, which work as arches."""
    return 1000 * p * s * l**2 / (m * sigma)


@clause("6.5", "depth for its span", unit="mm")
def depth_for_span(l: Array) -> Array:
    """A beam or girder is at least a fiftieth of its span l deep, so that it does not spring."""
    return 1000 * l / 50


@clause("6.5", "bent frame moulding", unit="mm")
def bendable_moulding() -> float:
    """Timber over 2 in thick breaks when it is steamed round a bilge."""
    return 50.8


@clause("6.5", "hog thickness", unit="mm")
def hog_thickness(siding: Array) -> Array:
    """A hog is at least a quarter as thick as it is wide, or nothing is left of its edges once they are bevelled."""
    return siding / 4


@clause("6.5", "thwart width", unit="mm")
def seat_width() -> float:
    """A thwart is a seat, at least 200 mm wide."""
    return 200


@clause("6.6", "post", unit="kN")
def post_capacity(A: Array, slenderness: Array, R_g: float, E: float) -> Array:
    """Rankine's load for pinned ends, over 4: A R / (1 + R λ² / π² E) / 4000, with R half the bending strength."""
    load: Array = A * R_g / 2 / (1 + R_g / 2 * slenderness**2 / (np.pi**2 * E)) / 4000
    return load


@clause("6.6", "post side", unit="mm")
def post_side(l: Array) -> Array:
    """A pillar or strut is at least 50 mm square, to take its bolts, and a thirtieth of its length l."""
    side: Array = np.maximum(50, 1000 * l / 30)
    return side


@clause("6.7", "sandwich plank width", unit="mm")
def sandwich_width(diameter: Array) -> Array:
    """It reaches over the middles of two poles that lie abreast, with 25 mm to spare on each side."""
    return diameter + 50


@clause("6.7", "sandwich plank thickness", unit="mm")
def sandwich_thickness() -> float:
    """25 mm, to take the lashings without splitting."""
    return 25


@clause("6.7", "floater pole", unit="mm2")
def pole_area(diameter: Array) -> Array:
    """The poles that are weighed are no lighter than those that are floated, with a wall a tenth of the diameter."""
    return np.floor(np.pi * diameter**2 * CULM_WALL * (1 - CULM_WALL))


def part_checks(craft: Craft, part: Part[Size], live_load: Array) -> Iterator[Check]:
    if craft.spec.structure.material.kind != "wood":
        return
    if isinstance(part, Plate):
        yield from _skin(craft, part, live_load)
    elif isinstance(part, Member):
        yield from _member(craft, part, live_load)
    elif isinstance(part, Pillar):
        yield from _post(part, part.span, _deck_load(craft, live_load) * part.length * part.breadth)
    elif part.key == "hog":
        yield hog_thickness(sawn(part).siding).at_least(sawn(part).moulding, governs=False)
    elif craft.spec.outriggers is not None:
        yield from _outrigger(craft, part)


def _deck_load(craft: Craft, live_load: Array, *, cargo_too: bool = True) -> Array:
    """Cargo and items that stand on the deck, or cargo on an open boat's sole, are spread over half of it."""
    house, cargo, hull = craft.arrangement.house, craft.spec.load.cargo, craft.hull
    staying = 0 * live_load if house is None else house.mass / house.area
    if hull.sole is None:
        staying = np.maximum(staying, ratio(standing_on_deck(craft, cargo_too=cargo_too), hull.deck.area / 2))
    elif cargo is not None and cargo_too:
        floor = craft.structure.parts["sole"].place.measure.amount
        staying = np.maximum(staying, (cargo.z >= hull.sole) * ratio(cargo.mass, floor / 2))
    return deck_load(staying * GRAVITY / 1000, live_load).value


def _pressure(craft: Craft, part: Plate | Member, live_load: Array) -> Array:
    """kPa. An open boat's house stands on its thwarts. A deckhouse carries only people, or a wind that is less."""
    if part.key == "thwart":
        return _deck_load(craft, live_load, cargo_too=False)
    if part.group == "deckhouse":
        return live_load if "roof" in part.key else live_load / 3
    if part.key == "ceiling" and (cargo := craft.spec.load.cargo) is not None:
        return deck_load(cargo.mass * GRAVITY / 1000 / part.place.measure.amount, live_load).value
    if part.region == "deck":
        return _deck_load(craft, live_load)
    z = part.foot if isinstance(part, Plate) else part.level
    tanks = [part.tank] if part.tank else craft.structure.tanks_against(part.region)
    heads = [craft.densest * (part.top - z), *(tank.density * (tank.pipe - z) for tank in tanks)]
    pressure: Array = GRAVITY / 1000 * np.max(heads, axis=0)
    return pressure


def _skin(craft: Craft, plate: Plate, live_load: Array) -> Iterator[Check]:
    timber, t = timber_of(plate), plate.size.thickness
    yield least_thickness(timber.veneered).at_least(t, item=plate.name)
    needed = skin_thickness(plate.width, _pressure(craft, plate, live_load), working_stress(timber.strength_as_cut))
    yield needed.at_least(t, item=plate.name)
    if plate.region == "deck":
        yield underfoot_thickness(plate.width).at_least(t, item=f"{plate.name} underfoot")


def _member(craft: Craft, member: Member, live_load: Array) -> Iterator[Check]:
    size, name = sawn(member), member.name
    arched = member.key in (*_FRAMES, "floor") and has_round_bilge(craft.spec) and not is_barge_shaped(craft.spec)
    m = 24 if arched else 12 if member.region in _SHELL else 10
    sigma = working_stress(timber_of(member).bending_strength)
    needed = member_modulus(_pressure(craft, member, live_load), member.spacing, member.span, m, sigma)
    yield needed.at_least(size.modulus, item=name)
    if (upright := standing_free(craft, member)) is not None:
        needed = free_standing_modulus(craft.densest, member.spacing, upright.span, sigma)
        yield needed.at_least(size.modulus, item=f"{name} at the corner", where=upright.free_head)
    if member.region == "deck" or member.role == "girder":
        yield depth_for_span(member.span).at_least(size.moulding, item=f"{name} depth")
    if member.region in ("bottom", "deck"):
        yield greatest_depth(craft.hull.depth).at_most(size.moulding, item=f"{name} depth")
    if member.key in _FRAMES and craft.spec.structure.frames == "bent":
        yield bendable_moulding().at_most(size.moulding, item=f"{name} moulding")
    if member.key == "thwart":
        yield seat_width().at_least(size.siding, governs=False)


def _post(part: Part[Size], length: Array, load: Array) -> Iterator[Check]:
    size, timber = sawn(part), timber_of(part)
    side = np.minimum(size.siding, size.moulding)
    yield post_side(length).at_least(side, item=f"{part.name} side")
    capacity = post_capacity(size.area, 1000 * length * 12**0.5 / side, timber.bending_strength, timber.modulus)
    yield capacity.at_most(load, item=part.name)


def _outrigger(craft: Craft, part: Part[Size]) -> Iterator[Check]:
    given, size = craft.spec.outriggers, part.size
    assert given is not None
    if part.key == "strut":
        # One strut may have to take half the lift of a floater that is pressed under.
        volume = given.culms * np.pi / 4 * (given.culm_diameter / 1000) ** 2 * given.floater_length
        measure = part.place.measure
        yield from _post(part, measure.amount / measure.pieces, craft.densest * GRAVITY / 1000 * volume / 2)
    elif part.key == "arm_plank":
        poles = craft.structure.parts["bamboo_arm"].size
        assert isinstance(poles, Culm)
        yield sandwich_width(poles.height).at_least(sawn(part).siding, governs=False)
        yield sandwich_thickness().at_least(sawn(part).moulding, governs=False)
    elif part.key == "floater" and isinstance(size, Culm):
        yield pole_area(given.culm_diameter).at_least(size.area, governs=False)
