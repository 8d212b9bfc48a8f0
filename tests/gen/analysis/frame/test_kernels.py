"""Skeletons made by hand, against closed forms. Shear deformation and the depths of joints are left out of them."""

import numpy as np
import pytest

from hullopt.gen.analysis.frame import load_kernel, solve_kernel, stick_kernel, worst_kernel
from hullopt.gen.analysis.frame import tables as t

BEAM, FRAME, FLOOR, WALL, GIRDER, PILLAR, STRINGER = range(t.FIRST_PART, t.FIRST_PART + 7)
B, H = 6.0, 2.0
NO_WEIGHT = np.array([0.0, 1.0, 0.0, 0.0, 0.0, 10.0, 1.0])


def skeleton(x=(0, 1, 2), lines=(), struts=(), pinned=False, holes=(), free_heads=False):
    """A box with a wall at each end. A line is (y, chain, section, follows, the line under it)."""
    x, every = np.array(x, float), np.ones((len(x), 1))
    rings = np.array([[BEAM, FLOOR, FRAME, t.NONE, t.NONE]] * len(x))
    rings[[0, -1]] = WALL, WALL, t.NONE, t.NONE, FRAME
    return t.Skeleton(
        x,
        x,
        every * [0, B / 2, B / 2, 0],
        every * [0, 0, H, H],
        every * [B / 2, H],
        np.zeros(1),
        rings,
        np.array([[line[0]] * len(x) for line in lines], float).reshape(-1, len(x)),
        np.array([[*line[1:3], t.NONE, *line[3:]] for line in lines], np.intp).reshape(-1, 5),
        np.array(struts, float).reshape(-1, 4),
        np.array(holes, float).reshape(-1, 4),
        np.array([1, 2]),
        False,
        pinned,
        free_heads,
    )


def sections(**changes):
    table = np.zeros((STRINGER + 1, t.SECTION_COLUMNS))
    table[:, [t.EI, t.GA, t.EA, t.MODULUS, t.PITCH]] = 1000, 1e12, 1e9, 1, 1
    table[:, t.PLATE : t.PLATE + 2] = t.NONE
    table[[t.RIGID, WALL], t.EI] = 1e11
    for name, (row, value) in changes.items():
        table[row, getattr(t, name)] = value
    return table


def patches(*rows):
    """Each is (x0, x1, y0, y1, force), on the deck."""
    return np.array([[*row, t.DECK, 0] for row in rows], float).reshape(1, -1, t.PATCH_COLUMNS)


def found(frame, table, even=0.0, on_deck=(), draught=-1.0):
    """With a modulus of 1, a stress is a moment."""
    sticks, stations, runs = stick_kernel.build(frame), len(frame.x), np.zeros((1, 3))
    water, nothing = np.array([[draught] * stations + [0.0]]), np.zeros((1, stations))
    cases, out = np.array([[even, 0, 0, 0.0]]), np.zeros((1, len(table), t.RESULT_COLUMNS))
    lift = np.zeros((1, stations, 1))
    forces = load_kernel.loads(frame, sticks, table, NO_WEIGHT, patches(*on_deck), cases, runs, water, lift)
    stiffness = solve_kernel.factorise(sticks, table)
    solved = solve_kernel.solve(sticks, table, stiffness, forces)
    worst_kernel.keep_worst(sticks, table, stiffness, solved, nothing, nothing, np.zeros((stations, 4)), runs, 0, out)
    return out[0]


def held(*ys):
    return [(y, t.DECK, t.HELD, False, t.NONE) for y in ys]


@pytest.mark.parametrize(
    ("supports", "share"), [((), 1 / 8), ((0,), 1 / 8), ((-1, 1), 1 / 10), ((-1.5, 0, 1.5), 3 / 28)]
)
def test_a_continuous_beam(supports, share):
    span = B / (len(supports) + 1)
    beam = found(skeleton(lines=held(*supports), pinned=True), sections(), even=5)[BEAM]
    assert beam[t.STRESS] == pytest.approx(share * 5 * span**2, rel=0.01)


def test_the_sag_of_a_simple_beam_has_its_shear_in_it():
    beam = found(skeleton(pinned=True), sections(GA=(BEAM, 2000)), even=5)[BEAM]
    assert beam[t.SAG] * B == pytest.approx(5 * 5 * B**4 / (384 * 1000) + 5 * B**2 / (8 * 2000), rel=0.01)


@pytest.mark.parametrize("beam", [300, 1000, 9000])
def test_a_portal_with_fixed_feet(beam):
    table = sections(EI=([BEAM, FLOOR], [beam, 1e11]))
    corner = 5 * B**2 / (6 * (beam / 1000 * H / B + 2))
    result = found(skeleton(), table, even=5)
    assert result[FRAME, t.STRESS] == pytest.approx(corner, rel=0.01)
    assert result[BEAM, t.STRESS] == pytest.approx(max(corner, 5 * B**2 / 8 - corner), rel=0.01)


def test_a_wall_lands_where_it_stands():
    wall = 0, 2, 0.999, 1.001, 20  # the beam takes half, 2 m from one end
    assert found(skeleton(pinned=True), sections(), on_deck=[wall])[BEAM, t.STRESS] == pytest.approx(
        10 * 2 * 4 / 6, 0.01
    )


def test_a_pillar_under_a_continuous_beam_takes_a_quarter_more_than_its_share():
    frame = skeleton(struts=[(1, 0, 0, PILLAR)], pinned=True)
    assert found(frame, sections(EI=(FLOOR, 1e11)), even=5)[PILLAR, t.PUSH] == pytest.approx(
        1.25 * 5 * B / 2, rel=0.005
    )


def test_a_girder_and_a_beam_share_a_load_by_their_stiffness():
    frame = skeleton(x=(0, 2, 4), lines=[(0, t.DECK, GIRDER, False, t.NONE)], pinned=True)
    result = found(frame, sections(), on_deck=[(1.999, 2.001, -0.001, 0.001, 10)])
    on_girder = 10 * B**3 / (B**3 + 4**3)
    assert result[GIRDER, t.STRESS] == pytest.approx(on_girder * 4 / 4, rel=0.01)
    assert result[BEAM, t.STRESS] == pytest.approx((10 - on_girder) * B / 4, rel=0.01)


def test_a_longitudinal_is_continuous_over_its_webs():
    frame = skeleton(x=(0, 2, 4, 6), lines=[(0, t.DECK, STRINGER, True, t.NONE)])
    assert found(frame, sections(EI=(BEAM, 1e11)), even=5)[STRINGER, t.STRESS] == pytest.approx(5 * 4 / 10, rel=0.01)


def test_a_longitudinal_bends_with_the_web_that_it_lies_on():
    frame = skeleton(x=(0, 2, 4), lines=[(0, t.DECK, STRINGER, True, t.NONE)], pinned=True)
    aside = [(1.999, 2.001, y - 0.001, y + 0.001, 10) for y in (-2, 2)]
    sag = 10 * 1 * (3 * B**2 - 4) / (24 * 1000)
    assert found(frame, sections(), on_deck=aside)[STRINGER, t.STRESS] == pytest.approx(3 * 1000 * sag / 4, rel=0.01)


def test_a_frame_beside_a_hole_stands_free():
    frame = skeleton(holes=[(0, 2, -B, B)], free_heads=True)
    assert found(frame, sections(), draught=H)[FRAME, t.STRESS] == pytest.approx(10 * H**3 / 6, rel=0.01)


def floated(rows, wave=0.0):
    frame, hull = skeleton(x=np.linspace(0, 20, 81)), np.array([600.0, 10, 0, 0, 0, 10, 1])
    return load_kernel.afloat(frame, hull, patches(*rows), np.array([[0, 0, wave, 20.0]]), np.zeros((1, 3)))


def test_buoyancy_balances_a_load_amidships():
    water, lift, moment, shear = floated([(9.99, 10.01, 0.9, 1.1, 120)])
    assert lift.sum() == pytest.approx(720, rel=1e-4)
    assert water[0, :-1] == pytest.approx(720 / (10 * 20 * B), rel=1e-4)
    assert water[0, -1] == pytest.approx(120 * 1 / (10 * 20 * B**3 / 12), rel=1e-3)
    assert moment.max() == pytest.approx(120 * 20 / 8, rel=0.005)
    assert [moment[0, -1], shear[0, -1]] == pytest.approx([0, 0], abs=0.2)


def test_a_crest_amidships_hogs_a_box():
    assert floated([], wave=0.25)[2].min() == pytest.approx(-10 * B * 0.25 * 20**2 / (2 * np.pi**2), rel=0.005)


def test_a_craft_that_sinks_has_no_figure():
    assert np.isnan(floated([(9, 11, -1, 1, 2000)])[2][0, 0])
