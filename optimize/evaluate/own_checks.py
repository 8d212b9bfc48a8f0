"""Checks that hold under any books: the craft can be built and floats, and meets the study's own limits."""

from collections.abc import Iterator, Mapping

from hullopt.gen.analysis.resistance.of_craft import under_way
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.optimize.evaluate import guards
from hullopt.optimize.evaluate.guards.clauses import clause
from hullopt.optimize.evaluate.metrics import UNITS
from hullopt.optimize.study import Limit, StudySpec
from hullopt.rules.core import Book, Check
from hullopt.rules.core.check import Sense

real_loads = clause.manual(
    "loads",
    "real loads",
    "With good-practice off, nothing checks the deck under contacts, items that move, a crane or the house walls; "
    "nor the crane itself; nor, but under prs-floating-object, the hull's bending under a lift or an item that moves.",
)
installed_power = clause.manual(
    "power",
    "installed power",
    "With good-practice off, nothing holds the engine against the power that propulsion.speed needs. The metrics "
    "resistance and power still take that book's default assumptions.",
)


@clause("buoyancy", "displacement", unit="kg")
def greatest_load(volume: Array, density: Array) -> Array:
    """The craft sinks if it weighs as much as the water that its whole hull displaces."""
    return volume * density


@clause("buoyancy", "opening under water", unit="m")
def opening_clear() -> float:
    """The craft fills and sinks if a flooding point is under water as it lies at rest."""
    return 0


@clause("min_thickness", "plating", unit="mm")
def own_thickness(min_thickness: Array) -> Array:
    """The study's own floor on thickness."""
    return min_thickness


@clause("limits", "speed that has a figure", unit="km/h")
def speed_with_a_figure(fastest: Array) -> Array:
    """Resistance and power can be sought or limited only until the craft begins to plane, or nears the critical speed
    of shallow water. A longer waterline raises the first."""
    return fastest


class OwnChecks(Book):
    clauses = clause
    title = "The study itself"

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterator[Check]:
        floor = craft.spec.structure.min_thickness
        if isinstance(part, Plate) and floor.any():
            yield own_thickness(floor).at_least(part.size.thickness, item=part.name, where=floor > 0)

    def checks(self, craft: Craft) -> Iterator[Check]:
        for misfit in (*craft.hull.misfits, *craft.arrangement.misfits, *craft.structure.misfits):
            if misfit.where.any():
                yield _fault("fit", misfit.key, f"{misfit.key}: {misfit.cause}.", misfit.where)
        yield from guards.checks(craft)
        if _loads_go_unchecked(craft.spec):
            yield real_loads()
        if craft.spec.propulsion is not None and _without_good_practice(craft.spec):
            yield installed_power()
        full = craft.full_load
        yield greatest_load(craft.arrangement.mesh.volume, craft.density).below(full.mass.kg, condition=full.name)
        for opening in (each for each in craft.arrangement.flooding_points if each.leaks):
            height = full.at_rest.water.lowest(opening.points)
            if (under := height < 0).any():
                yield opening_clear().at_least(height, condition=opening.name, where=under, governs=False)
        lost = ~full.upright.converged & ~full.upright.sinks
        if lost.any():
            yield _fault("buoyancy", "equilibrium", "No floating position was found at full load.", lost)


def _loads_go_unchecked(spec: CraftSpec) -> bool:
    on_walls = spec.deckhouse is not None and "bears_on" in spec.deckhouse.model_fields_set
    if not (on_walls or spec.load.lifts or any(item.moves or item.contacts for item in spec.load.items)):
        return False
    return _without_good_practice(spec)


def _without_good_practice(spec: CraftSpec) -> bool:
    return isinstance(spec, StudySpec) and all(book.clauses.rulebook != "good-practice" for book in spec.rules.books)


def _fault(name: str, item: str, cause: str, where: Flags) -> Check:
    return Check(
        rulebook="study", clause=name, item=item, sense="at most", required=0, actual=1, note=cause, where=where
    )


def speed_checks(craft: Craft) -> Iterator[Check]:
    if (drive := craft.spec.propulsion) is not None:
        yield speed_with_a_figure(under_way(craft).fastest[:, 0]).at_most(drive.speed)


def limit_checks(limits: Mapping[str, Limit], values: Mapping[str, Array]) -> Iterator[Check]:
    for name, limit in limits.items():
        bounds: dict[Sense, float | None] = {"at least": limit.min, "at most": limit.max}
        for sense, bound in bounds.items():
            if bound is not None:
                yield Check(
                    rulebook="study",
                    clause="limits",
                    item=name,
                    sense=sense,
                    required=bound,
                    actual=values[name],
                    unit=UNITS.get(name, ""),
                    formula=f"The study asks for {sense} {bound:g}.",
                )
