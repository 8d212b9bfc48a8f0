"""Nothing of a user's is lost from an output folder."""

import errno
import json
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from hullopt import HulloptError, check_design, export_design, run_study
from hullopt.gen.analysis.shell import analysis
from hullopt.output import design_files, run_files
from hullopt.output.folders.record import RECORD
from support.command import SMALL, contents, hullopt, study_file

pytestmark = pytest.mark.usefixtures("quick_shell")

ONE_DESIGN = SMALL | {"objectives": None}
WEIGHTS = "Item,Weight,LCG,VCG\nstove,85,7,1.6\n"
# Says when it has reached a stage, and stays there.
WAITING_RUN = """
import sys, hullopt
hullopt.run_study(sys.argv[1], sys.argv[2], jobs=1, progress=lambda *now: sys.argv[3] in now[2] and input("waiting\\n"))
"""


def put(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def assert_refused(folder, named, *arguments):
    before = contents(folder)
    result = hullopt(*arguments)
    assert (result.exit_code, contents(folder)) == (2, before)
    assert all(str(name) in result.stderr for name in named), result.stderr
    assert "searching" not in result.stderr


def without_records(folder):
    """As 0.1 left a folder."""
    for path in [*folder.rglob(RECORD), *folder.glob("front.xlsx")]:
        path.unlink()


@pytest.fixture(scope="module", autouse=True)
def quick_solids():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(design_files, "write_structure_step", lambda craft, path: path.write_text("solids"))
        patch.setattr(analysis, "analyse", partial(analysis.analyse, buckling=False, mesh_size=0.5))
        yield


@pytest.fixture(scope="module")
def finished(tmp_path_factory, quick_solids):
    home = tmp_path_factory.mktemp("run")
    run_study(study_file(home / "study.yaml", "houseboat", SMALL), home / "out")
    return home / "out"


@pytest.fixture
def out(finished, tmp_path):
    return Path(shutil.copytree(finished, tmp_path / "out"))


@pytest.fixture
def study(tmp_path):
    return study_file(tmp_path / "boat.yaml", "houseboat", ONE_DESIGN)


@pytest.fixture
def design(tmp_path):
    return study_file(tmp_path / "design.yaml", "steel-houseboat")


def test_a_checks_file_of_the_user_s_does_not_make_a_folder_ours(design, tmp_path):
    put(tmp_path / "mine", {"checks.csv": "what,done\n", "drawings/ga.dwg": "ga", "hull.step": "my hull"})
    assert_refused(tmp_path / "mine", ["checks.csv", "hull.step"], "export", design, "-o", tmp_path / "mine")


def test_another_tool_s_run_json_does_not_make_a_folder_ours(study, tmp_path):
    put(tmp_path / "mine", {"run.json": '{"format": 1}', "designs/my-boat.3dm": "boat"})
    assert_refused(tmp_path / "mine", ["run.json was not written by hullopt"], study, "-o", tmp_path / "mine")


def test_a_new_run_replaces_its_own_files_and_keeps_those_added(out, study):
    added = {"notes.txt": "a", "designs/my-boat.3dm": "b", "designs/d003/drawings/ga.dwg": "c", ".search/my.npz": "d"}
    put(out, added)
    result = hullopt(study, "-o", out)
    assert (result.exit_code, "ga.dwg is yours" in result.stderr) == (0, True)
    assert {name: (out / name).read_text() for name in added} == added
    assert sorted(path.name for path in (out / "designs").iterdir()) == ["d001", "d003", "my-boat.3dm"]
    assert list(contents(out / "designs/d003")) == [Path("drawings/ga.dwg")]


@pytest.mark.parametrize("name", ["front.csv", "study.yaml", "designs/d002/design.yaml", "designs/d001/hull.step"])
def test_an_edited_file_stops_a_run_before_any_work(out, study, name):
    with (out / name).open("a") as file:
        file.write("# mine\n")
    assert_refused(out, [f"{out / name} was edited"], study, "-o", out)


def test_a_file_edited_during_the_search_is_kept_and_the_run_resumes(out, study):
    with pytest.raises(HulloptError, match=r"(?s)front\.csv was edited.*--resume"):
        run_study(study, out, progress=lambda *_: (out / "front.csv").write_text("mine"))
    (out / "front.csv").rename(out / "mine.csv")
    assert (out / ".search/search.json").exists()
    assert hullopt(study, "-o", out, "--resume").exit_code == 0
    assert (out / "mine.csv").read_text() == "mine"


@pytest.mark.parametrize("name", ["designs", "designs/d001", "front.csv/mine.txt"])
def test_a_file_in_a_folder_s_place_or_the_reverse_is_named(study, tmp_path, name):
    put(tmp_path / "mine", {name: "mine"})
    assert_refused(tmp_path / "mine", [name.removesuffix("/mine.txt")], study, "-o", tmp_path / "mine")


def test_an_export_never_overwrites_the_list_of_items(tmp_path):
    put(tmp_path, {"masses.csv": WEIGHTS})
    design = study_file(tmp_path / "design.yaml", "steel-houseboat", {"load.items": "masses.csv"})
    assert_refused(tmp_path, ["masses.csv is an input"], "export", design, "-o", tmp_path)


@pytest.mark.parametrize("changes", [{}, {"margin": 0, "load.persons": 0}, {"lightship": {"mass": 14000, "z": 1}}])
def test_the_masses_that_hullopt_wrote_are_no_list_of_items(tmp_path, changes):
    export_design(study_file(tmp_path / "design.yaml", "steel-houseboat", changes), tmp_path)
    (tmp_path / "masses.csv").rename(tmp_path / "weights.csv")
    result = hullopt("check", study_file(tmp_path / "again.yaml", "steel-houseboat", {"load.items": "weights.csv"}))
    assert (result.exit_code, "counted twice" in result.stderr) == (2, True)


def test_an_exported_hull_that_became_an_input_is_not_overwritten(out):
    folder = out / "designs/d001"
    own = study_file(folder / "own.yaml", "steel-houseboat", {"hull": {"file": "hull.stl"}})
    assert_refused(out, ["hull.stl is an input"], "export", own, "-o", folder)


def test_a_checked_design_keeps_its_file_and_its_hull_file(out, tmp_path):
    own = study_file(tmp_path / "a.yaml", "steel-houseboat", {"hull": {"file": "out/designs/d001/hull.stl"}})
    export_design(own, tmp_path / "own")
    with (tmp_path / "own/design.yaml").open("a") as file:
        file.write("# mine\n")
    inputs = [tmp_path / "own/design.yaml", tmp_path / "own/own-hull/hull.stl"]
    before = [(path.read_bytes(), path.stat().st_ino) for path in inputs]
    export_design(check_design(inputs[0]), tmp_path / "own")
    assert [(path.read_bytes(), path.stat().st_ino) for path in inputs] == before


def test_a_run_beside_its_study_leaves_the_study_alone(study, tmp_path):
    put(tmp_path, {"study.yaml": (text := "# my notes\n" + study.read_text())})
    for _ in range(2):
        assert hullopt(tmp_path / "study.yaml", "-o", tmp_path).exit_code == 0
        assert (tmp_path / "study.yaml").read_text() == text


def test_a_study_kept_under_designs_stays(out, study):
    kept = Path(shutil.copy(study, out / "designs"))
    assert (hullopt(kept, "-o", out).exit_code, kept.read_text()) == (0, study.read_text())
    assert_refused(out, ["design.yaml is an input"], out / "designs/d001/design.yaml", "-o", out)


def test_what_was_exported_into_a_run_goes_with_its_design(out, study):
    assert hullopt("export", out / "designs/d003/design.yaml", "-o", out / "designs/d003").exit_code == 0
    assert hullopt(study, "-o", out).exit_code == 0
    assert [path.name for path in (out / "designs").iterdir()] == ["d001"]


def test_a_run_and_an_export_share_a_folder(out, study, design):
    assert hullopt("export", design, "-o", out).exit_code == 0
    checks = (out / "checks.csv").read_bytes()
    assert (hullopt(study, "-o", out).exit_code, (out / "checks.csv").read_bytes()) == (0, checks)
    assert hullopt("export", design, "-o", out).exit_code == 0


def test_a_folder_with_no_record_takes_a_run_and_loses_nothing(out, study):
    without_records(out)
    with (out / "front.csv").open("a") as file:
        file.write("my own row\n")
    before = contents(out)
    put(out, {"designs/d001/drawings/ga.dwg": "ga"})
    result = hullopt(study, "-o", out)
    assert (result.exit_code, "earlier-results" in result.stderr) == (0, True)
    assert contents(out / "earlier-results") == before
    assert (out / "designs/d001/drawings/ga.dwg").read_text() == "ga"
    assert [path.name for path in (out / "designs").iterdir()] == ["d001"]


def test_an_export_with_no_record_takes_another(out, design):
    without_records(out)
    before = contents(out / "designs/d001")
    assert hullopt("export", design, "-o", out / "designs/d001").exit_code == 0
    assert contents(out / "designs/d001/earlier-results") == before


def test_results_that_were_set_aside_are_not_called_the_user_s(out, study):
    without_records(out)
    export_design(out / "designs/d001/design.yaml", out / "designs/d001")
    result = hullopt(study, "-o", out)
    assert (result.exit_code, "is yours" in result.stderr) == (0, False)


def test_a_comment_shows_an_edit_even_with_no_record(out, study):
    without_records(out)
    with (out / "designs/d002/design.yaml").open("a") as file:
        file.write("# mine\n")
    assert_refused(out, [Path("d002/design.yaml")], study, "-o", out)


@pytest.mark.parametrize(("text", "words"), [("{", "damaged"), ("[]", "damaged"), ('{"format": 2}', "upgrade")])
def test_a_record_that_cannot_be_read_stops_the_run(out, study, text, words):
    put(out, {RECORD: text})
    assert_refused(out, [RECORD, words], study, "-o", out)


def test_staging_folders_of_an_earlier_release_go_unless_they_hold_a_user_s_file(design, tmp_path):
    left = {".new-a1b2c3d4/designs/d001/hull.step": "", ".earlier-a1b2c3d4/designs/my.3dm": "", ".new-ideas/a.txt": ""}
    put(tmp_path, left | {".new-boat/design.yaml": "mine"})
    export_design(design, tmp_path)
    assert sorted(path.name for path in tmp_path.glob(".*")) == [".earlier-a1b2c3d4", ".new-boat", ".new-ideas"]


def test_one_run_holds_a_folder_until_it_is_killed(out, study, design):
    before = (out / "front.csv").read_bytes()
    command = [sys.executable, "-c", WAITING_RUN, study, out, "writing"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as first:
        assert first.stdout.readline() == "waiting\n"
        assert_refused(out, ["another hullopt is at work"], study, "-o", out, "--resume")
        assert_refused(out, ["another hullopt is at work"], "export", design, "-o", out)
        first.kill()
    assert (out / "front.csv").read_bytes() == before
    assert len(list(out.glob(".*"))) == 3
    assert hullopt(study, "-o", out, "--resume").exit_code == 0
    assert (json.loads((out / "run.json").read_text())["designs"], list(out.glob(".*"))) == (1, [])


@pytest.mark.parametrize("name", ["front.xlsx", "designs/d003/parts.csv"])
def test_a_file_that_is_open_in_excel_is_named(out, study, monkeypatch, name):
    before, rename = contents(out), Path.rename

    def locked(path, target):
        if path == out / name:
            raise PermissionError(errno.EACCES, "The file is in use", str(path))
        return rename(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", locked)
        patch.setattr(run_files, "write_design", lambda *_: None)
        result = hullopt(study, "-o", out)
    assert result.exit_code == 2
    assert all(words in result.stderr for words in (str(out / name), "close it", "--resume"))
    assert before.items() <= contents(out).items()
    assert hullopt(study, "-o", out, "--resume").exit_code == 0
