"""What to ask a lumber yard for, in the units that it sells by."""

import math

import numpy as np

from hullopt.gen.materials.timber import Timber
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.places import Skin
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.sizes import INCH, Board, Culm, Sawn

WASTE = 0.2  # of what goes into the hull, for offcuts, scarphs and bevels
_BOARD_FOOT = 144 * (INCH / 1000) ** 3  # m³
_SHEET = 1.22 * 2.44  # m²
_THICKEST_SHEET = INCH  # anything thicker is two layers


def to_order(part: Part[Size]) -> str:
    """For the first design of the batch, with waste; empty for what is not timber."""
    timber, size, measure = part.material, part.size, part.place.measure
    if not isinstance(timber, Timber) or not part.present[0]:
        return ""
    amount, pieces = float(measure.amount[0]), int(measure.pieces[0])
    if isinstance(size, Culm):
        return f"{pieces} poles, {math.ceil(10 * amount / pieces - 1e-6) / 10:g} m long"
    if isinstance(size, Board) and timber.cut == "plywood":
        sheets = math.ceil(amount * (1 + WASTE) / _SHEET)
        layers = "" if size.thickness[0] <= _THICKEST_SHEET else " in each of two layers"
        return f"{sheets} sheet{'s' * (sheets > 1)} of 4 x 8 ft{layers}"
    if part.key == "dugout" and isinstance(part.place, Skin):
        return _log(part.place)
    volume = float(part.mass[0]) / timber.density * (1 + WASTE)
    lengths = f", in pieces of {amount / pieces:.1f} m on average" if isinstance(size, Sawn) else ""
    return f"{math.ceil(volume / _BOARD_FOOT)} bd ft ({volume:.3f} m³){lengths}"


def _log(hollowed: Skin) -> str:
    """The squared baulk that the dug-out is cut from."""
    x, (y, z) = hollowed.body.x[0], (each[0] for each in hollowed.body.zone(hollowed.zone))
    solid = np.convolve(y.max(axis=1) > 1e-6, np.ones(3), "same") > 0  # with the stations where it ends in a point
    sides = np.ptp(x[solid]), 2 * y.max(), np.ptp(z[solid])
    length, breadth, depth = (math.ceil(100 * side - 1e-6) / 100 for side in sides)
    feet = math.ceil(length * breadth * depth / _BOARD_FOOT)
    return f"one log that squares to {breadth:g} x {depth:g} m, {length:g} m long ({feet} bd ft)"
