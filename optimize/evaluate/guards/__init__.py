"""Values that cannot be true of the craft described, under any book. Each fails a row that names its key."""

from collections.abc import Iterator

from hullopt.gen.craft.craft import Craft
from hullopt.optimize.evaluate.guards import contacts, house, lightship, loads, materials, openings, outfit, stowage
from hullopt.optimize.evaluate.guards.outline import Outline
from hullopt.rules.core import Check


def checks(craft: Craft) -> Iterator[Check]:
    outline = Outline(craft.spec, craft.hull, craft.arrangement.house, craft.arrangement.cabin)
    yield from house.checks(outline)
    yield from openings.checks(outline)
    yield from loads.checks(outline)
    yield from contacts.checks(craft.arrangement, outline)
    yield from stowage.checks(outline)
    yield from lightship.checks(craft, outline)
    yield from outfit.checks(craft)
    yield from materials.checks(craft)
