"""The layout of a study, worked out from its models. The reader, the schema and the list of keys all follow it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from hullopt.gen.keys.fields import Reader
from hullopt.gen.keys.usage import users_of
from hullopt.study.faults import KeyPath


@dataclass(frozen=True)
class Key:
    shape: "Shape"
    field: FieldInfo
    forms: tuple[str, ...]
    kinds: tuple[str, ...]

    @property
    def bounds(self) -> tuple[int | None, int | None]:
        """The least and greatest value of a plain whole number."""
        low, high = (
            next((getattr(m, end) for m in self.field.metadata if hasattr(m, end)), None) for end in ("ge", "le")
        )
        return low, high


@dataclass(frozen=True, eq=False)
class Section:
    model: type[BaseModel]
    keys: dict[str, Key]


@dataclass(frozen=True)
class ListOf:
    item: "Shape"


@dataclass(frozen=True)
class Named:
    """A mapping whose keys the study chooses, such as parts or metrics."""

    item: "Shape"


Shape = Section | ListOf | Named | Reader | type


@cache
def section_of(model: type[BaseModel]) -> Section:
    keys = {
        field.alias or name: Key(_shape(field.annotation, *field.metadata), field, *users_of(model, name))
        for name, field in model.model_fields.items()
    }
    return Section(model, keys)


def _shape(annotation: Any, *marks: Any) -> Shape:
    for mark in marks:
        if isinstance(mark, Reader):
            return mark
    origin, inner = get_origin(annotation), [each for each in get_args(annotation) if each is not NoneType]
    if origin is Annotated or (origin in (Union, UnionType) and len(inner) == 1):
        return _shape(*inner)
    if origin in (tuple, list):
        return ListOf(_shape(inner[0]))
    if origin is dict:
        return Named(_shape(inner[1]))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return section_of(annotation)
    return annotation if annotation in (bool, int, float, str) else object


def all_keys(shape: Shape, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Key]]:
    if isinstance(shape, ListOf | Named):
        yield from all_keys(shape.item, path)
    elif isinstance(shape, Section):
        for name, key in shape.keys.items():
            yield (*path, name), key
            yield from all_keys(key.shape, (*path, name))
