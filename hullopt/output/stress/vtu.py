"""The mesh and its results, for ParaView."""

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from hullopt.gen.base.arrays import Array, Indices
from hullopt.output.stress.labels import label

if TYPE_CHECKING:
    from hullopt.gen.analysis.shell.analysis import ShellAnalysis


def write_vtu(solved: "ShellAnalysis", path: Path) -> None:
    import meshio

    shells, beams = solved.model.shells, solved.model.beams
    triangle = shells.nodes[:, 2] == shells.nodes[:, 3]
    blocks = [("quad", shells.nodes[~triangle]), ("triangle", shells.nodes[triangle, :3]), ("line", beams.nodes)]

    def by_block(of_shells: Array | Indices, of_beams: Array | Indices, kind: type = np.float32) -> list[Array]:
        return [each.astype(kind) for each in (of_shells[~triangle], of_shells[triangle], of_beams) if len(each)]

    cell_data = {
        "part": by_block(shells.part, beams.part, np.int32),
        "thickness mm": by_block(1000 * shells.thickness, np.zeros(len(beams.nodes))),
    }
    point_data = {}
    for number, (case, forces) in enumerate(zip(solved.cases, solved.forces, strict=True), 1):
        name = f"{number} {label(case.name)}"  # the number keeps apart names that differ only in what is dropped
        cell_data[f"stress MPa, {name}"] = by_block(case.shell_stress, case.beam_stress)
        point_data[f"displacement m, {name}"] = case.displacements.astype(np.float32)
        point_data[f"load kN, {name}"] = forces[:, :3].astype(np.float32)
    cells = [block for block in blocks if len(block[1])]
    meshio.write(path, meshio.Mesh(solved.model.nodes, cells, point_data, cell_data), "vtu")
