"""The Pareto front as a table."""

from collections.abc import Sequence
from typing import Any

from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.evaluate.metrics import UNITS


def front_table(designs: Sequence[Design]) -> list[dict[str, Any]]:
    return [{"design": each.name, **each.searched, **each.metrics, "governing": each.governing} for each in designs]


def axis_label(name: str) -> str:
    unit = UNITS.get(name, "").replace("m2", "m²")
    return name.replace("_", " ") + (f", {unit}" if unit else "")
