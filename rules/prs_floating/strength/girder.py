"""II 2.5.4: stresses in the hull as a beam, with buckled plating reduced."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.hull_girder import Bent, Buckling, GirderSection
from hullopt.gen.structure.parts import CutSection, Member, Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.strength import buckling
from hullopt.rules.prs_floating.strength.girder_loads import Loads
from hullopt.rules.prs_floating.strength.loads import FLOODED
from hullopt.rules.prs_floating.strength.net_scantlings import net_thickness

_WAYS = {"sagging": False, "hogging": True}


@clause(
    "II 2.5.4.3.1",
    "share of a plate that may buckle",
    reading="The method is left to PRS. That share carries no more than its net critical stress, and the section is "
    "worked again until the stress changes by under 0.1 %.",
)
def reducible_share(shorter: Array, across: Array) -> Array:
    """All of a panel's width across the hull but 22 % of its shorter side at each edge."""
    return 1 - 0.44 * shorter / across


@clause(
    "II 2.5.4.3.4",
    "normal stress",
    unit="MPa",
    reading="Fig. 2.5.4.2.2 is missing. A hole cuts the deck and every member under it for its own length and its "
    "breadth beyond each end, and that section bears the greatest moment there. Coamings and carlings earn nothing.",
)
def normal_stress(M: Array, I: Array, e: Array) -> Array:
    """σ = 1000 M e / I, with I in cm⁴ and e in cm."""
    return 1000 * M * e / I


@clause(
    "II 2.5.4.3.5.1",
    "shear stress",
    unit="MPa",
    reading="Longitudinal bulkheads give no relief; if they are thinner than the sides, their thickness is taken.",
)
def shear_stress(Q: Array, S_n: Array, I_n: Array, t: Array) -> Array:
    """τ = 100 Q S_n / (I_n t)."""
    return 100 * Q * S_n / (I_n * t)


@clause("II 2.5.4.3.5.3", "hull girder shear", unit="MPa")
def greatest_shear_stress(R_e: float) -> float:
    """At most 0.35 R_e."""
    return 0.35 * R_e


@clause("II 2.5.4.3.5.4", "hull girder shear", unit="MPa")
def greatest_flooded_shear_stress(R_e: float) -> float:
    """At most 0.40 R_e with a compartment flooded."""
    return 0.40 * R_e


@clause("II 2.5.4.4.1", "hull girder stress", unit="MPa")
def greatest_normal_stress(R_e: float) -> float:
    """At most 0.60 R_e on the design thicknesses, since deck and bottom bear local loads too."""
    return 0.60 * R_e


@clause("II 2.5.4.4.2", "hull girder strength", unit="kNm", reading="The text has M_ar for M_gr.")
def least_strength(M: Array) -> Array:
    """The moment M_gr that brings the net section to yield is at least 1.25 M."""
    return 1.25 * M


@clause("II 2.5.4.4.3", "hull girder strength", unit="kNm")
def least_flooded_strength(M: Array) -> Array:
    """With a compartment flooded, the moment M_gr that brings the net section to yield is at least 1.15 M."""
    return 1.15 * M


@dataclass(frozen=True, eq=False)
class Girder:
    """The largest section, or what a hole leaves of it, of design or of net scantlings."""

    craft: Craft
    parts: dict[str, Part[Size]]
    section: GirderSection
    plates: dict[str, Buckling]

    @classmethod
    def of(
        cls, craft: Craft, parts: Iterable[Part[Size]], plates: dict[str, Buckling], cut: CutSection | None = None
    ) -> "Girder":
        by_key = {part.key: part for part in parts}
        return cls(craft, by_key, GirderSection.of(craft.hull.main, by_key.values(), beside=cut), plates)

    def bent(self, hogging: bool, moment: Array) -> Bent:
        return self.section.reduced(self.plates, hogging, moment)

    def reach(self, bent: Bent) -> Array:
        """m from the neutral axis to the furthest fibre."""
        return np.maximum(self.section.top - bent.neutral_axis, bent.neutral_axis - self.section.foot)

    def yield_moment(self, hogging: bool, R_e: float) -> Array:
        bent = self.section.reduced(self.plates, hogging, 0.0, R_e)
        return 1000 * R_e * bent.inertia / self.reach(bent)

    def shear_stresses(self, *forces: Array) -> list[Figure]:
        walls = [part for part in self.parts.values() if isinstance(part, Plate) and is_wall(part)]
        thinnest = np.minimum.reduce(
            np.broadcast_arrays(*(np.where(w.present, w.size.thickness, np.inf) for w in walls))
        )
        section = (
            1e6 * self.section.first_moment,
            1e8 * self.section.inertia,
            2 * self.craft.hull.main.copies * thinnest,
        )
        return [shear_stress(force, *section) for force in forces]


def beside(cut: CutSection, check: Check) -> Check:
    """A check of a cut section. A part that the hole cuts right through bears none of the hull's bending there."""
    where = check.where & cut.where & (cut.left.get(check.part, 1.0) > 1e-6)
    return replace(check, condition=", ".join(filter(None, (check.condition, f"at {cut.name}"))), where=where)


def is_wall(part: Plate | Member) -> bool:
    return part.region in ("side", "bulkhead")


def running_parts(craft: Craft) -> list[Plate | Member]:
    return [part for part in craft.structure if isinstance(part, Plate | Member) and part.runs_along]


def buckled_plates(craft: Craft) -> dict[str, Buckling]:
    def one(plate: Plate) -> Buckling:
        across = np.where(buckling.stiffened_lengthwise(craft, plate), plate.width, plate.length)
        return Buckling(buckling.plate_critical_stress(craft, plate).value, reducible_share(plate.width, across).value)

    return {part.key: one(part) for part in running_parts(craft) if isinstance(part, Plate)}


def checks(gross: Girder, net: Girder, intact: Loads, flooded: Loads) -> Iterator[Check]:
    craft = gross.craft
    R_e = craft.spec.structure.material.yield_strength
    for way, hogging in _WAYS.items():
        bent = gross.bent(hogging, intact[hogging])
        stress = normal_stress(intact[hogging], 1e8 * bent.inertia, 100 * gross.reach(bent))
        yield greatest_normal_stress(R_e).at_most(stress, condition=way)
        strength = net.yield_moment(hogging, R_e)
        yield least_strength(intact[hogging]).at_least(strength, condition=way)
        yield least_flooded_strength(flooded[hogging]).at_least(strength, condition=f"{FLOODED}, {way}")
    shear, flooded_shear = gross.shear_stresses(intact.shear, flooded.shear)
    yield greatest_shear_stress(R_e).at_most(shear)
    yield greatest_flooded_shear_stress(R_e).at_most(flooded_shear, condition=FLOODED)
    (shear,) = net.shear_stresses(intact.shear)
    for wall in running_parts(craft):
        if isinstance(wall, Plate) and is_wall(wall):
            ideal = buckling.ideal_shear_stress(
                wall.material.modulus, net_thickness(craft, wall), wall.width, wall.length
            )
            yield buckling.critical_stress(ideal, R_e / 3**0.5).at_most(
                shear, clause="II 2.5.7.5.4", item=f"{wall.name} in shear", where=wall.present, part=wall.key
            )
