"""The `hull` section: main dimensions, and the keys of every form."""

from typing import Annotated, ClassVar

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Model, Number, Word, key
from hullopt.gen.spec.boat import BoatKeys
from hullopt.gen.spec.hull_file import FileKeys
from hullopt.gen.spec.multihull import MultihullKeys

FORMS = ("barge", "twin", "tubes", "chine", "round", "dugout", "file")


class BargeKeys(Model):
    forms: ClassVar[tuple[str, ...]] = ("barge", "twin")

    bow_rake: Annotated[Array, Number("m", 0, 50, "length")] = key(0, "Length over which the bottom rises at the bow.")
    stern_rake: Annotated[Array, Number("m", 0, 50, "length")] = key(0, "The same at the stern.")
    bow_rise: Annotated[Array, Number("m", 0, 20, "depth")] = key("65%", "Height that a raked bow's bottom reaches.")
    stern_rise: Annotated[Array, Number("m", 0, 20, "depth")] = key("35%", "The same at the stern.")
    bilge: Annotated[str, Word(("square", "chine", "radius"))] = key("square", "How the bottom meets the side.")
    bilge_size: Annotated[Array, Number("m", 0.02, 5, "depth")] = key("20%", "Height of the chine, or the radius.")


class HullSpec(FileKeys, BoatKeys, MultihullKeys, BargeKeys):
    """Each base class holds the keys of the forms that it names."""

    form: Annotated[str, Word(FORMS)] = key(
        ..., "The shape of the hull. With `file`, this and the main dimensions may be left out."
    )
    length: Annotated[Array, Number("m", 2, 150)] = key(..., "Length of the hull, to the outside of the skin.")
    breadth: Annotated[Array, Number("m", 0.4, 40)] = key(..., "Greatest breadth; over all floats for twin and tubes.")
    depth: Annotated[Array, Number("m", 0.2, 15)] = key(..., "From the underside to the deck at side, amidships.")
