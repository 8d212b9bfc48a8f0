"""V/7 to V/9 and V/14.2: outrigger arms, floaters, lashings and the plank sheer that carries them."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array, ratio
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.sizes import Culm, Line
from hullopt.gen.structure.wood.yard import sawn
from hullopt.rules.core import Check
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.tables import by_band

_PAST_32 = "From 32 m the book adds a quarter to 'the scantlings'; that is applied to every size and distance."

bamboo = clause.manual("V/7.1", "bamboo", "Brown culms at least three years old. Arms have no joint or scarph.")
attachment = clause.manual("V/9.1", "ties", "5 m of line ties each pole to each strut, and the struts are bolted.")


@clause("V/7", "outrigger arms")
def least_arms(L: Array) -> Array:
    """Table 11: three below 16 m, and then four."""
    return by_band(L, (3, 3, 3, 4, 4, 4, 4, 4))


@clause("V/7", "outrigger reach", unit="m", reading=_PAST_32)
def least_reach(L: Array) -> Array:
    """Table 11, from the side of the hull: 3 m below 16 m, 4 m below 20 m, 5 m below 28 m, and then 7 m."""
    return by_band(L, (3, 3, 3, 4, 5, 5, 7, 8.75))


@clause("V/7", "poles in each arm", reading="The count of bamboo is read as for each arm.")
def arm_poles(L: Array) -> Array:
    """Table 11: three below 12 m and four below 16 m. A longer boat has timber arms."""
    return by_band(L, (3, 3, 4, *[np.nan] * 5))


@clause("V/7", "arm pole diameter", unit="mm")
def arm_pole_diameter() -> float:
    """Table 11: 3 in."""
    return 76.2


@clause("V/7", "timber arm", unit="mm")
def timber_arm(L: Array) -> Array:
    """Table 11, sided and moulded: 4 in from 16 m, and 2 in more for each 4 m. A shorter boat has bamboo arms."""
    return by_band(L, (*[np.nan] * 3, 101.6, 152.4, 203.2, 254, 317.5))


@clause("V/7", "sandwich planks")
def sandwich_cover() -> float:
    """Planks above and below cover half the length of a bamboo arm."""
    return 0.5


@clause("V/8", "floater culms", reading="The count is read as for each floater. Table 12 gives no length for them.")
def floater_culms(L: Array) -> Array:
    """Table 12: three below 8 m, four below 16 m, six below 24 m, and then eight."""
    return by_band(L, (3, 4, 4, 6, 6, 8, 8, 10))


@clause("V/8", "floater culm diameter", unit="mm", reading="One row has '4inch (76.2mm)'; 101.6 mm is meant.")
def floater_diameter() -> float:
    """Table 12: 4 in, at mid-length."""
    return 101.6


@clause("V/9", "lashing", unit="lb")
def lashing_gauge(L: Array) -> Array:
    """Table 13: 200 lb below 12 m, 250 below 16 m, 300 below 24 m, and then 350."""
    return by_band(L, (200, 200, 250, 300, 300, 350, 350, 437.5))


@clause("V/14.2", "plank sheer width", unit="mm", reading="It is fitted to open boats and to those with outriggers.")
def plank_sheer_width(L: Array) -> Array:
    """Table 8: 4 in below 12 m, 6 in below 20 m, and then 8 in."""
    return by_band(L, (101.6, 101.6, 152.4, 152.4, 203.2, 203.2, 203.2, 254))


@clause("V/14.2", "plank sheer thickness", unit="mm")
def plank_sheer_thickness(L: Array) -> Array:
    """Table 8: 2 in below 20 m, and then 3 in."""
    return by_band(L, (50.8, 50.8, 50.8, 50.8, 76.2, 76.2, 76.2, 95.25))


def part_checks(craft: Craft, part: Part[Size]) -> Iterator[Check]:
    L, size, given = craft.hull.length, part.size, craft.spec.outriggers
    if part.key == "plank_sheer":
        yield plank_sheer_width(L).at_least(sawn(part).siding)
        yield plank_sheer_thickness(L).at_least(sawn(part).moulding)
    if given is None:
        return
    measure = part.place.measure
    if part.key == "arm":
        yield timber_arm(L).at_least(np.minimum(sawn(part).siding, sawn(part).moulding))
    elif part.key == "bamboo_arm" and isinstance(size, Culm):
        yield arm_pole_diameter().at_least(size.height)
        yield arm_poles(L).at_least(measure.pieces / given.arms, governs=False)
    elif part.key == "arm_plank":
        poles = craft.structure.parts["bamboo_arm"].place.measure
        cover = ratio(ratio(measure.amount, measure.pieces), ratio(poles.amount, poles.pieces))
        yield sandwich_cover().at_least(cover.round(6), governs=False)
    elif part.key == "floater" and isinstance(size, Culm):
        yield floater_diameter().at_least(np.minimum(size.height, given.culm_diameter), governs=False)
    elif isinstance(size, Line):
        yield lashing_gauge(L).at_least(size.gauge, governs=False)


def checks(craft: Craft) -> Iterator[Check]:
    L, given = craft.hull.length, craft.spec.outriggers
    if given is not None:
        yield least_arms(L).at_least(given.arms)
        yield least_reach(L).at_least(given.reach)
        yield floater_culms(L).at_least(given.culms)
        yield from (bamboo(), attachment())
    elif craft.spec.craft == "banca":
        yield least_arms(L).at_least(0.0, note="The study has no `outriggers` section.")
