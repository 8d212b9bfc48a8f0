"""What the free text around a table says of it: a unit, a datum or a side."""

import re
import unicodedata
from collections.abc import Iterator

from hullopt.study.tables.headings import other_datum, says_to_starboard, spelt

_POLISH = {"tonach": "t", "kilogramach": "kg", "litrach": "l", "metrach": "m", "milimetrach": "mm"}
_UNIT = re.compile(
    rf"(?<![\w'])(?:(?P<word>(?:long |short |metric )?(?:tonnes|tons)|pounds|lbs|kilograms|{'|'.join(_POLISH)}"
    r"|(?:milli|centi)?met(?:re|er)s|feet|inches|lit(?:re|er)s|(?:us |imp |imperial |uk )?gallons)"
    r"|(?:long |short |metric )?ton(?:ne)?|kgs?|te?|mt|mg|lt|lb|mm|cm|m[23]?|ft|in|l|(?:us |imp )?gal)(?![\w'])",
    re.I,
)
_OF_ALL = (
    r"\b(?:all|wszystkie|weights|masses|masy|mas|units?|jednostk[ai]|estimate|lengths|levers|distances|dimensions)"
)
_LEADS_TO_UNIT = re.compile(
    rf"(?:[(\[]|\b(?:in|w) |(?:{_OF_ALL}|\b(?:weight|mass|length|volume)s?) ?[:,=–-]?) ?$", re.I
)
_FOLLOWS_UNIT = re.compile(r" ?(?:$|[(),;/.&\]]|(?:and|i|unless|except|from|above|for)\b)", re.I)
_NOT_OF_THE_TABLE = re.compile(r"(?:price|cost)s? (?:are )?(?:in )?\(?$|(?:convert|przelicz)(?!.* (?:to|na) $)", re.I)
_OF_PLACES = re.compile(
    r"\b(?:[ltv]cgs?|[xyz]|levers?|arms?|distances?|positions?|measured|origin|datum|cent(?:re|er)s?|reference|zero"
    r"|odcięte|rzędne|początek|mierzon\w+|współrzędne)\b",
    re.I,
)
_OTHER_ORIGIN = re.compile(r"\b(?:a?midships?|f\.?p|d?wl|water ?line|owręż\w+|wodnic\w+)\b", re.I)


def datum_in_title(title: str) -> str | None:
    if not _OF_PLACES.search(title):
        return None
    origin = _OTHER_ORIGIN.search(title)
    return other_datum(title) or (f"from {origin[0]}" if origin else None)


def counts_to_starboard(title: str) -> bool:
    return says_to_starboard(title) and bool(re.search(r"\+|positive|negative|dodatni", title, re.I))


def speaks_for_all(footnote: str) -> bool:
    """`All weights in tonnes` does, and `Engine weight in lbs` does not."""
    return bool(re.match(rf"\W*(?:notes?\W*\d?\W*)?{_OF_ALL}\b", footnote, re.I))


def units_in_title(title: str) -> Iterator[str]:
    """Those that it gives for the table. `18 t barge`, `MT Aurora` and `Length (ft): 40` give none."""
    title, end = unicodedata.normalize("NFKC", title), None
    for found in _UNIT.finditer(title):
        before, after = title[: found.start()], title[found.end() :]
        labels_a_figure = re.match(r"[)\]]?[ :=]*\d", after) and not re.search(rf"{_OF_ALL}\b\D*$", before, re.I)
        if labels_a_figure or re.search(r"\d[ -]?$", before) or _NOT_OF_THE_TABLE.search(before):
            continue
        in_a_list = end is not None and re.fullmatch(r" ?([,;/&]|and|i) ?", title[end : found.start()])
        ends_it = not after and re.search(r"(,| [–-]) $", before)
        if found["word"] or ((in_a_list or ends_it or _LEADS_TO_UNIT.search(before)) and _FOLLOWS_UNIT.match(after)):
            end = found.end()
            yield _POLISH.get(spelt(found[0]), spelt(found[0]))
