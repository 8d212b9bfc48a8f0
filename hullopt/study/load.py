"""From a file or a mapping to a study, or to everything that is wrong with it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from hullopt.gen.base.errors import tell
from hullopt.gen.base.textfile import read_text
from hullopt.optimize.study import STUDY_FORMAT, Study, StudySpec
from hullopt.study.crosschecks import cross_check, searched
from hullopt.study.faults import Faults, KeyPath
from hullopt.study.nodes import MOST_BYTES, Budget, Node, Pairs, from_data, refusal
from hullopt.study.own_hull import complete_hull
from hullopt.study.parse import parse_yaml
from hullopt.study.scantlings import check_scantlings
from hullopt.study.shapes import all_keys, section_of
from hullopt.study.tidy import Tidier, folded

Source = str | Path | Mapping[str, Any]


def load_study(source: Source) -> Study:
    """Read a study from a file, or from its contents as a mapping. Raises InputError with every fault found."""
    return _load(source, fixed=False)


def load_design(source: Source) -> Study:
    """The same for a design: a study with nothing left to search."""
    return _load(source, fixed=True)


def _load(source: Source, *, fixed: bool) -> Study:
    files = []
    if isinstance(source, Mapping):
        root, folder, name = from_data(source, Budget()), Path(), "study"
    else:
        path = Path(source)
        root, folder, name = parse_yaml(read_text(path, MOST_BYTES), str(path)), path.parent, path.stem
        files.append(path.resolve())
    _refuse_other_formats(root)
    faults = Faults(root.place[0])
    read = Tidier(folder, faults, files=files)
    written = read.tidy(root, section_of(StudySpec), ())
    if written is None:
        faults.raise_any()
    if "name" not in written:
        written = {"name": name.encode(errors="replace").decode()} | written
    complete_hull(written, read)
    cross_check(written, read)
    template = _validated(written, faults)
    for key in searched(read) if fixed else ():
        faults.add(key, "a design takes one value here, not a range or list; run this file as a study to search it")
    if template is None:
        faults.raise_any()
    assert template is not None
    study = Study(template, written, tuple(read.files))
    if not faults.found:
        check_scantlings(study, faults)
    faults.raise_any()
    for note in read.notes:
        tell(note)
    return study


def _refuse_other_formats(root: Node) -> None:
    """First, and alone: the keys of a newer format would each be called unknown."""
    if not isinstance(root.value, Pairs):
        raise refusal("this is not a study, which has keys such as craft, rules, hull and structure", root.place)
    for key, value in root.value:
        if folded(key.value) == "format" and (text := str(value.value)).isdecimal() and int(text) > STUDY_FORMAT:
            cause = (
                f"this file is in format {text}, and this hullopt reads up to format {STUDY_FORMAT}; upgrade hullopt"
            )
            raise refusal(cause, key.place)


def _validated(written: dict[str, Any], faults: Faults) -> StudySpec | None:
    """The models add what one value cannot show: missing keys, and their own rules between keys."""
    try:
        return StudySpec.model_validate(written)
    except ValidationError as error:
        problems = [each for each in error.errors(include_url=False) if not faults.spoilt(each["loc"])]
    # A model's own rule may have tripped over a value that is at fault already.
    for problem in [each for each in problems if not faults.spoilt_within(each["loc"])]:
        path = problem["loc"]
        message = problem["msg"].removeprefix("Value error, ").replace("Input should be", "must be")
        faults.add(path, _missing(path) if problem["type"] == "missing" else message)
    return None


def _missing(path: KeyPath) -> str:
    key = dict(all_keys(section_of(StudySpec))).get(tuple(step for step in path if isinstance(step, str)))
    if key is None or " " not in str(key.field.description):
        return "is missing"
    words = getattr(key.shape, "words", ())
    return f"is missing. {key.field.description}" + (f" One of {', '.join(map(str, words))}." if words else "")
