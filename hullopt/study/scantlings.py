"""Checks fixed scantlings against the parts that the craft really has."""

from collections.abc import Iterator
from itertools import islice, product

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import InputError
from hullopt.gen.keys.fields import suggestion
from hullopt.optimize.evaluate.batch import unsized_craft
from hullopt.optimize.study import Study
from hullopt.study.faults import Faults

_TABLES = ("plating", "sections", "welds")
_MOST_LAYOUTS = 200


def check_scantlings(study: Study, faults: Faults) -> None:
    """A part need exist in only one of the layouts that a study searches."""
    unmet = {(table, name) for table in _TABLES for name in getattr(study.template.structure, table)}
    known: set[tuple[str, str]] = set()
    for genes in islice(_layouts(study), _MOST_LAYOUTS):
        if unmet <= known:
            return
        spec = study.bind(genes)
        try:
            with np.errstate(all="ignore"):
                structure = unsized_craft(spec, spec.rules.books).structure
        except InputError as error:
            for fault in error.faults:
                place = (fault.file, fault.line) if fault.file else None
                faults.add(tuple(fault.key.split(".")), fault.cause, place)
            return
        known |= {(part.size.table, part.key) for part in structure}
    for table, name in sorted(unmet - known):
        names = [key for home, key in known if home == table]
        homes = [home for home, key in known if key == name]
        hint = suggestion(name, names) if names else f"it has no {table}"
        cause = f"this part belongs under structure.{homes[0]}" if homes else f"the craft has no such part; {hint}"
        faults.add(("structure", table, name), cause)


def _layouts(study: Study) -> Iterator[Array]:
    """For each combination of words, a batch with every number at its middle, its least and its greatest."""
    variables = study.variables
    words = [column for column, variable in enumerate(variables) if not variable.numeric]
    genes = np.array([[variable.middle, *variable.bounds] for variable in variables], float).reshape(-1, 3).T
    for choice in product(*(range(variables[column].size or 1) for column in words)):
        genes[:, words] = choice
        yield genes.copy()
