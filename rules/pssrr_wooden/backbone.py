"""III/2.3, III/3 and III/6: the dug-out, keel, hog, stem, sternpost, shelves and stringers."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import sawn, timber_of
from hullopt.rules.core import Check
from hullopt.rules.core.tables import band
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.options import WoodenOptions
from hullopt.rules.pssrr_wooden.scope import reduced
from hullopt.rules.pssrr_wooden.tables import BETWEEN_ROWS, SHEETS, by_band, by_length

joints = clause.manual(
    "III/3.1", "scarphs", "A keel in one length up to 10 m; scarphs six mouldings long, 1.5 m apart, with stopwaters."
)
stern_knee = clause.manual(
    "III/3.3", "sternpost heel", "It is tenoned or halved to the keel, with a knee bolted inside."
)
counter = clause.manual("III/3.4", "counter timber", "Where fitted, it starts with the sternpost's area.")
seating = clause.manual(
    "III/6.4", "engine seating", "Girders to suit the engine, carried well fore and aft. Weigh them with the engine."
)


@clause("III/2.3", "dug-out thickness", unit="mm", reading="The row 'Above 22 meters' repeats the one above 32 m.")
def dugout_thickness(L: Array) -> Array:
    """3 in below 16 m, then 4, 4.5, 5 and 6 in for each 4 m more, and a quarter more from 32 m."""
    return by_band(L, (76.2, 76.2, 76.2, 101.6, 114.3, 127, 152.4, 190.5))


@clause("III/3.1", "keel siding", unit="mm", reading=f"'Table B' is Table 2. {BETWEEN_ROWS}")
def keel_siding(L: Array) -> Array:
    """Table 2, by length."""
    return by_length(L, (70, 80, 90, 105, 115, 125, 140, 150, 165, 180, 190, 205, 220))


@clause("III/3.1", "keel moulding", unit="mm")
def keel_moulding(siding: Array) -> Array:
    """No less than the siding."""
    return siding


@clause("III/3.1", "keel area", unit="cm2")
def keel_area(L: Array, share: Array) -> Array:
    """Table 2, by length, for keel and hog together; a trimaran's share is 30 % (III/12.2)."""
    return share * by_length(L, (80, 130, 190, 250, 310, 380, 450, 520, 600, 690, 770, 860, 950))


@clause("III/3.1", "hog moulding", unit="mm")
def hog_moulding(t: Array) -> Array:
    """Twice the thickness t of the planking."""
    return 2 * t


@clause("III/3.1", "garboard landing", unit="mm", reading="The landing is taken on the hog, on each side of the keel.")
def garboard_landing(t: Array, plywood: bool) -> Array:
    """Twice the thickness t of a plank, or Table 9 for plywood, which also holds at the chine."""
    return band(t, SHEETS, (25, 28, 32, 44, 50, 57, 63, 63), upper_included=True) if plywood else 2 * t


@clause("III/8.3", "shelf landing", unit="mm")
def shelf_landing(t: Array) -> Array:
    """Table 9, by the plywood's thickness t: the side lands on the shelf's face, and the deck on its edge."""
    return band(t, SHEETS, (25, 28, 32, 35, 44, 50, 57, 57), upper_included=True)


@clause(
    "III/3.2",
    "stem",
    unit="mm",
    reading="Table 2 has lost two headings: the stem at its heel, then at its head. The heel's size is kept.",
)
def stem_size(L: Array) -> Array:
    """Sided and moulded by Table 2."""
    return by_length(L, (75, 90, 110, 125, 140, 160, 175, 195, 210, 230, 245, 260, 280))


@clause("III/3.3", "sternpost", unit="mm")
def sternpost_size(L: Array) -> Array:
    """Sided and moulded by Table 2."""
    return by_length(L, (75, 85, 95, 105, 115, 125, 140, 150, 160, 170, 180, 190, 200))


@clause("III/6.1", "beam shelf", unit="cm2", reading="The midship area is kept to the ends.")
def shelf_area(L: Array, share: Array) -> Array:
    """Table 6, by length, clear of the beams; a trimaran's share is half (III/12.3)."""
    return share * by_length(L, (32, 40, 50, 60, 80, 100, 110, 130, 150, 170, 190, 210, 240))


@clause("III/6.2", "bilge stringer", unit="cm2", reading="One is fitted in every hull; it is also the chine log.")
def stringer_area(L: Array, share: Array) -> Array:
    """Table 6, by length; a trimaran's share is half (III/12.3)."""
    return share * by_length(L, (22, 29, 35, 50, 60, 70, 85, 100, 110, 125, 140, 150, 165))


@clause("III/6.2", "bilge stringer face", unit="mm")
def stringer_face(moulding: Array) -> Array:
    """Its broader face lies against the frames."""
    return moulding


def part_checks(craft: Craft, part: Part[Size], book: WoodenOptions) -> Iterator[Check]:
    L = craft.hull.length
    if isinstance(part, Plate):
        if part.key == "dugout":
            yield dugout_thickness(L).at_least(part.size.thickness)
    elif part.key in ("keel", "hog"):
        yield from _keel(craft, part, book)
    elif part.key in ("stem", "sternpost"):
        needed = stem_size(L) if part.key == "stem" else sternpost_size(L)
        yield needed.at_least(np.minimum(sawn(part).siding, sawn(part).moulding))
    elif part.key in ("shelf", "bilge_stringer"):
        size, side, shelf = sawn(part), craft.structure.plate("side"), part.key == "shelf"
        yield (shelf_area if shelf else stringer_area)(L, reduced(craft, book, 0.5)).at_least(size.area / 100)
        if not shelf:
            yield stringer_face(size.moulding).at_least(size.siding, governs=False)
        if timber_of(side).veneered and shelf:
            yield shelf_landing(side.size.thickness).at_least(size.siding, governs=False)
            if "deck" in craft.structure.parts:
                landing = shelf_landing(craft.structure.thickness("deck"))
                yield landing.at_least(size.moulding, item="deck landing", governs=False)
        elif timber_of(side).veneered:
            landing = garboard_landing(thickest_skin(craft), plywood=True)
            yield landing.at_least(size.siding, clause="III/8.3", item="chine landing", governs=False)


def thickest_skin(craft: Craft) -> Array:
    structure = craft.structure
    thickest: Array = np.max([structure.thickness(key) for key in ("bottom", "side") if key in structure.parts], axis=0)
    return thickest


def _keel(craft: Craft, part: Part[Size], book: WoodenOptions) -> Iterator[Check]:
    """The keel is sized first, and the hog makes up the area."""
    L, size, t = craft.hull.length, sawn(part), thickest_skin(craft)
    if part.key == "keel":
        yield keel_siding(L).at_least(size.siding)
        yield keel_moulding(size.siding).at_least(size.moulding, governs=False)
        return
    keel, plywood = sawn(craft.structure.parts["keel"]), timber_of(craft.structure.plate("side")).veneered
    yield keel_area(L, reduced(craft, book, 0.3)).at_least((keel.area + size.area) / 100)
    yield hog_moulding(t).at_least(size.moulding)
    yield garboard_landing(t, plywood).at_least((size.siding - keel.siding) / 2)


def checks(craft: Craft) -> Iterator[Check]:
    if "hog" in craft.structure.parts:
        yield joints()
        yield stern_knee()
        yield counter()
    yield seating(craft.spec.propulsion is not None)
