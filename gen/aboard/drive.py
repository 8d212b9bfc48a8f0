"""What must be assumed to turn a hull's lines into power and fuel."""

from dataclasses import dataclass

from hullopt.gen.base.arrays import Array


@dataclass(frozen=True, eq=False)
class DriveFigures:
    """The defaults. Good practice gives the reason for each, and lets a study set it."""

    drag_coefficient: Array | float = 0.5
    air_drag: Array | float = 1.0
    propeller_efficiency: Array | float = 0.4
    fuel_rate: Array | float = 280.0  # g/kWh
    motor_efficiency: Array | float = 0.9
