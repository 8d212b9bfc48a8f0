"""2.8.9-2.8.11, 2.8.14 and 2.8.15.5: the timbers that are sized by the hull's dimensions, and the fastenings."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.wood.yard import TabledTimber, Yard, timber_of
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.clauses import clause

_WOOD_FOR_STEEL = 37.0 / 2.93  # Table 2.8.8.1: glued frames against steel ones

keel_scarph = clause.manual("2.8.9.4", "keel scarph", "One piece up to 10 m, and two above, with stopwaters (2.8.9.5).")
plank_fastenings = clause.manual(
    "2.8.5.7",
    "number of fastenings",
    "One to three hold a plank to each frame (Table 2.8.5.7); at the backbone they are at most 12 diameters apart.",
)
diagonals = clause.manual(
    "2.8.15.4", "deck diagonals", "A planked deck needs dovetailed beams, and steel diagonals in a hull over 10 m."
)


@clause("2.8.3.2", "timber factor")
def timber_factor(R_g: float) -> float:
    """f = 82 / R_g."""
    return 82 / R_g


@clause(
    "2.8.9.1",
    "keel width",
    unit="mm",
    reading="2.8.9 to 2.8.11 are for planked hulls; they are applied to every hull that has a keel or stem.",
)
def keel_width(L_H: Array) -> Array:
    """b = 54 + 10 L_H."""
    return 54 + 10 * L_H


@clause(
    "2.8.9.1",
    "keel area",
    unit="mm2",
    reading="The text has L_H + 4 here and L_H − 4 in 2.8.9.2 for the same keel. With the plus a 6 m boat would need "
    "114 × 404 mm, so the minus is taken, which also covers 2.8.9.2.",
)
def keel_area(L_H: Array, f: Array) -> Array:
    """F = 4600 (L_H − 4) f, with L_H at least 6 m."""
    area: Array = 4600 * (np.maximum(L_H, 6) - 4) * f
    return area


@clause("2.8.10.1", "stem", unit="mm", reading="The English has 'thickness or height'; the Polish has both.")
def stem_size(L_H: Array, f: Array) -> Array:
    """21 + 9.5 L_H, times √f in a weak timber."""
    size: Array = (21 + 9.5 * L_H) * np.sqrt(np.maximum(f, 1))
    return size


@clause("2.8.11.1", "sternpost", unit="mm")
def sternpost_size(L_H: Array, f: Array) -> Array:
    """48 + 5.7 L_H, times √f in a weak timber."""
    size: Array = (48 + 5.7 * L_H) * np.sqrt(np.maximum(f, 1))
    return size


@clause(
    "2.8.14.1",
    "beam shelf",
    unit="cm2",
    reading="The area doubles at 12 m, where 10 L_H − 60 was probably meant; it is kept as printed, for each shelf. "
    "The book sizes no chine log, hog or plank sheer, so they take the same.",
)
def shelf_area(L_H: Array, veneered: bool, f: Array) -> Array:
    """F = 5 L_H f up to 12 m and 10 L_H f above; a quarter less where both sides and deck are veneered."""
    return np.where(L_H.round(9) <= 12, 5, 10) * L_H * f * (0.75 if veneered else 1)


@clause(
    "2.8.15.5",
    "knee",
    unit="cm3",
    reading="The book gives only steel knees. A wooden one has 37 / 2.93 times the modulus, as glued frames have "
    "against steel ones in Table 2.8.8.1. Breast hooks take the same.",
)
def knee_modulus(B: Array, f: Array) -> Array:
    """W = (1.6 B − 2.2) × 37 / 2.93 × f, with B at least 2 m."""
    modulus: Array = (1.6 * np.maximum(B, 2) - 2.2) * _WOOD_FOR_STEEL * f
    return modulus


@clause("2.8.15.5", "pairs of knees")
def knee_pairs(B: Array) -> Array:
    """n = 1.5 B."""
    return 1.5 * B


@clause("2.8.15.5", "knee arm", unit="m")
def knee_arm(B: Array) -> Array:
    """l = 0.09 B + 0.12 amidships."""
    return 0.09 * B + 0.12


@clause("2.8.5.7", "plank bolts", unit="mm")
def plank_bolts(g: Array) -> Array:
    """d = 1.3 + 0.17 g, and at least 5 mm."""
    return np.maximum(1.3 + 0.17 * g, 5)


@clause("2.8.9.4", "keel scarph and breast hook bolts", unit="mm")
def backbone_bolts(L_H: Array) -> Array:
    """d = 3 √L_H, as in 2.8.14.2."""
    return 3 * np.sqrt(L_H)


@clause("2.8.12.8", "floor to keel bolts", unit="mm")
def keel_bolts(H: Array, bent: bool) -> Array:
    """Two of d = 6.7 H − 4, at least 8 mm; with bent frames 4.5 H − 2, from 6 to 12 mm."""
    return np.clip(4.5 * H - 2, 6, 12) if bent else np.maximum(6.7 * H - 4, 8)


@clause("2.8.12.9", "floor to frame bolts", unit="mm")
def frame_bolts(H: Array, bent: bool) -> Array:
    """d = 4.5 H − 2, or 3.3 H − 1 with bent frames, and at least 6 mm; four in a joint over 250 mm, or else three."""
    return np.maximum(3.3 * H - 1 if bent else 4.5 * H - 2, 6)


@clause("2.8.14.2", "shelf bolts", unit="mm")
def shelf_bolts(L_H: Array) -> Array:
    """d = 2 √L_H, through every frame."""
    return 2 * np.sqrt(L_H)


def part_checks(craft: Craft, piece: TabledTimber) -> Iterator[Check]:
    L, B, size = craft.hull.length, craft.hull.breadth, piece.size
    f = timber_factor(timber_of(piece).bending_strength)
    if piece.key == "keel":
        yield keel_width(L).at_least(size.siding)
        yield keel_area(L, f).at_least(size.area, using={"area as printed": 4600 * (L + 4) * f.value})
    elif piece.key in ("stem", "sternpost"):
        needed = stem_size(L, f) if piece.key == "stem" else sternpost_size(L, f)
        yield needed.at_least(np.minimum(size.siding, size.moulding))
    elif piece.key in ("shelf", "bilge_stringer", "hog", "plank_sheer"):
        veneered = timber_of(craft.structure.plate("side")).veneered and "deck" in craft.structure.parts
        yield shelf_area(L, veneered, f).at_least(size.area / 100, item=piece.name)
    elif piece.key in ("knee", "breast_hook"):
        yield knee_modulus(B, f).at_least(size.modulus, item=piece.name)
        if piece.key == "knee":
            yield knee_pairs(B).at_least(piece.place.measure.pieces / 2, governs=False)


def checks(craft: Craft) -> Iterator[Check]:
    yard, L, H = Yard.of(craft.spec), craft.hull.length, craft.hull.depth
    bent = yard.frames == "bent"
    yield from (figure.manual() for figure in (backbone_bolts(L), frame_bolts(H, bent), shelf_bolts(L)))
    yield knee_arm(craft.hull.breadth).manual()
    if "keel" in craft.structure.parts:
        yield from (keel_bolts(H, bent).manual(), keel_scarph())
    if yard.planking == "planks":
        yield plank_bolts(craft.structure.thickness("side")).manual()
        yield from (plank_fastenings(), diagonals())
