"""Whole craft in laminate."""

import pytest

from hullopt.output.tables.parts_list import parts_table
from support.designs import passes, rows
from support.moulded import SKIN, grp, part, required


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


MOTOR = {"propulsion": {"power": 35, "speed": 10}, "load": {"persons": 6, "items": [{"mass": 110, "x": 0}]}}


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
