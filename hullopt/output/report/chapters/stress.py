"""The results under the real loads, as a section of the book."""

from hullopt.optimize.stress import Stress
from hullopt.output.report import checks
from hullopt.output.report.document import Block, Column, Section, Table, table

TITLE = "Stress under the real loads"
_NOT_RUN = (
    "A run leaves this section out, since the shell model takes some seconds for each design. Run hullopt export on "
    "this design's design.yaml to have its stresses here, or hullopt stress to see them alone."
)
_LEADS = {
    "shell": "From a linear finite-element model of the whole hull, afloat: plating, webs and flanges as shells, and "
    "pillars as beams. The cases are real loads, not a book's design heads.",
    "frame": "The cases are real loads, not a book's design heads.",
}
_CASES_ACROSS = 10  # as many as fit on a page


def stress_section(stress: Stress | None) -> Section:
    if stress is None:
        return Section(TITLE, [_NOT_RUN])
    verdict = f"This design {stress.verdict}."
    if stress.model is None:
        return Section(TITLE, [" ".join([verdict, *stress.notes])])
    blocks: list[Block] = [f"{verdict} {_LEADS[stress.model]}"]
    if stress.model == "frame":
        return Section(TITLE, [*blocks, *stress.notes, cases_table(stress), *part_tables(stress)])
    return Section(TITLE, [*blocks, cases_table(stress), *part_tables(stress), allowables(stress), left_out(stress)])


def cases_table(stress: Stress) -> Table:
    columns = [Column("Case", 0), Column("Loads"), Column("Greatest stress, MPa", 0), Column("In")]
    columns += [Column("Pillar load, kN", 1), Column("Deflection, mm", 1), Column("Buckling factor", 2)]
    parts, rows = stress.design.craft.structure.parts, []
    for number, case in enumerate(stress.cases, 1):
        key = max(case.stress, key=lambda key: case.stress[key] or 0, default="")
        worst = case.stress.get(key), parts[key].name if key in parts else key
        rows.append([number, case.name, *worst, case.pillar_load, case.deflection, case.buckling_factor])
    return table("Load cases", columns, rows)


def part_tables(stress: Stress) -> list[Table]:
    parts = stress.design.craft.structure.parts
    keys = dict.fromkeys(key for case in stress.cases for key in case.stress)
    decimals, tables = 0 if stress.model == "shell" else 1, []
    for start in range(0, len(stress.cases), _CASES_ACROSS):
        cases = stress.cases[start : start + _CASES_ACROSS]
        columns = [Column("Part"), *(Column(str(start + 1 + each), decimals) for each in range(len(cases)))]
        rows = ([parts[key].name if key in parts else key, *(case.stress.get(key) for case in cases)] for key in keys)
        tables.append(table(f"Stress by part and case{', continued' if start else ''}", columns, rows, "In MPa."))
    return tables


def allowables(stress: Stress, working: bool = True) -> Table:
    return checks.checks_table("Allowables", checks.checked(stress.held_to, 0), books=True, working=working)


def exceeded(stress: Stress) -> Table:
    """Those that are not among the design's own failures."""
    rows = checks.checked((check for check in stress.held_to if check not in stress.design.batch.checks), 0)
    return checks.checks_table("Allowables exceeded", (each for each in rows if each[1].status == "fail"), books=True)


def left_out(stress: Stress) -> Table:
    return table("What the model leaves out", [Column("Note")], ([note] for note in stress.notes))
