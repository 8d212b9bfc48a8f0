"""4.6: a seat for everyone, and room for the cargo where the study puts it."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.cargo import CLEAR_END, HOLD, hold_length
from hullopt.gen.aboard.engine import inboard_engines
from hullopt.gen.base.arrays import Array, fenced, interpolate, ratio
from hullopt.gen.craft.craft import Craft
from hullopt.gen.forms.capacity import section_areas
from hullopt.gen.lines import Hull
from hullopt.gen.spec.load import Weight
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import OWN

_SEAT, _PITCH, _SIDE = 0.5, 0.75, 0.05  # m: across, from row to row, and lost at each side
_ENGINE_BOX = 1.5  # m of the length
_LONGEST_ENGINE_ROOM = 1 / 3  # of the length
_FLOORS, _CLEAR = 0.1, 0.85  # shares of the depth, and of the volume inside the frames
_HIGHEST_STACK = 2.0  # m above the deck
_SLICES, _LEVELS = 6, 8


@clause("4.6", "seats")
def seats_needed(persons: Array) -> Array:
    """One each, 0.5 m wide in rows 0.75 m apart, clear of the end tenths of the length, of cargo that is not under a
    deck, and in an open boat of the engine. Cargo takes less of the length if load.cargo.z is higher."""
    return persons


@clause("4.6", "room for cargo", unit="m3")
def cargo_volume(mass: Array, stowage: Array) -> Array:
    """Its mass times the assumed stowage factor. The room is half the boat's length, less any of it that the cabin or
    the engine takes (its compartment, and at least 1.5 m), and less any foam, filled until the cargo's centre is as
    high as the study puts it."""
    return mass / 1000 * stowage


def checks(craft: Craft, stowage: Array) -> Iterator[Check]:
    spec, hull, is_open = craft.spec, craft.hull, craft.hull.sole is not None
    engine = _engine_space(craft)
    taken = is_open * np.maximum(engine[1], 0.0 if spec.propulsion is None else _ENGINE_BOX)
    if (cargo := spec.load.cargo) is not None:
        needed, room = cargo_volume(cargo.mass, stowage), _cargo_room(craft, cargo, engine)
        yield needed.at_least(room, where=cargo.mass > 0, using={"z": cargo.z}, note=OWN)
        in_the_way = is_open | (cargo.z >= hull.depth)
        taken = taken + in_the_way * HOLD * hull.length * np.minimum(ratio(needed.value, room), 1)
    seats = _seats(hull, taken)
    yield seats_needed(spec.load.persons).at_least(
        seats, where=spec.load.persons > 0, using={"length taken": taken}, note=OWN
    )


def _engine_space(craft: Craft) -> tuple[Array, Array]:
    """The middle and the length of what an inboard engine takes; zero where there is none."""
    L, x = craft.hull.length, inboard_engines(craft.spec)[:, 0]
    walls = fenced(0 * L, craft.structure.bulkheads, L)
    aft = np.where(walls <= x[:, None], walls, 0).max(axis=1)
    fore = np.where(walls > x[:, None], walls, L[:, None]).min(axis=1)
    aft, fore = np.where(fore - aft <= _LONGEST_ENGINE_ROOM * L + 1e-9, [aft, fore], x)
    aft, fore = np.minimum(aft, x - _ENGINE_BOX / 2), np.maximum(fore, x + _ENGINE_BOX / 2)
    return np.nan_to_num((aft + fore) / 2), np.nan_to_num(fore - aft)


def _seats(hull: Hull, taken: Array) -> Array:
    """What takes up some of the length is given the widest rows."""
    rows = np.floor((1 - 2 * CLEAR_END) * hull.length / _PITCH + 1e-9)[:, None]
    index = np.arange(max(int(rows.max()), 1))
    x = hull.length[:, None] / 2 + _PITCH * (index - (rows - 1) / 2)
    breadth = 2 * (interpolate(x, hull.deck.x, hull.deck.half_breadth) - _SIDE)
    abreast = -np.sort(-np.floor(np.maximum(breadth, 0) / _SEAT + 1e-9) * (index < rows), axis=1)
    seats: Array = (abreast * (index >= taken[:, None] / _PITCH - 1e-9)).sum(axis=1)
    return seats


def _cargo_room(craft: Craft, cargo: Weight, engine: tuple[Array, Array]) -> Array:
    hull, body, cabin = craft.hull, craft.hull.main, craft.arrangement.cabin
    length = hold_length(hull, cargo)
    x = cargo.x[:, None] + length[:, None] * ((np.arange(_SLICES) + 0.5) / _SLICES - 0.5)

    def free_of(middle: Array, extent: Array) -> Array:
        shared = np.minimum(middle + extent / 2, cargo.x + length / 2)
        shared = shared - np.maximum(middle - extent / 2, cargo.x - length / 2)
        return 1 - ratio(np.maximum(shared, 0), length)[:, None]

    y, z = (values[..., : body.sheer + 1] for values in body.section(x))
    levels = np.linspace(_FLOORS * hull.depth if hull.sole is None else hull.sole, hull.depth, _LEVELS, axis=1)
    layers = np.diff(section_areas(y, z, levels).mean(axis=2)) * body.copies[:, None]
    stack = np.linspace(0, _HIGHEST_STACK, _LEVELS)[1:]
    on_deck = 2 * interpolate(x, hull.deck.x, hull.deck.half_breadth).mean(axis=1, keepdims=True) * stack[0]
    layers = layers * free_of(*engine) * (1 if craft.spec.foam is None else 1 - craft.spec.foam.fill[:, None])
    if cabin is not None:
        on_deck = on_deck * free_of(cabin.x, cabin.length)
    layers = np.column_stack([layers, on_deck + 0 * stack])
    levels = np.column_stack([levels, hull.depth[:, None] + stack])
    area = layers.cumsum(axis=1)
    centre = ratio((layers * (levels[:, 1:] + levels[:, :-1]) / 2).cumsum(axis=1), area)
    centres = np.maximum.accumulate(np.column_stack([levels[:, 0], centre]), axis=1)
    room: Array = _CLEAR * length * interpolate(cargo.z[:, None], centres, np.column_stack([0 * length, area]))[:, 0]
    return room
