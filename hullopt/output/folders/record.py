"""The record in each output folder of the files that hullopt wrote there, with a digest of each."""

import hashlib
import json
from pathlib import Path, PurePosixPath

from hullopt.gen.base.errors import HulloptError

RECORD = "hullopt-files.json"
RECORD_FORMAT = 1

Record = dict[str, str]  # SHA-256, by the file's path from the folder


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_record(folder: Path) -> Record:
    path = folder / RECORD
    if not path.exists():
        return {}
    try:
        saved = json.loads(path.read_bytes())
        if saved["format"] > RECORD_FORMAT:
            raise HulloptError(f"{path} is in format {saved['format']}, from a later hullopt; upgrade")
        return {name: str(found) for name, found in saved["sha256"].items() if _stays_inside(name)}
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise HulloptError(f"{path} is damaged, or is not hullopt's; move it away, or choose another folder") from error


def write_record(folder: Path, record: Record) -> None:
    text = json.dumps({"format": RECORD_FORMAT, "sha256": dict(sorted(record.items()))}, indent=2)
    (folder / RECORD).write_text(text + "\n", encoding="utf-8")


def _stays_inside(name: str) -> bool:
    return not (PurePosixPath(name).is_absolute() or ".." in name.replace("\\", "/").split("/"))
