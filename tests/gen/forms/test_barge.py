from itertools import pairwise
from math import pi

import pytest

from support.designs import design

BOX = 12.5 * 4.2 * 1.2


@pytest.mark.parametrize(
    ("hull", "volume"),
    [
        ({}, BOX),
        ({"bow_rake": 2, "bow_rise": 0.8, "stern_rake": 1, "stern_rise": 0.4}, BOX - 4.2 * (0.8 + 0.2)),
        ({"bilge": "chine", "bilge_size": 0.3}, BOX - 12.5 * 0.3**2),
        ({"bilge": "radius", "bilge_size": 0.3}, BOX - 12.5 * 0.3**2 * (2 - pi / 2)),
    ],
)
def test_volume(hull, volume):
    built = design("steel-houseboat", {f"hull.{name}": value for name, value in hull.items()})
    assert built.craft.hull.mesh.volume[0] == pytest.approx(volume, rel=1e-3)


def test_rakes_longer_than_the_hull_do_not_fit():
    assert not design("steel-houseboat", {"hull.bow_rake": 7, "hull.stern_rake": 6}).compliant


@pytest.mark.parametrize("spacing", [0.3, 0.47, 0.7])
def test_no_gap_between_frames_is_wider_than_the_spacing(spacing):
    structure = design("steel-houseboat", {"structure.spacing": spacing}).craft.structure
    lines = sorted([0, 12.5, *structure.frames[0], *structure.bulkheads[0]])
    assert spacing * 0.8 < max(b - a for a, b in pairwise(lines)) <= spacing + 1e-9
    assert list(structure.bulkheads[0]) == pytest.approx([12.5 / 3, 25 / 3])
