"""The parts of a stability booklet that come from the lines alone: offsets, hydrostatics and cross curves."""

from collections.abc import Iterable, Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, point
from hullopt.gen.cad.deck_holes.outlines import in_profile, in_section
from hullopt.gen.craft.craft import Craft
from hullopt.gen.hydro import Floater, Waterplane, immersed
from hullopt.gen.lines import Body
from hullopt.output.report.document import Block, Chart, Column, Line, Section, table, values

CROSS_HEELS = (5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90)
_STEPS = (0.02, 0.025, 0.05, 0.1, 0.2, 0.25, 0.5, 1.0, 2.0)  # m between draughts
_MOST_DRAUGHTS = 20
_AXES = (
    "x runs forward from the aft end, y to port from the centreline, and z up from the base plane, which is the "
    "underside of the hull. Lines are to the outside of the skin. Positive trim is by the bow."
)


def lines_section(craft: Craft) -> Section:
    hull, water = craft.hull, craft.full_load.upright.water
    ends = hull.deck.x[:1, [0, -1]]
    profile = [_side_view(body) for body in hull.bodies]
    if (house := craft.arrangement.house) is not None:
        heights = np.array([house.foot[0], house.roof[0]])
        profile.append(_outline(house.ends[0, [0, 0, 1, 1]], heights[[0, 1, 1, 0]]))
    walls = craft.structure.bulkheads[0]
    for x, z in zip(walls, hull.main.section(walls[None])[1][0], strict=True):
        profile.append(_outline(np.array([x, x]), z[[0, -1]]))
    holes = [hole for hole in craft.arrangement.holes if hole.present[0]]
    profile += _holes(line for hole in holes for line in in_profile(hole, hull))
    profile.append(Line("waterline at full load", values(ends[0]), values(water.z_at(ends)[0])))
    sections = [line for body in hull.bodies for line in _sections(body, hull.sole is not None and body is hull.main)]
    sections += _holes(line for hole in holes for line in in_section(hole, hull))
    charts = [
        Chart("Profile, with the bulkheads", "x, m", "z, m", profile, to_scale=True),
        Chart("Body plan: forward on the right, aft on the left", "y, m", "z, m", sections, to_scale=True),
    ]
    return Section("Lines", [_AXES, *charts, *(_offsets(body) for body in hull.bodies)])


def _holes(lines: Iterable[Array]) -> list[Line]:
    """As one line with gaps, so that they share a colour and an entry in the legend."""
    points = [each for line in lines for each in (*line, (np.nan, np.nan))]
    x, y = np.reshape(points, (-1, 2)).T
    return [Line("soles, wells and coamings", values(x), values(y))] if points else []


def _side_view(body: Body) -> Line:
    x, low, high = body.x[0], body.z[0].min(axis=1), body.z[0].max(axis=1)
    return _outline(np.concatenate([x, x[::-1], x[:1]]), np.concatenate([low, high[::-1], low[:1]]))


def _outline(x: Array, y: Array) -> Line:
    return Line("", values(x), values(y), "outline")


def _sections(body: Body, is_open: bool) -> Iterator[Line]:
    shown, middle = slice(body.sheer + 1 if is_open else None), body.x[0, [0, -1]].mean()
    for centre in body.offsets[0]:
        for x, y, z in zip(body.x[0], body.y[0, :, shown], body.z[0, :, shown], strict=True):
            yield _outline(centre + (y if x > middle else -y), z)


def _offsets(body: Body) -> Block:
    x, y, z = body.x[0], body.y[0], body.z[0]
    names = ("x", "Keel z", "Bilge y", "Bilge z", "Sheer y", "Sheer z", "Top z")
    rows = zip(
        x, z[:, 0], y[:, body.bilge], z[:, body.bilge], y[:, body.sheer], z[:, body.sheer], z[:, -1], strict=True
    )
    centres = ", ".join(f"{centre:.3f}" for centre in body.offsets[0] if np.isfinite(centre))
    note = f"Half-breadths are from its own centreplane, at y = {centres} m. offsets.csv has every point."
    return table(f"Offsets of the {body.name}", [Column(f"{name}, m", 3) for name in names], rows, note)


def hydrostatics_section(craft: Craft) -> Section:
    draughts, density = _draughts(craft), float(craft.density[0])
    mesh = craft.arrangement.mesh.repeat(len(draughts))
    wet = immersed(mesh, Waterplane.level(draughts))
    mass, (lcb, _, kb) = wet.volume * density, wet.centre.T
    # With G at B the hull stays on that waterline, and its GM is the metacentric radius.
    level = Floater(mesh, mass, wet.centre, density).upright
    figures = {
        Column("Draught, m", 3): draughts,
        Column("Volume, m³", 3): wet.volume,
        Column("Displacement, kg", 0): mass,
        Column("LCB, m", 3): lcb,
        Column("KB, m", 3): kb,
        Column("Waterplane, m²", 2): wet.waterplane_area,
        Column("LCF, m", 3): level.flotation_centre[:, 0],
        Column("KM, m", 3): kb + level.gm,
        Column("KM long, m", 2): kb + level.gm_long,
        Column("To sink, kg/cm", 1): wet.waterplane_area * density / 100,
        Column("To trim, kg·m/cm", 1): mass * level.gm_long / (100 * craft.hull.length[0]),
        Column("Wetted, m²", 2): wet.wetted_area,
    }
    note = f"On an even keel, in water of {density:g} kg/m³. Draught is from the base plane."
    hydrostatics = table("Hydrostatic table", list(figures), zip(*figures.values(), strict=True), note)
    displacement = Line("displacement", values(mass), values(draughts))
    curve = Chart("Displacement curve", "displacement, kg", "draught, m", [displacement])
    on_keel = Floater(mesh, mass, point(lcb, 0.0, 0.0), density)
    return Section("Hydrostatics", [hydrostatics, curve, *_cross_curves(craft, on_keel, draughts)])


def _draughts(craft: Craft) -> Array:
    z = craft.hull.main.z[0]
    top = min(float(craft.hull.depth[0]), z.max())
    step = next((step for step in _STEPS if top / step <= _MOST_DRAUGHTS), top / _MOST_DRAUGHTS)
    return step * np.arange(1, max(np.ceil(top / step - 1e-6), 2))


def _cross_curves(craft: Craft, floater: Floater, draughts: Array) -> list[Block]:
    kn, openings = floater.curve(CROSS_HEELS).gz, craft.arrangement.openings
    columns = [Column("Draught, m", 3), Column("Displacement, kg", 0)]
    columns += [Column(f"{heel}°", 3) for heel in CROSS_HEELS]
    figures = [draughts, floater.mass, *kn.T]
    note = "GZ = KN − KG sin(heel). Heeled to starboard with free trim, from an even keel, with G on the base plane."
    if openings.shape[1]:
        note += " The flooding angle is to the worse side, and is not sought past 90°."
        points = openings.repeat(len(draughts), axis=0)
        columns.append(Column("Floods at, °", 1))
        figures.append(np.min([floater.immersion_angle(points, side) for side in (1, -1)], axis=0))
    lines = [
        Line(f"{heel}°", values(floater.mass), values(levers))
        for heel, levers in zip(CROSS_HEELS, kn.T, strict=True)
        if heel in (5, 10, 20, 30, 40, 60)
    ]
    return [
        table("Cross curves: KN, m", columns, zip(*figures, strict=True), note),
        Chart("Cross curves of stability", "displacement, kg", "KN, m", lines),
    ]
