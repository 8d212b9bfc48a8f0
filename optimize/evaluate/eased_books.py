"""Books with chosen clauses made a little easier, to learn what each costs. No verdict is ever given by them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.rules.core import Book, Check

ClauseKey = tuple[str, str, str]  # rulebook, clause and, for a limit of the study, what it limits
Easing = Callable[[ClauseKey], Array | float]  # the share by which a clause is eased, for each design

_GIVE_CHECKS = ("part_checks", "strength_checks", "frame_checks", "checks", "costly_checks")


def clause_key(check: Check) -> ClauseKey:
    return check.rulebook, check.clause, check.item if check.clause == "limits" else ""


def eased(checks: Iterable[Check], easing: Easing) -> list[Check]:
    return [_eased(check, easing(clause_key(check))) if check.judged else check for check in checks]


def eased_book(book: Book, easing: Easing) -> Book:
    return cast(Book, _EasedBook(book, easing))


def needs_easing(check: Check, share: float) -> Array:
    """For a check eased by `share`: how far the design would fall short of it as the book has it."""
    short: Array = np.maximum(share / (1 + _direction(check) * share) - check.margin - 1e-9, 0.0)
    return short


def _direction(check: Check) -> int:
    return 1 if check.sense in ("at most", "below") else -1


def _eased(check: Check, share: Array | float) -> Check:
    return replace(check, required=check.required + _direction(check) * share * np.abs(check.required))


@dataclass(frozen=True)
class _EasedBook:
    book: Book
    easing: Easing

    def __getattr__(self, name: str) -> Any:
        found = getattr(self.book, name)
        return (lambda *given: eased(found(*given), self.easing)) if name in _GIVE_CHECKS else found
