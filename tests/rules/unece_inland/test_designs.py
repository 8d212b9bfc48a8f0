"""Whole designs: closed forms for a box, and each criterion turning from pass to fail."""

import numpy as np
import pytest

from hullopt.gen.base.errors import InputError
from support.designs import assert_expected, design, expected_rows, passes, rows
from support.sweeps import assert_turns, swept


def box(book=(), **changes):
    """20 × 5 × 2 m, weighing 50 t with G 1.5 m up: draught 0.5 m, KM 4.4167 m. A `__` in a name is a dot."""
    return {
        "rules": {"prs-houseboat": {"area": 3}, "unece-inland": {"zone": 2, "service": "other", **dict(book)}},
        "hull": {"form": "barge", "length": 20, "breadth": 5, "depth": 2},
        "structure.plating": None,
        "structure.bulkheads": 3,
        "deckhouse": None,
        "lightship": {"mass": 50_000, "z": 1.5},
        "load": {},
    } | {name.replace("__", "."): value for name, value in changes.items()}


def craft(book=(), **changes):
    return design("steel-houseboat", box(book, **changes))


def first(made, clause, item=None):
    return next(row for row in rows(made, clause, item) if row.rulebook == "unece-inland")


def box_energy(heel, draught, kg, breadth=5):
    """The area under a wall-sided curve, in m·rad."""
    bm, cos = breadth**2 / 12 / draught, np.cos(np.radians(heel))
    return (draught / 2 + bm - kg) * (1 - cos) + bm / 2 * (1 / cos + cos - 2)


@pytest.mark.parametrize("row", [r for r in expected_rows("landing-pontoon") if "unece" in r.values[0]["rulebook"]])
def test_worked_case(row):
    assert_expected(design("landing-pontoon"), row)


@pytest.mark.parametrize(
    ("changes", "rise"),
    [
        ({}, 0.5 / 2.5),  # the bilge leaves the water
        ({"lightship__mass": 160_000}, 0.4 / 2.5),  # the deck edge goes under
        ({"openings": [{"x": 10, "y": -2.5, "z": 0.8}]}, 0.3 / 2.5),
    ],
)
def test_critical_angle_of_a_box(changes, rise):
    angles = [row.actual for row in rows(craft(**changes), "App. 1.4.5")]
    assert min(angles) == pytest.approx(np.degrees(np.arctan(rise)), abs=0.02)


def test_weather_criterion_of_a_box():
    row, angle = first(craft(), "App. 2.1"), np.arctan(0.2)
    assert row.actual == pytest.approx(9.81 * 50 * box_energy(np.degrees(angle), 0.5, 1.5) / angle, rel=2e-3)
    assert row.actual == pytest.approx(0.0856 * 50 * 2.9167 * np.degrees(angle), rel=0.02)  # App. 1.5.1
    # 30 m² of hull 0.75 m up, and 4.4 m² of rails 2.05 m up: the centre is below 1 m.
    assert row.required == pytest.approx(0.232 * (30 * 0.75 + 4.4 * 2.05))


def test_a_rolling_box():
    # Draught 1 m: wall-sided to 21.8°. GM 1.0833, n₁ 0.778, m₀ 1.99, m₂ 0.81, m 1.023, θ 17.34 × 0.75.
    made = craft({"zone": 1}, lightship__mass=100_000, openings=[{"x": 10, "y": -2.5, "z": 1.9}])
    roll, flooding = 13.01, np.degrees(np.arctan(0.9 / 2.5))
    assert first(made, "App. 4.2.1").actual == pytest.approx(roll, abs=0.02)
    work = box_energy(flooding, 1, 1.5) - box_energy(roll, 1, 1.5)
    least = min(row.actual for row in rows(made, "App. 4.1.4"))
    assert least == pytest.approx(981 * work / np.radians(flooding + roll), rel=5e-3)


def test_the_capsizing_angle_limits_the_moment():
    # The one opening is so high that the box capsizes before it floods.
    made = craft(
        {"zone": 1}, lightship={"mass": 100_000, "z": 2.0}, hatches=[{"length": 0.1, "breadth": 0.1, "coaming": 2}]
    )
    heels = np.linspace(-first(made, "App. 4.2.1").actual, 60, 600)
    gz = made.craft.full_load.floater.curve(heels).gz[0]
    means = np.cumsum(gz[1:] + gz[:-1]) / 2 / np.arange(1, 600)
    assert 0 < means.argmax() < 550
    assert 0.97 * 981 * means.max() < first(made, "App. 4.1.4").actual <= 981.1 * means.max()


def test_crowding_of_a_box():
    # 10 persons take a strip 0.125 m wide. With baggage the box weighs 183.4 t and has 0.166 m of freeboard.
    made = craft({"service": "passenger"}, lightship__mass=182_550, load={"persons": 10})
    assert first(made, "App. 3.1.5").actual == pytest.approx(10 * 0.075 * 9.81 * 2.4375)
    assert first(made, "App. 3.1.1.1").required == pytest.approx(np.degrees(np.arctan(0.75 * 0.166 / 2.5)), abs=0.01)
    assert first(made, "3-4.2.1").actual == pytest.approx(166, abs=0.01)


def test_deck_cargo_catches_the_wind():
    made = craft({"service": "cargo", "cargo_length": 10}, load={"cargo": {"mass": 10_000, "z": 3.5}})
    area, moment = 28 + 4.4 + 30, 28 * 0.7 + 4.4 * 1.95 + 30 * 2.9
    pressure = 232 + 47 * (moment / area - 1)
    assert first(made, "App. 2.3").actual == pytest.approx(pressure * moment / 1000)


def steps(start, end, count=16):
    return np.linspace(start, end, count).round(3).tolist()


HEAVIER, HIGHER = {"lightship__mass": steps(50_000, 195_000, 30)}, {"lightship__z": steps(1.5, 4.4, 30)}
ENGINE = {"propulsion": {"power": 100, "speed": 11}}
CROWD = {"load": {"persons": 12}, "hull__breadth": 3.5, "lightship__mass": 25_000, "lightship__z": steps(1, 2.7, 35)}
BOXES = {"load": {"cargo": {"mass": 50_000}}, "load__cargo__z": steps(1, 3.8, 57), **ENGINE}
PORT = {"name": "port", "place": "hull", "width": 0.3, "height": 0.2, "z": 1.4}
HOUSE, HIGH_VENT = {"length": 8, "breadth": 3, "sill": 0.15}, {"x": 10, "y": 0, "z": 3}
PASSENGER, TUG = {"service": "passenger"}, {"service": "tug", "tow_hook": 2.5}
LOOSE_A = {"service": "containers", "coaming": 0.15}
LOOSE_B, FIXED = LOOSE_A | {"container_method": "B"}, LOOSE_A | {"containers_fixed": True}

TURNS = [
    ("3-4.2.1", "freeboard", {}, HEAVIER),
    ("3-4.2.2", "freeboard", {"type": "B"}, HEAVIER),
    ("3-4.2.4", "freeboard", {"type": "C", "coaming": 0.3}, HEAVIER),
    ("3-4.2.4", "freeboard and coaming", {"type": "C", "coaming": 0.3}, HEAVIER),
    ("3-4.3.11", "safety distance", {}, HEAVIER),
    ("3-4.3.11", "safety distance of the hold", {"type": "C", "coaming": 0.3}, HEAVIER),
    ("3-4.3.8", "port", {}, HEAVIER | {"windows": [PORT]}),
    ("3-4.4", "safety distance", {"zone": 3}, HEAVIER),
    ("3-4.4.3", "freeboard", {"zone": 3}, HEAVIER),
    ("App. 1.2.1", "metacentric height", {}, {"lightship__z": [4.4, 4.43]}),
    ("App. 2.1", "weather criterion", {}, HIGHER),
    ("App. 4.1.4", "weather criterion, rolling", {"zone": 1}, HIGHER),
    ("App. 3.1.1.1", "crowding heel", PASSENGER, CROWD),
    ("App. 3.1.1.2", "heel under crowding and wind", PASSENGER, CROWD | {"lightship__z": steps(2.55, 2.65)}),
    ("App. 3.1.1.2", "heel under crowding and turning", PASSENGER, CROWD | ENGINE),
    ("App. 3.2.2", "static wind on cargo", {"service": "cargo", "cargo_height": 4}, BOXES),
    ("App. 3.2.3", "turning heel", {}, HIGHER | ENGINE),
    ("App. 3.3.1", "wind and towing", TUG, HIGHER | ENGINE),
    ("App. 3.3.3", "wind and turning", TUG, HIGHER | ENGINE),
    ("App. 3.4.1.1", "metacentric height with containers", LOOSE_A, BOXES),
    ("App. 3.4.1.2", "heel with loose containers", LOOSE_A, BOXES),
    ("App. 3.4.2", "height of the centre of gravity", LOOSE_A, BOXES),
    ("App. 3.4.4.1", "metacentric height with containers", FIXED, BOXES),
    ("App. 3.4.4.2", "heel with fixed containers", FIXED, BOXES | {"openings": [{"x": 10, "y": 2.5, "z": 1.4}]}),
    ("App. 3.4.10.1", "metacentric height with containers", LOOSE_B, BOXES),
    ("App. 3.4.10.2", "wind and turning with loose containers", LOOSE_B, BOXES),
    ("App. 3.4.10.4", "weather criterion with loose containers", LOOSE_B, BOXES),
    ("2-1.2", "side plating", {}, {"structure__plating__side": [3, 2.9]}),
]


@pytest.mark.parametrize(("clause", "item", "book", "changes"), TURNS, ids=[f"{t[0]} {t[1]}" for t in TURNS])
def test_a_criterion_turns(clause, item, book, changes):
    assert_turns(swept("steel-houseboat", box(book, **changes)), "unece-inland", clause, item)


@pytest.mark.parametrize(
    ("zone", "x", "fits"),
    # L is 19.2 m: from 0.768 m abaft the bow to 2.768 m, or to 1.536 m in zone 1.
    [(2, 19.25, False), (2, 19.2, True), (2, 17.25, True), (2, 17.2, False), (1, 18.5, True), (1, 18.4, False)],
)
def test_collision_bulkhead(zone, x, fits):
    made = craft({"zone": zone}, structure__bulkheads=None, structure__bulkheads_at=[8, x])
    assert passes(made, "4-2.1.3") == fits


def test_no_bulkhead_fails():
    assert not passes(craft(structure__bulkheads=0), "4-2.1.3")


def test_another_books_collision_bulkhead_serves():
    assert craft(**ENGINE, structure__bulkheads=2).craft.structure.bulkheads[0] == pytest.approx([9.5, 19])


@pytest.mark.parametrize(("bulkheads", "fits"), [(2, True), (1, False)])
def test_a_long_vessel_needs_an_aft_bulkhead(bulkheads, fits):
    assert passes(design("landing-pontoon", {"structure.bulkheads": bulkheads}), "4-2.1.4") == fits


@pytest.mark.parametrize(("x", "fits"), [(17.7, True), (17.8, False)])
def test_fuel_stays_abaft_the_collision_bulkhead(x, fits):
    assert passes(craft(load={"tanks": [{"name": "fuel", "volume": 0.5, "x": x}]}), "5-5.1") == fits


@pytest.mark.parametrize("fixed", [True, False])
def test_zone_1_needs_fixed_containers(fixed):
    assert passes(craft({"zone": 1, "service": "containers", "containers_fixed": fixed}), "App. 3.4.7") == fixed


def test_a_tug_needs_an_engine():
    assert passes(craft(TUG, **ENGINE), "App. 3.3.2", "tug's power")
    assert not passes(craft(TUG), "App. 3.3.2", "tug's power")


def test_a_low_sill_is_made_up_in_freeboard():
    made = craft(deckhouse={"length": 8, "breadth": 3, "sill": 0.05})
    assert first(made, "3-4.2.1").required == pytest.approx(350)
    assert first(made, "3-4.3.11").actual == pytest.approx(1550)


@pytest.mark.parametrize(
    ("changes", "required"),
    [
        ({"openings": [{"x": 10, "y": 0, "z": 2.15}]}, 250),
        ({"openings": [{"x": 10, "y": 0, "z": 2.05}]}, 350),
        ({"openings": [{"x": 10, "y": 2.5, "z": 1.9}]}, 250),  # in the side, where there is no coaming
        ({"windows": [PORT | {"place": "hatch", "z": 2.15}]}, 250),
        ({"windows": [PORT | {"place": "hatch", "z": 2}]}, 400),
        ({"load": {"cargo": {"mass": 1000, "z": 2.5}}}, 250),
        ({"load": {"cargo": {"mass": 1000, "z": 1}}}, 400),  # it needs a hatchway, and the study gives no coaming
    ],
)
def test_a_low_vent_or_hatch_is_made_up_in_freeboard(changes, required):
    # The box is loaded to 300 mm of freeboard, or 290 mm with the cargo.
    row = first(craft(lightship__mass=170_000, **changes), "3-4.2.1")
    assert row.required == pytest.approx(required)
    assert (row.status == "pass") == (required == 250)


@pytest.mark.parametrize(
    ("zone", "changes", "distance"),
    [
        (2, {}, 500),
        (2, {"deckhouse": HOUSE}, 650),
        (2, {"deckhouse": HOUSE, "windows": [PORT | {"place": "side", "z": 2.05}]}, 550),
        (1, {"deckhouse": HOUSE, "windows": [PORT | {"place": "side", "z": 2.05, "watertight": True}]}, 650),
        (2, {"deckhouse": HOUSE | {"sill": 0.05}, "openings": [HIGH_VENT]}, 550),
        (1, {"deckhouse": HOUSE | {"sill": 0.05}, "openings": [HIGH_VENT]}, 550),
        (2, {"openings": [HIGH_VENT]}, 500),
        (2, {"hatches": [{"length": 2, "breadth": 2, "coaming": 0.2}]}, 700),
        (2, {"openings": [HIGH_VENT], "load": {"cargo": {"mass": 1000, "z": 1}}}, 490),
    ],
)
def test_safety_distance_ends_at_whatever_is_not_watertight(zone, changes, distance):
    row = first(craft({"zone": zone}, lightship__mass=150_000, **changes), "3-4.3.11")
    assert row.actual == pytest.approx(distance, abs=0.01)
    assert (row.status == "pass") == (distance >= 600)


def test_a_rolling_craft_that_names_no_opening_floods_at_its_deck_edge():
    row = first(craft({"zone": 1}, lightship__mass=100_000), "App. 4.1.4")
    roll, edge = 13.01, np.degrees(np.arctan(1 / 2.5))
    work = box_energy(edge, 1, 1.5) - box_energy(roll, 1, 1.5)
    assert row.actual == pytest.approx(981 * work / np.radians(edge + roll), rel=5e-3)


def test_only_a_design_with_cargo_under_its_deck_has_a_hatchway():
    changes = {"openings": [HIGH_VENT], "load": {"cargo": {"mass": 50_000}}}
    batch = swept("steel-houseboat", box({"zone": 1}, **changes, load__cargo__z=[1, 2.1]))
    for index, z in enumerate((1, 2.1)):
        alone = [
            row for row in craft({"zone": 1}, **changes, load__cargo__z=z).checks if row.rulebook == "unece-inland"
        ]
        together = [row for check in batch.checks if check.rulebook == "unece-inland" and (row := check.row(index))]
        assert [row.actual for row in together] == pytest.approx([row.actual for row in alone])
        assert any(row.item == "strength at the hatchway" for row in alone) == (z == 1)


@pytest.mark.parametrize(
    ("book", "changes", "moment"),
    [
        ({"coaming": 0.4, "hold_length": 10}, {}, 4.4 * 2.05 + 4 * 1.7),
        ({}, {"rails": {"height": 1.5}}, 6 * 2.25),
        ({}, {"rails": {"height": 0.9}}, 4.4 * 2.05),
    ],
)
def test_coamings_and_high_rails_catch_the_wind(book, changes, moment):
    assert first(craft(book, **changes), "App. 2.1").required == pytest.approx(0.232 * (30 * 0.75 + moment))


def test_passengers_go_on_the_roof_with_full_and_with_low_stores():
    load = {"persons": 10, "tanks": [{"name": "water", "volume": 1}]}
    made = craft(PASSENGER, deckhouse=HOUSE | {"roof_deck": True}, load=load)
    gm = {row.condition: row.actual for row in rows(made, "App. 1.2.1")}
    for name, kg in (("full load with baggage", 51_850), ("passengers, 10 % stores", 50_950)):
        assert gm[name] - gm[f"{name}, on the roof"] == pytest.approx(750 * 2.4 / kg)


def test_a_banca_is_loaded_with_wet_floaters_and_keeps_the_checks_of_good_practice():
    def floated(wet):
        return design("banca", {"rules.unece-inland": {"zone": 3}, "rules.good-practice.assume.wet_floater": wet})

    damp, soaked = floated(500), floated(700)
    assert first(soaked, "3-4.4.3").actual < first(damp, "3-4.4.3").actual
    assert any((row.rulebook, row.clause) == ("good-practice", "4.3") for row in soaked.checks)


@pytest.mark.parametrize(("depth", "seated"), [(0.7, False), (1.3, True)])
def test_passengers_in_a_deep_open_boat_sit_higher_than_they_stand(depth, seated):
    made = design("banca", {"rules.unece-inland": {"zone": 3}, "hull.depth": depth})
    (book,) = (book for book in made.batch.books if book.clauses.rulebook == "unece-inland")
    full, *_ = book.conditions(made.craft)
    (persons,) = (mass for mass in full.aboard if mass.name == "persons")
    hull = made.craft.hull
    expected = hull.deck.z_at(hull.deck.middle) - 0.1 + 0.3 if seated else hull.sole + 1
    assert persons.centre[:, 2] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("length", "needed"), [(25, False), (25.5, True)])
def test_25_metres_is_the_length_of_the_hull(length, needed):
    made = design("landing-pontoon", {"hull.length": length, "structure.bulkheads": 1})
    assert any(row.clause == "4-2.1.4" and row.status == "fail" for row in made.checks) == needed
    assert first(made, "5-6.4", "bilge main").required > 35


@pytest.mark.parametrize(
    ("service", "tonnes", "load", "pumps"),
    [
        ("cargo", 100, {"cargo": {"mass": 349_000}}, 1),
        ("cargo", 100, {"cargo": {"mass": 349_000}, "items": [{"name": "dunnage", "mass": 1000, "z": 1}]}, 2),
        ("passenger", 260, {"cargo": {"mass": 1000}}, 2),  # a parcel does not make it a cargo vessel
        ("passenger", 249.1, {"persons": 10}, 1),
        ("passenger", 249.2, {"persons": 10}, 2),  # 249.95 t without their baggage
    ],
)
def test_number_of_pumps(service, tonnes, load, pumps):
    made = craft({"service": service}, hull__breadth=8, hull__depth=4, lightship__mass=1000 * tonnes, load=load)
    assert first(made, "5-6.2", "bilge pumps").required == pumps
    assert any(row.item == "two bilge pumps" for row in made.checks) == (pumps == 2)


def test_an_open_boat_is_type_c():
    made = design("banca", {"rules.unece-inland": {"zone": 3}})
    assert first(made, "3-4.4").required == 500
    assert first(made, "3-3.2").status == "manual"


def test_freeboard_on_tubes_is_to_their_shoulder():
    made = craft(hull={"form": "tubes", "length": 20, "breadth": 6, "depth": 2.5, "diameter": 2, "stern_cone": "10%"})
    shoulder = 1 + np.sqrt(0.5)
    assert first(made, "3-4.2.1").actual == pytest.approx(1000 * (shoulder - made.metrics["draught"]), abs=0.1)


def test_a_craft_that_sinks_passes_nothing_afloat():
    made = craft(PASSENGER | {"zone": 1}, lightship__mass=300_000, load={"persons": 5})
    afloat = [row for row in made.checks if row.rulebook == "unece-inland" and row.condition]
    assert {row.status for row in afloat} == {"fail", "info"}


def test_pumps_are_weighed():
    with_book, without = craft(lightship=None), craft(lightship=None, **{"rules__unece-inland": None})
    names = [{mass.name for mass in made.craft.weights.items} for made in (with_book, without)]
    assert names[0] - names[1] == {"bilge pumps (UNECE)"}


def test_the_book_alone_sizes_nothing():
    with pytest.raises(InputError, match="prs-"):
        craft(**{"rules__prs-houseboat": None})


def test_a_result_does_not_depend_on_its_batch():
    changes = {"load": {"persons": 10}, **ENGINE}
    batch = swept("steel-houseboat", box(PASSENGER | {"zone": 1}, **changes, hull__breadth=[3, 5, 7]))
    alone = craft(PASSENGER | {"zone": 1}, **changes)
    together = [row for check in batch.checks if check.rulebook == "unece-inland" and (row := check.row(1))]
    expected = [row.actual for row in alone.checks if row.rulebook == "unece-inland"]
    assert [row.actual for row in together] == pytest.approx(expected, abs=1e-3)
