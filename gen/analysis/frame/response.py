"""Runs the frame analysis over a batch, and says the worst that each part bears."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from hullopt.gen.aboard.footprints import Level, weight
from hullopt.gen.analysis.cases import LoadCase, hull_weight
from hullopt.gen.analysis.frame import stiffness, tables
from hullopt.gen.analysis.frame.skeleton import Skeletons, section_rows
from hullopt.gen.analysis.frame.tables import Skeleton, Sticks
from hullopt.gen.base.arrays import GRAVITY, Array, Flags, Indices, count
from hullopt.gen.craft.craft import Craft
from hullopt.gen.hydro.batch import WORK_PER_THREAD, run
from hullopt.gen.structure.layout import Layout

_RUNS_AT_ONCE = 32
MOST_LINES = 120  # girders and long walls in all the floats: the work grows as the cube of this


@dataclass(frozen=True, eq=False)
class Response:
    cases: Sequence[LoadCase]
    rows: dict[str, int]
    found: Array  # (n, cases, rows, RESULT_COLUMNS); NaN in a case that does not float
    runs: Array  # (n, R, 3): case and shift; NaN where a design has no such run
    analysed: Flags

    @cached_property
    def has(self) -> Flags:
        """(n, cases)."""
        return np.column_stack([self.analysed & case.where for case in self.cases])

    @cached_property
    def real(self) -> Flags:
        return self.has & [not case.surcharge for case in self.cases]

    @cached_property
    def lasting(self) -> Flags:
        return np.array([case.wave is None for case in self.cases])

    def of(self, key: str) -> Array:
        """(n, cases, RESULT_COLUMNS)."""
        return self.found[:, :, self.rows[key]]

    def worst(self, figures: Array, among: Flags) -> tuple[Indices, Indices]:
        """An index of the case in which figures (n, cases) are greatest, or missing."""
        ranked = np.where(among, np.nan_to_num(figures, nan=np.inf), -np.inf)
        return np.arange(len(ranked)), ranked.argmax(axis=1)

    def names(self, worst: tuple[Indices, Indices]) -> Array:
        return np.array([case.name for case in self.cases], object)[worst[1]]


@dataclass(eq=False)
class _Kept:
    """What sizing asks for again and again: each design's sticks, and its last result with what went into it."""

    skeletons: Skeletons
    sticks: dict[int, tuple[Skeleton, Sticks]] = field(default_factory=dict)
    last: tuple[Array, Array, Flags] | None = None


_KEPT: WeakKeyDictionary[Layout, _Kept] = WeakKeyDictionary()


def is_framed(craft: Craft) -> bool:
    return "deck_girder" in craft.structure.parts


def within_reach(craft: Craft) -> Flags:
    layout = craft.structure.layout
    lines = 2 * (count(layout.girders) + count(layout.long_bulkheads)) * craft.hull.main.copies
    return np.asarray(is_framed(craft) & (lines <= MOST_LINES))


def respond(craft: Craft, cases: Sequence[LoadCase], wanted: Flags | bool = True) -> Response:
    """Of a framed structure, at its present sizes and with the weights that it has."""
    from hullopt.gen.analysis.frame import load_kernel, solve_kernel, stick_kernel, worst_kernel

    if (layout := craft.structure.layout) not in _KEPT:
        _KEPT[layout] = _Kept(Skeletons(craft.arrangement, craft.structure))
    kept, girder, wanted = _KEPT[layout], stiffness.hull_section(craft), wanted & within_reach(craft)
    sections, weakness = stiffness.sections(craft, girder), stiffness.weakness(craft, girder, kept.skeletons.x)
    hull, patches, numbers, runs = _hull(craft), _patches(cases), _numbers(cases), _runs(cases)
    given = np.column_stack([each.reshape(len(craft), -1) for each in (sections, hull, patches, numbers, runs)])
    given = np.nan_to_num(given, nan=-1.0)
    found, done = (
        np.zeros((len(craft), len(cases), sections.shape[1], tables.RESULT_COLUMNS)),
        np.zeros(len(craft), bool),
    )
    if kept.last is not None and kept.last[0].shape == given.shape and kept.last[1].shape == found.shape:
        done = kept.last[2] & (kept.last[0] == given).all(axis=1)
        found[done] = kept.last[1][done]

    def analyse(designs: Indices) -> None:
        for i in designs.tolist():
            if i not in kept.sticks:
                frame = kept.skeletons.of(i)
                kept.sticks[i] = frame, stick_kernel.build(frame)
            frame, sticks = kept.sticks[i]
            factors, own = solve_kernel.factorise(sticks, sections[i]), runs[i]
            weaker = weakness[i, : len(frame.x)]
            for first in range(0, int(last_run[i]), _RUNS_AT_ONCE):
                some = own[first : min(first + _RUNS_AT_ONCE, last_run[i])]
                water, lift, moment, shear = load_kernel.afloat(frame, hull[i], patches[i], numbers[i], some)
                forces = load_kernel.loads(
                    frame, sticks, sections[i], hull[i], patches[i], numbers[i], some, water, lift
                )
                solved = solve_kernel.solve(sticks, sections[i], factors, forces)
                worst_kernel.keep_worst(
                    sticks, sections[i], factors, solved, moment, shear, weaker, some, first, found[i]
                )

    last_run = count(runs[..., 0]).astype(int)
    run(analyse, WORK_PER_THREAD // 4, np.flatnonzero(wanted & ~done))
    kept.last = given, found, wanted | done
    return Response(cases, section_rows(craft.structure), found, runs, wanted)


def _hull(craft: Craft) -> Array:
    own, may_heel = hull_weight(craft), np.full(len(craft), len(craft.hull.bodies) == 1)
    water = GRAVITY / 1000 * craft.density
    return np.column_stack([weight(own.kg), own.centre[:, :2], stiffness.own_pressures(craft), water, may_heel])


def _patches(cases: Sequence[LoadCase]) -> Array:
    """(n, cases, P, PATCH_COLUMNS). What stands on a sole is taken to stand on the floors under it."""
    most = max(len(case.patches) + len(case.moving) for case in cases)
    table = np.zeros((len(cases[0].even), len(cases), most, tables.PATCH_COLUMNS))
    for number, case in enumerate(cases):
        for k, patch in enumerate((*case.patches, *case.moving)):
            row = table[:, number, k]
            row[:, :2], row[:, 2:4], row[:, tables.FORCE] = *patch.plan, patch.force
            row[:, tables.CHAIN], row[:, tables.MOVES] = patch.level != Level.DECK, k >= len(case.patches)
    return table


def _numbers(cases: Sequence[LoadCase]) -> Array:
    def columns(case: LoadCase) -> Iterator[Array]:
        yield from (case.even, 0 * case.even + case.surcharge, *(case.wave or (0 * case.even,) * 2))

    return np.ascontiguousarray(np.array([list(columns(case)) for case in cases]).transpose(2, 0, 1))


def _runs(cases: Sequence[LoadCase]) -> Array:
    """(n, R, 3), with the padding last."""
    every = []
    for number, case in enumerate(cases):
        shifts = np.zeros((len(case.even), 1, 2)) if case.shifts is None else case.shifts
        there = np.reshape(case.where, (-1, 1)) & ~np.isnan(shifts[..., 0])
        every.append(np.concatenate([np.where(there, number, np.nan)[..., None], shifts], axis=2))
    runs = np.concatenate(every, axis=1)
    return np.take_along_axis(runs, np.argsort(np.isnan(runs[..., :1]), axis=1, kind="stable"), axis=1)
