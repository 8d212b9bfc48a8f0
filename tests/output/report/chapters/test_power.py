"""The curves of resistance and power in the book."""

import numpy as np
import pytest

from hullopt import power_hull
from hullopt.output.report.chapters.power import power_section, speed_and_berth_table
from hullopt.output.report.document import Chart
from support.boxes import box
from support.reports import tables


def test_the_book_has_the_figures_of_the_command_and_draws_their_band():
    made = box(propulsion={"power": 20, "speed": 9.3})
    section, given = power_section(made), power_hull(made.written(), speed=9.3)
    row = next(row for row in tables([section])["Resistance, N"] if row["Speed, km/h"] == 9.3)
    assert [row["Resistance"], row["Low"], row["High"]] == pytest.approx(
        given["resistance"] + given["low"] + given["high"]
    )

    curve, band, stated, installed = [block for block in section.blocks if isinstance(block, Chart)][1].lines
    half = len(curve.x)
    drawn = [(curve.x, curve.y), (band.x[:half], band.y[:half]), (band.x[: half - 1 : -1], band.y[: half - 1 : -1])]
    assert [np.interp(9.3, x, y) for x, y in drawn] == pytest.approx(
        given["power"] + given["power_low"] + given["power_high"], rel=0.005
    )
    assert (band.style, stated.x, installed.y) == ("band", [9.3], [20])
    assert curve.y[-1] > 20


def test_a_craft_with_no_figures_says_why_and_one_with_no_engine_has_no_chapter():
    aground = power_section(box(propulsion={"power": 20, "speed": 9, "water_depth": 0.2})).blocks
    assert "aground" in aground[-1]
    assert power_section(box()).blocks == []
    assert [row[0] for row in speed_and_berth_table(box()).rows] == ["9.1", "9.2", "9.3"] * 2
