"""GZ curves for a whole batch, with each book's criteria drawn on from its own checks."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import GRAVITY, Array
from hullopt.gen.craft.loading import Afloat
from hullopt.optimize.evaluate.batch import Batch
from hullopt.output.report.checks import Checked, checked
from hullopt.output.report.document import Chart, Line, values
from hullopt.rules.core import Check

# Close at first, where a barge's deck edge or a banca's floater goes under.
HEELS = np.array([*range(10), *range(10, 30, 2), *range(30, 60, 5), 60, 70, 80, 90])
_LAST = 90.0
_LEAST_SHOWN = 40  # degrees


def conditions(batch: Batch) -> list[tuple[str, Afloat]]:
    """Each with the book that asks for it. If none does, the full load, and the craft at work."""
    found = [
        (book.clauses.rulebook, each)
        for book in batch.spec.rules.books
        for each in book.conditions(book.in_its_water(batch.craft))
    ]
    craft = batch.craft
    return found or [("", each) for each in (craft.full_load, *(e for e in craft.fully_loaded if e.loading.at_work))]


@dataclass(frozen=True, eq=False)
class Righting:
    """One condition, heeled to one side. An angle of 90° means that it is never reached."""

    name: str
    afloat: Afloat
    gz: Array
    flooding: Array
    deck_edge: Array
    checks: list[Check]

    def applies(self, design: int) -> bool:
        return bool(np.broadcast_to(self.afloat.loading.where, len(self.gz))[design])

    def criteria(self, design: int) -> list[Checked]:
        return checked(self.checks, design)

    def chart(self, design: int, criteria: list[Checked]) -> Chart:
        gz, flooding = self.gz[design], float(self.flooding[design])
        if not np.isfinite(gz).any():
            return Chart(f"GZ: {self.name}", "heel, °", "GZ, m", [])
        marks = [
            Line(f"{name} {angle:.1f}°", values([angle]), None, "mark")
            for name, angle in (("deck edge under at", self.deck_edge[design]), ("floods at", flooding))
            if angle < _LAST
        ]
        weight = GRAVITY * float(self.afloat.mass.kg[design]) / 1000
        marks += [*_limits(criteria, weight), *_rests(criteria, design, weight)]
        furthest = max([_LEAST_SHOWN, *HEELS[gz > 0], *(line.x[-1] or 0 for line in marks if line.x)])
        end = np.searchsorted(HEELS, furthest, side="right") + 1
        curve = Line("GZ", HEELS[:end].tolist(), values(gz[:end]))
        return Chart(f"GZ: {self.name}", "heel, °", "GZ, m", [curve, *marks], flooding if flooding < _LAST else None)


def rightings(batch: Batch) -> list[Righting]:
    arrangement, found = batch.craft.arrangement, conditions(batch)
    several, sides = len({book for book, _ in found}) > 1, arrangement.sides
    curves = []
    for book, afloat in found:
        for side in sides:
            name = afloat.name + arrangement.towards(side)
            checks = [each for each in batch.checks if each.rulebook == book and each.condition in (name, afloat.name)]
            floater = afloat.floater
            flooding, edge = (
                floater.immersion_angle(points, side) if points.shape[1] else np.full(len(batch.craft), _LAST)
                for points in (arrangement.openings, arrangement.hull.deck.edge)
            )
            title = f"{name} ({book})" if several else name
            curves.append(Righting(title, afloat, floater.curve(HEELS, side).gz, flooding, edge, checks))
    return curves


def _limits(criteria: list[Checked], weight: float) -> Iterator[Line]:
    """The criteria that are an angle, a lever or a moment. `weight` is in kN."""
    for check, row in criteria:
        name, required = f"{row.clause} {row.item}", row.required
        if row.item == "critical angle" and row.actual is not None:
            yield Line(f"{name} {row.actual:.1f}°", values([row.actual]), None, "mark")
        if not check.judged or required is None or row.item == "trim":
            continue
        if row.unit == "deg":
            yield Line(f"{name} {check.sense} {required:.1f}°", values([required]), None, "limit")
        elif row.unit == "kNm":
            yield Line(f"{name}: heeling lever", None, values([required / weight]), "limit")
        elif row.item == "righting lever":
            yield Line(f"{name} {check.sense} {required:.2f} m", None, values([required]), "limit")


def _rests(criteria: list[Checked], design: int, weight: float) -> list[Line]:
    """Where the craft comes to rest under each heeling moment that a criterion applies."""
    points: dict[float, Line] = {}
    for check, row in criteria:
        if row.unit == "deg" and "moment" in check.inputs and row.actual is not None:
            moment = float(np.ravel(check.inputs["moment"])[design])
            name = f"heels {row.actual:.1f}° under {moment:.3g} kNm"
            points[moment] = Line(name, values([row.actual]), values([moment / weight]), "point")
    return list(points.values())
