"""Assumed values that the book's missing figures, or the materials, cannot have."""

from collections.abc import Iterator

from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.options import HouseboatOptions

_ASSUME = "rules.prs-houseboat.assume"


@clause("2.5.1", "assumed load factor")
def least_load_factor() -> float:
    """One factor serves the whole length, so it is the peak of its figure, and at least 1. The book's scantlings have
    no margin but that in the head."""
    return 1


@clause("4.3.1", "assumed flooding height", unit="m")
def least_flooding_height() -> float:
    """0.20 m, the least that ISO 12217-1 asks of any boat."""
    return 0.2


@clause("4.1.8", "assumed snow", unit="kPa")
def least_snow() -> float:
    """0.4 kPa in winter: under a third of the default, and 0.2 m of settled snow."""
    return 0.4


@clause("2.6.16.4", "assumed shear modulus", unit="MPa")
def stiffest_core(density: float) -> float:
    """0.5 MPa for each kg/m³ of a PVC core; good ones have about 0.4."""
    return 0.5 * density


@clause("2.9.2.1", "assumed crack width", unit="mm")
def widest_crack() -> float:
    """0.3 mm, the most that Eurocode 2 allows in concrete that gets wet."""
    return 0.3


@clause("2.9.3.4", "water for fresh-water cover", unit="kg/m3")
def densest_fresh_water() -> float:
    """XC4 is for fresh water. Up to 1010 kg/m³ is let pass as brackish."""
    return 1010


def checks(craft: Craft, book: HouseboatOptions) -> Iterator[Check]:
    spec, assume, structure = craft.spec, book.assume, craft.spec.structure
    for name in ("k_sd", "k_sb", "k_sp"):
        advice = "it lessens the book's head everywhere. Give the greatest value of the figure, or leave it out."
        yield from guard(least_load_factor().at_least(getattr(assume, name)), f"{_ASSUME}.{name}", advice)
    if assume.flooding_height is not None:
        advice = "the figure cannot ask so little. Give the height that is required, not the craft's own."
        yield from guard(least_flooding_height().at_least(assume.flooding_height), f"{_ASSUME}.flooding_height", advice)
    if book.year_round:
        advice = "it leaves the snow off a craft that is used in winter. If none falls, write year_round: false."
        yield from guard(least_snow().at_least(assume.snow_load), f"{_ASSUME}.snow_load", advice)
    if structure.material.kind == "grp":
        advice = "no foam of structure.core_density is so stiff. Give its modulus in shear, not in compression."
        check = stiffest_core(structure.core_density).at_most(assume.core_shear_modulus)
        yield from guard(check, f"{_ASSUME}.core_shear_modulus", advice)
    if structure.material.kind == "concrete":
        advice = "cracks so wide are allowed only in dry concrete. Leave it out."
        yield from guard(widest_crack().at_most(assume.crack_width), f"{_ASSUME}.crack_width", advice)
        if structure.exposure == "XC4" and spec.water_density is not None:
            advice = "water_density says that the hull lies in salt water. Write exposure: XS3."
            yield from guard(densest_fresh_water().at_most(spec.water_density), "structure.exposure", advice)
