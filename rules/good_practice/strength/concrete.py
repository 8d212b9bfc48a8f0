"""7.8: concrete slabs under the real loads. The frame analysis has no model of a slab, so each is taken as a strip.

Where the supports lie is not asked. Each load in turn is put at the worst place of the widest span, which may run
either way, and the loads near it are added.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.footprints import Level, Patch, Plan, weight
from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.concrete import resistance
from hullopt.gen.structure.concrete.slab import Concrete, Slab
from hullopt.gen.structure.deck_holes.linings import ON_A_SLAB
from hullopt.gen.structure.deck_holes.lost_support import side_decks
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.good_practice.clauses import clause

_SLABS = ("deck", "sole", "hatch_cover", "bottom")


@clause("7.8", "moment under a load", unit="kNm/m")
def patch_moment(P: Array, u: Array, v: Array, a: Array) -> Array:
    """P (a / 4 - u / 8) / √(v² + (0.6 a)²) at the middle of a simple span a, for a load u along the span and v
    across it; only what lies within the span counts. That is a beam's moment, over the width of slab that shares it."""
    on = np.minimum(u, a)
    moment: Array = P * on / u * (a / 4 - on / 8) / np.hypot(v, 0.6 * a)
    return moment


@clause("7.8", "shear beside a load", unit="kN/m")
def patch_shear(P: Array, u: Array, v: Array, a: Array) -> Array:
    """P (1 - u / 2 a) over the greater of v and u + 0.3 m: the load stands two depths of the thinnest slab from a
    support, and spreads to it at 45° from its middle."""
    on = np.minimum(u, a)
    return P * on / u * (1 - on / (2 * a)) / np.maximum(v, on + 0.3)


@clause("7.8", "slab bending", unit="kNm/m")
def slab_moment(g: Array, p: Array, a: Array, M_P: Array) -> Array:
    """(1.35 g + 1.5 p) a² / 8 + 1.5 M_P over the span a, under the slab's weight g and an even load p. M_P is from
    the worst wall, wheel, item or cargo at mid-span, and from each other as far as the gap to it is less than a."""
    return (1.35 * g + 1.5 * p) * a**2 / 8 + 1.5 * M_P


@clause("7.8", "slab shear", unit="kN/m")
def slab_shear(g: Array, p: Array, a: Array, V_P: Array) -> Array:
    """0.625 (1.35 g + 1.5 p) a + 1.5 V_P, with V_P from the same loads beside a support."""
    return 0.625 * (1.35 * g + 1.5 * p) * a + 1.5 * V_P


@clause("7.8", "slab's bending resistance", unit="kNm/m")
def bending_resistance(A_s: Array, d: Array, f_ck: float) -> Array:
    """The slab bears M_Rd of Eurocode 2, 6.1."""
    return resistance.in_bending(A_s, d, f_ck)


@clause("7.8", "slab's shear resistance", unit="kN/m")
def shear_resistance(A_s: Array, d: Array, f_ck: float) -> Array:
    """The slab bears V_Rd,c of Eurocode 2, 6.2.2."""
    return resistance.in_shear(A_s, d, f_ck)


class _Worst(NamedTuple):
    """Of the case that is worst in each design."""

    case: Array  # its name
    even: Array
    patches: Array


def part_checks(
    craft: Craft, part: Part[Size], cases: Callable[[Craft], Sequence[LoadCase]], live_load: Array
) -> Iterator[Check]:
    size, mix = part.size, part.material
    if not (part.key in _SLABS and isinstance(part, Plate) and isinstance(size, Slab) and isinstance(mix, Concrete)):
        return
    if part.region not in ("deck", "bottom"):  # a sole under the water in its recess, which the book sizes
        return
    bent, shorn = craft.memo((_Worst, part.key), lambda: _worst(craft, part, cases, live_load))
    g = weight(size.unit_mass(mix)) * (part.key != "bottom")  # the water holds the bottom up
    yield slab_moment(g, bent.even, part.width, bent.patches).at_least(
        bending_resistance(size.steel, size.depth, mix.f_ck), item=f"{part.name} bending", using={"case": bent.case}
    )
    yield slab_shear(g, shorn.even, part.width, shorn.patches).at_least(
        shear_resistance(size.steel, size.depth, mix.f_ck), item=f"{part.name} shear", using={"case": shorn.case}
    )


def _worst(
    craft: Craft, slab: Plate, cases: Callable[[Craft], Sequence[LoadCase]], live_load: Array
) -> tuple[_Worst, _Worst]:
    """In bending, and in shear. The live load lies everywhere, unless a case has its own crowd."""
    every = [case for case in craft.memo(_SLABS, lambda: cases(craft)) if case.wave is None]
    names, a, designs = np.array([case.name for case in every]), slab.width, np.arange(len(craft))
    has = np.array([np.broadcast_to(case.where, len(craft)) for case in every])
    crowded = [any(patch.name == "persons" for patch in case.moving) for case in every]
    even = np.array([np.maximum(case.even, live_load * (not own)) for case, own in zip(every, crowded, strict=True)])
    if slab.key == "bottom":
        even = even * _is_the_floor(craft)
    moment, shear = np.swapaxes([_from_patches(craft, slab, case) for case in every], 0, 1)

    def pick(patches: Array, of_even: Array) -> _Worst:
        worst = np.where(has, patches + even * of_even, -np.inf).argmax(axis=0)
        return _Worst(names[worst], even[worst, designs], patches[worst, designs])

    return pick(moment, a**2 / 8), pick(shear, 0.625 * a)


def _is_the_floor(craft: Craft) -> Flags:
    """Whether the bottom is what people walk on: a low sole is laid on it, and not cast."""
    soles = (hole.sole for hole in craft.arrangement.holes if hole.kind != "recess" and hole.sole is not None)
    return np.asarray(np.any([np.zeros(len(craft), bool), *(sole <= ON_A_SLAB for sole in soles)], axis=0))


def _from_patches(craft: Craft, slab: Plate, case: LoadCase) -> tuple[Array, Array]:
    """The moment and the shear. What pulls upward relieves nothing, and what moves may come up to anything."""
    patches, a = (*case.patches, *case.moving), _span(craft, slab)
    if not patches:
        return 0 * a, 0 * a
    moves = np.arange(len(patches)) >= len(case.patches)
    borne = np.array([_bears(craft, slab, *each) for each in zip(patches, moves, strict=True)])
    force = np.maximum([patch.force for patch in patches], 0) * borne  # (patches, n)
    x, y = (np.array(ends) for ends in zip(*(patch.plan for patch in patches), strict=True))
    gaps = np.hypot(*(_gaps(ends[:, None], ends[None]) for ends in (x, y))) * (moves[:, None] == moves)[..., None]
    near = np.maximum(1 - gaps / a, 0) * (force > 0)[:, None]
    length, breadth = x[..., 1] - x[..., 0], y[..., 1] - y[..., 0]
    ways = (length, breadth), (breadth, length)
    moment, shear = (
        np.max([(near * each.function(force, *sides, a)).sum(axis=1) for sides in ways], axis=(0, 1))
        for each in (patch_moment, patch_shear)
    )
    return moment, shear


def _gaps(one: Array, other: Array) -> Array:
    """Clear, between ranges (..., 2)."""
    return np.maximum(np.maximum(one[..., 0] - other[..., 1], other[..., 0] - one[..., 1]), 0)


def _span(craft: Craft, slab: Plate) -> Array:
    """A load at the edge of a hole bends the deck that stands out there as if on a span four times as long, unless
    the hole is so short that the strips at its ends take it."""
    holes, a = craft.arrangement.holes if slab.key == "deck" else (), slab.width
    beside = (np.minimum(4 * side_decks(hole, craft.hull).max(axis=1), a + hole.run_length) for hole in holes)
    span: Array = np.fmax.reduce([a, *beside])
    return span


def _bears(craft: Craft, slab: Plate, patch: Patch, moves: bool) -> Flags:
    """What stands over a hole counts on the deck too, since it hangs on the hole's edges."""
    on_deck, on_a_sole = patch.level == Level.DECK, patch.level == Level.SOLE
    if slab.key == "deck":
        return np.asarray(on_deck)
    if slab.key == "bottom":
        return np.asarray((patch.level == Level.BOTTOM) | (on_a_sole & _is_the_floor(craft)))
    kind = "recess" if slab.key == "sole" else "hatch"
    over = [moves | _touch(patch.plan, Plan(hole.x, hole.y)) for hole in craft.arrangement.holes if hole.kind == kind]
    return np.asarray((on_deck & np.any(over, axis=0)) | (on_a_sole & (slab.key == "sole")))


def _touch(one: Plan, other: Plan) -> Flags:
    return np.asarray((_gaps(one.x, other.x) == 0) & (_gaps(one.y, other.y) == 0))
