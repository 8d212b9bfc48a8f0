"""Gathers everything that is wrong with one study, each with its file and line."""

from dataclasses import dataclass, field

from hullopt.gen.base.errors import Fault, InputError, printable

KeyPath = tuple[str | int, ...]
Place = tuple[str, int | None]  # file and line

_MOST_FAULTS = 100


def dotted(path: KeyPath) -> str:
    return ".".join(map(str, path))


@dataclass
class Faults:
    file: str = ""
    places: dict[KeyPath, Place] = field(default_factory=dict)
    found: list[Fault] = field(default_factory=list)
    _spoilt: set[KeyPath] = field(default_factory=set)

    def add(self, path: KeyPath, cause: str, place: Place | None = None) -> None:
        """A key that the file lacks takes the line of the section that should hold it."""
        known = (self.places[path[:end]] for end in range(len(path), 0, -1) if path[:end] in self.places)
        self.found.append(Fault(printable(cause), printable(dotted(path)), *(place or next(known, (self.file, None)))))
        self.spoil(path)
        if len(self.found) > _MOST_FAULTS:
            self.found[-1] = Fault(f"reading stopped after {_MOST_FAULTS} faults", file=self.file)
            raise InputError(self.found)

    def spoil(self, path: KeyPath) -> None:
        """Say nothing more about a key, or anything under it: it would only follow from a fault already found."""
        self._spoilt.add(path)

    def spoilt(self, path: KeyPath) -> bool:
        return any(path[:end] in self._spoilt for end in range(1, len(path) + 1))

    def spoilt_within(self, path: KeyPath) -> bool:
        return any(other[: len(path)] == path for other in self._spoilt)

    def raise_any(self) -> None:
        faults = sorted(dict.fromkeys(self.found), key=lambda fault: (fault.file != self.file, fault.line or 0))
        if faults:
            raise InputError(faults)
