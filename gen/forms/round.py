"""The round bilge: a conic midship section, whose waterlines draw in to a curved stem and to a transom."""

import numpy as np

from hullopt.gen.base.arrays import Array, ratio
from hullopt.gen.forms.boat import Shape, Shell, Usual, boat, conic, shape_of
from hullopt.gen.lines import Hull
from hullopt.gen.spec.craft import CraftSpec

_USUAL = Usual(flare=6, stem_rake=22, transom=0.7, rocker=0.22, stern_sheer=0.3, deck="decked")
_AFT, _FORE, _STEM = 7, 9, 7  # spaces between stations
_FACETS = 12
_FIRMNESS = 1.8  # weight of the midship conic: the higher, the harder the bilge
_FOREFOOT = 0.22  # of the half length, cut away at the heel of the stem
_FINER = 0.45  # how much of the waterlines' bulge is gone at the keel, which makes the bow sections a V


def build(spec: CraftSpec) -> Hull:
    shape = shape_of(spec, _USUAL)
    turn, zero = _turn(), 0 * shape.depth
    bilge_y, bilge_z = shape.bilge
    out = conic(zero, bilge_y, shape.half_breadth, _FIRMNESS, turn)[:, None]
    up = conic(zero, bilge_z / shape.depth, zero + 1, _FIRMNESS, turn)[:, None]
    run, y, z = (np.concatenate(pair, axis=1) for pair in zip(_aft(shape, out, up), _fore(shape, out, up), strict=True))
    return boat(spec, shape, Shell(run, y, z, _FACETS // 2, creased=False, breaks=(_AFT + _FORE,)))


def _turn() -> Array:
    """Parameters of a section's points; a firm conic crowds even ones into the bilge."""
    even = np.linspace(0, 1, _FACETS + 1)
    return even - 0.03 * np.sin(2 * np.pi * even)


def _aft(shape: Shape, out: Array, up: Array) -> tuple[Array, Array, Array]:
    """The midship section, narrowed, between the rising keel and the sheer."""
    d = np.linspace(1, 0, _AFT + 1)[:-1]
    run, keel = -shape.half_length * d, shape.rocker * d**2
    y = out * (1 - (1 - shape.transom) * d**shape.power)[..., None]
    return run, y, keel[..., None] + (shape.sheer_at(run) - keel)[..., None] * up


def _fore(shape: Shape, out: Array, up: Array) -> tuple[Array, Array, Array]:
    """Heights are shares of the sheer's, and the line at each one runs from the midship section to the stem."""
    head = shape.depth + shape.bow_sheer
    # The rising sheer lifts these lines, which stands the stem up; this overhang leaves it the rake that was asked.
    lean = shape.stem_rake / shape.half_length
    overhang = (lean * head / (1 - 2 * lean * shape.bow_sheer))[..., None]

    def stem(height: Array) -> Array:
        reach: Array = 1 - overhang * (1 - height) - _FOREFOOT * (1 - np.sqrt(height)) ** 3
        return reach

    keel = np.concatenate([np.zeros(_FORE), np.linspace(0, 1, _STEM + 1) ** 2])[None, :, None]
    d = stem(keel) * np.minimum(np.arange(keel.size) / _FORE, 1)[:, None]
    height = keel + (1 - keel) * up
    power = 1 + (shape.power[..., None] - 1) * (1 - _FINER * (1 - height) ** 2)
    breadth = np.where(keel == 0, out, _midship_breadth(shape, height))
    y = breadth * np.maximum(1 - (d / stem(height)) ** power, 0)
    run = shape.half_length * d[..., 0]
    y[:, :, 0] = y[:, -1] = 0
    return run, y, height * shape.sheer_at(run)[..., None]


def _midship_breadth(shape: Shape, height: Array) -> Array:
    """The conic's half breadth at shares of the depth."""
    bilge_y, bilge_z = (value[..., None] for value in shape.bilge)
    lead = _FIRMNESS * (bilge_z / shape.depth[..., None] - height)
    root = np.sqrt(np.maximum(lead**2 + height * (1 - height), 0))
    turn = ratio(root - lead, root - lead + 1 - height)
    return conic(0 * bilge_y, bilge_y, shape.half_breadth[..., None], _FIRMNESS, turn)
