import json

import pytest
from click.testing import CliRunner

from hullopt import explain_design
from hullopt.cli import main
from hullopt.optimize.search import search
from hullopt.study import dump_design
from support.designs import design, written
from support.searches import SMALL_GRID, houseboat

LAYOUT = design("houseboat").searched
LIGHTEST = {"objectives": {"structure_mass": "min"}}


def mass(changes):
    return design("houseboat", LAYOUT | changes).metrics["structure_mass"]


def named(entries, **wanted):
    (entry,) = [each for each in entries if all(getattr(each, name) == value for name, value in wanted.items())]
    return entry


def test_an_eased_clause_frees_a_stock_size():
    """A floor of 5.2 mm takes 6 mm plate; eased to 4.94 mm it takes 5 mm."""
    fixed = design("houseboat", LAYOUT | {"structure.min_thickness": 5.2}).written()
    hold = explain_design(fixed).clauses[0]
    assert (hold.rulebook, hold.clause) == ("study", "min_thickness")
    assert hold.frees == pytest.approx(mass({"structure.min_thickness": 5.2}) - mass({"structure.min_thickness": 4.94}))
    assert hold.margin == pytest.approx(6 / 5.2 - 1)
    assert "bottom plating" in hold.items
    assert "bottom plating 6 mm → 5 mm" in hold.changes


def test_a_tight_clause_that_gains_no_stock_size_frees_nothing():
    explained = explain_design(design("houseboat", LAYOUT | {"structure.min_thickness": 6}))
    hold = named(explained.clauses, clause="min_thickness")
    assert (hold.margin, hold.frees, hold.changes) == (0, 0, [])


def test_an_eased_limit_lets_the_layout_move():
    """The floor is (length - 3.5) × 3.5: 31.5 m² asks for 12.5 m, and 29.925 m² for 12.05 m."""
    ranged = {"hull.length": {"min": 10, "max": 15, "step": 0.25}, "limits.floor_area": {"min": 31.5}}
    (best,) = search(houseboat(LAYOUT, LIGHTEST, ranged)).front
    hold = named(explain_design(best).clauses, clause="limits", items=["floor_area"])
    assert best.searched["hull.length"] == 12.5
    assert hold.frees == pytest.approx(mass({"hull.length": 12.5}) - mass({"hull.length": 12.25}))


def test_a_bound_frees_what_the_design_beyond_it_saves():
    study = written("houseboat", LAYOUT | {"hull.length": {"min": 12, "max": 15, "step": 1}})
    explained = explain_design(written("houseboat", LAYOUT | {"hull.length": 12}), study)
    (bound,) = explained.bounds
    assert (bound.name, bound.side, bound.value, bound.eased) == ("hull.length", "min", 12, 11.4)
    assert bound.frees == pytest.approx(mass({"hull.length": 12}) - mass({"hull.length": 11.4}))
    assert "It sits on the min of hull.length, 12." in explained.lines()


@pytest.mark.parametrize(("girders", "eased"), [(0, None), (2, 3)])
def test_a_count_is_eased_by_one_and_never_below_none(girders, eased):
    study = written("houseboat", LAYOUT | {"structure.girders": {"min": 0, "max": 2, "step": 1}})
    (bound,) = explain_design(written("houseboat", LAYOUT | {"structure.girders": girders}), study).bounds
    assert bound.eased == eased


def test_each_assumption_moves_the_mass_as_setting_it_does():
    explained = explain_design(design("houseboat", LAYOUT).written())
    assert [trial.value for trial in named(explained.assumptions, name="k_sd").trials] == [1.0, 1.5]
    assert any(trial.change for trial in explained.assumptions[0].trials)
    for each in explained.assumptions:
        for trial in each.trials:
            again = design("houseboat", LAYOUT | {f"rules.{each.rulebook}.assume.{each.name}": trial.value})
            assert trial.change == pytest.approx(again.metrics["structure_mass"] - explained.structure_mass, abs=0.01)
            assert trial.compliant == again.compliant


@pytest.mark.parametrize(("thickness", "compliant"), [(2, False), (8, True)])
def test_plate_fixed_too_thin_or_too_thick_is_sized_again(thickness, compliant):
    explained = explain_design(written("houseboat", LAYOUT | {"structure.plating.side": thickness}))
    assert explained.compliant == compliant
    assert explained.lightest == pytest.approx(mass({}))
    assert any(change.startswith(f"side plating {thickness} mm → ") for change in explained.to_lightest)


def test_a_design_that_sinks_is_explained_as_plain_json():
    explained = explain_design(written("houseboat", LAYOUT | {"load.cargo": {"mass": "90 t"}}))
    assert (explained.compliant, explained.lightest) == (False, None)
    assert named(explained.clauses, clause="buoyancy").margin < 0
    assert json.loads(json.dumps(explained.as_dict(), allow_nan=False))["bounds"] == []


def test_the_command_finds_the_ranges_in_a_run_folder(tmp_path):
    result = search(houseboat(SMALL_GRID))
    path = tmp_path / "designs" / "d001" / "design.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(dump_design(result.front[0].written()), encoding="utf-8")

    def bounds():
        done = CliRunner().invoke(main, ["explain", str(path), "--json"])
        assert done.exit_code == 0, done.output
        return {bound["name"]: bound["side"] for bound in json.loads(done.stdout)["bounds"]}

    assert bounds() == {}
    (tmp_path / "study.yaml").write_text(dump_design(result.study.written), encoding="utf-8")
    (tmp_path / "run.json").write_text("{}")
    assert bounds() == result.on_bounds["d001"]
    assert bounds()["hull.breadth"] == "min"
    assert "It sits on the min of hull.breadth" in CliRunner().invoke(main, ["explain", str(path)]).stdout


def test_a_design_edited_out_of_its_range_stays_as_edited():
    explained = explain_design(written("houseboat", LAYOUT | {"hull.length": 16}), written("houseboat"))
    assert "hull.length" not in " ".join(explained.to_lightest + [bound.name for bound in explained.bounds])


def test_a_heavier_design_beyond_a_bound_is_not_offered():
    study = written("houseboat", LAYOUT | {"structure.bulkheads": {"min": 2, "max": 6}})
    (bound,) = explain_design(written("houseboat", LAYOUT | {"structure.bulkheads": 6}), study).bounds
    assert (bound.frees, bound.outcome) == (0, "it is no lighter there")
