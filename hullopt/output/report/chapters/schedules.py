"""What to build it from and put aboard: scantlings, welds, fastenings and gear."""

import re
from collections.abc import Iterator

from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate, Weld
from hullopt.gen.structure.sizes import Size
from hullopt.output.report.checks import RESULT, Checked, checks_table, result
from hullopt.output.report.document import Column, Section, Table, table
from hullopt.rules.core import Row

# Checks are told apart by what they are held against.
_FASTENINGS = re.compile(r"\b(bolts|screws|nails|fastenings|butt strap)\b|^lashing")
_WELDING = re.compile(r"\b(welding|welds|chain weld)\b")
_GEAR = re.compile(
    r"\b(anchor|kedge|main chain|rope|cable|windlass|mooring|towing line|bollard(?! pull)|equipment number|gear"
    r"|pumps?|bilge pipe|life(buoys|jackets)|extinguishers|buckets|flares|survival craft|radio)\b"
)


def schedules_section(craft: Craft, checks: list[Checked]) -> Section:
    *masses, fittings = craft.weights.built
    parts = {part: float(mass.kg[0]) for part, mass in zip(craft.structure, masses, strict=True) if part.present[0]}
    welds = {part: kg for part, kg in parts.items() if isinstance(part, Weld)}

    def matching(title: str, items: re.Pattern[str]) -> Table:
        return checks_table(title, (each for each in checks if items.search(each[1].item)), books=True)

    columns = [Column("Part"), Column("Material"), Column("Size"), Column("Spacing, m", 3), Column("Span, m", 3)]
    columns += [Column("Mass, kg", 1), Column("Tightest check"), RESULT[3]]
    rows = (_scantling(part, kg, _tightest(part, checks)) for part, kg in parts.items() if part not in welds)
    note = (
        "A plate's spacing and span are the sides of its largest panel. "
        f"Another {fittings.kg[0]:,.1f} kg is allowed for {fittings.name}. parts.csv is the cut list."
    )
    return Section(
        "Schedules",
        [
            table("Scantling schedule", columns, rows, note),
            _welds(craft, welds, checks),
            matching("Welding: further requirements", _WELDING),
            matching("Fastening schedule", _FASTENINGS),
            matching("Gear schedule", _GEAR),
        ],
    )


def _scantling(part: Part[Size], kg: float, tightest: Row | None) -> list[object]:
    margin = None if tightest is None else result(tightest)[-1]
    return [part.name, part.material.name, part.size.label(0), *_supports(part), kg, _named(tightest, part), margin]


def _supports(part: Part[Size]) -> tuple[float | str, float | str]:
    if isinstance(part, Plate):
        return part.width[0], part.length[0]
    if isinstance(part, Member):
        return part.spacing[0], part.span[0]
    return "", part.span[0] if isinstance(part, Pillar) else ""


def _tightest(part: Part[Size], checks: list[Checked]) -> Row | None:
    own = [(check, row) for check, row in checks if check.part == part.key and check.judged]
    shaping = [row for check, row in own if check.governs or row.status == "fail"]
    return min(shaping or [row for _, row in own], key=lambda row: row.margin or 0, default=None)


def _named(row: Row | None, part: Part[Size]) -> str:
    return "none" if row is None else f"{row.rulebook} {row.clause} {row.item.removeprefix(part.name).strip()}".strip()


def _welds(craft: Craft, welds: dict[Weld, float], checks: list[Checked]) -> Table:
    def joints(weld: Weld) -> Iterator[str]:
        for keys in weld.joins:
            pair = [craft.structure.parts[key] for key in keys]
            if all(part.present[0] for part in pair):
                yield " to ".join(part.name for part in pair)

    columns = [Column("Weld"), Column("Joins"), Column("Double fillet"), Column("Throat, mm", "figure")]
    columns += [Column("Length, m", 1), Column("Mass, kg", 1), Column("Tightest check")]
    rows = (
        [
            weld.name,
            "; ".join(joints(weld)),
            "continuous" if weld.continuous else "chain intermittent",
            weld.size.thickness[0],
            weld.place.measure.amount[0],
            kg,
            _named(_tightest(weld, checks), weld),
        ]
        for weld, kg in welds.items()
    )
    return table("Weld schedule", columns, rows)
