"""A laminate hull: a solid or sandwich skin on top hats, with metal pillars and laminated joints."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, interpolate, point, ratio
from hullopt.gen.lines import Body, Hull
from hullopt.gen.materials.catalogue import MATERIALS
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.framed import KEEL_WIDTH, Framing, Stock
from hullopt.gen.structure.laminate import stock as laminate_stock
from hullopt.gen.structure.laminate.plies import Laminate, laminate_of
from hullopt.gen.structure.layout import Layout
from hullopt.gen.structure.metal.stock import metal_stock
from hullopt.gen.structure.parts import Part, Pillar, Plate, Structure
from hullopt.gen.structure.places import Panels, Place, Seams, Skin
from hullopt.gen.structure.sizes import Size

CORNER_WIDTH = 0.025  # of the breadth, on each face of a corner
_LEAST_LEG = 0.075  # m of a joint on each face
_JOINED_KEEL = 0.9  # m: seventy times a bottom nearly 13 mm thick
_PAD = 0.6  # m, the width of the transom that carries an outboard motor, and its greatest height
_SHARP = np.radians(20)
_KNUCKLE = np.radians(10)

_TOPSIDES = ("deck", "side", "end", "bulkhead")
_CORED = {"none": (), "deck": ("deck",), "topsides": _TOPSIDES, "all": (*_TOPSIDES, "bottom")}


def build(spec: CraftSpec, hull: Hull, placed: Array) -> Structure:
    layout, laminate = Layout(hull.main, spec.structure, placed), laminate_of(spec.structure)
    solid = laminate_stock.solids(laminate, spec.structure.core_density)
    stock = Stock(solid, laminate_stock.top_hats(laminate), metal_stock(spec.structure).pillars)
    parts = [_in_laminate(part, layout, laminate) for part in Framing(layout, laminate, stock).parts()]
    parts += _joints(layout, laminate)
    if spec.propulsion is not None:
        parts.append(_part("motor_pad", laminate, _pad(hull.main), laminate_stock.motor_pads(laminate)))
    by_key = {part.key: part for part in parts}
    return Structure(
        by_key,
        layout,
        layout.frames,
        layout.pillared,
        "end connections",
        layout.misfits,
    )


def keel_width(body: Body, halves: bool) -> Array:
    """m, over both sides of the centreline."""
    width = np.maximum(KEEL_WIDTH * 2 * body.y.max(axis=(1, 2)), _JOINED_KEEL * halves)
    held: Array = np.minimum(width, 1.9 * body.girth("bottom"))
    return held


def corner_leg(body: Body) -> Array:
    """m that the reinforcement of a corner covers on each face."""
    leg: Array = np.maximum(CORNER_WIDTH * 2 * body.y.max(axis=(1, 2)), _LEAST_LEG)
    return leg


def _from(stock: Size, designs: int) -> Size:
    return stock.take(np.zeros(designs, np.intp))


def _part(key: str, laminate: Laminate, place: Place, stock: Size) -> Part[Size]:
    size = _from(stock, len(place.measure.amount))
    return Part(key=key, name=key.replace("_", " "), material=laminate, place=place, size=size, stock=stock)


def _in_laminate(part: Part[Size], layout: Layout, laminate: Laminate) -> Part[Size]:
    spec, body = layout.spec, layout.body
    if isinstance(part, Pillar):  # 2.10.3.3 advises against laminate ones
        return replace(part, material=MATERIALS["stainless"])
    if not isinstance(part, Plate):
        return part
    changed: Part[Size] = part
    if part.region in ("keel", "bottom"):
        edge = ratio(keel_width(body, spec.halves) / 2, body.girth("bottom"), 1.0)
        band = Skin(body, "bottom", end=edge) if part.region == "keel" else Skin(body, "bottom", start=edge)
        changed = replace(changed, place=band)
    if part.region == "keel":
        stock = laminate_stock.solids(laminate)
    elif part.region in _CORED[spec.sandwich]:
        stock = laminate_stock.sandwiches(laminate, spec.core_density)
    else:
        return changed
    return replace(changed, size=_from(stock, len(body.x)), stock=stock)


def _joints(layout: Layout, laminate: Laminate) -> Iterator[Part[Size]]:
    """Strips of laminate, measured in m²: over sharp corners, under the deck edge, and each side of a bulkhead."""
    body, along = layout.body, layout.run[:, -1]
    girths = 2 * np.hypot(np.diff(body.y), np.diff(body.z)).sum(axis=2)
    across_deck = 2 * body.girths("deck")[:, [0, -1], -1].sum(axis=1)
    corners = _chines(body) + _knuckles(body) + girths[:, [0, -1]].sum(axis=1) - across_deck
    walls = np.nansum(interpolate(layout.bulkheads, body.x, girths), axis=1)
    walls = walls + 2 * (along + layout.height) * layout.spec.longitudinal_bulkheads
    for key, area, height in (
        ("chine_reinforcement", 2 * corner_leg(body) * corners, 0.2),
        ("deck_joint", 2 * corner_leg(body) * (2 * along + across_deck), 1.0),
        ("bulkhead_joint", 4 * _LEAST_LEG * walls, 0.5),
    ):
        centre = point((body.x[:, 0] + body.x[:, -1]) / 2, 0.0, layout.foot + height * layout.height)
        yield _part(key, laminate, Seams(area * body.copies, centre), laminate_stock.solids(laminate))


def _turns(a: Array, b: Array) -> Array:
    """The angle at each inner point of lines along the last axis; none beside a step of no length."""
    da, db = np.diff(a), np.diff(b)
    cross = da[..., :-1] * db[..., 1:] - db[..., :-1] * da[..., 1:]
    dot = da[..., :-1] * da[..., 1:] + db[..., :-1] * db[..., 1:]
    return np.where(np.hypot(cross, dot) > 1e-9, np.abs(np.arctan2(cross, dot)), 0.0)


def _chines(body: Body) -> Array:
    """m of sharp edges along the hull below the sheer, on both sides."""
    sharp = (_turns(body.y[:, :, : body.sheer + 1], body.z[:, :, : body.sheer + 1]) > _SHARP).sum(axis=2)
    length: Array = 2 * (np.maximum(sharp[:, :-1], sharp[:, 1:]) * np.diff(body.x)).sum(axis=1)
    return length


def _knuckles(body: Body) -> Array:
    """m of the edges across the bottom where a rake starts."""
    sharp = _turns(body.x, body.z[:, :, 0]) > _KNUCKLE
    length: Array = 2 * (sharp * body.girths("bottom")[:, 1:-1, -1]).sum(axis=1)
    return length


def _pad(body: Body) -> Panels:
    """At the top of the transom, on the centreline of each hull."""
    top, half = body.z[:, :1, body.sheer], np.minimum(_PAD / 2, body.y[:, :1].max(axis=2))
    foot, x = np.maximum(top - _PAD, body.z[:, :1, 0]), body.x[:, :1] + 0 * body.offsets
    corners = ((half, foot), (-half, foot), (-half, top), (half, top))
    return Panels(np.stack([point(x, body.offsets + y, z + 0 * x) for y, z in corners], axis=2))
