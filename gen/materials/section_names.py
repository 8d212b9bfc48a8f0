"""The names of metal sections, such as `angle 60x40x5`."""

import re

FLAT, ANGLE, TEE, TUBE = 0, 1, 2, 3
SHAPES = ("flat", "angle", "tee", "tube")
_SPELLINGS = {"fb": "flat", "l": "angle", "t": "tee", "pipe": "tube"}
_EXAMPLES = "flat 60x5, angle 60x40x5, tee 200x5+80x8 or tube 48.3x3.2"


def read_section(text: str) -> tuple[float, float, float, float, float]:
    """Shape, height, web, flange width and flange thickness; raises ValueError."""
    side = r"\s*(\d+(?:[.,]\d+)?)\s*"
    found = re.fullmatch(rf"([a-z]+){side}[x×]{side}(?:[x×]{side}|\+{side}[x×]{side})?", text.strip().casefold())
    name = _SPELLINGS.get(found[1], found[1]) if found else ""
    sides = [float(side.replace(",", ".")) for side in found.groups()[1:] if side] if found else []
    if name not in SHAPES or (len(sides) == 2) != (name in ("flat", "tube")):
        raise ValueError(f"'{text}' is not a section; write it in mm like {_EXAMPLES}")
    if len(sides) == 3:
        sides = [sides[0], sides[2], sides[1], sides[2]]
    height, web, width, flange = [*sides, 0.0, 0.0][:4]
    too_thick = 2 * web >= height if name == "tube" else flange >= height or 0 < width < web
    if min(sides) <= 0 or max(sides) > 5000 or too_thick:
        raise ValueError(f"'{text}' has sizes that make no section; write it in mm like {_EXAMPLES}")
    return SHAPES.index(name), height, web, width, flange
