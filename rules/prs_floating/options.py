"""What a study may say under `prs-floating-object`."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Number, Word, key
from hullopt.rules.core import Assumed, Book

PURPOSES = ("residential", "gastronomical", "commercial", "working", "private", "other")


class FloatingAssumed(Assumed):
    flooding_height: Annotated[Array | None, Number("m", 0.05, 3)] = key(
        None,
        "Fig. III 2.2.1 is missing from the text; L/15 is taken, within 0.20-0.40 m in area 4, 0.30-0.75 m in area 3 "
        "and 0.60-0.75 m in area 2.",
    )
    k_M: Annotated[Array, Number("", 0.1, 2)] = key(
        1.0,
        "Fig. II 2.5.2.8-1 is missing from the text; the whole wave moment is added to the greatest still-water one.",
    )
    k_Q: Annotated[Array, Number("", 0.1, 2)] = key(
        1.0,
        "Fig. II 2.5.2.8-2 is missing from the text; the whole wave shear is added to the greatest still-water one.",
    )
    permeability: Annotated[Array, Number("", 0.01, 1)] = key(
        0.95,
        "III 1.1.2 gives no permeability; a flooded compartment is taken as empty but for its own structure. "
        "Only `foam` explains less.",
    )
    snow_load: Annotated[Array, Number("kPa", 0, 10)] = key(
        1.28, "III 1.1.1.1 gives no snow load; 0.8 of a ground load of 1.6 kPa is taken on roof and deck."
    )
    fixed_ends: bool = key(
        False,
        "II 2.5.5.2.6 leaves the end conditions of frames and girders to the designer; one end is taken as pinned.",
    )
    hole_across_bulkheads: bool = key(
        False,
        "III 1.1.2.4 floods one compartment and does not say where the hole lies; it is taken to spare bulkheads that "
        "are at least its length apart. If true it may lie anywhere, and opens every compartment that it touches.",
    )


class FloatingOptions(Book):
    area: Annotated[int, Word((2, 3, 4), searchable=False)] = key(..., "Operating area, by I 3.2.2.1.")
    purpose: Annotated[str, Word(PURPOSES, searchable=False)] = key(..., "What it is used for, by I 3.2.1.1.")
    year_round: bool = key(False, "Used or left afloat in winter, so it is checked with snow.")
    rope: Annotated[str, Word(("polyamide", "polypropylene"), searchable=False)] = key(
        "polyamide", "What the mooring and towing ropes are made of."
    )
    round_down: bool = key(
        False, "Let a plate be under 0.25 mm short, and a modulus 3 % short, as II 2.7.1 allows. Each such row says so."
    )
    waive_least_shell: bool = key(
        False, "Take the waiver of II 2.4.1.2.1: the shell need only pass the direct calculations, and be 3 mm net."
    )
    foam_consent: bool = key(False, "PRS has agreed that `foam` may lower the permeability (III 1.1.2.1).")
    assume: FloatingAssumed = key({}, "Values in place of those that the book's text does not give.")
