"""Runs the seeds of the default search side by side, a generation at a time.

A seed's course depends only on the scores that it is sent. So the state is just those scores, a resumed run plays
them back, and it makes no difference where they were worked out.
"""

from collections.abc import Callable
from itertools import count

import numpy as np

from hullopt.gen.base.arrays import Array, Indices
from hullopt.optimize.evaluate.batch import batches
from hullopt.optimize.search.evolve import Evolved, evolve
from hullopt.optimize.search.scores import Scored, dropped, score
from hullopt.optimize.search.screening import Bar, can_screen, share_size
from hullopt.optimize.search.space import Space
from hullopt.optimize.search.state import State
from hullopt.optimize.search.workers import Mapper
from hullopt.optimize.study import Study

_SET_UP = 0.5  # of a share: what starting on another set of words costs


def run_seeds(
    study: Study, most: int, mapper: Mapper, state: State, report: Callable[[int], None]
) -> dict[int, Evolved]:
    space, settings = Space(study.variables), study.template.search
    seeds = range(settings.seed, settings.seed + settings.seeds)
    searches = {seed: evolve(space, settings.population, most, seed, len(study.template.objectives)) for seed in seeds}
    asked, runs, done = {seed: next(search) for seed, search in searches.items()}, {}, 0
    generations = count()
    known: dict[bytes, Array] = {}  # full scores, for any other seed that asks for the same layout
    while asked:
        name, layouts = f"generation-{next(generations)}", np.vstack([ask.layouts for ask in asked.values()])
        sizes = [len(ask.layouts) for ask in asked.values()]
        scored, _ = state.load(name) or (None, 0)
        done += len(layouts)
        if scored is None or not np.array_equal(scored.layouts, layouts):
            bar = Bar.of([ask.rivals for ask in asked.values()], [ask.exempt for ask in asked.values()])
            scored = Scored(layouts, _scores(study, layouts, bar, known, mapper))
            state.save(name, scored, done)
        if len(asked) > 1:
            full = scored[np.isfinite(scored.violation)]
            known.update(zip(map(np.ndarray.tobytes, full.layouts), full.scores, strict=True))
        report(done)
        shares = np.split(scored.scores, np.cumsum(sizes)[:-1])
        for seed, scores in zip(list(asked), shares, strict=True):
            try:
                asked[seed] = searches[seed].send(scores)
            except StopIteration as end:
                runs[seed] = end.value
                del asked[seed]
    return dict(sorted(runs.items()))


def _scores(study: Study, layouts: Array, bar: Bar, known: dict[bytes, Array], mapper: Mapper) -> Array:
    """Seeds share batches, which are cut the same way however many workers there are."""
    unknown = np.full(1 + len(study.template.objectives), np.nan)
    scores = np.array([known.get(layout.tobytes(), unknown) for layout in layouts])
    if known:
        scores[~bar.cleared_by(scores[:, 1:])] = dropped(study)
    new = np.flatnonzero(np.isnan(scores[:, 0]))
    shares = [new[rows] for rows in _shares(study, layouts[new])]
    for rows, found in zip(shares, mapper(score, [(study, layouts[rows], bar[rows]) for rows in shares]), strict=True):
        scores[rows] = found
    return scores


def _shares(study: Study, layouts: Array) -> list[Indices]:
    """A generation waits for its last share, so they are made equal and, as cores are, even in number."""
    size = share_size(study)
    if len(layouts) <= size or can_screen(study):  # screening leaves no telling what a share will cost
        return sorted(batches(study, layouts, size), key=len, reverse=True)
    kinds, work = batches(study, layouts, len(layouts)), np.ones(len(layouts))
    work[np.cumsum([len(rows) for rows in kinds[:-1]], dtype=int)] += _SET_UP * size
    shares = 2 * max(round(work.sum() / size / 2), 1)
    ends = np.searchsorted(np.cumsum(work), work.sum() * np.arange(1, shares) / shares, side="right")
    return [rows for rows in np.split(np.concatenate(kinds), ends) if len(rows)]
