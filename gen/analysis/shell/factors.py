"""The stiffness, factorised once for every load case and every step of the search for buckling."""

import numpy as np
from scipy.sparse.linalg import splu

from hullopt.gen.analysis.shell.assembly import Sparse
from hullopt.gen.base.arrays import Array, Flags


class Factors:
    def __init__(self, stiffness: Sparse, free: Flags) -> None:
        self.free = np.flatnonzero(free)
        try:
            self.lu = splu(
                stiffness[self.free][:, self.free].tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}
            )
        except RuntimeError as error:
            raise np.linalg.LinAlgError from error

    def __call__(self, forces: Array) -> Array:
        shifts = np.zeros_like(forces)
        shifts[self.free] = self.lu.solve(forces[self.free])
        return shifts
