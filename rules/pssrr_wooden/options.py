"""What a study may say under `pssrr-wooden`."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import ALONG, Number, Word, key
from hullopt.gen.structure.wood.outriggers import WET_BAMBOO
from hullopt.rules.core import Assumed, Book


class WoodenAssumed(Assumed):
    grown_spacing: Annotated[Array | None, Number("m", 0.1, 1)] = key(
        None,
        "Table 3 has lost its spacing for grown frames. 0.205 m at a depth of 1.5 m, and 25 mm more for each 0.3 m, "
        "gives them about twice the strength of its bent frames, as PRS Houseboats Table 2.8.8.1 does.",
    )
    backbone_group: Annotated[Array, Number("", 1, 3, whole=True)] = key(
        2, "III/2.2.1 has lost the timber group of every member but frames and floors; the dug-out's is taken."
    )
    bulkhead_safety: Annotated[Array, Number("", 1.5, 20)] = key(
        4, "V/13.3.1 gives no stress for a flooded bulkhead; the timber's mean bending strength is divided by this."
    )
    least_length_to_breadth: Annotated[Array, Number("", 1, 20)] = key(
        2.5, "III/2.1.1 limits the tables to conventional proportions and gives none; a beamier hull is not covered."
    )
    greatest_breadth_to_depth: Annotated[Array, Number("", 1, 20)] = key(
        3.0, "The same: Table 3 sizes frames by depth alone, which does not hold for a wide, shallow hull."
    )
    greatest_length_to_depth: Annotated[Array, Number("", 1, 40)] = key(
        14, "The same: the book has no check of the hull as a girder, which a long, shallow hull would need."
    )
    gross_tonnage: Annotated[Array | None, Number("", 0, 1000)] = key(
        None,
        "IX/11.3 asks 15 GT of a banca in coastal waters and does not say how to measure it; 0.23 GT is taken for "
        "each m³ of hull and cabin. Give the measured figure if there is one.",
    )
    wet_floater: Annotated[Array, Number("kg/m^3", 100, 1200)] = key(
        WET_BAMBOO,
        "II/2.1 measures at the greatest load, and bamboo floaters soak up water; each m³ of them is taken to weigh "
        "this much.",
    )
    bulwark_height: Annotated[Array, Number("m", 0, 3)] = key(
        0.6, "V/12.3 sizes freeing ports by the bulwark, which a study does not describe; one this high is taken."
    )


class WoodenOptions(Book):
    waters: Annotated[str, Word(("protected", "coastal", "exposed"), searchable=False)] = key(
        ..., "Where the boat is certified to go."
    )
    service: Annotated[str, Word(("passenger", "cargo"), searchable=False)] = key(..., "What it is certified to carry.")
    engine_at: Annotated[Array | None, ALONG] = key(
        None,
        "Middle of the machinery space: by default at the item of `kind: engine`, or else at the heaviest that "
        "could be one, or at 30% of the length.",
    )
    trimaran: bool = key(
        False, "The Administration takes the floaters for a trimaran's floats, so the reductions of III/12 may apply."
    )
    assume: WoodenAssumed = key({}, "Values in place of those that the book's text does not give.")
