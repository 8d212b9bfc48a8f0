"""3.4: watertight bulkheads."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.tanks import tank_contents
from hullopt.gen.base.arrays import Array, count, greatest, interpolate
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Loading
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.clauses import clause

DESIGN_WATERLINE = Loading("design waterline", persons=0, stores=0, cargo=0)
# Bulkheads are placed before the craft is weighed, so the waterline is first taken at this share of the depth.
_LIKELY_DRAUGHT = 0.25

fuel_space = clause.manual(
    "3.4.2", "fuel compartment", "The fuel tank's compartment must be closed off, with its own bilge if possible."
)
general_stiffness = clause.manual(
    "2.1.2", "hull with no bulkheads", "Only the frames and their corner brackets keep it from racking and twisting."
)
engine_space = clause.manual(
    "3.4.4", "engine space", "An engine room or petrol space must be sealed from living spaces."
)


@clause("3.4.1", "collision bulkhead", unit="m")
def collision_distance(L_w: Array) -> Array:
    """Recommended with an engine, about 0.05 L_w abaft the fore end of the design waterline."""
    return 0.05 * L_w


@clause("3.4.2", "bulkheads at the fuel tank")
def fuel_bulkheads() -> float:
    """A fuel tank inside the hull needs a bulkhead between its compartment and the rest."""
    return 1


def placed(arrangement: Arrangement) -> Array:
    body, hull = arrangement.hull.main, arrangement.hull
    if arrangement.spec.propulsion is None:
        return np.empty((len(body.x), 0))
    # The lowest point of the keel at or ahead of each station only rises towards the bow.
    keel = np.minimum.accumulate(body.z[:, ::-1, 0], axis=1)[:, ::-1]
    fore_end = interpolate(_LIKELY_DRAUGHT * hull.depth[:, None], keel, body.x)
    fore_end = np.where(keel[:, -1:] <= _LIKELY_DRAUGHT * hull.depth[:, None], body.x[:, -1:], fore_end)
    return fore_end - collision_distance(fore_end).value


def checks(craft: Craft) -> Iterator[Check]:
    bulkheads = craft.structure.bulkheads
    yield general_stiffness(count(bulkheads) == 0)
    if craft.spec.propulsion is not None:
        light = craft.afloat(DESIGN_WATERLINE)
        distance = light.waterline_ends[:, 1] - greatest(bulkheads, otherwise=np.nan)
        yield collision_distance(light.waterline_length).info(using={"foremost bulkhead's distance": distance})
        yield engine_space()
    for tank in craft.spec.load.tanks:
        if tank_contents(tank) == "fuel":
            inside = tank.z < craft.hull.depth
            yield fuel_bulkheads().at_least(count(bulkheads), condition=tank.name, where=inside, governs=False)
            yield fuel_space(inside, condition=tank.name)
