"""Hydrostatics of batches of closed triangle meshes, by exact clipping.

The first axis is the design. x runs forward, y to port and z up; angles are in degrees. Positive heel puts the
starboard side down and positive trim the bow. Numba is not imported until something is computed.
"""

from hullopt.gen.hydro.curve import Curve
from hullopt.gen.hydro.floater import Fate, Floater, Flotation
from hullopt.gen.hydro.integrals import Immersion, Windage, immersed, lateral_area, volume_aft_of
from hullopt.gen.hydro.mesh import Mesh
from hullopt.gen.hydro.waterplane import Waterplane

__all__ = [
    "Curve",
    "Fate",
    "Floater",
    "Flotation",
    "Immersion",
    "Mesh",
    "Waterplane",
    "Windage",
    "immersed",
    "lateral_area",
    "volume_aft_of",
]
