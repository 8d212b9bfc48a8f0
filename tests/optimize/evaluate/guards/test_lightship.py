"""A box of 12.5 × 4.2 × 1.2 m in 5 mm steel. With every size fixed, its structure does not follow the weighing."""

import pytest

from hullopt.optimize.evaluate.guards import lightship
from support.designs import design, evaluated
from support.guards import named
from support.values import value, value_test

test_values = value_test(
    value(lightship.least_lightship, 3800 + 1600, structure=4000, house=2000, metal=True),
    value(lightship.least_lightship, 3400, structure=4000, house=0, metal=False),
    value(lightship.farthest_centre, [0.28, 0.58], known=5000, centre=0.6, mass=[10_000, 4000], edge=0, slack=-0.02),
    value(lightship.farthest_centre, 7.7, known=5000, centre=5, mass=10_000, edge=10, slack=0.2),
)


@pytest.fixture(scope="module")
def bare():
    return design("steel-houseboat", {"deckhouse": None, "rules.good-practice": False})


def weighed(bare, mass, house=None, **centre):
    given = {"lightship": {"mass": mass, "z": 1.2} | centre} | ({"deckhouse": house} if house else {})
    return named(evaluated(bare.written() | given))


@pytest.mark.parametrize(
    ("house", "kg"),
    [
        (None, 0),
        ({"length": 5, "breadth": 4}, 0.8 * 200),
        ({"length": 5, "breadth": 4, "mass": 3000}, 0.8 * 3000),
        ({"length": 5, "breadth": 4, "mass_per_area": 200}, 0.8 * 4000),
    ],
)
def test_it_holds_the_structure_and_the_house(bare, house, kg):
    least = 0.95 * bare.metrics["structure_mass"] + kg
    assert "lightship.mass" not in weighed(bare, least + 10, house)
    assert "lightship.mass" in weighed(bare, least - 10, house)


# Half is the structure, amidships and 0.5 to 0.6 m up. The rest is at an edge, or 1.2 + 6.25 m up.
@pytest.mark.parametrize(
    ("axis", "possible", "impossible"),
    [("z", 0.29, 0.22), ("z", 3.95, 4.1), ("x", 2.9, 2.85), ("x", 9.6, 9.65), ("y", 1.12, 1.15), ("y", -1.12, -1.15)],
)
def test_the_structure_ties_down_its_centre(bare, axis, possible, impossible):
    mass = 2 * 0.95 * bare.metrics["structure_mass"]
    assert weighed(bare, mass, **{axis: possible}) == set()
    assert weighed(bare, mass, **{axis: impossible}) == {f"lightship.{axis}"}


def test_a_heavy_house_raises_the_least_centre(bare):
    """Half is the structure, and half the house at 1.8 m: about 1.17 m."""
    steel = 0.95 * bare.metrics["structure_mass"]
    house = {"length": 9, "breadth": 3.4, "mass": steel / 0.8}
    assert weighed(bare, 2.001 * steel, house, z=1.2) == set()
    assert weighed(bare, 2.001 * steel, house, z=1.1) == {"lightship.z"}
