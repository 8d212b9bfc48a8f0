"""Lays a chart out for the printed book, which has no scripts."""

import math
from dataclasses import dataclass
from itertools import cycle

from hullopt.output.report.document import Chart, Line

COLOURS = ("#14608f", "#c2571a", "#2e7d4f", "#8a4fa8", "#a8870b", "#b3264f", "#3d9aa6", "#5d6873")
WIDTH, LEFT, RIGHT, TOP, BOTTOM = 700, 56, 18, 10, 36
_OWN_COLOURS = {"outline": "#24323f", "band": COLOURS[0]}
_HEIGHT = 190  # of the plotted area


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)

    def ticks(self, gap: float) -> list[tuple[float, str]]:
        """Round values, at least `gap` apart on the page."""
        least = (self.high - self.low) * gap / abs(self.end - self.start)
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * size for size in (1, 2, 5, 10) if power * size >= least)
        steps = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        return [(self.at(count * step), f"{count * step:,.10g}") for count in steps]


@dataclass(frozen=True)
class Plot:
    bottom: float
    across: list[tuple[float, str]]
    up: list[tuple[float, str]]
    paths: list[tuple[Line, str, str]]  # with its colour and its SVG path
    shaded_from: float | None


def laid_out(chart: Chart) -> Plot | None:
    """None if no curve has a value, as for a craft that sinks."""
    xs = [x for line in chart.lines for x in line.x or () if x is not None]
    ys = [y for line in chart.lines for y in line.y or () if y is not None]
    if not xs or not ys:
        return None
    (left, right), (low, high) = _range(xs, 0.02 * chart.to_scale), _range([0, *ys], 0.06)
    width, height = WIDTH - LEFT - RIGHT, float(_HEIGHT)
    if chart.to_scale:
        height = min(height, width * (high - low) / (right - left))
        spare = (width * (high - low) / height - (right - left)) / 2
        left, right = left - spare, right + spare
    across, up = _Axis(left, right, LEFT, WIDTH - RIGHT), _Axis(low, high, TOP + height, TOP)
    colours = cycle(COLOURS)
    paths = [(line, _OWN_COLOURS.get(line.style) or next(colours), _path(line, across, up)) for line in chart.lines]
    shaded = None if chart.shaded_from is None else across.at(chart.shaded_from)
    return Plot(round(TOP + height, 1), across.ticks(55), up.ticks(22), paths, shaded)


def _range(numbers: list[float], room: float) -> tuple[float, float]:
    low, high = min(numbers), max(numbers)
    spare = room * (high - low) if high > low else 1.0
    return low - spare, high + spare


def _path(line: Line, across: _Axis, up: _Axis) -> str:
    xs = line.x or (across.low, across.high)
    ys = line.y or (up.low, up.high)
    if len(xs) != len(ys):  # right across the chart
        xs, ys = [xs[0], xs[-1]], [ys[0], ys[-1]]
    steps, move = [], "M"
    for x, y in zip(xs, ys, strict=True):
        if x is None or y is None:
            move = "M"
        else:
            steps.append(f"{move}{across.at(x)} {up.at(y)}")
            move = "L"
    return "".join(steps) + ("h0" if line.style == "point" else "")
