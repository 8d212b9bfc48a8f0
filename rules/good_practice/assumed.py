"""What a study may say under `good-practice: {assume: ...}`."""

from typing import Annotated

from hullopt.gen.aboard.footprints import BEARING_PRESSURE
from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Number, key
from hullopt.rules.core import Assumed


class PracticeAssumed(Assumed):
    live_load: Annotated[Array, Number("kPa", 0, 100)] = key(
        3.0, "People, furniture and snow on the deck, on top of the deckhouse's own weight: four persons to the m²."
    )
    bearing_pressure: Annotated[Array, Number("kPa", 1, 2000)] = key(
        BEARING_PRESSURE,
        "An item with no `contacts` stands on one patch of at least 1 × 0.5 m, and presses it as hard as tracks do.",
    )
    wave_height: Annotated[Array | None, Number("m", 0, 3)] = key(
        None, "Of the wave in the real load cases: that of the book which sizes the structure, or else 0.5 m."
    )
    frame_stress: Annotated[Array | None, Number("", 0.05, 1)] = key(
        None,
        "Share of its strength that a part may reach in the frame analysis: 0.8 of a metal's yield, 0.5 of a "
        "laminate's tensile strength, 0.4 of a timber's mean. In still water those two may reach 1.6 times less.",
    )
    shell_stress: Annotated[Array, Number("", 0.05, 1)] = key(
        0.95, "Share of the yield strength that a part may reach in the shell model, which leaves less out."
    )
    span_over_deflection: Annotated[Array | None, Number("", 20, 2000)] = key(
        None, "A member's span over its greatest deflection under the real loads: 200 in metal, and otherwise 100."
    )
    still_buckling: Annotated[Array, Number("", 0.1, 10)] = key(
        1.5, "How many times the real loads in still water the plating must bear before it buckles."
    )
    wave_buckling: Annotated[Array, Number("", 0.1, 10)] = key(
        1.1, "The same in the wave, which passes; a plate that buckles elastically springs back."
    )
    wet_floater: Annotated[Array, Number("kg/m^3", 100, 1200)] = key(
        575, "Mass of soaked bamboo for each m³ that it displaces: 4.5 kg a metre for a thick-walled 100 mm pole."
    )
    floater_reserve: Annotated[Array, Number("", 0.01, 0.9)] = key(
        0.25, "Share of the lee floater kept above flat water under crowding and wind, for waves and split poles."
    )
    arm_safety: Annotated[Array, Number("", 1, 10)] = key(
        1.5, "An arm's characteristic strength over its stress under a sunken floater; no source gives a figure."
    )
    stowage: Annotated[Array, Number("", 0.1, 20)] = key(
        1.6, "m³ that a tonne of cargo takes up, about as for bagged goods; a study does not say what its cargo is."
    )
