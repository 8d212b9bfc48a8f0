"""Where the engine stands."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.craft import CraftSpec

_USUAL = 0.3  # of the length
_OUTBOARD = 0.02  # of the length: an engine this far aft hangs on the transom
_FOREMOST = 0.75  # of the length
_LIGHTEST_INBOARD = 2.0  # kg for each kW

GUESS = (
    "No item has `kind: engine`. The heaviest that could be an inboard is taken for it: inside the hull, abaft the "
    "forward quarter, of 2 kg a kW or more, and not marked as ballast. Failing that, it is the heaviest abaft the "
    "forward quarter, or with none an engine at 30 % of the length."
)


def is_guessed(spec: CraftSpec) -> bool:
    return spec.propulsion is not None and not any(item.kind == "engine" for item in spec.load.items)


def engines(spec: CraftSpec) -> Array:
    """x (n, K) of the items marked as engines, heaviest first; or in a powered craft with none, of the `GUESS`."""
    L, guessed = spec.hull.length[:, None], is_guessed(spec)
    candidates = [item for item in spec.load.items if item.kind == (None if guessed else "engine")]
    if not candidates:
        return L * (_USUAL if guessed else np.nan)
    x, z, mass = (np.column_stack([getattr(item, name) for item in candidates]) for name in ("x", "z", "mass"))
    # Of two that weigh the same, the foremost comes first: it is the less likely to be an outboard.
    if spec.propulsion is None or not guessed:
        return np.take_along_axis(x, np.lexsort((-x, -mass), axis=1), axis=1)
    forward = x > _FOREMOST * L
    inside = (x > _OUTBOARD * L) & (z < spec.hull.depth[:, None])
    inboard = inside & (mass >= _LIGHTEST_INBOARD * spec.propulsion.power[:, None])
    likeliest = np.lexsort((-x, -mass, ~inboard, forward), axis=1)[:, :1]
    return np.take_along_axis(np.where(forward, _USUAL * L, x), likeliest, axis=1)


def inboard_engines(spec: CraftSpec, given: Array | None = None) -> Array:
    """x (n, K) of those inside the hull, with NaN last. A place that is `given` comes first, and ends the guessing."""
    x = engines(spec)
    if given is not None:
        x = given[:, None] if is_guessed(spec) else np.column_stack([given, x])
    x = np.where(x > _OUTBOARD * spec.hull.length[:, None], x, np.nan)
    return np.take_along_axis(x, np.isnan(x).argsort(axis=1, kind="stable"), axis=1)
