"""Options that cannot be true of the vessel: its towing gear, and the room that its cargo is given."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, ratio
from hullopt.gen.craft.craft import Craft
from hullopt.gen.forms.filling import DENSEST_CARGO, room_about
from hullopt.gen.spec.load import Cargo
from hullopt.rules.core import Check, Figure
from hullopt.rules.core.guard import guard
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.options import InlandOptions

_BOOK = "rules.unece-inland"
_DENSEST_CONTAINERS = 1700.0  # kg/m³: a half-height box at its greatest mass
_WINGS = 1.0  # m that cargo is trimmed out under a deck, on each side of its hatchway
_ROUNDING = 0.1  # m of a stack's height


@clause("App. 3.3.2", "height of the tow hook", unit="m")
def lowest_hook(deck: Array) -> Array:
    """The tow line passes over the deck edge, so the hook is no more than 0.05 m under its lowest point."""
    return deck - 0.05


@clause("App. 3.3.2", "measured pull", unit="kN")
def least_pull(N_e: Array) -> Array:
    """0.065 N_e: half the least that the book reckons for any propeller."""
    return 0.065 * N_e


@clause("App. 3.4.1.3", "speed of a pushed barge", unit="km/h")
def least_tow_speed() -> float:
    """A tow has no steerage under 4 km/h."""
    return 4


@clause("App. 2.3", "least height of the cargo", unit="m")
def lowest_stack(z: Array, foot: Array, deck: Array) -> Array:
    """The centre z is at most 0.8 of the way from the cargo's foot to its top; an even stack has 0.5."""
    return foot + (z - foot) / 0.8 - deck


@clause("App. 2.3", "greatest height of the cargo", unit="m")
def tallest_stack(z: Array, foot: Array, deck: Array) -> Array:
    """The centre z is at least 0.2 of the way from the cargo's foot to its top, less 0.1 m; a heap has 0.25."""
    height: Array = np.maximum(foot + (z + _ROUNDING - foot) / 0.2 - deck, 0)
    return height


@clause("App. 1.7", "room for the cargo", unit="m3")
def cargo_volume(mass: Array, density: Array | float) -> Array:
    """Its mass over its density: a liquid's own, 1700 kg/m³ for containers, and 4000 for any other cargo."""
    return mass / density


def checks(craft: Craft, book: InlandOptions) -> Iterator[Check]:
    spec = craft.spec
    if book.tow_hook is not None:
        advice = "the hook is inside the hull. It is measured from the underside; add the depth to a height above deck."
        yield from guard(
            lowest_hook(craft.hull.deck.z.min(axis=1)).at_least(book.tow_hook), f"{_BOOK}.tow_hook", advice
        )
    if book.bollard_pull is not None and spec.propulsion is not None:
        advice = "propulsion.power pulls far harder. A bare number is in kN, and a tonne of pull is 9.81 kN."
        yield from guard(least_pull(spec.propulsion.power).at_least(book.bollard_pull), f"{_BOOK}.bollard_pull", advice)
    if book.service == "containers" and spec.propulsion is None:
        advice = "no barge is pushed so slowly. Give the tow's greatest speed; a bare number is in km/h."
        yield from guard(least_tow_speed().at_least(book.assume.tow_speed), f"{_BOOK}.assume.tow_speed", advice)
    if spec.load.cargo is not None:
        yield from _cargo(craft, book, spec.load.cargo)


def _given(book: InlandOptions, *names: str) -> str:
    """Those of the keys that the study sets."""
    given = (name for name in names if name in book.model_fields_set and getattr(book, name) is not None)
    return ", ".join(f"{_BOOK}.{name}" for name in given)


def _cargo(craft: Craft, book: InlandOptions, cargo: Cargo) -> Iterator[Check]:
    hull, tanker = craft.hull, book.type == "B"
    dry = _DENSEST_CONTAINERS if book.service == "containers" else DENSEST_CARGO
    volume = cargo_volume(cargo.mass, cargo.density if cargo.liquid or tanker else dry)
    deck = np.minimum(hull.deck.z_at(cargo.x), hull.depth)  # a study writes 100 % for the deck, whatever the sheer
    below = cargo.z < deck - 1e-6
    is_open = book.type == "C" or hull.sole is not None
    if tanker and not cargo.liquid:  # the study's own guards hold a stated liquid to the same
        room = room_about(hull, cargo.x, cargo.y, cargo.z, heaped=False)
        advice = "type B carries a liquid, and this much does not fit with its centre there. Give load.cargo.density."
        yield from guard(volume.at_least(room, where=below), "load.cargo.mass, load.cargo.z", advice)
    if keys := _given(book, "hold_length", "hold_breadth"):
        wings = 0 if is_open or tanker or book.service == "containers" else 2 * _WINGS
        length = np.minimum(book.hold_length + wings, hull.length) * (hull.main.copies if tanker else 1)
        breadth = np.minimum(book.hold_breadth + wings, hull.breadth)
        stack = {"length": length, "breadth": breadth, "height": 2 * cargo.z}
        check = volume.at_least(length * breadth * 2 * cargo.z, where=below | is_open | tanker, using=stack)
        advice = "the hold is too small for the cargo, stacked evenly about load.cargo.z. A bare number is in metres."
        yield from guard(check, keys, advice)
    in_hold = below | is_open | (book.coaming is not None) | bool(craft.spec.hatches)
    yield from _stack(craft, book, cargo, volume, in_hold)


def _stack(craft: Craft, book: InlandOptions, cargo: Cargo, volume: Figure, in_hold: Flags) -> Iterator[Check]:
    """What the wind sees of the cargo."""
    if not (keys := _given(book, "cargo_length", "cargo_height")):
        return
    hull, z, aboard = craft.hull, cargo.z, cargo.mass > 0
    deck = hull.deck.z_at(cargo.x)
    foot = np.where(in_hold, 0.0, np.minimum(deck, hull.depth))
    if (height := book.cargo_height) is None:
        height = np.maximum(2 * z - foot - deck, 0)
    else:
        # Cargo that is centred above the deck may stand on a hatch cover, and so be no taller than deck cargo.
        highest_foot = np.where((z >= deck) & (book.type != "C") & (hull.sole is None), deck, foot)
        advice = "the cargo's top is too low for its centre at load.cargo.z. Give its whole height above the deck."
        check = lowest_stack(z, highest_foot, deck).at_least(height, where=aboard)
        yield from guard(check, f"{_BOOK}.cargo_height", advice)
        advice = "so tall a cargo has a higher centre. load.cargo.z is measured from the underside of the hull."
        check = tallest_stack(z, foot, deck).at_most(height, where=aboard)
        yield from guard(check, f"{_BOOK}.cargo_height, load.cargo.z", advice)

    # The hull takes no more than its own volume, nor so much that the centre would be under z.
    height = height + _ROUNDING
    share_below = 1 - np.clip(ratio(z - deck, height), 0, 1)
    under_deck = in_hold * np.minimum(hull.mesh.volume, share_below * volume.value)
    on_deck = book.cargo_length * hull.breadth * height
    check = volume.at_least(on_deck + under_deck, using={"above deck": on_deck, "under deck": under_deck})
    advice = "a stack of this length and height, as broad as the hull, cannot hold the cargo. Give its whole outline."
    yield from guard(check, keys, advice)
