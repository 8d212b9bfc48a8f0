"""Spares the work on layouts that cannot win. Where a full evaluation is slow, most of it comes after the mass is
known well enough to tell."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.optimize.evaluate.batch import sized_craft, values_of
from hullopt.optimize.evaluate.own_checks import OwnChecks
from hullopt.optimize.study import LARGEST_BATCH, Study
from hullopt.rules.core import Book

_GROW_WITH_SCANTLINGS = {"structure_mass", "lightship", "displacement"}
_SET_BY_LAYOUT = {"payload", "persons", "deck_area", "floor_area"}
_SHARE, _SLOW_SHARE = 300, 200


@dataclass(frozen=True, eq=False)
class Bar:
    """Objectives of compliant designs that a layout must not lose to. Each seed sets its own."""

    rivals: Array  # (seeds, K, objectives), padded with infinity
    seeds: Indices  # of each layout; the last has no rivals

    @classmethod
    def of(cls, rivals: Sequence[Array], exempt: Sequence[Flags]) -> "Bar":
        """For each seed: its rivals, and which of its layouts need not face them."""
        padded = np.full((len(rivals) + 1, max(map(len, rivals)), rivals[0].shape[1]), np.inf)
        for rows, own in zip(padded, rivals, strict=False):
            rows[: len(own)] = own
        return cls(padded, np.concatenate([np.where(own, -1, seed) for seed, own in enumerate(exempt)]))

    def __getitem__(self, rows: Indices) -> "Bar":
        return Bar(self.rivals, self.seeds[rows])

    def cleared_by(self, objectives: Array) -> Flags:
        no_better, worse = np.ones((1, 1), bool), np.zeros((1, 1), bool)
        for own, by_seed in zip(objectives.T[:, :, None], self.rivals.transpose(2, 0, 1), strict=True):
            theirs = by_seed[self.seeds]
            no_better, worse = no_better & (own >= theirs), worse | (own > theirs)
        cleared: Flags = ~np.any(no_better & worse, axis=1)
        return cleared

    @property
    def faced(self) -> Flags:
        """The layouts that have any rival."""
        faced: Flags = np.isfinite(self.rivals).sum(axis=(1, 2))[self.seeds] > 0
        return faced


def can_screen(study: Study) -> bool:
    """Whether a first look bounds every objective, and costs much less than the rest."""
    known = _SET_BY_LAYOUT | {variable.name for variable in study.variables}
    objectives = study.template.objectives.items()
    bounded = all(name in known or (name in _GROW_WITH_SCANTLINGS and sense == "min") for name, sense in objectives)
    analysed = study.template.rules.good_practice is not None
    return bounded and (analysed or _is_slow(study) or study.batch_size < LARGEST_BATCH)


def _is_slow(study: Study) -> bool:
    return any(book.slow for _, book in study.template.rules if book is not None)


def share_size(study: Study) -> int:
    """Layouts for one worker at a time: few enough that a generation keeps several busy."""
    return min(
        study.batch_size,
        _SLOW_SHARE if can_screen(study) and (_is_slow(study) or study.batch_size < LARGEST_BATCH) else _SHARE,
    )


def first_look(study: Study, genes: Array) -> dict[str, Array]:
    """The objectives of one batch with each part sized by itself. Criteria on the whole can only add to that.

    Beside a slow book the frame analysis costs little, and it brings the bound much nearer.
    """
    skipped = ("strength_checks",) if _is_slow(study) else ("strength_checks", "load_cases")
    spec = study.bind(genes)
    books = [cast(Book, _PartsOnly(book, skipped)) for book in (*spec.rules.books, OwnChecks())]
    with np.errstate(all="ignore"):
        craft, _ = sized_craft(spec, books)
        return values_of(study, craft, spec.objectives)


@dataclass(frozen=True)
class _PartsOnly:
    book: Book
    skipped: tuple[str, ...]

    def __getattr__(self, name: str) -> Any:
        return (lambda craft: ()) if name in self.skipped else getattr(self.book, name)
