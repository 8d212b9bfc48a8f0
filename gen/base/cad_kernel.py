"""Loads CadQuery and its kernel, which take seconds, for whatever reads or writes STEP."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from hullopt.gen.base.errors import HulloptError


def require_cad() -> Any:
    """The cadquery module; raises HulloptError, saying what to install, if it cannot be loaded."""
    try:
        return import_module("cadquery")
    except (ImportError, OSError) as error:
        library = re.search(r"lib[\w+-]+\.so[.\d]*", str(error))
        if library is None:
            raise HulloptError(
                f"STEP files need CadQuery, which did not load ({error}): pip install cadquery"
            ) from error
        raise HulloptError(
            f"STEP files need CadQuery, and it needs the system library {library[0]}. Install it: "
            "`sudo apt-get install libgl1 libxrender1 libexpat1` on Debian or Ubuntu, "
            "`sudo dnf install mesa-libGL libXrender expat` on Fedora."
        ) from error


@contextmanager
def quiet_kernel() -> Iterator[None]:
    """The kernel reports every transfer on standard output, where it would spoil piped JSON."""
    from OCP.Message import Message

    messenger = Message.DefaultMessenger_s()
    printers = list(messenger.Printers())
    for printer in printers:
        messenger.RemovePrinter(printer)
    try:
        yield
    finally:
        for printer in printers:
            messenger.AddPrinter(printer)
