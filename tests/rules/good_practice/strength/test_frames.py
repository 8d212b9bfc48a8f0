"""Section 7: the frame analysis as rows, and in sizing."""

import numpy as np
import pytest

from hullopt.optimize.evaluate.design import designs_of
from hullopt.rules.good_practice.strength import frames
from hullopt.study import load_study
from support.boxes import HOUSE, box, failed
from support.designs import design, evaluated, rows, written
from support.real_loads import FREED
from support.values import value, value_test

test_values = value_test(
    value(frames.allowable_stress, [188, 20.5], strength=[235, 82], share=[0.8, 0.4], creep=[1, 1.6]),
    value(frames.member_stress, [110, 90], M=[0.5, -0.5], W=[5], sigma_a=[10]),
    value(frames.allowable_shear, [108.54], sigma=[188], kind="steel"),
    value(frames.allowable_shear, [3], sigma=[30], kind="wood"),
    value(frames.web_shear, [50], V=[10], A=[200]),
    value(frames.greatest_deflection, [5], span_over_deflection=[200]),
    value(frames.forced_stress, [100.71], delta=[5], c=[50], l=[1.5], E=206_000),
    value(frames.greatest_forced_stress, [148, 94], allowable=[188], other=[40, 150]),
    value(frames.allowable_in_a_core, [0.25], R_t=0.8, share=[0.5], creep=[1.6]),
    value(frames.core_shear, [2], q=[40], d=[20]),
    value(frames.plating_stress, [200], m=[0.3], W=[1.5]),
    value(frames.greatest_buckling_share, [0.6667], factor=[1.5]),
    value(frames.buckling_share, [0.7], N_1=[10], N_1c=[20], N_2=[5], N_2c=[25]),
    value(frames.assumed_footprint, [4, 0.5], W=[200, 5], p=[50]),
    value(frames.most_lines, 120),
)

WHEEL = [{"length": 0.2, "breadth": 0.2}]


def real(made):
    return [row for row in made.checks if row.condition == frames.REAL_LOADS]


def wheel(mass, **more):
    return {"items": [{"name": "barrow", "mass": mass, "x": 2, "z": 1.5, "contacts": WHEEL, **more}]}


def test_plating_under_a_wheel():
    (row,) = rows(box(load=wheel(300), structure__plating={"deck": 5}), "7.4")
    moment = 300 * 9.81e-3 / 0.04 * 0.2 * (1 - 0.2) / 12 * 0.2 / np.hypot(0.2, 0.375)
    assert (row.actual, row.required) == pytest.approx((6 * moment / 0.005**2 / 1000, 0.8 * 235))


def under_a_footprint(load, **changes):
    return rows(box(load=load, structure__plating={"deck": 5}, **changes), "7.4")[0].actual


def test_twin_tyres_press_as_one_wide_one():
    twins = [{"y": y, "length": 0.2, "breadth": 0.2} for y in (-0.1, 0.1)]
    wide = under_a_footprint(wheel(600, contacts=[{"length": 0.2, "breadth": 0.4}]))
    assert under_a_footprint(wheel(600, contacts=twins)) == pytest.approx(wide)


@pytest.mark.parametrize("moves", [False, True])
def test_wheels_astride_an_open_hatch_stand_on_the_deck(moves):
    astride = wheel(1200, x=5, moves=moves, contacts=[{"y": y, "length": 0.2, "breadth": 0.2} for y in (-1, 1)])
    hatch = [{"x": 5, "length": 1, "breadth": 1, "coaming": 0.5, "cover": "none"}]
    assert under_a_footprint(astride, hatches=hatch) == pytest.approx(under_a_footprint(wheel(600)), rel=0.01)


def test_a_plank_bears_a_foot_alone():
    planked = {"structure__material": "wood", "structure__planking": "planks", "structure__plating": {"deck": 40}}
    (row,) = rows(box(load=wheel(300), **planked), "7.4")
    moment = 300 * 9.81e-3 / 0.04 * 0.2 * (1 - 0.2) / 12 * 0.2 / np.hypot(0.2, 0.12)
    assert row.actual == pytest.approx(6 * moment / 0.04**2 / 1000)


def test_a_small_foot_crushes_a_sandwich():
    foot = wheel(700, contacts=[{"length": 0.05, "breadth": 0.05}])
    (row,) = rows(
        box(load=foot, structure__material="grp", structure__sandwich="deck"), "7.4", "deck plating core crushing"
    )
    assert (row.status, row.actual) == ("fail", pytest.approx(700 * 9.81 / 2500))


def test_the_loads_on_one_beam_of_a_cover_add_up():
    items = [{"name": f"drum {y}", "mass": 500, "x": 5, "y": y, "z": 2, "contacts": WHEEL} for y in (-0.5, 0, 0.5)]
    made = box(hatches=[{"x": 5, "length": 2, "breadth": 2}], load={"items": items})
    # 0.9 of each reaches the beam, and the middle one is spread over a tenth of the span.
    moment = 0.9 * 500 * 9.81e-3 * (0.25 + 0.475 + 0.25)
    assert f"M = {moment:.5g}" in rows(made, "7.1", "cover stiffener stress")[0].working


def test_a_wheel_that_moves_is_taken_off_its_bulkhead_to_the_middle_of_a_beam():
    def stress(moves):
        made = box(load=wheel(600, moves=moves), structure__sections={"beam": "angle 60x30x3"})
        return rows(made, "7.1", "beam stress")[0].actual

    # 5.9 kN on 2 m: between fixed ends and pinned ones, less what the plating passes on. The modulus is 8.5 cm³.
    assert 0.8 * 5.9 * 2 / 8 / 8.5e-3 < stress(True) < 5.9 * 2 / 4 / 8.5e-3
    assert stress(False) < 40


def test_a_wall_between_two_longitudinals_bends_the_plating():
    def under(breadth):
        house = {"length": 6, "breadth": breadth, "mass": 9000}
        made = box(deckhouse=house, structure__framing="longitudinal", structure__plating={"deck": 4})
        return max((row.actual for row in made.checks if row.clause == "7.4"), default=0)

    line = 9000 * 9.81e-3 / 12
    assert line * 0.5 / 8 < under(2.5) * 1000 * 0.004**2 / 6 < line * 0.5 / 4
    assert under(3.0) < 10


def test_a_hatch_cover_bears_what_stands_on_it():
    hatch = [{"x": 5, "length": 2, "breadth": 2}]
    weak = {"structure__sections": {"cover_stiffener": "angle 40x20x3"}, "structure__plating": {"hatch_cover": 3}}
    on_it = failed(box(hatches=hatch, load=wheel(900, x=5), **weak))
    assert {("7.1", "cover stiffener stress"), ("7.4", "hatch cover plating under a footprint")} <= on_it
    assert not {item for clause, item in failed(box(hatches=hatch, load=wheel(900), **weak)) if clause[0] == "7"} & {
        "cover stiffener stress",
        "hatch cover plating under a footprint",
    }


@pytest.mark.parametrize("framing", ["transverse", "longitudinal"])
@pytest.mark.parametrize("material", ["steel", "aluminium", "grp", "wood"])
def test_a_load_that_the_books_miss_fails_and_is_sized_for(material, framing):
    plain = {"structure.material": material, "structure.framing": framing, "deckhouse": HOUSE | {"mass": 2000}}
    plain |= {"structure.planking": "plywood"} if material == "wood" else {}
    light = design("lightest-houseboat", FREED | plain)
    press = {"name": "press", "mass": 2000, "x": 1.1, "y": 1.2, "z": 1.2, "contacts": [{"length": 0.4, "breadth": 0.4}]}
    loaded = light.written()
    loaded["load"]["items"].append(press)
    assert any(row.clause == "7.1" for row in evaluated(loaded).failures)
    sized = design("lightest-houseboat", FREED | plain | {"load.items": loaded["load"]["items"]})
    assert {row.status for row in real(sized)} == {"pass"}
    again = evaluated(sized.written())
    assert [row.actual for row in real(again)] == pytest.approx([row.actual for row in real(sized)], rel=1e-6)


def test_no_one_part_that_was_stepped_up_could_be_lighter():
    sized = design("verdicts/walls-on-beams", FREED)
    beam = sized.craft.structure.parts["beam"]
    lighter = np.flatnonzero(beam.stock.area < beam.size.area[0])
    assert len(lighter) >= 3
    for item in lighter:
        data = sized.written()
        data["structure"]["sections"]["beam"] = beam.stock.written(item)
        assert any(row.item.startswith(("beam", "frame")) for row in evaluated(data).failures)


def test_longitudinals_that_a_web_bends_too_far_get_a_stiffer_web():
    hull = {"hull.length": 18.5, "hull.breadth": 9.5, "structure.girders": 2, "structure.spacing": 0.5}
    made = design("pontoon", hull | {"structure.framing": "longitudinal"})
    assert {row.status for row in real(made)} == {"pass"}
    # Deepening them instead goes on to the end of the stock.
    assert made.craft.structure.member("deck_longitudinal").size.height[0] <= 120


def test_no_design_depends_on_its_batch():
    study = load_study(written("houseboat"))
    rng = np.random.default_rng(14)
    genes = np.column_stack([rng.integers(0, variable.size, 12) for variable in study.variables]).astype(float)
    for together in designs_of(study, genes, ["d"] * len(genes)):
        assert together.metrics == pytest.approx(together.alone.metrics)
        assert [r.actual for r in real(together)] == pytest.approx([r.actual for r in real(together.alone)], rel=1e-6)


def test_a_pillar_is_held_to_rankine_s_load():
    (row,) = rows(box(structure__sections={"pillar": "tube 42.4x2.6"}, deckhouse=HOUSE), "7.3")
    area, radius = np.pi * 39.8 * 2.6, np.hypot(42.4, 37.2) / 4
    assert row.required == pytest.approx(area * 235 / (1 + 235 * (1200 / radius / np.pi) ** 2 / 206_000) / 1500)


def test_a_floating_object_s_pillar_takes_its_load_from_the_analysis():
    for practice in ({}, False):
        made = design("verdicts/excavator-on-thin-deck", {"rules.good-practice": practice})
        by_share, analysed = (rows(made, "II 2.5.7.4", "pillar", condition)[0] for condition in ("", "frame analysis"))
        assert (by_share.status, analysed.status) == ("pass", "fail")


def test_the_allowables_are_named_and_can_be_changed():
    made = design("verdicts/walls-on-beams", {"rules.good-practice": {"assume": {"frame_stress": 0.6}}})
    named = {each.name: (each.value, each.given) for each in made.assumptions}
    assert named["frame_stress"] == (0.6, True)
    assert {"span_over_deflection", "still_buckling", "wave_buckling", "wave_height", "bearing_pressure"} <= set(named)
    assert rows(made, "7.1", "beam stress")[0].required == pytest.approx(0.6 * 235)


def test_a_craft_that_sinks_in_a_case_fails_it():
    made = box(load={"lifts": [{"mass": 40_000, "z": 3}]})
    assert {row.status for row in real(made) if row.clause == "7.1"} == {"fail"}


def test_what_is_out_of_reach_is_said():
    assert rows(box(structure__material="concrete"), "7.9", "no frame analysis")[0].status == "manual"
    crowded = box(hull__breadth=20, structure__girders=40, structure__longitudinal_bulkheads=25)
    assert ("7.9", "girders in the frame analysis") in failed(crowded)
