"""Top-level keys for outfit that a study may describe."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Above, Across, Along, Model, Number, Word, key
from hullopt.gen.spec.structure import SectionText

PaneSide = Annotated[Array, Number("m", 0.05, 10)]


class Window(Model):
    name: str = key("window", "What it is.")
    width: PaneSide = key(..., "Clear width of one pane.")
    height: PaneSide = key(..., "Its clear height.")
    x: Along = key("50%", "Middle, forward of the aft end.")
    z: Above = key(..., "Height of its lowest edge above the underside of the hull.")
    place: Annotated[str, Word(("hull", "front", "side", "aft", "hatch"), searchable=False)] = key(
        "front", "In the hull, in a wall of the deckhouse, or a hatch to walk on, whose width lies along the hull."
    )
    pane: Annotated[str, Word(("toughened", "laminated", "polycarbonate", "acrylic"), searchable=False)] = key(
        "toughened", "Toughened glass in one layer, laminated toughened glass, or a plastic."
    )
    thickness: Annotated[Array | None, Number("mm", 1, 100)] = key(None, "Left out, the least that passes is given.")
    watertight: bool | None = key(
        None, "Whether it keeps out standing water. Left out, only a powered houseboat's does, as its book demands."
    )

    @property
    def is_glass(self) -> bool:
        return self.pane in ("toughened", "laminated")


class Hatch(Model):
    """A hole through the deck, into the hull."""

    name: str = key("hatch", "What it is.")
    x: Along = key("50%", "Middle, forward of the aft end.")
    y: Across = key(0, "Middle, to port of the centreline.")
    length: Annotated[Array, Number("m", 0.1, 150, "length")] = key(..., "Length.")
    breadth: Annotated[Array, Number("m", 0.1, 40, "breadth")] = key(..., "Breadth.")
    coaming: Annotated[Array, Number("m", 0, 3)] = key(0, "Height of its coaming above the deck.")
    cover: Annotated[str, Word(("watertight", "weathertight", "none"), searchable=False)] = key(
        "weathertight", "How it is closed. A cover is built of the hull's material, and bears the deck's load."
    )


class Cockpit(Model):
    """A watertight recess on the centreline. It is not buoyant, and its rim is a flooding point."""

    name: str = key("cockpit", "What it is.")
    x: Along = key(..., "Middle, forward of the aft end.")
    length: Annotated[Array, Number("m", 0.1, 50, "length")] = key(..., "Length.")
    breadth: Annotated[Array, Number("m", 0.1, 20, "breadth")] = key(..., "Breadth.")
    depth: Annotated[Array, Number("m", 0.02, 5, "depth")] = key(..., "From the deck down to its sole.")
    drains: Annotated[Array, Number("", 0, 20, whole=True)] = key(2, "Drains that lead overboard.")
    drain_diameter: Annotated[Array | None, Number("mm", 5, 500)] = key(
        None, "Their bore. Left out, the least that passes is given."
    )


class Rails(Model):
    height: Annotated[Array, Number("m", 0.2, 2.5)] = key(1.0, "Of the top rail above the deck.")
    lowest: Annotated[Array, Number("m", 0.02, 2.5)] = key(0.23, "Of the lowest rail above the deck.")
    courses: Annotated[Array, Number("", 2, 20, whole=True)] = key(
        4, "Rails, evenly spaced from the lowest to the top."
    )
    stanchion_spacing: Annotated[Array, Number("m", 0.3, 6)] = key(1.5, "Greatest distance between stanchions.")
    stanchion: SectionText = key("tube 33.7x2.6", "Section of a steel stanchion.")


class Foam(Model):
    fill: Annotated[Array, Number("", 0, 1)] = key(..., "Share of every compartment that it fills, spread evenly.")
    density: Annotated[Array, Number("kg/m^3", 10, 200)] = key(35, "Density of the dry foam.")


class OutfitKeys(Model):
    windows: tuple[Window, ...] = key((), "Panes to be checked; they weigh as part of the deckhouse.")
    cockpits: tuple[Cockpit, ...] = key((), "Recesses in the deck; those that touch count as one.")
    hatches: tuple[Hatch, ...] = key((), "Hatchways and open holds.")
    rails: Rails | None = key(None, "Guard rails round the deck; left out, they are only weighed.")
    foam: Foam | None = key(None, "Buoyancy foam inside the hull, for unsinkability.")
