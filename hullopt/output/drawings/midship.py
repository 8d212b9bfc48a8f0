"""The midship section, with every part in it labelled and all scantlings in a table."""

from collections import defaultdict

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.cad.piece import Piece
from hullopt.gen.cad.pieces import pieces
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Pillar
from hullopt.gen.structure.places import Bars, Posts, Walls
from hullopt.gen.structure.sizes import Size
from hullopt.output.drawings.paper import LINE, Paper
from hullopt.output.drawings.views import cut_at, extent, frame_marks, silhouette

_NEAR = 0.5  # m: a frame further off than this is not part of the section

Seen = dict[Part[Size], list[Array]]


def midship_section(craft: Craft) -> Paper:
    x = _station(craft)
    seen, layers = _seen(craft, x)
    points = np.concatenate([outline for outlines in seen.values() for outline in outlines])
    (left, low), (right, high) = points.min(axis=0), points.max(axis=0)
    paper = Paper(max(right - left, 2 * (high - low)) / 105)
    for part, outlines in seen.items():
        for outline in outlines:
            paper.outline(layers[part], outline)
    letter, depth = paper.letter, float(craft.hull.depth[0])
    paper.line("CENTRELINE", [(0, low - letter), (0, high + letter)])
    paper.dimension((left, 0), (left, depth), 3 * letter)
    _label(paper, seen, low, high)
    under = paper.low[1] - letter
    half = max(outline[:, 0].max() for part in seen if layers[part] == "PLATING" for outline in seen[part])
    reaches = (half, right) if right > 1.05 * half else (half,)
    for reach in reaches:
        start = low if reach == reaches[-1] else under  # or its lines would run through the labels
        paper.dimension((-reach, start), (reach, start), under - start - 2 * letter)
        under -= 3 * letter
    mark = frame_marks(craft).get(round(x, 3), "the section")
    paper.text(f"At {mark}, {1000 * x:.0f} mm from the aft end, looking aft", (left, under - 3 * letter))
    paper.table(_schedule(craft), (left, under - 4.5 * letter))
    return paper


def _station(craft: Craft) -> float:
    """The frame nearest amidships; one with pillars, if there is such in the middle third."""
    length, frames = float(craft.hull.length[0]), craft.structure.frames[0]
    propped = [extent(piece)[0][0] for piece in pieces(craft) if isinstance(piece.part, Pillar)]
    frames = frames[~np.isnan(frames)]
    best = [x for x in frames if abs(x - length / 2) < length / 6 and np.isclose(propped, x, atol=0.05).any()]
    return float(min(best or frames, key=lambda x: abs(x - length / 2), default=length / 2))


def _seen(craft: Craft, x: float) -> tuple[Seen, dict[Part[Size], str]]:
    """What the section cuts, and of each part that lies across the hull, the nearest row."""
    seen: Seen = defaultdict(list)
    layers: dict[Part[Size], str] = {}
    across: dict[Part[Size], list[tuple[float, Piece]]] = defaultdict(list)
    for piece in pieces(craft):
        part, (low, high) = piece.part, extent(piece)
        if isinstance(part.place, Walls) or _stands_on_wall(part, craft):
            continue
        if piece.length and (piece.station is not None or high[0] - low[0] < 0.01):
            if _goes_with(craft, piece, x):
                across[part].append((abs(low[0] - x), piece))
        elif low[0] < x <= high[0]:
            layers[part] = "LONGITUDINALS" if piece.length else "PLATING"
            seen[part] += [outline + np.array([y, 0]) for outline in cut_at(piece.shape, x) for y in piece.offsets]
    for part, found in across.items():
        nearest = min(distance for distance, _ in found)
        if nearest < (craft.hull.length[0] / 4 if isinstance(part.place, Bars) else _NEAR):
            layers[part] = "BARS" if isinstance(part.place, Bars) else "FRAMES"
            row = [piece for distance, piece in found if distance < nearest + 0.03]
            seen[part] += [silhouette(piece.shape) + np.array([y, 0]) for piece in row for y in piece.offsets]
    return {part: outlines for part, outlines in seen.items() if outlines}, layers


def _goes_with(craft: Craft, piece: Piece, x: float) -> bool:
    """A member that a hole cuts or needs is shown only in a section through the same holes."""
    place, own = piece.part.place, extent(piece)[0][0] if piece.station is None else piece.station
    holes = craft.arrangement.holes if isinstance(place, Posts) else place.around or place.holes
    here, there = np.reshape([hole.spans(np.array([[x, own]])) for hole in holes], (-1, 2)).T
    return bool((here == there).all() and (here.any() or not place.around))


def _stands_on_wall(part: Part[Size], craft: Craft) -> bool:
    plate = craft.structure.parts.get(part.on or "") if isinstance(part, Member) else None
    return plate is not None and (isinstance(plate.place, Walls) or getattr(plate, "region", "") == "tank")


def _label(paper: Paper, seen: Seen, low: float, high: float) -> None:
    """Leaders run straight up or down to a staircase of labels, so that none crosses another's text."""
    import shapely

    chosen: dict[int, list[tuple[Array, Part[Size]]]] = {1: [], -1: []}
    # Narrow parts choose first, as they have the fewest places to be pointed at.
    for part in sorted(seen, key=lambda part: sum(np.ptp(outline[:, 0]) for outline in seen[part])):
        spots = []
        for outline in seen[part]:
            polygon = shapely.Polygon(outline).buffer(0)
            for y in np.linspace(outline[:, 0].min(), outline[:, 0].max(), 12)[1:-1]:
                chord = polygon.intersection(shapely.LineString([(y, low - 1), (y, high + 1)]))
                spots += [(each.length, y, each.centroid.y) for each in shapely.get_parts(chord) if each.length]
        places = np.array(spots)[:, 1:]
        side = 1 if places[:, 1].mean() > (low + high) / 2 else -1
        taken = [0.0, *(spot[0] for spot, _ in chosen[side])]
        clear = np.minimum(np.abs(places[:, :1] - taken).min(axis=1), 6 * paper.letter)
        chosen[side].append((places[(clear - 1e-3 * places[:, 0]).argmax()], part))
    for side, labels in chosen.items():
        for step, (spot, part) in enumerate(sorted(labels, key=lambda label: -label[0][0])):
            level = (high if side > 0 else low) + side * (2.5 + 1.15 * LINE * step) * paper.letter
            paper.line("DIMENSIONS", [spot, (spot[0], level), (spot[0] + paper.letter, level)])
            paper.line("DIMENSIONS", spot + paper.letter * np.array([(-0.2, 0.7 * side), (0, 0), (0.2, 0.7 * side)]))
            paper.text(f"{part.name}: {part.size.label(0)}", (spot[0] + 1.3 * paper.letter, level - paper.letter / 2))


def _schedule(craft: Craft) -> list[tuple[str, ...]]:
    def mm(part: Part[Size], name: str) -> str:
        return f"{1000 * getattr(part, name)[0]:.0f}" if isinstance(part, Member) else ""

    parts = [part for part in craft.structure if part.present[0]]
    rows = [
        (part.name, part.material.name, part.size.label(0), mm(part, "span"), mm(part, "spacing")) for part in parts
    ]
    return [("PART", "MATERIAL", "SIZE", "GREATEST SPAN", "GREATEST SPACING"), *rows]
