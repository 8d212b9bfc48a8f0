import pytest

from hullopt.output.tables.parts_list import COLUMNS, bars_needed, parts_table
from support.designs import design
from support.exports import CRAFT, example

FREE = dict.fromkeys(("steel", "stainless", "aluminium", "grp", "wood", "plywood", "bamboo", "concrete", "weld"), 0)


def by_part(design):
    return {row["part"]: row for row in parts_table(design)}


@pytest.mark.parametrize("name", CRAFT)
def test_rows_add_up_to_the_metrics(name):
    design = example(name)
    rows = [row for row in parts_table(design) if row["group"] == "structure"]
    assert all(tuple(row) == COLUMNS and row["quantity"] > 0 and row["mass"] > 0 for row in rows)
    assert sum(row["mass"] for row in rows) == pytest.approx(design.metrics["structure_mass"])
    assert sum(row["cost"] for row in rows) == pytest.approx(design.metrics["cost"], abs=0.2)


def test_a_box_is_cut_and_weighed_as_worked_by_hand():
    plating = {"bottom": 5, "keel": 5, "side": 5, "deck": 5, "bulkhead": 4}
    rows = by_part(
        design("steel-houseboat", {"structure.plating": plating, "structure.sections": {"beam": "flat 100x8"}})
    )
    # Three compartments of 4.17 m have nine spaces each, so 24 beams, between sides 5 mm thick.
    beam = rows["beam"]
    assert (beam["quantity"], beam["cut_mm"], beam["order"]) == (24, "24 x 4190", "24 bars of 6000 mm")
    assert beam["mass"] == pytest.approx(24 * 4.19 * 0.1 * 0.008 * 7850)
    assert rows["bulkhead plating"]["mass"] == pytest.approx(2 * 4.19 * 1.19 * 0.004 * 7850)
    shell = sum(rows[f"{key} plating"]["mass"] for key in ("bottom", "keel", "side", "deck"))
    assert shell == pytest.approx(12.5 * (4.2 * 1.2 - 4.19 * 1.19) * 7850)
    assert rows["deck plating"]["order"] == "5 sheets of 2000 x 6000 mm"
    assert rows["shell fillet weld"]["length_m"] == pytest.approx(2 * (4 * 12.5 + 4 * (4.2 + 1.2)))


@pytest.mark.parametrize(
    ("cuts", "bars"), [([6000], 1), ([3000, 3000], 2), ([2998, 2998], 1), ([12500, 12500], 5), ([4000, 1900] * 3, 3)]
)
def test_bars_allow_for_the_saw(cuts, bars):
    assert bars_needed(cuts) == bars


def test_a_study_sets_the_prices():
    welded = design("steel-houseboat", {"prices": FREE | {"weld": 10}})
    metres = sum(row["length_m"] for part, row in by_part(welded).items() if "weld" in part)
    assert welded.metrics["cost"] == pytest.approx(10 * metres, rel=1e-5)
    rows = by_part(design("banca", CRAFT["banca"][1] | {"prices": FREE | {"bamboo": 3}}))
    assert {part for part, row in rows.items() if row["cost"]} == {"bamboo arm", "floater", "fastenings"}
    assert rows["floater"]["cost"] == pytest.approx(3 * rows["floater"]["mass"], abs=0.01)


def test_a_banca_has_a_timber_list():
    rows = by_part(example("banca"))
    assert "sheets" in rows["side planking"]["order"]
    assert "bd ft" in rows["frame"]["order"]
    assert rows["floater"]["cut_mm"] == "12 x 6400"
    assert rows["fastenings"]["length_m"] > rows["frame"]["length_m"]
