"""3-4.1.1: the length, deck and openings that the rest of the book measures from."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.cargo import HOLD, free_surface
from hullopt.gen.aboard.flooding_points import Opening
from hullopt.gen.aboard.holes import hatchway
from hullopt.gen.base.arrays import Array, Flags, point, ratio
from hullopt.gen.lines import Deck
from hullopt.rules.core import Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.options import InlandOptions

TOUCHING = 1e-6  # m
UNDESCRIBED = "a hatchway that the study does not describe"
_OPEN = 0.1  # of the deck
_MANHOLE = 1.0  # m: no cargo is worked through a hatch that is shorter or narrower
_MEASURED_AT = 0.85  # of the least depth


@clause("3-4.1.1", "length", unit="m", reading="The rudder stock is not modelled; it is taken inside this length.")
def rule_length(waterline: Array) -> Array:
    """L = 0.96 of the waterline at 85 % of the least depth."""
    return 0.96 * waterline


def _has_cargo_hatch(arrangement: Arrangement) -> Flags:
    """Whether one of `hatches` is more than a manhole, and reaches over the half of the length about any cargo."""
    cargo, L = arrangement.spec.load.cargo, arrangement.hull.length
    found = np.zeros(len(L), bool)
    for hatch in arrangement.spec.hatches:
        over = True if cargo is None else np.abs(hatch.x - cargo.x) < (HOLD * L + hatch.length) / 2
        found |= over & (np.minimum(hatch.length, hatch.breadth) >= _MANHOLE - TOUCHING)
    return found


def described(arrangement: Arrangement, book: InlandOptions) -> Arrangement:
    """With the hold or the cargo tanks that the book's own keys give."""
    spec, hull, cargo = arrangement.spec, arrangement.hull, arrangement.spec.load.cargo
    sized = bool({"hold_length", "hold_breadth"} & book.model_fields_set)
    if book.type == "B":
        own = arrangement.liquid_cargo is not None and not sized
        tanks = None if own else free_surface(spec, hull, book.hold_length, book.hold_breadth)
        return replace(arrangement, cargo_tanks=tanks)
    deck, whole = hull.deck, np.ones(len(hull.length), bool)
    # With no size given, the hold is the whole deck: in an open vessel, or under a coaming that has cargo in it.
    if not sized and book.type != "C":
        whole = ~whole if book.coaming is None or cargo is None else cargo.z < deck.z_at(cargo.x) - TOUCHING
    if spec.hatches and not sized:  # they are that hold, unless they are too small for one
        small = sum(each.length * each.breadth for each in spec.hatches) < _OPEN * deck.area
        whole = whole & (small if book.type == "C" else ~_has_cargo_hatch(arrangement))
    if hull.sole is not None or not whole.any():
        return arrangement
    length = np.minimum(book.hold_length, deck.x[:, -1] - deck.x[:, 0])
    x = np.clip(deck.middle if cargo is None else cargo.x, deck.x[:, 0] + length / 2, deck.x[:, -1] - length / 2)
    breadth, coaming = np.minimum(book.hold_breadth, hull.breadth), 0 * x if book.coaming is None else book.coaming
    x, cover = np.where(whole, x, np.nan), "none" if book.type == "C" else "weathertight"
    hold = hatchway("hold", "rules.unece-inland.hold_length", x, 0 * x, length, breadth, coaming, cover)
    return replace(arrangement, hold=hold)


@dataclass(frozen=True, eq=False)
class Vessel:
    """A craft as this book sees it."""

    arrangement: Arrangement
    book: InlandOptions

    @property
    def type(self) -> str:
        """A hull with no deck, or with a hatch that has no cover, is open whatever the study calls it."""
        uncovered = any(each.closure == "none" for each in self.hatchways)
        return "C" if uncovered else self.book.type

    @cached_property
    def deck(self) -> Deck:
        """The edge of the watertight deck. On tubes that is the outer shoulder, not the platform above."""
        hull = self.arrangement.hull
        if self.arrangement.spec.hull.form != "tubes":
            return hull.deck
        own = Deck.of(hull.main)
        return Deck(own.x, own.half_breadth + np.nanmax(hull.main.offsets, axis=1)[:, None], own.z)

    @cached_property
    def _waterline_ends(self) -> tuple[Array, Array]:
        body = self.arrangement.hull.main
        keel = body.z.min(axis=2)
        base = keel.min(axis=1, keepdims=True)
        x, above = body.x, keel - base - _MEASURED_AT * (self.deck.z.min(axis=1, keepdims=True) - base)
        crossing = x[:, :-1] - np.diff(x) * ratio(above[:, :-1], np.diff(above))
        crosses = above[:, :-1] * above[:, 1:] < 0
        wet = np.column_stack([np.where(above <= 0, x, np.nan), np.where(crosses, crossing, np.nan)])
        return np.fmin.reduce(wet, axis=1), np.fmax.reduce(wet, axis=1)

    @property
    def bow(self) -> Array:
        """x of the forward perpendicular."""
        return self._waterline_ends[1]

    @cached_property
    def length(self) -> Figure:
        return rule_length(self.bow - self._waterline_ends[0])

    @property
    def amidships(self) -> Array:
        return self.bow - self.length.value / 2

    @cached_property
    def _described(self) -> Flags:
        """Whether the study gives its size to a hatchway that cargo could pass."""
        holes = (hole for hole in self.arrangement.holes if hole.kind in ("hatch", "open"))
        holds = (hole.present for hole in holes if hole.key not in ("windows", "hatches"))
        return np.asarray(np.any([_has_cargo_hatch(self.arrangement), *holds], axis=0))

    @cached_property
    def hatchways(self) -> list[Opening]:
        """Those of the study, an open boat's gunwale, and any that the craft must have though none is described.

        The last is taken at the deck's edge: under `coaming`, or with none if cargo has to get under the deck.
        """
        arrangement, book, cargo = self.arrangement, self.book, self.arrangement.spec.load.cargo
        found = [each for each in arrangement.flooding_points if each.kind in ("hatch", "gunwale")]
        coaming = np.full(len(self.amidships), np.nan) if book.coaming is None else book.coaming
        if book.coaming is None and book.type == "A" and cargo is not None:
            coaming = np.where((cargo.mass > 0) & (cargo.z < self.deck.z_at(cargo.x) - TOUCHING), 0.0, np.nan)
        coaming = np.where(self._described, np.nan, coaming)
        if np.isnan(coaming).all():
            return found
        rim = self.deck.edge + point(0 * coaming, 0.0, coaming)[:, None]
        return [*found, Opening(UNDESCRIBED, "hatch", rim, coaming, "weathertight")]

    @cached_property
    def openings(self) -> Array:
        """Points (n, K, 3) of all that is not watertight, padded with NaN."""
        undescribed = (each.points for each in self.hatchways if each.name == UNDESCRIBED)
        return np.concatenate([self.arrangement.not_watertight, *undescribed], axis=1)

    @cached_property
    def watertight_to(self) -> Array:
        """Every hull has a way in: it gets no credit above any hatch, nor above its deck if it has no door or hatch."""
        way_in = self.arrangement.cabin is not None or bool(self.arrangement.spec.hatches)
        raised = self._described | self.undescribed | way_in
        deck = np.where(raised[:, None, None], np.nan, self.deck.edge)
        tight = (each.points for each in self.hatchways if each.closure == "watertight")
        return np.concatenate([self.openings, deck, *tight], axis=1)

    @property
    def undescribed(self) -> Flags:
        coamings = (each.coaming for each in self.hatchways if each.name == UNDESCRIBED)
        return ~np.isnan(next(coamings, np.nan * self.amidships))

    @cached_property
    def edges(self) -> Array:
        """The edges of the freeboard deck, and every opening."""
        return np.concatenate([self.deck.edge, self.arrangement.soles, self.openings], axis=1)

    @cached_property
    def bilge(self) -> Array:
        """The middle (n, 3) of the outer port bilge, amidships."""
        body = self.arrangement.hull.main
        y, z = (values[:, 0] for values in body.section(self.amidships[:, None]))
        # A barge's bilge is a stretch of points, from the edge of the flat bottom; any other is one point.
        first = 1 if self.arrangement.spec.hull.form in ("barge", "twin") else body.bilge
        middle = [(first + body.bilge) // 2, (first + body.bilge + 1) // 2]
        return point(self.amidships, y[:, middle].mean(axis=1) + np.nanmax(body.offsets, axis=1), z[:, middle].mean(1))
