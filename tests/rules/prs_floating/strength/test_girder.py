"""The hull's section against a worked one, and its design moment."""

import numpy as np
import pytest
from scipy.optimize import brentq

from hullopt.gen.structure.hull_girder import Buckling, GirderSection
from support.designs import design, rows
from support.pontoons import ALONE, SIZES

KN = 9.81e-3


@pytest.fixture(scope="module")
def pontoon():
    """36 × 4 × 1.5 m, with 44 t spread evenly, 80 persons and six compartments."""
    return design("landing-pontoon", ALONE | SIZES)


@pytest.fixture(scope="module")
def section(pontoon):
    return GirderSection.of(pontoon.craft.hull.main, pontoon.craft.structure)


def worked(deck=4 * 0.004):
    """Area, neutral axis and inertia of bottom, sides, deck and the two girders."""
    areas, z = np.array([4 * 0.006, 3 * 0.005, deck, 0.002, 0.001]), np.array([0.003, 0.75, 1.498, 0.1, 1.45])
    axis = areas @ z / areas.sum()
    return areas.sum(), axis, areas @ (z - axis) ** 2 + 2 * 0.005 * 1.5**3 / 12


def test_section_properties_match_a_worked_section(section):
    area, axis, inertia = worked()
    assert [section.area, section.neutral_axis, section.inertia] == pytest.approx([area, axis, inertia])
    assert section.modulus == pytest.approx(inertia / (1.5 - axis))
    above = 0.016 * (1.498 - axis) + 0.001 * (1.45 - axis) + 0.010 * (1.5 - axis) ** 2 / 2
    assert section.first_moment == pytest.approx(above)


def test_only_compressed_plating_past_its_critical_stress_is_reduced(section):
    deck = {"deck": Buckling(np.array([20.0]), np.array([0.8]))}
    assert section.reduced(deck, True, 2000.0).inertia == pytest.approx(worked()[2])
    assert section.reduced(deck, False, 100.0).inertia == pytest.approx(worked()[2])

    def reduced(stress):
        return worked(0.016 * (0.2 + 0.8 * 20 / stress))

    stress = brentq(lambda s: 2 * (1.498 - reduced(s)[1]) / reduced(s)[2] - s, 20, 1000)
    assert section.reduced(deck, False, 2000.0) == pytest.approx(reduced(stress)[1:], rel=2e-3)
    assert section.reduced(deck, False, 0.0, 235).inertia == pytest.approx(reduced(234.6)[2], rel=2e-3)


def test_shear_stress_matches_the_worked_section(pontoon, section):
    force = 6000 * KN / 2 * (1 - 80 / 15 / 36) + 0.6 * 0.707 * 0.8093 * 0.6 * 4 * 36
    stress = force * section.first_moment[0] / section.inertia[0] / 0.010 / 1000
    assert rows(pontoon, "II 2.5.4.3.5.3")[0].actual == pytest.approx(stress, rel=0.005)


def test_a_long_rake_raises_the_design_moment():
    def required(rake):
        changes = {"hull.bow_rake": rake, "hull.bow_rise": 1.3, "hull.stern_rake": rake, "hull.stern_rise": 1.3}
        raked = design("landing-pontoon", ALONE | changes)
        still = max(row.actual for row in rows(raked, "II 2.5.2.2", "still-water bending moment"))
        wave = rows(raked, "II 2.5.2.7", "wave bending moment", "full load, persons at the ends")[0].actual
        return rows(raked, "II 2.5.4.4.2", condition="hogging")[0].required / (1.25 * (still + wave))

    assert required(0) == pytest.approx(1)
    assert required(17) > 1.01
