"""Linear statics and linear buckling of a model of shells and beams."""

from functools import cached_property

import numpy as np
from threadpoolctl import threadpool_limits

from hullopt.gen.analysis.shell.assembly import assemble
from hullopt.gen.analysis.shell.bars import bar_stress
from hullopt.gen.analysis.shell.buckling import Softening, least_factors
from hullopt.gen.analysis.shell.factors import Factors
from hullopt.gen.analysis.shell.model import Model
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.errors import HulloptError

_LOOSE = "The shell model cannot be solved: some part of it is joined to nothing, or is free to swing."
_OUT_OF_BALANCE = 1e-4  # of the greatest force on a node
_LANCZOS_ROOM = 4_000_000  # freedoms × cases that are buckled together


class Solution:
    """In m, kN and kPa. The first axis of each result is the case, C."""

    displacements: Array  # (C, N, 6)
    reactions: Array  # (C, N, 6)
    membrane: Array  # (C, S, 3): σxx, σyy and τxy at each shell's centre
    bending: Array  # (C, S, 3): to add on the face that the normal leaves, and take away on the other
    axes: Array  # (S, 3, 3): rows of each shell's x, y and normal
    beam_forces: Array  # (C, B, 2, 6): in the section at each end; tension is positive, and local z is `facing`
    beam_stress: Array  # (C, B)

    def __init__(self, model: Model, forces: Array) -> None:
        cases, shells, beams = len(forces), len(model.shells.nodes), len(model.beams.nodes)
        assembly, held = assemble(model), model.held.ravel()
        loads = np.ascontiguousarray(forces.reshape(cases, held.size).T, dtype=float)
        if not np.isfinite(loads).all():
            raise HulloptError("The shell model cannot be solved: one of its loads is not a number.")
        free = ~model.held & (assembly.stiffness.diagonal() > 0).reshape(-1, 6)
        try:
            self._deflect = Factors(assembly.stiffness, free, model.nodes, _links(model))
        except np.linalg.LinAlgError:
            raise HulloptError(_LOOSE) from None
        shifts = self._deflect(loads)
        left = assembly.stiffness @ shifts - loads
        if not (np.abs(left[~held]) <= _OUT_OF_BALANCE * np.abs(loads).max(axis=0)).all():
            raise HulloptError(_LOOSE)
        self.displacements = shifts.T.reshape(forces.shape)
        self.reactions = (left * held[:, None]).T.reshape(forces.shape)
        self.axes = assembly.axes
        self._stress = (assembly.membrane @ shifts).reshape(shells, 4, 3, cases)
        shares = assembly.volume / assembly.volume.sum(axis=1, keepdims=True)
        self.membrane = np.einsum("spkc,sp->csk", self._stress, shares)
        self.bending = (assembly.bending @ shifts).T.reshape(cases, shells, 3)
        self.beam_forces = (assembly.beam_forces @ shifts).T.reshape(cases, beams, 2, 6)
        self.beam_stress = bar_stress(model.beams, self.beam_forces)
        self._assembly = assembly._replace(stiffness=None, membrane=None, bending=None)

    def buckling(self, case: int) -> tuple[float, Array]:
        """The least positive factor on the case's loads, and its mode (N, 6), whose greatest entry is 1.

        The factor is inf if nothing buckles, and NaN if the search did not settle. The first call finds every case's.
        """
        factor, mode = self._buckled[case]
        return float(factor), mode.reshape(-1, 6) / (mode[np.abs(mode).argmax()] or 1.0)

    @cached_property
    def _buckled(self) -> list[tuple[float, Array]]:
        cases = np.arange(len(self.displacements))
        found = []
        for some in np.array_split(cases, min(len(cases), 1 + self.displacements.size // _LANCZOS_ROOM)):
            softening = Softening(self._assembly, self._stress.take(some, axis=3), self.beam_forces[some, :, 0, 0].T)
            with threadpool_limits(1):
                found += least_factors(softening, self._deflect)
        return found


def solve(model: Model, forces: Array) -> Solution:
    """`forces` is (C, N, 6), in kN and kN m."""
    # On blocks this small, more BLAS threads gain nothing, and are four times slower if the cores are busy.
    with threadpool_limits(1):
        return Solution(model, forces)


def _links(model: Model) -> Indices:
    """(2, L): each pair of nodes that share an element, both ways round."""
    count = len(model.nodes)
    pairs = [
        count * each[:, None].astype(np.intp) + each[..., None] for each in (model.shells.nodes, model.beams.nodes)
    ]
    return np.array(np.divmod(np.unique(np.concatenate(pairs, axis=None)), count))
