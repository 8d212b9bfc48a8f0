"""An output folder, held by one run at a time. Only hullopt's own files change in it: all at once, or not at all."""

import errno
import shutil
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from hullopt.gen.base.errors import HulloptError, tell
from hullopt.output.folders.names import CHECKS, is_hull_copy
from hullopt.output.folders.record import RECORD, Record, digest, read_record, write_record
from hullopt.output.folders.unrecorded import clear_old_staging, unrecorded_files

SET_ASIDE = "earlier-results"
_LOCK, _STAGING = ".hullopt-lock", ".hullopt-staging"
_MOST_NAMED = 20

# Folders, by their path from the output folder, each with the files that a command may write there.
Places = Mapping[Path, Collection[str]]


@dataclass
class _Survey:
    """What stands at those names. Files go by their path from the output folder."""

    ours: list[Path] = field(default_factory=list)
    unrecorded: list[Path] = field(default_factory=list)  # hullopt's, but an edit would not show
    in_the_way: dict[Path, str] = field(default_factory=dict)  # each with the reason
    records: dict[Path, Record] = field(default_factory=dict)  # for each place, of the files that stay


@dataclass(frozen=True)
class OutputFolder:
    path: Path
    inputs: Collection[Path]
    left_in_place: Collection[Path]  # inputs that stand where their own copy would go
    again: str  # how to take up the work after a fault has been put right

    def require_free(self, places: Places, again: str) -> _Survey:
        """Refuse, naming them, if any file that may be replaced is an input or is not as hullopt wrote it."""
        survey = _Survey()
        for place, names in places.items():
            self._survey(place, names, survey)
        if survey.in_the_way:
            named = [f"{self.path / path} {reason}" for path, reason in survey.in_the_way.items()]
            more = [f"and {len(named) - _MOST_NAMED} more"] * (len(named) > _MOST_NAMED)
            remedy = f"Nothing was replaced. Move or rename {'these' if len(named) > 1 else 'it'}, and {again}."
            raise HulloptError("\n".join([*named[:_MOST_NAMED], *more, remedy]))
        return survey

    def _survey(self, place: Path, names: Collection[str], survey: _Survey) -> None:
        folder = self.path / place
        record = read_record(folder) if folder.is_dir() else {}
        unrecorded = unrecorded_files(folder, record)
        # The copy of another hull goes with its design, if nobody has taken it over.
        spare = {name for name in (*record, *unrecorded) if is_hull_copy(name) and CHECKS in names}
        survey.records[place] = dict(record)
        for name in dict.fromkeys([*names, *sorted(spare)]):
            path, relative = folder / name, place / name
            for above in relative.parents[:-1]:
                if _stands(self.path / above) and not (self.path / above).is_dir():
                    survey.in_the_way[above] = "is a file, where hullopt needs a folder"
            if relative in self.left_in_place:
                continue
            survey.records[place].pop(name, None)
            if not _stands(path):
                continue
            if path.is_symlink() or not path.is_file() or (name not in record and name not in unrecorded):
                reason = "was not written by hullopt, so far as it can tell, and would be replaced"
            elif name in record and digest(path) != record[name]:
                reason = "was edited after hullopt wrote it, and would be replaced"
            else:
                reason = ""
            if is_among(path, self.inputs):
                reason = "is an input, and would be replaced by an output"
            if not reason:
                (survey.ours if name in record else survey.unrecorded).append(relative)
            elif name in names:
                survey.in_the_way[relative] = reason

    @contextmanager
    def replacing(self, places: Callable[[Path], Places]) -> Iterator[Path]:
        """Give an empty folder to write in. If all goes well, its files take the place of hullopt's in `places`.

        `places` lists those in a given folder: here the earlier ones, and there the new.
        """
        fresh, earlier = self.path / _STAGING / "new", self.path / _STAGING / "earlier"
        with _plainly(self.path, self.again):
            fresh.mkdir(parents=True)
            try:
                yield fresh
                for path in self.left_in_place:
                    (fresh / path).unlink(missing_ok=True)
                self._swap({**places(self.path), **places(fresh)}, fresh, earlier)
            finally:
                shutil.rmtree(self.path / _STAGING, ignore_errors=True)

    def _swap(self, places: Places, fresh: Path, earlier: Path) -> None:
        new = {place: [name for name in names if (fresh / place / name).is_file()] for place, names in places.items()}
        written = [place / name for place, names in new.items() for name in names]
        if strays := {path.relative_to(fresh) for path in fresh.rglob("*") if path.is_file()} - set(written):
            raise AssertionError(f"written, but not listed in folders/names.py: {sorted(map(str, strays))}")
        survey = self.require_free(places, self.again)  # the user may have been at work meanwhile
        aside = next(path for n in count(1) if not _stands(path := self.path / f"{SET_ASIDE}{f'-{n}' * (n > 1)}"))
        # Old files, records, new files: wherever this is killed, the records know each file that stands.
        moves = [(self.path / path, earlier / path) for path in survey.ours]
        moves += [(self.path / path, aside / path) for path in survey.unrecorded]
        for place, names in new.items():
            if (self.path / place / RECORD).is_file():
                moves.append((self.path / place / RECORD, earlier / place / RECORD))
            if record := survey.records[place] | {name: digest(fresh / place / name) for name in names}:
                (fresh / place).mkdir(parents=True, exist_ok=True)
                write_record(fresh / place, record)
                moves.append((fresh / place / RECORD, self.path / place / RECORD))
        _move_all([*moves, *((fresh / path, self.path / path) for path in written)], self.path)
        if survey.unrecorded:
            tell(f"The earlier results had no record by which to tell your edits, so they are kept in {aside}.")


@contextmanager
def claim(
    folder: Path,
    places: Callable[[Path], Places],
    inputs: Collection[Path],
    left_in_place: Collection[Path],
    again: str,
) -> Iterator[OutputFolder]:
    """Hold a folder, once it is known that nothing of the user's stands in the way. Raises HulloptError."""
    output, lock = OutputFolder(folder, inputs, left_in_place, again), FileLock(folder / _LOCK, blocking=False)
    with _plainly(folder, "try again"):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout as error:
            raise HulloptError(
                f"another hullopt is at work in {folder}; wait for it, or choose another folder"
            ) from error
    try:
        with _plainly(folder, "try again"):
            output.require_free(places(folder), "try again; or choose another folder")
            shutil.rmtree(folder / _STAGING, ignore_errors=True)
            clear_old_staging(folder)
        yield output
    finally:
        # The system frees a killed run's lock. The file may go while it is held: filelock looks out for that.
        with suppress(OSError):
            (folder / _LOCK).unlink()
        lock.release()


def is_among(path: Path, files: Collection[Path]) -> bool:
    """By whatever link or spelling."""
    return path.exists() and any(file.exists() and path.samefile(file) for file in files)


def _stands(path: Path) -> bool:
    return path.is_symlink() or path.exists()


def _move_all(moves: list[tuple[Path, Path]], top: Path) -> None:
    begun = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            begun.append((source, target))
            source.rename(target)
    except BaseException:
        for source, target in reversed(begun):
            if target.exists() and not source.exists():
                target.rename(source)
        raise
    finally:
        folders = {above for move in begun for path in move for above in path.relative_to(top).parents[:-1]}
        for folder in sorted(folders, reverse=True):
            with suppress(OSError):  # only an empty one goes
                (top / folder).rmdir()


@contextmanager
def _plainly(folder: Path, again: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause, file = error.strerror or error, Path(str(error.filename or ""))
        kept = "Any earlier results are as they were."
        if isinstance(error, PermissionError) or error.errno == errno.EBUSY:
            what = (
                f"cannot replace {file}"
                if file.is_file() and _STAGING not in file.parts
                else f"cannot write to {folder}"
            )
            remedy = f"If a file is open in another program, such as Excel, close it and {again}."
            raise HulloptError(f"{what}: {cause}. {remedy} {kept}") from error
        raise HulloptError(f"cannot write to {folder}: {cause}. {kept}") from error
