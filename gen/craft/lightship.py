"""The itemised estimate of a craft's own mass."""

from collections.abc import Callable, Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.aboard.tanks import tank_sides
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.materials.catalogue import MATERIALS
from hullopt.gen.spec.outfit import Rails
from hullopt.gen.structure.fitted_mass import net_masses
from hullopt.gen.structure.parts import Plate, Structure
from hullopt.gen.structure.sections import Section

# Allowances from practice, not from a rulebook.
PAINT = 0.3  # kg for each m² of each face
RAILS = 5.0  # kg/m: four tubes and their stanchions
RAIL_TUBE = 0.9  # kg/m of one of them
TANK_SHELL = 8.0  # kg/m² of an independent tank, with its bearers
HOUSE_CENTRE = 0.5  # of its height

_ON_THE_FLOOR = 1 / 3  # of a storey's mass, which a sunken floor takes down with it
_GEAR_PASSES = 3

Gear = Callable[[Array], list[Mass]]


def structure_masses(structure: Structure) -> list[Mass]:
    """Each part, and one row for their brackets or fastenings."""
    fitted = zip(structure, net_masses(structure), strict=True)
    masses = [Mass(part.name, part.group, kg, part.place.measure.centre) for part, kg in fitted]
    shares = [Mass("", "", mass.kg * part.fittings, mass.centre) for part, mass in zip(structure, masses, strict=True)]
    fittings = total(shares)
    return [*masses, Mass(structure.fittings, "structure", fittings.kg, fittings.centre)]


def lightship_masses(arrangement: Arrangement, structure: Structure, built: list[Mass], gear: Gear) -> list[Mass]:
    """`built` is the structure's masses. `gear` gives what the books require of a craft of a given lightship."""
    spec = arrangement.spec
    if (weighed := spec.lightship) is not None:
        return [Mass("weighed lightship", "lightship", weighed.mass, point(weighed.x, weighed.y, weighed.z))]
    bare = [*built, *_outfit(arrangement, structure)]
    kg = bare_kg = total(bare).kg
    for _ in range(_GEAR_PASSES):  # gear is chosen by a mass that includes it
        required = gear(kg * (1 + spec.margin))
        kg = bare_kg + sum(mass.kg for mass in required)
    estimate = total([*bare, *required])
    centre = estimate.centre.copy()
    centre[:, 2] = np.maximum(centre[:, 2], arrangement.hull.depth)
    return [*bare, *required, Mass("margin", "margin", estimate.kg * spec.margin, centre)]


def _outfit(arrangement: Arrangement, structure: Structure) -> Iterator[Mass]:
    spec, deck = arrangement.spec, arrangement.hull.deck
    faces = [part.place.measure for part in structure if isinstance(part, Plate)]
    paint = total(Mass("", "", 2 * PAINT * face.amount, face.centre) for face in faces)
    yield Mass("paint", "outfit", paint.kg, paint.centre)
    if spec.craft in ("houseboat", "pontoon") or spec.rails is not None:
        centre = point(deck.middle, 0.0, deck.z_at(deck.middle) + 0.6)
        yield Mass("rails", "outfit", _rails_per_metre(spec.rails) * deck.perimeter, centre)
    if (foam := spec.foam) is not None:
        mesh = arrangement.mesh
        yield Mass("buoyancy foam", "outfit", foam.fill * foam.density * mesh.volume, mesh.centroid)
    if (house := arrangement.house) is not None:
        rise = house.height * (0.85 if house.spec.canopy else HOUSE_CENTRE)
        sunk = _ON_THE_FLOOR / house.spec.storeys * (not house.spec.canopy)
        z = house.foot + rise - sunk * (house.foot - house.sole)
        yield Mass("deckhouse", "deckhouse", house.mass, point(house.x, 0.0, z), house.length)
    for tank in spec.load.tanks:
        if tank.integral:
            continue
        length, breadth, height = tank_sides(tank)
        shell = 2 * (length * breadth + (length + breadth) * height)
        yield Mass(f"{tank.name} tank", "outfit", TANK_SHELL * shell, point(tank.x, tank.y, tank.z), length)


def _rails_per_metre(rails: Rails | None) -> Array | float:
    if rails is None:
        return RAILS
    stanchion = Section.of([rails.stanchion]).unit_mass(MATERIALS["steel"]) * rails.height
    return RAIL_TUBE * rails.courses + stanchion / rails.stanchion_spacing
