"""II 2.7: the proportions of members, whatever their loads."""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from hullopt.gen.aboard.tanks import tank_contents, tank_sides
from hullopt.gen.base.arrays import Array, count
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.section_names import TEE
from hullopt.gen.structure.parts import Member
from hullopt.rules.core import Check
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.strength.plating import least_thickness

details = clause.manual(
    "II 2.7.2-4", "structural details", "Access for inspection, end brackets, and the shape and place of openings."
)
tripping = clause.manual(
    "II 2.7.9.6", "tripping brackets", "A deck girder more than 60 mm deeper than its beams needs tripping brackets."
)
girder_lines = clause.manual(
    "II 2.7.5.4", "bottom girders", "The book advises three lines of girders from a breadth of 6 m, and five over 10 m."
)
pillar_seats = clause.manual("II 2.7.10", "pillar seats", "Each pillar's head and heel need brackets and backing.")
closures = clause.manual(
    "II 2.7.12", "hatches and openings", "Corners, compensation and covers of openings in shell, deck and bulkheads."
)
sidescuttles = clause.manual(
    "II 2.7.12.4",
    "windows in the hull",
    "One that the study calls watertight must be fixed, with a deadlight. Any other is a flooding point.",
)
coating = clause.manual("II 5", "corrosion protection", "PRS must agree the coating plan.")
tightness = clause.manual(
    "II 2.7.13", "tightness tests", "Shell, deck, bulkheads and tanks are tested, and bear the test."
)


@clause(
    "II 2.7.3.12", "web slenderness", reading="Webs have no stiffeners of their own, so the limit holds in any metal."
)
def greatest_web_slenderness() -> float:
    """A girder's web is at most 80 thicknesses high."""
    return 80


@clause("II 2.7.4.6", "depth over cut-outs", unit="mm")
def depth_over_cut_outs(carried: Array) -> Array:
    """Cut-outs for the stiffeners carried take at most 40 % of a web's depth."""
    return carried / 0.4


@clause(
    "II 2.7.5.2", "floor flange", unit="mm", reading="A width of 10 t is only recommended; 5 t is taken as a flange."
)
def floor_flange(t: Array) -> Array:
    """A floor with a web t thick has a flange or a face plate, at least 5 t wide."""
    return 5 * t


@clause("II 2.7.5.2", "face plate thickness", unit="mm")
def least_face_plate(t: Array) -> Array:
    """A face plate is at least 1 mm thicker than the web t."""
    return t + 1


@clause(
    "II 2.7.5.3",
    "bottom girder depth",
    unit="mm",
    reading="It is said of the centre girder of a slender hull, and is kept for every bottom girder.",
)
def bottom_girder_depth(floor: Array) -> Array:
    """The girder is at least as deep as the floors."""
    return floor


@clause("II 2.7.6.1", "frame span", unit="m", reading="No side stringers are built, so a longer frame fails.")
def greatest_frame_span() -> float:
    """Over 2.7 m, frames need side stringers."""
    return 2.7


@clause(
    "II 2.7.9.3",
    "deck girder depth",
    unit="mm",
    reading="I 1.2.2.3 calls a deck's stiffeners its beams, so under longitudinal framing these are the longitudinals.",
)
def deck_girder_depth(beam: Array) -> Array:
    """The web is at least 1.6 times as deep as the beams."""
    return 1.6 * beam


@clause("II 2.7.9.4", "deck girder web", unit="mm")
def deck_girder_web(beam: Array) -> Array:
    """The web is at least as thick as the beams."""
    return beam


@clause("II 2.7.9.5", "face plate thickness", unit="mm")
def greatest_face_plate(t: Array) -> Array:
    """A deck girder's face plate is at most twice as thick as the web t."""
    return 2 * t


@clause("II 2.7.9.5", "face plate width", unit="mm")
def greatest_face_width(h: Array) -> Array:
    """A deck girder's face plate is no wider than the web is high."""
    return h


@clause("II 2.7.11.1", "cofferdam", unit="m", reading="Every integral tank of water is taken as domestic.")
def least_cofferdam() -> float:
    """A water tank lies at least 0.4 m from one of sewage or fuel."""
    return 0.4


def member_checks(craft: Craft, member: Member) -> Iterator[Check]:
    size, name = member.size, member.name
    web_height, tee, girder = size.height - size.flange, size.shape == TEE, member.role in ("web", "girder")
    yield least_thickness(member.material.kind).at_least(size.web, item=f"{name} web", governs=False)
    if girder:
        yield greatest_web_slenderness().at_most(web_height / size.web, item=f"{name} web", governs=False)
    if member.region == "bottom" and member.role in ("stiffener", "web"):
        yield floor_flange(size.web).at_least(size.flange_width, item=f"{name} flange", governs=False)
        yield least_face_plate(size.web).at_least(size.flange, item=f"{name} face plate", where=tee, governs=False)
    if member.region == "side" and member.role == "stiffener":
        yield greatest_frame_span().at_most(member.span)
    if member.carries is None:
        return
    carried = craft.structure.member(member.carries)
    height, web = carried.size.height * carried.present, carried.size.web * carried.present
    if member.role == "web":
        yield depth_over_cut_outs(height).at_least(size.height, item=f"{name} depth", governs=False)
    if member.role == "girder" and member.region == "bottom":
        yield bottom_girder_depth(height).at_least(size.height, item=f"{name} depth", governs=False)
    if member.region == "deck":
        beams = _deck_stiffeners(craft, member)
        height, web = beams.size.height * beams.present, beams.size.web * beams.present
        yield deck_girder_depth(height).at_least(web_height, item=f"{name} depth", governs=False)
        yield deck_girder_web(web).at_least(size.web, item=f"{name} web", governs=False)
        face = {"item": f"{name} face plate", "where": tee, "governs": False}
        yield least_face_plate(size.web).at_least(size.flange, clause="II 2.7.9.5", **face)
        yield greatest_face_plate(size.web).at_most(size.flange, **face)
        yield greatest_face_width(web_height).at_most(size.flange_width, **face)


def _deck_stiffeners(craft: Craft, girder: Member) -> Member:
    """What a girder carries, or what rests on the web beams that it carries."""
    return girder if girder.carries is None else _deck_stiffeners(craft, craft.structure.member(girder.carries))


def checks(craft: Craft) -> Iterator[Check]:
    yield details()
    yield from (closures(), tightness(), coating())
    yield sidescuttles(any(window.place == "hull" for window in craft.spec.windows))
    yield from _cofferdams(craft)
    structure, breadth = craft.structure, 2 * craft.hull.main.y.max(axis=(1, 2))
    yield pillar_seats(structure.parts["pillar"].present)
    given = craft.spec.structure
    lines = count(structure.long_bulkheads) + (given.girders if given.girders_at is None else len(given.girders_at))
    yield girder_lines(lines < np.select([breadth > 10, breadth >= 6], [5, 3], 0))
    deep = np.zeros(len(craft), bool)
    for part in craft.structure:
        if isinstance(part, Member) and part.region == "deck" and part.carries:
            deep |= part.present & (part.size.height - _deck_stiffeners(craft, part).size.height > 60)
    yield tripping(deep)


def _cofferdams(craft: Craft) -> Iterator[Check]:
    for one, other in permutations((tank for tank in craft.spec.load.tanks if tank.integral), 2):
        if tank_contents(one) == "water" and tank_contents(other) != "water":
            reach = np.add(tank_sides(one)[:2], tank_sides(other)[:2]) / 2
            gap = (np.abs([one.x - other.x, one.y - other.y]) - reach).max(axis=0)
            yield least_cofferdam().at_least(gap, item=f"cofferdam, {one.name} to {other.name}", governs=False)
