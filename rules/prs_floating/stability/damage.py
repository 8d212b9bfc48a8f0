"""III 1.1.2 and 3.1: stability with a compartment open to the water."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import DamageCase, Flooding, Space, compartments, flood, flooding, shortest_compartment
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.hydro import Curve, Floater, Flotation
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.stability import intact
from hullopt.rules.prs_floating.stability.damage_criteria import (
    FULL,
    SIMPLE,
    Criterion,
    damage_breadth,
    damage_length,
    least_compartment,
)

STAGES = (0.25, 0.5, 0.75)
_RANGE = 25.0  # degrees, within which the reserve must be shown
# Of the way from rest to the end of the range. Sampling can only understate the reserve.
_SAMPLES = np.array([0.2, 0.5, 1.0])
_PLOTTED_HEELS = np.arange(0.0, 41.0)


Measure = Callable[[Flooding, Afloat, int], list[Array]]


@dataclass(frozen=True, eq=False)
class Damage:
    craft: Craft
    book: FloatingOptions

    @cached_property
    def extents(self) -> tuple[Figure, Figure]:
        return damage_length(self.craft.hull.length), damage_breadth(self.craft.hull.breadth)

    @cached_property
    def spaces(self) -> list[Space]:
        length, breadth = (extent.value for extent in self.extents)
        anywhere = self.book.assume.hole_across_bulkheads
        return compartments(self.craft.hull, self.craft.structure, length, breadth, anywhere=anywhere)

    @cached_property
    def simple_spaces(self) -> list[Space]:
        if self.book.assume.hole_across_bulkheads:
            return self.spaces
        return compartments(self.craft.hull, self.craft.structure)

    @cached_property
    def deck(self) -> Array:
        return intact.buoyancy_deck(self.craft.arrangement)

    @property
    def not_watertight(self) -> Array:
        return self.craft.arrangement.not_watertight

    def checks(self, wanted: Flags) -> Iterator[Check]:
        simply, simple = self._simple(wanted)
        yield from (replace(check, where=check.where & simply) for check in simple)
        yield from (extent.info(where=wanted & ~simply) for extent in self.extents)
        yield from self._one_compartment(wanted & ~simply)
        yield from self._judged(self.spaces, FULL, self._full_figures, wanted & ~simply)

    def _one_compartment(self, where: Flags) -> Iterator[Check]:
        """A shorter compartment is no fault in itself: it is flooded with the next."""
        if self.book.assume.hole_across_bulkheads:
            return
        shortest = shortest_compartment(self.craft.hull, self.craft.structure)
        check = least_compartment(self.extents[0]).at_least(shortest)
        yield replace(check, where=where & (check.margin >= 0))
        note = "A compartment is shorter than that, so it is flooded together with the next."
        yield replace(check, sense="info", where=where & (check.margin < 0), note=note)

    def _simple(self, wanted: Flags) -> tuple[Flags, list[Check]]:
        """The designs that pass by the simpler option, and its checks."""
        craft = self.craft
        symmetrical = np.isnan(craft.structure.long_bulkheads).all(axis=1) & (craft.hull.main.copies == 1)
        allowed = wanted & symmetrical & (craft.hull.length < 25) & (craft.spec.load.persons <= 50)
        checks = list(self._judged(self.simple_spaces, SIMPLE, self._simple_figures, allowed))
        return allowed & (sum((check.shortfall for check in checks), np.zeros(len(craft))) == 0), checks

    def _judged(
        self, spaces: list[Space], criteria: Sequence[Criterion], measure: Measure, wanted: Flags
    ) -> Iterator[Check]:
        """For each space and criterion, a check in the worst of the loading conditions that have no lift."""
        if not wanted.any():
            return
        craft, designs = self.craft, np.arange(len(self.craft))
        afloats = [each for each in intact.conditions(craft, self.book) if each.loading.lift is None]
        loadings = [(each, side) for each in afloats for side in craft.arrangement.sides]
        has = np.array([np.broadcast_to(each.loading.where, len(craft)) for each, _ in loadings])
        names = np.array([each.name + craft.arrangement.towards(side) for each, side in loadings])

        def work(cases: Flooding) -> Array:
            figures = np.array([measure(cases, *loading) for loading in loadings])
            return np.where(has[:, None, cases.design], figures, figures[0]).T

        table = flood(craft.arrangement, spaces, self.book.assume.permeability, work, wanted)
        for space, figures in zip(spaces, table, strict=True):
            if not (where := space.where & wanted).any():
                continue
            for column, (judge, worst_of, about_openings) in enumerate(criteria):
                if self.not_watertight.shape[1] or not about_openings:
                    worst = worst_of(figures[:, column], axis=1)
                    using = {"from x": space.x[:, 0], "to x": space.x[:, 1], "worst in": names[worst]}
                    condition = f"{space.name} flooded"
                    found, fate = (
                        figures[designs, column, worst],
                        np.nan_to_num(figures[designs, -1, worst]).astype(np.intp),
                    )
                    yield judge(found, condition=condition, where=where, using=using, fate=fate)

    def _simple_figures(self, cases: Flooding, afloat: Afloat, side: int) -> list[Array]:
        """In the order of SIMPLE, and then its fate."""
        final = cases.final(afloat)
        edges = np.concatenate([self.deck, self.not_watertight], axis=1)[cases.design]
        stages = np.min([stage.upright.gm for stage in cases.stages(final, STAGES)], axis=0)
        return [final.heeled(0.0, side).water.lowest(edges), final.upright.gm, stages, 1.0 * final.fate]

    def _full_figures(self, cases: Flooding, afloat: Afloat, side: int) -> list[Array]:
        """In the order of FULL, and then its fate."""
        final, openings = cases.final(afloat), self.craft.arrangement.openings[cases.design]
        stages, leaks = [], self.not_watertight[cases.design]
        for stage in cases.stages(final, STAGES):
            rest = stage.heeled(0.0, side)
            stages.append((np.abs(rest.heel), _reserve(stage, rest, openings, side).lever, rest.water.lowest(leaks)))
        heel, lever, clearance = np.swapaxes(stages, 0, 1)
        moment = 1000 * intact.crowding(afloat).value[cases.design]
        rest = final.heeled(moment, side)
        reserve = _reserve(final, rest, openings, side, moment / (GRAVITY * final.mass))
        heights = [rest.water.lowest(points) for points in (leaks, self.deck[cases.design])]
        return [
            heel.max(axis=0),
            lever.min(axis=0),
            clearance.min(axis=0),
            np.abs(rest.heel),
            reserve.lever,
            reserve.area,
            *heights,
            1.0 * final.fate,
        ]

    def cases(self) -> Iterator[DamageCase]:
        """Every space that is judged, in the heaviest condition, with any crowd on the side of the hole."""
        craft, rows = self.craft, np.arange(len(self.craft))
        afloat, (simply, _) = intact.conditions(craft, self.book)[0], self._simple(rows >= 0)
        simple = {space.name for space in self.simple_spaces}
        for space in self.spaces:
            if not (where := space.where & (~simply | (space.name in simple))).any():
                continue
            final = flooding(craft.arrangement, [space], self.book.assume.permeability, 0 * rows, rows).final(afloat)
            side = np.where(space.y.sum(axis=1) > 1e-9, -1.0, 1.0)
            rest = final.heeled(1000 * intact.crowding(afloat).value * ~simply, side)
            freeboard, gz = rest.water.lowest(self.deck), final.curve(_PLOTTED_HEELS, side).gz
            yield DamageCase(replace(space, where=where), afloat.name, rest, freeboard, _PLOTTED_HEELS, gz)


@dataclass(frozen=True, eq=False)
class _Reserve:
    """The positive part of the curve beyond rest, above a heeling lever."""

    curve: Curve
    start: Array
    heeling: Array | float

    @cached_property
    def _levers(self) -> Array:
        levers = self.curve.gz - np.reshape(self.heeling, (-1, 1))
        return np.where(np.logical_and.accumulate(levers > 0, axis=1), levers, 0.0)

    @property
    def lever(self) -> Array:
        lever: Array = self._levers.max(axis=1) + 0 * self.start
        return lever

    @property
    def area(self) -> Array:
        end = np.where(self._levers > 0, self.curve.heel, self.start[:, None]).max(axis=1)
        area: Array = self.curve.area(end, self.start) - self.heeling * np.radians(end - self.start)
        return area


def _reserve(floater: Floater, rest: Flotation, openings: Array, side: int, heeling: Array | float = 0.0) -> _Reserve:
    start = side * rest.heel
    limit = floater.immersion_angle(openings, side, _RANGE) if openings.shape[1] else _RANGE
    heels = start[:, None] + np.maximum(limit - start, 0)[:, None] * _SAMPLES
    return _Reserve(floater.curve(heels, side), start, heeling)
