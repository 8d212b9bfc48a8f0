"""Places where a careless reading of the book would pass too much."""

import numpy as np
import pytest

from hullopt.gen.structure.parts import Weld
from hullopt.rules.prs_floating.stability.damage import Damage
from hullopt.rules.prs_floating.strength.welds import CONTINUOUS, table_row
from support.designs import design, passes, rows

BOOK = "rules.prs-floating-object"
ALONE = {"rules.unece-inland": None, "rules.good-practice": False}
SEWAGE = {"name": "sewage", "volume": 2, "x": 15, "z": 0.5, "length": 2, "breadth": 1, "integral": True}
WATER = SEWAGE | {"name": "water", "volume": 1, "x": 20, "z": 0.25}


def pontoon(changes):
    """36 × 4 × 1.5 m, of 44 t, with 80 persons."""
    return design("landing-pontoon", ALONE | changes)


@pytest.fixture(scope="module")
def fitted():
    house = {"length": 8, "breadth": 3, "structural": True}
    return pontoon({"deckhouse": house, "load.tanks": [SEWAGE | {"vent": 1.5}, WATER]})


@pytest.mark.parametrize(
    ("length", "thickness", "round_down", "failed"),
    [
        (28, 4, False, {"II 2.4.1.2.1"}),  # 4.18 mm is asked
        (28, 4, True, set()),
        (28, 4.2, False, set()),
        (30, 4, True, {"II 2.4.1.2.1", "II 2.7.1"}),  # 4.3 mm
        (30, 4.5, False, {"II 2.7.1"}),
        (30, 4.5, True, {"II 2.7.1"}),
    ],
)
def test_a_thickness_is_always_rounded_up_and_down_only_on_request(length, thickness, round_down, failed):
    made = pontoon({"hull.length": length, "structure.plating": {"end": thickness}, f"{BOOK}.round_down": round_down})
    assert {row.clause for row in made.failures if row.item.startswith("end plating")} == failed
    (row,) = rows(made, "II 2.4.1.2.1", "end plating")
    assert (row.required, "round_down" in row.working) == (pytest.approx(2.5 + 0.06 * length), round_down)


def test_a_modulus_may_be_short_only_on_request():
    def row(span, round_down):
        changes = {"structure.sections": {"deck_longitudinal": "flat 50x5"}, "structure.web_spacing": span}
        return rows(pontoon(changes | {f"{BOOK}.round_down": round_down}), "II 2.5.5.2.7", "deck longitudinal")[0]

    first = row(1.5, False)
    near, far = (1.5 * (first.actual / first.required / share) ** 0.5 for share in (0.98, 0.96))
    assert [row(near, False).status, row(near, True).status, row(far, True).status] == ["fail", "pass", "fail"]


def test_every_part_has_a_size_check_and_house_and_tanks_comply(fitted):
    parts = [part for part in fitted.craft.structure if part.present[0]]
    assert {"deckhouse", "deckhouse_roof_stiffener", "tank_top", "tank_weld"} <= {part.key for part in parts}
    assert {part.name for part in parts} <= {row.item for row in fitted.checks if row.status == "pass"}
    assert not [row for row in fitted.failures if row.clause.startswith("II ")]


def test_a_deckhouse_wall_is_sized_as_an_open_deck(fitted):
    (wall,) = rows(fitted, "II 2.5.5.2.7", "deckhouse stiffener")
    assert wall.required == pytest.approx(1000 * 4.5 * 0.5 * 2.4**2 / 7.5 / (0.85 * 235))


@pytest.mark.parametrize(("item", "z"), [("tank plating", 0), ("tank top plating", 1), ("bottom plating", 0)])
def test_tanks_bear_the_head_to_the_end_of_the_air_pipe(fitted, item, z):
    (row,) = rows(fitted, "II 2.5.5.4.1", item, "sewage, tank full")
    assert row.required == pytest.approx(11.2 * (9.81 * (1.5 + 1.5 - z) / 235) ** 0.5 + 1.5)


def test_welds_in_a_sewage_tank_have_its_addition_and_walls_are_welded_down(fitted):
    for joint in ("bottom longitudinal to bottom plating", "tank plating to bottom plating"):
        assert rows(fitted, "II 2.3.2.3.3", joint)[0].actual == pytest.approx(2.5 + 0.75)
    assert rows(fitted, "II 2.3.2.3.3", "deckhouse plating to deck plating")[0].actual == pytest.approx(2.5 + 0.5)


def test_water_and_sewage_have_a_cofferdam_between():
    assert passes(pontoon({"load.tanks": [SEWAGE, WATER | {"x": 17.4}]}), "II 2.7.11.1")
    assert not passes(pontoon({"load.tanks": [SEWAGE, WATER | {"x": 17.3}]}), "II 2.7.11.1")


def test_a_bottom_girder_is_welded_to_the_floors_with_six_tenths():
    made = pontoon({"structure.sections": dict.fromkeys(("bottom_girder", "web_floor"), "tee 400x8+150x15")})
    assert rows(made, "II 2.3.2.3.3", "girder fillet weld")[0].required == pytest.approx(0.6 * 7 + 0.5)


def test_the_crowd_stands_indoors_too():
    made = pontoon({"deckhouse": {"length": 34, "breadth": 4, "mass": 5000}})
    moment = 9.81 * 6 * (2 - 80 / 3.75 / 36 / 2)
    assert rows(made, "III 1.1.1.3", condition="full loading")[0].actual == pytest.approx(moment)


def test_persons_may_be_aboard_without_the_cargo_that_steadies_them():
    made = pontoon({"lightship.z": 3, "load.cargo": {"mass": 20000, "z": 0.1}})
    heels = {row.condition: row.actual for row in rows(made, "III 1.1.1.2 e")}
    assert heels["full loading, no cargo"] == rows(pontoon({"lightship.z": 3}), "III 1.1.1.2 e")[0].actual
    assert heels["full loading, no cargo"] > heels["full loading"]


def test_high_tanks_may_be_full_without_the_cargo():
    high = {"load.tanks": [{"volume": 8, "z": 4}]}
    (alone,) = rows(pontoon(high), "III 1.1.1.2 d", condition="full loading")
    made = pontoon(high | {"load.cargo": {"mass": 20000, "z": 0.1}})
    assert rows(made, "III 1.1.1.2 d", condition="full loading, no cargo")[0].actual == pytest.approx(alone.actual)


def test_cargo_and_stores_bend_the_hull_each_without_the_other():
    tanks = [{"name": f"water {x}", "volume": 5, "x": x, "length": 2, "breadth": 2} for x in (2, 34)]
    made = pontoon({"load.persons": 0, "load.tanks": tanks, "load.cargo": {"mass": 20000}})
    moments = [row.actual for row in rows(made, "II 2.5.2.2", "still-water bending moment")]
    # Half of each load, times how far its centre lies from the quarter length.
    by_tanks, by_cargo = 9.81 * 5 * (16 - 9), 9.81 * 10 * (9 - 3)
    assert (max(moments), min(moments)) == pytest.approx((by_tanks, -by_cargo))  # with the end tanks empty


def test_wave_shear_is_for_the_length_on_the_waterline():
    made = pontoon({"hull.bow_rake": 6, "hull.bow_rise": 1.2, "hull.stern_rake": 6, "hull.stern_rise": 1.2})
    draught = max(np.roots([4 * 5, 4 * 24, -50]))
    A_2 = 1 - 0.26 * (24 + 10 * draught - 25) / 15
    k_2 = 0.67 - 0.6 * (draught - 0.4)
    (row,) = rows(made, "II 2.5.2.7", "wave shear force", "full load")
    assert row.actual == pytest.approx(0.6 * k_2 * A_2 * 0.6 * 50 / draught, rel=1e-3)


@pytest.mark.parametrize(("persons", "on_roof"), [(40, 40 * 0.085 * 9.81 / 24), (200, 4.5)])
def test_persons_on_a_roof_load_the_deck_under_the_house(persons, on_roof):
    house = {"length": 8, "breadth": 3, "mass": 2400, "roof_deck": True}
    (row,) = rows(pontoon({"deckhouse": house, "load.persons": persons}), "II 2.5.5.4.1", "deck plating")
    assert row.required == pytest.approx(11.2 * ((4.5 + 0.981 + on_roof) / 235) ** 0.5 + 1)


@pytest.mark.parametrize("changes", [{}, {"structure.framing": "transverse"}, {"hull.form": "twin", "hull.breadth": 9}])
def test_no_joint_that_must_be_continuous_is_built_as_a_chain(changes):
    house = {"length": 8, "breadth": 3, "structural": True}
    structure = pontoon({"deckhouse": house, "load.tanks": [WATER]} | changes).craft.structure
    chains = [part for part in structure if isinstance(part, Weld) and not part.continuous]
    kinds = {table_row(*(structure.parts[key] for key in pair))[0] for weld in chains for pair in weld.joins}
    assert kinds
    assert CONTINUOUS not in kinds


def test_a_cockpit_is_taken_out_of_the_section():
    plating = {"bottom": 12, "keel": 12, "side": 12, "deck": 12}
    box = {"structure.framing": "transverse", "structure.girders": 0, "structure.plating": plating}
    made = pontoon(box | {"cockpits": [{"x": 18, "length": 4, "breadth": 3, "depth": 0.3}]})
    areas, z = 0.012 * np.array([4, 3, 1]), np.array([0.006, 0.75, 1.494])
    axis = areas @ z / areas.sum()
    modulus = (areas @ (z - axis) ** 2 + 0.024 * 1.5**3 / 12) / (1.5 - axis)
    moment = rows(made, "II 2.5.4.4.2", condition="hogging, at cockpit")[0].required / 1.25
    assert rows(made, "II 2.5.4.4.1", condition="hogging, at cockpit")[0].actual == pytest.approx(
        moment / modulus / 1000
    )


def test_a_hole_across_a_bulkhead_is_checked_or_said_not_to_be():
    plain, strict = (
        pontoon({"lightship.mass": 70000, f"{BOOK}.assume": {"hole_across_bulkheads": asked}})
        for asked in (False, True)
    )
    assert plain.compliant
    assert rows(plain, "III 1.1.2.4", "hole across a bulkhead")[0].status == "manual"
    assert "compartments 1 to 2 flooded" in {row.condition for row in strict.failures}
    assert "hole across a bulkhead" not in {row.item for row in strict.checks}


@pytest.mark.parametrize(("height", "simply"), [(1.49, True), (1.52, False)])
def test_the_simpler_option_needs_a_positive_gm_while_flooding(height, simply):
    small = {"hull.length": 20, "hull.depth": 4, "load.persons": 0, "structure.bulkheads_at": [4, 16]}
    made = pontoon(small | {"lightship.mass": 110_000, "lightship.z": height})
    passed, checks = Damage(made.craft, made.batch.books[0])._simple(np.array([True]))
    failed = {(check.item, check.condition) for check in checks if check.shortfall[0]}
    assert failed == (set() if simply else {("metacentric height while flooding", "compartment 2 flooded")})
    assert passed[0] == simply
    # A quarter of the final water lies slack in the middle 12 m of the box.
    wet = 0.95 * 12
    water = 0.25 * 110 * wet / (20 - wet)
    mass = 110 + water
    moments = mass**2 / (2 * 20 * 4) + (20 - wet) * 4**3 / 12 - 110 * height - water**2 / (2 * wet * 4)
    least = min(check.row(0).actual for check in checks if check.item == "metacentric height while flooding")
    assert least == pytest.approx(moments / mass, abs=1e-4)


@pytest.mark.parametrize(("height", "status"), [(1.52, "pass"), (1.54, "fail")])
def test_the_simpler_option_needs_a_gm_of_a_tenth_at_the_end(height, status):
    small = {"hull.length": 20, "hull.depth": 4, "load.persons": 0, "structure.bulkheads_at": [8, 12]}
    made = pontoon(small | {"lightship.mass": 110_000, "lightship.z": height})
    checks = Damage(made.craft, made.batch.books[0])._simple(np.array([True]))[1]
    wanted = ("metacentric height when flooded", "compartment 2 flooded")
    (row,) = [check.row(0) for check in checks if (check.item, check.condition) == wanted]
    left = 20 - 0.95 * 4
    assert (row.status, row.actual) == (status, pytest.approx(110 / left / 8 + left * 4**3 / 12 / 110 - height))


@pytest.mark.parametrize(("fixed", "level", "upright"), [(False, 8, 7.5), (True, 12, 10)])
def test_end_conditions_pick_the_row_of_the_table(fixed, level, upright):
    made = pontoon({"structure.framing": "transverse", f"{BOOK}.assume": {"fixed_ends": fixed}})
    floor, frame, bulkhead = (
        rows(made, "II 2.5.5.2.7", item)[0].required for item in ("floor", "frame", "bulkhead stiffener")
    )
    per_moment = 1000 / (0.85 * 235)
    assert floor == pytest.approx(9.81 * 1.5 * 0.5 * 1**2 / level * per_moment)
    assert frame == pytest.approx(9.81 * 0.75 * 0.5 * 1.5**2 / upright * per_moment)
    assert bulkhead == pytest.approx(9.81 * 0.75 * 0.5 * 1.5**2 / 7.5 * per_moment)  # its ends land on plating


def test_the_gap_in_a_chain_weld_follows_the_thinnest_part_as_built():
    sections = {"deck_longitudinal": "angle 70x30x3"}
    made = pontoon({"load.tanks": [SEWAGE], "structure.sections": sections})
    assert rows(made, "II 2.3.2.3.2", "stiffener fillet weld gap")[0].actual == pytest.approx(15 * 3)


def test_a_hatch_must_stay_clear_of_the_damage_waterline():
    def glazed(place, z):
        window = {"width": 0.5, "height": 0.5, "place": place, "z": z}
        return pontoon(
            {"load.persons": 0, "lightship.mass": 60000, "structure.bulkheads_at": [12, 24], "windows": [window]}
        )

    water, middle = 60 / 4 / (36 - 0.95 * 12), "compartment 2 flooded"
    high, low = (
        rows(glazed("hatch", water + above), "III 3.1.3", "openings when flooded", middle)[0] for above in (0.11, 0.09)
    )
    assert (high.status, low.status, low.actual) == ("pass", "fail", pytest.approx(0.09))
    assert rows(glazed("hull", 1), "II 2.7.12.4")[0].status == "manual"


def test_what_is_not_computed_has_a_row(fitted):
    manual = {row.clause for row in fitted.checks if row.status == "manual"}
    assert manual >= {"II 2.7.10", "II 2.7.12", "II 2.7.15", "II 3.1.7", "II 5", "V 2.1.3, 2.2", "VI 5.1.4-5"}
    assert not manual & {"II 2.7.5.4", "II 2.7.12.4"}
    wide = pontoon({"hull.breadth": 6, "structure.girders": 2, "structure.material": "aluminium"})
    assert {"II 2.7.5.4", "II 2.3.2.7.5"} <= {row.clause for row in wide.checks if row.status == "manual"}
