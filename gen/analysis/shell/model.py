"""A finite-element model as plain arrays, in m, kN and kPa. Each node has six freedoms: three shifts, three turns."""

from dataclasses import dataclass

from hullopt.gen.base.arrays import Array, Flags, Indices


@dataclass(frozen=True, eq=False)
class Shells:
    """Flat plates. A triangle repeats its third node."""

    nodes: Indices  # (S, 4), round the edge
    thickness: Array
    modulus: Array
    part: Indices  # into `Model.parts`


@dataclass(frozen=True, eq=False)
class Beams:
    """Straight bars about their own centroids."""

    nodes: Indices  # (B, 2)
    facing: Array  # (B, 3): the way that the section's height runs
    area: Array
    inertia: Array  # (B, 2): for bending along `facing`, and across it
    torsion: Array
    fibre: Array  # (B, 2): from the centroid to the furthest fibre, along `facing` and across it
    tube: Flags
    modulus: Array
    part: Indices


@dataclass(frozen=True, eq=False)
class Model:
    nodes: Array  # (N, 3)
    shells: Shells
    beams: Beams
    held: Flags  # (N, 6)
    parts: tuple[str, ...]  # keys of the structure's parts
