"""Puts a craft's holes into its structure."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import count, ratio
from hullopt.gen.lines import Misfit
from hullopt.gen.structure.deck_holes.cutting import cut
from hullopt.gen.structure.deck_holes.edge_framing import edge_framing
from hullopt.gen.structure.deck_holes.girder_sections import cut_sections
from hullopt.gen.structure.deck_holes.linings import linings
from hullopt.gen.structure.deck_holes.lost_support import with_lost_support
from hullopt.gen.structure.multihull import Crossing
from hullopt.gen.structure.parts import Member, Part, Plate, Structure, Weld
from hullopt.gen.structure.places import Panels, Seams
from hullopt.gen.structure.sizes import Size


def with_holes(arrangement: Arrangement, whole: Structure) -> Structure:
    """A wooden open boat is left as it is built, with thwarts in place of a deck."""
    hull, holes = arrangement.hull, arrangement.holes
    if not holes or "deck" not in whole.parts:
        return whole
    structure = with_lost_support(cut(whole, hull, holes), hull, holes)
    added = [*edge_framing(whole, hull, holes), *linings(whole, hull, holes)]
    parts = {
        part.key: _shortened(part, whole, structure) if isinstance(part, Weld) else part
        for part in (*structure, *added)
    }
    if isinstance(weld := whole.parts.get("shell_weld"), Weld):
        parts["hatch_weld"] = _weld(weld, added)
    misfits = (*structure.misfits, *_untied(arrangement, structure))
    return replace(structure, parts=parts, cut_sections=tuple(cut_sections(whole, hull, holes)), misfits=misfits)


def _untied(arrangement: Arrangement, structure: Structure) -> Iterator[Misfit]:
    if "cross_beam" in structure.parts:
        left = count(Crossing(arrangement.hull, structure, arrangement.spec.hull.form == "tubes").against_twist)
        keys = ", ".join(sorted({hole.key for hole in arrangement.holes}))
        yield Misfit(keys, "fewer than two whole cross beams are left to hold the floats together", left < 2)


def _shortened(weld: Weld, whole: Structure, structure: Structure) -> Weld:
    """By as much as the members that it joins."""
    keys = [key for key in dict.fromkeys(key for key, _ in weld.joins) if isinstance(whole.parts[key], Member)]
    if not keys:
        return weld
    before, after = (np.sum([each.parts[key].place.measure.amount for key in keys], 0) for each in (whole, structure))
    measure = weld.place.measure
    return replace(weld, place=Seams(measure.amount * ratio(after, before), measure.centre))


def _weld(like: Weld, added: list[Part[Size]]) -> Weld:
    """Along every member and round every panel, on both sides."""
    length, moment, joins = 0.0 * like.place.measure.amount, 0.0 * like.place.measure.centre, []
    for part in added:
        measure = part.place.measure
        if isinstance(part, Plate) and isinstance(part.place, Panels):
            along = part.place.lengthwise_edges
        else:
            along = measure.amount * isinstance(part, Member)
        length, moment = length + 2 * along, moment + 2 * along[:, None] * measure.centre
        joins.append((part.key, getattr(part, "on", None) or "deck"))
    place = Seams(length, ratio(moment, length[:, None]))
    return replace(like, key="hatch_weld", name="hatch fillet weld", place=place, joins=tuple(joins))
