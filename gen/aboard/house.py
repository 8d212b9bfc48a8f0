"""Where the deckhouse stands."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.lines import Hull, Misfit
from hullopt.gen.spec.deckhouse import DeckhouseSpec

_LEAST_HOUSE = 0.3  # m
_STOREY = 2.4  # m high, unless the study says


@dataclass(frozen=True, eq=False)
class House:
    x: Array  # of its middle
    length: Array
    breadth: Array
    foot: Array  # z of the deck that its walls stand on
    height: Array  # above that
    mass: Array
    spec: DeckhouseSpec
    misfits: tuple[Misfit, ...]

    @property
    def area(self) -> Array:
        """Of its plan."""
        return self.length * self.breadth

    @property
    def floor_area(self) -> Array:
        return self.area * self.spec.storeys

    @property
    def roof(self) -> Array:
        return self.foot + self.height

    @property
    def sole(self) -> Array:
        """z of its lowest floor."""
        return self.foot if self.spec.sole is None else np.minimum(self.spec.sole, self.foot)

    @property
    def storey_height(self) -> Array:
        return (self.roof - self.sole) / self.spec.storeys

    @property
    def top_floor(self) -> Array:
        """z of the highest floor inside it."""
        return self.roof - self.storey_height

    @property
    def ends(self) -> Array:
        return np.column_stack([self.x - self.length / 2, self.x + self.length / 2])


def place_house(given: DeckhouseSpec, hull: Hull) -> House:
    aft, fore = hull.deck.x[:, 0], hull.deck.x[:, -1]
    clear_aft = aft + (0 if given.aft_deck is None else given.aft_deck)
    clear_fore = fore - (0 if given.fore_deck is None else given.fore_deck)
    length = clear_fore - clear_aft if given.length is None else given.length
    if given.x is not None:
        x = given.x
    elif (given.aft_deck is None) == (given.fore_deck is None):
        x = (clear_aft + clear_fore) / 2
    else:
        x = clear_fore - length / 2 if given.aft_deck is None else clear_aft + length / 2
    room = 2 * np.minimum(hull.deck.half_breadth_at(x - length / 2), hull.deck.half_breadth_at(x + length / 2))
    room = room - (0 if given.side_deck is None else 2 * given.side_deck)
    breadth = room if given.breadth is None else given.breadth
    overhangs = (x - length / 2 < clear_aft - 1e-6) | (x + length / 2 > clear_fore + 1e-6)
    too_wide = "it is wider than the deck at one of its ends; leave out its breadth, and it takes what there is"
    misfits = (
        Misfit("deckhouse", "the open decks leave no room for it", np.minimum(length, breadth) < _LEAST_HOUSE),
        Misfit("deckhouse", "it reaches past an end of the deck, or into the open deck asked for there", overhangs),
        Misfit("deckhouse", too_wide, ~overhangs & (breadth > room + 1e-6)),
    )
    length, breadth = np.maximum(length, _LEAST_HOUSE), np.maximum(breadth, _LEAST_HOUSE)
    mass = given.mass_per_area * length * breadth * given.storeys if given.mass is None else given.mass
    height = _STOREY * given.storeys if given.height is None else given.height
    return House(x, length, breadth, hull.deck.z_at(x), height, mass, given, misfits)
