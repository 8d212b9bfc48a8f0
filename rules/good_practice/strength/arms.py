"""4.7: a banca's arms under a floater that is pressed right under."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.forms.outriggers import rig
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.sizes import Culm, Sawn
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import OWN

ARMS = ("arm", "bamboo_arm")

arm_joints = clause.manual(
    "4.7", "arm joints", "Lashings, struts and their seats must pass the floater's lift to the hull, and stop racking."
)


@clause("4.7", "floater lift", unit="kN")
def floater_lift(volume: Array, density: Array, dry_mass: Array) -> Array:
    """The buoyancy of one floater wholly under water, less its dry weight."""
    return GRAVITY * (density * volume - dry_mass) / 1000


@clause("4.7", "arm bending", unit="cm3")
def arm_modulus(F: Array, share: Array, l: Array, f_k: float, safety: Array) -> Array:
    """W = 1000 F share l safety / f_k at the gunwale, for the arm with the greatest share of the floater's lift F.
    f_k is bamboo's characteristic strength, or half of a timber's mean. Lashed poles bend each alone, and sandwich
    planks do not count."""
    return 1000 * F * share * l * safety / f_k


def part_checks(craft: Craft, part: Part[Size], safety: Array) -> Iterator[Check]:
    if part.key not in ARMS or not isinstance(part.size, Culm | Sawn):
        return
    built = craft.memo(rig, lambda: rig(craft.spec, craft.hull))
    lift = floater_lift(built.floater_volume, craft.densest, craft.structure.parts["floater"].mass / 2)
    strength = part.material.yield_strength * (1.0 if isinstance(part.size, Culm) else 0.5)
    pieces = np.round(part.place.measure.amount / np.nansum(built.arm_length, axis=1))
    needed = arm_modulus(lift, built.greatest_share, built.overhang, strength, safety)
    yield lift.info(note=OWN)
    yield needed.at_least(pieces * part.size.modulus, using={"pieces": pieces}, note=OWN)
    yield arm_joints(note=OWN)
