"""The other commands, and what stays the same for programs that call them."""

import inspect
import json
import subprocess
import sys

import pytest

import hullopt as package
from hullopt.study import load_study
from support.command import hullopt, study_file
from support.designs import CASES, STUDIES, evaluated

COLUMNS = ["rulebook", "clause", "item", "condition", "required", "actual", "unit", "margin", "status", "working"]


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "hullopt", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "check" in done.stdout
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"cadquery", "pymoo", "numba", "numpy"}


def test_check_gives_json():
    result = hullopt("check", CASES / "steel-houseboat.yaml", "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["verdict"]) == (0, "complies with the clauses checked")
    assert list(found["checks"][0]) == COLUMNS
    assert {row["status"] for row in found["checks"]} == {"pass", "info", "manual"}
    assert {"k_sd", "flooding_height"} <= {each["name"] for each in found["assumptions"]}


def test_check_names_what_fails_and_keeps_a_name_as_text(tmp_path):
    changes = {"structure.plating.bottom": 3, "name": "[red]Ania[/blue]"}
    result = hullopt("check", study_file(tmp_path / "thin.yaml", "steel-houseboat", changes))
    assert result.exit_code == 1
    assert "2.7.4.1 bottom plating: 3 mm against 3.41 mm" in result.stdout
    assert "a = 0.5" in " ".join(result.stdout.split("It fails:")[1].split())  # with its working
    assert "[red]Ania[/blue] does not comply" in result.stdout


def test_check_gives_valid_json_for_a_craft_that_sinks(tmp_path):
    result = hullopt("check", study_file(tmp_path / "sunk.yaml", "steel-houseboat", {"lightship.mass": 1e5}), "--json")
    assert (result.exit_code, json.loads(result.stdout)["metrics"]["gm"]) == (1, None)


@pytest.mark.usefixtures("quick_shell")
def test_export_beside_the_design_leaves_its_file_alone(tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text(text := "# my notes\n" + (CASES / "alloy-houseboat.yaml").read_text())
    assert hullopt("export", path, "-o", tmp_path).exit_code == 0
    assert path.read_text() == text
    assert (tmp_path / "hull.step").read_text().startswith("ISO-10303-21")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.yaml"], "missing.yaml"),
        (["chek", "x.yaml"], "did you mean 'check'"),
        (["check", STUDIES / "houseboat.yaml"], "hull.length"),
        (["new", "housboat"], "did you mean 'houseboat'"),
        (["rules", "prs"], "not a known book"),
    ],
)
def test_bad_input_exits_with_2(arguments, message):
    result = hullopt(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize("craft", ["houseboat", "pontoon", "banca", "wooden"])
def test_a_new_study_can_be_read_and_evaluated(craft, tmp_path):
    (tmp_path / "new.yaml").write_text(hullopt("new", craft).stdout, encoding="utf-8")
    study = load_study(tmp_path / "new.yaml")
    assert study.template.craft == craft
    assert evaluated(study.written).metrics["structure_mass"] > 500


def test_the_public_functions_keep_their_arguments():
    functions = {name: getattr(package, name) for name in package.__all__ if name.islower()}
    assert {name: list(inspect.signature(function).parameters) for name, function in functions.items()} == {
        "check_design": ["design"],
        "explain_design": ["design", "study"],
        "export_design": ["design", "folder"],
        "float_hull": ["hull", "mass", "cog", "density", "heel", "units", "axes"],
        "list_rules": ["book"],
        "new_study": ["craft"],
        "power_hull": [
            "hull",
            "mass",
            "cog",
            "speed",
            "method",
            "water_depth",
            "propeller",
            "density",
            "units",
            "axes",
        ],
        "run_study": ["study", "folder", "jobs", "scheduler", "resume", "progress"],
        "stress_design": ["design", "folder"],
    }
