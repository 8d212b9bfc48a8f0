"""Designs with holes in the deck, in each material and form."""

from functools import cache

from support.designs import design

# The houseboat is a box of 12.5 × 4.2 × 1.2 m.
HATCH = {"x": 1.3, "y": 0.3, "length": 1.2, "breadth": 1.0, "coaming": 0.3}
STEPPED = [
    {"name": "wide", "x": 10.9, "length": 0.8, "breadth": 2.6, "depth": 0.3},
    {"name": "deep", "x": 11.7, "length": 0.8, "breadth": 1.4, "depth": 0.45},
]
_SIZED = {"lightship": None, "structure.plating": None}
_CABIN = {"length": 7, "breadth": 3.4, "x": 6, "height": 2, "sole": 0.55, "mass": 3000}
_ALL = _SIZED | {"hatches": [HATCH], "cockpits": STEPPED, "deckhouse": _CABIN}
_BARE = _SIZED | {"structure.girders": 0, "deckhouse": None}
_FLOATS = {"length": 8, "breadth": 4, "depth": 1.1}
_TO_PORT = {"hatches": [HATCH | {"x": 2, "y": 1.0}]}
_WELL = {"x": 5, "length": 1.7, "breadth": 2.6, "depth": 0.4}
HOLED = {
    "steel": _ALL,
    "longitudinal": _ALL | {"structure.framing": "longitudinal", "structure.longitudinal_bulkheads": 1},
    "grp": _ALL | {"structure.material": "grp"},
    "wood": _ALL | {"structure.material": "wood"},
    "concrete": _ALL | {"structure.material": "concrete", "hull.depth": 2.0},
    "open": _SIZED | {"hull.deck": "open", "hull.bow_rake": 2.5},
    "open concrete": _SIZED | {"hull.deck": "open", "structure.material": "concrete"},
    "all hold": _BARE | {"hatches": [{"length": "100%", "breadth": "100%", "coaming": 0.4}]},
    "twin": _BARE | _TO_PORT | {"hull": {"form": "twin", "float_breadth": 1.2} | _FLOATS, "cockpits": [_WELL]},
    "tubes": _BARE | _TO_PORT | {"hull": {"form": "tubes"} | _FLOATS},
    "cambered": _BARE
    | {
        "hull": {"form": "chine", "length": 8, "breadth": 3, "depth": 1.4, "camber": 0.1},
        "hatches": [HATCH | {"x": 4.2}],
        "cockpits": [{"x": 1.4, "length": 1.5, "breadth": 1.6, "depth": 0.4}],
    },
}


@cache
def holed(name):
    return design("steel-houseboat", HOLED[name])
