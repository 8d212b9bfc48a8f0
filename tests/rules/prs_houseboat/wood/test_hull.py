"""PRS Houseboats 2.8 and 7.6."""

import pytest

from hullopt.rules.prs_houseboat.wood import backbone, girder, species
from hullopt.rules.prs_houseboat.wood import hull as wood
from support.designs import design, passes, rows
from support.values import value, value_test

test_skins_and_stiffeners = value_test(
    value(wood.plank_thickness, [38.56, 38.56, 38.56 * 1.1], where="frames", L_H=12, s=0.5, f=[1, 0.8, 1.21]),
    value(wood.plank_thickness, 25.2, where="bent frames", L_H=12, s=0.2, f=1),
    value(wood.plank_thickness, 36.56, where="deck", L_H=12, s=0.5, f=1),
    value(
        wood.veneer_thickness,
        [26.25, 21, 12, 13.2],
        a=[0.5, 0.5, 0.2, 0.2],
        k=1,
        h=2.25,
        L_H=9,
        f=[1, 0.64, 0.64, 1.21],
    ),
    value(wood.least_plank, 18, deck=True),
    value(wood.least_plank, 12, deck=False),
    value(wood.stiffener_modulus, 74, c=37, h=2, s=0.5, l=2, f=0.5),
    value(wood.floor_span, [1.6, 2], l=[1, 2], B=4),
    value(wood.floor_modulus, 40, frame=40),
    value(wood.floor_lap, 0.3, h=2),
    value(wood.planked_chines, 0),
    value(wood.floor_spacing, 0.8, s=0.4),
    value(wood.greatest_bent_depth, 2.7),
    value(wood.cut_out_frames, 0),
    value(wood.beam_span, [2.8, 3], l=[2, 3], B=4, deckhouse=False),
    value(wood.beam_span, 2, l=1, B=4, deckhouse=True),
    value(wood.web_spacing, [1.5, 2], L_H=[9, 9.01]),
    value(wood.web_span, [1, 2, 3], l=[1, 1, 3], half_breadth=2, pillared=[1, 0, 0]),
    value(girder.hull_modulus, 66_560, L_w=10, B_w=4, C_b=0.9),
    *(
        value(girder.area_factor, 2 * k, cut=cut, E_g=19_000)
        for cut, k in {"solid": 1, "plywood": 0.4, "moulded": 0.25}.items()
    ),
)

test_timbers = value_test(
    value(backbone.timber_factor, 0.82, R_g=100),
    value(backbone.keel_width, 174, L_H=12),
    value(backbone.keel_area, [9200, 9200, 18_400], L_H=[5, 6, 12], f=[1, 1, 0.5]),
    value(backbone.stem_size, [135, 135, 148.5], L_H=12, f=[0.8, 1, 1.21]),
    value(backbone.sternpost_size, [116.4, 128.04], L_H=12, f=[0.8, 1.21]),
    value(backbone.shelf_area, [60, 120.1], L_H=[12, 12.01], veneered=False, f=1),
    value(backbone.shelf_area, [30], L_H=[10], veneered=True, f=0.8),
    value(backbone.knee_modulus, [12.628, 53.04], B=[1, 4], f=1),
    value(backbone.knee_arm, 0.48, B=4),
    value(backbone.knee_pairs, 6, B=4),
    value(backbone.plank_bolts, [5, 8.1], g=[20, 40]),
    value(backbone.backbone_bolts, 12, L_H=16),
    value(backbone.keel_bolts, [8, 9.4], H=[1, 2], bent=False),
    value(backbone.keel_bolts, [6, 7, 12], H=[1, 2, 4], bent=True),
    value(backbone.frame_bolts, [6, 7], H=[1, 2], bent=False),
    value(backbone.frame_bolts, [6, 7.25], H=[2, 2.5], bent=True),
    value(backbone.shelf_bolts, 8, L_H=16),
    value(species.lowest_grade, 3),
    value(species.grade, 1, species="oak", use="bent frames", glued=False),
    value(species.grade, 4, species="oak", use="deck planks", glued=False),
    value(species.grade, 2, species="pine", use="beams", glued=True),
    value(species.grade, 4, species="pine", use="beams", glued=False),
    value(species.grade, 3, species="pine", use="plywood", glued=False),
    value(species.grade, 2, species="meranti", use="moulded", glued=False),
    value(species.grade, 4, species="yacal", use="keel", glued=False),
)


def houseboat(changes=None):
    """A box of 12.5 × 4.2 × 1.2 m and 14 t, with a centre girder and two bulkheads, at the full design heads."""
    wooden = {"structure": {"material": "wood"}, "rules.prs-houseboat": {"area": 3}, "rules.good-practice": False}
    return design("steel-houseboat", wooden | (changes or {}))


def required(craft, clause, item):
    return max(row.required for row in rows(craft, clause, item))


ALONG = {"structure.framing": "longitudinal"}
OAK, MERANTI, SEA = 82 / 95, 82 / 105, 0.05 * 12.5 + 0.5


def test_a_plywood_barge_worked_by_hand():
    barge = houseboat()
    assert barge.compliant
    bottom, side, deck = 1.2 + SEA, 1.02 * (0.6 + SEA), SEA
    sums = {
        ("2.8.4.1", "bottom planking"): 35 * 0.5 * (bottom * MERANTI) ** 0.5,
        ("2.8.4.1", "deck planking"): 35 * 0.5 * (deck * MERANTI) ** 0.5,
        ("2.8.8.1", "floor"): 37 * bottom * 0.5 * 2.1**2 * OAK,
        ("2.8.8.1", "frame"): 37 * side * 0.5 * 1.2**2 * OAK * 1.5,
        ("2.8.8.1", "beam"): 12 * deck * 0.5 * (0.7 * 4.2) ** 2 * OAK,
        ("2.8.8.1", "strong beam"): 24 * deck * 0.5 * (0.7 * 4.2) ** 2 * OAK,
        ("2.8.8.1", "bottom girder"): 37 * bottom * 2.1 * (12.5 / 3) ** 2 * OAK,
        ("2.8.8.1", "bulkhead stiffener"): 15 * 0.88 * (0.6 + SEA) * 0.45 * 1.2**2 * OAK * 1.5,
        ("2.8.8.1", "beam shelf"): 28.5 * deck * 1.05 * 0.5**2 * OAK,
        ("2.8.12.5", "floor to frame joint"): 0.15 * bottom,
        ("2.8.14.1", "beam shelf"): 10 * 12.5 * 0.75 * OAK,
        ("2.8.19.1", "hull section modulus"): 104 * 12.5**2 * 4.2 * 1.7,
    }
    assert {row: required(barge, *row) for row in sums} == pytest.approx(sums, rel=0.002)
    parts = barge.craft.structure.parts
    # 23.6 mm of plywood and a floor of 164 cm³ are asked.
    assert (parts["bottom"].size.written(0), parts["floor"].size.written(0)) == (25, "50x150")
    assert parts["bottom"].mass[0] == pytest.approx(12.5 * 4.2 * 0.025 * 560)
    # Three bays of 4.17 m hold eight floors each.
    assert parts["floor"].mass[0] == pytest.approx(24 * 4.2 * 0.05 * 0.15 * 670)


def test_the_hull_modulus_of_a_box_worked_by_hand():
    sections = dict.fromkeys(("shelf", "bilge_stringer", "bottom_girder", "deck_girder"), "1x1")
    barge = houseboat(
        {"structure.plating": dict.fromkeys(("bottom", "side", "deck"), 20), "structure.sections": sections}
    )
    inertia = 2 * 4.2 * 0.02 * 0.59**2 + 2 * 0.02 * 1.2**3 / 12
    (row,) = rows(barge, "2.8.19.1")
    assert row.actual == pytest.approx(0.4 * 12_000 / 9500 * inertia / 0.6 * 1e6, rel=0.002)
    assert row.status == "fail"


def test_a_planked_barge_worked_by_hand():
    barge = houseboat({"structure.planking": "planks"})
    assert [row.clause for row in barge.failures] == ["2.8.1.2"]  # planks are for round bilges
    assert required(barge, "2.8.4.1", "side planking") == pytest.approx(8 + 11 + 20)
    assert required(barge, "2.8.4.1", "deck planking") == pytest.approx(6 + 11 + 20)
    assert required(barge, "2.8.9.1", "keel area") == pytest.approx(4600 * 8.5 * OAK)
    assert not any(row.clause == "2.8.19.1" for row in barge.checks)


def test_planks_span_between_frames_however_shallow_the_side():
    barge = houseboat({"structure.planking": "planks", "structure.spacing": 1.5})
    assert required(barge, "2.8.4.1", "side planking") == pytest.approx(8 + 11 + 60)


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        ({"structure.planking": "planks", "structure.frames": "grown"}, "2.8.13.1"),
        ({"structure.timber": {"frames": "spruce"}}, "7.6.1"),
        ({"structure.timber": {"planking": "oak"}}, "7.6.1"),
        ({"structure.sections": {"floor": "50x100"}}, "2.8.8.1"),
        ({"structure.sections": {"frame": "100x200", "floor": "50x150"}}, "2.8.12.6"),
        (ALONG | {"structure.sections": {"web_frame": "200x300", "web_floor": "150x300"}}, "2.8.12.6"),
        ({"structure.sections": {"shelf": "25x500"}, "structure.spacing": 1.5}, "2.8.8.1"),
        ({"structure.sections": {"pillar": "32x32"}}, "2.10.2"),
        ({"structure.framing": "longitudinal", "structure.spacing": 1.1, "structure.web_spacing": 3}, "2.8.17.1"),
    ],
)
def test_a_barge_fails_for_its_own_fault(changes, clause):
    assert not passes(houseboat(changes), clause)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"structure.planking": "planks", "hull.bilge": "radius"},
        {"structure.framing": "longitudinal"},
        {"hull.bilge": "radius"},
        {"deckhouse.structural": True, "load.tanks": [{"volume": 0.4, "z": 0.3, "integral": True}]},
    ],
)
def test_the_houseboat_study_complies_in_wood_with_every_part_checked_by_the_book(changes):
    barge = design("houseboat", {"structure": {"material": "wood"}} | changes)
    assert barge.compliant
    sized = {
        check.part for check in barge.batch.checks if check.rulebook == "prs-houseboat" and check.clause != "7.6.1"
    }
    assert {part.key for part in barge.craft.structure if part.present[0]} <= sized


@pytest.mark.parametrize(("frames", "c"), [("laminated", 37), ("grown", 52.7)])
def test_the_foot_of_a_web_frame_is_sized_as_a_floor(frames, c):
    barge = houseboat(ALONG | {"structure.frames": frames})
    # Five stringer spaces of 0.42 m fill each half of the bottom, and floors stand two such spaces apart.
    assert required(barge, "2.8.8.1", "web floor") == pytest.approx(c * (1.2 + SEA) * 0.84 * 2.1**2 * OAK)


def test_a_web_floor_grows_with_its_frame():
    assert passes(houseboat(ALONG | {"structure.sections": {"web_frame": "150x300"}}), "2.8.12.6")


@pytest.mark.parametrize(("deck", "share"), [("decked", 0.75), ("open", 1)])
def test_the_shelf_is_reduced_only_under_a_plywood_deck(deck, share):
    boat = houseboat({"hull": {"form": "chine", "length": 12.5, "breadth": 4.2, "depth": 1.6, "deck": deck}})
    assert required(boat, "2.8.14.1", "beam shelf") == pytest.approx(125 * share * OAK)


def test_a_transom_does_not_stand_on_bent_frames():
    hull = {"form": "round", "length": 12.5, "breadth": 4.2, "depth": 1.6}
    boat = houseboat({"hull": hull, "structure.frames": "bent", "structure.spacing": 0.2})
    assert required(boat, "2.8.4.1", "side planking") == pytest.approx(6 + 7.5 + 12)
    assert required(boat, "2.8.4.1", "transom") == pytest.approx(8 + 11 + 8)
