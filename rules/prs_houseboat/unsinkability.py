"""4.4: staying afloat with a compartment flooded, for an owner who asks for it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.crowd import PERSON_CENTRE, all_over, aloft
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, Flags, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import DamageCase, Flooding, compartments, flood, flooding
from hullopt.gen.craft.loading import Afloat, as_usual, moved, with_uneven_tanks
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
    reading="4.2.6 defines φ_p as the heel under crowding, so the flooded craft is heeled by its crowd.",
)
def flooded_heel() -> float:
    """At most 6°, with the persons crowded to one side."""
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


def _loaded(craft: Craft) -> list[Afloat]:
    """Full first."""
    arrangement, full = craft.arrangement, stability.full_load(craft)
    uneven = with_uneven_tanks(arrangement, full, "trim", "list", "counterweight")
    loadings = [full, *uneven, *as_usual(arrangement, full)]
    if craft.spec.load.cargo is not None:
        loadings.append(full.also("no cargo", cargo=0.0))
    if (up := aloft(arrangement, stability.CROWD_DENSITY)) is not None:
        loadings.append(full.also(f"persons {up.words}", crowd=up))
    loadings += [each for loading in loadings for each in moved(arrangement, loading)]
    centre = all_over(arrangement).feet + point(0.0, 0.0, PERSON_CENTRE)
    added = Mass("added load", "persons", added_load(craft.spec.load.persons).value, centre)
    return [craft.afloat(loading.also("and 25 kg a person", extra=(added,))) for loading in loadings]


def _fill(craft: Craft) -> Array:
    return np.zeros(len(craft)) if craft.spec.foam is None else craft.spec.foam.fill


def checks(craft: Craft, wanted: Flags) -> Iterator[Check]:
    persons = craft.spec.load.persons
    yield from (flooding_test(), added_load(persons).info(), flooded_moment(craft.hull.breadth, persons).info())
    yield permeability(_fill(craft)).info(where=_fill(craft) > 0)
    for number, afloat in enumerate(_loaded(craft)):
        for side in craft.arrangement.sides:
            name = (f", {afloat.name}" if number else "") + craft.arrangement.towards(side)
            yield from _flooded(craft, afloat, side, name, wanted & afloat.loading.where)


def _flooded(craft: Craft, afloat: Afloat, side: int, condition: str, wanted: Flags) -> Iterator[Check]:
    hull, openings = craft.hull, craft.arrangement.not_watertight
    spaces, crowd = compartments(hull, craft.structure), stability.crowding(afloat).value
    moment = flooded_moment(hull.breadth, craft.spec.load.persons).value
    intact = craft.arrangement.openings
    angles = approximate_flooding_angle(afloat.upright.water.height(intact), np.abs(intact[..., 1])).value
    phi_z = np.fmin.reduce(angles, axis=1) if angles.size else stability.flooding_angle(hull.length).value

    def figures(case: Flooding) -> Array:
        floater, rows = case.final(afloat), case.design
        rest, pressed = floater.heeled(0.0, side), floater.heeled(moment[rows], side)
        crowded = floater.heeled(1000 * crowd[rows], side)
        reach = floater.curve(_HEELS, side).vanishing() - np.maximum(side * rest.heel, 0)
        freeboard, takes_water = rest.water.lowest(hull.deck.edge[rows]), floater.immersion_angle(openings[rows], side)
        heel = np.maximum(np.abs(rest.heel), np.abs(crowded.heel))
        return np.column_stack([case.inside.volume, floater.fate, freeboard, heel, pressed.heel, takes_water, reach])

    table = flood(craft.arrangement, spaces, permeability(_fill(craft)).value, figures, wanted)
    largest = np.fmax.reduce(table[..., 0], axis=0)
    for space, found in zip(spaces, table, strict=True):
        volume, fate, freeboard, heel, pressed, takes_water, reach = found.T
        name, where = f"{space.name} flooded{condition}", space.where & wanted
        for check in (
            flooded_freeboard(volume > 0.999 * largest).at_least(freeboard),
            flooded_heel().at_most(heel, using={"moment": crowd}),
            heel_before_flooding(takes_water).below(side * pressed, using={"M_n": moment}),
            flooded_range(phi_z).at_least(reach),
        ):
            yield replace(check, condition=name, where=where, fate=np.nan_to_num(fate).astype(np.intp))


def damage_cases(craft: Craft) -> Iterator[DamageCase]:
    hull, afloat, rows = craft.hull, _loaded(craft)[0], np.arange(len(craft))
    for space in compartments(hull, craft.structure):
        floater = flooding(craft.arrangement, [space], permeability(_fill(craft)).value, 0 * rows, rows).final(afloat)
        rest = floater.heeled()
        yield DamageCase(space, afloat.name, rest, rest.water.lowest(hull.deck.edge), _HEELS, floater.curve(_HEELS).gz)
