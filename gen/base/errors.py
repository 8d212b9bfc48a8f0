"""The errors that reach a user as a message instead of a traceback, and the notes that stop nothing."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass


class HulloptError(Exception):
    """Something a user can put right: bad input, a missing library, a full disk."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input, and where it is."""

    cause: str
    key: str = ""
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        place = self.file + (f", line {self.line}" if self.line else "")
        return ": ".join(part for part in (place.lstrip(", "), self.key, self.cause) if part)


class InputError(HulloptError):
    """A file or value that cannot be used. `faults` holds everything found wrong with it."""

    def __init__(self, faults: Fault | Sequence[Fault]) -> None:
        self.faults = (faults,) if isinstance(faults, Fault) else tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def tell(note: str) -> None:
    """Python prints this on standard error, unless a program has set up logging of its own."""
    logging.getLogger("hullopt").warning("%s", printable(note))


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)
