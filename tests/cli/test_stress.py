"""`hullopt stress`, and its results in an export."""

import json

import pytest
from openpyxl import load_workbook

from hullopt import export_design, stress_design
from hullopt.study import dump_design
from support.command import contents, hullopt, study_file
from support.designs import written
from support.stresses import small_houseboat

FILES = {"stress.html", "stress.vtu", "stress.inp"}
STRICT = {"prs-houseboat": {"area": 3}, "good-practice": {"assume": {"shell_stress": 0.05}}}
CONCRETE = {"structure": {"material": "concrete"}}


def small(path, **changes):
    path.write_text(dump_design(small_houseboat(**changes)), encoding="utf-8")
    return path


def as_json(*arguments):
    result = hullopt("stress", *arguments, "--json")
    return result.exit_code, json.loads(result.stdout, parse_constant=pytest.fail)


def test_a_sound_hull_passes_with_good_practice_on_or_off(tmp_path):
    sound = {"material": "steel", "spacing": 0.5, "girders": 1, "bulkheads": 1}
    sound["sections"] = dict.fromkeys(("beam", "frame"), "angle 50x30x4")
    rules = {"prs-houseboat": {"area": 3}, "good-practice": False}
    status, found = as_json(small(tmp_path / "sound.yaml", structure=sound, rules=rules))
    assert (status, found["model"], found["passed"]) == (0, "shell", True)
    assert {row["clause"] for row in found["checks"]} == {"7.6", "7.7"}
    assert len(found["cases"]) >= 3
    for case in found["cases"]:
        assert list(case) == ["name", "stress", "pillar_load", "deflection", "buckling_factor"]
        assert {"bottom", "deck", "floor", "beam", "deck_girder", "pillar"} <= set(case["stress"])
    assert [path.name for path in tmp_path.iterdir()] == ["sound.yaml"]


def test_an_allowable_that_is_exceeded_is_told_everywhere_and_a_folder_keeps_its_files(tmp_path):
    out = tmp_path / "out"
    exported = hullopt("export", small(tmp_path / "strict.yaml", rules=STRICT), "-o", out)
    assert "small exceeds an allowable in the shell model." in exported.stdout
    top, rest = (out / "calculations.html").read_text(encoding="utf-8").split("</header>")
    assert "<strong>It exceeds an allowable in the shell model." in top
    assert all(title in rest for title in ("Allowables exceeded", "Stress by part and case", "What the model leaves"))
    assert "exceeds an allowable" in load_workbook(out / "calculations.xlsx")["Particulars"]["A1"].value

    before = contents(out)
    result = hullopt("stress", out / "design.yaml", "-o", out)
    assert (result.exit_code, "good-practice 7.6 beam" in result.stdout) == (1, True)
    after = contents(out)
    assert after.keys() == before.keys()
    assert {path.name for path in after if after[path] != before[path]} <= {*FILES, "hullopt-files.json"}

    export_design(written("steel-houseboat", CONCRETE), out)
    assert {path.name for path in out.glob("stress.*")} == {"stress.html"}
    assert "concrete" in (out / "stress.html").read_text(encoding="utf-8")


def test_a_file_of_the_user_s_is_not_replaced(tmp_path):
    (tmp_path / "stress.inp").write_text("mine")
    for command in ("stress", "export"):
        result = hullopt(command, small(tmp_path / "small.yaml"), "-o", tmp_path)
        assert (result.exit_code, "stress.inp was not written by hullopt" in result.stderr) == (2, True)
    assert (tmp_path / "stress.inp").read_text() == "mine"


@pytest.mark.parametrize(("changes", "why"), [(CONCRETE, "concrete"), ({"lightship.mass": 1e5}, "does not float")])
def test_what_cannot_be_analysed_does_not_pass(changes, why, tmp_path):
    path = study_file(tmp_path / "design.yaml", "steel-houseboat", changes)
    status, found = as_json(path)
    assert (status, found["model"], found["passed"], found["cases"]) == (1, None, False, [])
    assert why in found["notes"][0]
    assert why in hullopt("stress", path).stdout
    hullopt("export", path, "-o", tmp_path)
    book = (tmp_path / "calculations.html").read_text(encoding="utf-8")
    assert f"This design was not analysed under its real loads. {found['notes'][0]}" in book


@pytest.mark.parametrize("practice", [True, False])
def test_a_laminate_hull_gets_the_frame_analysis_and_is_told_so(practice, tmp_path):
    changes = {"structure.material": "grp", "structure.plating": None, "rules.good-practice": practice}
    stress = stress_design(written("steel-houseboat", changes), tmp_path)
    assert stress.model == "frame"
    assert stress.cases[0].stress["beam"] > 0
    assert stress.checks and all(row.clause.startswith("7.") for row in stress.checks)
    assert stress.passed or not practice
    assert {path.name for path in tmp_path.glob("stress.*")} == {"stress.html"}
    assert "for metal hulls only" in (tmp_path / "stress.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("practice", [True, False])
@pytest.mark.parametrize("form", ["twin", "tubes"])
def test_what_cannot_be_built_is_not_analysed(form, practice):
    hull = {"form": form, "length": 10, "breadth": 4, "depth": 1.2}
    rules = {"prs-houseboat": {"area": 3}, "good-practice": practice}
    stress = stress_design(small_houseboat(hull=hull, rules=rules, structure={"material": "wood"}))
    assert (stress.model, stress.passed, list(stress.cases)) == (None, False, [])
    assert "cannot be built" in stress.notes[0]


def test_bad_input_exits_with_2(tmp_path):
    assert hullopt("stress", tmp_path / "missing.yaml").exit_code == 2
