"""`hullopt STUDY`, from the file to the folder."""

import csv
import errno
import json
import shutil
from pathlib import Path

import openpyxl
import pytest

from hullopt import check_design, run_study
from hullopt.output import run_files
from hullopt.output.folders.names import folder_name
from hullopt.output.tables.files import write_plain_workbook
from support.command import SMALL, contents, hullopt, study_file

ONE_DESIGN = SMALL | {"objectives": None}


def table(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    home = tmp_path_factory.mktemp("run")
    result = hullopt(study_file(home / "study.yaml", "houseboat", SMALL), "-o", home / "out")
    assert result.exit_code == 0, result.output
    return home / "out", result.stdout


@pytest.fixture
def earlier(finished, tmp_path):
    return Path(shutil.copytree(finished[0], tmp_path / "out"))


def test_it_writes_the_front_and_the_best_designs_in_full(finished):
    folder, printed = finished
    record = json.loads((folder / "run.json").read_text())
    assert {"format", "version", "seed", "evaluations", "search_seconds", "seconds"} <= record.keys()
    assert record["evaluations"] == 3 * 3 * 2 * 2
    assert (folder / "front.png").read_bytes().startswith(b"\x89PNG")
    assert set(record["picks"]) == {"least structure_mass", "greatest floor_area", "knee"}
    for name in record["picks"].values():
        for file in ("checks.csv", "parts.csv", "hull.step", "hull.stl", "structure.step", "drawings/plates.dxf"):
            assert (folder / "designs" / name / file).stat().st_size > 500
    assert all(words in printed for words in ("governed by", "k_sd 1.25", "not an approval"))
    assert not [path for path in folder.iterdir() if path.name.startswith(".")]


def test_worker_processes_explain_the_picks_as_one_process_does(tmp_path, monkeypatch):
    study, explained = study_file(tmp_path / "study.yaml", "houseboat", SMALL), []
    monkeypatch.setattr(run_files, "write_design", lambda design, folder: None)
    monkeypatch.setattr(run_files, "write_report", lambda result, found, folder: explained.append(found))
    for jobs in (1, 2):
        run = run_study(study, tmp_path / str(jobs), jobs=jobs)
        assert explained[-1].keys() == {design.name for design in run.picks.values()}
    assert explained[0] == explained[1]


def test_every_design_on_the_front_passes_check_with_the_same_mass(finished):
    folder = finished[0]
    front = table(folder / "front.csv")
    assert [float(row["floor_area"]) for row in front] == pytest.approx([6.5 * 3.2, 7.5 * 3.2, 8.5 * 3.2])
    for row in front:
        result = hullopt("check", folder / "designs" / row["design"] / "design.yaml", "--json")
        assert result.exit_code == 0
        metrics = json.loads(result.stdout)["metrics"]
        assert metrics["structure_mass"] == pytest.approx(float(row["structure_mass"]), rel=1e-9)
        assert metrics["deck_area"] == pytest.approx(float(row["hull.length"]) * 4)


def test_the_tables_add_up_to_the_metrics(finished):
    folder = finished[0] / "designs" / "d001"
    metrics = check_design(folder / "design.yaml").metrics
    assert sum(float(row["mass"]) for row in table(folder / "parts.csv")) == pytest.approx(metrics["structure_mass"])
    assert sum(float(row["mass"]) for row in table(folder / "masses.csv")) == pytest.approx(metrics["displacement"])


def test_when_nothing_complies_the_nearest_is_given_and_the_earlier_front_stays(earlier, tmp_path):
    before = contents(earlier)
    study = study_file(tmp_path / "study.yaml", "houseboat", SMALL | {"limits.draught": {"max": 0.1}})
    result = hullopt(study, "-o", earlier)
    assert result.exit_code == 1
    assert "no design complies" in result.stdout
    assert "limits draught" in result.stdout
    assert before.items() <= contents(earlier).items()
    assert hullopt("check", earlier / "nearest" / "design.yaml").exit_code == 1


@pytest.mark.parametrize(
    ("trouble", "status", "message"),
    [(OSError(errno.ENOSPC, "No space left on device"), 2, "No space left"), (KeyboardInterrupt(), 130, "Interrupted")],
)
def test_a_failed_run_leaves_earlier_results_whole(earlier, tmp_path, monkeypatch, trouble, status, message):
    def fail(*_):
        raise trouble

    before = contents(earlier)
    monkeypatch.setattr(run_files, "write_design", fail)
    result = hullopt(study_file(tmp_path / "study.yaml", "houseboat", ONE_DESIGN), "-o", earlier)
    assert (result.exit_code, message in result.stderr) == (status, True)
    assert before.items() <= contents(earlier).items()


def test_the_front_is_also_a_workbook_with_the_same_table(finished):
    header, *rows = openpyxl.load_workbook(finished[0] / "front.xlsx").worksheets[0].iter_rows(values_only=True)
    front = table(finished[0] / "front.csv")
    assert (list(header), len(rows)) == (list(front[0]), len(front))
    for row, text in zip(rows, front, strict=True):
        assert list(row) == [cell if cell[0].isalpha() else float(cell) for cell in text.values()]
    assert (finished[0] / "front.csv").read_bytes().startswith(b"design,")


def test_text_in_a_workbook_keeps_its_letters_and_is_no_formula(tmp_path):
    write_plain_workbook(tmp_path / "a.xlsx", "Front", [{"name": "=Łódź √2", "gm": None}])
    cell = openpyxl.load_workbook(tmp_path / "a.xlsx")["Front"]["A2"]
    assert (cell.value, cell.data_type) == ("=Łódź √2", "s")


@pytest.mark.parametrize("name", ["../../up", "/tmp/root", "..", ".", "a\\b", "C:", "con", "x" * 500, "Łódź", ""])
def test_a_name_is_one_step_inside_the_output_folder(name, tmp_path):
    folder = tmp_path / folder_name(name)
    folder.mkdir()
    assert folder.resolve().parent == tmp_path.resolve()
