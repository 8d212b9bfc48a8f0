"""Volumes that a hull holds, against closed forms."""

import numpy as np
import pytest

from hullopt.gen.forms.filling import room_about, volumes_under
from support.designs import design
from support.multihulls import TWIN, craft


@pytest.mark.parametrize(
    ("centre", "heaped", "volume"),
    [
        ((6.25, 0, 0.2), False, 52.5 * 0.4),
        ((6.25, 0, 1.0), False, 52.5 * 1.2),
        ((6.25, 0, 1.0), True, 52.5 * 2.0),
        ((12.3, 0, 0.3), True, 0.6 * 0.9 / 2 * 4.2),
        ((6.25, -2.0, 0.3), True, 0.3 * 0.9 / 2 * 12.5),
        ((6.25, 3.0, -0.3), True, 0),
    ],
)
def test_a_box(centre, heaped, volume):
    hull = design("steel-houseboat").craft.hull
    assert room_about(hull, *np.array(centre)[:, None], heaped=heaped) == pytest.approx([volume])


def test_every_hull_counts():
    hull = craft(TWIN).craft.hull
    assert volumes_under(hull, hull.depth[:, None])[0] == pytest.approx(hull.mesh.volume)
