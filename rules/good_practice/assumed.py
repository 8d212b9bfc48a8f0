"""What a study may say under `good-practice: {assume: ...}`."""

from typing import Annotated

from hullopt.gen.aboard.drive import DriveFigures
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
    drag_coefficient: Annotated[Array, Number("", 0.05, 2)] = key(
        DriveFigures.drag_coefficient,
        "Of a barge's or a tube's blunt end. Long pushed barges measure 0.1 and square boxes 0.7 to 0.9; no test of a "
        "short raked hull was found.",
    )
    air_drag: Annotated[Array, Number("", 0, 2)] = key(
        DriveFigures.air_drag, "Drag coefficient of the hull and house in still air, as for a box."
    )
    propeller_efficiency: Annotated[Array, Number("", 0.1, 0.8)] = key(
        DriveFigures.propeller_efficiency, "In open water, as is usual inland; `propulsion.propeller` replaces it."
    )
    fuel_rate: Annotated[Array, Number("g/kWh", 150, 1000)] = key(
        DriveFigures.fuel_rate, "Diesel that the engine burns. Big ones take up to 235, and small ones more."
    )
    motor_efficiency: Annotated[Array, Number("", 0.3, 1)] = key(
        DriveFigures.motor_efficiency, "From the battery to the shaft, if the drive is electric."
    )
    berth_wind: Annotated[Array, Number("km/h", 0, 400)] = key(90, "On the moored craft: 25 m/s, a storm.")
    berth_current: Annotated[Array, Number("km/h", 0, 30)] = key(3.6, "Past the moored craft: 1 m/s, a brisk river.")
    berth_depth: Annotated[Array | None, Number("m", 0.1, 1000)] = key(
        None, "Of the water there: twice the draught. The less there is under the keel, the harder a current pushes."
    )
