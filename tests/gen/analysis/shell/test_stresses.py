"""A deck under an even pressure, held at its sides, its ends and its girders."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from hullopt.gen.analysis.shell.loads import case_weight
from hullopt.gen.analysis.shell.meshing.build import mesh_hull
from hullopt.gen.analysis.shell.solver import solve
from hullopt.gen.analysis.shell.stresses import by_part
from support.meshed import case, craft_of

PRESSURE = 5.0  # kPa


@cache
def stress(beam):
    """MPa by part. The beams are 2 m long and 0.5 m apart, and clamped."""
    sizes = {"structure.plating": {"deck": 4}, "structure.sections": {"beam": beam}}
    craft = craft_of({"hull.length": 4, "hull.breadth": 4, "structure.girders": 1, "structure.bulkheads_at": []}, sizes)
    mesh = mesh_hull(craft)
    x, y, z = mesh.model.nodes.T
    held = (z < 0.8) | np.isclose(y, 0) | np.isclose(np.abs(y), 2) | np.isclose(x, 0) | np.isclose(x, 4)
    mesh = replace(mesh, model=replace(mesh.model, held=np.repeat(held[:, None], 6, axis=1)))
    forces = np.zeros((1, len(x), 6))
    forces[0, :, 2] = -case_weight(craft, mesh, case(even=PRESSURE))
    return dict(zip(mesh.model.parts, by_part(craft, mesh, solve(mesh.model, forces))[1][0], strict=True))


# Moduli in cm³ with 300 × 4 mm of plating, from the areas and heights of their plates.
@pytest.mark.parametrize(("beam", "modulus"), [("flat 80x8", 16.01), ("tee 80x4+40x6", 24.05)])
def test_a_clamped_beam_is_read_at_its_end(beam, modulus):
    assert stress(beam)["beam"] == pytest.approx(1000 * PRESSURE * 0.5 * 2**2 / 12 / modulus, rel=0.08)


def test_a_long_panel_is_read_at_its_edge():
    """p s² / 2 t² across it, and 0.3 of that along it; the beams add a little."""
    von_mises = PRESSURE / 1000 * 500**2 / (2 * 4**2) * np.sqrt(1 - 0.3 + 0.3**2)
    assert stress("tee 80x4+40x6")["deck"] == pytest.approx(von_mises, rel=0.12)
