import numpy as np
import pytest

from hullopt.gen.analysis.shell.meshing.draft import Draft
from hullopt.gen.analysis.shell.meshing.rows import Mark, divided, faces_between, lay_row
from hullopt.gen.base.polygons import vector_area


def test_a_mark_joins_an_earlier_one_that_is_near_and_one_outside_is_dropped():
    positions, found = divided(0.0, 1.0, [Mark("girder", 0.4), Mark("stiffener", 0.41), Mark("astray", 1.2)], 0.2)
    assert positions == pytest.approx([0, 0.2, 0.4, 0.6, 0.8, 1])
    assert found == {"girder": 2, "stiffener": 2}


def test_rows_that_differ_are_plated_with_no_gap_or_lap_even_where_their_marks_cross():
    draft = Draft()
    aft = lay_row(draft, np.array([[0.0, 0, 0], [0, 2, 0]]), [Mark("girder", 0.9), Mark("hatch", 1.0)], 0.2)
    fore = lay_row(draft, np.array([[0.2, 0, 0], [0.2, 1.5, 0]]), [Mark("girder", 1.0), Mark("hatch", 0.9)], 0.2)
    faces = list(faces_between(draft, aft, fore))
    areas = np.array([vector_area(draft.at(face))[2] for face in faces])
    assert (areas < 0).all()
    assert -areas.sum() == pytest.approx(0.2 * (2 + 1.5) / 2)
    assert sum({aft.node("girder"), fore.node("girder")} <= set(face) for face in faces) == 2
