"""II 2.5.6-7: the hull's bending stress in each part, added to the part's own and held against its buckling."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Plate
from hullopt.rules.core import Check
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.strength import buckling, loads
from hullopt.rules.prs_floating.strength.girder import Girder, is_wall, running_parts
from hullopt.rules.prs_floating.strength.girder_loads import Loads
from hullopt.rules.prs_floating.strength.members import Beam, reduced_stress
from hullopt.rules.prs_floating.strength.net_scantlings import net_thickness

method = clause.manual(
    "II 2.5.6.4.1", "method for plating", "PRS must agree the methods used for buckled plating and for combined stress."
)


@clause(
    "II 2.5.6.1",
    "combined stress",
    unit="MPa",
    reading="The greatest of each is added, whatever their signs. Flooding has its own criteria (II 2.5.2.6).",
)
def combined_stress(hull: Array, local: Array, girder: Array | float = 0.0) -> Array:
    """σ is the sum of the hull's bending, the part's own, and that of a girder whose strake it lies in."""
    return hull + local + girder


@clause("II 2.5.6.2.2", "longitudinal", unit="MPa")
def greatest_stiffener_stress(R_e: float) -> float:
    """At most 0.95 R_e."""
    return 0.95 * R_e


@clause("II 2.5.6.3.2", "girder", unit="MPa")
def greatest_girder_stress(R_e: float, reduced: bool) -> float:
    """At most 0.90 R_e, or R_e for the reduced stress."""
    return R_e if reduced else 0.90 * R_e


@clause(
    "II 2.5.6.4.1",
    "bending stress in a plate",
    unit="MPa",
    reading="The method is left to PRS. The panel is clamped at its edges, with no relief from membrane action.",
)
def plate_stress(a: Array, t_n: Array, p: Array, lengthwise: Array, edge: bool) -> Array:
    """Along the hull, σ = c (a / t_n)² p: c is 500 at the edge and 250 in the middle, or 343 and 75 if the panel lies
    lengthwise."""
    return np.where(lengthwise, 343 if edge else 75, 500 if edge else 250) * (a / t_n) ** 2 * p


@clause("II 2.5.6.4.2", "plating", unit="MPa")
def greatest_plate_stress(R_e: float, edge: bool) -> float:
    """At most R_e at a panel's edge, and 0.85 R_e in its middle."""
    return R_e if edge else 0.85 * R_e


@clause("II 2.5.7.2.1", "longitudinal", unit="MPa")
def least_critical_stress(sigma: Array) -> Array:
    """The critical stress is at least 1.1 times the compression σ."""
    return 1.1 * sigma


class Fibre(NamedTuple):
    """The top or the bottom of the net section."""

    compression: Array
    reach: Array  # m from the neutral axis, when it is compressed
    greatest: Array  # of either sign


@dataclass(frozen=True, eq=False)
class Stresses:
    deck: Fibre
    bottom: Fibre

    @classmethod
    def of(cls, net: Girder, intact: Loads) -> "Stresses":
        sag, hog = net.bent(False, intact.sagging), net.bent(True, intact.hogging)
        sagging, hogging = 1e-3 * intact.sagging / sag.inertia, 1e-3 * intact.hogging / hog.inertia
        top, foot = net.section.top, net.section.foot
        above, below = top - sag.neutral_axis, hog.neutral_axis - foot
        return cls(
            Fibre(sagging * above, above, np.maximum(sagging * above, hogging * (top - hog.neutral_axis))),
            Fibre(hogging * below, below, np.maximum(hogging * below, sagging * (sag.neutral_axis - foot))),
        )

    def at(self, part: Plate | Member) -> Fibre:
        if is_wall(part):
            return Fibre(*(np.maximum(one, other) for one, other in zip(self.deck, self.bottom, strict=True)))
        return self.deck if part.region == "deck" else self.bottom


def checks(net: Girder, book: FloatingOptions, intact: Loads) -> Iterator[Check]:
    craft, stresses = net.craft, Stresses.of(net, intact)
    parts = [part for part in running_parts(craft) if part.present.any()]
    members = [part for part in parts if isinstance(part, Member)]
    beams = {m.key: Beam(craft, book, m, loads.design_pressure(craft, book, m, intact=True)) for m in members}
    for part in parts:
        if isinstance(part, Plate):
            found = _plate(craft, book, part, stresses)
        elif part.role == "girder":
            found = _girder(beams[part.key], stresses.at(part))
        else:
            found = _longitudinal(beams[part.key], stresses.at(part), beams.get(f"{part.region}_girder"))
        for check in found:
            yield replace(check, where=check.where & part.present, part=part.key)


def _plate(craft: Craft, book: FloatingOptions, plate: Plate, stresses: Stresses) -> Iterator[Check]:
    p, t_n = loads.design_pressure(craft, book, plate, intact=True), net_thickness(craft, plate)
    lengthwise, hull = buckling.stiffened_lengthwise(craft, plate), stresses.at(plate).greatest
    for edge, place in ((True, "edge"), (False, "middle")):
        stress = combined_stress(hull, plate_stress(plate.width, t_n, p, lengthwise, edge))
        yield greatest_plate_stress(plate.material.yield_strength, edge).at_most(stress, item=f"{plate.name}, {place}")
    if is_wall(plate):
        for way, fibre in (("sagging", stresses.deck), ("hogging", stresses.bottom)):
            critical = buckling.plate_critical_stress(craft, plate, fibre.reach)
            yield critical.at_most(fibre.compression, clause="II 2.5.7.5.4", item=plate.name, condition=way)


def _girder(beam: Beam, fibre: Fibre) -> Iterator[Check]:
    name, metal = beam.member.name, beam.member.material
    stress = combined_stress(fibre.greatest, beam.stress)
    yield greatest_girder_stress(metal.yield_strength, False).at_most(stress, item=name)
    reduced = reduced_stress(stress, beam.shear_stress)
    yield greatest_girder_stress(metal.yield_strength, True).at_most(reduced, item=f"{name} reduced stress")
    yield _web(beam, fibre.compression, "II 2.5.7.3.2")


def _web(beam: Beam, even: Array, number: str) -> Check:
    stress = even + beam.stress
    critical = buckling.web_critical_stress(beam.net, beam.member.material, even / stress)
    item = f"{beam.member.name} web"
    return critical.at_most(stress, clause=number, item=item, condition="with hull bending", where=beam.net.flange > 0)


def _longitudinal(beam: Beam, fibre: Fibre, girder: Beam | None) -> Iterator[Check]:
    member, metal, net = beam.member, beam.member.material, beam.net
    from_girder: Array | float = 0.0
    if girder is not None:
        gap = girder.member.spacing
        in_strake = gap / np.ceil(gap / member.spacing - 1e-9) <= np.minimum(gap / 2, girder.member.span / 12)
        from_girder = np.where(in_strake & girder.member.present, girder.plating_stress, 0.0)
    stress = combined_stress(fibre.greatest, beam.stress, from_girder)
    yield greatest_stiffener_stress(metal.yield_strength).at_most(stress, item=member.name)
    width, t_n = 440 * member.pitch, beam.strip[1]
    ideal = buckling.strut_ideal_stress(
        metal.modulus, net.bending(width, t_n)[0], (net.area + width * t_n) / 100, member.span
    )
    compression = fibre.compression + from_girder
    yield least_critical_stress(compression).at_least(
        buckling.critical_stress(ideal, metal.yield_strength), item=member.name
    )
    yield _web(beam, compression, "II 2.5.7.1")
