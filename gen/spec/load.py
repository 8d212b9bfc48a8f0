"""The `load`, `lightship` and `propulsion` sections."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import ABOVE, ALONG, Above, Across, Along, Kilograms, Model, Number, Word, key

PERSON_MASS = 75.0
SPEED, PROPELLER, WATER_DEPTH = Number("km/h", 0, 150), Number("m", 0.05, 6), Number("m", 0.1, 11000)

TankSide = Annotated[Array | None, Number("m", 0.05, 50)]


class Weight(Model):
    mass: Kilograms = key(..., "Mass.")
    x: Along = key("50%", "Centre, forward of the aft end.")
    y: Across = key(0, "Centre, to port of the centreline.")
    z: Above = key("100%", "Centre, above the underside of the hull.")


class Lightship(Weight):
    mass: Annotated[Array, Number("kg", 1, 1e8)] = key(..., "Mass of the craft without anything under `load`.")
    z: Above = key(..., "Centre, above the underside of the hull.")


class Contact(Model):
    """A wheel, track or foot, placed from the centre of its item."""

    x: Annotated[Array, Number("m", -50, 50)] = key(0, "Its middle, forward of the item's centre.")
    y: Annotated[Array, Number("m", -50, 50)] = key(0, "Its middle, to port of the item's centre.")
    length: Annotated[Array, Number("m", 0.02, 50)] = key(..., "Length that bears, fore and aft.")
    breadth: Annotated[Array, Number("m", 0.02, 50)] = key(..., "Breadth that bears.")


class Item(Weight):
    name: str = key("item", "What it is. No check goes by the name.")
    kind: Annotated[str | None, Word(("engine", "ballast", "crane"), searchable=False)] = key(
        None, "An engine, whose space some books close off; ballast, which may hang under the hull; or a crane."
    )
    contacts: tuple[Contact, ...] = key((), "What it stands on; left out, it gets a small footprint that is assumed.")
    moves: bool = key(False, "It may stand anywhere on the open deck, facing along the craft or across it.")


class Lift(Model):
    """A load on the hook of the item with `kind: crane`."""

    name: str = key("lift", "What it is.")
    mass: Kilograms = key(..., "Mass on the hook.")
    x: Annotated[Array, Number("m", -60, 200, share="length")] = key("50%", "Head of the jib, forward of the aft end.")
    y: Annotated[Array, Number("m", -60, 60, share="breadth")] = key(0, "Head of the jib, to port of the centreline.")
    z: Above = key(..., "Head of the jib, above the underside of the hull: a hanging load acts there.")


class Cargo(Weight):
    liquid: bool = key(False, "It flows, and has a free surface from end to end between the longitudinal bulkheads.")
    density: Annotated[Array, Number("kg/m^3", 400, 2000)] = key(1000, "Density of a liquid cargo.")


class Tank(Model):
    name: str = key("tank", "What it is.")
    volume: Annotated[Array, Number("m^3", 0.001, 1000)] = key(..., "Capacity.")
    density: Annotated[Array, Number("kg/m^3", 400, 2000)] = key(1000, "Density of the liquid.")
    contents: Annotated[str | None, Word(("water", "sewage", "fuel"), searchable=False)] = key(
        None, "What it holds; otherwise told from its name and density."
    )
    x: Along = key("50%", "Centre, forward of the aft end.")
    y: Across = key(0, "Centre, to port of the centreline.")
    z: Above = key("50%", "Centre, above the underside of the hull.")
    length: TankSide = key(None, "Length; by default the tank is square in plan and half as high.")
    breadth: TankSide = key(None, "Breadth, which sets the free surface.")
    integral: bool = key(False, "Built into the hull, standing on its bottom, and sized by the book. Not for fuel.")
    vent: Annotated[Array, Number("m", 0, 10)] = key(0.5, "Height of an integral tank's air pipe above the deck.")


class PersonsAt(Model):
    x: Annotated[Array | None, ALONG] = key(None, "Centre of the persons; by default the middle of the deck.")
    y: Across = key(0, "Their centre, to port of the centreline.")
    z: Annotated[Array | None, ABOVE] = key(None, "Height of the surface they stand on; by default the main deck.")


class LoadSpec(Model):
    persons: Annotated[Array, Number("", 0, 5000, whole=True)] = key(0, "Greatest number of persons aboard.")
    persons_at: PersonsAt = key({}, "Where they usually are. Every criterion must also be met with them elsewhere.")
    cargo: Cargo | None = key(None, "Cargo at full load.")
    tanks: tuple[Tank, ...] = key((), "Tanks; full at full load, and always counted with a free surface.")
    items: tuple[Item, ...] = key((), "Fixed weights, such as engines, aboard in every condition.")
    lifts: tuple[Lift, ...] = key((), "Loads that are lifted, one at a time: each is a loading condition of its own.")


class Propulsion(Model):
    power: Annotated[Array, Number("kW", 0, 20000)] = key(..., "Installed power.")
    speed: Annotated[Array, SPEED] = key(..., "Greatest speed.")
    propeller: Annotated[Array | None, PROPELLER] = key(
        None, "Diameter; for two, 1.41 times that of each. Left out, an efficiency is assumed."
    )
    water_depth: Annotated[Array | None, WATER_DEPTH] = key(None, "For the resistance; by default deep.")
