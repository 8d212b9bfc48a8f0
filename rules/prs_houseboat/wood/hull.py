"""2.8: skins, stiffeners and general strength of a wooden hull."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import TabledTimber, Yard, has_round_bilge, sawn, timber_of
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat import loads
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatAssumed
from hullopt.rules.prs_houseboat.wood import backbone, girder, species
from hullopt.rules.prs_houseboat.wood.backbone import timber_factor

# Table 2.8.8.1.
_FRAMES = {"laminated": 37.0, "grown": 52.7, "bent": 26.4}
_GLUED_BEAM, _CUT_BEAM, _STRINGER, _DECK_STRINGER, _WEB_FRAME, _WALL, _STEEL_FLOOR = 12, 14, 37, 28.5, 35, 15, 4.6

strength_checks = girder.strength_checks

building = clause.manual(
    "2.8.2", "timber and glue", "PRS accepts the shop and the timber; plywood, preservatives and glue meet 7.6.2-7.6.5."
)
joints = clause.manual(
    "2.8.13.2", "joints", "Frame joints are stronger than the frame; glued members have at least four layers (2.8.7)."
)
butts = clause.manual("2.8.5.3", "plank butts", "Butts are 1.0 to 1.5 m apart, and scarphed or strapped.")


@clause("2.8.1.2", "planks on a hull with chines")
def planked_chines() -> float:
    """The book covers planks only on a round-bilged hull; PRS considers any other use case by case."""
    return 0


@clause(
    "2.8.4.1",
    "planking",
    unit="mm",
    reading="'Table 2.8.4.2' is Table 2.8.4.1.1, and L is L_H. A strong timber earns no reduction here.",
)
def plank_thickness(where: str, L_H: Array, s: Array, f: Array) -> Array:
    """8 + 0.88 L_H + 40 s on frames, 6 + 0.6 L_H + 60 s on bent frames, 6 + 0.88 L_H + 40 s on deck; times √f in a
    weak timber."""
    a, b, c = {"frames": (8, 0.88, 40), "bent frames": (6, 0.6, 60), "deck": (6, 0.88, 40)}[where]
    thickness: Array = (a + b * L_H + c * s) * np.sqrt(np.maximum(f, 1))
    return thickness


@clause(
    "2.8.4.1",
    "veneered skin",
    unit="mm",
    reading="The table has no row for plywood. It takes that for moulded veneers, with the strength of its species.",
)
def veneer_thickness(a: Array, k: Array, h: Array, L_H: Array, f: Array) -> Array:
    """g = the greater of 35 a k √(h f) and 4 √L_H, the latter times √f in a weak timber."""
    thickness: Array = np.maximum(35 * a * k * np.sqrt(h * f), 4 * np.sqrt(L_H * np.maximum(f, 1)))
    return thickness


@clause("2.8.5.1", "least plank", unit="mm")
def least_plank(deck: bool) -> float:
    """12 mm in the hull, and 18 mm in a bare deck."""
    return 18 if deck else 12


@clause(
    "2.8.8.1",
    "stiffener",
    unit="cm3",
    reading="The Polish has h s², but defines l. No planking is counted, as 2.4.3 gives wood no effective width. "
    "Girders are taken as stringers, and the stiffeners of a transom, tank or deckhouse as frames. The foot of a web "
    "frame is also the floor of 2.8.12.2, and takes the greater coefficient.",
)
def stiffener_modulus(c: float, h: Array, s: Array, l: Array, f: Array | float, ends: Array | float = 1.0) -> Array:
    """W = c h s l² f, times the factor for its ends (2.4.5)."""
    return c * h * s * l**2 * f * ends


@clause(
    "2.8.12.6", "floor span", unit="m", reading="The limit for floors forward and in way of the engine is kept in all."
)
def floor_span(l: Array, B: Array) -> Array:
    """At least 0.4 B."""
    span: Array = np.maximum(l, 0.4 * B)
    return span


@clause("2.8.12.6", "floor against frame", unit="cm3")
def floor_modulus(frame: Array) -> Array:
    """A floor's modulus is no less than its frame's."""
    return frame


@clause("2.8.12.5", "floor to frame joint", unit="m")
def floor_lap(h: Array) -> Array:
    """A floor laps its frame by 0.15 h."""
    return 0.15 * h


@clause("2.8.12.2", "floor spacing", unit="m")
def floor_spacing(s: Array) -> Array:
    """Under stringers s apart, floors are at most 2 s apart, both as built."""
    return 2 * s


@clause("2.8.13.1", "depth for bent frames", unit="m")
def greatest_bent_depth() -> float:
    """Bent frames may be used up to a depth of 2.7 m."""
    return 2.7


@clause("2.8.13.1", "cut-out frames without plywood")
def cut_out_frames() -> float:
    """Cut-out (grown) frames are for plywood hulls; PRS considers any other use case by case."""
    return 0


@clause("2.8.15.3", "beam span", unit="m")
def beam_span(l: Array, B: Array, deckhouse: bool) -> Array:
    """At least 0.7 B amidships, and 0.5 B in a deckhouse."""
    span: Array = np.maximum(l, (0.5 if deckhouse else 0.7) * B)
    return span


@clause("2.8.17.1", "web frame spacing", unit="m")
def web_spacing(L_H: Array) -> Array:
    """At most 1.5 m up to a length of 9 m, and 2.0 m above."""
    return np.where(L_H.round(9) <= 9, 1.5, 2.0)


@clause("2.8.17.2", "web frame span", unit="m")
def web_span(l: Array, half_breadth: Array, pillared: Array) -> Array:
    """At least half the breadth, unless pillars stand in every web frame."""
    return np.where(pillared, l, np.maximum(l, half_breadth))


def part_checks(craft: Craft, part: Part[Size], assume: HouseboatAssumed) -> Iterator[Check]:
    yield from species.part_checks(craft, part)
    if isinstance(part, Plate):
        yield from _skin(craft, part, assume)
    elif isinstance(part, Member):
        yield from _member(craft, part, assume)
    elif part.key == "strap_floor":
        frame = craft.structure.member("bottom_frame")
        span, h = floor_span(frame.span, craft.hull.breadth), loads.head(craft, frame, assume)
        yield stiffener_modulus(_STEEL_FLOOR, h, frame.spacing, span, 1.0, loads.ends(frame)).at_least(
            sawn(part).modulus, item=part.name
        )
    elif isinstance(part, TabledTimber):
        yield from backbone.part_checks(craft, part)
        if part.key == "shelf" and "beam" in craft.structure.parts:
            yield _shelf_as_beam(craft, part, assume)


def checks(craft: Craft) -> Iterator[Check]:
    yard, structure = Yard.of(craft.spec), craft.structure
    if yard.planking == "planks":
        yield planked_chines().at_most(float(not has_round_bilge(craft.spec)), governs=False)
    if yard.frames == "bent":
        yield greatest_bent_depth().at_most(craft.hull.depth)
    elif yard.frames == "grown":
        yield cut_out_frames().at_most(float(yard.planking != "plywood"), governs=False)
    if "web_floor" in structure.parts:
        pitch = structure.member("web_floor").pitch
        yield web_spacing(craft.hull.length).at_most(pitch)
        yield floor_spacing(structure.member("bottom_longitudinal").pitch).at_most(pitch, governs=False)
    yield from backbone.checks(craft)
    yield from (building(), joints(), butts(yard.planking == "planks"))


def _skin(craft: Craft, plate: Plate, assume: HouseboatAssumed) -> Iterator[Check]:
    timber, L, g = timber_of(plate), craft.hull.length, plate.size.thickness
    f = timber_factor(timber.bending_strength)
    if timber.veneered:
        h = loads.head(craft, plate, assume)
        yield veneer_thickness(plate.width, loads.panel_factor(plate), h, L, f).at_least(
            g, item=plate.name, using=h.inputs
        )
        return
    deck = plate.region == "deck"
    on_bent_frames = craft.spec.structure.frames == "bent" and plate.region != "end"
    where = "deck" if deck else "bent frames" if on_bent_frames else "frames"
    yield plank_thickness(where, L, plate.width, f).at_least(g, item=plate.name)
    yield least_plank(deck).at_least(g, item=plate.name)


def _shelf_as_beam(craft: Craft, shelf: TabledTimber, assume: HouseboatAssumed) -> Check:
    """Beams may land between frames, and then bend the shelf in the plane of the side."""
    beam, frame, size = craft.structure.member("beam"), craft.structure.member("frame"), shelf.size
    f = timber_factor(timber_of(shelf).bending_strength)
    needed = stiffener_modulus(_DECK_STRINGER, loads.head(craft, beam, assume), beam.span / 2, frame.spacing, f)
    return needed.at_least(size.moulding * size.siding**2 / 6000, item=shelf.name)


def _coefficient(member: Member, frames: str) -> float:
    if member.role == "web":
        return max(_WEB_FRAME, _FRAMES[frames]) if member.key == "web_floor" else _WEB_FRAME
    if member.role != "stiffener":
        return _DECK_STRINGER if member.region == "deck" else _STRINGER
    if member.region == "deck":
        # 2.8.15.2 doubles a beam at the end of a deckhouse.
        return (_GLUED_BEAM if frames == "laminated" else _CUT_BEAM) * (2 if member.key == "strong_beam" else 1)
    if member.region == "bulkhead":
        return _WALL
    bendable = member.key in ("frame", "bottom_frame")
    return _FRAMES["grown" if frames == "bent" and not bendable else frames]


def _member(craft: Craft, member: Member, assume: HouseboatAssumed) -> Iterator[Check]:
    structure, B, span, modulus = craft.structure, craft.hull.breadth, member.span, sawn(member).modulus
    if member.role == "web" and member.key != "web_frame":
        span = web_span(span, B / 2, structure.pillared).value
    if member.key in ("floor", "web_floor"):
        span = floor_span(span, B).value
    if member.region == "deck" and member.role == "stiffener" and member.key != "cover_stiffener":
        span = beam_span(span, B, member.group == "deckhouse").value
    c, f = _coefficient(member, Yard.of(craft.spec).frames), timber_factor(timber_of(member).bending_strength)
    yield stiffener_modulus(c, loads.head(craft, member, assume), member.spacing, span, f, loads.ends(member)).at_least(
        modulus, item=member.name
    )
    if member.key in ("floor", "web_floor"):
        frame = next(structure.parts[key] for key in ("web_frame", "bottom_frame", "frame") if key in structure.parts)
        yield floor_modulus(sawn(frame).modulus).at_least(modulus, governs=False)
        yield floor_lap(loads.head(craft, member, assume)).manual()
