"""Cuts the part of a body that is under water into stations and layers."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.compiling import compiled

AFT, FORE, STARBOARD, PORT, DEEPEST, WETTED, FACING, FACING_CUBED = range(8)
EXTENTS = 8


@compiled
def slice_bodies(
    triangles: Array, planes: Array, extents: Array, layers: Array, breadths: Array, depths: Array
) -> None:
    """Fills arrays of zeros: `layers` (n, layers, stations) with the area of each section in each of equal layers from
    the water down, and `breadths` and `depths` (n, stations). Stations are the middles of equal lengths."""
    wet, corners = np.empty((4, 4)), np.empty((3, 4))
    for design in range(len(triangles)):
        plane, extent = planes[design], extents[design]
        if np.isnan(plane[3]):
            continue
        extent[AFT], extent[FORE], extent[STARBOARD], extent[PORT] = np.inf, -np.inf, np.inf, -np.inf
        for face in range(triangles.shape[1]):
            if _dips(triangles, design, face, plane, corners):
                _measure(wet, _under_water(corners, wet), extent)
        if not (extent[FORE] > extent[AFT] and extent[DEEPEST] > 0):
            extent[:] = 0
            continue
        area, breadth, depth = layers[design], breadths[design], depths[design]
        for face in range(triangles.shape[1]):
            if _dips(triangles, design, face, plane, corners):
                _cut(corners, extent, area, breadth, depth)


@compiled
def _dips(triangles: Array, design: int, face: int, plane: Array, corners: Array) -> bool:
    """Copies a triangle's corners, each with its depth under the water."""
    for corner in range(3):
        depth = plane[3]
        for axis in range(3):
            corners[corner, axis] = triangles[design, face, corner, axis]
            depth -= plane[axis] * corners[corner, axis]
        corners[corner, 3] = depth
    return bool(corners[0, 3] > 0 or corners[1, 3] > 0 or corners[2, 3] > 0)


@compiled
def _under_water(corners: Array, wet: Array) -> int:
    count = 0
    for this in range(3):
        after = (this + 1) % 3
        if corners[this, 3] > 0:
            for column in range(4):
                wet[count, column] = corners[this, column]
            count += 1
        if (corners[this, 3] > 0) != (corners[after, 3] > 0):
            share = corners[this, 3] / (corners[this, 3] - corners[after, 3])
            for column in range(4):
                wet[count, column] = corners[this, column] + share * (corners[after, column] - corners[this, column])
            count += 1
    return count


@compiled
def _measure(wet: Array, count: int, extent: Array) -> None:
    # Half the cross product of the diagonals; a triangle's fourth corner is its first.
    last = 3 if count == 4 else 0
    ax, ay, az = wet[2, 0] - wet[0, 0], wet[2, 1] - wet[0, 1], wet[2, 2] - wet[0, 2]
    bx, by, bz = wet[last, 0] - wet[1, 0], wet[last, 1] - wet[1, 1], wet[last, 2] - wet[1, 2]
    nx, ny, nz = (ay * bz - az * by) / 2, (az * bx - ax * bz) / 2, (ax * by - ay * bx) / 2
    area = np.sqrt(nx * nx + ny * ny + nz * nz)
    if area == 0:
        return
    extent[WETTED] += area
    if nx > 0:
        extent[FACING] += nx
        extent[FACING_CUBED] += nx * (nx / area) ** 2
    for corner in range(count):
        extent[AFT], extent[FORE] = min(extent[AFT], wet[corner, 0]), max(extent[FORE], wet[corner, 0])
        extent[STARBOARD], extent[PORT] = min(extent[STARBOARD], wet[corner, 1]), max(extent[PORT], wet[corner, 1])
        extent[DEEPEST] = max(extent[DEEPEST], wet[corner, 3])


@compiled
def _cut(corners: Array, extent: Array, layers: Array, breadths: Array, depths: Array) -> None:
    """A section's area is the integral of y round its outline, so each triangle adds its own piece of that."""
    count, stations = layers.shape
    pitch, thickness = (extent[FORE] - extent[AFT]) / stations, extent[DEEPEST] / count
    aft, fore = min(corners[0, 0], corners[1, 0], corners[2, 0]), max(corners[0, 0], corners[1, 0], corners[2, 0])
    first, last = int((aft - extent[AFT]) / pitch - 0.5), int((fore - extent[AFT]) / pitch + 0.5)
    for station in range(max(first, 0), min(last + 1, stations)):
        x = extent[AFT] + (station + 0.5) * pitch
        if not aft < x <= fore:
            continue
        y0 = y1 = d0 = d1 = 0.0
        for this in range(3):
            after = (this + 1) % 3
            if (corners[this, 0] < x) != (corners[after, 0] < x):
                share = (x - corners[this, 0]) / (corners[after, 0] - corners[this, 0])
                y = corners[this, 1] + share * (corners[after, 1] - corners[this, 1])
                depth = corners[this, 3] + share * (corners[after, 3] - corners[this, 3])
                if corners[this, 0] < x:
                    y0, d0 = y, depth
                else:
                    y1, d1 = y, depth
        top, bottom, side = min(d0, d1), max(d0, d1), 1.0 if d1 > d0 else -1.0
        depths[station] = max(depths[station], bottom)
        if bottom <= 0 or top == bottom:
            continue
        slope = (y1 - y0) / (d1 - d0)
        if top <= 0:
            breadths[station] += side * (y0 - slope * d0)
        for layer in range(int(max(top, 0) / thickness), min(int(bottom / thickness) + 1, count)):
            upper, lower = max(top, layer * thickness), min(bottom, (layer + 1) * thickness)
            layers[layer, station] += side * (y0 + slope * ((upper + lower) / 2 - d0)) * (lower - upper)
