"""One evaluated design: its verdict, figures and checks, and the file that gives it back."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.keys.usage import used_only
from hullopt.gen.structure.places import Bars
from hullopt.optimize.evaluate.batch import Batch, evaluate, evaluate_batch
from hullopt.optimize.evaluate.metrics import UNITS
from hullopt.optimize.study import STUDY_FORMAT, Study
from hullopt.optimize.variables import value_at
from hullopt.rules.core import Assumption, Row

COMPLIES = "complies with the clauses checked"
FAILS = "does not comply"


@dataclass(frozen=True, eq=False)
class Design:
    """Public: `name`, `compliant`, `verdict`, `metrics`, `searched`, `checks`, `failures`, `governing`,
    `assumptions` and `as_dict`. The rest is internal."""

    name: str
    study: Study
    batch: Batch
    row: int

    @property
    def compliant(self) -> bool:
        return bool(self.batch.compliant[self.row])

    @property
    def verdict(self) -> str:
        return COMPLIES if self.compliant else FAILS

    @cached_property
    def metrics(self) -> dict[str, float | None]:
        """None for a figure that does not exist, such as the draught of a craft that sinks."""
        values = {name: float(self.batch.values[name][self.row]) for name in UNITS}
        return {name: value if np.isfinite(value) else None for name, value in values.items()}

    @cached_property
    def searched(self) -> dict[str, float | str]:
        """The searched values by dotted name, numbers in their keys' own units."""
        values = {variable.name: value_at(self.batch.spec, variable.path) for variable in self.study.variables}
        return {
            name: round(float(value[self.row]), 10) if isinstance(value, np.ndarray) else str(value)
            for name, value in values.items()
        }

    @cached_property
    def checks(self) -> list[Row]:
        return [row for check in self.batch.checks if (row := check.row(self.row)) is not None]

    @property
    def failures(self) -> list[Row]:
        """Worst first."""
        return sorted((row for row in self.checks if row.status == "fail"), key=lambda row: row.margin or 0)

    @cached_property
    def tightest(self) -> list[Row]:
        """The checks that fail or can shape a design, least margin first."""
        rows = [(check, check.row(self.row)) for check in self.batch.checks if check.judged]
        shaping = [row for check, row in rows if row is not None and (check.governs or row.status == "fail")]
        return sorted(shaping, key=lambda row: row.margin or 0)

    @property
    def governing(self) -> str:
        row = self.tightest[0]
        return f"{row.rulebook} {row.clause} {row.item}"

    @cached_property
    def assumptions(self) -> list[Assumption]:
        with np.errstate(all="ignore"):
            return [each for book in self.batch.books for each in book.assumptions(self.batch.craft, self.row)]

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "verdict": self.verdict,
            "compliant": self.compliant,
            "metrics": self.metrics,
            "layout": self._layout(),
            "checks": [asdict(row) for row in self.checks],
            "assumptions": [asdict(assumption) for assumption in self.assumptions],
        }

    def _layout(self) -> dict[str, list[float]]:
        """In m: x of the frames, bulkheads and rows of pillars, and y of the girders in every hull."""
        craft = self.batch.craft
        structure, pillars = craft.structure, craft.structure.parts.get("pillar")
        found = {
            "frames": structure.frames[self.row],
            "bulkheads": structure.bulkheads[self.row],
            "pillars": pillars.place.end[self.row, :, 0]
            if pillars and isinstance(pillars.place, Bars)
            else np.empty(0),
            "girders": structure.layout.girders[self.row] + craft.hull.main.offsets[self.row, :, None],
        }
        return {name: (np.unique(each[~np.isnan(each)].round(6)) + 0).tolist() for name, each in found.items()}

    @property
    def genes(self) -> Array:
        genes: Array = self.batch.genes[self.row]
        return genes

    @cached_property
    def alone(self) -> "Design":
        """The same design as row 0 of a batch of one, which is what CAD and drawings take."""
        if len(self.batch.craft) == 1:
            return self
        return Design(self.name, self.study, evaluate_batch(self.study, self.genes[None], thorough=True), 0)

    @property
    def craft(self) -> Craft:
        return self.alone.batch.craft

    def written(self) -> dict[str, Any]:
        """The contents of a design file: nothing left to search, and every scantling fixed."""
        spec = self.batch.spec
        fixed = used_only(self.study.fixed(self.genes), spec, spec.hull.form, spec.structure.material.kind)
        written: dict[str, Any] = {"format": STUDY_FORMAT, "name": self.name} | fixed | {"name": self.name}
        searched = {variable.name for variable in self.study.variables}
        limits = {name: limit for name, limit in written.pop("limits", {}).items() if name not in searched}
        for section in ("objectives", "search"):
            written.pop(section, None)
        tables: dict[str, dict[str, float | str]] = {"plating": {}, "sections": {}, "welds": {}}
        for part in self.batch.craft.structure:
            if part.present[self.row]:
                tables[part.size.table][part.key] = part.size.written(self.row)
        kept = {name: value for name, value in written["structure"].items() if name not in tables}
        written["structure"] = kept | {name: table for name, table in tables.items() if table}
        return written | ({"limits": limits} if limits else {})


def designs_of(study: Study, genes: Array, names: list[str]) -> list[Design]:
    """Fully checked designs for the rows of `genes`, in order."""
    found = {
        int(index): Design(names[index], study, batch, row)
        for rows, batch in evaluate(study, genes, thorough=True)
        for row, index in enumerate(rows)
    }
    return [found[index] for index in range(len(genes))]
