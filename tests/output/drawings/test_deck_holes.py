import numpy as np
import pytest
import shapely

from hullopt.gen.cad.develop import flat_plates
from hullopt.output.drawings.frames import bulkheads, frames
from hullopt.output.drawings.lines_plan import lines_plan
from hullopt.output.drawings.midship import midship_section
from hullopt.output.drawings.plates import plates
from hullopt.output.tables.parts_list import parts_table
from support.deck_holes import HATCH, HOLED, holed
from support.designs import design
from support.exports import area


def outlines(paper, layer):
    return [np.array(line.get_points("xy")) for line in paper.space.query(f'LWPOLYLINE[layer=="{layer}"]')]


def words(paper):
    return [text.dxf.text for text in paper.space.query("TEXT")]


def test_the_deck_is_one_plate_with_its_openings_and_no_marks_across_them():
    craft = holed("steel").craft
    paper = plates(craft)
    cut = [shapely.Polygon(each) for each in outlines(paper, "CUT")]
    openings = [each for each in cut if any(other.contains_properly(each) for other in cut)]
    assert sorted(1e-6 * each.area for each in openings) == pytest.approx([1.2, 0.8 * (2.6 + 1.4), 7 * 3.4], rel=1e-3)
    marks = shapely.MultiLineString(outlines(paper, "MARK"))
    assert marks.intersection(shapely.union_all(openings).buffer(-0.1)).is_empty
    # Seen from above with aft to the left, port is uppermost.
    deck = next(flat for flat in flat_plates(craft) if flat.part.key == "deck")
    hatch = min(deck.openings, key=area) - deck.outline.min(axis=0)
    assert (*hatch.min(axis=0), *hatch.max(axis=0)) == pytest.approx((0.7, 1.9, 1.9, 2.9), abs=1e-4)


@pytest.mark.parametrize("name", ["steel", "twin", "cambered"])
def test_the_flat_plates_have_the_area_that_the_cut_list_gives(name):
    built = holed(name)
    flats, rows = flat_plates(built.craft), {row["part"]: row for row in parts_table(built)}
    for key in ("deck", "sole", "well", "coaming", "hatch_cover"):
        own = [flat for flat in flats if flat.part.key == key]
        laid = sum(flat.quantity * (area(flat.outline) - sum(map(area, flat.openings))) for flat in own)
        assert laid == pytest.approx(rows[own[0].part.name]["area_m2"], rel=0.003), key


def test_twin_hulls_are_drawn_apart_where_they_differ():
    craft = holed("twin").craft
    names = {flat.name for flat in flat_plates(craft)}
    assert {"deck plating, port hull", "deck plating, starboard hull"} <= names
    assert any("(port hull)" in line for line in words(frames(craft)))
    side, bottom, deck, wall, sole = (
        craft.structure.thickness(key)[0] for key in ["side", "bottom", "deck", "well", "sole"]
    )
    # The well reaches 0.5 m into each hull, and is 0.4 m deep.
    notched = (1200 - 2 * side) * (1100 - bottom - deck) - (500 + wall - side) * (400 + sole - deck)
    assert sorted(map(area, outlines(bulkheads(craft), "CUT")))[:2] == pytest.approx([notched] * 2)


def test_the_midship_section_shows_only_the_hole_that_it_passes_through():
    labelled = {line.partition(":")[0] for line in words(midship_section(holed("steel").craft)) if ": " in line}
    assert {"carling", "sole plating", "sole beam"} <= labelled
    assert not labelled & {"deck girder", "hatch beam", "coaming stay", "cover stiffener", "well stiffener"}


def test_the_lines_plan_has_a_hatch_to_starboard_whole_and_its_name_as_text():
    hatch = HATCH | {"name": "%%c <b>", "y": -1}
    paper = lines_plan(design("steel-houseboat", HOLED["all hold"] | {"hatches": [hatch]}).craft)
    plan, profile = outlines(paper, "OPENINGS")
    centreline = outlines(paper, "CENTRELINE")[1][0, 1]
    assert (*plan.min(axis=0), *plan.max(axis=0)) == pytest.approx((700, centreline - 1500, 1900, centreline - 500))
    assert profile.tolist() == [[700, 1200], [700, 1500], [1900, 1500], [1900, 1200]]
    assert "%%%%%%c <b>" in words(paper)
