import numpy as np
import pytest

from hullopt.gen.cad.develop import DEVELOPABLE, border, develop, flat_plates
from hullopt.gen.structure.places import Skin
from hullopt.output.drawings.plates import plates
from support.designs import design
from support.exports import area, example, perimeter


def surface_area(grid):
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    return sum(np.linalg.norm(np.cross(p - a, q - a), axis=-1).sum() / 2 for p, q in ((b, c), (c, d)))


@pytest.mark.parametrize("name", ["houseboat", "pontoon", "twin", "tubes", "banca", "wooden"])
def test_flat_plates_keep_the_area_and_edges_of_their_panels(name):
    craft = example(name).craft
    flats = flat_plates(craft)
    for flat in flats:
        assert flat.strain < DEVELOPABLE, flat.name
        assert area(flat.outline) == pytest.approx(surface_area(flat.built), rel=0.002), flat.name
        built, laid = (np.linalg.norm(np.diff(border(grid), axis=0), axis=1) for grid in (flat.built, flat.flat))
        assert laid == pytest.approx(built, rel=0.002, abs=1e-6), flat.name
    # Together they cover the skin that was weighed.
    skins = [part for part in craft.structure if isinstance(part.place, Skin) and part.key != "dugout"]
    laid = sum(flat.quantity * area(flat.outline) for flat in flats if isinstance(flat.part.place, Skin))
    assert laid == pytest.approx(sum(part.place.measure.amount[0] for part in skins), rel=0.002)


def test_a_cone_unrolls_to_a_sector():
    turn, slant = np.linspace(0, 2 * np.pi, 97), np.array([1.0, 3.0])[:, None]
    cone = np.stack(np.broadcast_arrays(0.8 * slant, 0.6 * slant * np.sin(turn), 0.6 * slant * np.cos(turn)), axis=-1)
    flat, strain = develop(cone)
    assert strain < 1e-6
    assert area(border(flat)) == pytest.approx(np.pi * 0.6 * (3**2 - 1**2), rel=1e-3)
    # The sector is 0.6 of a circle, which fixes the chord between the ends of its outer arc.
    assert np.linalg.norm(flat[1, 0] - flat[1, -1]) == pytest.approx(2 * 3 * np.sin(0.6 * np.pi), rel=1e-3)


def test_a_dome_reports_its_strain():
    u, v = np.meshgrid(np.linspace(-0.5, 0.5, 9), np.linspace(-0.5, 0.5, 9), indexing="ij")
    _, strain = develop(np.stack([u, v, np.sqrt(1 - u**2 - v**2)], axis=-1))
    # With its rim held, the middle of a shallow cap must shrink by about its half angle squared over six.
    assert 0.02 < strain < 0.12


def test_a_twisted_cell_is_not_taken_as_developable():
    _, strain = develop(np.array([[(0, 0, 0), (0, 1, 0)], [(1, 0, 0), (1, 0.3, 0.6)]], float))
    assert strain > DEVELOPABLE


def test_a_round_bilge_is_marked_and_kept_off_the_cutting_layer():
    hull = {"form": "round", "length": 10, "breadth": 3.4, "depth": 1.4}
    space = plates(design("steel-houseboat", {"hull": hull, "structure.girders": 0}).craft).space
    warnings = [text for text in space.query("TEXT") if "NOT DEVELOPABLE: strain" in text.dxf.text]
    assert len(warnings) == len(space.query('LWPOLYLINE[layer=="FORMED"]')) > 0


def test_the_drawing_holds_the_barges_plates_at_full_size():
    craft = example("houseboat").craft
    space = plates(craft).space
    outlines = [np.array(line.get_points("xy")) for line in space.query('LWPOLYLINE[layer=="CUT"]')]
    bow, stern = np.hypot(1750, 780), np.hypot(750, 420)
    side = 12500 * 1200 - (1750 * 780 + 750 * 420) / 2, 12500 + 10000 + bow + stern + 420 + 780
    found = [(area(outline), perimeter(outline)) for outline in outlines]
    assert pytest.approx(side) in found
    assert pytest.approx((12500 * 4200, 2 * (12500 + 4200))) in found
    marks = {text.dxf.text for text in space.query('TEXT[layer=="MARK"]')}
    frames = np.count_nonzero(~np.isnan(craft.structure.frames))
    assert marks == {"B1", "B2", "B3", *(f"F{number + 1}" for number in range(frames))}
    words = [text.dxf.text for text in space.query("TEXT")]
    assert f"steel, {craft.structure.thickness('side')[0]:g} mm, 2 off, half of them mirrored" in words


def test_planks_laminate_and_concrete_have_no_flat_plates():
    assert plates(example("grp").craft) is None
    assert plates(example("concrete").craft) is None


def test_points_that_all_but_coincide_do_not_upset_a_plate():
    """As at the sharp end of a hull from an STL file."""
    x, half = np.array([0.0, 1, 2, 3]), np.array([1, 1, 1, 1e-7])
    y = half[:, None] * np.linspace(-1, 1, 4)
    flat, strain = develop(np.stack(np.broadcast_arrays(x[:, None], y, 0.1 * x[:, None]), axis=-1))
    assert strain < DEVELOPABLE
    assert area(border(flat)) == pytest.approx(5 * np.hypot(1, 0.1), rel=1e-4)
