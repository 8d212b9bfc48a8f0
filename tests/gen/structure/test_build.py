"""What holds for both laminate and concrete."""

import numpy as np
import pytest

from hullopt.gen.base.errors import InputError
from hullopt.optimize.evaluate.design import designs_of
from hullopt.output.tables.parts_list import parts_table
from hullopt.study import load_study
from support.designs import design, evaluated, rows, written
from support.moulded import SKIN, TANK, concrete, grp, weak_parts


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


@pytest.mark.parametrize("make", [grp, concrete])
def test_twin_hulls_are_refused(make):
    assert any("metal only" in row.working for row in make({"form": "twin", "breadth": 6}).failures)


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


@pytest.mark.parametrize(
    ("material", "depth"), [("steel", 1.2), ("aluminium", 1.2), ("grp", 1.2), ("wood", 1.2), ("concrete", 2.8)]
)
def test_each_material_can_comply_in_the_study_of_materials(material, depth):
    layout = {"material": material, "spacing": 0.4, "girders": 2, "bulkheads": 4}
    layout |= {"girders": 1, "bulkheads": 2} if material == "concrete" else {}
    assert design("houseboat-materials", {"structure": layout, "hull.depth": depth}).compliant
