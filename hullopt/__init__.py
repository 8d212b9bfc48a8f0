"""Finds the lightest small-craft hulls that comply with real rulebooks.

The names in `__all__` are the whole public surface. They are imported on first use, so that `--help` is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hullopt.version import __version__ as __version__

if TYPE_CHECKING:
    from hullopt.api.design import check_design, export_design, stress_design
    from hullopt.api.explain import explain_design
    from hullopt.api.hydro import float_hull
    from hullopt.api.power import power_hull
    from hullopt.api.rules import list_rules
    from hullopt.api.run import Run, run_study
    from hullopt.api.starters import new_study
    from hullopt.gen.base.errors import HulloptError, InputError
    from hullopt.optimize.evaluate.design import Design

__all__ = [
    "Design",
    "HulloptError",
    "InputError",
    "Run",
    "check_design",
    "explain_design",
    "export_design",
    "float_hull",
    "list_rules",
    "new_study",
    "power_hull",
    "run_study",
    "stress_design",
]

_HOMES = {
    "Design": "optimize.evaluate.design",
    "HulloptError": "gen.base.errors",
    "InputError": "gen.base.errors",
    "Run": "api.run",
    "check_design": "api.design",
    "explain_design": "api.explain",
    "export_design": "api.design",
    "float_hull": "api.hydro",
    "list_rules": "api.rules",
    "new_study": "api.starters",
    "power_hull": "api.power",
    "run_study": "api.run",
    "stress_design": "api.design",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'hullopt' has no attribute '{name}'")
    return getattr(import_module(f"hullopt.{_HOMES[name]}"), name)
