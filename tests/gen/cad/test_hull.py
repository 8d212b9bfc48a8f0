import subprocess
import sys

import cadquery as cq
import numpy as np
import pytest
import trimesh

from hullopt.gen.base.errors import HulloptError
from hullopt.gen.cad import write_hull_step, write_hull_stl
from support.designs import ROOT, design
from support.exports import example, floated_volume


def read_back(hull, folder):
    write_hull_step(hull, folder / "hull.step")
    solids = cq.importers.importStep(str(folder / "hull.step")).solids().vals()
    assert all(solid.isValid() for solid in solids)
    assert sum(solid.Volume(1e-5) for solid in solids) == pytest.approx(1e9 * floated_volume(hull), rel=0.005)
    return solids


@pytest.mark.parametrize(
    ("name", "bodies"), [("houseboat", 1), ("pontoon", 1), ("twin", 2), ("tubes", 2), ("banca", 3), ("wooden", 1)]
)
def test_step_and_stl_hold_what_was_floated(name, bodies, tmp_path):
    hull = example(name).craft.hull
    solids = read_back(hull, tmp_path)
    assert len(solids) == bodies
    assert max(len(solid.Faces()) for solid in solids) <= 24  # facets would be hundreds
    assert solids[0].BoundingBox().xlen == pytest.approx(1000 * hull.length[0], abs=2)
    assert b"SI_UNIT(.MILLI.,.METRE.)" in (tmp_path / "hull.step").read_bytes()

    write_hull_stl(hull, tmp_path / "hull.stl")
    mesh = trimesh.load_mesh(tmp_path / "hull.stl")
    assert mesh.is_watertight
    assert mesh.volume == pytest.approx(floated_volume(hull), rel=1e-5)


def test_a_raked_barge_has_the_volume_of_a_box_less_two_wedges(tmp_path):
    (solid,) = read_back(example("houseboat").craft.hull, tmp_path)
    wedges = (1.75 * 0.65 + 0.75 * 0.35) * 1.2 / 2
    assert solid.Volume() == pytest.approx(1e9 * 4.2 * (12.5 * 1.2 - wedges))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("form", ["chine", "round", "dugout"])
def test_boats_of_any_shape_are_smooth_valid_solids(form, seed, tmp_path):
    pick = np.random.default_rng(seed).uniform
    length = pick(6, 16)
    breadth = length * pick(0.1, 0.14) if form == "dugout" else length * pick(0.22, 0.34)
    values = {"form": form, "length": length, "breadth": breadth, "depth": length * pick(0.09, 0.14)}
    values |= {"deadrise": pick(0, 20), "stem_rake": pick(0, 35), "fullness": pick(0.6, 0.78)}
    hull = design("banca" if form == "dugout" else "wooden-launch", {"hull": values}).craft.hull
    assert len(read_back(hull, tmp_path)[0].Faces()) <= 24


def test_writing_step_prints_nothing(tmp_path, capfd):
    write_hull_step(example("houseboat").craft.hull, tmp_path / "hull.step")
    assert capfd.readouterr().out == ""


def test_a_folder_that_is_missing_is_an_error(tmp_path):
    with pytest.raises((OSError, HulloptError)):
        write_hull_step(example("houseboat").craft.hull, tmp_path / "nowhere" / "hull.step")


def test_a_missing_system_library_gets_a_plain_message(tmp_path):
    (tmp_path / "cadquery.py").write_text(
        "raise ImportError('libGL.so.1: cannot open shared object file: No such file or directory')"
    )
    (tmp_path / "run.py").write_text("from hullopt.cli import main\nmain()")
    command = [sys.executable, "run.py", "export", ROOT / "tests/support/houseboat.yaml", "-o", "out"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 2
    assert "libGL.so.1" in result.stderr
    assert "libgl1" in result.stderr
    assert "Traceback" not in result.stderr
