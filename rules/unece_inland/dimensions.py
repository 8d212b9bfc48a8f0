"""3-4.1.1: the length, deck and openings that the rest of the book measures from."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import Array, Flags, interpolate, point, ratio
from hullopt.gen.lines import Deck
from hullopt.gen.spec.outfit import Window
from hullopt.rules.core import Figure
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.options import InlandOptions

TOUCHING = 1e-6  # m
_MEASURED_AT = 0.85  # of the least depth


@clause("3-4.1.1", "length", unit="m", reading="The rudder stock is not modelled; it is taken inside this length.")
def rule_length(waterline: Array) -> Array:
    """L = 0.96 of the waterline at 85 % of the least depth."""
    return 0.96 * waterline


@dataclass(frozen=True, eq=False)
class Vessel:
    """A craft as this book sees it."""

    arrangement: Arrangement
    book: InlandOptions

    @property
    def type(self) -> str:
        return self.book.type if self.arrangement.hull.sole is None else "C"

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
    def coaming(self) -> Array:
        """Height of the hatch coaming, or NaN with no hatchway. An open boat's gunwale is a coaming of no height, and
        so is one that a hold needs and the study leaves out."""
        hull, given, cargo = self.arrangement.hull, self.book.coaming, self.arrangement.spec.load.cargo
        if hull.sole is None and given is not None:
            return given
        needed = np.full(len(hull.length), self.type == "C")
        if self.type == "A" and cargo is not None:
            needed = (cargo.mass > 0) & (cargo.z < self.deck.z_at(cargo.x) - TOUCHING)
        return np.where(needed, 0.0, np.nan)

    @property
    def has_hatchway(self) -> Flags:
        """In a deck."""
        return ~np.isnan(self.coaming) & (self.arrangement.hull.sole is None)

    @cached_property
    def hatchway(self) -> Deck:
        """The top of the coaming, which is centred on the cargo."""
        deck, cargo, book = self.deck, self.arrangement.spec.load.cargo, self.book
        if self.arrangement.hull.sole is not None:
            return deck
        half = np.minimum(book.hold_length, deck.x[:, -1] - deck.x[:, 0]) / 2
        middle = np.clip(deck.middle if cargo is None else cargo.x, deck.x[:, 0] + half, deck.x[:, -1] - half)
        x = np.clip(deck.x, (middle - half)[:, None], (middle + half)[:, None])
        y = np.minimum(interpolate(x, deck.x, deck.half_breadth), book.hold_breadth[:, None] / 2)
        return Deck(x, y, interpolate(x, deck.x, deck.z) + self.coaming[:, None])

    @cached_property
    def openings(self) -> Array:
        """Points (n, K, 3), padded with NaN."""
        hatch = [] if np.isnan(self.coaming).all() else [self.hatchway.edge]
        return np.concatenate([self.arrangement.openings, *hatch], axis=1)

    @cached_property
    def watertight_to(self) -> Array:
        """The openings, and what is only sprayproof. A craft that names no opening gets no credit above its deck."""
        named = np.asarray(np.isfinite(self.openings[..., 2]).any(axis=1))
        deck = [] if named.all() else [np.where(named[:, None, None], np.nan, self.deck.edge)]
        return np.concatenate([self.openings, *deck, *self._sprayproof()], axis=1)

    def _sprayproof(self) -> Iterator[Array]:
        """Doors, and windows above the deck, need be watertight only in zone 1 (3-4.3.1, 3-4.3.8)."""
        if self.book.zone == 1:
            return
        spec = self.arrangement.spec
        yield from (self.sills(window) for window in spec.windows if window.place != "hull")
        if spec.openings is not None:  # they stand in place of the arrangement's own door sills
            yield replace(self.arrangement, spec=spec.model_copy(update={"openings": None})).openings

    def sills(self, window: Window) -> Array:
        """Its lower corners (n, 4, 3), on both sides and as far out as they could be."""
        x = window.x[:, None] + window.width[:, None] * [-0.5, -0.5, 0.5, 0.5]
        return point(x, self.deck.half_breadth_at(window.x)[:, None] * [1, -1, 1, -1], window.z[:, None])

    @cached_property
    def edges(self) -> Array:
        """The deck edge and every opening."""
        return np.concatenate([self.deck.edge, self.openings], axis=1)

    @cached_property
    def bilge(self) -> Array:
        """The middle (n, 3) of the outer port bilge, amidships."""
        body = self.arrangement.hull.main
        y, z = (values[:, 0] for values in body.section(self.amidships[:, None]))
        # A barge's bilge is a stretch of points, from the edge of the flat bottom; any other is one point.
        first = 1 if self.arrangement.spec.hull.form in ("barge", "twin") else body.bilge
        middle = [(first + body.bilge) // 2, (first + body.bilge + 1) // 2]
        return point(self.amidships, y[:, middle].mean(axis=1) + np.nanmax(body.offsets, axis=1), z[:, middle].mean(1))
