"""`hullopt hydro`, and hulls that go out to a file and come back."""

import json

import numpy as np
import pytest

from hullopt import float_hull
from hullopt.gen.cad import write_hull_step, write_hull_stl
from hullopt.output.drawings.offsets import offsets_table
from hullopt.output.tables.files import write_csv
from support.command import hullopt
from support.designs import CASES, design
from support.exports import CRAFT
from support.hull_files import box, facing, stl

LOAD = ("--mass", 36_900, "--cog", 6, 0, 1)  # 36 m³ of sea water: the box floats at 0.75 m


def test_a_box_gives_the_closed_form(tmp_path):
    result = hullopt("hydro", stl(tmp_path / "box.stl", box()), *LOAD, "--heel", "0:20:10", "--json")
    found, heel, bm = json.loads(result.stdout), np.radians([0, 10, 20]), 4**2 / 12 / 0.75
    gm = 0.375 + bm - 1
    assert [found[name] for name in ("volume", "draught", "trim", "gm")] == pytest.approx([36, 0.75, 0, gm], abs=1e-5)
    assert found["gz"] == pytest.approx(np.sin(heel) * (gm + bm * np.tan(heel) ** 2 / 2), abs=1e-5)
    assert (result.exit_code, found["heel"], found["density"]) == (0, [0, 10, 20], 1025)
    assert "1025" in result.stderr


def test_an_open_hull_says_where_it_floods(tmp_path):
    result = hullopt("hydro", stl(tmp_path / "box.stl", box()[~facing(box(), 2)]), *LOAD)
    assert f"floods at {np.degrees(np.arctan(0.75 / 2)):.1f}°" in result.stderr
    assert "0.75 m" in result.stdout


def test_draught_is_from_the_base_line_only_if_little_hangs_below_it(tmp_path):
    finned = np.concatenate([box(), box((5.5, -0.005, -1), (6.5, 0.005, -0.01))])
    found = float_hull(stl(tmp_path / "a.stl", finned), 36_900, (6, 0, 1))
    assert (found["draught"], found["greatest_draught"]) == pytest.approx((0.75, 1.75), abs=1e-3)
    found = float_hull(stl(tmp_path / "a.stl", box() - [0, 0, 0.5]), 36_900, (6, 0, 0.5))
    assert found["draught"] == pytest.approx(0.75)


def test_a_load_that_sinks_the_hull(tmp_path):
    result = hullopt("hydro", stl(tmp_path / "box.stl", box()), "--mass", 74_000, "--cog", 6, 0, 1, "--json")
    assert (result.exit_code, json.loads(result.stdout)["draught"]) == (1, None)
    assert "It sinks: the load is 74,000 kg, and the whole hull displaces 73,800 kg" in result.stderr


def test_a_design_brings_its_own_load_and_water():
    found, metrics = float_hull(CASES / "steel-houseboat.yaml"), design("steel-houseboat").metrics
    assert (found["mass"], found["density"]) == (14_000 + 6 * 75, 1000)
    assert (found["greatest_draught"], found["gm"]) == pytest.approx((metrics["draught"], metrics["gm"]), abs=1e-5)
    assert float_hull(CASES / "steel-houseboat.yaml", 26_250)["draught"] == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ((), "needs a mass"),
        ((*LOAD, "--mass", "nan"), "mass: nan is outside"),
        ((*LOAD, "--density", 1.025), "density: 1.025 is outside"),
        ((*LOAD, "--heel", "60:0:5"), "FROM:TO:STEP"),
        ((*LOAD, "--heel", "0:60:1e-9"), "FROM:TO:STEP"),
        ((*LOAD, "--heel", "20,10"), "rising order"),
        ((*LOAD, "--units", "yd"), "use one of m, cm"),
        ((*LOAD, "--axes", "x/x"), "not a pair of axes"),
    ],
)
def test_bad_options_exit_with_2(options, message, tmp_path):
    result = hullopt("hydro", stl(tmp_path / "box.stl", box()), *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


GENERATED = {
    "barge": ("steel-houseboat", {"hull.bow_rake": 2, "hull.stern_rake": 1, "hull.bilge": "radius"}),
    "twin": ("steel-houseboat", {"hull.form": "twin"}),
    "tubes": ("steel-houseboat", CRAFT["tubes"][1] | {"lightship": None}),
    "round": ("wooden-launch", {}),
    "chine": ("wooden-launch", {"hull.form": "chine"}),
    # Floaters half under. Where they skim the water, a millimetre of draught changes GM by 2 %.
    "banca": ("banca", {"outriggers.culms": 9, "outriggers.floater_height": -0.17}),
}


@pytest.mark.parametrize("form", GENERATED)
def test_an_exported_hull_floats_as_it_did(form, tmp_path):
    craft = design(*GENERATED[form]).craft
    write_hull_stl(craft.hull, tmp_path / "hull.stl")
    write_hull_step(craft.hull, tmp_path / "hull.step")
    write_csv(tmp_path / "offsets.csv", offsets_table(craft.hull))
    full = craft.full_load
    expected = [full.draught[0], full.upright.gm[0], full.upright.waterplane_area[0]]
    gz = full.floater.curve(range(0, 61, 5)).gz[0]
    for name in ("hull.stl", "hull.step", "offsets.csv"):
        found = float_hull(tmp_path / name, full.mass.kg[0], full.mass.centre[0], density=craft.density[0])
        assert [found[key] for key in ("greatest_draught", "gm", "waterplane_area")] == pytest.approx(
            expected, rel=0.005
        )
        assert found["gz"] == pytest.approx(gz, abs=0.005 * gz.max()), name
