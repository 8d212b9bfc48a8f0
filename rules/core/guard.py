"""Rows for values that cannot be true of the craft described. They catch slips, so they show only where they fail."""

from collections.abc import Iterator
from dataclasses import replace

from hullopt.rules.core.check import Check


def guard(check: Check, key: str, advice: str) -> Iterator[Check]:
    """The check under the name of the dotted key to change. `advice` says what is wrong, and what was likely meant."""
    if (fails := check.margin < 0).any():
        yield replace(check, item=key, note=f"{key}: {advice}", where=fails, governs=False)
