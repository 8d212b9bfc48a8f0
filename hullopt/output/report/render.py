"""Fills the templates. Everything put into one is escaped."""

import base64
import gzip
import json
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from hullopt.output.report import plot
from hullopt.output.report.checks import NOT_APPROVAL
from hullopt.version import __version__

if TYPE_CHECKING:
    from jinja2 import Environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)


def packed(data: Any) -> str:
    """As common.js unpacks it."""
    text = json.dumps(data, allow_nan=False, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()


def plotly_script() -> str:
    return (files("plotly") / "package_data" / "plotly.min.js").read_text(encoding="utf-8")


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
