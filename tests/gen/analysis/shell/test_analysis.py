"""The figures for the two houseboats are from a shell model that was made separately, and checked with CalculiX."""

from dataclasses import replace

import numpy as np
import pytest

from hullopt.gen.analysis.cases import Weather, real_cases
from hullopt.gen.analysis.shell.analysis import analyse
from hullopt.gen.analysis.shell.meshing.build import mesh_hull
from hullopt.gen.analysis.shell.notes import TWISTS
from hullopt.gen.analysis.shell.solver import solve
from hullopt.gen.analysis.shell.stresses import by_part
from hullopt.gen.base.polygons import vector_area
from support.designs import design
from support.meshed import COARSE, box, case, craft_of, patch
from support.real_loads import as_the_reference_had_it

MEMBERS = "floor", "frame", "beam", "bottom_girder", "deck_girder"


def under_snow(name, bears_on, buckling=False):
    craft, snow = as_the_reference_had_it(name, bears_on)
    return analyse(craft, [snow], buckling=buckling, mesh_size=0.2).cases[0]


@pytest.mark.parametrize(
    ("bears_on", "stress", "pillar"),
    [
        ("walls", (37, 193, 194, 16, 53), 7.3),
        ("sides", (38, 214, 160, 24, 54), 5.3),
        ("floor", (39, 88, 108, 31, 87), 8.7),
    ],
)
def test_the_lightest_houseboat_in_snow(bears_on, stress, pillar):
    result = under_snow("lightest-houseboat", bears_on, buckling=bears_on == "walls")
    assert [result.stress[key] for key in MEMBERS] == pytest.approx(stress, rel=0.15)
    assert result.pillar_load == pytest.approx(pillar, rel=0.15)
    if bears_on == "walls":
        assert result.buckling_factor == pytest.approx(6.1, rel=0.15)


@pytest.mark.parametrize(("bears_on", "beam", "frame"), [("walls", 339, 160), ("sides", 415, 224), ("floor", 158, 36)])
def test_walls_in_the_middle_of_light_beams(bears_on, beam, frame):
    result = under_snow("verdicts/walls-on-beams", bears_on)
    assert [result.stress["beam"], result.stress["frame"]] == pytest.approx([beam, frame], rel=0.15)


def test_the_lightest_houseboat_under_the_books_heads():
    """1.755 m on the bottom and 1.005 m on the deck, held where the bulkheads meet the sides."""
    craft = design("lightest-houseboat").craft
    mesh = mesh_hull(craft, 0.25)
    model, (x, y, _) = mesh.model, mesh.model.nodes.T
    corners = model.nodes[model.shells.nodes]
    pressure = 9.81 * (1.755 - corners[..., 2].mean(axis=1)) * mesh.wet
    forces, held = np.zeros((1, len(x), 6)), np.zeros_like(model.held)
    np.add.at(forces[0, :, :3], model.shells.nodes, -(pressure[:, None] * vector_area(corners) / 4)[:, None])
    seats = np.flatnonzero(np.isclose(x[:, None], craft.structure.bulkheads).any(axis=1) & np.isclose(np.abs(y), 1.8))
    held[seats, 2] = held[seats[x[seats].argmin()], :2] = held[seats[x[seats].argmax()], 1] = True
    solution = solve(replace(model, held=held), forces)
    stress = dict(zip(model.parts, by_part(craft, mesh, solution)[1][0], strict=True))
    assert [stress[key] for key in MEMBERS] == pytest.approx([139, 319, 234, 123, 237], rel=0.1)
    assert -solution.beam_forces[..., 0].min() == pytest.approx(21.5, rel=0.02)


@pytest.mark.parametrize(
    "changes",
    [
        {"hull.bow_rake": 1.5, "hull.bilge": "radius", "hull.bilge_size": 0.2},
        {"hull": {"form": "round", "length": 6, "breadth": 2.4, "depth": 1.2}, "structure.framing": "longitudinal"},
        {"hull": {"form": "chine", "length": 6, "breadth": 2.4, "depth": 1.2, "deck": "open"}},
        {"hull": {"form": "twin", "length": 5, "breadth": 3, "depth": 1.1, "float_breadth": 1}, "structure.girders": 0},
        {"hull": {"form": "tubes", "length": 5, "breadth": 3, "depth": 1.2, "diameter": 1}, "structure.girders": 0},
    ],
    ids=lambda changes: changes.get("hull", {}).get("form", "barge"),
)
def test_it_floats_where_the_craft_does_with_nothing_left_on_the_supports(changes):
    craft = craft_of(changes, {"load": {"items": [{"name": "winch", "mass": 200, "x": 2, "y": 0.2, "z": 1.3}]}})
    cases = real_cases(craft, Weather(None, 0.4), np.array([3.0]), 50.0)
    found = analyse(craft, cases, buckling=False, mesh_size=COARSE)
    still, crest, trough = found.cases
    assert still.draught == pytest.approx(craft.full_load.mean_draught[0], rel=0.015)
    assert max(each.reaction for each in found.cases) < 1e-6
    assert [each.lasting for each in found.cases] == [True, False, False]
    assert found.model.held.sum() == 6
    assert still.stress.keys() == set(found.model.parts)
    assert 0 < max(*crest.stress.values(), *trough.stress.values()) < 100  # no spurious peak: it is nearly empty


def test_a_slender_pillar_buckles_between_its_pinned_and_its_clamped_load():
    craft = craft_of({"hull.depth": 2, "structure.sections": {"pillar": "tube 21.3x2"}})
    x, y, _ = craft.structure.parts["pillar"].place.end[0, 0]
    found = analyse(craft, [case(patch(10.0, x, y, 0.1, 0.1, bridges=True), even=2.0)], mesh_size=COARSE)
    result, ends = found.cases[0], found.model.nodes[found.model.beams.nodes][..., 2]
    euler = np.pi**2 * 206e6 * np.pi / 64 * (0.0213**4 - 0.0173**4) / np.ptp(ends) ** 2
    assert result.buckles == "pillar"
    assert euler < result.buckling_factor * result.pillar_load < 4.05 * euler


def test_a_hull_that_is_all_hold_does_not_buckle_by_twisting_over():
    hold = [{"length": "100%", "breadth": "100%", "coaming": 0.3}]
    craft = craft_of({"hull.length": 10, "hatches": hold, "structure.girders": 0})
    found = analyse(craft, [case()], mesh_size=0.4)
    assert found.cases[0].buckling_factor > 3
    assert TWISTS in found.notes
    assert any(note.startswith("Hatch covers are not meshed") for note in found.notes)


def test_the_notes_name_what_has_no_stiffness():
    house = {"length": 2.5, "breadth": 2.2, "x": 3, "height": 2, "mass": 800, "structural": True}
    tank = {"name": "water", "volume": 0.3, "x": 2, "z": 0.3, "integral": True}
    craft = craft_of({"deckhouse": house, "load": {"tanks": [tank]}})
    notes = " ".join(analyse(craft, [case()], buckling=False, mesh_size=0.5).notes)
    assert all(words in notes for words in ("Brackets", "deckhouse has weight but no stiffness", "Integral tanks"))
    assert "not in the mesh" not in notes


def test_a_case_must_stand_still():
    with pytest.raises(ValueError, match="stands still"):
        analyse(box()[0], [replace(case(), moving=(patch(1.0, 1.0, 0.0, 1, 1),))])
