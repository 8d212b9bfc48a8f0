"""Knows the folders of hullopt 0.1, which kept no record of its files, by what is in them."""

import json
import re
import shutil
from contextlib import suppress
from pathlib import Path

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from hullopt.output.folders import names
from hullopt.output.folders.record import Record, read_record
from hullopt.study import dump_design

_RUN_KEYS = {"format", "version", "name", "seed", "evaluations", "search_seconds", "seconds", "designs", "picks"}
_CHECKS_HEADER = b"rulebook,clause,item,condition,required,actual,unit,margin,status,working"
_RUN_FILES = set(names.RUN_FILES) - {names.FRONT_WORKBOOK}
_STAGING = re.compile(r"\.(new|earlier)-[a-z0-9_]{8}")  # as `tempfile.mkdtemp` names them


def unrecorded_files(folder: Path, record: Record) -> set[str]:
    """Those that 0.1 wrote here, as far as can be told. Any of them may have been edited since."""
    found: set[str] = set()
    if names.RUN_RECORD not in record and _is_run(folder):
        found |= _RUN_FILES
    if names.CHECKS not in record and _is_export(folder):
        found |= set(names.DESIGN_FILES)
    run = folder.parent.parent
    on_a_front = folder.parent.name == names.DESIGNS and names.FRONT_DESIGN.fullmatch(folder.name)
    if on_a_front and _is_run(run) and names.RUN_RECORD not in read_record(run):
        found.add(names.DESIGN_FILE)
    if names.DESIGN_FILE in found and (hull := _hull_copy(folder / names.DESIGN_FILE)):
        found.add(hull)
    return {name for name in found - record.keys() if not name.endswith(".yaml") or _as_dumped(folder / name)}


def clear_old_staging(folder: Path) -> None:
    """What a killed run of 0.1 left, unless it had moved a file of the user's there."""
    ours = {Path(name).name for name in (*names.RUN_FILES, *names.DESIGN_FILES)}
    for path in folder.glob(".*"):
        if _STAGING.fullmatch(path.name) and path.is_dir() and not path.is_symlink():
            files = (each for each in path.rglob("*") if not each.is_dir())
            if all(each.name in ours or names.is_hull_copy("/".join(each.parts[-2:])) for each in files):
                shutil.rmtree(path, ignore_errors=True)


def _is_run(folder: Path) -> bool:
    with suppress(OSError, ValueError, AttributeError):
        return bool(json.loads((folder / names.RUN_RECORD).read_bytes()).keys() >= _RUN_KEYS)
    return False


def _is_export(folder: Path) -> bool:
    with suppress(OSError), (folder / names.CHECKS).open("rb") as checks:
        return _CHECKS_HEADER in checks.readline(200).replace(b";", b",") and (folder / names.BOOK_PAGE).is_file()
    return False


def _as_dumped(path: Path) -> bool:
    """A comment, or any other layout, shows a user's hand."""
    with suppress(OSError, ValueError, YAMLError, TypeError, RecursionError):
        text = path.read_text(encoding="utf-8")
        return dump_design(YAML(typ="safe").load(text)) == text
    return False


def _hull_copy(design: Path) -> str | None:
    with suppress(OSError, ValueError, YAMLError, TypeError, KeyError, RecursionError):
        name = str(YAML(typ="safe").load(design.read_text(encoding="utf-8"))["hull"]["file"])
        return name if names.is_hull_copy(name) and name.count("/") == 1 else None
    return None
