"""What a study may say under `good-practice: {assume: ...}`."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Number, key
from hullopt.rules.core import Assumed


class PracticeAssumed(Assumed):
    live_load: Annotated[Array, Number("kPa", 0, 100)] = key(
        3.0, "People, furniture and snow on the deck, on top of the deckhouse's own weight: four persons to the m²."
    )
    wet_floater: Annotated[Array, Number("kg/m^3", 100, 1200)] = key(
        575, "Mass of soaked bamboo for each m³ that it displaces: 4.5 kg a metre for a thick-walled 100 mm pole."
    )
    floater_reserve: Annotated[Array, Number("", 0.01, 0.9)] = key(
        0.25, "Share of the lee floater kept above flat water under crowding and wind, for waves and split poles."
    )
    arm_safety: Annotated[Array, Number("", 1, 10)] = key(
        1.5, "An arm's characteristic strength over its stress under a sunken floater; no source gives a figure."
    )
    stowage: Annotated[Array, Number("", 0.1, 20)] = key(
        1.6, "m³ that a tonne of cargo takes up, about as for bagged goods; a study does not say what its cargo is."
    )
