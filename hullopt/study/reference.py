"""Writes the JSON Schema and the list of keys. Run `python -m hullopt.study.reference` at the top of a checkout."""

import json
from collections.abc import Iterator
from pathlib import Path

from hullopt.gen.keys.fields import FileName, Number, Parsed, Word
from hullopt.optimize.evaluate.metrics import UNITS
from hullopt.optimize.study import StudySpec
from hullopt.study.schema import CATALOGUES, study_schema
from hullopt.study.shapes import Key, ListOf, Named, Section, Shape, section_of

_INTRODUCTION = """\
# Keys of the study file

Every key that a study or design may hold. [The study file](study-file.md) tells how to write values, units and ranges.
A number or word can be searched unless it is marked *fixed*. A default of – means that the key may be left out.
This page is written by `python -m hullopt.study.reference`.
"""
_PLAIN: dict[object, str] = {bool: "true or false", str: "text", float: "a number", int: "a whole number"}


def generated() -> dict[str, str]:
    """The text of each file, by its path in a checkout."""
    return {
        "hullopt/study/study.schema.json": _json(study_schema(), "") + "\n",
        "docs/keys.md": "\n".join([_INTRODUCTION, *_tables(section_of(StudySpec), ""), *_names()]),
    }


def _json(node: object, indent: str) -> str:
    """A line for each key of the study; indenting everything would take thousands."""
    flat, deeper = json.dumps(node, ensure_ascii=False), indent + " "
    if '"properties"' not in flat and not (isinstance(node, dict) and flat.count('"description"') > 1):
        return flat
    if isinstance(node, dict):
        ends, items = "{}", [f'"{name}": {_json(value, deeper)}' for name, value in node.items()]
    else:
        assert isinstance(node, list)
        ends, items = "[]", [_json(item, deeper) for item in node]
    return f"{ends[0]}\n" + ",\n".join(deeper + item for item in items) + f"\n{indent}{ends[1]}"


def _tables(section: Section, path: str) -> Iterator[str]:
    yield f"## `{path}`\n" if path else "## Top level\n"
    yield "| Key | Takes | Default | Meaning |\n|---|---|---|---|"
    keys = sorted(
        section.keys.items(), key=lambda each: (not each[1].field.is_required(), each[1].forms, each[1].kinds)
    )
    for name, key in keys:
        default = "the file's name" if (path, name) == ("", "name") else _default(key)
        cells = (f"`{name}`", _takes(key.shape) + _bounds(key), default, _meaning(key))
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
    yield ""
    for name, key in keys:
        inner = key.shape.item if isinstance(key.shape, ListOf | Named) else key.shape
        if isinstance(inner, Section) and inner.keys:
            step = {ListOf: f"{name}[]", Named: f"{name}.NAME"}.get(type(key.shape), name)
            yield from _tables(inner, f"{path}.{step}".lstrip("."))


def _takes(shape: Shape) -> str:
    if isinstance(shape, Section):
        return "keys below" if shape.keys else "no keys"
    if isinstance(shape, ListOf | Named):
        return f"{'a list' if isinstance(shape, ListOf) else 'by name'}: {_takes(shape.item)}"
    fixed = "" if getattr(shape, "searchable", True) else "; *fixed*"
    if isinstance(shape, Number):
        unit = shape.unit.replace("^2", "²").replace("^3", "³")
        size = f"{shape.low:.10g} to {shape.high:.10g} {unit}".strip()
        return size + (", whole" if shape.whole else "") + (f", or % of {shape.share}" if shape.share else "") + fixed
    if isinstance(shape, Word):
        return ", ".join(f"`{word}`" for word in shape.words) + fixed
    if isinstance(shape, Parsed):
        return "a [name](#names)" if shape.parse in CATALOGUES else "text"
    return "a file" if isinstance(shape, FileName) else _PLAIN.get(shape, "a value")


def _bounds(key: Key) -> str:
    low, high = key.bounds
    if low is not None and low == high:
        return f": {low}"
    return ("" if low is None else f" from {low}") + ("" if high is None else f" to {high}")


def _default(key: Key) -> str:
    default = key.field.default
    if key.field.is_required():
        return "required"
    if default in (None, {}, ()):
        return "–"
    return f"`{default}`" if isinstance(default, str) else "`" + json.dumps(default).replace('"', "") + "`"


def _meaning(key: Key) -> str:
    users = [f" *Only for {', '.join(names)}.*" for names in (key.forms, key.kinds) if names]
    description = key.field.description or ""
    return description + "".join(users)


def _names() -> Iterator[str]:
    yield "## Names\n"
    for title, names in zip(("Materials", "Timbers", "Metrics"), (*CATALOGUES.values(), UNITS), strict=True):
        yield f"{title}: {', '.join(f'`{name}`' for name in names)}.\n"


if __name__ == "__main__":
    for file, text in generated().items():
        Path(file).write_text(text, encoding="utf-8", newline="\n")
