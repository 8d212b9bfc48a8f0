"""What each part butts against. Places lie on the outside of the skin, and real parts stop short of that."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.lines import Body, Zone
from hullopt.gen.structure.parts import Member, Part, Structure
from hullopt.gen.structure.places import Posts, Skin, Walls
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size

# The members that a pillar's foot and head bear on.
_SEATS = {"pillar": ("bottom_girder", "deck_girder"), "cross_post": ("", "cross_beam")}


def skin_thickness(structure: Structure, body: Body) -> dict[Zone, Array]:
    """In m; 0 for the deck of an open boat. A keel strake is passed over for the plating beside it."""
    none = np.zeros(len(body.x))
    skin: dict[Zone, Array] = {"bottom": none, "side": none, "deck": none}
    for part in structure:
        if isinstance(part.place, Skin) and part.place.body is body and skin[part.place.zone] is none:
            skin[part.place.zone] = structure.thickness(part.key) / 1000 * part.present
    return skin


def end_plate(structure: Structure, body: Body) -> Array:
    """Thickness in m of the plates that close a body's ends."""
    end = structure.parts.get("end")
    if end is None or not isinstance(end.place, Walls) or end.place.body is not body:
        return np.zeros(len(body.x))
    return structure.thickness("end") / 1000 * end.present


def plate_thickness(structure: Structure, key: str) -> Array:
    """In m; 0 where there is no such plate."""
    if key not in structure.parts:
        return np.zeros(len(structure.frames))
    return structure.thickness(key) / 1000 * structure.parts[key].present


def _depth(structure: Structure, key: str) -> Array | float:
    """Of a member and the plating that it stands on, in m."""
    seat = structure.parts.get(key)
    if not isinstance(seat, Member) or not isinstance(seat.size, Section):
        return 0.0
    plate = structure.thickness(seat.on) if seat.on in structure.parts and seat.on else 0.0
    return (seat.size.height + plate) / 1000


def post_seats(structure: Structure, place: Posts) -> tuple[Array, Array]:
    """As `seats`, for each post (n, K)."""
    bottom, deck = (plate_thickness(structure, key) for key in ("bottom", "deck"))
    tall = np.arange(place.start.shape[1]) < place.under_carlings

    def either(under_carling: Array, under_sole: Array | float) -> Array:
        return np.where(tall, under_carling[:, None], np.reshape(under_sole, (-1, 1)))

    return (
        either(bottom, _depth(structure, "bottom_girder")),
        either(deck + _depth(structure, "carling"), _depth(structure, "sole_beam")),
    )


def seats(structure: Structure, part: Part[Size]) -> tuple[Array | float, Array | float]:
    """How much of a pillar's line, in m, is taken up by the members and plating at its foot and at its head."""
    foot, head = _SEATS.get(part.key, ("", ""))
    return _depth(structure, foot), _depth(structure, head)
