"""A whole run: search a study, and write what it found."""

import json
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from hullopt import __version__
from hullopt.designs import Source
from hullopt.gen.cad import require_cad
from hullopt.gen.errors import tell
from hullopt.optimize.design import Design
from hullopt.optimize.explain import explain_genes
from hullopt.optimize.result import Result
from hullopt.optimize.search import search
from hullopt.optimize.state import State
from hullopt.optimize.workers import workers
from hullopt.output.design_files import write_checks, write_design, write_design_file
from hullopt.output.folders import Places, claim, is_among
from hullopt.output.front import write_front
from hullopt.output.names import (
    DESIGN_FILES,
    DESIGNS,
    FRONT_DESIGN,
    NEAREST,
    REPORT,
    RUN_FILES,
    RUN_RECORD,
    STUDY_COPY,
    folder_name,
)
from hullopt.output.record import RECORD
from hullopt.report.calculations import write_calculations
from hullopt.report.page import write_report
from hullopt.study import dump_design, hull_copies, load_study

RUN_FORMAT = 1
_STATE = ".search"

Progress = Callable[[int, int, str], None]


@dataclass(frozen=True, eq=False)
class Run:
    """Public: `folder`, `front`, `picks` and `nearest`. The rest is internal."""

    folder: Path
    result: Result

    @property
    def front(self) -> list[Design]:
        """The compliant designs that no other beats on every objective; empty if nothing complies."""
        return self.result.front

    @property
    def picks(self) -> dict[str, Design]:
        """The best on each objective, and the knee: those written out in full."""
        return self.result.picks

    @property
    def nearest(self) -> Design | None:
        """When nothing complies, the design that comes closest."""
        return self.result.nearest


def run_study(
    study: Source,
    folder: str | Path | None = None,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: Progress | None = None,
) -> Run:
    """Search a study and write the results to `folder`, by default `outputs/<name>`.

    `progress` is called with the work done, the work expected and a few words on the stage.
    """
    started = time.perf_counter()
    loaded = load_study(study)
    folder = Path("outputs", folder_name(loaded.name)) if folder is None else Path(folder)
    hull = hull_copies(loaded.written)
    in_place = [Path(STUDY_COPY)] if is_among(folder / STUDY_COPY, loaded.inputs) else []
    everywhere = partial(_places, hull)
    with claim(folder, everywhere, loaded.inputs, in_place, "run again with --resume") as output:
        require_cad()
        state = folder / _STATE
        result = search(loaded, progress=progress, jobs=jobs, scheduler=scheduler, state_dir=state, resume=resume)
        if result.nearest is None:
            with output.replacing(everywhere) as fresh:
                _write_front(result, fresh, progress)
                _write_record(result, fresh, started)
            _tell_of_leftovers(folder, everywhere(folder))
        else:  # an earlier front stays: a run that found nothing has nothing to put in its place
            with output.replacing(lambda top: {Path(NEAREST): everywhere(top)[Path(NEAREST)]}) as fresh:
                write_design_file(result.nearest, fresh / NEAREST)
                write_checks(result.nearest, fresh / NEAREST)
                write_calculations(result.nearest, fresh / NEAREST)
                write_report(result, {}, fresh / NEAREST)
                _write_record(result, fresh / NEAREST, started)
        State(state).clear()
    return Run(folder, result)


def _places(hull: list[str], folder: Path) -> Places:
    """Any design may be written in full, and a user may have exported the nearest in its own folder."""
    of_design = [*DESIGN_FILES, *hull]
    found = sorted(path.name for path in folder.glob(f"{DESIGNS}/*") if FRONT_DESIGN.fullmatch(path.name))
    designs = {Path(DESIGNS, name): of_design for name in ["d001", *found]}
    return {Path(): RUN_FILES, Path(NEAREST): [*of_design, RUN_RECORD, STUDY_COPY, REPORT], **designs}


def _tell_of_leftovers(folder: Path, places: Places) -> None:
    """The same name may now be another design, to which the user's own files there do not belong."""
    for place, names in places.items():
        files = (path for path in sorted((folder / place).rglob("[!.]*")) if path.is_file()) if place.name else ()
        for path in files:
            if path.relative_to(folder / place).as_posix() not in (*names, RECORD):
                tell(f"{path} is yours and is kept, but the design that it stood beside is replaced.")


def _write_front(result: Result, folder: Path, progress: Progress | None) -> None:
    in_full = {design.name: design for design in result.picks.values()}
    with workers(result.jobs, None) as mapper:  # they explain the designs while this process draws them
        explanations = mapper(explain_genes, [(result.study, design.genes, name) for name, design in in_full.items()])
        write_front(result, folder)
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
