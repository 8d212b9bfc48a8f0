"""Whole designs: the worked case, sizing, damage, and what a report is given."""

import re

import numpy as np
import pytest

from hullopt.optimize.evaluate.design import designs_of
from hullopt.optimize.search import search
from hullopt.study import load_study
from support.designs import assert_expected, design, evaluated, expected_rows, rows, written

BOOK = "rules.prs-floating-object"
ALONE = {"rules.unece-inland": None}
CAFE = {"hull.length": 22, "hull.breadth": 8, "hull.depth": 1.7, "structure.bulkheads": 4, "structure.girders": 3}
# Long and shallow in the roughest area, so that the hull girder governs.
SLENDER = ALONE | {
    f"{BOOK}.area": 2,
    "hull": {"form": "barge", "length": 40, "breadth": 6, "depth": 1.1},
    "structure.framing": "transverse",
    "structure.bulkheads": 9,
    "lightship": None,
}
TUBES = ALONE | {
    "hull": {"form": "tubes", "length": 16.1, "breadth": 6, "depth": 1.4, "tubes": 3, "diameter": 1.1},
    "structure": {"material": "steel", "bulkheads": 3},
    "lightship": None,
    "load.persons": 12,
}


@pytest.fixture(scope="module")
def landing():
    return design("landing-pontoon")


@pytest.fixture(scope="module")
def cafe():
    return design("pontoon", CAFE)


@pytest.mark.parametrize(
    "expected", [row for row in expected_rows("landing-pontoon") if "unece" not in row.values[0]["rulebook"]]
)
def test_landing_pontoon(landing, expected):
    assert_expected(landing, expected)


def test_heel_and_wind_match_a_wall_sided_box(landing):
    draught = 50 / 144
    wind = 0.25 * 36 * (1.5 - draught) * 1.5 / 2
    assert rows(landing, "III 1.1.1.4", condition="full loading")[0].actual == pytest.approx(wind)
    heel = np.radians(rows(landing, "III 1.1.1.2 e", condition="full loading")[0].actual)
    radius, height = 16 / 12 / draught, (44 * 0.9 + 6 * 2.5) / 50
    lever = np.sin(heel) * (draught / 2 + radius - height + radius * np.tan(heel) ** 2 / 2)
    assert 50 * 9.81 * lever == pytest.approx(100.28 + wind, rel=1e-3)


def test_each_joint_has_its_type_and_throat():
    thick = design(
        "landing-pontoon",
        ALONE | {"structure.plating": {"bottom": 10}, "structure.sections": {"bottom_girder": "tee 400x8+150x15"}},
    )
    (girder,) = rows(thick, "II 2.3.2.3.3", "bottom girder to bottom plating")
    assert (girder.actual, "a chain weld" in girder.working) == (pytest.approx(0.6 * 7 + 0.5), True)
    assert rows(thick, "II 2.3.2.3.3", "girder fillet weld")[0].actual == 5
    assert "double continuous" in rows(thick, "II 2.3.2.3.3", "bottom plating to side plating")[0].working


@pytest.mark.parametrize(
    ("material", "thickness"), [("steel", 4.66), ("stainless", 3.66 * 235 / 200), ("aluminium", 3.66 * 235 / 120)]
)
def test_each_metal_is_sized_to_comply(material, thickness):
    made = design("landing-pontoon", ALONE | {"structure.material": material})
    assert made.compliant
    assert rows(made, "II 2.4.1.2.1", "bottom plating")[0].required == pytest.approx(thickness)


def test_a_year_round_object_is_judged_in_each_condition_with_and_without_snow(cafe):
    names = [row.condition for row in rows(cafe, "III 1.1.1.2 d")]
    uneven = ["full loading, water full, sewage empty", "full loading, sewage full, water empty"]
    plain = ["full loading", *uneven, "partial loading", "minimum loading", "light object"]
    assert names == [name + snow for name in plain for snow in (", snow", "")]
    snowy, bare = (afloat.mass.kg[0] for afloat in list(cafe.batch.books[0].conditions(cafe.craft))[:2])
    assert snowy - bare == pytest.approx(1280 / 9.81 * 22 * 8)


def test_the_deck_bears_house_snow_and_persons(cafe):
    pressure = 4.5 + 0.3 * 9.81 + 1.28
    assert rows(cafe, "II 2.5.5.4.1", "deck plating")[0].required == pytest.approx(
        22.4 * 0.55 * (pressure / 235) ** 0.5 + 1
    )


def test_an_integral_sewage_tank_has_its_head_and_a_greater_addition():
    tanks = [{"name": "sewage", "volume": 2, "z": 0.5, "length": 2, "breadth": 1, "integral": True}]
    made = design("landing-pontoon", ALONE | {"load.tanks": tanks})
    assert rows(made, "II 2.5.5.4.1", "tank plating")[0].required == pytest.approx(11.2 * (19.62 / 235) ** 0.5 + 1.5)


def test_past_the_rope_tables_a_surveyor_decides_and_a_larger_rope_is_weighed(cafe, landing):
    assert rows(cafe, "IV 1.2.3", "mooring rope")[0].status == "manual"
    assert rows(landing, "IV 1.2.3", "mooring rope")[0].status == "pass"
    assert rows(cafe, "IV 1.2.10")[0].actual > 5.5 * 22
    assert next(mass.kg[0] for mass in cafe.craft.weights.items if mass.name == "ropes and bollards") > 100


def test_removing_bulkheads_fails_in_damage_and_names_the_compartment(cafe):
    assert cafe.compliant
    assert {row.condition for row in rows(cafe, "III 3.1.2")} == {f"compartment {k} flooded" for k in range(1, 6)}
    fewer = cafe.written()
    fewer["structure"]["bulkheads"] = 2
    failures = {row.condition for row in evaluated(fewer).failures if row.clause.startswith("III 3.1")}
    assert "compartment 1 flooded" in failures
    assert "compartment 2 flooded" not in failures


def test_a_design_on_a_front_needs_its_bulkheads():
    grid = {
        "hull.length": [20, 22],
        "hull.breadth": 8,
        "hull.depth": [1.3, 1.5, 1.7],
        "structure": {"material": "steel", "girders": 3, "bulkheads": [2, 3, 4]},
    }
    front = search(load_study(written("pontoon", grid)), jobs=1).front
    assert front
    for found in front:
        fewer = found.written()
        assert len(rows(found, "III 3.1.3", "deck when flooded")) == fewer["structure"]["bulkheads"] + 1
        fewer["structure"]["bulkheads"] -= 2
        failures = [row for row in evaluated(fewer).failures if row.clause.startswith("III 3.1")]
        assert failures
        assert all(re.fullmatch(r"compartment \d flooded", row.condition) for row in failures)


def test_a_hull_with_no_bulkheads_sinks():
    assert {row.actual for row in rows(design("pontoon", CAFE | {"structure.bulkheads": 0}), "III 3.1.3")} == {None}


def test_a_weight_to_port_is_judged_both_ways():
    listing = design("landing-pontoon", ALONE | {"load.items": [{"mass": 3000, "y": 1.5}]})
    assert all("to port" in row.working for row in rows(listing, "III 3.1.2", "heel when flooded"))


def test_each_tube_is_flooded_and_freeboard_is_to_its_crown():
    tubes = design("landing-pontoon", TUBES)
    assert tubes.compliant
    assert len(rows(tubes, "III 3.1.3", "deck when flooded")) == 3 * 4
    assert rows(tubes, "II 2.5.2.5, 2.5.2.10-13, 2.6")[0].status == "manual"
    assert max(row.actual for row in rows(tubes, "III 1.1.1.2 f")) < 1.1 - 0.3


def test_one_hull_of_a_twin_floods_alone_and_heels_the_craft():
    twin = design("landing-pontoon", ALONE | {"hull.form": "twin", "hull.breadth": 9, "structure.girders": 1})
    assert twin.compliant
    low, high = (
        rows(twin, "III 3.1.1", "heel while flooding", f"compartment 3, lane {lane} from starboard flooded")[0].actual
        for lane in (1, 2)
    )
    assert low == pytest.approx(high, rel=1e-3)
    assert low > 0.1


def test_damage_cases_are_those_that_were_judged(cafe):
    cases = cafe.batch.books[0].damage_cases(cafe.craft)
    judged = rows(cafe, "III 3.1.3", "deck when flooded")
    assert [f"{case.space.name} flooded" for case in cases] == [row.condition for row in judged]
    for case, row in zip(cases, judged, strict=True):
        assert row.actual - 1e-9 <= case.freeboard[0] < row.actual + 0.03
        assert case.gz[0, 1] > 0


def test_parts_are_stepped_up_until_the_girder_passes_and_no_further():
    stepped = design("landing-pontoon", SLENDER)
    assert not [row for row in stepped.failures if row.clause.startswith("II ")]
    thinner = stepped.written()
    thinner["structure"]["plating"]["side"] -= 1
    clauses = {row.clause for row in evaluated(thinner).failures if row.clause.startswith("II ")}
    assert "II 2.5.7.5.4" in clauses
    assert not clauses & {"II 2.4.1.2.1", "II 2.5.5.4.1", "II 2.5.5.4.2"}


def test_a_design_does_not_depend_on_its_batch_and_reads_back():
    changes = {
        "hull.length": {"min": 16, "max": 40, "step": 1},
        "structure.longitudinal_bulkheads": {"min": 0, "max": 1, "step": 1},
        f"{BOOK}.area": 2,
    }
    study = load_study(written("pontoon", changes))
    random = np.random.default_rng(3)
    genes = np.array([[random.integers(variable.size) for variable in study.variables] for _ in range(12)], float)
    for each in designs_of(study, genes, ["one"] * len(genes))[:3]:
        for again in (each.alone, evaluated(each.written())):
            assert again.written()["structure"] == each.written()["structure"]
            assert again.metrics == pytest.approx(each.metrics)
            assert [row.status for row in again.checks] == [row.status for row in each.checks]


def test_cargo_on_deck_catches_the_wind():
    laden = design("landing-pontoon", {"load.persons": 0, "load.cargo": {"mass": 10_000, "z": 2.5}})
    draught = 54 / (36 * 4)
    hull, stack = 36 * (1.5 - draught) * 1.5 / 2, 18 * 2 * (2.5 - draught / 2)
    assert rows(laden, "III 1.1.1.4", condition="full loading")[0].actual == pytest.approx(0.25 * (hull + stack))


def test_cargo_at_the_end_of_the_deck_catches_the_wind_too():
    def wind(z):
        laden = design("landing-pontoon", {"load.persons": 0, "load.cargo": {"mass": 100, "x": 33, "z": z}})
        return rows(laden, "III 1.1.1.4", condition="full loading")[0].actual

    draught, stack = 44.1 / (36 * 4), 6 * 2  # it reaches 3 m each way, to the bow
    assert wind(2.5) - wind(1.5) == pytest.approx(0.25 * stack * (2.5 - draught / 2), rel=0.005)
