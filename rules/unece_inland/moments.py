"""Appendix to chapter 4: the heeling moments of wind, turning, crowding and towing."""

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, ratio
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.load import PERSON_MASS
from hullopt.rules.core import Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel
from hullopt.rules.unece_inland.options import InlandOptions

_PRESSURES = {2: (232, 279, 318, 345, 369, 388), 3: (178, 217, 247, 269, 286, 302)}


@clause(
    "App. 2.3",
    "wind pressure",
    unit="Pa",
    reading="The table runs from 1 to 6 m. Below, its first value holds; above, its last slope, which errs high.",
)
def wind_pressure(z: Array, zone: int) -> Array:
    """P_wd from the table, by the height z of the lateral area's centre; zone 1 takes the row of zone 2 (4.1.3)."""
    row = _PRESSURES[max(zone, 2)]
    pressure: Array = np.interp(z, range(1, 7), row) + np.maximum(z - 6, 0) * (row[-1] - row[-2])
    return pressure


@clause("App. 2.3", "lateral area of rails", unit="m2")
def rail_area(length: Array, height: Array, mesh: bool) -> Array:
    """Their outline times 0.2, or 0.6 with guard mesh."""
    return length * height * (0.6 if mesh else 0.2)


@clause("App. 2.3", "dynamic wind moment", unit="kNm")
def dynamic_wind(P_wd: Array, A_w: Array, z: Array) -> Array:
    """M_wd = 0.001 P_wd A_w z."""
    return 0.001 * P_wd * A_w * z


@clause(
    "App. 3.1.3",
    "static wind moment",
    unit="kNm",
    reading="One formula is printed twice. The first should use P_wst = P_wd / 2; the greater of the two is taken.",
)
def static_wind(P_wd: Array, A_w: Array, z: Array, d: Array) -> Array:
    """M_wst = the greater of 0.001 P_wd / 2 and 0.1, times A_w (z + d / 2)."""
    moment: Array = np.maximum(0.001 * P_wd / 2, 0.1) * A_w * (z + d / 2)
    return moment


@clause("App. 3.1.4", "turning moment", unit="kNm", reading="The second formula, which ignores speed, is not used.")
def turning_moment(c: Array, displacement: Array, v: Array, z_g: Array, d: Array, L: Array) -> Array:
    """M_cf = c Δ v² |z_g - d / 2| / L."""
    moment: Array = c * displacement * v**2 * np.abs(z_g - d / 2) / L
    return moment


@clause(
    "App. 3.1.5",
    "crowding moment",
    unit="kNm",
    reading="The crowd may stand inside the deckhouse too. One too big for a side keeps that side's arm, which covers "
    "the most dangerous number of 3.1.2.",
)
def crowding_moment(persons: Array, arm: Array) -> Array:
    """M_pass: 75 kg each, standing from one edge of the deck inward."""
    return persons * PERSON_MASS * GRAVITY * arm / 1000


@clause("App. 3.3.2", "bollard pull", unit="kN", reading="A is the displacement; at exactly 30 t the greater is taken.")
def bollard_pull(N_e: Array, displacement: Array, nozzles: bool) -> Array:
    """T = 0.20 N_e with nozzles; otherwise 0.13 N_e below 30 t, and 0.16 N_e from there up."""
    return N_e * (0.20 if nozzles else np.where(displacement < 30, 0.13, 0.16))


@clause("App. 3.3.2", "towing moment", unit="kNm")
def towing_moment(T: Array, z_t: Array, d: Array) -> Array:
    """M_t = 1.1 T |z_t - d|."""
    moment: Array = 1.1 * T * np.abs(z_t - d)
    return moment


def has_rails(spec: CraftSpec, book: InlandOptions) -> bool:
    return spec.craft in ("houseboat", "pontoon") or spec.rails is not None or book.guard_mesh


def lateral_area(afloat: Afloat, vessel: Vessel) -> tuple[Array, Array]:
    """A_w and z of the hull, deckhouse, rails, coaming and deck cargo. What stands before another counts again."""
    arrangement, water, book = afloat.arrangement, afloat.upright.water, vessel.book
    hull, house, cargo = arrangement.hull, arrangement.house, arrangement.spec.load.cargo
    middle, rail = hull.deck.middle, book.assume.rail_height
    if arrangement.spec.rails is not None:
        rail = np.maximum(rail, arrangement.spec.rails.height)
    pieces = []  # area, with x and z of its centre
    if has_rails(arrangement.spec, book):
        length = hull.length - (0 if arrangement.cabin is None else arrangement.cabin.length)
        pieces.append((rail_area(length, rail, book.guard_mesh).value, middle, hull.deck.z_at(middle) + rail / 2))
        if house is not None and house.spec.roof_deck:
            pieces.append((rail_area(house.length, rail, book.guard_mesh).value, house.x, house.roof + rail / 2))
    if cargo is not None and afloat.loading.cargo:
        deck = hull.deck.z_at(cargo.x)
        # An even stack stands on the deck, or in a hold on the bottom.
        in_a_hold = book.coaming is not None or vessel.type == "C" or arrangement.hold or arrangement.spec.hatches
        foot = 0 * deck if in_a_hold else deck
        top = 2 * cargo.z - np.where(cargo.z > foot, foot, 0)
        height = np.maximum(top - deck, 0) if book.cargo_height is None else book.cargo_height
        pieces.append((book.cargo_length * height * (cargo.mass > 0), cargo.x, deck + height / 2))
    area, moment = afloat.bare_windage.area, afloat.bare_windage.area * afloat.bare_windage.height
    for more, x, z in pieces:
        area, moment = area + more, moment + more * (z - water.z_at(x, 0 * x))
    return area, ratio(moment, area)


def crowding(afloat: Afloat) -> Figure:
    return crowding_moment(afloat.arrangement.spec.load.persons * afloat.loading.persons, afloat.crowd_arm)


def speed(afloat: Afloat, book: InlandOptions) -> Array:
    """m/s at full power."""
    propulsion = afloat.arrangement.spec.propulsion
    if propulsion is None:
        return book.assume.tow_speed / 3.6 * (book.service == "containers")
    return propulsion.speed / 3.6


def turning(afloat: Afloat, book: InlandOptions, share: float = 1.0) -> Figure:
    """At a share of full speed."""
    mass, v = afloat.mass, share * speed(afloat, book)
    return turning_moment(
        book.assume.turning_coefficient,
        mass.kg / 1000,
        v,
        mass.centre[:, 2],
        afloat.mean_draught,
        afloat.waterline_length,
    )
