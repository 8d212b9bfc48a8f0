"""Small metal hulls for the shell model, and load cases made by hand."""

from copy import deepcopy
from functools import cache

import numpy as np

from hullopt.gen.aboard.footprints import Level, Patch, Plan
from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.shell.meshing.build import mesh_hull
from support.designs import design

COARSE = 0.3
# Frames at every 0.5 m, a bulkhead amidships, and girders at 0.5 m each side of the centreline.
BOX = {
    "lightship": None,
    "deckhouse": None,
    "load": {},
    "hull": {"form": "barge", "length": 6, "breadth": 3, "depth": 1, "bow_rake": 0, "stern_rake": 0},
    "structure": {"material": "steel", "spacing": 0.5, "girders": 2, "bulkheads_at": [3]},
}


def craft_of(*changes):
    changed = BOX | {key: value for each in changes for key, value in each.items()}
    return design("steel-houseboat", deepcopy(changed)).craft


@cache
def box(framing="transverse"):
    craft = craft_of({"structure.framing": framing})
    return craft, mesh_hull(craft, COARSE)


def patch(force, x, y, length, breadth, level=Level.DECK, bridges=False):
    return Patch("load", np.array([force]), Plan.about(np.array([x]), y, length, breadth), np.array([level]), bridges)


def case(*patches, even=0.0, wave=None):
    return LoadCase("trial", patches, np.array([even]), wave)
