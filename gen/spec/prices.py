"""The `prices` section. The defaults are rough euro figures for worked material, meant to be replaced."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Model, Number, key

Price = Annotated[Array, Number("", 0, 1e9)]


class Prices(Model):
    steel: Price = key(2.5, "Per kg of plate and sections, cut and set up.")
    stainless: Price = key(7.0, "Per kg, as for steel.")
    aluminium: Price = key(9.0, "Per kg, as for steel.")
    grp: Price = key(14.0, "Per kg of laminate as laid, with any core.")
    wood: Price = key(5.0, "Per kg of sawn timber, of any species.")
    plywood: Price = key(7.0, "Per kg of marine plywood or moulded veneer.")
    bamboo: Price = key(1.0, "Per kg of poles.")
    concrete: Price = key(0.6, "Per kg as cast, with its bars.")
    weld: Price = key(6.0, "Per metre of fillet.")
