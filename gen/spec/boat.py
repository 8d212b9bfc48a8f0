"""Keys of the boat-shaped forms, and the `outriggers` section."""

from typing import Annotated, ClassVar

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Model, Number, Word, key


class BoatKeys(Model):
    forms: ClassVar[tuple[str, ...]] = ("chine", "round", "dugout")

    deadrise: Annotated[Array, Number("deg", 0, 35)] = key(12, "Rise of the bottom amidships.")
    flare: Annotated[Array | None, Number("deg", 0, 40)] = key(
        None, "Outward lean of the side amidships: by default 12° (chine), 6° (round), or what suits a dugout's log."
    )
    stem_rake: Annotated[Array | None, Number("deg", 5, 60)] = key(
        None, "Lean of the stem from the vertical, at its head: by default 22°, or 45° at both ends of a dugout."
    )
    transom: Annotated[Array | None, Number("m", 0.1, 40, "breadth")] = key(
        None, "Breadth of the transom at the deck: by default 80 % (chine) or 70 % (round). A dugout has none."
    )
    rocker: Annotated[Array | None, Number("m", 0, 5, "depth")] = key(
        None, "Rise of the keel at the transom: by default 12 % (chine) or 22 % (round); 15 % at a dugout's ends."
    )
    sheer: Annotated[Array, Number("m", 0, 5, "length")] = key(
        "3.5%", "Rise of the deck edge from amidships to the bow. The stern rises 30 % as much, or 70 % in a dugout."
    )
    camber: Annotated[Array, Number("m", 0, 2, "breadth")] = key("2%", "Rise of the deck's crown amidships.")
    fullness: Annotated[Array, Number("", 0.66, 0.8)] = key(
        0.7, "Share of its rectangle that the fore half of the deck fills, roughly: 0.66 is fine and 0.8 bluff."
    )
    deck: Annotated[str | None, Word(("open", "decked"))] = key(
        None,
        "An open boat floods over its gunwale. By default a dugout is open and the others are decked.",
        forms=(*forms, "file", "barge"),
    )
    sole: Annotated[Array, Number("m", 0, 10, "depth")] = key(
        "30%", "Height of an open boat's floorboards.", forms=(*forms, "file", "barge")
    )


class OutriggerSpec(Model):
    reach: Annotated[Array, Number("m", 0.5, 15)] = key(..., "From the side of the hull to the floater's inner face.")
    arms: Annotated[Array, Number("", 2, 10, whole=True)] = key(..., "Arms across the boat.")
    culms: Annotated[Array, Number("", 1, 40, whole=True)] = key(..., "Bamboo poles in each floater.")
    culm_diameter: Annotated[Array, Number("mm", 40, 250)] = key(101.6, "Of a floater's poles, at mid-length.")
    floater_length: Annotated[Array, Number("m", 1, 50, "length")] = key("80%", "Length of each floater.")
    floater_height: Annotated[Array, Number("m", -1, 2)] = key(
        -0.05, "Of the floaters' undersides above the design waterline, which is estimated for full load."
    )
