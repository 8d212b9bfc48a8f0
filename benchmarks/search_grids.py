"""Shared by the search benchmarks: the shipped studies, coarsened until every layout can be tried."""

import argparse
import copy
import math
from pathlib import Path
from typing import Any

from hullopt.gen.keys.values import Range
from hullopt.optimize.study import Study
from hullopt.study import load_study

STUDIES = Path(__file__).parents[1] / "studies"
CRAFT = ("houseboat", "pontoon", "banca", "wooden")


def arguments(description: str | None, **numbers: int) -> argparse.Namespace:
    """Studies, by path or by the name of a shipped one, and an option for each of `numbers`."""

    def study(name: str) -> Path:
        return Path(name) if Path(name).is_file() else STUDIES / f"{name}.yaml"

    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("studies", nargs="*", type=study, default=list(map(study, CRAFT)))
    for name, default in numbers.items():
        parser.add_argument(f"--{name}", type=int, default=default)
    return parser.parse_args()


def coarsened(study: Study, layouts: int) -> Study:
    """Lengthen the steps of the finest ranges for as long as the grid keeps at least `layouts`."""
    sizes = {variable: variable.size or 0 for variable in study.variables}
    strides = dict.fromkeys(sizes, 1)

    def size(variable: Any, stride: int) -> int:
        return (sizes[variable] - 1) // stride + 1

    while True:
        now = {variable: size(variable, stride) for variable, stride in strides.items()}
        can = [
            variable
            for variable, stride in strides.items()
            if isinstance(variable.domain, Range)
            and size(variable, stride + 1) >= 3
            and math.prod(now.values()) // now[variable] * size(variable, stride + 1) >= layouts
        ]
        if not can:
            break
        # The load is an objective, so it keeps more values, and the front more designs.
        strides[max((now[each] / (3 if each.path[0] == "load" else 1), n, each) for n, each in enumerate(can))[2]] += 1
    written = copy.deepcopy(study.written)
    for variable, stride in strides.items():
        if isinstance(domain := variable.domain, Range) and domain.step:
            holder = written
            for step in variable.path:
                holder = holder[step]
            holder["step"] = f"{100 * domain.step * stride:g}%" if domain.of else round(domain.step * stride, 10)
    return load_study(written)


def searched(study: Study, **settings: Any) -> Study:
    return load_study(study.written | {"search": settings})


def header(*titles: str) -> None:
    print("\n| " + " | ".join(titles) + " |\n" + "|---" * len(titles) + "|")


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
