"""Fixtures for tests in any folder."""

import pytest


@pytest.fixture
def quick_shell(monkeypatch):
    """For exports that are not about stress: the shell model solves one case, without buckling. No file is missing."""
    from hullopt.gen.analysis.shell import analysis

    analyse = analysis.analyse
    monkeypatch.setattr(analysis, "analyse", lambda craft, cases: analyse(craft, cases[:1], buckling=False))
