"""A whole run: search a study, and write what it found."""

import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from hullopt.api.design import Source
from hullopt.gen.base.cad_kernel import require_cad
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.explain.conflict import Conflict, find_conflict
from hullopt.optimize.search import search
from hullopt.optimize.search.driver import Progress
from hullopt.optimize.search.result import Result
from hullopt.optimize.search.state import State
from hullopt.output.folders.claim import claim, is_among
from hullopt.output.folders.names import STUDY_COPY, folder_name
from hullopt.output.run_files import run_places, write_run
from hullopt.study import load_study

_STATE = ".search"


@dataclass(frozen=True, eq=False)
class Run:
    """Public: `folder`, `front`, `picks` and `nearest`. The rest is internal."""

    folder: Path
    result: Result
    conflict: Conflict | None = None  # only when nothing complies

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
    in_place = [Path(STUDY_COPY)] if is_among(folder / STUDY_COPY, loaded.inputs) else []
    with claim(folder, partial(run_places, loaded), loaded.inputs, in_place, "run again with --resume") as output:
        require_cad()
        state = folder / _STATE
        result = search(loaded, progress=progress, jobs=jobs, scheduler=scheduler, state_dir=state, resume=resume)
        conflict = None if result.nearest is None else find_conflict(result.nearest)
        write_run(result, conflict, output, started, progress)
        State(state).clear()
    return Run(folder, result, conflict)
