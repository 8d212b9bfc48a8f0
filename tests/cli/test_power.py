"""`hullopt power`."""

import json

import numpy as np
import pytest

from hullopt import InputError, new_study, power_hull
from support.command import hullopt
from support.designs import CASES, STUDIES, design
from support.hull_files import box, stl
from support.wigley import MASS, wigley

LAUNCH = CASES / "wooden-launch.yaml"
AFLOAT = ("--mass", 24000, "--cog", 6, 0, 0.5, "--density", 1000, "--axes", "x/z", "--units", "m")


@pytest.fixture
def barge(tmp_path):
    """It draws 0.5 m."""
    return stl(tmp_path / "barge.stl", box())


def power(*arguments):
    return json.loads(hullopt("power", *arguments, "--json").stdout)


def test_a_hull_file(barge):
    found = power(barge, *AFLOAT, "--speed", "3.6:7.2:3.6")
    friction = [0.075 / (np.log10(v * 12 / 1.139e-6) - 2) ** 2 * 500 * v**2 * 64 for v in (1, 2)]
    assert (found["method"], found["speed"], found["wave"]) == ("bluff", [3.6, 7.2], [0, 0])
    assert found["friction"] == pytest.approx(friction)
    assert found["resistance"] == pytest.approx(np.add(friction, [500, 2000]))
    assert found["low"] == pytest.approx(np.add(friction, [100, 400]))
    assert found["high"] == pytest.approx(np.add(friction, [1000, 4000]))
    assert "drag_coefficient 0.5" in " ".join(found["notes"])


def test_a_design_gives_its_metrics_at_its_own_speed():
    made, found = design("lightest-houseboat"), power(CASES / "lightest-houseboat.yaml")
    at = found["speed"].index(10)
    assert [found[name][at] for name in ("resistance", "power")] == pytest.approx(
        [made.metrics["resistance"], made.metrics["power"]]
    )


def test_the_table_and_a_speed_with_no_figure(barge):
    result = hullopt("power", barge, *AFLOAT, "--speed", "3.6,40")
    names, units, slow, fast = (line.split() for line in result.stdout.splitlines())
    assert (result.exit_code, names[:2], units[:2], slow[:2]) == (
        0,
        ["speed", "resistance"],
        ["km/h", "N"],
        ["3.6", "595.1"],
    )
    assert fast == ["40", *["none"] * 8]
    assert "begins to plane" in result.stderr


@pytest.mark.parametrize(
    ("text", "speeds"),
    [
        ("5kn", [9.26]),
        ("4:6:1 kn", [7.408, 9.26, 11.112]),
        ("1 m/s:2 m/s:0.5 m/s", [3.6, 5.4, 7.2]),
        ("1 m/s, 5 kn, 4", [3.6, 9.26, 4]),
    ],
)
def test_a_speed_may_carry_a_unit(barge, text, speeds):
    assert power(barge, *AFLOAT, "--speed", text)["speed"] == pytest.approx(speeds)


def test_flags_take_the_place_of_a_design_s_own_values():
    plain, shallow, screw, other = (
        power(LAUNCH, "--speed", 10, *flags)
        for flags in ((), ("--water-depth", "5 ft"), ("--propeller", "24 in"), ("--method", "michell"))
    )
    assert shallow["resistance"] > plain["resistance"] == screw["resistance"]
    assert screw["power"] < plain["power"]
    assert (plain["method"], other["method"]) == ("holtrop", "michell")
    assert "Outside the range: L/B" in " ".join(other["notes"])


@pytest.mark.parametrize(("breadth", "method"), [(0.18, "michell"), (0.36, "holtrop")])
def test_the_shape_of_a_file_chooses_its_method_at_any_load(tmp_path, breadth, method):
    path = stl(tmp_path / "hull.stl", wigley(breadth=breadth, stations=21, waterlines=7))
    found = [power_hull(path, share * MASS, (0.9, 0, 0.02), units="m", axes="x/z") for share in (0.2, 1.5)]
    assert [each["method"] for each in found] == [method] * 2


def test_a_study_keeps_its_file_s_method_however_it_stretches_the_hull(tmp_path):
    path = stl(tmp_path / "hull.stl", 6 * wigley(stations=21, waterlines=7))
    hull = {"form": "file", "file": str(path), "units": "m", "axes": "x/z", "length": 12, "breadth": 4, "depth": 2}
    assert power_hull(design("wooden-launch", {"hull": hull}).written(), speed=9)["method"] == "michell"


def test_a_rudder_adds_its_friction_and_makes_no_multihull(tmp_path):
    hull, rudder = wigley(breadth=0.36, stations=21, waterlines=7), box((-0.15, -0.001, 0), (-0.05, 0.001, 0.2))
    bare, steered = (
        power_hull(
            stl(tmp_path / "hull.stl", each), 2 * MASS, (0.9, 0, 0.02), speed=3.6, density=1000, units="m", axes="x/z"
        )
        for each in (hull, np.concatenate([hull, rudder]))
    )
    plate = 0.075 / (np.log10(0.1 / 1.139e-6) - 2) ** 2 * 500 * 2 * 0.102 * 0.1125
    assert steered["method"] == "holtrop"
    assert steered["friction"][0] - bare["friction"][0] == pytest.approx(1.5 * plate, rel=0.05)


def test_a_deep_fin_does_not_choose_the_method(tmp_path):
    hull, fin = wigley(breadth=0.36, stations=21, waterlines=7), box((0.8, -0.002, -0.4), (1.0, 0.002, -0.001))
    path = stl(tmp_path / "hull.stl", np.concatenate([hull, fin]))
    assert power_hull(path, 2 * MASS, (0.9, 0, 0.02), units="m", axes="x/z")["method"] == "holtrop"


def test_a_hull_that_would_not_stay_upright_is_told_so(barge):
    assert "does not stay upright" in " ".join(power_hull(barge, 24000, (6, 0, 4), units="m", axes="x/z")["notes"])


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--method", "holtrop"), "as full as a barge; use bluff"),
        (("--method", "michel"), "did you mean 'michell'"),
        (("--speed", "12:4:1"), "FROM:TO:STEP"),
        (("--speed", "4:12"), "FROM:TO:STEP"),
        (("--speed", "fast"), "not a number"),
        (("--speed", "5 kg"), "km/h"),
        (("--speed", "-3"), "outside 0 to 150"),
        (("--water-depth", "0"), "water_depth"),
        (("--propeller", "14"), "propeller"),
    ],
)
def test_bad_input(barge, flags, message):
    result = hullopt("power", barge, *AFLOAT, *flags)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize("speed", [[], [None], [float("nan")], {"min": 1, "max": 2}])
def test_bad_speeds_from_python(speed):
    with pytest.raises(InputError, match="speed"):
        power_hull(LAUNCH, speed=speed)


@pytest.mark.parametrize(("flags", "note"), [(("--mass", 80000), "It sinks"), (("--water-depth", 0.4), "aground")])
def test_a_hull_that_does_not_float(barge, flags, note):
    result = hullopt("power", barge, *AFLOAT, *flags, "--speed", 5, "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["floats"], found["speed"], found["power"]) == (1, False, [5], [None])
    assert note in result.stderr


def test_the_banca_starter_is_the_shipped_study():
    assert new_study("banca") == (STUDIES / "banca-power.yaml").read_text(encoding="utf-8")
