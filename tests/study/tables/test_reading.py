"""Stock lists and mass items from spreadsheets."""

import datetime
import zipfile

import pytest

from hullopt.study import dump_design, load_study
from support.studies import faults_of, study_file, with_items, workbook


def items_of(path):
    return [(item.name, item.mass.value, item.x.value) for item in load_study(path).template.load.items]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("name,mass,x\nsilnik,1200,2.5\nłóżko,40.5,6\n", "utf-8"),
        ('Name,Mass,X,Notes\r\nsilnik,"1,200",2.5,new\r\nłóżko,40.5,6,\r\nTotal,1240.5,,\r\n', "utf-8-sig"),
        ("Wykaz mas;;\r\n;;\r\nNazwa;Masa [kg];x (mm)\r\nsilnik;1 200;2500\r\n;;\r\nłóżko;40,5;6000\r\n", "cp1250"),
        ("sep=;\nitem;weight;LCG\n;t;m\nsilnik;1,200;2,5\nłóżko;0,0405;6\n", "utf-8"),
        ("x\tmass_kg\tname\n2.5\t1.2 t\tsilnik\n6\t40.5\tłóżko\n", "utf-16"),
    ],
)
def test_items_from_text(tmp_path, text, encoding):
    assert items_of(with_items(tmp_path, "items.csv", text, encoding)) == [("silnik", 1200, 2.5), ("łóżko", 40.5, 6)]


def test_items_from_a_workbook_stand_alone_once_read(tmp_path):
    book = workbook(tmp_path / "yard.xlsx", Masses=[["Weights"], [], ["Name", "Mass (t)", "x"], ["stove", 1.125, 0.55]])
    book["Masses"]["C4"].number_format = "0%"
    book.save(tmp_path / "yard.xlsx")
    written = load_study(with_items(tmp_path, "yard.xlsx")).written
    (tmp_path / "yard.xlsx").unlink()
    (tmp_path / "copy.yaml").write_text(dump_design(written), encoding="utf-8")
    (stove,) = load_study(tmp_path / "copy.yaml").template.load.items
    assert (stove.mass.value, stove.x.value, stove.x.of) == (1125, 0.55, "length")


@pytest.mark.parametrize(
    "text",
    [
        "Plates\n\nThickness\n4\n4,5\n",
        "4\n4,5\n",
        "thickness,price\n4,10\n4.5,12\n",
        "Grade;Grubość (cm)\nA;0,4\nA;0,45\n",
    ],
)
def test_plates_from_text(tmp_path, text):
    (tmp_path / "plates.csv").write_text(text, encoding="utf-8")
    study = load_study(study_file(tmp_path, ("spacing: 0.5", "stock: {plates: plates.csv}")))
    assert [plate.value for plate in study.template.structure.stock.plates] == [4, 4.5]


def test_one_workbook_holds_both_stock_lists(tmp_path):
    workbook(tmp_path / "yard.xlsx", A=[["plate"], [4], [5]], B=[["section"], ["flat 50x5"]], Old=[["plate"], [3]])
    stock = "stock: {plates: yard.xlsx#a, sections: yard.xlsx}"
    study = load_study(study_file(tmp_path, ("spacing: 0.5", stock)))
    assert study.written["structure"]["stock"] == {"plates": [4, 5], "sections": ["flat 50x5"]}
    (fault,) = faults_of(study_file(tmp_path, ("spacing: 0.5", "stock: {plates: yard.xlsx}")))
    assert "several sheets" in fault.cause


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("name;mass\n\nstove;heavy\n", 3, "'heavy' is not a number"),
        ("name;mass\nstove;\n", 2, "is missing"),
        ("name;mass\nstove;1,200\n", 2, "ambiguous"),
        ("name;mass\nstove;1.200\n", 2, "ambiguous"),
        ("name,mass,\nstove,40,5\n", 2, "more cells than the header"),
        ("name;mass;quantity\nbattery;40;4\n", 1, "may or may not multiply"),
        ("name;mass;weight\nbattery;40;160\n", 1, "two columns"),
        ("name;mass (m)\nstove;40\n", 2, "not a unit"),
        ('mass;name\n40;"stove\n50;bed\n', 2, "quote"),
        pytest.param("mass\n" + "1\n" * 2500, 2001, "limit of 2000 rows", id="long"),
    ],
)
def test_a_fault_gives_the_line_of_the_table(tmp_path, text, line, cause):
    (fault,) = faults_of(with_items(tmp_path, "items.csv", text))
    assert (fault.file, fault.line) == (str(tmp_path / "items.csv"), line)
    assert cause in fault.cause


@pytest.mark.parametrize(
    ("cell", "cause"), [("=1+1", "not calculated"), (datetime.date(2026, 5, 2), "the date"), ("1.800", "ambiguous")]
)
def test_a_doubtful_cell_is_refused(tmp_path, cell, cause):
    workbook(tmp_path / "items.xlsx", A=[["mass", "z"], [40, cell]])
    assert cause in faults_of(with_items(tmp_path, "items.xlsx"))[0].cause


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [("a.csv", None, "no such file"), ("a.csv", "1;2\n", "no header"), ("a.xlsx", "text", "not an xlsx")],
)
def test_an_unusable_table_gives_the_line_of_the_study(tmp_path, name, text, cause):
    (fault,) = faults_of(with_items(tmp_path, name, text))
    assert (fault.line, fault.key) == (15, "load.items")
    assert cause in fault.cause


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "items.xlsx", "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr("xl/sharedStrings.xml", " " * 10_000_001)
    assert "unpacks to more than" in faults_of(with_items(tmp_path, "items.xlsx"))[0].cause
