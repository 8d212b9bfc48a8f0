"""The barge: a box with raked or square ends and a square, chined or rounded bilge."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.forms.boat import open_sole
from hullopt.gen.lines import Body, Deck, Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.hull import HullSpec

_BILGE_FACETS = {"square": 0, "chine": 1, "radius": 6}
_MOST_RAKE = 0.95  # of the length, for both rakes together
_MOST_RISE = 0.95  # of the depth


def build(spec: CraftSpec) -> Hull:
    hull = spec.hull
    body, misfits = barge_body(hull, hull.breadth, np.zeros((len(hull.length), 1)))
    sole, more = open_sole(hull)
    return Hull((body,), Deck.of(body), hull.length, hull.breadth, hull.depth, sole, (*misfits, *more))


def barge_body(hull: HullSpec, breadth: Array, offsets: Array) -> tuple[Body, tuple[Misfit, ...]]:
    """Values that do not fit are reported and cut back, so that the rest of the batch can go on."""
    length, depth = hull.length, hull.depth
    rakes = hull.stern_rake + hull.bow_rake
    cut = _MOST_RAKE * length / np.maximum(rakes, _MOST_RAKE * length)
    rise = np.column_stack([hull.stern_rise * (hull.stern_rake > 0), hull.bow_rise * (hull.bow_rake > 0)])
    zero = np.zeros_like(length)
    x = np.column_stack([zero, hull.stern_rake * cut, length - hull.bow_rake * cut, length])
    keel = np.minimum(np.column_stack([rise[:, 0], zero, zero, rise[:, 1]]), _MOST_RISE * depth[:, None])

    facets = _BILGE_FACETS[hull.bilge]
    size = hull.bilge_size * (facets > 0)
    room = _MOST_RISE * np.minimum(breadth / 2, depth - keel.max(axis=1))
    y, z = _half_sections(breadth / 2, depth, keel, np.minimum(size, room), facets)
    bilge = facets + 1
    creases = (1, bilge, bilge + 1) if hull.bilge == "radius" else None
    body = Body("hull", x, y, z, bilge, bilge + 1, offsets, creases, breaks=(1, 2) if creases else None)
    return body, (
        Misfit("hull.bow_rake", "the two rakes leave no flat bottom between them", cut < 1),
        Misfit("hull.stern_rise", "the bottom rises to the deck", rise[:, 0] > _MOST_RISE * depth),
        Misfit("hull.bow_rise", "the bottom rises to the deck", rise[:, 1] > _MOST_RISE * depth),
        Misfit("hull.bilge_size", "the bilge does not fit the breadth, or the depth left at a raked end", size > room),
    )


def _half_sections(half: Array, depth: Array, keel: Array, size: Array, facets: int) -> tuple[Array, Array]:
    turn = np.linspace(0, np.pi / 2, facets + 1)
    zero = np.zeros_like(half)
    y = np.column_stack([zero, half[:, None] - size[:, None] * (1 - np.sin(turn)), half, zero])
    bottom = keel[:, :, None] + np.column_stack([zero, size[:, None] * (1 - np.cos(turn))])[:, None]
    z = np.concatenate([bottom, np.broadcast_to(depth[:, None, None], (*keel.shape, 2))], axis=2)
    return np.broadcast_to(y[:, None], z.shape), z
