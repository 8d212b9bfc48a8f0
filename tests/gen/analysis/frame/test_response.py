"""Whole hulls. The figures for the two houseboats are from a shell model that was made separately."""

import numpy as np
import pytest

from hullopt.gen.aboard.footprints import Plan
from hullopt.gen.analysis.frame import panels, stiffness
from hullopt.gen.analysis.frame.summary import frame_results
from hullopt.gen.analysis.shell.analysis import analyse
from support.boxes import box
from support.designs import design
from support.real_loads import FREED, as_the_reference_had_it, practice


def under_snow(name, bears_on):
    craft, case = as_the_reference_had_it(name, bears_on)
    return next(frame_results(craft, [case]))


@pytest.mark.parametrize(
    ("bears_on", "stress", "pillar"),
    [
        ("walls", {"floor": 37, "frame": 193, "beam": 194, "deck_girder": 53}, 7.3),
        ("sides", {"floor": 38, "frame": 214, "beam": 160, "bottom_girder": 24, "deck_girder": 54}, 5.3),
        ("floor", {"floor": 39, "frame": 88, "beam": 108, "bottom_girder": 31, "deck_girder": 87}, 8.7),
    ],
)
def test_the_lightest_houseboat_in_snow(bears_on, stress, pillar):
    result = under_snow("lightest-houseboat", bears_on)
    assert {key: result.stress[key] for key in stress} == pytest.approx(stress, rel=0.15)
    assert result.pillar_load == pytest.approx(pillar, rel=0.15)
    if bears_on == "walls":  # the bottom girder is all but idle: 16 MPa
        assert 16 < result.stress["bottom_girder"] < 20
        assert result.buckling_factor < 6.1


@pytest.mark.parametrize(("bears_on", "beam", "frame"), [("walls", 339, 160), ("sides", 415, 224), ("floor", 158, 36)])
def test_walls_in_the_middle_of_light_beams(bears_on, beam, frame):
    result = under_snow("verdicts/walls-on-beams", bears_on)
    assert [result.stress["beam"], result.stress["frame"]] == pytest.approx([beam, frame], rel=0.15)


TWIN = {"form": "twin", "length": 10, "breadth": 4.6, "depth": 1.1, "float_breadth": 1.5, "bow_rake": 1}
TUBES = {"form": "tubes", "length": 10, "breadth": 4.6, "depth": 1.2, "tubes": 3, "diameter": 1.0}


@pytest.mark.parametrize(
    ("changes", "keys"),
    [
        ({"structure.framing": "longitudinal"}, ("deck_longitudinal", "web_beam", "web_frame")),
        ({"structure.girders": 0}, ("beam", "floor", "frame")),
        ({"hull": TWIN}, ("cross_beam", "beam", "deck_girder")),
        ({"hull": TUBES, "structure.girders": None, "load.tanks": None}, ("cross_beam",)),
    ],
    ids=["longitudinal", "no girder", "twin", "tubes"],
)
def test_the_two_models_agree(changes, keys):
    made = design("lightest-houseboat", FREED | changes)
    cases = practice(made).load_cases(made.craft)[:1]
    frames, shells = next(frame_results(made.craft, cases)), analyse(made.craft, cases, buckling=False, mesh_size=0.25)
    for key in keys:
        assert frames.stress[key] == pytest.approx(shells.cases[0].stress[key], rel=0.2, abs=6), key
    assert frames.pillar_load == pytest.approx(shells.cases[0].pillar_load, rel=0.15, abs=0.5)


def test_plating_between_two_stiffeners():
    def moment(pressure, across, along):
        patch = Plan.about(np.zeros(1), 0.0, across, along), np.array([pressure])
        return panels.plate_moment([patch], np.array([0.5]), np.array([0.375]), True)[0]

    assert moment(8, 3, 1000) == pytest.approx(8 * 0.5**2 / 12)
    # Between a clamped strip and a simply supported one.
    assert 4 * 0.5 / 8 < moment(4 / 0.001, 0.001, 1000) < 4 * 0.5 / 4
    # Timoshenko gives 0.17 P at the edge of a long clamped plate, and at the middle it grows as the patch shrinks.
    assert 0.17 < moment(1 / 0.01**2, 0.01, 0.01) < 0.25


@pytest.mark.parametrize(("framing", "along", "across"), [("transverse", 0.5, 2.0), ("longitudinal", 1.5, 0.5)])
def test_a_panel_buckles_as_bryan_found(framing, along, across):
    made = box(structure__framing=framing, structure__plating={"deck": 5}, structure__bulkheads_at=[1.5, 8.5])
    structure = made.craft.structure
    rigidity = 206e6 * 0.005**3 / (12 * 0.91)

    def bryan(a, b):
        return min((m * b / a + a / (m * b)) ** 2 for m in range(1, 9)) * np.pi**2 * rigidity / b**2

    forces = stiffness.buckling_forces(structure, structure.plate("deck"))
    assert np.ravel(forces) == pytest.approx([bryan(along, across), bryan(across, along)], rel=1e-6)


def test_the_reference_had_the_same_layout():
    layout = design("lightest-houseboat").as_dict()["layout"]
    assert layout["frames"][:6] == pytest.approx([0.388, 0.812, 1.250, 1.689, 2.127, 2.565], abs=1e-3)
    assert layout["bulkheads"] == pytest.approx([3.003, 6.007, 9.010], abs=1e-3)
    assert layout["pillars"] == pytest.approx([1.689, 4.720, 7.723], abs=1e-3)
    assert layout["girders"] == pytest.approx([-0.6, 0.6])
