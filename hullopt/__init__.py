"""Finds the lightest small-craft hulls that comply with real rulebooks.

The names in `__all__` are the whole public surface. They are imported on first use, so that `--help` is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hullopt.version import __version__ as __version__

if TYPE_CHECKING:
    from hullopt.designs import check_design, export_design
    from hullopt.explaining import explain_design
    from hullopt.floating import float_hull
    from hullopt.gen.errors import HulloptError, InputError
    from hullopt.listing import list_rules
    from hullopt.optimize.design import Design
    from hullopt.runs import Run, run_study
    from hullopt.starters import new_study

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
    "run_study",
]

_HOMES = {
    "Design": "optimize.design",
    "HulloptError": "gen.errors",
    "InputError": "gen.errors",
    "Run": "runs",
    "check_design": "designs",
    "explain_design": "explaining",
    "export_design": "designs",
    "float_hull": "floating",
    "list_rules": "listing",
    "new_study": "starters",
    "run_study": "runs",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'hullopt' has no attribute '{name}'")
    return getattr(import_module(f"hullopt.{_HOMES[name]}"), name)
