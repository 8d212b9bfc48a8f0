"""2.6: a laminate hull. Its corners, joints, outboard transom and section modulus are here."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.laminate import hull as grp
from hullopt.gen.structure.laminate.sizes import Layup, TopHat
from hullopt.gen.structure.parts import Member, Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.core.tables import band
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.laminate import plating, properties, stiffeners
from hullopt.rules.prs_houseboat.laminate.plating import layup
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

_GREATEST_OUTBOARD = 90

laying = clause.manual(
    "2.6.6", "laminating", "Hand lay-up in a controlled shop, with 50 mm overlaps, tapered steps and a full cure."
)
local_strength = clause.manual(
    "2.6.13.6", "local strengthening", "More glass where the hull is rubbed, round openings and under deck fittings."
)
solid_inserts = clause.manual(
    "2.6.28", "sandwich details", "Solid laminate or plywood in place of the core under fittings, ballast and engines."
)
big_outboard = clause.manual("2.6.13.5", "outboard above 90 kW", "PRS considers such a transom case by case.")


@clause("2.6.13.2", "keel width", unit="m", reading="The Polish '70 %' of the bottom's thickness is 70 times it.")
def keel_width(B: Array, g: Array) -> Array:
    """Where two halves meet, the greater of 0.1 B and 70 times the bottom's laminate g."""
    width: Array = np.maximum(0.1 * B, 0.07 * g)
    return width


@clause(
    "2.6.13.3",
    "corner reinforcement",
    unit="g/m2",
    reading="The figure is missing, so the strip is laid 0.025 B wide on each face of the corner.",
)
def corner_glass(M: Array) -> Array:
    """A sharp edge has half as much glass again as the heavier plating M that meets there."""
    return 0.5 * M


def _by_power(power: Array, values: tuple[float, ...]) -> Array:
    return np.where(power <= 7, values[0], band(power, (18, 30, 40), values[1:], upper_included=False))


@clause(
    "2.6.13.5",
    "transom at the motor",
    unit="mm",
    reading="All the power is taken as one outboard. Where two rows share a power, the stricter is taken.",
)
def transom_thickness(power: Array) -> Array:
    """15 mm up to 7 kW, 25 below 18, 30 below 30, 35 below 40, then 40."""
    return _by_power(power, (15, 25, 30, 35, 40))


@clause("2.6.13.5", "plywood at the motor", unit="mm")
def transom_core(power: Array) -> Array:
    """None up to 7 kW, 15 mm below 18, 20 below 30, 25 below 40, then 30."""
    return _by_power(power, (0, 15, 20, 25, 30))


@clause("2.6.13.5", "glass at the motor", unit="g/m2")
def transom_glass(side: Array) -> Array:
    """The transom has no less glass than the sides."""
    return side


@clause("2.6.24.3", "deck joint", unit="g/m2")
def deck_joint_glass(side: Array) -> Array:
    """At least 40 % of the side's glass."""
    return 0.4 * side


@clause(
    "2.6.25.1",
    "bulkhead joint",
    unit="g/m2",
    reading="It is asked of the angle on each side, and of a sandwich only the skins count. 2.6.26 is met with it.",
)
def bulkhead_joint_glass(side: Array, bulkhead: Array) -> Array:
    """Half the glass of the side or of the bulkhead, whichever is more, and at least 900 g/m²."""
    return np.maximum(0.5 * np.maximum(side, bulkhead), 900)


def part_checks(craft: Craft, part: Part[Size], assume: HouseboatAssumed) -> Iterator[Check]:
    size = part.size
    if isinstance(part, Member) and isinstance(size, TopHat):
        yield from stiffeners.part_checks(craft, part, size, assume)
        return
    assert isinstance(size, Layup)
    if isinstance(part, Plate):
        yield from plating.part_checks(craft, part, size, assume)
    else:
        yield from _local(craft, part.key, size)
        yield from plating.skin_contents(size, part.name)


def _local(craft: Craft, key: str, size: Layup) -> Iterator[Check]:
    def glass(*keys: str) -> Array:
        parts = craft.structure.parts
        heaviest: Array = np.max(
            [layup(craft.structure, k).glass * parts[k].present for k in keys if k in parts], axis=0
        )
        return heaviest

    if key == "chine_reinforcement":
        yield corner_glass(glass("bottom", "side", "end")).at_least(size.glass, item="chine reinforcement")
    elif key == "deck_joint":
        yield corner_glass(glass("side", "end", "deck")).at_least(size.glass, item="deck joint")
        yield deck_joint_glass(glass("side")).at_least(size.glass)
    elif key == "bulkhead_joint":
        yield bulkhead_joint_glass(glass("side"), glass("bulkhead", "longitudinal_bulkhead")).at_least(size.glass)
    else:
        assert craft.spec.propulsion is not None
        power = craft.spec.propulsion.power
        yield transom_thickness(power).at_least(size.thickness)
        yield transom_core(power).at_least(size.core, governs=False)
        yield transom_glass(glass("side", "end")).at_least(size.glass)


def checks(craft: Craft) -> Iterator[Check]:
    structure, body = craft.structure, craft.hull.main
    bottom = layup(structure, "bottom")
    yield from properties.checks(bottom.laminate)
    if craft.spec.structure.halves:
        yield keel_width(2 * body.y.max(axis=(1, 2)), bottom.skins).at_least(grp.keel_width(body, halves=True))
    if craft.spec.propulsion is not None:
        yield big_outboard(craft.spec.propulsion.power > _GREATEST_OUTBOARD)
    yield laying()
    yield local_strength()
    yield solid_inserts(has_sandwich(craft))


def has_sandwich(craft: Craft) -> bool:
    sizes = [part.size for part in craft.structure if isinstance(part, Plate)]
    return any(isinstance(size, Layup) and size.cored.any() for size in sizes)
