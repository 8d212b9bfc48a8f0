"""Whole metal houseboats, against worked sums."""

from math import atan, degrees, sqrt

import pytest

from support.designs import assert_expected, design, evaluated, expected_rows, passes, rows, written

L, B, H = 12.5, 4.2, 1.2
FULL_MASS = 14_000 + 6 * 75
DRAUGHT = FULL_MASS / (1000 * L * B)
KG = (14_000 * 1.3 + 450 * (H + 1)) / FULL_MASS
GM = DRAUGHT / 2 + B**2 / (12 * DRAUGHT) - KG


@pytest.fixture(scope="module")
def steel():
    return design("steel-houseboat")


@pytest.mark.parametrize("expected", expected_rows("steel-houseboat", "alloy-houseboat"))
def test_expected_rows(expected):
    assert_expected(design(expected["case"]), expected)


def test_plating_weighs_its_area(steel):
    masses = {part.key: part.mass[0] for part in steel.craft.structure}
    assert masses["deck"] == pytest.approx(L * B * 5 * 7.85)
    assert masses["side"] == pytest.approx(2 * L * H * 5 * 7.85)
    assert masses["bottom"] == pytest.approx(0.9 * L * B * 5 * 7.85)
    assert masses["bulkhead"] == pytest.approx(2 * B * H * steel.craft.structure.thickness("bulkhead")[0] * 7.85)


def test_a_floor_spans_from_the_side_to_the_girder(steel):
    head = 0.8 * (H + 0.05 * L + 0.5)
    assert rows(steel, "2.7.5.1", "floor")[0].required == pytest.approx(3.5 * head * 0.5 * (B / 2) ** 2)
    bare = design("steel-houseboat", {"structure.girders": 0})
    assert rows(bare, "2.7.5.1", "floor")[0].required == pytest.approx(1.5 * 3.5 * head * 0.5 * B**2)


def test_crowding_and_wind(steel):
    # Six persons take 1.5 m² of the side deck, which runs the whole length.
    crowd = 450 * 9.81 * (B / 2 - 1.5 / L / 2)
    assert rows(steel, "4.2.6")[0].actual == pytest.approx(crowd / 1000)
    assert rows(steel, "4.3.3", "crowding heel")[0].actual == pytest.approx(
        degrees(atan(crowd / (FULL_MASS * 9.81 * GM))), rel=2e-3
    )
    area = L * (H - DRAUGHT) + 9 * 2.4
    assert rows(steel, "4.2.7")[0].actual == pytest.approx(0.3 * area * (area / L + DRAUGHT) * 0.169, rel=1e-4)


def test_the_deck_edge_goes_under_where_the_wet_triangle_says(steel):
    # Once the bilge is out, the wet section is a triangle of height H and the upright area.
    base = 2 * B * DRAUGHT / H
    angle = rows(steel, "4.3.4", "combined heel against deck edge")[0].required
    assert angle == pytest.approx(degrees(atan(H / base)), abs=0.02)


def test_ice_and_snow_are_a_condition_of_their_own():
    winter = design("steel-houseboat", {"rules.prs-houseboat.year_round": True})
    mass = FULL_MASS + 20 * L * B + 1280 / 9.81 * L * B
    height = rows(winter, "4.3.1", condition="full load, ice and snow")[0].actual
    assert height == pytest.approx(H + 0.15 - mass / (1000 * L * B), abs=1e-3)
    assert "snow_load" in {each.name for each in winter.assumptions}


def opening(y, z):
    return {"openings": [{"x": "50%", "y": y, "z": z}]}


@pytest.mark.parametrize(
    ("clause", "item", "passing", "failing"),
    [
        ("2.7.4.1", "side plating", {"structure.plating.side": 3.52}, {"structure.plating.side": 3.51}),
        ("2.7.4.2", None, {"structure.plating.deck": 2.56}, {"structure.plating.deck": 2.55}),
        ("2.7.5.1", "frame", *({"structure.sections.frame": f"flat {h}x5"} for h in (50, 30))),
        ("2.7.12.1", None, {"structure.welds.shell_weld": 2.5}, {"structure.welds.shell_weld": 2}),
        ("2.10.2", None, *({"structure.sections.pillar": f"tube {d}x2"} for d in (42, 20))),
        ("1.2", "power", *({"propulsion": {"power": power, "speed": 10}} for power in (140, 141))),
        ("4.3.1", None, opening(0, DRAUGHT + 0.401), opening(0, DRAUGHT + 0.399)),
        ("4.3.2", None, opening(2.1, 0.9), opening(2.1, 0.7)),
        ("4.3.2", None, opening(-2.1, 0.9), opening(-2.1, 0.7)),
        ("4.3.3", "flooding height when crowded", opening(2.1, 0.43), opening(2.1, 0.39)),
        ("4.3.3", "crowding heel", {"lightship.z": 3.5}, {"lightship.z": 5.5}),
        ("4.3.4", "combined heel against flooding", opening(2.1, 0.6), opening(2.1, 0.35)),
        ("4.3.4", "combined heel against deck edge", {"lightship.mass": 50_000}, {"lightship.mass": 61_000}),
    ],
)
def test_each_criterion_has_a_passing_design_and_a_failing_neighbour(clause, item, passing, failing):
    low = {"lightship.z": 0.6} if "lightship.mass" in passing else {}
    assert passes(design("steel-houseboat", passing | low), clause, item)
    failed = design("steel-houseboat", failing | low)
    assert not passes(failed, clause, item)
    assert not failed.compliant


def test_a_side_tank_adds_its_moment():
    tanks = [{"name": "water", "volume": 0.5, "y": 1.5}]
    moments = [row.actual for row in rows(design("steel-houseboat", {"load.tanks": tanks}), "4.2.8")]
    assert max(moments) == pytest.approx(500 * 9.81 * 1.5 / 1000)


def test_a_slack_tank_lowers_gm():
    tank = {"volume": 1, "length": 1, "breadth": 3, "z": 0.5}
    mass = FULL_MASS + 1000
    draught, kg = mass / (1000 * L * B), (FULL_MASS * KG + 500) / mass
    gm = draught / 2 + B**2 / (12 * draught) - kg - 1000 * 27 / 12 / mass
    assert design("steel-houseboat", {"load.tanks": [tank]}).metrics["gm"] == pytest.approx(gm)


def test_a_load_that_sinks_the_hull_fails_and_says_so():
    sunk = design("steel-houseboat", {"lightship.mass": 1001 * L * B * H})
    assert not passes(sunk, "buoyancy")
    assert sunk.metrics["draught"] is None
    assert not any(row.status == "pass" for row in sunk.checks if row.clause.startswith("4.3"))


def test_past_the_gear_tables_the_rows_are_manual():
    large = {"hull.length": 23, "hull.breadth": 7, "hull.depth": 2, "lightship.mass": 70_000}
    assert {row.status for row in rows(design("steel-houseboat", large), "3.2.2.7", "main anchor")} == {"manual"}


@pytest.mark.parametrize("framing", ["transverse", "longitudinal"])
@pytest.mark.parametrize("material", ["steel", "aluminium"])
def test_no_part_could_be_one_stock_size_lighter(framing, material):
    sized = design("houseboat", {"structure.framing": framing, "structure.material": material})
    assert sized.compliant
    for part in sized.craft.structure:
        unit_masses = part.stock.unit_mass(part.material)
        lighter = (unit_masses < part.size.unit_mass(part.material)[0] - 1e-9).sum() - 1
        if lighter >= 0:
            thinned = sized.written()
            thinned["structure"][part.size.table][part.key] = part.stock.written(lighter)
            assert not evaluated(thinned).compliant, part.key


def test_the_yard_s_own_stock_and_floor_are_used():
    stock = {"plates": [3, 4.5, 7], "sections": ["flat 60x6", "angle 80x60x5", "tee 300x7+100x10", "tube 60x4"]}
    sized = design("steel-houseboat", {"structure.plating": None, "structure.stock": stock})
    assert sized.written()["structure"]["plating"]["bottom"] == 4.5
    assert set(sized.written()["structure"]["sections"].values()) <= set(stock["sections"])
    floored = design("steel-houseboat", {"structure.plating": None, "structure.min_thickness": 4.2})
    assert min(floored.written()["structure"]["plating"].values()) == 5


def test_a_weighed_lightship_replaces_the_whole_estimate(steel):
    assert steel.metrics["lightship"] == 14_000
    estimated = evaluated(written("steel-houseboat", {"lightship": None}))
    masses = {mass.name: mass.kg[0] for mass in estimated.craft.weights.items}
    assert masses["deckhouse"] == pytest.approx(9 * 3.4 * 250)
    assert masses["margin"] == pytest.approx(0.05 * (sum(masses.values()) - masses["margin"]))
    assert estimated.metrics["lightship"] == pytest.approx(sum(masses.values()))


def test_assumed_load_factors_scale_the_plating(steel):
    default = design("steel-houseboat", {"rules.prs-houseboat.assume": None})
    bottoms = [rows(each, "2.7.4.1", "bottom plating")[0].required for each in (default, steel)]
    assert bottoms[0] == pytest.approx(bottoms[1] * sqrt(1.25))
