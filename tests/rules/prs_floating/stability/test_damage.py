"""A flooded box against the closed forms of lost buoyancy."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from hullopt.gen.craft.damage import compartments, flood, flooding
from support.designs import design

L, B, H, VOLUME, KG = 20.0, 6.0, 3.0, 120.0, 1.5


def box(**structure):
    changes = {
        "rules": {"prs-houseboat": {"area": 3}},
        "hull": {"form": "barge", "length": L, "breadth": B, "depth": H},
        "structure": {"material": "steel", "girders": 0, "bulkheads": 4, **structure},
        "lightship": {"mass": 1000 * VOLUME, "x": L / 2, "z": KG},
    }
    return design("steel-houseboat", changes | {"deckhouse": None, "load": None, "propulsion": None}).craft


def holed(craft, name, permeability=1.0):
    spaces = [space for space in compartments(craft.hull, craft.structure) if space.name == name]
    return flooding(craft.arrangement, spaces, permeability, np.array([0]), np.array([0]))


def names(craft, length=0, breadth=0):
    return [space.name for space in compartments(craft.hull, craft.structure, length, breadth)]


@pytest.mark.parametrize("permeability", [1.0, 0.95, 0.6])
def test_middle_compartment_sinks_the_box_level(permeability):
    craft = box()
    rest = holed(craft, "compartment 3", permeability).final(craft.full_load).heeled()
    length = L - 4 * permeability
    draught = VOLUME / (length * B)
    assert rest.water.z_at(3.0) == pytest.approx(draught)
    assert rest.gm == pytest.approx(draught / 2 + length * B**3 / 12 / VOLUME - KG)
    assert (rest.heel, rest.trim) == (pytest.approx(0, abs=1e-6),) * 2


def wall_sided_slope(side, draught, offset):
    """tan of the angle at which a wall-sided box rests with G this far from the middle of its waterplane."""
    radius = side**2 / (12 * draught)
    return brentq(lambda t: t * (draught / 2 + radius - KG + radius * t**2 / 2) - offset, 0, 1)


def test_end_compartment_trims_the_box():
    craft = box()
    rest = holed(craft, "compartment 5").final(craft.full_load).heeled()
    draught = VOLUME / (16 * B)
    assert rest.water.z_at(8.0) == pytest.approx(draught)
    assert np.tan(np.radians(rest.trim)) == pytest.approx(wall_sided_slope(16, draught, 2))


@pytest.mark.parametrize(
    ("structure", "name", "length", "breadth", "centre"),
    [
        ({}, "compartment 5", 16, B, (8, 0, KG)),
        (
            {"bulkheads": 0, "longitudinal_bulkheads": 11},
            "compartment 1, lane 1 from starboard",
            L,
            5.5,
            (10, 0.25, KG),
        ),
    ],
)
def test_gm_is_that_of_the_box_that_is_left(structure, name, length, breadth, centre):
    craft = box(**structure)
    # With G over the middle of what is left, the box floats level.
    level = replace(craft.full_load, lightship=replace(craft.full_load.lightship, centre=np.array([centre], float)))
    gm = VOLUME / (length * breadth) / 2 + length * breadth**3 / 12 / VOLUME - KG
    assert holed(craft, name).final(level).heeled().gm == pytest.approx(gm, rel=1e-5)


def test_wing_compartment_heels_the_box():
    craft = box(bulkheads=0, longitudinal_bulkheads=11)
    rest = holed(craft, "compartment 1, lane 1 from starboard").final(craft.full_load).heeled()
    draught = VOLUME / (L * 5.5)
    assert rest.water.z_at(10.0, 0.25) == pytest.approx(draught, rel=1e-5)
    assert np.tan(np.radians(rest.heel)) == pytest.approx(wall_sided_slope(5.5, draught, 0.25), rel=1e-5)


def test_a_stage_carries_its_share_of_the_water_with_a_free_surface():
    craft = box()
    case = holed(craft, "compartment 3", 0.95)
    final_depth = VOLUME / ((L - 3.8) * B)
    shares = (0.25, 0.5, 0.75)
    for share, stage in zip(shares, case.stages(case.final(craft.full_load), shares), strict=True):
        water = share * final_depth * 3.8 * B
        volume = VOLUME + water
        draught, centre = volume / (L * B), (VOLUME * KG + water * share * final_depth / 2) / volume
        assert stage.upright.water.z_at(10.0) == pytest.approx(draught)
        assert stage.upright.gm == pytest.approx(draught / 2 + (L - 3.8) * B**3 / 12 / volume - centre)


def test_the_last_stage_floats_as_the_final_one_does():
    craft = box()
    case = holed(craft, "compartment 5", 0.95)
    final = case.final(craft.full_load)
    (stage,) = case.stages(final, [1.0])
    assert stage.upright.trim == pytest.approx(final.upright.trim, rel=0.02)
    assert stage.upright.water.z_at(10.0) == pytest.approx(final.upright.water.z_at(10.0), rel=1e-3)


def test_only_compartments_shorter_than_the_hole_flood_with_a_neighbour():
    assert names(box(), length=3.98) == [f"compartment {k}" for k in range(1, 6)]
    assert "compartments 2 to 3" in names(box(), length=4)  # 4 m apart is less than 4 m in the clear
    groups = [name for name in names(box(bulkheads_at=[5, 8, 14]), length=4) if "to" in name]
    assert groups == ["compartments 1 to 2", "compartments 2 to 3"]
    assert "compartments 1 to 3" in names(box(bulkheads_at=[1, 3, 14]), length=4)


def test_a_hole_that_may_lie_anywhere_opens_all_that_it_touches():
    craft = box(bulkheads_at=[5, 8, 14])
    groups = [space.name for space in compartments(craft.hull, craft.structure, 4, anywhere=True) if "to" in space.name]
    assert groups == [f"compartments {first} to {last}" for first, last in ((1, 2), (1, 3), (2, 3), (3, 4))]


def test_a_hole_in_the_bottom_opens_both_sides_of_a_longitudinal_bulkhead():
    craft = box(bulkheads=0, longitudinal_bulkheads=2)
    lanes = [name.removeprefix("compartment 1, ").removesuffix(" from starboard") for name in names(craft, 0, 1.2)]
    assert lanes == ["lane 1", "lanes 1 to 2", "lane 2", "lanes 2 to 3", "lane 3"]
    assert "compartment 1" in names(craft, 0, 2.1)


def test_compartments_fill_the_hull():
    craft = box(bulkheads_at=[3, 11], longitudinal_bulkheads=2)
    volumes = flood(craft.arrangement, compartments(craft.hull, craft.structure), 1.0, lambda case: case.inside.volume)
    assert sorted(volumes[:, 0]) == pytest.approx([18] * 3 + [48] * 3 + [54] * 3)


@pytest.mark.parametrize(("length", "status", "pairs"), [(20, "info", True), (20.1, "pass", False)])
def test_the_least_compartment_is_measured_in_the_clear(length, status, pairs):
    plating = {"end": 8, "bulkhead": 6}
    changes = {"hull.length": length, "structure.bulkheads": 4, "structure.plating": plating}
    made = design("landing-pontoon", changes | {"rules.unece-inland": None})
    (row,) = (row for row in made.checks if row.item == "least compartment length")
    assert (row.required, row.actual, row.status) == (4, pytest.approx(length / 5 - 0.008 - 0.003), status)
    assert any(row.condition == "compartments 1 to 2 flooded" for row in made.checks) == pairs


@pytest.mark.parametrize(
    ("changes", "fails"),
    [
        ({}, {"assume.permeability"}),
        ({"foam": {"fill": 0.3}}, {"assume.permeability", "foam_consent"}),
        ({"foam": {"fill": 0.6}}, {"foam_consent"}),
        ({"foam": {"fill": 0.6}, "rules.prs-floating-object.foam_consent": True}, set()),
        ({"foam": {"fill": 0.6}, "hull.length": 14, "load.persons": 50}, set()),
    ],
)
def test_only_foam_explains_a_low_permeability(changes, fails):
    made = design("landing-pontoon", {"rules.prs-floating-object.assume": {"permeability": 0.5}} | changes)
    assert {row.item for row in made.failures if row.clause == "III 1.1.2.1"} == fails
