"""Michell's integral over bodies cut into stations and layers.

With λ² = 1 + u², it is 4 ρ g k / π ∫ |A|² λ du from 0 to infinity, where k = g / V². A body's breadth is taken as
straight from station to station and even through each layer, and the exponentials are integrated exactly over those.
"""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.compiling import compiled_loosely

_ANGLES = 160
_REACH = 6.0  # u ends at this many times its value where the waves stop feeling the keel; the rest adds about 0.1 %
_RESOLVED, _BLURRED = 2.0, 4.0  # radians from one u to the next, between which an interference term fades to its mean


@compiled_loosely
def wave_integrals(layers: Array, sizes: Array, offsets: Array, wave_numbers: Array, out: Array) -> None:
    """`layers` (n, bodies, layers, stations); `sizes` (n, bodies, 3) has the aft end, length and depth; `offsets`
    (n, bodies, copies) is padded with NaN. For each k (n, speeds), `out` gets ∫ |A|² λ du."""
    bodies = layers.shape[1]
    u, secant = np.empty(_ANGLES), np.empty(_ANGLES)
    amplitudes, work = np.empty((bodies, 2, _ANGLES)), np.empty((6 + layers.shape[2], _ANGLES))
    for design in range(len(layers)):
        deepest = sizes[design, :, 2].max()
        for speed in range(wave_numbers.shape[1]):
            k = wave_numbers[design, speed]
            if not (deepest > 0 and k > 0):
                out[design, speed] = np.nan
                continue
            step = _REACH * np.sqrt(1 + 1 / (k * deepest)) / _ANGLES
            for angle in range(_ANGLES):
                u[angle] = (angle + 0.5) * step
                secant[angle] = np.sqrt(1 + u[angle] ** 2)
            for body in range(bodies):
                _amplitude(layers[design, body], sizes[design, body], k, secant, work, amplitudes[body])
            out[design, speed] = _summed(amplitudes, offsets[design], k, u, secant, step)


@compiled_loosely
def _amplitude(layers: Array, size: Array, k: float, secant: Array, work: Array, out: Array) -> None:
    """The real and imaginary parts of A = ∬ ∂y/∂x exp(k λ² z + i k λ x) dx dz, by Horner's rule from the bow."""
    out[:] = 0
    if size[2] == 0:
        return
    count, stations = layers.shape
    pitch, thickness = size[1] / stations, size[2] / count
    cos, sin, here, ahead, bow, felt = work[0], work[1], work[2], work[3], work[4], work[6:]
    real, imaginary, decay = out[0], out[1], work[5]
    for angle in range(_ANGLES):
        rate = k * secant[angle] ** 2 * thickness
        lost = -np.expm1(-rate)
        decay[angle], felt[0, angle] = 1 - lost, lost / rate / 2
        cos[angle], sin[angle] = np.cos(k * secant[angle] * pitch), np.sin(k * secant[angle] * pitch)
    for layer in range(1, count):
        for angle in range(_ANGLES):
            deeper = felt[layer - 1, angle] * decay[angle]
            felt[layer, angle] = deeper if deeper > 1e-30 else 0.0  # denormal numbers are slow
    _half_section(layers, stations - 1, felt, bow)
    for angle in range(_ANGLES):
        ahead[angle] = bow[angle]
    for station in range(stations - 2, -1, -1):
        _half_section(layers, station, felt, here)
        for angle in range(_ANGLES):
            turned = real[angle] * cos[angle] - imaginary[angle] * sin[angle] + ahead[angle] - here[angle]
            imaginary[angle] = real[angle] * sin[angle] + imaginary[angle] * cos[angle]
            real[angle], ahead[angle] = turned, here[angle]
    for angle in range(_ANGLES):
        # Each end closes over half a pitch, so a transom is the limit of a short taper.
        along = k * secant[angle]
        quarter = along * pitch / 4
        turn, stern = _turned(quarter), _turned(along * size[0])
        short = turn.imag / quarter
        middle = complex(real[angle], imaginary[angle]) * complex(cos[angle], sin[angle]) * short * turn.real
        ends = short * (ahead[angle] * turn - bow[angle] * _turned(along * size[1] - quarter))
        whole = (middle + ends) * stern
        real[angle], imaginary[angle] = whole.real, whole.imag


@compiled_loosely
def _turned(phase: float) -> complex:
    return complex(np.cos(phase), np.sin(phase))


@compiled_loosely
def _half_section(layers: Array, station: int, felt: Array, out: Array) -> None:
    """∫ y exp(k λ² z) dz."""
    for angle in range(_ANGLES):
        out[angle] = 0.0
    for layer in range(len(layers)):
        area = layers[layer, station]
        if area != 0:
            for angle in range(_ANGLES):
                out[angle] += area * felt[layer, angle]


@compiled_loosely
def _summed(amplitudes: Array, offsets: Array, k: float, u: Array, secant: Array, step: float) -> float:
    """Over every pair of hulls: Re(A₁ A₂*) cos(k λ u s), for hulls s apart."""
    total, copies = 0.0, offsets.shape[1]
    for one in range(offsets.size):
        for other in range(one + 1):
            apart = abs(offsets[one // copies, one % copies] - offsets[other // copies, other % copies])
            if np.isnan(apart):
                continue
            first, second = amplitudes[one // copies], amplitudes[other // copies]
            for angle in range(_ANGLES):
                change = k * apart * (1 + 2 * u[angle] ** 2) / secant[angle] * step
                if change >= _BLURRED:
                    break
                blur = max(change - _RESOLVED, 0.0) / (_BLURRED - _RESOLVED)
                across = 1.0 if one == other else 2 * np.cos(k * secant[angle] * u[angle] * apart)
                product = first[0, angle] * second[0, angle] + first[1, angle] * second[1, angle]
                total += product * across * (1 - blur**2 * (3 - 2 * blur)) * secant[angle]
    return max(total, 0.0) * step
