"""The figures that a study can seek or limit, all at full load."""

from collections.abc import Callable, Iterable

import numpy as np

from hullopt.gen.analysis.resistance.of_craft import under_way
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.cost import structure_cost
from hullopt.gen.craft.craft import Craft
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.wood.backbone import keel_depth

UNITS = {
    "structure_mass": "kg",
    "lightship": "kg",
    "displacement": "kg",
    "payload": "kg",
    "persons": "",
    "deck_area": "m2",
    "floor_area": "m2",
    "draught": "m",
    "freeboard": "m",
    "gm": "m",
    "cost": "",
    "resistance": "N",
    "power": "kW",
}
AT_SPEED = ("resistance", "power")  # slow, so a search works them out only if its study names one


def shown_metrics(spec: CraftSpec) -> dict[str, str]:
    """With their units. A craft with no engine has zeros for those at speed, which a reader can do without."""
    return {name: unit for name, unit in UNITS.items() if spec.propulsion is not None or name not in AT_SPEED}


def metrics(craft: Craft, names: Iterable[str] = UNITS) -> dict[str, Array]:
    """Only those named are worked out, since some need the craft afloat."""
    full, cabin, powered = craft.full_load, craft.arrangement.cabin, craft.spec.propulsion is not None
    figures: dict[str, Callable[[], Array]] = {
        "structure_mass": lambda: craft.weights.structure_mass,
        "lightship": lambda: craft.weights.lightship.kg,
        "displacement": lambda: full.mass.kg,
        "payload": lambda: np.sum([mass.kg for mass in full.aboard if mass.group in ("persons", "cargo")], axis=0),
        "persons": lambda: craft.spec.load.persons,
        "deck_area": lambda: craft.hull.deck.area,
        "floor_area": lambda: np.zeros(len(craft)) if cabin is None else cabin.floor_area,
        "draught": lambda: full.draught + keel_depth(craft.structure),
        "freeboard": lambda: full.freeboard,
        "gm": lambda: full.upright.gm,
        "cost": lambda: structure_cost(craft.structure, craft.spec.prices),
        "resistance": lambda: under_way(craft).stated.resistance[:, 0] if powered else np.zeros(len(craft)),
        "power": lambda: under_way(craft).stated.power[:, 0] if powered else np.zeros(len(craft)),
    }
    return {name: figures[name]() for name in names}
