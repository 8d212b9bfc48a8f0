"""The compiled solver: integrals below a plane, equilibrium at a heel, and searches along the heel.

Angles are radians, and lengths are measured from the middle of the prepared mesh. The hull heels about its own
x axis and then trims about the level axis across it. u is level and forward, w level and to port.
"""

import math
from typing import NamedTuple

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.compiling import compiled

DEGREE = math.pi / 180
# A last Newton step smaller than these is applied without being checked, which leaves an error of about its square.
FINE, COARSE = 1e-9, 1e-4
FREE_STEPS, MOST_STEPS = 8, 600
LONGEST_TRIM_STEP, LONGEST_HEEL_STEP, PEAK_STEP = 5 * DEGREE, 10 * DEGREE, 2.5 * DEGREE

Hull = tuple[Array, Array, Array]  # One row of `mesh.Prepared`.
Load = tuple[float, float, float, float, float]  # Displaced volume, centre of gravity, free-surface rise.


class State(NamedTuple):
    """The craft at rest at one heel. All NaN where there is no such rest. Rates are per radian of heel."""

    heel: float
    trim: float
    offset: float
    trim_rate: float
    offset_rate: float
    gz: float  # Positive when it turns the starboard side up.
    gz_rate: float
    energy: float  # Potential energy for a unit of weight: its growth is the dynamic lever.
    gm: float
    gm_long: float
    area: float
    nx: float
    ny: float
    nz: float
    bx: float
    by: float
    bz: float
    fx: float
    fy: float
    fz: float


FIELDS = len(State._fields)
FAILED = State(*[math.nan] * FIELDS)


@compiled
def _read(r: Array) -> State:
    return State(
        r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8], r[9],
        r[10], r[11], r[12], r[13], r[14], r[15], r[16], r[17], r[18], r[19],
    )  # fmt: skip


@compiled
def _write(state: State, row: Array) -> None:
    for k in range(FIELDS):
        row[k] = state[k]


@compiled
def _below(hull: Hull, sh: float, ch: float, st: float, ct: float, offset: float) -> tuple[float, ...]:
    """Volume and its x, y, z moments; then the waterplane's area and its u, w, uu, ww, uw moments.

    sh, ch, st, ct are the sine and cosine of heel and trim. The volume is a sum of cones from the origin, so only
    faces that cross the water need work, and their cut edges bound the waterplane.
    """
    faces, clusters, whole = hull
    nx, ny, nz, ux, uy, uz = -st, ct * sh, ct * ch, ct, st * sh, st * ch
    volume = mx = my = mz = area = su = sw = iuu = iww = iuw = 0.0
    # The cut is made a hair low and the thin layer added afterwards, so that rounding does not decide the side of
    # a deck or chine that lies in the water. The same hair keeps a cluster's verdict true to its faces.
    hair = 1e-12 * (whole[3] + whole[4] + whole[5])
    offset -= hair
    end = 0
    for k in range(int(whole[10])):
        box = clusters[k]
        start, end = end, int(box[10])
        middle = nx * box[0] + ny * box[1] + nz * box[2] - offset
        reach = abs(nx) * box[3] + abs(ny) * box[4] + abs(nz) * box[5] + hair
        if middle > reach:
            continue
        if middle < -reach:
            volume, mx, my, mz = volume + box[6], mx + box[7], my + box[8], mz + box[9]
            continue
        for t in range(start, end):
            f = faces[t]
            ha = nx * f[0] + ny * f[1] + nz * f[2] - offset
            hb = nx * f[3] + ny * f[4] + nz * f[5] - offset
            hc = nx * f[6] + ny * f[7] + nz * f[8] - offset
            wet = int(ha < 0) + int(hb < 0) + int(hc < 0)
            if wet >= 2:
                volume, mx, my, mz = volume + f[10], mx + f[11], my + f[12], mz + f[13]
            if wet == 0 or wet == 3:
                continue
            # Corner a is alone on its side. Its tip is added if wet, and taken off the whole face if dry.
            ax, ay, az, bx, by, bz, cx, cy, cz = f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], f[8]
            if (ha < 0) == (hb < 0):
                ax, ay, az, ha, bx, by, bz, hb, cx, cy, cz, hc = cx, cy, cz, hc, ax, ay, az, ha, bx, by, bz, hb
            elif (ha < 0) == (hc < 0):
                ax, ay, az, ha, bx, by, bz, hb, cx, cy, cz, hc = bx, by, bz, hb, cx, cy, cz, hc, ax, ay, az, ha
            sign, tb, tc = 3.0 - 2 * wet, ha / (ha - hb), ha / (ha - hc)
            px, py, pz = ax + tb * (bx - ax), ay + tb * (by - ay), az + tb * (bz - az)
            qx, qy, qz = ax + tc * (cx - ax), ay + tc * (cy - ay), az + tc * (cz - az)
            tip = sign * f[10] * tb * tc
            volume += tip
            mx, my, mz = mx + tip / 4 * (ax + px + qx), my + tip / 4 * (ay + py + qy), mz + tip / 4 * (az + pz + qz)
            pu, qu = ux * px + uy * py + uz * pz, ux * qx + uy * qy + uz * qz
            pw, qw = ch * py - sh * pz, ch * qy - sh * qz
            cross, u, w = sign * f[9] * (qu * pw - pu * qw), pu + qu, pw + qw
            area, su, sw = area + cross, su + cross * u, sw + cross * w
            iuu += cross * (u * u - pu * qu)
            iww += cross * (w * w - pw * qw)
            iuw += cross * (u * w + pu * pw + qu * qw)
    area, su, sw = area / 2, su / 6, sw / 6
    # The cone on the waterplane closes the solid.
    lift, share = area * offset, offset / 4 + hair
    mx += share * (su * ux + lift * nx)
    my += share * (su * uy + sw * ch + lift * ny)
    mz += share * (su * uz - sw * sh + lift * nz)
    return volume + lift / 3 + area * hair, mx, my, mz, area, su, sw, iuu / 12, iww / 12, iuw / 24


@compiled
def _settle(hull: Hull, load: Load, near: State, heel: float, tolerance: float) -> State:
    """Sink and trim to a stable rest at a heel, starting from a state nearby.

    Newton moves both at once at first. If that is slow, the sinkage is solved in full at each trim, so that the
    sign of the trimming moment can be trusted to bracket the trim.
    """
    whole = hull[2]
    target, gx, gy, gz, free_surface = load
    turn = heel - near.heel
    trim = near.trim + min(max(near.trim_rate * turn, -LONGEST_TRIM_STEP), LONGEST_TRIM_STEP)
    offset = near.offset + near.offset_rate * turn
    if not (0 < target < whole[6] and math.isfinite(heel + near.trim + offset + gx + gy + gz + free_surface)):
        return FAILED
    sh, ch, size = math.sin(heel), math.cos(heel), whole[3] + whole[4] + whole[5]
    least_trim, most_trim = -90 * DEGREE, 90 * DEGREE
    trim = min(max(trim, least_trim), most_trim)
    low, high, last_sink, last_tilt = -math.inf, math.inf, math.inf, math.inf
    for step in range(MOST_STEPS):
        st, ct = math.sin(trim), math.cos(trim)
        nx, ny, nz, ux, uy, uz = -st, ct * sh, ct * ch, ct, st * sh, st * ch
        reach = abs(nx) * whole[3] + abs(ny) * whole[4] + abs(nz) * whole[5]
        low, high = max(low, -reach), min(high, reach)
        if not low <= offset <= high:
            offset = (low + high) / 2
        volume, mx, my, mz, area, su, sw, iuu, iww, iuw = _below(hull, sh, ch, st, ct, offset)
        lack, careful = target - volume, step >= FREE_STEPS
        sink = fu = fw = 0.0
        if area > 1e-12 * size * size:
            sink, fu, fw = lack / area, su / area, sw / area
        scale = min(target, whole[6] - target)
        afloat = abs(lack) <= tolerance * scale + 1e-13 * whole[6]
        if not afloat and (careful or sink == 0 or abs(lack) > 0.2 * scale):
            low, high = (offset, high) if lack > 0 else (low, offset)
            if not low < offset + sink < high or abs(sink) > 0.7 * last_sink:
                sink = (low + high) / 2 - offset
            offset, last_sink = offset + sink, abs(sink)
            continue
        # The centre of buoyancy from G, once the volume that is lacking has been added at the waterplane.
        iuu, iww, iuw = (iuu - su * fu) / target, (iww - sw * fw) / target, (iuw - su * fw) / target
        bu = (ux * mx + uy * my + uz * mz + lack * fu) / target - (ux * gx + uy * gy + uz * gz)
        bw = (ch * my - sh * mz + lack * fw) / target - (ch * gy - sh * gz)
        bn = (nx * mx + ny * my + nz * mz + lack * offset) / target - (nx * gx + ny * gy + nz * gz)
        gm_long = iuu + bn
        tilt = -bu / gm_long if gm_long > 0 else math.copysign(LONGEST_TRIM_STEP, -bu)
        neutral = abs(bu) + abs(gm_long) < 1e-12 * size
        if afloat and (abs(tilt) <= tolerance or neutral):
            tilt, trim_rate = (0.0, 0.0) if neutral else (tilt, (ct * iuw - st * bw) / gm_long)
            bw += iuw * tilt
            fx, fy, fz = fu * ux + offset * nx, fu * uy + fw * ch + offset * ny, fu * uz - fw * sh + offset * nz
            nx, ny, nz = nx - ux * tilt, ny - uy * tilt, nz - uz * tilt
            return State(
                heel, trim + tilt, offset + sink - fu * tilt, trim_rate, ct * fw - fu * trim_rate,
                -bw - free_surface * sh, ct * (iww + bn) - iuw * trim_rate - free_surface * ch,
                free_surface * ch - bn, iww + bn - free_surface, gm_long, area, nx, ny, nz,
                gx + bn * nx, gy + bw * ch + bn * ny, gz - bw * sh + bn * nz, fx, fy, fz,
            )  # fmt: skip
        tilt = min(max(tilt, -LONGEST_TRIM_STEP), LONGEST_TRIM_STEP)
        if careful:
            least_trim, most_trim = (trim, most_trim) if tilt > 0 else (least_trim, trim)
            if most_trim - least_trim < 1e-14:
                break
        slow = careful and abs(tilt) > 0.7 * last_tilt and most_trim - least_trim < 2 * LONGEST_TRIM_STEP
        if slow or not least_trim <= trim + tilt <= most_trim:
            tilt = ((most_trim if tilt > 0 else least_trim) - trim) / 2
        trim, offset = trim + tilt, offset + sink - fu * tilt
        low, high, last_sink, last_tilt = -math.inf, math.inf, math.inf, abs(tilt)
    return FAILED


@compiled
def _excess(state: State, way: float, goal: Array, points: Array) -> tuple[float, float]:
    """What a search brings up to zero, and its rate along the search.

    With points, it is the depth of the deepest. Without: goal[0] GZ + goal[1] + goal[2] cos(heel).
    """
    sh, ch = math.sin(state.heel), math.cos(state.heel)
    if len(points) == 0:
        return goal[0] * state.gz + goal[1] + goal[2] * ch, way * (goal[0] * state.gz_rate - goal[2] * sh)
    st, ct = -state.nx, math.cos(state.trim)
    deepest, rate = -math.inf, 0.0
    for k in range(len(points)):
        x, y, z = points[k, 0], points[k, 1], points[k, 2]
        depth = state.offset - (state.nx * x + state.ny * y + state.nz * z)
        if depth > deepest:
            u, w = ct * x + st * (sh * y + ch * z), ch * y - sh * z
            deepest, rate = depth, state.offset_rate + u * state.trim_rate - ct * w
    return deepest, way * rate


@compiled
def seek(
    faces: Array, clusters: Array, whole: Array, loads: Array, starts: Array, goals: Array, points: Array, out: Array
) -> None:
    """Heel from each start until `_excess` first reaches zero, or else stop at a limit.

    goals: three factors for `_excess`, the limit, and the fastest that the excess can fall for a radian of heel.
    That bound proves most steps free of a hump. Where it cannot, steps shrink until the slopes show none.
    """
    for i in range(len(faces)):
        hull, goal = (faces[i], clusters[i], whole[i]), goals[i]
        load = (loads[i, 0], loads[i, 1], loads[i, 2], loads[i, 3], loads[i, 4])
        limit, fall = goal[3], goal[4]
        here = found = _read(starts[i]) if math.isfinite(limit + fall) else FAILED
        way = math.copysign(1.0, limit - here.heel)
        value, rate = _excess(here, way, goal, points[i])
        noise = 1e-11 * (whole[i, 3] + whole[i, 4] + whole[i, 5])
        done = math.isnan(here.heel + value) or value > noise or (value > -noise and (rate > 0 or points.shape[1] > 0))
        stride, beyond, last = LONGEST_HEEL_STEP / 2, math.nan, math.inf
        found_value, found_rate = value, rate
        for _ in range(10 * MOST_STEPS):
            if done:
                break
            if math.isnan(beyond):
                step = min(stride, -value / rate) if rate > 0 and value < 0 else stride
                heel = here.heel + way * step if step < abs(limit - here.heel) else limit
            else:
                heel = found.heel - way * found_value / found_rate
                if not (heel - here.heel) * (beyond - heel) > 0 or abs(heel - found.heel) > 0.7 * last:
                    heel = (here.heel + beyond) / 2
                last = abs(heel - found.heel)
            found = _settle(hull, load, here if math.isnan(beyond) else found, heel, COARSE)
            found_value, found_rate = _excess(found, way, goal, points[i])
            step = abs(heel - here.heel)
            if math.isnan(found.heel):
                # Only a failure close by shows that the craft is lost before the goal.
                stride, beyond, done = step / 2, math.nan, step < DEGREE / 10
            elif step > DEGREE / 2 and (abs(found.trim - here.trim) > DEGREE or found.gm_long < here.gm_long / 4):
                # Some craft can rest at two trims. Short steps keep to the one that this craft is on.
                stride, beyond = step / 2, math.nan
            elif abs(found_value) <= FINE * found_rate or abs(beyond - here.heel) < FINE:
                done = True
            elif found_value > 0:
                beyond = heel
            else:
                rose = found_value > value
                crest = found_rate < 0 if rose else rate > 0
                # Where GZ counts against the excess, the bound holds forward from here instead of back from there.
                bounded = (value if goal[0] * way < 0 else found_value) + fall * step <= 0
                clear = bounded or (rose and rate > 0 and found_rate > 0)
                if clear or not math.isnan(beyond) or step <= (DEGREE / 1000 if crest else DEGREE):
                    here, value, rate, done = found, found_value, found_rate, heel == limit
                    stride = min(2 * step, LONGEST_HEEL_STEP, 0.99 * max(DEGREE, -value / fall))
                    stride = min(2 * stride, LONGEST_HEEL_STEP) if rate > 0 else stride
                else:
                    stride = step / 2
        _write(found if done else FAILED, out[i])


@compiled
def sweep(faces: Array, clusters: Array, whole: Array, loads: Array, starts: Array, heels: Array, out: Array) -> None:
    """The state at each of the heels (n, H), each reached from the last that was found."""
    for i in range(len(faces)):
        hull, near = (faces[i], clusters[i], whole[i]), _read(starts[i])
        load = (loads[i, 0], loads[i, 1], loads[i, 2], loads[i, 3], loads[i, 4])
        for k in range(heels.shape[1]):
            state = _settle(hull, load, near, heels[i, k], FINE if heels[i, k] == 0 else COARSE)
            _write(state, out[i, k])
            if not math.isnan(state.heel):
                near = state


@compiled
def _crest(hull: Hull, load: Load, top: State, other: State, way: float) -> State:
    """The highest state between two, of which `top` is the higher."""
    for _ in range(MOST_STEPS):
        span = other.heel - top.heel
        if not (abs(span) > 1e-6 and way * top.gz_rate * span > 1e-9):
            break
        share = top.gz_rate / (top.gz_rate - other.gz_rate) if top.gz_rate * other.gz_rate < 0 else 0.5
        trial = _settle(hull, load, top, top.heel + span * min(max(share, 0.02), 0.9), COARSE)
        if way * trial.gz <= way * top.gz:
            other = trial
        else:
            top, other = trial, top if way * trial.gz_rate * span < 0 else other
    return top


@compiled
def climb(faces: Array, clusters: Array, whole: Array, loads: Array, samples: Array, side: Array, out: Array) -> None:
    """The state of greatest lever along a curve of samples (n, H, FIELDS), which may have several humps.

    GZ falls no faster than G stands above B, so walking back from each sample shows where a higher top could hide.
    """
    for i in range(len(faces)):
        hull, row, way = (faces[i], clusters[i], whole[i]), samples[i], side[i]
        load = (loads[i, 0], loads[i, 1], loads[i, 2], loads[i, 3], loads[i, 4])
        best = _read(row[0])
        for k in range(1, len(row)):
            sample = _read(row[k])
            if way * sample.gz > way * best.gz or math.isnan(sample.gz):
                best = sample
        for k in range(1, len(row)):
            first, late = _read(row[k - 1]), _read(row[k])
            while way * late.heel > way * first.heel and not math.isnan(best.heel):
                fall = abs(late.energy) + 2 * abs(load[4]) + abs(late.gz) * way * (late.heel - first.heel)
                clear = way * (best.gz - late.gz) / fall
                step, early = clear if clear > PEAK_STEP else PEAK_STEP, first
                if step < way * (late.heel - first.heel) - FINE:
                    early = _settle(hull, load, late, late.heel - way * step, COARSE)
                top, other = (late, early) if way * late.gz > way * early.gz else (early, late)
                if clear < way * (late.heel - early.heel):
                    top = _crest(hull, load, top, other, way)
                if not way * top.gz <= way * best.gz:
                    best = top
                late = early
        _write(best, out[i])


@compiled
def integrate(faces: Array, clusters: Array, whole: Array, attitudes: Array, offsets: Array, out: Array) -> None:
    """Volume, its three moments and the waterplane's area, below planes (n, K) at one heel and trim (n, 2)."""
    for i in range(len(faces)):
        hull, heel, trim = (faces[i], clusters[i], whole[i]), attitudes[i, 0], attitudes[i, 1]
        sh, ch, st, ct = math.sin(heel), math.cos(heel), math.sin(trim), math.cos(trim)
        outside = 2 * (whole[i, 3] + whole[i, 4] + whole[i, 5])
        for k in range(offsets.shape[1]):
            known = not math.isnan(offsets[i, k] + heel + trim + whole[i, 6])
            sums = _below(hull, sh, ch, st, ct, min(max(offsets[i, k], -outside), outside))
            for column in range(5):
                out[i, k, column] = sums[column] if known else math.nan
