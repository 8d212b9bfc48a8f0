"""Faults that lie between keys. They work on whatever was read without fault, so they show along with the others."""

import math
from typing import Any

from hullopt.gen.keys.fields import Number, suggestion
from hullopt.gen.keys.quantities import read_amount
from hullopt.gen.keys.values import Amount, Options, Range, options_of
from hullopt.optimize.evaluate.metrics import AT_SPEED, UNITS
from hullopt.rules.core import Book
from hullopt.rules.shelf import BOOKS
from hullopt.study.faults import KeyPath, dotted
from hullopt.study.tidy import Tidier, folded

MOST_SEARCHED = 100
# How many times the hull's own size a position or length may be, before it must be a slip of units.
_FARTHEST = {"length": 2, "breadth": 10, "depth": 10}
_LONGEST_LIMIT = {"draught": 15, "freeboard": 15}  # m: the greatest depth that a hull may have


def cross_check(written: dict[str, Any], read: Tidier) -> None:
    """Also spells the names under `objectives` and `limits`, and puts limits in their own units."""
    books = {name: BOOKS[name] for name, options in (written.get("rules") or {}).items() if options is not False}
    _unused_keys(read)
    _books_fit(books, read)
    _scope(books, read)
    _near_the_hull(read)
    _tanks_fit(read)
    _goals(written, read)
    if len(searched(read)) > MOST_SEARCHED:
        read.faults.add((), f"more than the limit of {MOST_SEARCHED} values are searched")


def searched(read: Tidier) -> list[KeyPath]:
    return [path for path, (_, value) in read.values.items() if isinstance(value, Range | Options)]


def _choices(read: Tidier, *path: str) -> tuple[Any, ...]:
    return options_of(read.values[path][1]) if path in read.values else ()


def _kinds(read: Tidier) -> list[str]:
    return list(dict.fromkeys(material.kind for material in _choices(read, "structure", "material")))


def _numbers(value: Any) -> list[float]:
    """The ends of a range, or all the choices; none for shares of the hull and for words."""
    if isinstance(value, Range):
        return [] if value.of else [value.low, value.high]
    items = options_of(value)
    return [item.value for item in items] if all(isinstance(item, Amount) and not item.of for item in items) else []


def _unused_keys(read: Tidier) -> None:
    forms, kinds = _choices(read, "hull", "form"), _kinds(read)
    for path, key in read.given.items():
        for chosen, users, noun in ((forms, key.forms, "form"), (kinds, key.kinds, "material")):
            if chosen and users and not set(chosen) & set(users) and not read.faults.spoilt(path):
                cause = f"has no effect with the {noun} {' or '.join(chosen)}; it is for {', '.join(users)}"
                read.faults.add(path, cause)


def _books_fit(books: dict[str, type[Book]], read: Tidier) -> None:
    crafts = _choices(read, "craft")
    fitting = {name: book for name, book in BOOKS.items() if set(crafts) <= set(book.crafts)}
    for name in books.keys() - fitting.keys():
        cause = f"this book is for the craft {' or '.join(books[name].crafts)}, not {crafts[0]}"
        read.faults.add(("rules", name), cause)
    if ("rules",) not in read.given or read.faults.spoilt_within(("rules",)):
        return
    for kind in _kinds(read):
        if not any(kind in book.sizes for book in books.values()):
            able = " or ".join(name for name, book in fitting.items() if kind in book.sizes)
            remedy = f"add {able}" if able else "none does for this craft, so choose another material"
            read.faults.add(("rules",), f"no book named here sizes a structure of {kind}; {remedy}")


def _scope(books: dict[str, type[Book]], read: Tidier) -> None:
    for name, book in books.items():
        for bound in book.scope:
            path = tuple(bound.key.split("."))
            value = read.values[path][1] if path in read.values else None
            numbers = _numbers(value)
            spans = [numbers] if isinstance(value, Range) and numbers else [[number] * 2 for number in numbers]
            inside = (
                high >= bound.low and (low <= bound.high if bound.high_included else low < bound.high)
                for low, high in spans
            )
            if spans and not any(inside):
                read.faults.add(path, f"outside the scope of {name}: {bound.cause}")


def _near_the_hull(read: Tidier) -> None:
    for path, (reader, value) in read.values.items():
        if isinstance(reader, Number) and reader.share and ("hull", reader.share) in read.values:
            size = max(_numbers(read.values["hull", reader.share][1]))
            least = min(map(abs, _numbers(value)), default=0)
            if least > _FARTHEST[reader.share] * size and not read.faults.spoilt(path):
                cause = f"{least:g} m is far beyond the hull's {reader.share} of {size:g} m; if it is in mm, say so"
                read.faults.add(path, cause)


def _tanks_fit(read: Tidier) -> None:
    sizes = [_numbers(read.values[key][1]) for key in (("hull", name) for name in _FARTHEST) if key in read.values]
    if len(sizes) < len(_FARTHEST) or not all(sizes):
        return
    box = math.prod(map(max, sizes))
    for path, (_, value) in read.values.items():
        if path[:2] == ("load", "tanks") and path[-1] == "volume" and (least := min(_numbers(value), default=0)) > box:
            read.faults.add(path, f"{least:g} m³ is more than the whole hull; if it is in litres, write {least:g} l")


def _goals(written: dict[str, Any], read: Tidier) -> None:
    units = {name: unit.replace("m2", "m^2") for name, unit in UNITS.items()}
    for path in searched(read):
        if isinstance(reader := read.values[path][0], Number):
            units[dotted(path)] = reader.unit
    spelt = {folded(name): name for name in units}
    for section in ("objectives", "limits"):
        if not written.get(section):
            written.pop(section, None)
            continue
        goals = {}
        for name, goal in written[section].items():
            if name not in spelt:
                _unknown_goal((section, name), units, read)
            elif goal is not None and name in AT_SPEED and not _is_powered(written, read):
                read.faults.add((section, name), "it is worked out at propulsion.speed, so the study needs propulsion")
            elif goal is not None:
                limited = section == "limits"
                goals[spelt[name]] = _limit(goal, units[spelt[name]], (section, name), read) if limited else goal
        written[section] = goals


def _is_powered(written: dict[str, Any], read: Tidier) -> bool:
    return written.get("propulsion") is not None or read.faults.spoilt_within(("propulsion",))


def _unknown_goal(path: tuple[str, str], units: dict[str, str], read: Tidier) -> None:
    name = path[1]
    key = next((key for key in read.faults.places if folded(dotted(key)) == name and len(key) > 1), None)
    if key is None:
        read.faults.add(path, f"neither a metric nor a searched value; {suggestion(name, units)}")
    elif not read.faults.spoilt(key):
        read.faults.add(path, f"{dotted(key)} is not a searched number; give it a range, or take it out of {path[0]}")


def _limit(given: dict[str, Any], unit: str, path: KeyPath, read: Tidier) -> dict[str, float]:
    bounds = {}
    for end, bound in given.items():
        try:
            if bound is not None:
                bounds[end] = read_amount(bound, unit).value
        except ValueError as error:
            read.faults.add((*path, end), str(error))
    if not given and not read.faults.spoilt_within(path):
        read.faults.add(path, "a limit needs min, max or both")
    elif len(bounds) == 2 and bounds["min"] > bounds["max"]:
        read.faults.add(path, f"the limit runs backwards, from {given['min']} to {given['max']}")
    for end, bound in bounds.items():
        if unit == "m" and bound > _LONGEST_LIMIT.get(str(path[-1]), float("inf")):
            read.faults.add(
                (*path, end), f"{bound:g} m is beyond any craft; if it is in millimetres, write {bound:g} mm"
            )
    return bounds
