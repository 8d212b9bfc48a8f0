"""Openings and windows lie on the craft, and in the part of it that they are said to."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.house import House
from hullopt.gen.spec.deckhouse import OpeningSpec
from hullopt.gen.spec.outfit import Window
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.guards.outline import (
    FROM_AFT,
    FROM_UNDERSIDE,
    LEVEL,
    NEAR,
    Outline,
    across,
    not_over,
    not_under,
)
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

_TALLEST_PIPE = 3.0  # m above the highest deck or roof
_TALLEST_TRUNK = 1.5  # m from a deck or roof up to a hatch in it


@clause("fit", "opening inside the hull", unit="m")
def deepest_opening() -> float:
    """An opening is within 0.3 m of the deck or the shell, or else in a cockpit or where there is no deck."""
    return NEAR


@clause("fit", "houses with walls")
def walls_for_window() -> float:
    """A window in a wall needs a house with walls."""
    return 1


def checks(outline: Outline) -> Iterator[Check]:
    for opening in outline.spec.openings or ():
        yield from _opening(outline, opening)
    for window in outline.spec.windows:
        if window.place == "hull":
            yield from _port(outline, window)
        elif window.place == "hatch":
            yield from _skylight(outline, window)
        elif (cabin := outline.cabin) is not None:
            yield from _house_window(outline, cabin, window)
        else:
            advice = f"there is no house to have a {window.place} wall. For a window in the hull, write place: hull."
            yield from guard(walls_for_window().at_least(0.0, condition=window.name), "windows.place", advice)


def _opening(outline: Outline, opening: OpeningSpec) -> Iterator[Check]:
    x, y, z, name, hull = opening.x, opening.y, opening.z, opening.name, outline.hull
    keel = outline.keel_at(x)
    yield from outline.along(x, NEAR, "openings.x", name)
    yield from across(y, outline.side_at(x), NEAR, "openings.y", name)
    yield from not_under(z, keel, LEVEL, "openings.z", f"it is under the hull. {FROM_UNDERSIDE}", name)
    advice = "it is in the air, higher than any vent pipe stands. A bare number is in metres, not feet."
    yield from not_over(z, outline.top, _TALLEST_PIPE, "openings.z", advice, name)

    to_deck, to_side = outline.deck_at(x) - z, outline.shell_at(x, z) - outline.off_hull_centre(y)
    buried = np.min([to_deck - outline.well_at(x, y), to_side, z - keel, x, hull.length - x], axis=0)
    check = deepest_opening().at_most(buried, condition=name, where=~outline.undecked(x, y))
    advice = f"it is shut inside the hull, where no water reaches. One in the side needs its y, and {FROM_UNDERSIDE}"
    yield from guard(check, "openings.y, openings.z", advice)


def _port(outline: Outline, window: Window) -> Iterator[Check]:
    x, z, name = window.x, window.z, window.name
    yield from outline.along(x, NEAR, "windows.x", name)
    yield from not_under(z, outline.keel_at(x), LEVEL, "windows.z", f"it is under the hull. {FROM_UNDERSIDE}", name)
    advice = "the top of this hull window is above the deck. z is its lowest edge; one in the house has another place."
    yield from not_over(z + window.height, outline.hull.deck.z_at(x), LEVEL, "windows.z", advice, name)


def _skylight(outline: Outline, window: Window) -> Iterator[Check]:
    x, z, name, centreline = window.x, window.z, window.name, 0 * window.x
    yield from outline.along(x, NEAR, "windows.x", name, window.width / 2)
    advice = "this hatch is wider than the craft. Its height is its size across the hull, in metres."
    yield from not_over(window.height, 2 * outline.side_at(x), NEAR, "windows.height", advice, name)
    floor = outline.deck_at(x) - outline.well_at(x, centreline) if outline.hull.sole is None else outline.hull.sole
    yield from not_under(z, floor, LEVEL, "windows.z", f"this hatch is under the deck. {FROM_UNDERSIDE}", name)
    top = outline.crown_at(x)
    if (house := outline.house) is not None:
        top = np.where(outline.in_house(x, centreline), house.roof, top)
    advice = "this hatch is in the air above the deck or roof at its x. For one flush with the deck, write 100%."
    yield from not_over(z, top, _TALLEST_TRUNK, "windows.z", advice, name)


def _house_window(outline: Outline, house: House, window: Window) -> Iterator[Check]:
    z, name, in_side = window.z, window.name, window.place == "side"
    advice = f"it is under the walls of the house. {FROM_UNDERSIDE} For a window in the hull, write place: hull."
    foot = outline.deck_at(house.x)
    if not in_side:  # an end wall runs down to the sole of a cockpit
        foot = foot - outline.well_at(house.ends[:, int(window.place == "front")], 0 * z)
    yield from not_under(z, foot, LEVEL, "windows.z", advice, name)
    advice = "its top is above the roof. z is its lowest edge; for a skylight, write place: hatch."
    yield from not_over(z + window.height, house.roof, LEVEL, "windows.z", advice, name)
    wall, advice = house.length if in_side else house.breadth, "it is wider than its wall. Give one pane, in metres."
    yield from not_over(window.width, wall, LEVEL, "windows.width", advice, name)
    if in_side or "x" in window.model_fields_set:  # an end wall says well enough where a window is
        half, advice = in_side * window.width / 2, f"it is past an end of the house. {FROM_AFT}"
        yield from not_under(window.x - half, house.ends[:, 0], NEAR, "windows.x", advice, name)
        yield from not_over(window.x + half, house.ends[:, 1], NEAR, "windows.x", advice, name)
