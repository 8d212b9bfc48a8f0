"""Nodes to plain data, spelt as the manual spells it. Each value is read on its own, so all faults are found."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from hullopt.gen.base.errors import InputError
from hullopt.gen.keys.fields import FileName, Reader, Word, closest, suggestion
from hullopt.gen.keys.quantities import read_amount, split_quantity
from hullopt.gen.keys.values import Options
from hullopt.optimize.study import Limit, StudySpec
from hullopt.rules.core import Book
from hullopt.rules.shelf import Shelf
from hullopt.study.faults import Faults, KeyPath, dotted
from hullopt.study.nodes import Node, Pairs
from hullopt.study.shapes import Key, ListOf, Named, Section, Shape, all_keys, section_of
from hullopt.study.tables import names_table, read_table

MOST_ITEMS = 1000  # in one list
_SWITCHES = dict.fromkeys(("true", "yes", "on", "1"), True) | dict.fromkeys(("false", "no", "off", "0"), False)
_OMITTED = object()


def folded(name: Any) -> str:
    """Letter case, and the choice of space, hyphen or underscore, make no difference to a key."""
    return re.sub(r"[\s_-]+", "_", str(name).strip().casefold())


@dataclass
class Tidier:
    folder: Path  # that the study's file names start from
    faults: Faults
    values: dict[KeyPath, tuple[Reader, Any]] = field(default_factory=dict)  # every value that was read without fault
    given: dict[KeyPath, Key] = field(default_factory=dict)
    files: list[Path] = field(default_factory=list)  # that the study names
    notes: list[str] = field(default_factory=list)  # on how they were read

    def tidy(self, node: Node, shape: Shape, path: KeyPath) -> Any:
        self.faults.places.setdefault(path, node.place)
        try:
            if isinstance(shape, Section):
                return self._section(node, shape, path)
            if isinstance(shape, ListOf):
                return self._list(node, shape, path)
            if node.value is None:
                raise ValueError("has no value")
            if isinstance(shape, Named):
                return {name: self.tidy(value, shape.item, (*path, name)) for name, value in self._pairs(node, path)}
            if isinstance(shape, Reader):
                return self._read(node, shape, path)
            return self._plain(node, path) if shape is object else _simple(node, shape)
        except ValueError as error:
            self.faults.add(path, str(error))
        return None

    def _pairs(self, node: Node, path: KeyPath, known: Mapping[str, Any] = {}) -> Iterator[tuple[str, Node]]:
        if not isinstance(node.value, Pairs):
            example = f", such as {{{next(iter(known))}: …}}" if known else ""
            raise ValueError(f"this takes keys with values{example}")
        spelt = {folded(name): name for name in known}
        seen: dict[str, int | None] = {}
        for key, value in node.value:
            if isinstance(key.value, list | Pairs):
                raise ValueError("a key must be a word, not a list or mapping")
            name = spelt.get(folded(key.value), folded(key.value))
            if name in seen:
                first = f", first on line {seen[name]}" if seen[name] else ""
                self.faults.add((*path, name), f"given twice{first}", key.place)
            else:
                seen[name] = key.place[1]
                self.faults.places[*path, name] = key.place
                yield name, value

    def _section(self, node: Node, shape: Section, path: KeyPath) -> dict[str, Any]:
        written: dict[str, Any] = {}
        pairs = dict(self._pairs(_as_books(node) if shape.model is Shelf else node, path, shape.keys))
        for name, value in pairs.items():
            if name not in shape.keys:
                self._unknown(name, shape, path, pairs)
            elif shape.model is Limit:  # read once the unit of its metric is known
                written[name] = self.tidy(value, object, (*path, name))
            elif (tidied := self._key(value, shape.keys[name], (*path, name))) is not _OMITTED:
                written[name] = tidied
        return written

    def _key(self, node: Node, key: Key, path: KeyPath) -> Any:
        if isinstance(key.shape, Section) and issubclass(key.shape.model, Book):
            switch = True if node.value is None else _SWITCHES.get(folded(node.value))
            if switch is not None:
                return {} if switch else False
        if node.value is None and (key.field.default in (None, {}, ()) or path == ("name",)):
            return _OMITTED
        self.given[path] = key
        return self.tidy(node, key.shape, path)

    def _unknown(self, name: str, shape: Section, path: KeyPath, given: Mapping[str, Node]) -> None:
        homes, close = _homes().get(name, []), closest(name, shape.keys)
        if ":" in name:
            close, hint = name.partition(":")[0], "put a space after the colon"
        elif len(homes) == 1 or (homes and not close):
            hint = "it belongs " + " or ".join(f"under {home}" if home else "at the top level" for home in homes[:3])
        else:
            hint = suggestion(name, shape.keys)
        self.faults.add((*path, name), f"unknown {'book' if shape.model is Shelf else 'key'}; {hint}")
        if close and close not in given:
            self.faults.spoil((*path, close))

    def _list(self, node: Node, shape: ListOf, path: KeyPath) -> list[Any]:
        if node.doubt:
            raise ValueError(node.doubt)
        items: list[Node] = []
        for item in node.value if isinstance(node.value, list) else [node]:
            items += self._table(item.value, shape, path) if names_table(item.value) else [item]
            if len(items) > MOST_ITEMS:
                raise ValueError(f"the list is longer than the limit of {MOST_ITEMS} items")
        return [self.tidy(item, shape.item, (*path, index)) for index, item in enumerate(items)]

    def _table(self, name: str, shape: ListOf, path: KeyPath) -> list[Node]:
        try:
            table = read_table(self.folder, name, shape.item, str(path[-1]))
        except InputError as error:
            for fault in error.faults:
                self.faults.add(path, fault.cause, (fault.file, fault.line))
            return []
        self.files.append(table.path.resolve())
        self.notes += table.notes
        return table.items

    def _read(self, node: Node, reader: Reader, path: KeyPath) -> Any:
        written = self._find(node.value) if isinstance(reader, FileName) else self._plain(node, path)
        value = reader.read(written)
        self.values[path] = reader, value
        if isinstance(reader, Word):
            return list(value.items) if isinstance(value, Options) else value
        return written

    def _find(self, name: Any) -> Any:
        if not isinstance(name, str):
            return name
        with suppress(OSError):
            if (file := (self.folder / name.replace("\\", "/")).resolve()).is_file():
                self.files.append(file)
                return str(file)
        raise ValueError(f"there is no file '{name}' in {self.folder.resolve()}")

    def _plain(self, node: Node, path: KeyPath) -> Any:
        """What stands under one key: a value, a range, a list of choices or a material's properties."""
        if node.doubt:
            raise ValueError(node.doubt)
        if isinstance(node.value, Pairs):
            return {name: self._plain(value, (*path, name)) for name, value in self._pairs(node, path)}
        if isinstance(node.value, list):
            if len(node.value) > MOST_ITEMS:
                raise ValueError(f"the list is longer than the limit of {MOST_ITEMS} items")
            return [self._plain(item, path) for item in node.value]
        if node.value is None:
            raise ValueError("a value is missing")
        if isinstance(node.value, str):
            return _text(node) if path[-1] == "name" else _typed(_text(node).strip())
        return node.value


@cache
def _homes() -> dict[str, list[str]]:
    """The sections in which each key is known."""
    homes: dict[str, list[str]] = {}
    for path, _ in all_keys(section_of(StudySpec)):
        homes.setdefault(folded(path[-1]), []).append(dotted(path[:-1]))
    return homes


def _typed(text: str) -> Any:
    """A bare number as a number, in base ten whatever zeros lead it; anything else as it is."""
    if re.fullmatch(r"[-+]?[0-9]{1,40}", text):
        return int(text)
    with suppress(ValueError):
        number, unit = split_quantity(text)
        return text if unit else number
    return text


def _text(node: Node) -> str:
    text = str(node.value)
    if re.search("[\ud800-\udfff]", text):  # JSON writes a letter such as an emoji as two escapes
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text


def _simple(node: Node, kind: type) -> Any:
    if isinstance(node.value, list | Pairs):
        raise ValueError("this takes one value; it cannot be searched")
    if kind is str:
        return _text(node)
    if kind is bool:
        if folded(node.value) not in _SWITCHES:
            raise ValueError(f"'{node.value}' is neither true nor false")
        return _SWITCHES[folded(node.value)]
    if node.doubt:
        raise ValueError(node.doubt)
    written = _typed(str(node.value).strip())
    number = written if isinstance(written, int) else read_amount(written, "").value
    if kind is int and number != int(number):
        raise ValueError(f"{node.value} is not a whole number")
    return kind(number)


def _as_books(node: Node) -> Node:
    """`rules` as a mapping, though it be one name or a list."""
    pairs: list[tuple[Node, Node]] = []
    for item in node.value if isinstance(node.value, list) else [node]:
        if item.value is not None:
            pairs += item.value if isinstance(item.value, Pairs) else [(item, replace(item, value=None))]
    return replace(node, value=Pairs(pairs))
