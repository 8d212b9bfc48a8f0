"""Tanks, cargo and foam have room where they are put."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.tanks import tank_sides
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.forms.filling import DENSEST_CARGO, room_about, volumes_under
from hullopt.gen.lines import Hull
from hullopt.gen.spec.load import Cargo, Tank
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.guards.outline import FROM_UNDERSIDE, LEVEL, NEAR, Outline, across, not_over
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

_FLATTEST = 1 / 3  # of the default height, for a tank whose shape is left out
_TANK_STAND = 3.0  # m above the highest deck or roof
_LEFT_OPEN = 0.5  # of an open hull above its sole; the rest may be side tanks and benches


@clause("fit", "height of a tank", unit="m")
def tallest_tank(z: Array, floor: Array, ceiling: Array) -> Array:
    """Twice the distance from its centre to the bottom or to what is over it, whichever is nearer, and 0.1 m. A tank
    with neither length nor breadth is taken at a third of its default height."""
    height: Array = 2 * np.minimum(z - floor, ceiling - z) + LEVEL
    return height


@clause("fit", "density of water in a tank", unit="kg/m3")
def lightest_water() -> float:
    """Water and sewage weigh at least 950 kg/m³, as water does on the boil."""
    return 950


@clause("fit", "room for the cargo", unit="m3")
def cargo_volume(mass: Array, density: Array | float) -> Array:
    """Its mass over its density, which for dry cargo is taken as 4000 kg/m³. The room is the most of the bare hull
    that can be filled with its centre where the cargo's is."""
    return mass / density


@clause("fit", "room in the hull", unit="m3")
def hull_room(volume: Array) -> Array:
    """Foam, tanks, cargo and a sunken house together take no more than the hull's outside volume, and 2 %.
    An open hull keeps half of what is above its sole free of foam."""
    return 1.02 * volume


def checks(outline: Outline) -> Iterator[Check]:
    load = outline.spec.load
    for tank in load.tanks:
        yield from _tank_in_plan(outline, tank)
        yield from _tank_in_height(outline, tank)
        if tank.contents in ("water", "sewage"):
            advice = f"no {tank.contents} is so light. Leave it out, or write contents: fuel."
            yield from guard(lightest_water().at_least(tank.density, condition=tank.name), "load.tanks.density", advice)
    if (cargo := load.cargo) is not None and (below := _in_hull(outline, cargo.x, cargo.z)).any():
        room = room_about(outline.hull, cargo.x, cargo.y, cargo.z, heaped=not cargo.liquid)
        advice = f"this much cargo does not fit in the hull with its centre there. {FROM_UNDERSIDE}"
        check = cargo_volume(cargo.mass, _density(cargo)).at_least(room, where=below)
        yield from guard(check, "load.cargo.mass, load.cargo.z", advice)
    yield from _together(outline)


def _density(cargo: Cargo) -> Array | float:
    return cargo.density if cargo.liquid else DENSEST_CARGO


def _in_hull(outline: Outline, x: Array, z: Array) -> Flags:
    """Under the deck and between the ends; what is past an end has a row of its own."""
    return outline.under_deck(x, z) & (x >= 0) & (x <= outline.hull.length)


def _tank_in_plan(outline: Outline, tank: Tank) -> Iterator[Check]:
    x, name, side = tank.x, tank.name, outline.side_at(tank.x)
    yield from outline.along(x, NEAR, "load.tanks.x", name)
    if tank.length is not None:
        room, advice = (
            2 * np.minimum(x, outline.hull.length - x),
            "it reaches past an end of the hull. x is its centre.",
        )
        yield from not_over(tank.length, room, 2 * NEAR, "load.tanks.length", advice, name)
    if tank.breadth is not None:
        advice = "it reaches through the side. y is its centre, from the centreline."
        yield from not_over(tank.breadth, 2 * (side - np.abs(tank.y)), 2 * LEVEL, "load.tanks.breadth", advice, name)
    if tank.y.any():
        # Between two hulls a tank may hang under the deck.
        inside = outline.one_hull & outline.under_deck(x, tank.z)
        yield from across(tank.y, np.where(inside, outline.shell_at(x, tank.z), side), LEVEL, "load.tanks.y", name)


def _tank_in_height(outline: Outline, tank: Tank) -> Iterator[Check]:
    x, y, z, height = tank.x, tank.y, tank.z, tank_sides(tank)[2]
    ceiling = np.full(len(z), np.inf)
    if (cabin := outline.cabin) is not None:
        ceiling = np.where(outline.in_house(x, y) & (z < cabin.roof), cabin.roof, ceiling)
    ceiling = np.where(outline.under_deck(x, z) & ~outline.undecked(x, y), outline.crown_at(x), ceiling)
    given = [f"load.tanks.{side}" for side in ("length", "breadth") if getattr(tank, side) is not None]
    check = tallest_tank(z, outline.keel_at(x), ceiling).at_most(
        height if given else _FLATTEST * height, condition=tank.name, using={"volume": tank.volume}
    )
    advice = (
        "to hold its volume it would reach through the bottom, the deck or the roof. Give its true length and "
        f"breadth, which set its free surface, and its centre: {FROM_UNDERSIDE}"
    )
    yield from guard(check, ", ".join([*(given or ["load.tanks.volume"]), "load.tanks.z"]), advice)
    advice = "it is in the air, far above the craft. A bare number is in metres."
    yield from not_over(z, outline.top, _TANK_STAND + height / 2, "load.tanks.z", advice, tank.name)


def _above(hull: Hull, sole: Array) -> Array:
    """m³ of the hull between a sole and the deck."""
    volume: Array = np.maximum(np.diff(volumes_under(hull, np.column_stack([sole, hull.depth])))[:, 0], 0)
    return volume


def _together(outline: Outline) -> Iterator[Check]:
    spec, hull, house, cargo = outline.spec, outline.hull, outline.house, outline.spec.load.cargo
    if spec.foam is None and not spec.load.tanks:
        return
    volume, none = hull.mesh.volume, 0 * hull.length
    half = hull.main.y.max(axis=(1, 2))
    taken = {"tanks": none}
    for tank in spec.load.tanks:
        inside = _in_hull(outline, tank.x, tank.z) & (outline.off_hull_centre(tank.y) <= half)
        taken["tanks"] = taken["tanks"] + tank.volume * inside
    if cargo is not None:
        # Dry cargo may be heaped above the deck, but about half of it is under its own centre.
        share = _in_hull(outline, cargo.x, cargo.z) * (1.0 if cargo.liquid else 0.5)
        taken["cargo"] = share * cargo.mass / _density(cargo)
    if spec.foam is None:
        key, advice = "load.tanks.volume", "the hull has no room for all that is put in it. A bare number is in m³."
    else:
        key, advice = "foam.fill", "it fills room that other things take. It is a share of the whole hull."
        taken["foam"] = spec.foam.fill * volume
        if hull.sole is not None:
            housed = 0 if house is None else house.area / hull.deck.area
            taken["open hull"] = _above(hull, hull.sole) * np.maximum(housed, _LEFT_OPEN)
        elif house is not None and house.spec.sole is not None:
            taken["house"] = _above(hull, house.spec.sole) * house.area / hull.deck.area
    yield from guard(hull_room(volume).at_most(sum(taken.values(), none), using=taken), key, advice)
