"""The shell model as a deck for CalculiX, in mm, N and MPa.

Its four-node shell is too stiff in bending, so each edge gains a node at its middle. The model's own nodes, shells and
beams keep their order, and are counted from 1; the beams follow the shells.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from hullopt.gen.analysis.shell.bars import bar_axes
from hullopt.gen.analysis.shell.model import Model
from hullopt.gen.analysis.shell.plates import POISSON
from hullopt.gen.base.arrays import Array, Indices
from hullopt.output.stress.labels import label
from hullopt.version import __version__

_LOAD_UNITS = np.repeat([1e3, 1e6], 3)  # from kN and kN m


def write_deck(name: str, model: Model, forces: Array, cases: Sequence[str], path: Path) -> None:
    with path.open("w", encoding="ascii", newline="\n") as file:
        for lines in (_heading(name), _mesh(model), _sections(model), _supports(model), _steps(forces, cases)):
            file.writelines(f"{line}\n" for line in lines)


def _heading(name: str) -> Iterator[str]:
    yield f"** Written by hullopt {__version__}, in mm, N and MPa. Run it with: ccx stress"
    yield "** The loads of each step include the hull's weight and the water, and balance: the supports carry nothing."
    yield "*HEADING"
    yield f"Design {label(name)}"


def _mesh(model: Model) -> Iterator[str]:
    shells, beams, count = model.shells.nodes, model.beams.nodes, len(model.nodes)
    ends = np.concatenate([np.stack([shells, np.roll(shells, -1, axis=1)], axis=2).reshape(-1, 2), beams])
    ends = np.sort(ends, axis=1).astype(np.int64)
    real = ends[:, 0] != ends[:, 1]
    edges, which = np.unique(ends[real] @ [count, 1], return_inverse=True)
    middle = np.zeros(len(ends), np.intp)
    middle[real] = count + which
    points = np.concatenate([model.nodes, (model.nodes[edges // count] + model.nodes[edges % count]) / 2])
    yield "*NODE, NSET=NALL"
    yield from (f"{number}, {x:.4f}, {y:.4f}, {z:.4f}" for number, (x, y, z) in enumerate((1000 * points).tolist(), 1))

    eight = np.column_stack([np.arange(len(shells)), shells, middle[: shells.size].reshape(-1, 4)])
    three = np.column_stack([len(shells) + np.arange(len(beams)), beams[:, 0], middle[shells.size :], beams[:, 1]])
    triangle = shells[:, 2] == shells[:, 3]
    for kind, rows in (("S8R", eight[~triangle]), ("S6", eight[triangle][:, [0, 1, 2, 3, 5, 6, 8]]), ("B32R", three)):
        if len(rows):
            yield f"*ELEMENT, TYPE={kind}, ELSET=EALL"
            yield from (", ".join(map(str, row)) for row in (rows + 1).tolist())
    parts = np.concatenate([model.shells.part, model.beams.part])
    for part in np.unique(parts):
        yield from _set(
            "ELSET", re.sub("[^A-Z0-9]", "_", model.parts[part].upper())[:60], np.flatnonzero(parts == part)
        )


def _sections(model: Model) -> Iterator[str]:
    shells, beams = model.shells, model.beams
    moduli = np.unique(np.concatenate([shells.modulus, beams.modulus])).tolist()
    for number, modulus in enumerate(moduli, 1):
        yield from (f"*MATERIAL, NAME=METAL{number}", "*ELASTIC", f"{modulus / 1000:.7g}, {POISSON}")
    for number, some in enumerate(_alike(np.column_stack([shells.thickness, shells.modulus])), 1):
        yield from _set("ELSET", f"SHELLS{number}", some)
        yield f"*SHELL SECTION, ELSET=SHELLS{number}, MATERIAL=METAL{moduli.index(shells.modulus[some[0]]) + 1}"
        yield f"{1000 * shells.thickness[some[0]]:.7g}"

    # CalculiX has no open sections. The bar that stands for one has its area, and its inertia along its height.
    height = np.sqrt(12 * beams.inertia[:, 0] / beams.area)
    mean_square, wall_term = 2 * beams.inertia[:, 0] / beams.area, beams.area / (2 * np.pi)
    radius, bore = np.sqrt(mean_square + wall_term), np.sqrt(np.maximum(mean_square - wall_term, 0))
    sizes = 1000 * np.where(beams.tube, [radius, radius - bore], [height, beams.area / height]).T
    facing = bar_axes(model.nodes, beams)[:, 2].round(6) + 0.0
    for number, some in enumerate(_alike(np.column_stack([sizes, facing, beams.tube, beams.modulus])), 1):
        first = some[0]
        metal, shape = moduli.index(beams.modulus[first]) + 1, "PIPE" if beams.tube[first] else "RECT"
        yield from _set("ELSET", f"BEAMS{number}", len(shells.nodes) + some)
        yield f"*BEAM SECTION, ELSET=BEAMS{number}, MATERIAL=METAL{metal}, SECTION={shape}"
        yield from (", ".join(f"{value:.6f}" for value in row[first]) for row in (sizes, facing))


def _alike(properties: Array) -> Iterator[Indices]:
    kinds, which = np.unique(properties, axis=0, return_inverse=True)
    return (np.flatnonzero(which.ravel() == kind) for kind in range(len(kinds)))


def _set(kind: str, name: str, members: Indices) -> Iterator[str]:
    yield f"*{kind}, {kind}={name}"
    numbers = [str(each + 1) for each in members.tolist()]
    yield from (", ".join(numbers[start : start + 12]) for start in range(0, len(numbers), 12))


def _supports(model: Model) -> Iterator[str]:
    yield from _set("NSET", "SUPPORTS", np.flatnonzero(model.held.any(axis=1)))
    yield "*BOUNDARY"
    yield from (f"{node}, {freedom}, {freedom}" for node, freedom in np.argwhere(model.held) + 1)


def _steps(forces: Array, cases: Sequence[str]) -> Iterator[str]:
    for number, (name, loads) in enumerate(zip(cases, forces * _LOAD_UNITS, strict=True), 1):
        yield from (f"** Step {number}: {label(name)}", "*STEP", "*STATIC", "*CLOAD, OP=NEW")
        loaded = np.abs(loads) > 1e-9
        rows = zip((np.argwhere(loaded) + 1).tolist(), loads[loaded].tolist(), strict=True)
        yield from (f"{node}, {freedom}, {load:.7g}" for (node, freedom), load in rows)
        yield from ("*NODE FILE", "U", "*EL FILE", "S", "*END STEP")
