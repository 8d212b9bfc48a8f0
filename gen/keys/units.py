"""The units that boatbuilders use for each quantity, in the trade's spellings. Any other is refused."""

import difflib
import math
import re
from functools import cache
from typing import Any

Sizes = dict[str, float]  # by spelling in lower case

_GRAVITY = 9.80665
_FOOT, _INCH, _POUND = 0.3048, 0.0254, 0.45359237


def _sizes(spellings: dict[str, float]) -> Sizes:
    return {name: size for names, size in spellings.items() for name in names.split("|")}


def _scaled(sizes: Sizes, factor: float) -> Sizes:
    return {name: size * factor for name, size in sizes.items()}


def _per(above: Sizes, below: Sizes) -> Sizes:
    return {f"{top}/{bottom}": a / b for top, a in above.items() for bottom, b in below.items()}


_LENGTHS = _sizes(
    {
        "m|mtr|metre|meter": 1.0,
        "mm|millimetre|millimeter": 1e-3,
        "cm|centimetre|centimeter": 0.01,
        "ft|'|foot|feet": _FOOT,
        'in|"|inch|inches': _INCH,
        "dm": 0.1,
        "km": 1e3,
        "yd": 3 * _FOOT,
        "fathom": 6 * _FOOT,
    }
)
_AREAS = _sizes(
    {"m2|sqm|sq m": 1.0, "ft2|sqft|sq ft": _FOOT**2, "cm2": 1e-4, "mm2": 1e-6, "in2": _INCH**2, "yd2": 9 * _FOOT**2}
)
_VOLUMES = _sizes(
    {
        "m3|cbm|cu m": 1.0,
        "l|lt|ltr|litre|liter|dm3": 1e-3,
        "us gal|us gallon|usg": 3.785411784e-3,
        "imp gal|imp gallon|imperial gallon|uk gal|uk gallon": 4.54609e-3,
        "ft3|cuft|cu ft": _FOOT**3,
        "hl": 0.1,
        "cl": 1e-5,
        "ml|cm3|cc": 1e-6,
        "in3": _INCH**3,
        "yd3": 27 * _FOOT**3,
    }
)
_MASSES = _sizes(
    {
        "kg|kilo|kilogram|kgf": 1.0,
        "t|te|mt|mg|tonne|tona|tony|metric ton|metric tonne|tf": 1e3,  # Mg; `_SLIPS` stops the milligram
        "lb|pound|lbf": _POUND,
        "long ton|lt|lton": 2240 * _POUND,
        "short ton": 2000 * _POUND,
        "g": 1e-3,
        "oz": _POUND / 16,
        "stone": 14 * _POUND,
    }
)
# Pulls and deck loads are often given as the mass that weighs as much.
_FORCES = _sizes({"kn": 1e3, "n": 1.0, "dan": 10.0, "mn": 1e6, "kip": 1e3 * _POUND * _GRAVITY}) | _scaled(
    {name: size for name, size in _MASSES.items() if size >= _POUND}, _GRAVITY
)
_PSI = _POUND * _GRAVITY / _INCH**2
_PRESSURES = _sizes(
    {"kpa": 1e3, "mpa": 1e6, "psi": _PSI, "psf": _PSI / 144, "pa": 1.0, "gpa": 1e9, "ksi": 1e3 * _PSI}
    | {"bar": 1e5, "mbar|hpa": 100.0}
) | _per(_FORCES, _AREAS)
_SPEEDS = _sizes(
    {"km/h|km/hr|kmh|kph|kmph": 1.0, "kn|kt|knot|nm/h": 1.852, "m/s": 3.6, "mph": 1.609344}
    | {"ft/s": 3.6 * _FOOT, "m/min": 0.06, "ft/min": 0.06 * _FOOT}
)
_POWERS = _sizes(  # KM is the Polish metric horsepower
    {"kw": 1.0, "hp|bhp|shp": 0.55 * _FOOT * _POUND * _GRAVITY, "ps|km|cv": 0.73549875, "w": 1e-3, "mw": 1e3}
)

_QUANTITIES: dict[str, Sizes] = {
    "m": _LENGTHS,
    "mm": _scaled(_LENGTHS | _sizes({"thou": _INCH / 1000, "micron|μm": 1e-6}), 1e3),
    "m^2": _AREAS,
    "m^3": _VOLUMES,
    "kg": _MASSES,
    "kg/m^2": _per(_MASSES, _AREAS) | {"psf": _POUND / _FOOT**2},
    "kg/m^3": _per(_MASSES, _VOLUMES) | {"pcf": _POUND / _FOOT**3},
    "N": _FORCES,
    "kN": _scaled(_FORCES, 1e-3),
    "kPa": _scaled(_PRESSURES, 1e-3),
    "MPa": _scaled(_PRESSURES, 1e-6),
    "km/h": _SPEEDS,
    "kW": _POWERS,
    "g/kWh": {"g/kwh": 1.0, "kg/kwh": 1e3},
    "deg": _sizes({"deg|°|degree": 1.0, "rad": 180 / math.pi}),
}
_TWO_SIZES = {
    "ton": "t, long ton or short ton",
    "st": "short ton or stone",
    "cwt": "kg or lb",
    **dict.fromkeys(("gal", "gallon"), "l, US gal or imp gal"),
    **dict.fromkeys(("bbl", "barrel"), "l or m3"),
}
_DIRECTIONS = ("aft", "fwd", "forward", "port", "stbd", "starboard")
# Symbols whose letter case matters, or that are short for something else in the trade, with what is likely meant.
_SLIPS = {
    "kg": {"mg": "Mg", "gr": "g", "k": "kg", "to": "t", "kt": "t", "dt": "t", "ct": "t"},
    "m": {"nm": "mm", "um": "mm", "mil": "mm", "mt": "m", "mts": "m", "mi": "m"},
    "mm": {"nm": "mm", "mil": "mm"},
    "km/h": {"ms": "m/s", "m/h": "mph", "km": "km/h", "km/s": "km/h", "nm": "kn"},
    "kW": {"mW": "MW", "mw": "MW", "kWh": "kW", "kwh": "kW"},
    "kN": {"mN": "MN", "mn": "MN", "mg": "Mg"},
}
_SLIPS |= dict.fromkeys(("kg/m^2", "kg/m^3", "kPa", "MPa"), _SLIPS["kg"])


def factor(given: str, unit: str) -> float:
    """How many of `unit` make one of `given`; raises ValueError with the cause."""
    if not given:
        return 1.0
    if not unit:
        raise ValueError(f"this is a pure number, which takes no unit such as '{given}'")
    if size := trade_size(given, unit):
        return size
    for name in re.findall("[a-z]+", given.casefold()):
        if choices := _TWO_SIZES.get(name.removesuffix("s")):
            raise ValueError(f"'{given}' is ambiguous; write {choices}")
    if given.casefold().rstrip(".") in _DIRECTIONS:
        raise ValueError(f"'{given}' is not a unit; x runs forward from the aft end and y to port, with a sign")
    size = _by_pint(given, unit)
    if size is None:
        raise ValueError(f"'{given}' is not a unit that converts to {unit}; {_advice(given, unit)}")
    meant = any(math.isclose(size, each, rel_tol=1e-3) for each in _QUANTITIES[unit].values())
    if not meant or _slip(given, unit):
        raise ValueError(f"'{given}' would be {size:.3g} {unit}, which no boatbuilder means; {_advice(given, unit)}")
    return size


def trade_size(given: str, unit: str) -> float | None:
    """The same for the trade's own spellings, which spare most studies the half second that Pint takes to load."""
    if _slip(given, unit):
        return None
    sides = re.sub(r"[.^]", "", given.casefold().replace("_", " ")).split("/")
    singular = [re.sub(r"(?<=[a-z]{2})s$", "", side.strip()) for side in sides]
    sizes = _QUANTITIES[unit]
    return sizes.get("/".join(map(str.strip, sides))) or sizes.get("/".join(singular))


def names_unit(given: str, unit: str) -> bool:
    """Whether a word in a heading or title stands for a unit of this quantity, even one that is then refused."""
    two_sizes = {"kg": ("ton", "st", "cwt"), "m^3": ("gal", "gallon", "bbl", "barrel")}.get(unit, ())
    return given.casefold().removesuffix("s") in two_sizes or trade_size(given.replace("mg", "Mg"), unit) is not None


def _slip(given: str, unit: str) -> str | None:
    slips = _SLIPS.get(unit, {})
    top, bar, rest = given.rstrip(".").partition("/")
    if (above := top.strip().replace("mgs", "mg")) in slips and (not bar or unit != "km/h"):
        return slips[above] + bar + rest
    return slips.get(given)


def _advice(given: str, unit: str) -> str:
    close = difflib.get_close_matches(given.casefold(), _QUANTITIES[unit], n=1, cutoff=0.7)
    likely = _slip(given, unit) or (close[0].replace("mg", "Mg").replace("mw", "MW") if close else unit)
    return f"did you mean '{likely}'?"


def _by_pint(given: str, unit: str) -> float | None:
    """Pint knows the long names, plurals and compounds."""
    spelt = re.sub(r"(?<=[a-zA-Z])([23])\b", r"^\1", given.rstrip("."))
    # Only names and small powers reach it, since it would work out any sum that it is given.
    if re.fullmatch(r"[a-z_]+(\^[23])?([ /*][a-z_]+(\^[23])?)*", spelt.casefold()):
        for name in (spelt, spelt.casefold()):
            try:
                return float(_registry().Quantity(1.0, name).to(unit).magnitude)
            except Exception:  # its parser raises many unrelated types
                continue
    return None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
