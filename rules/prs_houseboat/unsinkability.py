"""4.4: staying afloat with a compartment flooded, for an owner who asks for it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import DamageCase, Flooding, compartments, flood, flooding
from hullopt.gen.craft.loading import PERSON_CENTRE, Afloat
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat import stability
from hullopt.rules.prs_houseboat.clauses import clause

_HEELS = np.arange(0.0, 91.0, 10.0)

flooding_test = clause.manual(
    "4.4.4", "flooding test", "Unsinkability is proved by test; PRS considers a calculation case by case (4.4.5)."
)


@clause("4.4.2", "added load", unit="kg")
def added_load(n: Array) -> Array:
    """25 n, on top of the full load."""
    return 25 * n


@clause("4.4.2", "flooded freeboard", unit="m")
def flooded_freeboard(largest: Array) -> Array:
    """The deck edge stays 0.1 m above the water with the largest compartment flooded, and 0.05 m with any other."""
    return np.where(largest, 0.1, 0.05)


@clause(
    "4.4.2",
    "flooded heel",
    unit="deg",
    reading="φ_p is read as the heel at rest when flooded. With crowding it would leave no purpose to the much smaller "
    "moment M_n.",
)
def flooded_heel() -> float:
    """At most 6°."""
    return 6


@clause("4.4.2", "flooded heeling moment", unit="Nm")
def flooded_moment(B: Array, n: Array) -> Array:
    """M_n = 0.5 B (100 + 50 n)."""
    return 0.5 * B * (100 + 50 * n)


@clause(
    "4.4.2",
    "heel under that moment",
    unit="deg",
    reading="'Does not capsize' is read as: it finds a rest before any flooding point goes under.",
)
def heel_before_flooding(phi: Array) -> Array:
    """Less than the angle φ at which the flooded craft takes more water."""
    return phi


@clause(
    "4.4.2",
    "flooded range of stability",
    unit="deg",
    reading="φ_z is the intact craft's least by 4.2.5; with no flooding points, the least that 4.3.2 allows is taken.",
)
def flooded_range(phi_z: Array) -> Array:
    """At least the flooding angle φ_z."""
    return phi_z


@clause("4.2.5", "approximate flooding angle", unit="deg")
def approximate_flooding_angle(h_z: Array, b_z: Array) -> Array:
    """φ_z = arctan(h_z / b_z)."""
    return np.degrees(np.arctan2(h_z, b_z))


@clause("7.8.5.2", "room left by foam")
def permeability(fill: Array) -> Array:
    """1 - 0.92 fill: foam may soak up 8 % of its volume, and the rest of a compartment is taken as empty."""
    return 1 - 0.92 * fill


def _loaded(craft: Craft) -> Afloat:
    x, y, z = craft.arrangement.standing.T
    added = Mass("added load", "persons", added_load(craft.spec.load.persons).value, point(x, y, z + PERSON_CENTRE))
    return craft.afloat(replace(stability.full_load(craft), name="full load and 25 kg a person", extra=(added,)))


def _fill(craft: Craft) -> Array:
    return np.zeros(len(craft)) if craft.spec.foam is None else craft.spec.foam.fill


def checks(craft: Craft, wanted: Flags) -> Iterator[Check]:
    hull, openings, afloat = craft.hull, craft.arrangement.openings, _loaded(craft)
    spaces, room = compartments(hull, craft.structure), permeability(_fill(craft))
    moment = flooded_moment(hull.breadth, craft.spec.load.persons)
    yield from (flooding_test(), added_load(craft.spec.load.persons).info(), moment.info())
    yield room.info(where=_fill(craft) > 0)
    angles = approximate_flooding_angle(afloat.upright.water.height(openings), np.abs(openings[..., 1])).value
    phi_z = angles.min(axis=1) if angles.size else stability.flooding_angle(hull.length).value
    for side in craft.arrangement.sides:

        def figures(case: Flooding, side: int = side) -> Array:
            floater, rows = case.final(afloat), case.design
            rest, pressed = floater.heeled(0.0, side), floater.heeled(moment.value[rows], side)
            reach = floater.curve(_HEELS, side).vanishing() - np.maximum(side * rest.heel, 0)
            freeboard, takes_water = (
                rest.water.lowest(hull.deck.edge[rows]),
                floater.immersion_angle(openings[rows], side),
            )
            return np.column_stack([case.inside.volume, freeboard, rest.heel, pressed.heel, takes_water, reach])

        table = flood(hull, spaces, room.value, figures, wanted)
        largest = np.fmax.reduce(table[..., 0], axis=0)
        for space, found in zip(spaces, table, strict=True):
            volume, freeboard, heel, pressed, takes_water, reach = found.T
            name = f"{space.name} flooded{stability.towards(craft, side)}"
            for check in (
                flooded_freeboard(volume > 0.999 * largest).at_least(freeboard),
                flooded_heel().at_most(np.abs(heel)),
                heel_before_flooding(takes_water).below(side * pressed, using={"M_n": moment.value}),
                flooded_range(phi_z).at_least(reach),
            ):
                yield replace(check, condition=name, where=space.where & wanted)


def damage_cases(craft: Craft) -> Iterator[DamageCase]:
    hull, afloat, rows = craft.hull, _loaded(craft), np.arange(len(craft))
    for space in compartments(hull, craft.structure):
        floater = flooding(hull, [space], permeability(_fill(craft)).value, 0 * rows, rows).final(afloat)
        rest = floater.heeled()
        yield DamageCase(space, afloat.name, rest, rest.water.lowest(hull.deck.edge), _HEELS, floater.curve(_HEELS).gz)
