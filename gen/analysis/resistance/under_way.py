"""A batch of craft at speed: one method's resistance, with the air, a shallow bed and the propeller added."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from hullopt.gen.aboard.drive import DriveFigures, battery_per_km, diesel_per_km
from hullopt.gen.analysis.resistance import bluff, holtrop, michell, propeller
from hullopt.gen.analysis.resistance.method import Resistance, Span, Underwater
from hullopt.gen.analysis.resistance.water import AIR, deep_water_speed, shallow_form_factor
from hullopt.gen.base.arrays import GRAVITY, Array, interpolate

KM_H = 3.6  # in 1 m/s
CRITICAL = 0.9  # V / √(g h) from which there is no figure
_CREEPING = 1e-3  # m/s that stand in for none
_AIR_BAND = (0.5, 1.5)
_SHALLOW_BAND = (0.45, 1.8)  # Zentari's barges over Millward's formula, at the least and the most
_FLAT = 89.9  # degrees
_CURVE_POINTS = 80


class Method(Protocol):
    TITLE: str
    FASTEST: float

    def resistance(self, craft: Underwater, speed: Array) -> Resistance: ...

    def spans(self, craft: Underwater, speed: Array) -> list[Span]: ...


METHODS: dict[str, Method] = {"michell": michell, "holtrop": holtrop, "bluff": bluff}


class Powering(NamedTuple):
    """Each (n, speeds), and NaN where there is no figure. The five after `resistance` add up to it."""

    speed: Array  # km/h
    resistance: Array  # N
    friction: Array
    wave: Array
    drag: Array
    air: Array
    allowance: Array
    low: Array
    high: Array
    power: Array  # kW at the engine
    power_low: Array
    power_high: Array
    fuel: Array  # l/km of diesel
    energy: Array  # kWh/km from a battery


@dataclass(frozen=True, eq=False)
class UnderWay:
    """Figures are columns (n, 1), and speeds (n, speeds) in km/h."""

    method: str
    hull: Underwater
    head_on_area: Array  # above the water
    propeller: Array | None  # diameter
    assumed: DriveFigures
    stated_speed: Array | None = None  # of a craft with an engine

    def in_depth(self, depth: Array | None) -> "UnderWay":
        return replace(self, hull=replace(self.hull, water=replace(self.hull.water, depth=depth)))

    def method_of(self, design: int) -> str:
        """Michell's figure for a flat-ended tube is that of `bluff`, and goes by that name."""
        flat = self.method == "michell" and not self.hull.scow and self.hull.entrance[design, 0] > _FLAT
        return "bluff" if flat else self.method

    @cached_property
    def draught(self) -> Array:
        draught: Array = np.max([body.deepest for body in self.hull.bodies], axis=0)
        return draught

    @cached_property
    def planing_speed(self) -> Array:
        """NaN for a craft that does not float."""
        length = self.hull.main.length
        return np.where(length > 0, KM_H * METHODS[self.method].FASTEST * np.sqrt(GRAVITY * length), np.nan)

    @cached_property
    def fastest(self) -> Array:
        """The greatest speed that has a figure; NaN for a craft that is aground."""
        if (depth := self.hull.water.depth) is None:
            return self.planing_speed
        critical = KM_H * CRITICAL * np.sqrt(GRAVITY * depth)
        return np.where(depth > self.draught, np.minimum(self.planing_speed, critical), np.nan)

    def at(self, speed: Array) -> Powering:
        known = np.where(speed <= self.fastest, speed > 0, np.nan)
        v = np.maximum(np.minimum(speed, self.fastest) / KM_H, _CREEPING)
        wet, air = self._in_water(v), AIR * v**2 * self.head_on_area * self.figure("air_drag")
        parts = wet.friction, wet.wave, wet.drag, air, wet.allowance
        forces = np.sum(parts, axis=0), wet.low + _AIR_BAND[0] * air, wet.high + _AIR_BAND[1] * air
        powers = [force * v / 1000 / share for force, share in zip(forces, self._efficiencies(forces, v), strict=True)]
        used = (
            diesel_per_km(powers[0], KM_H * v, self.figure("fuel_rate")),
            battery_per_km(powers[0], KM_H * v, self.figure("motor_efficiency")),
        )
        return Powering(
            speed + np.zeros_like(self.draught), *(known * x for x in (forces[0], *parts, *forces[1:], *powers, *used))
        )

    @cached_property
    def curve(self) -> Powering:
        """From rest to the fastest."""
        return self.at(self.fastest * np.linspace(0, 1, _CURVE_POINTS + 1))

    @cached_property
    def stated(self) -> Powering:
        assert self.stated_speed is not None
        return self.at(self.stated_speed)

    @property
    def least_power(self) -> Array:
        """The low estimate at the stated speed. Past the fastest it is a bound: what it takes to get that far, or the
        low resistance in deep water, held where planing begins."""
        speed, low = self.stated.speed, self.stated.power_low
        if not (past := speed > self.fastest).any():
            return low
        deep = self.in_depth(None)
        held = np.minimum(speed, deep.fastest)
        bound = np.maximum(self.at(self.fastest).power_low, deep.at(held).power_low * speed / held)
        return np.where(past, bound, low)

    def speeds_with(self, power: Array) -> tuple[Array, Array, Array]:
        """The likely speed, the least and the greatest; none is past the fastest."""
        curve = self.curve
        # Power goes nearly as the cube, and a craft stays behind a hump that it cannot climb.
        roots = (
            np.cbrt(np.maximum.accumulate(each, axis=1)) for each in (curve.power, curve.power_high, curve.power_low)
        )
        likely, least, greatest = (interpolate(np.cbrt(power), root, curve.speed) for root in roots)
        return likely, least, greatest

    def figure(self, name: str) -> Array:
        return np.reshape(getattr(self.assumed, name), (-1, 1))

    def _in_water(self, v: Array) -> Resistance:
        method, hull = METHODS[self.method], self.hull
        deep = method.resistance(hull, v)
        if (depth := hull.water.depth) is None:
            return deep
        rubbing = shallow_form_factor(hull.main.draught, depth) * hull.plate_friction(v)
        faster = method.resistance(hull, np.minimum(deep_water_speed(v, depth), self.planing_speed / KM_H))
        # A hollow in the curve at that speed earns nothing.
        waves = np.maximum(np.sum(faster[1:4], axis=0) - np.sum(deep[1:4], axis=0), 0)
        return deep._replace(
            friction=deep.friction + rubbing,
            wave=deep.wave + waves,
            low=deep.low * (1 + waves / np.sum(deep[:4], axis=0)) + _SHALLOW_BAND[0] * rubbing,
            high=np.maximum(deep.high, faster.high) + _SHALLOW_BAND[1] * (rubbing + waves),
        )

    def _efficiencies(self, forces: tuple[Array, ...], v: Array) -> tuple[Array, ...]:
        if self.propeller is None:
            return propeller.assumed_efficiencies(self.figure("propeller_efficiency"))
        shares = zip(forces, (propeller.LIKELY, propeller.BEST, propeller.WORST), strict=True)
        return tuple(propeller.efficiency(R, v, self.hull.water.density, self.propeller, share) for R, share in shares)


def round_speeds(fastest: float) -> Array:
    """Up to fifteen, for a table."""
    step = next((step for step in (0.2, 0.5, 1.0, 2.0, 5.0, 10.0) if fastest / step <= 15), 20.0)
    speeds: Array = np.arange(step, max(fastest, 1.5 * step), step).round(6)
    return speeds
