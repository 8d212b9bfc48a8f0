"""Cuts a hull into the stations that carry its structure, and refuses a shape that they cannot stand for."""

from dataclasses import dataclass

import numpy as np
import shapely

from hullopt.gen.base.arrays import Array
from hullopt.gen.hullfile.cuts import cut
from hullopt.gen.hullfile.lofting import lofted
from hullopt.gen.hullfile.placing import ASK_AXES
from hullopt.gen.hullfile.surface import Surface, refusal, volume_of

MOST_FLOATED = 10_000  # triangles; a finer hull is floated as its stations, or a search would crawl
_EVEN_CUTS, _MOST_OWN_CUTS, _MOST_STATIONS = 81, 150, 33
_FACETS = (8, 8, 3)  # of a curved bottom, side and deck
_END = 2e-5  # of the length: how far inside each end it is cut
_FAIR = 0.002  # of the depth: a smaller departure from a straight line needs no station or facet
_CHINE, _KINK = np.radians(25), np.radians(12)  # a sharper turn is a crease
_MOST_MISFIT = 0.03  # of the volume, between the stations and the hull
_MOST_TUNNEL, _MOST_WELL = 0.25, 0.03  # of the depth
_MOST_CROWN = 0.2  # of the breadth
_BLUNT = 0.5  # of the breadth, at the very bow
_FINER_AFT = 0.6  # of the breadth forward: such a stern is more likely the bow


@dataclass(frozen=True, eq=False)
class Lines:
    """One hull, with x from its aft end, y from its centreplane and z from its underside. See `Body` for the rest."""

    x: Array  # (S,)
    y: Array  # (S, P)
    z: Array
    bilge: int
    sheer: int
    chined: bool
    creases: tuple[int, ...] | None
    breaks: tuple[int, ...] | None
    triangles: Array | None
    size: tuple[float, float, float]  # length, breadth, and depth to the deck edge amidships
    notes: tuple[str, ...]

    @property
    def blunt(self) -> bool:
        """Whether the bow is cut square like a barge's, with no stem."""
        return bool(2 * self.y[-1].max() > _BLUNT * self.size[1])


def lines_of(surface: Surface) -> Lines:
    if len(surface.bodies) > 1:
        raise refusal(
            f"it holds {len(surface.bodies)} separate bodies, and only a single hull can be framed; "
            "export the hull alone, and give any floaters under outriggers"
        )
    low, high = surface.bounds
    triangles, (length, breadth, _) = surface.triangles - [low[0], (low[1] + high[1]) / 2, low[2]], high - low
    x = _cutting_places(triangles, length)
    chined = _turn(*_zones(_half_section(triangles, length / 2), _CHINE)[:2]) > _CHINE
    # A chine is followed as it fades towards the bow. A round bilge must not jump between corners of the mesh.
    sections = (_half_section(triangles, each) for each in np.clip(x, _END * length, (1 - _END) * length))
    zones = [_zones(section, 0.0 if chined else 2 * _CHINE) for section in sections]
    depth = float(np.interp(length / 2, x, [side[-1, 1] for _, side, _ in zones]))
    _check_shape(x, zones, breadth, depth, surface.oriented)
    grid, bilge, sheer = _resampled(zones, _FAIR * depth)
    kept = _telling_stations(x, grid, _FAIR * depth)
    x, y, z = x[kept], grid[kept, :, 0], grid[kept, :, 1]
    y = np.where(y.max(axis=1, keepdims=True) < _FAIR * depth, 0.0, y)  # a sharp end
    misfit = volume_of(lofted(x, y, z)) / volume_of(triangles) - 1
    if abs(misfit) > _MOST_MISFIT:
        raise refusal(
            f"it cannot be framed: stations cut from its port side hold {misfit:+.0%} of its volume. "
            "It must be a single hull, the same on both sides, without fins, tunnels or superstructure"
        )
    notes, fine = surface.notes, len(triangles) > MOST_FLOATED
    if fine:
        notes += (
            f"With over {MOST_FLOATED:,} triangles, it is floated as {len(x)} stations: {misfit:+.1%} in volume.",
        )
    flat = sheer == 2 and len(x) <= 6
    creases, breaks = (None, None) if flat else ((bilge, sheer) if chined else (sheer,), _kinks(x, grid[kept], sheer))
    size = float(length), float(breadth), depth
    return Lines(x, y, z, bilge, sheer, chined, creases, breaks, None if fine else triangles, size, notes)


def _cutting_places(triangles: Array, length: float) -> Array:
    """Even ones, and the hull's own stations if it has few."""
    own = np.unique((triangles[..., 0] / length).round(6))
    own = own[(own > 0.001) & (own < 0.999)]
    own = own[np.diff(own, prepend=0) > 0.001] if len(own) <= _MOST_OWN_CUTS else np.array([0.003, 0.997])
    even = np.linspace(0, 1, _EVEN_CUTS)
    clear = np.abs(even[:, None] - own).min(axis=1, initial=1) > 0.004
    clear[[0, -1]] = True
    return length * np.sort(np.concatenate([own, even[clear]]))


def _half_section(triangles: Array, x: float) -> Array:
    """Points (K, 2) in y and z, from the keel out and round to the middle of the deck."""
    section = cut(triangles, x)
    parts = shapely.get_parts(shapely.intersection(section, shapely.box(0, -1e4, 1e4, 1e4)))
    parts = parts[(shapely.area(parts) > 0) & (shapely.bounds(parts)[:, 0] == 0)]
    if not len(parts):  # at a sharp end, or along a fin of no thickness
        corners = triangles.reshape(-1, 3)
        away = np.abs(corners[:, 0] - x)
        heights = corners[away < away.min() + 1e-4, 2]
        return np.array([[0, heights.min()], [0, heights.max()]])
    outline = parts[shapely.area(parts).argmax()].exterior
    ring = np.array(outline.coords)[:-1][:: 1 if outline.is_ccw else -1]
    ring = np.roll(ring, -int(np.where(ring[:, 0] == 0, ring[:, 1], np.inf).argmin()), axis=0)
    return ring[: int(np.where(ring[:, 0] == 0, ring[:, 1], -np.inf).argmax()) + 1]


def _zones(section: Array, least_turn: float) -> list[Array]:
    """The bottom, side and deck. The deck starts where the outline, past its widest, first leans in by over 45°."""
    if section[:, 0].max() == 0:
        return [section[[0, 0]], section[[0, -1]], section[[-1, -1]]]
    section = np.array(shapely.simplify(shapely.linestrings(section), 1e-4 * np.ptp(section, axis=0).min()).coords)
    out, up = np.diff(section, axis=0).T
    leaning = np.flatnonzero((-out > up) & (np.arange(len(out)) >= section[:, 0].argmax()))
    sheer = max(leaning[0] if len(leaning) else len(section) - 2, 1)
    return [*_parted_at_bilge(section[: sheer + 1], least_turn), section[sheer:]]


def _parted_at_bilge(shell: Array, least_turn: float) -> tuple[Array, Array]:
    """At the chine that stands furthest out from the line from keel to sheer, or else in the middle of the bulge."""
    chord, girth = shell[-1] - shell[0], _girths(shell)
    bulge = (shell - shell[0]) @ [chord[1], -chord[0]]
    peak = int(bulge.argmax())
    if 0 < peak < len(shell) - 1 and _turn(shell[: peak + 1], shell[peak:]) > least_turn:
        return shell[: peak + 1], shell[peak:]
    along = np.linspace(0, girth[-1], 201)
    # The floor brings a straight or hollow V to the middle of its girth.
    weights = np.interp(along, girth, np.maximum(bulge, 0)) ** 6 + (0.01 * chord.prod()) ** 6 + 1e-200
    middle = np.average(along, weights=weights)
    bilge = [np.interp(middle, girth, each) for each in shell.T]
    return np.vstack([shell[girth < middle], bilge]), np.vstack([bilge, shell[girth > middle]])


def _check_shape(x: Array, zones: list[list[Array]], breadth: float, depth: float, oriented: bool) -> None:
    """Frames span from keel to deck edge, and freeboard is measured to that edge, so these must be what they seem."""
    for station, (bottom, side, deck) in zip(x, zones, strict=True):
        faults = {
            "it has a tunnel between two hulls": bottom[0, 1] - min(bottom[:, 1].min(), side[:, 1].min())
            > _MOST_TUNNEL * depth,
            "its deck lies below its edge, as in a cockpit or inside a bulwark": deck[0, 1] - deck[:, 1].min()
            > _MOST_WELL * depth,
            "something stands on its deck": deck[:, 1].max() - deck[0, 1] > _MOST_CROWN * breadth,
        }
        for cause in (cause for cause, found in faults.items() if found):
            raise refusal(
                f"it cannot be framed: {station:.3g} m from the aft end {cause}. "
                "Export the outside of a single hull, up to its deck edge"
            )
    aft, fore = np.interp(np.array([0.03, 0.97]) * x[-1], x, [side[:, 0].max() for _, side, _ in zones])
    if not oriented and aft < _FINER_AFT * fore:
        raise refusal(f"the hull is much finer towards -x, so its bow may be there; {ASK_AXES}")


def _girths(line: Array) -> Array:
    return np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])


def _spaced(line: Array, facets: int) -> Array:
    girth = _girths(line)
    return np.column_stack([np.interp(np.linspace(0, girth[-1], facets + 1), girth, each) for each in line.T])


def _resampled(zones: list[list[Array]], fair: float) -> tuple[Array, int, int]:
    """Sections (S, P, 2) with one facet for each zone that is straight throughout; the bilge's point; the sheer's."""
    grids = []
    for lines, facets in zip(zip(*zones, strict=True), _FACETS, strict=True):
        grid = np.array([_spaced(line, facets) for line in lines])
        straight = np.abs(grid - np.linspace(grid[:, 0], grid[:, -1], facets + 1, axis=1)).max() < fair
        grids.append(grid[:, [0, -1]] if straight else grid)
    bottom, side, deck = grids
    bilge = bottom.shape[1] - 1
    return np.concatenate([bottom, side[:, 1:], deck[:, 1:]], axis=1), bilge, bilge + side.shape[1] - 1


def _turn(bottom: Array, side: Array) -> float:
    (a, b), (c, d) = bottom[-1] - bottom[-2], side[min(1, len(side) - 1)] - side[0]
    return float(np.arctan2(a * d - b * c, a * c + b * d))


def _telling_stations(x: Array, grid: Array, fair: float) -> list[int]:
    """Start from the ends, and add the station that is furthest from the loft until none is far."""
    kept, columns = [0, len(x) - 1], grid.reshape(len(x), -1).T
    while len(kept) < _MOST_STATIONS:
        away = np.abs(columns - [np.interp(x, x[kept], column[kept]) for column in columns]).max(axis=0)
        if away.max() < fair:
            break
        kept = sorted([*kept, int(away.argmax())])
    return kept


def _kinks(x: Array, grid: Array, sheer: int) -> tuple[int, ...]:
    """Stations at which a line of the shell turns sharply."""
    slopes = np.arctan(np.diff(grid[:, : sheer + 1], axis=0) / np.diff(x)[:, None, None])
    return tuple(int(index) + 1 for index in np.flatnonzero(np.abs(np.diff(slopes, axis=0)).max(axis=(1, 2)) > _KINK))
