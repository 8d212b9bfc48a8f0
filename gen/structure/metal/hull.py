"""A welded hull of steel or aluminium."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, interpolate, point
from hullopt.gen.lines import Hull
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.framed import Framing
from hullopt.gen.structure.layout import Layout
from hullopt.gen.structure.metal.stock import THROATS, metal_stock
from hullopt.gen.structure.parts import Member, Part, Structure, Weld
from hullopt.gen.structure.places import Seams
from hullopt.gen.structure.sizes import Size

# Chain welds with continuous ends run along this share of a stiffener.
_CHAIN_SHARE = 0.6


def build(spec: CraftSpec, hull: Hull, placed: Array) -> Structure:
    layout = Layout(hull.main, spec.structure, placed)
    parts = Framing(layout, spec.structure.material, metal_stock(spec.structure)).parts()
    parts += list(welds(layout, parts))
    by_key = {part.key: part for part in parts}
    return Structure(by_key, layout, layout.frames, layout.pillared, misfits=layout.misfits)


def welds(layout: Layout, parts: list[Part[Size]]) -> Iterator[Weld]:
    body, keys = layout.body, {part.key for part in parts}
    centre = point((body.x[:, 0] + body.x[:, -1]) / 2, 0.0, layout.foot + layout.height / 2)

    def weld(key: str, length: Array, joins: list[tuple[str, str]], *, continuous: bool) -> Weld:
        return Weld(
            key=f"{key}_weld",
            name=f"{key} fillet weld",
            material=layout.spec.material,
            place=Seams(2 * length * (1.0 if continuous else _CHAIN_SHARE), centre),
            size=THROATS.take(np.zeros(len(length), np.intp)),
            stock=THROATS,
            joins=tuple(pair for pair in joins if keys.issuperset(pair)),
            continuous=continuous,
        )

    def around(x: Array) -> Array:
        girths = np.hypot(np.diff(body.y), np.diff(body.z)).sum(axis=2)
        length: Array = 2 * np.nansum(interpolate(x, body.x, girths), axis=1) * body.copies
        return length

    along = layout.run[:, -1] * body.copies
    shell = ("bottom", "side", "deck")
    corners = [("bottom", "side"), ("side", "deck"), *(("end", plate) for plate in ("keel", *shell))]
    yield weld("shell", 4 * along + around(body.x[:, [0, -1]]), corners, continuous=True)
    edges = around(layout.bulkheads) + 2 * along * layout.spec.longitudinal_bulkheads
    walls = [(wall, plate) for wall in ("bulkhead", "longitudinal_bulkhead") for plate in ("keel", *shell)]
    yield weld("bulkhead", edges, walls, continuous=True)
    for key, roles in (("stiffener", ("stiffener", "longitudinal")), ("girder", ("web", "girder"))):
        members = [part for part in parts if isinstance(part, Member) and part.role in roles]
        length = sum((member.place.measure.amount for member in members), np.zeros_like(along))
        joins = [(member.key, member.on) for member in members if member.on]
        joins += [(member.key, member.carries) for member in members if member.carries]
        if key == "girder":
            joins += [("pillar", "deck_girder"), ("pillar", "bottom_girder")]
        yield weld(key, length, joins, continuous=key == "girder")
