from collections import Counter

import numpy as np
import pytest

from hullopt.gen.cad import write_structure_step
from hullopt.gen.cad.pieces import linings_of, pieces
from hullopt.gen.cad.shapes import Loft
from hullopt.gen.cad.solids import solid
from hullopt.gen.cad.structure import valid_solid
from hullopt.output.tables.parts_list import parts_table
from support.deck_holes import HATCH, HOLED, holed
from support.designs import design
from support.exports import solids_by_part

UNDER_THE_DECK = {"carling", "hatch_beam", "post", "sole", "sole_beam", "well", "well_stiffener"}


def points(piece):
    """Along every edge of every copy."""
    rings = piece.shape.rings if isinstance(piece.shape, Loft) else piece.shape.path[:, None]
    along = np.concatenate([rings[:-1] + share * np.diff(rings, axis=0) for share in np.linspace(0, 1, 9)])
    return np.concatenate([along.reshape(-1, 3) + np.array([0, y, 0]) for y in piece.offsets])


def boxes(craft, key):
    return np.array([(points(p).min(axis=0), points(p).max(axis=0)) for p in pieces(craft) if p.part.key == key])


def thickness(craft, *keys):
    return [craft.structure.thickness(key)[0] / 1000 for key in keys]


@pytest.mark.parametrize("name", HOLED)
def test_what_holes_cut_and_add_is_valid_and_weighs_what_the_parts_list_says(name):
    built = holed(name)
    assert not [row for row in built.failures if row.clause == "fit"]
    rows, weighed, volumes = {row["part"]: row for row in parts_table(built)}, Counter(), {}
    for piece in pieces(built.craft):
        place = piece.part.place
        if place.holes or place.around or piece.part.key == "post" or name in ("twin", "open concrete"):
            corners = piece.shape.rings if isinstance(piece.shape, Loft) else piece.shape.path[:, None]
            if (same := (piece.part, (np.abs(corners - corners[0, 0]).round(6)).tobytes())) not in volumes:
                shape = valid_solid(piece.shape)
                assert len(shape.Solids()) == 1 and shape.isValid(), piece.part.name
                volumes[same] = 1e-9 * shape.Volume()
            weighed[piece.part.name] += volumes[same] * len(piece.offsets) * rows[piece.part.name]["density"]
    assert sum(weighed.values()) == pytest.approx(sum(rows[part]["mass"] for part in weighed), rel=0.01)
    for part, mass in weighed.items():
        assert mass == pytest.approx(rows[part]["mass"], rel=0.03, abs=3), part


@pytest.mark.parametrize("name", ["longitudinal", "wood", "concrete", "twin", "cambered"])
def test_nothing_stands_in_a_recess_or_across_a_hatch(name):
    craft = holed(name).craft
    for hole in craft.arrangement.holes:
        if hole.kind == "cabin":
            continue
        low = np.array([hole.x[0, 0], hole.y[0, 0], hole.sole[0] if hole.kind == "recess" else 0])
        high = np.array([hole.x[0, 1], hole.y[0, 1], np.inf])
        for piece in pieces(craft):
            if hole.kind == "recess" or any(word in piece.part.key for word in ("deck", "carling", "coaming")):
                assert np.minimum(points(piece) - low, high - points(piece)).min(axis=1).max() < 1e-4, piece.part.name


@pytest.mark.parametrize("name", ["grp", "concrete", "open", "all hold", "cambered"])
def test_the_new_parts_keep_inside_the_skin_and_under_the_deck(name):
    craft = holed(name).craft
    for piece in pieces(craft):
        if piece.part.key in UNDER_THE_DECK:
            assert linings_of(craft).decking.hollow.intrusion(points(piece))[0].max() < 1e-3, piece.part.name


def test_a_hatch_is_framed_and_covered_round_its_clear_size():
    craft = holed("wood").craft
    deck, wall, lid = thickness(craft, "deck", "coaming", "hatch_cover")
    coamings = boxes(craft, "coaming")
    assert coamings[:, 0].min(axis=0) == pytest.approx((0.7 - wall, -0.2 - wall, 1.2))
    assert coamings[:, 1].max(axis=0) == pytest.approx((1.9 + wall, 0.8 + wall, 1.5))
    assert np.diff(coamings, axis=1).prod(axis=2).sum() == pytest.approx(
        0.3 * ((1.2 + 2 * wall) * (1 + 2 * wall) - 1.2)
    )
    (cover,) = boxes(craft, "hatch_cover")
    assert cover.T.ravel() == pytest.approx((0.7 - wall, 1.9 + wall, -0.2 - wall, 0.8 + wall, 1.5, 1.5 + lid))
    assert boxes(craft, "cover_stiffener")[:, 1, 2] == pytest.approx(1.5)
    starboard, port = (box for box in boxes(craft, "carling") if box[1, 0] < 2)
    assert (starboard[1, 1], port[0, 1], port[1, 2]) == pytest.approx((-0.2, 0.8, 1.2 - deck))
    aft, fore = (box for box in boxes(craft, "hatch_beam") if box[1, 0] < 2.1)
    assert (aft[1, 0], fore[0, 0]) == pytest.approx((0.7, 1.9))


def test_a_stepped_well_is_closed_and_holds_its_own_volume():
    """In concrete, where a missing corner or a doubled one would be litres."""
    import cadquery as cq

    craft = holed("concrete").craft
    lining = [solid(each.shape) for each in pieces(craft) if each.part.key in ("well", "sole")]
    assert lining[0].fuse(*lining[1:]).Volume() == pytest.approx(sum(each.Volume() for each in lining))
    deck = [solid(each.shape) for each in pieces(craft) if each.part.key == "deck"]
    spaces = cq.Solid.makeBox(2500, 4000, 1000, (9900, -2000, 1000)).cut(*lining, *deck).Solids()
    assert len(spaces) == 2
    assert 1e-9 * min(each.Volume() for each in spaces) == pytest.approx(0.8 * (2.6 * 0.3 + 1.4 * 0.45))


def test_posts_stand_under_the_middle_of_a_top_hat():
    craft = holed("grp").craft
    posts = boxes(craft, "post")
    carling = next(box for box in boxes(craft, "carling") if box[1, 0] - box[0, 0] > 6)
    tall = posts[posts[:, 1, 2] > 0.6]
    assert len(tall)
    assert np.abs(tall[:, 1, 1:]) == pytest.approx(np.tile((abs(carling[:, 1].mean()), carling[0, 2]), (len(tall), 1)))


def test_a_hatch_beam_stops_at_another_hatch():
    hatches = [HATCH | {"y": 1}, HATCH | {"name": "other", "x": 1.9, "y": -1}]
    craft = design("steel-houseboat", HOLED["steel"] | {"hatches": hatches, "deckhouse": None, "cockpits": None}).craft
    # Two of the four beams each lose the breadth of a hatch.
    assert craft.structure.member("hatch_beam").place.measure.amount[0] == pytest.approx(4 * 4.2 - 2 * 1.0)
    assert len(boxes(craft, "hatch_beam")) == 6


def test_twin_hulls_differ_in_the_step_file(tmp_path):
    craft = holed("twin").craft
    write_structure_step(craft, tmp_path / "structure.step")
    deck = [shape for _, shape, _ in solids_by_part(tmp_path / "structure.step")["deck plating"]]
    port, starboard = (sum(each.Volume() for each in deck if side * each.Center().y > 0) for side in (1, -1))
    # The port hull's deck runs from y = 0.8 to 2, and the hatch from 0.5 to 1.5.
    assert 1e-9 * (starboard - port) / thickness(craft, "deck")[0] == pytest.approx(1.2 * 0.7, rel=0.005)
