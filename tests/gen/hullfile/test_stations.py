"""A study with `hull: {file: ...}`."""

import shutil

import cadquery as cq
import numpy as np
import pytest
import trimesh

from hullopt import InputError, check_design, export_design
from hullopt.gen.cad import write_hull_step, write_hull_stl
from hullopt.gen.forms.file import read_lines
from hullopt.gen.hullfile import stations
from hullopt.gen.lines import facets
from hullopt.optimize.evaluate.design import designs_of
from hullopt.study import load_study
from support.command import study_file
from support.designs import design, written
from support.hull_files import SKIFF, box, facing, stl, text

BARGE = box((0, -2.1, 0), (12.5, 2.1, 1.2))  # the hull of the steel houseboat


def own(path, **keys):
    return {"hull": {"file": str(path), **keys}}


@pytest.mark.parametrize(
    ("triangles", "keys"),
    [
        (BARGE * 1000 + [500, 9000, -300], {"units": "mm"}),
        (box(), {"units": "ft", "length": 12.5, "breadth": 4.2, "depth": 1.2}),
    ],
)
def test_a_box_from_a_file_is_the_generated_barge(triangles, keys, tmp_path):
    found = design("steel-houseboat", own(stl(tmp_path / "a.stl", triangles), **keys))
    generated = design("steel-houseboat")
    assert found.metrics == pytest.approx(generated.metrics, rel=1e-4)
    assert {(row.clause, row.item, row.status) for row in found.checks} >= {
        (row.clause, row.item, row.status) for row in generated.checks
    }


@pytest.mark.parametrize("form", ["chine", "round"])
def test_a_boat_from_a_file_weighs_what_it_did(form, tmp_path):
    generated = design("wooden-launch", {"hull.form": form})
    write_hull_stl(generated.craft.hull, tmp_path / "a.stl")
    found = design("wooden-launch", own(tmp_path / "a.stl"))
    assert read_lines(tmp_path / "a.stl", None, None).chined == (form == "chine")
    plywood = design("wooden-launch", own(tmp_path / "a.stl") | {"structure.planking": "plywood"})
    assert any(row.item == "structure.planking" for row in plywood.failures) == (form == "round")
    for name in ("structure_mass", "deck_area", "draught", "freeboard"):
        assert found.metrics[name] == pytest.approx(generated.metrics[name], rel=0.03), name


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("steel-houseboat", {"structure": {"material": "wood"}}),
        ("steel-houseboat", {"structure": {"material": "wood", "planking": "planks"}}),
        ("wooden-launch", {"structure.frames": "bent"}),
    ],
)
def test_a_wooden_box_from_a_file_meets_the_rules_for_a_chined_barge(case, changes, tmp_path):
    generated = design(case, changes | {"hull": written("steel-houseboat")["hull"]})
    found = design(case, changes | own(stl(tmp_path / "a.stl", BARGE), units="m"))
    assert found.metrics == pytest.approx(generated.metrics, rel=1e-4)
    assert {(row.clause, row.item) for row in found.failures} == {(row.clause, row.item) for row in generated.failures}
    assert found.failures or changes == {"structure": {"material": "wood"}}


def test_a_banca_from_a_file_is_open_and_has_its_floaters(tmp_path):
    generated = design("banca")
    hull = generated.craft.hull
    found = design("banca", own(stl(tmp_path / "a.stl", facets(hull.main)), units="m", deck="open"))
    assert found.craft.hull.sole == pytest.approx(hull.sole, rel=0.01)
    assert found.craft.hull.mesh.volume == pytest.approx(hull.mesh.volume, rel=0.001)


def test_a_hull_from_a_file_is_exported_as_one_valid_solid(tmp_path):
    hull = design("steel-houseboat", own(stl(tmp_path / "a.stl", BARGE), units="m")).craft.hull
    write_hull_step(hull, tmp_path / "hull.step")
    (solid,) = cq.importers.importStep(str(tmp_path / "hull.step")).solids().vals()
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(63e9)


def test_the_search_stretches_it(tmp_path):
    ranges = {"length": [10, 12], "depth": [1, 1.3], "units": "m"}
    study = load_study(written("steel-houseboat", own(stl(tmp_path / "a.stl", BARGE), **ranges)))
    designs = designs_of(study, np.array([[0, 1], [1, 0]]), ["short", "long"])
    assert [each.craft.hull.mesh.volume[0] for each in designs] == pytest.approx([10 * 4.2 * 1.3, 12 * 4.2])
    assert check_design(designs[1].written()).metrics == pytest.approx(designs[1].metrics)


def test_a_fine_mesh_is_floated_as_its_stations(tmp_path, monkeypatch):
    monkeypatch.setattr(stations, "MOST_FLOATED", 100)
    hull = design("steel-houseboat", own(stl(tmp_path / "a.stl", BARGE), units="m")).craft.hull
    assert (hull.main.surface, hull.mesh.volume[0]) == (None, pytest.approx(63))


@pytest.mark.usefixtures("quick_shell")
def test_an_export_can_be_moved_and_repairs_are_told(tmp_path, caplog):
    source = stl(tmp_path / "kadłub.stl", BARGE[~facing(BARGE, 2)])
    first = export_design(
        study_file(tmp_path / "a.yaml", "steel-houseboat", own(source.name, units="m")), tmp_path / "out"
    )
    assert "kadłub.stl: The hull is open at the deck" in caplog.text
    source.unlink()
    shutil.move(tmp_path / "out", tmp_path / "moved")
    assert check_design(tmp_path / "moved" / "design.yaml").metrics == pytest.approx(first.metrics)
    assert trimesh.load_mesh(tmp_path / "moved" / "hull.stl").volume == pytest.approx(63)


def _prism(*section):
    """12 m long, with the port half of its section given from keel to deck."""
    rows = [
        f"hull,{station},{index},{12000 * station},{1000 * y},{1000 * z},0,1"
        for station in (0, 1)
        for index, (y, z) in enumerate(section)
    ]
    return "\n".join(["body,station,point,x_mm,half_breadth_mm,height_mm,centre_y_mm,solidity", *rows])


REFUSALS = {
    "a tunnel": _prism((0, 1), (1, 1), (1, 0), (2, 0), (2, 1.5), (0, 1.5)),
    "deck lies below its edge": _prism((0, 0), (2, 0), (2, 1.5), (1.9, 1.5), (1.9, 1.1), (0, 1.1)),
    "something stands on its deck": _prism((0, 0), (2, 0), (2, 1), (1.5, 1), (1.5, 3), (0, 3)),
    "its bow may be there": SKIFF.replace("stem,1,2,transom", "0,1,2,3"),
    r"a\.csv, line 4: hull\.file: '2-0-9'": SKIFF.replace(",sheer,2-0-4", ",sheer,2-0-9"),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_shape_that_cannot_be_framed_is_the_only_fault(message, tmp_path):
    with pytest.raises(InputError, match=message) as caught:
        design("steel-houseboat", own(text(tmp_path / "a.csv", REFUSALS[message])))
    assert len(caught.value.faults) == 1


def test_the_files_own_size_is_held_to_the_books_scope(tmp_path):
    with pytest.raises(InputError, match=r"hull\.length: outside the scope"):
        design("steel-houseboat", own(stl(tmp_path / "a.stl", 3 * BARGE), units="m"))


def test_the_form_needs_a_file_of_one_hull(tmp_path):
    with pytest.raises(InputError, match=r"hull\.file: is missing"):
        design("steel-houseboat", {"hull.form": "file"})
    twin = np.concatenate([box(high=(12, -1, 1)), box(low=(0, 1, 0), high=(12, 2, 1))])
    with pytest.raises(InputError, match="2 separate bodies"):
        design("steel-houseboat", own(stl(tmp_path / "a.stl", twin), units="m"))
