"""Lifts, and items that move, on a box whose heel and bending can be worked by hand."""

import numpy as np
import pytest

from hullopt import check_design
from hullopt.gen.aboard.movers import placings
from hullopt.gen.craft.bending import bending, weight_curve
from hullopt.gen.craft.loading import FULL_LOAD, worked
from hullopt.optimize.evaluate.batch import evaluate_batch
from hullopt.output.report.righting import conditions
from hullopt.study import load_study
from hullopt.study.dump import dump_design
from support.boxes import HOUSE, KG, MASS, B, H, L, box
from support.designs import rows, written

G = 9.81
LIFT = {"mass": 1000, "y": 3, "z": 4}
TRACKS = [{"y": 0.5, "length": 2, "breadth": 0.2}, {"y": -0.5, "length": 2, "breadth": 0.2}]  # 2 × 1.2 m over all
DIGGER = {"name": "digger", "mass": 1000, "z": 2, "moves": True, "contacts": TRACKS}
FLOATING = {"craft": "pontoon", "rules": {"prs-floating-object": {"area": 3, "purpose": "working"}}}


def heel(kg, y, z):
    """Of the wall-sided box with a weight aboard, in radians; and its draught."""
    mass = MASS + kg
    T = mass / 1000 / (L * B)
    BM = B**2 / (12 * T)
    GM = T / 2 + BM - (MASS * KG + kg * z) / mass
    roots = np.roots([BM / 2, 0, GM, -kg * y / mass])
    return np.arctan(roots[np.isreal(roots)].real[0]), T


def freeboard(kg, y, z):
    angle, T = heel(kg, y, z)
    return (H - T) * np.cos(angle) - B / 2 * np.sin(angle)


def places(made, **options):
    found = placings(made.craft.arrangement, **options)
    return {each.name.removeprefix("digger "): tuple(each.stances[0].centre[0].round(6)) for each in found}


def moments(made, name, x):
    craft, x = made.craft, np.array([[0, *x, L]], dtype=float)
    (loading,) = (each for each in worked(craft.arrangement, FULL_LOAD, bending=True) if each.name == name)
    afloat = craft.afloat(loading)
    return bending(name, afloat.floater, weight_curve(craft, afloat, x), x).moment[0, 1:-1]


def test_a_lift_acts_at_the_head_of_the_jib():
    (row,) = rows(box(load={"lifts": [LIFT]}), "2.3", condition="full load, lift")
    assert row.actual == pytest.approx(freeboard(1000, 3, 4), rel=1e-3)


def test_a_lift_is_in_no_metric():
    assert box(load={"lifts": [LIFT]}).metrics | {"structure_mass": 0, "cost": 0} == box().metrics | {
        "structure_mass": 0,
        "cost": 0,
    }


def test_the_wind_heels_a_craft_that_lifts():
    made, condition = box(load={"lifts": [LIFT]}), "full load, lift, to port"
    wind = rows(made, "4.2.7", condition=condition)[0].actual
    (row,) = rows(made, "4.3.4", "combined heel against deck edge", condition)
    assert row.actual == pytest.approx(np.degrees(heel(1000, 3 + wind / G, 4)[0]), rel=0.005)


@pytest.mark.parametrize(
    ("names", "added"),
    [
        ([None, None], ["lift 1", "lift 2"]),
        (["pile", "buoy"], ["lifting pile", "lifting buoy"]),
        (["pile", "pile", "pile 1"], ["lifting pile 1", "lifting pile 2", "lifting pile 1 3"]),
    ],
)
def test_each_lift_has_a_name_of_its_own(names, added):
    made = box(load={"persons": 2, "lifts": [LIFT | ({"name": name} if name else {}) for name in names]})
    shown = [afloat.name for _, afloat in conditions(made.batch)]
    assert shown == ["full load", *(f"{base}, {name}" for base in ("full load", "light") for name in added)]
    cases = [case.name for case in made.batch.books[1].load_cases(made.craft)]
    assert cases[-len(added) :] == [f"full load, {name}" for name in added]


@pytest.mark.parametrize("work", [{"lifts": [LIFT]}, {"items": [DIGGER]}], ids=["lift", "mover"])
@pytest.mark.parametrize(
    ("changes", "clauses"),
    [
        ({}, ["4.3.4", "2.2", "2.3"]),
        (FLOATING, ["III 1.1.1.2 e", "III 1.1.1.2 f", "II 2.5.2.2"]),
        ({"rules__unece-inland": {"zone": 2}}, ["3-4.2.1", "App. 2.1"]),
        ({"hull__form": "tubes", "structure": {"material": "steel"}, "lightship": None}, ["3.7", "3.8"]),
        (
            {
                "craft": "wooden",
                "rules": {"pssrr-wooden": {"waters": "protected", "service": "cargo"}},
                "hull__form": "chine",
                "structure": {"material": "wood"},
                "lightship": None,
            },
            ["II/2.1", "4.2", "4.5"],
        ),
    ],
    ids=["houseboat", "floating object", "unece", "tubes", "wooden"],
)
def test_every_book_checks_the_craft_at_work_both_laden_and_light(changes, clauses, work):
    made = box(load={"persons": 2, **work}, **changes)
    for clause in clauses:
        at_work = {row.condition for row in rows(made, clause) if "lift" in row.condition or "digger" in row.condition}
        assert any(name.startswith("full") for name in at_work), clause
        assert any(name.startswith("light") or " no p" in f" {name}" for name in at_work), clause


def test_damage_cases_have_what_moves_but_no_lift():
    load = {"items": [DIGGER], "lifts": [LIFT]}
    for changes in (FLOATING, {"rules__prs-houseboat__unsinkable": True}):
        flooded = [row for row in box(load=load, **changes).checks if "flooded" in row.condition]
        assert any("digger at the" in row.condition + row.working for row in flooded)
        assert not any(", lift" in row.condition + row.working for row in flooded)


def test_an_item_goes_as_far_as_its_contacts_allow_either_way_round():
    made = box(load={"items": [DIGGER]})
    found = places(made)
    assert found["at the port side"] == (5, B / 2 - 0.6, 2)
    assert found["at the stern"] == (0.6, 0, 2)  # turned across
    assert found["at the starboard bow"] == (L - 1, 0.6 - B / 2, 2)
    (row,) = rows(made, "2.3", condition="full load, digger at the port side")
    assert row.actual == pytest.approx(freeboard(1000, 1.4, 2), rel=1e-3)


def test_it_may_back_up_to_an_edge():
    found = places(box(load={"items": [DIGGER | {"contacts": [{"x": 0.7, "length": 2, "breadth": 1}]}]}))
    assert (found["at the stern"][0], found["at the bow"][0]) == (0.3, L - 0.3)
    assert (found["at the port side"][1], found["at the starboard side"][1]) == (1.7, -1.7)


def test_it_keeps_out_of_the_house():
    found = places(box(load={"items": [DIGGER | {"x": 1}]}, deckhouse=HOUSE | {"x": 6}), bending=True)
    assert found["amidships"][0] == 3 - 0.6
    assert found["at the bow"][0] == 3 - 0.6  # the fore deck is 1 m long


def test_it_stops_where_the_bow_gets_too_narrow():
    made = box(load={"items": [DIGGER]}, hull__form="chine")
    deck = made.craft.hull.deck
    x = np.linspace(5, L, 5001)
    half = np.interp(x, deck.x[0], deck.half_breadth[0])
    assert places(made)["at the bow"][0] == pytest.approx(max(x[half >= 0.6][-1] - 1, x[half >= 1][-1] - 0.6), abs=2e-3)


def test_all_that_move_go_to_the_same_side():
    (row,) = rows(box(load={"items": [DIGGER] * 2}), "2.3", condition="full load, items that move at the port side")
    assert row.actual == pytest.approx(freeboard(2000, 1.4, 2), rel=1e-3)


def test_an_assumed_footprint_follows_the_assumed_pressure():
    item = {"name": "digger", "mass": 4000, "z": 2, "moves": True}
    made = box(load={"items": [item]}, **{"rules__good-practice": {"assume": {"bearing_pressure": G}}})
    assert places(made)["at the port side"][1] == pytest.approx(B / 2 - 1)  # on 2 × 2 m


def test_an_item_sags_the_hull_over_the_length_of_its_contacts():
    made = box(load={"items": [DIGGER]})
    assert moments(made, "full load, digger amidships", [5]) == pytest.approx(-G * (L - 1.2) / 8, rel=1e-3)
    fixed = box(load={"items": [DIGGER | {"moves": False}]}, **FLOATING)
    assert rows(fixed, "II 2.5.2.2", "still-water bending moment")[0].actual == pytest.approx(
        -G * (L - 2) / 8, rel=1e-3
    )


def test_a_lift_beyond_the_bow_comes_down_through_the_crane():
    crane = DIGGER | {"mass": 1, "moves": False}
    made = box(load={"items": [crane], "lifts": [{"mass": 1000, "x": 12, "z": KG}]}, lightship__z=0.2)

    def lifted_aft_of(x):
        """The moment about x of the added buoyancy, P / L × (1 + 12 e (s - L/2) / L²) with e = 7 m."""
        return G / L * (x**2 / 2 + 12 * 7 / L**2 * (x**3 / 6 - L * x**2 / 4))

    abaft, ahead = moments(made, "full load, lift", [3, 7])
    assert abaft == pytest.approx(-lifted_aft_of(3), rel=0.03)
    assert ahead == pytest.approx(G * (7 - 12) - lifted_aft_of(7), rel=0.03)


@pytest.mark.parametrize("material", ["steel", "wood", "grp"])
def test_good_practice_bends_the_hull_under_the_worst_lift(material):
    def needed(kg):
        made = box(load={"lifts": [{"mass": kg, "z": 3}]}, structure__material=material)
        return rows(made, "1.10", condition="sagging")[0].required

    # With no crane it stands on the end thirds of 1 m of deck.
    assert needed(2000) - needed(1000) == pytest.approx(1.5 * G * (L / 8 - 1 / 6), rel=0.01)


@pytest.mark.parametrize("practice", [False, {}])
def test_a_row_says_what_is_not_checked(practice):
    made = box(load={"lifts": [LIFT]}, **{"rules__good-practice": practice})
    said = {row.item for row in made.checks if row.status == "manual"} & {"real loads", "crane and lifts"}
    assert said == {"real loads" if practice is False else "crane and lifts"}


def test_no_design_depends_on_its_batch():
    changes = {
        "deckhouse": HOUSE | {"storeys": {"min": 1, "max": 2}},
        "hull.length": [10, 13],
        "load": {"persons": 4, "items": [DIGGER | {"x": 1}], "lifts": [LIFT | {"y": ["0%", "2 m"]}]},
        "rules.unece-inland": {"zone": 2},
        "rules.prs-floating-object": {"area": 3, "purpose": "private"},
        "propulsion": None,
    }
    study = load_study(written("steel-houseboat", changes))
    genes = np.array([[0.0, 0, 0], [1, 1, 1]])
    together = evaluate_batch(study, genes, thorough=True).violation
    alone = [evaluate_batch(study, each[None], thorough=True).violation[0] for each in genes]
    assert together == pytest.approx(alone, rel=1e-9)


def test_the_keys_take_units_and_come_back_from_a_design_file(tmp_path):
    contacts = [{"x": "0 ft", "y": "500 mm", "length": "2000 mm", "breadth": "20 cm"}, TRACKS[1]]
    load = {
        "items": [DIGGER | {"mass": "1 t", "x": 1, "contacts": contacts}],
        "lifts": [{"name": "pile", "mass": "1 t", "x": "110%", "y": "-75%", "z": "400%"}],
    }
    made = box(load=load, deckhouse=HOUSE | {"storeys": 2, "bears_on": "walls"})
    lift = made.craft.spec.load.lifts[0]
    assert [lift.mass[0], lift.x[0], lift.y[0], lift.z[0]] == pytest.approx([1000, 11, -3, 4.8])
    (tmp_path / "design.yaml").write_text(dump_design(made.written()), encoding="utf-8")
    again = check_design(tmp_path / "design.yaml")
    assert again.metrics == pytest.approx(made.metrics)
    assert [(row.clause, row.condition, row.status) for row in again.checks] == [
        (row.clause, row.condition, row.status) for row in made.checks
    ]


def test_items_from_a_weight_sheet_lift_and_move(tmp_path):
    sheet = tmp_path / "weights.csv"
    sheet.write_text("name,mass,x,z,moves\ndigger,1000,5,2,yes\nwinch,100,2,1.5,no\n", encoding="utf-8")
    made = box(load={"items": str(sheet), "lifts": [LIFT]})
    assert places(made)["at the port side"] == (5, B / 2 - 0.25, 2)
    assert rows(made, "2.3", condition="full load, digger at the port side, lift")
