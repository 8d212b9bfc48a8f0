"""Numbers as people write them: with a decimal point or comma, as a fraction, with a unit or in per cent."""

import math
import re
import unicodedata
from typing import Any

from hullopt.gen.keys.units import factor
from hullopt.gen.keys.values import Amount, Dimension

_LONGEST = 60  # characters
_FRACTION = r"(?:(?P<whole>\d+)[ -]+)?(?P<above>\d+)/(?P<below>\d+)"
_DECIMAL = r"(?P<digits>(?:\d{1,3}(?: \d{3})+(?![\d/])|\d*)(?:[.,]\d+)*\.?)(?P<exponent>e[-+]?\d+)?"
_QUANTITY = re.compile(rf"(?P<sign>[-+]?)(?=[.,]?\d)(?:{_FRACTION}|{_DECIMAL}) ?(?P<unit>.*)", re.I)
_FEET_AND_INCHES = re.compile(
    r"""([-+]?)(\d+) ?(?:'|(?:ft\.?|feet|foot)(?![23]$))[ -]*(\d[\d ./,-]*?) ?(?:"|in\.?|inch|inches)?""", re.I
)
_SIGNS = str.maketrans({"−": "-", "–": "-", "⁄": "/", "’": "'", "′": "'", "”": '"', "″": '"', "º": "°"})


def read_amount(written: Any, unit: str, share: Dimension | None = None) -> Amount:
    """Convert to `unit`; raises ValueError with the cause."""
    value, given = split_quantity(written)
    if given == "%" and unit in ("", "%"):
        return Amount(value if unit else value / 100)
    if given == "%":
        if share is None:
            raise ValueError(f"this cannot be given in per cent; give it in {unit}")
        return Amount(value / 100, share)
    size = factor(given, unit)
    # Rounding makes 4200 mm the very same float as 4.2 m.
    return Amount(value if size == 1 else _finite(float(f"{value * size:.14g}"), written))


def split_quantity(written: Any) -> tuple[float, str]:
    """The number, and the unit as it is written; raises ValueError."""
    if isinstance(written, dict | list):
        raise ValueError("this takes one number")
    text = _plain(str(written)) if len(str(written)) <= _LONGEST else ""
    if both := _FEET_AND_INCHES.fullmatch(text):
        inches, rest = split_quantity(both[3])
        if inches < 12 and not rest:
            return float(f"{both[1]}1") * (12 * int(both[2]) + inches), "in"
    found = _QUANTITY.fullmatch(text)
    if found is None or re.match(r"[\d.,:;/+-]", found["unit"]) or float(found["below"] or 1) == 0:
        several = "; write a range as {min: 1, max: 2}" if re.search(r"\d ?(-|\.\.) ?\d", text) else ""
        raise ValueError(f"'{written}' is not a number{several}")
    if found["below"]:
        value = int(found["whole"] or 0) + int(found["above"]) / int(found["below"])
    else:
        value = float(_with_point(found["digits"].replace(" ", ""), written) + (found["exponent"] or ""))
    return _finite(-value if found["sign"] == "-" else value, written), found["unit"]


def _plain(text: str) -> str:
    text = re.sub("(?<=\\d)(?=[¼-¾⅐-⅞])", " ", text.translate(_SIGNS))
    return " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).replace("''", '"').split())


def _with_point(digits: str, written: Any) -> str:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise ValueError(
            f"'{written}' is ambiguous: the comma may mark thousands or decimals; write {whole} or {decimal}"
        )
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}([{thousands}]\d{{3}})+([{point}]\d+)?", digits):
            return digits.replace(thousands, "").replace(point, ".")
    raise ValueError(f"'{written}' is not a number")


def _finite(value: float, written: Any) -> float:
    if not math.isfinite(value):
        raise ValueError(f"'{written}' is too large a number")
    return value
