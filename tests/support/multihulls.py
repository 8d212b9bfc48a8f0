"""Twin hulls and tubes with nothing aboard."""

from support.designs import design

TWIN = {"form": "twin", "length": 12, "breadth": 5, "depth": 1.2, "float_breadth": 1.5}
TUBES = {"form": "tubes", "length": 10, "breadth": 4, "depth": 1.3, "diameter": 1, "bow_cone": 0, "stern_cone": 0}


def bare(hull, **changes):
    """A `__` in a name is a dot."""
    removed = dict.fromkeys(("deckhouse", "lightship", "structure.plating", "structure.girders"))
    return {"hull": dict(hull), **removed, "load": {}} | {name.replace("__", "."): v for name, v in changes.items()}


def craft(hull, **changes):
    return design("steel-houseboat", bare(hull, **changes))
