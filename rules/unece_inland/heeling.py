"""Appendix 1.4 and 1.5: a vessel heeled to one side in one condition, with its critical angle and what it can bear."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array, interpolate, point, ratio
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.lines import half_breadth_at
from hullopt.rules.core import Figure
from hullopt.rules.unece_inland import moments
from hullopt.rules.unece_inland.clauses import clause
from hullopt.rules.unece_inland.dimensions import Vessel

_GREATEST_HEEL = 60.0  # degrees; no credit is taken beyond it
_LEAST_SWING = 0.01  # degrees; over less than this the mean lever is the lever itself
_BILGE_SAMPLES = 7
_BILGE_REFINEMENTS = 2
_CURVE_SAMPLES = 13


@clause(
    "App. 1.4.5",
    "critical angle",
    unit="deg",
    reading="A bilge that is dry at rest, as the chine of a deep V is, cannot leave the water. The point of the same "
    "section at half the draught is taken in its place.",
)
def critical_angle(edge_or_opening: Array, bilge: Array) -> Array:
    """The least heel at which an opening or the deck edge goes under, or the middle of the bilge leaves the water."""
    return np.minimum(edge_or_opening, bilge)


@clause("App. 1.5", "permissible dynamic moment", unit="kNm")
def dynamic_moment(displacement: Array, area: Array, start: Array, end: Array) -> Array:
    """M_perm = 9.81 Δ area / (end - start): the steady moment that does as much work as the righting lever between
    two heels. The end is the permissible angle, or the capsizing angle if that is less."""
    return GRAVITY * displacement * area / np.radians(end - start)


@clause("App. 1.5", "permissible static moment", unit="kNm")
def static_moment(displacement: Array, GZ: Array) -> Array:
    """M_perm = 9.81 Δ GZ."""
    return GRAVITY * displacement * GZ


@dataclass(frozen=True, eq=False)
class Heeling:
    """Angles are in degrees towards `side`, and moments in kNm."""

    vessel: Vessel
    afloat: Afloat
    side: int

    @property
    def tonnes(self) -> Array:
        return self.afloat.mass.kg / 1000

    @cached_property
    def lateral_area(self) -> tuple[Array, Array]:
        return moments.lateral_area(self.afloat, self.vessel)

    @cached_property
    def dynamic_wind(self) -> Figure:
        area, z = self.lateral_area
        return moments.dynamic_wind(moments.wind_pressure(z, self.vessel.book.zone), area, z)

    @cached_property
    def static_wind(self) -> Figure:
        area, z = self.lateral_area
        return moments.static_wind(moments.wind_pressure(z, self.vessel.book.zone), area, z, self.afloat.mean_draught)

    @cached_property
    def turning(self) -> Figure:
        return moments.turning(self.afloat, self.vessel.book)

    def immersion(self, points: Array) -> Array:
        return self.afloat.floater.immersion_angle(points, self.side, _GREATEST_HEEL)

    def heel_under(self, moment: Array) -> Array:
        return np.abs(self.afloat.floater.heeled(1000 * moment, self.side).heel)

    @cached_property
    def critical(self) -> Figure:
        # The bilge is followed as far as the deck edge allows, so that its angle is the same whatever the openings.
        return critical_angle(
            self.immersion(self.vessel.edges), self._bilge_emerges(self.immersion(self.vessel.deck.edge))
        )

    def three_quarters_under(self) -> Array:
        """The heel that takes up 75 % of the height of the deck edge or of an opening."""
        edges = self.vessel.edges
        return self.immersion(edges - point(0.0, 0.0, self.afloat.upright.water.height(edges) / 4))

    def static_limit(self, heel: Array) -> Figure:
        return static_moment(self.tonnes, self.afloat.floater.curve(heel[:, None], self.side).gz[:, 0])

    @cached_property
    def rest(self) -> Array:
        """Where a gust finds the vessel: upright, or listing the other way, whichever gives it the longer swing."""
        if len(self.vessel.arrangement.sides) == 1:
            return 0 * self.tonnes
        return np.minimum(self.side * self.afloat.floater.heeled(0.0, self.side).heel, 0)

    def dynamic_limit(self, start: Array, permitted: Array) -> Figure:
        """The greatest moment, applied at once at the heel `start`, that swings the vessel no further than
        `permitted` and does not capsize it."""
        start = np.minimum(start, permitted - _LEAST_SWING)
        heels = np.linspace(start, permitted, _CURVE_SAMPLES, axis=1)
        curve = self.afloat.floater.curve(heels, self.side)
        # The mean lever is greatest at the capsizing angle. The samples only find that; the area is exact.
        means = np.cumsum(curve.gz[:, 1:] + curve.gz[:, :-1], axis=1) / np.arange(1, _CURVE_SAMPLES)
        end = heels[np.arange(len(heels)), 1 + np.nan_to_num(means).argmax(axis=1)]
        rolls_over = (start < self.rest - 1) & (curve.gz[:, 0] > 0)  # to windward, before the gust comes
        return dynamic_moment(self.tonnes, curve.area(end, start) * ~rolls_over, start, end)

    @cached_property
    def weather_limit(self) -> Figure:
        return self.dynamic_limit(self.rest, self.critical.value)

    @property
    def _wet_bilge(self) -> Array:
        bilge, body = self.vessel.bilge, self.vessel.arrangement.hull.main
        x, water = bilge[:, :1], self.afloat.upright.water
        z = (interpolate(x, body.x, body.z[:, :, 0]) + water.z_at(x)) / 2
        lower = point(x, half_breadth_at(body, x, z) + np.nanmax(body.offsets, axis=1)[:, None], z)[:, 0]
        return np.where(water.height(bilge[:, None]) >= 0, lower, bilge)

    def _bilge_emerges(self, upto: Array) -> Array:
        """The heel at which the high side's bilge leaves the water, or `upto` if it stays wet so far."""
        bilge, rows = (self._wet_bilge * [1, self.side, 1])[:, None], np.arange(len(upto))

        def heights(heels: Array) -> Array:
            return self.afloat.floater.curve(heels, self.side).water.height(bilge)[..., 0]

        heels = np.linspace(0 * upto, upto, _BILGE_SAMPLES, axis=1)
        sampled = heights(heels)
        first = np.maximum((sampled >= 0).argmax(axis=1), 1)
        low, high, wet, dry = heels[rows, first - 1], heels[rows, first], sampled[rows, first - 1], sampled[rows, first]
        for turn in range(_BILGE_REFINEMENTS + 1):
            heel = low + (high - low) * np.clip(ratio(wet, wet - dry), 0, 1)
            if turn < _BILGE_REFINEMENTS:
                height = heights(heel[:, None])[:, 0]
                low, wet = np.where(height < 0, heel, low), np.where(height < 0, height, wet)
                high, dry = np.where(height < 0, high, heel), np.where(height < 0, dry, height)
        return np.where((sampled < 0).all(axis=1), upto, np.where(sampled[:, 0] >= 0, 0.0, heel))
