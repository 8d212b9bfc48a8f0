"""Assumed values that the book's missing figures cannot have."""

from collections.abc import Iterator

from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

_ASSUME = "rules.prs-floating-object.assume"


@clause("II 2.5.2.8", "assumed wave factor")
def least_wave_factor() -> float:
    """One factor serves the whole length, so it is the peak of its figure. That is 1; 0.9 is let pass."""
    return 0.9


@clause("III 2.2.1", "assumed flooding height", unit="m")
def least_flooding_height() -> float:
    """0.20 m, the least that ISO 12217-1 asks of any boat."""
    return 0.2


@clause("III 1.1.1.1", "assumed snow", unit="kPa")
def least_snow() -> float:
    """0.4 kPa in winter: under a third of the default, and 0.2 m of settled snow."""
    return 0.4


def checks(book: FloatingOptions) -> Iterator[Check]:
    assume = book.assume
    for name in ("k_M", "k_Q"):
        advice = "it lessens the wave's load everywhere. Give the greatest value of the figure, or leave it out."
        yield from guard(least_wave_factor().at_least(getattr(assume, name)), f"{_ASSUME}.{name}", advice)
    if assume.flooding_height is not None:
        advice = "the figure cannot ask so little. Give the height that is required, not the craft's own."
        yield from guard(least_flooding_height().at_least(assume.flooding_height), f"{_ASSUME}.flooding_height", advice)
    if book.year_round:
        advice = "it leaves the snow off a craft that is afloat in winter. If none falls, write year_round: false."
        yield from guard(least_snow().at_least(assume.snow_load), f"{_ASSUME}.snow_load", advice)
