import json
import subprocess
import sys

import numpy as np
import pytest

from hullopt.gen.base.errors import HulloptError
from hullopt.optimize.search import exhaustive, search, seeds
from support.searches import QUICK, SMALL_GRID, houseboat, outcome

# Says how far it has come after each step, and waits to be told to go on.
SEARCH = """
import json, pathlib, sys
from hullopt.optimize.search import search
from hullopt.study import load_study
study = load_study(json.loads(sys.argv[1]))
search(study, state_dir=pathlib.Path(sys.argv[2]), progress=lambda n, *_: input(f"{n}\\n"))
"""


def interrupt(study, folder, after):
    def progress(done, expected, stage):
        if done >= after:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        search(study, state_dir=folder, progress=progress)


def counting(monkeypatch, module):
    counts, score = [], module.score

    def counted(study, layouts, *rest):
        counts.append(len(layouts))
        return score(study, layouts, *rest)

    monkeypatch.setattr(module, "score", counted)
    return counts


@pytest.fixture(scope="module")
def unbroken():
    return outcome(search(houseboat(QUICK)))


def test_after_a_kill_only_the_rest_is_evaluated_and_the_front_is_the_same(tmp_path, monkeypatch, unbroken):
    command = [sys.executable, "-c", SEARCH, json.dumps(houseboat(QUICK).written), tmp_path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as process:
        while (done := int(process.stdout.readline())) < 300:
            print(file=process.stdin)
        process.kill()
    counts = counting(monkeypatch, seeds)
    assert outcome(search(houseboat(QUICK), state_dir=tmp_path, resume=True)) == unbroken
    assert sum(counts) == 600 - done > 0
    for path in tmp_path.glob("*.npz"):
        with np.load(path, allow_pickle=False) as saved:
            assert saved["scores"].dtype == float


def test_an_exhaustive_search_goes_on_where_it_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(exhaustive, "TASK", 100)
    monkeypatch.setattr(exhaustive, "_SAVE_EVERY", 0)
    study = houseboat(SMALL_GRID, {"search.method": "exhaustive"})
    whole = outcome(search(study))
    interrupt(study, tmp_path, 200)
    counts = counting(monkeypatch, exhaustive)
    assert outcome(search(study, state_dir=tmp_path, resume=True)) == whole
    assert sum(counts) == 286


def test_a_damaged_record_is_worked_out_again(tmp_path, unbroken):
    interrupt(houseboat(QUICK), tmp_path, 300)
    record = tmp_path / "generation-1.npz"
    record.write_bytes(record.read_bytes()[:200])
    assert outcome(search(houseboat(QUICK), state_dir=tmp_path, resume=True)) == unbroken


def test_a_changed_study_is_refused_and_its_state_kept(tmp_path):
    interrupt(houseboat(QUICK), tmp_path, 1)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    changed = houseboat(QUICK, {"load.persons": 6})
    with pytest.raises(HulloptError, match="changed since, under load"):
        search(changed, state_dir=tmp_path, resume=True)
    assert before == {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert outcome(search(changed, state_dir=tmp_path)) == outcome(search(changed))


@pytest.mark.parametrize(
    ("edit", "words"),
    [({"format": 2}, "format 2"), ({"probe": 1}, "other results"), (None, "read")],
)
def test_state_in_a_newer_format_or_of_another_model_is_refused(tmp_path, edit, words):
    interrupt(houseboat(QUICK), tmp_path, 1)
    header = tmp_path / "search.json"
    header.write_text("{" if edit is None else json.dumps(json.loads(header.read_text()) | edit))
    with pytest.raises(HulloptError, match=words):
        search(houseboat(QUICK), state_dir=tmp_path, resume=True)


def test_resuming_with_nothing_saved_starts_from_the_beginning(tmp_path, unbroken):
    assert outcome(search(houseboat(QUICK), state_dir=tmp_path / "new", resume=True)) == unbroken


@pytest.mark.parametrize(("edit", "kept"), [({}, True), ({"probe": 1}, False)])
def test_state_from_an_earlier_release_is_kept_while_its_scores_hold(tmp_path, monkeypatch, unbroken, edit, kept):
    interrupt(houseboat(QUICK), tmp_path, 1)
    header = tmp_path / "search.json"
    header.write_text(json.dumps(json.loads(header.read_text()) | {"version": "0.0"} | edit))
    counts = counting(monkeypatch, seeds)
    assert outcome(search(houseboat(QUICK), state_dir=tmp_path, resume=True)) == unbroken
    assert (sum(counts) < 600) == kept
