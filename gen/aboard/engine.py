"""Where the engine stands."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.craft import CraftSpec

_USUAL = 0.3  # of the length
_OUTBOARD = 0.02  # of the length: an engine this far aft hangs on the transom

GUESS = (
    "No item has `kind: engine`. The heaviest that is not marked as ballast is taken for it, or with none an engine at "
    "30 % of the length."
)


def is_guessed(spec: CraftSpec) -> bool:
    return spec.propulsion is not None and not any(item.kind == "engine" for item in spec.load.items)


def engines(spec: CraftSpec) -> Array:
    """x (n, K) of the items marked as engines, heaviest first; or in a powered craft with none, of the `GUESS`."""
    L, items = spec.hull.length, spec.load.items
    candidates = [item for item in items if item.kind == (None if is_guessed(spec) else "engine")]
    if not candidates:
        return L[:, None] * (_USUAL if is_guessed(spec) else np.nan)
    x, mass = np.column_stack([item.x for item in candidates]), np.column_stack([item.mass for item in candidates])
    # Of two that weigh the same, the foremost comes first: it is the less likely to be an outboard.
    ordered = np.take_along_axis(x, np.lexsort((-x, -mass), axis=1), axis=1)
    return ordered[:, :1] if is_guessed(spec) else ordered


def inboard_engines(spec: CraftSpec, given: Array | None = None) -> Array:
    """x (n, K) of those inside the hull, with NaN last. A place that is `given` comes first, and ends the guessing."""
    x = engines(spec)
    if given is not None:
        x = given[:, None] if is_guessed(spec) else np.column_stack([given, x])
    x = np.where(x > _OUTBOARD * spec.hull.length[:, None], x, np.nan)
    return np.take_along_axis(x, np.isnan(x).argsort(axis=1, kind="stable"), axis=1)
