"""Tables 2, 5, 6, 8, 9 and 10: fastenings, which are weighed as a share of the timber and listed for the builder."""

from collections.abc import Iterator

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.wood.yard import timber_of
from hullopt.rules.core import Check
from hullopt.rules.core.tables import band, next_row
from hullopt.rules.pssrr_wooden.backbone import thickest_skin
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.frames import is_bent
from hullopt.rules.pssrr_wooden.tables import DEPTHS, LENGTHS, SHEETS

plank_fastenings = clause.manual(
    "III/8.2",
    "number of fastenings",
    "One to three hold a plank to each frame (Table 8), and three to five hold each plank end to its strap. "
    "Garboard screws are at most 12 diameters apart.",
)


@clause("III/3.2", "centreline bolts", unit="mm", reading="The last is printed 21 among even sizes; 22 is taken.")
def centreline_bolts(L: Array) -> Array:
    """Table 2, at the next length up."""
    return next_row(L, LENGTHS, (10, 10, 12, 14, 14, 16, 18, 20, 20, 20, 20, 20, 22))


@clause("III/3.1", "keel scarph bolts", unit="mm")
def scarph_bolts(L: Array) -> Array:
    """Table 2, at the next length up."""
    return next_row(L, LENGTHS, (8, 8, 8, 10, 12, 12, 12, 12, 14, 14, 14, 16, 18))


@clause("III/5.4", "floor throat bolts", unit="mm")
def throat_bolts(D: Array, bent: bool) -> Array:
    """Table 5, at the next depth up; two to each floor."""
    sizes = (6, 8, 8, 10, 12, 12, 12) if bent else (8, 10, 12, 12, 14, 18, 20, 20, 20)
    return next_row(D, DEPTHS[: len(sizes)], sizes)


@clause("III/5.4", "floor arm bolts", unit="mm")
def arm_bolts(D: Array, bent: bool) -> Array:
    """Table 5, at the next depth up; four to each arm."""
    sizes = (6, 6, 6, 8, 8, 10, 10) if bent else (6, 8, 8, 10, 12, 12, 12, 14, 16)
    return next_row(D, DEPTHS[: len(sizes)], sizes)


@clause("III/6.1", "shelf, stringer and knee bolts", unit="mm")
def shelf_bolts(L: Array) -> Array:
    """Table 6, at the next length up."""
    return next_row(L, LENGTHS, (6, 6, 6, 8, 8, 8, 10, 12, 12, 12, 12, 12, 14))


@clause("III/6.3", "breast hook bolts", unit="mm")
def hook_bolts(L: Array) -> Array:
    """Table 6, at the next length up."""
    return next_row(L, LENGTHS, (8, 8, 8, 10, 12, 12, 12, 14, 14, 14, 14, 16, 18))


@clause("III/8.2", "plank bolts", unit="mm")
def plank_bolts(t: Array) -> Array:
    """Table 8, at the next thickness up."""
    return next_row(t, (20.5, 29.5, 38.5, 44.5, 52), (5, 6, 8, 10, 12))


@clause("III/8.2", "plank screws", unit="mm", reading="The second row for 25 mm is that for 26.5 mm.")
def plank_screws(t: Array) -> Array:
    """Table 8, at the next thickness up, in grown frames."""
    return next_row(t, (23.5, 29.5, 34, 38.5, 44.5, 49, 52), (5, 5.5, 6.5, 7, 8, 8.5, 10))


@clause("III/8.2", "plank nails", unit="mm")
def plank_nails(t: Array) -> Array:
    """Table 8, at the next thickness up: copper nails through bent frames."""
    return next_row(t, (19, 20.5, 26.5, 29.5, 32.5, 38.5, 41.5), (2.5, 3, 3.5, 4.5, 5, 5.5, 6))


@clause("III/10.2", "deck screws", unit="mm")
def deck_screws(t: Array) -> Array:
    """Table 8, at the next thickness up."""
    return next_row(t, (19, 25, 31, 37, 41.5, 49, 52), (4.5, 5, 5.5, 6.5, 7, 8, 8.5))


@clause("III/8.3", "plywood screws", unit="mm")
def plywood_screws(t: Array) -> Array:
    """Table 9, at the next thickness up; 50 mm apart in seams and 75 mm in frames."""
    return band(t, SHEETS, (4.2, 4.9, 4.9, 5.6, 5.6, 6.3, 6.3, 7.0), upper_included=True)


@clause("III/8.3", "butt strap breadth", unit="mm", reading="Table 10's breadths have slipped a row; there are eight.")
def butt_strap(t: Array) -> Array:
    """Table 10, at the next thickness up."""
    return band(t, SHEETS, (150, 175, 200, 250, 280, 330, 355, 380), upper_included=True)


def checks(craft: Craft) -> Iterator[Check]:
    L, D, bent, structure = craft.hull.length, craft.hull.depth, is_bent(craft), craft.structure
    figures = [centreline_bolts(L), throat_bolts(D, bent), arm_bolts(D, bent), shelf_bolts(L), hook_bolts(L)]
    if "keel" in structure.parts:
        figures.append(scarph_bolts(L))
    t = thickest_skin(craft)
    if timber_of(structure.plate("side")).veneered:
        figures += [plywood_screws(t), butt_strap(t)]
    else:
        figures += [plank_nails(t)] if bent else [plank_bolts(t), plank_screws(t)]
        figures += [deck_screws(structure.thickness("deck"))] if "deck" in structure.parts else []
        yield plank_fastenings()
    yield from (figure.manual() for figure in figures)
