"""The banca's double-ended hull: a hollowed keel log, which is its bottom, under flared sides that plywood bends to."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.forms.boat import Shape, Usual, boat, conic, shape_of
from hullopt.gen.forms.panels import Half, Side, closing, half, joined
from hullopt.gen.lines import Hull
from hullopt.gen.spec.craft import CraftSpec

_SPACES, _STEM = 12, 3  # between the stations of each half
_LOG, _SIDE = 5, 3  # facets
_LOG_BREADTH = 0.45  # of the hull's, unless the flare is given
_WIDEST_LOG = 0.8  # m, as far as the flare allows: bigger trees are hard to come by
_LOG_HEIGHT = 0.17  # of the side above the bilge
_MOST_FLARE = 40  # degrees
_ROUNDNESS = 1.0  # weight of the log's conic section
_TOP_CURVE, _KEEL_CURVE = 3, 6  # powers by which the log's top and its underside rise to the ends


def build(spec: CraftSpec) -> Hull:
    hull = spec.hull
    log = np.minimum(_LOG_BREADTH * hull.breadth, _WIDEST_LOG)
    flare = np.degrees(np.arctan((hull.breadth - log) / 2 / ((1 - _LOG_HEIGHT) * hull.depth)))
    usual = Usual(np.minimum(flare, _MOST_FLARE), stem_rake=45, transom=0, rocker=0.15, stern_sheer=0.7, deck="open")
    shape = shape_of(spec, usual)
    return boat(spec, shape, joined(shape, _end(shape, shape.stern_sheer), _end(shape, shape.bow_sheer), _LOG))


def _end(shape: Shape, sheer: Array) -> Half:
    side = Side.to_stem(shape, sheer)
    bilge_y, bilge_z = shape.bilge
    height = bilge_z + _LOG_HEIGHT * (shape.depth - bilge_z)
    along, tip = closing(_SPACES), height + shape.rocker
    d = side.stem(tip) * along
    top, keel = height + shape.rocker * along**_TOP_CURVE, tip * along**_KEEL_CURVE
    out = side.y(d, top)
    # Every section of the log is the midship one, scaled to the breadth and height that are left.
    turn, zero = np.linspace(0, 1, _LOG + 1), 0 * height
    across = conic(zero, bilge_y / out[:, :1], zero + 1, _ROUNDNESS, turn)[:, None]
    up = conic(zero, bilge_z / height, zero + 1, _ROUNDNESS, turn)[:, None]
    return half(side, d, (out[..., None] * across, keel[..., None] + (top - keel)[..., None] * up), _SIDE, _STEM)
