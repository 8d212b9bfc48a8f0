"""The allowables of the shell model."""

from types import SimpleNamespace

import numpy as np
import pytest

from hullopt.rules.good_practice.strength import shell
from support.designs import design
from support.values import value, value_test

test_values = value_test(
    value(shell.allowed_stress, 223.25, share=0.95, R_e=235),
    value(shell.least_factor, 1.5, still=1.5, wave=1.1, lasting=True),
    value(shell.least_factor, 1.1, still=1.5, wave=1.1, lasting=False),
)


@pytest.mark.parametrize(
    ("stress", "factor", "lasting", "failing"),
    [
        (113, 1.5, True, []),
        (115, np.inf, True, ["7.6"]),  # 0.95 of 120 MPa
        (50, 1.4, True, ["7.7"]),
        (50, 1.2, False, []),
        (50, 1.05, False, ["7.7"]),
        (np.nan, np.nan, True, ["7.6", "7.7"]),
    ],
)
def test_the_worst_case_decides(stress, factor, lasting, failing):
    alloy = design("alloy-houseboat")
    easy = SimpleNamespace(name="easy", lasting=True, stress={"deck": 10}, buckling_factor=9, buckles="deck")
    hard = SimpleNamespace(name="hard", lasting=lasting, stress={"deck": stress}, buckling_factor=factor, buckles="")
    checks = shell.checks(alloy.craft, [easy, hard, easy], alloy.batch.spec.rules.good_practice.assume)
    rows = [check.row(0) for check in checks]
    assert [(row.clause, row.condition) for row in rows if row.status == "fail"] == [(each, "hard") for each in failing]
