"""The public way to ask why a design weighs what it does."""

from pathlib import Path

from hullopt.api.design import Source, check_design
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.explain.explanation import Explanation
from hullopt.optimize.explain.holds import explain
from hullopt.output.folders.names import DESIGNS, RUN_RECORD, STUDY_COPY
from hullopt.study import load_study


def explain_design(design: Source | Design, study: Source | None = None) -> Explanation:
    """The clauses and bounds that hold a design, what each would free if eased, and what each assumption moves.

    `study` gives the ranges that the design may move in. For a design file in a run's folder it is found there.
    """
    if study is None and isinstance(design, str | Path):
        study = _study_beside(Path(design))
    checked = design if isinstance(design, Design) else check_design(design)
    return explain(checked, None if study is None else load_study(study))


def _study_beside(design: Path) -> Path | None:
    """A run keeps its study beside `run.json`: above `designs/<name>/`, or with the nearest design."""
    folder = design.resolve().parent
    run = folder.parent.parent if folder.parent.name == DESIGNS else folder
    return run / STUDY_COPY if (run / STUDY_COPY).is_file() and (run / RUN_RECORD).is_file() else None
