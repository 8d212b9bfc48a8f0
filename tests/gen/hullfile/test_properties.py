"""Any file gives a closed hull or an InputError."""

import re
from contextlib import suppress

import numpy as np
import pytest
import trimesh

from hullopt import InputError
from hullopt.gen.hullfile.reading import READERS, read_hull
from hullopt.gen.hullfile.stations import lines_of
from hullopt.gen.hullfile.surface import face_areas, volume_of
from support.hull_files import DELFTSHIP, PLAIN, SKIFF, box, stl, wedge

TRIES = 150
WORDS = [b"", b"0", b"-1", b"1", b"2", b"0.1", b"7", b"1e99", b"nan", b"x", b"\n", b'"', b"\xff", b"9" * 400, b"1-1-1"]
OWN = "body,station,point,x_mm,half_breadth_mm,height_mm,centre_y_mm,solidity\n" + "".join(
    f"hull,{station},{index},{9000 * station},{y},{z},0,1\n"
    for station in (0, 1)
    for index, (y, z) in enumerate([(0, 0), (900, 0), (900, 700), (0, 700)])
)


def assert_closed_or_refused(path, **options):
    with suppress(InputError):
        hull = read_hull(path, **options)
        areas = face_areas(hull.triangles)
        assert volume_of(hull.triangles) > 0
        assert np.abs(areas.sum(axis=0)).max() < 1e-6 * np.abs(areas).sum()
        return hull
    return None


@pytest.mark.parametrize("ending", READERS)
def test_random_bytes(ending, tmp_path):
    random, path = np.random.default_rng(1), tmp_path / f"a{ending}"
    for size in range(0, 400, 7):
        path.write_bytes(random.bytes(size))
        with pytest.raises(InputError):
            read_hull(path)


@pytest.mark.parametrize("sample", [PLAIN, DELFTSHIP, SKIFF, OWN, "stl_ascii", "obj"], ids=range(6))
def test_files_with_words_changed(sample, tmp_path):
    random, path = np.random.default_rng(2), tmp_path / {"stl_ascii": "a.stl", "obj": "a.obj"}.get(sample, "a.csv")
    data = sample.encode() if path.suffix == ".csv" else stl(path, wedge(), sample).read_bytes()
    for attempt in range(TRIES):
        words = re.split(rb"([\s,]+)", data)
        for index in random.integers(len(words), size=random.integers(1, 4)):
            words[index] = WORDS[random.integers(len(WORDS))]
        path.write_bytes(b"".join(words))
        hull = assert_closed_or_refused(path, units=None if sample in (SKIFF, OWN) else "m")
        if hull is not None and attempt % 15 == 0:
            with suppress(InputError):
                lines = lines_of(hull)
                assert np.isfinite([lines.y, lines.z]).all()


def test_meshes_with_faces_lost_doubled_and_moved(tmp_path):
    random = np.random.default_rng(3)
    for attempt in range(60):
        triangles = (box(), wedge())[attempt % 2]
        triangles = np.repeat(triangles, random.choice(3, len(triangles), p=[0.02, 0.9, 0.08]), axis=0)
        triangles[random.integers(len(triangles)), 0] *= random.choice([1, 1, 0, 2])
        assert_closed_or_refused(stl(tmp_path / "a.stl", triangles), units="m", axes="x/z")


def test_any_flipped_and_shuffled_convex_hull_keeps_its_volume(tmp_path):
    random = np.random.default_rng(4)
    for _ in range(30):
        solid = trimesh.Trimesh(random.normal(size=(40, 3)) * [5, 1, 1]).convex_hull
        triangles = random.permutation(solid.triangles)
        flipped = random.random(len(triangles)) < random.random()
        triangles[flipped] = triangles[flipped, ::-1]
        hull = read_hull(stl(tmp_path / "a.stl", triangles), "m", "x/z")
        assert volume_of(hull.triangles) == pytest.approx(solid.volume, rel=1e-5)
