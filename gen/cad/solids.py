"""Builds the kernel's solids face by face, in millimetres: booleans and shelling are slow and fail on lofts."""

from collections.abc import Iterator
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakePolygon,
    BRepBuilderAPI_MakeSolid,
    BRepBuilderAPI_MakeVertex,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Sewing,
)
from OCP.BRepLib import BRepLib
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface
from OCP.gp import gp_Dir, gp_Pln, gp_Pnt, gp_Vec
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopoDS import TopoDS_Shell, TopoDS_Wire
from scipy.interpolate import make_interp_spline

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.polygons import unit, vector_area
from hullopt.gen.cad.shapes import Facets, Loft, Rod, Shape

MM = 1000.0
_GAP = 1e-3  # mm: edges nearer than this are sewn together
_SPECK = 1e-2  # mm²: a face smaller than this is left out

Knots = tuple[Any, Any, int]  # the kernel's knots, their multiplicities, and the degree


def solid(shape: Shape) -> Any:
    """A CadQuery solid, or a compound of them if the surface is in several pieces."""
    if isinstance(shape, Rod):
        return _rod(shape)
    if isinstance(shape, Facets):
        return _faceted(shape.triangles * MM)
    if shape.is_prism:
        points = shape.closed * MM
        end = _end(points[0], shape.around, _parameters(points.swapaxes(0, 1)))
        return cq.Solid(BRepPrimAPI_MakePrism(end, gp_Vec(*points[1, 0] - points[0, 0])).Shape())
    return _sewn(list(_loft_faces(shape)))


def _rod(rod: Rod) -> Any:
    start, end = (cq.Vector(*each) for each in rod.path * MM)
    axis = end - start
    outer, *inner = (cq.Wire.makeCircle(size * MM / 2, start, axis) for size in (rod.diameter, rod.bore) if size > 0)
    return cq.Solid.extrudeLinear(outer, inner, axis)


def _faceted(triangles: Array) -> Any:
    """Neighbours are given the same edge from the start, since sewing thousands of faces takes many seconds."""
    points, numbers = np.unique(triangles.reshape(-1, 3).round(4) + 0, axis=0, return_inverse=True)
    faces = numbers.reshape(-1, 3).tolist()
    sides = [pair for a, b, c in faces for pair in ((a, b), (b, c), (c, a))]
    if len(once := set(sides)) < len(sides) or any((b, a) not in once for a, b in sides):
        return _sewn([_polygon(corners) for corners in triangles])
    vertices, edges = [BRepBuilderAPI_MakeVertex(gp_Pnt(*each)).Vertex() for each in points.tolist()], {}
    for a, b in sides:
        if a < b:
            edges[a, b] = BRepBuilderAPI_MakeEdge(vertices[a], vertices[b]).Edge()
            edges[b, a] = edges[a, b].Reversed()
    builder, shell = BRep_Builder(), TopoDS_Shell()
    builder.MakeShell(shell)
    for (a, b, c), normal in zip(faces, unit(vector_area(points[faces])).tolist(), strict=True):
        wire = TopoDS_Wire()
        builder.MakeWire(wire)
        for side in ((a, b), (b, c), (c, a)):
            builder.Add(wire, edges[side])
        builder.Add(shell, BRepBuilderAPI_MakeFace(gp_Pln(gp_Pnt(*points[a]), gp_Dir(*normal)), wire, False).Face())
    shell.Closed(True)
    return cq.Solid(BRepBuilderAPI_MakeSolid(shell).Solid())


def _sewn(faces: list[Any]) -> Any:
    sewing = BRepBuilderAPI_Sewing(_GAP)
    for face in faces:
        sewing.Add(face)
    sewing.Perform()
    solids = [BRepBuilderAPI_MakeSolid(shell.wrapped).Solid() for shell in cq.Shape.cast(sewing.SewedShape()).Shells()]
    for each in solids:
        BRepLib.OrientClosedSolid_s(each)
    return cq.Solid(solids[0]) if len(solids) == 1 else cq.Compound.makeCompound([cq.Solid(each) for each in solids])


def _loft_faces(loft: Loft) -> Iterator[Any]:
    points = loft.closed * MM
    # Neighbouring patches share their parameters, and so their edges exactly.
    along, around = _parameters(points), _parameters(points.swapaxes(0, 1))
    for rows in loft.along:
        for columns in loft.around:
            patch = points[rows, columns]
            cells = np.cross(patch[1:, 1:] - patch[:-1, :-1], patch[1:, :-1] - patch[:-1, 1:])
            if np.linalg.norm(cells, axis=-1).sum() < 2 * _SPECK:
                continue
            if patch.shape[:2] == (2, 2) and _is_flat_and_convex(corners := patch[[0, 0, 1, 1], [0, 1, 1, 0]]):
                yield _polygon(corners)
            else:
                yield _surface(patch, along[rows], around[columns])
    for ring in (points[0], points[-1]):
        if np.linalg.norm(vector_area(ring)) > _SPECK:
            yield _end(ring, loft.around, around)


def _parameters(points: Array) -> Array:
    """Mean distance along the first axis."""
    steps = np.linalg.norm(np.diff(points, axis=0), axis=-1).mean(axis=1)
    return np.concatenate([[0.0], np.cumsum(np.maximum(steps, 10 * _GAP))])


def _is_flat_and_convex(corners: Array) -> bool:
    normal, sides = unit(vector_area(corners)), corners[[1, 2, 3, 0]] - corners
    turns = np.cross(sides, sides[[1, 2, 3, 0]]) @ normal
    return bool(normal.any() and np.ptp(corners @ normal) < 1e-6 and turns.min() > -_SPECK)


def _face(wire: Any, ring: Array) -> Any:
    plane = gp_Pln(gp_Pnt(*ring[0]), gp_Dir(*unit(vector_area(ring))))
    return BRepBuilderAPI_MakeFace(plane, wire).Face()


def _polygon(corners: Array) -> Any:
    wire = BRepBuilderAPI_MakePolygon()
    for corner in corners[np.linalg.norm(corners - np.roll(corners, 1, axis=0), axis=1) > _GAP].tolist():
        wire.Add(gp_Pnt(*corner))
    wire.Close()
    return _face(wire.Wire(), corners)


def _end(ring: Array, runs: list[slice], parameters: Array) -> Any:
    if len(runs) == len(ring) - 1:
        return _polygon(ring[:-1])
    wire = BRepBuilderAPI_MakeWire()
    for run in runs:
        if np.ptp(ring[run], axis=0).max() < _GAP:
            continue
        if len(ring[run]) == 2:
            wire.Add(BRepBuilderAPI_MakeEdge(*(gp_Pnt(*end) for end in ring[run].tolist())).Edge())
        else:
            points, knots = _spline(ring[run], parameters[run])
            poles = TColgp_Array1OfPnt(1, len(points))
            for i, pole in enumerate(points.tolist(), 1):
                poles.SetValue(i, gp_Pnt(*pole))
            wire.Add(BRepBuilderAPI_MakeEdge(Geom_BSplineCurve(poles, *knots)).Edge())
    return _face(wire.Wire(), ring)


def _surface(patch: Array, along: Array, around: Array) -> Any:
    points, first = _spline(patch, along)
    points, second = _spline(points.swapaxes(0, 1), around)
    poles = TColgp_Array2OfPnt(1, points.shape[1], 1, len(points))
    for j, row in enumerate(points.tolist(), 1):
        for i, pole in enumerate(row, 1):
            poles.SetValue(i, j, gp_Pnt(*pole))
    surface = Geom_BSplineSurface(poles, first[0], second[0], first[1], second[1], first[2], second[2])
    return BRepBuilderAPI_MakeFace(surface, _GAP / 10).Face()


def _spline(points: Array, parameters: Array) -> tuple[Array, Knots]:
    """Poles and knots of the spline through points along the first axis."""
    degree = min(3, len(points) - 1)
    if degree == 1:
        poles, values, counts = points, parameters, np.array([2, 2])
    else:
        spline = make_interp_spline(parameters, points, degree)
        poles, (values, counts) = spline.c, np.unique(spline.t, return_counts=True)
    knots, multiplicities = TColStd_Array1OfReal(1, len(values)), TColStd_Array1OfInteger(1, len(values))
    for i, (value, count) in enumerate(zip(values.tolist(), counts.tolist(), strict=True), 1):
        knots.SetValue(i, value)
        multiplicities.SetValue(i, count)
    return poles, (knots, multiplicities, degree)
