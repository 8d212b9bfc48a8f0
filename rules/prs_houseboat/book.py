"""The book as the evaluator sees it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.analysis.cases import Weather
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import DamageCase
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.parts import Part, Pillar
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_houseboat import (
    anchoring,
    bulkheads,
    guards,
    loads,
    metal,
    openings,
    pillars,
    scope,
    services,
    stability,
    unsinkability,
)
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.concrete import hull as concrete
from hullopt.rules.prs_houseboat.headings import HEADINGS
from hullopt.rules.prs_houseboat.laminate import girder as laminate_girder
from hullopt.rules.prs_houseboat.laminate import hull as laminate
from hullopt.rules.prs_houseboat.options import HouseboatOptions
from hullopt.rules.prs_houseboat.wood import hull as wood

_MATERIAL_CHECKS = {"grp": laminate.checks, "concrete": concrete.checks, "wood": wood.checks}


def _kind(craft: Craft) -> str:
    return craft.spec.structure.material.kind


class PrsHouseboat(HouseboatOptions):
    clauses = clause
    title = "PRS Rules for the Classification and Construction of Houseboats, 2021"
    headings = HEADINGS
    scope = scope.BOUNDS
    water_density = 1000.0
    sizes = (*METALS, "grp", "wood", "concrete")
    has_stability = True
    has_anchors = True

    def fit_out(self, arrangement: Arrangement) -> Arrangement:
        """3.3.5.1 makes every pane of a powered houseboat watertight."""
        return replace(arrangement, tight_windows=arrangement.spec.propulsion is not None)

    def bulkheads(self, arrangement: Arrangement) -> Array:
        return bulkheads.placed(arrangement)

    def gear(self, arrangement: Arrangement, lightship: Array) -> Iterable[Mass]:
        return [*anchoring.gear(arrangement, lightship), *services.gear(arrangement)]

    def weather(self) -> Weather:
        """1.5.5 keeps a houseboat out of waves over 0.5 m, in any area."""
        return Weather(self.assume.snow_load if self.year_round else None, wave_height=0.5)

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterator[Check]:
        yield from self._scantlings(craft, part)
        for tank, loaded in loads.under_tanks(craft, part):
            for check in self._scantlings(craft, loaded):
                yield replace(check, condition=f"under {tank.name}", where=check.where & (tank.density > 0))

    def _scantlings(self, craft: Craft, part: Part[Size]) -> Iterator[Check]:
        if _kind(craft) == "wood":  # by the hull, since a wooden one may have steel floors
            yield from wood.part_checks(craft, part, self.assume)
        if isinstance(part, Pillar):
            yield from pillars.part_checks(craft, part, self.assume)
        elif _kind(craft) in METALS:
            yield from metal.part_checks(craft, part, self.assume)
        elif part.material.kind == "grp":
            yield from laminate.part_checks(craft, part, self.assume)
        elif part.material.kind == "concrete":
            yield from concrete.part_checks(craft, part, self.assume)

    def strength_checks(self, craft: Craft) -> Iterator[Check]:
        if _kind(craft) == "grp":
            yield from laminate_girder.checks(craft)
        elif _kind(craft) == "wood":
            yield from wood.strength_checks(craft)

    @staticmethod
    def solid_laminate_modulus(craft: Craft) -> tuple[Figure, Array] | None:
        return (
            None
            if laminate_girder.is_cored(craft)
            else (laminate_girder.needed(craft), laminate_girder.provided(craft))
        )

    def checks(self, craft: Craft) -> Iterator[Check]:
        yield from scope.checks(craft)
        yield from _MATERIAL_CHECKS.get(_kind(craft), metal.checks)(craft)
        yield from anchoring.checks(craft.arrangement, craft.weights.lightship.kg)
        yield from openings.checks(craft)
        yield from bulkheads.checks(craft)
        yield from stability.checks(craft, self)
        yield from services.checks(craft.arrangement)
        yield from guards.checks(craft, self)

    def costly_checks(self, craft: Craft, wanted: Flags) -> Iterable[Check]:
        return unsinkability.checks(craft, wanted) if self.unsinkable else ()

    def mooring_line(self, craft: Craft) -> Array:
        return anchoring.mooring_line(craft.arrangement, craft.weights.lightship.kg)

    def damage_cases(self, craft: Craft) -> Iterable[DamageCase]:
        return unsinkability.damage_cases(craft) if self.unsinkable else ()

    def conditions(self, craft: Craft) -> Iterable[Afloat]:
        return stability.conditions(craft, self)

    def assumed_values(self, craft: Craft) -> dict[str, Array | str]:
        values = super().assumed_values(craft)
        values["flooding_height"] = stability.least_flooding_height(craft, self).value
        bears = {
            "snow_load": self.year_round,
            "crack_width": _kind(craft) == "concrete",
            "core_shear_modulus": laminate.has_sandwich(craft),
        }
        return {name: value for name, value in values.items() if bears.get(name, True)}
