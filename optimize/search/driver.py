"""From a study to its Pareto front."""

import math
import time
from collections.abc import Callable
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from hullopt.gen.base.errors import HulloptError
from hullopt.optimize.evaluate.design import Design, designs_of
from hullopt.optimize.search.bounds import on_bounds
from hullopt.optimize.search.exhaustive import TASK, require_grid, try_all
from hullopt.optimize.search.fronts import hypervolume_share, knee, thinned
from hullopt.optimize.search.result import Result, SeedRun
from hullopt.optimize.search.scores import Scored, score, signs
from hullopt.optimize.search.screening import share_size
from hullopt.optimize.search.space import Space
from hullopt.optimize.search.state import open_state
from hullopt.optimize.search.workers import core_count, workers
from hullopt.optimize.settings import BROOD
from hullopt.optimize.study import Study

if TYPE_CHECKING:
    from hullopt.optimize.search.evolve import Evolved

Progress = Callable[[int, int, str], None]

_FEWEST, _MOST = 10_000, 30_000  # evaluations by default; a grid no larger than the first is tried whole
_PROBES = 8


def search(
    study: Study,
    *,
    progress: Progress | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    state_dir: Path | None = None,
    resume: bool = False,
) -> Result:
    """The result depends on the study alone: not on `jobs` or `scheduler`, nor on having been resumed."""
    started = time.perf_counter()
    space, settings = Space(study.variables), study.template.search
    if jobs is not None and jobs < 1:
        raise HulloptError(f"jobs must be 1 or more, not {jobs}")
    if settings.method == "exhaustive":
        require_grid(study)
    most = settings.evaluations or min(max(space.count // 10, _FEWEST), _MOST)
    whole = settings.method == "exhaustive" or space.count <= min(most, _FEWEST)
    expected = space.count if whole else most * settings.seeds

    def report(done: int) -> None:
        if progress:
            progress(done, expected, "searching")

    # The probe also compiles the kernels, once, before any worker needs them.
    probes = space.random(_PROBES, np.random.default_rng(0)) * space.ordered
    runs: dict[int, Evolved] = {}
    jobs = 1 if scheduler is not None else jobs or _useful_jobs(study, expected, whole)
    with workers(jobs, scheduler) as mapper:
        state = open_state(state_dir, study, score(study, probes), resume)
        if whole:
            best, evaluations, stopped = try_all(study, mapper, state, report), space.count, "every layout tried"
        else:
            from hullopt.optimize.search.seeds import run_seeds

            runs = run_seeds(study, most, mapper, state, report)
            best = reduce(Scored.__add__, (run.best for run in runs.values())).best()
            evaluations = sum(run.evaluations for run in runs.values())
            stopped = "converged" if all(run.converged for run in runs.values()) else "evaluation limit"

    seeds = [_seed_run(study, seed, run, best) for seed, run in runs.items()] if len(runs) > 1 else []
    front, nearest = _verified(study, best)
    bounds = {design.name: on_bounds(study, design.genes) for design in (front if nearest is None else [nearest])}
    picks, seconds = _picks(study, front), time.perf_counter() - started
    return Result(study, front, nearest, picks, settings.seed, evaluations, seconds, stopped, seeds, bounds, jobs)


def _useful_jobs(study: Study, evaluations: int, whole: bool) -> int:
    """A process takes a few seconds to start, and needs a batch of its own."""
    space, settings = Space(study.variables), study.template.search
    if evaluations < _FEWEST:
        return 1
    kinds = math.prod(map(int, space.sizes[~space.ordered]))
    each_seed = max(kinds // 2, -(-BROOD * settings.population // share_size(study)))
    return min(core_count(), evaluations // (5 * TASK) if whole else each_seed * settings.seeds)


def _verified(study: Study, best: Scored) -> tuple[list[Design], Design | None]:
    """The front, or else the nearest design. Each is evaluated once more, with no check skipped."""
    shown = best[thinned(best.objectives, study.template.search.front_size)]
    designs = designs_of(study, Space(study.variables).genes(shown.layouts), ["nearest"] * len(shown))
    kept = [design for design in designs if design.compliant] if best.complies else []
    front = [Design(f"d{number:03}", study, each.batch, each.row) for number, each in enumerate(kept, 1)]
    return front, None if front else designs[0]


def _picks(study: Study, front: list[Design]) -> dict[str, Design]:
    if not front:
        return {}
    objectives = study.template.objectives
    points = signs(study) * [[design.batch.values[name][design.row] for name in objectives] for design in front]
    picks = {
        f"{'least' if sense == 'min' else 'greatest'} {name}": front[row]
        for (name, sense), row in zip(objectives.items(), points.argmin(axis=0), strict=True)
    }
    return picks | ({"knee": front[knee(points)]} if len(objectives) > 1 else {})


def _seed_run(study: Study, seed: int, run: "Evolved", joined: Scored) -> SeedRun:
    if not run.best.complies:
        return SeedRun(seed, run.evaluations, [], {}, 0.0)
    points = run.best.objectives
    shown = [points.min(axis=0), *points[thinned(points, study.template.search.front_size)]]
    best, *front = (dict(zip(study.template.objectives, (row * signs(study)).tolist(), strict=True)) for row in shown)
    return SeedRun(seed, run.evaluations, front, best, hypervolume_share(points, joined.objectives))
