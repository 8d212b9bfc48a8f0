"""The public function that floats a design or a hull file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.hydro import Floater, Mesh, Waterplane, immersed

SEA_WATER = 1025.0
MOST_HEELS = 1000
_HEELS = range(0, 61, 5)
_DESIGN_ENDINGS = (".yaml", ".yml", ".json")
_APPENDAGES = 0.02  # of the volume: no more than this hangs below a base line


@dataclass(frozen=True, eq=False)
class _Loaded:
    floater: Floater
    notes: list[str]
    rim: Array = field(default_factory=lambda: np.empty((0, 3)))  # over which an open hull floods


def float_hull(
    hull: str | Path | Mapping[str, Any],
    mass: float | None = None,
    cog: Sequence[float] | None = None,
    *,
    density: float | None = None,
    heel: Sequence[float] | None = None,
    units: str | None = None,
    axes: str | None = None,
) -> dict[str, Any]:
    """Float a design or a hull file with `mass` in kg at `cog` in m, and give GZ at each `heel` in degrees.

    A design brings its own full load and water; a hull file floats in sea water unless `density` is given.
    `units` and `axes` are for a hull file that does not tell them. If `floats` is false, the figures are None.
    """
    heels = _numbers("heel", _HEELS if heel is None else heel, -180, 180, "degrees")
    if not 0 < len(heels) <= MOST_HEELS or (np.diff(heels) <= 0).any():
        raise InputError(Fault(f"give from 1 to {MOST_HEELS} angles, in rising order", "heel"))
    kg = None if mass is None else _numbers("mass", [mass], 1e-3, 1e9, "kg")
    water = None if density is None else _numbers("density", [density], 500, 2000, "kg/m³")
    centre = None if cog is None else _numbers("cog", cog, -1000, 1000, "m")[None]
    if centre is not None and centre.shape != (1, 3):
        raise InputError(Fault("give three numbers: x, y and z", "cog"))
    if isinstance(hull, Mapping) or Path(hull).suffix.lower() in _DESIGN_ENDINGS:
        if units or axes:
            raise InputError(Fault("a design gives these itself, as hull.units and hull.axes", "units and axes"))
        loaded = _design(hull, kg, centre, water)
    elif kg is None or centre is None:
        raise InputError(
            Fault("a hull file needs a mass and a centre of gravity: --mass KG --cog X Y Z", file=str(hull))
        )
    else:
        loaded = _hull_file(Path(hull), kg, centre, water, units, axes)
    with np.errstate(all="ignore"):
        return _figures(loaded, heels)


def _numbers(name: str, values: Sequence[float], low: float, high: float, unit: str) -> Array:
    try:
        found = np.array(values, float).ravel()
    except (TypeError, ValueError) as error:
        raise InputError(Fault(f"this takes bare numbers, in {unit}", name)) from error
    if outside := [value for value in found if not low <= value <= high]:
        raise InputError(Fault(f"{outside[0]:g} is outside {low:g} to {high:g} {unit}", name))
    return found


def _design(
    source: str | Path | Mapping[str, Any], mass: Array | None, cog: Array | None, density: Array | None
) -> _Loaded:
    from hullopt.api.design import check_design

    craft = check_design(source).craft
    full, hull = craft.full_load.floater, craft.hull
    own_load = mass is None and cog is None
    floater = Floater(
        craft.arrangement.mesh,
        full.mass if mass is None else mass,
        full.cog if cog is None else cog,
        craft.density if density is None else density,
        full.free_surface if own_load else 0.0,
    )
    notes = ["At the design's full load, with the free surface of its tanks."] if own_load else []
    notes += [f"The design does not fit: {each.key}: {each.cause}." for each in hull.misfits if each.where.any()]
    return _Loaded(floater, notes) if hull.sole is None else _Loaded(floater, notes, hull.deck.edge[0])


def _hull_file(
    path: Path, mass: Array, cog: Array, density: Array | None, units: str | None, axes: str | None
) -> _Loaded:
    from hullopt.gen.hullfile.reading import read_hull

    surface = read_hull(path, units, axes, float(cog[0, 0]))
    bodies = zip(surface.bodies, surface.solidity, strict=True)
    mesh = Mesh.join(Mesh.of(body[None]).weighted(share) for body, share in bodies)
    notes = [*surface.notes, *([f"In sea water of {SEA_WATER:g} kg/m³, as no density is given."] * (density is None))]
    return _Loaded(Floater(mesh, mass, cog, SEA_WATER if density is None else density), notes, surface.rim)


def _figures(loaded: _Loaded, heels: Array) -> dict[str, Any]:
    floater, notes = loaded.floater, list(loaded.notes)
    mesh, upright, density = floater.mesh, floater.upright, float(np.ravel(floater.density)[0])
    points = mesh.triangles[0, mesh.weight[0] > 0].reshape(-1, 3)
    low, high = points.min(axis=0), points.max(axis=0)
    on_base = low[2] < 0 and immersed(mesh, Waterplane.level(0.0)).volume[0] < _APPENDAGES * mesh.volume[0]
    baseline = 0.0 if on_base else low[2]
    floats, gz = bool(upright.converged[0]), floater.curve(heels).gz[0]
    if upright.sinks[0]:
        most = mesh.volume[0] * density
        notes.append(f"It sinks: the load is {floater.mass[0]:,.0f} kg, and the whole hull displaces {most:,.0f} kg.")
    elif not floats:
        notes.append(
            "It finds no floating position: it goes over by the bow or the stern. Check the centre of gravity."
        )
    elif len(loaded.rim):
        angle = min(floater.immersion_angle(loaded.rim[None], side)[0] for side in (1, -1))
        notes.append(f"If it has no watertight deck, it floods at {angle:.1f}° of heel, and later levers do not hold.")
    figures = {
        "mass": floater.mass[0],
        "cog": floater.cog[0],
        "density": density,
        "bounds": np.array([low, high]),
        "baseline": baseline,
        "volume": upright.volume[0],
        "draught": upright.water.z_at(*(low + high)[:2] / 2)[0] - baseline,
        "greatest_draught": -upright.water.lowest(points[None])[0],
        "trim": upright.trim[0],
        "list": floater.heeled().heel[0],
        "gm": upright.gm[0],
        "buoyancy_centre": upright.buoyancy[0],
        "flotation_centre": upright.flotation_centre[0],
        "waterplane_area": upright.waterplane_area[0],
        "wetted_area": immersed(mesh, upright.water).wetted_area[0],
        "heel": heels,
        "gz": gz,
    }
    return {"floats": floats, **{name: _plain(value) for name, value in figures.items()}, "notes": notes}


def _plain(value: Any) -> Any:
    if np.ndim(value):
        return [_plain(each) for each in value]
    return round(float(value), 6) + 0.0 if np.isfinite(value) else None
