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
    memo: dict[str, Array]  # for what follows from the cases and the layout alone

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


class _Loaded:
    """One list of cases as the kernels take it, and each design's last result under them with what went into it."""

    def __init__(self, cases: Sequence[LoadCase]) -> None:
        self.cases, self.patches, self.numbers, self.runs = cases, _patches(cases), _numbers(cases), _runs(cases)
        self.counts = count(self.runs[..., 0]).astype(int)
        self.memo: dict[str, Array] = {}
        self.last: tuple[Array, Array, Flags] | None = None


@dataclass(eq=False)
class _Kept:
    """What sizing asks for again and again."""

    skeletons: Skeletons
    sticks: dict[int, tuple[Skeleton, Sticks]] = field(default_factory=dict)
    loaded: _Loaded | None = None

    def of(self, design: int) -> tuple[Skeleton, Sticks]:
        if design not in self.sticks:
            from hullopt.gen.analysis.frame import stick_kernel

            frame = self.skeletons.of(design)
            self.sticks[design] = frame, stick_kernel.build(frame)
        return self.sticks[design]


_KEPT: WeakKeyDictionary[Layout, _Kept] = WeakKeyDictionary()


def is_framed(craft: Craft) -> bool:
    return "deck_girder" in craft.structure.parts


def within_reach(craft: Craft) -> Flags:
    layout = craft.structure.layout
    lines = 2 * (count(layout.girders) + count(layout.long_bulkheads)) * craft.hull.main.copies
    return np.asarray(is_framed(craft) & (lines <= MOST_LINES))


def respond(craft: Craft, cases: Sequence[LoadCase], wanted: Flags | bool = True) -> Response:
    """Of a framed structure, at its present sizes and with the weights that it has."""
    if (layout := craft.structure.layout) not in _KEPT:
        _KEPT[layout] = _Kept(Skeletons(craft.arrangement, craft.structure))
    kept, girder, wanted = _KEPT[layout], stiffness.hull_section(craft), wanted & within_reach(craft)
    if kept.loaded is None or kept.loaded.cases is not cases:
        kept.loaded = _Loaded(cases)
    loaded, hull = kept.loaded, _hull(craft)
    sections, weakness = stiffness.sections(craft, girder), stiffness.weakness(craft, girder, kept.skeletons.x)
    given = np.nan_to_num(np.column_stack([sections.reshape(len(craft), -1), hull]), nan=-1.0)
    found = np.zeros((len(craft), len(cases), sections.shape[1], tables.RESULT_COLUMNS))
    done = np.zeros(len(craft), bool)
    if loaded.last is not None:
        done = loaded.last[2] & (loaded.last[0] == given).all(axis=1)
        found[done] = loaded.last[1][done]

    def analyse(designs: Indices) -> None:
        for i in designs.tolist():
            _analyse(*kept.of(i), loaded, i, sections[i], hull[i], weakness[i], found[i])

    run(analyse, WORK_PER_THREAD // 4, np.flatnonzero(wanted & ~done))
    loaded.last = given, found, wanted | done
    return Response(cases, section_rows(craft.structure), found, loaded.runs, wanted, loaded.memo)


def _analyse(
    frame: Skeleton,
    sticks: Sticks,
    loaded: _Loaded,
    design: int,
    sections: Array,
    hull: Array,
    weakness: Array,
    found: Array,
) -> None:
    from hullopt.gen.analysis.frame import load_kernel, solve_kernel, worst_kernel

    patches, numbers, runs = (
        loaded.patches[design],
        loaded.numbers[design],
        loaded.runs[design, : loaded.counts[design]],
    )
    factors, weakness = solve_kernel.factorise(sticks, sections), weakness[: len(frame.x)]
    for first in range(0, len(runs), _RUNS_AT_ONCE):
        some = runs[first : first + _RUNS_AT_ONCE]
        water, lift, moment, shear = load_kernel.afloat(frame, hull, patches, numbers, some)
        forces = load_kernel.loads(frame, sticks, sections, hull, patches, numbers, some, water, lift)
        solved = solve_kernel.solve(sticks, sections, factors, forces)
        worst_kernel.keep_worst(sticks, sections, factors, solved, moment, shear, weakness, some, first, found)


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
