"""A study whose hull comes from the designer's own file."""

import shutil
from pathlib import Path
from typing import Any

from hullopt.gen.base.errors import InputError
from hullopt.gen.keys.values import options_of
from hullopt.gen.spec.hull import HullSpec
from hullopt.study.nodes import Node
from hullopt.study.shapes import section_of
from hullopt.study.tidy import Tidier

OWN_HULL = "own-hull"  # the folder beside a design file that holds a copy of its hull file
FROM_FILE = ("form", "length", "breadth", "depth")


def complete_hull(written: dict[str, Any], read: Tidier) -> None:
    """Fill in the keys that the file settles, so that they are checked like any others, and tell of its repairs."""
    hull, faults, path = written.get("hull") or {}, read.faults, ("hull", "file")
    forms = options_of(read.values["hull", "form"][1]) if ("hull", "form") in read.values else ()
    if "file" not in hull:
        if "file" in forms:
            faults.add(path, "is missing. Name the STL, OBJ, STEP or table of offsets that holds the hull.")
        return
    if forms and "file" not in forms:
        return
    size = None if any(faults.spoilt(("hull", name)) for name in ("file", "units", "axes")) else _size(hull, read)
    place = faults.places[path]
    for name, value in zip(FROM_FILE, ("file", *(size or (None,) * 3)), strict=True):
        if value is None:
            faults.spoil(("hull", name))
        elif name not in hull:
            hull[name] = read.tidy(Node(value, place), section_of(HullSpec).keys[name].shape, ("hull", name))


def _size(hull: dict[str, Any], read: Tidier) -> list[float] | None:
    from hullopt.gen.forms.file import read_lines

    file = Path(hull["file"])
    try:
        lines = read_lines(file, hull.get("units"), hull.get("axes"))
    except InputError as error:
        for fault in error.faults:
            read.faults.add(("hull", fault.key or "file"), fault.cause, (fault.file, fault.line))
        return None
    read.notes += [f"{file.name}: {note}" for note in lines.notes]
    return [round(metres, 4) for metres in lines.size]


def with_own_hull(written: dict[str, Any], folder: Path) -> dict[str, Any]:
    """Copy a design's hull file, if it has one, into `folder`; give the design as it reads from there."""
    if "file" not in written["hull"]:
        return written
    (name,) = hull_copies(written)
    (folder / OWN_HULL).mkdir(exist_ok=True)
    shutil.copyfile(written["hull"]["file"], folder / name)
    return written | {"hull": written["hull"] | {"file": name}}


def hull_copies(written: dict[str, Any]) -> list[str]:
    """Where a design's folder holds its hull file: one name, or none."""
    return [f"{OWN_HULL}/{Path(written['hull']['file']).name}"] if "file" in written["hull"] else []
