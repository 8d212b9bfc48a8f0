"""Every layout of a grid, streamed in batches of which only the best are kept."""

import time
from collections.abc import Callable

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError
from hullopt.optimize.search.scores import Scored, score
from hullopt.optimize.search.screening import Bar
from hullopt.optimize.search.space import Space
from hullopt.optimize.search.state import State
from hullopt.optimize.search.workers import Mapper
from hullopt.optimize.study import Study

LARGEST_GRID = 5_000_000
TASK = 1000  # layouts handed to a worker at a time
_RECORD = "exhaustive"
_SAVE_EVERY = 0.2  # seconds


def require_grid(study: Study) -> None:
    if continuous := [variable for variable in study.variables if variable.size is None]:
        raise InputError([Fault("an exhaustive search needs a step here", variable.name) for variable in continuous])
    space, most = Space(study.variables), study.template.search.evaluations or LARGEST_GRID
    if space.count > most:
        finest = sorted(study.variables, key=lambda variable: -(variable.size or 0))[:3]
        cause = (
            f"the grid has {space.count:,} layouts, and at most {most:,} are tried. Take longer steps in "
            f"{', '.join(f'{variable.name} ({variable.size} values)' for variable in finest)}, "
            "raise search.evaluations, or use the default method"
        )
        raise InputError(Fault(cause, "search.method"))


def try_all(study: Study, mapper: Mapper, state: State, report: Callable[[int], None]) -> Scored:
    """The best of all layouts."""
    count, saved = Space(study.variables).count, time.monotonic()
    best, done = state.load(_RECORD) or (None, 0)
    starts = range(done, count, TASK)
    report(done)
    # Each task is made only when a worker is free, and so carries the latest front.
    tasks = ((study, start, None if best is None else best.rivals) for start in starts)
    for found in mapper(_best_from, tasks):
        best, done = found if best is None else (best + found).best(), min(done + TASK, count)
        if done == count or time.monotonic() - saved > _SAVE_EVERY:
            state.save(_RECORD, best, done)
            saved = time.monotonic()
        report(done)
    assert best is not None
    return best


def _best_from(study: Study, start: int, rivals: Array | None) -> Scored:
    layouts = Space(study.variables).numbered(start, start + TASK)
    bar = None if rivals is None else Bar.of([rivals], [np.zeros(len(layouts), bool)])
    return Scored(layouts, score(study, layouts, bar)).best()
