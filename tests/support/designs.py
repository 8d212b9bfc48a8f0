"""The worked cases, with changes, as evaluated designs."""

import csv
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from hullopt.optimize.evaluate.design import designs_of
from hullopt.study import load_study

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests" / "cases"
STUDIES = ROOT / "studies"


def written(name, changes=None):
    """A case or a shipped study as plain data. `changes` go by dotted name, and None removes a key."""
    path = CASES / f"{name}.yaml"
    data = YAML(typ="safe").load(path if path.exists() else STUDIES / f"{name}.yaml")
    for dotted, value in (changes or {}).items():
        *steps, last = dotted.split(".")
        holder = data
        for step in steps:
            holder = holder.setdefault(step, {})
        if value is None:
            holder.pop(last, None)
        else:
            holder[last] = value
    return data


def evaluated(data):
    """Anything still searched takes the middle of its range."""
    study = load_study(data)
    return designs_of(study, study.middle_genes(), [study.name])[0]


def design(name, changes=None):
    return evaluated(written(name, changes))


def rows(design, clause, item=None, condition=None):
    found = [
        row
        for row in design.checks
        if row.clause == clause and item in (None, row.item) and condition in (None, row.condition)
    ]
    assert found, f"no row for {clause} {item or ''} {condition or ''}"
    return found


def passes(design, clause, item=None):
    return all(row.status != "fail" for row in rows(design, clause, item))


def expected_rows(*cases):
    with (CASES / "expected.csv").open(encoding="utf-8") as file:
        chosen = [row for row in csv.DictReader(file) if row["case"] in cases]
    return [pytest.param(row, id=f"{row['case']} {row['clause']} {row['item']}") for row in chosen]


def assert_expected(design, expected):
    """A value is the greatest among the rows with that book, clause, item and condition, to 0.5 %."""
    if expected["rulebook"] == "metrics":
        value = design.metrics[expected["item"]]
    else:
        found = rows(design, expected["clause"], expected["item"], expected["condition"] or None)
        found = [row for row in found if row.rulebook == expected["rulebook"]]
        assert {row.unit for row in found} == {expected["unit"]}
        value = max(getattr(row, expected["field"]) for row in found)
    assert value == pytest.approx(float(expected["value"]), rel=0.005)
