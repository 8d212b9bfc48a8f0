"""What the shell model leaves out of one craft, in words for its user."""

from collections.abc import Iterator

from hullopt.gen.analysis.shell.meshing.build import HullMesh
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.fitted_mass import net_masses
from hullopt.gen.structure.parts import Member, Pillar, Weld
from hullopt.gen.structure.places import first
from hullopt.gen.structure.sections import Section

TWISTS = (
    "The hull twists so easily that the water, and not its own stiffness, keeps it level. "
    "So its four corners are held for buckling, and under a load to one side its stresses are on the high side."
)
_MOST_OF_IT = 0.75  # of a part's mass
_COVER = {"hatch_cover", "cover_stiffener"}


def left_out(craft: Craft, mesh: HullMesh) -> Iterator[str]:
    parts = {part.key: part for part in craft.structure if part.present[0] and not isinstance(part, Weld)}
    missing = [key for key in parts if key not in mesh.model.parts]
    house, tanks = ([key for key in missing if key.startswith(word)] for word in ("deckhouse", "tank"))
    yield "Brackets, collars and welds have weight but no stiffness, and peaks of stress inside joints are not read."
    if craft.arrangement.house is not None:
        yield "The deckhouse has weight but no stiffness" + (
            ", and its own parts have no stress here." if house else "."
        )
    if tanks:
        yield "Integral tanks have weight but no stiffness, and their walls and tops have no stress here."
    if tanks or craft.arrangement.liquid_cargo is not None:
        yield "Liquid bears on the bottom's frames as a weight, and does not press on the plating round it."
    if _COVER.intersection(missing):
        yield "Hatch covers are not meshed and have no stress here. What stands on one bears on its sides."
    if len(craft.hull.bodies) > 1:
        yield "Outriggers have weight only: they hold nothing up, and their arms load nothing."
    if others := [parts[key].name for key in missing if key not in (*house, *tanks, *_COVER)]:
        yield f"These have weight, but are not in the mesh and have no stress here: {', '.join(others)}."
    fitted = dict(zip(craft.structure.parts, net_masses(craft.structure), strict=True))
    for key, kg in mesh.part_mass.items():
        part = craft.structure.parts[key]
        if kg < _MOST_OF_IT * first(fitted[key]) and not isinstance(part, Pillar):
            yield f"Only {kg / first(fitted[key]):.0%} of the {part.name} is in the mesh."
        if isinstance(part, Member) and part.size.is_tube[0]:
            yield f"The {part.name} is a tube, and is meshed as a flat bar that is as high and as stiff."
        elif isinstance(part, Pillar) and isinstance(part.size, Section) and not part.size.is_tube[0]:
            yield f"The {part.name} is not a tube, and is taken to be as weak both ways as it is about its weaker axis."
