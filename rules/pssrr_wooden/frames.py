"""III/4, III/5 and III/9.2: frames, floors and knees."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import Yard, sawn
from hullopt.rules.core import Check
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.options import WoodenAssumed
from hullopt.rules.pssrr_wooden.tables import BETWEEN_ROWS, by_depth

mast = clause.manual("III/4.3", "mast and ballast", "Frames are made stronger beside a mast, and under inside ballast.")
limbers = clause.manual("III/5.1", "limber holes", "Bilge water can pass every floor.")
futtocks = clause.manual(
    "III/4.4", "frame joints", "Grain follows the frame; scarphs are six sidings long, and butts have side clamps."
)


@clause("III/4.2", "depth for bent frames", unit="m", reading="III/4.2.3 says 2.7 m and III/4.2.4 says 3.0 m.")
def greatest_bent_depth() -> float:
    """Bent frames may be used up to a depth of 2.7 m."""
    return 2.7


@clause("III/4.3", "frame siding", unit="mm", reading=BETWEEN_ROWS)
def frame_siding(D: Array, bent: bool) -> Array:
    """Table 3, by depth."""
    return by_depth(D, (24, 34, 40, 48, 56, 65) if bent else (24, 34, 42, 52, 62, 72, 81, 90, 100))


@clause("III/4.3", "frame moulding", unit="mm", reading="A grown frame keeps the moulding of its heel up to its head.")
def frame_moulding(D: Array, bent: bool) -> Array:
    """Table 3, by depth."""
    return by_depth(D, (19, 25, 30, 36, 40, 45) if bent else (31, 40, 50, 61, 74, 87, 100, 117, 140))


@clause("III/4.3", "frame moulding for its siding", unit="mm")
def moulding_for_siding(siding: Array) -> Array:
    """Two thirds of the siding."""
    return 2 * siding / 3


@clause(
    "III/4.3",
    "table's frame spacing",
    unit="m",
    reading="The first spacing of bent frames is printed 115 in a column that steps by 15; 155 is meant. "
    "The column for grown frames is lost, and is assumed.",
)
def table_spacing(D: Array, bent: bool) -> Array:
    """Table 3, by depth."""
    return by_depth(D, range(155, 231, 15) if bent else range(205, 406, 25)) / 1000


@clause(
    "III/4.3",
    "frame modulus",
    unit="cm3",
    reading="III/4.3.3 says 'steel frames', of which the table has none; it is applied to all, and only upward.",
)
def modulus_for_spacing(siding: Array, moulding: Array, s: Array, s_0: Array) -> Array:
    """That of the table's section, raised in proportion where the spacing s is above the table's s₀."""
    modulus: Array = siding * moulding**2 / 6000 * np.maximum(s / s_0, 1)
    return modulus


@clause("III/5.3", "floor siding", unit="mm", reading="Table 4 gives D in mm; metres are meant.")
def floor_siding(D: Array, strap: bool) -> Array:
    """Table 4, by depth: a wooden floor, or a strap on bent frames at its throat."""
    return by_depth(D, (25, 25, 25, 27, 29, 32, 35) if strap else (25, 35, 45, 55, 62, 70, 80, 90, 100))


@clause("III/5.3", "floor moulding", unit="mm", reading="A floor of the throat's size is fitted to every frame.")
def floor_moulding(D: Array, strap: bool) -> Array:
    """Table 4, by depth."""
    return by_depth(D, (6, 9, 12, 12, 15, 16, 17) if strap else (55, 75, 95, 115, 135, 155, 170, 185, 200))


@clause("III/5.3", "floor arm", unit="mm")
def floor_arm(D: Array, strap: bool) -> Array:
    """Table 4, by depth: how far each floor runs along its frame, within 3/5 L amidships."""
    return by_depth(D, (250, 300, 350, 390, 430, 480, 530) if strap else range(380, 781, 50))


@clause("III/9.2", "knee moulding", unit="mm", reading="Breast hooks, which have no size in the book, take the same.")
def knee_moulding(heel: Array) -> Array:
    """60 % above that of a grown frame at its heel."""
    return 1.6 * heel


@clause(
    "III/9.2", "hanging knees", reading="Table 11 has lost its knees; the count is that of PRS Houseboats 2.8.15.5."
)
def knee_pairs(B: Array) -> Array:
    """1.5 B pairs."""
    return 1.5 * B


def is_bent(craft: Craft) -> bool:
    return craft.spec.structure.frames == "bent"


def rule_spacing(craft: Craft, assume: WoodenAssumed) -> Array:
    if is_bent(craft) or assume.grown_spacing is None:
        return table_spacing(craft.hull.depth, is_bent(craft)).value
    return assume.grown_spacing


def part_checks(craft: Craft, part: Part[Size], assume: WoodenAssumed) -> Iterator[Check]:
    D, name = craft.hull.depth, part.name
    if part.key in ("frame", "bottom_frame", "end_stiffener"):
        siding, moulding, size = frame_siding(D, is_bent(craft)), frame_moulding(D, is_bent(craft)), sawn(part)
        yield moulding_for_siding(size.siding).at_least(size.moulding, item=f"{name} proportions", governs=False)
    elif part.key in ("floor", "strap_floor"):
        strap = part.key == "strap_floor"
        siding, moulding, size = floor_siding(D, strap), floor_moulding(D, strap), sawn(part)
    elif part.key in ("knee", "breast_hook"):
        siding, moulding, size = frame_siding(D, False), knee_moulding(frame_moulding(D, False)), sawn(part)
    else:
        return
    number = moulding.clause.number
    yield siding.at_least(size.siding, clause=number, item=f"{name} siding")
    yield moulding.at_least(size.moulding, item=f"{name} moulding")
    if number != "III/9.2" and "frame" in craft.structure.parts:
        spacing = part.spacing if isinstance(part, Member) else craft.structure.member("frame").spacing
        needed = modulus_for_spacing(siding, moulding, spacing, rule_spacing(craft, assume))
        yield needed.at_least(size.modulus, clause=number, item=f"{name} modulus")
    if part.key == "knee":
        yield knee_pairs(craft.hull.breadth).at_least(part.place.measure.pieces / 2, governs=False)


def checks(craft: Craft) -> Iterator[Check]:
    if is_bent(craft):
        yield greatest_bent_depth().at_most(craft.hull.depth)
    yield futtocks(Yard.of(craft.spec).frames == "grown")
    yield from (mast(), limbers())
    yield floor_arm(craft.hull.depth, is_bent(craft)).manual()
