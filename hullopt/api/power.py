"""The public function that gives a hull's resistance and power."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hullopt.api.loaded_hull import HullSource, LoadedHull, load_hull, plain
from hullopt.gen.aboard.drive import DriveFigures
from hullopt.gen.analysis.resistance import holtrop
from hullopt.gen.analysis.resistance.choice import of_file
from hullopt.gen.analysis.resistance.method import Underwater
from hullopt.gen.analysis.resistance.notes import basis, cautions
from hullopt.gen.analysis.resistance.of_craft import floating_at
from hullopt.gen.analysis.resistance.under_way import METHODS, Powering, UnderWay, round_speeds
from hullopt.gen.analysis.resistance.water import Water
from hullopt.gen.analysis.resistance.wet_body import wet_bodies
from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.craft.craft import Craft
from hullopt.gen.keys.fields import Number, Reader, Word
from hullopt.gen.spec.load import PROPELLER, SPEED, WATER_DEPTH

MOST_SPEEDS = 1000

Quantity = float | str


def power_hull(
    hull: HullSource,
    mass: float | None = None,
    cog: Sequence[float] | None = None,
    *,
    speed: Quantity | Sequence[Quantity] | None = None,
    method: str | None = None,
    water_depth: Quantity | None = None,
    propeller: Quantity | None = None,
    density: float | None = None,
    units: str | None = None,
    axes: str | None = None,
) -> dict[str, Any]:
    """Resistance and power of a design or a hull file, floated as by `float_hull`, at each `speed` in km/h.

    A speed may carry a unit, as "9 kn". Left out, they run from slow to the fastest that has a figure. A design brings
    its own `water_depth` and `propeller`, in m. A figure is None where the method gives none, and `notes` says why.
    """
    speeds = None if speed is None else _speeds(speed)
    chosen = None if method is None else _read("method", Word(tuple(METHODS), searchable=False), method)
    depth, diameter = _column("water_depth", WATER_DEPTH, water_depth), _column("propeller", PROPELLER, propeller)
    loaded = load_hull(hull, mass, cog, density, units, axes)
    if loaded.trouble:
        asked = [] if speeds is None else plain(speeds[0])
        none = {name: [None] * len(asked) for name in Powering._fields}
        return {"floats": False, "method": chosen, **none, "speed": asked, "notes": [*loaded.notes, *loaded.trouble]}
    with np.errstate(all="ignore"):
        own = _under_way(loaded)
        if chosen == "holtrop" != own.method and (cause := holtrop.objection(own.hull)):
            raise InputError(Fault(f"holtrop does not suit this hull: {cause}; use {own.method_of(0)}", "method"))
        craft = replace(own, method=chosen or own.method, propeller=own.propeller if diameter is None else diameter)
        craft = craft if depth is None else craft.in_depth(depth)
        speeds = _usual_speeds(craft) if speeds is None else speeds
        return {
            "floats": bool(np.isfinite(craft.fastest).item()),
            "method": chosen or craft.method_of(0),
            **{name: plain(each[0]) for name, each in craft.at(speeds)._asdict().items()},
            "notes": [*loaded.notes, *_method_notes(loaded, own, chosen), *basis(craft), *cautions(craft, speeds)[0]],
        }


def _read(name: str, reader: Reader, written: Any) -> Any:
    try:
        return reader.read(written)
    except ValueError as error:
        raise InputError(Fault(str(error), name)) from error


def _column(name: str, number: Number, written: Quantity | None) -> Array | None:
    return None if written is None else np.array([[_read(name, replace(number, searchable=False), written).value]])


def _speeds(written: Quantity | Sequence[Quantity]) -> Array:
    listed: list[Any] = [written] if isinstance(written, str) or not np.iterable(written) else list(written)
    if not 0 < len(listed) <= MOST_SPEEDS:
        raise InputError(Fault(f"give from 1 to {MOST_SPEEDS} speeds", "speed"))
    return np.array([[_read("speed", replace(SPEED, searchable=False), each).value for each in listed]])


def _usual_speeds(craft: UnderWay) -> Array:
    """Round ones, and the design's own."""
    even = round_speeds(np.fmin(craft.fastest, craft.planing_speed).item())
    speeds: Array = np.union1d(even, [] if craft.stated_speed is None else craft.stated_speed)[None]
    return speeds


def _under_way(loaded: LoadedHull) -> UnderWay:
    source, water, density = loaded.source, loaded.floater.upright.water, np.ravel(loaded.floater.density)
    if isinstance(source, Craft):
        return floating_at(source, water, density)
    bodies, assumed = wet_bodies(source.bodies, source.solidity, water), DriveFigures()
    choice, coefficient = of_file(source.bodies, bodies), np.array([[assumed.drag_coefficient]])
    hull = Underwater(bodies, Water(density[:, None]), coefficient, choice.scow)
    return UnderWay(choice.method, hull, np.zeros((1, 1)), None, assumed)


def _method_notes(loaded: LoadedHull, craft: UnderWay, chosen: str | None) -> Iterator[str]:
    if (gm := loaded.floater.upright.gm[0]) <= 0:
        yield f"With a GM of {gm:.2f} m it does not stay upright, though these figures take it so."
    if chosen is None and not isinstance(loaded.source, Craft):
        yield f"Its shape chose the method {craft.method_of(0)}; --method takes another."
    elif chosen not in (None, craft.method_of(0)):
        yield f"The method {chosen} was asked for; this hull would get {craft.method_of(0)}."
