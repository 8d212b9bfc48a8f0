"""Still-water bending against a worked beam."""

import numpy as np
import pytest

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.craft.bending import bending, spread, stations, weight_curve
from hullopt.gen.craft.damage import compartments, flooding
from support.designs import design, rows
from support.pontoons import ALONE, SIZES

KN = 9.81e-3


@pytest.fixture(scope="module")
def pontoon():
    """36 × 4 × 1.5 m, with 44 t spread evenly, 80 persons and six compartments."""
    return design("landing-pontoon", ALONE | SIZES)


def still_water(craft):
    x = stations(craft)
    return bending("full load", craft.full_load.floater, weight_curve(craft, craft.full_load, x), x)


def test_a_crowd_bends_an_even_box_as_a_beam(pontoon):
    weight, length = 6000 * KN, 80 / 3.75 / 4
    moment = weight * (36 - length) / 8
    book = pontoon.batch.books[0]
    amidships, at_ends, nobody = book.bending_curves(pontoon.craft)
    assert (amidships.moment.min(), at_ends.moment.max()) == pytest.approx((-moment, moment))
    assert amidships.shear.max() == pytest.approx(weight / 2 * (1 - length / 36), rel=0.003)
    assert np.abs(nobody.moment).max() < 1e-6
    assert rows(pontoon, "II 2.5.2.2", "still-water bending moment", "full load")[0].actual == pytest.approx(-moment)


def test_the_house_of_a_weighed_craft_bends_it():
    craft = design("landing-pontoon", ALONE | {"deckhouse": {"length": 12, "mass": 15000}}).craft
    assert still_water(craft).moment.min() == pytest.approx(-15000 * KN * (36 - 12) / 8)


def test_shear_and_moment_close_at_the_ends_of_a_raked_and_trimmed_hull():
    craft = design("pontoon", {"hull.bow_rake": 4, "load.items": [{"mass": 4000, "x": 1}]}).craft
    curve = still_water(craft)
    assert abs(craft.full_load.upright.trim[0]) > 0.3
    assert curve.weight[0, -1] == pytest.approx(craft.full_load.mass.kg[0] * KN)
    assert [*curve.shear[0, [0, -1]], *curve.moment[0, [0, -1]]] == pytest.approx([0] * 4, abs=1e-5)
    summed = np.cumsum(np.diff(curve.x[0]) * (curve.shear[0, 1:] + curve.shear[0, :-1]) / 2)
    assert summed == pytest.approx(curve.moment[0, 1:], abs=0.1 * np.abs(curve.moment).max())


def test_a_flooded_middle_sags_the_box_as_a_beam():
    changes = {
        "structure.bulkheads_at": [12, 24],
        "load.persons": 0,
        "rules.prs-floating-object.assume": {"permeability": 1},
    }
    flooded = design("landing-pontoon", ALONE | changes)
    craft = flooded.craft
    x = stations(craft)
    case = flooding(craft.arrangement, compartments(craft.hull, craft.structure), 1.0, np.array([1]), np.array([0]))
    given = "", case.final(craft.full_load), weight_curve(craft, craft.full_load, x), x
    # Each end floats half the weight, 12 m from the middle, while half the weight is centred 9 m from it.
    moment = 22000 * KN * (12 - 9)
    assert bending(*given).moment.min() == pytest.approx(-moment)
    assert bending(*given, np.array([[0.0, 12, 24, 36]])).moment == pytest.approx(bending(*given).moment, abs=1e-6)
    wave = rows(flooded, "II 2.5.2.7", "wave bending moment")[0].actual
    assert rows(flooded, "II 2.5.4.4.3", condition="flooded, sagging")[0].required == pytest.approx(
        1.15 * (moment + wave)
    )


def test_spread_weights_keep_their_mass_and_centre_and_are_never_negative():
    random = np.random.default_rng(1)
    x, centre = np.tile(np.linspace(0, 20, 41), (200, 1)), random.uniform(0.1, 19.9, (200, 3))
    for length in (None, random.uniform(0, 30, 200)):
        weight = spread([Mass("", "", np.full(200, 7.0), centre, length)], x)
        assert weight.kg[:, -1] == pytest.approx(7)
        assert weight.moment[:, -1] == pytest.approx(7 * (20 - centre[:, 0]))
        assert np.diff(weight.kg).min() > -1e-9


def worked(deck=4 * 0.004):
    """Area, neutral axis and inertia of bottom, sides, deck and the two girders."""
    areas, z = np.array([4 * 0.006, 3 * 0.005, deck, 0.002, 0.001]), np.array([0.003, 0.75, 1.498, 0.1, 1.45])
    axis = areas @ z / areas.sum()
    return areas.sum(), axis, areas @ (z - axis) ** 2 + 2 * 0.005 * 1.5**3 / 12
