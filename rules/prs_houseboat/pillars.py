"""2.10: pillars."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.structure.parts import Pillar
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat import loads
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

# Table 2.10.2: the stress is a - b λ up to λ = 100, and c / λ² above.
_STRESS = {
    "steel": (121, 0.44, 770_000),
    "aluminium": (68, 0.396, 285_000),
    "hardwood": (14.05, 0.093, 47_500),
    "softwood": (10.55, 0.07, 35_500),
}
_HARDWOOD_MODULUS = 12_000


@clause(
    "2.10.1",
    "pillar load",
    unit="kN",
    reading="Each upper floor of the house is taken for a deck on pillars that stand over those in the hull.",
)
def pillar_load(a: Array, b: Array, h: Array, decks: Array | float = 1) -> Array:
    """P_p = 7 a b h, for each deck above the pillar."""
    return 7 * a * b * h * decks


@clause("2.10.2", "pillar strength", unit="kN", reading="λ is not defined; it is the span over the radius of inertia.")
def pillar_strength(material: str, slenderness: Array, A: Array) -> Array:
    """P_N = 0.001 δ_N A, with δ_N from Table 2.10.2."""
    a, b, c = _STRESS[material]
    strength: Array = 1e-3 * A * np.where(slenderness <= 100, a - b * slenderness, c / slenderness**2)
    return strength


@clause("2.10.3.1", "pillar bearing stress", unit="MPa")
def greatest_bearing_stress() -> float:
    """At most 100 MPa where a metal pillar bears on its cap and foot."""
    return 100


@clause("2.10.2", "pillar timber", unit="MPa")
def least_timber_modulus() -> float:
    """Table 2.10.2 has no row for a timber whose Young's modulus is under 9000 MPa."""
    return 9000


def _row(material: Material) -> str:
    """Laminate counts as the weaker wood (2.10.3.3)."""
    if material.kind == "wood" and material.modulus >= _HARDWOOD_MODULUS:
        return "hardwood"
    return {"steel": "steel", "stainless": "steel", "aluminium": "aluminium"}.get(material.kind, "softwood")


def part_checks(craft: Craft, pillar: Pillar, assume: HouseboatAssumed) -> Iterator[Check]:
    size, row = pillar.size, _row(pillar.material)
    decks = 1 if craft.spec.deckhouse is None else craft.spec.deckhouse.storeys
    load = pillar_load(pillar.length, pillar.breadth, loads.deck_head(assume.k_sp, craft.hull.length), decks)
    strength = pillar_strength(row, 1000 * pillar.span / np.sqrt(size.least_inertia / size.area), size.area)
    yield load.at_least(strength, clause="2.10.2", item=pillar.name)
    if pillar.material.kind == "wood":
        yield least_timber_modulus().at_least(pillar.material.modulus, governs=False)
    if row in ("steel", "aluminium"):
        yield greatest_bearing_stress().at_most(1000 * load.value / size.area)
