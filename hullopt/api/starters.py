"""Commented studies to start from."""

from importlib.resources import files

from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.keys.fields import suggestion
from hullopt.gen.spec.craft import CRAFT


def new_study(craft: str) -> str:
    """The text of a study for a houseboat, pontoon, banca or wooden boat."""
    if (name := craft.strip().casefold()) not in CRAFT:
        raise InputError(Fault(f"'{craft}' is not a known craft; {suggestion(name, CRAFT)}"))
    return files("hullopt.api").joinpath("templates", f"{name}.yaml").read_text(encoding="utf-8")
