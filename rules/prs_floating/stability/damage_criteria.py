"""III 1.1.2.4 and 3.1: the extent of damage, and what a flooded object must meet."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Check
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

across_a_bulkhead = clause.manual(
    "III 1.1.2.4",
    "hole across a bulkhead",
    "Not checked, as the book asks for one flooded compartment. Set assume.hole_across_bulkheads to check it.",
)


@clause(
    "III 1.1.2.4",
    "length of damage",
    unit="m",
    reading="The text floods one compartment and gives the extents for one, so the hole runs forward or aft from a "
    "bulkhead's face, and a compartment shorter than it floods with the next. A hole across a bulkhead is checked only "
    "with the assumption hole_across_bulkheads. The lesser damages are tried too.",
)
def damage_length(L_w: Array) -> Array:
    """0.10 L_w, and at least 4 m."""
    length: Array = np.maximum(0.10 * L_w, 4.0)
    return length


@clause(
    "III 1.1.2.4",
    "least compartment length",
    unit="m",
    reading="It is measured in the clear, between the faces of the plating.",
)
def least_compartment(damage: Array) -> Array:
    """A hole opens one compartment only if none is shorter than the damage."""
    return damage


@clause(
    "III 1.1.2.1",
    "assume.permeability",
    reading="Only buoyancy material lowers the permeability, and it may soak up 8 % of its volume (PRS Houseboats "
    "7.8.5.2). An empty compartment is allowed 0.95, for its own structure.",
)
def least_permeability(fill: Array) -> Array:
    """0.95 (1 - 0.92 fill), where `foam.fill` is the share of every compartment that is filled."""
    return 0.95 * (1 - 0.92 * fill)


@clause("III 1.1.2.1", "foam_consent")
def consent_to_foam(L_k: Array, persons: Array) -> Array:
    """From 15 m, or with over 50 persons, foam counts only with the consent of PRS (1 for yes)."""
    return np.where((L_k < 15) & (persons <= 50), 0.0, 1.0)


def permeability_checks(craft: Craft, book: FloatingOptions) -> Iterator[Check]:
    """These rows show only where the study counts on less water than an empty compartment holds."""
    assumed, foam, none = book.assume.permeability, craft.spec.foam, np.zeros(len(craft))
    if (eased := assumed < least_permeability(none).value - 1e-9).any():
        yield least_permeability(none if foam is None else foam.fill).at_least(assumed, where=eased, governs=False)
        if foam is not None:
            needed = consent_to_foam(craft.hull.length, craft.spec.load.persons)
            yield needed.at_least(float(book.foam_consent), where=eased & (needed.value > 0), governs=False)


@clause(
    "III 1.1.2.4",
    "breadth of damage",
    unit="m",
    reading="Bottom damage may lie anywhere across, so it opens both sides of a longitudinal bulkhead, up to the deck.",
)
def damage_breadth(B: Array) -> Array:
    """B / 5, in from the side or across the bottom."""
    return B / 5


@clause(
    "III 1.1.2.4",
    "margin line",
    unit="m",
    reading="Flooding is symmetrical only in a single hull with no longitudinal bulkhead; no other has this option. "
    "It states no extent of damage, so each compartment floods alone, however short.",
)
def margin_line() -> float:
    """Under 25 m and with up to 50 persons, in place of III 3.1: the water stays 0.1 m below the deck and openings."""
    return 0.1


@clause("III 1.1.2.4", "metacentric height when flooded", unit="m")
def least_flooded_gm(final: bool) -> float:
    """At least 0.10 m at the end, and above zero while flooding."""
    return 0.10 if final else 0.0


@clause("III 3.1.1", "heel while flooding", unit="deg")
def greatest_stage_heel() -> float:
    """At most 15° with a quarter, a half and three quarters of the final water aboard."""
    return 15


@clause("III 3.1.1", "righting lever while flooding", unit="m")
def least_stage_lever() -> float:
    """At least 0.02 m, before an opening goes under or the heel is 25°."""
    return 0.02


@clause("III 3.1.1", "openings while flooding", unit="m")
def least_stage_clearance() -> float:
    """They stay above the water."""
    return 0


@clause("III 3.1.2", "heel when flooded", unit="deg")
def greatest_final_heel() -> float:
    """At most 10°, with the persons crowded to one side."""
    return 10


@clause("III 3.1.2", "righting lever when flooded", unit="m", reading="It is counted above the crowd's heeling lever.")
def least_final_lever() -> float:
    """At least 0.02 m, before an opening goes under or the heel is 25°."""
    return 0.02


@clause("III 3.1.2", "area when flooded", unit="m rad", reading="The text has mrad; m·rad is meant.")
def least_final_area() -> float:
    """At least 0.0025 m·rad above the crowd's lever, before an opening goes under or the heel is 25°."""
    return 0.0025


@clause(
    "III 3.1.3",
    "openings when flooded",
    unit="m",
    reading="The crowd of III 3.1.2 is kept at the side. Every door, hatch and window counts, unless the study "
    "calls it watertight.",
)
def least_final_clearance() -> float:
    """At least 0.1 m above the water."""
    return 0.1


@clause("III 3.1.3", "deck when flooded", unit="m", reading="The crowd of III 3.1.2 is kept at the side.")
def least_final_freeboard() -> float:
    """The buoyancy deck stays out of the water."""
    return 0


class Criterion(NamedTuple):
    """One column of what is measured, and how it is judged."""

    judge: Callable[..., Check]
    worst: Callable[..., Indices] = np.argmin
    about_openings: bool = False


FULL = (
    Criterion(greatest_stage_heel().at_most, np.argmax),
    Criterion(least_stage_lever().at_least),
    Criterion(least_stage_clearance().above, about_openings=True),
    Criterion(greatest_final_heel().at_most, np.argmax),
    Criterion(least_final_lever().at_least),
    Criterion(least_final_area().at_least),
    Criterion(least_final_clearance().at_least, about_openings=True),
    Criterion(least_final_freeboard().at_least),
)
SIMPLE = (
    Criterion(margin_line().at_least),
    Criterion(least_flooded_gm(True).at_least),
    Criterion(
        lambda gm, **details: least_flooded_gm(False).above(gm, item="metacentric height while flooding", **details)
    ),
)
