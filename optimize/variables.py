"""The searched values of a study, and how a batch of genes becomes arrays."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from pydantic import BaseModel

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.values import Amount, Options, Range
from hullopt.gen.spec.craft import CraftSpec

Path = tuple[str | int, ...]
SpecT = TypeVar("SpecT", bound=CraftSpec)


@dataclass(frozen=True, eq=False)
class Variable:
    path: Path
    domain: Range | Options
    listed: tuple[Any, ...] = ()  # each option as the file writes it

    @property
    def name(self) -> str:
        return ".".join(map(str, self.path))

    @property
    def size(self) -> int | None:
        """How many values it can take; None if it is continuous."""
        domain = self.domain
        if isinstance(domain, Options):
            return len(domain.items)
        return None if domain.step is None else math.floor((domain.high - domain.low) / domain.step + 1e-6) + 1

    @property
    def bounds(self) -> tuple[float, float]:
        """Of its gene."""
        if self.size is not None:
            return 0, self.size - 1
        assert isinstance(self.domain, Range)
        return self.domain.low, self.domain.high

    @property
    def middle(self) -> float:
        if isinstance(self.domain, Options):
            return 0
        return sum(self.bounds) / 2 if self.size is None else self.size // 2

    @property
    def numeric(self) -> bool:
        """Designs that differ only in numbers can be evaluated in one batch."""
        return isinstance(self.domain, Range) or all(isinstance(item, Amount) for item in self.domain.items)

    def in_range(self, genes: Array) -> Array:
        """A range's values as written: in the key's unit, or as shares."""
        domain = self.domain
        assert isinstance(domain, Range)
        return genes if domain.step is None else np.round(domain.low + genes * domain.step, 10)

    def gene_of(self, value: Any) -> float | None:
        """The gene that gives a fixed number, which may lie between two steps; None if no gene does."""
        domain = self.domain
        if not isinstance(value, Amount) or not self.numeric:
            return None
        if isinstance(domain, Options):
            return domain.items.index(value) if value in domain.items else None
        if value.of != domain.of or not domain.low - 1e-9 <= value.value <= domain.high + 1e-9:
            return None
        return value.value if domain.step is None else round((value.value - domain.low) / domain.step, 8)

    def written(self, gene: float) -> Any:
        if isinstance(self.domain, Options):
            return self.listed[int(gene)]
        value = float(self.in_range(np.array(gene)))
        if self.domain.of is not None:
            return f"{round(100 * value, 12):.15g}%"
        return int(value) if value.is_integer() else value


def children(node: Any) -> Iterator[tuple[str | int, Any]]:
    """What a model, mapping or list holds, under the keys that a study file uses."""
    if isinstance(node, BaseModel):
        fields = type(node).model_fields
        yield from ((fields[name].alias or name, value) for name, value in node)
    elif isinstance(node, dict):
        yield from node.items()
    elif isinstance(node, tuple | list):
        yield from enumerate(node)


def value_at(node: Any, path: Path) -> Any:
    for step in path:
        node = dict(children(node))[step]
    return node


def with_value(node: Any, path: Path, value: Any) -> Any:
    """A copy of a model, or of plain data, with `value` at `path`."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(node, BaseModel):
        name = next(name for name, field in type(node).model_fields.items() if (field.alias or name) == step)
        copy = node.model_copy()
        copy.__dict__[name] = with_value(getattr(node, name), rest, value)
        return copy
    if isinstance(node, dict):
        return node | {step: with_value(node.get(step, {}), rest, value)}
    return type(node)(with_value(item, rest, value) if index == step else item for index, item in enumerate(node))


def find_variables(node: Any, written: Any, path: Path = ()) -> Iterator[Variable]:
    if isinstance(node, Range):
        yield Variable(path, node)
    elif isinstance(node, Options):
        yield Variable(path, node, tuple(written))
    elif isinstance(written, dict | list):
        given = written if isinstance(written, dict) else dict(enumerate(written))
        for step, child in children(node):
            if step in given:
                yield from find_variables(child, given[step], (*path, step))


def bind(template: SpecT, variables: tuple[Variable, ...], genes: Array) -> SpecT:
    columns = {variable.path: (variable, column) for variable, column in zip(variables, genes.T, strict=True)}

    def scale(of: str | None) -> Array:
        return np.ones(len(genes)) if of is None else dimensions[of]

    def bound(node: Any, path: Path) -> Any:
        if isinstance(node, Amount):
            return node.value * scale(node.of)
        if isinstance(node, Range | Options):
            variable, column = columns[path]
            if isinstance(node, Range):
                return variable.in_range(column) * scale(node.of)
            if not variable.numeric:
                return bound(node.items[int(column[0])], path)
            return np.array([bound(item, path) for item in node.items])[column.astype(int), np.arange(len(genes))]
        if not isinstance(node, BaseModel | dict | tuple):
            return node
        values = [bound(child, (*path, step)) for step, child in children(node)]
        if isinstance(node, BaseModel):
            copy = node.model_copy()  # not `update=`, which would mark every default as given
            copy.__dict__.update(zip(node.__dict__, values, strict=True))
            return copy
        return dict(zip(node, values, strict=True)) if isinstance(node, dict) else tuple(values)

    dimensions: dict[str, Array] = {}
    for name in ("length", "breadth", "depth"):
        dimensions[name] = bound(getattr(template.hull, name), ("hull", name))
    spec: SpecT = bound(template, ())
    return spec
