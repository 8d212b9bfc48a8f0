"""The book as the evaluator sees it."""

from collections.abc import Iterable, Iterator

from pydantic import PrivateAttr

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.analysis.cases import LoadCase, Weather
from hullopt.gen.analysis.frame.response import Response
from hullopt.gen.base.arrays import Array, Flags, count
from hullopt.gen.craft.bending import BendingCurve
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import DamageCase
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate, Weld
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Book, Check
from hullopt.rules.prs_floating import equipment, guards, scope
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.headings import HEADINGS
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.stability import intact
from hullopt.rules.prs_floating.stability.damage import Damage
from hullopt.rules.prs_floating.stability.damage_criteria import across_a_bulkhead, permeability_checks
from hullopt.rules.prs_floating.strength import (
    buckling,
    combined_stress,
    girder,
    girder_loads,
    loads,
    members,
    plating,
    proportions,
    welds,
)
from hullopt.rules.prs_floating.strength.net_scantlings import net_part


class PrsFloatingObject(FloatingOptions):
    clauses = clause
    title = "PRS Rules for Classification and Construction of Stationary Floating Objects, 2020"
    headings = HEADINGS
    scope = scope.BOUNDS
    water_density = 1000.0
    sizes = METALS
    crafts = ("pontoon", "houseboat")
    has_stability = True
    has_anchors = True  # it is moored, and IV 1.2.12 asks for none
    slow = True

    _alone: bool = PrivateAttr(True)  # no other book brings the real loads to the frame analysis

    def among(self, books: tuple[Book, ...]) -> Book:
        book = self.model_copy()
        book._alone = all(other.clauses.rulebook != "good-practice" for other in books)
        return book

    def gear(self, arrangement: Arrangement, lightship: Array) -> Iterable[Mass]:
        return equipment.gear(arrangement, self, lightship)

    def weather(self) -> Weather:
        return loads.weather(self)

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterator[Check]:
        if not _of_metal(craft):
            return
        if isinstance(part, Plate):
            yield from plating.part_checks(craft, self, part)
        elif isinstance(part, Member):
            yield from members.part_checks(craft, self, part)
        elif isinstance(part, Pillar):
            yield from buckling.pillar_checks(craft, self, part)
        elif isinstance(part, Weld):
            yield from welds.part_checks(craft, part)

    def strength_checks(self, craft: Craft) -> Iterator[Check]:
        if not _of_metal(craft):
            return
        parts, plates = girder.running_parts(craft), girder.buckled_plates(craft)
        net_parts = [net_part(craft, part) for part in parts]
        sections = (None, *craft.structure.cut_sections)
        for cut, (whole, flooded) in zip(sections, girder_loads.design_loads(craft, self), strict=True):
            gross, net = (girder.Girder.of(craft, each, plates, cut) for each in (parts, net_parts))
            for check in (*girder.checks(gross, net, whole, flooded), *combined_stress.checks(net, self, whole)):
                yield check if cut is None else girder.beside(cut, check)

    def load_cases(self, craft: Craft) -> Iterable[LoadCase]:
        return loads.zone_cases(craft, self, self._alone) if _of_metal(craft) else ()

    def frame_checks(self, craft: Craft, part: Part[Size], response: Response) -> Iterator[Check]:
        if isinstance(part, Pillar) and _of_metal(craft):
            yield buckling.analysed_pillar(craft, part, response)

    def checks(self, craft: Craft) -> Iterator[Check]:
        yield from scope.checks(craft, self)
        yield from guards.checks(self)
        if _of_metal(craft):
            yield from welds.checks(craft)
            yield from girder_loads.checks(craft, self)
            yield from (loads.point_loads(), combined_stress.method(), buckling.bulkhead_buckling())
            yield from proportions.checks(craft)
        yield from intact.checks(craft, self)
        yield from permeability_checks(craft, self)
        if not self.assume.hole_across_bulkheads:
            yield across_a_bulkhead(count(craft.structure.bulkheads) > 0)
        yield from equipment.checks(craft.arrangement, self, craft.weights.lightship.kg)

    def costly_checks(self, craft: Craft, wanted: Flags) -> Iterable[Check]:
        return Damage(craft, self).checks(wanted)

    def mooring_line(self, craft: Craft) -> Array:
        return equipment.mooring_line(craft.arrangement, self, craft.weights.lightship.kg)

    def conditions(self, craft: Craft) -> Iterable[Afloat]:
        return intact.conditions(craft, self)

    def damage_cases(self, craft: Craft) -> Iterable[DamageCase]:
        return list(Damage(craft, self).cases())

    def bending_curves(self, craft: Craft) -> Iterable[BendingCurve]:
        return [case.curve for case in girder_loads.cases(craft, self)]

    def assumed_values(self, craft: Craft) -> dict[str, Array | str]:
        values = super().assumed_values(craft)
        values["flooding_height"] = intact.least_flooding_height(craft, self).value
        if not self.year_round:
            del values["snow_load"]
        return values


def _of_metal(craft: Craft) -> bool:
    """Any other hull fails II 2.1.2, and the rules for structure have nothing to say of it."""
    return craft.spec.structure.material.kind in METALS
