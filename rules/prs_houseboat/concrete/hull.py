"""2.9: a concrete hull."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.concrete.hull import LONG_HULL, WIDE_HULL, Wall
from hullopt.gen.structure.concrete.slab import BAR_STRENGTH, Concrete, Slab
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.places import LongWalls
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat import loads
from hullopt.rules.prs_houseboat.clauses import clause
from hullopt.rules.prs_houseboat.concrete import sections as section
from hullopt.rules.prs_houseboat.options import HouseboatAssumed

_SALT_WATER = 1005  # kg/m³
_LASTING = 0.3  # share of a deck's head that is there all the time, for its sag
_CLEAR = 21  # mm between bars
_LEVER = 0.8  # of a wall's height

raked = clause.manual(
    "2.9.2.4", "raked ends", "The rules are for a plain box; PRS considers other shapes case by case."
)
details = clause.manual(
    "2.9.3.7",
    "reinforcement details",
    "L-bars at every corner (2.9.3.5), laps of 40 bar diameters (2.9.8.8), and lifting lugs with their own bars. "
    "Lifting and launching are not calculated.",
)
stanchions = clause.manual(
    "2.9.8.10",
    "stanchions and edge beams",
    "The book expects ribs about 0.8 m apart. These slabs are sized to need none, which PRS must accept.",
)
pouring = clause.manual(
    "2.9.8",
    "mix and pouring",
    "An approved mix with aggregate up to 16 mm and anti-shrinkage fibre, W12 and F150, with the water, air and "
    "absorption of 7.12.6, poured in one go and cured.",
)


@clause("2.9.3.1", "least reinforcement", unit="mm2/m", reading="k_c = 1 and k = 1, as for a slab that cannot shrink.")
def least_steel(t: Array, f_ctm: float) -> Array:
    """A_s = k_c k f_ct,eff A_ct / σ_s in both meshes together, with the whole slab in tension and σ_s = 500 MPa."""
    return f_ctm * 1000 * t / BAR_STRENGTH


@clause("2.9.3.1", "greatest reinforcement", unit="mm2/m")
def greatest_steel(t: Array) -> Array:
    """Eurocode 2 allows 4 % of the section (9.2.1.1)."""
    return 0.04 * 1000 * t


@clause(
    "2.9.3.4",
    "cover",
    unit="mm",
    reading="c_min,dur is from Eurocode 2, Table 4.4N, for 50 years (class S4), and is kept on both faces.",
)
def nominal_cover(bar: Array, salt: Array) -> Array:
    """c_nom = 10 + the greater of the bar's diameter and c_min,dur: 30 mm in fresh water (XC4), 45 in salt (XS3)."""
    return 10 + np.maximum(bar, np.where(salt, 45, 30))


@clause("2.9.3.5", "bar diameter", unit="mm")
def least_bar() -> float:
    """Ribbed bars are at least 8 mm."""
    return 8


@clause("2.9.3.5", "finest mesh", unit="mm")
def least_pitch(bar: Array) -> Array:
    """Bars are at least 60 mm apart, and leave room between them for the concrete."""
    return np.maximum(60, bar + np.maximum(bar, _CLEAR))


@clause("2.9.3.5", "coarsest mesh", unit="mm")
def greatest_pitch() -> float:
    """Bars are at most 150 mm apart."""
    return 150


@clause("2.9.3.5", "gap between meshes", unit="mm")
def least_gap(bar: Array) -> Array:
    """Eurocode 2 (8.2) asks for a clear 20 mm, a bar's diameter, and 5 mm more than the aggregate, taken as 16 mm."""
    return np.maximum(bar, _CLEAR)


@clause(
    "2.9.3.6",
    "centre bulkhead in the bow",
    reading="The bow part is read as reaching aft to the first bulkhead a fifth of the length or more from the bow.",
)
def centre_bulkheads(L_H: Array, B: Array) -> Array:
    """One, in a hull longer than 10 m or wider than 5 m."""
    return 1.0 * ((L_H > LONG_HULL) | (B > WIDE_HULL))


@clause("2.9.8.2", "concrete class", unit="MPa")
def least_strength() -> float:
    """At least C30/37."""
    return 30


def _slab(part: Part[Size]) -> tuple[Slab, Concrete]:
    assert isinstance(part.size, Slab)
    assert isinstance(part.material, Concrete)
    return part.size, part.material


def part_checks(craft: Craft, part: Part[Size], assume: HouseboatAssumed) -> Iterator[Check]:
    assert isinstance(part, Plate)
    yield from _bars(craft, part)
    yield from _strip(craft, part, assume)
    if isinstance(part, Wall) and part.region in ("end", "bulkhead"):
        yield from _beam(craft, part, assume)


def _bars(craft: Craft, plate: Plate) -> Iterator[Check]:
    (size, mix), name = _slab(plate), plate.name
    salt = (craft.densest > _SALT_WATER) | (craft.spec.structure.exposure == "XS3")
    yield least_steel(size.thickness, mix.tensile_strength).at_least(2 * size.steel, item=f"{name} reinforcement")
    yield greatest_steel(size.thickness).at_most(2 * size.steel, item=f"{name} reinforcement", governs=False)
    yield nominal_cover(size.bar, salt).at_least(size.cover, item=f"{name} cover", governs=False)
    yield least_bar().at_least(size.bar, item=f"{name} bars", governs=False)
    yield least_pitch(size.bar).at_least(size.pitch, item=f"{name} mesh", governs=False)
    yield greatest_pitch().at_most(size.pitch, item=f"{name} mesh", governs=False)
    yield least_gap(size.bar).at_least(size.gap, item=f"{name} gap between meshes", governs=False)


def _pressure(craft: Craft, plate: Plate, assume: HouseboatAssumed) -> Array:
    return GRAVITY * loads.head(craft, plate, assume).value


def _weight(craft: Craft, plate: Plate) -> Array:
    """kPa on a slab that bears its own weight. No slab is relieved by it."""
    if plate.region != "deck" and plate.key != "tank_top":
        return 0 * plate.width
    kg = plate.size.unit_mass(plate.material)
    if plate.key in ("deck", "sole") and (house := craft.arrangement.house) is not None:
        built = craft.weights.built if house.spec.structural else []
        mass = house.mass + sum(part.kg for part in built if part.group == "deckhouse")
        # This bends a narrow slab as much as one side of the house would, standing at the middle of its span.
        kg = kg + mass / (house.length * np.minimum(house.breadth, plate.width))
    return GRAVITY * kg / 1000


def _strip(craft: Craft, plate: Plate, assume: HouseboatAssumed) -> Iterator[Check]:
    (size, mix), name, a = _slab(plate), plate.name, plate.width
    head, weight, A_s, d = _pressure(craft, plate, assume), _weight(craft, plate), size.steel, size.depth
    p_d, resistance = section.design_pressure(head, weight), section.moment_resistance(A_s, d, mix.f_ck)
    yield section.design_moment(p_d, a).at_least(resistance, item=f"{name} bending", using=p_d.inputs)
    yield section.design_shear(p_d, a).at_least(section.shear_resistance(A_s, d, mix.f_ck), item=f"{name} shear")
    moment = section.design_moment(head + weight, a).value
    if plate.region in ("side", "end"):
        bottom = craft.structure.plate("bottom")
        under = _pressure(craft, bottom, assume)
        needed = section.corner_moment(section.design_pressure(under, 0.0), bottom.width)
        yield needed.at_least(resistance, item=f"{name} corner")
        moment = np.maximum(moment, section.corner_moment(under, bottom.width).value)
    stress = section.bar_stress(moment, A_s, d, mix.modulus)
    crack = section.crack_width(stress, A_s, size.bar, size.thickness, d, mix.tensile_strength, mix.modulus)
    yield section.allowed_crack(assume.crack_width).at_most(crack, item=f"{name} cracks", using={"M": moment})
    if plate.region == "deck":
        sag = section.sag(weight + _LASTING * head, a, A_s, d, mix.modulus)
        yield section.allowed_sag(a).at_most(sag, item=f"{name} sag")


def _beam(craft: Craft, wall: Wall, assume: HouseboatAssumed) -> Iterator[Check]:
    """The bottom and deck are its flanges; the weaker stands for both, and a hole leaves none."""
    (size, mix), structure, z = _slab(wall), craft.structure, 1000 * _LEVER * wall.height
    p_d = section.design_pressure(_pressure(craft, structure.plate("bottom"), assume), 0.0)
    flanges = [_slab(structure.parts[key])[0] for key in ("bottom", "deck")]
    # A slab lies on one side only of an end wall.
    reach = 10 if wall.region == "end" else 20
    widths = [
        loads.effective_width(size.thickness, reach * f.thickness, wall.spacing, wall.span).value for f in flanges
    ]
    A_flange = np.minimum(*(2 * flange.steel * width / 1000 for flange, width in zip(flanges, widths, strict=True)))
    resistance = section.beam_resistance(A_flange * wall.under_deck, 2 * size.steel * z / 1000, z)
    yield section.beam_moment(p_d, wall.spacing, wall.span).at_least(resistance, item=f"{wall.name} as a beam")
    resistance = section.beam_shear_resistance(size.steel, size.thickness, z, mix.f_ck)
    yield section.beam_shear(p_d, wall.spacing, wall.span).at_least(resistance, item=f"{wall.name} shear as a beam")


def checks(craft: Craft) -> Iterator[Check]:
    structure, hull = craft.structure, craft.hull
    centred: list[Flags | np.bool_] = [structure.parts["bow_bulkhead"].present]
    centred += [(np.abs(p.place.bottom) < 1e-6).any(axis=1) for p in structure if isinstance(p.place, LongWalls)]
    needed = centre_bulkheads(hull.length, hull.breadth)
    yield needed.at_least(1.0 * np.any(np.array(centred), axis=0), where=needed.value > 0, governs=False)
    yield least_strength().at_least(_slab(structure.parts["bottom"])[1].f_ck, governs=False)
    yield raked(np.ptp(hull.main.z[:, :, 0], axis=1) > 0)
    yield details()
    yield stanchions()
    yield pouring()
