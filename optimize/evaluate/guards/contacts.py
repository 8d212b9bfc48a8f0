"""An item stands on its contacts and they on the craft; one that moves has deck to move on; and a jib is above it."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard import footprints
from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.movers import has_room
from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.load import Item
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.guards.outline import FROM_UNDERSIDE, LEVEL, Outline, not_over, not_under
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

_KEY = "load.items.contacts"
_FROM_THE_ITEM = "A contact's x and y are measured from the centre of its item, not from the hull."
_WAYS = np.radians(np.arange(0, 360, 5))


@clause("fit", "centre outside the contacts", unit="m")
def centre_outside() -> float:
    """An item's centre is within 0.01 m of a string drawn round its contacts."""
    return 0.01


@clause("fit", "place on the open deck")
def places_to_stand() -> float:
    """There is one, facing along the craft or across it, clear of the house, recesses, and open or raised hatches."""
    return 1


def checks(arrangement: Arrangement, outline: Outline) -> Iterator[Check]:
    load = outline.spec.load
    for number, item in enumerate(load.items):
        if item.contacts:
            yield from _contacts(outline, item)
        if item.moves:
            yield from _mover(arrangement, outline, number)
    for lift in load.lifts:
        advice = (
            f"the head of the jib is under the deck. A hanging load acts there, however low it hangs. {FROM_UNDERSIDE}"
        )
        yield from not_under(lift.z, outline.deck_at(lift.x), LEVEL, "load.lifts.z", advice, lift.name)


def _contacts(outline: Outline, item: Item) -> Iterator[Check]:
    hull, plans = outline.hull, footprints.item_plans(outline.hull, item)
    past = [np.maximum(-plan.x[:, 0], plan.x[:, 1] - hull.length) for plan in plans]
    for plan in plans:
        side = np.minimum(*map(outline.side_at, plan.x.T)) if outline.spec.outriggers is None else outline.half_span
        past.append(np.abs(plan.y).max(axis=1) - side)
    advice = f"one of them reaches past the edge of the deck. {_FROM_THE_ITEM}"
    yield from not_over(np.max(past, axis=0), 0 * item.x, LEVEL, _KEY, advice, item.name)
    advice = f"they do not surround the item's centre, so it would tip over. {_FROM_THE_ITEM}"
    yield from guard(centre_outside().at_most(_outside(item), condition=item.name), _KEY, advice)


def _outside(item: Item) -> Array:
    """How far its centre lies beyond all its contacts, in the direction where that is most."""
    c, s = np.cos(_WAYS)[:, None], np.sin(_WAYS)[:, None]
    reach = [c * each.x + s * each.y + (abs(c) * each.length + abs(s) * each.breadth) / 2 for each in item.contacts]
    outside: Array = -np.max(reach, axis=0).min(axis=0)
    return outside


def _mover(arrangement: Arrangement, outline: Outline, number: int) -> Iterator[Check]:
    item, sole = outline.spec.load.items[number], outline.hull.sole
    floor = outline.deck_at(item.x) if sole is None else sole
    advice = f"an item that moves stands on the deck, and this one is inside the hull. {FROM_UNDERSIDE}"
    yield from not_under(item.z, floor, 1e-6, "load.items.z", advice, item.name)
    check = places_to_stand().at_least(1.0 * has_room(arrangement, number), condition=item.name)
    advice = "the open deck has no room for it. If it has no contacts, give them: its footprint is then assumed."
    yield from guard(check, "load.items.moves", advice)
