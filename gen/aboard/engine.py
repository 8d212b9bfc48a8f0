"""Where the engine stands, which a study tells only through its list of weights."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.craft import CraftSpec

_WORDS = ("engine", "diesel", "motor", "outboard", "makina")
_USUAL = 0.3  # of the length
_OUTBOARD = 0.02  # of the length: an engine this far aft hangs on the transom


def inboard_engine(spec: CraftSpec, given: Array | None = None) -> Array:
    """x of the heaviest item named like an engine, or in a powered craft of the heaviest of all. NaN if it has none."""
    L, items = spec.hull.length, spec.load.items
    named = [item for item in items if any(word in item.name.casefold() for word in _WORDS)]
    candidates = named or (() if spec.propulsion is None else items)
    if given is not None:
        x = given
    elif candidates:
        heaviest = np.argmax([item.mass for item in candidates], axis=0)
        x = np.array([item.x for item in candidates])[heaviest, np.arange(len(L))]
    else:
        x = L * (np.nan if spec.propulsion is None else _USUAL)
    return np.where(x > _OUTBOARD * L, x, np.nan)
