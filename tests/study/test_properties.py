"""Any input gives a study or an InputError, and what is written reads back."""

import copy
import random
from contextlib import suppress

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from hullopt.gen.base.errors import InputError
from hullopt.optimize.evaluate.design import designs_of
from hullopt.optimize.study import StudySpec
from hullopt.study import dump_design, load_design, load_study
from hullopt.study.shapes import all_keys, section_of
from support.designs import STUDIES, written
from support.studies import study_file

SEEDED = settings(derandomize=True, deadline=None, max_examples=100)
KEYS = [path for path, _ in all_keys(section_of(StudySpec))]
ODD = [
    *(None, True, False, 0, -1, 2, 0.5, 1e308, 10**400, float("nan"), float("inf"), "", " ", "\0", "\ud800", "²", "٣"),
    *("1,200", "50%", "2 ft", "x.csv", "steel", "wood", "tubes", "prs-houseboat", b"", np.float32(3), np.arange(3)),
    *([], [[]], [None], [1, 2], [[1, 2], 3], ["a", {}], [{}], {}, {1: 2}, {None: None}, {(1,): 2}, {"kind": []}),
    *({"min": 1, "max": 2}, {"min": [], "max": {}}, {"min": None}, {"max": 1}, {"a": {"b": [1]}}, {"draught": 1}),
]
PIECES = [
    *"{}[],:-#&*!|>'\"%@?\\\t\n\0 ;",
    "<<: ",
    "&a ",
    "*a",
    "\n---\n",
    "1,5",
    "\\U99999999",
    "%YAML 9.9\n",
    "é",
    "\x85",
]


def damaged(text, rng):
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(text))
        text = text[:at] + rng.choice(PIECES) + text[at + rng.choice([0, 0, 1, 5]) :]
    return text


def test_any_value_under_any_key():
    rng, read = random.Random(1), 0
    bases = [written(name) for name in ("houseboat", "banca", "landing-pontoon")]
    for _ in range(1000):
        data = holder = copy.deepcopy(rng.choice(bases))
        *steps, last = rng.choice(KEYS)
        for step in steps:
            holder = holder.setdefault(step, {})
            holder = holder[0] if isinstance(holder, list) else holder
        holder[last] = rng.choice(ODD)
        with suppress(InputError):
            study = load_study(data)
            assert load_study(study.written).written == study.written
            assert np.isfinite(study.middle().hull.length).all()
            read += 1
    assert 50 < read < 1000


def test_any_damage_to_a_file(tmp_path):
    rng, path, read = random.Random(2), tmp_path / "study.yaml", 0
    texts = [file.read_text(encoding="utf-8") for file in sorted(STUDIES.glob("*.yaml"))]
    for _ in range(250):
        path.write_bytes(damaged(rng.choice(texts), rng).encode(rng.choice(["utf-8", "utf-16", "cp1250"]), "replace"))
        try:
            read += bool(load_study(path))
        except InputError as error:
            assert all(fault.file and fault.cause for fault in error.faults)
    assert 0 < read < 250


def test_any_damage_to_a_table(tmp_path):
    rng, read = random.Random(3), 0
    book = openpyxl.Workbook()
    book.active.append(["mass"])
    book.active.append([40])
    book.save(tmp_path / "items.xlsx")
    packed = (tmp_path / "items.xlsx").read_bytes()
    for name in ["items.csv"] * 300 + ["items.xlsx"] * 40:
        at = rng.randrange(len(packed))
        text = damaged("Masses\nname;mass (kg);x\nstove;40,5;2\n\nbed;1 200;50%\n", rng)
        (tmp_path / name).write_bytes(text.encode() if name == "items.csv" else packed[:at] + b"?" + packed[at + 1 :])
        with suppress(InputError):
            read += bool(load_study(study_file(tmp_path, ("\n    - {name: engine, mass: 1000, x: 2.5}", f" {name}"))))
    assert 0 < read < 340


@SEEDED
@given(st.text() | st.text("0123456789 .,:e-%no#'"), st.floats(0, 1e7))
def test_any_name_and_mass_read_back_exactly(tmp_path_factory, name, mass):
    data = written("steel-houseboat", {"name": name, "structure.plating": None})
    data["load"]["items"] = [{"name": name, "mass": mass}]
    path = tmp_path_factory.getbasetemp() / "design.yaml"
    path.write_text(dump_design(data), encoding="utf-8")
    assert load_design(path).written == data


SCALARS = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text()


@SEEDED
@given(st.recursive(SCALARS, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=8))
def test_another_reader_agrees_with_what_is_dumped(value):
    for version in ("1.1", "1.2"):
        text = f"%YAML {version}\n---\n" + dump_design({"value": value})
        assert YAML(typ="safe", pure=True).load(text) == {"value": value}


@pytest.mark.parametrize("choice", [0, 1])
def test_a_search_over_forms_gives_designs_that_read_back(tmp_path, choice):
    changes = {"hull.form": ["barge", "chine"], "hull.bow_rake": 1.5, "hull.deadrise": [8, 10]}
    study = load_study(written("steel-houseboat", changes))
    (design,) = designs_of(study, np.full((1, 2), float(choice)), ["one"])
    (tmp_path / "design.yaml").write_text(dump_design(design.written()), encoding="utf-8")
    again = load_design(tmp_path / "design.yaml")
    assert ("deadrise" in again.written["hull"], "bow_rake" in again.written["hull"]) == (choice == 1, choice == 0)
    assert designs_of(again, again.middle_genes(), ["one"])[0].metrics == pytest.approx(design.metrics)
