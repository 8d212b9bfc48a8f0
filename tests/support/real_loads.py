"""Load cases of worked designs."""

from dataclasses import replace

from hullopt.gen.aboard.footprints import WALL, Plan
from hullopt.rules.good_practice.book import GoodPractice
from support.designs import design

FREED = {"structure.plating": None, "structure.sections": None, "structure.welds": None}


def practice(made):
    return next(book for book in made.batch.books if isinstance(book, GoodPractice))


def as_the_reference_had_it(name, bears_on):
    """The other model had no beam of its own under an end wall, and no sill to carry one to a beam near by."""
    built = design(name, {"deckhouse.bears_on": bears_on})
    snow = next(each for each in practice(built).load_cases(built.craft) if each.name == "full load, snow")
    parts = {key: part for key, part in built.craft.structure.parts.items() if key != "strong_beam"}
    craft = replace(
        built.craft, structure=replace(built.craft.structure, parts=parts, layout=replace(built.craft.structure.layout))
    )
    ends = iter(craft.arrangement.house.ends.T)
    patches = [
        replace(each, plan=Plan.about(next(ends), 0.0, WALL, each.plan.sides[1]), bridges=False)
        if each.name == "deckhouse" and each.plan.sides[0] <= WALL
        else each
        for each in snow.patches
    ]
    return craft, replace(snow, patches=tuple(patches))
