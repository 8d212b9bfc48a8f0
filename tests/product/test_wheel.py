"""The wheel holds everything, and runs away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

from support.command import SMALL, study_file
from support.designs import ROOT

FOLDERS = {"hullopt": "hullopt", "gen": "hullopt/gen", "rules": "hullopt/rules", "optimize": "hullopt/optimize"}


def test_the_wheel_runs_a_study(tmp_path):
    source, installed = tmp_path / "source", tmp_path / "installed"
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for file in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / file, source)
    wanted = {
        f"{home}/{path.relative_to(source / folder).as_posix()}"
        for folder, home in FOLDERS.items()
        for path in (source / folder).rglob("*.*")
    }
    build = "from setuptools import build_meta; build_meta.build_wheel('..')"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info/" not in name} == wanted
        wheel.extractall(installed)

    study_file(tmp_path / "study.yaml", "houseboat", SMALL | {"objectives": None, "name": "../out of the way"})
    script = "import hullopt.gen.lines as module; print(module.__file__); from hullopt.cli import main; main()"
    environment = os.environ | {"PYTHONPATH": str(installed)}
    command = [sys.executable, "-c", script, "study.yaml"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=True)
    assert done.stdout.startswith(str(installed))
    assert len(list(tmp_path.glob("outputs/*/designs/d001/hull.step"))) == 1
