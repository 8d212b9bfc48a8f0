"""Whole boats under the Philippine book."""

import numpy as np
import pytest

from hullopt.gen.base.errors import InputError
from support.designs import assert_expected, design, expected_rows, passes, rows

BOOK = "rules.pssrr-wooden"
ENGINE = {
    "propulsion": {"power": 60, "speed": "9 kn"},
    "load.items": [{"name": "diesel", "mass": 400, "x": 4, "z": 0.6}],
}
CHINE = {"hull.form": "chine", "structure.planking": "plywood"}
HOUSE = {"deckhouse": {"length": 2.5, "breadth": 2.1, "height": 2, "x": "30%", "mass": 200, "structural": True}}
ROOF_BEAM = "deckhouse roof stiffener siding"


def boat(name, changes=None):
    """Good practice is off, so that only the book sizes it."""
    return design(name, {"rules.good-practice": False} | (changes or {}))


def size(craft, key):
    return craft.craft.structure.parts[key].size.written(0)


def parts(craft):
    return {part.key for part in craft.craft.structure if part.present[0]}


def failed(craft):
    return {(row.clause, row.item) for row in craft.failures}


@pytest.mark.parametrize("expected", expected_rows("wooden-launch", "banca"))
def test_worked_cases(expected):
    assert_expected(design(expected["case"]), expected)


def test_the_launch_takes_the_next_sawn_sizes():
    # At 13 × 3.8 × 1.95 m the tables ask 30 mm planks, a keel sided 110, a stem of 132.5, frames 38 × 45,
    # floors 40 × 85 and beams 61 × 86.3.
    launch = boat("wooden-launch")
    assert launch.compliant
    wanted = {"side": 31.75, "keel": "127x127", "stem": "152.4x152.4", "frame": "38.1x50.8", "floor": "44.45x88.9"}
    assert {key: size(launch, key) for key in wanted} == wanted
    # Two landings of twice the planking beside the keel, and twice the planking deep.
    assert (size(launch, "hog"), size(launch, "beam")) == ("254x63.5", "63.5x88.9")


@pytest.mark.parametrize(
    ("changes", "clause", "item"),
    [
        ({"structure.plating": {"side": 29}}, "III/8.1", "hull planking"),
        ({"structure.plating": {"bulkhead": 9}}, "V/13.3", "bulkhead plywood"),
        ({"structure.sections": {"keel": "4x8 in"}}, "III/3.1", "keel siding"),
        ({"structure.sections": {"frame": "36x80"}}, "III/4.3", "frame siding"),
        ({"structure.sections": {"frame": "38x45"}, "structure.spacing": 0.3}, "III/4.3", "frame modulus"),
        ({"structure.sections": {"shelf": "100x69"}}, "III/6.1", "beam shelf"),
        ({"structure.sections": {"bilge_stringer": "60x100"}}, "III/6.2", "bilge stringer face"),
        (CHINE | {"structure.sections": {"shelf": "250x30"}}, "III/8.3", "deck landing"),
        (HOUSE | {"structure.sections": {"deckhouse_roof_stiffener": "30x90"}}, "III/11.2", ROOF_BEAM),
        ({"structure.timber.frames": "guijo"}, "III/2.2", "frame timber group"),
        ({"structure.timber.backbone": "apitong"}, "III/2.2", "keel timber group"),
        ({"structure.timber.planking": "pine"}, "III/2.2", "side planking timber group"),
        ({"structure.planking": "moulded"}, "III/2.1", "ways of building outside the tables"),
        (CHINE | {"structure.framing": "longitudinal"}, "III/2.1", "ways of building outside the tables"),
        ({"hull.breadth": 5.3}, "III/2.1", "length to breadth"),
        ({"hull.depth": 1.25}, "III/2.1", "breadth to depth"),
        ({"structure.frames": "bent", "hull.depth": 2.75}, "III/4.2", "depth for bent frames"),
        ({"hull.depth": 4}, "III/4.3", "frame siding"),
        ({"load.cargo.mass": "28 t"}, "II/2.1", "freeboard"),
        ({"structure.bulkheads": 0}, "III/7.1", "collision bulkhead, greatest distance"),
        ({"structure.bulkheads_at": [6, 12.3]}, "III/7.1", "collision bulkhead, least distance"),
        (ENGINE | {"structure.bulkheads": 1}, "III/7.3", "machinery space"),
        ({"structure.frames": "bent"} | CHINE, "fit", "structure.frames"),
        ({"structure.planking": "plywood"}, "fit", "structure.planking"),
    ],
)
def test_a_launch_fails_for_its_own_fault(changes, clause, item):
    assert (clause, item) in failed(boat("wooden-launch", changes))


@pytest.mark.parametrize(
    ("changes", "clause", "item"),
    [
        ({"outriggers.arms": 2}, "V/7", "outrigger arms"),
        ({"outriggers": None}, "V/7", "outrigger arms"),
        ({"outriggers.reach": 2.9}, "V/7", "outrigger reach"),
        ({"outriggers.culms": 3}, "V/8", "floater culms"),
        ({"outriggers.culm_diameter": 90}, "V/8", "floater culm diameter"),
        ({"outriggers.floater_height": -0.5}, "II/2.3", "floater above water"),
        ({"structure.sections": {"bamboo_arm": "culm 70x7"}}, "V/7", "arm pole diameter"),
        ({"structure.sections": {"lashing": "200 lb"}}, "V/9", "lashing"),
        ({"structure.sections": {"plank_sheer": "6x1.5 in"}}, "V/14.2", "plank sheer thickness"),
        ({"structure.plating": {"dugout": 70}}, "III/2.3", "dug-out thickness"),
        ({f"{BOOK}.waters": "coastal", "hull.length": 11.9}, "IX/11.3", "length in coastal waters"),
        ({f"{BOOK}.waters": "coastal", "craft": "wooden"}, "IX/11.3", "tonnage in coastal waters"),
        ({"hull.length": 16, "structure.timber.arms": "guijo"}, "III/2.2", "timber arm timber group"),
    ],
)
def test_a_banca_fails_for_its_own_fault(changes, clause, item):
    assert (clause, item) in failed(boat("banca", changes))


def test_a_small_banca_goes_coastal_only_on_a_measured_tonnage():
    """Of about 50 m³: 11.5 GT by the estimate, and 17 at the very most."""
    coastal = {f"{BOOK}.waters": "coastal", "hull": {"form": "dugout", "length": 22, "breadth": 2.8, "depth": 1.95}}
    assert not passes(boat("banca", coastal), "IX/11.3")
    assert passes(boat("banca", coastal | {f"{BOOK}.assume": {"gross_tonnage": 15}}), "IX/11.3")


def test_a_hull_over_30_m_is_refused():
    with pytest.raises(InputError, match="30 m"):
        boat("wooden-launch", {"hull.length": 31})


@pytest.mark.parametrize(
    ("length", "key", "pieces"),
    [(11.99, "bamboo_arm", 9), (12, "bamboo_arm", 12), (15.99, "bamboo_arm", 12), (16, "arm", 3)],
)
def test_arms_change_with_the_length(length, key, pieces):
    banca = boat("banca", {"hull.length": length})
    assert parts(banca) & {"arm", "bamboo_arm"} == {key}
    assert ("arm_plank" in parts(banca)) == (key == "bamboo_arm")
    assert banca.craft.structure.parts[key].place.measure.pieces[0] == pieces


def test_freeboard_aft_of_the_quarter_point_is_measured_there():
    launch = boat("wooden-launch", {"load.cargo": {"mass": "8 t", "x": "20%", "z": "45%"}})
    craft, x = launch.craft, launch.craft.hull.length / 4
    water = craft.full_load.upright.water
    measured = rows(launch, "II/2.1")[0].actual
    assert measured == pytest.approx(1000 * (craft.hull.deck.z_at(x) - water.z_at(x))[0], rel=0.01)
    assert measured > 1000 * launch.metrics["freeboard"] + 20


def test_a_banca_is_measured_with_wet_floaters():
    water = 12 * 11.2 * np.pi * 0.0508**2 * (575 - 570 * (1 - 0.8**2))
    clear = {"outriggers.floater_height": 0.2}
    dry = boat("banca", clear | {f"{BOOK}.assume": {"wet_floater": 100}})
    assert rows(dry, "II/2.1")[0].actual == pytest.approx(1000 * dry.metrics["freeboard"])
    laden = boat("banca", clear | {"load.items": [{"mass": float(water)}]})
    assert rows(boat("banca", clear), "II/2.1")[0].actual == pytest.approx(1000 * laden.metrics["freeboard"], abs=1)


def test_an_engine_by_any_name_is_closed_off_where_it_stands():
    launch = boat("wooden-launch", ENGINE | {"load.items": [{"name": "4JH45", "mass": 400, "x": 8, "z": 0.6}]})
    aft, fore, _ = launch.craft.structure.bulkheads[0]
    assert aft < 8 < fore < aft + 13 / 3


@pytest.mark.parametrize(
    "breach",
    [
        {"openings": [{"x": 6, "y": 1.9, "z": 1.2}]},
        {"cockpits": [{"x": 6.5, "length": 2, "breadth": 1, "depth": 0.75}]},
    ],
)
def test_a_porthole_or_cockpit_shortens_the_floodable_length(breach):
    flush = {f"{BOOK}.waters": "coastal", f"{BOOK}.service": "passenger"}
    assert passes(boat("wooden-launch", flush | {"openings": [{"x": 6, "z": 2.2}]}), "V/13.6")
    assert not passes(boat("wooden-launch", flush | breach), "V/13.6")


def test_what_cannot_be_computed_is_left_to_the_surveyor():
    left = {row.clause for row in boat("wooden-launch", ENGINE).checks if row.status == "manual"}
    assert left >= {"III/3.3", "III/4.3", "III/5.1", "III/7.5", "III/9.2", "III/10.5", "V/10", "V/11"}
    assert rows(boat("banca", {f"{BOOK}.trimaran": True}), "III/12.4")[0].status == "manual"


def test_a_limit_on_draught_counts_the_keel():
    launch = boat("wooden-launch")
    to_skin = float(launch.craft.full_load.draught[0])
    assert launch.metrics["draught"] == pytest.approx(to_skin + 0.127)
    assert not boat("wooden-launch", {"limits": {"draught": {"max": to_skin + 0.12}}}).compliant
    assert boat("wooden-launch", {"limits": {"draught": {"max": to_skin + 0.13}}}).compliant


def test_an_engine_gets_its_own_bulkheads():
    launch = boat("wooden-launch", ENGINE)
    aft, fore, _ = launch.craft.structure.bulkheads[0]
    assert launch.compliant
    assert aft < 4 < fore


@pytest.mark.parametrize(
    ("waters", "service", "length", "persons", "asked"),
    [
        ("protected", "passenger", 19.9, 49, False),
        ("protected", "passenger", 20, 10, True),
        ("protected", "passenger", 13, 50, True),
        ("coastal", "passenger", 12, 10, False),
        ("coastal", "passenger", 12.1, 10, True),
        ("exposed", "passenger", 10, 10, True),
        ("exposed", "cargo", 20, 4, False),
        ("coastal", "cargo", 13, 12, False),
        ("coastal", "cargo", 13, 13, True),
    ],
)
def test_who_must_be_subdivided(waters, service, length, persons, asked):
    changes = {f"{BOOK}.waters": waters, f"{BOOK}.service": service, "hull.length": length, "load.persons": persons}
    launch = boat("wooden-launch", changes)
    assert any(row.clause == "V/13.6" for row in launch.checks) == asked
    assert launch.compliant


def test_the_longest_compartment_is_held_to_its_floodable_length():
    changes = {f"{BOOK}.waters": "coastal", f"{BOOK}.service": "passenger", "structure.bulkheads_at": [5, 7, 9, 11.7]}
    launch = boat("wooden-launch", changes | CHINE | {"hull.sheer": 0, "hull.camber": 0, "load.cargo.mass": "12 t"})
    (row,) = rows(launch, "V/13.6")
    # The middle, at 2.5 m, is 80.8 % from the bow, so F = 0.395. At 0.95 m out the bottom has risen by 12°.
    f, D = 0.3 + 0.044 * (13 - 4.5), 1.95 - 0.95 * 0.2126
    assert (row.status, row.actual) == ("fail", 5)
    assert row.required == pytest.approx(0.395 * f * 13 / D, rel=0.005)


@pytest.mark.parametrize(("length", "asked"), [(19.9, False), (20, True)])
def test_a_long_double_ender_has_a_collision_bulkhead_aft(length, asked):
    banca = boat("banca", {"hull.length": length, "hull.depth": 2})
    assert any(row.clause == "V/13.2" for row in banca.checks) == asked
    assert not asked or passes(banca, "V/13.2")


@pytest.mark.parametrize(("trimaran", "floater", "area"), [(False, "80%", 80), (True, "79%", 80), (True, "80%", 40)])
def test_multihull_reductions_only_where_they_apply(trimaran, floater, area):
    banca = boat("banca", {f"{BOOK}.trimaran": trimaran, "outriggers.floater_length": floater})
    assert rows(banca, "III/6.1", "beam shelf")[0].required == pytest.approx(area)


def test_required_gear_is_weighed():
    gear = {mass.name: mass.kg[0] for mass in boat("banca").craft.weights.items if mass.group == "gear"}
    assert gear["lifejackets"] == pytest.approx((18 + 2 + 1 + 5 + 1) * 0.7)
    assert gear["survival craft places"] == pytest.approx(18 * 4)
    assert gear["fire extinguishers"] == pytest.approx(3 * 7)


def test_a_structural_deckhouse_and_tank_are_sized():
    launch = boat("wooden-launch", HOUSE | {"load.tanks": [{"volume": 0.3, "z": 0.5, "integral": True}]})
    assert launch.compliant
    # Table 12 at 13 m, in plywood; the roof's beams are 450 mm apart where Table 14 has 330.
    assert rows(launch, "III/11.2", "deckhouse plywood")[0].required == pytest.approx(0.7 * 25)
    assert rows(launch, "III/11.2", "deckhouse roof plywood")[0].required == pytest.approx(0.7 * 20.5 + 1.5 * 120 / 50)
    assert {key for key in parts(launch) if key.startswith(("deckhouse", "tank"))} <= {
        c.part for c in launch.batch.checks
    }


@pytest.mark.parametrize("deck", ["open", "decked"])
def test_a_7_m_plywood_hull_weighs_about_what_real_ones_do(deck):
    # Two plywood motor boats of 7.0 and 7.4 m weigh 907 and 839 kg.
    hull = {"form": "chine", "length": 7.01, "breadth": 2.36, "depth": 1.1, "deck": deck}
    launch = design("wooden-launch", {"hull": hull, "structure.planking": "plywood", "load": {"persons": 2}})
    assert launch.metrics["structure_mass"] == pytest.approx(870, rel=0.2)
