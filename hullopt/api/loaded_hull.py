"""A design or a hull file with a load aboard, as `float_hull` and `power_hull` take it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.hydro import Floater, Mesh

if TYPE_CHECKING:
    from hullopt.gen.craft.craft import Craft
    from hullopt.gen.hullfile.surface import Surface

SEA_WATER = 1025.0
_DESIGN_ENDINGS = (".yaml", ".yml", ".json")

HullSource = str | Path | Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class LoadedHull:
    floater: Floater
    notes: list[str]
    rim: Array  # (K, 3), over which an open hull floods
    source: "Craft | Surface"

    @property
    def trouble(self) -> list[str]:
        """Why it does not float, if it does not."""
        floater = self.floater
        if floater.upright.sinks[0]:
            most = floater.mesh.volume[0] * np.ravel(floater.density)[0]
            return [f"It sinks: the load is {floater.mass[0]:,.0f} kg, and the whole hull displaces {most:,.0f} kg."]
        lost = "It finds no floating position: it goes over by the bow or the stern. Check the centre of gravity."
        return [] if floater.upright.converged[0] else [lost]


def load_hull(
    hull: HullSource,
    mass: float | None,
    cog: Sequence[float] | None,
    density: float | None,
    units: str | None,
    axes: str | None,
) -> LoadedHull:
    kg = None if mass is None else numbers("mass", [mass], 1e-3, 1e9, "kg")
    water = None if density is None else numbers("density", [density], 500, 2000, "kg/m³")
    centre = None if cog is None else numbers("cog", cog, -1000, 1000, "m")[None]
    if centre is not None and centre.shape != (1, 3):
        raise InputError(Fault("give three numbers: x, y and z", "cog"))
    if isinstance(hull, Mapping) or Path(hull).suffix.lower() in _DESIGN_ENDINGS:
        if units or axes:
            raise InputError(Fault("a design gives these itself, as hull.units and hull.axes", "units and axes"))
        return _design(hull, kg, centre, water)
    if kg is None or centre is None:
        raise InputError(
            Fault("a hull file needs a mass and a centre of gravity: --mass KG --cog X Y Z", file=str(hull))
        )
    return _hull_file(Path(hull), kg, centre, water, units, axes)


def numbers(name: str, values: Sequence[float], low: float, high: float, unit: str) -> Array:
    try:
        found = np.array(values, float).ravel()
    except (TypeError, ValueError) as error:
        raise InputError(Fault(f"this takes bare numbers, in {unit}", name)) from error
    if outside := [value for value in found if not low <= value <= high]:
        raise InputError(Fault(f"{outside[0]:g} is outside {low:g} to {high:g} {unit}", name))
    return found


def plain(value: Any) -> Any:
    """As JSON takes it."""
    if np.ndim(value):
        return [plain(each) for each in value]
    return round(float(value), 6) + 0.0 if np.isfinite(value) else None


def _design(source: HullSource, mass: Array | None, cog: Array | None, density: Array | None) -> LoadedHull:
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
    return LoadedHull(floater, notes, np.empty((0, 3)) if hull.sole is None else hull.deck.edge[0], craft)


def _hull_file(
    path: Path, mass: Array, cog: Array, density: Array | None, units: str | None, axes: str | None
) -> LoadedHull:
    from hullopt.gen.hullfile.reading import read_hull

    surface = read_hull(path, units, axes, float(cog[0, 0]))
    bodies = zip(surface.bodies, surface.solidity, strict=True)
    mesh = Mesh.join(Mesh.of(body[None]).weighted(share) for body, share in bodies)
    notes = [*surface.notes, *([f"In sea water of {SEA_WATER:g} kg/m³, as no density is given."] * (density is None))]
    return LoadedHull(Floater(mesh, mass, cog, SEA_WATER if density is None else density), notes, surface.rim, surface)
