"""Files that are written differently and mean the same."""

import pytest

from hullopt.gen.base.textfile import decode
from hullopt.gen.keys.fields import FileName
from hullopt.gen.keys.values import Amount, options_of
from hullopt.study import load_study
from hullopt.study.faults import Faults
from hullopt.study.nodes import Node
from hullopt.study.tidy import Tidier
from support.studies import study_file

BOOK = "rules:\n  prs-houseboat: {area: 3, year_round: false}"


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((each, "Łódź Parañaque") for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(("cp1250", name) for name in ("Łódź", "Gdańsk", "zażółć gęślą", "mały")),
        *(("cp1252", name) for name in ("Parañaque", "Niño 5 m³", "café £5")),
    ],
)
def test_encodings(tmp_path, encoding, name):
    path = study_file(tmp_path, ("name: barge", f"name: {name}  # {name}"), ("\n", "\r\n"), encoding=encoding)
    study = load_study(path)
    assert (study.name, study.template.hull.length) == (name, Amount(12.5))


def test_a_stray_byte_does_not_garble_the_rest():
    assert decode("żółć caf".encode() + b"\xe9", "") == "żółć café"


@pytest.mark.parametrize(
    "change",
    [
        ("length: 12.5", "LENGTH: 12,5"),
        ("length: 12.5", "length: 12500 mm"),
        ("length: 12.5", "length:\u00a0'12.5'"),
        ("length: 12.5", "length: [12.5]"),
        ("length: 12.5", "length: {MIN: 12,5, Max: 12,5}"),
        ("mass: 1000", "mass: 1e3"),
        ("mass: 1000, x: 2.5", "mass: 1,0 t,x: 2,5"),
        ("persons: 6", "persons: 006"),
        ("craft: houseboat", "Craft: HouseBoat"),
        ("material: steel", "Material: STEEL"),
        ("prs-houseboat", "PRS Houseboat"),
        ("year_round: false", "Year-Round: no"),
        ("  prs-houseboat", "  - good-practice\n  - prs-houseboat"),
        (BOOK, f"{BOOK}\n  good-practice:"),
        ("{name: engine, mass: 1000,", "{<<: {name: engine, mass: 5}, mass: 1000,"),
        ("name: barge", "---\nformat: 1\nname: barge\ndeckhouse:"),
    ],
)
def test_the_same_study(tmp_path, change):
    expected = load_study(study_file(tmp_path)).template
    assert dict(load_study(study_file(tmp_path, change)).template) == dict(expected)


def test_written_is_spelt_as_the_manual_spells_it(tmp_path):
    changes = ("prs-houseboat", "PRS_HOUSEBOAT"), ("form: barge", "Form: Barge"), ("12.5", "12,5"), ("4.2", "14 ft")
    written = load_study(study_file(tmp_path, *changes)).written
    assert written["rules"] == {"prs-houseboat": {"area": 3, "year_round": False}}
    assert written["hull"] == {"form": "barge", "length": 12.5, "breadth": "14 ft", "depth": 1.2}


@pytest.mark.parametrize("name", ["no", "1:30", "010", "1.10", "1e3", "2026-01-01", "true"])
def test_a_name_stays_text(tmp_path, name):
    assert load_study(study_file(tmp_path, ("name: barge", f"name: {name}"))).name == name


def test_the_file_names_a_study_that_has_no_name(tmp_path):
    path = study_file(tmp_path, ("name: barge\n", "")).rename(tmp_path / "Mój dom.yaml")
    assert load_study(path).name == "Mój dom"


@pytest.mark.parametrize(
    ("written", "expected"),
    [("[10,5, 11,5]", [10.5, 11.5]), ("[10,11,12]", [10, 11, 12]), ("[10.5,11]", [10.5, 11]), ("[010, 11]", [10, 11])],
)
def test_commas_in_a_list(tmp_path, written, expected):
    length = load_study(study_file(tmp_path, ("12.5", written))).template.hull.length
    assert [each.value for each in options_of(length)] == expected


def test_a_decimal_comma_elsewhere_settles_a_list(tmp_path):
    study = load_study(study_file(tmp_path, ("12.5", "[10,5, 11]"), ("4.2", "4,2")))
    assert study.written["hull"]["length"] == [10.5, 11]


def test_good_practice_is_off_only_when_told(tmp_path):
    assert (
        load_study(study_file(tmp_path, (BOOK, f"{BOOK}\n  good-practice: off"))).template.rules.good_practice is None
    )


def test_limits_take_units(tmp_path):
    limits = (
        "limits: {Draught: {max: 2 ft}, lightship: {min: 2,5 t}, deck area: {min: 100 ft2}, Hull.Length: {max: 40 ft}}"
    )
    study = load_study(study_file(tmp_path, ("12.5", "{min: 10, max: 15}"), limits))
    assert study.written["limits"] == {
        "draught": {"max": 0.6096},
        "lightship": {"min": 2500},
        "deck_area": {"min": pytest.approx(9.290304)},
        "hull.length": {"max": 12.192},
    }


def test_a_named_file_is_found_beside_the_study(tmp_path):
    (tmp_path / "hulls").mkdir()
    (tmp_path / "hulls" / "own.stl").touch()
    read = Tidier(tmp_path, Faults())
    found = read.tidy(Node("hulls\\own.stl", ("", 1)), FileName(), ("hull", "file"))
    assert found == str((tmp_path / "hulls" / "own.stl").resolve())
    read.tidy(Node("other.stl", ("", 1)), FileName(), ("hull", "file"))
    assert "there is no file 'other.stl'" in read.faults.found[0].cause
