"""III/8 to III/11: the skin, beams, deck and deckhouse."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import sawn, timber_of
from hullopt.rules.core import Check
from hullopt.rules.core.tables import next_row
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.frames import rule_spacing
from hullopt.rules.pssrr_wooden.options import WoodenOptions
from hullopt.rules.pssrr_wooden.scope import reduced
from hullopt.rules.pssrr_wooden.tables import LENGTHS, by_beam, by_length

butts = clause.manual("III/8.2", "butts", "Butts are 1.2 m apart, strapped or scarphed; seams are caulked or glued.")
carlings = clause.manual(
    "III/9.3", "deck openings", "Carlings frame any other opening; beams are stronger under fittings."
)
beam_ends = clause.manual(
    "III/9.2", "beam ends", "Beams are dovetailed or dowelled to the shelf; knee arms take four bolts."
)
fittings = clause.manual(
    "III/10.5", "deck fittings", "They are bedded tight; a stanchion has three fastenings, one through."
)
tightness = clause.manual("III/10.4", "deck tightness", "The weather deck is hose tested.")


@clause(
    "III/8.1",
    "table's planking",
    unit="mm",
    reading="Table 7 has lost its lengths; its 13 rows are those of Tables 2 and 6. Plywood takes the next row up.",
)
def table_planking(L: Array, plywood: bool) -> Array:
    """Table 7, by length."""
    if plywood:
        return next_row(L, LENGTHS, (9.5,) * 3 + (12.7,) * 3 + (19.05,) * 3 + (25.4,) * 4)
    return by_length(L, (19, 21.5, 24, 28, 32, 36, 39, 41.5, 43.5, 45.5, 47.5, 50, 52))


@clause(
    "III/8.1",
    "hull planking",
    unit="mm",
    reading="The book makes no allowance for frames wider apart than Table 3's; that for decks (III/10.1.3) is added.",
)
def hull_planking(t_0: Array, s: Array, s_0: Array, share: Array) -> Array:
    """Table 7's t₀, and 1.5 mm for each 50 mm by which frame spacing s is above s₀; 90 % in a trimaran."""
    thickness: Array = share * (t_0 + 30 * np.maximum(s - s_0, 0))
    return thickness


@clause("III/10.1", "deck planking", unit="mm")
def deck_planking(t_0: Array, s: Array, s_0: Array, share: Array) -> Array:
    """The table's t₀, changed by 1.5 mm for each 50 mm that beam spacing s differs from s₀; 90 % in a trimaran."""
    return share * (t_0 + 30 * (s - s_0))


@clause("III/9.1", "table's beam spacing", unit="m", reading="175 and 420 stand in a column that steps by 25.")
def beam_spacing(l: Array) -> Array:
    """Table 11, by the beam's length l."""
    return by_beam(l, 1.8, range(250, 701, 25)) / 1000


@clause("III/9.1", "beam siding", unit="mm", reading="Every beam is sized as the longest, with no credit for pillars.")
def beam_siding(l: Array) -> Array:
    """Table 11, by the beam's length l."""
    return by_beam(l, 1.8, (30, 36, 41, 46, 51, 55, 59, 62, 66, 69, 72, 75, 79, 82, 85, 88, 91, 96, 102))


@clause("III/9.1", "beam moulding", unit="mm", reading="The rows from 3.0 to 3.9 m are garbled, and are rebuilt.")
def beam_moulding(l: Array) -> Array:
    """Table 11, by the beam's length l, at its middle."""
    return by_beam(l, 1.8, (45, 53, 60, 66, 72, 78, 83, 88, 94, 99, 103, 108, 112, 117, 121, 125, 130, 137, 145))


@clause(
    "III/9.1",
    "beam modulus",
    unit="cm3",
    reading="Wider spacing raises the modulus as III/11.2.5 has it. Table 11 has lost its strong beams, which are "
    "doubled as in PRS Houseboats 2.8.15.2. Carlings and an open boat's thwarts need an ordinary beam's modulus.",
)
def beam_modulus(siding: Array, moulding: Array, s: Array, s_0: Array, factor: Array | float) -> Array:
    """That of the table's section, times a factor, and in proportion where the spacing s is above the table's s₀."""
    modulus: Array = factor * siding * moulding**2 / 6000 * np.maximum(s / s_0, 1)
    return modulus


@clause(
    "III/11.2",
    "deckhouse wall",
    unit="mm",
    reading="Table 12 stops at 18 m, and is carried on by 9 + 1.3 L. Its two 30 % reductions for plywood are one.",
)
def coaming(L: Array, plywood: bool, share: Array) -> Array:
    """Table 12, by length; 70 % in plywood, and 85 % in a trimaran."""
    thickness: Array = (
        share * (0.7 if plywood else 1) * np.where(L > 18, 9 + 1.3 * L, by_length(L, (17, 19, 22, 24, 26, 29, 32)))
    )
    return thickness


@clause("III/11.2", "deckhouse roof", unit="mm", reading="Table 12 stops at 18 m, and is carried on by 6.5 + 1.1 L.")
def coach_roof(L: Array, plywood: bool, share: Array) -> Array:
    """Table 12, by length; 70 % in plywood, and 85 % in a trimaran."""
    thickness: Array = (
        share * (0.7 if plywood else 1) * np.where(L > 18, 6.5 + 1.1 * L, by_length(L, (13, 15, 17, 19, 22, 24, 26)))
    )
    return thickness


@clause(
    "III/11.2", "deckhouse beam spacing", unit="m", reading="Four spacings repeat the lengths; steps of 25 are meant."
)
def house_beam_spacing(l: Array) -> Array:
    """Table 14, by the beam's length l."""
    return by_beam(l, 1.2, range(255, 506, 25)) / 1000


@clause("III/11.2", "deckhouse beam siding", unit="mm", reading="41 at 3.6 m is read as 46, the siding at its ends.")
def house_beam_siding(l: Array) -> Array:
    """Table 14, by the beam's length l."""
    return by_beam(l, 1.2, (28, 30, 34, 38, 41, 43, 44, 44, 46, 48, 50))


@clause("III/11.2", "deckhouse beam moulding", unit="mm")
def house_beam_moulding(l: Array) -> Array:
    """Table 14, by the beam's length l, at its middle."""
    return by_beam(l, 1.2, (41, 44, 48, 53, 57, 60, 63, 65, 68, 71, 75))


def part_checks(craft: Craft, part: Part[Size], book: WoodenOptions) -> Iterator[Check]:
    B, decks = craft.hull.breadth, ("deck", "sole", "hatch_cover") if craft.hull.sole is None else ()
    if isinstance(part, Plate | Member) and part.group == "deckhouse":
        yield from _house_part(craft, part, book)
    elif isinstance(part, Plate) and part.key == "coaming":
        needed = coaming(craft.hull.length, timber_of(part).veneered, reduced(craft, book, 0.85))
        yield needed.at_least(part.size.thickness, item=part.name)
    elif isinstance(part, Plate) and part.key in ("bottom", "side", "end", *decks):
        table, share = table_planking(craft.hull.length, timber_of(part).veneered), reduced(craft, book, 0.9)
        if part.key in decks:
            # The table goes by the distance between beams, however narrow the panel is the other way.
            beams = craft.structure.parts.get("beam")
            s = beams.spacing if isinstance(beams, Member) else part.width
            yield deck_planking(table, s, beam_spacing(B), share).at_least(part.size.thickness, item=part.name)
        else:
            needed = hull_planking(table, part.width, rule_spacing(craft, book.assume), share)
            yield needed.at_least(part.size.thickness, condition=part.name)
    elif isinstance(part, Member) and part.key in ("beam", "strong_beam", "thwart", "carling", "hatch_beam"):
        size, siding, moulding, table = sawn(part), beam_siding(B), beam_moulding(B), beam_spacing(B)
        spacing = table.value if part.key in ("thwart", "carling") else part.spacing
        needed = beam_modulus(siding, moulding, spacing, table, 2.0 if part.key == "strong_beam" else 1.0)
        yield needed.at_least(size.modulus, item=f"{part.name} modulus")
        if part.key != "thwart":
            yield siding.at_least(size.siding, item=f"{part.name} siding")
            yield moulding.at_least(size.moulding, item=f"{part.name} moulding")


def _house_part(craft: Craft, part: Plate | Member, book: WoodenOptions) -> Iterator[Check]:
    """The book sizes no wall stiffeners, so they are taken as roof beams of their own length."""
    house, L, share = craft.arrangement.house, craft.hull.length, reduced(craft, book, 0.85)
    assert house is not None
    if isinstance(part, Member):
        l = np.maximum(part.span, house.breadth)
        needed = beam_modulus(house_beam_siding(l), house_beam_moulding(l), part.spacing, house_beam_spacing(l), share)
        yield needed.at_least(sawn(part).modulus, clause="III/11.2", item=f"{part.name} modulus")
        if "roof" in part.key:
            yield house_beam_siding(l).at_least(sawn(part).siding, item=f"{part.name} siding")
    elif "roof" in part.key:
        table = coach_roof(L, timber_of(part).veneered, share)
        needed = deck_planking(table, part.width, house_beam_spacing(house.breadth), np.ones_like(L))
        yield needed.at_least(part.size.thickness, clause="III/11.2", item=part.name)
    else:
        yield coaming(L, timber_of(part).veneered, share).at_least(part.size.thickness, item=part.name)


def checks(craft: Craft, book: WoodenOptions) -> Iterator[Check]:
    decked, house = craft.hull.sole is None, craft.arrangement.cabin
    yield from (butts(), carlings(decked), tightness(decked), beam_ends(), fittings(decked))
    if house is not None and not any(part.group == "deckhouse" for part in craft.structure):
        L, share, note = craft.hull.length, reduced(craft, book, 0.85), "The house is weighed as the study gives it."
        yield from (figure(L, False, share).manual(note=note) for figure in (coaming, coach_roof))
        for figure in (house_beam_spacing, house_beam_siding, house_beam_moulding):
            yield figure(house.breadth).manual(note=note)
