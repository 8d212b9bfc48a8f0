"""Frames and bulkheads as closed outlines. Those that are alike are drawn once."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import groupby
from textwrap import wrap

import numpy as np

from hullopt.gen.cad.piece import Piece
from hullopt.gen.cad.pieces import pieces
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member
from hullopt.gen.structure.places import Ribs, Walls
from hullopt.output.drawings.paper import LINE, Paper, Rows
from hullopt.output.drawings.views import extent, frame_marks, scantling, silhouette


def frames(craft: Craft) -> Paper | None:
    """Each as it is put together, so its members lap at the corners."""
    return _drawn(craft, "FRAMES", lambda piece: isinstance(piece.part.place, Ribs))


def bulkheads(craft: Craft) -> Paper | None:
    """With the end plates, and a mark for each stiffener."""
    return _drawn(craft, "CUT", lambda piece: isinstance(piece.part.place, Walls))


def _drawn(craft: Craft, layer: str, wanted: Callable[[Piece], bool]) -> Paper | None:
    stations: dict[tuple[float, float], list[Piece]] = defaultdict(list)  # by x, and y of the hull
    for piece in filter(wanted, pieces(craft)):
        assert piece.station is not None
        for y in piece.offsets:
            stations[round(piece.station, 3), y].append(piece)
    alike: dict[object, list[tuple[float, float]]] = defaultdict(list)
    for at in sorted(stations):
        alike[tuple((piece.part.key, _likeness(piece)) for piece in stations[at])].append(at)
    if not alike:
        return None
    breadth = 2 * float(craft.hull.main.y.max())
    paper = Paper(breadth / 45)
    rows, marks = Rows(1.6 * breadth * np.ceil(np.sqrt(len(alike) * 0.8)), 4 * paper.letter), frame_marks(craft)
    for places in alike.values():
        group = stations[places[0]]
        outlines = [silhouette(piece.shape) for piece in group]
        counts = Counter(piece.part for piece in group)
        where = ", ".join(_named(places, marks, int(craft.hull.main.copies[0])))
        label = [line.replace("@", " at ").replace("~", " ") for line in wrap(where, 44)]
        label += [f"{part.name}: {scantling(part)}, {count * len(places)} off" for part, count in counts.items()]
        points = np.concatenate(outlines)
        move = rows.place(points, max(map(paper.width, label)), (len(label) + 1) * LINE * paper.letter)
        for outline in outlines:
            paper.outline(layer, outline + move)
        (left, low), high = points.min(axis=0) + move, points[:, 1].max() + move[1]
        paper.line("CENTRELINE", [(move[0], low), (move[0], high)])
        for line in _stiffeners(craft, group[0], *places[0]):
            paper.line("MARK", line + move)
        paper.notes(label, (left, low - paper.letter / 2))
    return paper


def _named(places: list[tuple[float, float]], marks: dict[float, str], hulls: int) -> Iterator[str]:
    """With the hull, where a hole makes one differ from its twin. The signs keep a name's words on one line."""
    for x, found in groupby(places, key=lambda place: place[0]):
        name, ys = f"{marks[x]}@{1000 * x:.0f}" if x in marks else f"x={1000 * x:.0f}", [y for _, y in found]
        yield name if len(ys) == hulls else f"{name}~({'port' if ys[0] > 0 else 'starboard'}~hull)"


def _likeness(piece: Piece) -> bytes:
    corners = np.unique(silhouette(piece.shape).round(4) + 0, axis=0)
    return corners.tobytes()


def _stiffeners(craft: Craft, wall: Piece, x: float, y: float) -> list[np.ndarray]:
    lines = []
    for piece in pieces(craft):
        part = piece.part
        if isinstance(part, Member) and part.on == wall.part.key and piece.line is not None and y in piece.offsets:
            (low, high), start = extent(piece), piece.line[0]
            if abs(start[0] - x) < 2e-3:
                lines.append(np.array([(start[1], low[2]), (start[1], high[2])]))
    return lines
