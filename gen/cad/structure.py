"""The structure of one design as a STEP assembly: a group for each part, and a named solid for each piece."""

from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.cad_kernel import require_cad
from hullopt.gen.cad.pieces import pieces
from hullopt.gen.cad.shapes import Loft, Rod
from hullopt.gen.cad.step import write_step
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.places import Bars, Ribs
from hullopt.gen.structure.sizes import Size

Colour = tuple[float, float, float]

_PLATES: dict[str, Colour] = {
    "bottom": (0.55, 0.62, 0.68),
    "keel": (0.42, 0.48, 0.55),
    "deck": (0.8, 0.78, 0.72),
    "bulkhead": (0.45, 0.68, 0.62),
}
_OTHER_PLATES: Colour = (0.68, 0.74, 0.8)
_FRAMES: Colour = (0.9, 0.58, 0.2)
_STIFFENERS: Colour = (0.93, 0.8, 0.35)
_LONGITUDINALS: Colour = (0.22, 0.45, 0.75)
_GIRDERS: Colour = (0.76, 0.24, 0.2)
_PILLARS: Colour = (0.5, 0.35, 0.65)
_PLANKING: Colour = (0.87, 0.77, 0.6)
_LOG: Colour = (0.68, 0.55, 0.38)
_BAMBOO: Colour = (0.7, 0.73, 0.38)
_TIMBERS: Colour = (0.55, 0.38, 0.22)


def write_structure_step(craft: Craft, path: Path) -> None:
    """Of a batch of one, in millimetres. Pieces of the same shape share one solid."""
    cq = require_cad()
    assembly = cq.Assembly(name="hullopt structure")
    for part, group in groupby(pieces(craft), key=lambda piece: piece.part):
        colour, solids = cq.Color(*part_colour(part)), {}
        branch = cq.Assembly(name=part.name if part.name not in assembly.objects else f"{part.name} ({part.key})")
        for piece in group:
            origin, shape = _about_itself(piece.shape)
            # A starboard frame is often the port one turned end for end.
            turn = 180 if _likeness(shape, turned=True) in solids else 0
            if (key := _likeness(shape, turned=bool(turn))) not in solids:
                solids[key] = valid_solid(shape)
            for y in piece.offsets:
                place = cq.Location(*(1000 * (origin + np.array([0, y, 0]))).tolist(), 0, 0, turn)
                branch.add(solids[key], name=f"{part.name} {len(branch.children) + 1}", loc=place, color=colour)
        assembly.add(branch)
    write_step(assembly, Path(path))


def part_colour(part: Part[Size]) -> Colour:
    if getattr(part.material, "cut", "") == "culm":
        return _BAMBOO
    if isinstance(part, Plate):
        if part.material.kind == "wood" and part.region != "bulkhead":
            return _LOG if part.region == "keel" else _PLANKING
        return _PLATES.get(part.region, _OTHER_PLATES)
    if isinstance(part, Pillar):
        return _PILLARS
    if isinstance(part.place, Ribs):
        return _FRAMES
    if not isinstance(part, Member):
        return _TIMBERS
    if part.role == "girder":
        return _GIRDERS
    return _STIFFENERS if isinstance(part.place, Bars) and part.role != "longitudinal" else _LONGITUDINALS


def _about_itself(shape: Loft | Rod) -> tuple[Array, Loft | Rod]:
    """The middle of a shape, and the shape moved from there to the origin."""
    middle = _points(shape).mean(axis=0)
    if isinstance(shape, Rod):
        return middle, replace(shape, path=shape.path - middle)
    return middle, replace(shape, rings=shape.rings - middle)


def _points(shape: Loft | Rod) -> Array:
    return shape.path if isinstance(shape, Rod) else shape.rings.reshape(-1, 3)


def _likeness(shape: Loft | Rod, *, turned: bool) -> bytes:
    points = (_points(shape) * ([-1, -1, 1] if turned else 1) + 1e-8).round(6) + 0
    return points[np.lexsort(points.T)].tobytes()


def valid_solid(shape: Loft | Rod) -> Any:
    """Smooth if the kernel takes it so; splines can cross where a piece runs out to nothing, and facets cannot."""
    from hullopt.gen.cad.solids import solid

    made = solid(shape)
    if (
        isinstance(shape, Loft)
        and (shape.breaks, shape.creases) != (None, None)
        and not (made.Solids() and made.isValid())
    ):
        return solid(Loft(shape.rings))
    return made
