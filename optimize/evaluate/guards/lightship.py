"""A weighed lightship holds at least the craft's own structure and house, and they tie down its centre."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS
from hullopt.optimize.evaluate.guards import house as houses
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.guards.outline import FROM_AFT, FROM_CENTRELINE, FROM_UNDERSIDE, Outline
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard

_OUT = 0.02  # of the length, breadth or depth


@clause("lightship", "weighed mass", unit="kg")
def least_lightship(structure: Array, house: Array, metal: bool) -> Array:
    """0.95 of the bare structure in metal, or 0.85 in what is laid up, cast or sawn, and 0.8 of the house. A house
    whose mass is not stated is taken at 10 kg/m². Paint, rails and gear are left out."""
    return (0.95 if metal else 0.85) * structure + 0.8 * house


@clause("lightship", "weighed centre", unit="m")
def farthest_centre(known: Array, centre: Array, mass: Array, edge: Array, slack: Array) -> Array:
    """The centre if all that is not known to be structure or house lay at the very edge of the craft:
    edge + (centre - edge) known / mass, with a slack of 2 % of the length, breadth or depth."""
    farthest: Array = edge + (centre - edge) * np.minimum(known / mass, 1) + slack
    return farthest


def checks(craft: Craft, outline: Outline) -> Iterator[Check]:
    if (weighed := craft.spec.lightship) is None:
        return
    hull, metal = craft.hull, craft.spec.structure.material.kind in METALS
    built, house, none = total(craft.weights.built), _house(outline), 0 * craft.hull.length
    least = least_lightship(built.kg, house.kg, metal)
    advice = "the craft cannot weigh less than what it is built of. A bare number is in kg, not tonnes."
    yield from guard(least.at_least(weighed.mass), "lightship.mass", advice)

    known = total(
        [
            Mass("", "", least_lightship(built.kg, none, metal).value, built.centre),
            Mass("", "", least_lightship(none, house.kg, metal).value, house.centre),
        ]
    )
    axes = (
        ("x", weighed.x, none, hull.length, hull.length, ("so far aft", "so far forward"), FROM_AFT),
        ("y", weighed.y, -outline.half_span, outline.half_span, hull.breadth, ("so far out",) * 2, FROM_CENTRELINE),
        # Masts and cranes stand above the craft.
        ("z", weighed.z, none, outline.top + hull.length / 2, hull.depth, ("so low", "so high"), FROM_UNDERSIDE),
    )
    for centre, (axis, given, low, high, size, words, measured) in zip(known.centre.T, axes, strict=True):
        bounds = (
            farthest_centre(known.kg, centre, weighed.mass, low, -_OUT * size).at_least(given),
            farthest_centre(known.kg, centre, weighed.mass, high, _OUT * size).at_most(given),
        )
        for check, how in zip(bounds, words, strict=True):
            yield from guard(check, f"lightship.{axis}", f"its structure and house allow no centre {how}. {measured}")


def _house(outline: Outline) -> Mass:
    """What is known of the house, as low as it could be. The default mass is a guess, which a weighing overrules."""
    if (house := outline.house) is None:
        none = 0 * outline.hull.length
        return Mass("", "", none, point(none, 0.0, 0.0))
    given = house.spec
    if given.mass is not None or "mass_per_area" in given.model_fields_set:
        kg = house.mass
    else:  # structural walls are weighed with the structure
        kg = houses.least_house_mass(house.floor_area, given.canopy).value * (not given.structural)
    return Mass("", "", kg, point(house.x, 0.0, houses.lowest_centre(outline, house)))
