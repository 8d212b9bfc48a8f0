"""The hard-chine V bottom. Every panel is part of a cone or a cylinder, so plywood bends to it without stretching."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.forms.boat import Shape, Usual, boat, shape_of
from hullopt.gen.forms.panels import Half, Side, closing, half, joined
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec

_USUAL = Usual(flare=12, stem_rake=22, transom=0.8, rocker=0.12, stern_sheer=0.3, deck="decked")
_AFT, _FORE, _STEM = 7, 13, 2  # spaces between stations
_BOTTOM, _SIDE = 3, 3  # facets
_CHINE_RISE = 0.3  # at the stem, as a share of the side above the chine amidships
_FOREFOOT = 6  # power of the keel's curve: the higher, the further forward it stays straight
_EARLY_RISE = 0.7  # of the chine's height: the keel rises this much as the side draws in, or the chine would sag
_LEAST_SIDE = 0.1  # of the depth, above the chine at the transom
_SHARPENING = 0.3  # at most: the chine's breadth over the distance of the bottom cone's apex; it deepens the V forward
_CLEAR_CUT = 0.7  # of the steepness at which the bottom would no longer make a fair chine
_HALVINGS = 26

Bottom = Callable[[Array], Array]


def build(spec: CraftSpec) -> Hull:
    shape = shape_of(spec, _USUAL)
    shell = joined(shape, _aft(shape), _fore(shape), _BOTTOM)
    no_side = shell.z[:, 0, -1] - shell.z[:, 0, _BOTTOM] < _LEAST_SIDE * spec.hull.depth
    misfit = Misfit("hull.rocker", "with this deadrise, the chine rises to the deck at the transom", no_side)
    return boat(spec, replace(shape, misfits=(*shape.misfits, misfit)), shell)


def _aft(shape: Shape) -> Half:
    """The deadrise is constant, so the bottom is a cylinder."""
    side = Side.to_transom(shape)
    d = np.linspace(0, 1, _AFT + 1) + 0 * shape.depth
    return half(side, d, _sections(side, d, lambda y: shape.deadrise * y + shape.rocker * d**2, side.head), _SIDE)


def _fore(shape: Shape) -> Half:
    """The bottom's rise is of the first degree in `along` and w together, and w is straight in y: a cone."""
    side = Side.to_stem(shape, shape.bow_sheer)
    chine_y, chine_z = shape.bilge
    forefoot = chine_z + _CHINE_RISE * (side.head - chine_z)
    early = _EARLY_RISE * chine_z
    late = forefoot - early
    # At the stem the bottom must be flatter than the side, and flat enough that the chine is still rising.
    climb, (outward, inward) = shape.power * early + _FOREFOOT * late, side.slopes_at_stem(forefoot)
    steepest = _CLEAR_CUT / np.maximum(outward, inward / climb)
    sharpening = np.clip((steepest - shape.deadrise) * chine_y / (climb - forefoot), 0, _SHARPENING)
    along = closing(_FORE)

    def bottom(y: Array) -> Array:
        w = 1 - sharpening * np.minimum(y / chine_y, 2)
        rise: Array = shape.deadrise * y + w * (early * (along / w) ** shape.power + late * (along / w) ** _FOREFOOT)
        return rise

    d = side.stem(forefoot) * along
    return half(side, d, _sections(side, d, bottom, forefoot), _SIDE, _STEM)


def _sections(side: Side, d: Array, bottom: Bottom, highest: Array) -> tuple[Array, Array]:
    """The bottom out to the chine, where it cuts the side."""
    low, high = 0 * d, highest + 0 * d
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        under = middle < bottom(side.y(d, middle))
        low, high = np.where(under, middle, low), np.where(under, high, middle)
    y = np.linspace(0, side.y(d, low), _BOTTOM + 1)
    return np.moveaxis(y, 0, -1), np.moveaxis(bottom(y), 0, -1)
