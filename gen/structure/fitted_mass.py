"""The mass of parts as fitted.

Places are measured on the outside of the skin, but parts lie inside it: plates are mitred, walls and frames stop at
the next plate, and whatever follows a curve follows a shorter one. That is 0.4 % of a steel barge and 6 % of a
banca. Where members cross or lap, both are still counted in full.
"""

from collections.abc import Callable
from typing import TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, count, interpolate, ratio
from hullopt.gen.lines import Body, Zone, half_breadth_at
from hullopt.gen.structure.joints import end_plate, plate_thickness, post_seats, seats, skin_thickness
from hullopt.gen.structure.parts import Member, Part, Pillar, Structure
from hullopt.gen.structure.places import Bars, LongWalls, Panels, Posts, Ribs, Skin, Stringers, Walls
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size

K = TypeVar("K")
V = TypeVar("V")

_MOST_LOST = 0.7  # of a part; the sums below hold only while it is thin beside the hull
_SHARPEST = 3.0  # tangent of half the turn at a corner; a knife edge is filled, and not mitred
_LOWEST_COAMING = 0.01  # m: a hatch with less is flush
_NEIGHBOURS: dict[Zone, tuple[Zone, Zone]] = {
    "bottom": ("bottom", "side"),
    "side": ("bottom", "deck"),
    "deck": ("deck", "side"),
}


def net_masses(structure: Structure) -> list[Array]:
    """kg of each part, in order."""
    skins: dict[Body, dict[Zone, Array]] = {}
    main = next((part.place.body for part in structure if isinstance(part.place, Skin)), None)
    masses = []
    for part in structure:
        body = getattr(part.place, "body", None) or main
        if body is None:
            masses.append(part.mass)
            continue
        if part.material.kind == "concrete" and not part.place.around:  # a slab's own mass leaves out its corners
            gained = _up_to_the_gunwale(structure, part) + _cappings(structure, part)
            masses.append(part.mass + gained * part.size.unit_mass(part.material))
            continue
        if body not in skins:
            skins[body] = skin_thickness(structure, body)
        lost = ratio(_lost(structure, part, body, skins[body]), part.place.uncut.amount)
        masses.append(part.mass * (1 - np.minimum(lost, _MOST_LOST)))
    return masses


def _lost(structure: Structure, part: Part[Size], body: Body, skin: dict[Zone, Array]) -> Array | float:
    """m² or m of a part's place that it does not fill, in all copies of the body."""
    place, size, pieces = part.place, part.size, part.place.uncut.pieces
    above_and_below = skin["bottom"] + skin["deck"]
    if isinstance(place, Skin):
        inner, sheer = _mitres(place)
        mitres = (inner + sheer * (skin["deck"] > 0)) * structure.thickness(part.key) / 2000
        return mitres + _in_wells(structure, place)
    if isinstance(place, Walls):
        edges = sum(girth * skin[zone] for zone, girth in _edges(place).items())
        return edges - 2 * pieces * skin["side"] * above_and_below
    if isinstance(place, LongWalls):
        length, ends = body.x[:, -1] - body.x[:, 0], 2 * end_plate(structure, body)
        return pieces * (length - ends) * above_and_below + ends * place.uncut.amount / length
    if isinstance(place, Panels) and place.around:
        return _beside_the_skin(structure, place, body, skin) if part.key == "sole" else -_laps(structure, part)
    if part.key == "sole" and "deck" not in structure.parts and isinstance(place, Panels):
        # It is cut to the breadth that is left at its underside.
        x, y, z = np.moveaxis(place.corners[:, :, 2:], -1, 0)
        under = z - (structure.thickness(part.key) / 1000 + skin["bottom"])[:, None, None]
        left = np.stack([half_breadth_at(body, x[..., end], under[..., end]) for end in (0, 1)], axis=-1)
        return np.asarray(np.nansum((y - left).sum(axis=2) * (x[..., 0] - x[..., 1]), axis=1))
    if not isinstance(size, Section):
        return 0.0
    if isinstance(place, Ribs):
        bends, *ends_of = _bends(place)
        butts = sum(end * skin[zone] for end, zone in zip(ends_of, _NEIGHBOURS[place.zone], strict=True))
        return bends * (skin[place.zone] + size.centroid / 1000) + butts + _in_wells(structure, place)
    if isinstance(place, Stringers):
        breadth = size.height if place.zone == "side" else np.maximum(size.web, size.flange_width) / 2
        ends = 2 * pieces * end_plate(structure, body)
        return _cramped(place, skin["side"] + breadth / 1000) + ends + _in_wells(structure, place)
    if isinstance(place, Posts):
        lengths, (feet, heads) = place.end[..., 2] - place.start[..., 2], post_seats(structure, place)
        return np.asarray(np.nansum(np.minimum(lengths, feet + heads), axis=1) * body.copies)
    if part.key == "well_stiffener":
        return pieces * _well_shortening(structure)
    if part.key == "sole_beam" and isinstance(place, Bars):
        x, half, z = np.moveaxis(place.end, -1, 0)
        under = z - (size.height / 1000 + plate_thickness(structure, "sole") + skin["bottom"])[:, None]
        return np.asarray(2 * np.nansum(_too_wide(body, skin, x, half, under), axis=1))
    if isinstance(part, Pillar):
        return pieces * sum(seats(structure, part))
    if not isinstance(place, Bars) or place.body is None:
        return 0.0
    if isinstance(part, Member):
        if part.region != "deck":
            return pieces * above_and_below
        # A thwart or bearer is cut to the breadth that is left at its underside.
        x, z = place.start[..., 0], place.start[..., 2]
        under = z - (size.height / 1000 + skin["bottom"])[:, None]
        narrowing: Array = np.nansum(half_breadth_at(body, x, z) - half_breadth_at(body, x, under), axis=1)
        return 2 * (narrowing * body.copies + pieces * skin["side"])
    return _cramped(place, skin["side"] + size.web / 2000)


def _up_to_the_gunwale(structure: Structure, slab: Part[Size]) -> Array | float:
    """m² that an upright slab gains in an open hull, where no deck takes its top edge."""
    place, is_open = slab.place, ~structure.parts["deck"].present
    if not is_open.any() or not isinstance(place, Walls | LongWalls | Skin):
        return 0.0
    length = place.body.x[:, -1] - place.body.x[:, 0]
    if isinstance(place, Walls):
        edges = _edges(place)["deck"]
    else:
        edges = length * (place.uncut.pieces if isinstance(place, LongWalls) else place.zone == "side")
    return edges * plate_thickness(structure, slab.key) * is_open


def _cappings(structure: Structure, slab: Part[Size]) -> Array | float:
    """m² of a deck slab that stay on top of the sides, where a hole reaches over them."""
    if not isinstance(slab.place, Skin) or not slab.place.holes:
        return 0.0
    side = plate_thickness(structure, "side")[:, None]
    inside = slab.place.body.y.max(axis=(1, 2))[:, None] - side
    strips = [np.clip(hole.y * [-1, 1] - inside, 0, side).sum(axis=1) * hole.length for hole in slab.place.holes]
    return np.asarray(np.nansum(strips, axis=0) * slab.present)


def _in_wells(structure: Structure, place: Skin | Ribs | Stringers) -> Array | float:
    """m² or m of the inner sides of twin hulls that stand in a recess which reaches into both."""
    body, well = place.body, structure.parts.get("well")
    if well is None or place.zone != "side" or body.offsets.shape[1] == 1 or not structure.parts["deck"].place.holes:
        return 0.0
    gap, top = np.nanmax(body.offsets, axis=1) - body.y.max(axis=(1, 2)), body.z.max(axis=(1, 2))
    lost = 0 * gap
    for hole in well.place.around:
        assert hole.sole is not None
        if isinstance(place, Skin):
            each = hole.length * (top - hole.sole)
        elif isinstance(place, Ribs):
            each = hole.spans(place.x).sum(axis=1) * (top - hole.sole)
        else:
            heights = body.line("side", place.shares)[..., 2].min(axis=2)
            each = hole.length * (heights > hole.sole[:, None]).sum(axis=1) / 2
        lost = lost + np.where(hole.y[:, 1] > gap, 2 * each, 0.0)
    return np.asarray(lost)


def _too_wide(body: Body, skin: dict[Zone, Array], x: Array, half: Array, z: Array) -> Array:
    """By how much half breadths (n, K) exceed the room inside a single hull."""
    room = np.maximum(half_breadth_at(body, x, z) - skin["side"][:, None], 0)
    excess: Array = np.maximum(half - room, 0) * (body.copies == 1)[:, None]
    return excess


def _beside_the_skin(structure: Structure, sole: Panels, body: Body, skin: dict[Zone, Array]) -> Array:
    """m² that a sole loses by being cut to the breadth that is left at its underside."""
    x, half, z = np.moveaxis(sole.corners[:, :, 2:], -1, 0)
    under = z[..., 0] - (plate_thickness(structure, "sole") + skin["bottom"])[:, None]
    excess = _too_wide(body, skin, x.mean(axis=2), half.mean(axis=2), under)
    return np.asarray(2 * np.nansum(excess * (x[..., 0] - x[..., 1]), axis=1))


def _well_shortening(structure: Structure) -> Array:
    """A well is measured between the top faces of its sole and the deck, and built between their undersides."""
    deck = plate_thickness(structure, "cross_deck" if "cross_deck" in structure.parts else "deck")
    return deck - plate_thickness(structure, "sole")


def _laps(structure: Structure, part: Part[Size]) -> Array:
    """m² that a lining gains by standing outside its hole: walls close their corners, and a cover its coaming's top."""
    wall = plate_thickness(structure, "well" if part.key == "well" else "coaming")
    gains, girths = [], [2 * hole.length + count(hole.free_ends) * hole.breadth for hole in part.place.around]
    for hole, girth in zip(part.place.around, girths, strict=True):
        if hole.coaming is None:
            gains.append(-girth * _well_shortening(structure))
        elif part.key == "hatch_cover":
            gains.append((girth + 4 * wall) * wall * (hole.coaming > _LOWEST_COAMING))
        else:
            gains.append(4 * wall * hole.coaming * hole.present)
    if part.key == "well":
        ends = np.sum([count(hole.free_ends) for hole in part.place.around], axis=0)
        gains.append(2 * ends * wall * ratio(part.place.uncut.amount, np.nansum(girths, axis=0)))
    return np.asarray(np.nansum(gains, axis=0))


def _cramped(place: Stringers | Bars, needed: Array) -> Array:
    """m of members that would lie in a sharp end, where the half breadth is less than they need."""
    low, high, lengths = _room_along(place)
    short = needed[:, None] - low
    lost: Array = (lengths * np.clip(short / np.maximum(high - low, 1e-9), 0, 1)).sum(axis=1)
    return lost


def _once(work: Callable[[K], V]) -> Callable[[K], V]:
    """For what depends on the lines alone, and so holds while sizes change."""
    done: WeakKeyDictionary[K, V] = WeakKeyDictionary()

    def remembered(key: K) -> V:
        if key not in done:
            done[key] = work(key)
        return done[key]

    return remembered


@_once
def _tangents(body: Body) -> dict[Zone, Array]:
    """Of half the turn at each point (n, S, points) of a zone: what a line 1 m inside loses on each side of it."""
    dy, dz = np.diff(body.y), np.diff(body.z)
    length = np.hypot(dy, dz)
    dy, dz = ratio(dy, length), ratio(dz, length)
    # Beyond the centreline the section goes on as its mirror image.
    dy, dz = np.pad(dy, [(0, 0), (0, 0), (1, 1)], "edge"), np.concatenate([-dz[..., :1], dz, -dz[..., -1:]], axis=2)
    sine = dy[..., :-1] * dz[..., 1:] - dz[..., :-1] * dy[..., 1:]
    cosine = dy[..., :-1] * dy[..., 1:] + dz[..., :-1] * dz[..., 1:]
    each = sine / np.maximum(1 + cosine, 1e-9)
    # Up a stem there is no bottom, and the two sides meet each other.
    meeting = dz[..., body.bilge + 1] / np.maximum(dy[..., body.bilge + 1], 1e-9)
    each[..., body.bilge] = np.where(_on_stem(body), meeting, each[..., body.bilge])
    each = np.clip(each, -_SHARPEST, _SHARPEST)
    return {
        "bottom": each[..., : body.bilge + 1],
        "side": each[..., body.bilge : body.sheer + 1],
        "deck": each[..., : body.sheer - 1 : -1],
    }


def _on_stem(body: Body) -> Flags:
    return body.girths("bottom")[..., -1] < 1e-6


def _within(body: Body, zone: Zone, start: Array | float, end: Array | float) -> Array:
    """A zone's tangents between two shares of its girth, twice over at its inner points, which have two sides."""
    girths, tangents = body.girths(zone), _tangents(body)[zone]
    low, high = (np.reshape(share, (-1, 1, 1)) * girths[..., -1:] for share in (start, end))
    sides = np.array([1, *[2] * (girths.shape[2] - 2), 1])
    inside: Array = tangents * sides * ((girths >= low) & (girths <= high) & (girths[..., -1:] > 1e-6))
    return inside


@_once
def _mitres(place: Skin) -> tuple[Array, Array]:
    """m² lost for each m that a plate's middle is inside the lines: at all but the sheer, and at the sheer."""
    body = place.body
    along = (
        2
        * body.copies[:, None]
        * np.trapezoid(_within(body, place.zone, place.start, place.end), body.x[..., None], axis=1)
    )
    sheer = along[:, -1] * (place.zone != "bottom")
    return along.sum(axis=1) - sheer, sheer


@_once
def _edges(place: Walls) -> dict[Zone, Array]:
    """m of all the walls' edges against each zone."""
    body = place.body
    girths = np.stack([body.girths(zone)[..., -1] for zone in _NEIGHBOURS], axis=-1)
    lengths = 2 * body.copies[:, None] * np.nansum(interpolate(place.x, body.x, girths), axis=1)
    return dict(zip(_NEIGHBOURS, lengths.T, strict=True))


@_once
def _bends(place: Ribs) -> tuple[Array, Array, Array]:
    """Sums of tangents over all the ribs: at the bends that they follow, and at their lower and upper ends."""
    body = place.body
    inside = _within(body, place.zone, 0.0, place.end)
    start = inside[..., 0] * (place.zone == "side") * ~_on_stem(body)
    each = np.stack([inside[..., :-1].sum(axis=2) - start, start, inside[..., -1]], axis=-1)
    bends, low, high = 2 * body.copies * np.nansum(interpolate(place.x, body.x, each), axis=1).T
    return bends, low, high


@_once
def _room_along(place: Stringers | Bars) -> tuple[Array, Array, Array]:
    """For each stretch (n, K) of a place: the least and greatest half breadth there, and its length in all copies."""
    body = place.body
    assert body is not None
    if isinstance(place, Stringers):
        half = body.zone(place.zone)[0][..., -1]
        ends = half[:, :-1], half[:, 1:]
        lengths = np.nansum(np.linalg.norm(np.diff(body.line(place.zone, place.shares), axis=2), axis=-1), axis=1)
    else:
        half = body.y[:, :, body.sheer]
        ends = interpolate(place.start[..., 0], body.x, half), interpolate(place.end[..., 0], body.x, half)
        lengths = np.linalg.norm(place.end - place.start, axis=-1)
    low, high, lengths = np.nan_to_num([np.minimum(*ends), np.maximum(*ends), lengths * body.copies[:, None]])
    return low, high, lengths
