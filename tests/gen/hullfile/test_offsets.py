"""Tables of offsets, against volumes worked by hand."""

import pytest

from hullopt import InputError
from hullopt.gen.hullfile.reading import read_hull
from support.hull_files import DELFTSHIP, PLAIN, SKIFF, SKIFF_VOLUME, text, volume

SPELLINGS = {
    "as it is": PLAIN,
    "semicolons": PLAIN.replace(",", ";").replace(".", ","),
    "tabs": PLAIN.replace(",", "\t"),
    "spaces, no corner": "# in metres\n    0  0.5  1.5\n0   1 2 2\n12  1 2 2\n",
    "transposed": "z (m),0,4.5,12\n1.5,2,2,2\n0.5,2,2,2\n0,1,1,1\n",
    "named stations": "station,x [mm],WL 0,WL 500,WL 1500\nAP,0,1000,2000,2000\nFP,12000,1000,2000,2000\n",
    "a gap to bridge": "x (m),0,0.25,0.5,1.5\n0,1,-,2,2\n12,1,1.5,2,2\n",
    "margins and notes": "\n,Lighter (m)\n,x,0,0.5,1.5,\n\n,0,1,2,2\n,12,1,2,2\n,drawn in May\n",
}


@pytest.mark.parametrize("case", SPELLINGS)
def test_a_plain_table(case, tmp_path):
    assert volume(text(tmp_path / "a.csv", SPELLINGS[case])) == pytest.approx(66)


def test_blanks_above_a_section_end_it(tmp_path):
    assert volume(text(tmp_path / "a.csv", "x (m),0,1,2\n0,1,1,\n9,1,1,\n9.000001,1,1,1\n10,1,1,1\n")) == pytest.approx(
        22
    )


def test_delftship_is_carried_down_to_its_keel(tmp_path):
    assert volume(text(tmp_path / "a.txt", DELFTSHIP), units="m") == pytest.approx(100)
    flat = DELFTSHIP.replace("0,500    1,000    1,000", "1,000    1,000    1,000")
    assert volume(text(tmp_path / "a.txt", flat), units="m") == pytest.approx(120)


def test_delftship_without_a_deck_edge_says_what_it_did(tmp_path):
    path = text(tmp_path / "a.txt", DELFTSHIP.replace("3,000    1,000", "3,000    0,000"))
    assert volume(path, units="m") == pytest.approx(100)
    assert "carried straight up" in " ".join(read_hull(path, "m").notes)


@pytest.mark.parametrize("stations", ["0,48,96,144", "0,4,8,12", "0-0-0,4-0-0,8-0-0,12-0-0"])
def test_a_builders_table(stations, tmp_path):
    path = text(tmp_path / "a.csv", SKIFF.replace("0,48,96,144", stations))
    assert volume(path) == pytest.approx(SKIFF_VOLUME)
    hull = read_hull(path)
    points = hull.triangles.reshape(-1, 3)
    assert points[points[:, 0] > 3.65, 1].max() == 0  # the stem is forward
    assert "'coaming'" in hull.notes[0]


REFUSALS = {
    "line 4: 'abc' is not a number": PLAIN.replace("4.5,1", "4.5,abc"),
    "line 5: the stations or waterlines are out of order": PLAIN.replace("4.5", "14.5"),
    "line 4: this row has more cells": PLAIN.replace("4.5,1", "4,5,1"),
    "negative, at the station 4.5": PLAIN.replace("4.5,1", "4.5,-1"),
    "numbers of stations or waterlines": "x (m),WL1,WL2,WL3\n0,1,2,2\n12,1,2,2\n",
    "not their places": "station,0,1.5\n" + "".join(f"{k},1,2\n" for k in range(11)),
    "'1,500' is ambiguous": "x (mm);0;500;1,500\n0;900;950;950\n12,000;900;950;950\n",
    "line 2: 'about 0' is not the height of a waterline": PLAIN.replace("x,0,", "x,about 0,"),
    "waterline at 1.5 has no half breadths": PLAIN.replace(",2\n", ",\n"),
    "states no unit": PLAIN.replace("(m)", ""),
    "not a table of offsets": "Dear Ania,\nthe hull follows.\n",
    "4 stations are announced, and 3 follow": DELFTSHIP.replace("3 // Number of stations", "4"),
    "line 14: this row should hold 7 numbers": DELFTSHIP.replace("7,500    0,500", "7,500"),
    "line 4: '2-0-9' is not feet-inches-eighths": SKIFF.replace(",sheer,2-0-4", ",sheer,2-0-9"),
    "made a date of it": SKIFF.replace(",sheer,2-0-4", ",sheer,02/01/2004"),
    "line 5: this row needs a figure for each": SKIFF.replace(",x,0-6-0", ",,0-6-0"),
    "no row is headed half-breadths": SKIFF.replace("half-breadths", ""),
    "measured upward": SKIFF.replace("0-6-0", "3-6-0"),
    "unit of the stations cannot be told": SKIFF.replace("0,48,96,144", "0,1,2,3"),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_fault_is_named(message, tmp_path):
    with pytest.raises(InputError, match=message):
        read_hull(text(tmp_path / "a.csv", REFUSALS[message]))
