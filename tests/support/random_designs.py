"""Designs with a few keys set anywhere within their documented ranges, however unlikely."""

import math
from copy import deepcopy
from functools import cache

from hullopt.gen.keys.fields import Number, Word
from hullopt.optimize.study import StudySpec
from hullopt.study import load_study
from hullopt.study.shapes import ListOf, Section, section_of
from support.designs import written

_UNWEIGHED = {"lightship": None, "structure.plating": None}
BASES = [
    ("steel-houseboat", _UNWEIGHED),
    *(("steel-houseboat", _UNWEIGHED | {"structure.material": kind}) for kind in ("grp", "wood", "concrete")),
    ("steel-houseboat", _UNWEIGHED | {"hull.form": "twin", "rules.prs-houseboat.unsinkable": True}),
    ("landing-pontoon", {"lightship": None, "hull.length": 18, "load.persons": 20}),
    ("pontoon-tubes", {}),
    ("banca", {"hull.depth": 1.6}),
    ("wooden-launch", {}),
    ("wooden-launch", {"hull.form": "chine", "structure.planking": "plywood"}),
]
_NOT_OF_A_DESIGN = ("search", "objectives", "limits", "format", "craft", "form", "file", "units", "axes")


@cache
def _base(number):
    study = load_study(written(*BASES[number]))
    return {k: v for k, v in study.fixed(study.middle_genes()[0]).items() if k not in ("search", "objectives")}


def _number(shape, rng):
    if shape.share and rng.random() < 0.6:
        return f"{rng.choice([0, 100, *[rng.uniform(0, 100)] * 6]):.3f}%"
    small = max(shape.low, 1e-2)
    anywhere = math.exp(rng.uniform(math.log(small), math.log(shape.high)))
    value = rng.choice([shape.low, shape.high, *[anywhere] * 6])
    return round(value) if shape.whole else value


def _value(shape, rng):
    if isinstance(shape, Number):
        return _number(shape, rng)
    if isinstance(shape, Word):
        return rng.choice(shape.words)
    if isinstance(shape, ListOf):
        return [item for _ in range(rng.randint(1, 2)) if (item := _value(shape.item, rng)) is not None]
    if isinstance(shape, Section):
        wanted = [name for name, key in shape.keys.items() if key.field.is_required() or rng.random() < 0.3]
        return {name: value for name in wanted if (value := _value(shape.keys[name].shape, rng)) is not None}
    return rng.random() < 0.5 if shape is bool else None


def _change(data, section, rng):
    names = [name for name in section.keys if name not in _NOT_OF_A_DESIGN]
    name = rng.choices(names, [4 if isinstance(data.get(name), dict) else 1 for name in names])[0]
    shape = section.keys[name].shape
    if isinstance(shape, Section) and isinstance(data.get(name), dict):
        _change(data[name], shape, rng)
    elif (value := _value(shape, rng)) is not None:
        data[name] = value


def random_design(rng):
    data = deepcopy(_base(rng.randrange(len(BASES))))
    for _ in range(rng.randint(1, 3)):
        _change(data, section_of(StudySpec), rng)
    return data
