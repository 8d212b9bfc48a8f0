"""Which hull forms and kinds of material use a key."""

import inspect
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel


def users_of(model: type[BaseModel], name: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The forms, and the kinds of material, that use a field. Empty means all of them."""
    home = next(base for base in model.__mro__ if name in inspect.get_annotations(base))
    marks: Any = model.model_fields[name].json_schema_extra or {}
    forms, kinds = (tuple(marks.get(sort) or vars(home).get(sort, ())) for sort in ("forms", "kinds"))
    return forms, kinds


def used_only(written: Mapping[str, Any], spec: BaseModel, form: str, kind: str) -> dict[str, Any]:
    """A study's contents, less the keys that this form and kind of material have no use for."""
    model, kept = type(spec), dict(written)
    for name, value in spec:
        spelt = model.model_fields[name].alias or name
        if spelt not in kept:
            continue
        forms, kinds = users_of(model, name)
        if (forms and form not in forms) or (kinds and kind not in kinds):
            del kept[spelt]
        elif isinstance(value, BaseModel) and isinstance(kept[spelt], Mapping):
            kept[spelt] = used_only(kept[spelt], value, form, kind)
    return kept
