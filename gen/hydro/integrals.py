"""What lies below, or above, a given waterplane."""

from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, dense, point, ratio
from hullopt.gen.hydro.batch import run
from hullopt.gen.hydro.mesh import Mesh
from hullopt.gen.hydro.waterplane import Waterplane


class Immersion(NamedTuple):
    """Each (n,), but for the centre of buoyancy (n, 3), which is NaN clear of the water."""

    volume: Array
    centre: Array
    waterplane_area: Array
    wetted_area: Array
    waterline_length: Array  # Along x, over all the bodies.
    waterline_breadth: Array  # Along y, over all the bodies.


class Windage(NamedTuple):
    """An area above the water, the height of its centre above the water, and the x of that centre."""

    area: Array
    height: Array
    x: Array


def immersed(mesh: Mesh, water: Waterplane) -> Immersion:
    """The hydrostatics at one waterplane for each design. Flooded compartments add no wetted area."""
    from hullopt.gen.hydro import mesh_kernels

    planes, surface = _planes(mesh, water), np.empty((len(mesh), 3))
    volume, moment, area = (sums[:, 0] for sums in _below(mesh, planes[:, :3], planes[:, 3:]))
    run(mesh_kernels.wetted, mesh.triangles.shape[1], *mesh.arrays, planes, surface)
    surface[np.isnan(volume)] = np.nan
    return Immersion(volume, ratio(moment, volume[:, None], np.nan), area, *surface.T)


def volume_aft_of(mesh: Mesh, water: Waterplane, x: Array) -> tuple[Array, Array]:
    """The immersed volume aft of each x (n, K), and its first moment about x = 0."""
    wet = mesh.behind(_planes(mesh, water)[:, None])
    volume, moment, _ = _below(wet, dense((1.0, 0.0, 0.0), len(mesh), 3), x)
    return volume, moment[..., 0]


def lateral_area(outline: Array, water: Waterplane) -> Windage:
    """The part above water of a polygon (n, P, 2) of x and z on the centreplane, wound either way.

    NaN points at the end of a row are padding. With nothing above water, all three results are zero.
    """
    outline = np.where(np.isnan(outline).any(axis=2, keepdims=True), outline[:, :1], outline)
    # Sheared so that the waterline is an axis, whose own edges then add nothing to Green's integrals.
    x0, h0 = outline[..., 0], water.height(point(outline[..., 0], 0.0, outline[..., 1]))
    x1, h1 = np.roll(x0, -1, axis=1), np.roll(h0, -1, axis=1)
    crossing = x0 + (x1 - x0) * ratio(h0, h0 - h1)
    x0, x1 = np.where(h0 < 0, crossing, x0), np.where(h1 < 0, crossing, x1)
    h0, h1 = np.maximum(h0, 0), np.maximum(h1, 0)
    area = ((x1 - x0) * (h0 + h1)).sum(axis=1) / 2
    height = ((x1 - x0) * (h0 * h0 + h0 * h1 + h1 * h1)).sum(axis=1) / 6
    lengthwise = ((x1 - x0) * (h0 * (2 * x0 + x1) + h1 * (x0 + 2 * x1))).sum(axis=1) / 6
    return Windage(np.abs(area / water.normal[:, 2]), ratio(height, area), ratio(lengthwise, area))


def _planes(mesh: Mesh, water: Waterplane) -> Array:
    planes = np.empty((len(mesh), 4))
    planes[:, :3], planes[:, 3] = water.normal, water.offset
    return planes


def _below(mesh: Mesh, normal: Array, offsets: Array) -> tuple[Array, Array, Array]:
    """Volume (n, K), its moments (n, K, 3) and the area of the cut, for parallel planes."""
    from hullopt.gen.hydro import solver

    origin = mesh.prepared.whole[:, :3]
    nx, ny, nz = normal.T
    attitudes = np.column_stack([np.arctan2(ny, nz), np.arctan2(-nx, np.hypot(ny, nz))])
    offsets = offsets - (normal * origin).sum(axis=1, keepdims=True)
    out = np.empty((*offsets.shape, 5))
    work = mesh.triangles.shape[1] * offsets.shape[1]
    run(solver.integrate, work, *mesh.prepared, attitudes, dense(offsets, *offsets.shape), out)
    return out[..., 0], out[..., 1:4] + out[..., :1] * origin[:, None], out[..., 4]
