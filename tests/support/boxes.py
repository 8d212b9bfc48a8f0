"""A plain steel box of known mass, for sums that can be worked by hand."""

from support.designs import design

L, B, H = 10.0, 4.0, 1.2
MASS, KG = 16_000, 0.9  # so that it draws 0.4 m
HOUSE = {"length": 6, "breadth": 3}


def box(**changes):
    """A `__` in a name is a dot. Its frames are 0.5 m apart, and its bulkheads at 2 and 8 m."""
    plain = {
        "rules": {"prs-houseboat": {"area": 3}},
        "hull": {"form": "barge", "length": L, "breadth": B, "depth": H},
        "structure": {"material": "steel", "girders": 1, "bulkheads_at": [2, 8]},
        "lightship": {"mass": MASS, "z": KG},
        "deckhouse": None,
        "load": None,
    }
    return design("steel-houseboat", plain | {name.replace("__", "."): value for name, value in changes.items()})


def worst(made, clause, item=None, field="actual", pick=min):
    found = [getattr(row, field) for row in made.checks if row.clause == clause and item in (None, row.item)]
    assert found, f"no row for {clause} {item or ''}"
    return pick(found)


def failed(made):
    return {(row.clause, row.item) for row in made.failures}
