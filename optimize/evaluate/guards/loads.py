"""Items, cargo and persons are aboard, and persons have something to stand on."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.load import Cargo, Item, PersonsAt
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.guards.outline import FROM_UNDERSIDE, LEVEL, NEAR, Outline, across, not_over, not_under
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

_LEAST_OVERHANG, _OVERHANG = 1.0, 0.1  # m, and a share of the length or breadth: outboards, davits and gangways
_DEEPEST_KEEL = 0.2  # of the length
_HIGHEST_PLATFORM = 3.0  # m above the highest deck or roof
_SITTING = 1.2  # m of headroom

_IN_THE_AIR = "it is in the air, far above the craft. A bare number is in metres."


@clause("fit", "floor under the persons", unit="m")
def lowest_floor(floor: Array) -> Array:
    """Persons stand no more than 0.1 m under the lowest deck or sole, unless they have 1.2 m to sit under the deck."""
    return floor - LEVEL


def checks(outline: Outline) -> Iterator[Check]:
    load = outline.spec.load
    for item in load.items:
        yield from _item(outline, item)
    if load.cargo is not None:
        yield from _cargo(outline, load.cargo)
    if load.persons_at.model_fields_set:
        yield from _persons(outline, load.persons_at)


def _item(outline: Outline, item: Item) -> Iterator[Check]:
    hull, name, key = outline.hull, item.name, "load.items.z"
    yield from outline.along(item.x, np.maximum(_LEAST_OVERHANG, _OVERHANG * hull.length), "load.items.x", name)
    overhang = np.maximum(_LEAST_OVERHANG, _OVERHANG * hull.breadth)
    yield from across(item.y, outline.half_span, overhang, "load.items.y", name)
    if item.kind == "ballast":
        slung, advice = _DEEPEST_KEEL * hull.length, f"it hangs deeper than any keel. {FROM_UNDERSIDE}"
    else:
        slung, advice = 0 * hull.length, f"it is under the hull, where only kind: ballast hangs. {FROM_UNDERSIDE}"
    yield from not_under(item.z, 0 * item.z, slung, key, advice, name)
    yield from not_over(item.z, outline.top, hull.length, key, _IN_THE_AIR, name)  # a mast may be as tall as that


def _cargo(outline: Outline, cargo: Cargo) -> Iterator[Check]:
    key = "load.cargo.z"
    yield from outline.along(cargo.x, 0.0, "load.cargo.x", "")
    side = outline.side_at(cargo.x) if outline.spec.outriggers is None else outline.half_span
    yield from across(cargo.y, side, 0.0, "load.cargo.y", "")
    yield from not_under(cargo.z, outline.keel_at(cargo.x), 0.0, key, f"it is under the hull. {FROM_UNDERSIDE}", "")
    yield from not_over(cargo.z, outline.top, outline.hull.length, key, _IN_THE_AIR, "")


def _persons(outline: Outline, at: PersonsAt) -> Iterator[Check]:
    spec, hull, key = outline.spec, outline.hull, "load.persons_at.z"
    x = hull.deck.middle if at.x is None else at.x
    yield from outline.along(x, NEAR, "load.persons_at.x", "")
    side = outline.side_at(x) if spec.outriggers is None else outline.half_span
    yield from across(at.y, side, NEAR, "load.persons_at.y", "")
    if at.z is None:
        return
    yield from not_over(at.z, outline.top, _HIGHEST_PLATFORM, key, _IN_THE_AIR, "")
    keel, deck = outline.keel_at(x), outline.deck_at(x)
    floors = [deck if hull.sole is None else hull.sole, *(deck - well.depth for well in spec.cockpits)]
    if outline.house is not None:
        floors.append(outline.floor_of(outline.house))
    between_decks = (hull.sole is None) & (at.z <= outline.crown_at(x) - _SITTING)
    in_hold = bool(spec.hatches) & outline.undecked(x, at.y)
    floor = np.where(between_decks | in_hold, keel, np.min(floors, axis=0))
    advice = f"the craft has no floor there. {FROM_UNDERSIDE} Give a low floor as a cockpit, or as deckhouse.sole."
    yield from guard(lowest_floor(floor).at_least(at.z), key, advice)
