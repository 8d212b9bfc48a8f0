"""The .vtu, read back."""

from dataclasses import replace
from xml.etree import ElementTree

import meshio
import numpy as np
from pytest import approx

from hullopt.output.stress.vtu import write_vtu
from support.stresses import HOSTILE, small_stress


def test_the_mesh_is_the_hull_with_its_results(tmp_path):
    stress = small_stress()
    write_vtu(stress.solved, tmp_path / "stress.vtu")
    mesh, case = meshio.read(tmp_path / "stress.vtu"), stress.cases[0]
    assert np.ptp(mesh.points, axis=0) == approx([4, 2.6, 0.9], abs=0.02)
    assert {"quad", "line"} <= {block.type for block in mesh.cells}
    stresses = np.concatenate(mesh.cell_data[f"stress MPa, 1 {case.name}"])
    assert stresses.max() == approx(max(case.stress.values()))
    assert 1000 * np.abs(mesh.point_data[f"displacement m, 1 {case.name}"][:, 2]).max() == approx(case.deflection)


def test_no_name_breaks_the_xml_or_hides_another_case(tmp_path):
    solved = small_stress().solved
    write_vtu(replace(solved, cases=[replace(case, name=HOSTILE) for case in solved.cases]), tmp_path / "stress.vtu")
    names = [array.get("Name") for array in ElementTree.parse(tmp_path / "stress.vtu").iter("DataArray")]
    assert len({name for name in names if name.startswith("stress MPa")}) == len(solved.cases)
