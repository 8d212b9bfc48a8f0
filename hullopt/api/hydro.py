"""The public function that floats a design or a hull file."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from hullopt.api.loaded_hull import HullSource, LoadedHull, load_hull, numbers, plain
from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.hydro import Waterplane, immersed

MOST_HEELS = 1000
_HEELS = range(0, 61, 5)
_APPENDAGES = 0.02  # of the volume: no more than this hangs below a base line


def float_hull(
    hull: HullSource,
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
    heels = numbers("heel", _HEELS if heel is None else heel, -180, 180, "degrees")
    if not 0 < len(heels) <= MOST_HEELS or (np.diff(heels) <= 0).any():
        raise InputError(Fault(f"give from 1 to {MOST_HEELS} angles, in rising order", "heel"))
    loaded = load_hull(hull, mass, cog, density, units, axes)
    with np.errstate(all="ignore"):
        return _figures(loaded, heels)


def _figures(loaded: LoadedHull, heels: Array) -> dict[str, Any]:
    floater, notes = loaded.floater, [*loaded.notes, *loaded.trouble]
    mesh, upright, density = floater.mesh, floater.upright, float(np.ravel(floater.density)[0])
    points = mesh.triangles[0, mesh.weight[0] > 0].reshape(-1, 3)
    low, high = points.min(axis=0), points.max(axis=0)
    on_base = low[2] < 0 and immersed(mesh, Waterplane.level(0.0)).volume[0] < _APPENDAGES * mesh.volume[0]
    baseline = 0.0 if on_base else low[2]
    floats, gz = bool(upright.converged[0]), floater.curve(heels).gz[0]
    if floats and len(loaded.rim):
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
    return {"floats": floats, **{name: plain(value) for name, value in figures.items()}, "notes": notes}
