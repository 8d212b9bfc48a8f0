"""A design swept through one value, to find where a criterion turns from passing to failing."""

from copy import deepcopy

import numpy as np

from hullopt.optimize.evaluate.batch import evaluate_batch
from hullopt.study import load_study
from support.designs import written


def swept(name, changes):
    """Exactly one of the values in `changes` is a list of numbers: the batch has a design for each."""
    study = load_study(written(name, deepcopy(changes)))
    (count,) = (len(value) for value in changes.values() if isinstance(value, list) and not isinstance(value[0], dict))
    return evaluate_batch(study, np.arange(float(count))[:, None])


def assert_turns(batch, rulebook, clause, item):
    """The first design passes, and a neighbour of one that passes fails on a real figure, not by capsizing."""
    found = [c for c in batch.checks if (c.rulebook, c.clause, c.item) == (rulebook, clause, item) and c.judged]
    assert found, f"no check for {clause} {item}"
    designs = len(batch.craft)
    margins = np.array([np.broadcast_to(check.margin, designs) for check in found])
    fails = (margins < 0).any(axis=0)
    assert 0 <= margins[:, 0].min() < np.inf, margins
    assert fails.any(), margins
    first = fails.argmax()
    rows = [check.row(first) for check in found]
    assert any(row and row.status == "fail" and None not in (row.required, row.actual) for row in rows), margins
    assert not batch.compliant[first]
