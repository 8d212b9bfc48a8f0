"""The timbers that tie a wooden hull together: keel, hog, stem, sternpost, shelves, stringers and knees."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, interpolate, point, ratio, spread
from hullopt.gen.lines import Body, half_breadth_at
from hullopt.gen.structure.parts import Structure
from hullopt.gen.structure.places import Bars, JoinedBars, Stringers
from hullopt.gen.structure.wood.yard import TabledTimber, Yard, sawn

_STEEP = 0.5  # rise over run at which the keel becomes a stem or sternpost
_SHELF_DROP = 0.15  # m from the sheer to the middle of the shelf
_SHEER_INSET = 0.08  # m from the side to the middle of the plank sheer
_HOOK_INSET = 0.4  # m from an end of the deck to its hook or quarter knees
KNEES_PER_METRE = 1.5  # pairs, for each metre of breadth


def centreline(yard: Yard, body: Body, *, dugout: bool) -> Iterator[TabledTimber]:
    """A dug-out is its own keel."""
    x = np.column_stack([body.x[:, 0], body.x, body.x[:, -1]])
    z = np.column_stack([body.z[:, 0, body.sheer], body.z[:, :, 0], body.z[:, -1, body.sheer]])
    line, run, rise = point(x, 0.0, z), np.diff(x), np.diff(z)
    length = np.hypot(run, rise)
    inward = point(ratio(-rise, length), 0.0, ratio(run, length, 1.0))
    steep, forward = np.abs(rise) > _STEEP * run, x[:, 1:] > (x[:, :1] + x[:, -1:]) / 2

    def along(chosen: Flags, facing: Array) -> JoinedBars:
        gap = np.where(chosen & (length > 1e-3), 0.0, np.nan)[..., None]
        return JoinedBars(line[:, :-1] + gap, line[:, 1:] + gap, facing, body)

    if not dugout:
        # Under a hog, the keel stands outside the skin.
        keel = along(~steep, -inward if yard.boat else inward)
        yield yard.piece("keel", "backbone", keel, yard.lumber.upright, along=True)
        if yard.boat:
            yield yard.piece("hog", "backbone", along(~steep, inward), yard.lumber.flat, along=True)
    yield yard.piece("stem", "backbone", along(steep & forward, inward), yard.lumber.square)
    yield yard.piece("sternpost", "backbone", along(steep & ~forward, inward), yard.lumber.square)


def longitudinals(yard: Yard, body: Body, *, chine: bool, plank_sheer: bool) -> Iterator[TabledTimber]:
    side, deck, stout = body.girth("side"), body.girth("deck"), yard.lumber.stout

    def pair(share: Array) -> Array:
        return np.clip(share, 0.02, 0.98)[:, None] * [1, -1]

    shelves = Stringers(body, "side", pair(1 - np.minimum(_SHELF_DROP / side, 0.3)))
    yield yard.piece("shelf", "beams", shelves, stout, "beam shelf", along=True)
    stringers = Stringers(body, "side", pair(0.05 / side))
    yield yard.piece("bilge_stringer", "beams", stringers, stout, "chine log" if chine else "", along=True)
    if plank_sheer:
        caps = Stringers(body, "deck", pair(1 - _SHEER_INSET / deck))
        yield yard.piece("plank_sheer", "beams", caps, yard.lumber.flat, along=True)


def knee_arm(breadth: Array) -> Array:
    return 0.12 + 0.09 * breadth


def knees(yard: Yard, body: Body) -> Iterator[TabledTimber]:
    """Each is taken as a bar across its corner, of the knee's section at the throat."""
    aft, fore, breadth = body.x[:, 0], body.x[:, -1], 2 * body.y.max(axis=(1, 2))
    arm = knee_arm(breadth)[:, None]
    sheer = np.stack([body.y[:, :, body.sheer], body.z[:, :, body.sheer]], axis=-1)

    def edge(x: Array) -> Array:
        y, z = np.moveaxis(interpolate(x, body.x, sheer), -1, 0)
        return point(x, y, z - _SHELF_DROP / 2)

    def both_sides(points: Array) -> Array:
        return np.concatenate([points, points * [1, -1, 1]], axis=1)

    x = spread(aft, fore, np.ceil(KNEES_PER_METRE * breadth - 1e-9))
    corner = edge(x)
    low = corner[..., 2] - arm
    heel, head = point(x, half_breadth_at(body, x, low), low), corner - point(0.0, np.minimum(arm, corner[..., 1]), 0.0)
    hanging = Bars(both_sides(heel), both_sides(head), np.array([0.0, 0.0, -1.0]), body)
    yield yard.piece("knee", "frames", hanging, yard.lumber.upright, "hanging knee")

    # From each shelf to the end of the hull: at a sharp end the pair meets, and makes a breast hook.
    ends = edge(np.column_stack([aft, fore]))
    ends[..., 1] = np.maximum(ends[..., 1] - _HOOK_INSET, 0.0)
    on_shelf = edge(np.column_stack([aft + _HOOK_INSET, fore - _HOOK_INSET]))
    hooks = Bars(both_sides(on_shelf), both_sides(ends), np.array([0.0, 0.0, -1.0]), body)
    yield yard.piece("breast_hook", "frames", hooks, yard.lumber.upright, "breast hook or quarter knee")


def keel_depth(structure: Structure) -> Array | float:
    """m by which a keel stands below the skin, in a hull of any material."""
    return sawn(structure.parts["keel"]).moulding / 1000 if "hog" in structure.parts else 0.0
