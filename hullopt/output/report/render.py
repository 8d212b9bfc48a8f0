"""Fills the templates. Everything put into one is escaped."""

from functools import cache
from typing import TYPE_CHECKING, Any

from hullopt.output.report import plot
from hullopt.output.report.checks import NOT_APPROVAL
from hullopt.version import __version__

if TYPE_CHECKING:
    from jinja2 import Environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, PackageLoader, StrictUndefined

    loader = PackageLoader("hullopt.output.report")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals.update(
        version=__version__,
        not_approval=NOT_APPROVAL,
        plot=plot,
        source=lambda name: loader.get_source(environment, name)[0],
    )
    return environment
