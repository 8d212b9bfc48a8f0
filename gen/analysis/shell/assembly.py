"""A model's elements gathered into sparse matrices, whose columns are the freedoms of all its nodes."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from hullopt.gen.analysis.shell.bars import bars
from hullopt.gen.analysis.shell.model import Model
from hullopt.gen.analysis.shell.plates import plates
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.errors import HulloptError

Sparse = Any
_AT_ONCE = 2000  # shells, so that their working arrays stay small


class Assembly(NamedTuple):
    stiffness: Sparse
    membrane: Sparse  # rows (S, 4, 3)
    bending: Sparse  # rows (S, 3)
    beam_forces: Sparse  # rows (B, 2, 6)
    slopes: Sparse  # rows (S, 6, 2), then (B, 3, 2)
    axes: Array
    volume: Array  # (S, 4)
    beam_length: Array  # (B, 3)


def assemble(model: Model) -> Assembly:
    shells, size = model.shells, 6 * len(model.nodes)
    with np.errstate(divide="ignore", invalid="ignore"):
        beams = bars(model.nodes, model.beams)
    if not np.isfinite(beams.stiffness).all():
        raise HulloptError("The shell model has a beam with no length, no section or no way to face.")
    stiffness = [_summed(beams.stiffness, model.beams.nodes, size)]
    membrane, bending, slopes, axes, volume = [], [], [], [], []
    for start in range(0, max(len(shells.nodes), 1), _AT_ONCE):
        some = slice(start, start + _AT_ONCE)
        nodes = shells.nodes[some]
        with np.errstate(divide="ignore", invalid="ignore"):
            each = plates(model.nodes[nodes], nodes[:, 2] == nodes[:, 3], shells.thickness[some], shells.modulus[some])
        sound = (each.volume > 0).all(axis=1) & np.isfinite(each.stiffness).all(axis=(1, 2))
        if not sound.all():
            x, y, z = model.nodes[nodes[~sound][0]].mean(axis=0)
            raise HulloptError(f"The shell model has a folded or empty element at x {x:.3f}, y {y:.3f}, z {z:.3f} m.")
        stiffness.append(_summed(each.stiffness, nodes, size))
        membrane.append(_stacked(each.membrane, nodes, size))
        bending.append(_stacked(each.bending, nodes, size))
        slopes.append(_stacked(each.slopes, nodes, size))
        axes.append(each.axes)
        volume.append(each.volume)
    while len(stiffness) > 1:  # in pairs, so that no entry is copied often
        stiffness = [*stiffness[2:], stiffness[0] + stiffness[1]]
    return Assembly(
        stiffness[0],
        sparse.vstack(membrane, format="csr"),
        sparse.vstack(bending, format="csr"),
        _stacked(beams.forces, model.beams.nodes, size),
        sparse.vstack([*slopes, _stacked(beams.slopes, model.beams.nodes, size)], format="csr"),
        np.concatenate(axes),
        np.concatenate(volume),
        beams.length,
    )


def _freedoms(nodes: Indices) -> Indices:
    return (6 * nodes[..., None] + np.arange(6)).reshape(len(nodes), 6 * nodes.shape[1]).astype(np.int32)


def _stacked(matrices: Array, nodes: Indices, size: int) -> Sparse:
    """The rows of every element, one under another."""
    width, rows = matrices.shape[-1], int(np.prod(matrices.shape[1:-1]))
    columns = np.repeat(_freedoms(nodes), rows, axis=0)
    starts = width * np.arange(len(columns) + 1, dtype=np.int32)
    stacked = sparse.csr_array((matrices.flatten(), columns.ravel(), starts), shape=(len(columns), size))
    stacked.eliminate_zeros()
    return stacked


def _summed(matrices: Array, nodes: Indices, size: int) -> Sparse:
    rows = _freedoms(nodes).ravel()
    onto_nodes = sparse.csr_array((np.ones(len(rows)), (rows, np.arange(len(rows), dtype=np.int32))), (size, len(rows)))
    return onto_nodes @ _stacked(matrices, nodes, size)
