"""The calculation book as a page and as a workbook."""

import html
import re

import openpyxl
import pytest

from hullopt.output.report.calculations import book_sections, write_calculations
from support.designs import design
from support.reports import MARKUP, tables

CASES = ("steel-houseboat", "landing-pontoon", "banca", "wooden-launch", "pontoon-tubes")
VENT = {"x": 2, "z": 1.5}


def text_of(folder):
    page = (folder / "calculations.html").read_text(encoding="utf-8").partition("</style>")[2]
    return html.unescape(re.sub(r"<[^>]*>", " ", page))


def sheet_rows(folder, name):
    return list(openpyxl.load_workbook(folder / "calculations.xlsx")[name].values)


@pytest.mark.parametrize("case", CASES)
def test_every_check_and_part_is_in_the_book(case, tmp_path):
    checked = design(case)
    write_calculations(checked, tmp_path)
    text = text_of(tmp_path)
    assert f"This design {checked.verdict}." in text
    assert not re.search(r"\b(nan|inf|None)\b", re.sub(r"With .*", "", text))
    assert all(row.working in text for row in checked.checks)
    assert all(each.reason in text for each in checked.assumptions)

    judged = [row for row in sheet_rows(tmp_path, "Checks") if row[7] in ("pass", "fail")]
    expected = [row for row in checked.checks if row.status in ("pass", "fail")]
    assert sorted((row[0], row[7], row[8]) for row in judged) == sorted(
        (row.clause, row.status, row.working) for row in expected
    )
    assert sum(row[3] or 0 for row in judged) == pytest.approx(sum(row.required or 0 for row in expected))
    assert sum(row[4] or 0 for row in judged) == pytest.approx(sum(row.actual or 0 for row in expected))

    book = tables(book_sections(checked))
    scheduled = sum(row["Mass, kg"] for row in book["Scantling schedule"] + book.get("Weld schedule", []))
    assert scheduled + checked.craft.weights.built[-1].kg[0] == pytest.approx(checked.metrics["structure_mass"])
    *items, total = book["Lightship"]
    assert sum(row["Mass, kg"] for row in items) == pytest.approx(total["Mass, kg"])


def test_each_craft_has_the_schedules_that_apply_to_it():
    steel, wood = (tables(book_sections(design(case))) for case in ("steel-houseboat", "wooden-launch"))
    assert "Fastening schedule" not in steel and "Weld schedule" not in wood
    assert {"continuous", "chain intermittent"} == {row["Double fillet"] for row in steel["Weld schedule"]}
    assert {"main anchor", "mooring line diameter"} <= {row["Item"] for row in steel["Gear schedule"]}
    assert {"kedge anchor", "lifejackets"} <= {row["Item"] for row in wood["Gear schedule"]}
    assert "centreline bolts" in {row["Item"] for row in wood["Fastening schedule"]}
    assert next(row["Size"] for row in steel["Scantling schedule"] if row["Part"] == "bottom plating") == "5 mm"


def test_a_pontoon_has_damage_cases_and_bending_curves():
    book = tables(book_sections(design("landing-pontoon")))
    assert len(book["Damage cases: prs-floating-object"]) >= 6
    # Only the 80 persons are not spread along the box. As a point load they would sag it by W L / 8.
    sagging = min(row["Greatest moment, kNm"] for row in book["Shear force and bending moment"])
    assert -80 * 75 * 9.81e-3 * 36 / 8 <= sagging <= 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("case", ["steel-houseboat", "landing-pontoon", "banca"])
def test_a_craft_that_sinks_still_has_a_book(case, tmp_path):
    write_calculations(design(case, {"load.cargo": {"mass": 900_000}}), tmp_path)
    text = text_of(tmp_path)
    for words in ("does not comply.", "Clauses that fail", "No curve", "Hydrostatic table", "Do not use"):
        assert words in text
    assert "complies" not in text and "Carry at most" not in text and "-1000" not in text
    assert sheet_rows(tmp_path, "Particulars")[0][0].startswith(f"{case} does not comply")


@pytest.mark.parametrize("name", [MARKUP, "=1+1", "#N/A"])
def test_a_name_stays_text(name, tmp_path):
    changes = {"name": name, "load.items": [{"name": name, "mass": 10}], "openings": [VENT | {"name": name}]}
    write_calculations(design("steel-houseboat", changes), tmp_path)
    assert not re.search("<script|<img", (tmp_path / "calculations.html").read_text(encoding="utf-8"))
    assert text_of(tmp_path).count(name) >= 4
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "calculations.xlsx") for row in sheet for cell in row]
    assert [cell.data_type for cell in cells if cell.value == name] == ["s"] * 3
    assert {cell.data_type for cell in cells if cell.value is not None} == {"s", "n"}
