import pytest

from hullopt.gen.structure.sections import Section


def test_a_flat_bar_and_a_tube_match_their_closed_forms():
    section = Section.of(["flat 60x5", "tube 50x5"])
    assert section.area == pytest.approx([300, 706.86], rel=1e-4)
    assert section.bending()[1] == pytest.approx([5 * 60**2 / 6e3, 3.1416 * (50**4 - 40**4) / 32 / 50e3], rel=1e-4)
    assert section.least_inertia[0] == pytest.approx(60 * 5**3 / 12)


def test_a_tee_on_plating():
    pieces = [(400, 5, -2.5), (4, 92, 46), (50, 8, 96)]  # width, height and centre of plate, web and flange
    axis = sum(b * h * z for b, h, z in pieces) / sum(b * h for b, h, _ in pieces)
    inertia = sum(b * h**3 / 12 + b * h * (z - axis) ** 2 for b, h, z in pieces)
    found = Section.of(["tee 100x4+50x8"]).bending(400, 5)
    assert [found[0][0], found[1][0]] == pytest.approx([inertia / 1e4, inertia / (100 - axis) / 1e3])


def test_an_angle_s_weakest_axis_is_near_the_rolled_section_s():
    # EN 10056-1 gives 4.55 cm⁴ for L 50×50×5, with its rounded toes.
    assert Section.of(["angle 50x50x5"]).least_inertia[0] == pytest.approx(4.55e4, rel=0.02)
