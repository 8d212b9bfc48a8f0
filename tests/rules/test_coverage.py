"""The account of the books is whole, and the manual's page is current."""

import runpy

import pytest

from hullopt.optimize.evaluate.own_checks import OwnChecks
from hullopt.rules.coverage import coverage_page, heading_of
from hullopt.rules.shelf import BOOKS
from support.command import hullopt
from support.designs import ROOT


@pytest.fixture(scope="module")
def tested():
    files = [path for path in (ROOT / "tests").rglob("test_*.py") if "= value_" + "test(" in path.read_text("utf-8")]
    tests = [test for path in files for name, test in runpy.run_path(str(path)).items() if name.startswith("test_")]
    return {clause for test in tests for clause in getattr(test, "clauses", ())}


@pytest.mark.parametrize("book", [*BOOKS.values(), OwnChecks])
def test_every_computed_clause_has_a_formula_and_a_test_of_its_value(book, tested):
    assert book.clauses.computed
    assert [each.function.__name__ for each in book.clauses.computed if each not in tested or not each.formula] == []


@pytest.mark.parametrize("book", BOOKS.values())
def test_every_clause_lies_in_a_section(book):
    clauses = [*book.clauses.computed, *book.clauses.manuals]
    assert [each.number for each in clauses if heading_of(book, each.number) is None] == []


def test_a_clause_is_not_filed_under_a_number_that_only_starts_like_its_own():
    assert heading_of(BOOKS["prs-houseboat"], "2.10.1").title == "Pillars"


def test_the_command_lists_sections_readings_and_assumptions():
    printed = " ".join(hullopt("rules", "PRS-Houseboat").stdout.split())
    expected = ("Metal structures computed", "Steering gear manual", "Electrical installations outside")
    assert all(words in printed for words in (*expected, "a cube root of h is meant", "k_sd = 1.25"))


def test_the_page_is_current():
    page = (ROOT / "docs" / "coverage.md").read_text(encoding="utf-8")
    assert page == coverage_page(), "run: python -m hullopt.rules.coverage > docs/coverage.md"
