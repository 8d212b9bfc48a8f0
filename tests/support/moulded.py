"""Houseboats in laminate and in concrete."""

from support.designs import evaluated, rows

SKIN = "mat300 + 2x(roving600 + mat450)"
TANK = {"name": "water", "volume": 0.5, "x": "50%", "z": 0.3, "integral": True}


def box(hull, structure, **more):
    return {
        "name": "box",
        "craft": "houseboat",
        "rules": {"prs-houseboat": {"area": 3}},
        "hull": {"form": "barge", **hull},
        "structure": structure,
        "deckhouse": {"length": 8, "breadth": 3.2, "mass_per_area": 200},
        "load": {"persons": 6},
        **more,
    }


def grp(hull=(), more=(), **structure):
    hull = {"length": 12, "breadth": 4, "depth": 1.2, **dict(hull)}
    return evaluated(box(hull, {"material": "grp", "bulkheads": 3, **structure}, **dict(more)))


def concrete(hull=(), more=(), **structure):
    hull = {"length": 12, "breadth": 6, "depth": 2.4, **dict(hull)}
    return evaluated(box(hull, {"material": "concrete", **structure}, **dict(more)))


def part(craft, key):
    return craft.craft.structure.parts[key]


def weak_parts(craft):
    """A hull too heavy to float has no bending moment, which says nothing of its parts."""
    failed = [row for row in craft.failures if row.clause.startswith(("2.6", "2.9", "2.10", "1."))]
    return [row for row in failed if (row.clause, row.required) != ("1.10", None)]


def required(craft, clause, item):
    return max(row.required for row in rows(craft, clause, item))
