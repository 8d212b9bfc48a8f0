"""The house's end walls are at x = 2.25 and 6.75 m, half way between two frames."""

from functools import cache

import ezdxf
import pytest

from hullopt import check_design, export_design
from hullopt.gen.structure.parts import Weld
from hullopt.output.tables.parts_list import parts_table
from support.boxes import box
from support.exports import solids_by_part

HOUSE = {"length": 4.5, "breadth": 3, "x": 4.5}
HATCH = {"x": 2.25, "y": 1.75, "length": 0.8, "breadth": 0.3}  # in the side deck, across the aft beam
WAYS = {
    "steel": {},
    "longitudinal": {"structure__framing": "longitudinal"},
    "grp": {"structure__material": "grp"},
    "twin": {"hull__form": "twin", "structure__girders": 0},
    "tubes": {"hull__form": "tubes", "structure__girders": 0},
    "hatch": {"hatches": [HATCH]},
    "twin with a hatch": {"hull__form": "twin", "structure__girders": 0, "hatches": [HATCH]},
    "pontoon": {"craft": "pontoon", "rules": {"prs-floating-object": {"area": 3, "purpose": "private"}}},
}


@cache
def built(way, bears_on="walls"):
    return box(deckhouse=HOUSE | {"bears_on": bears_on}, lightship=None, **WAYS[way])


def listed(made):
    return {row["part"]: row for row in parts_table(made)}


@pytest.mark.parametrize("way", WAYS)
def test_each_book_sizes_it_as_it_does_the_other_beams(way):
    made = built(way)
    parts = made.craft.structure.parts
    like = next(parts[key].name for key in ("cross_beam", "beam", "web_beam") if key in parts)

    def clauses(name):
        return {
            (row.rulebook, row.clause) for row in made.checks if row.item.startswith(name) and row.margin is not None
        }

    assert clauses("strong beam") >= {each for each in clauses(like) if each[1] not in ("3.4", "3.7")} != set()
    assert not [row for row in made.failures if "strong beam" in row.item]
    assert "strong_beam" not in built(way, "sides").craft.structure.parts


@pytest.mark.parametrize("way", WAYS)
def test_it_runs_from_side_to_side_but_for_any_hole(way):
    length = built(way).craft.structure.parts["strong_beam"].place.measure.amount
    assert length == pytest.approx(2 * 4 - (0.3 if "hatch" in way else 0))


@pytest.mark.parametrize("way", ["steel", "longitudinal", "twin"])
def test_it_is_welded_on_both_sides(way):
    def seams(made):
        return sum(part.place.measure.amount[0] for part in made.craft.structure if isinstance(part, Weld))

    assert seams(built(way)) - seams(built(way, "sides")) == pytest.approx(2 * 2 * 4)


def test_over_tubes_it_has_its_posts_and_rings():
    before, after = listed(built("tubes", "sides")), listed(built("tubes"))
    tubes = built("tubes").craft.hull.main.copies[0]
    assert after["cross post"]["quantity"] - before["cross post"]["quantity"] == 2 * 2 * tubes
    assert after["floor"]["quantity"] - before["floor"]["quantity"] == 2 * tubes


def test_a_wall_near_a_beam_needs_none():
    made = box(deckhouse=HOUSE | {"length": 4.9, "bears_on": "walls"})
    assert "strong beam" not in listed(made)


@pytest.mark.parametrize("way", ["hatch", "grp", "twin with a hatch", "tubes"])
@pytest.mark.usefixtures("quick_shell")
def test_it_is_drawn_listed_and_read_back(way, tmp_path):
    made = export_design(built(way), tmp_path)
    row, solids = listed(made)["strong beam"], solids_by_part(tmp_path / "structure.step")["strong beam"]
    assert len(solids) == row["quantity"]
    assert 1e-9 * row["density"] * sum(shape.Volume() for _, shape, _ in solids) == pytest.approx(row["mass"], rel=0.03)
    words = (text.dxf.text for path in tmp_path.rglob("*.dxf") for text in ezdxf.readfile(path).query("TEXT"))
    assert any("strong beam" in text.casefold() for text in words)
    again = check_design(tmp_path / "design.yaml")
    assert again.craft.structure.parts["strong_beam"].stock is None
    assert again.metrics == pytest.approx(made.metrics)
