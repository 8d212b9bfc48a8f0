"""What must hold of any craft in any book, tried on seeded random ones with their scantlings and weights held fixed."""

import random
from copy import deepcopy
from functools import cache

import numpy as np
import pytest

from hullopt import check_design
from support.designs import design

_FREE = {"lightship": None, "structure.plating": None}
_INLAND = {"rules.unece-inland": {"zone": 2}}
_OBJECT = {"craft": "pontoon", "rules": {"prs-floating-object": {"area": 3, "purpose": "commercial"}}}
KINDS = [
    ("steel-houseboat", _FREE | {"rules.prs-houseboat.unsinkable": True}),
    ("steel-houseboat", _FREE | _INLAND | {"structure.material": "grp"}),
    ("steel-houseboat", _FREE | {"structure.material": "wood"}),
    ("steel-houseboat", _FREE | {"structure.material": "concrete"}),
    ("steel-houseboat", _FREE | _OBJECT | {"structure.framing": "longitudinal"}),
    ("steel-houseboat", _FREE | _OBJECT | _INLAND | {"deckhouse": None}),
    ("steel-houseboat", _FREE | _OBJECT | {"hull.form": "twin", "structure.material": "aluminium"}),
    ("wooden-launch", _INLAND | {"hull.sheer": 0, "propulsion": {"power": 40, "speed": 14}}),
]
seeds = pytest.mark.parametrize("seed", range(2 * len(KINDS)))
FLOODING = {"flooding height", "flooding angle", "flooding height when crowded", "safety distance", "critical angle"}
FLOODING |= {"clearance of openings", "openings when flooded", "openings when heeled"}
STRENGTH = {"hull girder strength", "hull section modulus", "hull bending"}


@cache
def _fixed(seed):
    rng, (name, changes) = random.Random(seed), KINDS[seed % len(KINDS)]
    deep = 0.9 * (changes.get("structure.material") == "concrete")
    sizes = {"length": rng.uniform(12.5, 16), "breadth": rng.uniform(3.8, 4.6), "depth": rng.uniform(1.5, 1.9) + deep}
    changes = changes | {f"hull.{name}": round(size, 2) for name, size in sizes.items()}
    if name == "steel-houseboat" and "deckhouse" not in changes:
        changes |= {"deckhouse": {"length": 4, "breadth": 3, "x": "72%"}}
    tanks = [{"name": name, "volume": 0.3, "x": f"{rng.randint(25, 70)}%"} for name in ("water", "sewage", "fuel")]
    items = [{"name": f"item {k}", "mass": rng.randint(50, 400), "x": f"{rng.randint(15, 85)}%"} for k in range(3)]
    made = design(name, changes | {"load": {"persons": rng.randint(2, 10), "tanks": tanks, "items": items}})
    light = made.craft.weights.lightship
    weighed = {"mass": float(light.kg[0]), "x": float(light.centre[0, 0]), "z": float(light.centre[0, 2])}
    data = made.written() | {"lightship": weighed}
    return data, check_design(data)


def fixed(seed):
    """A random source, the design as data, and its checks."""
    data, checked = _fixed(seed)
    return random.Random(-seed), deepcopy(data), checked


def extremes(made, items, field="actual", pick=min):
    """By rulebook, clause and item. A missing figure counts as the worst."""
    found = {}
    for row in made.checks:
        if row.item in items:
            value = getattr(row, field)
            found.setdefault((row.rulebook, row.clause, row.item), []).append(-np.inf if value is None else value)
    return {key: pick(values) for key, values in found.items()}


def assert_no_higher(after, before):
    assert before.keys() <= after.keys()
    assert {key: after[key] for key in before if after[key] > before[key] + 1e-6 * abs(before[key]) + 1e-9} == {}


def figures(made):
    """Every distinct row, whatever it is called."""

    def rounded(value):
        return None if value is None else float(f"{round(value, 8):.5g}")

    return {(row.rulebook, row.clause, row.status, rounded(row.required), rounded(row.actual)) for row in made.checks}


def recess(rng):
    return {
        "x": rng.uniform(4, 5),
        "length": rng.uniform(1, 3),
        "breadth": rng.uniform(1, 2),
        "depth": rng.uniform(0.2, 0.7),
    }


@seeds
def test_an_opening_never_raises_a_flooding_height_or_angle(seed):
    rng, data, before = fixed(seed)
    for key in ("openings", "windows", "openings"):
        at = {"x": f"{rng.randint(20, 80)}%", "z": f"{rng.randint(70, 200)}%"}
        pane = {"place": "hull", "width": 0.3, "height": 0.2, "z": f"{rng.randint(70, 85)}%"}
        data.setdefault(key, []).append(at | ({"name": "vent", "y": rng.uniform(-1, 1)} if key == "openings" else pane))
        after = check_design(data)
        assert_no_higher(extremes(after, FLOODING), extremes(before, FLOODING))
        before = after
    assert extremes(before, FLOODING)


@seeds
@pytest.mark.parametrize("key", ["cockpits", "hatches"])
def test_a_hole_never_adds_buoyancy_or_strength(seed, key):
    rng, data, before = fixed(seed)
    hole = recess(rng)
    if key == "hatches":
        hole = {name: size for name, size in hole.items() if name != "depth"} | {"y": rng.uniform(-0.4, 0.4)}
    after = check_design(data | {key: [hole]})
    assert not [row for row in after.failures if row.clause == "fit"]
    assert after.craft.arrangement.mesh.volume[0] <= before.craft.arrangement.mesh.volume[0] + 1e-9
    assert after.metrics["freeboard"] <= before.metrics["freeboard"] + 1e-9
    assert extremes(after, STRENGTH)
    assert_no_higher(extremes(after, STRENGTH), extremes(before, STRENGTH))


@seeds
def test_a_tank_never_eases_the_load_of_another(seed):
    rng, data, _ = fixed(seed)

    def tank(name, x):
        sides = {"length": rng.uniform(0.6, 1.5), "breadth": rng.uniform(0.5, 0.9), "volume": rng.uniform(0.1, 0.25)}
        y = "35%" if data["hull"]["form"] == "twin" else 0
        return {
            "name": name,
            "x": x,
            "y": y,
            "z": rng.uniform(0.1, 0.8),
            "vent": rng.uniform(0, 2),
            "integral": True,
        } | sides

    data["load"]["tanks"] = [tank("first", "40%")]
    one = check_design(data)
    # Its own sizes are held too, since a slab's weight is part of its load.
    data["structure"] = one.written()["structure"]
    data["load"]["tanks"].append(tank("second", "60%"))
    loaded = {
        row.item
        for row in one.checks
        if row.condition.startswith("first") and row.unit in ("mm", "cm3", "g/m2", "kNm/m")
    }
    both, alone = (extremes(made, loaded, "required", max) for made in (check_design(data), one))
    # II 2.5.5.4.2 stands in for a pressure that is too low, and goes when there is a higher one.
    alone = {key: value for key, value in alone.items() if key[1] != "II 2.5.5.4.2"}
    assert alone
    assert_no_higher(alone, {key: both[key] for key in alone})


@seeds
def test_splitting_a_recess_changes_nothing(seed):
    rng, data, _ = fixed(seed)
    whole, share = recess(rng), rng.uniform(0.2, 0.8)
    aft, length = whole["x"] - whole["length"] / 2, whole["length"]
    halves = [
        whole | {"x": aft + share * length / 2, "length": share * length, "drains": 1},
        whole | {"x": aft + (1 + share) * length / 2, "length": (1 - share) * length, "drains": 1},
    ]
    one, two = (check_design(data | {"cockpits": cockpits}) for cockpits in ([whole], halves))
    assert two.metrics == pytest.approx(one.metrics)
    assert two.written()["structure"] == one.written()["structure"]
    margins = [
        extremes(made, {row.item for row in made.checks if row.margin is not None}, "margin") for made in (one, two)
    ]
    assert margins[1] == pytest.approx(margins[0], abs=1e-6)


@seeds
def test_reordering_lists_and_renaming_items_changes_nothing(seed):
    rng, data, _ = fixed(seed)
    data["cockpits"] = [recess(rng), recess(rng) | {"x": 2, "length": 0.8, "breadth": 1, "depth": 0.2}]
    data["hatches"] = [{"x": 7.2, "y": y, "length": 0.6, "breadth": 0.6, "coaming": abs(y) / 4} for y in (-0.8, 0.5)]
    data["openings"] = [{"name": "vent", "x": rng.uniform(3, 9), "z": f"{rng.randint(110, 150)}%"} for _ in range(2)]
    before = check_design(data)
    for listed in (data["cockpits"], data["hatches"], data["openings"], data["load"]["tanks"], data["load"]["items"]):
        listed.reverse()
    data["rules"] = dict(reversed(data["rules"].items()))
    for item, name in zip(
        data["load"]["items"], rng.sample(["engine", "ballast", "keel", "diesel motor"], 3), strict=True
    ):
        item["name"] = name
    after = check_design(data)
    assert after.metrics == pytest.approx(before.metrics)
    assert figures(after) == figures(before)
