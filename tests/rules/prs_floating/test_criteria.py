"""Each criterion has a design that passes it and a neighbour that fails it, in a row that differs in one key."""

from functools import cache

import numpy as np
import pytest

from hullopt.optimize.evaluate.design import designs_of
from hullopt.study import load_study
from support.designs import design, passes, written

BOOK = "rules.prs-floating-object"
ALONE = {"rules.unece-inland": None, "rules.good-practice": False}
PLATING = {"bottom": 5, "keel": 5, "side": 5, "deck": 4}
SECTIONS = {
    **dict.fromkeys(("bottom_longitudinal", "side_longitudinal", "deck_longitudinal"), "angle 70x30x3"),
    **dict.fromkeys(("bottom_girder", "deck_girder", "web_floor"), "tee 250x5+80x10"),
    "pillar": "tube 48.3x3.2",
}
FIXED = {"structure.plating": PLATING, "structure.sections": SECTIONS}
VENT = {"openings": [{"x": 2, "y": -1.9, "z": 1.1}]}
SMALL = {"hull.length": 12, "load.persons": 10, "structure.bulkheads": 2, "lightship.mass": 20000}


def span(low, high, step):
    return {"min": low, "max": high, "step": step}


SWEEPS = {
    "thickness": {"structure.plating": {"bottom": span(2, 9, 0.5), "keel": 5}, "structure.welds": {"shell_weld": 3.5}},
    "throat": {"structure.welds": {"shell_weld": span(2, 4, 0.5)}},
    "web spacing": FIXED | {"structure.web_spacing": span(1, 6, 0.5), "structure.girders": 1},
    "breadth": FIXED | {"hull.breadth": span(3, 39, 2), "structure.girders": 1, "hull.length": 30},
    "bending": FIXED | {"load.items": [{"mass": span(0, 150_000, 10_000), "z": 0.5}], "structure.bulkheads": 8},
    "shear": {
        "hull.breadth": 24,
        "structure.plating": PLATING | {"side": 4},
        "structure.sections": SECTIONS,
        "load.items": [{"mass": span(0, 400_000, 25_000), "z": 0.5}],
    },
    "depth": {"structure.framing": "transverse", "hull.depth": span(2.4, 3, 0.1)},
    "height of G": VENT | {"lightship.z": span(0.5, 4.5, 0.1)},
    "mass": VENT | {"lightship.mass": span(40_000, 190_000, 5000)},
    "wing": {
        "structure.longitudinal_bulkheads": 1,
        "structure.bulkheads": 2,
        "hull.depth": 4,
        "lightship.mass": span(40_000, 200_000, 20_000),
        "lightship.z": 1.1,
        "load.persons": 10,
    },
    "length": {"hull.length": span(39, 41, 0.5)},
    "persons": {"load.persons": span(12, 252, 24), f"{BOOK}.purpose": "private"},
    "power": {"propulsion": {"power": span(0, 5, 5), "speed": 0}},
}
CRITERIA = {
    "thickness": [
        ("II 2.4.1.2.1", "bottom plating"),
        ("II 2.5.5.4.1", "bottom plating"),
        ("II 2.5.5.4.2", "bottom plating"),
        ("II 2.7.1", "bottom plating"),
        ("II 2.7.2.3", "keel plating"),
    ],
    "throat": [("II 2.3.2.3.3", "shell fillet weld")],
    "web spacing": [("II 2.5.5.2.7", "bottom longitudinal"), ("II 2.5.7.2.1", "deck longitudinal")],
    "breadth": [
        ("II 2.5.5.3.5", "web floor"),
        ("II 2.5.5.3.5", "web floor web"),
        ("II 2.5.5.3.5", "web floor reduced stress"),
        ("II 2.5.7.3.2", "web floor web"),
        ("II 2.5.7.4", "pillar"),
        ("III 1.1.1.1", "axis of least stability"),
    ],
    "bending": [
        ("II 2.5.4.4.1", "hull girder stress"),
        ("II 2.5.4.4.2", "hull girder strength"),
        ("II 2.5.4.4.3", "hull girder strength"),
        ("II 2.5.6.2.2", "deck longitudinal"),
        ("II 2.5.6.3.2", "deck girder"),
        ("II 2.5.6.3.2", "deck girder reduced stress"),
        ("II 2.5.6.4.2", "deck plating, edge"),
        ("II 2.5.6.4.2", "deck plating, middle"),
        ("II 2.5.7.1", "deck longitudinal web"),
        ("II 2.5.7.3.2", "deck girder web"),
        ("II 2.5.7.5.4", "side plating"),
    ],
    "shear": [
        ("II 2.5.4.3.5.3", "hull girder shear"),
        ("II 2.5.4.3.5.4", "hull girder shear"),
        ("II 2.5.7.5.4", "side plating in shear"),
    ],
    "depth": [("II 2.7.6.1", "frame span")],
    "height of G": [
        ("III 1.1.1.2 a", "angle of greatest lever"),
        ("III 1.1.1.2 a", "righting lever"),
        ("III 1.1.1.2 c", "area under the curve"),
        ("III 1.1.1.2 d", "metacentric height"),
        ("III 1.1.1.2 e", "heel under crowding and wind"),
        ("III 3.1.1", "righting lever while flooding"),
        ("III 3.1.2", "heel when flooded"),
    ],
    "mass": [
        ("III 1.1.1.2 b", "flooding angle"),
        ("III 1.1.1.2 f", "freeboard under crowding and wind"),
        ("III 1.1.1.2 g", "clearance of openings"),
        ("III 2.2.1", "flooding height"),
        ("III 3.1.1", "openings while flooding"),
        ("III 3.1.2", "righting lever when flooded"),
        ("III 3.1.2", "area when flooded"),
        ("III 3.1.3", "openings when flooded"),
        ("III 3.1.3", "deck when flooded"),
    ],
    "wing": [("III 3.1.1", "heel while flooding")],
    "length": [("II 2.1.2", "hull length")],
    "persons": [("III 1.1.2.4", "persons"), ("I 3.2.1.1", "persons on a private object")],
    "power": [("I 1.1.3", "propulsion")],
}


@cache
def swept(name):
    study = load_study(written("landing-pontoon", ALONE | SWEEPS[name]))
    (steps,) = [variable.size for variable in study.variables]
    return designs_of(study, np.arange(steps, dtype=float)[:, None], [name] * steps)[0].batch


@pytest.mark.parametrize(("sweep", "clause", "item"), [(name, *each) for name in CRITERIA for each in CRITERIA[name]])
def test_a_neighbour_of_a_passing_design_fails_with_a_figure(sweep, clause, item):
    batch = swept(sweep)
    checks = [check for check in batch.checks if (check.clause, check.item) == (clause, item)]
    none = np.zeros(len(batch.craft), bool)
    passed = np.all([none | (check.margin >= 0) for check in checks], axis=0)
    failed = np.any([none | (check.margin < 0) & np.isfinite(check.actual) for check in checks], axis=0)
    assert (passed[:-1] & failed[1:]).any() or (failed[:-1] & passed[1:]).any()
    assert not batch.compliant[failed].any()


@pytest.mark.parametrize(
    ("clause", "item", "part", "good", "bad"),
    [
        ("II 2.5.7.2.3", "deck longitudinal flange", "deck_longitudinal", "angle 60x45x4", "angle 60x46x4"),
        ("II 2.7.1", "deck longitudinal web", "deck_longitudinal", "angle 60x20x3", "angle 60x20x2.9"),
        ("II 2.7.1", "pillar wall", "pillar", "tube 60x3", "tube 60x2.9"),
        ("II 2.7.3.12", "bottom girder web", "bottom_girder", "tee 410x5+100x10", "tee 411x5+100x10"),
        ("II 2.7.4.6", "web floor depth", "web_floor", "angle 175x40x4", "angle 174x40x4"),
        ("II 2.7.5.2", "web floor flange", "web_floor", "angle 180x40x8", "flat 180x8"),
        ("II 2.7.5.2", "web floor face plate", "web_floor", "tee 180x5+60x6", "tee 180x5+60x5.5"),
        ("II 2.7.5.3", "bottom girder depth", "bottom_girder", "tee 250x5+80x10", "tee 249x5+80x10"),
        ("II 2.7.9.3", "web beam depth", "web_beam", "angle 116x40x4", "angle 115x40x4"),
        ("II 2.7.9.4", "web beam web", "web_beam", "angle 180x20x3", "angle 180x20x2.5"),
        ("II 2.7.9.5", "deck girder face plate", "deck_girder", "tee 300x5+80x10", "tee 300x5+80x11"),
        ("II 2.7.9.5", "deck girder face plate", "deck_girder", "tee 300x5+80x6", "tee 300x5+80x5.5"),
        ("II 2.7.9.5", "deck girder face plate", "deck_girder", "tee 110x5+100x10", "tee 109x5+100x10"),
    ],
)
def test_proportions_of_a_section(clause, item, part, good, bad):
    def built(section):
        return design("landing-pontoon", ALONE | FIXED | {"structure.sections": SECTIONS | {part: section}})

    assert passes(built(good), clause, item)
    assert not passes(built(bad), clause, item)


def test_steel_weaker_than_the_book_allows_fails():
    def steel(strength):
        material = {"kind": "steel", "tensile_strength": 400, "yield_strength": strength}
        return design("landing-pontoon", ALONE | {"structure.material": material})

    assert passes(steel(235), "II 2.3.1.1")
    assert not passes(steel(234), "II 2.3.1.1")


def judged_simply(changes):
    clauses = {
        row.clause
        for row in design("landing-pontoon", ALONE | SMALL | changes).checks
        if row.status != "info" and "compartment" in row.condition
    }
    assert clauses == {"III 1.1.2.4"} or clauses == {"III 3.1.1", "III 3.1.2", "III 3.1.3"}
    return clauses == {"III 1.1.2.4"}


@pytest.mark.parametrize(
    ("key", "good", "bad"),
    [
        ("hull.length", 24.9, 25),
        ("load.persons", 50, 51),
        ("structure.longitudinal_bulkheads", 0, 1),
        ("lightship.mass", 10000, 12000),  # the margin line
        ("lightship.z", 2.3, 2.8),  # GM
    ],
)
def test_the_simpler_option_is_only_for_small_objects_that_meet_it(key, good, bad):
    roomy = {} if key == "lightship.mass" else {"structure.bulkheads": 5}
    assert judged_simply(roomy | {key: good})
    assert not judged_simply(roomy | {key: bad})
