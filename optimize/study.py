"""A study: the craft, its books, what is searched and what is sought."""

import copy
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.forms import build_hull
from hullopt.gen.keys.fields import Model, Word, key
from hullopt.gen.spec.craft import CraftSpec
from hullopt.optimize.settings import SearchKeys, SearchSpec
from hullopt.optimize.variables import Variable, bind, find_variables
from hullopt.rules.shelf import Shelf

STUDY_FORMAT = 1
SMALLEST_BATCH, LARGEST_BATCH = 4, 1000
_BATCH_TRIANGLES = 250_000


class Limit(Model):
    """Bounds in the unit of the metric or searched value; the reader converts any other."""

    min: float | None = key(None, "The least that is accepted.")
    max: float | None = key(None, "The most that is accepted.")


class StudySpec(SearchKeys, CraftSpec):
    format: int = key(STUDY_FORMAT, "Version of the file format.", ge=1, le=STUDY_FORMAT)
    name: str = key(..., "Names the output folder; by default the file's own name.")
    rules: Shelf = key(..., "The books that apply, each with its options.")
    objectives: dict[str, Annotated[str, Word(("min", "max"), searchable=False)]] = key(
        {"structure_mass": "min"}, "Metrics or searched values to make least (min) or greatest (max)."
    )
    limits: dict[str, Limit] = key({}, "Bounds on metrics or searched values.")
    search: SearchSpec = key({}, "How to search.")


@dataclass(frozen=True, eq=False)
class Study:
    """`template` holds values as they are written; `bind` gives the arrays for a batch of designs.

    A design is a row of genes, one for each variable: an index into its grid or list, or a continuous value.
    """

    template: StudySpec
    written: dict[str, Any]  # the file's contents as plain data, with keys as the manual spells them
    inputs: tuple[Path, ...] = ()  # its own file and those that it names, which no output may replace

    @property
    def name(self) -> str:
        return self.template.name

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        return tuple(find_variables(self.template, self.written))

    @cached_property
    def batch_size(self) -> int:
        """Designs to evaluate together: more would cost memory and save no time."""
        with np.errstate(all="ignore"):
            triangles = build_hull(self.middle()).mesh.triangles.shape[1]
        return min(max(_BATCH_TRIANGLES // triangles, SMALLEST_BATCH), LARGEST_BATCH)

    def bind(self, genes: Array) -> StudySpec:
        """The rows (n, variables) must agree in every choice that is not a number."""
        return bind(self.template, self.variables, genes)

    def middle_genes(self) -> Array:
        """One row: the middle of every range, and the first of every list."""
        return np.array([[variable.middle for variable in self.variables]])

    def middle(self) -> StudySpec:
        return self.bind(self.middle_genes())

    def fixed(self, genes: Array) -> dict[str, Any]:
        """The file's contents with every searched value replaced by that of one row."""
        written = copy.deepcopy(self.written)
        for variable, gene in zip(self.variables, genes, strict=True):
            holder: Any = written
            for step in variable.path[:-1]:
                holder = holder[step]
            holder[variable.path[-1]] = variable.written(gene)
        return written
