"""What moves stands where it does most harm, in every book, and each book floats it in its own water."""

import pytest

from support.boxes import HOUSE, KG, MASS, B, L, box, worst
from support.designs import design, rows

HOUSEBOAT = {"prs-houseboat": {"area": 3}}
FLOATING = {"prs-floating-object": {"area": 3, "purpose": "working"}}
INLAND = HOUSEBOAT | {"unece-inland": {"zone": 3}}
# By book: the clause that gives the height of a door above the water, and its unit in m.
HEIGHTS = [(HOUSEBOAT, "4.3.1", 1), (FLOATING, "III 2.2.1", 1), (INLAND, "3-4.4", 1e-3)]


def door_height(added, arm):
    """Of a sill 1.35 m up and 3 m from amidships, with a weight that far towards it."""
    volume = (MASS + added) / 1000
    draught = volume / (L * B)
    return 1.35 - draught - 3 * added / 1000 * arm / (B * L**3 / 12 + volume * (draught / 2 - KG))


@pytest.mark.parametrize(("rules", "clause", "unit"), HEIGHTS)
@pytest.mark.parametrize("names", [("water", "sewage"), ("water", "water"), ("fuel", "water")])
def test_tanks_at_the_two_ends_do_not_cancel(rules, clause, unit, names):
    tanks = [{"name": name, "volume": 2, "x": x, "z": 0.5} for name, x in zip(names, (1, 9), strict=True)]
    made = box(rules=rules, deckhouse=HOUSE, load={"tanks": tanks})
    assert worst(made, clause) * unit == pytest.approx(door_height(2000, 4), abs=0.003)


@pytest.mark.parametrize(("rules", "clause"), [(FLOATING, "III 1.1.1.2 e"), (INLAND, "App. 3.1.1.1")])
def test_tanks_on_the_two_sides_do_not_cancel(rules, clause):
    def heel(*sides):
        tanks = [{"volume": 1, "y": y, "z": 0.5} for y in sides]
        made = box(rules=rules, load={"persons": 2, "tanks": tanks})
        return max(row.actual for row in rows(made, clause) if row.unit == "deg")

    assert heel(1.2, -1.2) == pytest.approx(heel(1.2), rel=0.03)  # the second adds its free surface


@pytest.mark.parametrize(("rules", "clause", "unit"), HEIGHTS)
def test_persons_are_no_ballast(rules, clause, unit):
    """The craft is heavy aft, and persons held at the bow would level it."""
    trimmed = {"rules": rules, "deckhouse": HOUSE, "lightship__x": 4.7}
    held, free = (box(**trimmed, load={"persons": 12} | at) for at in ({"persons_at": {"x": 9.8, "z": 0.1}}, {}))
    assert worst(held, clause) == pytest.approx(worst(free, clause))


@pytest.mark.parametrize(("rules", "clause", "unit"), HEIGHTS)
def test_persons_count_where_they_usually_are_too(rules, clause, unit):
    made = box(rules=rules, deckhouse=HOUSE, load={"persons": 12, "persons_at": {"x": 9}})
    assert worst(made, clause) * unit == pytest.approx(door_height(900, 4), abs=0.005)


def test_persons_are_no_ballast_for_a_wooden_boats_freeboard():
    heavy = {"lightship": {"mass": 9000, "x": 7.5, "z": 1}, "hull.sheer": 0, "load": {"persons": 12}}
    held, free = (design("wooden-launch", heavy | at) for at in ({"load.persons_at": {"x": 1}}, {}))
    assert worst(held, "II/2.1") == pytest.approx(worst(free, "II/2.1"))


def test_a_crowd_goes_to_each_end():
    """Twelve persons cover 3 m², so their centre is 0.375 m from the end."""
    made = box(deckhouse=HOUSE, load={"persons": 12})
    for end in ("bow", "stern"):
        (row,) = rows(made, "4.3.3", condition=f"full load, crowd at the {end}")
        assert row.actual == pytest.approx(door_height(900, 5 - 0.375), abs=0.001)


def test_a_crowd_on_the_roof_weighs_where_the_roof_is():
    made = box(deckhouse=HOUSE | {"x": 3, "roof_deck": True}, load={"persons": 12})
    afloat = next(each for each in made.batch.books[0].conditions(made.craft) if "roof" in each.name)
    (persons,) = (mass for mass in afloat.aboard if mass.name == "persons")
    assert persons.centre[0] == pytest.approx([3, 0, 1.2 + 2.4 + 1])


def test_cargo_is_also_tried_ashore():
    made = box(deckhouse=HOUSE, lightship__x=4.5, load={"cargo": {"mass": 2000, "x": 9, "z": 1.5}})
    assert worst(made, "4.3.1") == pytest.approx(worst(box(deckhouse=HOUSE, lightship__x=4.5), "4.3.1"))


@pytest.mark.parametrize(
    ("changes", "moment"),
    [
        ({"load__cargo__liquid": True}, 1000 * L * B**3 / 12),
        ({"load__cargo__liquid": True, "load__cargo__density": 800}, 800 * L * B**3 / 12),
        ({"load__cargo__liquid": True, "structure__longitudinal_bulkheads": 1}, 1000 * L * 2 * (B / 2) ** 3 / 12),
        ({"rules__unece-inland": {"zone": 3, "type": "B", "hold_length": 6, "hold_breadth": 3}}, 1000 * 6 * 3**3 / 12),
    ],
)
def test_liquid_cargo_has_a_free_surface(changes, moment):
    dry, wet = (box(load={"cargo": {"mass": 8000, "z": 0.3}}, **each).metrics["gm"] for each in ({}, changes))
    assert dry - wet == pytest.approx(moment / (MASS + 8000))


@pytest.mark.parametrize(("rules", "clause", "unit"), HEIGHTS)
@pytest.mark.parametrize(("given", "density"), [(1025, 1000), (980, 980)])
def test_an_inland_book_takes_fresh_water_or_lighter(rules, clause, unit, given, density):
    made = box(rules=rules, deckhouse=HOUSE, water_density=given)
    assert worst(made, clause) * unit == pytest.approx(1.35 - MASS / density / (L * B))
    assert made.metrics["draught"] == pytest.approx(MASS / given / (L * B))


def test_two_books_float_one_boat_in_two_waters():
    def boat(**more):
        weighed = {"lightship": {"mass": 9000, "x": 6, "z": 1}, "load": {}}
        return design("wooden-launch", weighed | {"rules.unece-inland": {"zone": 3}} | more)

    both, fresh, salt = boat(), boat(water_density=1000), boat(water_density=1025)
    assert worst(both, "3-4.4.3") == pytest.approx(worst(fresh, "3-4.4.3"))
    assert worst(both, "II/2.1") == pytest.approx(worst(salt, "II/2.1"))
    assert worst(both, "II/2.1") > worst(fresh, "II/2.1")


@pytest.mark.parametrize(
    ("changes", "clause", "why"),
    [
        ({"lightship__mass": 50_000}, "4.3.3", "the craft sinks"),
        ({"lightship__z": 3.6, "load": {"persons": 12}}, "4.3.3", "the craft capsizes"),
        ({"lightship__mass": 46_000, "lightship__x": 9.9, "lightship__z": 6}, "2.2", "the craft finds no equilibrium"),
        ({"rules__prs-houseboat__unsinkable": True, "lightship__mass": 30_000}, "4.4.2", "the craft sinks"),
    ],
)
def test_a_missing_figure_says_what_happened(changes, clause, why):
    missing = [row.working for row in rows(box(**changes), clause) if row.status == "fail" and row.actual is None]
    assert any(working.endswith(f"No figure: {why}.") for working in missing), missing


def test_a_design_past_a_table_is_told_so_even_if_it_sinks():
    for more in ({}, {"lightship": {"mass": 500_000, "z": 2}}):
        made = design("wooden-launch", {"hull.depth": 4.2} | more)
        assert rows(made, "III/4.3", "frame siding")[0].working.endswith("No figure: the design is off the table.")
