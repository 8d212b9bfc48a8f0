"""The book as the evaluator sees it."""

from collections.abc import Iterable, Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Heading
from hullopt.rules.unece_inland import freeboard, guards, hull, machinery, moments, stability
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel, described
from hullopt.rules.unece_inland.options import InlandOptions

several_hulls = clause.manual(
    "3-3.2", "several hulls", "The book is written for one hull; the Administration decides what is as safe for more."
)

HEADINGS = (
    Heading("2-1", "Strength"),
    Heading("2-2", "Decks, openings and hatchways"),
    Heading("3-1", "Freeboard: general"),
    Heading("3-2", "Types of vessel"),
    Heading("3-3", "Application and derogations"),
    Heading("3-4.1", "Definitions and marks"),
    Heading("3-4.2", "Minimum freeboard"),
    Heading("3-4.3", "Openings, coamings and safety distance"),
    Heading("3-4.4", "Freeboard in zone 3"),
    Heading("4-1", "Stability: general"),
    Heading("4-2.1", "Watertight bulkheads"),
    Heading("4-2.2", "Openings in bulkheads"),
    Heading("App. 1", "Stability criteria: principles"),
    Heading("App. 2", "Weather criterion"),
    Heading("App. 3.1", "Passenger vessels"),
    Heading("App. 3.2", "Cargo vessels"),
    Heading("App. 3.3", "Tugs"),
    Heading("App. 3.4", "Vessels carrying containers"),
    Heading("App. 4", "Rolling in zone 1"),
    Heading("5-1", "Machinery: general"),
    Heading("5-2", "Main machinery and shafting", "outside"),
    Heading("5-3", "Machinery space", "outside"),
    Heading("5-4", "Exhausts", "outside"),
    Heading("5-5", "Fuel system"),
    Heading("5-6", "Bilge pumping"),
    Heading("6", "Electrical installations", "outside"),
)


class UneceInland(InlandOptions):
    clauses = clause
    title = "UNECE Resolution No. 17, annex chapters 2 to 5, as amended in TRANS/SC.3/2000/1"
    headings = HEADINGS
    water_density = 1000.0
    has_stability = False  # its criteria are added to a craft's own, and must not switch off those of good practice

    def fit_out(self, arrangement: Arrangement) -> Arrangement:
        return described(arrangement, self)

    def bulkheads(self, arrangement: Arrangement) -> Array:
        others = [book.bulkheads(arrangement) for book in self._others]
        return hull.placed(Vessel(arrangement, self), np.column_stack([super().bulkheads(arrangement), *others]))

    def gear(self, arrangement: Arrangement, lightship: Array) -> Iterable[Mass]:
        return machinery.gear(Vessel(arrangement, self), lightship)

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterable[Check]:
        return hull.part_checks(craft, part)

    def checks(self, craft: Craft) -> Iterator[Check]:
        vessel = Vessel(craft.arrangement, self)
        yield vessel.length.info()
        yield several_hulls(sum(body.copies for body in craft.hull.bodies) > 1)
        for afloat in stability.conditions(craft, self):
            loading = afloat.loading
            # At work, a light craft may list so far as to have the least freeboard.
            if (loading.stores == loading.cargo == 1 or loading.at_work) and not loading.crowded_at("roof", "upstairs"):
                for check in freeboard.checks(vessel, afloat.at_rest.water):
                    yield check.under(afloat.name, afloat.floater, loading.where)
        yield from freeboard.manuals(vessel)
        yield from hull.checks(craft, vessel)
        yield from stability.checks(craft, vessel)
        yield from machinery.checks(craft, vessel)
        yield from guards.checks(craft, self)

    def conditions(self, craft: Craft) -> Iterable[Afloat]:
        return stability.conditions(craft, self)

    def assumed_values(self, craft: Craft) -> dict[str, Array | str]:
        powered, containers = craft.spec.propulsion is not None, self.service == "containers"
        bears = {
            "turning_coefficient": powered or containers,
            "baggage": self.for_passengers,
            "crowd_density": self.for_passengers,
            "rail_height": moments.has_rails(craft.spec, self),
            "tow_speed": containers and not powered,
        }
        return {name: value for name, value in super().assumed_values(craft).items() if bears[name]}
