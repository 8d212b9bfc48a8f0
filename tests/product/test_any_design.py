"""Whatever the values, a design gets a verdict or a clear refusal, and never passes on a figure that is missing."""

import json
import math
import random

import pytest

from hullopt import InputError, check_design
from support.designs import design, passes
from support.random_designs import random_design


def assert_sound(checked):
    json.dumps(checked.as_dict(), allow_nan=False)
    for row in checked.checks:
        if row.status == "pass":
            assert None not in (row.required, row.actual) and 0 <= row.margin < math.inf, row
    assert checked.compliant == (not checked.failures)
    if checked.compliant:
        assert all(0 <= value < math.inf for value in checked.metrics.values()), checked.metrics
        assert min(checked.metrics[name] for name in ("structure_mass", "freeboard", "gm")) > 0
        again = check_design(checked.written())
        assert again.compliant
        assert again.metrics == pytest.approx(checked.metrics)


@pytest.mark.parametrize("seed", range(2))
def test_any_design(seed):
    rng, outcomes = random.Random(seed), set()
    for _ in range(60):
        try:
            checked = check_design(random_design(rng))
        except InputError as error:
            assert all(fault.cause for fault in error.faults)
            outcomes.add("refused")
        else:
            assert_sound(checked)
            outcomes.add(checked.compliant)
    assert outcomes == {"refused", True, False}


@pytest.mark.parametrize(("mass", "believed"), [("14 t", True), (14, False)])
def test_tonnes_written_as_kilograms_do_not_pass(mass, believed):
    failed = {row.item for row in design("steel-houseboat", {"lightship.mass": mass}).failures}
    assert ("lightship.mass" not in failed) == believed


def test_a_float_of_no_breadth():
    twin = {"hull.form": "twin", "rules.prs-houseboat.unsinkable": True}
    with pytest.raises(InputError, match="0% must be above zero"):
        design("steel-houseboat", twin | {"hull.float_breadth": "0%"})
    assert not passes(design("steel-houseboat", twin | {"hull.float_breadth": "0.00001%"}), "fit", "hull.float_breadth")


def test_a_default_that_is_off_its_table_is_named_so():
    deep = design("banca", {"hull.depth": 10})
    assert {each.name: each.value for each in deep.assumptions}["grown_spacing"] == "off its table"
    assert not deep.compliant
