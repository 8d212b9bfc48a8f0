"""7.1-7.5: what the frame analysis finds under the real loads."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hullopt.gen.aboard.footprints import POST_SPACING, assumed_sides, weight
from hullopt.gen.analysis.frame import demands, panels, tables
from hullopt.gen.analysis.frame.response import MOST_LINES, Response, is_framed, within_reach
from hullopt.gen.analysis.frame.stiffness import bending, buckling_forces, can_buckle, plate_modulus, web_area
from hullopt.gen.base.arrays import Array, Flags, count
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS, Material
from hullopt.gen.materials.timber import Timber
from hullopt.gen.structure.laminate.sizes import CORE_SHEAR, Layup
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.places import Ribs
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.spacing import KeeledLayout
from hullopt.rules.core import Check, Figure
from hullopt.rules.good_practice.assumed import PracticeAssumed
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.strength import cross_beams, timber
from hullopt.rules.good_practice.strength.parts import pillar_capacity

REAL_LOADS = "real loads"
_CREEP = 1.6  # times less that timber and laminate bear for long
_STRESS = {"wood": 0.4, "grp": 0.5}
_SHEAR = {"wood": 0.1, "grp": 0.5}  # strength in shear over that in bending
_HEAVY = 1000  # kg

beyond_reach = clause.manual(
    "7.9",
    "outside the frame analysis",
    "Brackets, joints, seatings and the crippling of webs under wheels are not analysed. Nor are tanks, coamings, "
    "wells, props under a sole, the house with what stands on its roof and upper floors, or the wind on it.",
)
rigid_parts = clause.manual(
    "7.9", "taken as rigid", "The frame analysis takes these as rigid, so only the other clauses size them:"
)
canopy_posts = clause.manual(
    "7.9", "canopy posts", f"They are taken along both sides, at most {POST_SPACING:g} m apart, each on a beam."
)
no_frames = clause.manual(
    "7.9",
    "no frame analysis",
    "A concrete hull has no frames to analyse. Its slabs are checked one by one, and not as they act together.",
)


@clause("7.1", "allowable stress", unit="MPa")
def allowable_stress(strength: float, share: Array, creep: Array) -> Array:
    """share × strength / creep. The strength is a metal's yield, a laminate's in tension or a timber's in bending;
    creep is 1.6 for those two in still water."""
    return share * strength / creep


@clause("7.1", "stress", unit="MPa")
def member_stress(M: Array, W: Array, sigma_a: Array) -> Array:
    """σ = |1000 M / W + σ_a| at the face of a support or between two, with σ_a from the bending of the whole hull, or
    the load on a pillar or on the stiffener behind a girder."""
    stress: Array = np.abs(1000 * M / W + sigma_a)
    return stress


@clause("7.1", "allowable shear", unit="MPa")
def allowable_shear(sigma: Array, kind: str) -> Array:
    """The allowable stress σ over √3 in metal, half of it in laminate, and a tenth in timber."""
    return sigma * _SHEAR.get(kind, 3**-0.5)


@clause("7.1", "shear", unit="MPa")
def web_shear(V: Array, A: Array) -> Array:
    """τ = 1000 V / A, with A 0.9 of the web, or two thirds of a timber."""
    return 1000 * V / A


@clause("7.2", "deflection", unit="‰")
def greatest_deflection(span_over_deflection: Array) -> Array:
    """In thousandths of the span, from the line between a member's ends. A girder's span is between bulkheads."""
    return 1000 / span_over_deflection


@clause("7.2", "stress forced on longitudinals", unit="MPa")
def forced_stress(delta: Array, c: Array, l: Array, E: float) -> Array:
    """σ = 4.4 E c δ / (1000 l)², where a web l from a bulkhead sags by δ, and a longitudinal's edge is c from its axis.
    A deeper longitudinal would only make that worse."""
    stress: Array = 4.4 * E * c * delta / (1000 * l) ** 2
    return stress


@clause("7.2", "stress forced on longitudinals", unit="MPa")
def greatest_forced_stress(allowable: Array, other: Array) -> Array:
    """Whatever of their allowable stress the other loads leave, or else half of it."""
    return np.maximum(allowable - other, allowable / 2)


@clause("7.4", "plating under a footprint", unit="MPa")
def plating_stress(m: Array, W: Array) -> Array:
    """σ = 1000 m / W, with m = p a (2 s - a) b / 12 √(b² + (0.75 s)²) for a patch a across and b along stiffeners s
    apart, with its neighbours and the even load. A plank spreads it over 0.12 m in place of 0.75 s."""
    return 1000 * m / W


@clause("7.4", "core under a footprint", unit="MPa")
def allowable_in_a_core(R_t: float, share: Array, creep: Array) -> Array:
    """share × R_t / creep, with R_t the foam's strength in shear. It is taken to bear no more in crushing."""
    return share * R_t / creep


@clause("7.4", "core under a footprint", unit="MPa")
def core_shear(q: Array, d: Array) -> Array:
    """τ = q / d, with q the load in kN/m round the footprint's edge, and d between the middles of the skins."""
    return q / d


@clause("7.5", "plate buckling")
def greatest_buckling_share(factor: Array) -> Array:
    """The real loads are at most 1 / factor of those that buckle the plating."""
    return 1 / factor


@clause("7.5", "plate buckling")
def buckling_share(N_1: Array, N_1c: Array, N_2: Array, N_2c: Array) -> Array:
    """N_1 / N_1c + N_2 / N_2c in kN/m, each over what buckles the panel alone: compression along the hull; and
    compression across it, or in a side or a bulkhead, shear."""
    return N_1 / N_1c + N_2 / N_2c


@clause("7.9", "assumed footprint", unit="m2")
def assumed_footprint(W: Array, p: Array) -> Array:
    """An item of weight W with no `contacts` stands on W / p, and on at least 1 × 0.5 m."""
    length, breadth = assumed_sides(W, p)
    return length * breadth


@clause("7.9", "girders in the frame analysis")
def most_lines() -> float:
    """It takes 120 girders and longitudinal bulkheads in all the floats, counting those of deck and bottom apart."""
    return MOST_LINES


def stress_share(kind: str, assume: PracticeAssumed) -> Array:
    usual = _STRESS.get(kind, 0.8) + 0 * assume.live_load
    return usual if assume.frame_stress is None else assume.frame_stress


def span_over_deflection(kind: str, assume: PracticeAssumed) -> Array:
    usual = (200 if kind in METALS else 100) + 0 * assume.live_load
    return usual if assume.span_over_deflection is None else assume.span_over_deflection


def _strength(material: Material, plating: bool = False) -> float:
    if isinstance(material, Timber):
        return material.strength_as_cut if plating else material.bending_strength
    return material.yield_strength if material.kind in METALS else material.tensile_strength


@dataclass(frozen=True, eq=False)
class _Worst:
    """A part's row in the case where one figure is worst."""

    row: Array
    lasting: Flags
    details: dict[str, Any]


@dataclass(frozen=True, eq=False)
class _Borne:
    """What one part bears at the size that was analysed."""

    craft: Craft
    response: Response
    part: Part[Size]
    assume: PracticeAssumed

    @cached_property
    def found(self) -> Array:
        return demands.found(self.craft, self.response, self.part)

    def _worst(self, figures: Array, only_if_loaded: bool = False) -> _Worst:
        worst = self.response.worst(figures, self.response.real)
        where = self.response.real.any(axis=1) & ((figures[worst] != 0) | (not only_if_loaded))
        details = {"condition": REAL_LOADS, "where": where, "using": {"case": self.response.names(worst)}}
        return _Worst(self.found[worst], self.response.lasting[worst[1]], details)

    def creep(self, lasting: Flags) -> Array:
        return np.where(lasting & (self.part.material.kind not in METALS), _CREEP, 1.0)

    def allowable(self, worst: _Worst) -> Figure:
        material = self.part.material
        share = stress_share(material.kind, self.assume)
        return allowable_stress(_strength(material, isinstance(self.part, Plate)), share, self.creep(worst.lasting))

    def _by(self, column: int) -> _Worst:
        return self._worst(np.abs(self.found[..., column]) * self.creep(self.response.lasting), only_if_loaded=True)

    @cached_property
    def stress(self) -> _Worst:
        return self._by(tables.HELD_MOMENT if isinstance(self.part, Plate) else tables.STRESS)

    @cached_property
    def shear(self) -> _Worst:
        return self._by(tables.SHEAR)

    @cached_property
    def sag(self) -> _Worst:
        return self._worst(self.found[..., tables.SAG], only_if_loaded=True)

    @cached_property
    def push(self) -> _Worst:
        return self._worst(self.found[..., tables.PUSH])

    @cached_property
    def moment(self) -> demands.Moment:
        assert isinstance(self.part, Member | Pillar)
        return demands.moment(self.craft, self.part, self.stress.row)

    def factor(self, lasting: Flags) -> Array:
        return np.where(lasting, self.assume.still_buckling, self.assume.wave_buckling)

    @cached_property
    def buckling(self) -> _Worst:
        assert isinstance(self.part, Plate)
        along, across = buckling_forces(self.craft.structure, self.part)
        shares = self.found[..., tables.FORCE_ALONG].T / along + self.found[..., tables.FORCE_ACROSS].T / across
        return self._worst((shares * self.factor(self.response.lasting[:, None])).T, only_if_loaded=True)


def _borne(craft: Craft, response: Response, key: str, assume: PracticeAssumed) -> _Borne:
    def work() -> _Borne:
        # With a copy of the craft that has no memo, since a cycle would keep the whole batch in memory.
        return _Borne(craft.reweighed(), response, craft.structure.parts[key], assume)

    return craft.memo((_Borne, response, key), work)


def part_checks(craft: Craft, part: Part[Size], response: Response, assume: PracticeAssumed) -> Iterator[Check]:
    borne = _borne(craft, response, part.key, assume)
    checks: Callable[[Craft, Any, _Borne], Iterator[Check]] | None = (
        _member
        if isinstance(part, Member)
        else _pillar
        if isinstance(part, Pillar)
        else _plate
        if isinstance(part, Plate)
        else None
    )
    if checks is not None:
        yield from (check for check in checks(craft, part, borne) if np.any(check.where))
    on_posts = craft.spec.hull.form == "tubes" and "cross_post" in craft.structure.parts
    if on_posts and isinstance(part, Member) and isinstance(part.place, Ribs):
        post = _borne(craft, response, "cross_post", assume).push
        yield cross_beams.ring_under_a_post(craft, part, post.row[:, tables.PUSH], **post.details)


def _member(craft: Craft, member: Member, borne: _Borne) -> Iterator[Check]:
    if not borne.stress.details["where"].any():
        return
    worst, (inertia, modulus, _) = borne.stress, bending(craft.structure, member)
    moment = borne.moment.at(inertia)
    axial = worst.row[:, tables.HULL_STRESS] + np.copysign(demands.bearing_stress(craft, member, worst.row), moment)
    stress = member_stress(moment, 1e6 * modulus, axial / 1000)
    yield borne.allowable(worst).at_most(stress, item=f"{member.name} stress", **worst.details)
    worst = borne.shear
    shear = web_shear(worst.row[:, tables.SHEAR], 1e6 * web_area(member))
    allowed = allowable_shear(borne.allowable(worst), member.material.kind)
    yield allowed.at_most(shear, item=f"{member.name} shear", **worst.details)
    sag = 1000 * borne.sag.row[:, tables.SAG] * borne.moment.inertia / inertia
    allowed = greatest_deflection(span_over_deflection(member.material.kind, borne.assume))
    yield allowed.at_most(sag, item=f"{member.name} deflection", **borne.sag.details)
    if member.role == "web" and member.carries:
        carried = _borne(craft, borne.response, member.carries, borne.assume)
        yield _under_longitudinals(member, borne, carried, sag)


def _under_longitudinals(web: Member, borne: _Borne, carried: _Borne, sag: Array) -> Check:
    """It fails only if they do, and makes sizing stiffen the web, which is the cure."""
    assert isinstance(carried.part, Member)
    inertia, modulus, _ = bending(borne.craft.structure, carried.part)
    analysed, tried = (
        forced_stress(each * web.span, 1000 * inertia / modulus, web.pitch, carried.part.material.modulus)
        for each in (1000 * borne.sag.row[:, tables.SAG], sag)
    )
    other = carried.stress.row[:, tables.STRESS] / 1000 - analysed.value
    allowed = greatest_forced_stress(carried.allowable(carried.stress), other)
    return allowed.at_most(
        tried,
        item=f"{web.name}: stress that its sag forces on the longitudinals",
        governs=False,
        **carried.stress.details,
    )


def _pillar(craft: Craft, pillar: Pillar, borne: _Borne) -> Iterator[Check]:
    size, material, worst = pillar.size, pillar.material, borne.stress
    inertia, modulus, _ = bending(craft.structure, pillar)
    axial = 1000 * np.maximum(worst.row[:, tables.PUSH], worst.row[:, tables.PULL]) / size.area
    stress = member_stress(np.abs(borne.moment.at(inertia)), 1e6 * modulus, axial)
    yield borne.allowable(worst).at_most(stress, item=f"{pillar.name} stress", **worst.details)
    slenderness = 1000 * pillar.span / np.sqrt(size.least_inertia / size.area)
    capacity = timber.post_capacity if material.kind == "wood" else pillar_capacity
    allowed = capacity(size.area, slenderness, material.yield_strength, material.modulus)
    yield allowed.at_most(
        borne.push.row[:, tables.PUSH], clause="7.3", item=f"{pillar.name} buckling", **borne.push.details
    )


def _plate(craft: Craft, plate: Plate, borne: _Borne) -> Iterator[Check]:
    if plate.key in panels.FLOORS:
        worst = borne.stress
        stress = plating_stress(worst.row[:, tables.HELD_MOMENT], plate_modulus(plate))
        yield borne.allowable(worst).at_most(
            stress, clause="7.4", item=f"{plate.name} under a footprint", **worst.details
        )
        if isinstance(plate.size, Layup) and plate.size.cored.any():
            yield from _core(plate.name, plate.size, borne)
    if can_buckle(craft, plate):
        worst, (along, across) = borne.buckling, buckling_forces(craft.structure, plate)
        share = buckling_share(worst.row[:, tables.FORCE_ALONG], along, worst.row[:, tables.FORCE_ACROSS], across)
        allowed = greatest_buckling_share(borne.factor(worst.lasting))
        yield allowed.at_most(share, item=f"{plate.name} buckling", **worst.details)


def _core(name: str, size: Layup, borne: _Borne) -> Iterator[Check]:
    share = stress_share("grp", borne.assume)
    for worst, item, stress in (
        (borne.shear, "shear", core_shear(borne.shear.row[:, tables.SHEAR], size.thickness - size.skins / 2)),
        (borne.push, "crushing", borne.push.row[:, tables.PUSH] / 1000),
    ):
        allowed = allowable_in_a_core(CORE_SHEAR[int(size.core_density)], share, borne.creep(worst.lasting))
        details = worst.details | {"where": borne.shear.details["where"] & size.cored}
        yield allowed.at_most(stress, item=f"{name} core {item}", **details)


def checks(craft: Craft, assume: PracticeAssumed) -> Iterator[Check]:
    yield beyond_reach() if is_framed(craft) else no_frames()
    if craft.spec.hull.form == "tubes":
        yield rigid_parts(note="the tubes, with their plating and bulkheads.")
    elif isinstance(craft.structure.layout, KeeledLayout):
        yield rigid_parts(note="the keel or dug-out, and any outriggers. A heavy item needs bearers across the frames.")
    if (house := craft.spec.deckhouse) is not None and house.canopy and house.bears_on != "floor":
        yield canopy_posts()
    if is_framed(craft) and (beyond := ~within_reach(craft)).any():
        layout = craft.structure.layout
        lines = 2 * (count(layout.girders) + count(layout.long_bulkheads)) * craft.hull.main.copies
        yield most_lines().at_most(lines, where=beyond)
    for item in craft.spec.load.items:
        if not item.contacts and (heavy := item.mass >= _HEAVY).any():
            yield assumed_footprint(weight(item.mass), assume.bearing_pressure).info(condition=item.name, where=heavy)
