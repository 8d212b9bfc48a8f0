"""Flooding a hull's compartments by lost buoyancy, for a batch of designs.

spaces = compartments(craft.hull, craft.structure)

def freeboard(flooding: Flooding) -> Array:
    rest = flooding.final(craft.full_load).heeled()
    return rest.water.lowest(craft.hull.deck.edge[flooding.design])

table = flood(craft.arrangement, spaces, 0.95, freeboard)  # (spaces, designs)
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.holes import less_recesses
from hullopt.gen.base.arrays import Array, Flags, Indices, count, fenced, packed, point
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.hydro import Floater, Flotation, Mesh, immersed
from hullopt.gen.lines import Hull
from hullopt.gen.structure.joints import end_plate
from hullopt.gen.structure.parts import Structure

_TOUCHING = 1e-9  # m
_MOST_TRIANGLES = 200_000  # of whole hulls floated at once, which bounds the memory
_LEAST_WATER = 1e-6  # m³, so that a space clear of the water still has a centre


@dataclass(frozen=True, eq=False)
class Space:
    """The part of the main body, in all its copies, between two x and two y (n, 2), from keel to deck."""

    name: str
    x: Array
    y: Array  # may be infinite
    where: Flags  # the designs that have it


@dataclass(frozen=True, eq=False)
class DamageCase:
    """One space flooded in one condition, for a report. Arrays are by design, and NaN where the craft is lost."""

    space: Space
    condition: str
    rest: Flotation  # under whatever heeling moment the book applies
    freeboard: Array
    heels: Array  # (H,), degrees
    gz: Array  # (n, H)


def compartments(
    hull: Hull, structure: Structure, length: Array | float = 0, breadth: Array | float = 0, *, anywhere: bool = False
) -> list[Space]:
    """Every compartment, numbered from aft and from starboard, and every group that one hole can open.

    The hole runs up to `length` forward or aft from the face of any bulkhead, or from `anywhere` along the hull. It is
    up to `breadth` wide anywhere across.
    """
    across = list(_across(hull, structure, breadth))
    return [
        Space(name + lane, x, y, where)
        for name, x, has in _along(hull, structure, length, anywhere)
        for lane, y, has_lane in across
        if (where := has & has_lane).any()
    ]


def _faces(hull: Hull, structure: Structure) -> tuple[Array, Array]:
    """x (n, K) of the plating that closes each compartment aft, and forward."""
    ends = hull.main.x[:, [0, -1]]
    walls = fenced(ends[:, 0], structure.bulkheads, ends[:, 1])
    at_an_end = (walls[:, :, None] == ends[:, None]).any(axis=2)
    taken = np.where(
        at_an_end, end_plate(structure, hull.main)[:, None], structure.thickness("bulkhead")[:, None] / 2000
    )
    return (walls + taken)[:, :-1], (walls - taken)[:, 1:]


def shortest_compartment(hull: Hull, structure: Structure) -> Array:
    """m in the clear."""
    aft, fore = _faces(hull, structure)
    shortest: Array = np.fmin.reduce(fore - aft, axis=1)
    return shortest


def _along(
    hull: Hull, structure: Structure, length: Array | float, anywhere: bool
) -> Iterator[tuple[str, Array, Flags]]:
    walls = fenced(hull.main.x[:, 0], structure.bulkheads, hull.main.x[:, -1])
    aft, fore = _faces(hull, structure)
    for first in range(walls.shape[1] - 1):
        yield f"compartment {first + 1}", walls[:, first : first + 2], ~np.isnan(walls[:, first + 1])
        for last in range(first + 1, walls.shape[1] - 1):
            # NaN, where a design has no such compartment, compares false.
            needed = np.minimum(fore[:, last - 1] - aft[:, first], fore[:, last] - aft[:, first + 1])
            if anywhere:
                needed = walls[:, last] - walls[:, first + 1] + 0 * needed
            if (reached := needed < length - _TOUCHING).any():
                yield f"compartments {first + 1} to {last + 1}", walls[:, [first, last + 1]], reached


def _across(hull: Hull, structure: Structure, breadth: Array | float) -> Iterator[tuple[str, Array, Flags]]:
    body = hull.main
    half = body.y.max(axis=(1, 2))
    edges = body.offsets[:, :, None] + fenced(-half, structure.long_bulkheads, half)[:, None]
    low = packed((edges[..., :-1] + 0 * edges[..., 1:]).reshape(len(half), -1))
    high, lanes = packed(edges[..., 1:].reshape(len(half), -1)), count(low)
    for first in range(low.shape[1]):
        for last in range(first, low.shape[1]):
            reached = low[:, last] - high[:, first] < breadth - _TOUCHING
            y, whole = np.column_stack([low[:, first], high[:, last]]), lanes == last - first + 1
            numbers = f"lane {first + 1}" if first == last else f"lanes {first + 1} to {last + 1}"
            yield "", y, reached & whole
            yield f", {numbers} from starboard", y, reached & ~whole


@dataclass(frozen=True, eq=False)
class Flooding:
    """Cases in rows: each is one space of one design, open to the water. Index a design's arrays by `design`."""

    design: Indices
    space: Indices
    intact: Mesh
    inside: Mesh  # the room for water

    @cached_property
    def _holed(self) -> Mesh:
        return Mesh.join([self.intact, self.inside.weighted(-1.0)])

    def final(self, afloat: Afloat) -> Floater:
        """The water inside stands level with that outside, at every heel."""
        rows, mass = self.design, afloat.mass
        return Floater(self._holed, mass.kg[rows], mass.centre[rows], afloat.density[rows], afloat.free_surface[rows])

    def stages(self, final: Floater, shares: Sequence[float]) -> Iterator[Floater]:
        """The craft with each share of the final flood water aboard, as a slack liquid that can get no further.

        The liquid acts at its own metacentre, which overstates its shift once it uncovers the bottom.
        """
        volume, centre = immersed(self.inside, final.heeled().water)[:2]
        volume = np.maximum(volume, _LEAST_WATER)
        x = np.where(volume > _LEAST_WATER, centre[:, 0], self.inside.centroid[:, 0])
        # Floating the space itself, with a weight hung low under that centre, finds the shape of the liquid.
        hung = point(x, 0.0, self._floor)
        for share in shares:
            kg = share * volume * final.density
            liquid = Floater(self.inside, kg, hung, final.density).upright
            radius = liquid.gm - np.hypot(*(hung - liquid.buoyancy)[:, ::2].T)
            mass = final.mass + kg
            cog = (final.mass[:, None] * final.cog + kg[:, None] * liquid.buoyancy) / mass[:, None]
            yield Floater(self.intact, mass, cog, final.density, (final.mass * final.free_surface + kg * radius) / mass)

    @cached_property
    def _floor(self) -> Array:
        floor: Array = self.intact.triangles[..., 2].min(axis=(1, 2))
        return floor


def flooding(
    arrangement: Arrangement, spaces: Sequence[Space], permeability: Array | float, space: Indices, rows: Indices
) -> Flooding:
    """Space number `space[k]` of design `rows[k]`, for each k."""
    x, y = np.array([(each.x, each.y) for each in spaces])[space, :, rows].swapaxes(0, 1)
    body = arrangement.hull.main
    half = body.y.max(axis=(1, 2))
    first = point(body.x[:, 0], np.nanmin(body.offsets, axis=1) - half, 0.0)[rows]
    last = point(body.x[:, -1], np.nanmax(body.offsets, axis=1) + half, 0.0)[rows]
    low, high = point(x[:, 0], y[:, 0], -np.inf), point(x[:, 1], y[:, 1], np.inf)
    # A cut that lies in the skin would only add triangles.
    low, high = np.where(low < first + _TOUCHING, -np.inf, low), np.where(high > last - _TOUCHING, np.inf, high)
    whole = less_recesses(body.mesh, arrangement.holes)
    inside = whole.take(rows).clipped(low, high).weighted(np.broadcast_to(permeability, len(half))[rows])
    return Flooding(rows, space, arrangement.mesh.take(rows), inside)


def flood(
    arrangement: Arrangement,
    spaces: Sequence[Space],
    permeability: Array | float,
    work: Callable[[Flooding], Array],
    wanted: Flags | bool = True,
) -> Array:
    """What `work` finds (cases, ...) for each space of each wanted design, as (spaces, designs, ...).

    It is NaN where a design lacks the space or is not wanted. There must be at least one case.
    """
    space, rows = np.nonzero(np.array([each.where for each in spaces]) & wanted)
    size = max(_MOST_TRIANGLES // arrangement.mesh.triangles.shape[1], 1)
    chunks = [slice(start, start + size) for start in range(0, len(rows), size)]
    found = np.concatenate([work(flooding(arrangement, spaces, permeability, space[k], rows[k])) for k in chunks])
    table = np.full((len(spaces), len(arrangement.mesh), *found.shape[1:]), np.nan)
    table[space, rows] = found
    return table
