"""III/7 and V/13: where the watertight bulkheads stand, and their strength."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.engine import inboard_engines
from hullopt.gen.base.arrays import GRAVITY, Array, Flags, fenced, greatest, interpolate, subdivide
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.hydro import Waterplane
from hullopt.gen.lines import Hull
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.parts import Member, Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import sawn, timber_of
from hullopt.rules.core import Check
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.freeboard import greatest_loads, least_freeboard, load_line
from hullopt.rules.pssrr_wooden.options import WoodenOptions
from hullopt.rules.pssrr_wooden.scope import carries_passengers

_ENGINE_ROOM = 0.16  # of the length
_COLLISION = 0.065  # of the length between perpendiculars: the middle of what is allowed
_FACTORS = (0.33, 0.34, 0.36, 0.38, 0.43, 0.48, 0.54, 0.61, 0.63, 0.58, 0.53, 0.48, 0.44, 0.40, 0.37, 0.34)
_PERPENDICULARS = (
    "III/7.1 asks for one in every boat, and V/13.1 only in some; the stricter is kept. The perpendiculars are not "
    "defined: they are taken where the deepest waterline that II/2 allows cuts the hull. The boat may be "
    "loaded to that line, so V/13.6 measures from it too."
)

stern_tube = clause.manual(
    "III/7.5", "stern tube", "It lies in a watertight space if that can be done; engine fumes cannot reach the cabin."
)
penetrations = clause.manual("V/13.3", "penetrations", "Few, high and tight; no door in a collision bulkhead.")


@clause("III/7.1", "collision bulkhead, least distance", unit="m", reading=_PERPENDICULARS)
def collision_least(L_pp: Array) -> Array:
    """5 % of the length between perpendiculars, from the perpendicular."""
    return 0.05 * L_pp


@clause("III/7.1", "collision bulkhead, greatest distance", unit="m")
def collision_most(L_pp: Array) -> Array:
    """8 % of the length between perpendiculars, from the perpendicular."""
    return 0.08 * L_pp


@clause("III/7.2", "bulkhead stiffener spacing", unit="mm")
def stiffener_spacing() -> float:
    """At most 460 mm as built on a collision bulkhead; all bulkheads are built alike."""
    return 460


@clause(
    "III/7.3",
    "machinery space",
    unit="m",
    reading="III/7.3, III/7.4 and V/13.4 between them close off every inboard engine. They give the space no "
    "length, so the third of V/13.6.1 is taken. A transom may be its after end.",
)
def machinery_space(L: Array) -> Array:
    """Bulkheads close off the machinery within a third of the length."""
    return L / 3


@clause("V/13.3", "bulkhead", unit="mm", reading="The book gives no formula; the panel is a strip with fixed edges.")
def bulkhead_thickness(a: Array, p: Array, sigma: Array) -> Array:
    """t = a √(1000 p / 2 σ), with p in kPa from water to the top of the bulkhead."""
    thickness: Array = a * np.sqrt(1000 * p / (2 * sigma))
    return thickness


@clause("V/13.3", "bulkhead stiffener", unit="cm3", reading="The book gives no formula; the ends are taken as pinned.")
def stiffener_modulus(p: Array, s: Array, l: Array, sigma: Array, c: Array | float = 64.2) -> Array:
    """W = c p s l² / σ. c is 64.2 under a pressure that rises from nothing to p kPa at the foot, 167 if the head
    then stands free, and 129 under any pressure of p at the middle of the span."""
    return c * p * s * l**2 / sigma


@clause("V/13.6", "floodable length factor", reading="The table's argument, printed d/L, is the distance from the bow.")
def floodable_factor(from_bow: Array) -> Array:
    """F, by the share of the length from the bow to the middle of the compartment."""
    return np.interp(100 * from_bow, range(15, 91, 5), _FACTORS)


@clause(
    "V/13.6",
    "compartment length",
    unit="m",
    reading="The formula is printed (F)(f)(L) D, and that for f is lost. Every person counts as a passenger, a "
    "cargo boat with more than 12 aboard is a passenger boat, and an open boat's bulkheads reach its gunwale. The "
    "figures for portholes and stepped decks are lost: no freeboard counts above the lowest opening in the side or "
    "the lowest cockpit sole.",
)
def floodable_length(F: Array, a: Array, b: Array, L: Array, D: Array) -> Array:
    """d = F f L / D, at most L / 3, where f is the mean of the freeboards a and b at the two bulkheads."""
    length: Array = np.minimum(F * (a + b) / 2 * L / D, L / 3)
    return length


def perpendiculars(arrangement: Arrangement) -> tuple[Array, Array]:
    """x of the after and the forward one."""
    x, keel = arrangement.hull.main.x, arrangement.hull.main.z[:, :, 0]
    level = load_line(arrangement)[:, None]

    def end(x: Array, keel: Array) -> Array:
        rising = np.minimum.accumulate(keel[:, ::-1], axis=1)[:, ::-1]
        return np.where(rising[:, -1] <= level[:, 0], x[:, -1], interpolate(level, rising, x)[:, 0])

    return end(x[:, ::-1], keel[:, ::-1]), end(x, keel)


def _needs_after_collision(hull: Hull) -> Flags:
    needed: Flags = (hull.length >= 20 - 1e-9) & (hull.main.y[:, 0].max(axis=1) < 1e-6)
    return needed


def _needs_subdivision(spec: CraftSpec, book: WoodenOptions) -> Flags:
    L = spec.hull.length.round(9)
    by_waters = (book.waters == "exposed") | ((book.waters == "coastal") & (L > 12))
    return carries_passengers(spec, book) & ((L >= 20) | (spec.load.persons >= 50) | by_waters)


def _quarter_depth(hull: Hull) -> Array:
    """Amidships, a quarter of the breadth out; to the outside of the skin, which is the safe side."""
    body = hull.main
    y, z = (values[:, 0] for values in body.section(hull.length[:, None] / 2))
    shell = slice(body.sheer + 1)
    bottom = interpolate(hull.breadth[:, None] / 4, np.maximum.accumulate(y[:, shell], axis=1), z[:, shell])
    depth: Array = z.max(axis=1) - bottom[:, 0]
    return depth


def placed(arrangement: Arrangement, book: WoodenOptions) -> Array:
    spec, hull = arrangement.spec, arrangement.hull
    L, (aft, fore) = hull.length, perpendiculars(arrangement)
    inset = _COLLISION * (fore - aft)
    first = np.where(_needs_after_collision(hull), aft + inset, np.nan)
    room = inboard_engines(spec, book.engine_at)[:, :1] + _ENGINE_ROOM * L[:, None] * [0.5, -0.5]
    # A bulkhead close by, or the transom, serves as an end of the machinery space.
    clear = (room > (np.nan_to_num(first) + 0.05 * L)[:, None]) & (room < (fore - inset - 0.05 * L)[:, None])
    needed = np.column_stack([fore - inset, first, np.where(clear, room, np.nan)])
    subdivided = _needs_subdivision(spec, book)
    if "bulkheads" in spec.structure.model_fields_set or not subdivided.any():
        return needed
    # Short enough anywhere along a boat that has its freeboard.
    f = least_freeboard(L).value / 1000
    safe = floodable_length(_FACTORS[0], f, f, L, _quarter_depth(hull)).value
    return np.column_stack([needed, subdivide(fenced(0 * L, needed, L), np.where(subdivided, safe, L))])


def part_checks(craft: Craft, part: Part[Size], book: WoodenOptions) -> Iterator[Check]:
    if not isinstance(part, Plate | Member) or part.region not in ("bulkhead", "tank"):
        return
    sigma = timber_of(part).strength_as_cut / book.assume.bulkhead_safety
    z = part.foot if isinstance(part, Plate) else part.level
    if part.tank is not None:  # filled to the top of its air pipe
        p, even = part.tank.density * GRAVITY / 1000 * (part.tank.pipe - z), True
    elif part.key in ("sole", "sole_beam"):
        p, even = craft.densest * GRAVITY / 1000 * (part.top - z), True
    else:
        p, even = craft.densest * GRAVITY / 1000 * craft.structure.layout.height, False
    if isinstance(part, Plate):
        yield bulkhead_thickness(part.width, p, sigma).at_least(part.size.thickness, item=part.name)
        return
    c = 129.0 if even else np.where(part.free_head, 166.7, 64.2)
    yield stiffener_modulus(p, part.spacing, part.span, sigma, c).at_least(sawn(part).modulus, item=part.name)
    if part.key == "bulkhead_stiffener":
        yield stiffener_spacing().at_most(1000 * part.pitch, governs=False)


def checks(craft: Craft, book: WoodenOptions) -> Iterator[Check]:
    hull, x = craft.hull, craft.structure.bulkheads
    L, (aft, fore) = hull.length, perpendiculars(craft.arrangement)
    least, most = collision_least(fore - aft), collision_most(fore - aft)

    def nearest(distances: Array) -> Array:
        """The distance of the bulkhead that comes closest to where one is wanted, or the whole length."""
        distances = np.column_stack([distances, L])
        off = np.nan_to_num(np.abs(distances - (_COLLISION * (fore - aft))[:, None]), nan=np.inf)
        distance: Array = distances[np.arange(len(L)), off.argmin(axis=1)]
        return distance

    yield least.at_least(nearest(fore[:, None] - x), governs=False)
    yield most.at_most(nearest(fore[:, None] - x), governs=False)
    stern = {"clause": "V/13.2", "condition": "aft", "where": _needs_after_collision(hull), "governs": False}
    yield least.at_least(nearest(x - aft[:, None]), **stern)
    yield most.at_most(nearest(x - aft[:, None]), **stern)

    walls, engine = fenced(0 * L, x, L), inboard_engines(craft.spec, book.engine_at)
    holds_engine = ((walls[:, :-1, None] <= engine[:, None]) & (engine[:, None] <= walls[:, 1:, None])).any(axis=2)
    space = greatest(np.where(holds_engine, np.diff(walls), np.nan), otherwise=np.nan)
    yield machinery_space(L).at_most(space, where=~np.isnan(engine[:, 0]), governs=False)
    if (subdivided := _needs_subdivision(craft.spec, book)).any():
        loads = [each for each in greatest_loads(craft, book.assume) if each.loading.lift is None]
        yield _subdivision(craft, loads, walls, subdivided)
    yield stern_tube(~np.isnan(engine[:, 0]))
    yield penetrations()


def _breaches(craft: Craft) -> Array:
    """Points (n, K, 3) under the deck edge where water gets aboard: the soles of recesses, and openings in the side."""
    points, deck = craft.arrangement.not_watertight, craft.hull.deck
    in_the_side = points[..., 2] < interpolate(points[..., 0], deck.x, deck.z) - 1e-6
    return np.concatenate([np.where(in_the_side[..., None], points, np.nan), craft.arrangement.soles], axis=1)


def _subdivision(craft: Craft, loads: list[Afloat], walls: Array, where: Flags) -> Check:
    """At the load line, or wherever a full load lies deeper. The compartment with the least to spare stands for all."""
    hull, breaches = craft.hull, _breaches(craft)
    L, D = hull.length, _quarter_depth(hull)
    waters = [Waterplane.level(load_line(craft.arrangement)), *(full.upright.water for full in loads)]
    freeboards = interpolate(walls, hull.deck.x, hull.deck.z) - np.max([each.z_at(walls) for each in waters], axis=0)
    freeboards = np.minimum(freeboards, np.min([each.lowest(breaches) for each in waters], axis=0)[:, None])
    F = floodable_factor(1 - (walls[:, 1:] + walls[:, :-1]) / 2 / L[:, None]).value
    a, b, lengths = freeboards[:, 1:], freeboards[:, :-1], np.diff(walls)
    spare = floodable_length(F, a, b, L[:, None], D[:, None]).value / lengths
    worst = np.arange(len(L)), np.nan_to_num(spare, nan=np.inf).argmin(axis=1)
    return floodable_length(F[worst], a[worst], b[worst], L, D).at_most(
        lengths[worst], where=where, condition="at the load line", using={"after end": walls[worst]}
    )
