"""A banca's stability and arms. Its lightship is given, so that nothing here hangs on the timber's weight."""

import numpy as np
import pytest
from scipy.optimize import brentq

from support.designs import design, passes, rows

WEIGHED = {"lightship": {"mass": 3200, "x": "50%", "z": 0.85}}
FULL = "full load, wet floaters"


def banca(**changes):
    return design("banca", WEIGHED | {name.replace("__", "."): value for name, value in changes.items()})


def loaded(boat):
    craft = boat.batch.craft
    return next(afloat for book in boat.batch.books for afloat in book.conditions(craft) if afloat.name == FULL)


def strips(hull):
    """Every body cut into thin bars that lie across it: x, z, the y of both ends, and the area of each."""
    bars = []
    for body in hull.bodies:
        x, y, z = body.x[0], body.y[0], body.z[0]
        dx, dz = np.ptp(x) / 100, np.ptp(z) / 200
        levels = z.min() + dz * (np.arange(200) + 0.5)
        for at in x[0] + dx * (np.arange(100) + 0.5):
            ys, zs = (np.array([np.interp(at, x, line) for line in values.T]) for values in (y, z))
            top = zs.argmax() + 1
            half = np.interp(levels, zs[:top], ys[:top], left=0, right=0)
            area = dx * dz * np.ravel(body.solidity)[0]
            bars += [np.broadcast_arrays(at, levels, side - half, side + half, area) for side in body.offsets[0]]
    return np.concatenate(bars, axis=1)


def brute_force_lever(bars, volume, cog, heel):
    x, z, starboard, port, area = bars
    across = np.array([0, np.cos(heel), -np.sin(heel)])

    def buoyancy(up, level):
        end = np.clip((level - up[0] * x - up[2] * z) / up[1], starboard, port)
        wet = area * (end - starboard)
        return wet.sum(), np.array([x, (starboard + end) / 2, z]) @ wet / volume

    def centre(trim):
        up = np.array([-np.sin(trim), np.cos(trim) * np.sin(heel), np.cos(trim) * np.cos(heel)])
        level = brentq(lambda level: buoyancy(up, level)[0] - volume, -5, 5, xtol=1e-7)
        return buoyancy(up, level)[1], np.cross(across, up)

    trim = brentq(lambda trim: (centre(trim)[0] - cog) @ centre(trim)[1], -0.1, 0.1, xtol=1e-6)
    return (cog - centre(trim)[0]) @ across


def test_the_curve_matches_a_brute_force_integration():
    afloat, heels = loaded(banca()), [1, 2, 3, 5, 10, 20, 35]
    bars, volume = strips(afloat.arrangement.hull), afloat.mass.kg[0] / 1025
    expected = [brute_force_lever(bars, volume, afloat.mass.centre[0], np.radians(heel)) for heel in heels]
    np.testing.assert_allclose(afloat.floater.curve(heels).gz[0], expected, atol=0.003)


def test_the_curve_rises_until_the_lee_floater_is_under_and_then_falls():
    afloat = loaded(banca())
    curve = afloat.floater.curve(np.arange(0, 20.1, 0.25))
    corners = afloat.arrangement.hull.bodies[1].mesh.triangles.reshape(1, -1, 3)
    under = np.argmax(curve.water.height(corners[:, corners[0, :, 1] < 0])[0].max(axis=1) < 0)
    gz = curve.gz[0]
    assert 2 < curve.heel[under] < 6
    assert (np.diff(gz[:under]) > 0).all()
    assert (np.diff(gz[under:]) < 0).all()
    # Six poles 11.2 m long lift 558 kg, 4.5 m from the centreline; the hull alone adds nothing.
    assert gz[under] * afloat.mass.kg[0] == pytest.approx(558 * 4.5, rel=0.1)


def test_the_floaters_weigh_wet():
    boat = banca()
    # 12 poles of 11.2 m: 575 kg/m³ wet, and dry a wall of a tenth of the diameter at 570 kg/m³.
    water = 12 * 11.2 * np.pi * 0.0508**2 * (575 - 570 * (1 - 0.8**2))
    assert loaded(boat).mass.kg[0] == pytest.approx(3200 + 18 * 75 + water, rel=1e-3)


def test_people_in_an_open_boat_sit_no_lower_than_its_thwarts():
    (persons,) = (mass for mass in loaded(banca()).aboard if mass.name == "persons")
    assert persons.centre[0, 2] == pytest.approx(1.4 + 0.2, abs=0.005)


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ({"outriggers__culms": 4}, {"outriggers__culms": 3}),
        ({"outriggers__culms": 3, "load__persons": 12}, {"outriggers__culms": 3, "load__persons": 24}),
        ({"outriggers__culms": 4}, {"outriggers__culms": 4, "outriggers__reach": 2}),
        (
            {"outriggers__culms": 3, "load__persons": 12},
            {"outriggers__culms": 3, "load__persons": 12, "rules__pssrr-wooden__waters": "exposed"},
        ),
    ],
    ids=["fewer culms", "more people", "less reach", "more wind"],
)
def test_the_lee_floater_keeps_a_reserve(good, bad):
    assert passes(banca(**good), "4.3")
    assert not passes(banca(**bad), "4.3")


def test_a_banca_that_capsizes_fails_on_its_floater():
    boat = banca(outriggers__culms=1)
    assert rows(boat, "4.3", condition=FULL)[0].actual == 100
    assert not passes(boat, "4.2", "heel")


def test_floaters_hung_too_high_let_it_roll():
    assert passes(banca(), "4.2")
    assert not passes(banca(outriggers__floater_height=0.5, outriggers__reach=1.5, outriggers__culms=9), "4.2", "heel")


@pytest.mark.parametrize(("length", "key", "thin"), [(14, "bamboo_arm", "culm 76.2x7.62"), (17, "arm", "4x4 in")])
def test_arms_are_sized_for_a_sunken_floater(length, key, thin):
    changes = {"hull__length": length, "outriggers__culms": 9, "outriggers__arms": 4}
    assert passes(banca(**changes), "4.7")
    assert not passes(banca(**changes, structure__sections={key: thin}), "4.7")


def test_arm_bending_by_hand():
    (row,) = rows(banca(structure__sections={"bamboo_arm": "culm 100x10"}), "4.7", "arm bending")
    lift = 9.81 * 6 * 11.2 * np.pi * 0.0508**2 * (1025 - 570 * 0.36)
    # The middle arm of three takes 35 % of it. The longest overhang is an end arm's, where the hull is narrower.
    least = 0.35 * lift * (3.5 + 0.1524) / (34.6 / 1.5)
    assert least < row.required < 1.08 * least
    assert row.actual == pytest.approx(4 * np.pi * (10**4 - 8**4) / 32 / 10)


def test_seats_are_counted_in_rows():
    # 7 rows fit in 80 % of 7 m, and a hull 0.9 m wide seats one abreast, or none where it is under 0.6 m.
    small = {"hull": {"form": "dugout", "length": 7, "breadth": 0.9, "depth": 0.9, "fullness": 0.8}}
    assert passes(banca(**small, load__persons=7), "4.6")
    assert not passes(banca(**small, load__persons=8), "4.6")
    assert rows(banca(**small, propulsion={"power": 5, "speed": 10}), "4.6")[0].actual == 5


def test_nobody_sits_in_the_engine_room():
    # It is 2.24 m long, which takes the three widest rows, of three seats each.
    powered = banca(propulsion={"power": 30, "speed": 10})
    assert rows(banca(), "4.6")[0].actual - rows(powered, "4.6")[0].actual == 9
