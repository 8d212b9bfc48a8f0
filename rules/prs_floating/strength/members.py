"""II 2.5.5.2-3: stiffeners and girders under their own loads, on net scantlings."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member
from hullopt.gen.structure.sections import Section
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.strength import buckling, loads, proportions
from hullopt.rules.prs_floating.strength.net_scantlings import net_section, net_thickness, rounded_down, rounded_modulus

# By (upright, so loaded as a triangle; both ends fixed): m of Table 2.5.5.2.6, and the share of the load at one end.
ENDS = {(False, True): (12.0, 0.5), (False, False): (8.0, 0.625), (True, True): (10.0, 0.7), (True, False): (7.5, 0.8)}


@clause(
    "II 2.5.5.2.3", "plating width of a stiffener", unit="m", reading="t is printed under the root; it lies outside."
)
def stiffener_width(s: Array, t: Array, R_e: float) -> Array:
    """The lesser of 0.44 s and 0.056 t √(235 / R_e)."""
    width: Array = np.minimum(0.44 * s, 0.056 * t * np.sqrt(235 / R_e))
    return width


@clause(
    "II 2.5.5.2.6",
    "bending moment",
    unit="kNm",
    reading="The table has no upright that stands free beside a hole in the deck. It takes a cantilever's m: 3 under a "
    "triangle of pressure, and otherwise 2.",
)
def local_moment(p: Array, s: Array, l: Array, m: Array | float) -> Array:
    """M = p s l² / m."""
    return p * s * l**2 / m


@clause("II 2.5.5.2.7", "stiffener", unit="cm3")
def stiffener_modulus(M: Array, R_e: float) -> Array:
    """Net W = 1000 M / 0.85 R_e, with M = p s l² / m."""
    return 1000 * M / (0.85 * R_e)


@clause("II 2.5.5.3.2", "plating width of a girder across stiffeners", unit="m")
def crossing_width(s: Array, spacing: Array, l: Array, sigma_E: Array, R_e: float) -> Array:
    """b_e = 0.44 s + (d - 0.44 s) σ_E / R_e, with d the lesser of the girders' spacing and l / 6, and σ_E up to R_e."""
    width: Array = 0.44 * s + (np.minimum(spacing, l / 6) - 0.44 * s) * np.minimum(sigma_E / R_e, 1)
    return width


@clause(
    "II 2.5.5.3.3",
    "plating width of a girder along stiffeners",
    unit="m",
    reading="The width may be meant for each side; it is taken as the whole, and no stiffener is counted in it.",
)
def parallel_width(d: Array, l: Array, sigma_E: Array, R_e: float) -> Array:
    """b_e = d_1 (0.44 + 0.56 σ_E / R_e), with d_1 the lesser of d / 2 and l / 12, and σ_E up to R_e."""
    width: Array = np.minimum(d / 2, l / 12) * (0.44 + 0.56 * np.minimum(sigma_E / R_e, 1))
    return width


@clause("II 2.5.5.3.5", "girder", unit="cm3")
def girder_modulus(M: Array, R_e: float) -> Array:
    """Net W = 1000 M / 0.75 R_e, with M = p s l² / m."""
    return 1000 * M / (0.75 * R_e)


@clause(
    "II 2.5.5.3.5",
    "girder web",
    unit="cm2",
    reading="Longitudinals pass through cut-outs in a web frame. What meets a girder is cut and welded to it.",
)
def girder_shear_area(Q: Array, R_e: float) -> Array:
    """Net A_s = 10 Q / 0.4 R_e, less cut-outs (II 2.5.5.3.4)."""
    return 10 * Q / (0.4 * R_e)


@clause("II 2.5.5.3.5", "reduced stress", unit="MPa")
def reduced_stress(sigma: Array, tau: Array) -> Array:
    """√(σ² + 3 τ²)."""
    return np.sqrt(sigma**2 + 3 * tau**2)


@clause("II 2.5.5.3.5", "girder reduced stress", unit="MPa")
def greatest_reduced_stress(R_e: float) -> float:
    """At most 0.95 R_e."""
    return 0.95 * R_e


@dataclass(frozen=True, eq=False)
class Beam:
    """A member with its strip of plating, under the pressure p."""

    craft: Craft
    book: FloatingOptions
    member: Member
    p: Array

    @cached_property
    def net(self) -> Section:
        return net_section(self.craft, self.member)

    @property
    def is_girder(self) -> bool:
        return self.member.role in ("web", "girder")

    @cached_property
    def _ends(self) -> tuple[Array | float, Array | float]:
        member, upright = self.member, loads.is_upright(self.member)
        fixed = (member.role == "longitudinal" or self.book.assume.fixed_ends) & ~np.asarray(member.simple)
        m, share = (np.where(fixed, *values) for values in zip(ENDS[upright, True], ENDS[upright, False], strict=True))
        if np.any(member.free_head):  # a cantilever, under a triangle of pressure or else an even one
            cantilever = np.where(loads.is_dry_at_the_top(self.craft, self.book, member), 3.0, 2.0)
            m, share = np.where(member.free_head, cantilever, m), np.where(member.free_head, 1.0, share)
        return m, share

    @cached_property
    def moment(self) -> Figure:
        return local_moment(self.p, self.member.spacing, self.member.span, self._ends[0])

    @property
    def shear(self) -> Array:
        return self._ends[1] * self.p * self.member.spacing * self.member.span

    @cached_property
    def strip(self) -> tuple[Array, Array]:
        """Width and net thickness of the plating, in mm."""
        craft, member = self.craft, self.member
        if member.on is None:
            return 0 * member.span, 0 * member.span
        plate = craft.structure.plate(member.on)
        t, R_e, stiffener = (
            net_thickness(craft, plate),
            plate.material.yield_strength,
            buckling.stiffener_of(craft, plate),
        )
        if not self.is_girder:
            width = stiffener_width(member.pitch, t, R_e)
        elif member.role == "girder" and stiffener is not None and stiffener.role == "longitudinal":
            ideal = buckling.lengthwise_ideal_stress(plate.material.modulus, t, plate.width, 1.0)
            width = parallel_width(member.pitch, member.span, ideal, R_e)
        else:
            width = crossing_width(
                plate.width, member.pitch, member.span, buckling.across_stiffeners(craft, plate), R_e
            )
        return 1000 * width.value, t

    @cached_property
    def bending(self) -> tuple[Array, Array]:
        """Inertia in cm⁴ and least modulus in cm³."""
        return self.net.bending(*self.strip)

    @cached_property
    def stress(self) -> Array:
        return 1000 * self.moment.value / self.bending[1]

    @property
    def plating_stress(self) -> Array:
        (width, t), net = self.strip, self.net
        axis = (net.area * (net.centroid + t) + width * t**2 / 2) / (net.area + width * t)
        return 100 * self.moment.value * axis / self.bending[0]

    @cached_property
    def web_area(self) -> Array:
        """cm², less cut-outs."""
        height = self.net.height
        if self.member.role == "web" and self.member.carries:
            carried = self.craft.structure.member(self.member.carries)
            height = np.maximum(height - carried.size.height * carried.present, 1.0)
        return 0.01 * height * self.net.web

    @property
    def shear_stress(self) -> Array:
        return 10 * self.shear / self.web_area


def part_checks(craft: Craft, book: FloatingOptions, member: Member) -> Iterator[Check]:
    beam = Beam(craft, book, member, loads.design_pressure(craft, book, member))
    metal, name, R_e = member.material, member.name, member.material.yield_strength
    using = {**beam.moment.inputs, "plating width": beam.strip[0], "t_n": beam.strip[1]}
    needed = (girder_modulus if beam.is_girder else stiffener_modulus)(beam.moment, R_e)
    yield rounded_down(book, needed.at_least(beam.bending[1], item=name, using=using), rounded_modulus)
    if beam.is_girder:
        yield girder_shear_area(beam.shear, R_e).at_least(beam.web_area, item=f"{name} web")
        stress = reduced_stress(beam.stress, beam.shear_stress)
        yield greatest_reduced_stress(R_e).at_most(stress, item=f"{name} reduced stress")
        critical = buckling.web_critical_stress(beam.net, metal, 0.0)
        yield critical.at_most(beam.stress, clause="II 2.5.7.3.2", item=f"{name} web")
    if member.role != "stiffener" or member.region == "bottom":
        yield buckling.flange_check(member, beam.net)
    yield from proportions.member_checks(craft, member)
