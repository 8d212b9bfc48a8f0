"""Guards, tried on each side of their limits."""

from copy import deepcopy

import pytest

from support.designs import design


def named(made):
    """The keys that failed rows name, both as their item and in their working."""
    return {row.item for row in made.failures if f"{row.item}: " in row.working}


def turn(key, possible, impossible, changes):
    """`changes` makes a case's changes from one value, or is the dotted key that takes it."""
    change = changes if callable(changes) else lambda value: {changes: value}
    return pytest.param(key, change(possible), change(impossible), id=f"{key} {impossible}")


def guard_test(case, *turns, base=None):
    """No key is named for the possible value, and `key` is for the other. Assign it to a `test_` name."""

    @pytest.mark.parametrize(("key", "possible", "impossible"), turns)
    def test(key, possible, impossible):
        assert named(design(case, deepcopy(base or {}) | possible)) == set()
        assert key in named(design(case, deepcopy(base or {}) | impossible))

    return test
