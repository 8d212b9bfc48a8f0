"""The default search against every layout of a grid, a middle-of-the-range layout, and random search.

    python benchmarks/search_truth.py [--seeds 10] [--layouts 100000] [--jobs N] [CRAFT_OR_STUDY ...]

Each study is coarsened to a grid of at least that many layouts. The exit status is 1 if any seed is more than 0.2 %
above the lightest design, reaches less than 99 % of the true hypervolume, or tries more than a tenth of the grid.
"""

import numpy as np
from search_grids import arguments, coarsened, header, row, searched

from hullopt.gen.base.arrays import Array
from hullopt.optimize.search import search
from hullopt.optimize.search.exhaustive import TASK
from hullopt.optimize.search.fronts import hypervolume_share
from hullopt.optimize.search.result import Result
from hullopt.optimize.search.scores import Scored, score, signs
from hullopt.optimize.search.screening import Bar
from hullopt.optimize.search.space import Space
from hullopt.optimize.study import Study
from hullopt.study import load_study

WHOLE_FRONT = 10_000
RANDOM_SEEDS = 3


def points(study: Study, designs: list[dict]) -> Array:
    """Objectives, less being better. Every shipped study has the mass first."""
    names = study.template.objectives
    return np.array([[design[name] for name in names] for design in designs]).reshape(-1, len(names)) * signs(study)


def front_of(result: Result) -> Array:
    return points(result.study, [design.metrics | design.searched for design in result.front])


def excess(found: Array, true: Array) -> float:
    return found[:, 0].min(initial=np.inf) / true[:, 0].min() - 1


def random_search(study: Study, evaluations: int, seed: int) -> Array:
    space = Space(study.variables)
    places = np.sort(np.random.default_rng(seed).choice(space.count, evaluations, replace=False))
    layouts = np.column_stack(np.unravel_index(places, space.sizes)).astype(float)
    layouts = layouts[np.lexsort((places, *layouts[:, ~space.ordered].T))]
    best = Scored(layouts[:1], score(study, layouts[:1]))
    for start in range(1, evaluations, TASK):
        batch = layouts[start : start + TASK]
        best = (best + Scored(batch, score(study, batch, Bar.of([best.rivals], [np.zeros(len(batch), bool)])))).best()
    return best.objectives[best.violation == 0]


def saving_over_middle(study: Study, true: Array) -> str:
    """Against the lightest design that is no worse on the other objectives."""
    ((violation, *middle),) = score(study, Space(study.variables).layouts(study.middle_genes()))
    rivals = true[(true[:, 1:] <= np.array(middle[1:]) + 1e-6 * np.abs(middle[1:])).all(axis=1)]
    saving = f"{1 - rivals[:, 0].min() / middle[0]:.1%}" if len(rivals) else "no rival"
    return saving + (" (the middle fails)" if violation else "")


def main() -> None:
    given = arguments(__doc__, seeds=10, layouts=100_000, jobs=0)
    header(
        *("Study", "Layouts", "Exhaustive, s", "True front", "Most evaluations", "Worst excess mass"),
        *("Least hypervolume", "Random: excess mass", "Random: hypervolume", "Saving over the middle"),
    )
    met = True
    for path in given.studies:
        study = coarsened(load_study(path), given.layouts)
        truth = search(searched(study, method="exhaustive", front_size=WHOLE_FRONT), jobs=given.jobs or None)
        true = front_of(truth)
        runs = search(searched(study, seeds=given.seeds, front_size=WHOLE_FRONT), jobs=given.jobs or None).seeds
        fronts, effort = [points(study, run.front) for run in runs], [run.evaluations for run in runs]
        worst, least = max(excess(front, true) for front in fronts), min(hypervolume_share(f, true) for f in fronts)
        chance = [random_search(study, round(np.mean(effort)), seed) for seed in range(RANDOM_SEEDS)]
        row(
            *(path.stem, f"{truth.evaluations:,}", f"{truth.search_seconds:.0f}", len(true)),
            f"{max(effort):,} ({max(effort) / truth.evaluations:.1%})",
            *(f"{round(worst, 6) + 0.0:.2%}", f"{least:.2%}"),
            f"{round(np.mean([excess(front, true) for front in chance]), 6) + 0.0:.2%}",
            f"{np.mean([hypervolume_share(front, true) for front in chance]):.2%}",
            saving_over_middle(study, true),
        )
        met &= worst <= 0.002 and least >= 0.99 and max(effort) <= truth.evaluations / 10
    print(f"\nWorst of {given.seeds} seeds; random search is the mean of {RANDOM_SEEDS}, at the seeds' mean effort.")
    raise SystemExit(0 if met else 1)


if __name__ == "__main__":
    main()
