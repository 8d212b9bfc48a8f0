"""Where a load that moves is tried: over each support, and in the middle of each span between them."""

from collections.abc import Sequence

import numpy as np

from hullopt.gen.aboard.footprints import Patch, Plan, on_the_open_deck, outline, up_against
from hullopt.gen.base.arrays import Array, fenced, interpolate, nearest, packed
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.layout import Layout


def _middles(edges: Array) -> Array:
    return (edges[:, 1:] + edges[:, :-1]) / 2


def _rows(layout: Layout) -> Array:
    """x of all that holds up a deck girder."""
    return packed(np.column_stack([layout.walls, layout.pillars]))


def _lines(layout: Layout) -> Array:
    """y of all that holds up a deck beam, in every float."""
    half = layout.half_breadth
    inside = fenced(-half, np.column_stack([layout.girders, layout.long_bulkheads]), half)
    return packed((layout.body.offsets[:, :, None] + inside[:, None]).reshape(len(half), -1))


def crowd_places(craft: Craft, crowd: Plan) -> Array:
    """Shifts (n, K, 2): to the side, on the row of pillars nearest the middle of the house; and inboard, on the longest
    span of the deck girders. Between floats, that is the middle of the cross beams."""
    layout, deck, house = craft.structure.layout, craft.hull.deck, craft.arrangement.house
    middle, (length, breadth) = (deck.middle if house is None else house.x)[:, None], crowd.sides
    rows = _rows(layout)
    spans = np.nan_to_num(np.diff(rows, axis=1)).round(6)
    longest = np.where(spans == spans.max(axis=1, keepdims=True), _middles(rows), np.nan)
    stiffest = nearest(nearest(middle, layout.pillars), craft.structure.frames)
    x = np.column_stack([stiffest] * len(craft.arrangement.sides) + [nearest(middle, longest)])
    x = np.clip(x, deck.x[:, :1] + length[:, None] / 2, deck.x[:, -1:] - length[:, None] / 2)
    out = np.maximum(interpolate(x[:, :1], deck.x, deck.half_breadth) - breadth[:, None] / 2, 0)
    inboard = np.clip(nearest(0 * middle, layout.girders) * (craft.hull.main.copies[:, None] == 1), -out, out)
    y = np.column_stack([*(-side * out for side in craft.arrangement.sides), inboard])
    return np.stack([x - crowd.middle[0][:, None], y - crowd.middle[1][:, None]], axis=-1)


def item_places(craft: Craft, patches: Sequence[Patch], *, as_given: bool) -> Array:
    """Shifts (n, K, 2) that bring an item's middle, and its most loaded contact, to each such place on deck."""
    layout, frames, arrangement = craft.structure.layout, craft.structure.frames, craft.arrangement
    whole, rows, lines = outline([patch.plan for patch in patches]), _rows(layout), _lines(layout)
    x = np.column_stack([rows, nearest(_middles(rows), frames)])
    y = np.column_stack([lines, _middles(lines)])
    if not layout.transverse:  # a wheel may stand on one longitudinal, half way between two webs
        x = np.column_stack([x, _middles(packed(np.column_stack([layout.walls, frames])))])
        y = np.column_stack([y, nearest(_middles(lines), _longitudinals(layout))])
    heaviest = np.argmax([patch.force.round(6) for patch in patches], axis=0), np.arange(len(x))
    contact = np.array([np.column_stack(patch.plan.middle) for patch in patches])[heaviest]
    along, across = (
        np.column_stack([targets - whole.middle[axis][:, None], targets - contact[:, axis, None], edges])
        for axis, (targets, edges) in enumerate(zip((x, y), up_against(arrangement, whole), strict=True))
    )
    grid = np.stack(np.broadcast_arrays(along[:, :, None], across[:, None]), axis=-1).reshape(len(x), -1, 2)
    shifts = on_the_open_deck(arrangement, whole, grid)
    return _distinct(np.concatenate([shifts, np.zeros((len(x), int(as_given), 2))], axis=1))


def _longitudinals(layout: Layout) -> Array:
    y = layout.longitudinals("deck") * layout.half_breadth[:, None]
    return (layout.body.offsets[:, :, None] + y[:, None]).reshape(len(y), -1)


def _distinct(shifts: Array) -> Array:
    both = np.sort(shifts[..., 0].round(6) + 1j * shifts[..., 1].round(6), axis=1)
    both[:, 1:][both[:, 1:] == both[:, :-1]] = np.nan
    both = np.sort(both, axis=1)[:, : max(int((~np.isnan(both)).sum(axis=1).max()), 1)]
    return np.stack([both.real, np.where(np.isnan(both), np.nan, both.imag)], axis=-1)
