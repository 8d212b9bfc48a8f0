"""One solid of the structure, and what the drawings and the cut list need to know of it."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.cad.shapes import Loft, Rod
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size


@dataclass(frozen=True, eq=False)
class Piece:
    """One solid, drawn about its body's centreplane; a copy of it lies at each of `offsets` in y."""

    part: Part[Size]
    shape: Loft | Rod
    offsets: list[float]
    station: float | None = None  # x of a piece that lies flat across the hull
    length: float = 0.0  # m of bar that a member is cut from
    line: Array | None = None  # (K, 3): where a member meets its plate
    face: Array | None = None  # what a hole's lining is cut to: a flat outline (M, 3), or a grid (S, 2, 3)


def is_board(rib: Loft) -> bool:
    """Whether its two rings are its faces, and not its ends."""
    return rib.is_prism and bool(np.ptp(rib.rings[0, :, 0]) < 1e-9)


def longest_edge(shape: Loft | Rod) -> float:
    edges = shape.path[:, None] if isinstance(shape, Rod) else shape.rings
    return float(np.linalg.norm(np.diff(edges, axis=0), axis=2).sum(axis=0).max())
