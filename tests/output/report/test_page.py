"""What report.html holds, without a browser."""

import numpy as np
import pytest

from hullopt import run_study
from hullopt.optimize.evaluate.design import designs_of
from hullopt.optimize.search.result import Result
from hullopt.output import run_files
from hullopt.output.report.page import write_report
from hullopt.study import load_study
from support.command import SMALL
from support.designs import written
from support.reports import page_data, reported


def test_it_stays_under_15_mb_with_200_designs(tmp_path):
    """Round-bilged boats have the most points to draw."""
    study = load_study(written("wooden-launch", {"hull.form": "round", "hull.length": {"min": 10, "max": 14}}))
    designs = designs_of(study, np.linspace(10, 14, 200)[:, None], [f"d{number}" for number in range(200)])
    write_report(Result(study, designs, None, {}, 1, 200, 0, "converged"), {}, tmp_path)
    assert (tmp_path / "report.html").stat().st_size < 15e6
    shown = page_data(tmp_path)["designs"]
    assert [each["shape"]["bodies"][0]["x"][-1] for each in shown] == pytest.approx(np.linspace(1e4, 14e3, 200), abs=1)


def test_each_design_of_a_batch_is_shown_with_its_own_figures(tmp_path):
    result = reported(tmp_path, "houseboat", SMALL, explained=False)
    for design, shown in zip(result.front, page_data(tmp_path)["designs"], strict=True):
        alone = design.alone
        assert sum(kg for _, kg in shown["masses"]) == pytest.approx(alone.metrics["displacement"], abs=1)
        assert [row[0] for row in shown["tightest"]["rows"]] == [
            f"{row.rulebook} {row.clause}" for row in alone.tightest[:10]
        ]
        flooding = {row.condition: row.actual for row in alone.checks if row.item == "flooding angle"}
        assert {curve["name"]: curve["floods"] for curve in shown["curves"]} == pytest.approx(flooding)
        nx, _, nz, offset = shown["shape"]["water"]
        body = shown["shape"]["bodies"][0]
        depths = [offset - nx * x - nz * section[0] for x, section in zip(body["x"], body["z"], strict=True)]
        assert max(depths) == pytest.approx(1000 * alone.metrics["draught"], abs=1)


def test_a_run_writes_the_report_with_its_picks_explained(tmp_path, monkeypatch):
    monkeypatch.setattr(run_files, "write_design", lambda *_: None)
    run = run_study(written("houseboat", SMALL | {"objectives": None}), tmp_path)
    (shown,) = page_data(tmp_path)["designs"]
    assert f"{run.front[0].metrics['structure_mass']:,.0f} kg" in shown["why"]["lines"][0]
    assert shown["book"] == "designs/d001/calculations.html"


def test_a_run_that_finds_nothing_reports_the_nearest_design(tmp_path):
    run = run_study(written("houseboat", SMALL | {"limits.draught": {"max": 0.1}}), tmp_path)
    page = (tmp_path / "nearest" / "report.html").read_text(encoding="utf-8").partition("<script")[0]
    assert "No design complies" in page and "with the clauses checked" not in page
    assert run.conflict.lines()[0] in page and "study limits" in page
    assert (tmp_path / "nearest" / page_data(tmp_path / "nearest")["designs"][0]["book"]).is_file()
