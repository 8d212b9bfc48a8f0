"""The outline of a member's section."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.materials.section_names import ANGLE, FLAT, TEE
from hullopt.gen.structure.sections import Section

_TUBE_SIDES = 24
TUBE_SEAM = (_TUBE_SIDES, _TUBE_SIDES + 1, 2 * _TUBE_SIDES + 1)  # the only corners of a tube's outline


def profile(size: Section) -> Array:
    """Corners (M, 2) in m: across from the web's middle, and up from its foot. A size may give its own `outline`."""
    if hasattr(size, "outline"):
        own: Array = size.outline(0) / 1000
        return own
    h, t, b, f = (float(side[0]) / 1000 for side in (size.height, size.web, size.flange_width, size.flange))
    w, shape = t / 2, int(size.shape[0])
    if shape == FLAT:
        return np.array([(-w, 0), (w, 0), (w, h), (-w, h)])
    if shape == ANGLE:
        return np.array([(-w, 0), (w, 0), (w, h - f), (b - w, h - f), (b - w, h), (-w, h)])
    if shape == TEE:
        half = [(w, 0), (w, h - f), (b / 2, h - f), (b / 2, h)]
        return np.array([*half, *((-u, v) for u, v in half[::-1])])
    # A tube that is bent is drawn with its seam open, since one outline can have no hole.
    turn = np.linspace(0.002, 2 * np.pi - 0.002, _TUBE_SIDES + 1)
    circle = np.column_stack([np.sin(turn), -np.cos(turn)])
    ring: Array = np.concatenate([circle * h / 2, circle[::-1] * (h / 2 - t)]) + np.array([0, h / 2])
    return ring
