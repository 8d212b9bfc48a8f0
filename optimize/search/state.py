"""What a search saves as it goes, so that it can be resumed: one JSON header, and plain NumPy arrays."""

import json
import os
import re
import zipfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import IO, Any

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import HulloptError
from hullopt.optimize.search.scores import Scored
from hullopt.optimize.study import Study

STATE_FORMAT = 1
_HEADER = "search.json"
_SAVED = re.compile(r"search\.json|(generation-\d+|exhaustive)\.npz|\d+\.part")
_FILE_CHANGED = "the same layouts now give other results, so a file that the study names has changed. Change it back"
_START_AGAIN = "or run without --resume to start again"


@dataclass(frozen=True)
class State:
    """Without a folder nothing is kept. A record that cannot be read is only work to be done again."""

    folder: Path | None

    def load(self, name: str) -> tuple[Scored, int] | None:
        """The layouts saved under a name, and the evaluations made by then."""
        if self.folder is None:
            return None
        try:
            with (self.folder / f"{name}.npz").open("rb") as file, np.load(file, allow_pickle=False) as saved:
                return Scored(saved["layouts"], saved["scores"]), int(saved["done"])
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
            return None

    def save(self, name: str, scored: Scored, done: int) -> None:
        if self.folder is not None:
            path = self.folder / f"{name}.npz"
            _write(path, lambda file: np.savez(file, layouts=scored.layouts, scores=scored.scores, done=done))

    def clear(self) -> None:
        """Only what a search saves is removed."""
        if self.folder is not None and self.folder.is_dir():
            try:
                for path in sorted(self.folder.iterdir(), key=lambda path: path.name != _HEADER):
                    if _SAVED.fullmatch(path.name):
                        path.unlink()
            except OSError as error:
                raise HulloptError(f"cannot clear the search in {self.folder}: {error.strerror or error}") from error
            with suppress(OSError):
                self.folder.rmdir()


def open_state(folder: Path | None, study: Study, probe: Array, resume: bool) -> State:
    """`probe` is the scores of a few set layouts. They show a change that the text does not, as in a hull file."""
    if folder is None:
        return State(None)
    header = {
        "format": STATE_FORMAT,
        "version": version("hullopt"),
        "study": json.loads(json.dumps(study.written, default=str)),
        "columns": [*(variable.name for variable in study.variables), *study.template.objectives],
        "probe": probe.tolist(),
    }
    if not (resume and (folder / _HEADER).exists() and _holds(folder, header)):
        State(folder).clear()
        _write(folder / _HEADER, lambda file: file.write(json.dumps(header).encode()))
    return State(folder)


def _holds(folder: Path, now: dict[str, Any]) -> bool:
    """Whether the saved scores are still true. Another version may have corrected them."""
    try:
        saved = json.loads((folder / _HEADER).read_bytes())
        objection = _objection(saved, now)
        if not objection and np.allclose(saved["probe"], now["probe"], rtol=1e-6):
            return True
        if not objection and saved["version"] != now["version"]:
            return False
    except (OSError, ValueError, KeyError, TypeError):
        objection = f"{_HEADER} cannot be read. Restore it"
    raise HulloptError(f"cannot resume from {folder}: {objection or _FILE_CHANGED}, {_START_AGAIN}")


def _objection(saved: dict[str, Any], now: dict[str, Any]) -> str:
    if saved["format"] > now["format"]:
        return f"it was saved by hullopt {saved['version']}, in format {saved['format']}. Upgrade"
    before, after = saved["study"], now["study"]
    if changed := [section for section in before | after if before.get(section) != after.get(section)]:
        return f"the study has changed since, under {', '.join(changed)}. Change it back"
    if saved["columns"] != now["columns"]:
        return "the study's keys have changed their order since. Change it back"
    return ""


def _write(path: Path, fill: Callable[[IO[bytes]], object]) -> None:
    """The file appears whole or not at all."""
    partial = path.with_name(f"{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("wb") as file:
            fill(file)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    except OSError as error:
        raise HulloptError(f"cannot save the search in {path.parent}: {error.strerror or error}") from error
