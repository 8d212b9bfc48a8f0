"""Designs that the first release judged wrongly. The right figures are model-worked, and stand at the top of each."""

import pytest

from hullopt.rules.prs_floating.strength.loads import on_deck
from support.boxes import failed, worst
from support.designs import design, rows
from support.real_loads import FREED


def verdict(name, changes=None):
    return design(f"verdicts/{name}", changes)


@pytest.mark.parametrize(
    ("name", "clause", "item", "field", "right"),
    [
        ("cockpit-keeps-buoyancy", "4.3.3", "crowding heel", "actual", 11.37),
        ("hull-window", "4.3.1", "flooding height", "actual", 0.298),
        ("hull-window", "4.3.2", "flooding angle", "actual", 8.5),
        ("hull-window", "3.3.5.5", "pane thickness", "required", 5),
        ("lightship-lighter-than-steel", "lightship", "lightship.mass", "actual", 3300),
        ("lightship-lighter-than-steel", "lightship", "lightship.z", "actual", 0.1),
        ("one-vent-removes-doors", "4.3.1", "flooding height", "actual", 0.33),
        ("one-vent-removes-doors", "4.3.2", "flooding angle", "actual", 9.4),
        ("permeability-without-consent", "III 1.1.2.1", "assume.permeability", "required", 0.95),
        ("persons-as-trim-ballast", "4.3.2", "flooding angle", "actual", 14.50),
        ("second-tank-lowers-head", "2.7.4.1", "tank top plating", "required", 3.42),
        ("second-tank-lowers-head", "2.7.5.1", "tank top stiffener", "required", 12.11),
        ("tow-hook-inside-hull", "App. 3.3.2", "rules.unece-inland.tow_hook", "actual", 0.7),
        ("two-waterlines", "V/13.6", "compartment length", "actual", 2.71),
        ("water-full-sewage-empty", "4.3.1", "flooding height", "actual", 0.328),
        ("water-full-sewage-empty", "4.3.2", "flooding angle", "actual", 13.93),
        ("wood-no-end-factor", "2.8.8.1", "floor", "required", 539.6),
    ],
)
def test_the_worst_row_fails_with_the_right_figure(name, clause, item, field, right):
    row = min(rows(verdict(name), clause, item), key=lambda row: row.margin)
    assert row.status == "fail"
    assert getattr(row, field) == pytest.approx(right, rel=0.005)


@pytest.mark.parametrize(
    ("name", "clause", "item", "at_least"),
    [
        ("flooded-heel-cannot-fail", "4.4.2", "flooded heel", 6.39),
        ("hatch-not-cut-from-girder", "II 2.5.7.5.4", "side plating", 149),
        ("open-hold-deck-counted", "II 2.5.4.4.1", "hull girder stress", 229),
    ],
)
def test_the_worst_row_fails_past_a_bound(name, clause, item, at_least):
    made = verdict(name)
    assert (clause, item) in failed(made)
    assert worst(made, clause, item, pick=max) >= at_least


def test_cargo_near_an_end_presses_on_as_much_deck_as_lies_about_its_centre():
    made = verdict("cargo-at-end-deck-pressure")
    (row,) = rows(made, "II 2.5.5.2.7", "beam")
    assert row.status == "fail"
    assert row.required == pytest.approx(9.56, rel=0.005)
    pressure = on_deck(made.craft, made.batch.books[0]).value
    assert pressure == pytest.approx(4.5 + 16 * 9.81 / (2 * 1.44 * 6))  # 13.58 kPa


def test_persons_along_the_side_stand_amidships():
    (row,) = rows(verdict("persons-as-trim-ballast"), "4.3.2", condition="full load")
    assert row.actual == pytest.approx(15.32, rel=0.005)


def test_freeboard_is_to_a_sole_under_water():
    made = verdict("cockpit-sole-under-water")
    # Above the sole at 0.4 m, 120 of the 168 m² are buoyant.
    assert made.metrics["freeboard"] == pytest.approx(-(84.5 - 168 * 0.4) / 120)
    assert ("III 1.1.1.2 f", "freeboard under crowding and wind") in failed(made)


def test_a_floating_object_is_flooded_in_fresh_water():
    made = verdict("damage-in-salt-water")
    (row,) = rows(made, "III 3.1.3", "deck when flooded", "compartment 1 flooded")
    assert (row.status, row.actual) == ("fail", pytest.approx(-0.018, abs=0.001))
    assert ("prs-floating-object", "water_density", 1000) in [(a.rulebook, a.name, a.value) for a in made.assumptions]


def test_the_engine_is_not_found_by_its_name():
    items = [{"name": "engine", "kind": "engine", "mass": 700, "x": "25%", "z": 0.5}]
    marked = verdict("engine-found-by-name", {"load.items": [*items, {"mass": 15, "x": "95%", "z": 1.8}]})
    guessed = verdict("engine-found-by-name")
    assert guessed.craft.structure.bulkheads.tolist() == marked.craft.structure.bulkheads.tolist()
    assert (guessed.metrics, guessed.verdict) == (marked.metrics, marked.verdict)
    stated = [{a.value for a in made.assumptions if a.name == "engine_at"} for made in (guessed, marked)]
    assert stated == [{13 / 4}, set()]


def test_a_deck_girder_is_held_to_the_decks_stiffeners():
    made = verdict("deck-girder-depth-wrong-beam")
    assert rows(made, "II 2.7.9.3", "deck girder depth")[0].required == pytest.approx(1.6 * 40)
    assert made.compliant


def test_a_dry_chine_leaves_a_critical_angle():
    made = verdict("dry-chine-zero-angle")
    # At half the draught a V of 18° is as far out as it is deep over tan 18°, so it comes clear at about that heel.
    assert 12 < worst(made, "App. 1.4.5") < 24
    assert made.compliant


def test_the_least_shell_can_be_waived():
    def plating(made):
        return {row.item for row in made.failures if "plating" in row.item and row.rulebook == "prs-floating-object"}

    assert "bottom plating" in plating(verdict("waiver-not-taken"))
    assert plating(verdict("waiver-not-taken", {"rules.prs-floating-object.waive_least_shell": True})) == set()


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        ("walls-on-beams", {("7.1", "beam stress")}),
        ("cargo-at-end-deck-pressure", {("II 2.5.5.2.7", "beam")}),
        ("excavator-on-thin-deck", {("7.1", "beam stress"), ("7.4", "deck plating under a footprint")}),
    ],
)
def test_a_deck_that_its_load_would_break_fails_until_its_scantlings_are_freed(name, failing):
    assert failing <= failed(verdict(name))
    # The houseboat was drawn with 0.02° of flooding angle to spare, which stronger beams use up.
    left = {("4.3.2", "flooding angle")} if name == "walls-on-beams" else set()
    assert failed(verdict(name, FREED)) == left
    assert not left or verdict(name, FREED | {"hull.depth": 0.86}).compliant
