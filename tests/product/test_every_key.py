"""Every key of a study changes what it should. `every_key/effects.txt` is the table, and says how it is read."""

import re
from copy import deepcopy
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
from ruamel.yaml import YAML

from hullopt.optimize.study import StudySpec
from hullopt.study.shapes import all_keys, section_of
from support.designs import evaluated

FOLDER = Path(__file__).with_name("every_key")
read = YAML(typ="safe").load
BASES = read(FOLDER / "bases.yaml")
BOOKS = {
    "prs-houseboat": "HB",
    "prs-floating-object": "FO",
    "pssrr-wooden": "PW",
    "unece-inland": "UN",
    "good-practice": "GP",
    "study": "study",
}
MOVES = {
    "rises": ("actual", {1}),
    "falls": ("actual", {-1}),
    "changes": ("actual", {1, -1}),
    "needs more": ("required", {1}),
    "needs less": ("required", {-1}),
}
EFFECT = re.compile(rf"(.+) ({'|'.join(MOVES)}|fails|passes|appears|goes)")

# Each with its base. A tank's name can tell its contents, and an opening's that it is a door: those are in the table.
NAMES = {
    "name": "bare",
    "windows.name": "house",
    "cockpits.name": "house",
    "hatches.name": "house",
    "openings.name": "house",
    "deckhouse.doors.name": "house",
    "deckhouse.rooms.name": "house",
    "load.tanks.name": "house",
    "load.items.name": "boat",
    "load.lifts.name": "lifting",
}
NO_NUMBER = {
    "format": "has only one value",
    "objectives": "ranks designs, and changes none",
    "rules.good-practice.assume.shell_stress": "bears only on `hullopt stress`, and is tried in cli/test_stress.py",
    **dict.fromkeys(
        (f"search.{name}" for name in ("method", "seed", "seeds", "population", "evaluations", "front_size")),
        "says which designs are tried, and changes none",
    ),
}


class Probe(NamedTuple):
    key: str
    base: str
    value: str
    effects: list[str]


def table():
    text = re.sub(r"\n +", " ", (FOLDER / "effects.txt").read_text(encoding="utf-8"))
    for line in text.splitlines():
        if line and not line.startswith("#"):
            key, base, value, effects = (cell.strip() for cell in line.split("|"))
            yield Probe(key, base, value, [effect.strip() for effect in effects.split(";")])


PROBES = list(table())


def changed(data, changes):
    """`changes` go by dotted name, which leads into the first entry of a list. None removes a key."""
    data = deepcopy(data)
    for dotted, value in changes.items():
        *steps, last = dotted.split(".")
        holder = data
        for step in steps:
            holder = holder.setdefault(step, {})
            holder = holder[0] if isinstance(holder, list) else holder
        if value is None:
            del holder[last]
        else:
            holder[last] = deepcopy(value)
    return data


def written(base):
    own = dict(BASES[base])
    return changed(written(own.pop("like")), own) if "like" in own else own


def design(base, changes):
    data = changed(written(base), changes)
    if "file" in data["hull"]:
        data["hull"]["file"] = str(FOLDER / data["hull"]["file"])
    return evaluated(data)


@cache
def unchanged(base):
    return design(base, {})


def rows(design, subject):
    name, _, condition = subject.partition(" @ ")
    return [
        row
        for row in design.checks
        if name == f"{BOOKS[row.rulebook]} {row.clause} {row.item}" and condition in ("", row.condition)
    ]


def figure(design, subject, field):
    """A metric; or of a check, the row with the least margin, or the greatest figure where none is judged."""
    if subject in design.metrics:
        return design.metrics[subject]
    found = [row for row in rows(design, subject) if getattr(row, field) is not None]
    worst = min(found, key=lambda row: (row.margin or 0, -abs(getattr(row, field))), default=None)
    return worst and getattr(worst, field)


def state(design, subject):
    statuses = {row.status for row in rows(design, subject)}
    return "fail" if "fail" in statuses else "pass" if statuses else "absent"


def fault(before, after, effect):
    """What happened in place of the effect, or None if it came about."""
    subject, verb = EFFECT.fullmatch(effect).groups()
    if verb in MOVES:
        field, signs = MOVES[verb]
        old, new = (figure(each, subject, field) for each in (before, after))
        met = None not in (old, new) and new != pytest.approx(old, rel=1e-4) and (1 if new > old else -1) in signs
    else:
        old, new = (state(each, subject) for each in (before, after))
        met = {
            "fails": old != "fail" == new,
            "passes": (old, new) == ("fail", "pass"),
            "appears": old == "absent" != new,
            "goes": old != "absent" == new,
        }[verb]
    return None if met else f"{effect}: it was {old} and is {new}"


@pytest.mark.parametrize("probe", PROBES, ids=lambda probe: f"{probe.key}={probe.value} in {probe.base}")
def test_a_key_changes_what_it_bears_on(probe):
    before, after = unchanged(probe.base), design(probe.base, {probe.key: read(probe.value)})
    assert [found for effect in probe.effects if (found := fault(before, after, effect))] == []


@pytest.mark.parametrize(("key", "base"), NAMES.items())
def test_a_name_changes_only_the_wording(key, base):
    def numbers(design):
        return design.metrics, [(row.clause, row.required, row.actual, row.status) for row in design.checks]

    def wording(design):
        named = (*design.craft.full_load.aboard, *design.craft.arrangement.flooding_points)
        return f"{design.as_dict()} {[each.name for each in named]}"

    before, after = unchanged(base), design(base, {key: "Marigold"})
    assert numbers(after) == numbers(before)
    assert "Marigold" in wording(after)


def test_every_key_has_a_row_or_a_reason():
    keys = {".".join(path) for path, _ in all_keys(section_of(StudySpec))}
    leaves = keys - {key.rpartition(".")[0] for key in keys}
    probed = {re.sub(r"^limits\.\w+", "limits", probe.key) for probe in PROBES}
    assert sorted(leaves - probed - NAMES.keys() - NO_NUMBER.keys()) == []
    assert sorted(NO_NUMBER.keys() - (leaves - probed)) == []
