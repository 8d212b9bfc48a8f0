"""Writes the kernel's assemblies as STEP."""

from pathlib import Path
from typing import Any

from hullopt.gen.base.cad_kernel import quiet_kernel
from hullopt.gen.base.errors import HulloptError

_STEP_END = b"END-ISO-10303-21;"


def write_step(assembly: Any, path: Path) -> None:
    from cadquery.occ_impl.exporters.assembly import exportAssembly

    path.write_bytes(b"")  # unlike the kernel, this says why a file cannot be made
    with quiet_kernel():
        written = exportAssembly(assembly, str(path))
    if not written or not path.read_bytes().rstrip().endswith(_STEP_END):
        path.unlink()
        raise HulloptError(f"{path} could not be written; is the disk full?")
