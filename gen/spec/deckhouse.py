"""The `deckhouse` and `openings` sections."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import ABOVE, ALONG, Above, Across, Along, Model, Number, Word, key

OpenDeck = Annotated[Array | None, Number("m", 0, 150, "length")]


class Room(Model):
    name: str = key("room", "What it is.")
    area: Annotated[Array, Number("m^2", 0.5, 1000)] = key(..., "Floor area that is free of fittings.")
    persons: Annotated[Array, Number("", 1, 5000, whole=True)] = key(1, "The most who use it at once.")
    bedroom: bool = key(False, "Whether they sleep there.")


class Door(Model):
    """The lowest outer edge of a way into the house. Give a wide door by its outboard corner."""

    name: str = key("door", "What it is.")
    x: Along = key(..., "Forward of the aft end.")
    y: Across = key(0, "To port of the centreline.")
    sill: Annotated[Array | None, Number("m", 0, 3)] = key(
        None, "Height above the deck, or the cockpit sole, outside it: by default `deckhouse.sill`."
    )


class DeckhouseSpec(Model):
    """A box on the deck, given by its size or by the open deck left around it."""

    length: Annotated[Array | None, Number("m", 0.3, 150, "length")] = key(None, "Length of the house.")
    breadth: Annotated[Array | None, Number("m", 0.3, 40, "breadth")] = key(None, "Breadth of the house.")
    x: Annotated[Array | None, ALONG] = key(None, "Middle of the house; amidships if nothing else places it.")
    fore_deck: OpenDeck = key(None, "Open deck ahead of the house.")
    aft_deck: OpenDeck = key(None, "Open deck abaft the house.")
    side_deck: Annotated[Array | None, Number("m", 0, 20, "breadth")] = key(None, "Open deck on each side.")
    height: Annotated[Array | None, Number("m", 0.3, 15)] = key(
        None, "From the deck to the roof; by default 2.4 m a storey."
    )
    mass: Annotated[Array | None, Number("kg", 0, 1e7)] = key(None, "Mass, fitted out, in place of mass_per_area.")
    mass_per_area: Annotated[Array, Number("kg/m^2", 0, 3000)] = key(250, "Mass for each m² of floor, fitted out.")
    storeys: Annotated[Array, Number("", 1, 5, whole=True)] = key(
        1, "Floors, each as large as the house's plan, and equally high."
    )
    bears_on: Annotated[str, Word(("sides", "walls", "floor"))] = key(
        "sides", "What brings its weight to the deck: the two long walls, all four `walls`, or the whole `floor`."
    )
    sill: Annotated[Array, Number("m", 0, 3)] = key(0.15, "Height of the door sills above the deck.")
    doors: tuple[Door, ...] = key((), "The outer doors, in place of a sill at every corner of the house.")
    sole: Annotated[Array | None, ABOVE] = key(
        None, "Height of a floor that is down in the hull, above the underside. There is then no deck under the house."
    )
    headroom: Annotated[Array | None, Number("m", 0.3, 15)] = key(None, "Clear height above each floor, to be checked.")
    rooms: tuple[Room, ...] = key((), "Living spaces whose volume is to be checked.")
    structural: bool = key(
        False, "Build walls and roof in the hull's material, sized by the book; `mass` is then the fit-out alone."
    )
    roof_deck: bool = key(False, "Whether people may stand on the roof.")
    canopy: bool = key(False, "A roof on posts, with no walls or doors: the deck under it stays open.")


class OpeningSpec(Model):
    """A point at which water can get in."""

    name: str = key("opening", "What it is.")
    x: Along = key(..., "Forward of the aft end.")
    y: Across = key(0, "To port of the centreline.")
    z: Above = key(..., "Height of its lowest edge above the underside of the hull.")
