"""The files of a run."""

import json
import time
from functools import partial
from pathlib import Path

from hullopt.gen.base.errors import tell
from hullopt.optimize.explain.conflict import Conflict
from hullopt.optimize.explain.holds import explain_genes
from hullopt.optimize.search.driver import Progress
from hullopt.optimize.search.result import Result
from hullopt.optimize.search.workers import workers
from hullopt.optimize.study import Study
from hullopt.output.design_files import write_checks, write_design, write_design_file
from hullopt.output.folders.claim import SET_ASIDE, OutputFolder, Places
from hullopt.output.folders.names import (
    DESIGN_FILES,
    DESIGNS,
    FRONT_DESIGN,
    FRONT_PICTURE,
    FRONT_TABLE,
    FRONT_WORKBOOK,
    NEAREST,
    REPORT,
    RUN_FILES,
    RUN_RECORD,
    STRESS_FILES,
    STUDY_COPY,
)
from hullopt.output.folders.record import RECORD
from hullopt.output.report.calculations import write_calculations
from hullopt.output.report.front_picture import draw_front
from hullopt.output.report.page import write_report
from hullopt.output.tables.files import write_csv, write_plain_workbook
from hullopt.output.tables.front import front_table
from hullopt.study import dump_design, hull_copies
from hullopt.version import __version__

RUN_FORMAT = 1


def write_run(
    result: Result, conflict: Conflict | None, output: OutputFolder, started: float, progress: Progress | None
) -> None:
    """`started` is the run's first reading of `time.perf_counter`."""
    everywhere = partial(run_places, result.study)
    if result.nearest is None:
        with output.replacing(everywhere) as fresh:
            _write_front(result, fresh, progress)
            _write_record(result, fresh, started)
        _tell_of_leftovers(output.path, everywhere(output.path))
    else:  # an earlier front stays: a run that found nothing has nothing to put in its place
        with output.replacing(lambda top: {Path(NEAREST): everywhere(top)[Path(NEAREST)]}) as fresh:
            write_design_file(result.nearest, fresh / NEAREST)
            write_checks(result.nearest, fresh / NEAREST)
            write_calculations(result.nearest, fresh / NEAREST)
            write_report(result, {}, fresh / NEAREST, conflict)
            _write_record(result, fresh / NEAREST, started)


def run_places(study: Study, folder: Path) -> Places:
    """Any design may be written in full, and a user may have exported the nearest in its own folder."""
    of_design = [*DESIGN_FILES, *STRESS_FILES, *hull_copies(study.written)]
    found = sorted(path.name for path in folder.glob(f"{DESIGNS}/*") if FRONT_DESIGN.fullmatch(path.name))
    designs = {Path(DESIGNS, name): of_design for name in ["d001", *found]}
    return {Path(): RUN_FILES, Path(NEAREST): [*of_design, RUN_RECORD, STUDY_COPY, REPORT], **designs}


def _tell_of_leftovers(folder: Path, places: Places) -> None:
    """The same name may now be another design, to which the user's own files there do not belong."""
    for place, names in places.items():
        files = (path for path in sorted((folder / place).rglob("[!.]*")) if path.is_file()) if place.name else ()
        for path in files:
            name = path.relative_to(folder / place).as_posix()
            if name not in (*names, RECORD) and not name.startswith(SET_ASIDE):
                tell(f"{path} is yours and is kept, but the design that it stood beside is replaced.")


def _write_front(result: Result, folder: Path, progress: Progress | None) -> None:
    in_full = {design.name: design for design in result.picks.values()}
    with workers(result.jobs, None) as mapper:  # they explain the designs while this process draws them
        explanations = mapper(explain_genes, [(result.study, design.genes, name) for name, design in in_full.items()])
        _write_front_tables(result, folder)
        draw_front(result, folder / FRONT_PICTURE)
        for design in result.front:
            write_design_file(design, folder / DESIGNS / design.name)
        for done, (name, design) in enumerate(in_full.items()):
            if progress:
                progress(done, len(in_full) + 1, f"writing {name}")
            write_design(design, folder / DESIGNS / name)
        if progress:
            progress(len(in_full), len(in_full) + 1, "writing the report")
        write_report(result, {each.name: each for each in explanations}, folder)


def _write_record(result: Result, folder: Path, started: float) -> None:
    (folder / STUDY_COPY).write_text(dump_design(result.study.written), encoding="utf-8")
    record = {
        "format": RUN_FORMAT,
        "version": __version__,
        "name": result.study.name,
        "seed": result.seed,
        "evaluations": result.evaluations,
        "search_seconds": round(result.search_seconds, 3),
        "seconds": round(time.perf_counter() - started, 3),
        "designs": len(result.front),
        "picks": {label: design.name for label, design in result.picks.items()},
    }
    (folder / RUN_RECORD).write_text(json.dumps(record, indent=2) + "\n", encoding="utf-8")


def _write_front_tables(result: Result, folder: Path) -> None:
    """The CSV file is for programs. Excel would garble its letters, so the workbook holds the same table."""
    rows = front_table(result.front)
    write_csv(folder / FRONT_TABLE, rows)
    write_plain_workbook(folder / FRONT_WORKBOOK, "Front", rows)
