"""Turns a finished design back into a study: scantlings to be sized again, and ranges to move in."""

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.study import Study
from hullopt.optimize.variables import Path, value_at, with_value

_SCANTLINGS = ("plating", "sections", "welds")


def reopened(design: Design, study: Study | None) -> tuple[Study, Array]:
    """The design as one row of genes. A design that a search found brings its own study.

    Only ranges, objectives and limits are taken from `study`, so a design edited since is explained as it now is.
    """
    if design.study.variables:
        return design.study, design.genes
    template, written = design.study.template, design.study.written

    def put(path: Path, read: object, as_written: object) -> None:
        nonlocal template, written
        template, written = with_value(template, path, read), with_value(written, path, as_written)

    for table in _SCANTLINGS:
        fixed = () if study is None else getattr(study.template.structure, table)
        sizes = getattr(template.structure, table), written["structure"].get(table) or {}
        put(("structure", table), *({part: size for part, size in each.items() if part in fixed} for each in sizes))
    if study is None:
        return Study(template, written), np.empty(0)

    genes = {}
    for variable in study.variables:
        try:
            gene = variable.gene_of(value_at(template, variable.path))
            if gene is not None:
                put(variable.path, variable.domain, value_at(study.written, variable.path))
                genes[variable.name] = gene
        except (KeyError, TypeError):  # the design has lost that key
            continue
    known = {*design.batch.values, *genes}
    objectives = {name: sense for name, sense in study.template.objectives.items() if name in known}
    put(("objectives",), objectives, objectives)
    for name in study.template.limits.keys() & genes.keys():
        put(("limits", name), study.template.limits[name], study.written["limits"][name])
    ranged = Study(template, written)
    return ranged, np.array([genes[variable.name] for variable in ranged.variables], float)
