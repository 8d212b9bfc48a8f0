"""Where the items that move are put, so as to list, trim and bend a craft the most."""

from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.footprints import Plan, item_plans, on_the_open_deck, outline, up_against
from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.spec.load import Item

_NO_CONTACTS = 1.0  # m of the weight curve that an item lies over
_TIE = 1e-6  # weight of the second aim, which only chooses between places that are equal in the first

# Forward and to port. A weight sinks the corner of a box by its x over the length plus its y over the breadth.
_EDGES = {
    "at the port side": (0, 1),
    "at the starboard side": (0, -1),
    "at the bow": (1, 0),
    "at the stern": (-1, 0),
    "at the port bow": (1, 1),
    "at the starboard bow": (1, -1),
    "at the port quarter": (-1, 1),
    "at the starboard quarter": (-1, -1),
}
_ALONG = {"at the stern": -0.5, "half way aft": -0.25, "amidships": 0.0, "half way forward": 0.25, "at the bow": 0.5}


class Stance(NamedTuple):
    centre: Array  # (n, 3)
    length: Array | float  # m of the weight curve


class Placing(NamedTuple):
    """Every item that moves, each as near one place as it can get."""

    name: str
    stances: dict[int, Stance]  # by the item's number


class _Room(NamedTuple):
    """The places (n, K) of an item's centre on the open deck, NaN where it does not fit, and its length at each."""

    x: Array
    y: Array
    length: Array


_ROOMS: WeakKeyDictionary[Arrangement, dict[int, _Room]] = WeakKeyDictionary()


def as_given(item: Item) -> Stance:
    return Stance(point(item.x, item.y, item.z), _borne_length(item))


def _borne_length(item: Item, turned: bool = False) -> Array | float:
    """As much of its contacts' reach as lies evenly about its centre."""
    if not item.contacts:
        return _NO_CONTACTS
    along = [(-each.y, each.breadth) if turned else (each.x, each.length) for each in item.contacts]
    ahead, abaft = (np.max([way * x + length / 2 for x, length in along], axis=0) for way in (1, -1))
    length: Array = 2 * np.maximum(np.minimum(ahead, abaft), 0)
    return length


def has_room(arrangement: Arrangement, number: int) -> Flags:
    return np.asarray(np.isfinite(_rooms(arrangement)[number].x).any(axis=1))


def placings(arrangement: Arrangement, *, bending: bool = False) -> list[Placing]:
    """At each side, end and corner of the open deck; or for `bending`, along it. None if nothing moves."""
    items, hull = arrangement.spec.load.items, arrangement.hull
    moving = [item.name for item in items if item.moves]
    if not moving:
        return []
    found: dict[str, dict[int, Stance]] = {where: {} for where in (_ALONG if bending else _EDGES)}
    middle = (hull.deck.x[:, :1] + hull.deck.x[:, -1:]) / 2
    for number, room in _rooms(arrangement).items():
        x, y = (room.x - middle) / hull.length[:, None], room.y / hull.breadth[:, None]
        for where, stances in found.items():
            if bending:
                harm = -np.abs(x - _ALONG[where]) - _TIE * (room.length + np.abs(y))
            else:
                forward, to_port = _EDGES[where]
                harm = forward * x + to_port * y - _TIE * np.hypot(x, y)
            stances[number] = _worst(arrangement, items[number], room, harm)
    name = moving[0] if len(moving) == 1 else "items that move"
    return [Placing(f"{name} {where}", stances) for where, stances in found.items()]


def _worst(arrangement: Arrangement, item: Item, room: _Room, harm: Array) -> Stance:
    """With no room it stays where it is, and fails a guard. It rises with the sheer, but is never taken lower."""
    hull, chosen = arrangement.hull, (np.arange(len(harm)), np.nan_to_num(harm, nan=-np.inf).argmax(axis=1))
    x, y = (
        np.where(np.isnan(each[chosen]), given, each[chosen])
        for each, given in zip(room[:2], (item.x, item.y), strict=True)
    )
    rise = np.maximum(hull.deck.z_at(x) - hull.deck.z_at(item.x), 0) * (hull.sole is None)
    return Stance(point(x, y, item.z + rise), room.length[chosen])


def _rooms(arrangement: Arrangement) -> dict[int, _Room]:
    if arrangement not in _ROOMS:
        _ROOMS[arrangement] = {
            number: _Room(*np.concatenate(list(_each_way_round(arrangement, item)), axis=2))
            for number, item in enumerate(arrangement.spec.load.items)
            if item.moves
        }
    return _ROOMS[arrangement]


def _each_way_round(arrangement: Arrangement, item: Item) -> Iterator[_Room]:
    """Its centre may be nearer one end of it, so it is also tried in reverse."""
    for turned in (False, True):
        whole = outline(item_plans(arrangement.hull, item, arrangement.bearing, turned))
        x, y = (each[:, None] for each in ((item.x, item.y) if item.contacts else whole.middle))
        for plan in (whole, Plan(2 * x - whole.x[:, ::-1], 2 * y - whole.y[:, ::-1])):
            yield _room(arrangement, plan, x, y, _borne_length(item, turned))


def _room(arrangement: Arrangement, whole: Plan, x: Array, y: Array, length: Array | float) -> _Room:
    """Of an item with this outline and its centre at x and y (n, 1)."""
    deck, (along, across) = arrangement.hull.deck, up_against(arrangement, whole)
    stations = deck.x[:, :1] + (deck.x[:, -1:] - deck.x[:, :1]) * (0.5 + np.array([*_ALONG.values()]))
    along = np.column_stack([along, stations - x, _against_the_edge(arrangement, whole)])
    grid = np.broadcast_arrays(along[:, :, None], np.column_stack([across, -y])[:, None])
    shifts = on_the_open_deck(arrangement, whole, np.stack(grid, axis=-1).reshape(len(x), -1, 2))
    return _Room(x + shifts[..., 0], y + shifts[..., 1], np.reshape(length, (-1, 1)) + np.zeros(shifts.shape[:2]))


def _against_the_edge(arrangement: Arrangement, whole: Plan) -> Array:
    """Shifts (n, K) that bring an end of an outline to each bend of the deck's edge, and to where it just fits."""
    deck = arrangement.hull.deck
    spare = deck.half_breadth - whole.sides[1][:, None] / 2
    narrows = spare[:, :-1] * spare[:, 1:] < 0
    fits = deck.x[:, :-1] - np.diff(deck.x) * spare[:, :-1] / np.where(narrows, np.diff(spare), np.inf)
    x = np.column_stack([deck.x, fits])
    return np.column_stack([x - whole.x[:, :1], x - whole.x[:, 1:]])
