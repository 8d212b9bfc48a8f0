"""What passes and what fails, whatever the book."""

import numpy as np
import pytest

from hullopt.rules.core import Check, Clauses


def check(sense, required, actual, **more):
    return Check(rulebook="book", clause="1", item="x", sense=sense, required=required, actual=actual, **more)


@pytest.mark.parametrize(
    ("sense", "statuses"),
    [
        ("at least", ["fail", "pass", "pass"]),
        ("above", ["fail", "fail", "pass"]),
        ("at most", ["pass", "pass", "fail"]),
        ("below", ["pass", "fail", "fail"]),
    ],
)
def test_the_limit_itself(sense, statuses):
    made = check(sense, 4.0, np.array([3.999, 4.0, 4.001]))
    assert [made.row(design).status for design in range(3)] == statuses
    assert list(made.shortfall > 0) == [status == "fail" for status in statuses]


@pytest.mark.parametrize("sense", ["at least", "at most", "above", "below"])
@pytest.mark.parametrize("unknown", [np.nan, np.inf, -np.inf])
def test_a_missing_figure_never_passes(sense, unknown):
    with np.errstate(all="ignore"):
        assert check(sense, 1.0, unknown).row(0).status == "fail"
        assert check(sense, unknown, 1.0).row(0).status == "fail"


def test_margin_is_a_share_of_the_requirement():
    assert check("at least", 4.0, 5.0).row(0).margin == 0.25
    assert check("at most", 4.0, 5.0).row(0).margin == -0.25


def test_a_check_that_does_not_apply_has_no_row():
    made = check("at least", 1.0, np.zeros(2), where=np.array([False, True]))
    assert made.row(0) is None
    assert list(made.shortfall) == [0, 1]


def test_the_working_shows_the_formula_and_each_design_s_own_numbers():
    @Clauses("book")("2.1", "plate", unit="mm")
    def plate(a, h):
        """g = 5 a h."""
        return 5 * a * h

    row = plate(np.array([0.4, 0.5]), h=2).at_least(6).row(1)
    assert (row.clause, row.required, row.unit, row.working) == ("2.1", 5, "mm", "g = 5 a h. With a = 0.5, h = 2.")
