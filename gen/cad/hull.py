"""The closed outer bodies of one design, as STEP and as STL."""

from pathlib import Path
from typing import Any

import numpy as np

from hullopt.gen.base.cad_kernel import require_cad
from hullopt.gen.base.polygons import vector_area
from hullopt.gen.cad.shapes import Facets, Loft
from hullopt.gen.cad.step import write_step
from hullopt.gen.lines import Body, Hull, facets, stations

_VOLUME_TOLERANCE = 0.004
_COLOUR = (0.75, 0.8, 0.85)


def write_hull_step(hull: Hull, path: Path) -> None:
    """In millimetres."""
    cq = require_cad()
    assembly = cq.Assembly(name=_title(hull))
    for body in hull.bodies:
        shape = _body_solid(body)
        for name, offset in copies(body).items():
            assembly.add(shape, name=name, loc=cq.Location(0, 1000 * offset, 0), color=cq.Color(*_COLOUR))
    write_step(assembly, Path(path))


def write_hull_stl(hull: Hull, path: Path) -> None:
    """In metres: the very triangles that were floated."""
    triangles = np.concatenate([facets(body) + np.array([0, y, 0]) for body in hull.bodies for y in offsets(body)])
    records = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    areas = vector_area(triangles)
    records["normal"], records["corners"] = areas / np.linalg.norm(areas, axis=1, keepdims=True), triangles
    header = f"{_title(hull)}, in metres".encode().ljust(80) + len(records).to_bytes(4, "little")
    Path(path).write_bytes(header + records.tobytes())


def _title(hull: Hull) -> str:
    """The reader of hull files knows this title. It gives what no solid can show: that a floater is partly water."""
    solidity = min(float(np.min(body.solidity)) for body in hull.bodies)
    return "hullopt hull" + (f", floater solidity {solidity:.5f}" if solidity < 1 else "")


def offsets(body: Body) -> list[float]:
    """y of each copy's centreplane."""
    return [float(offset) for offset in body.offsets[0] if not np.isnan(offset)]


def copies(body: Body) -> dict[str, float]:
    """The same by name."""
    each = offsets(body)
    return {f"{body.name} {number}" if len(each) > 1 else body.name: y for number, y in enumerate(each, 1)}


def _body_solid(body: Body) -> Any:
    """Smooth where the form is, unless no smooth surface holds the volume that was floated."""
    from hullopt.gen.cad.solids import MM, solid

    triangles = facets(body)
    if body.surface is None:
        floated = np.linalg.det(triangles).sum() / 6 * MM**3
        loft = _loft(body)
        for candidate in (loft, loft.faired()):
            shape = solid(candidate)
            if shape.isValid() and abs(shape.Volume(1e-5) / floated - 1) < _VOLUME_TOLERANCE:
                return shape.clean() if body.creases is None else shape
    return solid(Facets(triangles))


def _loft(body: Body) -> Loft:
    port = stations(body)
    rings = np.concatenate([port, port[:, -2:0:-1] * [1, -1, 1]], axis=1)
    if body.creases is None:
        return Loft(rings)
    last = port.shape[1] - 1
    return Loft(rings, (*body.creases, last, *(2 * last - crease for crease in body.creases)), body.breaks or ())
