"""Keys of the forms with several floats under one deck."""

from typing import Annotated, ClassVar

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Model, Number, key

Cone = Annotated[Array, Number("m", 0, 50, "length")]
_TUBES = ("tubes",)


class MultihullKeys(Model):
    forms: ClassVar[tuple[str, ...]] = ("twin", "tubes")

    float_breadth: Annotated[Array, Number("m", 0.3, 20, "breadth")] = key(
        "30%", "Breadth of each of the two hulls.", forms=("twin",)
    )
    tubes: Annotated[Array, Number("", 2, 8, whole=True)] = key(
        2, "Round floats, spread evenly across the breadth.", forms=_TUBES
    )
    diameter: Annotated[Array, Number("m", 0.3, 5, "depth")] = key(
        "80%", "Of each tube. The rest of the depth is the room for the cross beams.", forms=_TUBES
    )
    bow_cone: Cone = key("10%", "Length over which a tube tapers at the bow; 0 for a flat end.", forms=_TUBES)
    stern_cone: Cone = key("5%", "The same at the stern.", forms=_TUBES)
