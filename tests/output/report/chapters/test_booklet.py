"""The stability booklet of a box, against closed forms."""

import math

import pytest

from hullopt.output.report.calculations import book_sections
from hullopt.output.report.chapters.hydrostatic import lines_section
from hullopt.output.report.document import Chart, Line
from hullopt.output.report.plot import laid_out
from support.designs import design
from support.reports import tables

L, B, H = 12.5, 4.2, 1.2
MASS = 14000 + 6 * 75
KG = (14000 * 1.3 + 6 * 75 * (H + 1)) / MASS
T = MASS / (1000 * L * B)
VENT = {"name": "vent", "x": L / 2, "y": -2.0, "z": 0.7}


def kn(draught, heel):
    """The wall-sided formula, which holds until the bilge or the deck edge reaches the waterline."""
    bm, angle = B**2 / (12 * draught), math.radians(heel)
    return (draught / 2 + bm + bm / 2 * math.tan(angle) ** 2) * math.sin(angle)


@pytest.fixture(scope="module")
def sections():
    return book_sections(design("steel-houseboat", {"openings": [VENT], "rules.prs-houseboat.unsinkable": True}))


@pytest.fixture(scope="module")
def book(sections):
    return tables(sections)


def test_the_hydrostatic_table(book):
    rows = book["Hydrostatic table"]
    assert [row["Draught, m"] for row in rows] == pytest.approx([step / 10 for step in range(1, 12)])
    for row in rows:
        t = row["Draught, m"]
        assert row == pytest.approx(
            {
                "Draught, m": t,
                "Volume, m³": L * B * t,
                "Displacement, kg": 1000 * L * B * t,
                "LCB, m": L / 2,
                "KB, m": t / 2,
                "Waterplane, m²": L * B,
                "LCF, m": L / 2,
                "KM, m": t / 2 + B**2 / (12 * t),
                "KM long, m": t / 2 + L**2 / (12 * t),
                "To sink, kg/cm": 10 * L * B,
                "To trim, kg·m/cm": 10 * B * L**2 / 12,
                "Wetted, m²": L * B + 2 * (L + B) * t,
            },
            rel=1e-5,
        )


def test_the_cross_curves(book):
    half = next(row for row in book["Cross curves: KN, m"] if row["Draught, m"] == pytest.approx(H / 2))
    assert [half[f"{heel}°"] for heel in (5, 10, 15)] == pytest.approx([kn(H / 2, h) for h in (5, 10, 15)], abs=1e-5)
    assert half["90°"] == pytest.approx(H / 2, abs=1e-5)
    assert half["Floods at, °"] == pytest.approx(math.degrees(math.atan(0.1 / 2)), abs=1e-3)


def test_the_loading_condition_and_its_levers(book):
    (row,) = book["Conditions"]
    found = [row[name] for name in ("Mass, kg", "KG, m", "Draught, m", "Freeboard, m", "GM, m")]
    assert found == pytest.approx([MASS, KG, T, H - T, T / 2 + B**2 / (12 * T) - KG], rel=1e-5)
    for levers in book["Righting levers: GZ, m"]:
        assert levers["5°"] == pytest.approx(kn(T, 5) - KG * math.sin(math.radians(5)), abs=1e-5)
        assert levers["90°"] == pytest.approx(H / 2 - KG, abs=1e-5)


def test_a_flooding_point(book):
    door, row = book["Flooding points"]
    assert (door["Kind"], row["Opening"], row["Above water, m"]) == ("door", "vent", pytest.approx(0.7 - T))
    # The bilge is out of the water by then, so the section under water is a triangle of the upright area.
    slope = math.tan(math.radians(row["Goes under at, °"]))
    assert (0.7 + (B / 2 - 2.0) * slope) ** 2 / (2 * slope) == pytest.approx(B * T, rel=1e-4)
    starboard, port = (levers["Floods at, °"] for levers in book["Righting levers: GZ, m"])
    assert starboard == pytest.approx(row["Goes under at, °"])
    assert port != pytest.approx(starboard, abs=10)


def test_the_criteria_are_drawn_on_the_curve(sections):
    charts = (block for section in sections for block in section.blocks if isinstance(block, Chart))
    chart = next(chart for chart in charts if chart.title == "GZ: full load, to starboard")
    limits = {line.name.split(" at ")[0]: line.x[0] for line in chart.lines if line.style == "limit"}
    assert limits["4.3.2 flooding angle"] == pytest.approx(11.5 + (24 - L) ** 3 / 520, abs=1e-3)
    assert limits["4.3.3 crowding heel"] == 14
    rests = [(line.x[0], line.y[0]) for line in chart.lines if line.style == "point"]
    assert len(rests) == 2
    for heel, lever in rests:
        assert lever == pytest.approx(kn(T, heel) - KG * math.sin(math.radians(heel)), abs=2e-4)


def test_a_flooded_compartment_amidships(book):
    aft, middle, fore = book["Damage cases: prs-houseboat"]
    assert (aft["From x, m"], fore["To x, m"]) == (0, L)
    assert aft["Trim, °"] < 0 < fore["Trim, °"]
    assert 0 < middle["Freeboard, m"] < H - T


def test_a_chart_puts_each_value_against_its_tick():
    lines = [Line("curve", [0, 10, 20, 30], [0, 2, None, 1]), Line("limit", [10], None, "limit")]
    plot = laid_out(Chart("", "", "", lines))
    x, y = ({label: at for at, label in ticks} for ticks in (plot.across, plot.up))
    assert plot.paths[0][2] == f"M{x['0']} {y['0']}L{x['10']} {y['2']}M{x['30']} {y['1']}"
    assert plot.paths[1][2].startswith(f"M{x['10']} {plot.bottom}L{x['10']} ")
    assert x["0"] < x["30"] and y["2"] < y["0"]


def test_the_profile_and_body_plan_show_a_cockpit():
    cockpit = {"x": 11.4, "length": 1.2, "breadth": 2, "depth": 0.4}
    lines = lines_section(design("steel-houseboat", {"cockpits": [cockpit]}).craft)
    profile, body = (
        next(line for line in chart.lines if "wells" in line.name) for chart in lines.blocks if isinstance(chart, Chart)
    )
    assert (profile.x, body.x) == ([10.8, 10.8, 12, 12, None], [-1, -1, 1, 1, None])
    assert profile.y == body.y == [H, 0.8, 0.8, H, None]
