"""Everything that a study says about the craft itself."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Number, Word, key
from hullopt.gen.spec.boat import OutriggerSpec
from hullopt.gen.spec.deckhouse import DeckhouseSpec, OpeningSpec
from hullopt.gen.spec.hull import HullSpec
from hullopt.gen.spec.load import Lightship, LoadSpec, Propulsion
from hullopt.gen.spec.outfit import OutfitKeys
from hullopt.gen.spec.prices import Prices
from hullopt.gen.spec.structure import StructureSpec

CRAFT = ("houseboat", "pontoon", "banca", "wooden")


class CraftSpec(OutfitKeys):
    craft: Annotated[str, Word(CRAFT, searchable=False)] = key(..., "The type of craft.")
    hull: HullSpec = key(..., "Shape and size.")
    outriggers: OutriggerSpec | None = key(
        None, "Arms and floaters of a banca.", forms=("chine", "round", "dugout", "file"), kinds=("wood",)
    )
    structure: StructureSpec = key(..., "Material, layout and scantlings.")
    deckhouse: DeckhouseSpec | None = key(None, "A house or canopy on the deck.")
    openings: tuple[OpeningSpec, ...] | None = key(
        None, "Vents and other flooding points. One that is plainly a door stands in place of the default sills."
    )
    lightship: Lightship | None = key(None, "A weighed craft; it replaces the whole estimate, margin included.")
    margin: Annotated[Array, Number("", 0, 1)] = key("5%", "Added to the estimated lightship, at deck height or above.")
    load: LoadSpec = key({}, "What the craft carries.")
    propulsion: Propulsion | None = key(None, "Left out for a craft with no engine.")
    water_density: Annotated[Array | None, Number("kg/m^3", 950, 1300)] = key(
        None,
        "For the metrics: by default the first book's. Each book takes its own water, or this if it is lighter.",
    )
    prices: Prices = key({}, "The price table behind `cost`.")
