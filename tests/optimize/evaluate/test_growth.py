import pytest

from support.designs import design, evaluated, rows

WEIGHED = {"mass": 9000, "x": "50%", "z": 1.2}


def test_growth_is_checked_as_a_heavier_craft_would_be():
    base = design("houseboat", {"lightship": WEIGHED}).written()
    growing = evaluated(base | {"growth": {"mass": "20%", "rise": "30 cm"}})
    heavy = evaluated(base | {"lightship": {**WEIGHED, "mass": 10_800, "z": 1.5}})
    after = [row for row in growing.checks if row.condition.endswith("after growth")]
    assert len(after) > 5
    for row in after:
        condition = row.condition.removesuffix("after growth").removesuffix(", ")
        assert pytest.approx(row.margin) in [each.margin for each in rows(heavy, row.clause, row.item, condition)]
    assert growing.metrics == evaluated(base).metrics


@pytest.mark.parametrize("growth", [{"mass": "100%"}, {"rise": 5}])
def test_a_design_can_fail_by_growth_alone(growth):
    drawn = design("houseboat", {"hull.depth": 0.9})
    growing = design("houseboat", {"hull.depth": 0.9, "growth": growth})
    assert drawn.compliant
    assert not growing.compliant
    assert all(row.condition.endswith("after growth") for row in growing.failures)
    assert not evaluated(growing.written()).compliant


def test_scantlings_are_sized_for_the_deeper_draught():
    fine = {"structure.stock": {"plates": [quarter / 4 for quarter in range(8, 60)]}}
    drawn, growing = design("pontoon", fine), design("pontoon", fine | {"growth": {"mass": "60%"}})
    assert growing.metrics["structure_mass"] > drawn.metrics["structure_mass"]
    unprepared = evaluated(drawn.written() | {"growth": {"mass": "60%"}})
    assert {row.item for row in unprepared.failures} > {row.item for row in growing.failures}


def test_limits_hold_after_growth_too():
    limit = {"limits.draught.max": design("houseboat").metrics["draught"] * 1.01}
    limited = design("houseboat", limit | {"growth": {"mass": "10%"}})
    assert [row.status for row in rows(limited, "limits")] == ["pass", "fail"]
