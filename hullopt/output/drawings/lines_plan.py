"""The lines plan: profile with buttocks, half-breadth plan with waterlines, and body plan with stations."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array, ratio
from hullopt.gen.base.polygons import unit, vector_area
from hullopt.gen.cad.deck_holes.outlines import in_plan, in_profile
from hullopt.gen.cad.hull import offsets
from hullopt.gen.craft.craft import Craft
from hullopt.gen.lines import Body, Hull, facets, stations
from hullopt.output.drawings.offsets import line_names
from hullopt.output.drawings.paper import Paper

_SPACES = 10  # between stations
_STEPS = np.array([0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.5, 1.0, 2.0, 5.0])  # m between waterlines or buttocks


def lines_plan(craft: Craft) -> Paper:
    hull = craft.hull
    surface = np.concatenate([_shell(body) + np.array([0, y, 0]) for body in hull.bodies for y in offsets(body)])
    edges = list(_named_lines(hull))
    points = np.concatenate([surface.reshape(-1, 3), *edges])
    (aft, _, base), (fore, half, top) = points.min(axis=0), points.max(axis=0)
    paper = Paper((fore - aft) / 110)
    gap, middle = 7 * paper.letter, (aft + fore) / 2
    xs, zs = np.linspace(aft, fore, _SPACES + 1), _levels(float(hull.depth[0]), 7)
    ys = max(offsets(hull.main)) + _levels(float(hull.main.y.max()), 5)
    below = base - 2 * gap - half  # y of the plan's centreline on the paper
    holes = [hole for hole in craft.arrangement.holes if hole.present[0] and hole.kind != "open"]
    foot = below + min([0.0, *(in_plan(hole, hull)[:, 1].min() for hole in holes)])  # a hole is drawn whole
    body_base = np.array([middle, foot - 2 * gap - top])

    def profile(line: Array) -> Array:
        return line[:, [0, 2]]

    def plan(line: Array) -> Array:
        return np.column_stack([line[:, 0], line[:, 1] + below])

    for number, x in enumerate(xs):
        paper.line("GRID", [(x, top), (x, base)])
        paper.line("GRID", [(x, below + half), (x, below)])
        paper.text(str(number), (x, base - 2 * paper.letter), align=0.5)
        for line in _cut(surface, 0, float(np.clip(x, aft + 1e-4, fore - 1e-4))):
            for side in (1, -1) if number == _SPACES // 2 else (np.sign(x - middle),):
                paper.line("STATIONS", line[:, 1:] * [side, 1] + body_base)
    for z in zs:
        paper.line("GRID", [(aft, z), (fore, z)])
        paper.line("GRID", body_base + np.array([(-half, z), (half, z)]))
        paper.text(f"WL {1000 * z:.0f}", (fore + paper.letter, z - 0.3 * paper.letter), 0.6)
        for line in _cut(surface, 2, z):
            paper.line("WATERLINES", plan(line))
    for y in ys:
        paper.line("GRID", [(aft, below + y), (fore, below + y)])
        paper.text(f"B {1000 * y:.0f}", (fore + paper.letter, below + y - 0.3 * paper.letter), 0.6)
        for line in _cut(surface, 1, y):
            paper.line("BUTTOCKS", profile(line))
    for line in edges:
        paper.line("OUTLINE", profile(line))
        if line[:, 1].max() > 1e-6:
            paper.line("OUTLINE", plan(line))
        paper.line("OUTLINE", line[line[:, 0] >= middle, 1:] + body_base)
        paper.line("OUTLINE", line[line[:, 0] <= middle, 1:] * [-1, 1] + body_base)
    upright = body_base + np.array([(0, base), (0, top)])
    for line in np.array([[(aft, 0), (fore, 0)], [(aft, below), (fore, below)], upright]):
        paper.line("CENTRELINE", line)
    _load_waterline(paper, craft, aft, fore)
    for hole in holes:
        _opening(paper, hole, hull, below)

    paper.dimension((aft, base), (fore, base), -0.8 * gap)
    paper.dimension((aft, 0), (aft, float(hull.depth[0])), gap / 2)
    paper.dimension(body_base + np.array([-half, 0]), body_base + np.array([half, 0]), -gap / 2)
    highest = max([top, *(line[:, 1].max() for hole in holes for line in in_profile(hole, hull))])
    paper.text("PROFILE", (aft, highest + paper.letter))
    paper.text("HALF-BREADTH PLAN", (aft, below + half + paper.letter))
    paper.text("BODY PLAN: aft to the left, forward to the right", (middle, foot - 1.6 * gap), align=0.5)
    return paper


def _opening(paper: Paper, hole: Hole, hull: Hull, below: float) -> None:
    outline = in_plan(hole, hull) + np.array([0, below])
    paper.line("OPENINGS", outline, closed=True)
    for line in in_profile(hole, hull):
        paper.line("OPENINGS", line)
    (aft, low), (fore, high) = outline.min(axis=0), outline.max(axis=0)
    if high - below > below - low + 1e-6:  # away from the centreline
        low = high - 2.4 * paper.letter
    for row, words in enumerate(["{:.0f} x {:.0f}".format(*1000 * np.ptp(outline, axis=0)), hole.name]):
        paper.text(words, ((aft + fore) / 2, low + (0.4 + row) * paper.letter), 0.6, align=0.5, layer="OPENINGS")


def _load_waterline(paper: Paper, craft: Craft, aft: float, fore: float) -> None:
    draughts = craft.full_load.upright.water.z_at(np.array([[aft, fore]]))[0]
    if np.isfinite(draughts).all():
        paper.line("LOAD-WATERLINE", np.column_stack([(aft, fore), draughts]))
        paper.text("full load", (aft + paper.letter, draughts[0] + paper.letter / 4), 0.7, layer="LOAD-WATERLINE")


def _shell(body: Body) -> Array:
    """Its triangles without the deck's, whose cuts would only hide the sheer."""
    triangles = facets(body)
    return triangles if body.creases == () else triangles[unit(vector_area(triangles))[:, 2] < 0.7]


def _levels(extent: float, most: int) -> Array:
    step = float(_STEPS[min(int(np.searchsorted(_STEPS, extent / most)), len(_STEPS) - 1)])
    return np.arange(step, extent - step / 10, step)


def _named_lines(hull: Hull) -> Iterator[Array]:
    """Keel, chines, sheer, ends and knuckles of the bodies to port or on the centreline, and a deck above them."""
    for body in hull.bodies:
        grid = stations(body)
        creased = range(len(grid)) if body.creases is None or len(grid) <= 4 else (0, -1)
        along = [grid[:, k] for k, name in line_names(body).items() if name != "bilge" and body.creases != ()]
        widest = grid[np.arange(len(grid)), grid[..., 1].argmax(axis=1)]
        lines = [*(along or (grid[:, 0], widest, grid[:, -1])), *(grid[k] for k in creased)]
        for y in (y for y in offsets(body) if y >= 0):
            yield from (line * [1, side, 1] + [0, y, 0] for line in lines for side in ((1, -1) if y else (1,)))
    if hull.main.copies[0] > 1:
        edge = np.column_stack([hull.deck.x[0], hull.deck.half_breadth[0], hull.deck.z[0]])
        yield np.concatenate([edge[:1] * [1, 0, 1], edge, edge[-1:] * [1, 0, 1]])


def _cut(triangles: Array, axis: int, level: float) -> Iterator[Array]:
    """The lines (K, 3) in which a plane cuts the port side of a surface."""
    import shapely

    start, end = triangles, np.roll(triangles, -1, axis=1)
    low, high = start[..., axis] - level - 1e-7, end[..., axis] - level - 1e-7
    crossings = (start + ratio(low, low - high)[..., None] * (end - start))[low * high < 0].reshape(-1, 2, 3)
    segments = crossings[crossings[..., 1].min(axis=1) > -1e-6]
    flat = np.delete(segments, axis, axis=2).round(7)
    flat = flat[(flat[:, 0] != flat[:, 1]).any(axis=1)]
    for line in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(list(flat)))):
        yield np.insert(np.array(line.simplify(1e-5).coords), axis, level, axis=1)
