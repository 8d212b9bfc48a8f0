"""The triangles of STL, OBJ and STEP files, just as they are written."""

import io
import re
import tempfile
from itertools import pairwise
from pathlib import Path

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.cad_kernel import quiet_kernel, require_cad
from hullopt.gen.base.errors import InputError
from hullopt.gen.base.textfile import decode
from hullopt.gen.hullfile.placing import stated_units
from hullopt.gen.hullfile.surface import Surface, limit_triangles, refusal

_STL_HEADER, _STL_RECORD = 84, 50  # bytes
_CHORD = 2e-4  # of the diagonal: how far a facet may lie from a curved face
_TURN = 0.2  # radians between the facets of a curved face


def read_stl(data: bytes) -> Surface:
    count = int.from_bytes(data[_STL_HEADER - 4 : _STL_HEADER], "little")
    spare = len(data) - _STL_HEADER - _STL_RECORD * count
    if count and 0 <= spare < _STL_RECORD:
        limit_triangles(count)
        title, data = data[: _STL_HEADER - 4].decode("latin-1"), data[: len(data) - spare]
    else:
        title, data = _ascii_stl(data)
    return _titled(_stl_triangles(data), stated_units(title), title)


def _titled(triangles: Array, units: str | None, title: str) -> Surface:
    """hullopt's own exports say so in their titles, along with the solidity of any floaters."""
    floaters = re.search(r"floater solidity (0\.\d*[1-9])", title)
    return Surface(
        (triangles,), (), units, "hullopt hull" in title, floater_solidity=float(floaters[1] if floaters else 1)
    )


def _ascii_stl(data: bytes) -> tuple[str, bytes]:
    """Its title, and its text without titles or decimal commas."""
    try:
        text = decode(data, "").lower()
    except InputError:
        text = ""
    if "vertex" not in text:
        raise refusal("this is not an STL file, or it is cut short: it does not hold the triangles that it announces")
    limit_triangles(text.count("endfacet"))
    if "endsolid" not in text[text.rindex("vertex") :]:
        raise refusal("the file is cut short: it does not end with endsolid")
    corners = re.findall(r"^[ \t]*(vertex[ \t].*)", text, re.M)
    plain = "\n".join(["solid", *corners, "endsolid"]).replace(",", ".")
    return text.lstrip().partition("\n")[0][:200], plain.encode("ascii", "replace")


def _stl_triangles(data: bytes) -> Array:
    from trimesh.exchange.stl import load_stl

    try:
        with np.errstate(all="ignore"):
            loaded = load_stl(io.BytesIO(data))
            return np.asarray(loaded["vertices"][loaded["faces"]], float)
    except Exception as error:  # trimesh raises many unrelated types
        raise refusal("this STL file is damaged: each facet needs three corners of three numbers") from error


def read_obj(data: bytes) -> Surface:
    """Read here, since trimesh would open the files that an OBJ names and cannot say which line is at fault."""
    text = decode(data, "").replace("\\\n", " ")
    points: list[tuple[float, float, float]] = []
    faces: list[tuple[int, int, int]] = []
    for line, words in enumerate((each.partition("#")[0].split() for each in io.StringIO(text)), 1):
        try:
            if words[:1] == ["v"]:
                x, y, z = (float(word.replace(",", ".")) for word in words[1:4])
                points.append((x, y, z))
            elif words[:1] == ["f"]:
                given = [int(word.partition("/")[0]) for word in words[1:]]
                if len(given) < 3 or not all(0 < abs(index) <= len(points) for index in given):
                    raise refusal("a face needs three or more of the vertices that stand above it", line)
                first, *rest = (index - 1 if index > 0 else len(points) + index for index in given)
                faces += [(first, *pair) for pair in pairwise(rest)]
                limit_triangles(len(faces))
        except ValueError as error:
            raise refusal("a vertex takes three numbers, and a face whole numbers", line) from error
    if not faces:
        raise refusal("this OBJ file has no faces; export the hull as a mesh, not as curves or NURBS")
    comments = " ".join(re.findall(r"^#.*unit.*", text[:2000], re.M | re.I))
    return Surface((np.array(points)[np.array(faces)],), units=stated_units(comments))


def read_step(data: bytes) -> Surface:
    text = decode(data, "").strip()
    if not text.startswith("ISO-10303-21") or "END-ISO-10303-21" not in text:
        raise refusal("this is not a STEP file, or it is cut short")
    cq = require_cad()
    with tempfile.TemporaryDirectory() as folder, quiet_kernel():
        source, mesh = Path(folder, "hull.step"), Path(folder, "hull.stl")
        source.write_text(text, encoding="utf-8")
        try:
            shape = cq.Compound.makeCompound(cq.importers.importStep(str(source)).vals())
            shape.exportStl(str(mesh), _CHORD * shape.BoundingBox().DiagonalLength, _TURN, relative=False)
            facets = mesh.read_bytes()
        except Exception as error:  # the kernel raises many unrelated types
            raise refusal("this STEP file is damaged, or holds no surfaces or solids") from error
    # The kernel converts whatever unit the file states to millimetres.
    return _titled(read_stl(facets).triangles, "mm", text.replace("\n", ""))
