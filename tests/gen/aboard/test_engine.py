"""The guess at an engine that the study does not mark, in a 13 m boat of 90 kW."""

import pytest

from hullopt import check_design
from hullopt.optimize.explain.sensitivity import sensitivities

ENGINE = {"mass": 400, "x": 5, "z": 0.5}


def launch(items, **more):
    return check_design(
        {
            "craft": "wooden",
            "rules": {"pssrr-wooden": {"waters": "coastal", "service": "cargo"}},
            "hull": {"form": "chine", "length": 13, "breadth": 4.2, "depth": 1.7},
            "structure": {"material": "wood"},
            "propulsion": {"power": 90, "speed": 16},
            "load": {"persons": 4, "items": items},
        }
        | more
    )


@pytest.mark.parametrize(
    ("items", "x"),
    [
        ([ENGINE, {"name": "stern ramp", "mass": 450, "x": 0, "z": 1.7}], 5),
        ([ENGINE, {"name": "winch", "mass": 450, "x": 12, "z": 1}], 5),
        ([ENGINE, {"name": "crane", "mass": 900, "x": 7, "z": 3}], 5),
        ([ENGINE, {"kind": "ballast", "mass": 900, "x": 7, "z": 0.1}], 5),
        ([{"mass": 170, "x": 0, "z": 1.7}, {"mass": 60, "x": 5, "z": 0.5}], 0),
        ([{"mass": 450, "x": 12, "z": 1}], 3.9),
        ([], 3.9),
    ],
)
def test_the_guess_is_an_inboard_if_one_could_be(items, x):
    assert [each.value for each in launch(items).assumptions if each.name == "engine_at"] == pytest.approx([x])


def test_a_design_with_a_guess_and_two_waters_can_be_explained():
    made = launch([ENGINE], water_density=1100)
    assert {"engine_at", "water_density"} <= {each.name for each in made.assumptions}
    tried = {each.name for each in sensitivities(made)}
    assert "bulkhead_safety" in tried
    assert not {"engine_at", "water_density"} & tried
