"""The one evaluator: from genes to sized, weighed, floated and checked craft. A single design is a batch of one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.craft.craft import Craft, Weights
from hullopt.gen.forms import build_hull
from hullopt.gen.hydro import Fate
from hullopt.gen.structure.build import build_structure
from hullopt.optimize.evaluate.eased_books import Easing, eased, eased_book
from hullopt.optimize.evaluate.growth import as_drawn, changed_by_growth, grown
from hullopt.optimize.evaluate.metrics import AT_SPEED, UNITS, metrics
from hullopt.optimize.evaluate.own_checks import OwnChecks, limit_checks, speed_checks
from hullopt.optimize.evaluate.sizing import part_checks, sized
from hullopt.optimize.evaluate.stiffening import frame_checks
from hullopt.optimize.study import SMALLEST_BATCH, Study, StudySpec
from hullopt.optimize.variables import value_at
from hullopt.rules.core import Book, Check

_FRESH_WATER = 1000.0

Matters = Callable[[dict[str, Array]], Flags]  # from the values of a batch, the designs whose verdict is needed


@dataclass(frozen=True, eq=False)
class Batch:
    """Designs that share every choice that is not a number, with all their checks."""

    genes: Array
    spec: StudySpec
    books: tuple[Book, ...]
    craft: Craft
    values: dict[str, Array]  # metrics, and searched numbers by dotted name
    checks: list[Check]

    @cached_property
    def violation(self) -> Array:
        """Zero exactly for the designs that comply."""
        return _violation(self.checks, len(self.craft))

    @property
    def compliant(self) -> Flags:
        compliant: Flags = self.violation == 0
        return compliant


def evaluate(study: Study, genes: Array, *, thorough: bool = False) -> Iterator[tuple[Indices, Batch]]:
    """Each batch with the rows of `genes` (n, variables) that it holds."""
    for rows in batches(study, genes):
        yield rows, evaluate_batch(study, genes[rows], thorough=thorough)


def batches(study: Study, genes: Array, most: int | None = None) -> list[Indices]:
    """Rows that agree in every choice that is not a number, and are not too many."""
    choices = genes[:, [not variable.numeric for variable in study.variables]]
    kind = np.unique(choices, axis=0, return_inverse=True)[1].ravel()
    kinds = [np.flatnonzero(kind == number) for number in range(kind.max(initial=-1) + 1)]
    if len(genes) <= SMALLEST_BATCH:
        return kinds
    return [part for rows in kinds for part in np.array_split(rows, -(-len(rows) // (most or study.batch_size)))]


def evaluate_batch(
    study: Study, genes: Array, *, thorough: bool = False, matters: Matters | None = None, easing: Easing | None = None
) -> Batch:
    """Unless `thorough`, slow checks are skipped for designs that fail without them, and for those that `matters`
    rejects. The batch may then call one of the latter compliant when it is not."""
    spec = study.bind(genes)
    books = (*spec.rules.books, OwnChecks())
    if easing is not None:
        books = tuple(eased_book(book, easing) for book in books)

    at_speed = any(name in spec.objectives or name in spec.limits for name in AT_SPEED)
    spared = () if thorough or at_speed or spec.propulsion is None else AT_SPEED
    names = [name for name in UNITS if name not in spared]

    def limits(craft: Craft, values: dict[str, Array]) -> list[Check]:
        checks = [*limit_checks(spec.limits, values), *(speed_checks(craft) if at_speed else ())]
        return checks if easing is None else eased(checks, easing)

    def costly(craft: Craft, reported: bool = False) -> Iterator[Check]:
        for book in books:
            own = book.in_its_water(craft)
            slow = book.costly_checks(own, wanted)
            yield from book.as_reported(own, slow) if reported else slow

    # A design that sinks or does not fit makes NaN on the way, and every NaN ends as a failed check.
    with np.errstate(all="ignore"):
        craft, heavy = sized_craft(spec, books)
        values = values_of(study, craft, names)
        checks = [*craft_checks(craft, books), *limits(craft, values)]
        if heavy is not None:
            after = [*craft_checks(heavy, books), *limits(heavy, values_of(study, heavy, spec.limits))]
            checks += changed_by_growth(checks, after)
        wanted = thorough | ((_violation(checks, len(craft)) == 0) & (True if matters is None else matters(values)))
        if wanted.any():
            slow = list(costly(craft, thorough))
            checks += slow if heavy is None else [*slow, *changed_by_growth(slow, list(costly(heavy)))]
        batch = Batch(genes, spec, books, craft, values, _with_fate(checks, craft, books))
        batch.violation  # noqa: B018
    return batch


def values_of(study: Study, craft: Craft, wanted: Iterable[str]) -> dict[str, Array]:
    """The metrics wanted, and every searched number."""
    return metrics(craft, [name for name in wanted if name in UNITS]) | {
        v.name: value_at(craft.spec, v.path) for v in study.variables if v.numeric
    }


def sized_craft(spec: StudySpec, books: Sequence[Book]) -> tuple[Craft, Craft | None]:
    """As drawn, and after the study's growth if it states any."""
    craft = unsized_craft(spec, books)
    if spec.growth is None:
        return sized(craft, books), None
    heavy = sized(grown(craft, spec.growth), books)
    return as_drawn(heavy), heavy


def unsized_craft(spec: StudySpec, books: Sequence[Book]) -> Craft:
    arrangement = Arrangement(spec, build_hull(spec))
    for book in books:
        arrangement = book.fit_out(arrangement)
    placed = np.column_stack([book.bulkheads(arrangement) for book in books])
    structure = build_structure(arrangement, placed)

    def gear(lightship: Array) -> list[Mass]:
        return [mass for book in books for mass in book.gear(arrangement, lightship)]

    waters = [np.full(len(placed), book.water_density) for book in books if book.water_density]
    waters = waters or [np.full(len(placed), _FRESH_WATER)]
    density = waters[0] if spec.water_density is None else spec.water_density
    densest = np.max([density, *waters], axis=0)
    return Craft(arrangement, structure, Weights(arrangement, structure, gear), density, densest)


def craft_checks(craft: Craft, books: Sequence[Book]) -> Iterator[Check]:
    for part in craft.structure:
        if part.present.any():
            for check in (*part_checks(books, craft, part), *frame_checks(craft, books, part)):
                yield replace(check, where=check.where & part.present, part=part.key)
    for book in books:
        own = book.in_its_water(craft)
        yield from book.strength_checks(own)
        yield from book.checks(own)


def _with_fate(checks: list[Check], craft: Craft, books: Sequence[Book]) -> list[Check]:
    """A craft that does not float at full load leaves all sorts of checks with no figure."""
    fates = {}
    for book in books:
        floater = book.in_its_water(craft).full_load.floater
        if not floater.upright.converged.all():
            fates[book.clauses.rulebook] = np.where(floater.upright.converged, Fate.UNKNOWN, floater.fate)
    return [
        replace(check, fate=fates[check.rulebook]) if check.fate is None and check.rulebook in fates else check
        for check in checks
    ]


def _violation(checks: list[Check], designs: int) -> Array:
    return sum((check.shortfall for check in checks if check.judged), np.zeros(designs))
