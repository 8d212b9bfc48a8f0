"""Chooses the way of building for a material, and applies the sizes that the study fixes."""

from dataclasses import replace

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.concrete.hull import build as in_concrete
from hullopt.gen.structure.deck_holes.build import with_holes
from hullopt.gen.structure.end_walls import with_end_wall_beams
from hullopt.gen.structure.house import with_house_and_tanks, with_liquid_cargo
from hullopt.gen.structure.laminate.hull import build as in_laminate
from hullopt.gen.structure.metal.hull import build as in_metal
from hullopt.gen.structure.multihull import with_cross_structure, without_default_girder
from hullopt.gen.structure.parts import Structure
from hullopt.gen.structure.wood.hull import build as in_wood

_BUILDERS = dict.fromkeys(METALS, in_metal) | {"grp": in_laminate, "wood": in_wood, "concrete": in_concrete}


def build_structure(arrangement: Arrangement, placed: Array) -> Structure:
    """The parts, still to be sized. `placed` (n, K) holds the bulkheads that the books put in place."""
    spec, hull = without_default_girder(arrangement.spec), arrangement.hull
    build = _BUILDERS[spec.structure.material.kind]
    structure = with_house_and_tanks(spec, hull, with_cross_structure(spec, hull, build(spec, hull, placed)))
    structure = with_holes(arrangement, with_end_wall_beams(arrangement, with_liquid_cargo(arrangement, structure)))
    for part in structure:
        table = part.size.table
        written = getattr(spec.structure, table).get(part.key)
        if written is None:
            continue
        try:
            size = part.size.read(written, len(hull.length))
        except ValueError as error:
            raise InputError(Fault(str(error), f"structure.{table}.{part.key}")) from error
        structure = structure.with_part(replace(part, size=size, stock=None))
    return structure
