"""Floats one design in each run, and brings its weights and the water to the points of its sticks.

A run is a load case with whatever moves at one place: (case, shift in x, shift in y).
"""

import math

import numpy as np

from hullopt.gen.analysis.frame.tables import (
    BOTTOM,
    CENTRE_X,
    CENTRE_Y,
    CHAIN,
    DECK,
    DRY,
    END,
    EVEN,
    FOLLOWS,
    FORCE,
    IN_CHAIN,
    KIND,
    LENGTH,
    LINK,
    MAY_HEEL,
    MOVES,
    NONE,
    ON_BOTTOM,
    ON_DECK,
    PART,
    PITCH,
    PLACE,
    POINTS,
    SIDE,
    STATIONS,
    SURCHARGE,
    UPRIGHT,
    WATER_WEIGHT,
    WAVE_HEIGHT,
    WAVE_LENGTH,
    WEIGHT,
    X0,
    X1,
    Y0,
    Y1,
    Skeleton,
    Sticks,
    Y,
    Z,
)
from hullopt.gen.base.arrays import Array, Indices
from hullopt.gen.base.compiling import compiled_loosely as compiled

_CELLS = POINTS - 1
_ALONG = np.linspace(0, 1, POINTS)
_CELLS_AT = np.array([0.5, *[1.0] * (POINTS - 2), 0.5])  # that each point stands for
_MOST_STEPS = 40
_BALANCED = 1e-5  # of the weight


@compiled
def _lever(knots: Array, start: float, end: float, force: float, out: Array) -> None:
    """Adds an even load to the knots each side of it. What lies beyond the first or the last goes there."""
    density, last = force / (end - start), len(knots) - 1
    out[0] += density * max(min(end, knots[0]) - start, 0.0)
    out[last] += density * max(end - max(start, knots[last]), 0.0)
    for k in range(last):
        low, high = max(start, knots[k]), min(end, knots[k + 1])
        if high > low:
            further = density * (high - low) * ((low + high) / 2 - knots[k]) / (knots[k + 1] - knots[k])
            out[k] += density * (high - low) - further
            out[k + 1] += further


@compiled
def _strips(knots: Array) -> Array:
    """The width that each knot carries."""
    widths = np.zeros(len(knots))
    for k in range(len(knots) - 1):
        widths[k] += (knots[k + 1] - knots[k]) / 2
        widths[k + 1] += (knots[k + 1] - knots[k]) / 2
    return widths


@compiled
def _own_weight(x: Array, hull: Array) -> Array:
    """At each station: rising evenly towards the end that its centre is nearer."""
    strips, middle, second = _strips(x), (x[0] + x[-1]) / 2, 0.0
    for s in range(len(x)):
        second += strips[s] * (x[s] - middle) ** 2
    for s in range(len(x)):
        strips[s] *= hull[WEIGHT] * (1 / (x[-1] - x[0]) + (hull[CENTRE_X] - middle) * (x[s] - middle) / second)
    return strips


@compiled
def afloat(
    frame: Skeleton, hull: Array, patches: Array, cases: Array, runs: Array
) -> tuple[Array, Array, Array, Array]:
    """For each run: the water's height (S + 1) at each station on the centreline, and last its slope across; each
    float's buoyancy (S, floats); and the hull's sagging moment and shear (S).

    The first moment is NaN if it does not float.
    """
    x, ys, zs, offsets = frame.x, frame.y, frame.z, frame.offsets
    stations, middle, length = len(x), (x[0] + x[-1]) / 2, x[-1] - x[0]
    water, lift = np.zeros((len(runs), stations + 1)), np.zeros((len(runs), stations, len(offsets)))
    moment, shear = np.zeros((len(runs), stations)), np.zeros((len(runs), stations))
    strips, own, weights, wave = _strips(x), _own_weight(x, hull), np.zeros(stations), np.zeros(stations)
    depth, breadth = zs.max() - zs.min(), 2 * frame.deck[:, 0].max()
    sums = np.zeros((3, 4))
    for r in range(len(runs)):
        case, heeling = int(runs[r, 0]), hull[WEIGHT] * hull[CENTRE_Y]
        for s in range(stations):
            weights[s] = own[s] + cases[case, EVEN] * 2 * frame.deck[s, 0] * strips[s]
            wave[s] = cases[case, WAVE_HEIGHT]
            if wave[s] != 0:
                wave[s] *= math.cos(2 * math.pi * (x[s] - middle) / cases[case, WAVE_LENGTH])
        for patch in patches[case]:
            if patch[FORCE] != 0:
                shift = runs[r, 1] * patch[MOVES]
                _lever(x, patch[X0] + shift, patch[X1] + shift, patch[FORCE], weights)
                heeling += patch[FORCE] * ((patch[Y0] + patch[Y1]) / 2 + runs[r, 2] * patch[MOVES])
        level, trim, heel, whole, balanced = zs.min() + depth / 2, 0.0, 0.0, weights.sum(), False
        for _ in range(_MOST_STEPS):
            sums.fill(0.0)  # the stiffness against sinking, trimming and heeling, and last what is out of balance
            sums[2, 3] = heeling
            for s in range(stations):
                arm, here = x[s] - middle, level + trim * (x[s] - middle) + wave[s]
                water[r, s], up, over, wide, wide_y, wide_yy = here, 0.0, 0.0, 0.0, 0.0, 0.0
                for hull_number in range(len(offsets)):
                    before = up
                    for j in range(ys.shape[1] - 1):
                        if ys[s, j] == ys[s, j + 1]:
                            continue
                        for way in (-1.0, 1.0):
                            y0, y1 = offsets[hull_number] + way * ys[s, j], offsets[hull_number] + way * ys[s, j + 1]
                            head0, head1 = here + heel * y0 - zs[s, j], here + heel * y1 - zs[s, j + 1]
                            if head0 <= 0 and head1 <= 0:
                                continue
                            if head0 < 0:
                                y0, head0 = y0 + (y1 - y0) * head0 / (head0 - head1), 0.0
                            elif head1 < 0:
                                y1, head1 = y0 + (y1 - y0) * head0 / (head0 - head1), 0.0
                            width = way * (y1 - y0) * strips[s] * hull[WATER_WEIGHT]
                            up += width * (head0 + head1) / 2
                            over += width * (head0 * (2 * y0 + y1) + head1 * (y0 + 2 * y1)) / 6
                            wide, wide_y = wide + width, wide_y + width * (y0 + y1) / 2
                            wide_yy += width * (y0 * y0 + y0 * y1 + y1 * y1) / 3
                    lift[r, s, hull_number] = up - before
                shear[r, s] = up - weights[s]
                sums[0, 0], sums[0, 1], sums[0, 2] = sums[0, 0] + wide, sums[0, 1] + wide * arm, sums[0, 2] + wide_y
                sums[1, 1], sums[1, 2] = sums[1, 1] + wide * arm * arm, sums[1, 2] + wide_y * arm
                sums[2, 2], sums[2, 3] = sums[2, 2] + wide_yy, sums[2, 3] - over
                sums[0, 3], sums[1, 3] = sums[0, 3] - shear[r, s], sums[1, 3] - shear[r, s] * arm
            if not hull[MAY_HEEL]:
                sums[0, 2] = sums[1, 2] = sums[2, 3] = 0.0
            balanced = abs(sums[0, 3]) + abs(sums[1, 3]) / length + abs(sums[2, 3]) / breadth < _BALANCED * whole
            if balanced:
                break
            sinking, trimming, rolling = _step(sums, whole / depth, length, breadth)
            short = min(1.0, depth / 3 / (abs(sinking) + abs(trimming) * length / 2 + abs(rolling) * breadth / 2))
            level, trim, heel = level + short * sinking, trim + short * trimming, heel + short * rolling
        water[r, stations] = heel
        for s in range(1, stations):
            moment[r, s] = moment[r, s - 1] + shear[r, s - 1] * (x[s] - x[s - 1])
            shear[r, s] += shear[r, s - 1]
        if not balanced:
            moment[r, 0] = np.nan
    return water, lift, moment, shear


@compiled
def _step(sums: Array, stiffness: float, length: float, breadth: float) -> tuple[float, float, float]:
    """Newton's. A little of a usual `stiffness` is added, so that a hull with no waterplane still moves."""
    a, b, c = sums[0, 0] + 1e-4 * stiffness, sums[0, 1], sums[0, 2]
    d = sums[1, 1] + 1e-5 * stiffness * length**2 - b * b / a
    e = sums[1, 2] - b * c / a
    f = sums[2, 2] + 1e-5 * stiffness * breadth**2 - c * c / a - e * e / d
    second = sums[1, 3] - sums[0, 3] * b / a
    rolling = (sums[2, 3] - sums[0, 3] * c / a - second * e / d) / f
    trimming = (second - e * rolling) / d
    return (sums[0, 3] - b * trimming - c * rolling) / a, trimming, rolling


@compiled
def _on_stick(forces: Array, e: int, first: float, last: float, start: float, end: float, density: float) -> None:
    """Adds a load that is even from start to end, as far as it lies on a stick from first to last."""
    cell = (last - first) / _CELLS
    start, end = max((start - first) / cell, 0.0), min((end - first) / cell, _CELLS)
    for k in range(int(start), min(math.ceil(end), _CELLS)):
        low, high = max(start - k, 0.0), min(end - k, 1.0)
        force = density * cell * (high - low)
        forces[e, k] += force * (1 - (low + high) / 2)
        forces[e, k + 1] += force * (low + high) / 2


@compiled
def _hat(u: float) -> float:
    """The area of a triangle from -1 to 1 that lies below u."""
    u = min(max(u, -1.0), 1.0)
    return 0.5 + u - u * abs(u) / 2


@compiled
def _with_chain(frame: Skeleton, chains: Indices, chain: int) -> Indices:
    """The stations at which the plating of a chain is held."""
    found, count = np.empty(len(chains), np.intp), 0
    for s in range(len(chains)):
        if chains[s, chain, 0] != NONE or frame.rings[s, UPRIGHT] != NONE:
            found[count] = s
            count += 1
    return found[:count]


@compiled
def _picked(values: Array, index: Indices) -> Array:
    picked = np.empty(len(index))
    for k in range(len(index)):
        picked[k] = values[index[k]]
    return picked


@compiled
def loads(
    frame: Skeleton,
    sticks: Sticks,
    sections: Array,
    hull: Array,
    patches: Array,
    cases: Array,
    runs: Array,
    water: Array,
    lift: Array,
) -> Array:
    """Forces (runs, sticks that take loads, POINTS), inward. Plating passes its load to the rings by the lever rule."""
    x, loaded, (whole, real, chains, _) = frame.x, sticks.counts[1], sticks
    out, strips, own = np.empty((len(runs), loaded, POINTS)), np.zeros((3, len(x))), _own_weight(x, hull)
    for chain in (DECK, BOTTOM, SIDE):
        has = _with_chain(frame, chains, chain)
        for j, strip in enumerate(_strips(_picked(frame.run if chain == BOTTOM else x, has))):
            strips[chain, has[j]] = strip
    areas, followers = np.zeros(loaded), sticks.counts[0]  # of plating, for each cell; and the first that follows
    for e in range(loaded):
        if whole[e, KIND] != LINK:
            wide = (
                sections[whole[e, PART], PITCH]
                if whole[e, KIND] in (FOLLOWS, END)
                else strips[whole[e, IN_CHAIN], whole[e, STATIONS]]
            )
            areas[e] = wide * real[e, LENGTH] / _CELLS
            if whole[e, KIND] < FOLLOWS and whole[e, IN_CHAIN] < SIDE:
                own[whole[e, STATIONS]] -= _CELLS * areas[e] * _own_pressure(hull, whole[e, IN_CHAIN], real[e, Z])
    rings = _with_chain(frame, chains, DECK), _with_chain(frame, chains, BOTTOM)
    ring_x, shares = (_picked(x, rings[DECK]), _picked(x, rings[BOTTOM])), np.zeros(len(x))

    for r in range(len(runs)):
        case, forces, heel = int(runs[r, 0]), out[r], water[r, len(x)]
        for e in range(np.uintp(loaded)):
            if whole[e, KIND] == LINK:  # whatever a float bears that no ring brings to it
                net = (
                    own[whole[e, STATIONS]] / len(frame.offsets)
                    - frame.on_tubes * lift[r, whole[e, STATIONS], whole[e, IN_CHAIN]]
                )
                for k in range(POINTS):
                    forces[e, k] = net / 2 if k % _CELLS == 0 else 0.0
                continue
            even = _own_pressure(hull, whole[e, IN_CHAIN], real[e, Z])
            even = even + cases[case, EVEN] + cases[case, SURCHARGE] if whole[e, IN_CHAIN] == DECK else -even
            first, last = (
                water[r, whole[e, STATIONS]] + heel * real[e, Y],
                water[r, whole[e, STATIONS + 1]] + heel * real[e, Y + 1],
            )
            even, per_metre = areas[e] * even, areas[e] * hull[WATER_WEIGHT]
            for k in range(POINTS):
                head = first + (last - first) * _ALONG[k] - real[e, Z + k]
                forces[e, k] = _CELLS_AT[k] * (even + per_metre * max(head, 0.0))
        for chain in (DECK, BOTTOM):
            has, knots = rings[chain], ring_x[chain]
            for patch in patches[case]:
                if patch[FORCE] == 0 or patch[CHAIN] != chain:
                    continue
                x0, x1 = patch[X0] + runs[r, 1] * patch[MOVES], patch[X1] + runs[r, 1] * patch[MOVES]
                y0, y1 = patch[Y0] + runs[r, 2] * patch[MOVES], patch[Y1] + runs[r, 2] * patch[MOVES]
                inward = patch[FORCE] / (y1 - y0) * (1.0 if chain == DECK else -1.0)
                shares.fill(0.0)
                _lever(knots, x0, x1, inward, shares)
                for j in range(len(has)):
                    if shares[j] != 0:
                        start, end = chains[has[j], chain, 0], chains[has[j], chain, 1] - 1
                        forces[start, 0] += shares[j] * max(min(y1, real[start, PLACE]) - y0, 0.0)
                        forces[end, _CELLS] += shares[j] * max(y1 - max(y0, real[end, PLACE + 1]), 0.0)
                        for e in range(start, end + 1):
                            if y1 > real[e, PLACE] and y0 < real[e, PLACE + 1]:
                                _on_stick(forces, e, real[e, PLACE], real[e, PLACE + 1], y0, y1, shares[j])
                for e in range(followers, loaded):
                    if whole[e, IN_CHAIN] == chain and x1 > x[whole[e, STATIONS]] and x0 < x[whole[e, STATIONS + 1]]:
                        y, pitch = (real[e, Y] + real[e, Y + 1]) / 2, sections[whole[e, PART], PITCH]
                        share = pitch * (_hat((y1 - y) / pitch) - _hat((y0 - y) / pitch))
                        if share != 0:
                            _on_stick(
                                forces,
                                e,
                                x[whole[e, STATIONS]],
                                x[whole[e, STATIONS + 1]],
                                x0,
                                x1,
                                inward * share / (x1 - x0),
                            )
    return out


@compiled
def _own_pressure(hull: Array, chain: int, z: float) -> float:
    """There is no bottom between two floats."""
    return float(hull[ON_DECK] if chain == DECK else hull[ON_BOTTOM] if chain == BOTTOM and z < DRY else 0.0)
