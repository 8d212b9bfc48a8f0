"""Frames and bulkheads as closed outlines. Those that are alike are drawn once."""

from collections import Counter, defaultdict
from collections.abc import Callable
from textwrap import wrap

import numpy as np

from hullopt.gen.cad.pieces import Piece, pieces
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member
from hullopt.gen.structure.places import Bars, Ribs, Walls
from hullopt.output.drawings.paper import LINE, Paper, Rows
from hullopt.output.drawings.views import extent, frame_marks, scantling, silhouette


def frames(craft: Craft) -> Paper | None:
    """Each as it is put together, so its members lap at the corners."""
    return _drawn(craft, "FRAMES", lambda piece: isinstance(piece.part.place, Ribs))


def bulkheads(craft: Craft) -> Paper | None:
    """With the end plates, and a mark for each stiffener."""
    return _drawn(craft, "CUT", lambda piece: isinstance(piece.part.place, Walls))


def _drawn(craft: Craft, layer: str, wanted: Callable[[Piece], bool]) -> Paper | None:
    stations: dict[float, list[Piece]] = defaultdict(list)
    for piece in filter(wanted, pieces(craft)):
        assert piece.station is not None
        stations[round(piece.station, 3)].append(piece)
    alike: dict[object, list[float]] = defaultdict(list)
    for x in sorted(stations):
        alike[tuple((piece.part.key, _likeness(piece)) for piece in stations[x])].append(x)
    if not alike:
        return None
    breadth = 2 * float(craft.hull.main.y.max())
    paper = Paper(breadth / 45)
    rows, marks = Rows(1.6 * breadth * np.ceil(np.sqrt(len(alike) * 0.8)), 4 * paper.letter), frame_marks(craft)
    for places in alike.values():
        group = stations[places[0]]
        outlines = [silhouette(piece.shape) for piece in group]
        counts = Counter(piece.part for piece in group for _ in piece.offsets)
        where = ", ".join(f"{marks[x]}@{1000 * x:.0f}" if x in marks else f"x={1000 * x:.0f}" for x in places)
        label = [line.replace("@", " at ") for line in wrap(where, 44)]
        label += [f"{part.name}: {scantling(part)}, {count * len(places)} off" for part, count in counts.items()]
        points = np.concatenate(outlines)
        move = rows.place(points, max(map(paper.width, label)), (len(label) + 1) * LINE * paper.letter)
        for outline in outlines:
            paper.outline(layer, outline + move)
        (left, low), high = points.min(axis=0) + move, points[:, 1].max() + move[1]
        paper.line("CENTRELINE", [(move[0], low), (move[0], high)])
        for line in _stiffeners(craft, group[0], places[0]):
            paper.line("MARK", line + move)
        paper.notes(label, (left, low - paper.letter / 2))
    return paper


def _likeness(piece: Piece) -> bytes:
    corners = np.unique(silhouette(piece.shape).round(4) + 0, axis=0)
    return corners.tobytes()


def _stiffeners(craft: Craft, wall: Piece, x: float) -> list[np.ndarray]:
    lines = []
    for piece in pieces(craft):
        part = piece.part
        if isinstance(part, Member) and part.on == wall.part.key and isinstance(part.place, Bars):
            low, high = extent(piece)
            start = part.place.start[0][np.nanargmin(np.linalg.norm(part.place.start[0] - low, axis=1))]
            if abs(start[0] - x) < 2e-3:
                lines.append(np.array([(start[1], low[2]), (start[1], high[2])]))
    return lines
