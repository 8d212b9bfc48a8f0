"""STL, OBJ and STEP: units, axes and repairs."""

import cadquery as cq
import numpy as np
import pytest
import trimesh

from hullopt import InputError
from hullopt.gen.hullfile import reading, surface
from hullopt.gen.hullfile.reading import read_hull
from hullopt.gen.hullfile.surface import volume_of
from support.hull_files import box, facing, stl, text, volume, wedge

BOX, WEDGE = box(), wedge()
MIDDLES = BOX.mean(axis=1)
PORT = box(low=(0, 0, 0))
QUADS = """\
# units: metres
v 0 -2 0\nv 12 -2 0\nv 12 2 0\nv 0 2 0
f -1 -2 -3 -4
v 0 -2 1.5\nv 12 -2 1.5\nv 12 2 1.5\nv 0 2 1.5
f 5//1 6//1 7//1 8//1\nf 1/1 2/1 6/1 5/1\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8
"""


@pytest.mark.parametrize(("name", "kind"), [("a.stl", "stl"), ("A.STL", "stl_ascii"), ("a.obj", "obj")])
def test_a_sound_mesh_is_read_without_notes(name, kind, tmp_path):
    hull = read_hull(stl(tmp_path / name, BOX, kind), "m")
    assert (volume_of(hull.triangles), hull.notes) == (pytest.approx(72), ())


def test_a_binary_stl_may_start_with_solid_and_state_its_unit(tmp_path):
    path = stl(tmp_path / "a.stl", BOX * 1000)
    path.write_bytes(b"solid barge UNITS=mm".ljust(80) + path.read_bytes()[80:])
    assert volume(path) == pytest.approx(72)
    with pytest.raises(InputError, match="in mm by its own account"):
        read_hull(path, "cm")


def test_obj_takes_quads_and_indices_from_the_end(tmp_path):
    assert volume(text(tmp_path / "a.obj", QUADS)) == pytest.approx(72)
    with pytest.raises(InputError, match="line 15"):
        read_hull(text(tmp_path / "a.obj", QUADS.replace("f 4 1 5 8", "f 4 1 5 9")))


def test_step_gives_the_volume_of_a_cylinder(tmp_path):
    cq.Workplane("YZ").circle(500).extrude(8000).val().exportStep(str(tmp_path / "tube.stp"))
    assert volume(tmp_path / "tube.stp") == pytest.approx(2 * np.pi, rel=0.002)


def _some_flipped():
    triangles = BOX.copy()
    triangles[::3] = triangles[::3, ::-1]
    return triangles


def _seamed():
    coarse = trimesh.creation.box(bounds=[(0, -2, 0), (12, 2, 1.5)]).triangles
    return np.concatenate([coarse[facing(coarse, 1)], BOX[~facing(BOX, 1)]])


REPAIRS = {
    "flipped": (_some_flipped(), ["64 of 192 faces were flipped"]),
    "inside out": (BOX[:, ::-1], ["192 of 192 faces were flipped"]),
    "open": (BOX[~facing(BOX, 2)], ["open at the deck"]),
    "half": (PORT[~facing(PORT, 1, -1)], ["mirrored"]),
    "all three": (PORT[~facing(PORT, 1, -1) & ~facing(PORT, 2)] * [1, -1, 1], ["mirrored", "flipped", "open at"]),
    "whole, on y = 0": (BOX + np.array([0, 2, 0]), []),
    "twice over": (np.concatenate([BOX, BOX]), []),
    "two-sided": (np.concatenate([BOX, BOX[:, ::-1]]), []),
    "patches meshed apart": (_seamed(), []),
    "rounded corners": (BOX + np.random.default_rng(1).uniform(-5e-6, 5e-6, BOX.shape), []),
}


@pytest.mark.parametrize("case", REPAIRS)
def test_repairs_give_the_whole_box_and_say_so(case, tmp_path):
    triangles, words = REPAIRS[case]
    hull = read_hull(stl(tmp_path / "a.stl", triangles), "m")
    assert volume_of(hull.triangles) == pytest.approx(72, rel=1e-4)
    assert [word in note for word, note in zip(words, hull.notes, strict=True)] == [True] * len(words)


def test_a_half_hull_with_a_wall_on_the_centreplane_is_mirrored(tmp_path):
    half = trimesh.Trimesh([(x, y, z) for x in (0, 12) for y, z in ((0, 0), (2, 1.5), (0, 1.5))]).convex_hull
    assert volume(stl(tmp_path / "a.stl", half.triangles), units="m") == pytest.approx(36)


def _without(faces, low, high):
    return BOX[~(faces & ((low < MIDDLES) & (high > MIDDLES)).all(axis=1))]


REFUSALS = {
    "3 × 1 × 0 m about x = 4.5, y = 0.5, z = 0 m": _without(facing(BOX, 2, -1), (3, 0, -1), (6, 1, 1)),
    "3 × 1 × 0 m about x = 4.5, y = 0.5, z = 1.5 m": _without(facing(BOX, 2), (3, 0, 1), (6, 1, 2)),
    "0 × 4 × 1.5 m about x = 0, y = 0, z = 0.75 m": BOX[~facing(BOX, 0, -1)],
    "a hole: 12 × 4 × 1.5 m": BOX[~facing(BOX, 0, -1) & ~facing(BOX, 2)],
    "a hole: 12 × 0 × 1.5 m about x = 6, y = 2": BOX[~facing(BOX, 1)],
    "a hole: 12 × 4 × 0 m about x = 6, y = 0, z = 0 m": BOX[~facing(BOX, 2, -1)],
    "bodies overlap about x = 4": np.concatenate([BOX, box((4, -1, 0.2), (5, 1, 1))]),
    "not longest along x": BOX[..., [1, 0, 2]],
    "higher than it is broad": BOX[..., [0, 2, 1]],
    "not the same on both sides": WEDGE[..., [0, 2, 1]] + [0, 1, 0],
    "flatter underneath": WEDGE * [1, 1, -1],
    "not a number": BOX * [1, 1, np.nan],
}


@pytest.mark.parametrize("message", REFUSALS)
def test_what_cannot_be_put_right_is_named(message, tmp_path):
    with pytest.raises(InputError, match=message) as caught:
        read_hull(stl(tmp_path / "a.stl", REFUSALS[message]), "m")
    assert "a.stl" in str(caught.value)


def test_axes_turn_the_hull_without_mirroring_it(tmp_path):
    hull = read_hull(stl(tmp_path / "a.stl", WEDGE[..., [1, 2, 0]]), "m", "-z/y")
    assert hull.bounds.tolist() == [[0, -2, 0], [12, 2, 1.5]]
    assert (volume_of(hull.triangles), len(hull.notes)) == (pytest.approx(36), 1)


def test_units_are_told_or_asked_for(tmp_path):
    path = stl(tmp_path / "a.stl", BOX)
    with pytest.raises(InputError, match=r"12 m long in m, 3\.658 m long in ft; say which"):
        read_hull(path)
    assert (read_hull(path, cog_x=6).units, read_hull(path, cog_x=1.8).units) == ("m", "ft")
    assert "possible size" in read_hull(stl(path, BOX / 4)).notes[0]
    with pytest.raises(InputError, match="say which"):
        read_hull(stl(path, BOX - [6, 0, 0]), cog_x=0)


@pytest.mark.parametrize("kind", ["stl", "stl_ascii"])
def test_a_file_that_is_cut_short_is_refused(kind, tmp_path):
    path = stl(tmp_path / "a.stl", BOX, kind)
    path.write_bytes(path.read_bytes()[:-70])
    with pytest.raises(InputError, match="cut short"):
        read_hull(path, "m")


def test_limits(tmp_path, monkeypatch):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(reading.READERS[".csv"][1] + 1)
    with pytest.raises(InputError, match="limit of 2 MB"):
        read_hull(tmp_path / "big.csv")
    with pytest.raises(InputError, match="51 separate pieces"):
        read_hull(stl(tmp_path / "a.stl", np.concatenate([WEDGE / 12 + [2 * k, 0, 0] for k in range(51)])), "m")
    monkeypatch.setattr(surface, "MOST_TRIANGLES", 191)
    for name, kind in (("a.stl", "stl"), ("a.stl", "stl_ascii"), ("a.obj", "obj")):
        with pytest.raises(InputError, match="limit of 191"):
            read_hull(stl(tmp_path / name, BOX, kind), "m")
