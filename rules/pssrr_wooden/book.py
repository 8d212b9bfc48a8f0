"""The book as the evaluator sees it."""

from collections.abc import Iterable, Iterator

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.engine import is_guessed
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.pssrr_wooden import (
    backbone,
    bulkheads,
    fastenings,
    frames,
    freeboard,
    guards,
    outriggers,
    planking,
    safety,
    scope,
)
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.headings import HEADINGS
from hullopt.rules.pssrr_wooden.options import WoodenOptions


class PssrrWooden(WoodenOptions):
    clauses = clause
    title = "Philippine Ship Safety Rules and Regulations, Book II, Volume VIII, Wooden Hull, 2018"
    headings = HEADINGS
    scope = scope.BOUNDS
    water_density = 1025.0
    sizes = ("wood",)
    crafts = ("banca", "wooden")

    def bulkheads(self, arrangement: Arrangement) -> Array:
        return bulkheads.placed(arrangement, self)

    def gear(self, arrangement: Arrangement, lightship: Array) -> Iterable[Mass]:
        return safety.gear(arrangement, self)

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterator[Check]:
        if _is_wood(craft):
            yield from scope.part_checks(part, self)
            yield from backbone.part_checks(craft, part, self)
            yield from frames.part_checks(craft, part, self.assume)
            yield from planking.part_checks(craft, part, self)
            yield from bulkheads.part_checks(craft, part, self)
            yield from outriggers.part_checks(craft, part)

    def checks(self, craft: Craft) -> Iterator[Check]:
        yield from scope.checks(craft, self)
        yield from freeboard.checks(craft, self.assume)
        if _is_wood(craft):
            yield from backbone.checks(craft)
            yield from frames.checks(craft)
            yield from planking.checks(craft, self)
            yield from fastenings.checks(craft)
        yield from outriggers.checks(craft)
        yield from bulkheads.checks(craft, self)
        yield from safety.checks(craft, self)
        yield from guards.checks(craft, self)

    def guesses_the_engine(self, craft: Craft) -> bool:
        return self.engine_at is None and is_guessed(craft.spec)

    def assumed_values(self, craft: Craft) -> dict[str, Array | str]:
        values = super().assumed_values(craft) | {"grown_spacing": frames.rule_spacing(craft, self.assume)}
        values["gross_tonnage"] = safety.tonnage(craft, self)
        unused = {
            "gross_tonnage": not safety.is_coastal_banca(craft, self),
            "grown_spacing": frames.is_bent(craft),
            "wet_floater": not freeboard.has_floaters(craft),
            "bulwark_height": craft.hull.sole is not None,
        }
        return {name: value for name, value in values.items() if not unused.get(name)}


def _is_wood(craft: Craft) -> bool:
    return craft.spec.structure.material.kind == "wood"
