"""One DXF drawing at full size. Callers give metres; the file holds millimetres."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array

Point = Array | Sequence[float]

# AutoCAD colour numbers.
_LAYERS = {
    "CUT": 7,
    "FORMED": 30,
    "MARK": 5,
    "TEXT": 7,
    "DIMENSIONS": 8,
    "GRID": 9,
    "CENTRELINE": 1,
    "OUTLINE": 7,
    "STATIONS": 12,
    "WATERLINES": 5,
    "BUTTOCKS": 94,
    "LOAD-WATERLINE": 140,
    "OPENINGS": 30,
    "PLATING": 7,
    "FRAMES": 32,
    "LONGITUDINALS": 5,
    "BARS": 194,
}
LINE = 1.7  # from one line of text to the next, in letter heights
LETTER_WIDTH = 0.85  # generous, for the usual fonts


class Paper:
    """`letter` is the height of ordinary text, in m."""

    def __init__(self, letter: float) -> None:
        from ezdxf.filemanagement import new

        self.letter = letter
        self.document = new("R2010", units=4)
        self.space = self.document.modelspace()
        self.document.styles.get("Standard").dxf.font = "arial.ttf"
        self.low, self.high = np.full(2, np.inf), np.full(2, -np.inf)

    def _on(self, layer: str, points: Any) -> dict[str, str]:
        if layer not in self.document.layers:
            self.document.layers.add(layer, color=_LAYERS[layer])
        self.low, self.high = np.min([self.low, *points], axis=0), np.max([self.high, *points], axis=0)
        return {"layer": layer}

    def line(self, layer: str, points: Array | Sequence[Point], *, closed: bool = False) -> None:
        corners = np.array(points, dtype=float)
        repeated = np.linalg.norm(corners - np.roll(corners, 1, axis=0), axis=1) < 1e-6
        repeated[:1] &= closed
        if len(corners := corners[~repeated]) > 1:
            self.space.add_lwpolyline(_mm(corners), format="xy", close=closed, dxfattribs=self._on(layer, corners))

    def outline(self, layer: str, corners: Array) -> None:
        """Closed; many corners at one distance from their middle are taken for the circle that they stand for."""
        centre = (corners.min(axis=0) + corners.max(axis=0)) / 2
        radii = np.linalg.norm(corners - centre, axis=1)
        if len(corners) >= 24 and np.ptp(radii) < 2e-4:
            self.space.add_circle(_mm(centre), _mm(radii.mean()), dxfattribs=self._on(layer, corners))
        else:
            self.line(layer, corners, closed=True)

    def text(self, words: str, at: Point, scale: float = 1.0, *, align: float = 0.0, layer: str = "TEXT") -> None:
        """`at` is on the base line, a share `align` (0, 0.5 or 1) of the way along."""
        from ezdxf.enums import TextEntityAlignment as Align

        height, width = scale * self.letter, scale * self.width(words)
        box = np.add(at, [(-align * width, 0), ((1 - align) * width, height)])
        text = self.space.add_text(plain(words), height=round(1000 * height, 1), dxfattribs=self._on(layer, box))
        text.set_placement(_mm(at), align={0: Align.LEFT, 0.5: Align.CENTER, 1: Align.RIGHT}[align])

    def tag(self, words: str, at: Point, layer: str) -> None:
        """Small text that reads upward, just right of a line through `at`."""
        height = 0.55 * self.letter
        text = self.space.add_text(plain(words), height=1000 * height, rotation=90, dxfattribs=self._on(layer, [at]))
        text.set_placement(_mm(np.add(at, (1.25 * height, -0.4 * height * len(words)))))

    def width(self, words: str) -> float:
        return LETTER_WIDTH * self.letter * len(words)

    def notes(self, lines: Sequence[str], top_left: Point) -> None:
        for number, words in enumerate(lines, 1):
            self.text(words, (top_left[0], top_left[1] - number * LINE * self.letter))

    def table(self, rows: Sequence[Sequence[str]], top_left: Point) -> None:
        """The first row is the heading."""
        x, y = top_left
        for column in zip(*rows, strict=True):
            self.notes(column, (x, y))
            x += max(map(self.width, column)) + 2 * self.letter
        under = y - (LINE + 0.35) * self.letter
        self.line("GRID", [(top_left[0], under), (x, under)])

    def dimension(self, start: Point, end: Point, distance: float) -> None:
        """Drawn `distance` to the left of the way from start to end."""
        size, way = 1000 * self.letter, np.subtract(end, start)
        beyond = way[::-1] * [-1, 1] / np.linalg.norm(way) * (distance + np.sign(distance) * 2 * self.letter)
        style = {"dimtxt": size, "dimtsz": size / 2, "dimgap": size / 3, "dimexe": size / 2, "dimexo": size / 2}
        self.space.add_aligned_dim(
            _mm(start),
            _mm(end),
            1000 * distance,
            dimstyle="Standard",
            override=style | {"dimtad": 1, "dimdec": 0, "dimlfac": 1},
            dxfattribs=self._on("DIMENSIONS", [start + beyond, end + beyond]),
        ).render()

    def save(self, path: Path, title: str, notes: Sequence[str]) -> None:
        """With a title over all that has been drawn, and the view set to show everything."""
        left, top = self.low[0], self.high[1] + (len(notes) + 2) * LINE * self.letter
        self.text(title, (left, top + self.letter / 2), 1.6)
        self.notes(notes, (left, top))
        self.document.set_modelspace_vport(1100 * float((self.high - self.low).max()), _mm((self.low + self.high) / 2))
        self.document.saveas(path)


class Rows:
    """Finds places for shapes from left to right, and then further down."""

    def __init__(self, width: float, gap: float) -> None:
        self.width, self.gap = width, gap
        self.left = self.top = self.tallest = 0.0

    def place(self, points: Array, least_width: float, under: float) -> Array:
        """The move that puts these points in the next place, with room `under` them for a label."""
        width, height = np.ptp(points, axis=0)
        width = max(width, least_width)
        if self.left and self.left + width > self.width:
            self.left, self.top, self.tallest = 0.0, self.top - self.tallest - self.gap, 0.0
        move = np.array([self.left - points[:, 0].min(), self.top - points[:, 1].max()])
        self.left, self.tallest = self.left + width + self.gap, max(self.tallest, height + under)
        return move


def plain(words: str) -> str:
    """Escapes what CAD programs would read as a code or a field, and keeps the text on one line."""
    words = "".join(letter if letter.isprintable() else " " for letter in words)[:240].replace("^", "^ ")
    words = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", words)
    return re.sub(r"%%+|%(?=<)", lambda found: "%%%" * len(found[0]), words)


def _mm(metres: Any) -> Any:
    return (1000 * np.asarray(metres, dtype=float)).round(3).tolist()
