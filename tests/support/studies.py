"""A small study as text, for tests of the reader."""

import openpyxl
import pytest

from hullopt.gen.base.errors import InputError
from hullopt.study import load_study

STUDY = """\
name: barge
craft: houseboat
rules:
  prs-houseboat: {area: 3, year_round: false}
hull:
  form: barge
  length: 12.5
  breadth: 4.2
  depth: 1.2
structure:
  material: steel
  spacing: 0.5
load:
  persons: 6
  items:
    - {name: engine, mass: 1000, x: 2.5}
"""
ITEMS = "items:\n    - {name: engine, mass: 1000, x: 2.5}"


def study_file(folder, *changes, encoding="utf-8"):
    """Each change is a pair of the text to find and the text to put in its place, or else lines to add."""
    text = STUDY
    for change in changes:
        assert isinstance(change, str) or change[0] in text
        text = text + change + "\n" if isinstance(change, str) else text.replace(*change)
    path = folder / "study.yaml"
    path.write_bytes(text.encode(encoding))
    return path


def faults_of(source, load=load_study):
    with pytest.raises(InputError) as caught:
        load(source)
    return caught.value.faults


def with_items(folder, name, text=None, encoding="utf-8"):
    if text is not None:
        (folder / name).write_bytes(text.encode(encoding))
    return study_file(folder, (ITEMS, f"items: {name}"))


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book
