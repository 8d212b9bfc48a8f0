"""II 2.4.1.2 and 2.5.5.4: the thickness of plating."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Plate
from hullopt.rules.core import Check
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.strength import loads
from hullopt.rules.prs_floating.strength.net_scantlings import rounded_down, rounded_thickness, wastage


@clause(
    "II 2.4.1.2.1",
    "shell plating",
    unit="mm",
    reading="The waiver for direct calculation is taken only with the option waive_least_shell. A chined or round "
    "bilge is one strake with the bottom, and transoms count as sides. For equal general strength (II 2.4.1.2.4) a "
    "weaker metal is thicker by 235 / R_e.",
)
def least_shell(L_w: Array, a: Array, T: Array, b: float, side: bool, R_e: float, t_k: float) -> Array:
    """t = t_k + the greatest of f b (1.5 + 0.06 L_w), 3, 0.006 a √T and 0.55 f √L_w, times 235 / R_e if that is over 1.
    f = 1 + 0.0013 (a - 500), and is 1 up to a = 500 mm and for sides."""
    f = 1.0 if side else 1 + 0.0013 * np.maximum(a - 500, 0)
    by_length = f * np.maximum(b * (1.5 + 0.06 * L_w), 0.55 * np.sqrt(L_w))
    thickness: Array = np.maximum(np.maximum(by_length, 3), 0.006 * a * np.sqrt(T)) * max(235 / R_e, 1) + t_k
    return thickness


@clause("II 2.4.1.2.1", "shell plating, with the waiver", unit="mm")
def waived_shell(t_k: float) -> float:
    """With waive_least_shell, the direct calculations of II 2.5 stand in for the formulae: t = 3 + t_k."""
    return 3 + t_k


@clause("II 2.7.12.2.3", "coaming or cover", unit="mm", reading="What is asked of a manhole's cover is asked of all.")
def hatch_plating(deck: Array) -> Array:
    """No thinner than the deck."""
    return deck


@clause(
    "II 2.7.1",
    "least thickness",
    unit="mm",
    reading="II 2.3.2.7.5 and 2.4.1.2.5-6 give the same figures for plates; webs and pillars keep them too.",
)
def least_thickness(kind: str) -> float:
    """3 mm in steel or stainless steel, and 4 mm in aluminium."""
    return 4 if kind == "aluminium" else 3


@clause("II 2.5.5.4.1", "plating", unit="mm", reading="The root is printed as a subscript of s.")
def plating(s: Array, p: Array, R_e: float, t_k: float) -> Array:
    """t = 22.4 s √(p / R_e) + t_k."""
    thickness: Array = 22.4 * s * np.sqrt(p / R_e) + t_k
    return thickness


@clause(
    "II 2.5.5.4.2",
    "strength plating",
    unit="mm",
    reading="Where II 2.5.5.4.1 gives under 10 s it asks for a membrane analysis. In its place this thickness is "
    "required, as well as the stresses of II 2.5.6.4.",
)
def strength_plating(a: Array, L: Array, deck: bool, t_k: float) -> Array:
    """t = 0.8 a (0.1 L + 6.5) + t_k, with 4 for 6.5 on a deck."""
    thickness: Array = 0.8 * a * (0.1 * L + (4 if deck else 6.5)) + t_k
    return thickness


@clause("II 2.7.2.3", "step in thickness", unit="mm")
def thinner_neighbour(t: Array) -> Array:
    """Of two plates side by side, the thinner is within 30 % of the thicker, t."""
    return 0.7 * t


def part_checks(craft: Craft, book: FloatingOptions, plate: Plate) -> Iterator[Check]:
    t, name, greatest = plate.size.thickness, plate.name, np.zeros(len(craft))
    yield least_thickness(plate.material.kind).at_least(t, item=name)
    for check in _by_formula(craft, book, plate):
        greatest = np.maximum(greatest, np.where(check.where, check.required, 0.0))
        yield rounded_down(book, check, rounded_thickness)
    yield rounded_thickness(greatest).at_least(t, item=f"{name}, rounded", governs=False)
    if plate.key in ("coaming", "hatch_cover"):
        deck = craft.structure.plate("deck")
        yield hatch_plating(deck.size.thickness).at_least(t, item=name, where=deck.present, governs=False)
    if plate.key == "keel":
        bottom = craft.structure.thickness("bottom")
        yield thinner_neighbour(np.maximum(t, bottom)).at_least(np.minimum(t, bottom), item=name, governs=False)


def _by_formula(craft: Craft, book: FloatingOptions, plate: Plate) -> Iterator[Check]:
    t, t_k, R_e, name = plate.size.thickness, wastage(craft, plate), plate.material.yield_strength, plate.name
    if plate.region in loads.SHELL and book.waive_least_shell:
        yield waived_shell(t_k).at_least(t, item=name)
    elif plate.region in loads.SHELL:
        side, hull = plate.region in ("side", "end"), craft.hull
        along = craft.spec.structure.framing == "longitudinal"
        a = np.maximum(1000 * plate.width, 400 * along)
        b = 1.25 if plate.region == "bottom" and hull.main.bilge > 1 else 1.0
        yield least_shell(hull.length, a, craft.full_load.mean_draught, b, side, R_e, t_k).at_least(t, item=name)
    for condition, p in loads.pressures(craft, book, plate, plate.foot):
        yield plating(plate.width, p, R_e, t_k).at_least(t, item=name, condition=condition, using=p.inputs)
    if plate.runs_along and plate.region != "bulkhead":
        net = plating(plate.width, loads.design_pressure(craft, book, plate, intact=True), R_e, 0.0).value
        needed = strength_plating(plate.width, craft.hull.length, plate.region == "deck", t_k)
        yield needed.at_least(t, item=name, where=~(net >= 10 * plate.width))
