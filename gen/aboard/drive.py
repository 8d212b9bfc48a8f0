"""What must be assumed to turn a hull's lines into power and fuel."""

from dataclasses import dataclass

from hullopt.gen.base.arrays import Array

_DIESEL = 852.0  # g/l


@dataclass(frozen=True, eq=False)
class DriveFigures:
    """The defaults. Good practice gives the reason for each, and lets a study set it."""

    drag_coefficient: Array | float = 0.5
    air_drag: Array | float = 1.0
    propeller_efficiency: Array | float = 0.4
    fuel_rate: Array | float = 280.0  # g/kWh
    motor_efficiency: Array | float = 0.9


def diesel_per_km(power: Array, speed: Array, fuel_rate: Array) -> Array:
    """Litres, from kW, km/h and g/kWh."""
    return power * fuel_rate / (_DIESEL * speed)


def battery_per_km(power: Array, speed: Array, motor_efficiency: Array) -> Array:
    """kWh, from kW and km/h."""
    return power / (speed * motor_efficiency)
