"""Twin hulls and tubes against closed forms."""

import numpy as np
import pytest

from support.multihulls import TUBES, TWIN, craft


def test_twin_floats_as_two_boxes():
    made = craft(TWIN, lightship={"mass": 18_000, "z": 1})
    assert made.craft.hull.mesh.volume == pytest.approx(2 * 12 * 1.5 * 1.2)
    assert made.metrics["draught"] == pytest.approx(0.5)
    assert made.metrics["gm"] == pytest.approx(0.25 + 2 * 12 * (1.5**3 / 12 + 1.5 * 1.75**2) / 18 - 1)
    assert made.metrics["deck_area"] == pytest.approx(60)


@pytest.mark.parametrize("centres", [(-1.5, 1.5), (-1.5, 0, 1.5)])
def test_tubes_float_as_half_cylinders(centres):
    volume = len(centres) * np.pi / 8 * 10
    made = craft(TUBES | {"tubes": len(centres)}, lightship={"mass": 1000 * volume, "z": 1})
    inertia = sum(10 * (1 / 12 + y**2) for y in centres)
    assert made.metrics["draught"] == pytest.approx(0.5, rel=0.003)
    assert made.metrics["gm"] == pytest.approx(0.5 - 2 / (3 * np.pi) + inertia / volume - 1, rel=0.003)


def test_coned_tubes_hold_a_little_less_than_the_true_solid():
    made = craft(TUBES | {"bow_cone": 2, "stern_cone": 1})
    true = 2 * np.pi / 4 * (7 + 3 * (1 + 0.3 + 0.09) / 3)
    assert 0.996 * true < made.craft.hull.mesh.volume[0] < true
