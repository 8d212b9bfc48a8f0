"""What a study may say under `prs-houseboat`."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Number, Word, key
from hullopt.rules.core import Assumed, Book

Factor = Annotated[Array, Number("", 0.5, 5)]


class HouseboatAssumed(Assumed):
    k_sd: Factor = key(
        1.25, "Fig. 2.5.2-1 (bottom load) is missing from the text; 1.25 gives the full head everywhere."
    )
    k_sb: Factor = key(1.20, "Fig. 2.5.3 (side load) is missing from the text; 1.20 gives the full head everywhere.")
    k_sp: Factor = key(1.25, "Fig. 2.5.5 (deck load) is missing from the text; 1.25 gives the full head everywhere.")
    flooding_height: Annotated[Array | None, Number("m", 0.05, 3)] = key(
        None,
        "Fig. 4.3.1 is missing from the text; L/15 is taken, within 0.20-0.40 m, or 0.30-0.75 m in area 2, "
        "after ISO 12217-1.",
    )
    snow_load: Annotated[Array, Number("kPa", 0, 10)] = key(
        1.28, "4.1.8 refers to PN-EN 1991-1-3 for snow; 0.8 of a ground load of 1.6 kPa is taken on roof and deck."
    )
    core_shear_modulus: Annotated[Array, Number("MPa", 1, 500)] = key(
        12, "2.6.16.4 needs the shear modulus of a sandwich's core and gives none; 12 MPa is low for any PVC foam."
    )
    crack_width: Annotated[Array, Number("mm", 0.05, 0.4)] = key(
        0.2, "2.9.2.1 asks that cracks be controlled and gives no width; Eurocode 2 allows 0.3 mm, less to hold water."
    )


class HouseboatOptions(Book):
    area: Annotated[int, Word((2, 3, 4), searchable=False)] = key(..., "Operating area, by 1.5.4.")
    year_round: bool = key(False, "Used in winter (mark R), so stability is checked with ice and snow.")
    commercial: bool = key(False, "Used commercially, which limits the heel under crowding to 10°.")
    unsinkable: bool = key(False, "Check that it stays afloat with any compartment flooded (4.4).")
    assume: HouseboatAssumed = key({}, "Values in place of those that the book's text does not give.")
