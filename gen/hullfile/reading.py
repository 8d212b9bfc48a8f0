"""From a file to a closed hull in metres."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from hullopt.gen.base.errors import InputError
from hullopt.gen.base.textfile import read_bytes
from hullopt.gen.hullfile.cuts import check_apart
from hullopt.gen.hullfile.mending import mended
from hullopt.gen.hullfile.meshes import read_obj, read_step, read_stl
from hullopt.gen.hullfile.offsets import read_offsets
from hullopt.gen.hullfile.placing import check_upright, in_metres, turned
from hullopt.gen.hullfile.surface import Surface, refusal

# For each ending of a file's name: its reader, and the most bytes that it takes.
READERS: dict[str, tuple[Callable[[bytes], Surface], int]] = {
    ".stl": (read_stl, 100_000_000),
    ".obj": (read_obj, 50_000_000),
    **dict.fromkeys((".step", ".stp"), (read_step, 50_000_000)),
    **dict.fromkeys((".csv", ".tsv", ".txt"), (read_offsets, 2_000_000)),
}
_FARTHEST = 1e9  # from the origin, in the file's units


def read_hull(path: Path, units: str | None = None, axes: str | None = None, cog_x: float | None = None) -> Surface:
    """Raises InputError. `cog_x`, in metres, helps to tell the units of a file that states none."""
    with naming(path):
        if path.suffix.lower() not in READERS:
            raise refusal(f"this kind of file is not read; a hull file ends in one of {', '.join(READERS)}")
        read, most = READERS[path.suffix.lower()]
        surface = read(read_bytes(path, most))
        if not (np.abs(surface.bounds) < _FARTHEST).all():
            raise refusal("a coordinate is not a number, or is far too large")
        surface = in_metres(turned(surface, axes), units, cog_x)
        if not surface.closed:
            surface = mended(surface)
            if not surface.oriented:
                check_upright(surface)
        check_apart(surface)
        if len(surface.bodies) > 1:
            share = surface.floater_solidity
            how = "each taken as wholly watertight" if share == 1 else f"of which the floaters are {share:.0%} solid"
            surface = replace(surface, notes=(*surface.notes, f"It has {len(surface.bodies)} separate bodies, {how}."))
        return surface


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name on whatever is refused."""
    try:
        yield
    except InputError as error:
        raise InputError([replace(fault, file=str(path)) for fault in error.faults]) from error
