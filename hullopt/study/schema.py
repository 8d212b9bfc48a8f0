"""A JSON Schema of the study file, with which editors complete and check it. It knows the manual's spelling only."""

from typing import Any

from hullopt.gen.keys.fields import FileName, Number, Parsed, Word
from hullopt.gen.materials.catalogue import MATERIALS, read_material
from hullopt.gen.materials.timber import TIMBERS, read_timber
from hullopt.optimize.evaluate.metrics import UNITS
from hullopt.optimize.study import Limit, StudySpec
from hullopt.rules.core import Book
from hullopt.rules.shelf import Shelf
from hullopt.study.shapes import Key, ListOf, Named, Section, Shape, section_of

Schema = dict[str, Any]

CATALOGUES: dict[Any, list[str]] = {
    read_material: [material.name for material in MATERIALS.values()],
    read_timber: list(TIMBERS),
}
_QUANTITY = {"$ref": "#/definitions/quantity"}
_NAME = {"type": ["string", "number"]}
_TYPES: dict[Any, Schema] = {bool: {"type": "boolean"}, int: {"type": "integer"}, float: {"type": "number"}, str: _NAME}


def study_schema() -> Schema:
    study = _section(section_of(StudySpec))
    study["required"].remove("name")
    hull = study["properties"]["hull"]
    hull["anyOf"] = [{"required": hull.pop("required")}, {"required": ["file"]}]
    for goals in (study["properties"]["objectives"], study["properties"]["limits"]):
        goals["properties"] = {name: {"$ref": f"#/definitions/{goals['title']}"} for name in UNITS}
        goals["propertyNames"] = {"anyOf": [{"enum": list(UNITS)}, {"pattern": r"\."}]}
    bound = {"anyOf": [{"type": "number"}, _QUANTITY]}
    definitions = {
        "quantity": {"type": "string", "pattern": r"^\s*[-+−]?[.,]?[0-9¼-¾⅐-⅞]"},
        "range": _object(dict.fromkeys(("min", "max", "step"), bound), ["min", "max"]),
        "books": _section(section_of(Shelf)),
        **{name: study["properties"][name]["additionalProperties"] for name in ("objectives", "limits")},
    }
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "hullopt study"}
    return head | study | {"definitions": definitions}


def _object(properties: Schema, required: list[str]) -> Schema:
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _section(shape: Section) -> Schema:
    properties = {name: _key(name, key) for name, key in shape.keys.items()}
    if shape.model is Limit:
        properties = {name: {"anyOf": [{"type": "number"}, _QUANTITY]} for name in properties}
    return _object(properties, [name for name, key in shape.keys.items() if key.field.is_required()])


def _key(name: str, key: Key) -> Schema:
    unit = f" In {key.shape.unit}." if isinstance(key.shape, Number) and key.shape.unit else ""
    schema = {"description": f"{key.field.description}{unit}"} | _schema(key.shape)
    if isinstance(key.shape, Named):
        schema["title"] = name
    if isinstance(key.field.default, str | int | float):
        schema["default"] = key.field.default
    low, high = key.bounds
    return schema | {word: end for word, end in (("minimum", low), ("maximum", high)) if end is not None}


def _schema(shape: Shape) -> Schema:
    if isinstance(shape, Section) and shape.model is Shelf:
        book = {"anyOf": [{"enum": list(shape.keys)}, {"$ref": "#/definitions/books"}]}
        return {"anyOf": [*book["anyOf"], {"type": "array", "items": book}]}
    if isinstance(shape, Section):
        section = _section(shape)
        return {"anyOf": [section, {"type": ["boolean", "null"]}]} if issubclass(shape.model, Book) else section
    if isinstance(shape, ListOf):
        table = {"type": "string", "pattern": r"\.(csv|tsv|txt|xlsx|xlsm)(#.+)?$"}
        return {"anyOf": [{"type": "array", "items": {"anyOf": [_schema(shape.item), table]}}, table]}
    if isinstance(shape, Named):
        return {"type": "object", "additionalProperties": _schema(shape.item)}
    if isinstance(shape, Number):
        number = {"type": "integer" if shape.whole else "number", "minimum": shape.low, "maximum": shape.high}
        one = [number, _QUANTITY if type(shape) is Number else {"type": "string"}]
        searched = [{"$ref": "#/definitions/range"}, _choices({"anyOf": one})]
        return {"anyOf": [*one, *searched] if shape.searchable else one}
    if isinstance(shape, Word):
        word = {"enum": list(shape.words)}
        return {"anyOf": [word, _choices(word)]} if shape.searchable else word
    if isinstance(shape, Parsed) and shape.parse in CATALOGUES:
        # Other spellings are read too, so the catalogue only completes.
        named = {"anyOf": [{"enum": CATALOGUES[shape.parse]}, {"type": ["string", "integer", "object"]}]}
        return {"anyOf": [*named["anyOf"], _choices(named)]}
    return {"type": "string"} if isinstance(shape, FileName) else _TYPES.get(shape, {})


def _choices(item: Schema) -> Schema:
    return {"type": "array", "items": item, "minItems": 1}
