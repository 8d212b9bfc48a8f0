"""Keys of a wooden structure."""

from typing import Annotated, ClassVar

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Model, Number, Parsed, Word, key
from hullopt.gen.materials.timber import Timber, read_timber

Species = Annotated[Timber | None, Parsed(read_timber)]


class TimberSpec(Model):
    """Of two defaults, the first is a boat's and the second a houseboat's."""

    frames: Species = key(None, "Frames, floors and knees: yacal, or oak.")
    backbone: Species = key(None, "Keel, hog, stem, sternpost and dug-out: guijo, or oak.")
    planking: Species = key(None, "The skin, or its veneers: tanguile, or pine planks and meranti veneers.")
    deck: Species = key(None, "Deck or sole; by default as the planking.")
    beams: Species = key(None, "Beams, thwarts, shelves, stringers, girders, pillars and stiffeners: tanguile, or oak.")
    arms: Species = key(None, "Timber arms, struts and sandwich planks of a banca: ipil.")


class WoodKeys(Model):
    kinds: ClassVar[tuple[str, ...]] = ("wood",)

    frames: Annotated[str | None, Word(("grown", "bent", "laminated"))] = key(
        None, "Grown (sawn to shape), steam-bent or laminated frames: grown in a boat, laminated in a houseboat."
    )
    planking: Annotated[str | None, Word(("planks", "plywood", "moulded"))] = key(
        None, "The skin: by default plywood, but planks on a round hull and moulded veneers on a barge's round bilge."
    )
    timber: TimberSpec = key({}, "Species, by member.")
    beam_spacing: Annotated[Array | None, Number("m", 0.1, 3)] = key(
        None, "Greatest distance between wooden deck beams: what the book gives, or else as the frames."
    )
    sawn: Annotated[str | None, Word(("inch", "metric"), searchable=False)] = key(
        None, "The sizes that the lumber yard saws: inch for a boat, metric for a houseboat."
    )
