"""The least factor on each case's loads at which the structure buckles, by Lanczos's method.

The cases step together, since one pass through the factorised stiffness serves many of them almost as fast as one.
"""

from collections.abc import Callable

import numpy as np
from scipy.linalg import eigh_tridiagonal

from hullopt.gen.analysis.shell.assembly import Assembly
from hullopt.gen.base.arrays import Array, Flags

_FEWEST_STEPS, _MOST_STEPS = 16, 200
_SETTLED = 0.001  # the share by which the factor may still have moved in the last few steps
_LAST_FEW = 6
_NO_BUCKLING = 1e-6  # of the inverse of the factor at which the reversed load buckles


class Softening:
    """The negative of the geometric stiffness in some cases, for `stress` (S, 4, 3, C) and beams' `axial` (B, C)."""

    def __init__(self, assembly: Assembly, stress: Array, axial: Array) -> None:
        self.slopes = assembly.slopes
        at_points = -stress * assembly.volume[..., None, None]
        whole = at_points.sum(axis=1, keepdims=True)
        self.in_shells = np.concatenate([at_points, whole, whole], axis=1)
        self.in_beams = -axial[:, None, None] * assembly.beam_length[..., None, None]

    def __call__(self, shapes: Array) -> Array:
        """The forces (6 N, C) that each case's stresses raise in its own shape."""
        slopes = self.slopes @ shapes
        count, cases = len(self.in_shells), shapes.shape[1]
        shells = slopes[: 12 * count].reshape(count, 6, 2, cases)
        sheared = self.in_shells[:, :, 2:] * shells[:, :, ::-1]
        shells *= self.in_shells[:, :, :2]
        shells += sheared
        beams = slopes[12 * count :].reshape(len(self.in_beams), 3, 2, cases)
        beams *= self.in_beams
        return np.asarray(self.slopes.T @ slopes)

    def keep(self, cases: Flags) -> None:
        self.in_shells, self.in_beams = self.in_shells.compress(cases, 3), self.in_beams.compress(cases, 3)


def least_factors(softening: Softening, deflect: Callable[[Array], Array]) -> list[tuple[float, Array]]:
    """Each case's factor and mode: inf if it has none, and NaN if none was settled on. `deflect` solves K u = f."""
    size, count = softening.slopes.shape[1], softening.in_shells.shape[-1]
    found = [(np.nan, np.zeros(size))] * count
    going = np.arange(count)
    basis: list[list[Array]] = [[] for _ in going]
    diagonal, beside, peaks = np.zeros((3, _MOST_STEPS + 1, count))
    # Each shape is kept with the force that holds it, so that the stiffness is never multiplied out.
    force = softening(np.repeat(np.random.default_rng(0).standard_normal((size, 1)), count, axis=1))
    before = np.zeros_like(force)
    for step in range(_MOST_STEPS + 1):
        shape = deflect(force)
        norm = np.sqrt(np.maximum(np.einsum("ij,ij->j", shape, force), 0))
        beside[step, going] = norm
        still = np.ones(len(going), bool)
        for column, case in enumerate(going):
            if step == 0:
                if norm[column] == 0:
                    found[case], still[column] = (np.inf, np.zeros(size)), False
                continue
            # The default driver may fail on the repeated values that a long search gives.
            values, vectors = eigh_tridiagonal(diagonal[:step, case], beside[1:step, case], lapack_driver="stev")
            peak = peaks[step, case] = max(values[-1], _NO_BUCKLING * -values[0])
            exhausted = norm[column] <= 1e-7 * np.abs(values).max()
            settled = step >= _FEWEST_STEPS and peak - peaks[step - _LAST_FEW, case] <= _SETTLED * peak
            # Under tension a small positive value may yet come out from among the large negative ones.
            if exhausted or (settled and (peak == values[-1] or step == _MOST_STEPS)):
                mode = sum(
                    (share * each.astype(float) for share, each in zip(vectors[:, -1], basis[case], strict=True)), 0.0
                )
                found[case] = (1 / peak, np.asarray(mode)) if peak == values[-1] > 0 else (np.inf, np.zeros(size))
                basis[case], still[column] = [], False
        if not still.any():
            break
        if not still.all():
            going, norm = going[still], norm[still]
            shape, force, before = (each.compress(still, axis=1) for each in (shape, force, before))
            softening.keep(still)
        shape /= norm
        force /= norm
        for case, each in zip(going, shape.T, strict=True):
            basis[case].append(each.astype(np.float16))  # only the mode is built from these
        raised = softening(shape)
        raised -= norm * before
        diagonal[step, going] = np.einsum("ij,ij->j", shape, raised)
        raised -= diagonal[step, going] * force
        before, force = force, raised
    return found
