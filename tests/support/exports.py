"""One design of each craft type and way of building, with its files read back as another program would."""

from functools import cache

import numpy as np
from ruamel.yaml import YAML

from support.designs import ROOT, design, evaluated

_FLOATS = {"length": 8, "breadth": 4, "depth": 1.1}
_SIZED = {"structure.plating": None, "structure.girders": 0, "deckhouse": None}
CRAFT = {
    "houseboat": None,
    "pontoon": ("landing-pontoon", {"hull.bilge": "chine", "hull.bow_rake": 1.5, "structure.framing": "longitudinal"}),
    "twin": ("steel-houseboat", {"hull": {"form": "twin", "bow_rake": 1.2, "bilge": "radius"} | _FLOATS} | _SIZED),
    "tubes": ("steel-houseboat", {"hull": {"form": "tubes"} | _FLOATS} | _SIZED),
    "banca": ("banca", {"hull.length": 8, "hull.breadth": 1.0, "hull.depth": 0.8, "load.persons": 4}),
    "wooden": (
        "wooden-launch",
        {
            "hull": {"form": "chine", "length": 7, "breadth": 2.2, "depth": 1.1, "deadrise": 12},
            "structure.planking": "plywood",
            "load": {"persons": 4},
        },
    ),
    "grp": ("steel-houseboat", {"structure.material": "grp", "structure.plating": None}),
    "concrete": ("steel-houseboat", {"structure": {"material": "concrete"}}),
}


@cache
def example(name):
    if CRAFT[name] is None:
        return evaluated(YAML(typ="safe").load(ROOT / "tests" / "support" / "houseboat.yaml"))
    return design(*CRAFT[name])


def solids_by_part(path):
    """For each group of a STEP assembly: the name, placed solid and colour of everything in it."""
    import cadquery as cq

    groups = {}
    for shape, name, place, colour in cq.Assembly.load(str(path)):
        _, part, piece = name.split("/")
        groups.setdefault(part, []).append((piece, shape.moved(place), colour))
    return groups


def floated_volume(hull):
    """m³ inside the triangles that the hydrostatics clips, by the divergence theorem."""
    return sum(np.linalg.det(body.triangles[0]).sum() / 6 * body.copies[0] for body in hull.bodies)


def area(corners):
    x, y = np.asarray(corners, dtype=float)[:, :2].T
    return abs(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def perimeter(corners):
    return np.linalg.norm(corners - np.roll(corners, 1, axis=0), axis=1).sum()
