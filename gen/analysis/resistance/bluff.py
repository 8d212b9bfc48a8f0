"""Barges and blunt tubes: friction, and drag on the frontal area with a coefficient that is assumed."""

from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.resistance.method import Resistance, Span, Underwater
from hullopt.gen.analysis.resistance.water import froude
from hullopt.gen.base.arrays import Array

TITLE = "friction and drag on the frontal area"
FASTEST = 0.6  # Froude number

_LEAST, _MOST = 0.1, 1.0  # coefficients: long pushed barges, and what Lloyd's Register advises for a box
_WAVELESS = 0.2  # Froude number past which neither of those tells of the waves
# Our own factors for the waves, by Froude number: on the estimate, the low and the high. They keep a barge from
# beating a launch at the hump.
_WAVES = ((0.3, 0.5), (1.0, 2.0)), ((0.3, 0.5), (1.0, 2.5)), ((_WAVELESS, 0.5), (1.0, 2.5))


class Drag(NamedTuple):
    """N on a blunt area."""

    own: Array
    allowance: Array
    low: Array
    high: Array


def frontal_area(craft: Underwater) -> Array:
    """Of a box of the same length and displacement, for each body. So a rake neither earns nor costs anything:
    the draught that it adds would otherwise make a square end seem the better."""
    area: Array = np.sum([body.copies * body.volume / body.whole_length for body in craft.bodies], axis=0)
    return area


def drag(craft: Underwater, speed: Array, area: Array, *, waves: bool = True) -> Drag:
    force, given = craft.water.pressure(speed) * area, craft.drag_coefficient
    Fn = froude(speed, craft.main.whole_length)
    likely, least, most = (np.interp(Fn, *factors) if waves else 1.0 for factors in _WAVES)
    low, high = np.minimum(given * likely, _LEAST * least) * force, np.maximum(given, _MOST) * most * force
    return Drag(given * force, (likely - 1) * given * force, low, high)


def resistance(craft: Underwater, speed: Array) -> Resistance:
    friction, blunt = craft.plate_friction(speed), drag(craft, speed, frontal_area(craft))
    return Resistance(friction, 0 * friction, blunt.own, blunt.allowance, friction + blunt.low, friction + blunt.high)


def spans(craft: Underwater, speed: Array) -> list[Span]:
    return [Span("the Froude number", froude(speed, craft.main.whole_length), high=_WAVELESS)]
