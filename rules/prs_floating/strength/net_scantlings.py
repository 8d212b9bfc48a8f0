"""II 2.3.2.7 and 2.7.1: net scantlings, and how a requirement is rounded."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from hullopt.gen.aboard.tanks import tank_contents
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Plate, Weld
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check, Clause
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

_THINNEST = 0.01  # mm left of a part that would rust away, so that it fails with a figure
_WETTED_BY_TANKS = ("tank", "bottom", "keel")


@clause("II 2.3.2.7", "corrosion addition", unit="mm")
def corrosion_addition(kind: str, foul: bool) -> float:
    """t_k = 1.0 mm for steel, or 1.5 mm against fuel or sewage; none for stainless steel or aluminium."""
    return 0.0 if kind != "steel" else 1.5 if foul else 1.0


@clause(
    "II 2.7.1",
    "rounded thickness",
    unit="mm",
    reading="Rounding is to whole millimetres. Rounding up is required; rounding down is only allowed, and is left to "
    "the option round_down.",
)
def rounded_thickness(t: Array) -> Array:
    """A thickness t is rounded up from a fraction of 0.25 mm; a smaller fraction may be dropped."""
    return np.floor(t + 0.75 + 1e-9)


@clause("II 2.7.1", "rounded modulus", unit="cm3", reading="It is taken only with the option round_down.")
def rounded_modulus(W: Array) -> Array:
    """A modulus may be rounded down by 3 %."""
    return 0.97 * W


@dataclass(frozen=True, eq=False, kw_only=True)
class RoundedCheck(Check):
    """Shows the requirement as it is worked out, but passes, with no margin, what meets it once rounded down."""

    exact: Check
    rounding: Callable[[Any], Array]

    @cached_property
    def margin(self) -> Array:
        exact, relieved = self.exact.margin, replace(self.exact, required=self.rounding(self.required)).margin
        return np.where(relieved >= 0, np.maximum(exact, 0.0), exact)


def rounded_down(book: FloatingOptions, check: Check, by: Clause) -> Check:
    if not book.round_down:
        return check
    values = {field.name: getattr(check, field.name) for field in fields(check) if field.name != "note"}
    return RoundedCheck(**values, note=f"With round_down, by II 2.7.1: {by.formula}", exact=check, rounding=by.function)


def wastage(craft: Craft, part: Part[Size]) -> float:
    """The part's corrosion addition in mm."""
    foul = any(tank.integral and tank_contents(tank) != "water" for tank in craft.spec.load.tanks)
    return float(corrosion_addition.function(part.material.kind, foul and _in_a_tank(craft, part)))


def _in_a_tank(craft: Craft, part: Part[Size]) -> bool:
    if isinstance(part, Weld):
        return any(all(_in_a_tank(craft, craft.structure.parts[key]) for key in pair) for pair in part.joins)
    return isinstance(part, Plate | Member) and part.region in _WETTED_BY_TANKS


def net_thickness(craft: Craft, plate: Plate) -> Array:
    thickness: Array = np.maximum(plate.size.thickness - wastage(craft, plate), _THINNEST)
    return thickness


def net_section(craft: Craft, part: Part[Section]) -> Section:
    """Half of the addition comes off each face."""
    size, t_k = part.size, wastage(craft, part)
    if t_k == 0:
        return size
    return replace(
        size,
        height=size.height - t_k * np.where(size.is_tube, 1.0, 0.5),
        web=np.maximum(size.web - t_k, _THINNEST),
        flange=np.where(size.flange > 0, np.maximum(size.flange - t_k, _THINNEST), 0.0),
    )


def net_part(craft: Craft, part: Part[Size]) -> Part[Size]:
    if isinstance(part, Plate):
        return replace(part, size=replace(part.size, thickness=net_thickness(craft, part)))
    return replace(part, size=net_section(craft, part)) if isinstance(part, Member) else part
