"""Units and axes: as given, as the file states them, or the only ones that make sense. Otherwise they are asked for."""

import re
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.hullfile.surface import Surface, face_areas, refusal, volume_of
from hullopt.gen.spec.hull_file import AXES, UNITS

POSSIBLE_LENGTHS = (1.0, 500.0)  # m
_SPELLINGS = {
    "m": r"met(?:er|re)s?|(?<=[(\[=:_])m|(?<=[\d:=n] )m|(?<=\d)m",
    "cm": r"cm|centimet(?:er|re)s?",
    "mm": r"mm|millimet(?:er|re)s?",
    "ft": r"ft|feet",
    "in": r"inch(?:es)?|(?<=[(\[=_])in",
}
_MIDDLE = (0.2, 0.8)  # of the length: where the centre of gravity of anything that floats upright lies
_LOPSIDED = 0.02  # of the breadth
_FLATTER = 0.85  # a deck is at least this flat, as a share of the bottom's flatness
_ALIKE = 1.05  # and past this share, it cannot be the mirror image of the bottom

ASK_AXES = (
    "give the axes that point forward and up, with --axes or the key hull.axes: x/z as hullopt has them, "
    "-x/z for a bow towards -x, x/y where y is up"
)


def stated_units(text: str) -> str | None:
    """The unit that a title or a heading names, if it names just one."""
    named = [unit for unit, words in _SPELLINGS.items() if re.search(rf"(?<![a-z])(?:{words})(?![a-z])", text.lower())]
    return named[0] if len(named) == 1 else None


def turned(surface: Surface, axes: str | None) -> Surface:
    """Heights keep the file's zero. If the length did not run along +x, it is now measured from the aft end."""
    if axes is None:
        return surface
    if axes not in AXES:
        raise refusal(f"'{axes}' is not a pair of axes; {ASK_AXES}", key="axes")
    forward, up = (np.eye(3)["xyz".index(axis[-1])] * (-1 if "-" in axis else 1) for axis in axes.split("/"))
    bodies = [body @ np.column_stack([forward, np.cross(up, forward), up]) for body in surface.bodies]
    notes = surface.notes
    if forward[0] != 1:
        aft = min(body[..., 0].min() for body in bodies)
        bodies = [body - [aft, 0, 0] for body in bodies]
        notes += ("The hull was turned to point along +x, and x is measured from its aft end.",)
    return replace(surface, bodies=tuple(bodies), notes=notes, oriented=True)


def in_metres(surface: Surface, units: str | None, cog_x: float | None) -> Surface:
    """`cog_x`, in metres, can tell units apart: it must lie about the middle of the hull."""
    if units is not None and units not in UNITS:
        raise refusal(f"'{units}' is not known here; use one of {', '.join(UNITS)}", key="units")
    bounds, notes = surface.bounds, surface.notes
    size, chosen = float(np.ptp(bounds, axis=0).max()), units or surface.units
    if units and surface.units not in (None, units):
        raise refusal(
            f"the file is in {surface.units} by its own account, not {units}; leave the units out", key="units"
        )
    if chosen is None:
        chosen, reason = _only_unit(size, bounds[:, 0], cog_x)
        notes += (f"The file states no unit. It was read in {chosen}, the only one that {reason}.",)
    low, high = POSSIBLE_LENGTHS
    if not low <= size * UNITS[chosen] <= high:
        cause = f"read in {chosen}, the hull is {size * UNITS[chosen]:.4g} m long, outside {low:g} to {high:g} m"
        raise refusal(cause, key="units")
    return replace(surface, bodies=tuple(body * UNITS[chosen] for body in surface.bodies), notes=notes, units=chosen)


def _only_unit(size: float, ends: Array, cog_x: float | None) -> tuple[str, str]:
    low, high = POSSIBLE_LENGTHS
    possible = [unit for unit, metres in UNITS.items() if low <= size * metres <= high]
    if not possible:
        raise refusal(f"the hull is {size:.4g} units long, which is not {low:g} to {high:g} m in any usual unit")
    if len(possible) == 1:
        return possible[0], "gives a craft of a possible size"
    if cog_x is not None:
        aft, fore = (ends[0] + share * (ends[1] - ends[0]) for share in _MIDDLE)
        fitting = [unit for unit in possible if aft <= cog_x / UNITS[unit] <= fore]
        if len(fitting) == 1:
            return fitting[0], "puts the centre of gravity about the middle of the hull"
    choices = ", ".join(f"{size * UNITS[unit]:.4g} m long in {unit}" for unit in possible)
    raise refusal(f"the file states no unit, and the hull could be {choices}; say which, with --units or hull.units")


def check_upright(surface: Surface) -> None:
    """A closed hull is taken to lie along x with z up only if its shape agrees."""
    main = max(surface.bodies, key=volume_of)
    length, breadth, height = np.ptp(main, axis=(0, 1))
    areas = face_areas(main)
    flatness = areas[:, 2] * np.abs(areas[:, 2]) / np.maximum(np.linalg.norm(areas, axis=1), 1e-30)
    top, underside = flatness[flatness > 0].sum(), -flatness[flatness < 0].sum()
    if length < 0.999 * max(breadth, height):
        doubt = "is not longest along x"
    elif _lopsided(main, 1):
        doubt = "is not the same on both sides of y"
    elif height > 1.001 * breadth and not _lopsided(main, 2) and top < _ALIKE * underside:
        doubt = "is higher than it is broad, and the same above as below"
    elif top < _FLATTER * underside:
        doubt = "is flatter underneath than on top"
    else:
        return
    raise refusal(f"it cannot be told how the hull lies, since it {doubt}; {ASK_AXES}")


def _lopsided(triangles: Array, axis: int) -> bool:
    """Whether the centre of the volume is off the middle of the extent."""
    low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    centred = triangles - (low + high) / 2
    centre = np.average(centred[..., axis].sum(axis=1) / 4, weights=np.linalg.det(centred))
    return bool(abs(centre) > _LOPSIDED * (high - low)[axis])
