"""Metals, members, bamboo and water that do not exist."""

from collections.abc import Iterator

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.forms.outriggers import floater_volume
from hullopt.gen.materials.catalogue import MATERIALS, METALS, Material
from hullopt.gen.structure.parts import Member
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.study import StudySpec
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard
from hullopt.rules.good_practice.book import GoodPractice

_STRONGEST = {"steel": (1100, 1300), "stainless": (700, 1000), "aluminium": (300, 400)}


@clause("fit", "density of the metal", unit="kg/m3")
def lightest_metal(usual: float) -> float:
    """No alloy is under 0.9 of the usual density of its kind."""
    return 0.9 * usual


@clause("fit", "modulus of the metal", unit="MPa")
def stiffest_metal(usual: float) -> float:
    """No alloy is over 1.15 times the usual modulus of its kind."""
    return 1.15 * usual


@clause("fit", "strength of the metal", unit="MPa")
def strongest_metal(kind: str, tensile: bool) -> float:
    """As welded, yield and tensile strength are at most 1100 and 1300 MPa in steel, 700 and 1000 in stainless, and
    300 and 400 in aluminium: about twice those of the usual hull grades, or more."""
    return _STRONGEST[kind][tensile]


@clause("fit", "depth of a member", unit="mm")
def deepest_member(room: Array) -> Array:
    """A member of the bottom or deck is no deeper than the hull, and one of the side than half its breadth."""
    return 1000 * room


@clause("fit", "density of the water", unit="kg/m3")
def densest_water() -> float:
    """No water is denser than the Dead Sea's 1240 kg/m³."""
    return 1240


@clause("fit", "wet floater", unit="kg/m3")
def lightest_floater(dry_mass: Array, volume: Array) -> Array:
    """Soaked poles weigh no less than the dry ones of the structure."""
    return dry_mass / volume


def checks(craft: Craft) -> Iterator[Check]:
    spec, hull = craft.spec, craft.hull
    if spec.structure.material.kind in METALS:
        yield from _metal(spec.structure.material)
    rooms = {"bottom": hull.depth, "deck": hull.depth, "side": hull.breadth / 2}
    for part in craft.structure:
        if isinstance(part, Member) and part.region in rooms:
            check = deepest_member(rooms[part.region]).at_most(part.size.height, where=part.present)
            advice = "it does not fit in the hull. Give it a shorter span, or a section that is broader and less deep."
            yield from guard(check, f"structure.sections.{part.key}", advice)
    if spec.water_density is not None:
        advice = "no water is so dense. Fresh water is 1000 kg/m³, and the sea 1025."
        yield from guard(densest_water().at_most(spec.water_density), "water_density", advice)
    yield from _floaters(craft)


def _metal(metal: Material) -> Iterator[Check]:
    usual, kind = MATERIALS[metal.kind], metal.kind
    limits = {
        "density": lightest_metal(usual.density).at_least(metal.density),
        "modulus": stiffest_metal(usual.modulus).at_most(metal.modulus),
        "yield_strength": strongest_metal(kind, False).at_most(metal.yield_strength),
        "tensile_strength": strongest_metal(kind, True).at_most(metal.tensile_strength),
    }
    for name, check in limits.items():
        advice = f"no welded {kind} has such a value. It may be that of another kind of metal."
        yield from guard(check, f"structure.material.{name}", advice)


def _floaters(craft: Craft) -> Iterator[Check]:
    spec, poles = craft.spec, craft.structure.parts.get("floater")
    if spec.outriggers is None or poles is None or not isinstance(spec, StudySpec):
        return
    for _, book in spec.rules:
        if isinstance(book, GoodPractice):
            check = lightest_floater(poles.mass, 2 * floater_volume(spec.outriggers)).at_least(book.assume.wet_floater)
            advice = "it is lighter than the dry poles. Give their whole mass when soaked, not the water alone."
            yield from guard(check, "rules.good-practice.assume.wet_floater", advice)
