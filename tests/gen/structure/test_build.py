"""Whole craft in laminate and in concrete."""

import numpy as np
import pytest

from hullopt.gen.base.errors import InputError
from hullopt.optimize.evaluate.design import designs_of
from hullopt.output.tables.parts_list import parts_table
from hullopt.study import load_study
from support.designs import design, evaluated, passes, rows, written

SKIN = "mat300 + 2x(roving600 + mat450)"
TANK = {"name": "water", "volume": 0.5, "x": "50%", "z": 0.3, "integral": True}


def box(hull, structure, **more):
    return {
        "name": "box",
        "craft": "houseboat",
        "rules": {"prs-houseboat": {"area": 3}},
        "hull": {"form": "barge", **hull},
        "structure": structure,
        "deckhouse": {"length": 8, "breadth": 3.2, "mass_per_area": 200},
        "load": {"persons": 6},
        **more,
    }


def grp(hull=(), more=(), **structure):
    hull = {"length": 12, "breadth": 4, "depth": 1.2, **dict(hull)}
    return evaluated(box(hull, {"material": "grp", "bulkheads": 3, **structure}, **dict(more)))


def concrete(hull=(), more=(), **structure):
    hull = {"length": 12, "breadth": 6, "depth": 2.4, **dict(hull)}
    return evaluated(box(hull, {"material": "concrete", **structure}, **dict(more)))


def part(craft, key):
    return craft.craft.structure.parts[key]


def weak_parts(craft):
    """A hull too heavy to float has no bending moment, which says nothing of its parts."""
    failed = [row for row in craft.failures if row.clause.startswith(("2.6", "2.9", "2.10", "1."))]
    return [row for row in failed if (row.clause, row.required) != ("1.10", None)]


def required(craft, clause, item):
    return max(row.required for row in rows(craft, clause, item))


def test_a_worked_laminate_hull():
    """12 x 4 x 1.2 m at 40 % of glass: R_g = 174, E_g = 7600, f = 1.2127, f_E = 1.2069; frames at 0.5 m, one girder.

    Heads are 1.2 + 0.6 + 0.5 = 2.3 m on the bottom and 1.1 m on the deck.
    """
    craft, stiff = grp(), 500 * 1.2069
    assert craft.compliant
    for clause, item, expected in (
        ("2.6.13.1", "keel plating", 7.2 * stiff * 2.3 ** (1 / 3)),
        ("2.6.13.1", "bottom plating", 5.5 * stiff * 2.3 ** (1 / 3)),
        ("2.6.13.1", "side plating", 5.5 * stiff * (1.02 * 2.3) ** (1 / 3)),
        ("2.6.14.1", "deck plating", 5.4 * stiff * 1.1 ** (1 / 3)),
        ("2.6.15.1", "bulkhead plating", 4.8 * stiff * (0.88 * 2.3) ** (1 / 3)),
        ("2.6.17.1", "floor", 13.6 * 2.3 * 0.5 * 2**2 * 171 / 174),
        ("2.6.17.1", "floor inertia", 22.8 * 2.3 * 0.5 * 2**3 * 7300 / 7600),
        ("2.6.17.1", "frame", 10.3 * 1.02 * 1.7 * 0.5 * 1.2**2 * 171 / 174),
        ("2.6.17.1", "beam", 9.7 * 1.1 * 0.5 * 2**2 * 171 / 174),
        ("2.6.17.1", "bottom girder inertia", 26 * 2.3 * 2 * 3**3 * 7300 / 7600),
        ("2.6.13.3", "chine reinforcement", 4500 / 2),
    ):
        assert required(craft, clause, item) == pytest.approx(expected, rel=1e-3), item
    # 4381 g/m² is asked of the bottom. The laminate weighs its glass over 0.4, on 12 x 3.6 m beside the keel.
    assert craft.written()["structure"]["plating"]["bottom"] == "mat300 + 4x(roving600 + mat450)"
    listed = {row["part"]: row for row in parts_table(craft)}
    assert listed["bottom plating"]["mass"] == pytest.approx(4.5 / 0.4 * 12 * 3.6, rel=3e-3)  # less the mitres
    assert "4x(roving600 + mat450)" in listed["bottom plating"]["size"]
    # Two chines of 12 m and 6.4 m round each end, 0.1 m on each face.
    assert part(craft, "chine_reinforcement").place.measure.amount[0] == pytest.approx(0.2 * (24 + 12.8))


def test_a_worked_concrete_hull():
    """12 x 6 x 2.4 m with a centre wall: the bottom spans 3 m under 3.5 m of water, or 34.3 kPa."""
    slab = "slab 200; bars 16@100; cover 40"
    craft, p = concrete(plating={"bottom": slab, "deck": slab}), 3.5 * 9.81
    A_s, d = 2010.6, 200 - 40 - 24
    assert craft.compliant
    [bending] = rows(craft, "2.9.1", "bottom slab bending")
    assert bending.required == pytest.approx(1.5 * p * 3**2 / 8)
    x = 0.45 * d  # the bars alone would give 64.3 mm
    assert bending.actual == pytest.approx(0.8 * x * 17_000 * (d - 0.4 * x) / 1e6)
    assert "Eurocode 2" in bending.working
    [shear] = rows(craft, "2.9.1", "bottom slab shear")
    assert (shear.required, shear.actual) == pytest.approx((0.625 * 1.5 * p * 3, 0.24 * 44.35 ** (1 / 3) * d), rel=1e-3)
    # x is 73.3 mm after creep and 46.8 mm before it.
    stress, rho = p * 9 / 8 * 1e6 / (A_s * (d - 73.3 / 3)), A_s / (1000 * (200 - 46.8) / 3)
    crack = (3.4 * 56 + 0.17 * 16 / rho) * (stress - 0.4 * 2.896 * (1 + 6.091 * rho) / rho) / 200_000
    assert rows(craft, "2.9.2.1", "bottom slab cracks")[0].actual == pytest.approx(crack, rel=3e-3)
    assert required(craft, "2.9.1", "side slab corner") == pytest.approx(1.5 * p * 3**2 / 12)
    assert required(craft, "2.9.1", "girder slab as a beam") == pytest.approx(1.5 * p * 3 * 4**2 / 8)
    assert required(craft, "2.9.1", "bulkhead slab as a beam") == pytest.approx(1.5 * p * 4 * 6**2 / 8)
    kg = 0.2 * 2400 + 4 * 1.1 * A_s * 1e-6 * (7850 - 2400)
    assert part(craft, "bottom").mass[0] == pytest.approx(12 * 5.8 * kg, rel=1e-4)
    deck = 1.5 * 1.1 * 9.81 + 1.35 * 9.81e-3 * (kg + 200 * 3.2 / 3)
    assert required(craft, "2.9.1", "deck slab bending") == pytest.approx(deck * 3**2 / 8, rel=1e-4)


def test_a_laminate_houseboat_weighs_about_what_a_real_one_does():
    """The Holiday Mansion 35 is 10.74 x 3.66 m and 7.25 t, complete and dry. Its depth and house are guessed."""
    house = {"deckhouse": {"length": 7, "breadth": 3, "mass_per_area": 200}}
    craft = grp({"length": 10.74, "breadth": 3.66, "bow_rake": 1.5}, house, layup="mat")
    assert craft.metrics["lightship"] == pytest.approx(7250, rel=0.2)


def test_a_concrete_hull_weighs_about_what_a_real_one_does():
    """The floating homes at Maasbommel have hulls of 72 t about 2 m deep, under houses of 22 t.

    Their plan is guessed: 60 m² floats that weight with 0.4 m of freeboard.
    """
    craft = concrete({"length": 10, "depth": 2}, {"deckhouse": {"length": 8, "breadth": 5, "mass": 22_000}})
    assert craft.metrics["structure_mass"] == pytest.approx(72_000, rel=0.3)


@pytest.mark.parametrize("material", ["grp", "concrete"])
def test_the_material_alone_is_enough_to_size_every_part(material):
    craft = design("houseboat", {"structure": {"material": material}})
    assert not weak_parts(craft)
    assert {check.part for check in craft.batch.checks} >= {p.key for p in craft.craft.structure if p.present[0]}
    listed = sum(row["mass"] for row in parts_table(craft))
    assert listed == pytest.approx(craft.metrics["structure_mass"])


BUILT_IN = {
    "deckhouse": {"length": 8, "breadth": 3.2, "mass_per_area": 100, "structural": True, "roof_deck": True},
    "load": {"persons": 6, "tanks": [TANK]},
}
MOTOR = {"propulsion": {"power": 35, "speed": 10}, "load": {"persons": 6, "items": [{"mass": 110, "x": 0}]}}


@pytest.mark.parametrize(
    "make",
    [
        lambda: grp(more=MOTOR, layup="mat", halves=True),
        lambda: grp({"length": 14}, BUILT_IN, sandwich="all", core_density=60, framing="longitudinal", bulkheads=4),
        lambda: grp({"bilge": "radius"}, BUILT_IN, glass_content="46%", longitudinal_bulkheads=1),
        lambda: concrete({"length": 14, "breadth": 7, "depth": 2.8}, BUILT_IN, girders=2, exposure="XS3"),
    ],
)
def test_a_written_design_reads_back_the_same(make):
    craft = make()
    assert not weak_parts(craft)
    again = evaluated(craft.written())
    assert again.metrics["structure_mass"] == pytest.approx(craft.metrics["structure_mass"], rel=1e-9)
    assert (again.verdict, again.written()) == (craft.verdict, craft.written())


def test_a_design_does_not_depend_on_its_batch():
    changes = {
        "structure.material": ["grp", "concrete"],
        "structure.framing": "transverse",
        "structure.sandwich": "deck",
        "hull.length": {"min": 10, "max": 16, "step": 1},
    }
    study = load_study(written("houseboat-materials", changes))
    random = np.random.default_rng(2)
    genes = np.column_stack([random.integers(variable.size, size=12) for variable in study.variables]).astype(float)
    for each in designs_of(study, genes, ["design"] * len(genes)):
        assert each.alone.written() == each.written()
        assert each.alone.metrics["structure_mass"] == pytest.approx(each.metrics["structure_mass"])


def test_tanks_and_deckhouses_take_their_own_rows():
    craft = grp(more=BUILT_IN)
    for clause, item, text in (
        ("2.6.15.1", "tank plating", "5.4 a k"),
        ("2.6.15.1", "bottom plating", "5.4 a k"),
        ("2.6.14.1", "deckhouse plating", "c_min = 700"),
        ("2.6.14.2", "deckhouse roof plating", "6.2 a k"),
    ):
        assert text in rows(craft, clause, item)[0].working


def test_a_concrete_deck_bears_the_house_built_on_it():
    light, heavy = concrete(), concrete(more=BUILT_IN)
    walls_and_roof = sum(part(heavy, key).mass[0] for key in ("deckhouse", "deckhouse_roof"))
    added = 1.35 * 9.81e-3 * (walls_and_roof - 100 * 8 * 3.2) / (8 * 3) * 3**2 / 8
    assert (
        required(heavy, "2.9.1", "deck slab bending") >= required(light, "2.9.1", "deck slab bending") + 0.999 * added
    )


@pytest.mark.parametrize(
    ("fixed", "clause"),
    [
        ({"plating": {"bottom": SKIN}}, "2.6.13.1"),
        ({"plating": {"bottom": "mat450 + 5x(roving600 + mat450)"}}, "2.6.6.7"),
        ({"plating": {"bottom": "20xmat300"}}, "2.6.9.2"),
        ({"plating": {"bottom": f"{SKIN} | foam 3 | {SKIN}"}}, "2.6.16.4"),
        ({"plating": {"bottom": f"mat300 + roving500 + mat300 | foam 40 | {SKIN}"}}, "2.6.16.5"),
        ({"plating": {"deck_joint": "mat300 + roving500 + mat300"}}, "2.6.24.3"),
        ({"plating": {"motor_pad": f"{SKIN} | plywood 20 | {SKIN}"}}, "2.6.13.5"),
        ({"plating": {"keel": "mat300 + 6x(roving600 + mat450)"}, "halves": True}, "2.6.13.2"),
        ({"sections": {"floor": f"hat 60x60; walls {SKIN}; flange {SKIN}"}}, "2.6.17.1"),
        ({"sections": {"floor": f"hat 200x100; walls {SKIN}; flange {SKIN}"}}, "2.6.20.1"),
    ],
)
def test_a_weak_laminate_fails(fixed, clause):
    fixed = {**fixed, "plating": {key: f"plies {text}" for key, text in fixed.get("plating", {}).items()}}
    assert not passes(grp(more=MOTOR, **fixed), clause)


def test_the_hull_modulus_is_asked_above_twelve_metres():
    """Skins alone count: 4 m of 2 x 2400 g/m², 7.85 mm, above and below, and both sides, times 7600 / 7300."""
    sandwich = f"{SKIN} | foam 20 | {SKIN}"
    fixed = {"bottom": sandwich, "side": sandwich, "deck": sandwich, "keel": "mat300 + 5x(roving600 + mat300)"}
    long = grp({"length": 14}, girders=0, plating=fixed)
    [row] = rows(long, "2.6.22.1")
    inertia = 2 * 4000 * 7.848 * (600 - 14) ** 2 + 2 * 7.848 * 1200**3 / 12
    assert row.actual == pytest.approx(inertia / 600 / 1000 * 7600 / 7300, rel=0.01)
    assert (row.required, row.status) == (pytest.approx(47 * 14**2 * 4 * 1.7, rel=1e-3), "fail")
    assert not [row for row in grp(girders=0, plating=fixed).checks if row.item == "hull section modulus"]


@pytest.mark.parametrize(("sandwich", "clause"), [("none", "1.9"), ("deck", "2.6.22.1"), ("all", "2.6.22.1")])
def test_a_long_hull_is_stepped_up_to_its_modulus(sandwich, clause):
    [row] = rows(grp({"length": 15}, sandwich=sandwich, bulkheads=4), clause, "hull section modulus")
    assert 0 <= row.margin < 0.1


@pytest.mark.parametrize(
    ("slab", "item"),
    [
        ("slab 140; bars 10@100; cover 40", "bending"),
        ("slab 190; bars 12@100; cover 40", "cracks"),
        ("slab 250; bars 16@100; cover 35", "cover"),
        ("slab 400; bars 10@100; cover 40", "reinforcement"),
        ("slab 250; bars 20@160; cover 40", "mesh"),
        ("slab 250; bars 6@60; cover 40", "bars"),
    ],
)
def test_a_weak_slab_fails(slab, item):
    assert f"bottom slab {item}" in {row.item for row in concrete(plating={"bottom": slab}).failures}


def test_salt_water_asks_for_more_cover():
    assert not passes(concrete(more={"water_density": 1025}), "2.9.3.4")
    assert passes(concrete(more={"water_density": 1025}, exposure="XS3"), "2.9.3.4")


def test_a_large_hull_gets_a_centre_wall_in_its_bow():
    craft = concrete(girders=2)
    assert passes(craft, "2.9.3.6")
    assert part(craft, "bow_bulkhead").place.measure.amount[0] == pytest.approx(4 * (2.4 - 2 * 0.135))
    assert passes(concrete(girders=1), "2.9.3.6")
    assert not part(concrete(girders=1), "bow_bulkhead").present[0]
    assert not part(concrete({"length": 10, "breadth": 5}, girders=2), "bow_bulkhead").present[0]


def test_a_wall_with_nothing_to_rest_on_is_not_taken_as_a_support():
    fixed = {"girder": "slab 150; bars 12@100; cover 40"}
    assert not passes(
        concrete({"length": 23, "breadth": 8}, bulkheads=0, plating=fixed), "2.9.1", "girder slab shear as a beam"
    )


@pytest.mark.parametrize("make", [grp, concrete])
def test_twin_hulls_are_refused(make):
    assert any("metal only" in row.working for row in make({"form": "twin", "breadth": 6}).failures)


def test_concrete_is_for_a_box():
    assert any("only for a box" in row.working for row in concrete({"bilge": "radius"}).failures)


@pytest.mark.parametrize(
    ("make", "structure", "message"),
    [
        (grp, {"plating": {"bottom": 6}}, "structure.plating.bottom.*by its plies"),
        (grp, {"plating": {"bottom": "mat300 + cloth200"}}, "not a ply schedule"),
        (grp, {"plating": {"bottom": "mat300 + 3xroving600"}}, "roving on roving"),
        (grp, {"plating": {"bottom": "mat300 + 99x(roving600 + mat450 + mat300)"}}, "1 to 200 plies"),
        (grp, {"plating": {"keel": f"{SKIN} | foam 20 | {SKIN}"}}, "solid laminate"),
        (grp, {"plating": {"deck": f"{SKIN} | balsa 20 | {SKIN}"}}, "not a sandwich"),
        (grp, {"sections": {"floor": "angle 50x50x5"}}, "structure.sections.floor.*not a top hat"),
        (grp, {"sections": {"floor": f"hat 60x5; walls {SKIN}; flange {SKIN}"}}, "make no top hat"),
        (grp, {"layup": "mat", "glass_content": "40%"}, "structure.glass_content.*28% to 35%"),
        (grp, {"glass_content": 0.4}, "outside 28%"),
        (concrete, {"plating": {"bottom": 150}}, "bars and cover"),
        (concrete, {"plating": {"bottom": "slab 100; bars 10@100; cover 40"}}, "no room"),
    ],
)
def test_bad_sizes_are_named(make, structure, message):
    with pytest.raises(InputError, match=message):
        make(**structure)


@pytest.mark.parametrize("content", [28, 33, 34.5, 35, 36, 38, 44, 48])
def test_stock_fabrics_can_be_laid_at_any_glass_content(content):
    craft = grp(more=MOTOR, glass_content=content, sandwich="deck")
    assert craft.compliant
    assert ("2.6.9.1" in {row.clause for row in craft.checks}) == (33 < content < 35)


@pytest.mark.parametrize(
    ("material", "depth"), [("steel", 1.2), ("aluminium", 1.2), ("grp", 1.2), ("wood", 1.2), ("concrete", 2.8)]
)
def test_each_material_can_comply_in_the_study_of_materials(material, depth):
    layout = {"material": material, "spacing": 0.4, "girders": 2, "bulkheads": 4}
    layout |= {"girders": 1, "bulkheads": 2} if material == "concrete" else {}
    assert design("houseboat-materials", {"structure": layout, "hull.depth": depth}).compliant
