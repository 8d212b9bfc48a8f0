"""Metal plates, sections and welds that a yard can get, lightest first."""

from functools import cache

import numpy as np

from hullopt.gen.spec.structure import StructureSpec
from hullopt.gen.structure.framed import Stock
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Fillet, Sheet

PLATES = (2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25)
THROATS = Fillet(np.arange(2, 15.5, 0.5))

_FLATS = "30x3 30x4 40x4 50x4 40x5 50x5 60x4 60x5 70x5 60x6 70x6 80x6 80x8 100x8 100x10 120x10"
_ANGLES = """30x20x3 30x30x3 40x20x3 40x40x3 40x20x4 40x40x4 45x30x4 50x30x4 50x50x4 50x30x5 60x30x5 60x40x5 60x60x6
    75x50x5 75x50x6 80x60x6 100x50x6 100x65x7 100x75x8 120x80x8 150x90x10"""
_TUBES = """26.9x2.6 33.7x2.6 33.7x3.2 42.4x2.6 42.4x3.2 48.3x3.2 48.3x4 60.3x3.2 60.3x4 76.1x3.2 76.1x4 88.9x4 88.9x5
    114.3x4 114.3x6.3 139.7x5 168.3x6.3 219.1x8 273x10"""
# Plate with a flange ten times its thickness, folded on a press brake: heights by thickness.
_FLANGED = {
    3: (50, 60, 70, 80, 100, 120),
    4: (60, 70, 80, 100, 120, 140, 160),
    5: (80, 100, 120, 140, 160, 200),
    6: (100, 120, 140, 160, 200, 240),
    8: (80, 100, 120, 140, 160, 200, 240, 300),
    10: (100, 120, 140, 160, 200, 240, 300),
    12: (120, 160, 200, 240, 300),
}
_TEES = """120x4+50x6 150x4+60x6 180x4+60x8 200x4+80x8 220x5+80x8 250x5+80x10 250x5+120x10 300x6+100x10 300x6+120x12
    350x7+120x12 350x7+160x15 400x8+150x15 400x8+200x20 500x10+200x20 600x12+250x20 700x15+300x25"""

SECTIONS = (
    *(f"flat {size}" for size in _FLATS.split()),
    *(f"angle {size}" for size in _ANGLES.split()),
    *(f"angle {height}x{10 * web}x{web}" for web, heights in _FLANGED.items() for height in heights),
    *(f"tee {size}" for size in _TEES.split()),
    *(f"tube {size}" for size in _TUBES.split()),
)


def metal_stock(structure: StructureSpec) -> Stock:
    given = structure.stock
    plates = [float(plate[0]) for plate in given.plates] if given.plates else PLATES
    return Stock(Sheet(np.unique(np.array(plates, dtype=float))), *_sections(given.sections or SECTIONS))


@cache
def _sections(texts: tuple[str, ...]) -> tuple[Section, Section]:
    """Open sections for stiffeners and tubes for pillars; a list with only one sort serves for both."""
    sections = Section.of(dict.fromkeys(texts))
    # Of two that weigh the same, the deeper is the stronger.
    sections = sections.take(np.lexsort((-sections.height, sections.area.round(6))))
    tubes = sections.is_tube
    if tubes.all() or not tubes.any():
        return sections, sections
    return sections.take(np.flatnonzero(~tubes)), sections.take(np.flatnonzero(tubes))
