"""Solids of one design, from the same lines and parts that were floated and weighed.

CadQuery takes seconds to load, so it is imported only when a STEP file is written.
"""

from hullopt.gen.cad.hull import write_hull_step, write_hull_stl
from hullopt.gen.cad.structure import write_structure_step

__all__ = ["write_hull_step", "write_hull_stl", "write_structure_step"]
