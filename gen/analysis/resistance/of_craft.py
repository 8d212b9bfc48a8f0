"""The craft of a study, under way."""

from dataclasses import replace

import numpy as np

from hullopt.gen.analysis.resistance.choice import of_form
from hullopt.gen.analysis.resistance.method import Underwater
from hullopt.gen.analysis.resistance.notes import cautions
from hullopt.gen.analysis.resistance.under_way import UnderWay
from hullopt.gen.analysis.resistance.water import Water
from hullopt.gen.analysis.resistance.wet_body import wet_body
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import head_on_area
from hullopt.gen.hydro import Waterplane


def under_way(craft: Craft, wanted: Flags | None = None) -> UnderWay:
    """At full load. Designs that are not `wanted` may be left without figures."""
    water = craft.full_load.upright.water
    if wanted is None or wanted.all() or craft.remembers(under_way):
        return craft.memo(under_way, lambda: floating_at(craft, water, craft.density))
    return floating_at(craft, replace(water, offset=np.where(wanted, water.offset, np.nan)), craft.density)


def stated_cautions(craft: Craft) -> list[list[str]]:
    moving = under_way(craft)
    return craft.memo(stated_cautions, lambda: cautions(moving, moving.stated.speed))


def floating_at(craft: Craft, water: Waterplane, density: Array) -> UnderWay:
    spec, assumed, choice = craft.spec, craft.arrangement.drive, of_form(craft.spec)
    bodies = [wet_body(body.triangles, water, body.offsets, body.solidity) for body in craft.hull.bodies]
    if spec.outriggers is not None:  # the water runs between the poles, and wets each of them
        bodies[1] = replace(bodies[1], wetted=4 * bodies[1].volume / (spec.outriggers.culm_diameter[:, None] / 1000))
    drive = spec.propulsion
    given = (None, None, None) if drive is None else (drive.water_depth, drive.propeller, drive.speed)
    depth, propeller, speed = (None if each is None else each[:, None] for each in given)
    coefficient = np.reshape(assumed.drag_coefficient, (-1, 1))
    hull = Underwater(tuple(bodies), Water(density[:, None], depth), coefficient, choice.scow)
    return UnderWay(choice.method, hull, head_on_area(craft.arrangement, water)[:, None], propeller, assumed, speed)
