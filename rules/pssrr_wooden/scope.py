"""III/1, III/2 and III/12: what the tables cover, which timbers may be used, and the multihull reductions."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.timber import Timber
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import Yard, is_barge_shaped
from hullopt.rules.core import Bound, Check
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.options import WoodenOptions

_KNOT = 1.852
# Table 1, for the species whose properties are known.
_GROUPS = {"ipil": 1, "molave": 1, "narra": 1, "yacal": 1, "guijo": 2, "apitong": 3, "red lauan": 3, "tanguile": 3}
_UNLISTED = 4
_MOST_CREW = 12  # more persons than this are not all the crew of a cargo boat
_FIRST_GROUP = ("frame", "bottom_frame", "floor", "web_floor", "web_frame", "end_stiffener", "arm")
_BACKBONE = ("keel", "hog", "stem", "sternpost")

quality = clause.manual(
    "III/1.2",
    "timber and fastenings",
    "Sound, seasoned timber, marine-grade plywood, and fastenings of copper, bronze, or galvanised or stainless steel.",
)
float_beams = clause.manual(
    "III/12.4", "trimaran's beams and stem", "Beams land on bulkheads or webs; the stem has a knee and an apron."
)
laminated = clause.manual(
    "III/4.2.2", "laminated frames", "They are sized here as grown frames; the Administration must accept them."
)


@clause("III/2.1", "hull length", unit="m")
def greatest_length() -> float:
    """The tables hold up to 30 m."""
    return 30


@clause("III/2.1", "speed", unit="kn")
def greatest_speed() -> float:
    """The tables hold up to 20 knots."""
    return 20


@clause("III/2.1", "proportions", reading="'Conventional proportions' are not defined; the limits are assumptions.")
def proportion(assumed: Array) -> Array:
    """The tables are for a hull of conventional proportions."""
    return assumed


@clause("III/2.1", "ways of building outside the tables")
def unusual_ways() -> float:
    """The tables cover a boat-shaped hull, framed across and skinned in planks or plywood (III/4.2, III/8.1)."""
    return 0


@clause(
    "III/2.2",
    "timber group",
    reading="The list of groups by member is lost after frames and floors. The keel and stem take an assumed group, "
    "and other members Group 3. Plywood need only be of marine grade. A species not in Table 1 counts as group 4.",
)
def lowest_group(key: str, backbone: Array) -> Array | float:
    """By Table 1: Group 1 for frames, floors and timber arms, and Group 2 or better for a dug-out."""
    if key in _BACKBONE:
        return backbone
    return 1 if key in _FIRST_GROUP else 2 if key == "dugout" else 3


@clause(
    "III/12.1",
    "multihull reduction",
    reading="A bamboo floater is not a trimaran's float unless the study says `trimaran: true`.",
)
def reduction(share: float, trimaran: Flags) -> Array:
    """A trimaran whose floats are at least 80 % of its length needs only a share of the table's value."""
    return np.where(trimaran, share, 1.0)


@clause(
    "III/12.8",
    "equipment number",
    unit="ft2",
    reading="The constants make it square feet, and no table of anchors goes with it.",
)
def equipment_number(L: Array, B_1: Array, D: Array, A: Array) -> Array:
    """16.14 L (B₁/2 + D) + 5.38 A, for a trimaran."""
    number: Array = 16.14 * L * (B_1 / 2 + D) + 5.38 * A
    return number


BOUNDS = (
    Bound("hull.length", "III/2.1 covers hulls up to 30 m", high=float(greatest_length().value)),
    Bound("propulsion.speed", "III/2.1 covers speeds up to 20 knots", high=float(greatest_speed().value) * _KNOT),
)


def carries_passengers(spec: CraftSpec, book: WoodenOptions) -> Flags:
    return (spec.load.persons > _MOST_CREW) | (book.service == "passenger")


def is_trimaran(craft: Craft, book: WoodenOptions) -> Flags:
    given, length = craft.spec.outriggers, craft.hull.length
    if given is None or not book.trimaran:
        return np.zeros(len(length), bool)
    return given.floater_length >= 0.8 * length - 1e-9


def reduced(craft: Craft, book: WoodenOptions, share: float) -> Array:
    return reduction(share, is_trimaran(craft, book)).value


def part_checks(part: Part[Size], book: WoodenOptions) -> Iterator[Check]:
    timber = part.material
    if isinstance(timber, Timber) and timber.cut == "solid":
        yield lowest_group(part.key, book.assume.backbone_group).at_most(
            _GROUPS.get(timber.species, _UNLISTED),
            item=f"{part.name} timber group",
            using={"species": timber.species},
            governs=False,
        )


def checks(craft: Craft, book: WoodenOptions) -> Iterator[Check]:
    spec, hull, assume, yard = craft.spec, craft.hull, book.assume, Yard.of(craft.spec)
    L, B, D = hull.length, hull.breadth, hull.depth
    yield greatest_length().at_most(L)
    if spec.propulsion is not None:
        yield greatest_speed().at_most(spec.propulsion.speed / _KNOT, governs=False)
    yield proportion(assume.least_length_to_breadth).at_least(L / B, item="length to breadth")
    yield proportion(assume.greatest_breadth_to_depth).at_most(B / D, item="breadth to depth")
    yield proportion(assume.greatest_length_to_depth).at_most(L / D, item="length to depth")
    found = {
        "a hull that is not of wood": spec.structure.material.kind != "wood",
        "a barge or pontoon": is_barge_shaped(spec),
        "longitudinal framing": spec.structure.framing == "longitudinal",
        "a moulded skin": yard.planking == "moulded",
    }
    unusual = [name for name, present in found.items() if present]
    note = f"The Administration must consider {' and '.join(unusual)} specially." if unusual else ""
    yield unusual_ways().at_most(len(unusual), note=note, governs=False)
    yield quality()
    yield laminated(yard.frames == "laminated")
    yield float_beams(is_trimaran(craft, book))
    house = craft.arrangement.cabin
    area = 0 * L if house is None else house.length * house.height
    yield equipment_number(L, B, D, area).info(where=is_trimaran(craft, book))
