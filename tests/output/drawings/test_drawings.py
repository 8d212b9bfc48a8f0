import csv
from dataclasses import replace
from itertools import groupby, pairwise

import ezdxf
import numpy as np
import pytest
import shapely

from hullopt.output.drawings import write_drawings
from hullopt.output.drawings.frames import bulkheads
from hullopt.output.drawings.paper import plain
from support.exports import CRAFT, area, example, floated_volume

ALL = {"lines-plan", "midship-section", "frames", "bulkheads", "plates"}
WITHOUT = {"grp": {"plates"}, "concrete": {"plates", "frames"}}


def drawn(design, folder):
    write_drawings(design, folder)
    return {path.stem: ezdxf.readfile(path) for path in (folder / "drawings").iterdir()}


def words(document):
    return [text.dxf.text for text in document.modelspace().query("TEXT")]


@pytest.mark.parametrize("name", CRAFT)
def test_every_drawing_is_sound_and_the_offsets_hold_the_hull(name, tmp_path):
    design = example(name)
    documents = drawn(design, tmp_path)
    assert documents.keys() == ALL - WITHOUT.get(name, set())
    for title, document in documents.items():
        audit, lines = document.audit(), document.modelspace().query("LWPOLYLINE CIRCLE")
        assert not audit.has_errors
        assert not audit.has_fixes
        assert document.units == ezdxf.units.MM
        assert len(lines) > 1
        assert "0" not in {entity.dxf.layer for entity in document.modelspace()}
        assert f"This design {design.verdict}." in words(document)
        for line in lines.query('LWPOLYLINE[layer ? "CUT|FRAMES"]'):
            assert line.closed
            assert shapely.Polygon(line.get_points("xy")).is_valid, title
    for part in design.craft.structure:
        if part.present[0]:
            assert {part.name, part.size.label(0)} <= set(words(documents["midship-section"]))

    with (tmp_path / "offsets.csv").open() as file:
        rows = list(csv.DictReader(file))
    volume = 0
    for _, body in groupby(rows, lambda row: row["body"]):
        stations = [list(points) for _, points in groupby(body, lambda row: row["station"])]
        assert (stations[0][0]["line"], stations[0][-1]["line"]) == ("keel", "deck centre")
        assert "sheer" in {row["line"] for row in stations[0]}
        points = np.array(
            [[[float(r[k]) for k in ("half_breadth_mm", "height_mm", "x_mm")] for r in s] for s in stations]
        )
        for aft, fore in pairwise(points):
            volume += 2 * (area(aft) + 4 * area((aft + fore) / 2) + area(fore)) / 6 * (fore[0, 2] - aft[0, 2])
    assert 1e-9 * volume == pytest.approx(floated_volume(design.craft.hull), rel=0.005)


def test_the_barges_bulkhead_and_dimensions_are_at_full_size(tmp_path):
    design = example("houseboat")
    documents = drawn(design, tmp_path)
    bottom, side, deck = (design.craft.structure.thickness(key)[0] for key in ("bottom", "side", "deck"))
    areas = [area(line.get_points("xy")) for line in documents["bulkheads"].modelspace().query('*[layer=="CUT"]')]
    assert max(areas) == pytest.approx((4200 - 2 * side) * (1200 - bottom - deck))
    for title, expected in (("lines-plan", [1200, 4200, 12500]), ("midship-section", [1200, 4200])):
        measured = sorted(each.get_measurement() for each in documents[title].modelspace().query("DIMENSION"))
        assert measured == pytest.approx(expected)


def test_a_bulkhead_has_one_mark_for_each_stiffener():
    craft = example("wooden").craft
    stiffeners = sum(
        craft.structure.member(key).place.measure.pieces[0] for key in ("end_stiffener", "bulkhead_stiffener")
    )
    assert len(bulkheads(craft).space.query('LWPOLYLINE[layer=="MARK"]')) == stiffeners


def test_a_users_name_stays_text(tmp_path):
    name = "=1+1 <script> Łódź\n  0\nEOF"
    for title, document in drawn(replace(example("houseboat"), name=name), tmp_path).items():
        assert f"=1+1 <script> Łódź   0 EOF: {title.replace('-', ' ')}" in words(document)


@pytest.mark.parametrize(
    ("text", "written"),
    [("50 % ^J", "50 % ^ J"), ("%%c", "%%%%%%c"), ("%<\\AcVar>%", "%%%<\\AcVar>%"), ("\\U+0041", "\\U+005CU+0041")],
)
def test_control_codes_are_escaped(text, written):
    assert plain(text) == written
