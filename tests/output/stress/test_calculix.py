"""Our deck, as CalculiX solves it."""

import numpy as np
from pytest import approx

from hullopt.gen.analysis.shell.solver import solve
from hullopt.output.stress.calculix import write_deck
from support.calculix import needs_calculix, run_calculix
from support.finite_elements import E, at, hold, line, model_of, no_forces, patch
from support.stresses import HOSTILE, small_stress


def von_mises(x, y, shear):
    return np.sqrt(x * x + y * y - x * y + 3 * shear * shear)


@needs_calculix
def test_calculix_agrees_on_a_real_hull(tmp_path):
    solved = small_stress().solved
    model, forces, count = solved.model, solved.forces[:1], len(solved.model.shells.nodes)
    write_deck("small", model, forces, ["full load"], tmp_path / "stress.inp")
    [(shifts, stresses)] = run_calculix(tmp_path / "stress.inp")
    ours, means = solve(model, forces), np.array([each.mean(axis=0) for each in stresses])

    assert np.ptp(shifts[: len(model.nodes), 2]) == approx(np.ptp(ours.displacements[0, :, 2]), rel=0.1)
    assert solved.cases[0].pillar_load > 0.5
    assert (-1000 * means[count:, 2, 2] * model.beams.area).max() == approx(solved.cases[0].pillar_load, rel=0.1)
    local = ours.axes @ means[:count] @ ours.axes.mT
    theirs, own = von_mises(local[:, 0, 0], local[:, 1, 1], local[:, 0, 1]), von_mises(*ours.membrane[0].T) / 1000
    for key in ("floor", "frame", "beam", "bottom_girder", "deck_girder"):
        part = model.shells.part == model.parts.index(key)
        assert own[part].max() == approx(theirs[part].max(), rel=0.1), key


@needs_calculix
def test_each_step_has_its_own_loads_and_each_element_its_section(tmp_path):
    strip = patch((0, 1, 0), (1, 0, 0), (0, 0.1, 0), 10, 2, 0.01, triangles=True)
    for bore, inertia in ((None, 0.02 * 0.04**3 / 12), (0.036, np.pi * (0.04**4 - 0.036**4) / 64)):
        model = model_of([strip], [line((0, 0, 0), (1, 0, 0), 10)], bore=bore)
        hold(model, range(6), x=0)
        forces, tips = no_forces(model, 2), [at(model, x=1, y=y)[0] for y in (0, 1.05)]
        forces[[0, 1], tips, 2] = 0.1
        write_deck("cantilevers", model, forces, ["bar", "strip"], tmp_path / "stress.inp")
        moved = np.array([shifts[tips, 2] for shifts, _ in run_calculix(tmp_path / "stress.inp")])
        assert moved == approx(np.diag(0.1 / (3 * E * np.array([inertia, 0.1 * 0.01**3 / 12]))), rel=0.05, abs=1e-7)


def test_names_add_no_lines_and_each_part_has_a_set(tmp_path):
    solved, decks = small_stress().solved, []
    for name in ("plain", HOSTILE, "*" * 500):
        write_deck(name, solved.model, solved.forces[:2], [name, name], tmp_path / "stress.inp")
        lines = (tmp_path / "stress.inp").read_text(encoding="ascii").splitlines()
        assert max(map(len, lines)) <= 132
        decks.append([line for line in lines if not line.startswith(("** ", "Design "))])
    assert decks[0] == decks[1] == decks[2]
    assert decks[0].count("*STATIC") == 2
    assert {"*ELSET, ELSET=DECK_GIRDER", "*ELSET, ELSET=PILLAR", "*ELSET, ELSET=BOTTOM"} <= set(decks[0])
