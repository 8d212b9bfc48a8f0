"""What a column's heading says: what is given, in which unit, and measured from where."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from hullopt.gen.keys.units import names_unit

# `value` is a key of the list. `each` and `whole` are the mass of one piece and of all. `number` may count pieces, or
# prove to be the number of the `row`.
Role = Literal["value", "each", "whole", "count", "number", "row", "moment", "unit", "remark"]
Units = Mapping[str, str | None]  # of each key of a list; None for one that is not a number

_MASS = r"mass(?:es)?|weights?|wt|wgt|masa|waga|ciężar|timbang"
_EACH = r"(?:per |/ ?)(?:unit|item|piece|pcs?|ea|each|szt)|unit|each|ea|piece|jedn|jednostkow[ay]|1 szt"
_WHOLE = r"(?:sub-?|line )?total|tot|extended|sum|całkowit[ay]|całk|łączn[ay]|łącznie|razem"
_LEVER = r"arm|lever|cent(?:re|er)s? of gravity|cent(?:re|er)s?|c\.?o?\.?g|position|ramię|środek ciężkości"
_AXES = {
    "x": r"l\.?c\.?g|x[ c]?g|x|long(?:itudinal|l|'l)?",
    "y": r"t\.?c\.?g|y[ c]?g|y|trans(?:verse|v)?",
    "z": r"v\.?c\.?g|z[ c]?g|z|vert(?:ical)?",
}
_INITIALS = {"x": "l", "y": "t", "z": "v"}
_MOMENT = r"(?:static )?moments?|mom|mmt"
_OTHER_NAMES = {
    "name": (
        "(?:item|part|tank) (?:name|description)|items?|description|component|equipment|part|element|tank"
        "|nazwa(?: elementu| pozycji)?|opis|wyszczególnienie|pozycja|zbiornik|pangalan"
    ),
    "volume": "capacity|pojemność",
    "plates": "plate thickness|plate|thickness|grubość|kapal",
    "sections": "section|profile|profil",
}
_COUNT = (
    r"qty|q'ty|quantity|count|(?:no\.?|number) off|(?:no\.?|number) of \w+|off|pcs|pieces|ilość|liczba|szt|sztuk|dami"
)
# Any other column is refused: a margin or a misspelt height, passed over, would make a craft seem safer than it is.
_REMARKS = (
    r"(?:note|comment|remark|(?:unit |total )?(?:price|cost)|supplier|group|source|material|maker|model|drawing)s?"
    r"|lp|l p|id|ref|code|swbs|(?:item|part|drawing|tank) (?:no|nr|#)|category|system|location|%|% of total"
    r"|uwagi|cena|grupa"
)

_FROM = r"(?:(?:fwd|forward|ahead)(?: of| from)?|from|fr|above|abv|ab|over|about|od|nad)\.? (?:the )?"
_DATUMS = {
    "x": r"a\.?p|aft(?: perp\w*| end)?|stern|transom|pr|rufy",
    "y": r"c[./]?l|cent(?:re|er) ?(?:line|plane)|ps",
    "z": r"b[./]?l|base(?: ?line)?|keel|bottom|pp|dna",
}
_POSITIVE = (
    r"(?:\+(?:ve)?|positive) ?(?:to |= ?)?(?:{0})|(?:to )?(?:{0}) ?(?:is |= ?)?(?:\+(?:ve)?|positive)|to (?:{0})"
)
_OUR_WAY = {"x": "fwd|forward", "y": "port|ps?", "z": "up"}
_TO_STARBOARD = (
    _POSITIVE.format("starboard|stbd|stb|sb|s") + r"|(?:-(?:ve)?|negative) ?(?:to )?port|na (?:prawą burtę|pb)"
)
_OTHER_DATUM = re.compile(
    rf"\b(?:{_FROM}|aft of |abaft |below |under |(?:origin|datum)(?: is)?(?: at)?:? )(?:the )?"
    r"(?:f\.?p\b|f(?:ore|wd|orward) (?:perp\w*|end)|bow|stem|a?midships?|mid\b|ms\b|(?:main )?deck|d?wl\b|water ?line"
    rf"|(?:frame|station) ?[1-9]\d*|owręża|dziobu)"
    rf"|\baft of \w+|\babaft\b|(?<!\w)(?:{_POSITIVE.format('aft|down')})(?!\w)",
    re.I,
)


@dataclass(frozen=True)
class Column:
    role: Role
    key: str = ""  # for a moment, its axis if the heading names one
    unit: str = ""
    to_starboard: bool = False
    lever_unit: str = ""  # of a moment that has no unit and no lever of its own


def read_heading(heading: str, keys: Units) -> Column | None:
    """None for a heading that is not understood in full."""
    text = unicodedata.normalize("NFKC", heading).replace("_", " ")
    name = " ".join(re.sub(r"[(\[].*|[.:]", " ", text).casefold().split())
    if re.fullmatch(r"#|no|nr|number", name):
        return Column("number")
    if re.fullmatch(_REMARKS, name):
        return Column("remark")
    if "mass" in keys and re.fullmatch(r"units?|uom|j\.? ?m\.?|jednostka", text, re.I):
        return Column("unit")
    if "mass" in keys and re.fullmatch(r"kgs?|tonnes|lbs", name) and name == text.casefold():
        return Column("value", "mass", name)
    bracketed = re.fullmatch(r"[^(\[]+[(\[]([^)\]]*)[)\]]", text)
    for column, needed, optional in _meanings(keys):
        if (rest := _without(text, needed, optional)) is None:
            continue
        to_starboard = column.key == "y" and _find(_TO_STARBOARD, rest) is not None
        unit = _unit_in(_cut(rest, _TO_STARBOARD) if to_starboard else rest)
        # Whatever else stands in brackets is taken for a unit, to be refused as one.
        if (
            not unit
            or _suits(column, unit, keys)
            or (bracketed and _without(text[: bracketed.start(1) - 1], needed, optional) == "")
        ):
            return Column(column.role, column.key, spelt(unit), to_starboard)
    return None


def _meanings(keys: Units) -> Iterator[tuple[Column, list[str], list[str]]]:
    """Each with the words that a heading must hold, and those that it may."""
    for key in keys:
        if key in _AXES:
            yield Column("value", key), [_AXES[key]], [*_our_datum(key), _LEVER]
        elif key != "mass":
            yield Column("value", key), ["|".join([_OTHER_NAMES.get(key, key), key.replace("_", " ")])], []
    if "mass" not in keys:
        return
    yield Column("each", "mass"), [_EACH, _MASS], []
    yield Column("whole", "mass"), [_WHOLE], [_MASS]
    yield Column("value", "mass"), [_MASS], ["est|estimated|approx"]
    yield Column("value", "mass"), [r"^[wm](?= ?[(\[,])|^w$"], []
    yield Column("count"), [_COUNT], [_COUNT]
    for axis, words in _AXES.items():
        short = rf"{_INITIALS[axis]}[ .-]*(?:{_MOMENT})|m{axis}|(?:{_MASS}|w|m) ?[x×*·] ?(?:{words})"
        yield Column("moment", axis), [short], [*_our_datum(axis), _MOMENT]
        yield Column("moment", axis), [_MOMENT, rf"{words}|{_INITIALS[axis]}(?![ .·*-]*m\b)"], _our_datum(axis)
    yield Column("moment"), [_MOMENT], []
    yield Column("value", "z"), ["(?-i:KG)(?= .*\\b(?:m|mm|ft)\\b)"], _our_datum("z")
    yield Column("each", "mass"), [_EACH], []


def _our_datum(axis: str) -> list[str]:
    return [rf"(?:measured )?{_FROM}(?:{_DATUMS[axis]})" + "|abl" * (axis == "z"), _POSITIVE.format(_OUR_WAY[axis])]


def _find(words: str, text: str) -> re.Match[str] | None:
    return re.search(rf"(?:(?<!\w)|(?=/))(?:{words})(?!\w)\.?", text, re.I)


def _cut(text: str, words: str) -> str:
    found = _find(words, text)
    return f"{text[: found.start()]} {text[found.end() :]}" if found else text


def _without(text: str, needed: list[str], optional: list[str]) -> str | None:
    for words in needed:
        if not _find(words, text):
            return None
        text = _cut(text, words)
    for words in optional:
        text = _cut(text, words)
    return text.strip()


def _unit_in(rest: str) -> str:
    return re.sub(r"^(?:in|w) (?=\S)", "", " ".join(re.sub(r"[()\[\],;:]", " ", rest).split()).strip("/- "))


def _suits(column: Column, unit: str, keys: Units) -> bool:
    if column.role == "moment":
        return moment_units(unit) is not None
    own = keys.get(column.key)
    return bool(own) and (unit == "%" or names_unit(unit, str(own)))


def spelt(unit: str) -> str:
    """In lower case, as design files have always had it, unless a capital M may be saying mega."""
    return unit if re.match("M[gGWN]", unit) else unit.casefold()


def moment_units(unit: str) -> tuple[str, str] | None:
    """Of the mass and of the lever, from such as `t.m`, `kgm` or `ft-lb`."""
    for cut in range(len(unit) - 1, 0, -1):
        first, second = unit[:cut].strip(" .·*×-"), unit[cut:].strip(" .·*×-")
        for mass, lever in ((first, second), (second, first)):
            if names_unit(mass, "kg") and names_unit(lever, "m"):
                return mass, lever
    return None


def other_datum(text: str) -> str | None:
    """The words by which a text measures from somewhere other than the aft end and the underside."""
    found = _OTHER_DATUM.search(text)
    return found[0] if found else None


def says_to_starboard(text: str) -> bool:
    return _find(_TO_STARBOARD, text) is not None
