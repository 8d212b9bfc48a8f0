"""2.6.17-2.6.20: top-hat stiffeners."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.laminate.sizes import TopHat
from hullopt.gen.structure.parts import Member
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat import loads
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.laminate import properties
from hullopt.rules.prs_houseboat.laminate.plating import layup
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

# Table 2.6.17.1: the coefficient of W for members across, and for members along.
STIFFENERS = {
    "bottom": (13.6, 13.6),
    "tank": (13.6, 13.6),
    "side": (10.3, 11.7),
    "end": (10.3, 11.7),
    "deckhouse": (10.3, 11.7),
    "deck": (9.7, 10.3),
    "bulkhead": (9.7, 9.7),
}
WEB_FRAMES = 13.6
INERTIA = (22.8, 26.0)


@clause(
    "2.6.17.1",
    "stiffener",
    unit="cm3",
    reading="A girder counts as a longitudinal, and a tank's stiffener, which has no row, as a floor. The correction "
    "of 2.6.12.3 is made for a weaker laminate too. On a sandwich only the inner skin works with the stiffener.",
)
def stiffener_modulus(c: float, h: Array, s: Array, l: Array, R_g: float, ends: Array | float = 1.0) -> Array:
    """W = c h s l² × 171 / R_g, times the factor for its ends (2.4.5)."""
    return c * h * s * l**2 * properties.RULE_STRENGTH / R_g * ends


@clause(
    "2.6.17.1",
    "stiffener inertia",
    unit="cm4",
    reading="The text has l², but only l³ limits the deflection to a share of the span; the greater is taken.",
)
def stiffener_inertia(c: float, h: Array, s: Array, l: Array, E_g: float) -> Array:
    """I = c h s × the greater of l² and l³, × 7300 / E_g."""
    inertia: Array = c * h * s * np.maximum(l**2, l**3) * properties.RULE_MODULUS / E_g
    return inertia


@clause("2.6.18.2", "floor span", unit="m", reading="It is asked of the fore body; the floors aft are made the same.")
def floor_span(l: Array, B: Array) -> Array:
    """At least 0.4 B."""
    span: Array = np.maximum(l, 0.4 * B)
    return span


@clause("2.6.19.1", "web frame span", unit="m")
def web_frame_span(l: Array, half_breadth: Array, pillared: Array) -> Array:
    """At least half the breadth, unless pillars stand in every web frame."""
    return np.where(pillared, l, np.maximum(l, half_breadth))


@clause("2.6.20.1", "top hat wall", unit="g/m2", reading="The Polish text asks this of each wall.")
def wall_glass(d: Array) -> Array:
    """M = 10 d + 450."""
    return 10 * d + 450


@clause("2.6.20.1", "top hat flange", unit="g/m2", reading="The English 'stringer' is the flange.")
def flange_glass(m: Array) -> Array:
    """M = 15 m + 450."""
    return 15 * m + 450


@clause("2.6.20.1", "top hat width", unit="mm", reading="The text takes for granted that stiffeners stand apart.")
def greatest_width(s: Array) -> Array:
    """A top hat is no wider than the spacing s, as built."""
    return 1000 * s


def part_checks(craft: Craft, member: Member, size: TopHat, assume: HouseboatAssumed) -> Iterator[Check]:
    laminate, name, along = size.laminate, member.name, member.role in ("longitudinal", "girder")
    span, half_breadth = member.span, craft.hull.main.y.max(axis=(1, 2))
    if member.key in ("floor", "web_floor"):
        span = floor_span(span, 2 * half_breadth).value
    if member.key in ("web_floor", "web_beam", "strong_beam") and member.role == "web":
        span = web_frame_span(span, half_breadth, craft.structure.pillared).value
    g = np.zeros_like(span) if member.on is None else layup(craft.structure, member.on).inside
    width = loads.effective_width(size.flange_width, 10 * g, member.pitch, member.span).value
    (inertia, modulus), strip = size.bending(width, g), {"plating width": width, "g": g}
    h, c = loads.head(craft, member, assume), WEB_FRAMES if member.role == "web" else STIFFENERS[member.region][along]
    needed = stiffener_modulus(c, h, member.spacing, span, laminate.bending_strength, loads.ends(member))
    yield needed.at_least(modulus, item=name, using=strip)
    needed = stiffener_inertia(INERTIA[along], h, member.spacing, span, laminate.bending_modulus)
    yield needed.at_least(inertia, item=f"{name} inertia", using=strip)
    yield wall_glass(size.height).at_least(size.wall_glass, item=f"{name} wall", governs=False)
    yield flange_glass(size.flange_width).at_least(size.flange_glass, item=f"{name} flange", governs=False)
    yield greatest_width(member.pitch).at_most(size.flange_width, item=f"{name} width", governs=False)
    yield from properties.content_checks(laminate, size.wall_mat, size.wall_roving, f"{name} wall")
    yield from properties.content_checks(laminate, size.flange_mat, size.flange_roving, f"{name} flange")
