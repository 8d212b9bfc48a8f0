"""The parts of a stability booklet that come from the weights: conditions, GZ, flooding, damage and bending."""

from collections.abc import Iterable, Iterator

import numpy as np

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.optimize.evaluate.batch import Batch
from hullopt.output.report.checks import checks_table
from hullopt.output.report.document import Block, Chart, Column, Line, Section, Table, table, values
from hullopt.output.report.righting import HEELS, Righting, conditions

_MOST_CURVES = 6  # on one chart


def masses_table(title: str, masses: Iterable[Mass], whole: Mass, note: str = "") -> Table:
    rows = [[mass.name, mass.group, mass.kg[0], *mass.centre[0]] for mass in masses if mass.kg[0] != 0]
    columns = [Column("Item"), Column("Group"), Column("Mass, kg", 1), *(Column(f"{axis}, m", 3) for axis in "xyz")]
    return table(title, columns, [*rows, ["Total", "", whole.kg[0], *whole.centre[0]]], note)


def loading_section(batch: Batch) -> Section:
    craft = batch.craft
    afloats = list(dict.fromkeys(afloat for _, afloat in conditions(batch)))
    columns = [Column("Condition"), Column("Mass, kg", 0), Column("LCG, m", 3), Column("KG, m", 3)]
    columns += [Column("Free surface, m", 3), Column("Draught, m", 3), Column("Trim, °", 2), Column("List, °", 2)]
    columns += [Column("Freeboard, m", 3), Column("GM, m", 3)]
    note = (
        "Draught is at the deepest point, and GM is less the free surface. A book may take loads higher than the study "
        "puts them, so its full load can differ from that of the particulars. A dash means that no rest is found."
    )
    source = "As the study gives it." if craft.spec.lightship else "An estimate, until an inclining test confirms it."
    return Section(
        "Loading conditions",
        [
            table("Conditions", columns, map(_condition, afloats), note),
            masses_table("Lightship", craft.weights.items, craft.weights.lightship, source),
            "No inclining test report is included: a surveyor adds it once the craft is built.",
            *(masses_table(f"Aboard: {each.name}", [each.lightship, *each.aboard], each.mass) for each in afloats),
        ],
    )


def _condition(afloat: Afloat) -> list[object]:
    x, _, z = afloat.mass.centre[0]
    upright = afloat.upright
    figures = afloat.free_surface, afloat.draught, upright.trim, afloat.floater.heeled().heel, afloat.freeboard
    return [afloat.name, afloat.mass.kg[0], x, z, *(figure[0] for figure in figures), upright.gm[0]]


def stability_section(batch: Batch, curves: list[Righting]) -> Section:
    blocks: list[Block] = [
        "Every curve is found with free trim, in still water, with the hull taken as watertight. "
        "The part past the flooding angle is shaded.",
        _flooding_points(batch.craft),
    ]
    for curve in curves:
        criteria = curve.criteria(0)
        blocks += [
            curve.chart(0, criteria),
            checks_table(f"Criteria: {curve.name}", criteria, conditions=False, working=False),
        ]
    shown = [column for column, heel in enumerate(HEELS) if heel in (2, 5, 10, 14, 20, 30, 40, 50, 60, 70, 80, 90)]
    columns = [Column("Condition"), *(Column(f"{heel}°", 3) for heel in HEELS[shown]), Column("Floods at, °", 1)]
    rows = ([curve.name, *curve.gz[0, shown], _reached(curve.flooding[0])] for curve in curves)
    advice = table("For the person in charge", [Column("Hazard", "code"), Column("Advice")], _advice(batch, curves))
    return Section("Intact stability", [*blocks, table("Righting levers: GZ, m", columns, rows), advice])


def _reached(angle: float) -> float | str:
    return "past 90" if angle >= 90 else angle


def _flooding_points(craft: Craft) -> Block:
    full, rows = craft.full_load, []
    for opening in craft.arrangement.flooding_points:
        points = opening.points[:, np.isfinite(opening.points[0]).all(axis=1)]
        if points.size:
            heights = full.upright.water.height(points)[0]
            angle = min(full.floater.immersion_angle(points, side)[0] for side in (1, -1))
            role = "floods" if opening.floods else "leaks if it stays under" if opening.leaks else "keeps the hull dry"
            rows.append(
                [opening.name, opening.kind, role, *points[0, heights.argmin()], heights.min(), _reached(angle)]
            )
    if not rows:
        return "The study gives no flooding points: every opening is taken to be closed weathertight."
    columns = [
        Column("Opening"),
        Column("Kind"),
        Column("Under water it"),
        *(Column(f"{axis}, m", 3) for axis in "xyz"),
    ]
    columns += [Column("Above water, m", 3), Column("Goes under at, °", 1)]
    note = "The lowest point of each, at full load, heeled to the worse side. A drain floods only its own recess."
    return table("Flooding points", columns, rows, note)


def _advice(batch: Batch, curves: list[Righting]) -> Iterator[tuple[str, str]]:
    craft, load = batch.craft, batch.spec.load
    if not batch.compliant[0]:
        yield "Do not use", "This design does not comply. No figure here is a safe limit."
        return
    cargo = "no cargo" if load.cargo is None else f"{load.cargo.mass[0]:,.0f} kg of cargo"
    yield "Overloading", f"Carry at most {load.persons[0]:.0f} persons and {cargo}. Nothing more has been checked."
    tender = min(curves, key=lambda curve: curve.afloat.upright.gm[0]).afloat
    yield "Least stability", f"GM is least, {tender.upright.gm[0]:.2f} m, in the condition “{tender.name}”."
    first = min(curves, key=lambda curve: curve.flooding[0])
    if first.flooding[0] < 90:
        yield "Flooding", f"Water first gets in at {first.flooding[0]:.1f}° of heel, in the condition “{first.name}”."
    yield "Openings", "Keep every opening that is not a listed flooding point shut, and the bilges dry."
    yield "Crowding", "Keep people spread across the craft, above all in a side wind or a turn. Secure loose weights."
    for lift in load.lifts:
        jib = ", ".join(f"{axis} = {getattr(lift, axis)[0]:.2f} m" for axis in "xyz")
        yield (
            "Lifting",
            f"{lift.name}: at most {lift.mass[0]:,.0f} kg, with the head of the jib at {jib}. One at a time.",
        )
    if load.tanks:
        yield "Tanks", "Liquid in a part-filled tank lessens stability. Use side tanks evenly."
    if (house := craft.arrangement.house) is not None and not house.spec.roof_deck:
        yield "Roof", "No condition has persons on the roof: keep them off it."
    if any("snow" in curve.name for curve in curves):
        yield "Winter", "Clear ice and snow before they exceed the masses in the loading conditions."
    yield "Alterations", "Have stability worked out again after any weight is added or moved."


def damage_section(batch: Batch) -> Section:
    blocks: list[Block] = []
    for book in batch.spec.rules.books:
        cases = [case for case in book.damage_cases(book.in_its_water(batch.craft)) if case.space.where[0]]
        columns = [Column("Flooded"), Column("Condition"), Column("From x, m", 2), Column("To x, m", 2)]
        columns += [Column("Heel, °", 2), Column("Trim, °", 2), Column("Freeboard, m", 3), Column("GM, m", 3)]
        rows = (
            [case.space.name, case.condition, *case.space.x[0]]
            + [figure[0] for figure in (case.rest.heel, case.rest.trim, case.freeboard, case.rest.gm)]
            for case in cases
        )
        note = "By lost buoyancy, at rest under any moment that the book applies. A dash means that the craft is lost."
        blocks.append(table(f"Damage cases: {book.clauses.rulebook}", columns, rows, note))
        lines = [Line(case.space.name, values(case.heels), values(case.gz[0])) for case in cases]
        blocks += _charts("Righting levers when flooded", "heel, °", "GZ, m", lines)
    return Section("Damage cases", blocks)


def bending_section(batch: Batch) -> Section:
    curves = [curve for book in batch.spec.rules.books for curve in book.bending_curves(book.in_its_water(batch.craft))]
    columns = [Column("Condition"), Column("Greatest shear, kN", 2), Column("at x, m", 2)]
    columns += [Column("Greatest moment, kNm", 2), Column("at x, m", 2)]
    rows = ([each.condition, *_peak(each.shear[0], each.x[0]), *_peak(each.moment[0], each.x[0])] for each in curves)
    note = "In still water. Shear is the weight aft of a station less the buoyancy; hogging is positive."
    shears = [Line(curve.condition, values(curve.x[0]), values(curve.shear[0])) for curve in curves]
    moments = [Line(curve.condition, values(curve.x[0]), values(curve.moment[0])) for curve in curves]
    charts = [*_charts("Bending moment", "x, m", "kNm", moments), *_charts("Shear force", "x, m", "kN", shears)]
    return Section("Hull bending", [table("Shear force and bending moment", columns, rows, note), *charts])


def _peak(curve: Array, x: Array) -> tuple[float, float]:
    at = np.abs(curve).argmax()
    return curve[at], x[at] if np.isfinite(curve[at]) else np.nan


def _charts(title: str, across: str, up: str, lines: list[Line]) -> Iterator[Chart]:
    count = -(-len(lines) // _MOST_CURVES)
    for number in range(count):
        share = lines[number * len(lines) // count : (number + 1) * len(lines) // count]
        yield Chart(title if count == 1 else f"{title}, {number + 1} of {count}", across, up, share)
