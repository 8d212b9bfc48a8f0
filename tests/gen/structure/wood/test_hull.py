"""The wooden structure itself: its stock, its masses, its timber list, and its behaviour in a batch."""

import re

import numpy as np
import pytest

from hullopt.gen.base.errors import InputError
from hullopt.gen.structure.wood.sizes import CULMS, LINES, lumber
from hullopt.gen.structure.wood.timber_order import to_order
from hullopt.optimize.evaluate.design import designs_of
from hullopt.study import load_study
from support.designs import STUDIES, design, evaluated

INCH = lumber("inch")


@pytest.mark.parametrize("stock", [INCH.upright, INCH.flat, lumber("metric").stout, CULMS, LINES])
def test_every_stock_size_reads_back_as_written(stock):
    for row in range(len(next(iter(vars(stock).values())))):
        assert stock.read(stock.written(row), 1).written(0) == stock.written(row)


def test_timber_is_written_and_listed_as_a_carpenter_would():
    timber = INCH.upright.read("2 x 1.5 in", 1)
    assert (timber.written(0), timber.label(0)) == ("50.8x38.1", "1-1/2 x 2 in (38.1 x 50.8 mm)")
    assert timber.modulus[0] == pytest.approx(5.08 * 3.81**2 / 6)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"structure.sections": {"frame": "angle 50x50x5"}}, "siding by moulding"),
        ({"structure.sections": {"bamboo_arm": "culm 80x40"}}, "no bore"),
        ({"structure.sections": {"lashing": "strong"}}, "breaking strain"),
        ({"structure.timber.frames": "yakul"}, "did you mean 'yacal'"),
    ],
)
def test_bad_sizes_and_species_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        design("banca", changes)


def test_outriggers_weigh_and_are_ordered_as_worked_by_hand():
    parts = design("banca").craft.structure.parts
    assert parts["floater"].mass[0] == pytest.approx(12 * 11.2 * np.pi / 4 * 0.1016**2 * (1 - 0.8**2) * 570)
    assert to_order(parts["floater"]) == "12 poles, 11.2 m long"
    assert parts["lashing"].place.measure.amount[0] == pytest.approx(5 * 6 * 3 * 2)
    assert to_order(parts["lashing"]) == ""
    # 2 × 6 in is a board foot for each foot of length, and a fifth is added for waste.
    sheer = parts["plank_sheer"]
    assert to_order(sheer).startswith(f"{np.ceil(sheer.place.measure.amount[0] / 0.3048 * 1.2):.0f} bd ft")
    sheets = np.ceil(parts["side"].place.measure.amount[0] * 1.2 / (1.22 * 2.44))
    assert to_order(parts["side"]) == f"{sheets:.0f} sheets of 4 x 8 ft"


def test_a_dug_out_is_ordered_as_the_log_that_holds_it():
    order = to_order(design("banca", {"hull.rocker": 0, "hull.deadrise": 0}).craft.structure.parts["dugout"])
    breadth, depth, length, feet = map(float, re.findall(r"[\d.]+", order))
    assert breadth == pytest.approx(0.45 * 1.7, abs=0.01)  # the default log
    assert 14 - 2 * 0.2 * 14 <= length < 14  # each stem overhangs by up to a fifth
    assert feet == pytest.approx(breadth * depth * length / 0.00235974, abs=1)


def test_the_poles_of_an_arm_touch_each_other_and_their_planks():
    fixed = {"structure.sections": {"bamboo_arm": "culm 140x14", "arm_plank": "200x30"}}
    parts = design("banca", fixed).craft.structure.parts
    poles, planks = (parts[key].place.start[0] for key in ("bamboo_arm", "arm_plank"))
    # The fourth of each line's seven bars crosses the hull.
    poles, planks = poles[3:28:7], planks[3:14:7]
    assert poles[:, 2] - planks[0, 2] == pytest.approx([0.03, 0.03, 0.17, 0.17])
    assert np.ptp(poles[:, 0]) == pytest.approx(0.14)
    assert planks[1, 2] - planks[0, 2] == pytest.approx(0.31)


def random_designs(name, count):
    study, chance = load_study(STUDIES / f"{name}.yaml"), np.random.default_rng(4)
    genes = np.column_stack([chance.integers(variable.size, size=count) for variable in study.variables])
    return designs_of(study, genes.astype(float), [name] * count)


@pytest.mark.parametrize("name", ["banca", "wooden"])
def test_a_design_is_the_same_in_a_batch_and_read_back_and_all_of_it_is_checked(name):
    for each in random_designs(name, 16):
        again = evaluated(each.written())
        assert again.metrics["structure_mass"] == pytest.approx(each.metrics["structure_mass"], rel=1e-9)
        assert again.compliant == each.compliant
        checked = {check.part for check in again.batch.checks if check.judged and check.clause != "III/2.2"}
        assert {part.key for part in again.craft.structure if part.present[0]} <= checked


def test_bent_frames_in_a_chine_hull_and_plywood_on_a_round_bilge_never_comply():
    designs = random_designs("wooden", 160)
    keys = ("hull.form", "structure.frames", "structure.planking")
    complying = {tuple(each.searched[key] for key in keys) for each in designs if each.compliant}
    assert ("chine", "grown", "plywood") in complying
    assert not any(way[:2] == ("chine", "bent") or way[::2] == ("round", "plywood") for way in complying)
