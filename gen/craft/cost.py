"""What a structure costs, by the study's price table."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.spec.prices import Prices
from hullopt.gen.structure.parts import Part, Structure, Weld
from hullopt.gen.structure.sizes import Size

_TIMBER_PRICES = {"plywood": "plywood", "moulded": "plywood", "culm": "bamboo"}


def material_cost(part: Part[Size], prices: Prices) -> Array:
    """By its mass before the ends are trimmed, as that is what is bought. A weld is priced by its length."""
    if isinstance(part, Weld):
        return part.place.measure.amount * prices.weld
    price: Array = getattr(prices, _TIMBER_PRICES.get(getattr(part.material, "cut", ""), part.material.kind))
    return part.mass * price


def structure_cost(structure: Structure, prices: Prices) -> Array:
    """Brackets and fastenings cost as much for each kg as the part that they hold."""
    parts = [part for part in structure if part.group == "structure"]
    cost: Array = np.sum([material_cost(part, prices) * (1 + part.fittings) for part in parts], axis=0)
    return cost
