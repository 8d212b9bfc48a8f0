"""Snow on a craft."""

from collections.abc import Iterator

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import GRAVITY, Array, point, ratio

_SNOW_DENSITY = 200.0  # kg/m³, settled


def snow_masses(arrangement: Arrangement, load: Array) -> Iterator[Mass]:
    """An even layer of `load` kPa on the roof and on the deck around it."""
    per_area = 1000 * load / GRAVITY
    rise = per_area / _SNOW_DENSITY / 2
    deck, house = arrangement.hull.deck, arrangement.house
    area, x = deck.area, deck.middle
    if house is not None:
        yield Mass(
            "snow on the roof", "weather", per_area * house.area, point(house.x, 0.0, house.roof + rise), house.length
        )
        area = (deck.area - house.area).clip(0)
        x = ratio(deck.area * deck.middle - house.area * house.x, area)
    yield Mass("snow on the deck", "weather", per_area * area, point(x, 0.0, deck.z_at(x) + rise))
